"""The column of a table that holds the weights of its edges."""

import sys
from contextlib import suppress
from typing import TYPE_CHECKING, cast

from certified.formats.input.choices import Choices
from certified.formats.input.source import Source, line_at, quote
from certified.formats.tables.text_table import Text, TextChoice, TextTable
from certified.tables.columns import Pair, position
from certified.tables.numbers import spelt_plainly

if TYPE_CHECKING:
    from decimal import Decimal


def of_column(name: str, choices: Choices, data: bytes, word: str) -> list["Decimal"]:
    """The exact values in the column that ``word`` names, or numbers from 1.

    A comma is a decimal mark. Beside points it might group thousands, so that is refused.
    The table has been read before with these ``choices``. Stored pickles name this function.
    """
    from decimal import Decimal, InvalidOperation

    table, ends = _read_again(name, choices, data)
    source, line = table.text.source, table.layout.line_of_top
    column = position(table.labels, table.width, word)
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
    return _read_again(name, choices, data)[0].line(edge)


def _read_again(name: str, choices: Choices, data: bytes) -> tuple[TextTable, Pair]:
    source = Source(name, choices, lambda _: None, sys.maxsize, data)
    return cast("TextChoice", Text(source).judged(choices)).best.way
