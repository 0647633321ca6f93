import pytest

from certified import InputError, read_graphs

ROWS = "[[0, 4, 99, 6], [4, 0, 8, 99], [99, 8, 0, 5], [6, 99, 5, 0]]"


@pytest.mark.parametrize(
    ("text", "edges"),
    [
        (f"np.array({ROWS})", [(0, 1), (0, 3), (1, 2), (2, 3)]),
        (ROWS.replace("[", "(").replace("]", ")"), [(0, 1), (0, 3), (1, 2), (2, 3)]),
        ("[[99, 4, 99], [5, 99, 8], [99, 7, 99]]", [(0, 1), (1, 2)]),
    ],
)
def test_no_edge_applies_to_a_pasted_matrix(tmp_path, text, edges):
    (tmp_path / "g").write_text(text)
    [graph] = read_graphs(tmp_path / "g", no_edge=99)
    assert graph.edges == edges


@pytest.mark.parametrize(
    "text",
    [
        "[[0, 1], [1, 2], [2, 3]]",
        "[(0, 1), (1, 2), (2, 3)]",
        "{0: [1], 1: [0]}",
        '{"nodes": [{"id": 1}], "links": []}',
        "0 1\n1 2\n2 3\n",
        "a,b,99\nb,c,1\nc,d,2\nd,e,3\n",
        "Bw\n",
    ],
)
def test_no_edge_is_refused_by_what_is_no_matrix(tmp_path, text):
    (tmp_path / "g").write_text(text)
    with pytest.raises(InputError, match=r"g:1: .*matri"):
        list(read_graphs(tmp_path / "g", no_edge=99))
