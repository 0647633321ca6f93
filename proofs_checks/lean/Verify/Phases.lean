import Leftright.Extraction
import Verify.Calls
/-!
# `run-phases`

The translated algorithm, for `tests/lean_phases.py`. Each line of input is `[n, ends]`. Each line
of output is a JSON object: what `tests/support/phase_answers.py` finds in Python, and the steps
that were counted, under the name of the theorem that bounds them.
-/
open Verify Leftright Leftright.Reference

def array (a : Py.Vec) : String := toString a.items.toList

def rotations (embedding : Embedding) : String :=
  s!"[{array embedding.first}, {array embedding.darts}]"

def answer (graph : Multigraph) : Py.M (List (String × String)) := do
  let (verdict, verdictSteps) ← is_planar graph
  let (found, phasesSteps) ← run_phases graph
  let (simple, _) ← simple_embedding graph
  let (dfs, _) ← orient (← simplify graph).1
  let (sides, _) ← partition dfs none
  let (_, _, _, _, _, stack, _) ← PartitionSearch.run (← PartitionSearch.init dfs none).1
  let witness ← found.getRight?.mapM fun halt => extract graph halt.dfs halt.conflict
  return [
    ("verdict", toString verdict),
    ("lowpoints", s!"[{array dfs.lowpt}, {array dfs.lowpt2}]"),
    ("sides", sides.getLeft?.elim "null" (array ·.side)),
    ("conflict", found.getRight?.elim "null" fun ⟨_, c⟩ => toString [c.edge, c.left, c.right]),
    ("embedding", found.getLeft?.elim "null" rotations),
    ("simple_embedding", simple.elim "null" rotations),
    ("subdivision", witness.elim "null" fun (w, _) =>
      s!"[{array w.branch}, {array w.first}, {array w.edges}]"),
    ("capacity", toString stack._capacity),
    ("is_planar_linear", toString verdictSteps),
    ("embedding_linear", toString phasesSteps),
    ("subdivision_linear", toString (phasesSteps + witness.elim 0 (·.2)))]

def main : IO Unit := answerEach fun call => do
  let [.int n, ends] := call | misshapen "no graph"
  let ends ← vec ends
  let fields ← (answer ⟨n, Py.len ends / 2, ends⟩).mapError .bug
  return "{" ++ ", ".intercalate (fields.map fun (name, value) => s!"\"{name}\": {value}") ++ "}"
