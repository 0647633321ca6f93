import Leftright.Genus.Euler
/-!
# Building an embedding in stages

Three tools. A rotation may be put together from two, vertex by vertex. Whether an edge adds a
handle depends only on the vertices that the subgraph touches. And edges may be added in stages,
with no care for the order within a stage.
-/
namespace Leftright.Genus
variable {G K : Graph} {σ τ : Nat → Nat} {S C : Nat → Prop} {d : Nat}

/-- At the vertices `C`, where `G` and `K` have the same darts, use the rotation of `K`. -/
theorem exists_mixed (one : K.Rotation σ) (two : G.Rotation τ) (size : K.m = G.m)
    (same : ∀ d, C (G.tail d) ∨ C (K.tail d) → K.tail d = G.tail d) :
    ∃ ρ, G.Rotation ρ ∧ (∀ d, C (G.tail d) → ρ d = σ d) ∧ ∀ d, ¬ C (G.tail d) → ρ d = τ d := by
  obtain ⟨ρ, inside, outside⟩ : ∃ ρ : Nat → Nat,
      (∀ d, C (G.tail d) → ρ d = σ d) ∧ ∀ d, ¬ C (G.tail d) → ρ d = τ d :=
    open Classical in
    ⟨fun d => if C (G.tail d) then σ d else τ d, fun _ => (if_pos ·), fun _ => (if_neg ·)⟩
  have dart {d} : K.Dart d ↔ G.Dart d := by rw [Graph.Dart, size]
  have stays {d} (hd : G.Dart d) : G.Dart (ρ d) ∧ G.tail (ρ d) = G.tail d := by
    by_cases c : C (G.tail d)
    · have eq := (one.tail_eq (dart.2 hd)).trans (same d (.inl c))
      rw [inside d c]
      exact ⟨dart.1 (one.dart d (dart.2 hd)), (same _ (.inr (eq ▸ c))).symm.trans eq⟩
    · rw [outside d c]; exact ⟨two.dart d hd, two.tail_eq hd⟩
  have along {f : Nat → Nat} {d e} (hd : G.Dart d) (agree : ∀ x, G.tail x = G.tail d → ρ x = f x)
      (o : Orbit f d e) : Orbit ρ d e ∧ G.Dart e ∧ G.tail e = G.tail d :=
    o.invariant (P := fun e => Orbit ρ d e ∧ G.Dart e ∧ G.tail e = G.tail d) ⟨.refl, hd, rfl⟩
      fun x ⟨o, hx, t⟩ => agree x t ▸ ⟨o.next, (stays hx).1, (stays hx).2.trans t⟩
  refine ⟨ρ, ⟨fun d hd => (stays hd).1, fun d e hd he eq => ?_, fun d e hd he =>
    ⟨fun o => (along hd (fun _ _ => rfl) o).2.2.symm, fun t => ?_⟩⟩, inside, outside⟩
  · have t : G.tail d = G.tail e := by rw [← (stays hd).2, eq, (stays he).2]
    by_cases c : C (G.tail d)
    · exact one.injective d e (dart.2 hd) (dart.2 he) (by rw [← inside d c, eq, inside e (t ▸ c)])
    · exact two.injective d e hd he (by rw [← outside d c, eq, outside e (t ▸ c)])
  · by_cases c : C (G.tail d)
    · refine (along hd (fun x t => inside x (t ▸ c))
        ((one.cycles d e (dart.2 hd) (dart.2 he)).2 ?_)).1
      rw [same d (.inl c), same e (.inl (t ▸ c)), t]
    · exact (along hd (fun x t => outside x (t ▸ c)) ((two.cycles d e hd he).2 t)).1

/-- A subgraph within `C` has the same faces in two graphs that agree there. -/
theorem Flat.transfer (flat : Flat K σ S d) (rotation : G.Rotation τ) (size : K.m = G.m)
    (same : ∀ x, C (G.tail x) → K.tail x = G.tail x ∧ σ x = τ x)
    (within : ∀ x, G.Dart x → S (x / 2) → C (G.tail x))
    (hd : G.Dart d) (tail : C (G.tail d)) (head : C (G.head d)) : Flat G τ S d := by
  intro cycle
  have far {x} (hx : G.Dart x) (s : S (x / 2)) : C (G.head x) := within _ (twin_lt hx) (by simpa)
  have face := flat <| by
    rw [Graph.head, (same _ tail).1, (same _ head).1]
    exact Reach.mono cycle fun _ _ ⟨x, hx, s, p, q⟩ => ⟨x, by rwa [Graph.Dart, size], s,
      (same _ (within x hx s)).1.trans p, (same _ (far hx s)).1.trans q⟩
  refine (face.invariant (P := fun x => G.Dart x ∧ C (G.tail x) ∧ Orbit (turn τ S) d x)
    ⟨hd, tail, .refl⟩ fun x ⟨hx, c, o⟩ => ?_).2.2
  by_cases s : S (x / 2)
  · rw [turn_of_mem s, (same _ (far hx s)).2, rotation.tail_eq (twin_lt hx)]
    exact ⟨rotation.dart _ (twin_lt hx), far hx s, turn_of_mem (σ := τ) s ▸ o.next⟩
  · rw [turn_of_not_mem s, (same _ c).2, rotation.tail_eq hx]
    exact ⟨rotation.dart _ hx, c, turn_of_not_mem (σ := τ) s ▸ o.next⟩

/-- `S` has the edges of the stages before that of `d`, and perhaps others of the same stage. -/
structure Before (G : Graph) (stage : Nat → Nat) (S : Nat → Prop) (d : Nat) : Prop where
  earlier : ∀ x, G.Dart x → stage x < stage d → S (x / 2)
  le : ∀ x, S (x / 2) → G.Dart x ∧ stage x ≤ stage d
  new : ¬ S (d / 2)

theorem embedding_of_stages (rotation : G.Rotation σ) (stage : Nat → Nat)
    (even : ∀ d, G.Dart d → stage (twin d) = stage d)
    (flat : ∀ S d, G.Dart d → Before G stage S d → Flat G σ S d ∨ Flat G σ S (twin d)) :
    G.Embedding σ := by
  have edge {x} (hx : G.Dart x) : stage (2 * (x / 2)) = stage x := by
    obtain e | e := same_edge.1 (show 2 * (x / 2) / 2 = x / 2 by omega) <;> rw [e]
    exact even x hx
  have rises {a b i} (j) (lt : a < b) (hi : i < G.m) : G.m * a + i < G.m * b + j := by
    have := Nat.mul_le_mul_left G.m (Nat.succ_le_of_lt lt)
    rw [Nat.mul_succ] at this; omega
  obtain ⟨top, bound⟩ : ∃ top, ∀ i, i < G.m → G.m * stage (2 * i) + i < top :=
    ⟨((List.range G.m).map fun i => G.m * stage (2 * i) + i).max?.getD 0 + 1, fun i hi =>
      Nat.lt_succ_of_le (List.le_max?_getD_of_mem (List.mem_map.2 ⟨i, List.mem_range.2 hi, rfl⟩))⟩
  refine embedding_of_order rotation (fun i => if i < G.m then G.m * stage (2 * i) + i else top)
    (fun i j hi hj eq => ?_) fun i hi => ?_
  · simpa [hi, hj, Nat.mod_eq_of_lt] using congrArg (· % G.m) eq
  refine (flat _ (2 * i) (by omega) ⟨fun x hx lt => ?_, fun x lt => ?_, by simp⟩).elim
    (⟨2 * i, by omega, ·⟩) (⟨twin (2 * i), by rw [twin_div]; omega, ·⟩)
  · simp only [if_pos hi, if_pos (Nat.div_lt_of_lt_mul hx), edge hx]
    exact rises _ lt (Nat.div_lt_of_lt_mul hx)
  · simp only [if_pos hi] at lt
    split at lt
    · have hx : G.Dart x := by omega
      exact ⟨hx, Nat.le_of_not_lt fun later => Nat.lt_asymm (edge hx ▸ lt) (rises _ later hi)⟩
    · have := bound i hi; omega

end Leftright.Genus
