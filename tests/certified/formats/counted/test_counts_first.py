"""Edges and lists below a line of counts, and the audit's line."""

import random
from itertools import combinations, product

import pytest
from hypothesis import given

from certified.errors import InputError
from support.numbered_files import adjacency, check_graph_or_error, damaged, undirected


def line(*words):
    return " ".join(map(str, words)) + "\n"


def lists(row):
    def write(n, edges, base):
        around = ([v - 1 + base for v in vs] for vs in adjacency(n, edges))
        return line(n) + "".join(row(u, vs) for u, vs in enumerate(around, base))

    return write


def pairs(header, *weights):
    return lambda n, edges, base: (
        header.format(n, len(edges))
        + "".join(line(u - 1 + base, v - 1 + base, *weights) for u, v in edges)
    )


LAYOUTS = {
    "edges": ("counted-edges", pairs("{} {}\n")),
    "edges, counts apart": ("counted-edges", pairs("{}\n{}\n")),
    "edges with weights": ("counted-edges", pairs("{} {}\n", 2.5)),
    "edges with two weights": ("counted-edges", pairs("{} {}\n", 1, -7)),
    "bare": ("counted-lists", lists(lambda u, vs: line(*vs))),
    "bare, ended": ("counted-lists", lists(lambda u, vs: line(*vs, -1))),
    "headed": ("counted-lists", lists(lambda u, vs: line(u, *vs))),
    "colons": ("counted-lists", lists(lambda u, vs: line(f"{u}:", *vs))),
    "degrees": ("degree-lists", lists(lambda u, vs: line(len(vs), *vs))),
    "headed degrees": ("degree-lists", lists(lambda u, vs: line(u, len(vs), *vs))),
    "audit": (
        "audit-line",
        lambda n, edges, _: line(n, len(edges), *(v - 1 for edge in edges for v in edge)),
    ),
}


def graphs(rng):
    """Each has more edges than vertices. The first vertex has an edge, which shows the base."""
    yield 5, list(combinations(range(1, 6), 2))
    yield 6, list(product((1, 2, 3), (4, 5, 6)))
    for _ in range(6):
        n = rng.randint(6, 14)
        used = [1, *rng.sample(range(2, n + 1), n - 1 - rng.randint(0, n - 6) // 2)]
        edges = rng.sample(list(combinations(used, 2)), n + rng.randint(1, 5))
        yield n, [(1, used[1]), *edges, *[(used[2], used[2])] * rng.randint(0, 1)]


def found(read, text, named=None):
    """The format, order and edges of each graph, with vertices counted from 1."""
    return [
        (p.format, len(p.vertices), undirected((u + k, v + k) for u, v in p.edges))
        for p in read.stream(text, named)
        for k in [1 - p.vertices[0]]
    ]


@pytest.mark.parametrize("base", [0, 1])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_is_read_quietly_alone_and_in_series(read, layout, base):
    name, write = LAYOUTS[layout]
    every = list(graphs(random.Random(layout)))
    if layout == "colons":  # As adjlist reads these too, a loop that is listed twice is two.
        every = [(n, [(u, v) for u, v in edges if u != v]) for n, edges in every]
    texts = [write(n, edges, base) for n, edges in every]
    expected = [(name, n, undirected(edges)) for n, edges in every]
    for text, graph in zip(texts, expected, strict=True):
        for variant in (text, text.replace("\n", "\r\n"), f"# a graph\n\n{text}\n\n"):
            assert (found(read, variant), read.warnings) == ([graph], []), variant
    series = ["".join(texts), "\n".join(texts)]
    if layout != "audit":
        series += [line(len(texts)) + series[0], series[0] + ("0 0" if "edges" in layout else "0")]
    for text in series:
        assert (found(read, text), read.warnings) == (expected, []), text


@pytest.mark.parametrize("base", [0, 1])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_cycles_and_tiny_graphs_are_read_by_name(read, layout, base):
    name, write = LAYOUTS[layout]
    cycles = [(n, [(v, v % n + 1) for v in range(1, n + 1)]) for n in range(3, 9)]
    for n, edges in [(2, [(1, 2)]), (3, [(1, 2)]), (4, [(1, 2), (3, 4)]), (2, []), *cycles]:
        text = write(n, edges, base)
        assert found(read, text, name) == [(name, n, undirected(edges))], text


def test_the_audits_line_keeps_the_order_and_direction_of_edges(read):
    assert read.edges("5 4 3 1 0 0 1 3 2 1") == [(3, 1), (0, 0), (1, 3), (2, 1)]


def test_a_gap_between_rows_is_no_vertex(read):
    assert read.edges("4\n\n2 3 4\n\n1\n\n1\n\n1\n") == [(1, 2), (1, 3), (1, 4)]


@pytest.mark.parametrize(
    "text",
    [
        "3 0\n",
        "1 0\n2 0\n3 0\n",
        "3 1\n3 2\n4 1\n4 2\n5 1\n5 2\n",  # K2,3, or three graphs of one edge
        "7 2\n6 2\n5 1\n4 1\n3 0\n2 0\n1 0\n",  # a tree, as child and parent
        "3\n1 0\n2 0\n2 1\n",  # a triangle, or lists with loops
        "5\n1 2\n2 3\n3 4\n4 5\n5 1\n",
        "4\n1 2 3\n2 3 1\n3 4 1\n4 1 2\n",
    ],
)
def test_an_edge_list_that_happens_to_parse_stays_one(read, text):
    assert [parsed.format for parsed in read.stream(text)] == ["edgelist"]


@pytest.mark.parametrize("top", [3, 30])
def test_the_user_is_told_when_the_counts_may_be_an_edge(read, top):
    path = "".join(line(v, v - 1) for v in range(top + 1, 0, -1))
    try:
        read.edges(path)
        (told,) = read.warnings
    except InputError as fault:
        told = str(fault)
    assert f"{top + 1} edges" in told


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("counted-edges", "3 2\n1 2\n2 4\n", ":3: there is no vertex 4"),
        ("counted-edges", "3 2\n0 2\n2 3\n", ":3: both 0 and 3"),
        ("counted-edges", "3 2\n1 2 5\n2 3\n", ":3: expected an edge"),
        ("counted-edges", "2\n3 1\n1 2\n3 1\n1 x\n", ":5: expected an edge"),
        ("counted-lists", "3\n2 3\n1\n7\n", ":4: there is no vertex 7"),
        ("counted-lists", "4\n2 3\n1\n", "ends where row 3 of 4"),
        ("degree-lists", "3\n1 2\n3 1 3\n1 2\n", ":3: expected a degree"),
        ("audit-line", "3 2 0 1 1\n", ":1: expected 'n m u1"),
        ("audit-line", "2 0\n3 1 0 3\n", ":2: there is no vertex 3"),
    ],
)
def test_a_fault_is_named(read, name, text, message):
    with pytest.raises(InputError, match=message):
        read.graphs(text, name)


@pytest.mark.parametrize("layout", ["edges with weights", "colons", "bare", "degrees", "audit"])
def test_damage_gives_a_graph_or_an_error(read, layout):
    name, write = LAYOUTS[layout]

    @given(damaged("2\n" * (layout != "audit") + 2 * write(4, [(1, 2), (2, 3), (1, 3)], 1)))
    def check(data):
        check_graph_or_error(read, data, name)

    check()


@pytest.mark.parametrize(("header", "edges"), [(True, 10), (False, 11)])
def test_the_flags_of_tables_still_read_a_table(read, header, edges):
    text = LAYOUTS["edges"][1](5, list(combinations(range(1, 6), 2)), 1)
    assert len(read.edges(text, header=header)) == edges


@pytest.mark.parametrize("layout", ["edges", "edges with weights", "headed", "degrees"])
def test_the_extension_of_metis_does_not_stand_in_the_way(read, layout):
    name, write = LAYOUTS[layout]
    text = write(6, list(product((1, 2, 3), (4, 5, 6))), 1)
    assert [parsed.format for parsed in read.stream(text, file="g.graph")] == [name]


def test_a_third_count_needs_the_flag(read):
    edges = list(combinations(range(1, 6), 2))
    text = pairs("{} {} 3\n", 7)(5, edges, 1)
    with pytest.raises(InputError, match=r":1: .*third number\n  --format counted-edges"):
        read.edges(text)
    assert read.edges(text, "counted-edges") == edges


def test_a_series_of_trees(read):
    star = [(1, v) for v in range(2, 7)]
    assert found(read, 2 * LAYOUTS["edges"][1](6, star, 1)) == 2 * [("counted-edges", 6, star)]


K5 = list(combinations(range(1, 6), 2))


@pytest.mark.parametrize("title", ["K5", "Complete graph", "Graph on 5 vertices"])
def test_counts_below_a_title_are_no_edge(read, title):
    assert read.edges(f"{title}\n" + LAYOUTS["edges"][1](5, K5, 1)) == K5
    (warning,) = read.warnings
    assert f":1: skipped {title!r} as a title" in warning


def test_a_table_keeps_the_edge_below_its_header(read):
    assert read.edges("source target\n" + LAYOUTS["edges"][1](5, K5, 1)) == [(5, 10), *K5]
    assert read.edges("left right\n3 2\n1 2\n1 3\n") == [(3, 2), (1, 2), (1, 3)]


@pytest.mark.parametrize("end", ["0", "0 0", "-1 -1"])
def test_a_closing_row_is_no_edge(read, end):
    assert (read.edges(LAYOUTS["edges"][1](5, K5, 1) + end + "\n"), read.warnings) == (K5, [])


@pytest.mark.parametrize("last", [0, 1])
def test_a_number_below_a_matrix_is_no_graph(read, last):
    assert [g.m for g in read.graphs(f"3\n0 1 1\n1 0 1\n1 1 0\n{last}\n")] == [3]
    (warning,) = read.warnings
    assert ":5: skipped this last number" in warning


@pytest.mark.parametrize("base", [0, 1])
@pytest.mark.parametrize(("n", "steps"), [(6, [1, 3]), (500, [1, 250]), (500, [7, 230])])
def test_lists_that_name_each_other_need_no_count(read, n, steps, base):
    edges = undirected({frozenset((v + 1, (v + k) % n + 1)) for v in range(n) for k in steps})
    text = LAYOUTS["bare"][1](n, edges, base).partition("\n")[2]
    for variant in (text, f"# a graph\n{text}\n"):
        assert (found(read, variant), read.warnings) == ([("counted-lists", n, edges)], [])


def test_rows_without_a_count_that_do_not_agree_are_no_lists(read):
    text = "2 3 4\n1 3 9\n1 2 4\n1 2 3\n2 3 7\n"
    with pytest.raises(InputError, match=r":1: expected .* lists that name each other"):
        read.graphs(text, "counted-lists")
