import Leftright.Phase2.Forced
/-!
# Up to which height a conflict lasts

Phase 2 is about to merge the pairs `A` of `f` with the pairs `B` of the edges `done`. All forks but
those of `f` are met however the pairs are turned, and by nothing that does not turn them. So above
a height `t` there are just two kinds of contradiction. A pair of `A` reaches above `t` on both
sides. Or a pair of `B` reaches above `t` and `lowpt[f]` on both sides, and the two sides are tied:
by a return edge of `f` above `t`, or because only one edge is done.

Each kind lasts up to the level of the topmost pair with two intervals, or to the highest return
point of `f` if that has to tie them. The conflict lasts as long as either does.
-/
namespace Leftright.Phase2
open Orientation
variable {G : Graph} {D : Orientation G} {chosen done : List Nat} {A B : List Pair}
  {lsA lsB : List Link} {r : Nat → Bool} {a₀ b₀ e f t v x y top : Nat}

/-- An edge of the crown is chosen, or it leaves the top of a tree edge of the crown. -/
private theorem crown_cases (same : ∀ f ∈ chosen, D.source f = v) (crown : D.Crown chosen e) :
    e ∈ chosen ∨ D.source e ≠ v ∧
      ∃ f ∈ chosen, ∃ g, Within D f g ∧ D.Tree g ∧ D.target g = D.source e := by
  obtain ⟨-, f, m, rfl | ⟨tree, a⟩⟩ := crown
  · exact .inl m
  refine .inr ⟨fun eq => ?_, f, m, ?_⟩
  · have := a.height_le; have := tree.2; rw [eq, ← same f m] at *; omega
  obtain eq | ⟨g, tg, top, a⟩ := a.last
  · exact ⟨f, ⟨tree.1, .inl rfl⟩, tree, eq⟩
  · exact ⟨g, ⟨tg.1, .inr ⟨tree, a⟩⟩, tg, top⟩

/-- `_height_of_pair`, if `top` is the highest return point of the edge that comes after `done`. -/
noncomputable def heightOfPair (D : Orientation G) (done : List Nat) (top x y : Nat) : Nat :=
  if done.length = 1 then min (D.lowpt x) (D.lowpt y) else min (min (D.lowpt x) (D.lowpt y)) top

/-- There is a highest return point; it is 0 if there is none. -/
theorem exists_highest_return (D : Orientation G) (f : Nat) :
    ∃ top, ∀ t, ReturnsAbove D f t ↔ t < top := by
  suffices ∀ k, ¬ ReturnsAbove D f k → _ from
    this (D.height (D.source f)) fun ⟨b, ret, lt⟩ => Nat.lt_asymm lt ret.lowpt_lt
  intro k none
  induction k with
  | zero => exact ⟨0, fun t => iff_of_false (fun ⟨b, ret, _⟩ => none ⟨b, ret, by omega⟩) nofun⟩
  | succ k ih =>
    refine Classical.byCases (fun ⟨b, ret, _⟩ => ⟨k + 1, fun t => ⟨fun ⟨c, ret, _⟩ => ?_, ?_⟩⟩) ih
    · exact Nat.lt_of_not_le fun _ => none ⟨c, ret, by omega⟩
    · exact fun _ => ⟨b, ret, by omega⟩

namespace Merging
variable (M : Merging D (· ∈ done) f a₀ b₀ A B lsA lsB)
include M

/-- For sides that obey the links and turn the pairs, only the forks of `f` are left to check. -/
private theorem isLRAbove (o : Obeys r (lsB ++ lsA)) (fits : Fits r (A ++ B))
    (new : ∀ g ∈ done, ∃ s,
      (∀ b, D.Returns f b → D.lowpt g < D.lowpt b → t < D.lowpt b → r b = s) ∧
      ∀ b, D.Returns g b → D.lowpt f < D.lowpt b → t < D.lowpt b → r b = !s) :
    D.IsLRAbove (D.Crown (done ++ [f])) t r := by
  have inA := M.gA.enough r (obeys_append.1 o).2 (List.forall_mem_append.1 fits).1
  have inB := M.gB.enough r (obeys_append.1 o).1 (List.forall_mem_append.1 fits).2
  have mem {g} (m : g ∈ done ++ [f]) : g ∈ done ∨ g = f := by simpa using m
  have same g (m : g ∈ done ++ [f]) : D.source g = D.source f :=
    (mem m).elim (fun m => (M.next.before g m).2.1) (congrArg _)
  intro e₁ e₂ fork one two
  obtain m₁ | ⟨-, e, m, g, w, tree, top⟩ := crown_cases same one
  rotate_left
  · exact ForkHolds.weaken (((mem m).elim (inB.1 e g) (inA.1 e g) w tree).forks e₁ e₂ fork top)
  have m₂ := (crown_cases same two).resolve_right fun k =>
    k.1 (fork.source_eq.symm.trans (same e₁ m₁))
  obtain m₁ | rfl := mem m₁ <;> obtain m₂ | eq := mem m₂
  · exact ForkHolds.weaken (inB.2 e₁ e₂ m₁ m₂ fork)
  · obtain ⟨s, one, other⟩ := eq ▸ new e₁ m₁
    exact ⟨!s, other, by simpa using one⟩
  · exact new e₂ m₂
  · exact (fork.2.2.1 eq.symm).elim

/-- Turn what `f` has above `t` to the right, and what conflicts with it to the left. -/
theorem metAbove_of_calm (calmA : ¬ Split D.lowpt t A)
    (calmB : ¬ Split D.lowpt (max (D.lowpt f) t) B) : D.MetAbove (done ++ [f]) t := by
  obtain ⟨r, o, turned⟩ := M.ledger.exists_turned fun Q =>
    if Q ∈ A then true ^^ above D.lowpt t Q.L else false ^^ above D.lowpt (max (D.lowpt f) t) Q.L
  have apart Q (mB : Q ∈ B) : Q ∉ A := fun mA =>
    have ⟨b, hb⟩ := List.exists_mem_of_ne_nil _ (M.gB.segment.sorted.each Q mB).2.2
    (List.nodup_append.1 (edges_append ▸ (List.nodup_append.1 M.ledger.nodup).2.1)).2.2
      b (mem_edges.2 ⟨Q, mA, hb⟩) b (mem_edges.2 ⟨Q, mB, hb⟩) rfl
  obtain ⟨inA, inB⟩ := List.forall_mem_append.1 turned
  refine ⟨r, M.isLRAbove o (fun Q m => ⟨_, turned Q m⟩) fun g m =>
    ⟨true, fun b ret _ lt => ?_, fun b ret _ _ => ?_⟩⟩
  · exact M.gA.segment.one_side (obeys_append.1 o).2 calmA
      (fun Q m => by simpa only [if_pos m] using inA Q m) ⟨f, rfl, ret⟩ lt
  · exact M.gB.segment.one_side (s := false) (obeys_append.1 o).1 calmB
      (fun Q m => by simpa only [if_neg (apart Q m)] using inB Q m) ⟨g, m, ret⟩ (by omega)

/-- With no return edge above `t`, `f` asks nothing that another earlier edge has not asked. -/
theorem metAbove_of_low (low : ¬ ReturnsAbove D f t) (several : ¬ ∀ e ∈ done, ∀ g ∈ done, e = g) :
    D.MetAbove (done ++ [f]) t := by
  obtain ⟨r, o, turned⟩ := M.ledger.exists_turned fun _ => true
  have fits : Fits r (A ++ B) := fun Q m => ⟨_, turned Q m⟩
  refine ⟨r, M.isLRAbove o fits fun g m => ?_⟩
  obtain ⟨e, me, ne⟩ : ∃ e ∈ done, g ≠ e := Classical.not_not.1 fun none => several (by grind)
  have fork : D.Fork g e := ⟨(M.fork m).2.1, (M.fork me).2.1, ne,
    (M.fork m).source_eq.symm.trans (M.fork me).source_eq, (M.fork m).symm.2.2.2.2⟩
  obtain ⟨s, one, -⟩ :=
    (M.gB.enough r (obeys_append.1 o).1 (List.forall_mem_append.1 fits).2).2 g e m me fork
  exact ⟨!s, fun b ret _ lt => (low ⟨b, ret, lt⟩).elim,
    fun b ret lt _ => by simpa using one b ret (Nat.lt_of_le_of_lt (M.baseB me).2.1 lt)⟩

theorem returnsAbove_of_split (split : Split D.lowpt t A) : ReturnsAbove D f t := by
  obtain ⟨Q, m, l, -⟩ := split
  obtain ⟨b, hb, lt⟩ := above_iff.1 l
  obtain ⟨_, rfl, ret⟩ := M.gA.segment.mem b (mem_edges.2 ⟨Q, m, by simp [hb]⟩)
  exact ⟨b, ret, lt⟩

/-- **The two kinds of contradiction.** -/
theorem metAbove_iff (fA : Forced D [f] A) (fB : Forced D done B) :
    D.MetAbove (done ++ [f]) t ↔ ¬ Split D.lowpt t A ∧ ¬ (Split D.lowpt (max (D.lowpt f) t) B ∧
      (ReturnsAbove D f t ∨ ∀ e ∈ done, ∀ g ∈ done, e = g)) := by
  refine ⟨fun ⟨r, lr⟩ => ⟨fun split => ?_, fun ⟨split, tied⟩ => ?_⟩, fun ⟨calmA, calmB⟩ => ?_⟩
  · obtain ⟨s, one, -⟩ := M.apart_above lr (.inl (M.returnsAbove_of_split split))
    exact (fA.mono (by simp) t r lr).not_split (Nat.le_max_right ..)
      (fun b m => one b (M.gA.segment.mem b m)) (M.gA.segment.split_max M.mergeable.le split)
  · obtain ⟨s, -, other⟩ := M.apart_above lr (tied.imp_right fun one e me g mg _ _ => one e me g mg)
    exact (fB.mono (by simp) t r lr).not_split (Nat.le_max_right ..)
      (fun b m => other b (M.gB.segment.mem b m)) split
  by_cases split : Split D.lowpt (max (D.lowpt f) t) B
  · exact M.metAbove_of_low (fun k => calmB ⟨split, .inl k⟩) fun k => calmB ⟨split, .inr k⟩
  · exact M.metAbove_of_calm calmA split

/-! ## The height -/

/-- The first kind lasts up to the height of the topmost pair of `A`. -/
theorem first_kind (highest : ∀ t, ReturnsAbove D f t ↔ t < top) (pair : Topmost A x y) :
    Split D.lowpt t A ↔ t < heightOfPair D done top x y := by
  have level := pair.split_iff (t := t) M.gA.segment.sorted
  have capped := fun lt => (highest t).1 (M.returnsAbove_of_split (level.2 lt))
  rw [level, heightOfPair]
  split <;> omega

/-- The second kind lasts up to the height of the topmost pair of `B`, if that is a clash. -/
theorem second_kind (nodup : done.Nodup) (highest : ∀ t, ReturnsAbove D f t ↔ t < top)
    (pair : Topmost B x y) : Split D.lowpt (max (D.lowpt f) t) B ∧
      (ReturnsAbove D f t ∨ ∀ e ∈ done, ∀ g ∈ done, e = g) ↔
      D.lowpt f < min (D.lowpt x) (D.lowpt y) ∧ t < heightOfPair D done top x y := by
  have single : (∀ e ∈ done, ∀ g ∈ done, e = g) ↔ done.length = 1 := by
    obtain ⟨g, m⟩ := M.some
    rcases done with _ | ⟨a, _ | ⟨b, rest⟩⟩
    · cases m
    · simp
    · exact iff_of_false (fun all => (List.nodup_cons.1 nodup).1
        (by simp [all a (by simp) b (by simp)])) (by simp)
  rw [pair.split_iff M.gB.segment.sorted, highest, single, heightOfPair]
  split <;> omega

/-- Both edges of a topmost pair are return edges, so its height is below the source of `f`. -/
theorem pair_lt (pair : Topmost A x y ∨ Topmost B x y) :
    x < G.m ∧ y < G.m ∧ heightOfPair D done top x y < D.height (D.source f) := by
  have returns {b} (m : b ∈ edges A ∨ b ∈ edges B) :
      b < G.m ∧ D.lowpt b < D.height (D.source f) := by
    rcases m with m | m
    · obtain ⟨_, rfl, ret⟩ := M.gA.segment.mem b m
      exact ⟨ret.back.1, ret.lowpt_lt⟩
    · obtain ⟨g, k, ret⟩ := M.gB.segment.mem b m
      exact ⟨ret.back.1, (M.next.before g k).2.1 ▸ ret.lowpt_lt⟩
  have := returns (pair.imp (·.mem.1) (·.mem.1)); have := returns (pair.imp (·.mem.2) (·.mem.2))
  unfold heightOfPair; split <;> omega

/-- **The height.** The reported pair gives it, unless the topmost pair of `B` gives more. -/
theorem exists_height (fA : Forced D [f] A) (fB : Forced D done B) (nodup : done.Nodup)
    (highest : ∀ t, ReturnsAbove D f t ↔ t < top) (reports : Reports D.lowpt (D.lowpt f) A B x y) :
    0 < heightOfPair D done top x y ∧ ∃ h, (∀ t, D.MetAbove (done ++ [f]) t ↔ h ≤ t) ∧
      heightOfPair D done top x y ≤ h ∧ (h = heightOfPair D done top x y ∨
        ∃ x y, Topmost B x y ∧ h = heightOfPair D done top x y) := by
  simp only [M.metAbove_iff fA fB]
  obtain pair | ⟨plain, pair, lx, ly⟩ := reports
  rotate_left
  · simp only [M.second_kind nodup highest pair, plain.not_split, not_false_eq_true, true_and]
    obtain ⟨g, m, ret⟩ := M.gB.segment.mem x pair.mem.1
    have := (highest _).1 (M.chordal m ⟨x, ret, lx⟩)
    exact ⟨by unfold heightOfPair; split <;> omega, _, fun t => by omega, Nat.le_refl _, .inl rfl⟩
  have first := fun t => M.first_kind (t := t) highest pair
  refine ⟨(first 0).1 ?_, ?_⟩
  · obtain ⟨upper, L, R, lower, rfl, -⟩ := pair
    have higher b (hb : b ∈ Pair.edges ⟨x :: L, y :: R⟩) : 0 < D.lowpt b :=
      Nat.lt_of_not_le fun _ => nomatch M.gA.segment.alone _ (by simp) b hb (by omega)
    exact ⟨⟨x :: L, y :: R⟩, by simp, above_iff.2 ⟨x, by simp, higher x (by simp)⟩,
      above_iff.2 ⟨y, by simp, higher y (by simp)⟩⟩
  obtain plain | ⟨x', y', hidden⟩ := plain_or_topmost B
  · exact ⟨_, fun t => by simp [first, plain.not_split], Nat.le_refl _, .inl rfl⟩
  simp only [first, M.second_kind nodup highest hidden]
  by_cases more : D.lowpt f < min (D.lowpt x') (D.lowpt y') ∧
    heightOfPair D done top x y < heightOfPair D done top x' y'
  · exact ⟨heightOfPair D done top x' y', fun t => by omega, by omega, .inr ⟨x', y', hidden, rfl⟩⟩
  · exact ⟨heightOfPair D done top x y, fun t => by omega, by omega, .inl rfl⟩

end Merging
end Leftright.Phase2
