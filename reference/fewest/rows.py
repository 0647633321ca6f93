"""Rows: sets of edges of which every planar subgraph drops at least so many.

A subdivision of K5 or K3,3 loses at least one edge. And by Euler's formula, a planar graph on k
vertices with no cycle shorter than g has at most g(k - 2)/(g - 2) edges, unless it is a forest.

Rows add up to a lower bound. Give each a *multiplier* y >= 0, and charge y to each of its edges.
An answer then pays at least y times what each row demands. So if no edge is charged more than it
weighs, the sum of those products is a bound; what an edge is overcharged must be taken off. This
is the duality of linear programming. It holds for any multipliers, however they were guessed.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from heapq import heapify, heappop, heappush
from typing import Final, NamedTuple

from reference.fewest.parts import Edge

SCALE: Final = 1 << 20
"""Multipliers are integers, in units of 1 / SCALE."""


class Row(NamedTuple):
    """At least ``demand`` of ``edges`` must go. ``girth`` is 0 for a subdivision."""

    edges: tuple[int, ...]
    demand: int = 1
    girth: int = 0


Multipliers = Mapping[Row, int]


def slacks(weights: Sequence[int], multipliers: Multipliers) -> list[int]:
    """What each edge weighs beyond its charges, times SCALE. It is negative if overcharged."""
    slack = [SCALE * weight for weight in weights]
    for row, y in multipliers.items():
        for e in row.edges:
            slack[e] -= y
    return slack


def scaled_bound(weights: Sequence[int], multipliers: Multipliers, fixed: Mapping[int, int]) -> int:
    """SCALE times a lower bound on the answers that drop (1) or keep (0) the ``fixed`` edges."""
    slack = slacks(weights, multipliers)
    total = sum(y * row.demand for row, y in multipliers.items())
    total += sum(slack[e] for e, is_dropped in fixed.items() if is_dropped)
    return total + sum(s for e, s in enumerate(slack) if s < 0 and e not in fixed)


def bound(weights: Sequence[int], multipliers: Multipliers, fixed: Mapping[int, int]) -> int:
    """The bound itself. Weights are integers, so it may be rounded up."""
    return -(-scaled_bound(weights, multipliers, fixed) // SCALE)


def euler_row(edges: Sequence[Edge], girth: int, x: Sequence[float]) -> Row | None:
    """A row from Euler's formula that dropping the share ``x[e]`` of each edge does not meet.

    The graph has no cycle shorter than ``girth``. Its vertices are peeled off, the one with the
    least left of its edges first, and the rest that is most overfull is taken. O(m log m).
    """
    incident: defaultdict[int, dict[int, int]] = defaultdict(dict)
    for e, (u, v) in enumerate(edges):
        incident[u][v] = incident[v][u] = e
    degree = {v: sum(1 - x[e] for e in around.values()) for v, around in incident.items()}
    heap = [(d, v) for v, d in degree.items()]
    heapify(heap)
    left, most, peeled, best = len(edges) - sum(x), 0.05, list[int](), None
    while len(degree) >= 5:
        if (excess := left - _most_edges(len(degree), girth)) > most:
            most, best = excess, len(peeled)
        while (v := heappop(heap)[1]) not in degree:
            pass
        left -= degree.pop(v)
        peeled.append(v)
        for w, e in incident[v].items():
            if w in degree:
                degree[w] -= 1 - x[e]
                heappush(heap, (degree[w], w))
    if best is None:
        return None
    gone = set(peeled[:best])
    chosen = tuple(e for e, edge in enumerate(edges) if gone.isdisjoint(edge))
    touched = len({v for e in chosen for v in edges[e]})
    return Row(chosen, len(chosen) - _most_edges(touched, girth), girth)


def _most_edges(vertices: int, girth: int) -> int:
    return max(vertices - 1, girth * (vertices - 2) // (girth - 2))


def girth_of(edges: Iterable[Edge], tick: Callable[[], object]) -> int:
    """The length of a shortest cycle, in a simple graph that has one.

    From each vertex in turn, levels grow until they close a cycle or are too deep to close a
    shorter one. Then the vertex is deleted. ``tick`` is called for each, and may raise.
    """
    neighbours: defaultdict[int, set[int]] = defaultdict(set)
    for u, v in edges:
        neighbours[u].add(v)
        neighbours[v].add(u)
    girth = len(neighbours)
    for start in sorted(neighbours, key=lambda v: -len(neighbours[v])):
        above, level, depth = {start}, neighbours[start], 1
        while level and 2 * depth + 1 < girth:
            if any(not level.isdisjoint(neighbours[v]) for v in level):
                girth = 2 * depth + 1
            elif 2 * depth + 2 < girth:
                below = [w for v in level for w in neighbours[v] - above]
                above, level = level, set(below)
                if len(level) < len(below):
                    girth = 2 * depth + 2
            depth += 1
        if girth == 3:
            break
        for v in neighbours.pop(start):
            neighbours[v].remove(start)
        tick()
    return girth
