import Leftright.Genus.Cutting
/-!
# The mirror image of a component

Go the other way round each vertex of one component. The vertices and components stay what they
were, and the faces of that component run backwards. So no handle appears.
-/
namespace Leftright.Genus
variable {G : Graph} {σ τ : Nat → Nat} {S F : Nat → Prop} {x u v : Nat}

/-- `τ` undoes `σ` in the component of `x`, and is `σ` elsewhere. -/
structure Mirrors (G : Graph) (F : Nat → Prop) (x : Nat) (σ τ : Nat → Nat) : Prop where
  before : Permutes (2 * G.m) σ
  inside : ∀ u, G.Dart u → Tied G σ F x u → τ (σ u) = u
  outside : ∀ u, ¬ Tied G σ F x u → τ u = σ u

theorem exists_mirror (p : Permutes (2 * G.m) σ) (F : Nat → Prop) (x : Nat) :
    ∃ τ, Mirrors G F x σ τ := by
  classical
  refine ⟨fun v => if h : ∃ u, G.Dart u ∧ Tied G σ F x u ∧ σ u = v then h.choose else σ v, p,
    fun u hu tied => ?_, fun v no => dif_neg fun ⟨_, hu, t, e⟩ => no (e ▸ t.trans (.round hu))⟩
  have h : ∃ w, G.Dart w ∧ Tied G σ F x w ∧ σ w = σ u := ⟨u, hu, tied, rfl⟩
  exact (dif_pos h).trans (p.injective _ _ h.choose_spec.1 hu h.choose_spec.2.2)

namespace Mirrors
variable (mirror : Mirrors G F x σ τ)
include mirror

theorem step (hu : G.Dart u) : G.Dart (τ u) ∧
    (Tied G σ F x u ∧ Tied G σ F x (τ u) ∧ σ (τ u) = u ∨
      ¬ Tied G σ F x u ∧ ¬ Tied G σ F x (τ u) ∧ τ u = σ u) := by
  by_cases tied : Tied G σ F x u
  · obtain ⟨v, hv, rfl⟩ := mirror.before.surjective hu
    have also := tied.trans (Tied.round hv).symm
    rw [mirror.inside v hv also]
    exact ⟨hv, .inl ⟨tied, also, rfl⟩⟩
  · rw [mirror.outside u tied]
    exact ⟨mirror.before.lt u hu, .inr ⟨tied, fun t => tied (t.trans (Tied.round hu).symm), rfl⟩⟩

theorem after : Permutes (2 * G.m) τ :=
  ⟨fun _ hu => (mirror.step hu).1, fun u v hu hv same => by
    have := (mirror.step hu).2; have := (mirror.step hv).2
    have := mirror.before.injective u v hu hv; grind⟩

theorem orbit_iff (hu : G.Dart u) : Orbit τ u v ↔ Orbit σ u v := by
  refine ⟨fun o => o.invariant (P := Orbit σ u) .refl fun w r => r.trans ?_,
    fun o => o.invariant (P := Orbit τ u) .refl fun w r => r.trans ?_⟩
  · obtain ⟨dart, ⟨-, -, e⟩ | ⟨-, -, e⟩⟩ := mirror.step (mirror.before.orbit_lt hu r)
    · exact mirror.before.orbit_symm dart (Reach.single e)
    · exact Reach.single e.symm
  · have hw := mirror.after.orbit_lt hu r
    by_cases tied : Tied G σ F x w
    · exact mirror.after.orbit_symm (mirror.before.lt w hw) (Reach.single (mirror.inside w hw tied))
    · exact Reach.single (mirror.outside w tied)

theorem tied (t : Tied G τ S u v) : Tied G σ S u v :=
  t.le Tied.equivalence (fun _ hu => .of_orbit mirror.before hu ((mirror.orbit_iff hu).1 .single))
    fun _ => .edge

theorem level (level : Level G σ F) : Level G τ F := by
  intro S d sub hd inside new cycle
  have face := level S d sub hd inside new (mirror.tied cycle)
  have p := permutes_turn mirror.before S
  have near {u} (o : Orbit (turn σ S) d u) : Tied G σ F d (across S u) :=
    ((Tied.of_face mirror.before hd o).trans (.to_across (p.orbit_lt hd o))).mono sub
  by_cases tied : Tied G σ F x d
  · have := (face.invariant
      (P := fun u => Orbit (turn σ S) d u ∧ Orbit (turn τ S) (across S u) (across S d))
      ⟨.refl, .refl⟩ fun u ⟨o, r⟩ => ⟨o.next, Reach.head ((congrArg τ across_across).trans
        (mirror.inside _ (across_dart (p.orbit_lt hd o)) (tied.trans (near o)))) r⟩).2
    rw [across, across, twin_div, if_neg new, if_neg new] at this
    exact (permutes_turn mirror.after S).orbit_symm (twin_lt hd) this
  · exact face.congr fun u o => mirror.outside _ fun t => tied (t.trans (near o).symm)

end Mirrors
end Leftright.Genus
