"""What speaks for and against reading rows as adjacency lists, and where each graph starts.

Lists are *marked* if a colon or an arrow follows each head.
"""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise, takewhile
from typing import NamedTuple

from certified.formats.input.source import Source, quote
from certified.formats.lists import parts
from certified.formats.lists.parts import Row
from certified.tables.columns import end_columns
from certified.tables.numbers import is_integer, is_number
from certified.tables.rules import Rule


class ListRow(NamedTuple):
    """A row: a vertex, which is its head, and the neighbours that it lists."""

    line: int
    head: str
    neighbours: list[str]
    text: str


def split_graphs(source: Source, lists: list[ListRow], is_marked: bool) -> list[list[ListRow]]:
    """The lists of each graph. A text holds several only if it gives a vertex a second list."""
    if len({row.head for row in lists}) == len(lists):
        return [lists]
    runs = parts.paragraphs(source, lists)
    starts = [i for i, row in enumerate(lists) if row.head == lists[0].head]
    restarts = [lists[i:j] for i, j in pairwise([*starts, len(lists)])]
    if not is_marked and all(len(row.neighbours) == 1 for row in lists):
        return [lists]
    if len(runs) > 1 and all(map(_is_complete, runs)):
        return runs
    if runs == restarts and all(len({row.head for row in run}) == len(run) > 1 for run in runs):
        cause = "read as a new graph, since a blank line stands above it and"
    elif len(restarts) > 1 and all(_is_complete(run) and len(run) > 2 for run in restarts):
        cause = "read as a new graph, since"
    else:
        return [lists]
    source.warn(restarts[1][0].line, f"{cause} {quote(lists[0].head)} has a list already")
    return restarts


def evidence(source: Source, lists: list[ListRow], is_marked: bool) -> Rule | None:
    """The best sign is that each vertex has exactly one list, and that the lists agree."""
    widths = {len(row.neighbours) for row in lists}
    if is_marked:
        return _evidence_of_marked(lists, widths)
    if widths == {1} or len({row.head for row in lists}) < len(lists):
        return None
    is_complete = _is_complete(lists)
    if parts.is_from_networkx(source) and (is_complete or 0 in widths):
        return Rule.CHECKS_OUT
    if len(lists) < 2 or widths == {0}:
        return None
    top = lists[0]
    if top.head == str(len(lists) - 1) and len(top.neighbours) < 2:
        return None  # The first row counts the others.
    if not is_complete:
        names = [name for row in lists for name in (row.head, *row.neighbours)]
        is_one_kind = all(map(is_integer, names)) or not any(map(is_number, names))
        is_wide = len(widths - {0}) > 1 or min(widths) > 2
        may_be = is_one_kind and is_wide and is_simple(lists)
        return Rule.UNCHECKED if may_be and not end_columns([top.head, *top.neighbours]) else None
    if widths == {2}:  # Cycles look like a weighted edge list.
        return Rule.UNCHECKED if _is_mutual(lists) else None
    if _is_mutual(lists) or (0 in widths and max(widths) > 2):
        return Rule.CHECKS_OUT
    return Rule.FITS if 0 in widths or (len(widths) > 1 and max(widths) > 2) else Rule.UNCHECKED


def _evidence_of_marked(lists: list[ListRow], widths: set[int]) -> Rule | None:
    """A colon or an arrow may also stand in an edge list: between the ends, or inside a name."""
    heads = {row.head for row in lists}
    names = {name for row in lists for name in row.neighbours}
    if not names or any(re.search(":|->|→", name) for name in names):
        return None
    has_arrows = ":" not in lists[0].text
    if widths == {1} and (has_arrows or end_columns([lists[0].head, *lists[0].neighbours])):
        return None
    if _is_complete(lists) and (not has_arrows or widths != {2} or _is_mutual(lists)):
        return Rule.CHECKS_OUT
    if has_arrows:  # What follows the second name may be a weight.
        return Rule.FITS if max(widths) > 2 else Rule.UNCHECKED if len(widths) > 1 else None
    # The colon may be part of a name, as in `chr1:5 x` or `Alien: Covenant,Scott,2017`.
    is_spaced = all(re.search(r":(\s|$)", row.text) for row in lists)
    is_cut = all(re.search(r":\s*+[^\s[{].*[,;\t]", row.text) for row in lists)
    is_narrow = widths in ({1}, {2})
    are_numbered = any(heads == {str(i + k) for i in range(max(6, len(lists)))} for k in (0, 1))
    if is_spaced and not is_cut and is_narrow and are_numbered and names.isdisjoint(heads):
        return Rule.FITS  # Each row may be an edge behind its number.
    if is_spaced and all(map(is_integer, names | heads)):
        # One row an edge, as in `1: 4, 2` and `1: 5, 7`, may end in a weight.
        return Rule.FITS if widths == {2} and len(heads) < len(lists) else Rule.CHECKS_OUT
    if is_spaced and not is_cut:
        return Rule.CHECKS_OUT
    is_weighted = widths == {3} and all(is_number(row.neighbours[2]) for row in lists)
    if is_narrow or is_weighted:
        return Rule.UNCHECKED if len(lists) < parts.SAMPLE - 1 else None
    return Rule.FITS


def _is_complete(lists: list[ListRow]) -> bool:
    """Whether each vertex has exactly one list."""
    heads = {row.head for row in lists}
    return len(heads) == len(lists) and all(heads.issuperset(row.neighbours) for row in lists)


def is_simple(lists: list[ListRow]) -> bool:
    """Whether no list holds a name twice, or its own vertex."""
    return all(len({row.head, *row.neighbours}) > len(row.neighbours) for row in lists)


def _is_mutual(lists: list[ListRow]) -> bool:
    arcs = Counter((row.head, name) for row in lists for name in row.neighbours)
    return all(arcs[v, u] == times for (u, v), times in arcs.items())


def left_over(source: Source, lists: list[ListRow], is_marked: bool) -> Iterator[tuple[int, str]]:
    """The line and description of each thing that was taken for a vertex but seems not to be."""
    heads = {row.head for row in lists}
    words = [row for row in lists if not is_integer(row.head)]
    listed = {name for row in lists for name in row.neighbours}
    is_networkx = parts.is_from_networkx(source)
    if 4 * len(words) <= len(lists) and not is_networkx:
        for row in words:
            if row.head not in listed and len(row.neighbours) < 2:
                yield row.line, f"{quote(row.head)} is unlike the other vertices"
    ends = {row.neighbours[-1] if row.neighbours else "" for row in lists}
    if len(lists) > 2 and ends in ({"0"}, {"-1"}) and not ends & heads:
        yield lists[0].line, f"every list ends in {min(ends)}, which may be no vertex"
    yield from _unlisted(source, lists, is_marked)
    keys = [row.head for row in lists if len(row.neighbours) == 1]
    are_records = len(keys) > 5 and keys[0] != keys[1] and keys[2:] == keys[:-2]
    if are_records and is_marked and heads.isdisjoint(listed):
        yield lists[0].line, f"{quote(keys[0])} and {quote(keys[1])} may be the keys of records"
    are_counted = all(row.neighbours[:1] == [str(len(row.neighbours) - 1)] for row in lists)
    if are_counted and len(lists) > 3 and not is_networkx:
        yield lists[0].line, "every list starts with its length, which may be no vertex"


def _unlisted(source: Source, lists: list[ListRow], is_marked: bool) -> Iterator[tuple[int, str]]:
    """Neighbours that have no list of their own, and do not look like the vertices that have."""
    heads = {row.head for row in lists}
    kinds = set(map(is_integer, heads))
    is_linked = any(name in heads for row in lists for name in row.neighbours)
    pieces = {word for head in heads if " " in head for word in head.split()}
    for row, name in ((r, v) for r in lists for v in r.neighbours if v not in heads):
        no_list = f"{quote(name)} has no list of its own, and may"
        if name in pieces or parts.is_from_networkx(source):
            yield row.line, f"{no_list} be part of a name"
        elif re.search(r"[][(){}=]|^-+>?$", name) or (is_marked and ":" in name):
            yield row.line, f"{no_list} be more than a name"
        elif (" " in name and name.split()[0] in heads) or (
            kinds == {True} and not is_integer(name) and re.match(r"[-\d]", name)
        ):
            yield row.line, f"{no_list} hold a weight"
        elif is_number(name) and kinds == {False} and is_linked:
            yield row.line, f"{no_list} be a weight"


def evidence_of_weights(source: Source, rows: list[Row]) -> Rule | None:
    """How sure it is that each neighbour has a weight beside it, however the pair is spelt."""
    if parts.is_from_networkx(source):
        return None
    found = (re.findall(r"(?!w(?:eight)?\b)(?<!\w)-?\w[-\w.]*", row.text) for row in rows)
    table = list(takewhile(lambda words: len(words) % 2, found))
    if len(table) < max(3, len(rows)) or max(map(len, table)) < 5:
        return None
    lists = [ListRow(0, words[0], words[1:], "") for words in table]
    if len({row.head for row in lists}) < len(lists) or _is_mutual(lists):
        return None
    entries = [row.neighbours for row in lists]
    are_glued = all(2 * len(r.text.split()) == len(w) + 1 for r, w in zip(rows, table, strict=True))
    for first in (0, 1):
        halves = [row._replace(neighbours=row.neighbours[first::2]) for row in lists]
        weights = {weight for row in entries for weight in row[1 - first :: 2]}
        if not is_simple(halves) or not all(map(is_number, weights)):
            continue
        names = {name for row in halves for name in (row.head, *row.neighbours)}
        if _is_mutual(halves) or (are_glued and len(set(map(is_number, names))) == 1):
            return Rule.CHECKS_OUT
        is_sorted = all(row == sorted(set(row), key=lambda v: (len(v), v)) for row in entries)
        if not is_sorted and not (is_simple(lists) and weights <= names):
            return Rule.CHECKS_OUT if len(set(map(len, entries))) > 1 else Rule.UNCHECKED
    return None
