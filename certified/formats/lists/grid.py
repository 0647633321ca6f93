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
from certified.formats.lists import shared
from certified.formats.lists.shared import Row
from certified.tables.numbers import is_integer, value_of

_MISSING: Final = r"(?i)|-|\.|na|<na>|#?n/a|null|none|[-+]?(?:nan|inf|infinity)|∞"
_TRUTH: Final = {"true": 1.0, "false": 0.0}


class Cells(NamedTuple):
    """A row of cells, with the number of its line."""

    line: int
    cells: list[str]


def value(cell: str) -> float | None:
    """The value of a cell: NaN if it is missing, None if it is no number."""
    return math.nan if re.fullmatch(_MISSING, cell) else _TRUTH.get(cell.lower(), value_of(cell))


def is_word(cell: str) -> bool:
    """Whether a cell has no `value`."""
    return value(cell) is None


def cut(source: Source, rows: Sequence[Row]) -> list[Cells]:
    """The rows as cells, without empty rows and columns at the margins."""
    if rows and re.match(r"\s*+(?:\w++\()?\[(?:\[|[ 01]{5})", rows[0].text):
        rows = _printed(rows)
    separator = shared.chosen_separator(source)
    if rows and (declared := re.fullmatch(r"sep=(.)", rows[0].text)):
        separator, rows = separator or declared[1], rows[1:]
    if len(rows) > 2 and all(re.fullmatch("[01]{3,}", row.text.strip()) for row in rows):
        return [Cells(line, list(text.strip())) for line, text in rows]
    separator = separator or _separator(rows)
    table = [
        Cells(
            line, shared.split(text.rstrip("; ") if separator == " " else text, separator) or [""]
        )
        for line, text in rows
    ]
    filled = [row for row in table if any(row.cells)]
    if not filled or len(table) == len(filled[0].cells) > len(filled) + 1:
        return table  # The empty rows are vertices without edges.
    width = max(len(row.cells) for row in filled)
    used = max(next(i for i in range(len(cells), 0, -1) if cells[i - 1]) for _, cells in filled)
    if len(filled) < len(table) == width == used:
        return table
    keep = width if len(filled) == width > used and not all(filled[-1].cells[:used]) else used
    start = int(not any(row.cells[0] for row in filled) and keep > len(filled))
    return [Cells(line, cells[start:keep]) for line, cells in filled]


def _printed(rows: Sequence[Row]) -> list[Row]:
    """The rows of an array as NumPy or Sage prints it, where one may run over several lines."""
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
    text = texts[len(texts) // 2] if texts else ""
    return max(
        [mark for mark in "\t;,|" if mark in text] + [" "],
        key=lambda mark: sum(not is_word(cell) for cell in shared.split(text, mark)[:99]),
    )


def titles(table: Sequence[Cells]) -> int:
    """How many rows at the top have only one cell, or are words or ``n n`` above wider rows."""
    width = len(table[len(table) // 2].cells) if table else 0
    for i, (_, cells) in enumerate(table[:4]):
        is_short = len(cells) < width - 1 and (is_word(cells[0]) or cells == [str(width)] * 2)
        is_alone = not any(cells[1:]) and (len(cells) == 1 or is_word(cells[0]))
        if width < 3 or not (is_short or is_alone):
            return i
    return 0


def is_numbering(names: Sequence[str]) -> bool:
    """Whether these are the names that pandas or R gives when there are none."""
    bare = [re.sub(r"^(?:[VX]|\[,?)|,?\]$", "", name) for name in names]
    return any(bare == list(map(str, range(i, i + len(bare)))) for i in (0, 1))


def find_names(source: Source, table: list[Cells]) -> tuple[list[str], list[str], list[Cells]]:
    """The names on top and at the side, if there are any, and the body, which must be square."""
    first, width = table[0].cells, len(table[min(1, len(table) - 1)].cells)
    lacks_corner = len(first) == width - 1
    for line, cells in table[lacks_corner:]:
        if len(cells) != width:
            raise source.error(
                line, f"this row has {len(cells):,} cells, but others have {width:,}"
            )
    column = [row.cells[0] for row in table]
    has_corner = is_word(first[0]) or (not first[0] and _are_names(first[1:]))
    has_top = source.choices.header
    if has_top is None:
        has_top = (
            lacks_corner
            or any(map(is_word, first[1:]))
            or (len(table) == width + 1 and _are_names(first))
            or (len(table) == width and has_corner)
        )
    n = len(table) - has_top
    has_side = (
        lacks_corner
        or (has_top and not first[0])
        or sum(map(is_word, column[has_top:])) > n // 2
        or (width == n + 1 and _are_names(column[has_top:]))
    )
    if n != width - has_side or (lacks_corner and not has_top):
        raise source.error(
            table[0].line,
            f"the matrix is {n:,} by {width - has_side:,}; only a square one is an adjacency "
            "matrix, and an incidence or biadjacency matrix is not read",
        )
    body = [Cells(line, cells[has_side:]) for line, cells in table[has_top:]]
    top, side = first[-n:] if has_top and n else [], column[has_top:] if has_side else []
    for names, lines in ((top, [table[0]] * n), (side, body)):
        seen = {""}
        for name, row in zip(names, lines, strict=False):
            if name in seen:
                cause = f"two vertices are called {quote(name)}" if name else "a name is missing"
                raise source.error(row.line, cause)
            seen.add(name)
    return top, side, body


def _are_names(cells: Sequence[str]) -> bool:
    """Whether these could name vertices: they are distinct, and not written like weights."""
    return len(set(cells)) == len(cells) and all(is_word(c) or is_integer(c) for c in cells)
