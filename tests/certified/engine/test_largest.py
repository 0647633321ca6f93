"""The pipeline's answers against brute force and known values, and its proofs before the oracle."""

import math
import random
import sys
from itertools import chain, combinations, count
from types import SimpleNamespace

import networkx as nx
import pytest
import rustworkx
from librt.vecs import vec
from mypy_extensions import i32

from certified.engine.largest import pipeline
from proofs_checks.largest import proved_bound
from support.strayed import strayed

NAMED = {
    "K6": (nx.complete_graph(6), 3),
    "K7": (nx.complete_graph(7), 6),
    "K8": (nx.complete_graph(8), 10),
    "K4,5": (nx.complete_bipartite_graph(4, 5), 6),
    "Petersen": (nx.petersen_graph(), 2),
    "Heawood": (nx.heawood_graph(), 3),
    "Q4": (nx.hypercube_graph(4), 4),
}
WEIGHTS = {
    "equal": lambda rng: 1,
    "small": lambda rng: rng.randrange(5),
    "huge": lambda rng: rng.getrandbits(1200),
    "nearly equal": lambda rng: 10**40 + rng.randrange(9),
    "very unequal": lambda rng: rng.randrange(1, 9) << rng.choice([0, 70, 2000]),
}
TANGLE = list(nx.random_regular_graph(4, 12, seed=0).edges)


def numbered(graph):
    return list(nx.convert_node_labels_to_integers(graph).edges)


def is_planar_without(edges, dropped):
    graph = rustworkx.PyGraph(multigraph=False)
    graph.extend_from_edge_list(
        [(u, v) for e, (u, v) in enumerate(edges) if e not in dropped and u != v]
    )
    return rustworkx.is_planar(graph)


def solved(edges, weights=None, seconds=math.inf, progress=None):
    """The weight, the bound and the proof, once both halves have been checked."""
    weights, ends = weights or [1] * len(edges), vec[i32](list(chain(*edges)))
    n = max(ends) + 1
    dropped, bound, proof = pipeline.fewest_to_drop(n, ends, weights, seconds, progress)
    assert is_planar_without(edges, set(dropped))
    assert bound <= proved_bound(n, ends, weights, proof)
    return sum(weights[e] for e in dropped), bound, proof


def brute_force(edges, weights):
    best = sum(weights)
    for size in range(len(edges)):
        if sum(sorted(weights)[:size]) >= best:
            break
        for dropped in combinations(range(len(edges)), size):
            weight = sum(weights[e] for e in dropped)
            if weight < best and is_planar_without(edges, dropped):
                best = weight
    return best


@pytest.fixture
def no_search(monkeypatch):
    """The first answer drops everything, so that branch and cut has to find the best."""
    monkeypatch.setattr(pipeline, "strays", lambda n, edges, *_, **__: list(range(len(edges))))


@pytest.fixture
def no_solver(monkeypatch):
    monkeypatch.setitem(sys.modules, "highspy", None)


@pytest.mark.parametrize("name", NAMED)
def test_named_graphs_need_no_solver(name, no_solver):
    graph, fewest = NAMED[name]
    assert solved(numbered(graph))[:2] == (fewest, fewest)


@pytest.mark.parametrize("kind", WEIGHTS)
def test_small_multigraphs_agree_with_brute_force(kind, no_search):
    rng = random.Random(kind)
    for _ in range(3):
        edges = rng.sample(list(combinations(range(6), 2)), 14)
        edges += [(rng.randrange(7), rng.randrange(7))]
        weights = [WEIGHTS[kind](rng) for _ in edges]
        best = brute_force(edges, weights)
        assert solved(edges, weights)[:2] == (best, best)


@pytest.mark.parametrize("kind", ["huge", "nearly equal", "very unequal"])
def test_weights_beyond_floats_are_settled_without_trying_every_case(kind, no_search):
    rng, edges = random.Random(0), numbered(nx.petersen_graph())
    weight, bound, proof = solved(edges, [WEIGHTS[kind](rng) for _ in edges])
    assert weight == bound
    assert len(proof.parts[0].tree) < 20


def test_a_gap_is_closed_by_branching(no_search):
    weight, bound, proof = solved(TANGLE)
    assert weight == bound == brute_force(TANGLE, [1] * len(TANGLE))
    assert len(proof.parts[0].tree) > 1


def test_wherever_time_runs_out_the_bound_is_proved(monkeypatch, no_search):
    def after(readings):
        monkeypatch.setattr(pipeline, "time", SimpleNamespace(monotonic=count().__next__))
        return solved(TANGLE, weights, readings)[:2]

    weights = [10 + e % 7 for e in range(len(TANGLE))]
    found = [after(readings) for readings in (0, 5, 30, 150, 400)]
    assert [bound for _, bound in found] == sorted(bound for _, bound in found)
    assert found[0][1] < found[-1][1] <= found[-1][0] < found[0][0]


def test_blocks_and_components_add_up():
    graph = nx.disjoint_union_all([NAMED[name][0] for name in ("K6", "Petersen", "Heawood")])
    weight, bound, proof = solved([*graph.edges, (0, 6)])
    assert (weight, bound, len(proof.parts)) == (8, 8, 3)


def test_a_dense_part_gets_its_own_count(no_solver):
    graph = nx.complete_graph(7)
    graph.add_edges_from(nx.relabel_nodes(nx.wheel_graph(12), lambda v: v + 5).edges)
    assert solved(list(graph.edges))[:2] == (6, 6)


def test_the_strays_of_a_mesh_are_proved_by_packing(no_solver):
    assert not pipeline.has_solver()
    assert solved(strayed("mesh", 2, seed=1, rows=6, columns=8)[0])[:2] == (2, 2)


def test_progress_ends_with_the_result_and_may_interrupt():
    def interrupt(weight, bound):
        raise KeyboardInterrupt

    heard = []
    solved(numbered(nx.petersen_graph()), progress=lambda *both: heard.append(both))
    assert heard[-1] == (2, 2)
    assert all(weight >= 2 >= bound for weight, bound in heard)
    with pytest.raises(KeyboardInterrupt):
        solved(TANGLE, progress=interrupt)
