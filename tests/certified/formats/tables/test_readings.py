"""A table is read as its author meant, or the reader speaks up and offers that reading."""

from itertools import combinations

import pytest

from support.offers import attempt, edges_of, offered
from support.tables import ordinary_table, random_table


def ending(read, text, edges):
    graph, messages = attempt(read, text)
    offers = list(offered(read, text, messages))
    if edges_of(graph) == edges:
        return "read"
    if edges in offers:
        return "warn" if graph else "refuse"
    return "no offer" if messages else "silent"


def test_a_random_table_is_read_as_itself_or_that_reading_is_offered(read):
    for seed in range(120):
        *_, edges, text = random_table(seed)
        assert ending(read, text, edges) in ("read", "warn", "refuse"), text


def test_an_ordinary_table_is_read_without_a_word(read):
    for seed in range(150):
        *_, edges, text = ordinary_table(seed)
        graph, messages = attempt(read, text)
        assert (edges_of(graph), messages) == (edges, []), text


@pytest.mark.parametrize(
    ("text", "flags", "edges"),
    [
        ("a,b,c\n1,2,3\n", "--columns c,A", [("3", "1")]),
        ("1,2,3\n4,5,6\n", "--columns 3,2", [("3", "2"), ("6", "5")]),
        (",0,1\n0,5,6\n", "--columns 0,1", [("5", "6")]),
        ("Roads\nx,y,z\np,q,r\n", "--columns y,z", [("q", "r")]),
        ("# t p q\n1 2 3\n", "--columns p,q", [("2", "3")]),
        ("source,target\na,b\n", "--no-header", [("source", "target"), ("a", "b")]),
        ("1 2\n2 3\n", "--header", [("2", "3")]),
        ('a b likes "c likes d"\n', "--separator ' likes '", [("a b", "c likes d")]),
        ('"a" likes b\n', "--separator ' likes '", [("a", "b")]),
        ("a,b c\td\n", "--separator tab", [("a,b c", "d")]),
        ("a,b c\n", "--separator blank", [("a,b", "c")]),
        ("#a %b\n", "--no-comments", [("#a", "%b")]),
    ],
)
def test_flags_are_obeyed(read, text, flags, edges):
    assert edges_of(attempt(read, text, flags)[0]) == edges


@pytest.mark.parametrize(
    "flags", ["--columns a,z", "--columns 1,3", "--columns 0,1", "--separator '\"'"]
)
def test_flags_that_do_not_fit_are_refused(read, flags):
    graph, (message,) = attempt(read, "a,b\n1,2\n", flags)
    assert graph is None
    assert "two different columns" in message or "separat" in message


def test_a_large_plain_table_is_scanned_once(read, monkeypatch):
    from certified.formats.tables import text_table

    scans = []
    scanned = text_table._scan
    monkeypatch.setattr(text_table, "_scan", lambda *a: scans.append(a) or scanned(*a))
    pairs = list(combinations(range(40), 2))
    for row in ("{} {}\n", "v{},v{}\n", "{}\t{}\t7\n"):
        assert len(read.edges("".join(row.format(*pair) for pair in pairs))) == len(pairs)
    assert len(scans) == 3


def test_check_says_how_it_read_a_table(read):
    (parsed,) = read.stream("# note\nw;to;from\n1;a;b\n")
    assert (
        parsed._reading
        == "columns from and to, below the header on line 2, separated by semicolons"
    )


def test_an_offer_holds_where_another_format_fits_too(read):
    text = "".join(f"{u}\t{'binds' if u < v else 'blocks'}\t{v}\n" for u in "ace" for v in "bdf")
    assert ending(read, text, [(u, v) for u in "ace" for v in "bdf"]) in ("read", "warn", "refuse")
