"""The column of a table that holds the weights of its edges."""

import sys
from contextlib import suppress
from itertools import islice
from typing import TYPE_CHECKING

from certified.formats.input.choices import Choices
from certified.formats.input.source import Source, line_at, quote
from certified.formats.tables.text_table import Text, TextReading, said
from certified.tables.chooser import choose
from certified.tables.columns import position
from certified.tables.numbers import spelt_plainly

if TYPE_CHECKING:
    from decimal import Decimal


def of_column(name: str, choices: Choices, data: bytes, word: str) -> list["Decimal"]:
    """The exact values in the column that ``word`` names, or numbers from 1.

    A comma is a decimal mark. Beside points it might group thousands, so that is refused.
    The table has been read before with these ``choices``. Stored pickles name this function.
    """
    from decimal import Decimal, InvalidOperation

    source, reading = _read_again(name, choices, data)
    table, ends = reading.way
    column, line = position(table.labels, table.width, word), table.layout.line_of_top
    if column is None:
        have = ", ".join(map(quote, table.labels[:12])) or f"1 to {table.width}"
        raise source.error(line, f"{quote(word)} is not exactly one of the columns {have}")
    if column in ends:
        cause = f"the column {quote(word)} cannot be both the weight and an end of the edges"
        raise source.error(line, f"{cause}; --columns A,B names the ends")
    weights, marks, dialect = [], set[str](), table.layout.dialect
    for row in dialect.rows(table.layout.start):
        cell = row.fields[column].strip() if column < len(row.fields) else ""
        marks.update(mark for mark in ".," if mark in cell)
        weight = None
        if (plain := spelt_plainly(cell)) and "nan" not in plain.lower():
            with suppress(InvalidOperation):  # An exponent of twenty digits.
                weight = Decimal(plain)
        if weight is None or len(marks) > 1:
            cause = "is not a number" if weight is None else "has another decimal mark than above"
            line = line_at(dialect.data, row.start)
            raise source.error(line, f"the weight {quote(cell)} {cause}")
        weights.append(weight)
    return weights


def line_of_row(name: str, choices: Choices, data: bytes, edge: int) -> int:
    """The line on which an edge's row starts. Stored pickles name this function."""
    table, _ = _read_again(name, choices, data)[1].way
    dialect = table.layout.dialect
    row = next(islice(dialect.rows(table.layout.start), edge, None))
    return line_at(dialect.data, row.start)


def _read_again(name: str, choices: Choices, data: bytes) -> tuple[Source, TextReading]:
    source = Source(name, choices, lambda _: None, sys.maxsize, data)
    return source, choose(Text(source).readings(choices), is_forced=said(choices).is_forced).best
