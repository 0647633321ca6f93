"""Texts that pass for another kind of table."""

import argparse
import random
from itertools import combinations, product

import pytest

from certified.cli.options import add_format, choices_of
from certified.errors import InputError
from certified.formats.tables.text_table import Text


@pytest.mark.parametrize(
    ("row", "offer"),
    [("{u} {v} {w}\n", ""), ("{u} {w} {v}\n", "--columns 1,3"), ("{w} {u} {v}\n", "--columns 2,3")],
)
def test_whole_weights_that_repeat_no_edge_are_noticed_among_the_ends(read, row, offer):
    edges = [(u, (u + step) % 100) for step in (1, 7) for u in range(100)]
    weights = [100 * (i // 100) + i * 7 % 10 for i in range(200)]
    rows = [row.format(u=u, v=v, w=w + 20) for (u, v), w in zip(edges, weights, strict=True)]
    rows = [line for line in rows if len(set(line.split())) == 3]
    random.Random(0).shuffle(rows)
    read.edges("".join(rows))
    assert bool(read.warnings) == bool(offer)
    assert offer in "".join(read.warnings)


@pytest.mark.parametrize("row", ["{}:{},{}\n", "{}: {}, {}\n", "{2},{0}:{1}\n", "{}:{} {}\n"])
@pytest.mark.parametrize("sides", [("abc", "xyz"), ("123", "456")])
def test_a_weight_beside_an_edge_with_a_colon_gets_a_warning(read, row, sides):
    read.edges("".join(row.format(u, v, i % 4 + 1) for i, (u, v) in enumerate(product(*sides))))
    assert read.warnings


def test_ipv6_addresses_are_not_cut_at_their_colons(read):
    text = "fe80::1 fe80::2 road\nfe80::2 fe80::3 rail\n"
    assert read.edges(text, "edgelist") == [("fe80::1", "fe80::2"), ("fe80::2", "fe80::3")]


def test_words_above_ipv4_addresses_are_a_header(read):
    text = "p q\n10.0.0.1 10.0.0.0\n10.0.0.2 10.0.0.1\n"
    assert read.edges(text) == [("10.0.0.1", "10.0.0.0"), ("10.0.0.2", "10.0.0.1")]


def test_matrices_that_listg_writes_for_maple(read):
    text = (
        "f1 := Matrix(3,3,[\n[0,1,0],\n[1,0,1],\n[0,1,0]]);\nf2 := Matrix(2,2,[\n[0,1],\n[1,0]]);\n"
    )
    assert read.edges(text) == [(0, 1), (1, 2), (0, 1)]
    assert read.warnings == []


def test_two_dashes_can_be_given_as_the_separator():
    parser = argparse.ArgumentParser()
    add_format(parser)
    assert choices_of(parser.parse_args(["--separator=--"])).separator == "--"


@pytest.mark.parametrize("separator", ", ")
def test_a_very_wide_row_is_not_weighed(read, monkeypatch, separator):
    text = separator.join(map(str, range(20_000))) + "\n"
    assert read.edges(text, columns=("2", "20000")) == [(1, 19_999)]
    header = separator.join(["source", "target", *"x" * 19_998]) + "\n"
    assert read.edges(header + text) == [(0, 1)]
    monkeypatch.delattr(Text, "judged")
    with pytest.raises(InputError, match=r"g:1: the row has 20,000 fields.*--columns"):
        read.edges(text)


@pytest.mark.parametrize(
    ("top", "row", "separator"),
    [("", "{} {}\n", "blank"), ("", "7,{},{}\n", ","), ("# p,q\n", "x,{},{}\n", ",")],
)
def test_names_that_all_hold_a_likelier_separator_are_not_cut_in_silence(read, top, row, separator):
    names = [f"{name};{i}" for i, name in enumerate("abcde")]
    read.edges(top + "".join(row.format(u, v) for u, v in combinations(names, 2)))
    assert f"--separator {separator}" in "".join(read.warnings)


@pytest.mark.parametrize("sides", [("543", "012"), ("123", "456")])
def test_the_column_numbers_of_pandas_get_a_warning_unless_they_pass_for_an_edge(read, sides):
    text = "0,1\n" + "".join(f"{u},{v}\n" for u, v in product(sides[0], "7" + sides[1]))
    assert read.edges(text)[0] == (0, 1)
    assert "\n  --header  " in read.warnings[0]
    read.edges("".join(f"{u},{v}\n" for u, v in combinations(range(6), 2)))
    assert read.warnings == []


def test_a_printed_table_with_numbered_columns(read):
    assert read.edges("   0  1\n0  5  6\n1  6  7\n2  7  5\n") == [(5, 6), (6, 7), (7, 5)]


@pytest.mark.parametrize(
    ("start", "row", "end"),
    [
        ("from,to,weight\n", "{},{},{}\n", ""),
        ("[", '{{"from": "{}", "to": "{}", "weight": {}}},', "]"),
    ],
)
def test_the_cells_of_a_matrix_get_a_warning_of_their_zeros(read, start, row, end):
    cells = [row.format(u, v, int(u != v and "a" in (u, v))) for u, v in product("abcd", repeat=2)]
    assert len(read.edges(start + "".join(cells).rstrip(",") + end)) == 16
    assert "even those with a zero" in read.warnings[0]
    read.edges(start + "".join(cells[1:]).rstrip(",") + end)
    assert read.warnings == []


@pytest.mark.parametrize(
    "row", ["{1} -> {2} [w={0}]", "{1} - {2} road", "{0}: {1} {2}", "{0}: {1}-{2}"]
)
def test_what_stands_beside_an_edge_does_not_become_a_name_in_silence(read, row):
    read.edges("".join(row.format(i, *e) + "\n" for i, e in enumerate(product("abc", "xyz"))))
    assert read.warnings


@pytest.mark.parametrize(
    ("rows", "warning"),
    [
        ("a,x;y;z\nb,x;y;z\nc,x;y;z\n", "holds ';'"),
        ("a,b|c\nb,c\nc,d\n", "g:2: 'b|c' lists other vertices"),
        ('1,2\n2,3\n3,"[1, 2]"\n', "g:4: '[1, 2]' lists other vertices"),
    ],
)
def test_a_cell_that_lists_neighbours_gets_a_warning(read, rows, warning):
    assert len(read.edges("source,target\n" + rows)) == 3
    assert warning in read.warnings[0]
