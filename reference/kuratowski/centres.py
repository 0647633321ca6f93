"""Step 5: root each part of a minor where the paths from its links meet.

In a tree, the paths between three vertices meet in one *centre*. With that as the root, the paths
from the three up to the root share nothing else, which is what a subdivision asks of a branch
vertex. That settles K3,3. In a part of K5, the fourth path may join another before the centre.
Then that part splits in two, and without the links ab and cd the minor is K3,3:

        a ╲       ╱ c
           s ─── t             s, c, d against t, a, b
        b ╱       ╲ d
"""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, zeros
from reference.kuratowski.minor import MOST_PARTS, Minor


@final
@mypyc_attr(acyclic=True)
class _Marks:
    """The vertices x with ``round[x] == current`` are marked, so that none is ever cleared."""

    def __init__(self, n: i32) -> None:
        self.round: Final = zeros(n)
        self.current: i32 = 0


def root_at_centres(minor: Minor, n: i32, ends: vec[i32]) -> None:
    """Afterwards, the paths from a part's links up to its root meet only there. O(n)."""
    marks = _Marks(n)
    if minor.parts == 5:
        for s in range(i32(5)):
            if not _centre_of_four(minor, ends, marks, s):
                break
    if minor.parts == 6:
        for part in range(i32(6)):
            opposite: i32 = 3 if part < 3 else 0
            _centre(minor, ends, marks, part, opposite, opposite + 1, opposite + 2)


def _centre(minor: Minor, ends: vec[i32], marks: _Marks, part: i32, a: i32, b: i32, c: i32) -> None:
    """Root a part at the centre of its links to a, b and c."""
    _reroot(minor, ends, ends[minor.link(part, a)])
    centre = _meeting(minor, ends, marks, ends[minor.link(part, b)], ends[minor.link(part, c)])
    _reroot(minor, ends, centre)


def _centre_of_four(minor: Minor, ends: vec[i32], marks: _Marks, s: i32) -> bool:
    """Root part s of K5 where its four paths meet. If they do not, split it and return False."""
    d = _other(s, 3)
    _centre(minor, ends, marks, s, _other(s, 0), _other(s, 1), _other(s, 2))
    for i in range(i32(3)):
        c = _other(s, i)
        t = _meeting(minor, ends, marks, ends[minor.link(s, c)], ends[minor.link(s, d)])
        if minor.parent[t] != NONE:
            _split(minor, s, t, _other(s, 1 if i == 0 else 0), _other(s, 1 if i == 2 else 2), c, d)
            return False
    return True


def _other(s: i32, i: i32) -> i32:
    """The i-th of the parts other than s."""
    return i if i < s else i + 1


def _split(minor: Minor, s: i32, t: i32, a: i32, b: i32, c: i32, d: i32) -> None:
    """Cut the vertex t, with all below it, from part s. The parts become s, c, d and t, a, b."""
    old = zeros(MOST_PARTS)
    old[0], old[1], old[2] = s, c, d
    old[3], old[4], old[5] = s, a, b
    links = zeros(9)
    for i in range(i32(3)):
        for j in range(i32(3)):
            links[3 * i + j] = minor.link(old[i], old[3 + j])
    links[0] = minor.parent[t] ^ 1
    minor.parent[t] = NONE
    minor.parts = 6
    for x in range(i32(3)):
        for y in range(i32(3)):
            minor.set_link(x, 3 + y, links[3 * x + y])


def _reroot(minor: Minor, ends: vec[i32], root: i32) -> None:
    """Make this vertex the root of its part, by turning round the darts above it."""
    d = minor.parent[root]
    minor.parent[root] = NONE
    while d != NONE:
        above = minor.parent[ends[d ^ 1]]
        minor.parent[ends[d ^ 1]] = d ^ 1
        d = above


def _meeting(minor: Minor, ends: vec[i32], marks: _Marks, first: i32, second: i32) -> i32:
    """The lowest vertex that lies on the paths from both vertices up to their root."""
    marks.current += 1
    x = first
    marks.round[x] = marks.current
    while minor.parent[x] != NONE:
        x = ends[minor.parent[x] ^ 1]
        marks.round[x] = marks.current
    x = second
    while marks.round[x] != marks.current:
        x = ends[minor.parent[x] ^ 1]
    return x
