"""Step 3: the tree of the runs of a permutation, also called its substitution decomposition.

A *run* is a stretch of positions whose values are consecutive numbers, in any order. There can be
quadratically many, but those that overlap no other run, except by nesting, form a tree. Its leaves
are the single entries. The children of any other run rise, or fall, or do neither:

        3   6   4   0   2   1   5          P  falling: each is left of the next, so in parallel
                        ╰─P─╯              S  rising: each is below the next, so in series
                    ╰───S───╯              R  neither: no two or more of them form a run, short
        ╰───────────R───────────╯             of all, so no pair of vertices splits them

That is the example of ``orders``: e and f are parallel, d is in series with them, and the rest is
rigid.

One scan builds the tree. What has been read is covered by *pieces*, its largest runs so far. A
*start* is the beginning of a piece at which a longer run could still begin. The starts are on a
stack, each with the least and the greatest value from there up to the next start.

Invariant: from any start on, the entries are consecutive among the values read so far. Whatever
value is missing between them is yet to come.

A new entry keeps that true for a start exactly if one of its two nearest earlier values, the next
smaller and the next greater, stands at or after the start. The later position of these two is the
entry's *reach*. Starts beyond the reach are given up for good. Then only the top start has to be
tried: if a value is missing from there on, it is yet to come, and so is missing for all starts.

    reads   pieces, with | at each start
    3 6 4   |3 |6 |4             4 reaches back to 6
    0       |3  6  4 |0          0 reaches back only to 3, so no run can begin at 6 or 4
    2       |3  6  4 |0 |2       1 is missing
    1       |3  6  4 |0 2 1      2 1 is a run, and then so is 0 2 1
    5       |3 6 4 0 2 1 5       5 reaches back to 4, and fills the last gap

Cost: each entry pushes one start, and each turn of an inner loop pops a start or gives a piece its
parent. So the scan takes linear time.
"""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, filled, zeros

Q: Final = 0
S: Final = 1
P: Final = 2
R: Final = 3


@final
@mypyc_attr(acyclic=True)
class Runs:
    """Trees over the positions 0..size-1. Run i < size is the entry at i, and has the kind Q."""

    def __init__(self, size: i32) -> None:
        self.size: Final = size
        self.count: i32 = size
        self.kind: Final = zeros(2 * size)
        # A run holds the positions from begin up to end.
        self.begin: Final = zeros(2 * size)
        self.end: Final = zeros(2 * size)
        # Its children are linked from the last to the first.
        self.last_child: Final = zeros(2 * size)
        self.previous: Final = filled(2 * size, NONE)

    def new(self, kind: i32, first_child: i32) -> i32:
        """A run that has only one child as yet."""
        run = self.count
        self.count += 1
        self.kind[run] = kind
        self.begin[run] = self.begin[first_child]
        self.end[run] = self.end[first_child]
        self.last_child[run] = first_child
        return run

    def extend(self, run: i32, child: i32) -> None:
        """Let a run take in the piece that follows it."""
        self.previous[child] = self.last_child[run]
        self.last_child[run] = child
        self.end[run] = self.end[child]


@final
@mypyc_attr(acyclic=True)
class RunSearch:
    """The scan. Its arrays are made once, so that many small blocks cost no more than one large."""

    def __init__(self, size: i32, rank: vec[i32]) -> None:
        self.rank: Final = rank
        self.reach: Final = _reaches(size, rank)
        self.runs: Final = Runs(size)
        # By position: the piece that begins there. Stale where none does.
        self.piece: Final = zeros(size)
        # The stack of starts.
        self.start: Final = zeros(size)
        self.least: Final = zeros(size)
        self.greatest: Final = zeros(size)

    def scan(self, begin: i32, end: i32) -> i32:
        """Build the tree of a stretch that is a run, and return its root; NONE if it is empty."""
        start, least, greatest = self.start, self.least, self.greatest
        top: i32 = NONE
        for i in range(begin, end):
            # The start at ``begin`` is never given up, as the whole stretch is a run.
            while top > 0 and start[top] > self.reach[i]:
                top -= 1
                least[top] = min(least[top], least[top + 1])
                greatest[top] = max(greatest[top], greatest[top + 1])

            self.runs.begin[i] = i
            self.runs.end[i] = i + 1
            self.piece[i] = i
            # The newest piece begins at ``at``, and holds the values from low to high.
            at, low, high = i, self.rank[i], self.rank[i]
            while top != NONE and max(high, greatest[top]) - min(low, least[top]) == i - start[top]:
                self.join(start[top], at, least[top] < low)
                at, low, high = start[top], min(low, least[top]), max(high, greatest[top])
                top -= 1
            top += 1
            start[top], least[top], greatest[top] = at, low, high
        return self.piece[begin] if begin < end else NONE

    def join(self, begin: i32, newest: i32, rising: bool) -> None:
        """Make one piece of all from the position ``begin`` to the piece at ``newest``.

        Three or more are rigid, since any fewer of them that form a run would have been joined. A
        third piece in series or in parallel joins the run of the first two, so no S has an S as a
        child, and no P a P.
        """
        runs, run = self.runs, self.piece[begin]
        kind: i32 = R
        if runs.end[run] == newest:
            kind = S if rising else P
        if kind == R or kind != runs.kind[run]:
            run = runs.new(kind, run)
            self.piece[begin] = run
        while runs.end[run] <= newest:
            runs.extend(run, self.piece[runs.end[run]])


def _reaches(size: i32, rank: vec[i32]) -> vec[i32]:
    """The reach of every position, or NONE for the first. O(size).

    Put all values in a sorted linked list, and delete them from the last position to the first.
    When a value's turn comes, its neighbours in the list are its nearest earlier values.
    """
    # Value x is item x + 1 of the list. Items 0 and size + 1 are its ends, at no position.
    position, smaller, greater = filled(size + 2, NONE), zeros(size + 2), zeros(size + 2)
    for i in range(size):
        position[rank[i] + 1] = i
        smaller[i + 1] = i
        greater[i + 1] = i + 2
    reach = zeros(size)
    for i in range(size - 1, i32(-1), -1):
        a, b = smaller[rank[i] + 1], greater[rank[i] + 1]
        reach[i] = max(position[a], position[b])
        greater[a] = b
        smaller[b] = a
    return reach
