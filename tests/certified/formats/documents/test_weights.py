import json
import pickle

import networkx as nx
import pytest

from certified import InputError, planar_subgraph, read_graphs


def write_json(graph, path):
    path.write_text(json.dumps(nx.node_link_data(graph, edges="links")))


@pytest.mark.parametrize("write", [nx.write_gml, nx.write_graphml, nx.write_gexf, write_json])
def test_an_attribute_of_the_edges_is_a_weight(tmp_path, write):
    graph = nx.complete_graph(5)
    nx.set_edge_attributes(graph, {e: i / 4 for i, e in enumerate(graph.edges)}, "weight")
    write(graph, tmp_path / "g")
    [parsed] = read_graphs(tmp_path / "g")
    found = planar_subgraph(pickle.loads(pickle.dumps(parsed)), "weight")
    assert (found.weights, found.dropped) == (tuple(i / 4 for i in range(10)), (0,))
    with pytest.raises(InputError, match="edge 0"):
        planar_subgraph(parsed, "cost")
