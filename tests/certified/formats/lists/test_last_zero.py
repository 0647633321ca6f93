import pytest

from certified import InputWarning, read_graphs


def test_a_last_zero_below_zeros_and_ones_is_not_silently_a_graph(tmp_path):
    (tmp_path / "g").write_text("3\n0 1 1\n1 0 0\n1 0 0\n0\n")
    with pytest.warns(InputWarning, match="g:5: read this 0 as a graph without vertices"):
        assert [len(graph.vertices) for graph in read_graphs(tmp_path / "g")] == [3, 0]
