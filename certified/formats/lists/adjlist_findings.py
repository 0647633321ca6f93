"""Evidence for and against reading rows as adjacency lists, and where each graph starts.

Lists are *marked* if a colon or an arrow follows each head.
"""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise, takewhile
from typing import Final, NamedTuple

from certified.formats.input.source import Source, quote
from certified.formats.lists import shared
from certified.formats.lists.shared import Row
from certified.tables.columns import end_columns
from certified.tables.numbers import is_integer, is_number
from certified.tables.rules import Rule


class ListRow(NamedTuple):
    """A row: a vertex, which is its head, and the neighbours that it lists."""

    line: int
    head: str
    neighbours: list[str]
    text: str


class Lists:
    """The rows of one graph, and what the tests below ask of them."""

    def __init__(self, rows: list[ListRow]) -> None:
        self.rows: Final = rows
        self.heads: Final = {row.head for row in rows}
        self.listed: Final = {name for row in rows for name in row.neighbours}
        self.widths: Final = {len(row.neighbours) for row in rows}
        self.repeats_a_head: Final = len(self.heads) < len(rows)
        self.is_complete: Final = not self.repeats_a_head and self.listed <= self.heads

    def is_simple(self) -> bool:
        """Whether no list holds a name twice, or its own vertex."""
        return all(len({row.head, *row.neighbours}) > len(row.neighbours) for row in self.rows)

    def is_mutual(self) -> bool:
        """Whether each edge is listed from both ends."""
        arcs = Counter((row.head, name) for row in self.rows for name in row.neighbours)
        return all(arcs[v, u] == times for (u, v), times in arcs.items())


def split_graphs(source: Source, lists: Lists, is_marked: bool) -> list[Lists]:
    """The lists of each graph. A text holds several only if it gives a vertex a second list."""
    if not lists.repeats_a_head or (lists.widths == {1} and not is_marked):
        return [lists]
    rows = lists.rows
    runs = list(map(Lists, shared.paragraphs(source, rows)))
    if len(runs) > 1 and all(run.is_complete for run in runs):
        return runs
    starts = [i for i, row in enumerate(rows) if row.head == rows[0].head]
    restarts = [Lists(rows[i:j]) for i, j in pairwise([*starts, len(rows)])]
    are_apart = [run.rows for run in runs] == [run.rows for run in restarts]
    if (are_apart and all(len(run.heads) == len(run.rows) > 1 for run in runs)) or (
        len(restarts) > 1 and all(run.is_complete and len(run.rows) > 2 for run in restarts)
    ):
        cause = f"read as a new graph, since {quote(rows[0].head)} has a list already"
        source.warn(rows[starts[1]].line, cause)
        return restarts
    return [lists]


def evidence(source: Source, lists: Lists, is_marked: bool) -> Rule | None:
    """The rule that supports these lists, if any. The best is one list a vertex, all consistent."""
    if is_marked:
        return _evidence_of_marked(lists)
    rows, widths = lists.rows, lists.widths
    if widths == {1} or lists.repeats_a_head:
        return None
    if shared.is_from_networkx(source) and (lists.is_complete or 0 in widths):
        return Rule.CHECKS_OUT
    if len(rows) < 2 or widths == {0}:
        return None
    if rows[0].head == str(len(rows) - 1) and len(rows[0].neighbours) < 2:
        return None  # The first row counts the others.
    if not lists.is_complete:
        names = lists.heads | lists.listed
        is_one_kind = all(map(is_integer, names)) or not any(map(is_number, names))
        is_wide = len(widths - {0}) > 1 or min(widths) > 2
        may_be = is_one_kind and is_wide and lists.is_simple() and not _is_header(rows[0])
        return Rule.UNCHECKED if may_be else None
    if widths == {2}:  # Cycles look like a weighted edge list.
        return Rule.UNCHECKED if lists.is_mutual() else None
    if lists.is_mutual() or (0 in widths and max(widths) > 2):
        return Rule.CHECKS_OUT
    return Rule.FITS if 0 in widths or (len(widths) > 1 and max(widths) > 2) else Rule.UNCHECKED


def _evidence_of_marked(lists: Lists) -> Rule | None:
    """`evidence` for marked lists. An edge list may have colons or arrows too, even in names."""
    rows, heads, listed, widths = lists.rows, lists.heads, lists.listed, lists.widths
    if not listed or any(re.search(":|->|→", name) for name in listed):
        return None
    has_arrows = ":" not in rows[0].text
    if widths == {1} and (has_arrows or _is_header(rows[0])):
        return None
    if lists.is_complete and (not has_arrows or widths != {2} or lists.is_mutual()):
        return Rule.CHECKS_OUT
    if has_arrows:  # What follows the second name may be a weight.
        return Rule.FITS if max(widths) > 2 else Rule.UNCHECKED if len(widths) > 1 else None
    # The colon may be part of a name, as in `chr1:5 x` or `Alien: Covenant,Scott,2017`.
    is_spaced = all(re.search(r":(\s|$)", row.text) for row in rows)
    is_cut = all(re.search(r":\s*+[^\s[{].*[,;\t]", row.text) for row in rows)
    is_narrow = widths in ({1}, {2})
    stems = {re.sub(r"\d+$", "#", head) for head in heads}
    are_numbered = len(stems) == 1 and len(heads) == len(rows) > 5
    if is_spaced and not is_cut and is_narrow and are_numbered and listed.isdisjoint(heads):
        return Rule.FITS  # Each row may be a row number and then an edge.
    if is_spaced and all(map(is_integer, listed | heads)):
        # One row an edge, as in `1: 4, 2` and `1: 5, 7`, may end in a weight.
        return Rule.FITS if widths == {2} and lists.repeats_a_head else Rule.CHECKS_OUT
    if is_spaced and not is_cut:
        return Rule.CHECKS_OUT
    if is_narrow or (widths == {3} and all(is_number(row.neighbours[2]) for row in rows)):
        return Rule.UNCHECKED if len(rows) < shared.SAMPLE - 1 else None
    return Rule.FITS


def _is_header(row: ListRow) -> bool:
    return bool(end_columns([row.head, *row.neighbours]))


def left_over(source: Source, lists: Lists, is_marked: bool) -> Iterator[tuple[int, str]]:
    """The line and the reason for each supposed vertex that is probably something else."""
    rows, heads = lists.rows, lists.heads
    words = [row for row in rows if not is_integer(row.head)]
    is_networkx = shared.is_from_networkx(source)
    if 4 * len(words) <= len(rows) and not is_networkx:
        for row in words:
            if row.head not in lists.listed and len(row.neighbours) < 2:
                yield row.line, f"{quote(row.head)} is unlike the other vertices"
    ends = {row.neighbours[-1] if row.neighbours else "" for row in rows}
    if len(rows) > 2 and ends in ({"0"}, {"-1"}) and not ends & heads:
        yield rows[0].line, f"every list ends in {min(ends)}, which may be no vertex"
    is_linked = not heads.isdisjoint(lists.listed)
    pieces = {word for head in heads if " " in head for word in head.split()}
    for row, name in ((r, v) for r in rows for v in r.neighbours if v not in heads):
        is_piece = is_networkx or name in pieces or (" " in name and name.split()[0] in heads)
        has_signs = re.search(r"[][(){}=]|^-+>?$", name) or (is_marked and ":" in name)
        is_odd_number = not words and not is_integer(name) and re.match(r"[-\d]", name)
        is_weight = len(words) == len(rows) and is_linked and is_number(name)
        if is_piece or has_signs or is_odd_number or is_weight:
            doubt = "may be part of a name, or hold a weight"
            yield row.line, f"{quote(name)} has no list of its own, and {doubt}"
    keys = [row.head for row in rows if len(row.neighbours) == 1]
    are_records = len(keys) > 5 and keys[0] != keys[1] and keys[2:] == keys[:-2]
    if are_records and is_marked and not is_linked:
        yield rows[0].line, f"{quote(keys[0])} and {quote(keys[1])} may be the keys of records"
    are_counted = all(row.neighbours[:1] == [str(len(row.neighbours) - 1)] for row in rows)
    if are_counted and len(rows) > 3 and not is_networkx:
        yield rows[0].line, "every list starts with its length, which may be no vertex"


def evidence_of_weights(source: Source, rows: list[Row]) -> Rule | None:
    """The strength of the evidence that each neighbour has a weight beside it, in any notation."""
    if shared.is_from_networkx(source):
        return None
    found = (re.findall(r"(?!w(?:eight)?\b)(?<!\w)-?\w[-\w.]*", row.text) for row in rows)
    table = list(takewhile(lambda words: len(words) % 2, found))
    if len(table) < max(3, len(rows)) or max(map(len, table)) < 5:
        return None
    lists = Lists([ListRow(0, words[0], words[1:], "") for words in table])
    if lists.repeats_a_head or lists.is_mutual():
        return None
    entries = [row.neighbours for row in lists.rows]
    is_sorted = all(row == sorted(set(row), key=lambda v: (len(v), v)) for row in entries)
    are_glued = all(2 * len(r.text.split()) == len(w) + 1 for r, w in zip(rows, table, strict=True))
    for first in (0, 1):
        halves = Lists([row._replace(neighbours=row.neighbours[first::2]) for row in lists.rows])
        weights = {weight for row in entries for weight in row[1 - first :: 2]}
        if not halves.is_simple() or not all(map(is_number, weights)):
            continue
        names = halves.heads | halves.listed
        if halves.is_mutual() or (are_glued and len(set(map(is_number, names))) == 1):
            return Rule.CHECKS_OUT
        if not is_sorted and not (lists.is_simple() and weights <= names):
            return Rule.CHECKS_OUT if len(lists.widths) > 1 else Rule.UNCHECKED
    return None
