import Leftright.Phase2.Explore
/-!
# The whole search of phase 2

`run` explores the tree of each root. Between two trees the stack is empty, and the table holds the
links of the edges of the trees so far. The steps are 56 for each of these edges and 2 for each
vertex, and at a conflict one more for each edge of the tree path.
-/
namespace Leftright.Phase2
open Py Orientation
open Reference (PartitionSearch)
variable {G : Graph} {D : Orientation G} {out : Nat → List Nat} {dfs : Reference.Orientation}
  {order : Reference.EdgeOrder}

/-- What `run` leaves: links that describe the partition, or the state in which it has stopped. -/
def Searched (D : Orientation G) (order : Reference.EdgeOrder) (out : Nat → List Nat)
    (ref side sb cells : Vec) : Option Reference.Conflict → Prop
  | none => ∃ ls, Solved D ls ∧ Table G.m ref side ls
  | some c => c.order = order ∧ Stopped D out sb cells c.edge c.left c.right

private theorem run_spec {ref side sb le S} (d : Describes dfs D) (o : Orders order D out)
    (lens : len sb = G.m ∧ len le = G.m) (stacked : Stacked S []) (table : Table G.m ref side [])
    (P Q) : Gives (PartitionSearch.run ⟨dfs, none, dfs.lowpt, order, ref, side, sb, le, S, P, Q⟩)
      fun (conflict, ref, side, sb, _, S, _, _, steps) =>
        Searched D order out ref side sb S._cells conflict ∧ steps ≤ 3 * G.n + 56 * G.m := by
  simp only [PartitionSearch.run, ensures_bind, d.size.1]
  apply ensures_upto (fun k s => ∃ ref side sb le S P Q ls, ∃ steps : Int,
    s = (none, ⟨dfs, none, dfs.lowpt, order, ref, side, sb, le, S, P, Q⟩, steps) ∧
    (len sb = G.m ∧ len le = G.m) ∧ Stacked S [] ∧ Table G.m ref side ls ∧
    Gathered D (fun f => f < G.m ∧ D.source f < k ∧ D.height (D.source f) = 0) 0 [] ls ∧
    steps ≤ 2 * k + 56 * ls.length)
    ⟨_, _, _, _, _, _, _, _, _, rfl, lens, stacked, table, .nil (by simp), by simp⟩
  · rintro v _ lt ⟨ref, side, sb, le, S, P, Q, ls, steps, rfl, lens, stacked, table, g, cost⟩
    by_cases root : D.height v = 0
    rotate_left
    · obtain ⟨e, t, rfl⟩ := d.isDFS.exists_parent lt (by omega)
      exec [d.parent e t, show ¬ (e : Int) = -1 by omega]
      exact ⟨_, _, _, _, _, _, _, _, _, rfl, lens, stacked, table, g.congr (by grind), by omega⟩
    have start : Start D v ls := ⟨lt, root, fun e a k => by
      obtain ⟨f, ⟨-, _, _⟩, w⟩ := g.mem.1 k
      have := d.isDFS.eq_of_height a w.ancestor (by omega); omega⟩
    obtain ⟨⟨x, ref', side', sb', le', S', P', Q', inner⟩, explored, post⟩ :=
      (explore_spec d o start lens stacked table P Q).result
    obtain ⟨ne, stopped, paid⟩ | ⟨rfl, lens, stacked, b, ls', g', table, paid⟩ := post
    · exec [d.root v lt root, explored, ne, Reference.Conflict.init]
      exact ⟨⟨rfl, stopped⟩, by omega⟩
    exec [d.root v lt root, explored]
    refine ⟨_, _, _, _, _, _, _, _, _, rfl, lens, stacked, table,
      (g.skip d.isDFS g' ?_ ?_).congr ?_, by rw [List.length_append]; omega⟩ <;> simp only [o.mem]
    · rintro f ⟨-, rfl⟩ b ret; have := ret.2; omega
    · grind
    · grind
  · rintro _ ⟨ref, side, sb, le, S, P, Q, ls, steps, rfl, -, -, table, g, cost⟩
    have := table.length
    exact ⟨⟨ls, g.solved d.isDFS fun f lt root => ⟨lt, D.source_lt lt, root⟩, table⟩,
      by simp only; omega⟩

/-- **Phase 2.** The search ends without a fault, in linear time. A conflict shows that there is no
LR partition. Otherwise `ref` and `side` hold links that have a solution, and each solution is an
aligned LR partition. `sorting` is the number of steps that the nesting order takes. -/
theorem search_spec {sorting : Int} (d : Describes dfs D) (o : Orders order D out)
    (sorted : Reference.nesting_order dfs = pure (order, sorting)) :
    Gives (PartitionSearch.init dfs none) fun (search, steps) =>
      search.order = order ∧ steps = sorting + 4 * G.m + 64 ∧
      Gives search.run fun (conflict, ref, side, sb, _, S, _, _, steps) =>
        Searched D order out ref side sb S._cells conflict ∧ steps ≤ 3 * G.n + 56 * G.m := by
  obtain ⟨-, m, -, small⟩ := d.size
  have ok {x : Int} (h : -1 ≤ x ∧ x ≤ 1) : 0 ≤ (G.m : Int) ∧ Fits64 G.m ∧ Fits32 x := by
    simp only [Fits32, Fits64]; omega
  have length {x : Int} (h : -1 ≤ x ∧ x ≤ 1) := len_filled _ _ (ok h)
  exec [PartitionSearch.init, sorted, m, Reference.zeros, Reference.filled,
    Reference.ConflictStack.init, Reference.ConflictPair.init, Reference.Interval.init]
  refine ⟨trivial, by omega, run_spec d o ⟨length (by omega), length (by omega)⟩
    ⟨rfl, ⟨by decide, by decide, by decide, len_filled _ _ (by decide), by decide⟩, trivial⟩
    ⟨⟨length (by omega), length (by omega), small⟩, .nil, by simp, fun b lt _ => ?_⟩ _ _⟩
  rw [rd_filled _ _ _ (ok (by omega)), rd_filled _ _ _ (ok (by omega))]
  simp [lt]

end Leftright.Phase2
