"""plantri's edge_code."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from certified.api.judging import judge_graph
from certified.errors import CertificateError, InputError
from certified.formats.evidence import held_by

HEADER = b">>edge_code<<"
K4 = bytes([15, 0, 1, 2, 255, 0, 3, 4, 255, 1, 4, 5, 255, 2, 5, 3])
LOOP_AND_PAIR = bytes([7, 0, 0, 1, 2, 255, 2, 1])


def test_graphs_follow_one_another_with_their_embeddings(read):
    first, second = read.stream(HEADER + K4 + HEADER + LOOP_AND_PAIR)
    assert (first.format, second.line, second.edges) == ("edge_code", 2, [(1, 1), (1, 2), (1, 2)])
    for parsed, faces in ((first, 4), (second, 3)):
        assert len(judge_graph(parsed._graph, *held_by(parsed, "g")).faces()) == faces


@pytest.mark.parametrize(("n", "size_width", "width"), [(100, 2, 1), (300, 2, 2), (21, 4, 3)])
def test_the_long_form(read, n, size_width, width):
    body = b"\xff".join(e.to_bytes(width) + ((e + 1) % n).to_bytes(width) for e in range(n))
    code = bytes([0, 16 * size_width + width]) + len(body).to_bytes(size_width) + body
    edges = read.edges(code, "edge_code")
    assert edges == [(1, n), *((v, v + 1) for v in range(1, n))]


def test_a_size_that_starts_like_the_header(read):
    body = b"\xff".join(bytes([e, (e + 1) % 21]) for e in range(21))
    assert len(read.edges(HEADER + b">" + body)) == 21


@pytest.mark.parametrize(
    ("code", "message"),
    [
        (K4[:-1], "ends in the middle"),
        (bytes([3, 0, 255, 1]), "edge 0 is listed at only one"),
        (bytes([4, 7, 7, 255, 7]), "edge 7 is listed three times"),
        (bytes([0, 16]), "no bytes"),
        (bytes([0, 0x81, *[200] * 8]), "the limit"),
    ],
)
def test_a_fault_names_its_graph(read, code, message):
    with pytest.raises(InputError, match=f":2: .*{message}"):
        read.graphs(HEADER + K4 + code)


@given(st.lists(st.sampled_from([0, 1, 2, 3, 5, 17, 18, 62, 255])).map(bytes))
def test_any_bytes_give_graphs_or_an_error(read, code):
    try:
        graphs = read.graphs(HEADER + code)
    except InputError:
        return
    assert all(0 <= end < graph.n for graph in graphs for end in graph.ends)


def test_parallel_edges_that_cross_are_no_proof(read):
    """As lists of neighbours, this torus and the plane embedding would look the same."""
    plane, torus = read.stream(HEADER + b"\7\0\1\2\xff\2\1\0" + b"\7\0\1\2\xff\0\1\2")
    assert len(judge_graph(plane._graph, *held_by(plane, "g")).faces()) == 3
    with pytest.raises(CertificateError, match="euler-formula"):
        judge_graph(torus._graph, *held_by(torus, "g"))
