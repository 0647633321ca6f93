"""Random graphs that come out the same in every version of Python."""

import random
from collections.abc import Callable, Iterable
from typing import TypeVar

from certified.audit.cases.suites.builders import Pairs

T = TypeVar("T")

Pick = Callable[[int], int]
"""A random source: given k, it returns one of 0..k-1."""


def picker(seed: str | int) -> Pick:
    """A seeded `Pick`. It uses only ``random()``, whose sequence Python promises to keep."""
    fraction = random.Random(seed).random
    return lambda k: int(fraction() * k)


def mixed(items: Iterable[T], pick: Pick) -> list[T]:
    """The items in random order (Fisher and Yates)."""
    row = list(items)
    for i in range(len(row) - 1, 0, -1):
        j = pick(i + 1)
        row[i], row[j] = row[j], row[i]
    return row


def relabelled(edges: Pairs, n: int, pick: Pick) -> Pairs:
    """An isomorphic graph: other vertex numbers, another edge order, other directions."""
    new = mixed(range(n), pick)
    return [(new[u], new[v]) if pick(2) else (new[v], new[u]) for u, v in mixed(edges, pick)]


def triangulation(n: int, flips: int, pick: Pick) -> Pairs:
    """A maximal planar graph on n ≥ 3 vertices: vertices dropped into faces, diagonals flipped.

    Flips connect all triangulations of one size, so with enough of them any can come out.
    """
    apex: dict[tuple[int, int], int] = {}  # dart -> the third corner of the face on its left

    def add_face(a: int, b: int, c: int) -> None:
        apex[a, b], apex[b, c], apex[c, a] = c, a, b

    add_face(0, 1, 2)
    add_face(2, 1, 0)
    edges = [(0, 1), (1, 2), (2, 0)]
    for v in range(3, n):
        i, backwards = divmod(pick(2 * len(edges)), 2)
        a, b = reversed(edges[i]) if backwards else edges[i]
        c = apex[a, b]
        for start, end in (a, b), (b, c), (c, a):
            add_face(start, end, v)
            edges.append((start, v))
    for _ in range(flips):
        i = pick(len(edges))
        a, b = edges[i]
        c, d = apex[a, b], apex[b, a]
        if c != d and (c, d) not in apex:
            del apex[a, b], apex[b, a]
            add_face(a, d, c)
            add_face(b, c, d)
            edges[i] = (c, d)
    return edges
