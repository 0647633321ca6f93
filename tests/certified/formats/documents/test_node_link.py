import json

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from certified.errors import InputError
from support.named_graphs import multigraphs, shape
from support.named_samples import NODE_LINK


def document(ids, *links, field="id", **more):
    nodes = [{field: name} for name in ids]
    ends = [{"source": u, "target": v} for u, v in links]
    return json.dumps({"nodes": nodes, "links": ends, **more})


def test_ids_of_several_kinds(read):
    assert shape(*read.graphs(NODE_LINK)) == (["a", "[0, 1]", "2"], [("a", "[0, 1]"), ("2", "2")])


@pytest.mark.parametrize(
    ("text", "edge"),
    [
        (document([1, 0], (0, 1)), (0, 1)),
        (document([1, "1"], ("1", 1)), ('"1"', "1")),
        (document([1, True], (True, 1)), ("true", "1")),
        (document(["\ud800"], (0, 0)), ('"\\ud800"',) * 2),
        (document("ab", (1, 0)), ("b", "a")),
        (document("01", (1, 0)), (1, 0)),
        (document("ab", (1, 0), field="group"), (1, 0)),
        (document("aa", (1, 0), field="name"), (1, 0)),
        (document("ab", (1, 0), field="name"), ("b", "a")),
        (document("ab", "ba", field="name"), ("b", "a")),
    ],
)
def test_ends_by_id_name_or_position(read, text, edge):
    assert read.edges(text) == [edge]


@pytest.mark.parametrize("directed", [False, True])
def test_repeats_are_kept_though_multigraph_is_false(read, directed):
    text = document("ab", "ab", "ba", multigraph=False, directed=directed)
    assert read.edges(text) == [("a", "b"), ("b", "a")]
    assert len(read.warnings) == (not directed)


def test_graphs_before_a_fault_are_yielded(read):
    stream = read.stream(f"{document([])}\n{document([1])}\n{{")
    assert [(g.line, g.vertices) for g in (next(stream), next(stream))] == [(1, []), (2, [1])]
    with pytest.raises(InputError, match=":3: not valid JSON: the file ends"):
        next(stream)


@settings(max_examples=40)
@given(multigraphs(), st.sampled_from(["links", "edges"]), st.sampled_from([None, 1]))
def test_round_trip_through_networkx(read, graph, key, indent):
    written = nx.MultiGraph()
    written.add_nodes_from(graph[0])
    written.add_edges_from(graph[1])
    text = json.dumps(nx.node_link_data(written, edges=key), indent=indent)
    assert shape(*read.graphs(text)) == (graph[0], [*written.edges()])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (document("10", (0, 1)), "ambiguous"),
        (document([1, 2], (0, 1)), "ambiguous"),
        (document([1, 0], (0, 1), field="name"), "ambiguous"),
        (document([1, 0], (0, 1), graph=[]), "ambiguous"),
        (document([5, 6], (0, 1)), "ends at '0', which is no node"),
        (document("ab", (0, 1), (1, 2)), r"links\[1\] ends at '2'"),
        (document("ab", "ab", "ac"), r"links\[1\] ends at '\"c\"'"),
        (document("ab", ("a", None)), 'needs a "target"'),
        (document([], edges=[]), "both"),
        ('{"links": [], "nodes": [{"id": 1},\n{"id": 1.0}]}', r":2: nodes\[1\] repeats"),
        ('{"links": [], "nodes": [{"id": 1},\n{}]}', r':2: nodes\[1\] needs an "id"'),
        ('{"links": [], "nodes": [\n{"id": 1, "id": 2}]}', ":2: the key 'id' occurs twice"),
        ('{"links": [], "nodes": [], "links": []}', "'links' occurs twice"),
        ('{"nodes": [], "links": [[0, 1, 2]]}', "not an object"),
        ('{"nodes": {}, "links": []}', "not a list"),
        ('{"nodes": [], "arcs": []}', "not node-link"),
        ('{"format": "leftright-certificate"}', "not a well-formed certificate: version"),
        ('{"a":' + "[" * 5000, "100 levels"),
        ('{"a":' + "9" * 5000 + "}", "too many digits"),
    ],
    ids=lambda value: value[:30],
)
def test_refusals(read, text, message):
    with pytest.raises(InputError, match=message):
        read.graphs(text, "json")


def test_columns_are_not_ignored(read):
    with pytest.raises(InputError, match="--columns cannot apply"):
        read.graphs('{"nodes": [], "links": []}', columns=("a", "b"))
