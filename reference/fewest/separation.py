"""Kuratowski subdivisions that a fractional answer misses.

A linear program drops a share x[e] of each edge. A subdivision whose shares sum to less than 1 is a
row that it lacks. To find some, take subdivisions that are light already, and reroute them with x
as the lengths. The program's own rows are such. So is what the greedy loop runs into when it is
offered the edges in ascending order of x; and that loop also rounds x to a true answer.

This may overlook a row, but not if x is whole: then the first edge refused has share 0, like all
before it, unless x is an answer.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Final

from librt.vecs import vec
from mypy_extensions import i32

from reference.fewest.parts import Edge, as_graph
from reference.fewest.rerouting import Rerouter
from reference.fewest.rows import Row
from reference.graph import Multigraph, subgraph
from reference.kuratowski.extraction import extract
from reference.kuratowski.shortening import shorten
from reference.planarity import Halt, run_phases
from reference.subgraph.greedy import keep_greedily

NEARLY_ONE: Final = 0.98
"""A row whose shares sum to more would gain too little."""

_JITTER: Final = 0.9  # Summed over all edges, at most. So it never outweighs a whole share.


def is_fraction(share: float) -> bool:
    """Whether a share is neither 0 nor 1, beyond a solver's rounding errors."""
    return 1e-6 < share < 1 - 1e-6


class Separator:
    """Planarity tests on subsets of a simple graph. ``tick`` is called often, and may raise."""

    def __init__(self, edges: Sequence[Edge], tick: Callable[[], object]) -> None:
        self._graph = as_graph(edges)
        self._tick = tick

    def subdivision(self, edges: Sequence[int], short: bool = False) -> Row | None:
        """A subdivision among these edges, unless they are planar."""
        self._tick()
        part = self._part(edges)
        halt = run_phases(part)
        if not isinstance(halt, Halt):
            return None
        found = extract(part, halt.dfs, halt.conflict)
        if short:
            found = shorten(part, found)
        return Row(tuple(sorted([edges[j] for j in found.edges[: found.size()]])))

    def refused(self, order: Sequence[int]) -> list[int]:
        """The edges that the greedy loop drops, in the order in which they are offered."""
        kept = keep_greedily(self._part(order), lambda _settled: self._tick())
        return [e for e, is_kept in zip(order, kept, strict=True) if not is_kept]

    def witnesses(self, order: Sequence[int], refused: Sequence[int]) -> Iterator[Row]:
        """For each refused edge, a subdivision among it and the kept edges before it."""
        out, kept = set(refused), list[int]()
        for e in order:
            if e not in out:
                kept.append(e)
            elif row := self.subdivision([*kept, e]):
                yield row

    def missed(
        self, x: Sequence[float], starts: Iterable[Row], random: Callable[[], float]
    ) -> list[Row]:
        """The subdivisions to which rerouting takes ``starts``, if x misses them; lightest first.

        Each edge is a little longer than its share, by chance, so they come out short and varied.
        """
        unit = (1 << 27) / (1 + sum(x))
        jitter = _JITTER / len(x)
        lengths = [1 + int(unit * (abs(share) + jitter * random())) for share in x]
        rerouter, totals = Rerouter(self._graph, vec[i32](lengths)), {}
        for start in starts:
            self._tick()
            edges = tuple(sorted(rerouter.lightened(vec[i32](start.edges))))
            if (total := sum(map(x.__getitem__, edges))) < NEARLY_ONE:
                totals[Row(edges)] = total
        return sorted(totals, key=totals.__getitem__)

    def _part(self, edges: Sequence[int]) -> Multigraph:
        return subgraph(self._graph, vec[i32](edges), i32(len(edges)))
