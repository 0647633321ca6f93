import Leftright.Reference
import Leftright.Running.Arrays
/-!
# The argument of the algorithm

Every proof about a function that takes a `Multigraph` starts from `Input`.
-/
namespace Leftright.Phase1

/-- The argument is `G`, which is small enough that nothing overflows. -/
structure Input (G : Graph) (graph : Reference.Multigraph) : Prop where
  given : G.IsGivenBy graph.n graph.ends
  m : graph.m = G.m
  small : G.n < 2 ^ 29 ∧ G.m < 2 ^ 28

end Leftright.Phase1
