import Leftright.Euler.Counting
import Leftright.Euler.StepsRotation
import Leftright.Statements
/-!
# `check_embedding` is exact

Its first three checks pass just if the arrays give a rotation system of a small graph, and the
last just if that system has genus 0.
-/
namespace Leftright
open Py Checkers Euler

theorem check_embedding_spec {G : Graph} {n ends} (given : G.IsGivenBy n ends) (first darts : Vec) :
    Ensures (check_embedding n ends first darts)
      (fun _ => G.Small ∧ ∃ σ, G.Embedding σ ∧ G.RotationIsGivenBy σ first darts)
      (¬ (G.Small ∧ ∃ σ, G.Embedding σ ∧ G.RotationIsGivenBy σ first darts)) := by
  unfold check_embedding; unroll
  refine (check_graph_spec n ends).imp (fun _ graph => ?_) fun no h => no ⟨G, given, h.1⟩
  have small := given.isSmallGraph_iff.1 graph
  refine (check_offsets_spec (by have := given.1; omega) first _).imp (fun _ offsets => ?_)
    fun no ⟨_, _, _, h⟩ => no (given.1 ▸ h.offsets)
  refine (face_steps_spec given small offsets).imp (fun step ⟨⟨σ, rows⟩, table⟩ => ?_)
    fun no ⟨_, σ, _, h⟩ => no ⟨σ, h⟩
  have euler {σ} (rows : G.RotationIsGivenBy σ first darts) :=
    (table σ rows).elim fun _ => check_euler_spec given small rows.rotation
  -- The table is that of every σ that the rows give: take one of genus 0, if there is one.
  by_cases planar : ∃ σ, G.Embedding σ ∧ G.RotationIsGivenBy σ first darts
  · have ⟨_, embedding, rows⟩ := planar
    exact (euler rows).imp (fun _ _ => ⟨small, planar⟩) fun no _ => no embedding
  · exact (euler rows).imp (fun _ embedding => ⟨small, σ, embedding, rows⟩) fun _ h => planar h.2

/-- On any input at all it does not fault, and it accepts only a graph. -/
theorem check_embedding_needs_graph (n : Int) (ends first darts : Vec) :
    Ensures (check_embedding n ends first darts) (fun _ => IsSmallGraph n ends) True := by
  by_cases graph : IsSmallGraph n ends
  · have ⟨_, given, _⟩ := graph
    exact (check_embedding_spec given first darts).imp (fun _ _ => graph) fun _ => trivial
  · unfold check_embedding; unroll
    exact (check_graph_spec n ends).imp (fun _ h => (graph h).elim) fun _ => trivial

theorem embedding_exact : Statement.embedding_exact := fun _ _ _ first darts given =>
  (check_embedding_spec given first darts).accepts_iff

end Leftright
