"""Put someone else's lists of neighbours before the Euler oracle, which wants darts.

With parallel edges or loops, the lists are right if some pairing of the ends is planar.
``reference.gluing`` finds the one pairing that can be, so that no right answer is rejected. This
module says why lists do not fit the graph; only the oracle accepts anything.
"""

from bisect import bisect_right
from collections.abc import Callable, Iterable
from functools import partial
from itertools import chain, islice

from certified.engine.surfaces import edges_between, first_accepted, flat
from certified.graphs.graph import Rows
from proofs_checks.violation import Violation
from reference.arrays import NONE
from reference.gluing.groups import Groups, loops_at
from reference.gluing.neighbours import Entries, miscounted, pair_edges, pair_loops
from reference.gluing.shown import Shown
from reference.graph import Multigraph


def darts_of_rotation(graph: Multigraph, rotation: Rows, check: Callable[[Shown], object]) -> Shown:
    """Each vertex's row as darts that ``check`` has accepted. Raises `Violation` if there are none.

    They may name parallel edges all or once, and loops twice each, once each or not at all.
    """
    return _darts(graph, _entries(graph, rotation, rotation.items), check)


def darts_of_lists(
    graph: Multigraph, lists: list[list[int]], check: Callable[[Shown], object]
) -> Shown:
    """The same, for any number of lists of any integers."""
    n, rows = int(graph.n), lists
    if len(lists) != n:
        raise Violation("rotation-count", f"there are {len(lists)} rotations for {n} vertices")
    named = list(chain.from_iterable(lists))
    if named and (min(named) < 0 or max(named) > n):
        rows = [[w if 0 <= w < n else n for w in around] for around in lists]
    return _darts(graph, _entries(graph, Rows(*flat(rows)), named), check)


def _darts(graph: Multigraph, entries: Entries, check: Callable[[Shown], object]) -> Shown:
    _check_counts(graph, entries)
    conventions = _check_loops(graph, entries)
    shown = pair_edges(graph, entries)
    check(shown)
    return first_accepted(partial(_with_loops, shown, k, check) for k in conventions)


def _with_loops(shown: Shown, ends_shown: int, check: Callable[[Shown], object]) -> Shown:
    """Pair the ends of loops if both are shown, since they might cross."""
    if ends_shown == 2:
        shown = pair_loops(shown)
        check(shown)
    return shown


def _entries(graph: Multigraph, rows: Rows, written: Iterable[int]) -> Entries:
    """Require only a vertex and its neighbours in its row. Messages quote from ``written``."""
    entries = Entries(graph, Groups(rows.first, rows.items))
    if entries.stray != NONE:
        v = bisect_right(list(rows.first), entries.stray) - 1
        w = next(islice(written, entries.stray, None))
        raise Violation(
            "not-a-neighbour", "the rotation of {0} holds {1}, but no edge does", (v, w)
        )
    return entries


def _check_counts(graph: Multigraph, entries: Entries) -> None:
    """Require each neighbour once an edge, or else every one exactly once."""
    if (d := miscounted(graph, entries)) == NONE:
        return
    pair = graph.ends[d], graph.ends[d ^ 1]
    edges = edges_between(graph.ends, [pair])
    if listed := entries.places.size(d):
        sentence = f"in the rotation of {{0}}, the count of {{1}} is {listed}, not {len(edges)}"
        raise Violation("neighbour-count", sentence, pair, edges)
    one_sided = ", though that of {1} holds {0}" if entries.places.size(d ^ 1) else ""
    raise Violation("neighbour-missing", "the rotation of {0} lacks {1}" + one_sided, pair, edges)


def _check_loops(graph: Multigraph, entries: Entries) -> list[int]:
    """Require one convention for all loops. For each that fits, the ends that it shows of each."""
    listed = list(loops_at(entries.steps))[:-1]
    if not any(listed):
        return [0]
    loops = list(loops_at(graph))
    if fitting := [
        ends
        for ends in (2, 1)
        if listed in ([ends * k for k in loops], [ends * min(k, 1) for k in loops])
    ]:
        return fitting
    v = next(v for v, k in enumerate(loops) if listed[v] != 2 * k)
    sentence = f"the rotation of {{0}} has {listed[v]} ends of loops, not {2 * loops[v]}"
    raise Violation("loop-count", sentence, (v,), edges_between(graph.ends, [(v, v)]))
