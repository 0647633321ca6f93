"""JSON and pasted Python, as people and libraries write them."""

import json
import pprint

import networkx as nx
import numpy as np
import pytest

from certified.errors import InputError
from support.named_graphs import shape

PETERSEN = nx.petersen_graph()
WEIGHTED = nx.Graph((u, v, {"weight": 0.5}) for u, v in PETERSEN.edges)
GRAPHS = [
    PETERSEN,
    nx.relabel_nodes(WEIGHTED, lambda v: f"it's \"é{v}\\"),
    nx.grid_2d_graph(3, 3),
]
DESKTOP = """{"elements": {"nodes": [{"data": {"id": "7", "SUID": 7, "name": "a"}}],
"edges": [{"data": {"source": "7", "target": "7"}}]}}"""


def is_same(read, text, graph):
    (found,) = read.graphs(text)
    vertices, edges = shape(found)

    def plain(name):
        return str(name).replace("[", "(").replace("]", ")")

    def tidy(pairs):
        return sorted(sorted(map(plain, pair)) for pair in pairs)

    return len(vertices) == len(graph) and tidy(edges) == tidy(graph.edges())


@pytest.mark.parametrize("graph", GRAPHS)
def test_what_networkx_prints(read, graph):
    lists = nx.to_dict_of_lists(graph)
    values = [list(graph.edges), set(graph.edges), graph.edges, graph.edges(data=True), graph.adj]
    values += [lists, nx.to_dict_of_dicts(graph), {u: set(vs) for u, vs in lists.items()}]
    values += [nx.MultiGraph(graph).edges(keys=True, data=True), set(map(frozenset, graph.edges))]
    documents = [nx.node_link_data(graph), nx.adjacency_data(graph), nx.cytoscape_data(graph)]
    documents += [list(graph.edges), {str(u): vs for u, vs in lists.items()}]
    texts = [write(v) for v in values + documents for write in (repr, pprint.pformat)]
    texts += [json.dumps(v, indent=indent) for v in documents for indent in (None, 1)]
    texts += ["".join(f"{edge}{end}" for edge in graph.edges) for end in (",\n", "\n", ", ")]
    texts += [f"# mine\nedges = {list(graph.edges)}  # all", f"G.add_edges_from({values[0]})"]
    texts += [f"nodes = {list(graph)}\nedges = {list(graph.edges)}"]
    for text in texts:
        assert is_same(read, text, graph), text
        assert not read.warnings, text


@pytest.mark.parametrize("graph", [PETERSEN, WEIGHTED, GRAPHS[1]])
def test_what_pandas_writes(read, graph):
    edges, matrix = nx.to_pandas_edgelist(graph), nx.to_pandas_adjacency(graph)
    unnamed = edges.set_axis(range(edges.shape[1]), axis=1)
    for frame in (edges, unnamed, edges.rename(columns={"source": "a"}), matrix):
        orients = ("split", "records", "index", "columns", "table")
        texts = [frame.to_json(orient=orient) for orient in orients]
        texts += [frame.to_json(orient="records", lines=True)]
        texts += [repr(frame.to_dict(o)) for o in ("dict", "list", "split", "tight", "records")]
        for text in texts:
            try:
                assert is_same(read, text, graph), text
            except InputError:
                assert frame is not edges, text


def test_what_numpy_prints(read):
    pairs, matrix = np.array(PETERSEN.edges), nx.to_numpy_array(PETERSEN)
    for value in (pairs, pairs.astype("int32"), list(map(tuple, pairs)), matrix, matrix.tolist()):
        assert is_same(read, repr(value), PETERSEN)


@pytest.mark.parametrize(
    ("text", "edges"),
    [
        ("(0,0)\t(0,1)\n(0,1)\t(1,1)", [("(0,0)", "(0,1)"), ("(0,1)", "(1,1)")]),
        ("(0, 0)\t(0, 1)\n", [("(0, 0)", "(0, 1)")]),
        ("[1,2]\t[3,4]\n", [("[1,2]", "[3,4]")]),
        ("(a',b)\t(a',c)\n", [("(a',b)", "(a',c)")]),
        ("[a] [b]\n", [("[a]", "[b]")]),
        ("(a),(b)\n", [("(a)", "(b)")]),
        ("f(1) f(2)\n", [("f(1)", "f(2)")]),
        ("[[1, 2], # one\n [2, 3],]", [(1, 2), (2, 3)]),
        ("[1, 2]\n[2, 3]", [(1, 2), (2, 3)]),
        ("[(a, b, 0.5)]", [("a", "b")]),
        ('{"src": [1, 1], "dst": [2, 3]}', [(1, 2), (1, 3)]),
        ("defaultdict(<class 'list'>, {1: [2], 2: [1]})", [(1, 2)]),
        ("[{data: {source: 1, target: '1'}}, {data: {id: 1}}]", [(1, 1)]),
        (
            DESKTOP,
            [("a", "a")],
        ),
    ],
)
def test_edges(read, text, edges):
    assert read.edges(text) == edges


def test_a_row_has_a_limit(read, monkeypatch):
    monkeypatch.setattr("certified.formats.documents.literals._LONGEST_ROW", 2)
    assert len(read.edges("[(1, 2), (2, 3), (3, 1)]")) == 3
    with pytest.raises(InputError, match="more than 2 values in a row"):
        read.edges("{1: [2, 3, 4]}")


def test_a_string_has_a_limit(read, monkeypatch):
    monkeypatch.setattr("certified.formats.documents.data.SPARE_BYTES", 100_000)
    assert read.graphs(json.dumps([["a" * 150_000, "b"]]), limit=10)
    with pytest.raises(InputError, match=":1: one value is longer than 100,010 bytes"):
        read.graphs('["' + "a" * 200_000, limit=10)


def test_columns_settle_unknown_headings(read):
    assert read.edges('[{"a": 1, "b": 2, "c": 3}]', columns=("c", "1")) == [(3, 1)]


@pytest.mark.parametrize(
    "text",
    [
        "[[0, 1, 2], [3, 4, 5], [6, 7, 8], [9, 10, 11]]",
        '{"a": [1, 2], "b": [3, 4]}',
        str(dict(enumerate(PETERSEN.edges))),
        str([("a", "b"), *PETERSEN.edges]),
        str([{"source": "db", "tf": u, "target": v} for u in "ab" for v in "xy"]),
    ],
)
def test_doubt_is_stated(read, text):
    read.graphs(text)
    assert len(read.warnings) == 1


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            str([list(vs) for vs in PETERSEN.adj.values()]),
            ":1: these triples may not be .*--columns 1,2",
        ),
        (str(dict(WEIGHTED.edges)), "clearly vertices"),
        (str(dict(PETERSEN.edges)), "clearly vertices"),
        (json.dumps(nx.tree_data(nx.bfs_tree(PETERSEN, 0), 0)), "tree_data"),
        ('{"_subgraph_cnt": 0, "edges": []}', "Graphviz"),
        ("graph 1 0.75 1.5\nnode a 0.375 1.25\nstop", "Graphviz"),
        ("(0,0),(0,1),(1,0)\n(0,1),(1,1)", "some rows end in a comma"),
        ('{"u": ["u", "w", "w"], "v": ["x", "v", "x"]}', "like a table"),
        (json.dumps({"graph": list(PETERSEN.edges)}), "may be an edge"),
        (json.dumps([{"node": 0, "neighbor": [1, 2]}]), "items"),
        ("[((1, 2), 5), ((2, 3), 1)]", "items"),
        ("{1: [(2, 5)], 2: [(1, 5)]}", "a weight"),
        ("[[0, 1, 1], [1, 0, 1], [1, 1, 0]]", "two readings"),
        ("[('a', 'knows', 'b')]", "should be a pair"),
        ("[[1, 2],\n[2, null]]", ":2: expected the name"),
        ("(1, 2),\n(2, 3),\n(0.5, 3)", ":3: expected the name"),
        ("[(1, 2),\n('1', 3)]", ":2: .* quotes"),
        ('[{"u": 1, "v": 2},\n{"u": 1, "v": 2, "v": 3}]', ":2: the key 'v' occurs twice"),
        ('{"a": {"b": {}},\n"b": {"a": {}, "a": {}}}', ":2: the key 'a' occurs twice"),
        ("[(1, 2),\n...]", ":2: expected Python"),
        ("[(1, 2),\n(2, 3) (3, 4)]", ":2: expected Python"),
        ("[(1, 2),\n(2, 3)", "line 1 never closes"),
        ("[(1, 2),\nopen('x')]", ":2: .* never run"),
        ("[(i, i + 1) for i in range(3)]", "expected Python"),
        ("x = " + "(" * 5000, "100 levels"),
        ('{"elements": [\n{"data": {"source": 1, "target": 1}}]}', ":2: .* no node"),
    ],
    ids=lambda value: value[:30],
)
def test_refusals(read, text, message):
    with pytest.raises(InputError, match=message):
        read.graphs(text)
