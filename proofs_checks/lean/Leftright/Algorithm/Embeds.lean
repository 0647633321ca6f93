import Leftright.Algorithm.Partition
import Leftright.Algorithm.Simplified
import Leftright.Euler.Exact
import Leftright.Phase3.Embed
import Leftright.Phase3.Restore
import Leftright.Statements
/-!
# A planar graph gets an embedding, in linear time

A conflict in phase 2 refutes every LR partition, so the graph is not planar. Otherwise the sides
meet the conditions of Lemma 8, and `embed` lays out the rotation system of that lemma, which has
genus 0. Putting back loops and parallel edges keeps the genus, and `check_embedding` accepts every
rotation system of genus 0.
-/
namespace Leftright.Algorithm
open Py Phase1 Phase2 Phase3
variable {G H : Graph} {graph : Reference.Multigraph} {dfs : Reference.Orientation}
  {D : Orientation H} {vertex ι : Nat → Nat}

/-- `E` lists, in the names of `G`, an embedding of the simple graph that underlies `G`. The darts
at each vertex are in the order `R`, which `τ` follows. -/
def EmbedsSimple (G : Graph) (E : Reference.Embedding) : Prop :=
  ∃ H vertex ι R τ, Reduces G H vertex ι ∧ Cyclic H R τ ∧ H.Embedding τ ∧ Laid H R vertex ι E

/-- **Phase 3**, by Lemma 8. -/
theorem Simplified.embed {sides r rank} (simple : Simplified G dfs D vertex ι)
    (sided : Sided D sides r rank) : Gives (Reference.embed dfs sides) fun (E, steps) =>
      EmbedsSimple G E ∧ steps ≤ 15 * G.n + 13 * G.m + 1 := by
  have S : Setting dfs D r rank := ⟨simple.describes, simple.dart, sided.nesting⟩
  have reduces := simple.names.reduces
  obtain ⟨τ, cyclic⟩ := exists_cyclic S.order
  have plane := Orientation.embedding_of_lrOrdering simple.describes.isDFS sided.lr sided.aligned
    sided.extended sided.nesting (σ := τ) ⟨cyclic.rotation, fun _ _ => cyclic.follows⟩
  exact (embed_spec S simple.names sided).then fun (E, _) ⟨laid, _⟩ =>
    ⟨⟨H, vertex, ι, _, τ, reduces, cyclic, plane, laid⟩,
      by have := reduces.n; have := reduces.m_le; omega⟩

/-- `restore_multiedges` makes an embedding of the whole multigraph. -/
theorem EmbedsSimple.restore {E} (input : Input G graph) (embeds : EmbedsSimple G E) :
    Gives (Reference.restore_multiedges graph E) fun (whole, steps) =>
      (∃ σ, G.Embedding σ ∧ G.RotationIsGivenBy σ whole.first whole.darts) ∧
        steps ≤ 5 * G.n + 16 * G.m + 1 := by
  obtain ⟨H, vertex, ι, R, τ, reduces, small, plane, laid⟩ := embeds
  obtain ⟨j, slots⟩ := exists_slots reduces small.order
  obtain ⟨σ, big⟩ := exists_cyclic slots.order
  have few := Nat.lt_of_le_of_lt reduces.m_le input.small.2
  exact (restore_spec input laid reduces small.order slots few).then fun (whole, _) ⟨laid, _⟩ =>
    ⟨⟨σ, reduces.embedding small big slots.lanes (slots.same reduces small.order) plane,
      laid.givenBy big⟩, by omega⟩

/-- **`run_phases`**: its result, and its steps. -/
theorem run_phases_spec (input : Input G graph) :
    Gives (Reference.run_phases graph) fun (result, steps) =>
      (match result with
        | .inl E => ∃ σ, G.Embedding σ ∧ G.RotationIsGivenBy σ E.first E.darts
        | .inr _ => ¬ G.Planar) ∧ steps ≤ 41 * G.n + 115 * G.m + 70 := by
  obtain ⟨⟨lists, _⟩, simplified, rest⟩ := (orient_simplified input).result
  obtain ⟨⟨dfs, _⟩, oriented, ⟨H, D, vertex, ι, simple⟩, _⟩ := rest.result
  have := simple.names.reduces.n; have := simple.names.reduces.m_le
  obtain ⟨⟨sides | conflict, _⟩, partitioned, post, _⟩ := (partition_spec simple.describes).result
  · obtain ⟨r, rank, sided⟩ := post
    obtain ⟨⟨E, _⟩, embedded, embeds, _⟩ := (simple.embed sided).result
    obtain ⟨⟨whole, _⟩, restored, plane, _⟩ := (embeds.restore input).result
    exec [Reference.run_phases, simplified, oriented, partitioned, Reference.last_phase,
      Sum.isRight, Sum.getLeft?, Py.present, embedded, restored]
    exact ⟨plane, by omega⟩
  · exec [Reference.run_phases, simplified, oriented, partitioned, Reference.last_phase,
      Sum.isRight, Sum.getRight?, Py.present, Reference.Halt.init]
    exact ⟨fun planar => (simple.criterion.1 planar).elim post.1, by omega⟩

/-- A search that `_orient_if_sparse` returns is that of `orient(simplify(graph))`. -/
private theorem of_orient_if_sparse {lists found a b c}
    (simplified : Reference.simplify graph = pure (lists, a))
    (oriented : Reference.orient lists = pure (dfs, b))
    (sparse : Reference._orient_if_sparse graph = pure (some found, c)) : found = dfs := by
  simp only [Reference._orient_if_sparse, simplified, oriented, pure_bind] at sparse
  generalize Py.choose (lists.n > 2) _ _ = dense at sparse
  rcases dense with _ | _ | _ <;> cases sparse
  rfl

/-- **`simple_embedding`** embeds the underlying simple graph, or returns `None`, as the multigraph
is planar or not. -/
theorem simple_embedding_spec (input : Input G graph) :
    Gives (Reference.simple_embedding graph) fun (result, steps) =>
      (match result with
        | some E => G.Planar ∧ EmbedsSimple G E
        | none => ¬ G.Planar) ∧ steps ≤ 36 * G.n + 99 * G.m + 69 := by
  obtain ⟨⟨_ | found, _⟩, sparse, post, _⟩ := (orient_if_sparse_correct input).result
  · exec [Reference.simple_embedding, sparse, Option.isNone_none]
    exact ⟨post, by omega⟩
  obtain ⟨⟨lists, _⟩, simplified, rest⟩ := (orient_simplified input).result
  obtain ⟨⟨dfs, _⟩, oriented, ⟨H, D, vertex, ι, simple⟩, -⟩ := rest.result
  obtain rfl := of_orient_if_sparse simplified oriented sparse
  have := simple.names.reduces.n; have := simple.names.reduces.m_le
  obtain ⟨⟨sides | conflict, _⟩, partitioned, post, _⟩ := (partition_spec simple.describes).result
  · obtain ⟨r, rank, sided⟩ := post
    obtain ⟨⟨E, _⟩, embedded, embeds, _⟩ := (simple.embed sided).result
    exec [Reference.simple_embedding, sparse, Option.isNone_some, Py.present, partitioned,
      Sum.isRight, Sum.getLeft?, embedded]
    exact ⟨⟨simple.criterion.2 ⟨r, sided.lr⟩, embeds⟩, by omega⟩
  · exec [Reference.simple_embedding, sparse, Option.isNone_some, Py.present, partitioned,
      Sum.isRight]
    exact ⟨fun planar => (simple.criterion.1 planar).elim post.1, by omega⟩

end Algorithm

theorem embedding_found : Statement.embedding_found := by
  intro G n ends given small
  obtain ⟨⟨result, steps⟩, run, post, -⟩ :=
    (Algorithm.run_phases_spec (graph := ⟨n, G.m, ends⟩) ⟨given, rfl, small⟩).result
  refine ⟨result, steps, run, ?_⟩
  rcases result with found | halt
  · have fits : G.Small := by have := small.1; have := small.2; unfold Graph.Small; omega
    exact ⟨fun _ => ⟨found, rfl, (embedding_exact G _ _ _ _ given).2 ⟨fits, post⟩⟩,
      fun not => (not (post.imp fun _ => And.left)).elim⟩
  · exact ⟨fun planar => (post planar).elim, fun _ => ⟨halt, rfl⟩⟩

theorem embedding_linear : Statement.embedding_linear := fun G n ends given small =>
  have ⟨(result, steps), run, _, _⟩ :=
    (Algorithm.run_phases_spec (graph := ⟨n, G.m, ends⟩) ⟨given, rfl, small⟩).result
  ⟨result, steps, run, by omega⟩

end Leftright
