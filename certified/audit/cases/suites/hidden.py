"""A subdivision of K5 or K3,3 in a sparse graph, and the same with one of its paths missing."""

from collections.abc import Iterator
from functools import partial
from typing import Final

from certified.audit.cases.suites.builders import (
    Pairs,
    complete,
    complete_bipartite,
    order,
    subdivided,
)
from certified.audit.cases.suites.random_graphs import Pick, relabelled
from certified.audit.cases.suites.recipe import Recipe

DESCRIPTION = "Kuratowski subdivisions hidden in sparse graphs, and planar near misses"

# vertices -> how many of each kind
_COUNTS: Final = {12: 8, 18: 6, 28: 4, 45: 2, 90: 1}
_LARGEST: Final = 240


def recipes(*, long: bool) -> Iterator[Recipe]:
    """Fewest vertices first. Of the largest graphs, the default run has one that is not planar."""
    for n, count in (_COUNTS | {_LARGEST: 1}).items():
        for name, core in ("k5", complete(5)), ("k33", complete_bipartite(3, 3)):
            for i in range(1, count * (10 if long else 1) + 1):
                targets = "a conflict imagined between long paths, or a block embedded wrongly"
                yield Recipe(f"near-{name}/{n}-{i}", targets, partial(_grown, core[1:], n))
                if long or n < _LARGEST or name == "k33":
                    targets = "a conflict lost along long paths, or spare edges in the witness"
                    yield Recipe(f"{name}/{n}-{i}", targets, partial(_grown, core, n))
            if n < _LARGEST:
                targets = "a shortcut for sparse graphs, or for chains of degree 2"
                yield Recipe(f"bare-{name}/{n}", targets, partial(_stretched, core, n))


def _stretched(core: Pairs, n: int, pick: Pick) -> Pairs:
    """Subdivide edges until there are n vertices, and add nothing else."""
    positions = [pick(len(core) + added) for added in range(n - order(core))]
    return relabelled(subdivided(core, positions), n, pick)


def _grown(core: Pairs, n: int, pick: Pick) -> Pairs:
    """Grow the graph to n vertices by steps none of which can change its verdict.

    Each step takes an edge u v and puts a planar piece in its place or beside it, or hangs one on
    u. The piece can be drawn as close to the edge as one likes, and u stays joined to v.
    """
    edges, w = list(core), order(core)
    while w < n:
        i, step = pick(len(edges)), pick(10)
        u, v = edges[i]
        if step == 0:  # a pendant edge
            edges.append((u, w))
        elif step <= 2:  # a detour
            edges += [(u, w), (w, v)]
        elif step == 3 and w + 1 < n:  # K4 less the edge u v, in place of that edge
            edges[i] = (u, w)
            edges += [(w, v), (u, w + 1), (w + 1, v), (w, w + 1)]
            w += 1
        else:  # a subdivision
            edges[i] = (u, w)
            edges.append((w, v))
        w += 1
    return relabelled(edges, n, pick)
