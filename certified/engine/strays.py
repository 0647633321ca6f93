"""Few edges whose removal leaves a planar graph, whatever the order in which edges are given.

Finding the fewest is NP-hard, so this is a search with a fixed allowance of work. It rests on two
observations. An edge of a mesh or a map lies in short cycles, and a stray edge seldom does: so
edges are offered by their shortest cycles, and each is kept if the graph stays planar. And the
edges to drop must meet every Kuratowski subdivision: so the search collects such witnesses, and
looks for a smaller set that meets them all. Either that set will do, or the graph without it
yields one more witness.
"""

from collections.abc import Sequence
from itertools import chain
from random import Random
from typing import Final, TypeVar

from librt.vecs import vec
from mypy_extensions import i32

from certified.engine.faults import internal_error
from certified.engine.verdicts import Evidence, decide, prove
from certified.errors import InternalError
from certified.graphs.graph import Graph, V
from proofs_checks.violation import Violation

Edge = tuple[int, int]
T = TypeVar("T")

# Work is counted in the vertices and edges that planarity tests are given, never in seconds.
_FILLING: Final = 6_000_000
_IMPROVING: Final = 400_000
_LEAST_TESTS: Final = 50  # However large the graph: enough to isolate one stray by halving.
_SWAPS: Final = 1_000
_IMPROVED: Final = 24  # With more dropped edges than this, saving one would not show.
_CYCLE_STEPS: Final = 2_000_000


def strays(n: int, edges: Sequence[Edge], hint: Sequence[float] | None = None) -> list[int]:
    """The numbers of the edges to drop from a simple graph. Unchecked: see `embedding_of_rest`.

    If there is a ``hint``, the edges are first offered in its ascending order instead.
    """
    cycles, random = _shortest_cycles(n, edges), Random(0)
    floor = _euler_bound(edges, min((length for length, _ in cycles), default=3))
    keys = [(length, -count, random.random()) for length, count in cycles]
    order = sorted(range(len(edges)), key=(hint or keys).__getitem__)
    search = _Search(n, edges, order)
    dropped = search.fill(*search.forest())
    return sorted(search.improved(dropped, floor) if len(dropped) <= _IMPROVED else dropped)


def embedding_of_rest(rest: Graph[V]) -> Evidence:
    """The checked embedding of what is left without the strays."""
    try:
        evidence = prove(rest.n, rest.ends)
    except Violation as fault:
        raise internal_error(fault, rest) from fault
    if not evidence.is_embedding:
        raise InternalError("the edges that were kept as planar are not")
    return evidence


def _euler_bound(edges: Sequence[Edge], girth: int) -> int:
    """How many edges a non-planar graph must lose, if no cycle is shorter than ``girth``."""
    n = len(set(chain.from_iterable(edges)))
    return max(1, len(edges) - girth * (n - 2) // (girth - 2))


def _shortest_cycles(n: int, edges: Sequence[Edge]) -> list[tuple[int, int]]:
    """For each edge, the length of the shortest cycles through it and a count of them.

    A ball grows around each end in turn, until their rims touch. If a ball can grow no more, or the
    edge's share of the work runs out, the length is a lower bound and the count is 0.
    """
    neighbours: list[set[int]] = [set() for _ in range(n)]
    for u, v in edges:
        neighbours[u].add(v)
        neighbours[v].add(u)
    degree = list(map(len, neighbours))
    found = []
    for u, v in edges:
        length, count = 3, len(neighbours[u] & neighbours[v])
        steps = _CYCLE_STEPS // len(edges) - degree[u]
        if not count and steps > 0:
            near, far = {v}, neighbours[u] - {v}
            seen = {u, v} | far
            while near and not count and (steps := steps - sum(degree[w] for w in near)) > 0:
                rim = {x for w in near for x in neighbours[w]} - seen
                length, count = length + 1, sum(len(neighbours[w] & far) for w in rim)
                seen |= rim
                near, far = far, rim
        found.append((length, count))
    return found


class _Search:
    """Planarity tests on subsets of the edges, and the work that they have cost."""

    def __init__(self, n: int, edges: Sequence[Edge], order: Sequence[int]) -> None:
        self.n, self.edges, self.order = n, edges, order
        self.work = 0
        self.random = Random(0)
        self.witnesses: list[list[int]] = []  # each with its likeliest strays first
        self.meets = [0] * len(edges)  # for each edge, a bit for each witness that holds it

    def forest(self) -> tuple[list[int], list[int]]:
        """The edges that join two components, and the others. The former need no test."""
        leader = list(range(self.n))

        def find(v: int) -> int:
            while leader[v] != v:
                leader[v] = leader[leader[v]]
                v = leader[v]
            return v

        forest: list[int] = []
        rest: list[int] = []
        for e in self.order:
            u, v = map(find, self.edges[e])
            leader[u] = v
            (rest if u == v else forest).append(e)
        return forest, rest

    def fill(self, kept: list[int], offered: Sequence[int]) -> list[int]:
        """Add to ``kept`` each edge that fits, and return the others, with any left untried.

        Runs of edges are tried at once. They halve after a failure, and double after two successes.
        """
        dropped = []
        limit, start, run, fitted = self._limit(_FILLING), 0, len(offered), False
        while start < len(offered) and self.work < limit:
            batch = offered[start : start + run]
            if decide(self.n, self._ends([*kept, *batch])):
                kept += batch
                start, run, fitted = start + len(batch), run * (1 + fitted), True
            elif len(batch) > 1:
                run, fitted = len(batch) // 2, False
            else:
                dropped.append(batch[0])
                start, fitted = start + 1, False
        return [*dropped, *offered[start:]]

    def improved(self, dropped: list[int], floor: int) -> list[int]:
        """The smallest set that is found to serve in place of ``dropped``."""
        limit, guess = self._limit(_IMPROVING), dropped[1:]
        while len(dropped) > floor and self.work < limit and self._meet_all(guess, limit):
            rest = [e for e in self.order if e not in guess]
            # Shuffling varies the witnesses, so that they share little but the strays.
            shuffled = sorted(rest, key=lambda _: self.random.random())
            evidence = prove(self.n, self._ends(shuffled))
            if not evidence.is_embedding:
                witness = {shuffled[e] for e in evidence.items}
                for e in witness:
                    self.meets[e] |= 1 << len(self.witnesses)
                self.witnesses.append([e for e in reversed(rest) if e in witness])
            else:
                dropped = self.fill(rest, guess)
                guess = dropped[1:]
        return dropped

    def _meet_all(self, guess: list[int], limit: int) -> bool:
        """Swap edges of ``guess`` until it meets every witness, and say whether that was reached.

        An edge leaves at random. The newcomer, from a witness that was missed, meets the most.
        """
        for _ in range(_SWAPS):
            missed = self._missed(guess)
            if not missed or self.work > limit:
                return not missed
            witness = self._any([w for i, w in enumerate(self.witnesses) if missed >> i & 1])
            guess.remove(self._any(guess))
            missed = self._missed(guess)
            guess.append(max(witness, key=lambda e: (self.meets[e] & missed).bit_count()))
            self.work += (len(witness) + len(self.witnesses)) // 32
        return False

    def _missed(self, guess: Sequence[int]) -> int:
        missed = (1 << len(self.witnesses)) - 1
        for e in guess:
            missed &= ~self.meets[e]
        return missed

    def _any(self, items: Sequence[T]) -> T:
        """A random choice that every version of Python makes alike."""
        return items[int(self.random.random() * len(items))]

    def _limit(self, allowance: int) -> int:
        return self.work + max(allowance, _LEAST_TESTS * (self.n + len(self.edges)))

    def _ends(self, chosen: Sequence[int]) -> vec[i32]:
        self.work += self.n + len(chosen)
        return vec[i32](list(chain.from_iterable(map(self.edges.__getitem__, chosen))))
