"""``Embeddings`` against brute force, known counts and its own promises."""

import pickle
import subprocess
from collections import Counter
from itertools import combinations, permutations, product
from math import factorial, prod
from random import Random

import networkx as nx
import pytest

from certified import Embeddings, InputError, InternalError, certify, is_planar, verify
from certified.engine import decomposition
from reference.embeddings import numbering
from tests.support.tools import executable

K4 = list(combinations(range(4), 2))


def space_of(edges, n=0):
    return certify(edges, vertices=range(n)).embeddings()


def star(leaves):
    return [(0, leaf) for leaf in range(1, leaves + 1)]


def multigraphs(count, most_vertices, most_edges):
    """Planar ones, in which some edges are loops or repeated."""
    random = Random(most_edges)
    while count:
        n = random.randint(1, most_vertices)
        pairs = list(combinations(range(n), 2))
        edges = random.sample(pairs, random.randint(0, min(len(pairs), most_edges)))
        extra = min(random.randint(0, 4), most_edges - len(edges))
        edges += [(random.randrange(n), random.randrange(n)) for _ in range(extra)]
        random.shuffle(edges)
        if is_planar(edges):
            count -= 1
            yield n, [edge[:: random.choice((1, -1))] for edge in edges]


def successors(rows):
    return frozenset((row[i - 1], dart) for row in rows for i, dart in enumerate(row))


def rotation_of(planar):
    return successors(planar._evidence.rows().lists())


def face_count(rotation):
    after, faces = dict(rotation), 0
    while after:
        faces += 1
        dart = next(iter(after))
        while dart in after:
            dart = after.pop(dart) ^ 1
    return faces


def test_count_and_listing_against_every_rotation_system():
    kinds = Counter()
    special = [(1, [(0, 0)] * 3), (2, [(0, 1)] * 4), (4, [*K4, (1, 0), (2, 2)])]
    for n, edges in [*special, *multigraphs(300, 6, 8)]:
        rows = [[d for d in range(2 * len(edges)) if edges[d // 2][d % 2] == v] for v in range(n)]
        rows = [row for row in rows if row]
        if prod(factorial(len(row) - 1) for row in rows) > 1500:
            continue
        faces = len(edges) - len(rows) + 2 * nx.number_connected_components(nx.Graph(edges))
        orders = [[(row[0], *rest) for rest in permutations(row[1:])] for row in rows]
        plane = [r for r in map(successors, product(*orders)) if face_count(r) == faces]
        space = space_of(edges, n)
        assert space.count == len(plane), edges
        assert Counter(map(rotation_of, space)) == Counter(plane), edges
        kinds.update(node.kind for node in space.nodes)
    assert min(kinds[kind] for kind in "QSPR") >= 5


def falls_apart(graph, deleted):
    rest = graph.subgraph(set(graph) - set(deleted))
    return nx.number_connected_components(rest) > 1


def test_connectivity_and_nodes_against_the_definitions():
    seen = Counter()
    for n, edges in multigraphs(300, 8, 16):
        graph = nx.empty_graph(n)
        graph.add_edges_from((u, v) for u, v in edges if u != v)
        cuts = [cut for k in range(3) for cut in combinations(graph, k)]
        pairs = [
            pair
            for block in nx.biconnected_components(graph)
            for pair in combinations(sorted(block), 2)
            if falls_apart(graph.subgraph(block), pair)
        ]
        space = space_of(edges, n)
        assert space.is_3_connected == (n >= 4 and not any(falls_apart(graph, c) for c in cuts))
        assert sorted(space.separation_pairs()) == sorted(pairs), edges
        seen[space.is_3_connected, bool(pairs)] += 1

        nodes = space.nodes
        assert sorted(e for node in nodes for e in node.edges) == list(range(len(edges)))
        for i, node in enumerate(nodes):
            assert all(i in nodes[j].neighbours for j in node.neighbours)
            skeleton = [set(edges[e]) for e in node.edges]
            skeleton += [set(node.vertices) & set(nodes[j].vertices) for j in node.neighbours]
            assert set().union(*skeleton) == set(node.vertices)
            if node.kind == "S":
                assert set(map(frozenset, skeleton)) == {
                    frozenset((node.vertices[k - 1], v)) for k, v in enumerate(node.vertices)
                }
    assert len(seen) == 3
    assert min(seen.values()) >= 10


@pytest.mark.parametrize(("n", "known"), [(4, 1), (5, 2), (6, 7), (7, 34), (8, 257), (9, 2606)])
def test_the_number_of_polyhedra(n, known):
    geng = [executable("geng", "nauty-geng"), "-qCd3", str(n), f"0:{3 * n - 6}"]
    graphs = subprocess.run(geng, capture_output=True, check=True).stdout
    planarg = [executable("planarg", "nauty-planarg"), "-q"]
    planar = subprocess.run(planarg, input=graphs, capture_output=True, check=True).stdout
    random, found = Random(n), 0
    for line in planar.split():
        edges = list(nx.from_graph6_bytes(line).edges)
        edges += random.sample(edges, random.randrange(2))
        random.shuffle(edges)
        found += space_of(edges).is_3_connected
    assert found == known


def test_indices_are_as_in_a_list():
    space = space_of([*K4, (0, 1), (0, 4)])
    listed = list(space)
    assert [space[i] for i in range(-space.count, space.count)] == listed * 2
    for i in (space.count, -space.count - 1, 10**5000, -(10**5000)):
        with pytest.raises(IndexError, match="the count is 16"):
            space[i]
    for i in (1.0, "1", slice(2)):
        with pytest.raises(TypeError):
            space[i]


@pytest.mark.parametrize("n", [0, 3])
def test_a_graph_without_edges_has_one_embedding(n):
    space = space_of([], n)
    assert (space.count, space.nodes, space.is_3_connected) == (1, (), False)
    assert list(space) == [space[0]] == [space[-1]] == [space.sample(0)]
    with pytest.raises(IndexError):
        space[1]


def test_digits_give_back_their_index():
    random = Random(0)
    for length in range(40):
        radices = [random.randint(2, 9) for _ in range(length)]
        index = random.randrange(prod(radices))
        digits = numbering.digits_of(index, radices)
        assert all(0 <= digit < radix for digit, radix in zip(digits, radices, strict=False))
        assert sum(digit * prod(radices[:i]) for i, digit in enumerate(digits)) == index


def test_counts_past_the_limit_on_digits():
    space = space_of(star(2000))
    assert space.count == factorial(1999)
    assert repr(space).endswith("count about 10^5732>")
    assert space[space.count // 3] == space[space.count // 3 - space.count] != space[0]
    with pytest.raises(IndexError, match="about 10"):
        space[space.count]


def test_a_chain_of_rigid_nodes():
    edges = {(2 * i + u, 2 * i + v) for i in range(200) for u, v in K4}
    assert space_of(sorted(edges)).count == 2**200 * 2**199  # A P node lies between each two.


def test_sampling_is_uniform():
    space = space_of([*K4, (0, 1), (0, 4)])
    tally = Counter(rotation_of(space.sample(seed)) for seed in range(-400, 400))
    assert len(tally) == 16
    assert sum((seen - 50) ** 2 / 50 for seen in tally.values()) < 37.7  # chi-squared, p = 0.001


def test_a_seed_always_gives_the_same():
    space = space_of(star(8))
    assert [space.sample(seed).rotation[0] for seed in (1, -1)] == [
        (7, 2, 1, 4, 3, 8, 6, 5),
        (7, 3, 8, 6, 5, 2, 4, 1),
    ]
    with pytest.raises(InputError, match="must be an integer"):
        space.sample(None)


def test_it_is_an_immutable_value():
    planar = certify([*K4, (0, 1), ("x", "x")])
    space = planar.embeddings()
    copy = pickle.loads(pickle.dumps(space))
    assert (copy, hash(copy), list(copy)) == (space, hash(space), list(space))
    assert pickle.loads(pickle.dumps(space.nodes)) == space.nodes
    assert space != space_of(K4)
    assert planar in space
    assert certify(K4) not in space
    verify(space.to_json())
    with pytest.raises(AttributeError):
        space.count = 1
    with pytest.raises(TypeError):
        Embeddings()


def test_a_wrong_forest_never_leaves(monkeypatch):
    def mislabelled(*arguments, decompose=decomposition.decompose):
        forest = decompose(*arguments)
        forest.kind[0] = 1
        return forest

    monkeypatch.setattr(decomposition, "decompose", mislabelled)
    with pytest.raises(InternalError):
        space_of(K4)


def test_a_wrong_embedding_never_leaves(monkeypatch):
    def twisted(*arguments, assemble=decomposition.assembly.assemble):
        made = assemble(*arguments)
        made.darts[0], made.darts[1] = made.darts[1], made.darts[0]
        return made

    monkeypatch.setattr(decomposition.assembly, "assemble", twisted)
    with pytest.raises(InternalError, match="euler-formula"):
        space_of(K4)[0]
