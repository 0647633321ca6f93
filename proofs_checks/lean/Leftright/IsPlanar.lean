import Leftright.Phase1.Adjacency
import Leftright.Phase1.Sparse
import Leftright.Phase2.Nesting
import Leftright.Statements
/-! # `is_planar` decides planarity -/
namespace Leftright
open Py Phase1 Phase2

/-- On every multigraph with fewer than 2²⁹ vertices and 2²⁸ edges, `is_planar` ends, does not
fault, and returns `True` exactly if the graph is planar. -/
def Statement.is_planar_exact : Prop := ∀ (G : Graph) n ends, G.IsGivenBy n ends →
  G.n < 2 ^ 29 → G.m < 2 ^ 28 →
    ∃ answer, Reference.is_planar ⟨n, G.m, ends⟩ = .ok answer ∧ (answer = true ↔ G.Planar)

variable {G : Graph} {graph : Reference.Multigraph}

theorem orient_if_sparse_correct (input : Input G graph) : Gives (Reference._orient_if_sparse graph) fun
    | none => ¬ G.Planar
    | some dfs => Oriented G dfs := by
  obtain ⟨adj, simplified, R, given, covers, -, noLoops, apart⟩ := (simplify_correct input).result
  obtain ⟨dfs, oriented, post⟩ := (orient_correct given covers).result
  have := given.size; have := covers.n
  by_cases big : 2 < adj.n
  · by_cases dense : 3 * adj.n - 6 < adj.m <;>
      exec [Reference._orient_if_sparse, simplified, big, dense, oriented]
    · intro planar
      have := Exclusion.few_pairs planar (by omega) (fun q lt => ⟨noLoops q lt, covers.adjacent q lt⟩) apart
      omega
    · exact post
  · exec [Reference._orient_if_sparse, simplified, big, oriented]
    exact post

theorem is_planar_spec (input : Input G graph) : Gives (Reference.is_planar graph) (· = true ↔ G.Planar) := by
  have := input.small; have := input.m; have := input.given.1
  obtain ⟨adj, listed, R, m, given, covers⟩ := (adjacency_correct input).result
  obtain ⟨dfs, oriented, post⟩ := (orient_correct given covers).result
  obtain ⟨result, sparse, post'⟩ := (orient_if_sparse_correct input).result
  unfold Reference.is_planar
  extract_lets +onlyGivenNames nothing answer rest
  have phase2 {dfs} : Oriented G dfs → Ensures (rest () (some dfs)) (· = true ↔ G.Planar) False := by
    rintro ⟨H, D, describes, criterion, cycles⟩
    obtain ⟨search, built, -, run⟩ := (search_spec describes).result
    obtain ⟨⟨conflict, _⟩, ran, post⟩ := run.result
    by_cases few : dfs.most_cycles < 4 <;>
      exec [rest, answer, Option.isNone_some, Py.present, few, built, ran, criterion] <;> cases conflict
    -- With few cycles the search does not run. Had it run, it could not have found a conflict.
    · exact iff_of_true trivial (post.elim fun _ k => k.1.exists_lr)
    · obtain ⟨-, v, -, four⟩ := post; have := cycles v; omega
    · exact iff_of_true rfl (post.elim fun _ k => k.1.exists_lr)
    · exact iff_of_false nofun fun ⟨r, lr⟩ => post.1 r lr
  by_cases few : graph.m ≤ 3 * graph.n - 6 <;> exec [few, listed, oriented, sparse]
  · exact phase2 post
  · cases result
    · exact iff_of_false nofun post'
    · exact phase2 post'

theorem is_planar_exact : Statement.is_planar_exact := fun _ _ _ given n m =>
  (is_planar_spec ⟨given, rfl, n, m⟩).result

end Leftright
