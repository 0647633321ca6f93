import Leftright.Basics.Count
import Leftright.Definitions
/-!
# Adjacency lists

What `adjacency` and `simplify` make and `orient` reads, with functions for arrays. The search needs
only that the lists are symmetric (`Rows`); `Covers` ties them to a graph.
-/
namespace Leftright.Phase1

/-- The function `f` after `f[i] = x`. -/
@[grind] def put {α} (f : Nat → α) (i : Nat) (x : α) (j : Nat) : α := if j = i then x else f j

/-- Adjacency lists: position `q` is in the list of `own q`, and holds the neighbour `nb q`. -/
structure Rows where
  (n total : Nat)
  (first own nb : Nat → Nat)
  rises : ∀ x, x < n → first x ≤ first (x + 1) ∧ first (x + 1) ≤ total
  inside : ∀ q, q < total → own q < n ∧ nb q < n ∧ first (own q) ≤ q ∧ q < first (own q + 1)
  owns : ∀ x q, x < n → first x ≤ q → q < first (x + 1) → own q = x
  symm : ∀ q, q < total → ∃ r, r < total ∧ own r = nb q ∧ nb r = own q

/-- The lists join the same pairs of different vertices as `G`. -/
structure Covers (G : Graph) (R : Rows) : Prop where
  n : R.n = G.n
  adjacent : ∀ q, q < R.total → G.Adjacent (R.own q) (R.nb q)
  listed : ∀ x y, x ≠ y → G.Adjacent x y → ∃ q, q < R.total ∧ R.own q = x ∧ R.nb q = y

/-- Any positions that stand for different edges are at most `m`. So arrays of size `m` have room
for all the edges that a search can orient. -/
def Rows.AtMost (R : Rows) (m : Nat) : Prop :=
  ∀ k (pos : Nat → Nat), (∀ e, e < k → pos e < R.total) →
    (∀ e f, e < k → f < k → pos e = pos f → e = f) →
    (∀ e f, e < k → f < k → ¬ (R.own (pos e) = R.nb (pos f) ∧ R.nb (pos e) = R.own (pos f))) →
    k ≤ m

end Leftright.Phase1
