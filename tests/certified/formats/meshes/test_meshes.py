import random
from itertools import chain, pairwise

import pytest
from hypothesis import given

from certified.errors import InputError
from support.numbered_files import check_graph_or_error, damaged

POINTS = "0 0 0\n1 0 0\n1 1 0\n0 1 0.5\n"
FACES = "3 0 1 2\n3 0 2 3\n"
V = "".join(f"v {line}\n" for line in POINTS.splitlines())
PLY = "ply\nformat ascii 1.0\ncomment x\nelement vertex 4\n" + "".join(
    f"property float {axis}\n" for axis in "xyz"
)
FACE = "element face 2\nproperty list uchar int vertex_indices\nend_header\n"
SAMPLES = [
    ("off", f"OFF\n4 2 0\n{POINTS}{FACES}"),
    ("off", f"# note\nOFF4 2 5 # counts\n{POINTS}\n3 0 1 2 255 0 0\n4 0 2 3 3 # flat"),
    ("off", "COFF\n# note\n4 2 0\n" + POINTS.replace("\n", " 1 1 1 1\n") + FACES),
    ("off", f"nOFF\n3\n4 2 0\n{POINTS}{FACES}"),
    ("obj", f"mtllib a.mtl\no a\n{V}vn 0 0 1\ns off\nf 1//1 2//1 3//1\nf 1/1/1 3/1 4 # note\n"),
    ("obj", f"{V}f -4 -3 \\\n -2 -1\nl 1 3"),
    ("obj", f"l 1 2 3 4 1 3\n{V}"),
    ("ply", PLY + FACE + POINTS + FACES),
    (
        "ply",
        (
            f"{PLY}element face 1\nproperty int flag\nproperty list uchar int vertex_index\n"
            "element edge 1\nproperty int vertex1\nproperty uchar red\nproperty int vertex2\n"
            f"element light 1\nproperty float lux\nend_header\n{POINTS}9 4 0 1 2 3\n0 255 2\n.5\n"
        ),
    ),
]


@pytest.mark.parametrize(("name", "text"), SAMPLES)
def test_a_square_with_a_diagonal_is_recognised_and_read(read, name, text):
    (parsed,) = read.stream(text)
    first = int(name == "obj")
    assert (parsed.format, parsed.vertices) == (name, range(first, first + 4))
    edges = sorted(sorted((u - first, v - first)) for u, v in parsed.edges)
    assert edges == [[0, 1], [0, 2], [0, 3], [1, 2], [2, 3]]
    assert read.warnings == []


@pytest.mark.parametrize("name", ["off", "obj", "ply"])
def test_damage(read, name):
    @given(damaged(*(text for kind, text in SAMPLES if kind == name)))
    def check(data):
        check_graph_or_error(read, data, name)

    check()


@pytest.mark.parametrize(
    "text",
    [
        "v f\nf l\nl v\n",
        "v 1\nv 2\nf 1\n",
        "OFF ON\nON 1\n",
        "OFF 1 2\n1 4 5\n4 OFF 8\n",
        "ply a\na b\n",
        "v 100 2\nv 200 3\nf 100 4\n",
    ],
)
def test_keywords_may_be_names_in_an_edge_list(read, text):
    assert [parsed.format for parsed in read.stream(text)] == ["edgelist"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"OFF\n4 3 0\n{POINTS}{FACES}", ":2: .*faces as 3, but 2 follow"),
        (f"OFF\n4 1 0\n{POINTS}{FACES}", ":8: expected no more lines"),
        (f"OFF\n5 1 0\n{POINTS}{FACES}", ":7: expected a vertex of 3"),
        (f"OFF\n4 1 0\n{POINTS}3 1 2 4\n", ":7: there is no vertex 4"),
        (f"OFF\n4 1 0\n{POINTS}3 1 2\n", ":7: expected a face of 3"),
        (f"{V}f 1 2 5\n", ":5: there is no vertex 5"),
        (f"{V}f 0 1 2\n", ":5: '0' is no vertex"),
        (f"{V}f -5 1 2\n", ":5: '-5' is no vertex"),
        (PLY + FACE + POINTS + "3 0 1\n", ":15: expected the properties"),
        (PLY + FACE.replace("face", "tristrips") + POINTS + FACES, ":8: .*'tristrips'"),
        (b"OFF BINARY\n\0\0\0\4", ":1: this is binary OFF"),
        (b"ply\nformat binary_little_endian 1.0\nend_header\n\0\xff", ":2: this is binary PLY"),
        ("solid a\n facet normal 0 0 1\n  outer loop\n", "STL"),
    ],
)
def test_refusals(read, text, message):
    with pytest.raises(InputError, match=message):
        read.graphs(text)


def test_a_seam_is_a_warning(read):
    assert len(read.edges(f"{V}v 0 0 0\nf 1 2 3\nf 5 3 4\n")) == 6
    assert ":5: this vertex lies where an earlier one does" in read.warnings[0]


@pytest.mark.parametrize("name", ["off", "obj", "ply"])
def test_an_empty_export_is_refused(read, name):
    with pytest.raises(InputError, match="the file ends where"):
        read.graphs("# exported\n", file=f"g.{name}")


def mesh_text(name, n, faces, end=""):
    points = [f"{v} 0 0\n" for v in range(n)]
    if name == "obj":
        lines = [" ".join(["f", *(f"{v + 1}/7/-1" for v in face)]) + f"{end}\n" for face in faces]
        return "".join(["v " + point for point in points] + lines)
    lines = [" ".join(map(str, [len(face), *face])) + f"{end}\n" for face in faces]
    ply = PLY.replace("vertex 4", f"vertex {n}") + FACE.replace("face 2", f"face {len(faces)}")
    return "".join([ply if name == "ply" else f"OFF\n{n} {len(faces)} 0\n", *points, *lines])


@pytest.mark.parametrize("name", ["off", "obj", "ply"])
@pytest.mark.parametrize("end", ["", " # A comment has the line read alone."])
def test_runs_of_faces_give_each_side_where_it_first_comes(read, monkeypatch, name, end):
    monkeypatch.setattr("certified.formats.meshes.mesh._BLOCK", 5)
    rng, first = random.Random(0), int(name == "obj")
    sizes = [size for _ in range(20) for size in [rng.randint(2, 5)] * rng.randint(1, 12)]
    faces = [rng.choices(range(25), k=size) for size in sizes]
    (parsed,) = read.stream(mesh_text(name, 25, faces, end))
    sides = [[(u + first, v + first) for u, v in pairwise([*f, f[0]]) if u != v] for f in faces]
    edges = {}
    for side in chain(*sides):
        edges.setdefault(frozenset(side), side)
    assert parsed.edges == list(edges.values())
    assert parsed._held.faces == [[u for u, _ in face] for face in sides if len(face) > 2]


@pytest.mark.parametrize(("name", "line"), [("off", 12), ("obj", 10), ("ply", 20)])
@pytest.mark.parametrize("stray", [4, 10**17])
def test_a_stray_corner_in_a_run_of_faces_is_refused_on_its_own_line(read, name, line, stray):
    faces = [[0, 1, 2]] * 5 + [[0, stray, 2]] + [[0, 2, 3]] * 5
    with pytest.raises(InputError, match=f":{line}: there is no vertex {stray + (name == 'obj')}"):
        list(read.stream(mesh_text(name, 4, faces)))


def test_a_run_of_faces_ends_where_the_header_says(read):
    text = mesh_text("off", 4, [[0, 1, 2]] * 3) + "3 0 2 3\n"
    with pytest.raises(InputError, match=":10: expected no more lines than the header declares"):
        list(read.stream(text))
