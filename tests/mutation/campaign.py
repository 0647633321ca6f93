"""Measure the audit's suites against mutants of the reference's three phases.

    PYTHONPATH=tests python -m mutation.campaign --sample 60

Each mutant answers with a verdict and an embedding, and shows no phases. A wrong answer, an
exception or an endless loop kills it. One that survives every suite goes before a search that
shares no generator with them, and is counted as harmless only if it survives that too.
"""

import argparse
import builtins
import random
from collections import Counter
from functools import cache
from types import ModuleType

from librt.vecs import vec
from mypy_extensions import i32

from certified.audit.cases.suites import DEFAULT_SUITES, cases
from mutation.mutants import metered, mutants
from proofs_checks.euler import check_embedding
from reference.embedding import Embedding
from reference.graph import Multigraph, simplify
from reference.multiedges import restore_multiedges
from support.source_copy import ROOT, RunawayError

# Each imports only those before it.
MODULES = "lowpoints orientation nesting conflict_pairs sides partition embedding".split()  # noqa: SIM905
# Interpreted, "large" takes longer for one mutant than all the others do for ten.
MEASURED = [suite for suite in DEFAULT_SUITES if suite != "large"]


def source_of(module):
    return (ROOT / "reference" / f"{module}.py").read_text(encoding="utf-8")


@cache
def _unchanged(module):
    return metered(source_of(module))


class Program:
    """The three phases, interpreted, with the source of some modules replaced."""

    def __init__(self, **replaced):
        self.turns, self.modules = 0, {}
        for name in MODULES:
            module = self.modules[f"reference.{name}"] = ModuleType(name)
            module.__builtins__ = {
                **vars(builtins),
                "__import__": self._import,
                "_turn": self._turn,
            }
            exec(metered(replaced[name]) if name in replaced else _unchanged(name), vars(module))

    def is_planar(self, graph, simple):
        """The verdict. Raises `Violation` if the embedding that goes with it is wrong."""
        self.turns = 100 * (graph.n + graph.m + 1)
        phase2 = self.modules["reference.partition"]
        dfs = self.modules["reference.orientation"].orient(simple)
        outcome = phase2.partition(dfs)
        if not isinstance(outcome, phase2.Partition):
            return False
        found = self.modules["reference.embedding"].embed(dfs, outcome)
        whole = restore_multiedges(graph, Embedding(found.first, found.darts))
        check_embedding(graph.n, graph.ends, whole.first, whole.darts)
        return True

    def fails(self, questions):
        """Whether some question gets a wrong answer, or none. Stops at the first."""
        try:
            return any(self.is_planar(*graph) != planar for graph, planar in questions)
        except Exception:  # noqa: BLE001 - a mutant may raise anything
            return True

    def _turn(self):
        self.turns -= 1
        if self.turns < 0:
            raise RunawayError

    def _import(self, name, *arguments):
        return self.modules.get(name) or builtins.__import__(name, *arguments)


def questions(graphs):
    """Each (n, edges) as a program takes it, with the verdict of the unchanged reference."""
    program, asked = Program(), []
    for n, edges in graphs:
        graph = Multigraph(n, len(edges), vec[i32]([v for edge in edges for v in edge]))
        both = graph, simplify(graph)
        asked.append((both, program.is_planar(*both)))
    return asked


def searched(count, chance):
    """A fan that fills the stack, then search trees with back edges near the limit of planarity."""
    yield 300, [(v, v + 1) for v in range(299)] + [(299, v) for v in range(298)]
    for _ in range(count):
        n = chance.randint(7, 14)
        below, edges = [[]], []
        for v in range(1, n):
            parent = v - 1 if chance.random() < 0.75 else chance.randrange(v)
            below.append([*below[parent], parent])
            edges.append((parent, v))
        back = [(v, u) for v in range(n) for u in below[v][:-1]]
        edges += chance.sample(back, min(len(back), chance.randint(4, 10)))
        if chance.random() < 0.3:
            chance.shuffle(edges)
        yield n, edges


def sampled(size, chance):
    """The number of mutants, and a uniform sample of them (Algorithm R)."""
    sample, total = [], 0
    for module in MODULES:
        for name, source in mutants(source_of(module)):
            if "show" in name.partition(" => ")[0]:  # It only tells a watcher.
                continue
            total += 1
            if (i := len(sample) if total <= size else chance.randrange(total)) < size:
                sample[i : i + 1] = [(module, name, source())]
    return total, sample


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--sample", type=int, default=60, help="how many mutants to try")
    parser.add_argument("--search", type=int, default=8000, help="graphs for each survivor")
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    total, sample = sampled(options.sample, random.Random(options.seed))
    suites = {s: questions((c.n, c.edges) for c in cases(suites=[s])) for s in MEASURED}
    search = questions(searched(options.search, random.Random(options.seed)))
    tally = Counter()
    for module, name, source in sample:
        program = Program(**{module: source})
        killers = [suite for suite in MEASURED if program.fails(suites[suite])]
        fate = "killed" if killers else "missed" if program.fails(search) else "harmless"
        tally.update([fate, *killers])
        print(f"{fate:8} {module}.{name} [{' '.join(killers)}]", flush=True)
    print(f"\n{len(sample)} of {total} mutants")
    for row in *MEASURED, "killed", "missed", "harmless":
        print(f"{tally[row]:5} {row}")
    return int(tally["missed"] > 0)


if __name__ == "__main__":
    raise SystemExit(main())
