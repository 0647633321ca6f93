"""Files that stray from their specification, and counts that a file does not back."""

import itertools

import igraph
import networkx as nx
import numpy as np
import pytest
import scipy.io
import scipy.sparse
from librt.vecs import vec
from mypy_extensions import i32

from certified.engine.stream_filter import StreamFilter
from certified.errors import InputError
from certified.formats import SIZE_LIMIT
from certified.formats.nauty import sparse6
from support.numbered_files import undirected

N = 8_100_000
HOLLOW = {
    "dimacs": f"p edge {N} 1\ne 1 2\n",
    "mtx": f"%%MatrixMarket matrix coordinate pattern general\n{N} {N} 1\n1 2\n",
    "smat": f"{N} {N} 1\n1 2 1\n",
    "metis": f"{N} 1\n2\n1\n",
    "eaps": f"N={N}\n1: 2 0\n",
    "pajek": f"*Vertices {N}\n*Edges\n1 2\n",
    "sparse6": sparse6.encode(N, vec[i32]([0, 1])) + b"\n",
    "leda": f"LEDA.GRAPH\nint\nint\n{N}\n",
    "off": f"OFF\n{N} 0 0\n",
    "ply": f"ply\nformat ascii 1.0\nelement vertex {N}\nproperty float x\nend_header\n",
}


@pytest.mark.parametrize("name", HOLLOW)
def test_a_count_that_nothing_backs_needs_a_raised_limit(read, name):
    with pytest.raises(InputError, match=r"never mentioned.*--max-size above 50,000,000"):
        read.graphs(HOLLOW[name], name)
    if name != "leda":  # It must list its vertices.
        assert len(read.graphs(HOLLOW[name], name, limit=SIZE_LIMIT + 1)) == 1


def test_millions_of_isolated_vertices_are_read(read):
    assert read.graphs("p edge 8000000 0\n")[0].n == 8_000_000


@pytest.mark.parametrize("n", [5, 6, 8, 16, 17, 100, 5000])
def test_surplus_padding_in_sparse6(read, n):
    graph = nx.complete_graph(5)
    graph.add_nodes_from(range(n))
    for surplus in (b"", b"~", b"~~~~"):
        line = nx.to_sparse6_bytes(graph, header=False).strip() + surplus + b"\n"
        assert undirected(read.edges(line)) == undirected(graph.edges)
        loop = StreamFilter()
        loop.feed(1, line)
        assert loop.by_edge_count() == {10: (0, 1)}


@pytest.mark.parametrize(
    ("field", "body", "edges", "warnings"),
    [
        ("pattern", "%3 3 2\n2 1\n3 2\n", [(2, 1), (3, 2)], 1),
        ("integer", "% 3 3 2\n2 1 7\n3 2 7\n", [(2, 1), (3, 2)], 1),
        ("integer", "% 3 3 2\n1 1 1\n3 2 7\n", [(1, 1), (3, 2)], 1),
        ("integer", "% 3 3 2\n3 3 1\n3 2 7\n", [(3, 2)], 0),
        ("pattern", "% 9 9 9\n3 3 1\n3 2\n", [(3, 2)], 0),
    ],
)
def test_a_size_line_in_a_comment(read, field, body, edges, warnings):
    assert read.edges(f"%%MatrixMarket matrix coordinate {field} general\n{body}") == edges
    assert len(read.warnings) == warnings


@pytest.mark.parametrize("m", [4, 7])
def test_the_multigraphs_of_the_dimacs_challenge(read, m):
    edges = read.edges(f"4 {m} 100\n2 2\n1 1 3\n2 3\n\n", file="g.graph")
    assert (edges, read.warnings) == ([(1, 2), (1, 2), (2, 3), (3, 3)], [])


def test_what_scipy_and_igraph_write(read, tmp_path):
    graph = nx.petersen_graph()
    edges = undirected((u + 1, v + 1) for u, v in graph.edges)
    path = tmp_path / "g.mtx"
    for form, kind, symmetry in itertools.product(
        (np.array, scipy.sparse.coo_array), (int, float, complex), ("general", "symmetric")
    ):
        scipy.io.mmwrite(path, form(nx.to_numpy_array(graph, dtype=kind)), symmetry=symmetry)
        assert undirected(read.edges(path.read_bytes())) == edges
    other = igraph.Graph(list(graph.edges))
    for write in (
        lambda name: other.write_leda(name, None, None),
        lambda name: other.write_dimacs(name, 0, 1, [1] * 15),
        other.write_pajek,
    ):
        write(str(path))
        assert undirected(read.edges(path.read_bytes())) == edges
