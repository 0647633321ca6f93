import Leftright.Checkers
import Leftright.Running.Arrays
/-! # `check_graph`, with which every checker starts -/
namespace Leftright
open Py Checkers

theorem check_graph_spec (n : Int) (ends : Vec) :
    Ensures (check_graph n ends) (fun _ => IsSmallGraph n ends) (¬ IsSmallGraph n ends) := by
  unfold check_graph; rw [isSmallGraph_iff]; unroll
  refine ⟨by omega, fun _ => ⟨by omega, fun _ => ?_⟩⟩
  apply ensures_range (fun k _ => ∀ d, 0 ≤ d → d < k → 0 ≤ rd ends d ∧ rd ends d < n)
    (len_nonneg _) (by omega)
  · intro d _ _ _ _; unroll; grind
  · exact fun _ h => ⟨by omega, h⟩

end Leftright
