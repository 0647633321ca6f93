"""The graphs of the benchmark. Each is made from a number of vertices, which it has about."""

import math
import random
from collections.abc import Callable
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from support import families


class Family(NamedTuple):
    make: Callable  # n -> a list of pairs
    planar: bool


@cache
def mesh(n):
    return families.shuffled(families.delaunay(n))


def mesh_with_an_edge(n):
    """A Delaunay mesh has one embedding, and two random vertices hardly ever share a face."""
    edges = list(mesh(n))
    edges.insert(len(edges) // 2, (0, 1))
    return edges


def shuffled_grid(n):
    """As hard on the cache as the mesh, and far quicker to make."""
    import numpy as np

    rng, edges = np.random.default_rng(0), np.array(FAMILIES["grid"].make(n))
    edges = rng.permutation(n)[edges[rng.permutation(len(edges))]]
    return list(zip(*edges.T.tolist(), strict=True))


def components(n):
    """Disjoint copies of K4."""
    return [(u + k, v + k) for k in range(0, n - 3, 4) for u, v in families.complete(4)]


def sparse_random(n):
    """Average degree 3, far past the threshold of planarity, which is 1."""
    rng, edges = random.Random(0), {}
    while len(edges) < 3 * n // 2:
        edges[tuple(sorted(rng.sample(range(n), 2)))] = None
    return list(edges)


FAMILIES = {
    "mesh": Family(mesh, True),
    "grid": Family(lambda n: families.grid(math.isqrt(n), math.isqrt(n)), True),
    "path": Family(families.path, True),
    "wheel": Family(lambda n: families.wheel(n - 1), True),
    "K2,n": Family(lambda n: families.complete_bipartite(2, n - 2), True),
    "components": Family(components, True),
    "mesh + edge": Family(mesh_with_an_edge, False),
    "Möbius ladder": Family(families.mobius_ladder, False),
    "random": Family(sparse_random, False),
}


def chain_of_references(n):
    """Each back edge of the path's tip is tied to the next, and all hang on the last."""
    tip = n - 1
    return [*families.path(n), (tip - 1, 0), *((tip, v) for v in range(tip - 1))]


def behind_many_blocks(n):
    """K5 whose first vertex carries many triangles, which the witness search has to pass."""
    triangles = [e for v in range(5, n - 1, 2) for e in ((0, v), (v, v + 1), (v + 1, 0))]
    return triangles + families.complete(5)


def misleading_conflict(n):
    """A graph on which the reported conflict hides the height h, its edges drawn out into paths."""
    pairs = "16 04 9b 56 29 49 7a 28 24 46 23 5a 18 8a 38 35 01 05 3a 7b"
    edges, inner = [], n // 20
    for i, (u, v) in enumerate(pairs.split()):
        middle = range(12 + i * inner, 12 + (i + 1) * inner)
        edges += pairwise([int(u, 16), *middle, int(v, 16)])
    return edges


HARD = {
    "parallel edges": Family(lambda n: [(0, 1)] * n, True),
    "loops": Family(lambda n: [(0, 0)] * n, True),
    "star": Family(lambda n: families.complete_bipartite(1, n - 1), True),
    "chain of `ref`": Family(chain_of_references, True),
    "K3,n": Family(lambda n: families.complete_bipartite(3, n - 3), False),
    "complete graph": Family(lambda n: families.complete(math.isqrt(2 * n)), False),
    "K5 behind triangles": Family(behind_many_blocks, False),
    "search for h": Family(misleading_conflict, False),
}

INTERRUPTED = {
    "grid": FAMILIES["grid"],
    "shuffled grid": Family(shuffled_grid, True),
    "search for h": HARD["search for h"],
}
