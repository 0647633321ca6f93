"""A picture of the forest for any choice of sides, without crossings if they are the final ones.

A vertex stands at its height. The edges that meet it from above fan out into columns, in the
clockwise order that phase 3 gives them. A back edge has two columns: it rises from its source in
one, arches over all that lies between, and falls to its target in the other.

     ╭──╮ ╭──╮
     │  ╰d╯  │        Read from left to right, the columns are a walk around the tree. In a
     │   │   │        planar embedding the arches nest like brackets along that walk, so none
     │   c   │        crosses another. Here d ↪ b is on the left, and d ↪ a on the right.
     ╰───b   │
         a───╯

Lengths are in pixels, x from the left rim, and y upwards from the roots.
"""

from collections.abc import Sequence
from typing import Final, NamedTuple

from certified.explain.record import Record
from reference.sides import LEFT

LEVEL: Final = 40  # between one height and the next
FAN: Final = 22  # how far above a vertex its edges reach their columns
_COLUMN: Final = 12
_ARCH: Final = 8  # between an arch and what it spans
_TREES: Final = 24  # between two components


class Arch(NamedTuple):
    """The route of a back edge."""

    rise: int
    fall: int
    top: int


class Layout(NamedTuple):
    """Where the vertices stand, and the routes of the back edges."""

    x: list[int]
    arches: dict[int, Arch]


class _Column(NamedTuple):
    role: str  # "tree", "rise" or "fall"
    arc: int


def layout(run: Record, side: Sequence[int], widths: Sequence[int]) -> Layout:
    """Lay out the forest with these sides of the arcs, and these widths of the vertices."""
    arcs, height = run.forest.arcs, run.forest.height
    fans = _fans(run, side)
    upwards = sorted(range(run.graph.n), key=height.__getitem__)

    # From the leaves down: each column's offset from its vertex, and the room a subtree takes.
    offset: dict[_Column, int] = {}
    room: dict[int, tuple[int, int]] = {}
    for v in reversed(upwards):
        at = 0
        for column in fans[v]:
            left = right = _COLUMN // 2
            if column.role == "tree":
                left, right = room[arcs[column.arc][1]]
            offset[column] = at + left
            at += left + right
        centre = _centre(run, v, side, offset)
        for column in fans[v]:
            offset[column] -= centre
        half = (widths[v] + _COLUMN) // 2
        room[v] = max(centre, half), max(at - centre, half)

    x = [0] * run.graph.n
    place: dict[_Column, int] = {}
    free = 0  # where the next component may begin
    for v in upwards:
        if v in run.parent_arc:
            x[v] = place[_Column("tree", run.parent_arc[v])]
        else:
            x[v] = free + room[v][0]
            free = x[v] + room[v][1] + _TREES
        place.update({column: x[v] + offset[column] for column in fans[v]})
    return Layout(x, _arches(run, x, place))


def _centre(run: Record, v: int, side: Sequence[int], offset: dict[_Column, int]) -> int:
    """Under the outermost tree edge, unless a back edge would then set out to the wrong side."""
    rises = [(side[b], offset[_Column("rise", b)]) for b in run.order[v] if not run.is_tree_edge(b)]
    least = max((at + _COLUMN // 2 for s, at in rises if s == LEFT), default=0)
    limits = [at - _COLUMN // 2 for s, at in rises if s != LEFT]
    trunk = next((offset[_Column("tree", e)] for e in run.order[v] if run.is_tree_edge(e)), 0)
    return min([max(least, trunk), *limits])


def _fans(run: Record, side: Sequence[int]) -> list[list[_Column]]:
    """The columns above each vertex, from left to right (Definition 7)."""
    arcs, height = run.forest.arcs, run.forest.height
    fans: list[list[_Column]] = [[] for _ in run.order]
    above: dict[int, list[int]] = {}  # the back edges that rise in a subtree, from left to right
    for v in sorted(range(run.graph.n), key=height.__getitem__, reverse=True):
        left = [e for e in reversed(run.order[v]) if side[e] == LEFT]
        above[v] = []
        for e in left + [e for e in run.order[v] if side[e] != LEFT]:
            if not run.is_tree_edge(e):
                fans[v].append(_Column("rise", e))
                above[v].append(e)
                continue
            rising = above[arcs[e][1]]
            above[v] += rising
            falling = [_Column("fall", b) for b in reversed(rising) if arcs[b][1] == v]
            fans[v] += [column for column in falling if side[column.arc] == LEFT]
            fans[v].append(_Column("tree", e))
            fans[v] += [column for column in falling if side[column.arc] != LEFT]
    return fans


def _arches(run: Record, x: list[int], place: dict[_Column, int]) -> dict[int, Arch]:
    """Raise each arch over the vertices and the arches between its columns, narrowest first."""
    height = run.forest.height
    columns = {
        b: (place[_Column("rise", b)], place[_Column("fall", b)])
        for b in range(len(run.edge))
        if not run.is_tree_edge(b)
    }
    arches: dict[int, Arch] = {}
    spans: list[tuple[int, int, int]] = []
    for b in sorted(columns, key=lambda b: abs(columns[b][0] - columns[b][1])):
        low, high = sorted(columns[b])
        floors = [LEVEL * height[run.forest.arcs[b][0]] + FAN]
        floors += [LEVEL * height[v] + FAN - _ARCH for v in range(len(x)) if low < x[v] < high]
        floors += [top for start, end, top in spans if low < start and end < high]
        top = max(floors) + _ARCH
        # Arches that cross must not run along each other as well.
        for other in sorted(top for start, end, top in spans if start < high and low < end):
            if abs(other - top) < _ARCH:
                top = other + _ARCH
        spans.append((low, high, top))
        arches[b] = Arch(*columns[b], top)
    return arches
