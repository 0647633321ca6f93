import Leftright.Phase1.Ended
import Leftright.Phase1.Orient
import Leftright.Phase1.Simplify
import Leftright.Phase1.Sparse
import Leftright.Phase2.Interface
/-!
# Phase 1 is right, and linear

Its arrays describe a depth-first search that has an LR partition exactly if the input is planar.
It gives up beforehand only on a graph with too many edges to be planar.
-/
namespace Leftright.Phase1
open Py State Orientation
variable {G H : Graph} {D : Orientation H} {R : Rows} {s : State} {graph : Reference.Multigraph}

/-- The arrays are what phase 2 asks for. -/
theorem Ended.describes (E : Ended R s D) {adj m dfs number resume} (g : Given adj R m)
    (h : Held adj R m s dfs number resume)
    (edges : dfs.m = s.m) : Phase2.Describes dfs D := by
  have F := E.inv.forest
  have := g.size; have := g.fits E.inv; have := E.all; have := h.n
  refine ⟨E.isDFS, fun b k => ?_, by rw [E.n, E.m]; omega, E.m ▸ E.source ▸ h.source.get,
    E.m ▸ E.target ▸ h.target.get, E.n ▸ E.all ▸ E.height ▸ h.height.get,
    fun e lt => (E.lows (E.m ▸ lt)).1 ▸ h.low.get e (E.m ▸ lt),
    fun e lt => ⟨_, h.low2.get e (E.m ▸ lt), Int.ofNat_lt.trans (E.lows (E.m ▸ lt)).2⟩,
    by simp +contextual [E.tree, E.m, E.source, E.target], fun e t => ?_, fun v lt root => ?_⟩
  · have := F.back b (E.back.1 k).1 (E.back.1 k).2
    rw [E.height, E.source, E.target]; omega
  · obtain ⟨lt, up⟩ := E.tree.1 t
    simp [E.target, h.parent.get _ (F.ends e lt).2, F.tree e lt up]
  · simp [h.parent.get v (E.n ▸ lt), E.height ▸ root]

/-- What `is_planar` needs to know of phase 1. -/
def Oriented (G : Graph) (dfs : Reference.Orientation) : Prop :=
  ∃ (H : Graph) (D : Orientation H), Phase2.Describes dfs D ∧ (G.Planar ↔ ∃ r, D.IsLR r) ∧
    (∀ v, count H.m (fun b => D.Back b ∧ D.Ancestor v (D.source b)) ≤ dfs.most_cycles) ∧
    H.n = G.n ∧ H.m ≤ G.m

/-- **Phase 1**, on any lists that cover the graph. -/
theorem orient_correct {adj m} (g : Given adj R m) (c : Covers G R) (few : m ≤ G.m)
    (total : R.total ≤ 2 * G.m) :
    Gives (Reference.orient adj) fun (dfs, steps) => Oriented G dfs ∧ steps ≤ 7 * G.n + 7 * G.m :=
  (orient_spec g).then fun (_, _) ⟨⟨_, _, _, I, held, d, edges, seen⟩, paid⟩ =>
    have ⟨H, D, E⟩ := exists_ended I d seen
    ⟨⟨H, D, E.describes g held edges, (E.renames c).planar_iff E.isDFS,
      fun v => held.most ▸ Int.ofNat_le.2 (E.cycles v), by rw [E.n, E.all, c.n],
      E.m ▸ Nat.le_trans (g.fits I).2 few⟩, by have := c.n; omega⟩

/-- `_orient_if_sparse` returns `None` only if the graph is not planar. -/
theorem orient_if_sparse_correct (input : Input G graph) :
    Gives (Reference._orient_if_sparse graph) fun (result, steps) =>
      (match result with | none => ¬ G.Planar | some dfs => Oriented G dfs) ∧
      steps ≤ 11 * G.n + 17 * G.m + 1 := by
  obtain ⟨⟨adj, _⟩, simplified, ⟨R, given, covers, -, noLoops, apart, total⟩, _⟩ :=
    (simplify_correct input).result
  obtain ⟨⟨dfs, _⟩, oriented, post, _⟩ := (orient_correct given covers (by omega) total).result
  obtain ⟨_, _, _, _, -⟩ := given.size
  have := covers.n
  by_cases big : 2 < adj.n
  · by_cases dense : 3 * adj.n - 6 < adj.m <;>
      exec [Reference._orient_if_sparse, simplified, big, dense, oriented]
    · refine ⟨fun planar => ?_, by omega⟩
      have := Exclusion.few_pairs planar (by omega)
        (fun q lt => ⟨noLoops q lt, covers.adjacent q lt⟩) apart
      omega
    · exact ⟨post, by omega⟩
  · exec [Reference._orient_if_sparse, simplified, big, oriented]
    exact ⟨post, by omega⟩

end Leftright.Phase1
