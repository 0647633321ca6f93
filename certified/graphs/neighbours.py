"""Edges from lists of neighbours, in which an edge may be listed at one of its ends or at both."""

from array import array
from collections.abc import Iterable
from typing import Final

_SHIFT: Final = 32  # A pair of vertices is packed into one number, which hashes quickly.


class Pairing:
    """Pairs each mention of v by u with one of u by v. The earlier of the two makes the edge.

    So two vertices have as many edges as the longer of their two lists says. Two mentions of a
    vertex by itself are one loop, unless ``loops_pair`` is false: then each is a loop.
    Vertices are numbers from 0 up, and ``ends`` holds two of them for each edge so far.
    """

    def __init__(self, *, loops_pair: bool = True) -> None:
        self.ends: Final = array("i")
        self._loops_pair: Final = loops_pair
        self._unpaired: Final[dict[int, int]] = {}  # how often, for each ordered pair

    def add(self, u: int, neighbours: Iterable[int]) -> None:
        """Take some or all of the neighbours of ``u``."""
        unpaired, append = self._unpaired, self.ends.append
        for v in neighbours:
            answered = v << _SHIFT | u
            if times := unpaired.pop(answered, 0):
                if times > 1:
                    unpaired[answered] = times - 1
                continue
            if u != v or self._loops_pair:
                mention = u << _SHIFT | v
                unpaired[mention] = unpaired.get(mention, 0) + 1
            append(u)
            append(v)

    def one_sided(self) -> tuple[int, int] | None:
        """Some u and v such that u lists v more often than v lists u, unless all lists agree."""
        pairs = (divmod(mention, 1 << _SHIFT) for mention in self._unpaired)
        return next(((u, v) for u, v in pairs if u != v), None)
