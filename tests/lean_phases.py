"""Test the translation of the algorithm: ``python tests/lean_phases.py PROGRAMS PYTHON...``.

PROGRAMS is the folder in which ``lake build run-phases`` left it. It and the leftright of each
PYTHON are given every graph of up to 8 vertices, and multigraphs near the boundary of planarity.
All must find the same, array for array, and Lean must count no more steps than its theorems allow.
Then slips are planted in the Python code, and each part of the comparison must notice one.
"""

import json
import random
import re
import sys
from collections import Counter
from pathlib import Path

import networkx as nx

import proofs_checks
from support import families, phase_answers
from support.lean import ask, require, run
from support.small_graphs import GRAPH_COUNTS, PLANAR_COUNTS
from support.source_copy import SourceCopy

STATEMENTS = Path(proofs_checks.__file__).with_name("lean") / "Leftright/Statements.lean"
BOUNDS = ("is_planar_linear", "embedding_linear", "subdivision_linear")
# How many multigraphs there are with each range of vertices.
SIZES = {range(5, 16): 3000, range(16, 60): 1500, range(60, 300): 300}
SLIPS = {
    "verdict": ("planarity", ".run() is None", ".run() is not None"),
    "lowpoints": ("orientation", "lowpt2[e] = low2", "lowpt2[e] = low"),
    "sides": ("partition", "self.side[Q.L.low] = LEFT", "self.side[Q.L.low] = RIGHT"),
    "conflict": ("partition", "self.Q.L.high, self.Q.R.high", "self.Q.R.high, self.Q.L.high"),
    "embedding": ("embedding", "self.left_ref[h] = 2 * b + 1", "pass"),
    "simple_embedding": ("embedding", "if self.side[b] == RIGHT", "if self.side[b] != RIGHT"),
    "subdivision": ("kuratowski.subdivision", "branch[i] < self", "branch[i] > self"),
    "capacity": ("conflict_pairs", "self._capacity *= 2", "self._capacity += 1"),
}


def small_graphs():
    yield 0, []
    for n in range(1, len(GRAPH_COUNTS)):
        for line in run(["nauty-geng", "-q", str(n)], b"")[1]:
            yield n, [v for edge in nx.from_graph6_bytes(line.encode()).edges for v in edge]


def near_the_boundary(n, rng):
    """Part of a triangulation with a few stray edges, then loops and copies, in any order."""
    kept = rng.uniform(0.5, 1)
    edges = [edge for edge in families.delaunay(n, rng.randrange(2**32)) if rng.random() < kept]
    edges += [rng.sample(range(n), 2) for _ in range(rng.choice([0, 1, 1, 2]))]
    edges += [(v, v) for v in rng.choices(range(n), k=rng.randrange(4))]
    edges += rng.choices(edges, k=rng.choice([0, 2, n]) if edges else 0)
    name = rng.sample(range(n), n)
    return n, [name[v] for edge in rng.sample(edges, len(edges)) for v in rng.sample(edge, 2)]


def found_by(command, graphs):
    lines = ask(command, [json.dumps(graph) for graph in graphs])
    for graph, line in zip(graphs, lines, strict=True):
        require(line.startswith("{"), f"{command[0]} says {line!r} of {graph}")
    return [json.loads(line) for line in lines]


def differences(lean, python):
    return [part for part in SLIPS if lean[part] != python[part]]


def require_variety(answers):
    """Each verdict must be common, and be met with a stack that has grown once, and again."""
    least = min(answer["capacity"] for answer in answers)
    met = Counter((answer["verdict"], answer["capacity"] // least) for answer in answers)
    for verdict, word in (True, "planar"), (False, "not planar"):
        by_growth = {growth: met[v, growth] for v, growth in sorted(met) if v == verdict}
        print(f"multigraphs that are {word}, by the growth of the stack: {by_growth}")
        require(4 * sum(by_growth.values()) > len(answers), f"too few are {word}")
        require({2, 4} <= set(by_growth), f"the stack did not grow twice on any that is {word}")


def require_bound(theorem, graphs, answers):
    statement = STATEMENTS.read_text(encoding="utf-8").partition(f"def {theorem} ")[2]
    stated = re.search(r"≤ (\d+) \* \(G\.n \+ G\.m \+ 1\)", statement.partition("\n\n")[0])
    require(stated, f"{theorem} states no bound")
    most = max(
        answer[theorem] / (n + len(ends) // 2 + 1)
        for (n, ends), answer in zip(graphs, answers, strict=True)
    )
    print(f"{theorem}: at most {most:.1f} (n + m + 1) steps, where {stated[1]} is proved")
    require(1 < most <= int(stated[1]), "the steps are not counted, or pass the bound")


def require_notice(part, graphs, answers):
    module, old, new = SLIPS[part]
    load = SourceCopy((f"reference.{module}", old, new)).load
    noticed = any(
        part in differences(lean, phase_answers.answer(*graph, load))
        for graph, lean in zip(graphs, answers, strict=True)
    )
    require(noticed, f"{part} is the same with {new!r} in place of {old!r}")


def main(programs, *pythons):
    require(pythons, "name a Python")
    rng = random.Random(0)
    small = list(small_graphs())
    near = [near_the_boundary(rng.choice(n), rng) for n, k in SIZES.items() for _ in range(k)]
    graphs = near + small
    answers = found_by([Path(programs, "run-phases")], graphs)
    for python in pythons:
        theirs = found_by([python, "-P", phase_answers.__file__], graphs)
        for graph, lean, other in zip(graphs, answers, theirs, strict=True):
            if parts := differences(lean, other):
                require(False, f"Lean and {python} differ in {', '.join(parts)} on {graph}")
    print(f"agreed on {len(small):,} small graphs and {len(near):,} multigraphs")

    counts = len(small), sum(answer["verdict"] for answer in answers[len(near) :])
    require(counts == (sum(GRAPH_COUNTS), sum(PLANAR_COUNTS)), f"all, and planar: {counts}")
    require_variety(answers[: len(near)])
    for theorem in BOUNDS:
        require_bound(theorem, graphs, answers)
    for part in SLIPS:
        require_notice(part, graphs, answers)
    print(f"a slip was noticed in each of: {', '.join(SLIPS)}")


if __name__ == "__main__":
    main(*sys.argv[1:])
