import Leftright.Phase1.Lists
import Leftright.Reference
import Leftright.Running.Arrays
/-!
# The arguments of phase 1

A proof about a function that takes a `Multigraph` starts from `Input`, and one about a function
that takes an `Adjacency` from `Given`.
-/
namespace Leftright.Phase1
open Py

/-- The argument is `G`, which is small enough that nothing overflows. -/
structure Input (G : Graph) (graph : Reference.Multigraph) : Prop where
  given : G.IsGivenBy graph.n graph.ends
  m : graph.m = G.m
  small : G.n < 2 ^ 29 ∧ G.m < 2 ^ 28

/-- The lists, as `orient` is given them. -/
structure Given (adj : Reference.Adjacency) (R : Rows) (m : Nat) : Prop where
  size : adj.n = R.n ∧ adj.m = m ∧ R.n < 2 ^ 29 ∧ m < 2 ^ 28 ∧ R.total < 2 ^ 30 ∧
    (0 < len adj.dart → R.total ≤ len adj.dart)
  first : ∀ x : Nat, x ≤ R.n → load adj.first x = pure (R.first x : Int)
  nb : ∀ q : Nat, q < R.total → load adj.neighbour q = pure (R.nb q : Int)
  room : R.AtMost m

end Leftright.Phase1
