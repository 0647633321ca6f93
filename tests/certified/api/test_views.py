"""Darts, mirror images, duals and the comparison of embeddings, on seeded multigraphs."""

import pickle
import random

import networkx as nx
import pytest

from certified import InternalError, certify, certify_outerplanar, judge, read_graphs, verify
from certified.engine.verdicts import embedding_evidence
from certified.results.answers import Planar
from certified.results.views import restore, wrap

K4 = [(u, v) for u in range(4) for v in range(u)]
# Two triangles side by side in a third, and an edge in the first of them.
NESTED = [(i + j, i + (j + 1) % 3) for i in (0, 3, 6) for j in range(3)] + [(9, 10)]
POINTS = [(0, 0), (99, 0), (0, 99), (1, 1), (20, 1), (1, 20), (30, 1), (40, 1), (30, 9)]
POINTS += [(2, 2), (3, 3)]


def multigraphs(count=200):
    rng = random.Random(22)
    for _ in range(count):
        names = rng.sample("abcdefgh", rng.randint(1, 8))
        size = rng.randint(0, 4 * len(names))
        yield [(rng.choice(names), rng.choice(names)) for _ in range(size)], names


@pytest.fixture(scope="module")
def planar():
    return [result for graph in [([], []), *multigraphs()] if (result := certify(*graph))]


def cyclic(row):
    return min((tuple(row[i:] + row[:i]) for i in range(len(row))), default=())


def tail(result, dart):
    return result.input_edges[dart // 2][dart % 2]


def test_darts_and_indices_name_what_the_other_views_show():
    kinds = set()
    for edges, names in multigraphs():
        for result in certify(edges, names), certify_outerplanar(edges, names):
            kinds.add(type(result))
            assert result.input_edges == tuple(edges)
            if not result:
                assert tuple(edges[i] for i in result.edge_indices) == result.edges
                assert list(result.edge_indices) == sorted(set(result.edge_indices))
                continue
            assert sorted(sum(result.darts.values(), ())) == list(range(2 * len(edges)))
            for v, darts in result.darts.items():
                assert all(tail(result, d) == v for d in darts)
                assert tuple(tail(result, d ^ 1) for d in darts) == result.rotation[v]
    assert len(kinds) == 4


def test_face_darts_are_the_faces(planar):
    for a in planar:
        assert tuple(tuple(tail(a, d) for d in face) for face in a.face_darts()) == a.faces()


def test_the_mirror_image(planar):
    for a in planar:
        image = a.mirror()
        verify(image.to_json())
        assert image.darts == {v: darts[::-1] for v, darts in a.darts.items()}
        assert image.mirror() == a
        assert image.same_embedding(a) == all(len(darts) < 3 for darts in a.darts.values())


@pytest.mark.parametrize("seed", range(10))
def test_the_mirror_image_of_positions_is_that_of_the_reflected_points(seed):
    rng = random.Random(seed)
    edges = [edge[:: rng.choice([1, -1])] for edge in rng.sample(NESTED, len(NESTED))]
    a = judge(edges, positions=dict(enumerate(POINTS)))
    reflected = judge(edges, positions={v: (-x, y) for v, (x, y) in enumerate(POINTS)})
    image = a.mirror()
    assert image.same_embedding(reflected)
    assert image.regions() == reflected.regions()
    assert image.drawing().outer_faces == reflected.drawing().outer_faces
    assert image.mirror() == a
    assert image.oracles == ("Euler's formula",)


def test_the_mirror_image_keeps_labels(tmp_path):
    (path := tmp_path / "g.tgf").write_text("1 Oslo\n2 Bergen\n#\n1 2\n")
    image = certify(next(read_graphs(path))).mirror()
    assert "Bergen" in image.to_svg()
    assert "Bergen" in pickle.loads(pickle.dumps(image)).to_svg()


def test_the_dual_of_the_dual_has_the_same_darts(planar):
    for a in planar:
        dual = a.embedded_dual()
        verify(dual.to_json())
        isolated = [v for v in a.vertices if not a.darts[v]]
        assert dual.input_edges == a.dual()
        assert dual.darts == dict(enumerate(a.face_darts() + ((),) * len(isolated)))
        back = dual.embedded_dual()
        names = [*dict.fromkeys(sum(a.input_edges, ())), *isolated]
        assert tuple((names[u], names[v]) for u, v in back.input_edges) == a.input_edges
        assert {names[v]: cyclic(darts) for v, darts in back.darts.items()} == {
            v: cyclic(darts) for v, darts in a.darts.items()
        }
        assert back.embedded_dual() == dual


@pytest.mark.parametrize("view", [Planar.mirror, Planar.embedded_dual])
def test_what_is_derived_is_checked(view):
    a = certify(K4)
    darts = a._evidence.items[:]
    darts[0], darts[1] = darts[1], darts[0]
    with pytest.raises(InternalError):
        view(wrap(Planar, a._graph, embedding_evidence(a._evidence.first, darts)))


def test_rotations_may_start_anywhere(planar):
    for a in planar:
        names, kind, ends, marked, first, _ = a._proof()
        turned = [d for darts in a.darts.values() for d in darts[1:] + darts[:1]]
        b = restore(Planar, names, kind, ends, marked, first, turned)
        assert b.same_embedding(a)
        assert (b == a) == all(len(darts) < 2 for darts in a.darts.values())


def test_what_counts_as_the_same_embedding():
    a = certify(K4)
    assert judge(K4, faces=a.faces()).same_embedding(a)
    assert judge([(v, u) for u, v in K4[::-1]], rotation=a.rotation).same_embedding(a)
    assert not a.same_embedding(certify(K4, vertices=[9]))
    assert not a.same_embedding(certify(nx.complete_graph(5)))
    bond = certify([(0, 1)] * 3)
    assert bond.mirror().rotation == bond.rotation
    assert not bond.mirror().same_embedding(bond)
    with pytest.raises(TypeError, match="takes a result"):
        a.same_embedding(a.rotation)


@pytest.mark.parametrize("kind", [nx.MultiGraph, nx.MultiDiGraph, nx.Graph, nx.DiGraph])
def test_networkx_graphs_are_read_in_the_order_of_their_edges(kind):
    for edges, names in multigraphs(60):
        graph = kind()
        graph.add_nodes_from(names)
        graph.add_edges_from(edges)
        assert certify(graph).input_edges == tuple(graph.edges())


def test_the_stored_form_of_nesting():
    """Pickles hold the arguments of `restore`, with outer and enclosing darts in turn."""
    a = judge(NESTED[:6], positions=dict(enumerate(POINTS[:6])))
    assert a.__reduce__()[1][2:5:2] == ("", (1, -1, 7, 0))
    assert pickle.loads(pickle.dumps(a)).regions() == ((1,), (0, 3), (2,))
