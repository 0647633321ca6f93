"""Planarity tests on sets of a graph's edges.

Work is counted in the vertices and edges that tests are given, never in seconds. So the same input
gets the same answer on every machine, unless the caller says stop.
"""

from collections.abc import Callable, Sequence
from typing import Final

from librt.vecs import vec
from mypy_extensions import i32

from reference.graph import Multigraph, subgraph
from reference.kuratowski.extraction import extract
from reference.kuratowski.shortening import shorten
from reference.planarity import Halt, is_planar, run_phases
from reference.subgraph.rigidity import Rigidity

_SHORTENING: Final = 8  # About what that costs, in tests.
_PATIENCE: Final = 16  # Edges refused one by one, before rigidity is asked about all the rest.


class Effort:
    """The work done so far, and whether more is wanted."""

    def __init__(self, allowance: int | None, stop: Callable[[], bool] | None) -> None:
        self.work = 0
        self.least = 0  # So much work is done even if the caller says stop.
        self._allowance, self._stop, self._told = allowance, stop, False

    def is_over(self) -> bool:
        """Whether the allowance is spent, or the caller has ever said stop."""
        self._told = self._told or (self._stop is not None and self._stop())
        is_spent = self._allowance is not None and self.work >= self._allowance
        return is_spent or (self._told and self.work >= self.least)


class Trials:
    """Tests on a simple graph, each of which is charged to ``effort``."""

    def __init__(self, graph: Multigraph, effort: Effort) -> None:
        self.graph, self.effort = graph, effort

    def witness(self, edges: list[int], short: bool = False) -> set[int]:
        """The edges of a Kuratowski subdivision among these; none if they are planar."""
        part = self._part(edges)
        halt = run_phases(part)
        if not isinstance(halt, Halt):
            return set()
        found = extract(part, halt.dfs, halt.conflict)
        if short:
            found = shorten(part, found)
            self.effort.work += _SHORTENING * (part.n + part.m)
        return {edges[found.edges[i]] for i in range(found.size())}

    def fill(self, kept: list[int], offered: Sequence[int]) -> list[int]:
        """Add to ``kept`` each offered edge that fits, and return the others.

        ``kept`` must be planar. If the effort ends first, the edges not yet tried are returned too.
        Runs of edges are tried at once. They halve after a failure, and double after two successes.
        """
        dropped: list[int] = []
        start, run, fitted, refused = 0, len(offered), False, 0
        while start < len(offered) and not self.effort.is_over():
            batch = offered[start : start + run]
            if is_planar(self._part([*kept, *batch])):
                kept += batch
                start, run, fitted = start + len(batch), run * (1 + fitted), True
            elif len(batch) > 1:
                run, fitted = len(batch) // 2, False
            else:
                dropped += batch
                start, fitted, refused = start + 1, False, refused + 1
                if refused % _PATIENCE == 0 and len(offered) - start > _PATIENCE:
                    offered, start = self._sift(kept, offered[start:], dropped), 0
        return [*dropped, *offered[start:]]

    def _sift(self, kept: list[int], offered: Sequence[int], dropped: list[int]) -> list[int]:
        """Move to ``dropped`` the edges for which no embedding has room, and return the others."""
        rigidity, ends = Rigidity(self._part(kept)), self.graph.ends
        self.effort.work += len(offered)
        hopeful: list[int] = []
        for e in offered:
            (dropped if rigidity.forbids(ends[2 * e], ends[2 * e + 1]) else hopeful).append(e)
        return hopeful

    def _part(self, edges: list[int]) -> Multigraph:
        self.effort.work += self.graph.n + len(edges)
        return subgraph(self.graph, vec[i32](edges), len(edges))
