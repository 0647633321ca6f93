"""A table is read as its author meant, or the reader speaks up and offers that reading."""

import argparse
import csv
import io
import random
import re
import shlex
from itertools import combinations, product

import pytest

from certified.cli.options import add_format
from certified.errors import InputError
from certified.formats import Choices
from certified.graphs.display import shown, size

FLAGS = argparse.ArgumentParser()
add_format(FLAGS)

WORDS = """ash birch cedar delta estuary fjord gorge heath inlet juniper knoll lagoon marsh nook oak
pine quarry ridge spruce tarn upland vale willow yew Zürich""".split()  # noqa: SIM905
NAMES = {
    "from 0": lambda n, rng: [str(i) for i in range(n)],
    "from 1": lambda n, rng: [str(i + 1) for i in range(n)],
    "ids": lambda n, rng: [str(i) for i in rng.sample(range(10**5), n)],
    "words": lambda n, rng: rng.sample(WORDS, n),
    "letters": lambda n, rng: list("abcdefghijklmnopqrstuvwxyz"[:n]),
    "series": lambda n, rng: [f"N{i}" for i in range(n)],
    "two words": lambda n, rng: [f"{w.title()} {rng.choice(WORDS)}" for w in rng.sample(WORDS, n)],
    "initials": lambda n, rng: [f"{w.title()}, {w[1].upper()}" for w in rng.sample(WORDS, n)],
    "hyphens": lambda n, rng: [f"{w}-{rng.randrange(9)}" for w in rng.sample(WORDS, n)],
    "tags": lambda n, rng: [rng.choice(["", "", "#", "%"]) + w for w in rng.sample(WORDS, n)],
}
EXTRAS = {
    "id": lambda i, rng: str(i + 1),
    "key": lambda i, rng: f"e{i}",
    "number": lambda i, rng: str(i + 100),
    "date": lambda i, rng: f"20{rng.randrange(10, 25)}-0{rng.randint(1, 9)}-1{rng.randrange(9)}",
    "year": lambda i, rng: str(rng.randrange(1990, 2025)),
    "weight": lambda i, rng: f"{rng.random() * 9:.2f}",
    "cost": lambda i, rng: f"{rng.random() * 9:.1f}".replace(".", ","),
    "count": lambda i, rng: str(rng.randint(1, 4)),
    "source": lambda i, rng: rng.choice(["curated", "predicted", "mined"]),
    "group": lambda i, rng: rng.choice(["red", "green"]),
}
HEADS = [("source", "target"), ("From", "To"), ("tf", "target"), ("person", "friend"),
         ("Von", "Nach"), ("V1", "V2"), ("gene_a", "gene_b"), ("tenant", "flat")]  # fmt: skip


def non_planar(rng):
    n = rng.randint(6, 20)
    order = rng.sample(range(n), n)
    core = combinations(order[:5], 2) if rng.random() < 0.5 else product(order[:3], order[3:6])
    edges = {frozenset(edge): edge for edge in core}
    for edge in (tuple(rng.sample(order, 2)) for _ in range(rng.choice([0, n, 2 * n]))):
        edges.setdefault(frozenset(edge), edge)
    edges = list(edges.values())
    return n, sorted(edges) if rng.random() < 0.5 else rng.sample(edges, len(edges))


def written(rows, separator):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator="\n").writerows(rows)
    return text.getvalue()


def table(seed):
    """A text, and the edges that it means."""
    rng = random.Random(seed)
    n, edges = non_planar(rng)
    names = rng.choice(list(NAMES.values()))(n, rng)
    edges = [(names[u], names[v]) for u, v in edges]
    columns = [[head, *cells] for head, *cells in zip(rng.choice(HEADS), *edges, strict=True)]
    for extra in rng.sample(list(EXTRAS), rng.choice([0, 1, 1, 2, 3])):
        label = extra if rng.random() < 0.7 else f"{extra[::-1]}_x"
        column = [label, *(EXTRAS[extra](i, rng) for i in range(len(edges)))]
        columns.insert(rng.randint(0, len(columns)), column)
    header, *rows = zip(*columns, strict=True)
    separator = rng.choice(",,;\t |")
    has_tags = any(name[0] in "#%" for name in names)  # No flag reads those below a comment.
    top = rng.choice(["", "", "{}", "{}", "{}", "{}" if has_tags else "# {}"]).format(
        written([header], separator)
    )
    return top + written(rows, separator), edges


def attempt(read, text, flags=""):
    """The edges, or None after a refusal; and all that was said."""
    options = vars(FLAGS.parse_args(shlex.split(flags)))
    choices = {flag: options.get(flag) for flag in Choices._fields[1:]}
    try:
        (graph,) = read.graphs(text, options["format"], **choices)
    except InputError as error:
        return None, [str(error)]
    return graph, list(read.warnings)


def edges_of(graph):
    return graph and [tuple(map(str, graph.edge(i))) for i in range(graph.m)]


def offered(read, text, messages):
    """The edges of each offer, which must give just what it says."""
    for line in (line for message in messages for line in message.split("\n")[1:]):
        flags, gives = re.fullmatch(r"  (--.*?)  +(\d.*)", line).groups()
        graph, said = attempt(read, text, flags)
        assert graph is not None, said
        start = ", starting {} - {}".format(*map(shown, graph.edge(0))) if graph.m else ""
        assert gives == size(graph.n, graph.m) + start
        yield edges_of(graph)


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
        text, edges = table(seed)
        assert ending(read, text, edges) in ("read", "warn", "refuse"), text


def ordinary(seed):
    rng = random.Random(seed)
    n = rng.randint(6, 20)
    edges = rng.choice([
        [(i, i + 1) for i in range(n - 1)],
        [(i, (i + 1) % n) for i in range(n)],
        [(rng.randrange(i), i) for i in range(1, n)],
        [(0, i) for i in range(1, n)],
        [(u, v) for u, v in combinations(range(n), 2) if v == u + 1 or rng.random() < 0.3],
    ])  # fmt: skip
    names = NAMES[rng.choice([kind for kind in NAMES if kind != "tags"])](n, rng)
    edges = [(names[u], names[v]) for u, v in edges]
    header = rng.choice([None, ["source", "target"], ["from", "to"]])
    extras = rng.sample(["weight", "count"], rng.randint(0, 1))
    if header:
        extras += rng.sample(["id", "date", "year", "group"], rng.randint(0, 2))
    rows = [[*edge, *(EXTRAS[x](i, rng) for x in extras)] for i, edge in enumerate(edges)]
    return written([header + extras, *rows] if header else rows, rng.choice(",;\t ")), edges


def test_an_ordinary_table_is_read_without_a_word(read):
    for seed in range(150):
        text, edges = ordinary(seed)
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
