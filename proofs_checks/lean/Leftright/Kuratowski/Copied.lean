import Leftright.Criterion.Forest
import Leftright.Kuratowski.Copy
/-!
# What a copy inherits

With each of its vertices a copy has the whole tree path below it. On the trunk a vertex's number is
its height, and all other vertices lie above the top of the trunk. So the copy stands on a trunk.
-/
namespace Leftright.Orientation
variable {G H : Graph} {D : Orientation G} {v w x y d e f b i j : Nat} {chosen : List Nat}
  {vertex edge : Nat → Nat}

theorem Crown.leadsTo (crown : D.Crown chosen e) (leads : D.LeadsTo e b) : D.Crown chosen b := by
  obtain rfl | ⟨tree, above⟩ := leads.2
  · exact crown
  obtain ⟨-, f, mem, rfl | ⟨first, below⟩⟩ := crown
  · exact ⟨leads.back.1, e, mem, .inr ⟨tree, above⟩⟩
  · exact ⟨leads.back.1, f, mem, .inr ⟨first, below.trans leads.ancestor⟩⟩

theorem _root_.Leftright.Graph.edge_darts (H : Graph) (lt : j < H.m) :
    H.Dart (2 * j) ∧ H.Dart (2 * j + 1) := by
  unfold Graph.Dart; omega

private theorem dart_cases (dart : H.Dart d) : ∃ j, j < H.m ∧ (d = 2 * j ∨ d = 2 * j + 1) :=
  ⟨d / 2, by unfold Graph.Dart at dart; omega⟩

namespace Copy
variable (copy : D.Copy v chosen H vertex edge)
include copy

theorem in_crown (high : D.height v ≤ j) (lt : j < H.m) : D.Crown chosen (edge j) :=
  (copy.crown _).2 ⟨j, high, lt, rfl⟩

theorem edge_lt (lt : j < H.m) : edge j < G.m :=
  (Nat.lt_or_ge j (D.height v)).elim (copy.tree j · |>.1) (copy.in_crown · lt |>.1)

theorem tail_eq (hd : H.Dart d) (he : H.Dart e) (eq : vertex (H.tail d) = vertex (H.tail e)) :
    H.tail d = H.tail e := copy.vertex_injective _ _ (H.tail_lt d hd) (H.tail_lt e he) eq

theorem within : H.Within G vertex (D.copiedDart edge) := by
  have even j : D.copiedDart edge (2 * j) = D.dart (edge j) := by simp [copiedDart]
  have odd j : D.copiedDart edge (2 * j + 1) = twin (D.dart (edge j)) := by
    simp [copiedDart, show (2 * j + 1) / 2 = j by omega]
  refine ⟨fun d dart => ?_, fun d dart => ?_, fun d dart => ?_, fun _ _ => copy.tail_eq⟩ <;>
    obtain ⟨j, lt, rfl | rfl⟩ := dart_cases dart
  · exact even j ▸ D.dart_lt (copy.edge_lt lt)
  · exact odd j ▸ twin_lt (D.dart_lt (copy.edge_lt lt))
  · rw [twin_even, odd, even]
  · rw [twin_odd, odd, even, twin_twin]
  · rw [even]; exact (copy.source j lt).symm
  · rw [odd]; exact (copy.target j lt).symm

/-! ## Numbers and heights -/

theorem trunk_ends (low : j < D.height v) :
    D.source (edge j) = vertex j ∧ D.target (edge j) = vertex (j + 1) := by
  have lt := Nat.lt_of_lt_of_le low copy.le
  rw [← copy.source j lt, ← copy.target j lt, (copy.path j low).1, (copy.path j low).2]
  exact ⟨rfl, rfl⟩

theorem on_trunk (low : x ≤ D.height v) : D.Ancestor (vertex x) v ∧ D.height (vertex x) = x := by
  induction gap : D.height v - x generalizing x with
  | zero => rw [show x = D.height v by omega, copy.top]; exact ⟨.refl, rfl⟩
  | succ _ ih =>
    have low : x < D.height v := by omega
    obtain ⟨below, height⟩ := ih low (by omega)
    rw [← (copy.trunk_ends low).2] at below height
    rw [← (copy.trunk_ends low).1]
    exact ⟨(copy.tree x low).ancestor.trans below, by have := (copy.tree x low).2; omega⟩

theorem below_crown (crown : D.Crown chosen e) : D.Ancestor v (D.source e) := by
  obtain ⟨-, f, mem, rfl | ⟨tree, above⟩⟩ := crown
  · exact (copy.leaves e mem).2 ▸ .refl
  · exact (copy.leaves f mem).2 ▸ tree.ancestor.trans above

/-- An edge of the trunk starts at the height of its number, and any other above all those. -/
theorem source_height (lt : j < H.m) :
    min (D.height (D.source (edge j))) (D.height v) = min j (D.height v) := by
  obtain low | high := Nat.lt_or_ge j (D.height v)
  · rw [(copy.trunk_ends low).1, (copy.on_trunk (Nat.le_of_lt low)).2]
  · have := (copy.below_crown (copy.in_crown high lt)).height_le; omega

theorem edge_inj (hi : i < H.m) (hj : j < H.m) (eq : edge i = edge j) : i = j := by
  have one := copy.source_height hi
  have other := copy.source_height hj
  rw [eq] at one
  refine Classical.byContradiction fun ne => ?_
  obtain lt | lt := Nat.lt_or_gt_of_ne ne
  · exact copy.edge_injective i j (by omega) lt hj eq
  · exact copy.edge_injective j i (by omega) lt hi eq.symm

variable (dfs : D.IsDFS)
include dfs

theorem on_trunk_or_above (dart : H.Dart d) :
    H.tail d ≤ D.height v ∨ D.Ancestor v (vertex (H.tail d)) := by
  have trunk (below : D.Ancestor (vertex (H.tail d)) v) : H.tail d ≤ D.height v := by
    have le := below.height_le
    obtain ⟨level, height⟩ := copy.on_trunk le
    have := copy.vertex_injective _ _ (Nat.lt_of_le_of_lt le copy.lt) (H.tail_lt d dart)
      (dfs.eq_of_height level below height)
    omega
  obtain ⟨j, lt, side⟩ := dart_cases dart
  obtain low | high := Nat.lt_or_ge j (D.height v)
  · have := copy.path j low
    obtain rfl | rfl := side <;> omega
  have above := copy.below_crown (copy.in_crown high lt)
  obtain rfl | rfl := side
  · exact .inr (copy.source j lt ▸ above)
  rw [copy.target j lt] at trunk ⊢
  obtain tree | back := D.tree_or_back (copy.edge_lt lt)
  · exact .inr (above.trans tree.ancestor)
  · exact (dfs.comparable (dfs.back _ back) above).imp_left trunk

theorem above_top (dart : H.Dart d) (high : D.height v ≤ H.tail d) :
    D.Ancestor v (vertex (H.tail d)) :=
  (copy.on_trunk_or_above dfs dart).elim
    (fun low => by rw [Nat.le_antisymm low high, copy.top]; exact .refl) id

/-- Up to the top of the trunk, the number of a vertex and its height agree. -/
theorem tail_height (dart : H.Dart d) :
    min (D.height (vertex (H.tail d))) (D.height v) = min (H.tail d) (D.height v) := by
  obtain low | high := Nat.le_total (H.tail d) (D.height v)
  · rw [(copy.on_trunk low).2]
  · have := (copy.above_top dfs dart high).height_le; omega

/-! ## The tree below a vertex -/

theorem copies_trunk (tree : D.Tree e) (below : D.Ancestor (D.target e) v) :
    ∃ j, j < H.m ∧ edge j = e := by
  have low : D.height (D.source e) < D.height v := by have := below.height_le; have := tree.2; omega
  obtain ⟨level, height⟩ := copy.on_trunk low
  refine ⟨_, Nat.lt_of_lt_of_le low copy.le, dfs.unique _ e (copy.tree _ low) tree ?_⟩
  rw [(copy.trunk_ends low).2]
  exact dfs.eq_of_height level below (height.trans tree.2.symm)

theorem copies_below (lt : i < H.m) (tree : D.Tree e)
    (below : D.Ancestor (D.target e) (D.source (edge i))) : ∃ j, j < H.m ∧ edge j = e := by
  obtain low | high := Nat.lt_or_ge i (D.height v)
  · exact copy.copies_trunk dfs tree <| below.trans <|
      (copy.trunk_ends low).1 ▸ (copy.on_trunk (Nat.le_of_lt low)).1
  obtain ⟨-, f, mem, rfl | ⟨first, above⟩⟩ := copy.in_crown high lt
  · exact copy.copies_trunk dfs tree ((copy.leaves _ mem).2 ▸ below)
  have crown (h : e = f ∨ D.Tree f ∧ D.Ancestor (D.target f) (D.source e)) :=
    ((copy.crown e).1 ⟨tree.1, f, mem, h⟩).imp fun _ h => h.2
  have := tree.2; have := first.2
  obtain less | same | more := Nat.lt_trichotomy (D.height (D.source e)) (D.height (D.source f))
  · exact copy.copies_trunk dfs tree <| (copy.leaves f mem).2 ▸
      dfs.ancestor_of_le below (first.ancestor.trans above) (by omega)
  · exact crown (.inl (dfs.child_unique tree first same below above))
  · exact crown (.inr ⟨first, dfs.ancestor_of_le above (tree.ancestor.trans below) (by omega)⟩)

/-- The tree edge into a vertex of the copy is in the copy. -/
theorem copies_parent (dart : H.Dart d) (tree : D.Tree e) (top : D.target e = vertex (H.tail d)) :
    ∃ j, j < H.m ∧ edge j = e ∧ H.tail (2 * j + 1) = H.tail d := by
  suffices ∃ j, j < H.m ∧ edge j = e from this.imp fun j ⟨lt, eq⟩ =>
    ⟨lt, eq, copy.tail_eq (H.edge_darts lt).2 dart (by rw [copy.target j lt, eq, top])⟩
  obtain ⟨i, lt, rfl | rfl⟩ := dart_cases dart
  · exact copy.copies_below dfs lt tree (by rw [top, copy.source i lt]; exact .refl)
  rw [copy.target i lt] at top
  obtain other | back := D.tree_or_back (copy.edge_lt lt)
  · exact ⟨i, lt, dfs.unique _ _ other tree top.symm⟩
  · exact copy.copies_below dfs lt tree (top ▸ dfs.back _ back)

/-- Induction along a tree path, in the numbers of the copy. -/
theorem climb {P : Nat → Prop} (lt : x < H.n) (dart : H.Dart d)
    (below : D.Ancestor (vertex x) (vertex (H.tail d))) (start : P x)
    (up : ∀ j, j < H.m → D.Tree (edge j) → P (H.tail (2 * j)) → P (H.tail (2 * j + 1))) :
    P (H.tail d) := by
  generalize top : vertex (H.tail d) = w at below
  induction below generalizing d with
  | refl => rwa [copy.vertex_injective _ _ (H.tail_lt d dart) lt top]
  | step _ step ih =>
    obtain ⟨e, tree, rfl, rfl⟩ := step
    obtain ⟨j, lt, rfl, eq⟩ := copy.copies_parent dfs dart tree top.symm
    exact eq ▸ up j lt tree (ih (H.edge_darts lt).1 (copy.source j lt))

theorem trunk : H.Trunk (D.height v) := by
  refine ⟨copy.lt, copy.le, copy.path, fun d dart high => ?_, fun d dart high => ?_⟩
  · obtain ⟨j, lt, side⟩ := dart_cases dart
    have := copy.source j lt ▸ copy.tail_height dfs (H.edge_darts lt).1
    have := copy.source_height lt
    obtain rfl | rfl := side
    · omega
    · rw [Graph.head, twin_odd]; omega
  refine (copy.climb dfs (P := fun y => D.height v ≤ y ∧ Reach _ (D.height v) y) copy.lt dart
    (copy.top.symm ▸ copy.above_top dfs dart high) ⟨Nat.le_refl _, .refl⟩ ?_).2
  intro j lt tree ⟨high, reach⟩
  have one := copy.source j lt ▸ copy.tail_height dfs (H.edge_darts lt).1
  have other := copy.target j lt ▸ copy.tail_height dfs (H.edge_darts lt).2
  have high : D.height v ≤ H.tail (2 * j + 1) := by have := tree.2; omega
  exact ⟨high, reach.step ⟨⟨2 * j, (H.edge_darts lt).1, rfl, by rw [Graph.head, twin_even]⟩, high⟩⟩

end Copy
end Leftright.Orientation
