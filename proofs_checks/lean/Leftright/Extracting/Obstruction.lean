import Leftright.Extracting.Branches
import Leftright.Extracting.Cycles
import Leftright.Kuratowski.Sortable
/-!
# `find_obstruction`

It runs both searches. A walk on which neither finds anything can be sorted.
-/
namespace Leftright.Extracting
open Py Graph
variable {H : Graph} {B : Reference.Boundary} {found : Reference.Obstruction} {h root : Nat}
  {walk : List Nat}

theorem HoldsObstruction.kind_ne (holds : HoldsObstruction found H h walk) : found.kind ≠ -1 := by
  obtain ⟨_, -, -, -, kind, -⟩ := holds; omega

private theorem init_spec :
    Gives Reference.Obstruction.init fun (found, steps) => Blank found ∧ steps = 8 := by
  have room := (Agrees.filled (size := 4) (k := 0) (x := 0) (f := (·)) (by omega) nofun).length
  exec [Reference.Obstruction.init, Reference.zeros]
  exact ⟨⟨rfl, rfl, room, room⟩, rfl⟩

theorem find_obstruction_spec (held : HoldsWalk B H h walk) (small : H.n < 2 ^ 29)
    (closed : H.Stroll h root walk root) (nested : H.Nested h walk)
    (start : ∃ d, walk.head? = some d ∧ H.head d = h) :
    Gives (Reference.find_obstruction B H.n) fun (found, steps) =>
      (found.kind = -1 ∧ H.Sortable h walk ∨ found.kind ≠ -1 ∧ HoldsObstruction found H h walk) ∧
      steps ≤ 7 * H.n + 16 * walk.length + 12 := by
  obtain ⟨⟨_, _⟩, made, blank, rfl⟩ := init_spec.result
  obtain ⟨⟨found, _⟩, searched, holds | ⟨blank, cycles⟩, _⟩ :=
    (on_cycles_spec held small closed nested blank).result
  · exec [Reference.find_obstruction, made, searched, holds.kind_ne]
    exact ⟨.inr ⟨trivial, holds⟩, by omega⟩
  obtain ⟨⟨_, _, _, _⟩, again, result, _⟩ :=
    (at_cut_vertices_spec held small closed nested blank).result
  exec [Reference.find_obstruction, made, searched, blank.kind, again]
  refine ⟨result.imp (fun ⟨kind, branches⟩ => ?_) fun holds => ⟨holds.kind_ne, holds⟩, by omega⟩
  exact ⟨kind, Unobstructed.sortable ⟨cycles, branches⟩ closed nested start⟩

end Leftright.Extracting
