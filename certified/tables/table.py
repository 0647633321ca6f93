"""A table as `judge` sees it, whether it came as text, a workbook, JSON or a DataFrame."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Final

from certified.graphs.graph import Graph
from certified.tables.cells import column_kind
from certified.tables.chooser import Finding
from certified.tables.columns import WIDEST, Pair, end_columns

SAMPLE: Final = 200
"""The number of rows that are examined to tell what the columns hold."""

MOST_COLUMNS: Final = 40
"""Further columns are looked at only if the labels or the user name them."""


class Table:
    """A table's labels, if any, and its first rows as text. A missing cell is empty.

    A subclass builds the graph of two whole columns, and may add findings of its own.
    """

    def __init__(self, labels: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
        self.labels: Final = labels
        self.rows: Final = rows
        self.width: Final = len(labels) or (len(rows[0]) if rows else 0)
        self.starts_with_ends = False  # whether the format puts the ends first
        self.findings: list[Finding] = []  # about the header and the separator

    @cached_property
    def named(self) -> Pair | None:
        """The columns that the labels name as the ends."""
        return end_columns(self.labels, self.rows[0][:WIDEST] if self.rows else ())

    def column(self, i: int) -> list[str]:
        """The first cells of a column."""
        return [row[i] if i < len(row) else "" for row in self.rows]

    def kind(self, i: int) -> str:
        """The kind of value in a column's first cells."""
        return column_kind(self.column(i))

    def graph(self, columns: Pair) -> Graph[int] | Graph[str]:
        """One edge for each row. It may raise `InputError`."""
        raise NotImplementedError

    def faults(self, columns: Pair, graph: Graph[int] | Graph[str]) -> list[Finding]:
        """Findings that need the table's source, such as its raw text."""
        return []

    def separators(self, i: int) -> list[str]:
        """The separators that occur in every cell of a column."""
        return []

    def line(self, row: int) -> int:
        """Where a row is, for a message. Rows count from 0, below the labels."""
        return row + 1


class Columns(Table):
    """A table whose columns are in memory. ``spell`` gives a cell as a text file would hold it."""

    def __init__(
        self,
        labels: Sequence[str],
        columns: Sequence[Sequence[object]],
        spell: Callable[[object], str] = str,
    ) -> None:
        first = (map(spell, column[:SAMPLE]) for column in columns)
        super().__init__(labels, list(zip(*first, strict=True)))
