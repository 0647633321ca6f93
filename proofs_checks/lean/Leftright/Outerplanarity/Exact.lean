import Leftright.Euler.Exact
import Leftright.Outerplanarity.Run
import Leftright.Statements
/-!
# `check_outerplanar` is exact

It begins with `check_embedding`. If that raises, so does the whole; if not, the rest judges the
outer darts, and does so rightly for every rotation system that the rows give.
-/
namespace Leftright
open Py Checkers Outerplanarity

theorem check_outerplanar_spec {G : Graph} {n ends} (given : G.IsGivenBy n ends)
    (first darts outer : Vec) :
    let P := G.Small ∧ ∃ σ marked, G.Embedding σ ∧ G.RotationIsGivenBy σ first darts ∧
      Holds outer marked ∧ G.OuterDarts σ marked
    Ensures (check_outerplanar n ends first darts outer) (fun _ => P) (¬ P) := by
  intro P
  have embedding := check_embedding_spec given first darts
  have rest {σ} (small) (planar : G.Embedding σ) (rows) := after_embedding given small planar.1 rows
    (embedding.accepts_iff.2 ⟨small, σ, planar, rows⟩) outer
  by_cases right : P
  · have ⟨small, _, marked, planar, rows, h⟩ := right
    exact (rest small planar rows).imp (fun _ _ => right) fun no _ => no ⟨marked, h⟩
  by_cases passes : G.Small ∧ ∃ σ, G.Embedding σ ∧ G.RotationIsGivenBy σ first darts
  · have ⟨small, σ, planar, rows⟩ := passes
    exact (rest small planar rows).imp (fun _ ⟨marked, h⟩ => ⟨small, σ, marked, planar, rows, h⟩)
      fun _ => right
  · exact ensures_bind.2 (embedding.imp (fun _ h => (passes h).elim) fun _ => right)

/-- On any input at all it does not fault, and it accepts only a graph. -/
theorem check_outerplanar_needs_graph (n : Int) (ends first darts outer : Vec) :
    Ensures (check_outerplanar n ends first darts outer) (fun _ => IsSmallGraph n ends) True := by
  by_cases graph : IsSmallGraph n ends
  · have ⟨_, given, _⟩ := graph
    exact (check_outerplanar_spec given first darts outer).imp
      (fun _ _ => graph) fun _ => trivial
  · exact ensures_bind.2 ((check_embedding_needs_graph n ends first darts).imp
      (fun _ h => (graph h).elim) id)

theorem outerplanar_exact : Statement.outerplanar_exact := fun _ _ _ first darts outer given =>
  (check_outerplanar_spec given first darts outer).accepts_iff

end Leftright
