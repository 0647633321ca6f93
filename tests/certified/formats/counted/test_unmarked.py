import pytest
from hypothesis import given

from certified.errors import InputError
from support.numbered_files import damaged, multigraphs

SMAT = "4 4 3\n0 1 1\n1 2 0\n2 3 0.5\n"
METIS = "4 2\n2\n1 3\n2\n\n"


@pytest.fixture(scope="module")
def guess(read):
    def guess(text):
        try:
            name = next(iter(read.stream(text))).format
        except InputError:
            return None
        return name if name in ("metis", "smat") else None

    return guess


@pytest.mark.parametrize(
    ("text", "name"),
    [
        (SMAT, "smat"),
        ("% note\n" + SMAT + "\n \n% end", "smat"),
        (METIS, "metis"),
        ("% note\n4 2\n2\n% note\n1 3\n2\n\n\n", "metis"),
        ("4 6 0\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n", "metis"),
        ("2 1 1\n2 5\n1 5", "metis"),
    ],
)
def test_recognised(guess, read, text, name):
    assert guess(text) == name
    assert [parsed.format for parsed in read.stream(text)] == [name]


@pytest.mark.parametrize(
    "text",
    [
        "",
        "a b\nb c\n",
        "1 2\n2 3\n3 1\n",
        "2 1\n1 2\n2 1\n",
        "3 0\n",
        "3 3\n2 3\n1 3\n1 2\n",  # A triangle in METIS, or four edges.
        "2 2 1\n0 1 1\n",
        "4 5 3\n0 1 1\n1 2 1\n2 3 1\n",
        SMAT.replace("2 3", "2 4"),
        SMAT + "0 2 1\n",
        SMAT.replace("4 4 3", "4 4 4"),
        METIS.replace("4 2", "4 1"),
        METIS.replace("1 3", "1 4"),
        METIS + "1\n",
    ],
)
def test_not_recognised(guess, text):
    assert guess(text) is None


@given(multigraphs())
def test_no_edge_list_is_recognised(guess, graph):
    n, edges = graph
    rows = "".join(f"{u} {v}\n" for u, v in edges)
    assert guess(rows) is guess(f"{len(edges)} {n}\n{rows}") is None


def test_the_trial_hides_no_warning_and_no_cut(read):
    assert read.edges(SMAT) == [(0, 1), (2, 3)]
    (warning,) = read.warnings
    assert ":3: this entry is zero" in warning
    with pytest.raises(InputError, match=r"cut short.*--format metis"):
        read.edges(METIS.rstrip())


def test_counts_that_fit_meet_the_limit(read):
    with pytest.raises(InputError, match=r":1: .*the limit"):
        read.graphs(SMAT.replace("4 4", "9000000000 9000000000"))


@given(damaged(SMAT, METIS))
def test_what_is_recognised_can_be_read(guess, read, data):
    name = guess(data)
    assert name is None or len(read.graphs(data, name)) == 1


@pytest.mark.parametrize(
    "text", ["0 3\n0 4\n1 3\n", "9 2\n2 3\n", "a,b\nb,c\n", "1 2 1\n2 3 1\n3 4 1\n"]
)
def test_an_edge_list_may_be_named_graph(read, text):
    assert read.edges(text, file="g.graph") == read.edges(text)


def test_metis_named_graph_stays_metis_even_if_it_looks_like_edges_or_is_cut(read):
    assert read.edges("4 3\n2 3\n1 3\n1 2\n\n", file="g.graph") == [(1, 2), (1, 3), (2, 3)]
    with pytest.raises(InputError, match="cut short"):
        read.edges("5 5\n2 5\n1 3\n", file="g.graph")
