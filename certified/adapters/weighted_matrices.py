"""Matrices whose cells are weights. One rule serves arrays, DataFrames, sparse matrices and files.

The diagonal is ignored, and zero is no edge. A cell and its mirror image are one edge; if they
differ by more than rounding, it has the heavier of the two, and the user is warned.
"""

import sys
from collections.abc import Callable, Iterable, Sequence
from math import inf
from typing import Any, TypeAlias

from librt.vecs import vec
from mypy_extensions import i32

from certified.adapters import matrices
from certified.adapters.doubts import warn
from certified.adapters.matrices import aligned, cells_of, flat_ends, looks_like_matrix
from certified.adapters.values import is_a, is_number, is_sequence, plain_list
from certified.adapters.weights import Weight, real
from certified.errors import InputError
from certified.graphs.cells import ABSOLUTE, RELATIVE, Cell, HeldCells, are_close
from certified.graphs.display import shown
from certified.graphs.graph import Graph
from certified.graphs.numbering import check_size
from certified.graphs.parsed import ParsedGraph

Weighted: TypeAlias = tuple[Graph[object], list[Weight]]
"""A graph, and the weight of each edge."""


def weighted_matrix(source: Any, remark: Callable[[str], None] = warn) -> Weighted | None:
    """The graph and its weights if ``source`` is a matrix, and None if it is anything else."""
    if isinstance(source, ParsedGraph):
        if source.format in ("matrix", "mtx") and isinstance(held := source._held, HeldCells):
            return _joined(source.vertices, held.cells(), remark)
    elif is_a(source, "scipy.sparse", "sparray", "spmatrix"):
        names = matrices.from_sparse_matrix(source).vertices
        return _joined(names, matrices.sparse_cells(source), remark)
    elif (square := _square(source)) is not None:
        names, rows = matrices.names_and_rows(square)
        graph, weights = _of_clean_array(names, rows) or _joined(names, cells_of(rows), remark)
        matrices.warn_of_marker(source, graph, ((0, 1, weight, "") for weight in weights))
        return graph, weights
    return None


def _square(source: Any) -> Any:
    """The source if it is a dense matrix, and else None. A small square may be a few edges."""
    if is_a(source, "pandas", "DataFrame"):
        if not aligned(source.index.tolist(), columns := source.columns.tolist()):
            return None
        is_matrix = columns not in ([0, 1], [0, 1, 2]) or _is_small_matrix(
            matrices.names_and_rows(source)[1].tolist(), 3
        )
    elif is_a(source, "numpy", "ndarray"):
        is_square = source.ndim == 2 and source.shape[0] == source.shape[1]
        is_matrix = is_square and (len(source) > 3 or _is_small_matrix(source.tolist(), 3))
    elif isinstance(source, list | tuple) or is_a(source, "pandas", "Series"):
        if not all(_is_row(row, len(source)) for row in source):
            return None
        source = [plain_list(row) for row in source]
        is_matrix = _is_small_matrix(source, 4) or (len(source) > 3 and looks_like_matrix(source))
    else:
        return None
    return source if is_matrix else None


def _is_row(row: Any, n: int) -> bool:
    is_flat = is_sequence(row) and hasattr(row, "__len__") and getattr(row, "ndim", 1) == 1
    return is_flat and len(row) == n


def _is_small_matrix(rows: list[list[Any]], sure: int) -> bool:
    """Whether it is symmetric, and has ``sure`` rows or a fraction in its first two columns."""
    if not all(is_number(x) for row in rows for x in row):
        return False
    mirrored = ((x, rows[j][i]) for i, row in enumerate(rows) for j, x in enumerate(row))
    return (
        all(are_close(x, y) or x != x for x, y in mirrored)
        and (  # NaN is refused later.
            len(rows) >= sure
            or any(isinstance(x, float) and x % 1 for row in rows for x in row[:2])
        )
    )


def _joined(
    names: Sequence[object], cells: Iterable[Cell], remark: Callable[[str], None]
) -> Weighted:
    """Join each cell with its mirror image. The edges are (i, j) with i < j, row by row."""
    found: dict[tuple[int, int], Weight] = {}
    uneven = ""
    for cell in cells:
        i, j, value, _ = cell
        weight = value if type(value) is float else real(value)
        if i == j or weight == 0:
            continue
        if weight is None or not -inf < weight < inf:
            raise InputError(f"{_described(names, cell)}, not a finite real number")
        edge = (i, j) if i < j else (j, i)
        if not are_close(first := found.setdefault(edge, weight), weight):
            uneven = uneven or f"{_described(names, cell)}, but its mirror is {first!r:.60}"
            found[edge] = max(first, weight)
    if uneven:
        remark(f"{uneven}; each edge was given the heavier of its two cells")
    edges = sorted(found)
    check_size(len(names) + len(edges))
    graph = Graph(names, vec[i32]([end for edge in edges for end in edge]))
    return graph, [found[edge] for edge in edges]


def _described(names: Sequence[object], cell: Cell) -> str:
    i, j, value, where = cell
    return f"{where}the cell in row {shown(names[i])}, column {shown(names[j])} is {value!r:.60}"


def _of_clean_array(names: Sequence[object], array: Any) -> Weighted | None:
    """`_joined` at NumPy's speed, for an array that needs no warning and no error."""
    if not matrices.has_plain_numbers(array):
        return None
    numpy = sys.modules["numpy"]
    array = numpy.asarray(array)
    filled = array != 0
    rows, columns = numpy.triu(filled | filled.T, 1).nonzero()
    upper, lower = array[rows, columns], array[columns, rows]
    upper, lower = numpy.where(upper == 0, lower, upper), numpy.where(lower == 0, upper, lower)
    agree = upper == lower
    if array.dtype.kind == "f":
        with numpy.errstate(all="ignore"):
            slack = RELATIVE * numpy.minimum(abs(upper), abs(lower)) + ABSOLUTE
            agree = abs(upper - lower) <= slack  # NaN and infinity fail this.
    if not agree.all():
        return None
    check_size(len(names) + len(rows))
    return Graph(names, flat_ends(numpy.column_stack((rows, columns)))), upper.tolist()
