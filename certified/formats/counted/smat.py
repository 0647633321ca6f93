"""SMAT: the line ``rows columns entries``, then ``row column value`` for each, counted from 0."""

from collections.abc import Iterator
from functools import partial
from typing import Final

from certified.formats.counted import matrix
from certified.formats.counted.matrix_market import FILLED_LINE, cells_of
from certified.formats.counted.rows import GAP, Text
from certified.formats.input.signatures import TABLE_EXTENSIONS
from certified.formats.input.source import Source
from certified.formats.matrix_cells import with_cells
from certified.graphs.parsed import ParsedGraph
from certified.tables.rules import Rule

_FEWEST: Final = 3  # With fewer entries, a table's first row may match the counts by chance.


def read(source: Source) -> Iterator[ParsedGraph]:
    """The one graph of the file, on the vertices 0 to n − 1."""
    text = Text(source, source.data(b"\n"), "smat")
    if source.extension == ".smat":
        source.note(Rule.MARK)
    size = text.expect(matrix.SPARSE_SIZE, matrix.SIZE_LINE)
    n, declared = int(size[1]), int(size[3])
    is_counted = declared == len(FILLED_LINE.findall(text.data, text.at))
    is_sure = is_counted and declared >= _FEWEST and source.extension not in TABLE_EXTENSIONS
    if not is_counted and source.format is None and source.extension != ".smat":
        return
    if is_sure and n + declared // 2 > source.limit:
        source.note(Rule.CHECKS_OUT)  # It is refused as too large, and not read as a table.
    graph = matrix.sparse(text, 0, GAP + matrix.REAL, "an entry 'ROW COLUMN VALUE'", size)
    if is_counted:
        source.note(Rule.CHECKS_OUT if is_sure else Rule.UNCHECKED)
    cells = partial(cells_of, source.name, text.data, has_size=True, dense=None, first=0)
    yield with_cells(source, ParsedGraph(graph, "smat", text.line(size.start())), cells)
