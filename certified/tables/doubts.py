"""Warnings about a table that was read, but perhaps not as its author meant, on any route."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any, Final

from certified.graphs.graph import Graph
from certified.tables.columns import Pair
from certified.tables.table import MOST_COLUMNS, Table

_MOST_COMPARED: Final = 100_000  # Beyond this, comparing names would cost more than reading them.
_MISSING: Final = r"NaN|nan|NA|#?N/A|n/a|NULL|null|None|//|-"
_CODE: Final = r"[][?@\\^`{|}~]|_$|\d,\d"  # as in graph6, or in a pair such as 1,2
_ZERO: Final = r"(?i)0([.,]0*)?(e\+00)?|false"


def doubts(table: Table, pair: Pair, graph: Graph[Any]) -> Iterator[tuple[str, str]]:
    """The name that each warning is about, or "", and its cause.

    A table with a row for each pair of vertices may be a matrix, in which a zero means no edge. A
    single zero does not count, since it may be a row number.
    """
    n, m = graph.n, graph.m
    if n > 2 and (m in (n * n, n * (n - 1)) or (n > 4 and 2 * m in (n * (n - 1), n * (n + 1)))):
        others = (table.column(i) for i in range(min(table.width, MOST_COLUMNS)) if i not in pair)
        if any(sum(bool(re.fullmatch(_ZERO, cell)) for cell in cells) > 1 for cells in others):
            yield "", "every pair has a row, and even those with a zero are read as edges"
    if 0 < n <= _MOST_COMPARED and all(isinstance(name, str) for name in graph.vertices):
        yield from islice(_slips(graph.vertices, is_matching=n == 2 * m), 1)


def _slips(names: Sequence[str], *, is_matching: bool) -> Iterator[tuple[str, str]]:
    """Names that look like mistakes, and why. They stay vertices: none is merged or dropped.

    Such a name is another spelling of a name, a list of names, a missing value, or a word among
    numbers. If no two edges meet, nothing shows that the cells are names, so codes count too.
    """
    from unicodedata import normalize

    seen: dict[str | float, str] = {}
    numeral = re.compile(r"[-+]?[0-9]{1,15}(\.0*)?([eE]\+?[0-9]{1,2})?")
    for name in names:
        plain = normalize("NFKC", name).strip(" .\f\v\x1a\u200b\ufeff")
        folded = plain.casefold() if len(plain) > 2 else plain  # a and A are often both meant.
        twin = seen.setdefault(float(plain) if numeral.fullmatch(plain) else folded, name)
        if twin != name:
            yield name, f"and {twin!r:.40} look alike but are two vertices"
    known = set(names)
    for name in filter(re.compile("[,;|]").search, names):
        if known.issuperset(part.strip(" '\"[](){}") for part in re.split("[,;|]", name)):
            yield name, "lists other vertices, but was read as one"
    words = [name for name in names if not name.removeprefix("-").isdecimal()]
    for word in words:
        if 4 * len(words) <= len(names) or re.fullmatch(_MISSING, word):
            yield word, "is unlike the other names, but was read as a vertex"
        elif is_matching and re.search(_CODE, word):
            yield word, "does not look like a name, and no two edges meet"
