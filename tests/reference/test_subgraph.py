"""The greedy planar subgraph against the plain loop, and its shortcuts against the test itself."""

import random
from itertools import combinations, compress

import pytest
import rustworkx
from librt.vecs import vec
from mypy_extensions import i32

from benchmarks.subgraphs import ORDERED, band, correlated_pairs, pixel_grid, plain_loop
from certified.engine.subgraph import greedy
from reference.graph import Multigraph
from reference.subgraph.rigidity import Rigidity
from reference.subgraph.shrinking import FIRST_LIMIT, shrink
from support import families


def flat(edges):
    return vec[i32]([v for edge in edges for v in edge])


def order(edges):
    return 1 + max(max(edge) for edge in edges)


def as_the_plain_loop_keeps(n, edges):
    graph, kept = rustworkx.PyGraph(multigraph=False), []
    graph.add_nodes_from(range(n))
    for u, v in edges:
        if u != v:
            graph.add_edge(u, v, None)
        kept.append(int(rustworkx.is_planar(graph)))
        if not kept[-1]:
            graph.remove_edge(u, v)
    return kept


def pairs(rng, n, m):
    return [(rng.randrange(n), rng.randrange(n)) for _ in range(m)]


def nested(rng):
    """A planar graph with many cuts: paths and wheels, on a vertex, beside an edge or for it."""
    edges = list(families.delaunay(rng.randrange(4, 9), rng.randrange(1000)))
    for _ in range(rng.randrange(8)):
        n, (a, b) = order(edges), rng.choice(edges)
        if rng.random() < 0.2:
            b, n = n, n + 1
        elif rng.random() < 0.5:
            edges.remove((a, b))
        if rng.random() < 0.5:
            edges += [(a, n), (n, b)]
        else:
            rim = [a, n + 1, b, n + 2]
            edges += [(rim[i - 1], rim[i]) for i in range(4)] + [(n, v) for v in rim]
    name = rng.sample(range(order(edges)), order(edges))
    return [(name[u], name[v]) for u, v in rng.sample(edges, len(edges))]


def nested_then_any(rng):
    edges = nested(rng)
    return edges + pairs(rng, order(edges), 80)


def in_blocks(rng):
    edges = [(u + 6 * k, v + 6 * k) for k in range(4) for u, v in pairs(rng, 7, 30)]
    return rng.sample(edges, len(edges))


KINDS = {
    "sparse": lambda rng: pairs(rng, 40, 75),
    "dense": lambda rng: rng.sample(list(combinations(range(14), 2)), 91),
    "multigraph": lambda rng: pairs(rng, 9, 90),
    "2-cuts": nested_then_any,
    "blocks": in_blocks,
    "correlations": lambda rng: correlated_pairs(20, rng.randrange(1000)),
    "pixels": lambda rng: [edge for edge in pixel_grid(49) if rng.random() < 0.95],
    "band": lambda rng: band(25, rng.randrange(4, 8)),
}


@pytest.mark.parametrize("kind", KINDS)
def test_it_keeps_what_the_plain_loop_keeps(kind):
    for seed in range(5):
        edges = KINDS[kind](random.Random(seed))
        n = order(edges) + seed % 2
        assert list(greedy(n, flat(edges))) == as_the_plain_loop_keeps(n, edges), seed


def test_the_loop_of_the_benchmark_is_the_plain_loop():
    edges = correlated_pairs(20)
    assert plain_loop(20, edges) == as_the_plain_loop_keeps(20, edges)


@pytest.mark.parametrize(("n", "edges"), [(0, []), (3, []), (1, [(0, 0)]), (2, [(0, 1)] * 12)])
def test_the_smallest_graphs_are_kept_whole(n, edges):
    assert list(greedy(n, flat(edges))) == [1] * len(edges)


def test_progress_never_falls_and_ends_at_the_number_of_edges():
    edges, told = in_blocks(random.Random(0)), []
    greedy(order(edges), flat(edges), told.append)
    assert told == sorted(told)
    assert told[0] < told[-1] == len(edges)


def forbidden_and_impossible(edges):
    n = order(edges)
    rigidity = Rigidity(Multigraph(n, len(edges), flat(edges)))
    graph = rustworkx.PyGraph()
    graph.extend_from_edge_list(edges)
    impossible = set()
    for u, v in combinations(range(n), 2):
        if not graph.has_edge(u, v):
            graph.add_edge(u, v, None)
            if not rustworkx.is_planar(graph):
                impossible.add((u, v))
            graph.remove_edge(u, v)
    return {pair for pair in combinations(range(n), 2) if rigidity.forbids(*pair)}, impossible


def test_rigidity_forbids_only_what_is_impossible():
    found = 0
    for seed in range(80):
        forbidden, impossible = forbidden_and_impossible(nested(random.Random(seed)))
        assert forbidden <= impossible, seed
        found += len(forbidden)
    assert found > 500


def test_rigidity_sees_through_chains_and_hanging_trees():
    cube = [(v, v | bit) for v in range(8) for bit in (1, 2, 4) if not v & bit]
    edges = [e for w, (u, v) in enumerate(cube, 8) for e in ((u, w), (w, v))]
    forbidden, impossible = forbidden_and_impossible([*edges, (0, 20), (20, 21), (9, 22)])
    assert (7, 21) in forbidden
    assert forbidden == impossible


def test_rigidity_refuses_a_graph_that_is_not_planar():
    with pytest.raises(ValueError, match="planar"):
        Rigidity(Multigraph(5, 10, flat(families.complete(5))))


def test_strays_after_a_mesh_are_dropped_in_a_few_runs():
    edges, runs = families.delaunay(100) + pairs(random.Random(0), 100, 300), []
    assert list(greedy(100, flat(edges), runs.append)).count(0) > 250
    assert len(runs) < 20


def shrunk(n, edges, terminals):
    small = shrink(
        Multigraph(n, len(edges), flat(edges)), vec[i32]([int(v in terminals) for v in range(n)])
    )
    return [(small.ends[2 * e], small.ends[2 * e + 1]) for e in range(small.m)]


def thinned_mesh(rng):
    share = rng.uniform(0.5, 1)
    return [edge for edge in families.delaunay(30, rng.randrange(1000)) if rng.random() < share]


@pytest.mark.parametrize("kind", [nested, thinned_mesh])
def test_a_stand_in_takes_the_same_edges_between_terminals(kind):
    saved = refused = 0
    for seed in range(120):
        rng = random.Random(seed)
        edges = kind(rng)
        n = order(edges)
        terminals = rng.sample(range(n), rng.randint(2, min(n, 6)))
        small = shrunk(n, edges, terminals)
        new = list(combinations(terminals, 2))
        rng.shuffle(new)
        fates = as_the_plain_loop_keeps(n, edges + new)[-len(new) :]
        assert as_the_plain_loop_keeps(n, small + new)[-len(new) :] == fates, seed
        saved += len(edges) - len(small)
        refused += fates.count(0)
    assert saved > 1000
    assert refused > 100


def test_a_stand_in_keeps_an_edge_whose_search_gives_up():
    k = 3 * FIRST_LIMIT
    rings = [(v, v - v % k + (v + 1) % k) for v in range(2 * k)]
    prism = rings + [(v, v + k) for v in range(k)]
    for v in range(2, k - 1, 5):
        small = shrunk(2 * k, prism, (0, k + v))
        assert as_the_plain_loop_keeps(2 * k, [*small, (0, k + v)])[-1] == 0, v


@pytest.mark.parametrize("family", [*ORDERED.values(), lambda n: band(n, 12)])
def test_the_stand_in_for_an_ordered_graph_is_small(family):
    edges = family(225)
    kept = list(compress(edges[:-8], plain_loop(225, edges)))
    assert len(kept) > 300
    assert len(shrunk(225, kept, set(flat(edges[-8:])))) < 60


def test_a_graph_that_is_not_planar_has_no_stand_in():
    with pytest.raises(ValueError, match="planar"):
        shrunk(5, families.complete(5), ())
