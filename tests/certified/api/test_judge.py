"""``judge`` accepts exactly the evidence that is a proof, keeps it, and says what is wrong."""

import random
from collections import Counter
from itertools import combinations

import networkx as nx
import numpy as np
import pytest

from certified import CertificateError, certify, judge, verify
from certified.engine import verdicts

K4 = list(combinations("abcd", 2))
K5 = list(combinations("abcde", 2))
TRIANGLE = [("a", "b"), ("b", "c"), ("c", "a")]
BOWTIE = [*TRIANGLE, ("c", "d"), ("d", "e"), ("e", "c")]
TORUS = [[i, (i + a) % 7, (i + 3) % 7] for i in range(7) for a in (1, 2)]
PROJECTIVE = ["abc", "acd", "ade", "aef", "afb", "bce", "cdf", "deb", "efc", "fbd"]


def walks(*words):
    return [list(word) for word in words]


def cyclic(faces, turn=False):
    def least(face):
        ways = (face, face[::-1]) if turn else (face,)
        return min(way[i:] + way[:i] for way in ways for i in range(len(way)))

    return Counter(least(tuple(face)) for face in faces)


def embeddings(count):
    """Small planar multigraphs with loops, cut vertices and several components."""
    rng = random.Random(1)
    for _ in range(count):
        n = rng.randint(1, 8)
        edges = [(rng.randrange(n), rng.randrange(n)) for _ in range(rng.randint(0, 13))]
        if ours := certify(edges, range(n)):
            # Loops may enclose other things, and parallel edges may lie apart.
            for _ in range(20):
                rotation = {v: rng.sample(row, len(row)) for v, row in ours.rotation.items()}
                try:
                    ours = judge(edges, range(n), rotation=rotation)
                except CertificateError:
                    continue
                assert ours.rotation == {v: tuple(row) for v, row in rotation.items()}
                break
            yield rng, edges, ours


def test_rotations_and_faces_come_back_as_given():
    for rng, edges, ours in embeddings(400):
        assert judge(edges, ours.vertices, rotation=ours.rotation).rotation == ours.rotation
        faces = [face[(i := rng.randrange(len(face))) :] + face[:i] for face in ours.faces()]
        rng.shuffle(faces)
        for given in (faces, [(*face, face[0]) for face in faces]):
            result = judge(edges, faces=given)
            assert cyclic(result.faces()) == cyclic(faces)
        verify(result.to_json())
        mixed = [face[:: rng.choice((1, -1))] for face in faces]
        assert cyclic(judge(edges, faces=mixed).faces(), turn=True) == cyclic(faces, turn=True)


def test_any_one_walk_may_be_left_out():
    for rng, edges, ours in embeddings(400):
        faces = rng.sample(ours.faces(), ours.face_count)
        if faces and any(set(face) & set(faces[0]) for face in faces[1:]):
            mixed = [face[:: rng.choice((1, -1))] for face in faces[1:]]
            for given in (mixed, [(*face, face[0]) for face in mixed]):
                assert judge(edges, faces=given).face_count == ours.face_count


def test_two_loops_named_once_each_are_not_taken_for_one():
    edges = [(1, 1), (1, 0), (1, 1), (0, 1)]
    assert judge(edges, rotation=[[1, 1], [1, 0, 1, 0]]).rotation[1] == (1, 1, 0, 1, 1, 0)


def test_loops_and_parallel_edges_may_be_left_out():
    for _, edges, _ in embeddings(60):
        simple = certify(sorted({(min(e), max(e)) for e in edges if e[0] != e[1]}))
        for evidence in ({"rotation": simple.rotation}, {"faces": simple.faces()}):
            result = judge(edges, **evidence)
            assert sum(map(len, result.rotation.values())) == 2 * len(edges)
            verify(result.to_json())
    once = judge([(0, 0), (0, 1)], rotation=[[0, 1], [0]])
    assert once.rotation[0] == (0, 0, 1)


@pytest.mark.parametrize(
    ("edges", "faces", "outer"),
    [
        (K4, ["abc", "abd", "acd"], "bdc"),
        (BOWTIE, ["abc", "cde"], "acedcb"),
        ([*TRIANGLE, ("c", "d")], ["abc"], "acdcb"),
        ([*TRIANGLE, ("a", "b")], ["abc", "ab"], "acb"),
        ([*TRIANGLE, ("a", "a")], ["abc", "a"], "aacb"),
    ],
)
def test_a_determined_outer_face_is_supplied(edges, faces, outer):
    found = cyclic(judge(edges, faces=walks(*faces)).faces(), turn=True)
    assert found == cyclic([*faces, outer], turn=True)


def test_what_other_libraries_hold_is_accepted_without_the_planarity_test(monkeypatch):
    grid, petersen = nx.grid_2d_graph(3, 3), nx.petersen_graph()
    embedding = nx.check_planarity(grid)[1]
    witness = nx.check_planarity(petersen, counterexample=True)[1]
    for name in ("prove", "decide", "conclude", "run_phases"):
        monkeypatch.setattr(verdicts, name, lambda *_: pytest.fail("the test ran"))

    rotation = judge(grid, rotation=embedding).rotation
    assert {v: list(row) for v, row in rotation.items()} == embedding.get_data()
    path = [(1, 2), (2, 3)]
    assert judge(path, [9], rotation=[[], [2], [3, 1], [2]]).rotation[2] == (3, 1)
    tetrahedron = np.array(list(combinations(range(4), 3)))
    assert judge(nx.complete_graph(4), faces=tetrahedron).face_count == 4
    result = judge(petersen, kuratowski=witness)
    assert set(map(frozenset, result.edges)) == set(map(frozenset, witness.edges))
    assert judge(petersen, kuratowski=result.edges).edges == result.edges
    verify(result.to_json())


@pytest.mark.parametrize(
    ("edges", "evidence", "message"),
    [
        (
            K4,
            {"rotation": {v: [w for w in "abcd" if w != v] for v in "abcd"}},
            "euler.*a .*genus 1",
        ),
        (list(combinations(range(7), 2)), {"faces": TORUS}, r"euler.*genus 1.*7 - 21 \+ 14"),
        (list(combinations("abcdef", 2)), {"faces": walks(*PROJECTIVE)}, "not-orientable"),
        (TRIANGLE, {"rotation": {"a": ["b", "c"]}}, "neighbour-missing: .* b lacks a"),
        (BOWTIE, {"rotation": {"a": ["e"]}}, "not-a-neighbour: .* a holds e"),
        (TRIANGLE, {"rotation": {"a": ["{z}"]}}, "unknown-vertex: .* a holds {z}"),
        (TRIANGLE, {"rotation": {"a": [["b"]]}}, "unknown-vertex"),
        ([(0, 1)], {"rotation": {"0": [1]}}, "unknown-vertex: .* type str, not int"),
        (TRIANGLE, {"rotation": {"a": {"b", "c"}}}, "evidence-type: .* a must be a sequence"),
        (TRIANGLE, {"rotation": [["b", "c"]]}, "evidence-type"),
        (TRIANGLE, {"rotation": nx.Graph(TRIANGLE)}, "evidence-type"),
        (TRIANGLE, {"faces": 3}, "evidence-type"),
        (TRIANGLE, {"faces": walks("abc", "abc", "abc")}, "side-count: .* a - b 3 times"),
        (BOWTIE, {"faces": walks("abc", "abd")}, "not-an-edge: face 1 .* b - d"),
        (BOWTIE, {"faces": walks("abc", "cba", "cde", "edc")}, "vertex-pinched: .* pinch c"),
        (K4, {"faces": walks("abc", "abd")}, "side-missing: .* c - d"),
        ([("a", v) for v in "bcde"], {"faces": []}, "side-missing: .* a - b"),
        (K5, {"kuratowski": K5[1:]}, "witness-planar: .* 9 edges, is planar"),
        (K5, {"kuratowski": []}, "witness-planar"),
        (K5, {"kuratowski": [*K5, ("b", "a")]}, "spare-edges: .*repeats.* [ab] - [ab]$"),
        ([*K5, ("a", "z")], {"kuratowski": [*K5, ("a", "z")]}, "spare-edges: .*without a - z$"),
        (K5[1:], {"kuratowski": K5}, "not-an-edge: .* a - b"),
        (K5, {"kuratowski": [("a", "z")]}, "unknown-vertex"),
        (K5, {"kuratowski": 5}, "evidence-type"),
    ],
)
def test_a_rejection_names_its_rule_and_the_callers_vertices(edges, evidence, message):
    with pytest.raises(CertificateError, match=f"^{message}"):
        judge(edges, **evidence)


@pytest.mark.parametrize("evidence", [{}, {"faces": [], "rotation": {}}])
def test_exactly_one_keyword_is_given(evidence):
    with pytest.raises(TypeError, match="exactly one"):
        judge(TRIANGLE, **evidence)


def test_points_are_found_by_name_or_by_index():
    star = [(3, 0), (3, 1), (3, 2)]
    points = [(0, 1), (1, -1), (-1, -1), (0, 0), (9, 9)]
    for positions in (points, np.array(points), dict(enumerate(points))):
        assert cyclic([judge(star, positions=positions).rotation[3]]) == cyclic([(0, 1, 2)])
    with pytest.raises(CertificateError, match="position-missing: 3 has no position"):
        judge(star, positions=points[:3])


@pytest.mark.parametrize("row", [list, tuple, iter])
def test_a_name_finds_the_vertex_that_it_equals_whether_small_large_or_no_integer(row):
    graph = list(combinations([True, 2.0, 10**30, -1], 2))
    faces = list(combinations([1, 2, 10**30, -1.0], 3))
    planar = judge(graph, faces=map(row, faces))
    assert set(map(frozenset, planar.faces())) == set(map(frozenset, faces))
    rotation = {v: row(around) for v, around in planar.rotation.items()}
    assert judge(graph, rotation=rotation).rotation == planar.rotation


@pytest.mark.parametrize("name", [2, 69, 70, 2**31, -1, 0.5, [0]])
def test_a_name_beside_small_integers_is_no_vertex(name):
    with pytest.raises(CertificateError, match=r"face 1 holds .*, which is not a vertex"):
        judge([(0, 1), (1, 3), (3, 0)], faces=[[0, 1, 3], [0, name, 1]])
