"""Prescribed faces, reduced to planarity.

Some closed walks of a graph are to be faces of an embedding, each in either direction. Where they
share edges, they fix each other. But two patches of faces that only touch at a vertex may each be
turned over, and three may lie around it in either order. Which choices are planar depends on the
whole graph, so the planarity test has to make them.

The *frame* splits each edge at a *midpoint*, and fills each prescribed face with triangles. It has
a *corner* for each dart, joined to the vertex that the dart leaves, to the midpoints on both sides
of that vertex, to the next and the previous corner, and to the face's *hub*::

    u ------- midpoint ------- v
      ╲      ╱        ╲      ╱
       corner -------- corner
             ╲        ╱
                hub

An embedding with those faces has room for the frame, so the frame is planar. Conversely, let the
frame be embedded. A hub and its corners form a wheel, which holds the walk in its order. Only one
vertex of each triangle belongs to the graph, so whatever lies inside a triangle hangs on that
vertex alone, and can be moved to any gap between the faces there. So if every vertex has a gap, or
nothing but one ring of faces, the graph has the embedding exactly when its frame is planar.
"""

from librt.vecs import vec
from mypy_extensions import i32

from reference.arrays import NONE, prefix, zeros
from reference.graph import Multigraph


def frame(graph: Multigraph, successor: vec[i32], face: vec[i32]) -> Multigraph:
    """The frame, in O(n + m). The graph's vertices keep their numbers.

    On a prescribed face, ``successor[d]`` is the dart after d, and ``face[d]`` is one fixed dart of
    that face. Any other dart has the successor NONE.

    Where dart d left a vertex, dart 4d leaves it for d's midpoint, and 4d + 2 for d's corner.
    """
    darts: i32 = 2 * graph.m
    corners: i32 = graph.n + graph.m
    hubs: i32 = corners + darts
    ends = zeros(12 * darts)
    size: i32 = 0
    for d in range(darts):
        size = _join(ends, size, graph.ends[d], graph.n + (d >> 1))
        size = _join(ends, size, graph.ends[d], corners + d)
    for d in range(darts):
        if successor[d] != NONE:
            size = _join(ends, size, corners + d, graph.n + (d >> 1))
            size = _join(ends, size, corners + successor[d], graph.n + (d >> 1))
            size = _join(ends, size, corners + d, corners + successor[d])
            size = _join(ends, size, corners + d, hubs + face[d])
    return Multigraph(hubs + darts, size >> 1, prefix(ends, size))


def _join(ends: vec[i32], size: i32, u: i32, v: i32) -> i32:
    ends[size] = u
    ends[size + 1] = v
    return size + 2
