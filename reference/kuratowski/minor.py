"""Step 4: an obstruction as a minor of H.

K5 or K3,3 is a *minor* of a graph if each of its vertices can be given a *part*, which is a tree in
the graph, such that no two parts share a vertex, and an edge of the graph *links* two parts
wherever K5 or K3,3 has one. The parts here are u, the path r, the stretches of the obstruction, and
for three branches their vertex c. A stretch is connected, so the edges by which it first comes to
each vertex are a tree.
"""

from typing import Final, final

from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, filled
from reference.kuratowski.boundary import Boundary, U
from reference.kuratowski.contraction import Culprit
from reference.kuratowski.obstruction import ALTERNATION, TRIANGLE, Obstruction

MOST_PARTS: Final = 6


@final
@mypyc_attr(acyclic=True)
class Minor:
    """K5 on the parts 0 to 4, or K3,3 with the parts 0 to 2 against 3 to 5."""

    def __init__(self, n: i32, parts: i32) -> None:
        self.parts: i32 = parts
        # By vertex: the dart that leads from it towards the root of its part, or NONE.
        self.parent: Final = filled(n, NONE)
        self._link: Final = filled(i32(MOST_PARTS * MOST_PARTS), NONE)

    def joins(self, a: i32, b: i32) -> bool:
        """Whether K5 or K3,3 has an edge between a and b. Other links are never read."""
        return a != b if self.parts == 5 else (a < 3 and b >= 3) or (b < 3 and a >= 3)

    def link(self, a: i32, b: i32) -> i32:
        """The dart that leads from part a to part b."""
        return self._link[MOST_PARTS * a + b]

    def set_link(self, a: i32, b: i32, d: i32) -> None:
        """Link the two parts by the dart d, which leads from a to b."""
        self._link[MOST_PARTS * a + b] = d
        self._link[MOST_PARTS * b + a] = d ^ 1


def minor_of(H: Culprit, h: i32, walk: Boundary, found: Obstruction) -> Minor:
    """The minor that an obstruction shows. Linear in the size of H.

    Stretch i is part i, but for an alternation, where the stretches of each mark share a side.
    """
    minor = Minor(H.n, i32(5) if found.kind == TRIANGLE else i32(6))
    u: i32 = 3
    r: i32 = 4
    if found.kind == ALTERNATION:  # Stretches 0 and 2 stand opposite the part with their mark.
        u = 5 if found.first_mark == U else 2
        r = 7 - u
    for j in range(1, h):
        minor.parent[j] = 2 * j - 1
    minor.set_link(r, u, 2 * h - 2)

    count: i32 = 4 if found.kind == ALTERNATION else 3
    for i in range(count):
        part = _part_of_stretch(found, i)
        root = walk.vertex[found.start[i]]
        for p in range(found.start[i], found.stop[i] - 1):
            d = walk.dart[p]
            x = H.ends[d ^ 1]
            if x <= h:
                minor.set_link(part, u if x == h else r, d)
            elif x != root and minor.parent[x] == NONE:
                minor.parent[x] = d ^ 1
        following = _part_of_stretch(found, i + 1 if i + 1 < count else i32(0))
        in_ring = found.kind == ALTERNATION or found.kind == TRIANGLE
        minor.set_link(part, following if in_ring else i32(5), walk.dart[found.stop[i] - 1])
    return minor


def _part_of_stretch(found: Obstruction, i: i32) -> i32:
    return 3 * (i & 1) + (i >> 1) if found.kind == ALTERNATION else i
