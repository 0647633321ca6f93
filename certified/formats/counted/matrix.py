"""The entries of a sparse matrix, ``ROW COLUMN VALUE``, as Matrix Market and SMAT list them."""

import re
from itertools import compress
from typing import Final

from certified.formats.counted.rows import COUNT, GAP, NUMBER, PAIR, Table, Text, whole_line
from certified.graphs.graph import Graph
from certified.graphs.matrix import Edges
from certified.tables import numbers

_ZERO: Final = numbers.ZERO.encode()
REAL: Final = rb"(?:(" + _ZERO + rb")|" + NUMBER + rb")"
"""A value, whose one group matches if it is zero."""
COMPLEX: Final = rb"(?:(" + _ZERO + GAP + _ZERO + rb")|" + NUMBER + GAP + NUMBER + rb")"
SPARSE_SIZE: Final = whole_line(PAIR + GAP + COUNT)
SIZE_LINE: Final = "the size line 'ROWS COLUMNS ENTRIES'"


def order(text: Text, size: re.Match[bytes]) -> int:
    """The number of vertices, from a line that starts with the numbers of rows and columns."""
    rows, columns = int(size[1]), int(size[2])
    if rows != columns:
        cause = f"the matrix is {rows} by {columns}; only a square one is an adjacency matrix"
        raise text.error(size.start(), cause)
    text.declare(size.start(), rows)
    return rows


def sparse(
    text: Text, first: int, value: bytes, expected: str, size: re.Match[bytes] | None = None
) -> Graph[int]:
    """Read a ``size`` line unless given, then entries: indices from ``first``, and ``value``."""
    size = size or text.expect(SPARSE_SIZE, SIZE_LINE)
    n, declared = order(text, size), int(size[3])
    text.guard(size.start(), n + declared // 2)  # Two entries may be one edge.
    edges = Edges(range(first, first + n))
    table = Table(text, PAIR + value, expected)
    zero = None
    for columns in table.blocks():
        ends = table.ends(columns, edges.names)
        pairs = list(zip(ends[::2], ends[1::2], strict=True))
        if value and any(zeros := columns[2]):
            if zero is None:
                dropped = compress(enumerate(pairs, table.count), zeros)
                zero = next((row for row, (i, j) in dropped if i != j), None)
            pairs = [pair for pair, is_zero in zip(pairs, zeros, strict=True) if not is_zero]
        edges.add(pairs)
        text.guard(text.at, edges.size())
    text.compare(size.start(), declared, table.count, "entries")
    table.warn_if_cut(edges.names)
    if zero is not None:
        text.warn(table.offset(zero), "this entry is zero; no such entry was read as an edge")
    return edges.graph()
