"""The user's graphs become cases with their numbers and their order intact."""

from pathlib import Path

import networkx as nx
import pytest

from certified.audit.cases.user_graphs import from_file, from_objects
from certified.errors import InputError
from certified.formats import Choices


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("2 0\n1 2\n2 2\n", "3 3 2 0 1 2 2 2"),
        ("3 1\n2 3\n3 3\n", "3 3 2 0 1 2 2 2"),
        ("c a\nb c\n", "3 2 0 1 2 0"),
        ("7 0\n1 7\n", "3 2 0 1 2 0"),
    ],
)
def test_numbers_are_kept_where_they_can_be(tmp_path, text, line):
    (tmp_path / "g").write_text(text)
    [case] = from_file(tmp_path / "g", Choices("edgelist", header=False), lambda _: None)
    assert case.line == line


def test_names_tell_files_and_graphs_apart(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("my #1.g6").write_text("Bw\nD~{\n")
    cases = from_file("./my #1.g6", Choices(), print)
    assert [case.name for case in cases] == ["graphs/my%20%231.g6/1", "graphs/my%20%231.g6/2"]
    assert cases[1].targets == "graph 2 of my #1.g6, line 2"


def test_objects_keep_isolated_vertices_and_parallel_edges():
    graph = nx.MultiGraph([(1, 0), (1, 0)])
    graph.add_node(2)
    cases = from_objects(iter([graph, []]))
    assert [(c.name, c.line) for c in cases] == [("graphs/1", "3 2 1 0 1 0"), ("graphs/2", "0 0")]


def test_one_graph_is_not_taken_for_many():
    with pytest.raises((InputError, TypeError)) as caught:
        from_objects([(0, 1), (1, 2)])
    assert "item 1 of the graphs" in caught.value.__notes__[0]
