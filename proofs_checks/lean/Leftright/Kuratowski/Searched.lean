import Leftright.Kuratowski.Arcs
/-!
# A walk on which the searches find nothing

When the walk comes back at position `p` to a vertex that it visited at `z`, it closes a cycle. The
arcs of that cycle begin at the positions after `z` that separate the walk so far.
-/
namespace Leftright.Graph
variable (H : Graph) (h : Nat) (walk : List Nat)

/-- The cycle that is closed at position `p`, by a return to the vertex of position `z`. Its last
arc begins at `p`. A step on the spot closes a cycle of that one arc. -/
structure Closes (z p : Nat) (cut : Nat → Nat) (low high : Nat) : Prop
    extends H.IsCycle walk cut low high where
  cuts : ∀ c, (∃ i, low ≤ i ∧ i < high ∧ cut i = c) ↔ z < c ∧ c ≤ p ∧ H.Separates walk p c

/-- The arcs make neither an alternation nor a triangle. -/
structure Harmless (cut : Nat → Nat) (low high : Nat) : Prop where
  alternation : ∀ first pick, ¬ Picks (H.TakesTurns h walk cut first) low high 4 pick
  triangle : ∀ pick, ¬ Picks (H.HasBoth h walk cut) low high 3 pick

/-- Neither search of `obstruction.py` finds anything. -/
structure Unobstructed : Prop where
  cycles : ∀ z p, z < p → p ≤ walk.length → H.visit walk z = H.visit walk p →
    ∃ cut low high, H.Closes walk z p cut low high ∧ H.Harmless h walk cut low high
  branches : ∀ c pick, ¬ Picks (H.EndsBranch h walk c) 0 (2 * walk.length) 3 pick

end Leftright.Graph
