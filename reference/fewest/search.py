"""Light edges whose removal leaves a planar graph, whatever the order in which edges are given.

Each non-planar block is searched on its own, in four stages:

1. *Fill.* Edges are offered by their shortest cycles, so that strays come last, and each is kept if
   the graph stays planar. If the weights differ, heaviest first is tried as well.
2. *Trade.* A stray that got in early keeps many good edges out, but then it lies in every witness.
   So look for a lighter set that meets all witnesses: see ``hitting``.
3. *Peel.* A short stray looks like any other edge, but lies in a short witness. Take such witnesses
   out one by one, and fill again with their edges last, when the rest has found its shape.
4. *Shake.* Where the graph is tangled throughout, small changes do more. Take out the edges at a
   vertex, and offer the dropped edges before them.

Invariant: a block's answer leaves it planar, and only a lighter one replaces it. The work of each
later stage is bounded, and the search ends early at the bound from Euler's formula.
"""

from collections.abc import Callable, Iterable, Sequence
from random import Random
from typing import Final

from reference.fewest.cycles import shortest_cycles
from reference.fewest.hitting import Witnesses
from reference.fewest.parts import Edge, as_graph, nonplanar_blocks
from reference.fewest.trials import Effort, Trials

_IMPROVING: Final = 400_000  # The work for trading, and for shaking, shared among the blocks.
_FIRST_FILL: Final = 500_000  # The work for it that ``stop`` does not cut short, if small.
_SMALL: Final = 5_000  # Edges.
_LEAST_TESTS: Final = 50  # However large the block.
_MOST_PEELED: Final = 32
_LARGEST_PEELED: Final = 50_000  # Edges. Beyond, one shortening would leave ``stop`` waiting.
_LARGEST_SHAKEN: Final = 5_000  # Edges. Beyond, the allowance would reach hardly any vertex.


def strays(
    n: int,
    edges: Sequence[Edge],
    weights: Sequence[int] | None = None,
    hint: Sequence[float] | None = None,
    stop: Callable[[], bool] | None = None,
    allowance: int | None = None,
) -> list[int]:
    """The numbers of the edges to drop from a simple graph, ascending. Unchecked.

    If there is a ``hint``, the edges are offered in its ascending order instead, and only a trade
    departs from that choice.

    The search ends early once ``stop`` says so, which is asked between tests, or once ``allowance``
    is spent: see ``trials``. The rest is planar in any case, and has the input's components. No
    dropped edge can be put back, unless the graph is large and the search ended in its first fill.
    """
    blocks = nonplanar_blocks(edges)
    if not blocks:
        return []
    effort = Effort(allowance, stop)
    effort.least = _FIRST_FILL if len(edges) <= _SMALL else 0
    cycles = shortest_cycles(n, edges, effort)
    searches = [
        _Search(
            [edges[e] for e in block],
            [1 if weights is None else weights[e] for e in block],
            [cycles[e] for e in block],
            None if hint is None else [hint[e] for e in block],
            effort,
        )
        for block in blocks
    ]
    effort.least = 0
    stages = (_Search.heaviest_first, _Search.trade, _Search.peel, _Search.shake)
    for stage in (_Search.trade,) if hint else stages:
        for search in searches:
            size = search.n + search.m
            share = _IMPROVING * search.m // len(edges)
            search.limit = effort.work + max(share, _LEAST_TESTS * size)
            if search.goes_on():
                stage(search)
    return sorted(
        block[e] for block, search in zip(blocks, searches, strict=True) for e in search.dropped
    )


class _Search:
    """One block, and in ``dropped`` its best answer so far. It starts with the first fill."""

    def __init__(
        self,
        edges: Sequence[Edge],
        weights: Sequence[int],
        cycles: Sequence[tuple[int, int]],
        hint: Sequence[float] | None,
        effort: Effort,
    ) -> None:
        graph = as_graph(edges)
        self.n, self.m, self.ends = graph.n, graph.m, graph.ends
        self.weights, self.effort, self.trials = weights, effort, Trials(graph, effort)
        self.random = Random(0)
        self.limit = 0  # The work at which the present stage ends.
        girth = min(length for length, _ in cycles)
        excess = len(edges) - girth * (self.n - 2) // (girth - 2)
        self.floor = sum(sorted(weights)[: max(1, excess)])
        keys = [(length, -count, self.random.random()) for length, count in cycles]
        self.order = sorted(range(len(edges)), key=(hint or keys).__getitem__)
        self.dropped = self._fill(self.order)

    def heaviest_first(self) -> None:
        order = sorted(self.order, key=lambda e: -self.weights[e])
        if order != self.order:
            self._consider(self._fill(order))

    def trade(self) -> None:
        witnesses, guess = Witnesses(self.weights, self.effort, self.random), self.dropped[:]
        while self.goes_on() and witnesses.meet_all(guess, self._weight(self.dropped), self.limit):
            rest = self._without(guess)
            # Shuffling varies the witnesses, so that they share little but the strays.
            if witness := self.trials.witness(self._shuffled(rest)):
                witnesses.add([e for e in reversed(rest) if e in witness])
            else:
                self._consider(self.trials.fill(rest, guess))
                guess = self.dropped[:]

    def peel(self) -> None:
        """Pays only if a few strays keep many edges out, and not if the last in order went."""
        if self.m > _LARGEST_PEELED:
            return
        kept_out = set(self.dropped).difference(self.order[-len(self.dropped) :])
        peeled: set[int] = set()
        for _ in range(min(_MOST_PEELED, len(kept_out))):
            if self.effort.is_over():
                return
            if not (witness := self.trials.witness(self._without(peeled), short=True)):
                break
            peeled |= witness
        if peeled:
            self._consider(self._fill(sorted(self.order, key=peeled.__contains__)))

    def shake(self) -> None:
        """Changes that weigh the same are followed too. Ends after a round that gains nothing."""
        if self.m > _LARGEST_SHAKEN:
            return
        stars: list[list[int]] = [[] for _ in range(self.n)]
        for d, v in enumerate(self.ends):
            stars[v].append(d >> 1)
        current, before = self.dropped, None
        while self.dropped is not before:
            before = self.dropped
            for v in self._shuffled(range(self.n)):
                if not self.goes_on():
                    return
                lifted = set(stars[v]).difference(current)
                offered = [*self._shuffled(current), *self._shuffled(sorted(lifted))]
                dropped = self.trials.fill(self._without(offered), offered)
                if self._weight(dropped) <= self._weight(current):
                    current = dropped
                    self._consider(dropped)

    def _fill(self, order: Sequence[int]) -> list[int]:
        """What is dropped when edges come in this order. A spanning tree is kept untested."""
        leader = list(range(self.n))

        def find(v: int) -> int:
            while leader[v] != v:
                leader[v] = leader[leader[v]]
                v = leader[v]
            return v

        tree: list[int] = []
        rest: list[int] = []
        for e in order:
            u, v = find(self.ends[2 * e]), find(self.ends[2 * e + 1])
            leader[u] = v
            (rest if u == v else tree).append(e)
        return self.trials.fill(tree, rest)

    def _consider(self, dropped: list[int]) -> None:
        """Take the result of a fill if it is lighter, unless that fill may have been cut short."""
        if self._weight(dropped) < self._weight(self.dropped) and not self.effort.is_over():
            self.dropped = dropped

    def goes_on(self) -> bool:
        spent = self.effort.work >= self.limit or self.effort.is_over()
        return not spent and self._weight(self.dropped) > self.floor

    def _without(self, edges: Iterable[int]) -> list[int]:
        gone = set(edges)
        return [e for e in self.order if e not in gone]

    def _shuffled(self, items: Iterable[int]) -> list[int]:
        return sorted(items, key=lambda _: self.random.random())

    def _weight(self, edges: Iterable[int]) -> int:
        return sum(self.weights[e] for e in edges)
