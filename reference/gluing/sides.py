"""Faces as polygons. Each step of a walk is a *side*, and two sides will be glued into an edge."""

from typing import Final, final

from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, prefix, zeros
from reference.gluing.groups import Bundles, Groups, grouped, is_loop, loops_at, tally
from reference.graph import Multigraph


def _repeats(walks: Groups, f: i32) -> bool:
    """Whether walk f has its first vertex again at the end."""
    return walks.size(f) > 1 and walks.item(f, 0) == walks.item(f, walks.size(f) - 1)


def last_step_readings(graph: Multigraph, walks: Groups) -> list[bool]:
    """Whether a first vertex that has a loop and comes again at the end is a step along the loop.

    If all walks end as they begin, it may be a mere repetition. The likelier reading is first.
    """
    loops, steps = loops_at(graph), zeros(graph.n)
    for f in range(walks.count):
        if not _repeats(walks, f):
            return [True]
        before = walks.item(f, 0)
        for p in range(walks.first[f], walks.first[f + 1]):
            if walks.items[p] == before:
                steps[before] += 1
            before = walks.items[p]
    has_loops, fits = False, True
    for v in range(graph.n):
        has_loops = has_loops or loops[v] > 0
        fits = fits and steps[v] == 2 * loops[v]
    return [fits, not fits] if has_loops else [True]


def opened(graph: Multigraph, walks: Groups, last_step_is_loop: bool) -> Groups:
    """The walks without that repetition. The walk around a vertex with no edge becomes empty."""
    loops, degree = loops_at(graph), tally(graph.ends, graph.n)
    first, items = zeros(walks.count + 1), zeros(i32(len(walks.items)))
    for f in range(walks.count):
        size = walks.size(f)
        if _repeats(walks, f) and not (last_step_is_loop and loops[walks.item(f, 0)] > 0):
            size -= 1
        if size == 1 and degree[walks.item(f, 0)] == 0:
            size = 0
        for i in range(size):
            items[first[f] + i] = walks.item(f, i)
        first[f + 1] = first[f] + size
    return Groups(first, prefix(items, first[walks.count]))


@final
@mypyc_attr(acyclic=True)
class Sides:
    """Side s is edge s of ``steps``. It lies on ``face[s]``, and is followed by ``after[s]``.

    It runs along ``bundle[s]``, which is NONE if there is no such edge. Bundle b has ``copies[b]``
    edges, and its sides are group b of ``along``.
    """

    def __init__(self, graph: Multigraph, walks: Groups) -> None:
        size = i32(len(walks.items))
        ends, face, after = zeros(2 * size), zeros(size), zeros(size)
        for f in range(walks.count):
            for s in range(walks.first[f], walks.first[f + 1]):
                face[s] = f
                after[s] = s + 1 if s + 1 < walks.first[f + 1] else walks.first[f]
                ends[2 * s], ends[2 * s + 1] = walks.items[s], walks.items[after[s]]
        steps = Multigraph(graph.n, size, ends)
        bundles = Bundles(graph)
        bundle = bundles.under(steps)
        self.graph: Final = graph
        self.face_count: Final = walks.count
        self.steps: Final = steps
        self.face: Final = face
        self.after: Final = after
        self.bundle: Final = bundle
        self.copies: Final = tally(bundles.name, graph.m)
        self.along: Final = grouped(bundle, graph.m)

    def tail(self, s: i32) -> i32:
        """The vertex that side s leaves, as its walk was given."""
        return self.steps.ends[2 * s]

    def stray(self) -> i32:
        """The first side that runs along no edge, or NONE."""
        for s in range(self.steps.m):
            if self.bundle[s] == NONE:
                return s
        return NONE

    def crowded(self) -> i32:
        """The first bundle with more than two sides to an edge, or NONE."""
        for b in range(self.graph.m):
            if self.along.size(b) > 2 * self.copies[b]:
                return b
        return NONE

    def parallel_readings(self) -> list[bool]:
        """Whether the walks show all parallel edges. Both can be, if one left out has the rest."""
        has_parallels = False
        for b in range(self.graph.m):
            if self.copies[b] > 1 and not is_loop(self.graph, b):
                if self.along.size(b) > 2:
                    return [True]
                has_parallels = True
        return [False, True] if has_parallels else [False]
