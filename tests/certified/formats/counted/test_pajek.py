import igraph
import networkx as nx
import pytest
from hypothesis import given

from certified.errors import InputError
from support.numbered_files import check_graph_or_error, damaged

PATHS = [
    "*Vertices 4\n*Edges\n1 3\n2 3 0.5 c Red\n",
    '% note\n*network a\n*vertices 4\n1 "a"\n2 "a"\n3 b\n4 c\n*arcs :1 "x"\n1 3\n*edges\n2: 2 3\n',
    "*Vertices 4\n*Edgeslist\n1 3\n4\n*Arcslist\n2 -3\n",
    "*Vertices 4\n*Matrix\n0 0 1 0\n0 0 2.5 0\n1 0\n0 0\n0 0 0 0.0\n",
    "*Vertices 4 2\n*Matrix\n1 0\n1 0\n",
    "*Partition p\n*Vertices 4\n1\n1\n2\n2\n\n*Network n\n*Vertices 4 2\n*Edges\n1 3\n2 3\n",
]


@pytest.mark.parametrize("text", PATHS)
def test_each_kind_of_section(read, text):
    (parsed,) = read.stream(text)
    assert (parsed.vertices, parsed.edges) == (range(1, 5), [(1, 3), (2, 3)])
    assert read.warnings == []


def test_a_project_has_a_graph_for_each_network(read):
    assert read.edges("*Vector v\n*Vertices 1\n0.5\n".join(PATHS)) == [(1, 3), (2, 3)] * len(PATHS)


@given(damaged(*PATHS))
def test_damage(read, data):
    check_graph_or_error(read, data, "pajek")


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph])
def test_what_networkx_and_igraph_write(read, tmp_path, kind):
    edges = [("St. Gallen", 'the "Hub" inn'), ("St. Gallen", "Zürich"), ("Zürich", "*x")]
    path = tmp_path / "g.net"
    nx.write_pajek(kind(edges), path)
    from_networkx = read.edges(path.read_bytes())
    # networkx escapes no quote, so for it one before a blank ends the label.
    assert from_networkx[1:] == edges[1:]
    graph = igraph.Graph.TupleList(edges, directed=kind is nx.DiGraph)
    graph.vs["id"] = graph.vs["name"]
    graph.write_pajek(str(path))
    assert read.edges(path.read_bytes()) == edges


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("*Vertices 2\n*Edges\n0 1\n", ":3: there is no vertex 0"),
        ("*Vertices 2\n*Edges\na b\n", ":3: expected an edge"),
        ("*Vertices 2\n1\n1\n", ":3: vertex 1 is described a second time"),
        ('*Vertices 2\n1 "a\n*Edges\n', ":2: expected a vertex"),
        ('*Vertices 2\n1 "a"\n', ":1: .*cut short"),
        ("*Vertices 2\n*Matrix\n0 1\n", ":2: .*entries as 4, but 2"),
        ("*Vertices 2\n*Edges\n*Links\n1 2\n", ":3: expected .*'\\*Links'"),
    ],
)
def test_refusals(read, text, message):
    with pytest.raises(InputError, match=message):
        read.graphs(text)


@pytest.mark.parametrize("file", ["g", "g.net"])
@pytest.mark.parametrize("top", ["Source: a survey\n", "A title\n\nand more\n*Network n\n"])
def test_text_on_top_is_skipped_with_a_warning(read, top, file):
    assert read.edges(top + "*Vertices 3\n*Edges\n1 2\n", file=file) == [(1, 2)]
    (warning,) = read.warnings
    assert ":1: skipped the text above" in warning


def test_edges_on_top_are_not_skipped(read):
    with pytest.raises(InputError, match=":1: expected a network's line"):
        read.edges("2 3\n*Vertices 3\n*Edges\n1 2\n", file="g.net")


def test_the_sign_of_an_end_is_ignored(read):
    assert read.edges("*Vertices 3\n*Edges\n1 -2\n*Arcs\n-3 1 -1\n") == [(1, 2), (3, 1)]
