"""What mypy makes of a user's program, outside the checkout and with none of its settings."""

import re
import subprocess
import sys
from importlib.metadata import distributions
from importlib.util import find_spec
from pathlib import Path

import pytest

from support.tools import require

# Under --strict an ignore that silences nothing is an error, so each must meet its rejection.
PROGRAM = """
from collections.abc import Hashable, Iterable, Mapping
from typing import Any, assert_type

import networkx as nx
import numpy as np
import pandas as pd
import rustworkx as rx
from numpy.typing import NDArray
from scipy.sparse import coo_matrix, csr_array, dok_array

from certified import NonPlanar, Planar, certify, is_planar, judge
from certified.networkx_compat import check_planarity
from certified.graphs.parsed import ParsedGraph

Cell = tuple[int, int]
Ints = Planar[int] | NonPlanar[int]
Strs = Planar[str] | NonPlanar[str]
Cells = Planar[Cell] | NonPlanar[Cell]


class Igraph:  # igraph ships no types
    def vcount(self) -> int: return 0
    def get_edgelist(self) -> list[Cell]: return []


class Networkit:  # nor does NetworKit
    def iterNodes(self) -> Iterable[int]: return []
    def iterEdges(self) -> Iterable[Cell]: return []


def triples(
    weighted: list[tuple[str, str, float]], data: list[tuple[Cell, Cell, dict[str, int]]],
    sets: set[frozenset[str]], space: dict[tuple[int, int, int], list[tuple[int, int, int]]],
) -> None:
    assert_type(certify([{"a": "x", "b": "y"}], columns=("a", 2)), Strs)
    certify(weighted, columns=(1, 3))
    certify(pd.DataFrame(), columns=("a", "b"))
    judge({"a": [1], "b": [2]}, columns=("a", "b"), faces=[])
    is_planar(weighted, columns="ab")  # type: ignore[arg-type]
    assert_type(certify(weighted), Strs)
    assert_type(certify([(1, 2, 0.5)]), Ints)
    assert_type(certify([("a", "b", 3)]), Strs)
    assert_type(certify(data), Cells)
    assert_type(certify(sets), Strs)
    assert_type(certify(space).vertices, tuple[tuple[int, int, int], ...])
    is_planar(weighted)
    is_planar(sets)
    judge(weighted, kuratowski=[{"source": "a", "target": "b"}])


def tables(frame: pd.DataFrame, truths: NDArray[np.bool_], kit: Networkit) -> None:
    assert_type(certify(frame), Planar[Hashable | Any] | NonPlanar[Hashable | Any])
    assert_type(certify(truths), Ints)
    assert_type(certify(kit), Ints)
    is_planar(frame)


def pairs(lazy: Iterable[tuple[Cell, Cell]], lists: list[list[str]]) -> None:
    assert_type(certify([(1, 2)]), Ints)
    assert_type(certify(edges=[("a", "b")], vertices=["z"], phases=True), Strs)
    assert_type(certify((i, i + 1) for i in range(3)), Ints)
    assert_type(certify(lazy), Cells)
    assert_type(certify(lists), Strs)
    assert_type(certify([((0, 0), (0, 1))]), Cells)
    assert_type(certify(zip('ab', 'bc')), Strs)
    assert_type(certify([], vertices=['z']), Strs)
    assert_type(is_planar(lazy), bool)


def mappings(grid: dict[Cell, list[Cell]], nested: Mapping[str, dict[str, float]]) -> None:
    assert_type(certify(grid), Cells)
    assert_type(certify(nested), Strs)
    assert_type(certify({1: {2}}), Ints)
    assert_type(certify({'a': ['b'], 'c': []}), Strs)
    is_planar(grid)


def arrays(small: NDArray[np.int32], text: NDArray[np.str_], real: NDArray[np.float64]) -> None:
    assert_type(certify(small), Ints)
    assert_type(certify(text), Strs)
    assert_type(certify(real), Planar[float] | NonPlanar[float])
    assert_type(certify(np.array([[0, 1]])), Planar[Any] | NonPlanar[Any])
    is_planar(small)


def sparse(a: csr_array[np.float64], b: coo_matrix[np.bool_], c: dok_array[np.int8]) -> None:
    assert_type(certify(a), Ints)
    assert_type(certify(b), Ints)
    assert_type(certify(c), Ints)
    is_planar(a)


def networkx(
    a: nx.Graph[str], b: nx.DiGraph[int], c: nx.MultiGraph[Cell], d: nx.MultiDiGraph[str],
    grid: nx.Graph[Cell],
) -> None:
    assert_type(certify(a), Strs)
    assert_type(certify(b), Ints)
    assert_type(certify(c), Cells)
    assert_type(certify(d), Strs)
    assert_type(certify(grid), Cells)
    assert_type(certify(grid.edges), Cells)
    assert_type(certify(grid.adj), Cells)
    assert_type(certify(d.edges()), Strs)
    assert_type(check_planarity(a)[1], nx.PlanarEmbedding[str] | nx.Graph[str] | None)
    is_planar(b)
    is_planar(d.edges)


def indexed(a: rx.PyGraph[str, None], b: rx.PyDiGraph[str, None], c: Igraph) -> None:
    assert_type(certify(a), Ints)
    assert_type(certify(b), Ints)
    assert_type(certify(c), Ints)
    is_planar(a)


def results(parsed: ParsedGraph) -> None:
    assert_type(certify(parsed), Planar[int | str] | NonPlanar[int | str])
    match result := certify([("a", "b")]):
        case Planar():
            assert_type(result.rotation["a"], tuple[str, ...])
            assert_type(result.face_count, int)
            result.rotation[0]  # type: ignore[index]
        case NonPlanar():
            assert_type(result.edges, tuple[tuple[str, str], ...])
            result.rotation  # type: ignore[attr-defined]


def judged(
    named: list[tuple[str, str]], grid: nx.Graph[Cell], embedding: nx.PlanarEmbedding[Cell],
    array: NDArray[np.int64], parsed: ParsedGraph,
) -> None:
    assert_type(judge(named, rotation={"a": ["b"]}), Planar[str])
    assert_type(judge(named, ["z"], positions={"a": (0, 0.5)}), Planar[str])
    assert_type(judge(named, kuratowski=named), NonPlanar[str])
    assert_type(judge(grid, rotation=embedding), Planar[Cell])
    assert_type(judge(grid, kuratowski=grid), NonPlanar[Cell])
    assert_type(judge(array, faces=array), Planar[int])
    assert_type(judge(parsed, faces=[[0, 1]]), Planar[int | str])
    judge(named, faces=named, kuratowski=named)  # type: ignore[call-overload]


certify(7)  # type: ignore[call-overload]
is_planar([1, 2])  # type: ignore[arg-type]
is_planar([{0: 1}])  # type: ignore[arg-type]
wrong: Strs = certify(rx.PyGraph[str, None]())
"""


MANUAL = Path(__file__).resolve().parents[3] / "docs/python.md"

SAMPLES_START = """
from collections.abc import Hashable, Iterable
from typing import Any, NotRequired, Protocol, TypedDict, assert_type

import networkx as nx
import numpy as np
import pandas as pd
import rustworkx as rx
from numpy.typing import NDArray
from scipy.sparse import csr_array

import certified as c

class Link(TypedDict):
    source: str
    target: str
    weight: NotRequired[float]

class Arc(TypedDict):
    src: int
    dst: int

class Igraph(Protocol):  # These two libraries ship no types, so a user would write these.
    def vcount(self) -> int: ...
    def get_edgelist(self) -> list[tuple[int, int]]: ...

class Networkit(Protocol):
    def iterNodes(self) -> Iterable[int]: ...
    def iterEdges(self) -> Iterable[tuple[int, int]]: ...

def igraph() -> Igraph:
    graph: Igraph = __import__("igraph").Graph(PAIRS)
    return graph

def networkit() -> Networkit:
    made = __import__("networkit").Graph(4)
    for u, v in PAIRS:
        made.addEdge(u, v)
    graph: Networkit = made
    return graph

def rustworkx(graph: "rx.PyGraph[None, None] | rx.PyDiGraph[None, None]") -> None:
    graph.extend_from_edge_list(PAIRS)

PAIRS = [(0, 1), (1, 2), (2, 3)]
NAMED = [("a", "b"), ("b", "c"), ("c", "d")]
ROWS = [[0, 1, 0, 0], [1, 0, 1, 0], [0, 1, 0, 1], [0, 0, 1, 0]]
LINKS: list[Link] = [{"source": u, "target": v, "weight": 0.5} for u, v in NAMED]
ARCS: list[Arc] = [{"src": u, "dst": v} for u, v in PAIRS]
RECORDS = [{"source": u, "target": v} for u, v in PAIRS]
ENDS: NDArray[np.int64] = np.array(PAIRS)
NAMES: NDArray[np.str_] = np.array(NAMED)
SQUARE: NDArray[np.int64] = np.array(ROWS)
GRAPH: "nx.Graph[str]" = nx.Graph(NAMED)
ARROWS: "nx.MultiDiGraph[str]" = nx.MultiDiGraph(NAMED)
RX: "rx.PyGraph[None, None]" = rx.PyGraph()
RX_ARROWS: "rx.PyDiGraph[None, None]" = rx.PyDiGraph()
rustworkx(RX)
rustworkx(RX_ARROWS)
"""

# For each row of the manual's table of inputs: paths of three edges, and their vertex type.
SAMPLES = {
    "An iterable of pairs, or of frozensets of two": {
        "NAMED": "str",
        "iter(PAIRS)": "int",
        "[frozenset(pair) for pair in NAMED]": "str",
    },
    'An iterable of `(u, v, weight)`, `(u, v, {data})` or `{"source": u, "target": v}`': {
        "[(u, v, 0.5) for u, v in NAMED]": "str",
        "[(u, v, {'colour': 'red'}) for u, v in NAMED]": "str",
        "[{'source': u, 'target': v} for u, v in NAMED]": "str",
        "[{'source': u, 'target': v, 'weight': 0.5} for u, v in NAMED]": "object",
        "[{'source': 'a', 'target': 'b'}, {'source': 'b', 'target': 'c'},"
        " {'source': 'c', 'target': 'd'}]": "str",
        "RECORDS": "int",
        "LINKS": "str",
        "iter(LINKS)": "str",
        "ARCS": "object",
    },
    "A mapping from vertices to neighbours": {
        "{'a': ['b'], 'c': ['b', 'd']}": "str",
        "{u: {v: {'weight': 2}} for u, v in NAMED}": "str",
    },
    "A NumPy array of shape (m, 2)": {"ENDS": "int", "NAMES": "str"},
    "A square SciPy sparse matrix; a square NumPy array or list of rows, with 4 rows or more": {
        "csr_array(SQUARE)": "int",
        "SQUARE": "int",
        "ROWS": "int",
    },
    "A DataFrame whose rows and columns have the same labels": {
        "pd.DataFrame(ROWS, index=list('abcd'), columns=list('abcd'))": "Hashable | Any",
    },
    "Any other DataFrame": {"pd.DataFrame(NAMED, columns=['source', 'target'])": "Hashable | Any"},
    "A networkx graph of any class, or a view": {
        "GRAPH": "str",
        "ARROWS": "str",
        "GRAPH.subgraph('abcd')": "str",
    },
    "A networkx edge view, such as `G.edges`": {
        "GRAPH.edges": "str",
        "GRAPH.edges(data=True)": "str",
        "ARROWS.edges()": "str",
        "ARROWS.edges": "Any",  # as the keys are
        "ARROWS.edges(keys=True)": "Any",
        "ARROWS.edges(keys=True, data=True)": "str",
    },
    "A rustworkx `PyGraph` or `PyDiGraph`": {"RX": "int", "RX_ARROWS": "int"},
    "An igraph or NetworKit `Graph`": {"igraph()": "int", "networkit()": "int"},
    "A graph from `read_graphs`": {"next(c.read_graphs('path.txt'))": "int | str"},
}
VERTEX_TYPES = {sample: vertex for row in SAMPLES.values() for sample, vertex in row.items()}

USES = """
assert assert_type(c.certify({0}), "c.Planar[{1}] | c.NonPlanar[{1}]").vertices[3:]
assert assert_type(c.certify_outerplanar({0}), "c.Outerplanar[{1}] | c.NotOuterplanar[{1}]")
assert len(assert_type(c.planar_subgraph({0}), "c.PlanarSubgraph[{1}]").kept) == 3
assert assert_type(c.largest_planar_subgraph({0}), "c.LargestPlanarSubgraph[{1}]").optimal
assert assert_type(c.is_planar({0}), bool)
assert assert_type(c.judge({0}, faces=[]), "c.Planar[{1}]")
c.verify(c.certify({0}).to_json(), graph={0})
"""


def test_every_row_of_the_table_of_inputs_has_samples():
    table = MANUAL.read_text(encoding="utf-8").split("| Input | Vertices | Edges |\n")[1]
    rows = table.split("\n\n")[0].splitlines()[1:]
    assert [row.split("|")[1].strip() for row in rows] == [row for row in SAMPLES if SAMPLES[row]]


@pytest.mark.filterwarnings("error::certified.InputWarning")
@pytest.mark.parametrize("sample", VERTEX_TYPES)
def test_every_function_takes_the_sample(sample, tmp_path, monkeypatch):
    for name in "igraph", "networkx", "numpy", "pandas", "rustworkx", "scipy":
        require(find_spec(name), name)
    if sample == "networkit()":
        pytest.importorskip("networkit")  # only the extra `peers` has it
    monkeypatch.chdir(tmp_path)
    Path("path.txt").write_text("a b\nb c\nc d\n", encoding="utf-8")
    exec(SAMPLES_START + USES.format(sample, VERTEX_TYPES[sample]), {"__name__": "samples"})


def test_mypy_infers_the_vertex_type_and_rejects_wrong_uses(tmp_path):
    installed = {distribution.name.replace("_", "-") for distribution in distributions()}
    for name in "mypy", "numpy", "pandas-stubs", "rustworkx", "scipy-stubs", "types-networkx":
        require(name in installed, name)
    (tmp_path / "user.py").write_text(PROGRAM, encoding="utf-8")
    uses = "".join(USES.format(*sample) for sample in VERTEX_TYPES.items())
    (tmp_path / "samples.py").write_text(SAMPLES_START + uses, encoding="utf-8")
    command = [sys.executable, "-m", "mypy", "--strict", "--config-file=", "user.py", "samples.py"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    errors = re.findall(r"^(.*): error: .*\[(.*)\]$", done.stdout, re.MULTILINE)
    last_line = len(PROGRAM.splitlines())
    assert errors == [(f"user.py:{last_line}", "assignment")], done.stdout + done.stderr
