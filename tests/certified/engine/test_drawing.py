"""``Planar.drawing``. Each call has passed the oracle; these tests add what it does not judge."""

import copy
import pickle
import subprocess
import sys
from itertools import combinations, product

import numpy as np
import pytest
from hypothesis import given, settings

from certified import Drawing, InputError, InternalError, RefusalError, certify, judge
from certified.engine import drawing as module
from support.families import delaunay
from support.small_graphs import PLANAR_COUNTS, all_graphs
from support.strategies import multigraphs

K4 = list(combinations("abcd", 2))


def twice_area(walk, positions):
    points = [positions[v] for v in walk]
    sides = zip(points, points[1:] + points[:1], strict=True)
    return sum(x * v - y * u for (x, y), (u, v) in sides)


def checked(result, outer_face=None):
    """The drawing, having seen that it fits its grid and has the outer faces that it claims."""
    drawing, n = result.drawing(outer_face), len(result.vertices)
    assert tuple(drawing.positions) == result.vertices
    assert drawing.width <= 2 * n
    assert drawing.height <= n
    for axis, size in enumerate([drawing.width, drawing.height]):
        values = [point[axis] for point in drawing.positions.values()] or [0]
        assert (min(values), max(values)) == (0, size)
    for f, walk in enumerate(result.faces()):
        area = twice_area(walk, drawing.positions)
        assert area <= 0 if f in drawing.outer_faces else area > 0 or len(walk) <= 2
    assert outer_face is None or outer_face in drawing.outer_faces
    return drawing


@pytest.mark.parametrize("n", range(8))
def test_every_small_planar_graph(n):
    results = [result for edges in all_graphs(n) if (result := certify(edges, range(n)))]
    assert len(results) == PLANAR_COUNTS[n]
    for result in results:
        lengths = [len(walk) for walk in result.faces()]
        outer_lengths = [lengths[f] for f in checked(result).outer_faces]
        assert max(outer_lengths, default=0) == max(lengths, default=0)
        if n <= 6:
            for f in range(result.face_count):
                checked(result, f)


@settings(max_examples=25)
@given(multigraphs().filter(lambda case: case[1]))
def test_each_loop_and_parallel_edge_makes_one_face_that_cannot_be_outside(case):
    edges, _ = case
    result = certify(edges, ["alone"])
    checked(result)
    refused = []
    for f, walk in enumerate(result.faces()):
        try:
            checked(result, f)
        except InputError:
            refused.append(walk)
    assert len(refused) == len(edges) - len({frozenset(e) for e in edges if e[0] != e[1]})
    assert all(len(walk) <= 2 for walk in refused)


def has_parallel_edges_apart(result):
    for v, around in result.rotation.items():
        others = [w for w in around if w != v]
        if sum(others[i - 1] != w for i, w in enumerate(others)) > len(set(others)):
            return True
    return False


@pytest.mark.parametrize(
    ("text", "any_apart"),
    [
        ("ab ba ab aa", False),
        ("ab ba bc ca aa", False),
        ("ab ab bc cb bb", False),
        ("ab ba ac bd", False),
        ("ab ba ac cb ad db", True),
        ("ca ba ab ad aa", True),
    ],
)
def test_every_embedding_of_a_multigraph_wherever_its_rotations_start(text, any_apart):
    edges, refused = [tuple(edge) for edge in text.split()], 0
    for embedding, turn in product(certify(edges).embeddings(), range(3)):
        darts = {v: row[turn:] + row[:turn] for v, row in embedding.darts.items()}
        result = judge(edges, darts=darts)
        if has_parallel_edges_apart(result):
            refused += 1
            with pytest.raises(RefusalError, match=r"join [ab] and [ab] have other edges on both"):
                result.drawing()
            continue
        assert result.drawing().outer_faces == result.regions()[0]
        for f, walk in enumerate(result.faces()):
            if len(set(walk)) > 2:
                drawing = result.drawing(f)
                assert drawing.outer_faces == (f,)
                assert twice_area(walk, drawing.positions) <= 0
            elif len(result.vertices) > 2 and "aa" not in text and "bb" not in text:
                with pytest.raises(InputError, match="between parallel edges"):
                    result.drawing(f)
    assert (refused > 0) == any_apart


LARGE = {
    "mesh": delaunay,
    "path": lambda n: [(v, v + 1) for v in range(n)],
    "star": lambda n: [(-1, v) for v in range(n)],
    "wheel": lambda n: [(v, w) for v in range(n) for w in (-1, (v + 1) % n)],
    "two hubs": lambda n: [(hub, v) for v in range(n) for hub in (-1, -2)],
    "triangles": lambda n: [(v, v - v % 3 + (v + 1) % 3) for v in range(n)],
}


@pytest.mark.parametrize("family", LARGE)
def test_graphs_larger_than_the_recursion_limit(family):
    checked(certify(LARGE[family](1200)))


def test_a_chosen_face_changes_only_its_own_component():
    result = certify([*K4, (0, 1), (1, 2), (2, 0), ("z", "z")])
    assert checked(result).outer_faces == (0, 4, 6)
    assert checked(result, 2).outer_faces == (2, 4, 6)
    assert checked(result, np.int64(5)).outer_faces == (0, 5, 6)


@pytest.mark.parametrize("bad", [-1, 4, 2**70, True, 1.0, "0", ("a", "b", "c")])
def test_a_bad_index_is_refused(bad):
    with pytest.raises(InputError, match="number of a face, from 0 to 3, not "):
        certify(K4).drawing(bad)


@pytest.mark.parametrize(
    ("edges", "face", "message"),
    [
        ([], 0, "the graph has no edges"),
        ([("a", "a")], 1, "face 1 lies inside a loop at a, so straight lines cannot"),
        ([("a", "b"), ("a", "b")], 1, "face 1 lies between parallel edges that join b and a"),
    ],
)
def test_a_face_that_cannot_be_outside_is_refused(edges, face, message):
    with pytest.raises(InputError, match=message):
        certify(edges).drawing(face)


def test_a_mirrored_drawing_is_not_returned(monkeypatch):
    lay_out = module.lay_out

    def mirrored(straight, outside):
        points = lay_out(straight, outside)
        for v in range(4):
            points.x[v] = 4 - points.x[v]
        return points

    monkeypatch.setattr(module, "lay_out", mirrored)
    with pytest.raises(InternalError, match=r"rotation-order: .* of a "):
        certify(K4).drawing()


def test_a_drawing_is_an_immutable_value():
    result = certify(K4)
    drawing = result.drawing()
    assert repr(drawing) == "<Drawing: 4 vertices, 4 by 2>"
    for twin in (pickle.loads(pickle.dumps(drawing)), copy.deepcopy(drawing), result.drawing(0)):
        assert (twin, hash(twin), twin.positions) == (drawing, hash(drawing), drawing.positions)
    assert drawing != result.drawing(1)
    with pytest.raises(AttributeError, match="immutable"):
        drawing.width = 1
    with pytest.raises(AttributeError, match="immutable"):
        del drawing.positions
    with pytest.raises(TypeError):
        drawing.positions["a"] = (0, 0)
    with pytest.raises(TypeError, match=r"made by Planar\.drawing"):
        Drawing()


def test_drawing_code_is_loaded_on_use_only():
    program = (
        "import sys, certified\n"
        "result = certified.certify([(0, 1)])\n"
        "for step in (result.faces, result.dual, result.drawing):\n"
        "    step()\n"
        "    print(any('drawing' in name or 'pictures' in name for name in sys.modules))\n"
    )
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, check=True)
    assert run.stdout.split() == [b"False", b"False", b"True"]
