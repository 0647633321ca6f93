"""Graphs that start with their counts, one after another, as programming contests give them."""

from collections.abc import Callable
from typing import Final, TypeVar

from certified.errors import InputError
from certified.formats.counted.rows import COUNT, Text

T = TypeVar("T")
_END: Final = rb"(?:0|0[ \t]++0|-1[ \t]++-1)(?=\s*+\Z)"


def series(text: Text, parse: Callable[[Text], T]) -> tuple[list[T], bool]:
    """What ``parse`` makes of each graph, and whether a first line counts the graphs.

    Without that line, a last line ``0``, ``0 0`` or ``-1 -1`` only marks the end.
    """
    top = text.at
    try:
        found = [parse(text)]
        while text.more() and not text.accept(_END):
            found.append(parse(text))
    except InputError as fault:
        reached, text.at = text.at, top
        count = text.accept(COUNT)
        try:
            found = [parse(text) for _ in range(int(count[1]) if count else 0)]
        except InputError as other:
            raise other if text.at > reached else fault from None
        if not found or text.more():
            raise
        return found, True
    return found, False
