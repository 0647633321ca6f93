import Leftright.Criterion.Aligning
import Leftright.Criterion.Necessity
import Leftright.Criterion.Ordering
import Leftright.Criterion.Sufficiency
/-!
# The left-right criterion

An embedding gives an LR partition. Conversely an LR partition can be aligned and extended to the
tree edges, and then Lemma 8 makes an embedding of it. Neither half needs a simple graph.
-/
namespace Leftright
open Orientation
variable {G : Graph} {D : Orientation G}

/-- The left-right criterion, for every multigraph. -/
theorem Orientation.IsDFS.planar_iff (dfs : D.IsDFS) : G.Planar ↔ ∃ right, D.IsLR right := by
  refine ⟨D.exists_lr_of_planar dfs, fun ⟨right, lr⟩ => ?_⟩
  obtain ⟨right, lr, aligned, extended, -⟩ := D.exists_extended (lr.follow_leaders dfs)
    fun e _ _ t rb rc lb lc => congrArg right (Tied.leader_eq dfs ⟨e, t, rb, rc, lb, lc⟩)
  obtain ⟨rank, nesting⟩ := D.exists_nesting
  obtain ⟨σ, ordering⟩ := exists_lrOrdering (right := right) dfs nesting
  exact ⟨σ, embedding_of_lrOrdering dfs lr aligned extended nesting ordering⟩

end Leftright
