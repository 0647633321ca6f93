import Leftright.Kuratowski.Terms
import Leftright.Phase2.Forks
import Leftright.Phase2.Levels
/-!
# The pairs are forced above every height

Two edges of one pair are tied by constraints among edges that end no lower than both, at forks that
are finished. So sides that meet only the constraints above a height `t` still turn the pairs, as
far as these reach above `t`. With `t = 0` this says that the pairs rule out no LR partition.

The one step to check is a merge of `f`. If `f` has a return edge above `t`, that ties together the
earlier edges which conflict with `f`. If it has none, they still share a side: as the merge did not
fail, they all belong to one earlier edge, and its fork with `f` says so.
-/
namespace Leftright.Phase2
open Orientation
variable {G : Graph}

section
variable (D : Orientation G)

/-- The constraints above `t`, in the crown of `chosen`, turn the pairs above `t`. -/
def Forced (chosen : List Nat) (S : List Pair) : Prop :=
  ∀ t r, D.IsLRAbove (D.Crown chosen) t r → FitsAbove D.lowpt t r S

/-- `f` has a return edge that ends above `t`. -/
def ReturnsAbove (f t : Nat) : Prop := ∃ b, D.Returns f b ∧ t < D.lowpt b

end

variable {D : Orientation G} {E : Nat → Prop} {chosen more done : List Nat} {S A B : List Pair}
  {ls lsA lsB : List Link} {r : Nat → Bool} {a₀ b₀ b e f g h t : Nat}

theorem crown_of_mem (lt : f < G.m) (m : f ∈ chosen) : D.Crown chosen f := ⟨lt, f, m, .inl rfl⟩

theorem ForkHolds.weaken : ForkHolds D r e f → ∃ s,
    (∀ b, D.Returns e b → D.lowpt f < D.lowpt b → t < D.lowpt b → r b = s) ∧
    ∀ b, D.Returns f b → D.lowpt e < D.lowpt b → t < D.lowpt b → r b = !s :=
  fun ⟨s, one, two⟩ => ⟨s, fun b ret lt _ => one b ret lt, fun b ret lt _ => two b ret lt⟩

theorem Forced.nil : Forced D chosen [] := fun _ _ _ => nofun

theorem Forced.push : Forced D chosen [⟨[], [b]⟩] := fun _ r _ _ m =>
  ⟨r b, by simp +contextual [List.mem_singleton.1 m]⟩

theorem Forced.mono (forced : Forced D chosen S) (sub : chosen ⊆ more) : Forced D more S :=
  have wider {e} : D.Crown chosen e → D.Crown more e := fun ⟨lt, f, m, w⟩ => ⟨lt, f, sub m, w⟩
  fun t r lr => forced t r fun e₁ e₂ fork one two => lr e₁ e₂ fork (wider one) (wider two)

theorem Forced.trim (forced : Forced D chosen S) (tree : D.Tree e)
    (top : ∀ f ∈ chosen, D.source f = D.target e) : Forced D [e] (trim D.lowpt h S) :=
  have wider {g} : D.Crown chosen g → D.Crown [e] g := fun ⟨lt, f, m, w⟩ =>
    ⟨lt, e, by simp, .inr ⟨tree, top f m ▸ Within.ancestor ⟨lt, w⟩⟩⟩
  fun t r lr => (forced t r fun e₁ e₂ fork one two => lr e₁ e₂ fork (wider one) (wider two)).trim

namespace Merging
variable (M : Merging D (· ∈ done) f a₀ b₀ A B lsA lsB)
include M

/-- Two different earlier edges are a fork, if one of them has a return edge. -/
theorem earlier_fork (me : e ∈ done) (mg : g ∈ done) (ne : e ≠ g) (ret : D.Returns e b) :
    D.Fork e g :=
  M.dfs.fork ret (M.next.before g mg).1 ne
    ((M.next.before e me).2.1.trans (M.next.before g mg).2.1.symm)

/-- If an earlier edge conflicts with `f`, then `f` has a return edge above its lowpoint. -/
theorem chordal (m : g ∈ done) (conflicts : ReturnsAbove D g (D.lowpt f)) :
    ReturnsAbove D f (D.lowpt g) :=
  have ⟨_, ret, lt⟩ := conflicts
  chordal_of_depth (M.next.before g m).2.2 (M.next.before g m).2.1 ret lt

/-- Return edges of two earlier edges that both conflict with `f` are opposite in some pair. -/
theorem single (calm : ¬ Split D.lowpt (D.lowpt f) B) (me : e ∈ done) (mg : g ∈ done) :
    ReturnsAbove D e (D.lowpt f) → ReturnsAbove D g (D.lowpt f) → e = g := by
  refine fun ⟨b, rb, lb⟩ ⟨c, rc, lc⟩ => Classical.not_not.1 fun ne => ?_
  obtain ⟨r, o, turned⟩ := M.gB.ledger.exists_turned fun Q => true ^^ above D.lowpt (D.lowpt f) Q.L
  obtain ⟨s, one, other⟩ := (M.gB.enough r o fun Q m => ⟨_, turned Q m⟩).2 e g me mg
    (M.earlier_fork me mg ne rb)
  have differ := other c rc (Nat.lt_of_le_of_lt (M.baseB me).2.1 lc)
  rw [← one b rb (Nat.lt_of_le_of_lt (M.baseB mg).2.1 lb),
    M.gB.segment.one_side o calm turned ⟨e, me, rb⟩ lb,
    M.gB.segment.one_side o calm turned ⟨g, mg, rc⟩ lc] at differ
  cases differ

/-- Above `t` too, the forks of `f` amount to one constraint, if something ties them together. -/
theorem apart_above (lr : D.IsLRAbove (D.Crown (done ++ [f])) t r)
    (tied : ReturnsAbove D f t ∨ ∀ e ∈ done, ∀ g ∈ done,
      ReturnsAbove D e (D.lowpt f) → ReturnsAbove D g (D.lowpt f) → e = g) :
    Apart D.lowpt (max (D.lowpt b₀) t) (max (D.lowpt f) t) (fun b => ∃ g, g = f ∧ D.Returns g b)
      (fun b => ∃ g, g ∈ done ∧ D.Returns g b) r := by
  have holds g (m : g ∈ done) := lr f g (M.fork m) (crown_of_mem M.next.lt (by simp))
    (crown_of_mem (M.next.before g m).1 (by simp [m]))
  by_cases high : ReturnsAbove D f t
  · obtain ⟨g, m⟩ := M.some
    obtain ⟨-, -, e₁, first, -, eq⟩ := M.baseB m
    obtain ⟨s, one, -⟩ := holds e₁ first
    refine ⟨s, fun b ⟨_, same, ret⟩ _ => one b (same ▸ ret) (by omega) (by omega), ?_⟩
    rintro b ⟨g, m, ret⟩ lt
    obtain ⟨c, rc, lc, tc⟩ : ∃ c, D.Returns f c ∧ D.lowpt g < D.lowpt c ∧ t < D.lowpt c := by
      obtain ⟨c, rc, _⟩ := M.chordal m ⟨b, ret, by omega⟩
      obtain ⟨d, rd, _⟩ := high
      by_cases D.lowpt c ≤ D.lowpt d
      · exact ⟨d, rd, by omega, by omega⟩
      · exact ⟨c, rc, by omega, by omega⟩
    obtain ⟨s', here, there⟩ := holds g m
    rw [there b ret (by omega) (by omega), ← here c rc lc tc,
      one c rc (by have := (M.baseB m).1; omega) tc]
  obtain ⟨s, other⟩ : ∃ s, ∀ b, (∃ g, g ∈ done ∧ D.Returns g b) → max (D.lowpt f) t < D.lowpt b →
      r b = !s := by
    by_cases some : ∃ g ∈ done, ReturnsAbove D g (D.lowpt f)
    · obtain ⟨g, mg, conflicts⟩ := some
      obtain ⟨s, -, there⟩ := holds g mg
      refine ⟨s, fun b ⟨e, me, ret⟩ _ => there b ?_ (by omega) (by omega)⟩
      rwa [← tied.resolve_left high e me g mg ⟨b, ret, by omega⟩ conflicts]
    · exact ⟨true, fun b ⟨g, m, ret⟩ _ => (some ⟨g, m, b, ret, by omega⟩).elim⟩
  exact ⟨s, fun b ⟨_, same, ret⟩ _ => (high ⟨b, same ▸ ret, by omega⟩).elim, other⟩

/-- The step "merge". -/
theorem forced (calm : ¬ Clash D.lowpt (D.lowpt f) A B) (fB : Forced D done B) :
    Forced D (done ++ [f]) (merge D.lowpt (D.lowpt b₀) (D.lowpt f) A B) := fun t r lr => by
  have apart := M.apart_above lr (.inr fun _ me _ mg => M.single (fun s => calm (.inr s)) me mg)
  rw [← M.baseA.2] at calm apart ⊢
  exact M.mergeable.fitsAbove calm (fB.mono (by simp) t r lr) apart

/-- The step "conflict". An LR partition would meet the constraints above the height 0. -/
theorem refuted (c : Clash D.lowpt (D.lowpt f) A B) (fA : Forced D [f] A) (fB : Forced D done B) :
    Refuted D := by
  refine ⟨fun r all => ?_, D.source f, D.source_lt M.next.lt, M.four c⟩
  have lr {In} : D.IsLRAbove In 0 r := fun e₁ e₂ fork _ _ => ForkHolds.weaken (all e₁ e₂ fork)
  have le := M.mergeable.le; have eq := M.baseA.2
  obtain ⟨Q, m, x, hx, y, hy, _, _⟩ := (eq ▸ c).witness M.gA.segment
  have both {u} (le : u ≤ D.lowpt f) :
      above D.lowpt (max u 0) Q.L ∧ above D.lowpt (max u 0) Q.R :=
    ⟨above_iff.2 ⟨x, hx, by omega⟩, above_iff.2 ⟨y, hy, by omega⟩⟩
  rcases m with m | m
  · obtain ⟨_, rfl, ret⟩ := M.gA.segment.mem x (mem_edges.2 ⟨Q, m, by simp [hx]⟩)
    obtain ⟨s, one, -⟩ := M.apart_above lr (.inl ⟨x, ret, by omega⟩)
    exact (fA 0 r lr).not_split (Nat.zero_le _) (fun b m => one b (M.gA.segment.mem b m))
      ⟨Q, m, both (by omega)⟩
  · obtain ⟨g, k, ret⟩ := M.gB.segment.mem x (mem_edges.2 ⟨Q, m, by simp [hx]⟩)
    obtain ⟨b, ret, _⟩ := M.chordal k ⟨x, ret, by omega⟩
    obtain ⟨s, -, other⟩ := M.apart_above lr (.inl ⟨b, ret, by omega⟩)
    exact (fB 0 r lr).not_split (Nat.zero_le _) (fun b m => other b (M.gB.segment.mem b m))
      ⟨Q, m, both (Nat.le_refl _)⟩

end Merging
end Leftright.Phase2
