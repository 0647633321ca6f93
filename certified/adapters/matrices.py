"""Adjacency matrices in a program: arrays, DataFrames, lists of rows, and SciPy's."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from math import inf
from typing import Any

from librt.vecs import vec
from mypy_extensions import i32

from certified.adapters.doubts import refusal, warn
from certified.adapters.values import is_a, is_number, spelling
from certified.errors import InputError
from certified.graphs.cells import Cell
from certified.graphs.graph import Graph
from certified.graphs.matrix import Edges, doubt_of_totals, likely_marker
from certified.graphs.numbering import check_names, check_size


def names_and_rows(matrix: Any) -> tuple[Sequence[object], Any]:
    """The vertex names and rows of a square array, a list of rows, or an `aligned` DataFrame."""
    if not is_a(matrix, "pandas", "DataFrame"):
        return range(len(matrix)), matrix
    names = matrix.index.tolist()
    check_names(names)
    frame = matrix.iloc[:, aligned(names, matrix.columns.tolist())]
    rows = frame.to_numpy()
    return names, rows if has_plain_numbers(rows) else frame.to_numpy(dtype=object, na_value=None)


def has_plain_numbers(rows: Any) -> bool:
    """Whether this is an array of real numbers without a mask."""
    return not isinstance(rows, list) and rows.dtype.kind in "biuf" and not hasattr(rows, "mask")


def cells_of(rows: Any) -> Iterator[Cell]:
    """The cells that are not zero, row by row. Where NumPy can, it skips the zeros."""
    for i in range(len(rows)):
        if has_plain_numbers(rows):
            row = sys.modules["numpy"].asarray(rows)[i].copy()  # It is read twice, and may change.
            filled = zip(row.nonzero()[0].tolist(), row[row != 0].tolist(), strict=True)
            yield from ((i, j, x, "") for j, x in filled)
        else:
            row = rows[i] if isinstance(rows, list) else rows[i : i + 1].tolist()[0]
            yield from ((i, j, x, "") for j, x in enumerate(row) if not is_number(x) or x != 0)


def from_matrix(matrix: Any, *, warns: bool = True) -> Graph[object]:
    """The graph of a dense matrix. Its edges are (i, j) with i ≤ j, row by row."""
    names, rows = names_and_rows(matrix)
    cells = list(cells_of(rows))
    for i, j, value, _ in cells:
        if not is_number(value) or not abs(value) < inf:
            cause = f"cell ({i}, {j}) of the matrix is {value!r:.60}, not a finite number"
            if is_number(value) or value is None:
                call = _keeping(matrix, "abs(x) < float('inf')")
                raise refusal(cause, (call, "if such a cell is no edge"))
            raise InputError(cause)
    edges = Edges(range(len(names)))
    edges.add(sorted((i, j) if i <= j else (j, i) for i, j, _, _ in cells))
    check_size(edges.size())
    graph = Graph(names, edges.graph().ends)
    if warns:
        warn_of_marker(matrix, graph, cells)
    return graph


def from_sparse_matrix(matrix: Any) -> Graph[object]:
    """`from_matrix` at SciPy's speed. All storage formats give the same graph."""
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"an adjacency matrix is square, but this has the shape {matrix.shape}")
    check_size(n := int(matrix.shape[0]))
    # Truth values, because the weights of (i, j) and (j, i) might cancel.
    pattern = _summed(matrix) != 0
    symmetric = (pattern + pattern.T).tocsr()
    symmetric.sort_indices()
    entries = symmetric.tocoo()
    upper = entries.row <= entries.col
    edges = sys.modules["numpy"].column_stack((entries.row[upper], entries.col[upper]))
    check_size(n + len(edges))
    graph: Graph[object] = Graph(range(n), flat_ends(edges))
    warn_of_marker(matrix, graph, sparse_cells(matrix))
    return graph


def sparse_cells(matrix: Any) -> Iterator[Cell]:
    """The cells that a SciPy matrix stores. They are found only as they are read."""
    entries = _summed(matrix).tocoo()
    columns = entries.row.tolist(), entries.col.tolist(), entries.data.tolist()
    for i, j, value in zip(*columns, strict=True):
        yield i, j, value, ""


def _summed(matrix: Any) -> Any:
    # A copy, since SciPy changes a matrix in place even when only queried.
    rows = matrix.copy().tocsr()
    rows.sum_duplicates()
    return rows


def _keeping(matrix: Any, test: str) -> str:
    """The call that makes each cell x zero, unless it passes the test."""
    if is_a(matrix, "pandas", "DataFrame"):
        return f"data.fillna(0).where(lambda x: {test}, 0)"
    rows = f"[[x if x and {test} else 0 for x in row] for row in data"
    if hasattr(matrix, "toarray"):
        return f"scipy.sparse.csr_array({rows}.toarray()])"
    return f"numpy.array({rows}.tolist()])" if is_a(matrix, "numpy", "ndarray") else f"{rows}]"


def warn_of_marker(matrix: Any, graph: Graph[object], cells: Iterable[Cell]) -> None:
    """Warn if there is a `likely_marker`, with the call that makes it zero, and of totals."""
    if doubt := doubt_of_totals(graph):
        warn(doubt)
    if found := likely_marker(graph, cells):
        marker = found[0].replace("inf", "float('inf')")
        warn(found[1], (_keeping(matrix, f"x != {marker}"), "if it does"))


def flat_ends(edges: Any) -> vec[i32]:
    """A copy of an (m, 2) array of integers that fit 32 bits."""
    native = edges.astype("int32", order="C", copy=not edges.flags.aligned)
    return vec[i32](memoryview(native.reshape(-1)))


def aligned(rows: Sequence[object], columns: Sequence[object]) -> list[int] | None:
    """Each row's column, if both have the same labels, perhaps in another order or as text."""
    if len(rows) == len(columns):
        for ours, theirs in (rows, columns), (map(spelling, rows), map(spelling, columns)):
            position = {name: j for j, name in enumerate(theirs)}
            order = [position.get(name, -1) for name in ours]
            if sorted(order) == list(range(len(rows))):
                return order
    return None


def is_square(rows: Sequence[Sequence[Any]]) -> bool:
    """Whether these are a square of numbers."""
    return all(len(row) == len(rows) and all(map(is_number, row)) for row in rows)


def looks_like_matrix(rows: Sequence[Sequence[Any]]) -> bool:
    """Whether these are a square of numbers: symmetric, or of 0 and 1, or with a zero diagonal."""
    n = len(rows)
    return is_square(rows) and (
        all(rows[i][i] == 0 for i in range(n))
        or all(x in (0, 1) for row in rows for x in row)
        or all(rows[i][j] == rows[j][i] for i in range(n) for j in range(i))
    )
