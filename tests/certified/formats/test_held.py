"""What files hold besides their edges."""

import pickle
import struct
from fractions import Fraction

import pytest

from certified import InputError, read_graphs
from certified.formats.evidence import held_by

TENTH = Fraction(1, 10)
KEYS = (
    '<key id="d0" for="node" attr.name="x"/><key id="d1" attr.name="y"><default>2</default></key>'
)
DRAWN = {
    "a.gml": 'graph [ node [ id 1 label "L" graphics [ x 0.1 y 2 w 9 ] LabelGraphics [ x 5 ] ] ]',
    "b.gml": 'graph [ node [ id 1 label "L" x 1.E-1 y 2 ] ]',
    "c.gml": 'graph [ node [ id 1 label "L" pos 0.1 pos 2 ] ]',
    "a.graphml": f'<graphml>{KEYS}<key id="d2" attr.name="name"/><graph><node id="a">'
    '<data key="d0">0.1</data><data key="d2">L</data></node></graph></graphml>',
    "b.graphml": '<graphml xmlns:y="y"><graph><node id="a"><data key="g"><y:ShapeNode>'
    '<y:Geometry x="-0.9" y="0" width="2" height="4"/><y:NodeLabel>L<y:LabelModel/></y:NodeLabel>'
    "</y:ShapeNode></data></node></graph></graphml>",
    "a.gexf": '<gexf xmlns:viz="v"><graph><nodes><node id="a" label="L">'
    '<viz:position x="0.1" y="2" z="0"/></node></nodes></graph></gexf>',
    "a.dot": 'graph { node [label="\\N"]; L [pos="5,5"]; L [pos="0.1,2!"] }',
    "b.dot": 'graph { a [pos="0.1,2,7", label=<<b>L</b>>] }',
    "a.json": '{"nodes": [{"id": 1, "name": "L", "x": 0.1, "y": 2}], "links": []}',
    "b.json": '{"nodes": [{"id": 1, "label": "L", "pos": [0.1, 2]}], "links": []}',
    "c.json": '{"elements": [{"data": {"id": "a", "name": "L"}, "position": {"x": 0.1, "y": 2}}]}',
    "a.net": '*Vertices 1\n1 "L" 1.0D-1 2 0.5\n*Edges\n',
}


@pytest.fixture
def read(tmp_path):
    def graphs(name, content):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return list(read_graphs(tmp_path / name))

    return graphs


@pytest.mark.parametrize("name", DRAWN)
def test_coordinates_are_exact_and_survive_pickling(read, name):
    (parsed,) = read(name, DRAWN[name])
    for graph in (pickle.loads(pickle.dumps(parsed)), parsed):
        assert held_by(graph, name) == ("positions", {graph.vertices[0]: (TENTH, 2)})
        assert graph._held.labels == ["L"]


def test_dot_defaults_reach_only_later_nodes_of_their_subgraph(read):
    text = """graph { a; node [label=x]; b; subgraph s { node [label=y]; c; a } d
    subgraph s { e } b -- f [label=edge_label]; g, h [label="\\N!"]; {d} [label=no] }"""
    assert read("g.dot", text)[0]._held.labels == [None, "x", "y", "x", "y", "x", "g!", "h!"]


def test_labels_that_repeat_are_kept_but_name_nothing(read):
    (parsed,) = read("g.tgf", "1 x\n2 x\n3\n#\n1 2\n")
    assert (list(parsed.vertices), parsed._held.labels) == ([1, 2, 3], ["x", "x", None])


@pytest.mark.parametrize("bad", ["", ' [pos="1"]', ' [pos="nan,1"]', ' [pos="1e99999999,1"]'])
def test_a_bad_coordinate_is_an_error_only_when_asked_for(read, bad):
    (parsed,) = read("g.dot", f'graph {{ a [pos="0,0"]\n b{bad}\n a -- b }}')
    with pytest.raises(InputError, match=r"g\.dot:2: .*vertex b"):
        held_by(parsed, "g.dot")


def test_each_graph_of_a_file_has_its_own(read):
    both = read("g.gml", "graph [ node [ id 1 x 1 y 1 ] ] graph [ node [ id 1 ] ]")
    assert [held_by(parsed, "") for parsed in both] == [("positions", {1: (1, 1)}), None]


@pytest.mark.parametrize(("width", "letter"), [(1, "B"), (2, "H"), (4, "I")])
def test_planar_code_holds_its_rotation(read, width, letter):
    code = b"\0" * (width - 1) + struct.pack(f"<9{letter}", 4, 3, 2, 0, 1, 0, 1, 0, 0)
    graphs = read("g.pc", b">>planar_code le<<" + code * 2)
    assert [parsed._held.rotation for parsed in graphs] == [[[3, 2], [1], [1], []]] * 2


def test_adjacency_lists_hold_their_rotation(read):
    graphs = read("g.txt", "N=3\n1: 3 2 0\n# 2: 3\n2: 1 0\n3: 1 0\nN=2\n0: 1 -1\n1: 0 -1\n")
    assert [parsed._held.rotation for parsed in graphs] == [[[3, 2], [1], [1]], [[1], [0]]]


def test_a_mesh_holds_the_faces_that_have_an_area(read):
    points = "".join(f"v {i} 0 0\n" for i in range(6))
    (parsed,) = read("g.obj", points + "f 1 2 3\nf 3 4 5 5\nf 1 1 2\nl 5 6\n")
    assert held_by(parsed, "g.obj") == ("mesh", [[1, 2, 3], [3, 4, 5]])
