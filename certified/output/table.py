"""Edges as CSV that our reader takes back, and in which a spreadsheet finds nothing to run.

A spreadsheet runs a formula even in quotes, but not behind a blank. Our reader drops a blank before
a bare field, and keeps one inside quotes.
"""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from itertools import chain
from typing import Final

from certified.errors import InputError
from certified.graphs.display import shown

_PLAIN: Final = re.compile(r"-?[0-9]+|\w+")
_NUMBER: Final = re.compile(r"[-+](?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_SIGNS: Final = tuple("=+-@\t＝＋－＠")  # Some spreadsheets take the full-width forms too.
_NEEDS_QUOTES: Final = re.compile(r'[,;"\t]|\s$')
_IMPOSSIBLE: Final = re.compile(r"[\0\n\r\ud800-\udfff]")


def edge_table(
    edges: Sequence[tuple[object, object]],
    weights: Sequence[object] | None,
    warn: Callable[[str], None],
) -> list[str]:
    """The header and a row for each edge. ``warn`` hears of each name that has to change."""
    uses = Counter(map(str, dict.fromkeys(chain.from_iterable(edges))))
    for name, count in uses.items():
        if count > 1:
            raise InputError(f"a table cannot tell apart the two vertices named {shown(name)}")
    field = _fields(list(uses), warn)
    rows = [f"{field[str(u)]},{field[str(v)]}" for u, v in edges]
    if weights is None:
        return ["source,target", *rows]
    cells = (" " * _is_formula(cell) + cell for cell in map(str, weights))
    return ["source,target,weight", *map(",".join, zip(rows, cells, strict=True))]


def _fields(names: list[str], warn: Callable[[str], None]) -> dict[str, str]:
    """A name is quoted unless it is one word, so that none passes for a comment or a separator."""
    fields, taken = {}, set(names)
    for name in names:
        if not name or _IMPOSSIBLE.search(name):
            raise InputError(f"a table cannot hold the name {shown(name)}")
        if not _is_formula(name):
            fields[name] = name if _PLAIN.fullmatch(name) else _quoted(name)
        elif not _NEEDS_QUOTES.search(name):
            fields[name] = f" {name}"
        else:
            warn(f"the CSV puts a blank before {shown(name)}, lest it be run as a formula")
            guarded = name
            while guarded in taken:  # Two vertices must not become one.
                guarded = f" {guarded}"
            fields[name] = _quoted(guarded)
    return fields


def _is_formula(text: str) -> bool:
    return text.startswith(_SIGNS) and not _NUMBER.fullmatch(text)


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
