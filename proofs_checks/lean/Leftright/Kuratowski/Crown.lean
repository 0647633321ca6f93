import Leftright.Criterion.Planarity
import Leftright.Kuratowski.Copied
/-!
# When a contraction of the copy is planar

Contract the trunk up to height `t`, and keep the direction of every edge. That is a depth-first
search again, with all heights and lowpoints less by `t`, and none below 0. Its forks are those of
the crown. So the left-right criterion asks just what it did there, of the edges that end above `t`.
-/
namespace Leftright.Orientation
variable {G H : Graph} {D : Orientation G} {v t x y d e i j : Nat} {chosen : List Nat}
  {vertex edge : Nat → Nat}

open Classical in
/-- The search of the contracted copy. A vertex without edges is a root. -/
noncomputable def lowered (D : Orientation G) (H : Graph) (vertex : Nat → Nat) (t : Nat) :
    Orientation (H.contract t) where
  dart j := 2 * j
  height x := if ∃ d, H.Dart d ∧ H.tail d = x then D.height (vertex x) - t else 0
  dart_edge _ _ := by omega

namespace Copy
variable (copy : D.Copy v chosen H vertex edge) (dfs : D.IsDFS) (low : t < D.height v)
include copy low

local notation "E" => lowered D H vertex t

theorem lowered_source : (E).source j = max (H.tail (2 * j)) t := if_pos (Nat.lt_trans low copy.lt)

theorem lowered_target : (E).target j = max (H.tail (2 * j + 1)) t :=
  (congrArg _ (twin_even j)).trans (if_pos (Nat.lt_trans low copy.lt))

theorem lowered_height (dart : H.Dart d) :
    (E).height (max (H.tail d) t) = D.height (vertex (H.tail d)) - t := by
  obtain below | above := Nat.le_total (H.tail d) t
  · rw [Nat.max_eq_right below, (copy.on_trunk (x := H.tail d) (by omega)).2]
    simp [lowered, (copy.on_trunk (Nat.le_of_lt low)).2, Nat.sub_eq_zero_of_le below]
  · rw [Nat.max_eq_left above]; exact if_pos ⟨d, dart, rfl⟩

theorem lowered_heights (lt : j < H.m) :
    (E).height ((E).source j) = D.height (D.source (edge j)) - t ∧
      (E).height ((E).target j) = D.height (D.target (edge j)) - t := by
  rw [copy.lowered_source low, copy.lowered_target low, ← copy.source j lt, ← copy.target j lt]
  exact ⟨copy.lowered_height low (H.edge_darts lt).1, copy.lowered_height low (H.edge_darts lt).2⟩

include dfs

/-- The first `t` edges have become loops. -/
theorem lowered_tree : (E).Tree j ↔ j < H.m ∧ t ≤ j ∧ D.Tree (edge j) := by
  refine and_congr_right fun lt => ?_
  rw [(copy.lowered_heights low lt).1, (copy.lowered_heights low lt).2]
  have := copy.source_height lt
  obtain tree | back := D.tree_or_back (copy.edge_lt lt)
  · rw [and_iff_left tree, tree.2]; omega
  · have := (dfs.back _ back).height_le
    exact iff_of_false (by omega) fun h => back.2 h.2

theorem source_kept (lt : j < H.m) (high : t ≤ j) : (E).source j = H.tail (2 * j) := by
  have := copy.source j lt ▸ copy.tail_height dfs (H.edge_darts lt).1
  have := copy.source_height lt
  rw [copy.lowered_source low]; omega

theorem target_kept (tree : (E).Tree j) : (E).target j = H.tail (2 * j + 1) := by
  obtain ⟨lt, high, -, rises⟩ := (copy.lowered_tree dfs low).1 tree
  have := copy.target j lt ▸ copy.tail_height dfs (H.edge_darts lt).2
  have := copy.source_height lt
  rw [copy.lowered_target low]; omega

omit dfs in
theorem loop (below : j < t) : (E).source j = t ∧ (E).target j = t := by
  have := copy.path j (by omega)
  rw [copy.lowered_source low, copy.lowered_target low]; omega

theorem lower_ancestor (hd : H.Dart d) (he : H.Dart e)
    (below : D.Ancestor (vertex (H.tail d)) (vertex (H.tail e))) :
    (E).Ancestor (max (H.tail d) t) (max (H.tail e) t) := by
  refine copy.climb dfs (P := fun y => (E).Ancestor (max (H.tail d) t) (max y t))
    (H.tail_lt d hd) he below .refl fun j lt tree reach => ?_
  rw [← copy.lowered_source low (j := j)] at reach
  rw [← copy.lowered_target low (j := j)]
  obtain below | high := Nat.lt_or_ge j t
  · rwa [(copy.loop low below).2.trans (copy.loop low below).1.symm]
  · exact reach.trans ((copy.lowered_tree dfs low).2 ⟨lt, high, tree⟩).ancestor

theorem raise_ancestor (below : (E).Ancestor x y) : D.Ancestor (vertex x) (vertex y) := by
  refine Reach.invariant (P := fun y => D.Ancestor (vertex x) (vertex y)) below .refl ?_
  rintro _ _ reach ⟨j, tree, rfl, rfl⟩
  obtain ⟨lt, high, original⟩ := (copy.lowered_tree dfs low).1 tree
  rw [copy.source_kept dfs low lt high, copy.source j lt] at reach
  rw [copy.target_kept dfs low tree, copy.target j lt]
  exact reach.trans original.ancestor

theorem lowered_isDFS : (E).IsDFS := by
  refine ⟨fun x _ => ?_, fun i j one other eq => ?_, fun j back => ?_⟩
  · by_cases used : ∃ d, H.Dart d ∧ H.tail d = x
    rotate_left; exact .inl (if_neg used)
    rw [show (E).height x = _ from if_pos used]
    obtain ⟨d, dart, rfl⟩ := used
    refine (Nat.eq_zero_or_pos _).imp_right fun pos => ?_
    obtain ⟨e, tree, top⟩ := dfs.exists_parent (v := vertex (H.tail d))
      (copy.within.tail d dart ▸ G.tail_lt _ (copy.within.is_dart d dart)) (by omega)
    obtain ⟨j, lt, rfl, eq⟩ := copy.copies_parent dfs dart tree top
    have := copy.source_height lt
    have := top ▸ tree.2
    have kept := (copy.lowered_tree dfs low).2 ⟨lt, by omega, tree⟩
    exact ⟨j, kept, (copy.target_kept dfs low kept).trans eq⟩
  · rw [copy.target_kept dfs low one, copy.target_kept dfs low other] at eq
    obtain ⟨hi, -, one⟩ := (copy.lowered_tree dfs low).1 one
    obtain ⟨hj, -, other⟩ := (copy.lowered_tree dfs low).1 other
    exact copy.edge_inj hi hj <| dfs.unique _ _ one other <| by
      rw [← copy.target i hi, eq, copy.target j hj]
  have lt : j < H.m := back.1
  obtain below | high := Nat.lt_or_ge j t
  · rw [(copy.loop low below).1, (copy.loop low below).2]; exact .refl
  rw [copy.lowered_source low, copy.lowered_target low]
  refine copy.lower_ancestor dfs low (H.edge_darts lt).2 (H.edge_darts lt).1 ?_
  rw [copy.source j lt, copy.target j lt]
  exact dfs.back _ ⟨copy.edge_lt lt, fun tree =>
    back.2 ((copy.lowered_tree dfs low).2 ⟨lt, high, tree⟩)⟩

/-! ## Return edges, lowpoints and forks of the crown -/

theorem crown_tree (high : D.height v ≤ j) (lt : j < H.m) : (E).Tree j ↔ D.Tree (edge j) := by
  rw [copy.lowered_tree dfs low, and_iff_right lt, and_iff_right (by omega)]

theorem lowered_leadsTo (hj : D.height v ≤ j ∧ j < H.m) (hi : D.height v ≤ i ∧ i < H.m) :
    (E).LeadsTo j i ↔ D.LeadsTo (edge j) (edge i) := by
  have tree := copy.crown_tree dfs low hj.1 hj.2
  refine and_congr (and_congr (iff_of_true hi.2 (copy.edge_lt hi.2))
    (not_congr (copy.crown_tree dfs low hi.1 hi.2))) <|
    or_congr ⟨congrArg edge, copy.edge_inj hi.2 hj.2⟩ ?_
  rw [← tree, ← copy.source i hi.2, ← copy.target j hj.2]
  refine and_congr_right fun tree => ⟨fun below => ?_, fun below => ?_⟩
  · rw [copy.target_kept dfs low tree, copy.source_kept dfs low hi.2 (by omega)] at below
    exact copy.raise_ancestor dfs low below
  · rw [copy.lowered_source low, copy.lowered_target low]
    exact copy.lower_ancestor dfs low (H.edge_darts hj.2).2 (H.edge_darts hi.2).1 below

theorem raise_returns (hj : D.height v ≤ j ∧ j < H.m) (returns : (E).Returns j i) :
    (D.height v ≤ i ∧ i < H.m) ∧ D.Returns (edge j) (edge i) := by
  have lt : i < H.m := returns.back.1
  have := copy.lowered_heights low lt; have := copy.lowered_heights low hj.2
  have := copy.source_height lt; have := copy.source_height hj.2
  have hi : D.height v ≤ i ∧ i < H.m := by have := returns.1.ancestor.height_le; omega
  exact ⟨hi, (copy.lowered_leadsTo dfs low hj hi).1 returns.1, by have := returns.2; omega⟩

theorem lower_returns (hj : D.height v ≤ j ∧ j < H.m) (returns : D.Returns (edge j) e) :
    ∃ i, edge i = e ∧ (E).Returns j i := by
  obtain ⟨i, high, lt, rfl⟩ := (copy.crown e).1 ((copy.in_crown hj.1 hj.2).leadsTo returns.1)
  refine ⟨i, rfl, (copy.lowered_leadsTo dfs low hj ⟨high, lt⟩).2 returns.1, ?_⟩
  rw [(copy.lowered_heights low lt).2, (copy.lowered_heights low hj.2).1]
  have := copy.source_height hj.2; have := returns.2; omega

theorem lowered_lowpt (hj : D.height v ≤ j ∧ j < H.m) : (E).lowpt j = D.lowpt (edge j) - t := by
  have source := (copy.lowered_heights low hj.2).1
  refine Nat.le_antisymm (Nat.le_of_not_lt fun lt => ?_) (Nat.le_of_not_lt fun lt => ?_)
  · have := (E).lowpt_le_source j
    obtain ⟨b, original, eq⟩ := exists_lowest (D := D) (e := edge j) (by omega)
    obtain ⟨i, rfl, returns⟩ := copy.lower_returns dfs low hj original
    have := (copy.lowered_heights low returns.back.1).2 ▸ returns.lowpt_le_target
    omega
  · have := D.lowpt_le_source (edge j)
    obtain ⟨i, returns, eq⟩ := exists_lowest (D := E) (e := j) (by omega)
    have := (copy.raise_returns dfs low hj returns).2.lowpt_le_target
    have := (copy.lowered_heights low returns.back.1).2
    omega

theorem raise_fork (fork : (E).Fork i j) :
    (D.height v ≤ i ∧ i < H.m) ∧ (D.height v ≤ j ∧ j < H.m) ∧ D.Fork (edge i) (edge j) := by
  obtain ⟨(hi : i < H.m), (hj : j < H.m), ne, same, p, tree, top⟩ := fork
  have one := (copy.lowered_heights low hi).1
  have other := (copy.lowered_heights low hj).1
  have pos := top ▸ tree.2
  rw [← same] at other
  have := copy.source_height hi; have := copy.source_height hj
  have high : D.height v ≤ i ∧ D.height v ≤ j := by omega
  refine ⟨⟨high.1, hi⟩, ⟨high.2, hj⟩, copy.edge_lt hi, copy.edge_lt hj,
    mt (copy.edge_inj hi hj) ne, ?_, dfs.exists_parent (D.source_lt (copy.edge_lt hi)) (by omega)⟩
  rw [copy.source_kept dfs low hi (by omega), copy.source_kept dfs low hj (by omega)] at same
  rw [← copy.source i hi, same, copy.source j hj]

theorem lower_fork (hi : D.height v ≤ i ∧ i < H.m) (hj : j < H.m)
    (fork : D.Fork (edge i) (edge j)) : (E).Fork i j := by
  refine ⟨hi.2, hj, fun eq => fork.2.2.1 (congrArg edge eq), ?_,
    (copy.lowered_isDFS dfs low).exists_parent ((E).source_lt hi.2) ?_⟩
  · rw [copy.lowered_source low, copy.lowered_source low,
      copy.tail_eq (H.edge_darts hi.2).1 (H.edge_darts hj).1]
    rw [copy.source i hi.2, copy.source j hj, fork.source_eq]
  · have := copy.source_height hi.2
    rw [(copy.lowered_heights low hi.2).1]; omega

/-! ## The criterion -/

/-- The two kinds of constraint fall on the same return edges. -/
theorem same_side {lower upper : Nat → Bool} {side : Bool} {other : Nat}
    (agree : ∀ i, i < H.m → lower i = upper (edge i)) (hj : D.height v ≤ j ∧ j < H.m)
    (ho : D.height v ≤ other ∧ other < H.m) :
    (∀ i, (E).Returns j i → (E).lowpt other < (E).lowpt i → lower i = side) ↔
      ∀ b, D.Returns (edge j) b → D.lowpt (edge other) < D.lowpt b → t < D.lowpt b →
        upper b = side := by
  rw [copy.lowered_lowpt dfs low ho]
  refine ⟨fun all b original _ _ => ?_, fun all i returns above => ?_⟩
  · obtain ⟨i, rfl, returns⟩ := copy.lower_returns dfs low hj original
    have hi := (copy.raise_returns dfs low hj returns).1
    exact agree i hi.2 ▸ all i returns (by rw [copy.lowered_lowpt dfs low hi]; omega)
  · obtain ⟨hi, returns⟩ := copy.raise_returns dfs low hj returns
    rw [copy.lowered_lowpt dfs low hi] at above
    exact (agree i hi.2).trans (all _ returns (by omega) (by omega))

theorem lowered_isLR {lower upper : Nat → Bool} (agree : ∀ i, i < H.m → lower i = upper (edge i)) :
    (E).IsLR lower ↔ D.IsLRAbove (D.Crown chosen) t upper := by
  have sides {i j} hi hj := exists_congr fun side : Bool =>
    and_congr (copy.same_side dfs low (j := i) (other := j) (side := side) agree hi hj)
      (copy.same_side dfs low (side := !side) agree hj hi)
  refine ⟨fun lr e f fork one other => ?_, fun lr i j fork => ?_⟩
  · obtain ⟨i, high, hi, rfl⟩ := (copy.crown e).1 one
    obtain ⟨j, above, hj, rfl⟩ := (copy.crown f).1 other
    exact (sides ⟨high, hi⟩ ⟨above, hj⟩).1 (lr i j (copy.lower_fork dfs low ⟨high, hi⟩ hj fork))
  · obtain ⟨hi, hj, fork⟩ := copy.raise_fork dfs low fork
    exact (sides hi hj).2 (lr _ _ fork (copy.in_crown hi.1 hi.2) (copy.in_crown hj.1 hj.2))

omit low in
/-- Contracting the trunk up to `t` lifts the constraints on the edges that end no higher. -/
theorem planar_iff (low : t < D.height v) : (H.contract t).Planar ↔ D.MetAbove chosen t := by
  rw [(copy.lowered_isDFS dfs low).planar_iff]
  refine ⟨fun ⟨lower, lr⟩ => ?_, fun ⟨upper, lr⟩ =>
    ⟨upper ∘ edge, (copy.lowered_isLR dfs low fun _ _ => rfl).2 lr⟩⟩
  refine ⟨fun e => (List.range H.m).any fun j => edge j == e && lower j,
    (copy.lowered_isLR dfs low fun i hi => Bool.eq_iff_iff.2 ?_).1 lr⟩
  simp only [List.any_eq_true, List.mem_range, Bool.and_eq_true, beq_iff_eq]
  exact ⟨fun right => ⟨i, hi, rfl, right⟩, fun ⟨j, hj, eq, right⟩ => copy.edge_inj hj hi eq ▸ right⟩

end Copy
end Leftright.Orientation
