"""Where evidence leaves a choice, it is accepted exactly if some choice makes it a proof."""

import json
import random
from itertools import combinations, pairwise, permutations, product
from pathlib import Path

import pytest

from certified import CertificateError, InternalError, judge
from certified.cli.main import main
from certified.engine import patches
from proofs_checks.violation import Violation
from reference.arrays import NONE, filled
from reference.gluing.fans import Fans
from reference.gluing.lenses import Glued

SQUARE = [[0, 0], [1, 0], [1, 1], [0, 1]]
PATH = [[1], [0, 2], [1]]
TORUS = [[i, (i + a) % 7, (i + 3) % 7] for i in range(7) for a in (1, 2)]
MOEBIUS = [[i, (i + 1) % 5, (i + 2) % 5] for i in range(5)]
MIXED = [[4, 8, 7], [1, 2, 5], [4, 1, 0], [8, 5, 4], [3, 4, 0], [6, 7, 3]]


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def command(line, **files):
        for extension, text in files.items():
            Path(f"g.{extension}").write_text(text if isinstance(text, str) else json.dumps(text))
        return main(line.split()), *capsys.readouterr()

    return command


@pytest.mark.parametrize("command", ["judge", "faces"])
@pytest.mark.parametrize(
    ("edges", "evidence", "order"),
    [
        ("0 2\n1 3\n", {"positions": SQUARE}, "first appearance"),
        ("0 2\n1 3\n", {"positions": [[0, 0], [1, 1], [1, 0], [0, 1]]}, "value"),
        ("1 0\n1 2\n", {"rotation": PATH}, "value"),
        ("1 0\n1 2\n", {"rotation": [[0, 2], [1], [1]]}, "first appearance"),
        ("10 9\n10 11\n", {"rotation": [[10], [9, 11], [10]]}, "value"),
        ("b a\nb c\n", {"rotation": [["b"], ["a", "c"], ["b"]]}, "value"),
    ],
)
def test_a_list_that_is_a_proof_in_one_order_is_doubted(run, command, edges, evidence, order):
    code, out, err = run(f"{command} g.txt g.json", txt=edges, json=evidence)
    assert (code, bool(out)) == (0, True)
    assert f"is a proof with the vertices in order of {order}, but not" in err
    assert run(f"{command} g.txt g.json --fail-on-warning")[:2] == (2, "")


@pytest.mark.parametrize(
    ("edges", "evidence", "status"),
    [
        ("1 0\n1 2\n", {"positions": SQUARE[:3]}, 0),
        ("0 1\n1 2\n", {"rotation": PATH}, 0),
        ("1 0\n1 2\n", {"rotation": PATH, "vertices": [0, 1, 2]}, 0),
        ("0 2\n1 3\n", {"positions": SQUARE, "vertices": [0, 1, 2, 3]}, 1),
    ],
)
def test_an_order_that_is_settled_or_does_not_matter_is_not_doubted(run, edges, evidence, status):
    code, _, err = run("judge g.txt g.json --fail-on-warning", txt=edges, json=evidence)
    assert (code, err) == (status, "")


def test_a_list_that_is_no_proof_in_either_order_has_both_faults(run):
    code, out, err = run("judge g.txt g.json", txt="1 0\n1 2\n", json={"rotation": [[2], [], []]})
    assert (code, err) == (1, "")
    assert "first appearance; in order of value, not-a-neighbour" in out


def test_python_reads_a_list_by_value_and_a_series_by_label():
    with pytest.raises(CertificateError, match="edges-cross"):
        judge([(0, 2), (1, 3)], positions=SQUARE)
    assert judge([(1, 0), (1, 2)], rotation=PATH).rotation[1] == (0, 2)
    series = pytest.importorskip("pandas").Series([[0, 2], [1], [1]], index=[1, 0, 2])
    assert judge([(1, 0), (1, 2)], rotation=series).rotation[1] == (0, 2)


def obj(faces, lines=()):
    n = 1 + max(v for walk in [*faces, *lines] for v in walk)
    rows = [f"v {v} 0 0" for v in range(n)]
    for letter, walks in (("f", faces), ("l", lines)):
        rows += [" ".join([letter, *(str(v + 1) for v in walk)]) for walk in walks]
    return "\n".join(rows) + "\n"


def sides(faces):
    return sorted({tuple(sorted(step)) for face in faces for step in pairwise([*face, face[0]])})


def flat_mesh(rng):
    """Some of the squares and half squares of a grid, in any direction, and some loose edges."""
    k = rng.randint(3, 6)
    name = rng.sample(range(k * k), k * k)
    cells = []
    for x, y in product(range(k - 1), repeat=2):
        a, b, c, d = (name[k * (x + i) + y + j] for i, j in SQUARE)
        cells += rng.choice([[[a, b, c, d]], [[a, b, c], [a, c, d]], [[a, b, d], [b, c, d]]])
    faces = rng.sample(cells, round(len(cells) * rng.uniform(0.3, 0.8)))
    lines = rng.sample(sides(cells), rng.choice((0, 0, 6)))
    return [face[:: rng.choice((1, -1))] for face in faces], lines


def test_flat_meshes_are_accepted_with_their_own_faces(run):
    rng = random.Random(1)
    for faces, lines in [(MIXED, ()), *(flat_mesh(rng) for _ in range(150))]:
        code, out, err = run("faces g.obj --json --fail-on-warning", obj=obj(faces, lines))
        assert (code, "using the faces of the file" in err) == (0, True), (faces, lines)
        found = [sides([[v - 1 for v in face]]) for face in json.loads(out)["faces"]]
        assert all(sides([face]) in found for face in faces)


def has_embedding(faces, edges):
    """By trying every rotation system of a connected graph."""
    near = {}
    for u, v in edges:
        near.setdefault(u, []).append(v)
        near.setdefault(v, []).append(u)
    for orders in product(*([(a, *p) for p in permutations(rest)] for a, *rest in near.values())):
        rows = zip(near, orders, strict=True)
        turn = {(u, v): (v, w) for v, row in rows for u, w in pairwise([*row, row[0]])}
        found = []
        for start in list(turn):
            walk, step = [], start
            while step in turn:
                walk.append(step[0])
                step = turn.pop(step)
            found += [(len(walk), sides([walk]))] if walk else []
        is_plane = len(near) - len(edges) + len(found) == 2
        if is_plane and all((len(face), sides([face])) in found for face in faces):
            return True
    return False


def test_small_meshes_are_accepted_exactly_if_an_embedding_has_their_faces(run):
    rng = random.Random(2)
    outcomes = []
    while len(outcomes) < 80:
        faces = [rng.sample(range(6), rng.randint(3, 5)) for _ in range(rng.randint(1, 3))]
        lines = list(pairwise(rng.sample(range(6), 6)))
        edges = sides([*faces, *lines])
        is_small = all(sum(v in edge for edge in edges) <= 4 for v in range(6)) and len(edges) < 11
        if is_small and len({tuple(sides([face])) for face in faces}) == len(faces):
            outcomes.append(run("judge g.obj", obj=obj(faces, lines))[0])
            assert outcomes[-1] == (0 if has_embedding(faces, edges) else 1), (faces, lines)
    assert min(outcomes.count(0), outcomes.count(1)) > 15


@pytest.mark.parametrize(
    ("faces", "lines", "fault"),
    [
        (TORUS, (), "genus 1, not 0"),
        (TORUS[1:], (), "genus 1, not 0"),
        ([*TORUS[1:], [0, 7, 8]], (), "component of 1 is embedded with genus 1 or more"),
        ([[0, 1, 2, 3]], [[0, 2], [1, 3]], "however its faces are turned"),  # though K4 is planar
        (MOEBIUS, (), "not-orientable"),
        ([*combinations(range(4), 3), *combinations(range(3, 7), 3)], (), "vertex-pinched"),
    ],
)
def test_a_mesh_that_cannot_lie_flat_is_rejected(run, faces, lines, fault):
    code, out, _ = run("judge g.obj", obj=obj(faces, lines))
    assert (code, fault in out) == (1, True), out


def test_walks_that_are_lacking_are_not_called_a_handle():
    for turns in product((1, -1), repeat=len(MIXED)):
        faces = [face[::turn] for face, turn in zip(MIXED, turns, strict=True)]
        with pytest.raises(CertificateError, match=r"^side-missing"):
            judge(sides(MIXED), faces=faces)


def test_a_fault_in_our_own_choice_is_our_bug(monkeypatch):
    def reject(_):
        raise Violation("euler-formula", "planted")

    edge = Glued(1)
    edge.add(0, 1, NONE, NONE)
    monkeypatch.setattr(patches, "ask_euler", reject)
    with pytest.raises(InternalError, match="planted"):
        patches.laid_flat(Fans(2, edge, filled(2, NONE)))
