"""Step 2: the walk around F that passes all its marks.

Embed H_h and erase the apex, but leave a stub of each edge that led to it: a *leg*, which has the
mark u or r. F is connected, since h < k. The apex reached every leg without a crossing, so they all
lie in one face of F. Walking once around that face gives a closed walk of darts, in which a leg is
a step on the spot:

        b ── c ── d                 position   0  1  2  3  4  5  6  7  8
         ╲  ╱ ╲    ╲                vertex     a  a  b  c  d  d  c  e  c  (a)
      u ─ a    e    r               leg        u           r

The walk shows the structure of F without any further search. If it leaves a vertex c and comes
back, it has gone around a *branch* of c: one of the parts into which c cuts F. It meets the
vertices of that branch nowhere else. So "can this mark be reached from here without passing
there?" becomes "is there such a leg in this stretch of the walk?", which takes constant time.
"""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, mypyc_attr

from reference.arrays import zeros
from reference.kuratowski.contraction import Culprit

U: Final = 0
R: Final = 1


@final
@mypyc_attr(acyclic=True)
class Boundary:
    """The walk, from the leg that was the tree edge above u. Linear in its length.

    It is stored twice in a row, so that no stretch of it has to wrap around.
    """

    def __init__(self, H: Culprit, h: i32, clockwise: vec[i32]) -> None:
        start = 2 * h + 1
        length: i32 = 1
        d = _step(H, h, clockwise, start)
        while d != start:
            d = _step(H, h, clockwise, d)
            length += 1
        self.length: Final = length
        # By position: the dart, and the vertex that it leaves.
        self.dart: Final = zeros(2 * length)
        self.vertex: Final = zeros(2 * length)
        # Entry 2p + mark counts the legs with that mark before position p.
        self._legs: Final = zeros(4 * length + 2)
        for p in range(2 * length):
            self.dart[p] = d
            self.vertex[p] = H.ends[d]
            far = H.ends[d ^ 1]
            self._legs[2 * p + 2 + U] = self._legs[2 * p + U] + i32(1 if far == h else 0)
            self._legs[2 * p + 2 + R] = self._legs[2 * p + R] + i32(1 if far < h else 0)
            d = _step(H, h, clockwise, d)

    def has(self, mark: i32, start: i32, stop: i32) -> bool:
        """Whether a leg with that mark stands at one of the positions start, …, stop - 1."""
        return self._legs[2 * start + mark] < self._legs[2 * stop + mark]

    def has_both(self, start: i32, stop: i32) -> bool:
        """Whether that stretch has a leg of each mark."""
        return self.has(U, start, stop) and self.has(R, start, stop)


def _step(H: Culprit, h: i32, clockwise: vec[i32], d: i32) -> i32:
    """The dart after d on the walk: turn at its far end, or on the spot if d is a leg."""
    return clockwise[d] if H.ends[d ^ 1] <= h else clockwise[d ^ 1]
