"""The one rule that makes a graph of a square matrix.

Vertices i and j are joined once if cell (i, j) or cell (j, i) is not zero.
"""

from array import array
from collections.abc import Iterable
from typing import Final

from librt.vecs import vec
from mypy_extensions import i32

from certified.graphs.graph import Graph


class Edges:
    """The edges of a matrix whose rows are numbered ``names``, each where its first cell stands."""

    def __init__(self, names: range) -> None:
        self.names: Final = names
        self.ends: Final = array("i")  # two for each edge, counted from 0
        self._seen: Final[set[int]] = set()

    def add(self, cells: Iterable[tuple[int, int]]) -> None:
        """Take the row and column of some cells that are not zero."""
        seen, append = self._seen, self.ends.append
        first, stride = self.names.start, self.names.stop
        for i, j in cells:
            key = i * stride + j if i < j else j * stride + i
            if key not in seen:
                seen.add(key)
                append(i - first)
                append(j - first)

    def size(self) -> int:
        """The vertices plus the edges so far."""
        return len(self.names) + len(self._seen)

    def graph(self) -> Graph[int]:
        """The graph so far."""
        return Graph(self.names, vec[i32](self.ends))
