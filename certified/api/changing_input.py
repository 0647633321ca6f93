"""Input that a signal handler or another thread changes while it is read.

Lists, dicts and arrays are copied or counted as they are read, and the answer is about what was
read. Another library's graph or table cannot be copied in one step, so its reading may break down.
"""

import re
from collections.abc import Iterator, Sized
from contextlib import contextmanager
from typing import Final

from certified.errors import InputError
from certified.graphs.numbering import CHANGED
from certified.interruptions import pass_on_interruption

_PYTHON_NOTICED: Final = "(changed|changed size|mutated) during iteration$"


@contextmanager
def watching(source: object) -> Iterator[None]:
    """Raise ``InputError`` in place of a breakdown that a change in ``source`` explains."""
    size = _size(source)
    try:
        yield
    except (LookupError, RuntimeError, ValueError) as error:
        noticed = type(error) is RuntimeError and re.search(_PYTHON_NOTICED, str(error))
        if noticed or _size(source) != size:
            pass_on_interruption(error)
            raise InputError(CHANGED) from error
        raise


def _size(source: object) -> object:
    """A measure that is quick to take. A view's length would walk through its whole graph."""
    shape = getattr(source, "shape", None)
    if type(shape) is tuple and all(type(length) is int for length in shape):
        return shape
    is_counted = isinstance(source, dict | list | set) or hasattr(source, "adj")
    return len(source) if is_counted and isinstance(source, Sized) else None
