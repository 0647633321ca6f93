import Leftright.Checkers
import Leftright.Definitions
import Leftright.Extraction
/-!
# What is proved

Each statement is a proposition with a name, and `Theorems.lean` has a proof of each. To believe
them you need read only this file, `Definitions.lean` for their words, and `Python.lean` for what it
means to run the code. One more theorem, on which none of these rests, is stated beside its program
in `Criterion/Executable.lean`: that it decides Definition 4.
-/
namespace Leftright.Statement
open Checkers Reference

/-! ## The algorithm

`is_planar` and `run_phases` are the functions of `reference/planarity.py`, translated, and
`extract` is that of `reference/kuratowski/extraction.py`. A run is `.ok (result, steps)` if it ends
without a fault. `steps` counts one for each turn of a loop and one for each cell of a new array.
Nothing recurses, so all other work is within a constant factor.
-/

/-- `is_planar` ends without a fault, and returns `True` exactly if the multigraph is planar. -/
def is_planar_exact : Prop := ∀ (G : Graph) n ends, G.IsGivenBy n ends → G.WithinLimit →
  ∃ answer steps, is_planar { n, m := G.m, ends } = .ok (answer, steps) ∧
    (answer = true ↔ G.Planar)

/-- `is_planar` takes at most 100 (n + m + 1) steps. -/
def is_planar_linear : Prop := ∀ (G : Graph) n ends, G.IsGivenBy n ends → G.WithinLimit →
  ∃ answer steps, is_planar { n, m := G.m, ends } = .ok (answer, steps) ∧
    steps ≤ 100 * (G.n + G.m + 1)

/-- On a planar multigraph, `run_phases` returns an `Embedding` that `check_embedding` accepts.
On any other, it returns a `Halt`. -/
def embedding_found : Prop := ∀ (G : Graph) n ends, G.IsGivenBy n ends → G.WithinLimit →
  ∃ result steps, run_phases { n, m := G.m, ends } = .ok (result, steps) ∧
    (G.Planar → ∃ found : Embedding, result = .inl found ∧
      Accepts (check_embedding n ends found.first found.darts)) ∧
    (¬ G.Planar → ∃ halt : Halt, result = .inr halt)

/-- `run_phases` takes at most 150 (n + m + 1) steps, whether the multigraph is planar or not. -/
def embedding_linear : Prop := ∀ (G : Graph) n ends, G.IsGivenBy n ends → G.WithinLimit →
  ∃ result steps, run_phases { n, m := G.m, ends } = .ok (result, steps) ∧
    steps ≤ 150 * (G.n + G.m + 1)

/-- On a multigraph that is not planar, `extract` goes on from where `run_phases` halts, and returns
a subdivision that `check_kuratowski` accepts. -/
def subdivision_found : Prop := ∀ (G : Graph) n ends, G.IsGivenBy n ends → G.WithinLimit →
  ¬ G.Planar → ∃ halt steps found more,
    run_phases { n, m := G.m, ends } = .ok (.inr halt, steps) ∧
    extract { n, m := G.m, ends } halt.dfs halt.conflict = .ok (found, more) ∧
    Accepts (check_kuratowski n ends (if found.branch_count = 5 then "K5" else "K3,3")
      found.branch found.first found.edges)

/-- On such a multigraph, `run_phases` and `extract` together take at most 700 (n + m + 1) steps. -/
def subdivision_linear : Prop := ∀ (G : Graph) n ends, G.IsGivenBy n ends → G.WithinLimit →
  ¬ G.Planar → ∃ halt steps found more,
    run_phases { n, m := G.m, ends } = .ok (.inr halt, steps) ∧
    extract { n, m := G.m, ends } halt.dfs halt.conflict = .ok (found, more) ∧
    steps + more ≤ 700 * (G.n + G.m + 1)

/-! ## The checkers -/

/-- `check_embedding` accepts exactly the rotation systems of genus 0 of this multigraph. -/
def embedding_exact : Prop := ∀ (G : Graph) n ends first darts, G.IsGivenBy n ends →
  (Accepts (check_embedding n ends first darts) ↔
    G.Small ∧ ∃ σ, G.Embedding σ ∧ G.RotationIsGivenBy σ first darts)

/-- `check_kuratowski` accepts exactly the subdivisions of K5 and K3,3 in this multigraph. -/
def kuratowski_exact : Prop := ∀ (G : Graph) n ends kind branch first edges, G.IsGivenBy n ends →
  (Accepts (check_kuratowski n ends kind branch first edges) ↔
    G.Small ∧ ∃ H, (kind, H) ∈ kuratowskiGraphs ∧ G.SubdivisionIsGivenBy H branch first edges)

/-- `check_outerplanar` accepts exactly the embeddings with every vertex on an outer face. -/
def outerplanar_exact : Prop := ∀ (G : Graph) n ends first darts outer, G.IsGivenBy n ends →
  (Accepts (check_outerplanar n ends first darts outer) ↔
    G.Small ∧ ∃ σ marked, G.Embedding σ ∧ G.RotationIsGivenBy σ first darts ∧
      Holds outer marked ∧ G.OuterDarts σ marked)

/-- `check_outer_obstruction` accepts exactly the subdivisions of K4 and K2,3. -/
def obstruction_exact : Prop := ∀ (G : Graph) n ends kind branch first edges, G.IsGivenBy n ends →
  (Accepts (check_outer_obstruction n ends kind branch first edges) ↔
    G.Small ∧ ∃ H, (kind, H) ∈ outerObstructions ∧ G.SubdivisionIsGivenBy H branch first edges)

/-- On every input, each checker ends and fails only by `Violation`; and it accepts only if its
first two arguments are a graph. -/
def checkers_answer : Prop := ∀ n ends kind a b c,
  ∀ run ∈ [check_embedding n ends a b, check_kuratowski n ends kind a b c,
      check_outerplanar n ends a b c, check_outer_obstruction n ends kind a b c],
    Answers run ∧ (Accepts run → ∃ G : Graph, G.IsGivenBy n ends)

/-- No planar graph contains a subdivision of K5 or K3,3. -/
def planar_excludes_kuratowski : Prop :=
  ∀ G : Graph, G.Planar → ¬ G.Contains (complete 5) ∧ ¬ G.Contains (bipartite 3 3)

/-- Kuratowski's theorem: a multigraph of any size is planar exactly when it contains no subdivision
of K5 or K3,3. -/
def kuratowski_theorem : Prop :=
  ∀ G : Graph, G.Planar ↔ ¬ G.Contains (complete 5) ∧ ¬ G.Contains (bipartite 3 3)

/-- No outerplanar graph contains a subdivision of K4 or K2,3. -/
def outerplanar_excludes_obstructions : Prop :=
  ∀ G : Graph, G.Outerplanar → ¬ G.Contains (complete 4) ∧ ¬ G.Contains (bipartite 2 3)

/-- No two accepted certificates about one graph disagree. -/
def certificates_agree : Prop := ∀ n ends first darts outer kind branch offsets edges,
  (Accepts (check_embedding n ends first darts) →
    ¬ Accepts (check_kuratowski n ends kind branch offsets edges)) ∧
  (Accepts (check_outerplanar n ends first darts outer) →
    ¬ Accepts (check_kuratowski n ends kind branch offsets edges) ∧
    ¬ Accepts (check_outer_obstruction n ends kind branch offsets edges))

/-! ## The definitions are not vacuous -/

/-- Every multigraph within the limit can be given to the algorithm. -/
def input_exists : Prop := ∀ G : Graph, G.WithinLimit → ∃ n ends, G.IsGivenBy n ends

/-- K4 is planar. -/
def k4_planar : Prop := k4.Planar

/-- The Petersen graph is not planar. -/
def petersen_not_planar : Prop := ¬ petersen.Planar

/-- A cycle of four vertices is outerplanar. -/
def square_outerplanar : Prop := square.Outerplanar

/-- K4 is not outerplanar. -/
def k4_not_outerplanar : Prop := ¬ k4.Outerplanar

/-- K4 also has a rotation system on the torus, which is no embedding in the plane. -/
def k4_on_the_torus : Prop :=
  ∃ σ, k4.Rotation σ ∧ k4.eulerCharacteristic σ 0 = 0 ∧ ¬ k4.Embedding σ

/-! ## The left-right criterion -/

/-- Every multigraph has a depth-first search, so what follows is about them all. -/
def search_exists : Prop := ∀ G : Graph, ∃ D : Orientation G, D.IsDFS

/-- Definition 4 holds exactly when the constraints of Corollary 9 do. -/
def corollary_9 : Prop :=
  ForEverySearch fun _ D => ∀ right, D.IsLR right ↔ D.MeetsConstraints right

/-- The LR partitions are exactly the F-colourings. -/
def f_colourings : Prop := ForEverySearch fun _ D => ∀ right, D.IsLR right ↔ D.IsFColouring right

/-- Lemma 6: any LR partition can be aligned. Each back edge takes the side of one that ends at the
same vertex. -/
def lemma_6 : Prop := ForEverySearch fun _ D => ∀ right, D.IsLR right →
  ∃ aligned, D.IsLR aligned ∧ D.Aligned aligned ∧ ∀ b, D.Back b →
    ∃ c, D.Back c ∧ D.target c = D.target b ∧ aligned b = right c

/-- Lemma 8: the rotation system that phase 3 builds from an aligned LR partition exists, and has
genus 0. -/
def lemma_8 : Prop := ForEverySearch fun G D => ∀ right rank,
  D.IsLR right → D.Aligned right → D.Extended right → D.IsNesting rank →
    (∃ σ, D.IsLROrdering right rank σ) ∧ ∀ σ, D.IsLROrdering right rank σ → G.Embedding σ

/-- The left-right criterion: a multigraph is planar exactly when it has an LR partition,
whichever depth-first search oriented it. -/
def left_right_criterion : Prop := ForEverySearch fun G D => G.Planar ↔ ∃ right, D.IsLR right

end Leftright.Statement
