"""An endless supply of cases at the boundary of planarity.

Far from the boundary almost any test is right. So each graph here is a planar one that was given
random edges until one *tipped* it over, and it is asked about both with that edge and without:
half of the cases are planar. Some graphs are then subdivided, or glued to others, which changes
neither answer. A depth-first search sees another tree in every order of the vertices and edges, so
each graph comes in `ORDERS` of them. All are simple, and most are small.

``search/12/5/seed3`` is order 5 of graph 12 for seed 3. As in the suites, the name alone decides
the case. Our own test only finds the tipping edge; the answers are judged like any others.
"""

import re
from bisect import bisect_left
from collections.abc import Iterator
from itertools import count
from math import isqrt
from typing import Final, NamedTuple

from certified.api.planarity import is_planar
from certified.audit.cases.case import Case
from certified.audit.cases.suites.builders import Pairs, absent_edges, order
from certified.audit.cases.suites.random_graphs import (
    Pick,
    mixed,
    picker,
    relabelled,
    triangulation,
)
from certified.errors import InputError

ORDERS: Final = 24
"""How many cases each graph gives. The odd ones have the tipping edge."""

_MOST_VERTICES: Final = 120  # before subdividing and gluing
_NAME: Final = re.compile(
    r"search/(0|[1-9][0-9]{0,17})/(0|[1-9][0-9]?)(?:/seed(-?[1-9][0-9]{0,99}))?"
)


class _Boundary(NamedTuple):
    """A planar graph, and an edge with which it is not."""

    edges: Pairs
    tipping: tuple[int, int]
    origin: str


def endless(seed: int) -> Iterator[Case]:
    """Cases without end, which grow slowly."""
    if abs(seed) >= 10**100:
        raise InputError("a seed has at most 100 digits")
    for index in count():
        boundary = _boundary(index, seed)
        for k in range(ORDERS):
            yield _case(boundary, index, k, seed)


def case_named(name: str) -> Case:
    """Rebuild one case of `endless`, without those before it."""
    match = _NAME.fullmatch(name)
    if not match or int(match[2]) >= ORDERS:
        raise InputError(f"there is no case {name!r}")
    index, k, seed = (int(part or 0) for part in match.groups())
    return _case(_boundary(index, seed), index, k, seed)


def _case(boundary: _Boundary, index: int, k: int, seed: int) -> Case:
    name = f"search/{index}/{k}" + (f"/seed{seed}" if seed else "")
    pick = picker(name)
    n = max(order(boundary.edges), max(boundary.tipping) + 1)
    edges = relabelled([*boundary.edges, boundary.tipping] if k % 2 else boundary.edges, n, pick)
    if (style := pick(8)) < 2:  # Real files are often sorted, and a shuffle never is.
        edges = sorted([(min(edge), max(edge)) for edge in edges], reverse=style == 1)
    side = "one edge past" if k % 2 else "one edge short of"
    return Case(name, f"{side} the boundary of planarity: {boundary.origin}", n, tuple(edges))


def _boundary(index: int, seed: int) -> _Boundary:
    pick = picker(f"search/{index}/seed{seed}")
    most = min(_MOST_VERTICES, 12 + isqrt(index))
    n = 6 + min(pick(most), pick(most)) // (1 + pick(2))
    whole = mixed(triangulation(n, pick(3 * n), pick), pick)
    origin, kept = (
        ("nearly a triangulation", len(whole) - 1 - pick(4)),
        ("part of a triangulation", n + pick(len(whole) - n)),
        ("a sparse planar graph", n + pick(n // 2)),
        ("random edges", 0),
    )[pick(4)]
    spare = mixed([*absent_edges(whole), *whole[kept:]], pick)
    row = (whole[:kept] + spare)[: 3 * n - 5]  # more edges than Euler's formula allows
    tip = bisect_left(range(len(row)), True, kept, key=lambda i: not is_planar(row[: i + 1]))
    edges = row[:tip]
    if pick(3) == 0:
        origin += ", glued to others"
        for _ in range(1 + pick(3)):
            edges = _glued(edges, max(n, order(edges)), pick)
    if pick(4) == 0:
        origin += ", subdivided"
        first = max(n, order(edges))
        for middle in range(first, first + 1 + pick(n if pick(4) else 12 * n)):
            u, v = edges.pop(pick(len(edges)))
            edges += [(u, middle), (middle, v)]
    return _Boundary(edges, row[tip], origin)


def _glued(edges: Pairs, n: int, pick: Pick) -> Pairs:
    """With a small triangulation beside the graph, at one vertex, or in place of one edge."""
    size, shared, i = 3 + pick(4), pick(3), pick(len(edges))
    piece = triangulation(size, size, pick)
    ends = piece[0][:shared]
    others = [v for v in range(size) if v not in ends]
    new = dict(zip([*ends, *others], [*edges[i][:shared], *range(n, n + size)], strict=False))
    rest = edges[:i] + edges[i + 1 :] if shared == 2 else edges
    return rest + [(new[u], new[v]) for u, v in piece[shared == 2 and pick(2) :]]
