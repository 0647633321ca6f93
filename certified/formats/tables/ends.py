"""Which two columns may be the ends, and what the labels and the first rows say against each pair.

One pair is *expected* if the labels name it, if they call every other column an attribute, or if
the table is just two names and a weight. The others then cost `SURE` more, so they are mentioned
only if their cells or their graph look better. Where none is expected, those alone decide.
"""

import re
from itertools import combinations
from typing import Final, NamedTuple

from certified.formats.input.choices import Choices
from certified.formats.tables.costs import ABSURD, HINT, ODD, SURE
from certified.formats.tables.dialects import BLANK, LINKS, SEPARATORS
from certified.formats.tables.layouts import MOST_COLUMNS, Layout, is_numbering
from certified.tables.cells import NUMERIC, column_kind
from certified.tables.columns import (
    first_columns,
    id_columns,
    is_attribute,
    is_number,
)

Pair = tuple[int, int]

_MOST_PAIRED: Final = 10
_IN_LISTS: Final[tuple[str, ...]] = (";", "|")  # A cell may list several, whatever its label.
_UNLIKE_A_NAME: Final = {
    "time": ODD,
    "fraction": SURE + HINT,
    "date": SURE + HINT,
    "mark": ABSURD,
    "empty": ABSURD,
}


class Ends(NamedTuple):
    """Two columns, with the cost of what speaks against them before any graph is built."""

    columns: Pair
    is_expected: bool
    cost: int
    repeats: int  # the cost of loops and repeated edges among the first rows
    remark: str  # why the user should look at them even if they are the best
    joint: str = ""  # a separator at which the names in one of them seem to be two fields
    holds: frozenset[str] = frozenset()  # the separators of fields that are in all those names


class _Column(NamedTuple):
    cells: list[str]
    kind: str
    holds: frozenset[str]  # the other separators that are in every cell, unquoted


def candidates(layout: Layout, choices: Choices) -> list[Ends]:
    """The pairs worth weighing: none, if the user's columns are not in this layout."""
    looked_at = range(max(2, min(layout.width, MOST_COLUMNS)))
    if choices.columns is not None:
        pair = _resolved(layout, choices.columns)
        return [Ends(pair, True, 0, 0, "")] if pair else []
    columns = {i: _column(layout, i) for i in looked_at}
    expected = _expected(layout, columns, is_vouched=choices.format is not None)
    identified = id_columns(layout.labels) if expected else None
    columns |= {i: _column(layout, i) for i in (*(expected or ()), *(identified or ()))}

    def by_label(i: int) -> int:
        return ODD * (i < len(layout.labels) and is_attribute(layout.labels[i]))

    likeliest = sorted(
        looked_at, key=lambda i: by_label(i) + _UNLIKE_A_NAME.get(columns[i].kind, 0)
    )
    priors = {
        (a, b): SURE * bool(expected) + by_label(a) + by_label(b)
        + HINT * ((a, b) != (0, 1) and (bool(layout.labels) or not expected))
        for a, b in combinations(sorted(likeliest[:_MOST_PAIRED]), 2)
    }  # fmt: skip
    for pair, prior in ((identified, ODD), (expected, 0)):
        if pair:
            priors.pop((pair[1], pair[0]), None)
            priors[pair] = prior
    found = []
    for pair, prior in priors.items():
        one, other = columns[pair[0]], columns[pair[1]]
        cost, remark = _oddity(layout, one, other)
        if joint := _joint(layout, one, other) or _joint(layout, other, one):
            cost, remark = cost + SURE, f"though each name in one of them holds {joint!r}"
        repeats = _repeats(one, other, is_expected=pair == expected) if layout.width > 2 else 0
        holds = (one.holds | other.holds).difference(LINKS)
        found.append(Ends(pair, pair == expected, prior + cost, repeats, remark, joint, holds))
    return found


def _resolved(layout: Layout, words: tuple[str, str]) -> Pair | None:
    """Numbers are positions if both can be, since pandas calls columns 0, 1 and 2."""
    width = max([layout.width, *(len(row.fields) for row in layout.body)])
    positions = [
        [int(word) - 1] if re.fullmatch(r"[1-9][0-9]{0,8}", word) and int(word) <= width else []
        for word in words
    ]
    if not all(positions):
        positions = [
            [i for i, label in enumerate(layout.labels) if label == word]
            or [i for i, label in enumerate(layout.labels) if label.casefold() == word.casefold()]
            or position
            for word, position in zip(words, positions, strict=True)
        ]
    first, second = positions
    return (first[0], second[0]) if len(first) == len(second) == 1 and first != second else None


def _column(layout: Layout, i: int) -> _Column:
    cells = layout.column(i)
    own = layout.dialect.separator
    holds = [mark for mark in SEPARATORS if mark != own and all(mark in cell for cell in cells)]
    if not cells or f'"{cells[0]}"' in layout.dialect.text(layout.body[0]):
        holds = []
    return _Column(cells, column_kind(cells), frozenset(holds))


def _expected(layout: Layout, columns: dict[int, _Column], *, is_vouched: bool) -> Pair | None:
    labels, width = layout.labels, layout.width
    if named := layout.named():
        return named
    if width > 2 and columns[1].kind == "mark":  # a -> b 0.5
        return 0, 2
    if width <= 2 or is_vouched:
        return first_columns(labels)
    if labels and not is_numbering(labels):
        rest = [i for i, label in enumerate(labels) if not is_attribute(label)]
        first = first_columns(labels)
        rest = [i for i in rest if i >= first[0]]
        if len(rest) == 2:
            return rest[0], rest[1]
        return first if rest == [first[1]] else None
    first = first_columns(labels)
    is_konect = re.match(rb"% ?(a?sym|bip)\s", layout.dialect.data)  # A time follows the weight.
    weights = [cell for cell in layout.column(first[1] + 1) if cell]
    is_weighted = width <= first[1] + 2 and all(is_number(w) or w[0] == "{" for w in weights)
    return first if is_konect or is_weighted else None


def _oddity(layout: Layout, one: _Column, other: _Column) -> tuple[int, str]:
    """What the cells say against two columns: the ends of edges are names, and of one kind."""
    kinds = {one.kind, other.kind}
    if "integer" in kinds:
        kinds.discard("time")
    cost = max(_UNLIKE_A_NAME.get(kind, 0) for kind in kinds) + ODD * (len(kinds) > 1)
    remark = ""
    if kinds & {"fraction", "date"} and (len(kinds) > 1 or layout.width > 2):
        remark = "though they hold weights or dates" if not layout.named() else ""
    if not layout.named() and (_is_keyed(one, other) or _is_keyed(other, one)):
        remark = "though each name in one of them holds ':'"
    return cost, remark


def _is_keyed(column: _Column, opposite: _Column) -> bool:
    """Whether rows such as ``a:b,3`` may be an edge around a colon, and its weight."""
    return (
        all(cell.count(":") == 1 for cell in column.cells)
        and len({cell.partition(":")[0] for cell in column.cells}) > 1
        and all(map(is_number, opposite.cells))
    )


def _joint(layout: Layout, column: _Column, opposite: _Column) -> str:
    """The separator at which each name of a column may be two fields, if there is one."""
    if column.kind in NUMERIC or column.kind == "mark":
        return ""
    is_drawn = layout.dialect.separator in LINKS  # What follows `a -> b` may be about the edge.
    for mark in _IN_LISTS if layout.named() else SEPARATORS:
        if mark in column.holds:
            if mark == "-" or (mark == BLANK and not is_drawn):  # Names are full of these.
                is_joint = all(is_number(part) for c in column.cells for part in c.split(mark))
            else:
                is_joint = len(column.cells) > 1
            # Names of one kind share their punctuation, but bars in a wide row make it a table.
            if is_joint and (mark not in opposite.holds or (mark == "|" and layout.width > 2)):
                return mark
    return ""


def _repeats(one: _Column, other: _Column, *, is_expected: bool) -> int:
    """Most graphs are simple, while a column of weights or categories soon repeats a pair."""
    simple = len({(u, v) for u, v in zip(one.cells, other.cells, strict=True) if u != v})
    if 2 * simple < len(one.cells) and not is_expected:
        return SURE
    return ODD * (simple < len(one.cells))
