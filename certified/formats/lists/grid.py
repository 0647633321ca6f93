"""The cells of a matrix, and which of them are names.

The shape tells where the names are. For n vertices:

    n by n: none        n + 1 by n: on top        n by n + 1: at the side

With both, the corner is empty, a word, or (as R writes it) missing.
"""

import math
import re
from collections.abc import Sequence
from typing import Final, NamedTuple

from certified.formats.input.source import Source, quote
from certified.formats.lists import parts
from certified.formats.lists.parts import Row
from certified.tables.numbers import is_integer, value_of

_MISSING: Final = r"(?i)|-|\.|na|<na>|#?n/a|null|none|[-+]?(?:nan|inf|infinity)|∞"
_TRUTH: Final = {"true": 1.0, "false": 0.0}


class Cells(NamedTuple):
    """A row of cells, with the number of its line."""

    line: int
    cells: list[str]


class Grid(NamedTuple):
    """A square ``body``, with the names above it and beside it. Either list may be empty."""

    top: list[str]
    side: list[str]
    body: list[Cells]


class Values(dict[str, float | None]):
    """The value of each cell: NaN if it is missing, None if it is no number."""

    def __missing__(self, cell: str) -> float | None:
        value = math.nan if re.fullmatch(_MISSING, cell) else value_of(cell)
        value = _TRUTH.get(cell.lower(), value)
        self[cell] = value
        return value


def cut(source: Source, rows: Sequence[Row]) -> list[Cells]:
    """The rows as cells, without empty rows and columns at the margins."""
    if rows and re.match(r"\s*+(?:\w++\()?\[\[", rows[0].text):
        rows = _printed(rows)
    separator = parts.chosen_separator(source)
    if rows and (declared := re.fullmatch(r"sep=(.)", rows[0].text)):
        separator, rows = separator or declared[1], rows[1:]
    if len(rows) > 2 and all(re.fullmatch("[01]{3,}", row.text.strip()) for row in rows):
        return [Cells(line, list(text.strip())) for line, text in rows]
    separator = separator or _separator(rows)
    table = [
        Cells(line, parts.split(text.rstrip("; ") if separator == " " else text, separator) or [""])
        for line, text in rows
    ]
    filled = [row for row in table if any(row.cells)]
    if not filled or len(table) == len(filled[0].cells) > len(filled) + 1:
        return table  # The empty rows are vertices without edges.
    width = max(len(row.cells) for row in filled)
    used = max(_used(row.cells) for row in filled)
    if len(filled) < len(table) == width == used:
        return table
    keep = width if len(filled) == width > used and not all(filled[-1].cells[:used]) else used
    start = int(not any(row.cells[0] for row in filled) and keep > len(filled))
    return [Cells(line, cells[start:keep]) for line, cells in filled]


def _used(cells: list[str]) -> int:
    return next(i for i in range(len(cells), 0, -1) if cells[i - 1])


def _printed(rows: Sequence[Row]) -> list[Row]:
    """The rows of an array as NumPy prints it, where one may run over several lines."""
    joined: list[Row] = []
    for line, text in rows:
        words = re.sub(r"^\s*+\w++\(|dtype=.*|[][,)]", " ", text)
        if "[" in text or not joined:
            joined.append(Row(line, words))
        else:
            joined[-1] = Row(joined[-1].line, f"{joined[-1].text} {words}")
    return joined


def _separator(rows: Sequence[Row]) -> str:
    """The separator that gives a row in the middle the most cells that are values."""
    texts = [row.text for row in rows if row.text.strip(" \t,;")]
    text, values = texts[len(texts) // 2] if texts else "", Values()
    return max(
        [mark for mark in "\t;,|" if mark in text] + [" "],
        key=lambda mark: sum(values[cell] is not None for cell in parts.split(text, mark)[:99]),
    )


def titles(table: Sequence[Cells]) -> int:
    """How many rows at the top have only one cell, or are a few words above wider rows."""
    values, width = Values(), len(table[len(table) // 2].cells) if table else 0
    for i, (_, cells) in enumerate(table[:4]):
        is_prose = len(cells) < width - 1 and values[cells[0]] is None
        is_alone = not any(cells[1:]) and (len(cells) == 1 or values[cells[0]] is None)
        if width < 3 or not (is_prose or is_alone):
            return i
    return 0


def is_numbering(names: Sequence[str]) -> bool:
    """Whether these are the names that pandas or R gives when there are none."""
    bare = [re.sub(r"^(?:[VX]|\[,?)|,?\]$", "", name) for name in names]
    return any(bare == list(map(str, range(i, i + len(bare)))) for i in (0, 1))


def find_names(source: Source, table: list[Cells]) -> Grid:
    """Separate the names from the body, which must be square."""
    first, width = table[0].cells, len(table[min(1, len(table) - 1)].cells)
    lacks_corner = len(first) == width - 1
    for line, cells in table[lacks_corner:]:
        if len(cells) != width:
            raise source.error(
                line, f"this row has {len(cells):,} cells, but others have {width:,}"
            )
    values = Values()
    column = [row.cells[0] for row in table]
    has_top = source.choices.header
    if has_top is None:
        has_top = (
            lacks_corner
            or any(values[cell] is None for cell in first[1:])
            or (len(table) == width + 1 and _are_names(first, values))
            or (len(table) == width and _is_corner(first, values))
        )
    n = len(table) - has_top
    has_side = (
        lacks_corner
        or (has_top and not first[0])
        or sum(values[cell] is None for cell in column[has_top:]) > n // 2
        or (width == n + 1 and _are_names(column[has_top:], values))
    )
    if n != width - has_side or (lacks_corner and not has_top):
        raise source.error(
            table[0].line,
            f"the matrix is {n:,} by {width - has_side:,}; only a square one is an adjacency "
            "matrix, and an incidence or biadjacency matrix is not read",
        )
    body = [Cells(line, cells[has_side:]) for line, cells in table[has_top:]]
    grid = Grid(first[-n:] if has_top and n else [], column[has_top:] if has_side else [], body)
    for names, lines in ((grid.top, [table[0]] * n), (grid.side, body)):
        seen = {""}
        for name, row in zip(names, lines, strict=False):
            if name in seen:
                cause = f"two vertices are called {quote(name)}" if name else "a name is missing"
                raise source.error(row.line, cause)
            seen.add(name)
    return grid


def _are_names(cells: Sequence[str], values: Values) -> bool:
    """Whether these could name vertices: they are distinct, and not written like weights."""
    is_name = (values[cell] is None or is_integer(cell) for cell in cells)
    return len(set(cells)) == len(cells) and all(is_name)


def _is_corner(first: list[str], values: Values) -> bool:
    """Whether the first cell of a square table stands between numbers that are names."""
    return values[first[0]] is None or (not first[0] and _are_names(first[1:], values))
