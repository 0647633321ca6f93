"""Kuratowski subdivisions that a fractional answer misses.

A linear program drops a share x[e] of each edge. A subdivision whose shares sum to less than 1 is a
row that it lacks. To find some, offer the edges to the greedy loop in ascending order of x. That
rounds x to a true answer; and each edge that is refused is not planar with the kept edges before
it. Of those, delete the ones with the greatest shares for as long as the rest stays non-planar.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import chain
from typing import Final

from librt.vecs import vec
from mypy_extensions import i32

from reference.fewest.rows import Edge, Row
from reference.graph import Multigraph, subgraph
from reference.kuratowski.extraction import extract
from reference.kuratowski.shortening import shorten
from reference.planarity import Halt, is_planar, run_phases
from reference.subgraph.greedy import keep_greedily

NEARLY_ONE: Final = 0.98
"""A row whose shares sum to more would gain too little."""


def is_fraction(share: float) -> bool:
    """Whether a share is neither 0 nor 1, beyond a solver's rounding errors."""
    return 1e-6 < share < 1 - 1e-6


class Separator:
    """Planarity tests on subsets of a simple graph. ``tick`` is called often, and may raise."""

    def __init__(self, n: int, edges: Sequence[Edge], tick: Callable[[], object]) -> None:
        self._graph = Multigraph(n, len(edges), vec[i32](list(chain.from_iterable(edges))))
        self._tick = tick

    def subdivision(self, edges: Sequence[int]) -> Row | None:
        """A short subdivision among these edges, unless they are planar."""
        self._tick()
        part = self._part(edges)
        halt = run_phases(part)
        if not isinstance(halt, Halt):
            return None
        found = shorten(part, extract(part, halt.dfs, halt.conflict))
        return Row(tuple(sorted([edges[j] for j in found.edges[: found.size()]])))

    def refused(self, order: Sequence[int]) -> list[int]:
        """The edges that the greedy loop drops, in the order in which they are offered."""
        kept = keep_greedily(self._part(order), lambda _settled: self._tick())
        return [e for e, is_kept in zip(order, kept, strict=True) if not is_kept]

    def missed(
        self, x: Sequence[float], order: Sequence[int], refused: Sequence[int]
    ) -> Iterator[Row]:
        """For each edge that was refused in this order, a subdivision that x misses, if found."""
        out = set(refused)
        whole: list[int] = []
        shared: list[int] = []
        for e in order:
            if e not in out:
                (shared if x[e] > 1e-6 else whole).append(e)
            elif row := self._lightest(x, [e, *whole], shared, x[e]):
                yield row

    def _lightest(
        self, x: Sequence[float], needed: list[int], optional: list[int], total: float
    ) -> Row | None:
        """Do without each of ``optional``, from the last, unless that leaves a planar graph."""
        self._tick()
        edges = vec[i32](needed + optional)
        size = i32(len(edges))
        for p in reversed(range(len(needed), size)):
            if total > NEARLY_ONE:
                return None
            size -= 1
            e = edges[p]
            edges[p], edges[size] = edges[size], e
            if is_planar(subgraph(self._graph, edges, size)):
                size += 1
                total += x[e]
        return None if total > NEARLY_ONE else self.subdivision(list(edges[:size]))

    def _part(self, edges: Sequence[int]) -> Multigraph:
        return subgraph(self._graph, vec[i32](edges), len(edges))
