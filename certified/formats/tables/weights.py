"""A table of edges, read together with the column that holds their weights."""

import re
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from decimal import Decimal, InvalidOperation

from certified.formats.input.choices import Choices
from certified.formats.input.source import Source, line_at, quote
from certified.formats.tables.edge_list import choose
from certified.formats.tables.layouts import Layout
from certified.formats.tables.readings import Table
from certified.graphs.graph import Graph
from certified.tables.numbers import spelt_plainly


def of_column(name: str, choices: Choices, data: bytes, word: str) -> list[Decimal]:
    """The weights of a table that has been read before. Stored pickles name this function."""
    return read_weighted(Source(name, choices, lambda _: None, sys.maxsize, data), word)[1]


def read_weighted(
    source: Source, word: str, warn: Callable[[str], None] | None = None
) -> tuple[Graph[int] | Graph[str], list[Decimal]]:
    """The graph, and the exact value in the column that ``word`` names or numbers from 1."""
    source = _narrowed(source, word, warn) if warn else source
    found = choose(source)
    if found is None:
        raise source.error(1, f"there is no column {quote(word)} in an empty table")
    layout = found.reading.layout
    line = line_at(layout.dialect.data, (layout.header or layout.body[0]).start)
    column = _position(layout, word)
    if column is None:
        have = ", ".join(map(quote, layout.labels[:12])) or f"1 to {layout.width}"
        raise source.error(line, f"{quote(word)} is not exactly one of the columns {have}")
    if column in found.reading.columns:
        cause = f"the column {quote(word)} cannot be both the weight and an end of the edges"
        raise source.error(line, f"{cause}; --columns A,B names the ends")
    return found.graph, list(_weights(source, layout, column))


def _narrowed(source: Source, word: str, warn: Callable[[str], None]) -> Source:
    """The source with what the weight's column implies: a header if named, the ends if of three."""
    choices, table = source.choices, Table(source)
    fitting = [each for each in table.layouts(choices) if _position(each, word) is not None]
    if fitting:
        layout = min(fitting, key=lambda each: each.cost)
        if layout.header and not word.isdigit():
            choices = choices._replace(header=True)
        column = _position(layout, word)
        others = [str(i + 1) for i in range(layout.width) if i != column]
        if len(others) == 2 and choices.columns is None and not layout.named():
            choices = choices._replace(columns=(others[0], others[1]))
    return Source(source.name, choices, warn, source.limit, table.data)


def _position(layout: Layout, word: str) -> int | None:
    """As for ``--columns``, a number is a position if it can be."""
    if re.fullmatch(r"[1-9][0-9]{0,8}", word) and int(word) <= layout.width:
        return int(word) - 1
    labels = list(enumerate(layout.labels))
    found = [i for i, label in labels if label == word] or [
        i for i, label in labels if label.casefold() == word.casefold()
    ]
    return found[0] if len(found) == 1 else None


def _weights(source: Source, layout: Layout, column: int) -> Iterator[Decimal]:
    """A comma is a decimal mark. Beside points it might group thousands, so that is refused."""
    marks: set[str] = set()
    for row in layout.dialect.rows(layout.start):
        cell = row.fields[column].strip() if column < len(row.fields) else ""
        marks.update(mark for mark in ".," if mark in cell)
        weight = None
        if (plain := spelt_plainly(cell)) and "nan" not in plain.lower():
            with suppress(InvalidOperation):  # An exponent of twenty digits.
                weight = Decimal(plain)
        if weight is None or len(marks) > 1:
            cause = "is not a number" if weight is None else "has another decimal mark than above"
            line = line_at(layout.dialect.data, row.start)
            raise source.error(line, f"the weight {quote(cell)} {cause}")
        yield weight
