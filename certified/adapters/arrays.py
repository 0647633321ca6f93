"""NumPy arrays: two columns hold edges, and a square of 4 or more is an adjacency matrix."""

import sys
from typing import Any, Final, cast

from certified.adapters.doubts import refusal, warn
from certified.adapters.matrices import flat_ends, from_matrix
from certified.adapters.triples import other_readings
from certified.errors import InputError
from certified.graphs.graph import Graph
from certified.graphs.numbering import check_size, is_missing, number_by_table, table_limit

_AT_ONCE: Final = 2**16
"""Rows that become Python objects in one call, during which Ctrl-C has to wait."""


def from_array(array: Any, *, any_order: bool = False) -> Graph[object] | list[object]:
    """The graph of an array of edges, or of a matrix. A 3 by 3 array is ambiguous, and refused.

    With ``any_order``, small integers serve as vertex numbers, and unused ones are isolated.
    """
    if array.shape in ((0,), (0, 0), (0, 2)):  # numpy.array([]) cannot know of its two columns
        return []
    if array.ndim == 2 and array.shape[0] == array.shape[1] >= 4:
        return from_matrix(array)
    if array.ndim != 2 or array.shape[1] != 2:
        cause = f"an array of edges has the shape (m, 2), not {array.shape}"
        rows = array[:_AT_ONCE, :_AT_ONCE].tolist() if array.ndim == 2 else []
        calls = [(c.replace("data", "data.tolist()"), when) for c, when in other_readings(rows)]
        raise refusal(cause, *calls)
    check_size(len(array))
    # Only a copy is examined: a signal handler or another thread may write to the caller's array.
    numpy = sys.modules["numpy"]
    ends = None
    if array.dtype == "int32" and not hasattr(array, "mask"):  # The graph itself is that copy.
        ends = flat_ends(numpy.asarray(array))
        array = numpy.frombuffer(ends, "int32").reshape(-1, 2)
    else:
        array = array.copy()
        if array.dtype.kind not in "iu" or hasattr(array, "mask"):
            _check_ends(array)
        array = numpy.asarray(array)
    if size := _table_size(array):  # These never become Python objects.
        ends = flat_ends(array) if ends is None else ends
        graph = Graph(range(size), ends) if any_order else number_by_table(ends, size, [])
        return cast("Graph[object]", graph)
    pairs: list[object] = []
    for i in range(0, len(array), _AT_ONCE):
        pairs += zip(*array[i : i + _AT_ONCE].T.tolist(), strict=True)
    return pairs


def _table_size(array: Any) -> int:
    """The greatest end plus one, if all are small non-negative integers; or else 0."""
    dtype = array.dtype
    if dtype.kind not in "iu":
        return 0
    # As unsigned, a negative number exceeds all others, so one `max` checks both bounds.
    size = int(array.view(dtype.str.replace("i", "u")).max()) + 1
    is_negative = dtype.kind == "i" and size > 1 << (8 * dtype.itemsize - 1)
    return 0 if is_negative or size > table_limit(len(array)) else size


def _check_ends(array: Any) -> None:
    """Refuse missing values before ``tolist`` turns NaT and masked values into None."""
    numpy = sys.modules["numpy"]
    plain = numpy.asarray(array)
    if plain.dtype.kind == "O":
        missing = numpy.array([is_missing(x) for x in plain.flat]).reshape(plain.shape)
        if any(x is None for x in plain.flat):
            warn("None in this array is read as one vertex; if it is a gap, drop its rows")
    else:
        missing = plain != plain
    missing = missing | numpy.asarray(getattr(array, "mask", False))
    if missing.any():
        i = int(missing.any(axis=1).argmax())
        raise InputError(
            f"edge {i} is {array[i].tolist()!r:.60}, but NaN or a missing value names no vertex"
        )
