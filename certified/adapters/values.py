"""Questions about single values that every adapter asks."""

import sys
from collections.abc import Iterable, Mapping
from numbers import Number
from typing import Any, cast

from certified.graphs.graph import V
from certified.graphs.names import label
from certified.graphs.numbering import is_missing
from certified.interruptions import pass_on_interruption


def is_a(value: object, module: str, *classes: str) -> bool:
    """Whether ``value`` is an instance of one of the module's classes, without loading it."""
    loaded = sys.modules.get(module)
    return loaded is not None and any(isinstance(value, getattr(loaded, c, ())) for c in classes)


def is_number(value: object) -> bool:
    """Whether this could be a weight or a cell of a matrix."""
    return isinstance(value, int | float | Number) or is_a(value, "numpy", "bool_")


def is_whole(value: Any) -> bool:
    """Whether this is a whole number, and so could name a vertex."""
    return is_number(value) and not isinstance(value, complex) and bool(float(value % 1) == 0)


def is_blank(cell: object) -> bool:
    """Whether this cell of a table or a matrix holds nothing."""
    return cell is None or is_missing(cell)


def is_collection(value: object) -> bool:
    """Whether this has members. A string is more likely one name than a list of letters."""
    return isinstance(value, Iterable) and not isinstance(value, str | bytes)


def is_sequence(value: object) -> bool:
    """Whether this has members that are told apart by their positions."""
    return is_collection(value) and not isinstance(value, Mapping | set | frozenset)


def is_edge(value: object) -> bool:
    """Whether this could be two ends, perhaps with a weight or the key of a parallel edge."""
    return isinstance(value, tuple | frozenset | list) and len(value) in (2, 3)


def is_hashable(value: object) -> bool:
    """Whether this can name a vertex. A tuple cannot if it holds a list."""
    try:
        return not isinstance(value, list) and hash(value) is not None
    except TypeError as error:
        pass_on_interruption(error)
        return False


def plain_list(names: Iterable[V]) -> list[V]:
    """The names as a list. Those of an array become Python's own values, not NumPy's scalars."""
    numpy = sys.modules.get("numpy")
    if numpy is not None and isinstance(names, numpy.ndarray) and names.ndim == 1:
        return cast("list[V]", names.tolist())
    return list(names)


def spelling(name: object) -> str:
    """The text that JSON or CSV would make of a name, as a key or a header."""
    return name if isinstance(name, str) else label(tuple(name) if isinstance(name, list) else name)
