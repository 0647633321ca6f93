import Leftright.Algorithm.Partition
import Leftright.Phase1.Correct
import Leftright.Statements
/-!
# `is_planar` decides planarity, in linear time

Phase 1 refuses a graph that has too many edges to be planar, or leaves a search that has an LR
partition exactly if the graph is planar. Phase 2 decides whether it has one.

Where no tree has four back edges, phase 2 is skipped. Had it run, it could not have failed, because
a conflict names four back edges of one tree. So the shortcut needs no theorem of Kuratowski.
-/
namespace Leftright
open Py Phase1 Phase2
variable {G : Graph} {graph : Reference.Multigraph}

/-- **`is_planar`**: its verdict, and its steps. -/
theorem Algorithm.is_planar_spec (input : Input G graph) :
    Gives (Reference.is_planar graph) fun (verdict, steps) =>
      (verdict = true ↔ G.Planar) ∧ steps ≤ 21 * G.n + 81 * G.m + 68 := by
  have := input.small; have := input.m; have := input.given.1
  obtain ⟨⟨adj, _⟩, listed, ⟨R, given, covers, total⟩, _⟩ := (adjacency_correct input).result
  obtain ⟨⟨dfs, _⟩, oriented, post, _⟩ :=
    (orient_correct given covers (Nat.le_refl _) (Nat.le_of_eq total)).result
  obtain ⟨⟨result, _⟩, sparse, post', _⟩ := (orient_if_sparse_correct input).result
  unfold Reference.is_planar
  extract_lets +onlyGivenNames zero nothing answer rest
  have phase2 {dfs} {start : Int} (spent : start ≤ 11 * G.n + 17 * G.m + 1) : Oriented G dfs →
      Gives (rest () start (some dfs)) fun (verdict, steps) =>
        (verdict = true ↔ G.Planar) ∧ steps ≤ 21 * G.n + 81 * G.m + 68 := by
    rintro ⟨H, D, describes, criterion, cycles, _, _⟩
    obtain ⟨⟨search, _⟩, built, -, run⟩ := (search_runs describes).result
    obtain ⟨⟨conflict, _, _, _, _, _, _, _, _⟩, ran, post, _⟩ := run.result
    by_cases few : dfs.most_cycles < 4 <;>
      exec [rest, answer, Option.isNone_some, Py.present, few, built, ran, criterion] <;>
      refine ⟨?_, by omega⟩ <;> cases conflict
    · exact iff_of_true trivial (post.elim fun _ k => k.1.exists_lr)
    · obtain ⟨-, v, -, four⟩ := post; have := cycles v; omega
    · exact iff_of_true rfl (post.elim fun _ k => k.1.exists_lr)
    · exact iff_of_false nofun fun ⟨r, lr⟩ => post.1 r lr
  by_cases few : graph.m ≤ 3 * graph.n - 6 <;> exec [few, listed, oriented, sparse, zero]
  · exact phase2 (by omega) post
  · cases result
    · exact ⟨iff_of_false nofun post', by omega⟩
    · exact phase2 (by omega) post'

theorem is_planar_exact : Statement.is_planar_exact := fun G n ends given small =>
  have ⟨(answer, steps), run, right, _⟩ :=
    (Algorithm.is_planar_spec (graph := ⟨n, G.m, ends⟩) ⟨given, rfl, small⟩).result
  ⟨answer, steps, run, right⟩

theorem is_planar_linear : Statement.is_planar_linear := fun G n ends given small =>
  have ⟨(answer, steps), run, _, _⟩ :=
    (Algorithm.is_planar_spec (graph := ⟨n, G.m, ends⟩) ⟨given, rfl, small⟩).result
  ⟨answer, steps, run, by omega⟩

end Leftright
