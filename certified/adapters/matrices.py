"""Adjacency matrices: sparse, dense, labelled or nested lists. One rule makes their edges."""

import sys
from collections.abc import Iterable, Sequence
from math import inf
from typing import Any, NamedTuple

from librt.vecs import vec
from mypy_extensions import i32

from certified.adapters.doubts import refusal
from certified.adapters.values import is_a, is_number, spelling
from certified.errors import InputError
from certified.graphs.graph import Graph
from certified.graphs.numbering import check_names, check_size


class Cells(NamedTuple):
    """The cells of a square matrix that are not zero, row by row, and the names of its rows."""

    names: Sequence[object]
    rows: list[int]
    columns: list[int]
    weights: list[Any]


def cells_of(matrix: Any) -> Cells:
    """The cells of a square array, list of rows, or DataFrame whose labels are ``aligned``."""
    names: Sequence[object] = range(len(matrix))
    remedy = "[[x if x and abs(x) < float('inf') else 0 for x in row] for row in data]"
    if is_a(matrix, "pandas", "DataFrame"):
        names = matrix.index.tolist()
        check_names(names)
        order = aligned(names, matrix.columns.tolist())
        frame = matrix.iloc[:, order]
        matrix = frame.to_numpy()
        if matrix.dtype.kind not in "biuf":
            matrix = frame.to_numpy(dtype=object, na_value=None)
        remedy = "data.fillna(0).replace(float('inf'), 0)"
    elif is_a(matrix, "numpy", "ndarray"):
        remedy = "numpy.nan_to_num(numpy.ma.filled(data.astype(float), 0), posinf=0, neginf=0)"
    cells = Cells(names, [], [], [])
    for i in range(len(names)):
        for j, weight in _row(matrix, i):
            if (real := is_number(weight)) and weight == 0:
                continue
            if not real or not abs(weight) < inf:
                cause = f"cell ({i}, {j}) of the matrix is {weight!r:.60}, not a finite number"
                if real or weight is None:
                    raise refusal(cause, (remedy, "if such a cell is no edge"))
                raise InputError(cause)
            cells.rows.append(i)
            cells.columns.append(j)
            cells.weights.append(weight)
    return cells


def _row(matrix: Any, i: int) -> Iterable[tuple[int, Any]]:
    """Row i's cells with their columns. Where NumPy can skip the zeros, Python never sees them."""
    if isinstance(matrix, list):
        return enumerate(matrix[i])
    if matrix.dtype.kind not in "biuf" or hasattr(matrix, "mask"):
        return enumerate(matrix[i : i + 1].tolist()[0])
    row = sys.modules["numpy"].asarray(matrix)[i].copy()  # It is read twice, and may change.
    return zip(row.nonzero()[0].tolist(), row[row != 0].tolist(), strict=True)


def from_matrix(matrix: Any) -> Graph[object]:
    """The graph with an edge (i, j), i ≤ j, wherever cell (i, j) or (j, i) is not zero."""
    names, rows, columns, _ = cells_of(matrix)
    edges = sorted({(i, j) if i <= j else (j, i) for i, j in zip(rows, columns, strict=True)})
    check_size(len(names) + len(edges))
    return Graph(names, vec[i32]([end for edge in edges for end in edge]))


def from_sparse_matrix(matrix: Any) -> Graph[object]:
    """``from_matrix``, for SciPy. Edges are sorted, so all storage formats give the same graph."""
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"an adjacency matrix is square, but this has the shape {matrix.shape}")
    n = int(matrix.shape[0])
    check_size(n)
    rows = matrix.copy().tocsr()  # SciPy tidies a matrix in place, even to answer a question
    rows.sum_duplicates()
    # Truth values, because the weights of (i, j) and (j, i) might cancel.
    pattern = rows != 0
    symmetric = (pattern + pattern.T).tocsr()
    symmetric.sort_indices()
    entries = symmetric.tocoo()
    upper = entries.row <= entries.col
    edges = sys.modules["numpy"].column_stack((entries.row[upper], entries.col[upper]))
    check_size(n + len(edges))
    return Graph(range(n), flat_ends(edges))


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


def looks_like_matrix(rows: Sequence[Sequence[Any]]) -> bool:
    """Whether these are a square of numbers: symmetric, or of 0 and 1, or with a zero diagonal."""
    n = len(rows)
    return all(len(row) == n and all(map(is_number, row)) for row in rows) and (
        all(rows[i][i] == 0 for i in range(n))
        or all(x in (0, 1) for row in rows for x in row)
        or all(rows[i][j] == rows[j][i] for i in range(n) for j in range(i))
    )
