import Leftright.Phase2.Search
import Leftright.Phase3.Resolve
/-!
# `partition`: phase 2 as a whole

The nesting order, the search and `resolve_sides`, in a row. The search leaves links that have a
solution, and every solution is an aligned LR partition. Each link refers to an edge that was linked
later, so following references ends, and `resolve_sides` finds that solution.
-/
namespace Leftright.Algorithm
open Py Orientation Phase2 Phase3
open Reference (PartitionSearch)
variable {G : Graph} {D : Orientation G} {dfs : Reference.Orientation}

/-- `PartitionSearch(dfs).run()`, with the steps of both calls. -/
theorem search_runs (d : Describes dfs D) :
    Gives (PartitionSearch.init dfs none) fun (search, start) =>
      (∃ out, Orders search.order D out) ∧
      Gives search.run fun (conflict, ref, side, _, _, _, _, _, steps) =>
        (if conflict.isNone then ∃ ls, Solved D ls ∧ Table G.m ref side ls else Refuted D) ∧
          start + steps ≤ 10 * G.n + 64 * G.m + 67 := by
  obtain ⟨⟨order, sorting⟩, sorted, ⟨out, o⟩, _⟩ := (nesting_order_spec d).result
  refine (search_spec d o sorted).then fun (search, start) ⟨same, _, run⟩ => ⟨⟨out, same ▸ o⟩, ?_⟩
  refine run.then fun (conflict, _, _, _, _, _, _, _, _) ⟨post, _⟩ => ⟨?_, by omega⟩
  cases conflict
  · exact post
  · exact post.2.refuted

/-- References lead down some ranking of the edges. -/
private theorem exists_depth {ls : List Link} (refers : Refers (fun _ => False) ls)
    (nodup : (ls.map (·.edge)).Nodup) : ∃ depth : Nat → Nat, (∀ e, depth e ≤ ls.length) ∧
      ∀ l ∈ ls, ∀ c, l.ref = some c → c ∈ ls.map (·.edge) ∧ depth c < depth l.edge := by
  induction ls with
  | nil => exact ⟨fun _ => 0, by simp⟩
  | cons l ls ih =>
    obtain ⟨fresh, nodup⟩ := List.nodup_cons.1 nodup
    obtain ⟨depth, few, less⟩ := ih refers.2 nodup
    have first := refers.1
    exact ⟨fun e => if e = l.edge then ls.length + 1 else depth e, by grind, by grind⟩

private theorem exists_index {l : List Nat} (nodup : l.Nodup) :
    ∃ f : Nat → Nat, l.Pairwise (f · < f ·) := by
  induction l with
  | nil => exact ⟨id, .nil⟩
  | cons a l ih =>
    obtain ⟨new, nodup⟩ := List.nodup_cons.1 nodup
    obtain ⟨f, rising⟩ := ih nodup
    exact ⟨fun b => if b = a then 0 else f b + 1,
      List.pairwise_cons.2 ⟨by grind, rising.imp_of_mem (by grind)⟩⟩

/-- The place of each edge in its list is a ranking by nesting depth. -/
private theorem exists_rank {order out} (o : Orders order D out) :
    ∃ rank, D.IsNesting rank ∧ ∀ v, (out v).Pairwise (rank · < rank ·) := by
  obtain ⟨f, rising⟩ := Classical.axiomOfChoice fun v => exists_index ((o.sorted v).imp And.left)
  refine ⟨fun e => f (D.source e) e, fun e g le lg same => ?_, fun v => (rising v).imp_of_mem ?_⟩
  · have both := (rising (D.source g)).and (o.sorted _)
    simp only [same]
    exact List.Pairwise.forall_of_forall_of_flip (l := out (D.source g)) (R := fun a b =>
      (f (D.source g) a = f (D.source g) b → a = b) ∧
        (D.nestingDepth a < D.nestingDepth b → f (D.source g) a < f (D.source g) b))
      (by simp) (both.imp (by omega)) (both.imp (by unfold flip; omega))
      ((o.mem _ _).2 ⟨le, same⟩) ((o.mem _ _).2 ⟨lg, rfl⟩)
  · simp +contextual [o.mem]

/-- What the search leaves in `side` and `ref` describes any solution of its links. -/
private theorem exists_relative {ls ref side r} (solved : Solved D ls)
    (table : Table G.m ref side ls) (obeys : Obeys r ls) :
    ∃ depth, Relative G.m r depth side ref := by
  obtain ⟨depth, -, less⟩ := exists_depth solved.refers solved.nodup
  have size := table.size
  refine ⟨depth, by omega, fun e lt => ?_⟩
  obtain ⟨⟨_, t, f⟩, k, rfl⟩ := List.mem_map.1 ((solved.all e).2 lt)
  obtain ⟨-, one, two⟩ := table.each _ k
  rw [two, obeys _ k]
  rcases t with _ | c
  · exact .inl ⟨one, by cases f <;> rfl⟩
  · obtain ⟨linked, lower⟩ := less _ k c rfl
    exact .inr ⟨c, table.lt linked, one, lower, by cases f <;> simp [sign]⟩

/-- **`partition`** finds an aligned LR partition, or there is no LR partition at all. -/
theorem partition_spec (d : Describes dfs D) :
    Gives (Reference.partition dfs none) fun (outcome, steps) =>
      (match outcome with
        | .inl sides => ∃ r rank, Sided D sides r rank
        | .inr _ => Refuted D) ∧ steps ≤ 10 * G.n + 69 * G.m + 67 := by
  obtain ⟨⟨search, _⟩, built, ⟨out, o⟩, run⟩ := (search_runs d).result
  obtain ⟨⟨_ | conflict, ref, side, _, _, _, _, _, _⟩, ran, post, _⟩ := run.result
  rotate_left
  · exec [Reference.partition, built, ran, Option.isSome_some, Py.present]
    exact ⟨post, by omega⟩
  obtain ⟨ls, solved, table⟩ := post
  obtain ⟨r, obeys⟩ := solved.refers.solvable solved.nodup
  obtain ⟨depth, relative⟩ := exists_relative solved table obeys
  obtain ⟨⟨side', ref', _⟩, resolved, sides, _⟩ :=
    (resolve_sides_spec relative (by have := d.size; omega)).result
  obtain ⟨rank, nesting, rising⟩ := exists_rank o
  obtain ⟨lr, aligned, extended⟩ := solved.good r obeys
  exec [Reference.partition, built, ran, Option.isSome_none, d.size.2.1, resolved,
    Reference.Partition.init]
  exact ⟨⟨r, rank, lr, aligned, extended, nesting, sides, out, o, rising⟩, by omega⟩

end Leftright.Algorithm
