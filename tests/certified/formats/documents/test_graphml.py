from xml.sax.saxutils import quoteattr

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from certified.errors import InputError
from support.named_graphs import multigraphs, shape
from support.named_samples import DOCTYPE, GRAPHML


def document(body):
    return f"<graphml><graph>\n{body}</graph></graphml>"


def test_nesting_ports_data_and_early_edges(read):
    assert shape(*read.graphs(GRAPHML)) == (["a&", "b", "c"], [("c", "a&"), ("c", "c")])
    assert read.warnings == []


def test_prefixes_and_foreign_elements(read):
    text = '<g:graphml xmlns:g="g" xmlns:y="y"><g:graph><g:node id="1"/><y:node id="2"/>'
    assert shape(*read.graphs(text + "</g:graph></g:graphml>", "graphml")) == ([1], [])
    assert "another namespace" in read.warnings[0]


def test_graphs_before_a_fault_are_yielded(read):
    stream = read.stream("\n<graphml>" + '\n<graph><node id="1"/></graph>' * 2 + "\n<graph><")
    assert [(g.line, g.vertices) for g in (next(stream), next(stream))] == [(3, [1]), (4, [1])]
    with pytest.raises(InputError, match=":5: not well-formed"):
        next(stream)


@pytest.mark.parametrize("encoding", ["UTF-8", "UTF-16", "UTF-32", "KOI8-R", "Shift_JIS"])
def test_declared_encodings(read, encoding):
    text = f'<?xml version="1.0" encoding="{encoding}"?>' + document('<node id="Жук"/>')
    assert shape(*read.graphs(text.encode(encoding))) == (["Жук"], [])
    assert read.warnings == []


def test_a_dtd_is_never_loaded(read):
    dtd = read.folder / "graphml.dtd"
    dtd.write_text('<!ENTITY e "x">')
    with pytest.raises(InputError, match=":2: undefined entity 'e'"):
        read.graphs(f'<!DOCTYPE graphml SYSTEM "{dtd}">' + document('<node x=">" id="a&e;"/>'))


def test_a_wrong_count_gets_a_warning(read):
    read.graphs('<graphml><graph parse.nodes="0" parse.edges="2"/></graphml>')
    (warning,) = read.warnings
    assert "parse.edges is '2', but the graph has 0" in warning


def test_a_document_of_several_chunks(read):
    text = DOCTYPE + document(f'<desc>{"é" * 2**20}</desc><node id="1"/><node id="&e;"/>')
    with pytest.raises(InputError, match="undefined entity 'e'"):
        read.graphs(text)
    assert shape(*read.graphs(text.replace("&e;", "2"))) == ([1, 2], [])


def test_what_networkx_writes(read):
    graph = nx.MultiDiGraph([(3, 1, {"w": 0.5}), (3, 1), (1, 1)])
    assert shape(*read.graphs("\n".join(nx.generate_graphml(graph)))) == ([3, 1], [*graph.edges()])


@settings(max_examples=40)
@given(multigraphs(), st.booleans())
def test_round_trip(read, graph, edges_first):
    nodes = "".join(f"<node id={quoteattr(v)}/>" for v in graph[0])
    edges = "".join(f"<edge source={quoteattr(u)} target={quoteattr(v)}/>" for u, v in graph[1])
    assert shape(*read.graphs(document(edges + nodes if edges_first else nodes + edges))) == graph


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (document("<hyperedge/>"), ":2: a <hyperedge>"),
        (document("<locator/>"), ":2: .* never loaded"),
        (document("<node/>"), ":2: this <node> has no 'id'"),
        (document('<edge source="a"/>'), ":2: this <edge> has no 'target'"),
        (document('<edge source="a" target="a"/>\n'), ":2: an edge ends at 'a'"),
        (document('<node id="a"/>\n<node id="a"/>'), ":3: a second node"),
        (document("<edges/>"), ":2: GraphML has no element 'edges'"),
        (document("<data>" * 5000), "100 levels"),
        (DOCTYPE + document("&more;"), ":3: undefined entity 'more'"),
        ('<!DOCTYPE graphml [<!ENTITY e "x">]><graphml/>', "never expanded"),
        ('<!DOCTYPE graphml [<!ATTLIST node id CDATA "x">]><graphml/>', "a default"),
        ('<?xml version="1.0" encoding="nonesuch"?><graphml/>', ":1: .*nonesuch"),
        ("<gexf><graph/></gexf>", "not GraphML: its root is 'gexf'"),
        ("<graphml/>", "no <graph>"),
        ("<graphml><graph>", "ends before"),
    ],
    ids=lambda value: value[:30],
)
def test_refusals(read, text, message):
    with pytest.raises(InputError, match=message):
        read.graphs(text, "graphml")


@pytest.mark.parametrize("text", ['<net a="b">\n<x/>\n</net>', "<net>\n<x id='1'/>\n</net>"])
def test_other_xml_is_named_by_its_root_even_without_a_declaration(read, text):
    with pytest.raises(InputError, match=r"not GraphML or GEXF: its root is 'net'$"):
        read.graphs(text)
