"""The one rule that makes a graph of a square matrix.

Vertices i and j are joined once if cell (i, j) or cell (j, i) is not zero. Some matrices write
another number for no edge, such as 9999 or -1: that is their *marker*.
"""

import re
from array import array
from collections.abc import Iterable
from typing import Any, Final

from librt.vecs import vec
from mypy_extensions import i32

from certified.graphs.cells import Cell
from certified.graphs.graph import Graph

_MARGIN: Final = r"(?i)(grand )?(totaa?l[es]?|sum(me)?|gesamt(ergebnis)?|all)( g[eé]n[eé]ral)?"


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


def doubt_of_totals(graph: Graph[Any]) -> str:
    """A warning if the last name is that of a margin, as a pivot table has one; otherwise ""."""
    last = graph.vertices[-1] if graph.n > 2 else None
    if isinstance(last, str) and re.fullmatch(_MARGIN, last):
        return f"{last!r:.40} was read as a vertex; if its row and column are sums, remove them"
    return ""


def likely_marker(graph: Graph[Any], cells: Iterable[Cell]) -> tuple[str, str] | None:
    """A number that may stand for no edge, as text, and the warning about it.

    The ``cells`` are read only if the graph is complete. Fewer than a tenth of them would not make
    K5, or any larger one, planar.
    """
    pairs, ends = graph.n * (graph.n - 1) // 2, graph.ends
    if graph.n < 3 or graph.m < pairs:
        return None
    values = [x for i, j, x, _ in cells if i != j and x and x == x and not isinstance(x, complex)]
    for value in (min(values), max(values)) if values else ():
        if values.count(value) < len(values) / 10 or (type(value) is int and abs(value) >> 1024):
            continue
        text, others = str(value).removesuffix(".0"), [x for x in values if x != value]
        largest = max(map(abs, others), default=0)
        is_round = re.fullmatch(r"-?(9[9.]+|100+|inf)", text) and abs(value) > largest
        is_far = others and abs(value) >= max(9, 3 * largest)
        is_only_negative = value <= -1 and "." not in text and all(x > 0 for x in others)
        if is_round or is_far or is_only_negative:
            joined = sum(ends[2 * e] != ends[2 * e + 1] for e in range(graph.m))
            cause = f"every two vertices were read as joined, but {text} may stand for no edge"
            return (text, cause) if joined == pairs else None
    return None
