"""``read_graphs``: graph files for Python programs."""

import os
import warnings
from collections.abc import Iterator
from types import NoneType

from certified import formats
from certified.errors import InputError, InputWarning
from certified.graphs.parsed import ParsedGraph


def read_graphs(
    path: str | os.PathLike[str],
    format: str | None = None,  # noqa: A002 (the name of the flag)
    *,
    max_size: int = formats.SIZE_LIMIT,
    columns: tuple[str | int, str | int] | None = None,
    separator: str | None = None,
    header: bool | None = None,
    comments: bool = True,
    sheet: str | None = None,
    no_edge: float | str | None = None,
) -> Iterator[ParsedGraph]:
    """The graphs of a file, or of standard input for ``"-"``, as ``leftright check`` reads them.

    gzip, bzip2, xz and a zip of one file are unpacked. Graphs are read as they are asked for. Where
    a message advises a flag such as ``--columns``, pass the argument of that name.

    Args:
        path: the file.
        format: its format, which is otherwise recognised from the content and the extension.
        max_size: the most vertices plus edges that a graph may have.
        columns: a table's two ends of an edge, each a name in its header or a position from 1.
        separator: what stands between a table's fields: any string, ``"tab"`` or ``"blank"``.
        header: whether a table's first row names the columns.
        comments: false if a table's rows that start with ``#`` or ``%`` are data.
        sheet: the name of the sheet, in an xlsx workbook.
        no_edge: the number that a matrix writes for no edge besides zero, such as 9999 or -1.

    Raises:
        InputError: the file is unreadable, damaged or ambiguous, or a graph has more than
            ``max_size`` vertices plus edges. The graphs before the fault have been yielded.
            Or an argument is invalid, or does not apply to the file.

    Warns:
        InputWarning: something was read, but perhaps not as its author meant it.
    """
    remarks: list[str] = []
    _require("separator", separator, (str, NoneType), "a string")
    _require("header", header, (bool, NoneType), "True, False or None")
    _require("comments", comments, (bool,), "True or False")
    _require("sheet", sheet, (str, NoneType), "a sheet's name")
    marker = None if no_edge is None else str(no_edge)
    ends = None if columns is None else _two_columns(columns)
    choices = formats.Choices(format, ends, separator, header, comments, sheet, marker)
    graphs = formats.read_graphs(path, choices, warn=remarks.append, limit=max_size)
    while True:
        try:
            graph = next(graphs, None)
        finally:  # Here, and not deep in a parser, a warning can point at the caller's line.
            while remarks:
                warnings.warn(remarks.pop(0), InputWarning, stacklevel=2)
        if graph is None:
            return
        yield graph


def _require(name: str, value: object, kinds: tuple[type, ...], wanted: str) -> None:
    if not isinstance(value, kinds):
        raise InputError(f"{name} must be {wanted}, not {value!r:.60}")


def _two_columns(columns: object) -> tuple[str, str]:
    match columns:
        case [str() | int() as a, str() | int() as b] if all(map(_is_column, (a, b))):
            return str(a), str(b)
    raise InputError(
        "columns must be two names, or positions from 1, such as ('from', 'to') or (2, 3), "
        f"not {columns!r:.60}"
    )


def _is_column(end: str | int) -> bool:
    return isinstance(end, str) or (end > 0 and end is not True)
