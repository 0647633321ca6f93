"""The data of phase 2: intervals, conflict pairs and their stack (Figure 9 of the paper).

There can be quadratically many constraints between back edges, too many to list. But they come in
blocks. An *interval* is a run of back edges that must all take the same side, and a *conflict
pair* is two intervals that must take different sides:

           L             R
        high ●           ● high        ● a back edge, drawn at the height where it ends
         ref ↓           ↓ ref
             ●           ● low         Which interval is called L is provisional:
         ref ↓                         swapping the two breaks no constraint.
         low ●

An interval names only its two extreme edges. The others are linked from high to low through the
array ``ref``, so joining two intervals takes constant time whatever their size.
"""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, zeros


@final
@mypyc_attr(acyclic=True)
class Interval:
    """Back edges on one side, from the one that ends highest to the one that ends lowest."""

    def __init__(self) -> None:
        self.high: i32 = NONE
        self.low: i32 = NONE

    def is_empty(self) -> bool:
        """Whether there is no edge; ``high`` and ``low`` are then both NONE."""
        return self.high == NONE

    def set(self, high: i32, low: i32) -> None:
        """Become the interval with these two extreme edges."""
        self.high = high
        self.low = low

    def extend(self, lower: "Interval", ref: vec[i32]) -> None:
        """Take in the edges of an interval that ends no higher, binding them to the same side."""
        if lower.is_empty():
            return
        if self.is_empty():
            self.high = lower.high
        else:
            ref[self.low] = lower.high
        self.low = lower.low


@final
@mypyc_attr(acyclic=True)
class ConflictPair:
    """Two intervals on opposite sides. Either may be empty."""

    def __init__(self) -> None:
        self.L: Final = Interval()
        self.R: Final = Interval()

    def clear(self) -> None:
        """Become (∅, ∅)."""
        self.L.set(NONE, NONE)
        self.R.set(NONE, NONE)

    def swap(self) -> None:
        """Exchange left and right."""
        high, low = self.L.high, self.L.low
        self.L.set(self.R.high, self.R.low)
        self.R.set(high, low)


@final
@mypyc_attr(acyclic=True)
class ConflictStack:
    """The stack S. Pairs are copied in and out, four integers each, so none is ever allocated."""

    def __init__(self) -> None:
        self.size: i32 = 0
        self._capacity: i32 = 16
        self._cells = zeros(4 * self._capacity)

    def push(self, P: ConflictPair) -> None:
        """Put a copy of P on top, in amortised constant time."""
        self._push(P.L.high, P.L.low, P.R.high, P.R.low)

    def push_back_edge(self, b: i32) -> None:
        """A back edge starts out unconstrained, in a pair of its own."""
        self._push(NONE, NONE, b, b)

    def read(self, index: i32, into: ConflictPair) -> None:
        """Copy out the pair that has ``index`` pairs beneath it."""
        cells, at = self._cells, 4 * index
        into.L.set(cells[at], cells[at + 1])
        into.R.set(cells[at + 2], cells[at + 3])

    def top(self, into: ConflictPair) -> None:
        """Copy out the top pair, and leave it there."""
        self.read(self.size - 1, into)

    def drop(self) -> None:
        """Remove the top pair."""
        self.size -= 1

    def _push(self, left_high: i32, left_low: i32, right_high: i32, right_low: i32) -> None:
        if self.size == self._capacity:
            self._grow()
        cells, at = self._cells, 4 * self.size
        cells[at] = left_high
        cells[at + 1] = left_low
        cells[at + 2] = right_high
        cells[at + 3] = right_low
        self.size += 1

    def _grow(self) -> None:
        """Double the capacity. The pushes that filled the upper half pay for the copying."""
        old, new = self._cells, zeros(8 * self._capacity)
        for at in range(4 * self._capacity):
            new[at] = old[at]
        self._cells = new
        self._capacity *= 2
