"""The number of vertices, and then a row of neighbours for each.

    3           3           3
    1 2         2           0: 1 -1
    2 1 3       1 3         1: 0 2 -1
    3 2         2           2: 1 -1

Vertices count from 0 or 1, a row may start with its own vertex, and all rows may end in a number
below the first vertex. Each of these layouts is tried, and that in which lists agree is taken.
The count may be missing above rows that hold only neighbours, if they agree.
"""

import re
from collections.abc import Iterator
from functools import partial
from itertools import islice, product
from operator import eq, itemgetter
from typing import Final, NamedTuple

from certified.errors import InputError
from certified.formats.counted.rows import COUNT, INTEGERS, ROW, Neighbours, Text, whole_line
from certified.formats.counted.series import series
from certified.formats.input.source import Source
from certified.graphs.graph import Graph
from certified.graphs.parsed import ParsedGraph
from certified.tables.rules import Rule

_HEAD: Final = re.compile(rb"^\s*+([0-9]++)")
_Rows = list[re.Match[bytes]]


class _Layout(NamedTuple):
    """One way to read the rows of a graph."""

    is_one_sided: bool
    is_unchecked: bool  # No row starts with its vertex or its degree.
    loops: int
    graph: Graph[int]
    widths: set[int]
    start: int  # the offset of the count
    stop: int

    def flaws(self) -> tuple[int, int, bool]:
        """A sort key, worst flaw first. A row's own vertex, read as a neighbour, gives a loop."""
        return self.is_one_sided * (1 + self.is_unchecked), self.loops, not self.graph.m


def read(source: Source, name: str = "counted-lists") -> Iterator[ParsedGraph]:
    """One graph for each count."""
    text = Text(source, source.data(b"\n"), name)
    if name == "counted-lists" and text.more() and not whole_line(COUNT).match(text.data, text.at):
        return iter([_without_count(text)])
    found, _ = series(text, partial(_graph, has_degrees=name == "degree-lists"))
    widths = set().union(*(layout.widths for layout in found))
    loops = sum(layout.loops for layout in found)
    edges = sum(layout.graph.m for layout in found) - loops
    # Rows of two or three numbers each are more often edges, below a line that counts something.
    is_like_table = widths in ({2}, {3})
    if not any(layout.is_one_sided for layout in found):
        is_cycles = edges > 3 and not loops and found[0].is_unchecked
        if is_like_table and (edges < 3 or (widths == {2} and not is_cycles)):
            source.note(Rule.UNCHECKED)
        else:
            source.note(Rule.FITS)  # The count is right, and the lists are otherwise consistent.
            source.note(Rule.CHECKS_OUT if edges > 1 else Rule.FITS)
    elif not any(layout.is_unchecked for layout in found):
        source.note(Rule.UNCHECKED if is_like_table else Rule.FITS)
    elif len(widths) > 1:
        source.note(Rule.UNCHECKED)
    return (ParsedGraph(layout.graph, name, text.line(layout.start)) for layout in found)


def _graph(text: Text, *, has_degrees: bool) -> _Layout:
    header = text.expect(COUNT, "the number of vertices")
    text.declare(top := header.start(), n := int(header[1]))
    # A blank line may be a vertex without neighbours, or only a gap.
    lines = list(islice(ROW.finditer(text.data, text.at), n))
    filled = (row for row in ROW.finditer(text.data, text.at) if not row[0].isspace())
    choices = [lines, list(islice(filled, n))] if any(r[0].isspace() for r in lines) else [lines]
    heads = [_HEAD.findall(row[0]) for row in choices[-1]]
    is_in_order = any(all(h == [b"%d" % u] for u, h in enumerate(heads, k)) for k in (0, 1))
    layouts, faults = [], []
    for has_heads, rows, first in product((is_in_order, not is_in_order), choices, (1, 0)):
        text.at = header.end()
        try:
            layout = _layout(text, top, rows, range(first, first + n), has_heads, has_degrees)
        except InputError as fault:
            faults.append((text.at, fault))
            continue
        layouts.append(layout)
        if not layout.is_one_sided and layout.loops < min(n, layout.graph.m):
            break
    if not layouts:
        text.at, furthest = max(faults, key=itemgetter(0))
        raise furthest
    best = min(layouts, key=_Layout.flaws)
    text.at = best.stop
    return best


def _without_count(text: Text) -> ParsedGraph:
    """Lists with no count above them. They must agree fully, or they could be a table."""
    top, rows = text.at, list(ROW.finditer(text.data, text.at))
    while rows and rows[-1][0].isspace():
        rows.pop()
    for first in (0, 1):
        try:
            layout = _layout(text, top, rows, range(first, first + len(rows)), False, False)
        except InputError:
            continue
        if not layout.is_one_sided and not layout.loops:
            text.source.note(Rule.CHECKS_OUT if len(rows) > 4 else Rule.FITS)
            return ParsedGraph(layout.graph, text.name, text.line(top))
    raise text.unexpected(top, "the number of vertices, or lists that name each other")


def _layout(
    text: Text, top: int, rows: _Rows, names: range, has_heads: bool, has_degrees: bool
) -> _Layout:
    """The lists in one layout. The text is left at the row that does not fit it, if any."""
    neighbours, unlisted = Neighbours(text, names), set(names[: len(rows)])
    is_ended = not has_degrees and any(
        all(row[0].split()[-1:] == [end] for row in rows)
        for end in (b"-1", b"%d" % (names.start - 1))
    )
    for u, row in zip(names, rows, strict=False):
        at, cells = row.start(), row[0].replace(b":", b" ", has_heads).replace(b",", b" ")
        if not INTEGERS.match(cells) and (has_heads or not cells.isspace()):
            raise text.unexpected(at, "a row of vertices, by number")
        words = list(map(int, cells.split()[: -1 if is_ended else None]))
        if (head := words.pop(0) if has_heads and words else u) not in unlisted:
            raise text.unexpected(at, "a row that starts with a vertex that has had none")
        if has_degrees and (not words or words.pop(0) != len(words)):
            raise text.unexpected(at, "a degree, and then so many neighbours")
        unlisted.remove(head)
        neighbours.take(at, head, words)
        text.at = row.end()
    is_one_sided, is_unchecked = bool(neighbours.one_sided()), not (has_heads or has_degrees)
    # The blank line of a last vertex without neighbours is easily lost.
    if len(rows) < len(names) - (is_unchecked and not is_one_sided):
        raise text.unexpected(len(text.data), f"row {len(rows) + 1:,} of {len(names):,}")
    loops = sum(map(eq, neighbours.ends[::2], neighbours.ends[1::2]))
    widths = {len(row[0].split()) for row in rows}
    return _Layout(is_one_sided, is_unchecked, loops, neighbours.graph(), widths, top, text.at)
