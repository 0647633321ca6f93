"""The edges to drop must meet every Kuratowski subdivision, and so every one found so far.

A light set that meets these witnesses is a *guess*. Either the graph without it is planar, or that
graph yields one more witness, which the next guess must meet too.
"""

from collections.abc import Sequence
from random import Random
from typing import Final, TypeVar

from reference.fewest.trials import Effort

T = TypeVar("T")

_MOST_SWAPS: Final = 1_000
_SWAPS_PER_WITNESS: Final = 8


class Witnesses:
    """The subdivisions found so far. A set of them is an integer with a bit for each."""

    def __init__(self, weights: Sequence[int], effort: Effort, random: Random) -> None:
        self.weights, self.effort, self.random = weights, effort, random
        self.edges: list[list[int]] = []
        self.meets = [0] * len(weights)  # for each edge, the witnesses that hold it

    def add(self, witness: list[int]) -> None:
        """Record a witness. Other things being equal, its earlier edges are guessed first."""
        for e in witness:
            self.meets[e] |= 1 << len(self.edges)
        self.edges.append(witness)

    def meet_all(self, guess: list[int], target: int, limit: int) -> bool:
        """Swap edges of ``guess`` until it meets every witness and weighs less than ``target``.

        Edges leave at random, to make room for one from a witness that was missed. The newcomer
        meets the most for its weight. Gives up, with False, once the work passes ``limit``.
        """
        self._make_room(guess, target, 0)
        for _ in range(min(_MOST_SWAPS, _SWAPS_PER_WITNESS * (1 + len(self.edges)))):
            missed = self._missed(guess)
            if not missed or self.effort.work > limit or self.effort.is_over():
                return not missed
            witness = self._any([w for i, w in enumerate(self.edges) if missed >> i & 1])
            light = [e for e in witness if self.weights[e] < target]
            if not light:
                return False
            room = self._make_room(guess, target, self.weights[self._any(light)])
            guess.append(self._newcomer(light, self._missed(guess), room))
            self.effort.work += 1 + (len(witness) + len(self.edges)) // 32
        return False

    def _make_room(self, guess: list[int], target: int, needed: int) -> int:
        """Remove edges until ``guess`` is more than ``needed`` short of the target: by how much."""
        room = target - sum(self.weights[e] for e in guess)
        while room <= needed:
            guess.remove(e := self._any(guess))
            room += self.weights[e]
        return room

    def _newcomer(self, edges: list[int], missed: int, room: int) -> int:
        weights, meets = self.weights, self.meets
        return max(
            (e for e in edges if weights[e] < room),
            key=lambda e: (meets[e] & missed).bit_count() * room // (weights[e] or 1),
        )

    def _missed(self, guess: Sequence[int]) -> int:
        missed = (1 << len(self.edges)) - 1
        for e in guess:
            missed &= ~self.meets[e]
        return missed

    def _any(self, items: Sequence[T]) -> T:
        """A random choice that every version of Python makes alike."""
        return items[int(self.random.random() * len(items))]
