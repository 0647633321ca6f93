"""NIST's Matrix Market exchange format.

    %%MatrixMarket matrix coordinate real symmetric
    3 3 2
    2 1 0.5
    3 2 -1

A ``coordinate`` file lists entries by row and column, from 1. An ``array`` file lists values
column by column; unless it is ``general``, only those of the lower triangle.

Any entry that is not zero gives an edge. Numerical programs add up the entries of a cell and round
them, and where that leaves them without an edge that we have, the user is warned.
"""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from typing import Final

from certified.formats.counted import matrix
from certified.formats.counted.rows import COUNT, GAP, PAIR, Table, Text, whole_line
from certified.formats.input.source import Source
from certified.formats.matrix_cells import with_cells
from certified.graphs.cells import Cell
from certified.graphs.graph import Graph
from certified.graphs.matrix import Edges
from certified.graphs.parsed import ParsedGraph
from certified.tables.numbers import value_of

_MARK: Final = re.compile(rb"(?im)^[ \t]*+%++ ?MatrixMarket")
_BANNER: Final = whole_line(
    rb"(?i:%++ ?MatrixMarket[ \t]++matrix[ \t]++(coordinate|array(?![ \t]++pattern))"
    rb"[ \t]++(real|double|(?:unsigned-)?integer|complex|pattern)"
    rb"(?:[ \t]++(general|(?:un|a|skew-)?symmetric|(?:skew-)?hermitian))?)"
)
_COMMENTED_SIZE: Final = whole_line(rb"%++[ \t]*+" + PAIR + GAP + COUNT)
FILLED_LINE: Final = re.compile(rb"(?m)^[ \t]*+[^#%\s]")
_GENERAL: Final = (b"general", b"unsymmetric", b"asymmetric")
_VALUES: Final = {b"pattern": (b"", ""), b"complex": (matrix.COMPLEX, " REAL IMAGINARY")}

_Entry = tuple[int, int, int, list[str]]


def read(source: Source) -> Iterator[ParsedGraph]:
    """The one graph of the file, on the vertices 1 to n."""
    text = Text(source, source.data(b"\n"), "mtx")
    text.more()
    if mark := _MARK.search(text.data, 0, text.at):
        yield _below_banner(text, mark.start())
        return
    line = text.line(text.at)
    text.doubt(text.at, "there is no '%%MatrixMarket' line above this one")
    value = rb"(?:" + GAP + matrix.REAL + rb")?"
    graph = matrix.sparse(text, 1, value, "an entry 'ROW COLUMN [VALUE]'")
    cells = partial(cells_of, source.name, text.data, True, None)
    settled = with_cells(source, ParsedGraph(graph, "mtx", line), cells)
    yield ParsedGraph(settled._graph, "mtx", line)  # Without a banner, values are no weights.


def _below_banner(text: Text, at: int) -> ParsedGraph:
    banner = _BANNER.match(text.data, at)
    if banner is None:
        raise text.unexpected(at, "'%%MatrixMarket matrix coordinate|array FIELD SYMMETRY'")
    layout, field, symmetry = (word.lower() for word in banner.groups(b"general"))
    size = None if layout == b"array" else _commented_size(text)
    value, shown = _VALUES.get(field, (matrix.REAL, " VALUE"))
    if layout == b"array":
        graph = _dense(text, symmetry, value, f"one entry '{shown[1:]}'")
    else:
        entry = f"{'an' if value else 'a pattern'} entry 'ROW COLUMN{shown}'"
        graph = matrix.sparse(text, 1, value and GAP + value, entry, size)
    source, parsed = text.source, ParsedGraph(graph, "mtx", text.line(at))
    entries = text.data, size is None, (graph.n, symmetry) if layout == b"array" else None
    if _may_vanish(text.data, field, symmetry, graph.m):
        _warn_of_vanishing(text, list(_entries(*entries)), field, symmetry)
    if field in _VALUES:
        if source.choices.no_edge is not None:
            raise text.error(at, f"--no-edge is for real values, but these are {field.decode()}")
        return parsed
    return with_cells(source, parsed, partial(cells_of, source.name, *entries))


def _entries(data: bytes, has_size: bool, dense: tuple[int, bytes] | None) -> Iterator[_Entry]:
    """The line, row, column and value words of each entry, in a text that has parsed already."""
    lines = enumerate(data.split(b"\n"), 1)
    rows = [(line, row) for line, row in lines if FILLED_LINE.match(row)][has_size:]
    places = _places(*dense)[1] if dense else None
    for line, row in rows:
        words = row.decode().lower().replace("d", "e").split()
        i, j = next(places) if places else map(int, words[:2])
        yield line, i, j, words if dense else words[2:] or ["1"]


def cells_of(
    name: str, data: bytes, has_size: bool, dense: tuple[int, bytes] | None, first: int = 1
) -> Iterator[Cell]:
    """The cells as weights, of rows counted from ``first``. Stored pickles name this function."""
    for line, i, j, (word,) in _entries(data, has_size, dense):
        value = int(word) if re.fullmatch(r"[-+]?[0-9]{1,600}", word) else value_of(word)
        yield i - first, j - first, value, f"{name}:{line}: "


def _may_vanish(data: bytes, field: bytes, symmetry: bytes, m: int) -> bool:
    """A quick test for `_warn_of_vanishing`: a value may round to zero, or a cell is repeated."""
    rounding = (
        rb"(?m)^[^%#\n.eEdD]*+[.eEdD]" if b"integer" in field else rb"[eEdD]-0*+[1-9]\d\d|\.0{200}"
    )
    if re.search(rounding, data):
        return True
    if symmetry not in _GENERAL:
        return len(FILLED_LINE.findall(data)) > m + 1
    places = re.findall(rb"\n[ \t]*+0*+(\d++)[ \t]++0*+(\d++)[ \t]", data) if b"-" in data else []
    return len(set(places)) < len(places)


def _warn_of_vanishing(text: Text, entries: list[_Entry], field: bytes, symmetry: bytes) -> None:
    sums: defaultdict[tuple[int, int], complex] = defaultdict(complex)
    for _, i, j, words in entries:
        # Of an integer, only the digits before a point or an exponent count.
        kept = [re.sub(r"[.e].*", ".0", words[0])] if b"integer" in field else words
        value = complex(*map(float, kept))
        sums[i, j] += value
        if symmetry not in _GENERAL and i != j:
            mirror = value.conjugate() if b"hermitian" in symmetry else value
            sums[j, i] += -mirror if b"skew" in symmetry else mirror
    for line, i, j, words in entries:
        size = max(abs(value_of(word) or 0) for word in words)
        left = sum(abs(z.real) + abs(z.imag) for z in (sums[i, j], sums[j, i]))
        if size and left <= 1e-12 * size < math.inf:
            cause = f"the entries at row {i}, column {j} add up or round to zero"
            text.source.warn(line, f"{cause}; read as an edge, though SciPy would have none")
            return


def _commented_size(text: Text) -> re.Match[bytes] | None:
    """A size line inside a ``%`` comment, as some collections write it.

    The first entry may look like a size line too. The comment is preferred only if its count
    matches the number of lines and the entry's does not.
    """
    sizes = [size for size in _COMMENTED_SIZE.finditer(text.data, 0, text.at) if size[1] == size[2]]
    if not sizes:
        return None
    size = sizes[-1]
    if (plain := matrix.SPARSE_SIZE.match(text.data, text.at)) and plain[1] == plain[2]:
        lines = len(FILLED_LINE.findall(text.data, text.at))
        is_size = int(plain[3]) == lines - 1 and int(plain[1]) >= int(size[1])
        if is_size or int(size[3]) != lines or plain.groups() == size.groups():
            return None
    text.warn(size.start(), "there is no size line, so this comment was read as one")
    return size


def _dense(text: Text, symmetry: bytes, row: bytes, expected: str) -> Graph[int]:
    size = text.expect(PAIR, "the size line 'ROWS COLUMNS'")
    n = matrix.order(text, size)
    declared, places = _places(n, symmetry)
    edges, table = Edges(range(1, n + 1)), Table(text, row, expected)
    for (zeros,) in table.blocks():
        if table.count + len(zeros) > declared:
            cause = f"this entry is past the {declared:,} that a matrix of this size and kind has"
            raise text.error(table.offset(declared), cause)
        edges.add([place for is_zero, place in zip(zeros, places, strict=False) if not is_zero])
        text.guard(text.at, edges.size())
    text.compare(size.start(), declared, table.count, "entries")
    return edges.graph()


def _places(n: int, symmetry: bytes) -> tuple[int, Iterator[tuple[int, int]]]:
    """How many values an array lists, and the row and column of each."""
    names = range(1, n + 1)
    if symmetry in _GENERAL:
        return n * n, ((i, j) for j in names for i in names)
    below = int(symmetry == b"skew-symmetric")  # Its diagonal is zero, and is left out.
    places = ((i, j) for j in names for i in range(j + below, n + 1))
    return (n - below) * (n - below + 1) // 2, places
