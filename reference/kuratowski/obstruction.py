"""Step 3: the reason why u and r cannot be pulled apart.

To split the apex into u and r without a crossing, all legs u must come in one stretch of the walk
and all legs r in the other. Any branch can be turned over, which reverses its stretch, so only
three things can prevent that. Taking the edges of one of its cycles out of the walk cuts it into
*arcs* that share no vertex: one for each vertex of the cycle, with all that hangs there.

    three branches of one       four arcs of one cycle, with     three arcs of one cycle,
    vertex c, with both marks   the marks u, r, u, r in turn     each with both marks

           ╱── ur                      u ─── r                            ur
         c ─── ur                      │     │                           ╱  ╲
           ╲── ur                      r ─── u                         ur ── ur

    K3,3: c, u, r against       K3,3: u and the two r's          K5: u, r and the three
    the three branches          against r and the two u's

If none is present, H_(h-1) is planar too. Each search below is one pass over the walk.
"""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, filled, zeros
from reference.kuratowski.boundary import Boundary, R, U

BRANCHES: Final = 0
TRIANGLE: Final = 1
ALTERNATION: Final = 2


@final
@mypyc_attr(acyclic=True)
class Obstruction:
    """One of the three patterns, or NONE, as stretches of the walk that share no vertex.

    Stretch i has the positions ``start[i]``, …, ``stop[i] - 1``. Its last dart leads out of it: to
    the next stretch, or to c. In an alternation, stretch 0 has the mark ``first_mark``.
    """

    def __init__(self) -> None:
        self.kind: i32 = NONE
        self.first_mark: i32 = U
        self.start: Final = zeros(4)
        self.stop: Final = zeros(4)


def find_obstruction(walk: Boundary, n: i32) -> Obstruction:
    """An obstruction, unless H_(h-1) is planar. The vertices are below n. O(n + length)."""
    found = Obstruction()
    _on_cycles(walk, n, found)
    if found.kind == NONE:
        _at_cut_vertices(walk, n, found)
    return found


def _on_cycles(walk: Boundary, n: i32, found: Obstruction) -> None:
    """Try each cycle as the walk closes it.

    The walk so far, without the branches that it has finished, is a path. It came to the i-th
    vertex of that path at position ``cut[i]``, and ``index`` gives i for the vertex.
    """
    cut, index = zeros(walk.length + 2), filled(n, NONE)
    index[walk.vertex[0]] = 0
    top: i32 = 0
    for p in range(1, walk.length + 1):
        i = index[walk.vertex[p]]
        if i == NONE:
            top += 1
            cut[top] = p
            index[walk.vertex[p]] = top
        elif i < top:
            # The arc of the i-th vertex is all that lies outside this branch.
            cut[top + 1] = p
            cut[top + 2] = cut[i + 1] + walk.length
            # Cut open anywhere, a cyclic u, r, u, r reads either that way or as r, u, r, u.
            if _alternation(walk, cut, i + 1, top + 2, U, found):
                return
            if _alternation(walk, cut, i + 1, top + 2, R, found):
                return
            if _triangle(walk, cut, i + 1, top + 2, found):
                return
            top = i


def _alternation(
    walk: Boundary, cut: vec[i32], low: i32, high: i32, mark: i32, found: Obstruction
) -> bool:
    """Among the arcs low, …, high - 1, seek four whose marks take turns. The earliest will do."""
    count: i32 = 0
    for i in range(low, high):
        if walk.has(mark ^ (count & 1), cut[i], cut[i + 1]):
            found.start[count] = cut[i]
            count += 1
            if count == 4:
                found.kind = ALTERNATION
                found.first_mark = mark
                _close_ring(walk, found, count)
                return True
    return False


def _triangle(walk: Boundary, cut: vec[i32], low: i32, high: i32, found: Obstruction) -> bool:
    """Among the arcs low, …, high - 1, seek three that have both marks."""
    count: i32 = 0
    for i in range(low, high):
        if walk.has_both(cut[i], cut[i + 1]):
            found.start[count] = cut[i]
            count += 1
            if count == 3:
                found.kind = TRIANGLE
                _close_ring(walk, found, count)
                return True
    return False


def _close_ring(walk: Boundary, found: Obstruction, count: i32) -> None:
    """Let each chosen arc take in the arcs that follow it, up to the next chosen one."""
    for i in range(1, count):
        found.stop[i - 1] = found.start[i]
    found.stop[count - 1] = found.start[0] + walk.length


def _at_cut_vertices(walk: Boundary, n: i32, found: Obstruction) -> None:
    """Seek a vertex c with three branches that have both marks.

    A branch lies between two visits in a row. In the second round of the walk, each ends once.
    """
    last_visit, count = zeros(n), zeros(n)
    # The first two such branches of c are stretches 2c and 2c + 1 of these.
    start, stop = zeros(2 * n), zeros(2 * n)
    for p in range(2 * walk.length):
        c = walk.vertex[p]
        inside = last_visit[c] + 1
        last_visit[c] = p
        if p < walk.length or not walk.has_both(inside, p):
            continue
        if count[c] == 2:
            found.kind = BRANCHES
            for i in range(i32(2)):
                found.start[i], found.stop[i] = start[2 * c + i], stop[2 * c + i]
            found.start[2], found.stop[2] = inside, p
            return
        start[2 * c + count[c]], stop[2 * c + count[c]] = inside, p
        count[c] += 1
