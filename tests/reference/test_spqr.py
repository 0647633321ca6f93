"""The SPQR forest against splitting by brute force, and each step against its definition."""

import random
from collections import Counter
from itertools import combinations, pairwise, permutations

import networkx as nx
import pytest
from librt.vecs import vec
from mypy_extensions import i32

from proofs_checks.decomposition import check_decomposition
from reference.embedding import Embedding
from reference.graph import Multigraph
from reference.planarity import run_phases
from reference.spqr.bipolar import bipolar_orientation
from reference.spqr.forest import decompose
from reference.spqr.orders import two_orders
from reference.spqr.runs import RunSearch
from support import families


def embedded(edges):
    ends = [v for edge in edges for v in edge]
    graph = Multigraph(max(ends, default=0) + 2, len(edges), vec[i32](ends))
    return graph, run_phases(graph)


def skeletons(edges):
    """Each node's kind and edges (u, v, index), where a virtual edge has the index -1."""
    graph, embedding = embedded(edges)
    forest, m = decompose(graph, embedding), len(edges)
    nodes = forest.kind, forest.node_first, forest.origin
    check_decomposition(
        graph.n, graph.ends, *nodes, forest.skeleton_ends, forest.first, forest.darts
    )
    node_of = [i for i, (a, b) in enumerate(pairwise(forest.node_first)) for _ in range(a, b)]
    ends = list(forest.skeleton_ends)
    pairs = list(zip(ends[::2], ends[1::2], strict=True))
    named = [(forest.origin[x], forest.origin[y]) for x, y in pairs]
    found = [[] for _ in forest.kind]
    for e, (x, _) in enumerate(pairs):
        found[node_of[x]].append((*sorted(named[e]), e if e < m else -1))
    return sorted(("QSPR"[k], sorted(es)) for k, es in zip(forest.kind, found, strict=True))


def kinds(edges):
    return Counter(kind for kind, _ in skeletons(edges))


def classes(edges, cut):
    """The edges, grouped by whether a path that avoids ``cut`` joins them."""
    sets = nx.utils.UnionFind(edges)
    for edge in edges:
        sets.union(edge, *(v for v in edge[:2] if v not in cut))
    groups = {}
    for edge in edges:
        groups.setdefault(sets[edge], []).append(edge)
    return list(groups.values())


def vertices(edges):
    return sorted({v for edge in edges for v in edge[:2]})


def halves(edges, label):
    """Two smaller graphs, split at no vertex, at one, or else at two; None if there are none."""
    for size in range(3):
        for cut in combinations(vertices(edges), size):
            groups = sorted(classes(edges, cut), key=len)
            part = groups[-1] if size < 2 or len(groups[-1]) > 1 else edges[:2]
            rest = [edge for edge in edges if edge not in part]
            if size < 2 and rest:
                return part, rest
            if len(rest) > 1:
                return [*part, (*cut, label)], [*rest, (*cut, label)]
    return None


def kind_of(edges):
    n, m = len(vertices(edges)), len(edges)
    return "Q" if m < 3 else "P" if n == 2 else "S" if n == m else "R"


def by_brute_force(edges):
    """Hopcroft and Tarjan's definition: split all the way, then merge cycles and merge bundles."""
    m = label = len(edges)
    waiting, done = [[(*sorted(edge), e) for e, edge in enumerate(edges)]], []
    while waiting:
        piece = waiting.pop()
        if found := halves(piece, label):
            waiting += found
            label += 1
        else:
            done.append(set(piece))
    for twin in range(m, label):
        pair = [piece for piece in done if any(e == twin for *_, e in piece)]
        if pair and kind_of(pair[0]) == kind_of(pair[1]) != "R":
            done = [piece for piece in done if piece not in pair] + [pair[0] ^ pair[1]]
    return sorted((kind_of(p), sorted((u, v, e if e < m else -1) for u, v, e in p)) for p in done)


def scrambled(rng, edges):
    names = list(range(max(map(max, edges)) + 1))
    rng.shuffle(names)
    return [tuple(names[v] for v in rng.sample(e, 2)) for e in rng.sample(edges, len(edges))]


def grown(rng, steps):
    """A planar multigraph, in which one edge after another is replaced by a small graph."""
    edges = [(0, 1)]
    for _ in range(steps):
        x = max(map(max, edges)) + 1
        y, (u, v) = x + 1, edges.pop(rng.randrange(len(edges)))
        edges += rng.choices(
            [
                [(u, v), (u, v)],
                [(u, x), (x, v)],
                [(u, x), (u, y), (x, y), (x, v), (y, v)],
                [(u, v), (u, u)],
                [(u, v), (u, x)],
                [(u, v), (x, y)],
            ],
            weights=[5, 5, 4, 1, 1, 1],
        )[0]
    return scrambled(rng, edges)


def test_every_planar_graph_on_six_vertices_with_and_without_copies():
    rng = random.Random(0)
    for graph in nx.graph_atlas_g()[:209]:
        if graph.edges and nx.is_planar(graph):
            edges = list(graph.edges)
            for extra in [], [*rng.choices(edges, k=3), (0, 0)]:
                mixed = scrambled(rng, edges + extra)
                assert skeletons(mixed) == by_brute_force(mixed), mixed


def test_nested_parts():
    rng = random.Random(1)
    for _ in range(150):
        edges = grown(rng, rng.randrange(12))
        assert skeletons(edges) == by_brute_force(edges), edges


def test_meshes_with_edges_missing():
    rng = random.Random(2)
    for size in [*range(10, 15)] * 6:
        edges = scrambled(rng, list(families.delaunay(size)))[rng.randrange(12) :]
        assert skeletons(edges) == by_brute_force(edges), edges


def test_the_3_connected_planar_graphs_are_those_of_one_rigid_node():
    graphs = [g for g in nx.graph_atlas_g()[1:] if min(d for _, d in g.degree) >= 3]
    rigid = [g for g in graphs if nx.is_planar(g) and kinds(list(g.edges)) == {"R": 1}]
    assert Counter(map(len, rigid)) == {4: 1, 5: 2, 6: 7, 7: 34}


@pytest.mark.parametrize(
    ("pairs", "expected"),
    [
        ("", {}),
        ("00 00 01 12 21", {"Q": 4}),
        ("21 12 04 13 42 43 03", {"S": 2, "P": 2}),
        ("45 15 05 21 43 42 23 04 13 01", {"R": 2}),
    ],
)
def test_known_forests(pairs, expected):
    assert kinds([(int(u), int(v)) for u, v in pairs.split()]) == expected


N = 3000


@pytest.mark.parametrize(
    ("edges", "expected"),
    [
        (families.wheel(N), {"R": 1}),
        (families.grid(2, N), {"S": N - 1, "P": N - 2}),
        (families.complete_bipartite(2, N), {"S": N, "P": 1}),
        (families.complete_bipartite(1, N), {"Q": N}),
        ([e for v in range(1, 2 * N, 2) for e in ((0, v), (v, v + 1), (v + 1, 0))], {"S": N}),
    ],
    ids=["wheel", "ladder", "K2,n", "star", "windmill"],
)
def test_deep_trees_high_degrees_and_many_blocks(edges, expected):
    assert kinds(list(edges)) == expected


def test_each_block_has_no_cycle_and_only_the_poles_of_its_root_edge():
    rng = random.Random(3)
    for _ in range(100):
        graph, embedding = embedded(grown(rng, 25))
        bipolar = bipolar_orientation(graph, embedding)
        for b, root in enumerate(bipolar.root):
            darts = [d for d, block in zip(bipolar.up, bipolar.block, strict=True) if block == b]
            directed = nx.DiGraph((graph.ends[d], graph.ends[d ^ 1]) for d in darts)
            assert nx.is_directed_acyclic_graph(directed)
            assert [v for v, d in directed.in_degree if d == 0] == [graph.ends[root]]
            assert [v for v, d in directed.out_degree if d == 0] == [graph.ends[root ^ 1]]


def test_the_tree_holds_the_runs_that_overlap_no_other():
    for rank in permutations(range(6)):
        spans = combinations(range(7), 2)
        every = [(a, b) for a, b in spans if max(rank[a:b]) - min(rank[a:b]) == b - a - 1]
        crossed = {
            run for x, y in permutations(every, 2) if x[0] < y[0] < x[1] < y[1] for run in (x, y)
        }
        search = RunSearch(6, vec[i32](rank))
        search.scan(0, 6)
        runs = search.runs
        found = [(runs.begin[i], runs.end[i]) for i in range(runs.count)]
        assert sorted(found) == sorted(set(every) - crossed)


def test_the_example_of_the_source():
    ends = ["stxyz".index(v) for v in "sx xt xy sz zy zy yt st" if v != " "]
    graph = Multigraph(5, 8, vec[i32](ends))
    darts = [14, 0, 6, 15, 13, 3, 1, 2, 4, 12, 11, 9, 5, 7, 8, 10]
    embedding = Embedding(vec[i32]([0, 3, 6, 9, 13, 16]), vec[i32](darts))
    orders = two_orders(graph, embedding, bipolar_orientation(graph, embedding))
    assert list(orders.dart) == [0, 2, 4, 6, 8, 10, 12]
    assert list(orders.rank) == [3, 6, 4, 0, 2, 1, 5]
    assert ["QSPR"[kind] for kind in decompose(graph, embedding).kind] == ["R", "S", "P"]
