"""Few edges are dropped, whatever the order and the names, and the rest is planar."""

import random
from itertools import combinations, count, pairwise

import networkx as nx
import pytest

from certified import is_planar
from reference.fewest import search
from reference.fewest.kernel import Kernel
from reference.fewest.search import strays
from support.strayed import strayed

K5 = list(combinations(range(5), 2))


@pytest.fixture(autouse=True)
def _less_work(monkeypatch):
    monkeypatch.setattr(search, "_IMPROVING", 30_000)


def without(edges, gone):
    return [edge for e, edge in enumerate(edges) if e not in gone]


def dropped(edges, **options):
    gone = strays(1 + max(map(max, edges)), edges, **options)
    assert gone == sorted(set(gone))
    assert nx.is_planar(nx.Graph(without(edges, gone)))
    return gone


def is_maximal(edges, gone):
    rest = without(edges, gone)
    return is_planar(rest) and not any(is_planar([*rest, edges[e]]) for e in gone)


def lightest(edges, weights):
    """By brute force, for graphs that need lose three edges at most."""
    sets = [gone for k in range(4) for gone in combinations(range(len(edges)), k)]
    by_weight = sorted((sum(weights[e] for e in gone), gone) for gone in sets)
    return next((weight, gone) for weight, gone in by_weight if is_planar(without(edges, gone)))


@pytest.mark.parametrize(
    ("graph", "fewest"),
    [
        (nx.wheel_graph(9), 0),
        (nx.petersen_graph(), 2),
        (nx.complete_graph(6), 3),
        (nx.complete_bipartite_graph(4, 4), 4),
        (nx.barbell_graph(6, 2), 6),
    ],
)
def test_small_graphs_lose_the_fewest(graph, fewest):
    assert len(dropped(list(graph.edges))) == fewest


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("kind", ["mesh", "grid", "roads"])
def test_no_more_edges_go_than_there_are_strays(kind, seed):
    assert len(dropped(strayed(kind, 1, seed)[0])) == 1
    assert len(dropped(strayed(kind, 3, seed, 6, 8)[0])) <= 3


def grid_with_a_stray():
    return [(9, 54), *nx.convert_node_labels_to_integers(nx.grid_2d_graph(8, 8)).edges]


def test_a_stray_that_was_offered_first_is_traded_away(monkeypatch):
    edges = grid_with_a_stray()
    assert dropped(edges, hint=range(len(edges))) == [0]
    monkeypatch.setattr(search._Search, "trade", lambda _: None)
    assert len(dropped(edges, hint=range(len(edges)))) > 1


def test_short_strays_are_found_by_peeling(monkeypatch):
    grid = nx.grid_2d_graph(12, 12)
    grid.add_edges_from(((i, j), (i + 2, j + 1)) for i, j in [(2, 2), (7, 3), (4, 8)])
    edges = list(nx.convert_node_labels_to_integers(grid).edges)
    for stage in ("trade", "shake"):
        monkeypatch.setattr(search._Search, stage, lambda _: None)
    assert len(dropped(edges)) == 3
    monkeypatch.setattr(search._Search, "peel", lambda _: None)
    assert len(dropped(edges)) > 3


def test_shaking_gains_on_a_tangled_graph(monkeypatch):
    edges = list(nx.gnm_random_graph(20, 50, 1).edges)
    monkeypatch.setattr(search._Search, "trade", lambda _: None)
    shaken = dropped(edges)
    monkeypatch.setattr(search._Search, "shake", lambda _: None)
    assert len(shaken) < len(dropped(edges))
    assert is_maximal(edges, shaken)


@pytest.mark.parametrize("unit", [1, 10**400], ids=["small", "huge"])
def test_a_stray_stays_only_if_it_outweighs_what_it_crosses(unit):
    edges = grid_with_a_stray()
    others = [2 * unit] * (len(edges) - 1)
    assert dropped(edges, weights=[3 * unit, *others]) == [0]
    assert 0 not in dropped(edges, weights=[99 * unit, *others])


@pytest.mark.parametrize("seed", range(6))
def test_weighted_graphs_lose_the_lightest(seed):
    rng, edges = random.Random(seed), list(combinations(range(6), 2))
    weights = [rng.choice([0, 1, 2, 5, 9]) for _ in edges]
    gone = dropped(edges, weights=weights)
    assert sum(weights[e] for e in gone) <= lightest(edges, weights)[0]
    assert is_maximal(edges, gone)


def test_no_edge_that_fits_is_lost_when_many_are_refused_untested():
    edges = list(nx.gnm_random_graph(25, 150, 0).edges)
    assert is_maximal(edges, dropped(edges))


def test_edges_left_untried_are_dropped():
    assert len(dropped(list(nx.complete_graph(9).edges), allowance=0)) == 36 - 8


def test_stopping_later_never_loses_more_and_stop_is_heard_at_once():
    edges, sizes = list(nx.gnm_random_graph(14, 36, 7).edges), []
    for when in (0, 20, 100, 400):
        calls = count()
        sizes.append(len(dropped(edges, stop=lambda c=calls, when=when: next(c) == when)))
        assert next(calls) == when + 1
    assert sizes == sorted(sizes, reverse=True)
    assert sizes[0] > sizes[-1]


def test_the_kernel_of_a_planar_graph_is_empty():
    edges = [*nx.octahedral_graph().edges, (0, 0), (0, 1), (1, 7)]
    for kernel in (Kernel(9, edges, [1] * len(edges)), Kernel(0, [], [])):
        assert (kernel.n, kernel.edges, kernel.blocks, kernel.lift([])) == (0, [], [], [])


def test_blocks_are_kept_apart():
    edges = [*K5, *((u + 4, v + 4) for u, v in K5), (8, 9), *((u + 9, v + 9) for u, v in K5)]
    kernel = Kernel(14, edges, [1] * len(edges))
    assert sorted(kernel.blocks) == [list(range(k, k + 10)) for k in (0, 10, 20)]


def test_a_long_path_is_lifted_to_its_lightest_edge():
    path = [0, *range(5, 3_000), 1]
    edges = [*pairwise(path), *K5[1:]]
    kernel = Kernel(3_000, edges, [2 if e == 777 else 3 for e in range(len(edges))])
    assert (kernel.vertices, kernel.weights) == ([0, 1, 2, 3, 4], [3] * 9 + [2])
    assert kernel.lift([9]) == [777]


@pytest.mark.parametrize("seed", range(12))
def test_the_kernel_loses_the_same_weight_and_lifts_to_a_maximal_answer(seed):
    rng, edges = random.Random(seed), K5[:]
    for x in range(5, 10):
        u, v = edges.pop(rng.randrange(len(edges)))
        edges += rng.choice([[(u, x), (x, v)], [(u, v), (v, u)], [(u, v), (u, x)]])
    edges.append((0, 0))
    weights = [rng.randrange(6) for _ in edges]
    kernel = Kernel(10, edges, weights)
    assert (kernel.n, len(kernel.edges)) == (5, 10)
    assert min(kernel.weights) == lightest(edges, weights)[0]
    for e, weight in enumerate(kernel.weights):
        assert sum(weights[f] for f in kernel.lift([e])) == weight
        assert is_maximal(edges, kernel.lift([e]))
