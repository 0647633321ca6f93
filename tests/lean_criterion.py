"""Hold Lean's definitions to the Python code: ``python tests/lean_criterion.py PROGRAMS``.

PROGRAMS is the folder in which ``lake build check-searches`` left it. It decides the definitions of
Definitions.lean on every depth-first forest of every graph of up to 6 vertices. Definition 4 must
be the constraints that Z3 is given, and what the three phases make must be as Lemma 8 assumes.
Each comparison is then made on damaged input too, and must notice.
"""

import json
import random
import runpy
import sys
from collections import Counter
from itertools import combinations, pairwise
from pathlib import Path
from typing import NamedTuple

from librt.vecs import vec
from mypy_extensions import i32

from proofs_checks.forest import checked_forest
from proofs_checks.forks import lr_constraints
from reference.arrays import NONE
from reference.embedding import embed
from reference.graph import Multigraph, simplify
from reference.orientation import orient
from reference.partition import Conflict, partition
from reference.sides import RIGHT
from support.lean import ask, require
from support.small_graphs import all_graphs

TESTS = runpy.run_path(str(Path(__file__).parent / "proofs_checks/test_invariants.py"))
DEMANDS = ("IsDFS", "IsLR", "Aligned", "Extended", "IsNesting")


class Search(NamedTuple):
    """A line of the program's input, and what Python expects of it."""

    height: list
    ends: list
    odd: list
    right: list
    rank: list | None
    expected: set

    def line(self):
        return ";".join(" ".join(map(str, part)) for part in self[:-1] if part is not None)


def constraint(e1, e2, first, second):
    return frozenset({(e1, frozenset(first)), (e2, frozenset(second))})


def searches(parent, edges, rng):
    """The oracle's constraints for this forest; and the rotations, if the graph is planar."""
    n, m = len(parent), len(edges)
    # The search follows the forest if its roots and its edges come first. The rest is shuffled.
    order = sorted(rng.sample(range(n), n), key=lambda v: parent[v] >= 0)
    name = {v: i for i, v in enumerate(order)} | {-1: -1}
    edges = sorted(
        rng.sample(edges, m), key=lambda e: parent[e[0]] != e[1] and parent[e[1]] != e[0]
    )
    ends = [name[v] for edge in edges for v in rng.sample(edge, 2)]
    parent = [name[parent[v]] for v in order]
    dfs = orient(simplify(Multigraph(n, m, vec[i32](ends))))
    height = [dfs.height[v] for v in sorted(range(n), key=lambda v: dfs.vertex[v])]
    met = sorted(range(m), key=lambda e: dfs.dart[e])  # The search's number for each edge.
    darts = [dfs.dart[e] for e in met]
    forest = checked_forest(n, parent, [(ends[d], ends[d ^ 1]) for d in darts])
    forks = {constraint(*fork[1:]) for fork in lr_constraints(forest)}
    search = Search(height, ends, [d % 2 for d in darts], [0] * m, None, forks)
    yield search

    sides = partition(dfs)
    if isinstance(sides, Conflict):
        return
    rank = [0] * m
    for outermost in sides.order.first:
        e, place = outermost, 0
        while e != NONE:
            rank[dfs.dart[e] // 2] = place
            e, place = sides.order.next[e], place + 1
    embedding = embed(dfs, sides)
    rows = [list(embedding.darts)[a:b] for a, b in pairwise(embedding.first)]
    right = [int(sides.side[e] == RIGHT) for e in met]
    earlier = {pair for row in rows for pair in combinations(row, 2)}
    yield search._replace(right=right, rank=rank, expected=earlier)


def faults(search, answer):
    """The definitions that this search does not fit."""
    if search.rank is None:
        classes = {(e1, e2): edges for e1, e2, edges in answer["forks"]}
        forks = [(e1, e2, first, classes[e2, e1]) for (e1, e2), first in classes.items()]
        # The oracle leaves out the forks that bind fewer than two edges, as they always hold.
        binding = {constraint(*fork) for fork in forks if len(fork[2] + fork[3]) > 1}
        fits = {"IsDFS": answer["IsDFS"], "forks": binding == search.expected}
    else:
        fits = {name: answer[name] for name in DEMANDS}
        fits["Earlier"] = set(map(tuple, answer["Earlier"])) == search.expected
    return [name for name, holds in fits.items() if not holds]


def judged(program, cases):
    answers = map(json.loads, ask([program], [search.line() for search in cases]))
    return [faults(search, answer) for search, answer in zip(cases, answers, strict=True)]


def damaged(search, rng):
    """The same expectation, with one height, direction, side or rank changed."""
    field = rng.choice(["height", "odd"] if search.rank is None else ["right", "rank"])
    values = list(getattr(search, field))
    values[rng.randrange(len(values))] ^= 1
    return search._replace(**{field: values})


def main(programs):
    program, rng = Path(programs) / "check-searches", random.Random(0)
    cases = [
        search
        for n in range(1, 7)
        for edges in all_graphs(n)
        for parent in TESTS["dfs_forests"](n, edges)
        for search in searches(parent, edges, rng)
    ]
    for search, found in zip(cases, judged(program, cases), strict=True):
        require(not found, f"Lean and Python differ on {', '.join(found)}: {search.line()}")
    planar = sum(search.rank is not None for search in cases)
    print(f"{len(cases) - planar} forests have the same constraints, {planar} the same rotations")

    wrong = [damaged(search, rng) for search in rng.sample(cases, 1000) if search.ends]
    noticed = Counter(name for found in judged(program, wrong) for name in found)
    print(f"{len(wrong)} damaged searches: {dict(noticed)}")
    missed = {*DEMANDS, "forks", "Earlier"} - set(noticed)
    require(not missed, f"no damage was noticed by {', '.join(sorted(missed))}")


if __name__ == "__main__":
    main(*sys.argv[1:])
