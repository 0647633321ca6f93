"""The height read from the conflict pairs is the one that its definition gives."""

import random

import pytest
from librt.vecs import vec
from mypy_extensions import i32

from benchmarks.inputs import HARD
from certified import certify
from certified.engine.verdicts import multigraph
from proofs_checks.homeomorphism import check_kuratowski
from reference.graph import simplify
from reference.kuratowski.contraction import contract, culprit
from reference.kuratowski.extraction import extract, subdivision_at
from reference.kuratowski.height import hidden_height, reported_height
from reference.orientation import orient
from reference.partition import Conflict, partition
from reference.planarity import is_planar
from support import families
from support.source_copy import SourceCopy

# Each graph, whether it halts at e_2, and whether the reported pair hides a higher one.
CASES = {
    "the level": ("63 20 54 60 10 25 31 24 04 64 34 32 05 65 15", True, False),
    "the level, later": ("14 62 05 40 35 36 16 06 31 34 15 30 02", False, False),
    "the highest return": ("01 40 21 20 53 30 60 65 54 24 50 43 51 64", False, False),
    "a hidden level": ("71 05 21 04 42 15 76 41 16 73 36 56 03 25 31 75 72 06", True, True),
    "a hidden level, later": (
        "23 30 36 35 73 01 83 71 81 65 14 27 61 75 34 76 26 20 80 87 74",
        False,
        True,
    ),
    "a hidden highest return": (
        "19 8a 96 3a 78 1a a5 14 38 46 94 06 12 79 18 70 42 76 7a 92 26 35 50 82",
        False,
        True,
    ),
}


def graph_of(edges):
    return multigraph(families.order(edges), vec[i32]([v for edge in edges for v in edge]))


def phases(edges):
    dfs = orient(simplify(graph_of(edges)))
    return dfs, partition(dfs)


def check_witness(edges):
    graph = graph_of(edges)
    witness = extract(graph, *phases(edges))
    kind = "K5" if witness.branch_count == 5 else "K3,3"
    check_kuratowski(graph.n, graph.ends, kind, witness.branch, witness.first, witness.edges)


def check_height(dfs, conflict):
    """Compare with the least planar contraction. Return H, that height and if it was hidden."""
    H = culprit(dfs, conflict)
    h = next(t for t in range(H.k + 1) if is_planar(contract(H, t)))
    reported = reported_height(H, dfs, conflict)
    assert reported == h or reported < h == hidden_height(H, dfs, conflict)
    return H, h, reported < h


@pytest.mark.parametrize("name", CASES)
def test_each_kind_of_contradiction_gives_the_one_height_with_an_obstruction(name):
    pairs, at_second_edge, hidden = CASES[name]
    edges = [(int(u, 16), int(v, 16)) for u, v in pairs.split()]
    H, h, was_hidden = check_height(*phases(edges))
    assert (H.i == 2, was_hidden) == (at_second_edge, hidden)
    graph = graph_of(edges)
    assert [t for t in range(1, H.k) if subdivision_at(graph, H, t) is not None] == [h]
    check_witness(edges)


def test_the_height_is_right_on_barely_nonplanar_graphs():
    hidden = []
    for seed in range(150):
        rng = random.Random(seed)
        edges = rng.sample(families.delaunay(25, seed), 50)
        edges += [tuple(rng.sample(range(25), 2)) for _ in range(3)]
        dfs, conflict = phases(families.shuffled(edges, seed))
        if isinstance(conflict, Conflict):
            hidden.append(check_height(dfs, conflict)[2])
    assert hidden.count(False) > 100
    assert any(hidden)


def test_the_work_per_edge_does_not_grow_on_the_hard_input():
    def reads_per_edge(n):
        copy, edges = SourceCopy(), HARD["search for h"].make(n)
        number = {}  # By first appearance, as in ``certify``: the input is hard from that root.
        edges = [[number.setdefault(v, len(number)) for v in edge] for edge in edges]
        graph, dfs = copy.oriented(families.order(edges), edges)
        conflict = copy.load("reference.partition").partition(dfs)
        copy.reads = 0
        copy.load("reference.kuratowski.extraction").extract(graph, dfs, conflict)
        return copy.reads / len(edges)

    assert reads_per_edge(3200) < 1.05 * reads_per_edge(200)


@pytest.mark.parametrize("seed", range(6))
def test_branch_vertices_are_listed_in_the_order_of_the_vertices(seed):
    k5 = certify(families.shuffled(families.complete(5), seed), range(5))
    assert k5.branch_vertices == (0, 1, 2, 3, 4)
    k33 = certify(families.shuffled(families.complete_bipartite(3, 3), seed), range(6))
    one, other = k33.branch_vertices[:3], k33.branch_vertices[3:]
    assert (one[0], list(one), list(other)) == (0, sorted(one), sorted(other))
