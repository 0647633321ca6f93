"""Every kind of object that ``certify`` and ``is_planar`` take."""

import copy
import json
import os
import pickle
import subprocess
import sys
from collections import Counter, defaultdict
from importlib import import_module
from importlib.util import find_spec
from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from certified import InputError, certify, is_planar, verify
from certified.graphs.numbering import number
from certified.graphs.parsed import ParsedGraph
from support.tools import require

K5 = list(combinations(range(5), 2))
MULTIGRAPH = [(0, 1), (1, 0), (1, 2), (2, 2)]
NETWORKX_SIZES = {"Graph": 3, "DiGraph": 4, "MultiGraph": 5, "MultiDiGraph": 5}
edge_lists = st.lists(st.tuples(st.integers(0, 6), st.integers(0, 6)), max_size=40)


def library(name):
    require(find_spec(name.partition(".")[0]) is not None, name)
    return import_module(name)


def read(source, **options):
    """The vertices and the edges that were certified."""
    result = certify(source, **options)
    assert is_planar(source, **options) is bool(result)
    certificate = result.to_json()
    verify(certificate)
    names = list(result.vertices)
    return names, [(names[u], names[v]) for u, v in json.loads(certificate)["graph"]["edges"]]


def undirected(edges):
    return Counter(map(frozenset, edges))


def refused(source, message):
    for function in certify, is_planar:
        with pytest.raises(InputError, match=message):
            function(source)


def python(program, **environment):
    command = [sys.executable, "-c", program]
    return subprocess.check_output(command, text=True, env=os.environ | environment)


@pytest.mark.parametrize(
    ("adjacency", "vertices", "edges"),
    [
        ({}, [], []),
        ({1: [2], 2: [1], 0: []}, [1, 2, 0], [(1, 2)]),
        ({1: [3], 2: [1]}, [1, 2, 3], [(1, 3), (2, 1)]),
        ({1: [2, 2], 2: [1, 1, 1]}, [1, 2], [(1, 2), (1, 2), (2, 1)]),
        ({1: [1]}, [1], [(1, 1)]),
        ({1: [1, 1]}, [1], [(1, 1)]),
        ({1: [1, 1, 1, 1]}, [1], [(1, 1), (1, 1)]),
        ({"a": {"b": {"weight": 0}}, "b": {"a": {}}}, ["a", "b"], [("a", "b")]),
        ({(0, 0): [(0, 1)], (0, 1): ()}, [(0, 0), (0, 1)], [((0, 0), (0, 1))]),
        ({None: {frozenset()}}, [None, frozenset()], [(None, frozenset())]),
    ],
)
def test_adjacency_mapping(adjacency, vertices, edges):
    source = defaultdict(list, copy.deepcopy(adjacency))
    assert read(source) == (vertices, edges)
    assert source == adjacency


@given(edge_lists)
def test_a_multigraph_listed_from_both_ends_comes_back(edges):
    adjacency = {v: [] for v in range(7)}
    for u, v in edges:
        adjacency[u].append(v)
        adjacency[v].append(u)
    assert undirected(read(adjacency)[1]) == undirected(edges)


def test_sets_of_neighbours_give_the_same_certificate_under_every_hash_seed():
    program = (
        "import certified; print(certified.certify(dict.fromkeys('abc', {*'abcwxyz'})).to_json())"
    )
    assert python(program, PYTHONHASHSEED="1") == python(program, PYTHONHASHSEED="2")


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ({"a": "bc"}, "vertex 'a' maps to 'bc'"),
        ({(0, 1): 2.5}, r"vertex \(0, 1\) maps to 2.5"),
        ({0: [[1]]}, "not hashable"),
        ("graph.txt", "not str"),
        ("", "not str"),
        (type("Table", (list,), {"columns": ()})([("a", "b")]), "not Table"),
        (type("Unknown", (list,), {"adj": {}})([(0, 1)]), "not Unknown"),
    ],
)
def test_what_would_be_misread_is_refused(source, message):
    refused(source, message)


@pytest.mark.parametrize("dtype", ["int8", "uint8", "int32", ">i4", "int64", "uint64", "O"])
def test_integer_array_is_its_list_of_pairs(dtype):
    np = library("numpy")
    for edges in K5, MULTIGRAPH, [(3, 1), (1, 0)], [(127, 5)]:
        array = np.array(edges, dtype)
        for layout in array, np.asfortranarray(array), np.repeat(array, 2, axis=0)[::2]:
            assert repr(read(layout)) == repr(read(edges))
            assert repr(read(layout, vertices=np.array([9, 1]))) == repr(
                read(edges, vertices=[9, 1])
            )
            assert layout.tolist() == [list(edge) for edge in edges]


@pytest.mark.parametrize(
    "edges", [[], [(-1, 0)], [(2**32, 0)], [(2**64 - 1, 2**63)], [("a", "bc")], [(0.5, 1.0)]]
)
def test_other_arrays_have_plain_names(edges):
    assert repr(read(library("numpy").array(edges))) == repr(read(edges))


def test_bad_arrays():
    np = library("numpy")
    refused(np.zeros((3, 3)), r"(?s)not \(3, 3\).*if it is an adjacency matrix")
    refused(np.zeros((2, 5)), "each row is a column")
    refused(np.zeros((5, 3)), "starts with an edge's ends")
    for shape in (), (2,), (2, 2, 2):
        refused(np.zeros(shape), "has the shape")
    for dtype in float, object:
        refused(np.array([(0, 1), (1, np.nan)], dtype), "edge 1 is .*NaN")
    refused(np.array([("2020", "NaT")], "datetime64[Y]"), "edge 0")
    refused(np.ma.masked_equal([(0, 1), (1, 9)], 9), r"edge 1 is \[1, None\]")


@pytest.mark.parametrize("kind", ["array", "matrix"])
@pytest.mark.parametrize("layout", ["bsr", "coo", "csc", "csr", "dia", "dok", "lil"])
def test_sparse_matrix(layout, kind):
    np, sparse = library("numpy"), library("scipy.sparse")
    make = getattr(sparse, f"{layout}_{kind}")
    dense = np.zeros((5, 5))
    dense[0, 1], dense[1, 0], dense[3, 0], dense[2, 2] = 1, -1, 0.5, 7
    matrix = make(dense)
    before = pickle.dumps(matrix)
    assert repr(read(matrix)) == repr(([0, 1, 2, 3, 4], [(0, 1), (0, 3), (2, 2)]))
    assert pickle.dumps(matrix) == before
    assert certify(make(np.tri(5))).kind == "K5"
    refused(make(np.ones((3, 2))), r"square, but this has the shape \(3, 2\)")


def test_stored_zeros_and_entries_that_cancel_are_no_edges_and_stay_stored():
    sparse = library("scipy.sparse")
    data, columns = [1, 0, -1, 2, 2], [2, 1, 2, 2, 2]
    for matrix in (
        sparse.coo_array((data, ([0, 0, 0, 1, 1], columns)), shape=(3, 3)),
        sparse.csr_array((data, columns, [0, 3, 5, 5]), shape=(3, 3)),
    ):
        before = pickle.dumps(matrix)
        assert read(matrix) == ([0, 1, 2], [(1, 2)])
        assert pickle.dumps(matrix) == before
        assert matrix.data.tolist() == data


def test_sparse_matrices_of_extreme_shapes():
    sparse = library("scipy.sparse")
    assert read(sparse.csr_array((0, 0))) == ([], [])
    refused(sparse.coo_array((10**12, 10**12)), "the most is")


@pytest.mark.parametrize(("kind", "size"), NETWORKX_SIZES.items())
def test_networkx_graph_its_subclasses_and_its_views(kind, size):
    nx = library("networkx")
    G = type("Subclass", (getattr(nx, kind),), {})()
    G.add_node("alone")
    G.add_edges_from([((0, u), (0, v)) for u, v in [*MULTIGRAPH, (0, 1)]], weight=0)
    before = G.copy()
    vertices, edges = read(G)
    assert (vertices, edges, len(edges)) == (list(G), list(G.edges()), size)
    for view in G.edges, G.edges(), G.edges(data=True):
        assert read(view) == (vertices[1:], edges)
    assert read(G.subgraph([(0, 2)])) == ([(0, 2)], [((0, 2), (0, 2))])
    assert read(G.adj)[0] == vertices
    assert read(G, vertices=[(0, 2)]) == ([(0, 2), *vertices[:-1]], edges)
    assert nx.utils.graphs_equal(G, before)
    assert certify(getattr(nx, kind)(K5)).kind == "K5"
    refused(G.nodes, "not NodeView")
    refused(G.degree, "DegreeView")


@pytest.mark.parametrize("kind", ["PyGraph", "PyDiGraph"])
def test_rustworkx_graph_with_a_hole(kind):
    G = getattr(library("rustworkx"), kind)()
    G.add_nodes_from(["same"] * 5)
    G.add_edges_from_no_data([(0, 2), (2, 0), (1, 2), (3, 3)])
    G.remove_node(1)
    assert read(G) == ([0, 2, 3, 4], [(0, 2), (2, 0), (3, 3)])
    assert read(G.edge_list()) == ([0, 2, 3], [(0, 2), (2, 0), (3, 3)])


@pytest.mark.parametrize("directed", [False, True])
def test_igraph_graph(directed):
    igraph = library("igraph")
    G = igraph.Graph(4, MULTIGRAPH, directed=directed, vertex_attrs={"name": list("abcd")})
    assert read(G) == ([0, 1, 2, 3], G.get_edgelist())
    assert certify(igraph.Graph(K5, directed=directed)).kind == "K5"


def test_parsed_graph_is_not_changed_by_declared_vertices():
    edges = [("a", "b"), ("b", "c")]
    parsed = ParsedGraph(number(edges, ["z"]), "edges", 1)
    assert read(parsed, vertices=["c", 7]) == (["c", 7, "z", "a", "b"], edges)
    assert read(parsed) == (["z", "a", "b", "c"], edges)


def test_no_library_is_imported_and_a_list_needs_no_adapter():
    program = """
import sys
from certified import certify
certify([(0, 1)])
print("certified.adapters" in sys.modules)
certify({0: [1]}, vertices={2}), certify(iter([(0, 1)]))
print({"igraph", "networkx", "numpy", "rustworkx", "scipy"} & set(sys.modules))
"""
    assert python(program).split() == ["False", "set()"]


@pytest.mark.parametrize(
    ("mapping", "message"),
    [
        ({"a": [("b", 2.5)], "b": [("a", 2.5)]}, "a neighbour and a weight"),
        ({"a": [(3, "b")], "b": []}, "a neighbour and a weight"),
        ({"source": [1, 2], "target": [2, 3]}, "looks like a table"),
        ({"nodes": [1, 2], "edges": [(1, 2)]}, "looks like a table"),
    ],
)
def test_a_mapping_that_may_mean_another_graph_needs_its_neighbours_as_keys(mapping, message):
    refused(mapping, message)
    listed = [(u, v) for u in mapping for v in mapping[u]]
    assert read(mapping | {v: [] for _, v in listed})[1] == listed
