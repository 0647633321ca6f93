"""Adjacency matrices as text: one, or several between empty lines or below their sizes.

`grid` finds the cells and the names. Here the cells get their values, and the columns are matched
with the rows: a table whose rows and columns are different things means another graph.

A table of edges is square only by chance, and then has no reason to be symmetric, to hold only
zeros and ones, or to have the same names on two sides. Those signs tell the two apart.
"""

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import chain, compress, pairwise, permutations
from typing import Final, cast

from certified.errors import InputError
from certified.formats.documents.named_graph import named_graph
from certified.formats.input.source import Source, quote
from certified.formats.lists import grid, shared
from certified.formats.lists.grid import Cells, is_word, value
from certified.formats.matrix_cells import given_marker, graph_of, with_cells
from certified.graphs.cells import Cell, are_close
from certified.graphs.parsed import ParsedGraph
from certified.tables.columns import end_columns
from certified.tables.numbers import is_integer, value_of
from certified.tables.rules import Rule

_LOOK: Final = 12  # This many rows are enough to show a matrix's width.


def may_fit(source: Source) -> bool:
    """Whether the text is worth reading whole: it is not far longer than wide, or it has breaks."""
    look = grid.cut(source, shared.sample(source, _LOOK))
    most = 2 * max((len(row.cells) for row in look), default=0) + _LOOK
    rows = shared.sample(source, most)
    breaks = sum(b.line > a.line + 1 or _is_size(b) for a, b in pairwise(rows[2:]))
    return len(rows) < most or 0 < breaks < most / 2 or _has_outline(source, look)


def read(source: Source) -> Iterator[ParsedGraph]:
    """A graph for each matrix. Without names, its vertices are 0 to n − 1."""
    tables, signs = _tables(source), []
    try:
        for table in tables:
            titles = grid.titles(table)
            if _is_triangle(table) or _is_triangle(table[1:]):
                signs.append(Rule.CHECKS_OUT)
                cause = "these rows are one triangle of a matrix; fill in the rest, as with zeros"
                raise source.error(table[0].line, cause)
            if _has_outline(source, table):
                signs.append(Rule.CHECKS_OUT)
            try:
                square = _Square(source, table[titles:])
            except InputError:
                signs += [Rule.CHECKS_OUT] * _has_corner_and_zeros(table[titles:])
                raise
            signs += square.signs(table[titles].cells, has_title=titles > 0)
            yield square.checked(table[:titles], table[0].line if len(tables) > 1 else 1)
    finally:
        if signs.count(Rule.FITS) > 1 or source.choices.no_edge is not None:
            signs.append(Rule.CHECKS_OUT)
        if signs:
            source.note(min(signs, key=lambda rule: rule.cost))


def _tables(source: Source) -> list[list[Cells]]:
    """The cells of each matrix. Empty lines separate matrices only if the first is then square."""
    rows = list(shared.rows(source))
    has_sizes = len(rows) > 3 and _is_size(rows[0])
    if has_sizes and rows[-1].text.strip() == "0" and not _is_size(rows[-2]):
        rows.pop()  # A size of 0 marks the end.
    runs: list[list[shared.Row]] = []
    for paragraph in shared.paragraphs(source, rows):
        for row in paragraph:
            is_start = row is paragraph[0] or _is_size(row)
            # One row alone is a title, unless it is the matrix of one vertex.
            if not runs or (is_start and (len(runs[-1]) > 1 or runs[-1][0].text.strip() == "0")):
                runs.append([])
            runs[-1].append(row)
    if len(runs) > 1 and len(runs[0]) + len(runs[1]) > 2:
        first = grid.cut(source, runs[0])
        with suppress(InputError):
            if first and grid.find_names(source, first[grid.titles(first) :]):
                return [table for run in runs if (table := grid.cut(source, run))]
    if not (whole := grid.cut(source, rows)):
        raise source.error(1, "there is no matrix here")
    return [whole]


def _is_size(row: shared.Row) -> bool:
    """Whether a row is a lone count, and not a row of zeros and ones without separators."""
    return re.fullmatch(r"\s*+(?![01]{3}|0)[0-9]++\s*+", row.text) is not None


def cells_of(name: str, lines: list[int], rows: list[list[float]]) -> Iterator[Cell]:
    """The cells that are not zero. Stored pickles name this function.

    A missing cell is NaN, unless it is in a triangle that was left out altogether.
    """
    n = len(rows)
    no_lower = all(math.isnan(rows[i][j]) for i in range(n) for j in range(i))
    no_upper = not no_lower and all(math.isnan(rows[j][i]) for i in range(n) for j in range(i))
    for i, row in enumerate(rows):
        where = f"{name}:{lines[i]}: "
        start, stop = i if no_lower else 0, i + 1 if no_upper else n
        for j in compress(range(start, stop), row[start:]):
            yield i, j, row[j], where


def _has_outline(source: Source, table: Sequence[Cells]) -> bool:
    """Whether this looks like a matrix, square or not: its names agree, or it is all 0 and 1."""
    table = table[grid.titles(table) :]
    if len(table) < 3 or _heads_edges(source, table[0].cells):
        return False
    top, *rows = (row.cells for row in table)
    width, side = len(rows[0]), [row[0] for row in rows[:4]]
    if width > 4 and is_word(side[0]) and side == top[1 - width :][:4]:
        return True
    labels = set(filter(is_word, top))
    if len(labels) == len(rows) > 2 and labels in map(set, zip(*rows, strict=False)):
        return True
    return width > 3 and all(
        len(row) == width and {0, 1}.issuperset(map(value, set(row[1:]))) for row in rows
    )


def _is_triangle(table: Sequence[Cells]) -> bool:
    """Whether the rows are a staircase of numbers, which cannot be the lists of a graph."""
    rows, steps = [row.cells for row in table], list(range(1, len(table) + 1))
    if len(rows) < 4 or list(map(len, rows)) not in (steps, steps[::-1]):
        return False
    heads = {row[0] for row in rows}
    are_lists = all(len(heads.intersection(row)) == len(row) for row in rows)
    return not are_lists and not any(map(is_word, set(chain(*rows))))


def _has_corner_and_zeros(table: Sequence[Cells]) -> bool:
    """Whether an empty corner stands above named rows of numbers, which have zeros in them."""
    rows = [row.cells for row in table[1:_LOOK]]
    if not rows or table[0].cells[0] or len(rows[0]) < 4 or not is_word(rows[0][0]):
        return False
    has_words = any(is_word(cell) for row in rows[:3] for cell in row[1:4])
    return not has_words and all(0 in map(value, row[1:]) for row in rows)


def _heads_edges(source: Source, top: list[str]) -> bool:
    return source.choices.header is not False and end_columns(top) is not None


class _Square:
    """The values of a grid, with its columns in the order of its rows. Missing cells are zero."""

    def __init__(self, source: Source, table: list[Cells]) -> None:
        top, side, body = grid.find_names(source, table)
        self.source, self.top, self.side = source, top, side
        self.lines = [row.line for row in body]
        self.cells = [row.cells for row in body]
        self.is_matched = bool(top) and set(top) == set(side)
        if self.is_matched and top != side:
            place = {name: j for j, name in enumerate(top)}
            self.cells = [[cells[place[name]] for name in side] for cells in self.cells]
        self.names = self._names()
        marker, spellings = given_marker(source), set(chain(*self.cells))
        values = {cell: value(cell) for cell in spellings}
        if marker is not None:
            values |= {cell: 0.0 for cell in spellings if value_of(cell) == marker}
        rows = [list(map(values.__getitem__, cells)) for cells in self.cells]
        if None in values.values():
            i = next(i for i, row in enumerate(rows) if None in row)
            raise source.error(self.lines[i], f"{self._cell(i, rows[i].index(None))}: not a number")
        self.rows = self.written = cast("list[list[float]]", rows)
        self.absent = {cell for cell, x in values.items() if math.isnan(x or 0)}
        if self.absent:
            self.rows = [[0.0 if math.isnan(v) else v for v in row] for row in self.rows]
        self.is_binary = {0, 1, math.nan}.issuperset(values.values())
        self.is_symmetric = all(
            row == list(column) or all(map(are_close, row, column))
            for row, column in zip(self.rows, zip(*self.rows, strict=True), strict=True)
        )

    def _names(self) -> list[str]:
        top, side = self.top, self.side
        if self.is_matched or not top or not side or grid.is_numbering(top):
            return side or top or list(map(str, range(len(self.cells))))
        if grid.is_numbering(side):
            return top
        if all(map(_is_respelt, side, top)):
            return side
        line, name = next(pair for pair in zip(self.lines, side, strict=True) if pair[1] not in top)
        raise self.source.error(
            line,
            f"the row {quote(name)} has no column of that name; an adjacency matrix has the same "
            "names on both sides, and an incidence or biadjacency matrix is not read",
        )

    def _cell(self, i: int, j: int) -> str:
        row, column = (quote(self.names[k]) for k in (i, j))
        if not self.top and not self.side:
            row, column = str(i + 1), str(j + 1)
        return f"the cell in row {row}, column {column} is {quote(self.cells[i][j])}"

    def checked(self, titles: Sequence[Cells], start: int) -> ParsedGraph:
        """The graph, after any warnings. ``titles`` are the rows above the matrix."""
        source = self.source
        for line, cells in titles:
            if {*cells} != {str(len(self.names))}:
                source.warn(line, f"skipped {quote(' '.join(cells).strip())} as a title")
        self._check_missing()
        self._check_meaning()
        held = partial(cells_of, source.name, self.lines, self.written)
        graph = graph_of(named_graph(self.names, []), held())
        source.guard(self.lines[-1] if self.lines else start, graph.n + graph.m)
        return with_cells(source, ParsedGraph(graph, "matrix", start), held)

    def _pairs(self) -> Iterator[tuple[int, int]]:
        return permutations(range(len(self.rows)), 2)

    def _check_missing(self) -> None:
        """Warn that missing cells were read as no edge. Beside zeros, refuse them as ambiguous."""
        cells, absent = self.cells, self.absent
        gaps = ((i, j) for i, j in self._pairs() if cells[i][j] in absent and cells[j][i] in absent)
        if not absent or (gap := next(gaps, None)) is None:
            return
        line, cell = self.lines[gap[0]], self._cell(*gap)
        if any(self.written[i][j] == 0 for i, j in self._pairs()):
            cause = f"{cell}, and others are zero: it is not clear that both mean no edge"
            shared.doubt(self.source, line, cause, "matrix")
        else:
            self.source.warn(line, f"{cell}; no such cell was read as an edge")

    def _check_meaning(self) -> None:
        """Warn or refuse unless names or symmetry show that rows and columns are the same."""
        rows, names, header = self.rows, self.top or self.side, self.source.choices.header
        if header is None and not self.top and len(rows) > 3:
            first, column = self.cells[0][1:], [cells[0] for cells in self.cells[1:]]
            if first == column and grid.is_numbering(first):
                cause = "the first row and column were read as cells"
                self.source.warn(self.lines[0], f"{cause}; if they are names, pass --header")
        if self.is_symmetric or self.is_matched:
            return
        i, j = next((i, j) for i, j in self._pairs() if not are_close(rows[i][j], rows[j][i]))
        cause = f"{self._cell(i, j)}, unlike its mirror image"
        if all(map(is_integer, names)) and not grid.is_numbering(names) and not header:
            cause += "; the numbers taken for names may be cells of a matrix that is not square"
            shared.doubt(self.source, self.lines[i], cause, "matrix")
        elif len({i < j for i, j in self._pairs() if rows[i][j]}) > 1:  # Not just one triangle.
            cause += "; read as the adjacency matrix of a directed graph, without the directions"
            self.source.warn(self.lines[i], cause)

    def signs(self, first: list[str], *, has_title: bool) -> list[Rule]:
        """The rules that support a matrix over a table of edges. ``first`` is the top row."""
        top, side, rows, n = self.top, self.side, self.rows, len(self.rows)
        is_hollow = not any(row[i] for i, row in enumerate(rows))
        is_typical = is_hollow and self.is_symmetric
        has_words = not all(map(is_integer, top + side))
        is_sure = self.is_matched and (n > 3 or (has_words and (n == 3 or is_typical)))
        is_likely = n == 3 and is_typical
        if n > 3:
            is_sure |= self.is_symmetric or self.is_binary
            commonest, count = Counter(chain(*rows)).most_common(1)[0] if not is_sure else (0, 0)
            is_likely = is_hollow or (2 * count >= n * n and not 0 < commonest < 99)
        elif n == 3 and self.is_symmetric:
            is_unit = all(are_close(row[i], 1.0) for i, row in enumerate(rows))
            are_correlations = is_unit and 0 < abs(rows[0][1]) < 1
            is_sure |= are_correlations or (is_hollow and bool(top or side))
        heads_edges = _heads_edges(self.source, first)
        if has_title and all(len({*row} & {*range(n + 2)}) == n > 3 for row in rows):
            return [Rule.FITS]  # Below a count, these may be the neighbours in a complete graph.
        if is_sure and not (heads_edges and n + bool(side) < 4):
            return [Rule.CHECKS_OUT]
        if is_likely and not heads_edges:
            return [Rule.FITS]
        is_like = is_typical if n < 3 else is_hollow or self.is_symmetric or self.is_binary
        return [Rule.UNCHECKED] if n > 3 or (n > 1 and (is_like or self.is_matched)) else []


def _is_respelt(name: str, column: str) -> bool:
    """Whether ``column`` is the name in another case, or as R makes it an identifier."""
    identifier = re.sub(r"\W", ".", name)
    return column.removeprefix("X") == identifier or column.casefold() == name.casefold()
