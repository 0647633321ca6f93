"""Graphs on which recursion overflows the stack, or a quadratic step takes too long.

They are not shuffled, so that a search from vertex 0 does go deep. Python stops at a depth of
1,000; a C stack of 8 MB lasts for 100,000 frames of 84 bytes. Few in the default run are
non-planar, since a witness found by deleting edges costs a whole time-out on each.
"""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Final

from certified.audit.cases.suites import builders
from certified.audit.cases.suites.builders import Pairs, complete, complete_bipartite, joined, path
from certified.audit.cases.suites.random_graphs import Pick
from certified.audit.cases.suites.recipe import Recipe

DESCRIPTION = "deep and high-degree graphs that expose recursion and quadratic time"


def _nested(n: int) -> Pairs:
    """A path folded in two, with rungs: one interval that holds every back edge."""
    return path(n) + [(n - 1 - v, v) for v in range(n // 2 - 1)]


def _strip(n: int) -> Pairs:
    """Each vertex joined to the three before it: a triangulation whose sides form one chain."""
    return [(v, v - back) for back in (1, 2, 3) for v in range(back, n)]


def _triangles(n: int) -> Pairs:
    return joined(*[complete(3)] * (n // 3))


def _far_k5(n: int) -> Pairs:
    return joined(path(n - 4), complete(5), shared=1)


def _hubs(count: int, n: int) -> Pairs:
    return complete_bipartite(count, n - count)


def _repeated(edges: Pairs, m: int) -> Pairs:
    return edges * (m // len(edges))


_K33: Final = complete_bipartite(3, 3)

# name, the mistake it targets, builder, sizes of the default run, further sizes of the long run
_FAMILIES: Final[
    tuple[tuple[str, str, Callable[[int], Pairs], tuple[int, ...], tuple[int, ...]], ...]
] = (
    ("cycle", "recursion along the tree", builders.cycle, (1_500,), (300_000,)),
    ("nested", "recursion or rescanning along an interval", _nested, (3_000,), (200_000,)),
    ("strip", "recursion along the references between sides", _strip, (2_500,), (100_000,)),
    ("grid", "many conflict pairs", lambda n: builders.grid(50, n // 50), (2_500,), (100_000,)),
    (
        "star",
        "rescanning a vertex's edges after each child",
        partial(_hubs, 1),
        (10_000,),
        (200_000,),
    ),
    (
        "wheel",
        "quadratic sorting or insertion at a hub",
        lambda n: builders.wheel(n - 1),
        (5_000,),
        (100_000,),
    ),
    ("two-hubs", "quadratic time in edges of equal depth", partial(_hubs, 2), (5_000,), (100_000,)),
    ("triangles", "clearing every array for each component", _triangles, (6_000,), (150_000,)),
    (
        "parallel",
        "quadratic removal of parallel edges",
        partial(_repeated, complete(4)),
        (30_000,),
        (300_000,),
    ),
    (
        "parallel-k33",
        "a planarity test for each parallel edge",
        partial(_repeated, _K33),
        (9_000,),
        (270_000,),
    ),
    (
        "mobius",
        "recursion or quadratic time in a long witness",
        builders.mobius_ladder,
        (3_000,),
        (200_000,),
    ),
    ("far-k5", "recursion on the way to a small witness", _far_k5, (), (3_000, 300_000)),
    (
        "three-hubs",
        "quadratic time in a witness among hubs",
        partial(_hubs, 3),
        (),
        (3_000, 100_000),
    ),
    ("path", "recursion that overflows a native stack", path, (100_000,), (1_000_000,)),
)


def recipes(*, long: bool) -> Iterator[Recipe]:
    """A name ends with the number of vertices, or for parallel edges with the number of edges."""
    for name, targets, builder, sizes, further in _FAMILIES:
        for size in sizes + further if long else sizes:
            yield Recipe(f"{name}/{size}", targets, partial(_build, builder, size), seeded=False)


def _build(builder: Callable[[int], Pairs], size: int, _: Pick) -> Pairs:
    return builder(size)
