"""A table is judged the same way, whether it comes as text, a workbook, JSON or objects."""

import io
import json
import re
import shlex
import time
import warnings
from ast import literal_eval
from collections import namedtuple
from itertools import product
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import certified
from certified import CertificateError, InputError, InputWarning, certify, read_graphs
from certified.adapters.values import is_hashable
from certified.api.arguments import numbered
from support.tables import ordinary_table, random_table, written
from support.timers import ticking

pytestmark = pytest.mark.filterwarnings("error::certified.InputWarning")
AWKWARD = Path(__file__).parents[1] / "formats" / "awkward"
K33 = list(product("abc", "xyz"))


def workbook(frame):
    frame.to_excel(out := io.BytesIO(), index=False)
    return out.getvalue()


def as_json(orient, **options):
    return lambda frame: frame.to_json(orient=orient, **options).encode()


# These say that the input is a table, and which row is the header. Bytes are read as a file.
JUDGED = {
    "text": lambda frame: frame.to_csv(index=False).encode(),
    "DataFrame": lambda frame: frame,
    "records": lambda frame: frame.to_dict("records"),
    "JSON lines": as_json("records", lines=True),
    **{f"JSON {orient}": as_json(orient, index=False) for orient in ("records", "split", "table")},
}
# These could be something else, until the columns are given.
OTHERS = {
    "lists": lambda frame: frame.to_dict("list"),
    "dicts": lambda frame: frame.to_dict(),
    "numbered records": lambda frame: frame.to_dict("index"),
    "split": lambda frame: frame.to_dict("split"),
    **{f"JSON {orient}": as_json(orient) for orient in ("columns", "index")},
    "JSON lists": lambda frame: json.dumps(frame.to_dict("list")).encode(),
}
BARE = {
    "text": lambda frame: frame.to_csv(index=False, header=False).encode(),
    "DataFrame": lambda frame: frame.set_axis(range(frame.shape[1]), axis=1),
    "tuples": lambda frame: list(frame.itertuples(index=False, name=None)),
    "array": lambda frame: frame.to_numpy(dtype=object),
    "JSON rows": as_json("values"),
}


def frame_of(table):
    return pd.read_csv(io.StringIO(written([table.header, *table.rows], ",")))


@pytest.fixture
def ending(tmp_path):
    def end(data, columns=None, **flags):
        """The edges, or None after a refusal; and all that was said."""
        with warnings.catch_warnings(record=True) as told:
            warnings.simplefilter("always", InputWarning)
            try:
                if isinstance(data, bytes):
                    (tmp_path / "g").write_bytes(data)
                    (parsed,) = read_graphs(tmp_path / "g", columns=columns, **flags)
                    edges = parsed.edges
                else:
                    graph = numbered(data, (), columns)
                    edges = map(graph.edge, range(graph.m))
            except InputError as error:
                return None, str(error)
        said = [str(w.message) for w in told if w.category is InputWarning]
        return [(str(u), str(v)) for u, v in edges], "\n".join(said)

    return end


def offered(message):
    """The columns that a message offers, as a keyword or as a flag."""
    flags = re.findall(r"^  (?:--\S+ \S+ )?--columns (.*?)  ", message, re.MULTILINE)
    keywords = re.findall(r"^  data, columns=(.*?)    ", message, re.MULTILINE)
    return [tuple(shlex.split(flag)[0].split(",")) for flag in flags] + [
        *map(literal_eval, keywords)
    ]


@pytest.mark.parametrize("seed", range(24))
def test_all_routes_agree_and_offer_the_right_columns(ending, seed):
    table = random_table(seed)
    frame = frame_of(table)
    endings = {}
    for name, route in (JUDGED | ({} if seed % 8 else {"workbook": workbook})).items():
        data = route(frame)
        flags = {"header": True, "comments": False} if name in ("text", "workbook") else {}
        edges, said = ending(data, **flags)
        endings[name] = edges, bool(said)
        if edges != table.edges:
            assert (table.edges, "") in (ending(data, c, **flags) for c in offered(said)), said
    assert endings == dict.fromkeys(endings, endings["text"])


@pytest.mark.parametrize("seed", range(40, 70))
def test_no_route_is_wrong_in_silence_where_the_text_is_not(ending, seed):
    table = random_table(seed)
    frame = frame_of(table)
    text, *others = (ending(route(frame)) for route in BARE.values())
    for edges, said in others:
        assert said or edges == table.edges or (edges, said) == text
    for route in OTHERS.values():
        edges, said = ending(route(frame))
        assert said or edges == table.edges


@pytest.mark.parametrize("seed", range(84, 90))
def test_columns_mean_the_same_on_every_route(ending, seed):
    table = random_table(seed)
    frame = frame_of(table)
    labels = tuple(table.header[i] for i in table.ends)
    positions = tuple(i + 1 for i in table.ends)
    for name, route in (JUDGED | OTHERS).items():
        flags = {"header": True, "comments": False} if name == "text" else {}
        for columns in labels, positions, (labels[0].upper(), positions[1]):
            assert ending(route(frame), columns, **flags) == (table.edges, ""), name
    for name, route in BARE.items():
        flags = {"header": False, "comments": False} if name == "text" else {}
        assert ending(route(frame), positions, **flags) == (table.edges, ""), name


def test_an_ordinary_table_is_read_without_a_word(ending):
    for table in filter(lambda table: table.header, map(ordinary_table, range(30))):
        frame = frame_of(table)
        for name, route in JUDGED.items():
            assert ending(route(frame)) == (table.edges, ""), name


@pytest.mark.parametrize("path", sorted(AWKWARD.glob("*.csv")), ids=lambda path: path.name)
def test_read_csv_makes_no_k33_planar_in_silence(ending, path):
    edges, said = ending(pd.read_csv(path))
    assert said or not certify(edges)


def test_read_csv_that_leaves_several_numbers_in_a_name_is_refused():
    with pytest.raises(InputError, match="several numbers"):
        certify(pd.read_csv(AWKWARD / "decimal-commas.txt"))


@pytest.mark.parametrize("name", ["pairs.json", "padded.s6"])
def test_read_csv_on_another_format_gets_a_warning(name):
    with pytest.warns(InputWarning, match="labels"):
        certify(pd.read_csv(AWKWARD / name))
    assert certify(pd.DataFrame(columns=["x", "y"])).vertices == ()


@pytest.mark.parametrize("edges", [K33, list(product(range(3), range(3, 6)))])
def test_an_edge_that_read_csv_took_for_labels_gets_a_warning(edges):
    text = written(edges, ",")
    with pytest.warns(InputWarning, match="header=None"):
        certify(pd.read_csv(io.StringIO(text)))
    assert not certify(pd.read_csv(io.StringIO(text), header=None))


def test_every_function_takes_columns():
    Lease = namedtuple("Lease", "source target tenant flat")
    rows, ends = [Lease(i, i + 1, *edge) for i, edge in enumerate(K33)], ("tenant", "flat")
    result = certify(rows, "z", columns=ends)
    assert (result.kind, result.vertices[:3]) == ("K3,3", ("z", "a", "x"))
    assert not certified.is_planar(rows, columns=ends)
    assert certified.certify_outerplanar(rows, columns=ends).kind in ("K4", "K2,3")
    assert certified.judge(rows, columns=ends, kuratowski=K33).kind == "K3,3"
    certified.verify(certify(K33).to_json(), rows, columns=ends)
    with pytest.raises(CertificateError, match="same-graph"):
        certified.verify(certify(K33).to_json(), rows, columns=(1, 2))
    with pytest.raises(TypeError, match="only together with a graph"):
        certified.verify(result.to_json(), columns=ends)


@pytest.mark.parametrize(
    ("data", "columns", "message"),
    [
        (K33, "ab", "must be two names"),
        (K33, (True, 2), "must be two names"),
        (K33, (0, 1), "no two different columns '0' and '1'"),
        (K33, (1, 1), "no two different columns"),
        ([{"a": 1, "b": 2}], ("a", "c"), r"its columns are \['a', 'b'\]"),
        ([{"a": 1, "b": 2}, {"a": 2}], ("a", "b"), "row 1 lacks an end"),
        ([(1, 2, 3), (1, 2)], (1, 2), "row 1 is not"),
        ({"a": [1], "b": [2, 3]}, ("a", "b"), "differ in length"),
        ({"a": [1], "b": {2}}, ("a", "b"), "'b' does not map to a column"),
        (np.arange(4), (1, 2), "row 0 is not"),
        ("edges.csv", (1, 2), "read_graphs"),
        (5, (1, 2), "applies to tables"),
    ],
)
def test_columns_that_do_not_fit_are_refused(data, columns, message):
    with pytest.raises(InputError, match=message):
        certify(data, columns=columns)


def test_a_handlers_type_error_is_not_taken_for_an_unhashable_name():
    deadline = time.monotonic() + 30

    class Slow:
        def __hash__(self):
            while time.monotonic() < deadline:
                pass
            return 0

    def handler(number, frame):
        raise TypeError("time is up")

    assert not is_hashable((1, []))
    for data in {0: [Slow()]}, [((0, 1), Slow())]:
        with pytest.raises(TypeError, match="time is up"), ticking(handler, 0.02):
            certify(data)


def test_planar_subgraph_takes_columns_and_weights_from_any_table():
    frame = pd.DataFrame([(9 - i, *edge) for i, edge in enumerate(K33)], columns=["z", "p", "q"])
    for data in frame, frame.to_dict("records"), frame.to_dict("list"):
        for weights, columns in ("z", ("p", "q")), ("1", (2, 3)):
            found = certified.planar_subgraph(data, weights, columns=columns)
            assert (list(found.edges), found.dropped) == (K33, (8,))
    assert certified.planar_subgraph(frame, "z").dropped == (8,)


@pytest.mark.parametrize("start", [0, 1])
@pytest.mark.parametrize(
    "rows", [[(0, 1), (1, 2), (2, 0)], [("a", "b", 1), ("b", "c", 2), ("c", "d", 3), ("d", "a", 4)]]
)
def test_numbered_columns_are_not_vertices_in_silence(ending, rows, start):
    data = dict(enumerate(map(list, zip(*rows, strict=True)), start))
    for route in data, json.dumps(data).encode():
        assert ending(route)[1]


@pytest.mark.parametrize(
    ("labels", "edges"), [(["source", "target"], K33), (["x", "y"], [(1, 2), (2, 3), (3, 1)])]
)
def test_a_first_row_of_labels_is_no_edge_in_silence(ending, labels, edges):
    rows, meant = [labels, *map(list, edges)], [(str(u), str(v)) for u, v in edges]
    assert "headings" in ending(rows)[1]
    assert "headings" in ending(list(map(tuple, rows)))[1]
    assert "headings" in ending([[*labels, "weight"], *([*edge, 1] for edge in edges)])[1]
    for route in rows, json.dumps(rows).encode():
        assert ending(route, tuple(labels)) == (meant, "")
        found, said = ending(route, (1, 2))
        assert (found[-len(meant) :], "headings" in said) == (meant, True)
