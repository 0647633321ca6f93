"""Graphs that start with their counts, one after another, as programming contests give them."""

from collections.abc import Callable
from typing import Final, TypeVar

from certified.errors import InputError
from certified.formats.counted.rows import COUNT, Text, whole_line

T = TypeVar("T")

ONE_COUNT: Final = whole_line(COUNT)
_END: Final = whole_line(rb"0(?:[ \t]++0)?(?=\s*+\Z)")


def series(text: Text, parse: Callable[[Text], T]) -> tuple[list[T], bool]:
    """What ``parse`` makes of each graph, and whether a first line counts the graphs.

    Without that line, a last line ``0`` or ``0 0`` only marks the end.
    """
    try:
        found = [parse(text)]
        while text.more() and not text.accept(_END):
            found.append(parse(text))
    except InputError as fault:
        reached, text.at = text.at, 0
        count = text.accept(ONE_COUNT)
        try:
            found = [parse(text) for _ in range(int(count[1]) if count else 0)]
        except InputError as other:
            raise other if text.at > reached else fault from None
        if not found or text.more():
            raise
        return found, True
    return found, False
