"""Graphs whose planarity is known, each as a list of pairs on the vertices 0..n-1."""

import random
from itertools import combinations

from certified.audit.cases.suites.builders import (
    complete,
    complete_bipartite,
    cycle,
    grid,
    mobius_ladder,
    order,
    path,
    petersen,
    subdivided,
    wheel,
)
from certified.audit.cases.suites.random_graphs import picker, relabelled

__all__ = [
    "complete",
    "complete_bipartite",
    "cycle",
    "delaunay",
    "grid",
    "mobius_ladder",
    "order",
    "path",
    "petersen",
    "shuffled",
    "subdivided",
    "wheel",
]


def delaunay(n, seed=0):
    """The Delaunay triangulation of random points in a square. Planar; needs SciPy."""
    from scipy.spatial import Delaunay

    rng = random.Random(seed)
    triangles = Delaunay([(rng.random(), rng.random()) for _ in range(n)]).simplices.tolist()
    return sorted({side for corners in triangles for side in combinations(sorted(corners), 2)})


def shuffled(edges, seed=0, n=None):
    """An isomorphic graph: other vertex numbers, another edge order, other directions."""
    return relabelled(edges, order(edges) if n is None else n, picker(seed))
