"""Finding what lies near a place, without looking at the whole picture."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import product
from typing import Generic, TypeVar

from certified.pictures.geometry import Box

T = TypeVar("T")


class Nearby(Generic[T]):
    """Things filed under the square cells that they touch, in a picture of about that extent."""

    def __init__(self, extent: float) -> None:
        self._side = max(64.0, extent / 48)
        self._things: list[T] = []
        self._cells: defaultdict[tuple[int, int], list[int]] = defaultdict(list)

    def add(self, thing: T, *boxes: Box) -> None:
        """File a thing that lies within the boxes."""
        self._file(thing, {cell for box in boxes for cell in self._under(box)})

    def add_line(self, thing: T, a: complex, b: complex) -> None:
        """File a thing that lies on the segment ab, column by column."""
        a, b = (a, b) if a.real <= b.real else (b, a)
        side, cells = self._side, []
        first, last, y = int(a.real // side), int(b.real // side), int(a.imag // side)
        for x in range(first, last + 1):
            share = 1.0 if x == last else ((x + 1) * side - a.real) / (b.real - a.real)
            start, y = y, int((a.imag + share * (b.imag - a.imag)) // side)
            cells += [(x, row) for row in range(min(start, y), max(start, y) + 1)]
        self._file(thing, cells)

    def around(self, box: Box) -> list[T]:
        """All that may meet the box, in the order of filing."""
        found = {i for cell in self._under(box) for i in self._cells.get(cell, ())}
        return [self._things[i] for i in sorted(found)]

    def _file(self, thing: T, cells: Iterable[tuple[int, int]]) -> None:
        index = len(self._things)
        self._things.append(thing)
        for cell in cells:
            self._cells[cell].append(index)

    def _under(self, box: Box) -> Iterable[tuple[int, int]]:
        (low, high), side = box.corners, self._side
        return product(
            range(int(low.real // side), int(high.real // side) + 1),
            range(int(low.imag // side), int(high.imag // side) + 1),
        )
