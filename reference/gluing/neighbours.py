"""Darts from lists of neighbours.

In a simple graph a neighbour names a dart. Parallel edges cut the plane into lenses, and pass their
two ends in opposite cyclic orders. A detour from v to w stays within one lens, which fixes where
the two orders meet. Without a detour, every choice is as good as another.

A loop stays within one face of the rest of the graph, so the ends of loops are paired face by face.
"""

from typing import Final, final

from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, filled, prefix, zeros
from reference.gluing.detours import detours
from reference.gluing.groups import Bundles, Groups, dart_from, grouped, is_loop, tally
from reference.gluing.shown import Shown
from reference.graph import Multigraph


@final
@mypyc_attr(acyclic=True)
class Entries:
    """The entries of the lists, in which the number n stands for anything that is no vertex.

    Entry p is edge p of ``steps``. ``arc[p]`` is the dart that runs the same way along the first
    edge of its bundle, or NONE for a loop; and ``places`` has the entries of each such dart.
    ``stray`` is the first entry that names no neighbour, or NONE. Bundle b has ``copies[b]`` edges.
    """

    def __init__(self, graph: Multigraph, rows: Groups) -> None:
        size = i32(len(rows.items))
        ends = zeros(2 * size)
        for v in range(graph.n):
            for p in range(rows.first[v], rows.first[v + 1]):
                ends[2 * p], ends[2 * p + 1] = v, rows.items[p]
        steps = Multigraph(graph.n + 1, size, ends)
        bundles = Bundles(graph)
        arc = bundles.under(steps)
        stray: i32 = NONE
        for p in range(size):
            if is_loop(steps, p):
                arc[p] = NONE
            elif arc[p] != NONE:
                arc[p] = dart_from(graph, arc[p], ends[2 * p])
            elif stray == NONE:
                stray = p
        self.rows: Final = rows
        self.steps: Final = steps
        self.arc: Final = arc
        self.places: Final = grouped(arc, 2 * graph.m)
        self.stray: Final = stray
        self.copies: Final = tally(bundles.name, graph.m)

    def has_parallels(self) -> bool:
        """Whether some list names another vertex twice."""
        for d in range(self.places.count):  # noqa: SIM110 - a generator is not compiled as well
            if self.places.size(d) > 1:
                return True
        return False


def miscounted(graph: Multigraph, entries: Entries) -> i32:
    """The first dart whose end is listed wrongly, or NONE. Right is once an edge, or all once."""
    copies, has_parallels = entries.copies, entries.has_parallels()
    for d in range(2 * graph.m):
        wanted: i32 = copies[d >> 1] if has_parallels else 1
        if copies[d >> 1] > 0 and not is_loop(graph, d >> 1) and entries.places.size(d) != wanted:
            return d
    return NONE


def pair_edges(graph: Multigraph, entries: Entries) -> Shown:
    """Darts for all entries but those of loops. None may be stray or miscounted. O(n + m)."""
    places, size = entries.places, entries.steps.m
    shift = zeros(2 * graph.m)  # How many places of each arc come before its detour.
    if entries.has_parallels():
        detour = detours(graph, Groups(entries.rows.first, entries.arc))
        for p in range(size):
            d = entries.arc[p]
            if d != NONE and detour[d] != NONE and p < places.item(detour[d], 0):
                shift[d] += 1

    ends, darts = zeros(size), filled(size, NONE)
    made: i32 = 0
    for p in range(size):
        d = entries.arc[p]
        if d == NONE or darts[p] != NONE:
            continue
        k = places.size(d)
        for i in range(k):
            darts[places.item(d, (shift[d] + i) % k)] = made
            darts[places.item(d ^ 1, (shift[d ^ 1] + k - 1 - i) % k)] = made + 1
            ends[made], ends[made + 1] = graph.ends[d], graph.ends[d ^ 1]
            made += 2
    return Shown(prefix(ends, made), Groups(entries.rows.first, darts))


def pair_loops(shown: Shown) -> Shown:
    """Darts for the remaining entries, of which each vertex must have an even number. O(n + m).

    An end that finds no other on its face cannot be drawn. Such ends are paired all the same, for
    the oracle to reject.
    """
    rows, face = shown.rows, shown.face_of()
    size, made = i32(len(rows.items)), 2 * shown.graph.m
    ends, darts = zeros(size), zeros(size)
    for d in range(made):
        ends[d] = shown.graph.ends[d]
    waiting = filled(size + 1, NONE)  # For each face, the last entry that found no partner there.
    for v in range(rows.count):
        begin, end = rows.first[v], rows.first[v + 1]
        f = size  # The one face of a vertex that has only loops.
        for p in range(begin, end):
            darts[p] = rows.items[p]
            if darts[p] != NONE:
                f = face[darts[p] ^ 1]  # The corner that follows a dart is on its twin's face.
        for sweep in range(i32(2)):
            for p in range(begin, end):
                if sweep == 0 and rows.items[p] != NONE:
                    f = face[darts[p] ^ 1]
                elif darts[p] == NONE and waiting[f] < begin:
                    waiting[f] = p
                elif darts[p] == NONE:
                    darts[waiting[f]], darts[p] = made, made + 1
                    ends[made], ends[made + 1] = v, v
                    made += 2
                    waiting[f] = NONE
            f = size  # The second sweep takes what is left as if it were on one face.
            waiting[f] = NONE
    return Shown(ends, Groups(rows.first, darts))
