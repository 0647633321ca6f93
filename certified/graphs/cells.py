"""The cells of a matrix, as its reader keeps them in case they are wanted as weights."""

from collections.abc import Callable, Iterable
from typing import Any, Final, TypeAlias

from certified.graphs.held import Held

RELATIVE: Final = 1e-6  # Some units in the last place of a 32-bit float.
ABSOLUTE: Final = 1e-14  # What is left of a correlation that should be zero.

Cell: TypeAlias = tuple[int, int, Any, str]
"""A row and a column from 0, the value, and ``FILE:LINE: `` if it is in a file."""
Cells: TypeAlias = Callable[[], Iterable[Cell]]


class HeldCells(Held):
    """What a matrix file holds. Its ``cells`` are read when asked for, by a call that pickles."""

    cells: Cells


def are_close(a: Any, b: Any) -> bool:
    """Whether two cells differ by no more than floating point explains."""
    if a == b or not (isinstance(a, float) and isinstance(b, float)):
        return bool(a == b)
    return abs(a - b) <= RELATIVE * min(abs(a), abs(b)) + ABSOLUTE
