import networkx as nx
import pytest

from certified.errors import InputError
from support.named_graphs import shape


@pytest.mark.parametrize("version", ["1.1draft", "1.2draft", "1.3"])
def test_what_networkx_writes(read, version):
    graph = nx.MultiGraph([("a", "<é>"), ("a", "<é>"), ("a", "a")])
    graph.add_node("c", kind=1, viz={"size": 2, "position": {"x": 0, "y": 1, "z": 0}})
    text = "\n".join(nx.generate_gexf(graph, version=version))
    assert shape(*read.graphs(text)) == (list(graph), list(graph.edges()))
    assert not read.warnings


def test_nested_nodes_and_time(read):
    (parsed,) = read.stream(
        '<?xml version="1.0"?><gexf><graph mode="dynamic"><nodes><node id="a">'
        '<nodes><node id="b"/></nodes><edges><edge source="b" target="c"/></edges></node>'
        '<node id="c" pid="a"/></nodes></graph></gexf>'
    )
    assert (parsed.format, parsed.vertices, parsed.edges) == ("gexf", [*"abc"], [("b", "c")])
    assert "all times are merged" in read.warnings[0]


def test_a_misplaced_edge_is_not_lost(read):
    with pytest.raises(InputError, match=":2: GEXF has no element 'edge' inside <nodes>"):
        read.graphs('<gexf><graph><nodes>\n<edge source="a" target="a"/></nodes></graph></gexf>')


def test_an_attribute_may_stand_directly_in_its_node(read):
    node = '<node id="a"><attvalue for="p" value="1"/></node>'
    edge = '<edge source="a" target="a"><spell start="1"/></edge>'
    text = f"<gexf><graph><nodes>{node}</nodes><edges>{edge}</edges></graph></gexf>"
    assert read.edges(text) == [("a", "a")]
