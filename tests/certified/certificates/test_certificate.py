"""What is written: the exact bytes, and a sound spelling for every kind of vertex name."""

import dataclasses
import datetime as dt
import enum
import json
from fractions import Fraction

import pytest
from librt.vecs import vec
from mypy_extensions import i32

from certified import verify
from certified.certificates.writing import certificate_json
from certified.graphs.graph import Graph, Rows
from support.stored import V1


def rows(lists):
    first = [0]
    for row in lists:
        first.append(first[-1] + len(row))
    return Rows(vec[i32](first), vec[i32]([x for row in lists for x in row]))


def written_names(vertices):
    text = certificate_json(Graph(vertices, vec[i32]()), "planar", [], rows([[] for _ in vertices]))
    assert text.isascii()
    assert text.isprintable()
    verify(text)
    return json.loads(text)["graph"]["vertices"]


@pytest.mark.parametrize("file", ["planar.jsonl", "nonplanar.jsonl"])
def test_stored_certificates_are_written_byte_for_byte(file):
    for line in (V1 / file).read_text().splitlines():
        stored = json.loads(line)
        names = [(0, 1) if isinstance(v, dict) else v for v in stored["graph"]["vertices"]]
        graph = Graph(names, rows(stored["graph"]["edges"]).items)
        if stored["planar"]:
            assert certificate_json(graph, "planar", [], rows(stored["rotation"])) == line
        else:
            kind, branch, paths = stored["kuratowski"].values()
            assert certificate_json(graph, kind, branch, rows(paths)) == line


@pytest.mark.parametrize(
    "names", [range(3), ["1", 1], ["", "%d", '"\n\x1b', "\U0001f600"], [-(10**639), 2**64]]
)
def test_strings_and_integers_stay_as_they_are(names):
    assert written_names(names) == list(names)


class Colour(enum.Enum):
    RED = "red"


@dataclasses.dataclass(frozen=True)
class Point:
    x: int
    tags: frozenset


@pytest.mark.parametrize(
    ("name", "label"),
    [
        ((0, ("a",)), "(0, ('a',))"),
        (frozenset("cab"), "{'a', 'b', 'c'}"),
        (None, "None"),
        (True, "True"),
        (float("nan"), "nan"),
        (1.5, "1.5"),
        (b"\xff", "b'\\xff'"),
        pytest.param(16**5000, "0x1" + "0" * 5000, id="huge"),
        ("\ud83d", "'\\ud83d'"),
        (object(), "<object>"),
        (Colour.RED, "Colour.RED"),
        (Point(1, frozenset("ba")), "Point(x=1, tags={'a', 'b'})"),
        (Fraction(1, 3), "1/3"),
        (dt.date(2009, 1, 2), "2009-01-02"),
    ],
)
def test_other_names_get_a_steady_label(name, label):
    assert written_names(["a", name]) == ["a", {"index": 1, "label": label}]


def test_distinct_vertices_stay_distinct():
    class Unique(str):
        __eq__ = object.__eq__
        __hash__ = object.__hash__

    deep = ()
    for _ in range(2000):
        deep = (deep,)
    halves = chr(0xD83D) + chr(0xDE00)
    names = [object(), object(), Unique("a"), Unique("a"), halves, "\U0001f600", (), "()", deep]
    assert len({json.dumps(name) for name in written_names(names)}) == len(names)


def test_numpy_scalars_are_their_python_values():
    numpy = pytest.importorskip("numpy")
    names = [numpy.int64(3), numpy.str_("a"), (numpy.uint8(1), 2)]
    assert written_names(names) == [3, "a", {"index": 2, "label": "(1, 2)"}]
