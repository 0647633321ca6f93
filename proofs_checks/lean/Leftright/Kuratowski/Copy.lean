import Leftright.Kuratowski.Terms
/-!
# A copy of the tree path and the crown

The graph `H` of the extraction is a part of the searched graph, numbered afresh: first the tree
path up to a vertex `v`, then the crown of some edges out of `v`, in any order.
-/
namespace Leftright.Orientation
variable {G : Graph} (D : Orientation G)

/-- `H` is the tree path up to `v` and the crown of `chosen`. Its edge `j` stands for `edge j`, and
leads from `H.tail (2 * j)` to `H.tail (2 * j + 1)` as that is oriented. -/
structure Copy (v : Nat) (chosen : List Nat) (H : Graph) (vertex edge : Nat → Nat) : Prop where
  leaves : ∀ e ∈ chosen, e < G.m ∧ D.source e = v
  lt : D.height v < H.n
  le : D.height v ≤ H.m
  top : vertex (D.height v) = v
  path : ∀ j, j < D.height v → H.tail (2 * j) = j ∧ H.tail (2 * j + 1) = j + 1
  tree : ∀ j, j < D.height v → D.Tree (edge j)
  crown : ∀ e, D.Crown chosen e ↔ ∃ j, D.height v ≤ j ∧ j < H.m ∧ edge j = e
  source : ∀ j, j < H.m → vertex (H.tail (2 * j)) = D.source (edge j)
  target : ∀ j, j < H.m → vertex (H.tail (2 * j + 1)) = D.target (edge j)
  vertex_injective : ∀ x y, x < H.n → y < H.n → vertex x = vertex y → x = y
  edge_injective : ∀ i j, D.height v ≤ i → i < j → j < H.m → edge i ≠ edge j

/-- The dart of the searched graph for which dart `d` of a copy stands. -/
def copiedDart (edge : Nat → Nat) (d : Nat) : Nat :=
  if d % 2 = 0 then D.dart (edge (d / 2)) else twin (D.dart (edge (d / 2)))

end Leftright.Orientation
