import Leftright.Euler.Exact
import Leftright.Exclusion.Kuratowski
import Leftright.Exclusion.Outerplanar
import Leftright.Homeomorphism.Exact
import Leftright.Outerplanarity.Exact
import Leftright.Statements
/-!
# Four small graphs

Each is settled by a certificate: Lean's kernel runs the checker on it, and the theorem about that
checker does the rest.
-/
namespace Leftright
open Py Checkers

private def vec (l : List Nat) (h : l.length < 100 ∧ ∀ x ∈ l, x < 100 := by decide) : Vec where
  items := (l.map Int.ofNat).toArray
  short := by simp [Fits64]; omega
  narrow := by simpa [Fits32] using fun x m => by have := h.2 x m; omega

private abbrev Graph.ends (G : Graph) : List Nat := (List.range (2 * G.m)).map G.tail

private theorem given (G : Graph) {h} : G.IsGivenBy G.n (vec G.ends h) := ⟨rfl, rfl⟩

private theorem accepts {run : M Unit} (h : run.isOk := by decide +kernel) : Accepts run := by
  cases run <;> first | rfl | cases h

theorem k4_planar : Statement.k4_planar :=
  have ⟨_, σ, plane, _⟩ := (embedding_exact k4 _ (vec k4.ends)
    (vec [0, 3, 6, 9, 12]) (vec [0, 6, 2, 4, 8, 1, 3, 10, 5, 7, 9, 11]) (given _)).1 accepts
  ⟨σ, plane⟩

theorem square_outerplanar : Statement.square_outerplanar :=
  have ⟨_, σ, outer, plane, _, _, outside⟩ := (outerplanar_exact square _ (vec square.ends)
    (vec [0, 2, 4, 6, 8]) (vec [0, 7, 1, 2, 3, 4, 5, 6]) (vec [0]) (given _)).1 accepts
  ⟨σ, outer, plane, outside⟩

theorem petersen_not_planar : Statement.petersen_not_planar := fun planar => by
  obtain ⟨_, H, kind, branch, path, _, _, found, _⟩ :=
    (kuratowski_exact petersen _ (vec petersen.ends) "K3,3" (vec [1, 9, 8, 6, 5, 3])
      (vec [0, 1, 3, 5, 6, 8, 10, 11, 12, 13]) (vec [4, 0, 1, 3, 6, 10, 9, 13, 2, 8, 11, 5, 14])
      (given _)).1 accepts
  obtain rfl : H = bipartite 3 3 := by simpa [kuratowskiGraphs] using kind
  exact (planar_excludes_kuratowski _ planar).2 ⟨branch, path, found⟩

theorem k4_not_outerplanar : Statement.k4_not_outerplanar := fun outerplanar => by
  obtain ⟨_, H, kind, branch, path, _, _, found, _⟩ :=
    (obstruction_exact k4 _ (vec k4.ends) "K4" (vec (List.range 4)) (vec (List.range 7))
      (vec (List.range 6)) (given _)).1 accepts
  obtain rfl : H = complete 4 := by simpa [outerObstructions] using kind
  exact (outerplanar_excludes_obstructions _ outerplanar).1 ⟨branch, path, found⟩

end Leftright
