"""Seeded tables of edges, as cells and as text, each with the edges that it means."""

import csv
import io
import random
from itertools import combinations, product
from typing import NamedTuple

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


class Table(NamedTuple):
    """``ends`` are the positions of the edges' columns. The ``text`` may leave the header out."""

    header: list | None
    rows: list
    ends: tuple
    edges: list
    text: str


def random_table(seed):
    """A non-planar graph, with up to three other columns before, between or behind its ends."""
    rng = random.Random(seed)
    n, edges = non_planar(rng)
    names = rng.choice(list(NAMES.values()))(n, rng)
    edges = [(names[u], names[v]) for u, v in edges]
    columns = [[head, *cells] for head, *cells in zip(rng.choice(HEADS), *edges, strict=True)]
    first, second = columns
    for extra in rng.sample(list(EXTRAS), rng.choice([0, 1, 1, 2, 3])):
        label = extra if rng.random() < 0.7 else f"{extra[::-1]}_x"
        column = [label, *(EXTRAS[extra](i, rng) for i in range(len(edges)))]
        columns.insert(rng.randint(0, len(columns)), column)
    header, *rows = map(list, zip(*columns, strict=True))
    separator = rng.choice(",,;\t |")
    has_tags = any(name[0] in "#%" for name in names)  # No flag reads those below a comment.
    top = rng.choice(["", "", "{}", "{}", "{}", "{}" if has_tags else "# {}"]).format(
        written([header], separator)
    )
    ends = columns.index(first), columns.index(second)
    return Table(header, rows, ends, edges, top + written(rows, separator))


def ordinary_table(seed):
    """A table that needs no warning."""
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
    text = written([header + extras, *rows] if header else rows, rng.choice(",;\t "))
    return Table(header and header + extras, rows, (0, 1), edges, text)
