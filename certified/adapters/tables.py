"""Tables of edges in memory: records, rows, or a mapping of columns.

`tables.judge` chooses the two columns that are the ends, as it does for a file. This module gives
it the cells, and turns its choice into a graph, a warning or a refusal.
"""

from collections.abc import Mapping, Sequence
from itertools import combinations, islice
from typing import Any, Final

from certified.adapters.doubts import Call, refusal, warn
from certified.adapters.matrices import looks_like_matrix
from certified.adapters.values import is_blank, is_sequence, plain_list, spelling
from certified.graphs.graph import Graph
from certified.graphs.numbering import number
from certified.tables.columns import Pair, end_columns, is_attribute, positions
from certified.tables.doubts import doubts
from certified.tables.judge import Said, judge
from certified.tables.rules import Rule
from certified.tables.table import Columns

_OF_VERTICES: Final = frozenset(["id", "name"])


class Cells(Columns):
    """A table of Python values. ``calls`` suggest readings other than as a table of edges."""

    def __init__(self, labels: Sequence[object], columns: list[list[Any]], *calls: Call) -> None:
        super().__init__(list(map(spelling, labels)), columns, _text)
        self.columns = columns
        self.calls = calls
        self.listed = f"its columns are {self.labels or [*range(1, self.width + 1)]!r:.200}"

    def read(self, said: Said) -> tuple[Pair, Graph[Any]]:
        """The columns that are the ends, and their graph. Warns or raises if they are in doubt."""
        choice = judge(self, said) if self.width > 1 else None
        if choice is None:
            wanted = f" {' and '.join(map(repr, said.columns)):.120}" if said.columns else ""
            cause = f"the table has no two different columns{wanted}; {self.listed}"
            raise self.refusal(cause, [])
        best, pair = choice.best, choice.best.way[1]
        rivals = [reading.way[1] for reading in choice.rivals]
        if best.fault:
            raise best.fault
        is_unlikely = not said.is_forced and self._is_unlikely(pair, best.has(Rule.GUESSED))
        if is_unlikely or not choice.is_taken:
            cause = (best.obstacle and best.obstacle.cause) or "it is not clear where the ends are"
            raise self.refusal(f"{cause}; {self.listed}", [pair] * best.explains + rivals)
        (graph,) = best.graphs
        causes = [finding.cause for finding in best.findings if finding.cause]
        if not said.is_forced and set(map(str.lower, self.labels)) == _OF_VERTICES:
            causes.append("though the rows may be vertices")
        for name, doubt in doubts(self, pair, graph):
            if self.labels or not name:  # Names in plain tuples are a program's own values.
                warn(f"{name!r:.40} {doubt}" if name else doubt)
        if causes or rivals:
            taken = "took the columns {!r:.40} and {!r:.40}".format(*self.names(pair))
            causes = causes or ["but others fit too"]
            warn(", ".join([taken, *causes]), *self.offers([pair, *rivals]))
        return pair, graph

    def graph(self, columns: Pair) -> Graph[Any]:
        """One edge for each row, whose ends are the cells themselves."""
        first, second = (self.columns[i] for i in columns)
        if not {*map(type, first), *map(type, second)} <= {int, str}:
            for i, ends in enumerate(zip(first, second, strict=True)):
                if any(map(is_blank, ends)):
                    cause = f"row {i} lacks an end: NaN or a missing value names no vertex"
                    raise self.gap(cause, columns)
        return number(list(zip(first, second, strict=True)), [])

    def gap(self, cause: str, pair: Pair) -> Exception:
        """The error for a row that lacks an end."""
        return self.refusal(cause, [])

    def names(self, pair: Pair) -> tuple[str | int, str | int]:
        """How a user asks for two columns: by their labels if that works, or else by position."""
        if self.labels:
            labels = self.labels[pair[0]], self.labels[pair[1]]
            if positions(self.labels, self.width, labels) == pair and not "".join(labels).isdigit():
                return labels
        return pair[0] + 1, pair[1] + 1

    def offers(self, pairs: list[Pair], data: str = "data") -> list[Call]:
        """The arguments that select each pair of columns."""
        return [(f"{data}, columns={self.names(p)!r}", "if those hold the ends") for p in pairs]

    def refusal(self, cause: str, pairs: list[Pair] | None = None) -> Exception:
        """The error that offers these pairs of columns; by default, all pairs of the first four."""
        pairs = list(combinations(range(min(self.width, 4)), 2)) if pairs is None else pairs
        return refusal(cause, *self.calls, *self.offers(pairs))

    def _is_unlikely(self, pair: Pair, is_guessed: bool) -> bool:
        """Whether these are cells of a matrix, or one is labelled as data such as a weight."""
        labels = {self.labels[i].lower() for i in pair if self.labels and not self.named}
        is_data = any(map(is_attribute, labels - _OF_VERTICES))
        return is_data or (is_guessed and looks_like_matrix(self.columns))


def table_of(source: Any, *calls: Call, said: Said = Said()) -> Cells:  # noqa: B008 (immutable)
    """The table that this object holds."""
    return Cells(*columns_of(source, said), *calls)


def columns_of(source: Any, said: Said) -> tuple[Sequence[object], list[list[Any]]]:
    """The labels and columns of records, of rows, or of a mapping that holds records or columns."""
    if isinstance(source, Mapping):
        if {"columns", "data"} <= source.keys() and all(map(is_sequence, source["data"])):
            return _of_rows(source["columns"], list(source["data"]))  # pandas' split and tight
        if not holds_records(source):
            return list(source), _of_columns(source)
        source = source.values()
    rows = source.tolist() if getattr(source, "ndim", 1) == 2 else list(source)
    if rows and all(isinstance(row, Mapping) for row in rows):
        return list(rows[0]), [[row.get(key) for row in rows] for key in rows[0]]
    labels, columns = _of_rows(getattr(rows[0], "_fields", ()) if rows else (), rows)
    if labels or len(rows) < 2 or not all(isinstance(column[0], str) for column in columns):
        return labels, columns
    if "".join(said.columns or "1").isdecimal():  # Else the user has named labels.
        if not has_headings(list(zip(*columns, strict=True))):
            return labels, columns
        if not end_columns([column[0] for column in columns]):
            warn(f"took {rows[0]!r:.60} for an edge; if it is headings, drop it")
            return labels, columns
        warn(f"took {rows[0]!r:.60} for headings, not for an edge")
    return [column[0] for column in columns], [column[1:] for column in columns]


def starts_with_new_words(rows: Sequence[Sequence[Any]]) -> bool:
    """Whether the first row is all strings, none of which recurs in the columns of the ends."""
    if len(rows) < 2 or not all(isinstance(word, str) for word in rows[0]):
        return False
    ends, words = end_columns(rows[0]) or (0, 1), rows[0]
    below = (row[i] for row in islice(rows, 1, None) for i in ends if i < len(row))
    return not any(isinstance(cell, str) and cell in words for cell in below)


def has_headings(rows: Sequence[Sequence[Any]]) -> bool:
    """Whether the first row is a header: new words that name the ends, or stand above no text."""
    below = (cell for row in islice(rows, 1, None) for cell in row)
    return starts_with_new_words(rows) and (
        end_columns(rows[0]) is not None or not any(isinstance(cell, str) for cell in below)
    )


def holds_records(mapping: Mapping[Any, Any]) -> bool:
    """Whether it maps row numbers to records, rather than labels to columns."""
    return all(
        spelling(key).isdecimal()
        and isinstance(row, Mapping)
        and not all(spelling(label).isdecimal() for label in row)
        for key, row in mapping.items()
    )


def _of_rows(labels: Sequence[object], rows: list[Any]) -> tuple[Sequence[object], list[list[Any]]]:
    cells = [plain_list(row) if is_sequence(row) else [] for row in rows]
    width = len(labels) or (len(cells[0]) if rows else 0)
    for i, row in enumerate(rows):
        if len(cells[i]) != width or not is_sequence(row):
            raise refusal(f"row {i} is not a row of {width or 'several'} values", part=row)
    return labels, [[row[i] for row in cells] for i in range(width)]


def _of_columns(mapping: Mapping[Any, Any]) -> list[list[Any]]:
    first = next(iter(mapping.values()))
    columns = []
    for label, cells in mapping.items():
        is_keyed = isinstance(first, Mapping) and isinstance(cells, Mapping)
        if is_keyed and cells.keys() == first.keys():
            columns.append([cells[key] for key in first])
        elif is_sequence(cells) and is_sequence(first):
            columns.append(plain_list(cells))
        else:
            raise refusal(f"{label!r:.60} does not map to a column with the rows of the others")
    if len(set(map(len, columns))) > 1:
        raise refusal("the columns of this table differ in length")
    return columns


def _text(cell: object) -> str:
    """A cell as a text file would hold it."""
    return "" if is_blank(cell) else "{}" if isinstance(cell, Mapping) else spelling(cell)
