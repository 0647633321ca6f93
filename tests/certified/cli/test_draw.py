"""``leftright draw``: its two outputs, its refusals, and the pictures in the manual."""

import cmath
import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from certified import certify
from certified.cli.commands import draw
from certified.errors import InternalError
from support.svg_reader import Picture

EDGES = [("a", "b"), ("b", "c"), ("c", "a"), ("c", "d"), ("d", "a"), ("d", "d")]
PLANAR = "".join(f"{u} {v}\n" for u, v in EDGES)
K5 = "D~{\n"


@pytest.fixture
def run(leftright):

    def run(content, line, name="in.txt"):
        Path(name).write_text(content)
        return leftright("draw", name, *line.split())

    return run


def test_svg_goes_to_a_file_or_to_standard_output(run):
    assert run(PLANAR, "-o out.SVG") == (0, "", "")
    assert Path("out.SVG").read_text() == certify(EDGES).to_svg()
    assert run(PLANAR, "-o - --outer-face 0") == (0, certify(EDGES).to_svg(0), "")


@pytest.mark.parametrize("face", [None, 0])
def test_json_has_the_grid_drawing(run, face):
    assert run(PLANAR, "-o out.json" + ("" if face is None else f" --outer-face {face}"))[0] == 0
    result = certify(EDGES)
    drawing = result.drawing(face)
    assert json.loads(Path("out.json").read_text()) == {
        "format": "leftright-drawing",
        "version": 1,
        "planar": True,
        **json.loads(result.to_json())["graph"],
        "width": drawing.width,
        "height": drawing.height,
        "positions": [list(drawing.positions[v]) for v in "abcd"],
    }


def test_the_witness_is_short(run):
    edges = [(u, v) for u in range(9) for v in range(u)]
    code, out, _ = run("".join(f"v{u} v{v}\n" for u, v in edges), "-o -")
    assert code == 0
    assert re.search("The subdivision alone: (9|10) edges", out)


@pytest.mark.parametrize(
    ("name", "content", "line", "message"),
    [
        ("in.txt", PLANAR, "-o out.png", "out.png: the output's name must end in .svg or .json"),
        ("in.txt", PLANAR, "", "-o/--output"),
        ("in.txt", PLANAR, "-o out.svg --outer-face 4", "in.txt: the outer face must be"),
        ("in.txt", PLANAR, "-o out.json --outer-face -1", "from 0 to 3"),
        ("in.txt", PLANAR, "-o missing/out.svg", "missing/out.svg: "),
        ("in.txt", PLANAR, "-o out.svg --layout file", "in.txt: --layout file needs coordinates"),
        ("in.txt", PLANAR, "-o out.svg --y-axis up", "--layout file"),
        ("in.txt", PLANAR, "-o out.json --layout tutte", "are for SVG"),
        ("in.dot", 'graph {a [pos="0,0"]; a--b}', "-o - --layout file", "in.dot:1: vertex b has"),
        ("in.g6", "C~\n" + K5, "-o out.svg", "in.g6:2: a second graph"),
        ("in.g6", K5, "-o out.json", "ask for SVG"),
        ("in.g6", K5, "-o out.svg --outer-face 0", "not planar"),
        ("in.svg", K5, "-o ./in.svg --format graph6", "would replace the graph"),
    ],
)
def test_a_refusal_names_its_cause_and_changes_no_file(run, name, content, line, message):
    Path("out.svg").write_text("old")
    code, out, err = run(content, line, name)
    assert (code, out) == (2, "")
    assert message in err
    assert {p.name: p.read_text() for p in Path().iterdir()} == {name: content, "out.svg": "old"}


def test_a_bug_prints_the_graph(run, monkeypatch):
    def rejected(*_):
        raise InternalError("edges-cross")

    monkeypatch.setattr(draw, "svg_of", rejected)
    code, _, err = run(PLANAR, "-o out.svg")
    assert code == 3
    assert "sparse6" in err
    assert not Path("out.svg").exists()


def test_the_hash_seed_does_not_show(tmp_path):
    (tmp_path / "in.txt").write_text(PLANAR)
    command = [sys.executable, "-m", "certified", "draw", str(tmp_path / "in.txt"), "-o", "-"]
    outputs = {
        subprocess.check_output(command, env={**os.environ, "PYTHONHASHSEED": seed})
        for seed in "12"
    }
    assert outputs == {certify(EDGES).to_svg().encode()}


DOT = 'graph { a [label="Paris, France"]; a -- b }'
GML = 'graph [ node [id 1 label "a" {}] node [id 2 label "b" {}] edge [source 1 target 2] ]'
NODES = [{"data": {"id": v}, "position": {"x": 0, "y": y}} for y, v in enumerate("ab")]


@pytest.mark.parametrize(
    ("line", "expected"),
    [("", ["Paris, France", "b"]), ("--names", ["a", "b"]), ("--no-labels", [])],
)
def test_the_labels_of_the_file_are_shown(run, line, expected):
    _, out, _ = run(DOT, f"-o - {line}", "in.dot")
    assert [words for words, _ in Picture(out).texts] == expected


@pytest.mark.parametrize(
    "content",
    [
        '{\n "b" : "Rome, Italy"}',
        'id,label\r\nb,"Rome, Italy"\r\n',
        "# cities\n\nb\tRome, Italy\n",
        "b;Rome, Italy",
        "b   Rome, Italy\n",
    ],
)
def test_labels_from_another_file_come_first(run, content):
    Path("labels").write_bytes(content.encode())
    _, out, _ = run(DOT, "-o - --labels labels", "in.dot")
    assert set(Picture(out).at) == {"Paris, France", "Rome, Italy"}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("z,x\na,y\n", "1: the graph has no vertex z"),
        ('{"a": "x",\n"z": 1}', "2: the graph has no vertex z"),
        ('{"a": "x",\n"a": "y"}', "2: vertex a has another label"),
        ('{"a": null}', "1: the label of a is not text"),
        ('{"a": "x"', "1: not JSON"),
        ("a,x\nb,y,z\n", "2: expected a vertex and its label"),
        ('a,x\nb,"y\n', "2: the row cannot be read"),
    ],
)
def test_bad_labels_are_refused_by_their_line(run, content, message):
    Path("labels").write_text(content)
    code, out, err = run(DOT, "-o - --labels labels", "in.dot")
    assert (code, out) == (2, "")
    assert f"leftright: labels:{message}" in err


@pytest.mark.parametrize(
    ("name", "content", "line", "is_up"),
    [
        ("in.dot", 'graph {a [pos="0,0"]; b [pos="0,1"]; a--b}', "", True),
        ("in.dot", 'graph {a [pos="0,0"]; b [pos="0,1"]; a--b}', "--y-axis down", False),
        ("in.gml", GML.format("x 0 y 0", "x 0 y 1"), "", True),
        ("in.gml", GML.format("graphics [x 0 y 0]", "graphics [x 0 y 1]"), "", False),
        ("in.cyjs", json.dumps({"elements": {"nodes": NODES, "edges": []}}), "", False),
        ("in.net", "*Vertices 2\n1 a 0 0\n2 b 0 1\n*Edges\n1 2\n", "", False),
    ],
)
def test_the_y_axis_points_as_in_the_file(run, name, content, line, is_up):
    code, out, err = run(content, f"-o - --layout file {line}", name)
    at = Picture(out).at
    assert (code, err, at["b"].imag < at["a"].imag) == (0, "", is_up)


def test_coordinates_with_a_crossing_are_drawn_with_a_warning(run):
    content = 'graph {a [pos="0,0"]; b [pos="1,1"]; c [pos="0,1"]; d [pos="1,0"]; a--b; c--d}'
    code, out, err = run(content, "-o - --layout file", "in.dot")
    assert code == 0
    assert "warning: in.dot: its drawing is not plane: the edges a - b and c - d cross" in err
    assert "without crossings" not in out


@pytest.mark.parametrize("code", ["4 bcd,adc,abd,acb\n", "4 dcb,cda,dba,bca\n"])
def test_plantris_own_embedding_is_drawn(run, code):
    run(code, "-o out.json")
    a, *others = (
        complex(*point) for point in json.loads(Path("out.json").read_text())["positions"]
    )
    turns = {name: -cmath.phase(point - a) for name, point in zip("bcd", others, strict=True)}
    assert "".join(sorted(turns, key=turns.get)) in code[2:5] * 2
