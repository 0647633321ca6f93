"""A cycle through each edge that is not a bridge.

A back edge of a depth-first search closes a cycle of its own. A tree edge lies on that of the back
edge which reaches lowest from above it, unless none reaches below its upper end: then it is a
bridge. Only the turns of that cycle at the two ends of the edge are kept, so one search finds all.
"""

from librt.vecs import vec
from mypy_extensions import i32

from reference.arrays import NONE, filled, zeros
from reference.gluing.groups import Groups
from reference.graph import Multigraph


def detours(graph: Multigraph, leaving: Groups) -> vec[i32]:
    """For each dart, the other dart by which its cycle leaves the same vertex, or NONE. O(n + m).

    ``leaving`` has the darts at each vertex. They must be those of a simple graph, but a dart may
    be repeated, and entries that are NONE are skipped.
    """
    n, ends = graph.n, graph.ends
    detour, height = filled(2 * graph.m, NONE), filled(n, NONE)
    path, done = zeros(n), zeros(n)  # The vertex at each height; the darts scanned at each vertex.
    tree = zeros(n)  # The dart by which the search came to v.
    lowpt = zeros(n)  # The least height that is reached from above v,
    back = filled(n, NONE)  # the back edge that reaches it,
    step = zeros(n)  # and the first dart on the way there from v.
    for root in range(n):
        if height[root] != NONE:
            continue
        height[root] = 0
        path[0] = root
        h: i32 = 0
        while h >= 0:
            v = path[h]
            if done[v] < leaving.size(v):
                d = leaving.item(v, done[v])
                done[v] += 1
                if d == NONE:
                    continue
                w = ends[d ^ 1]
                if height[w] == NONE:
                    h += 1
                    path[h], tree[w] = w, d
                    height[w], lowpt[w] = h, h
                    continue
                if height[w] >= h - 1:
                    continue
                detour[d], detour[d ^ 1] = tree[v] ^ 1, tree[path[height[w] + 1]]
                reached, edge = height[w], d
            else:
                h -= 1
                if lowpt[v] > h:
                    continue
                d, reached, edge = tree[v], lowpt[v], back[v]
                detour[d ^ 1] = step[v]
                v = path[h]
                detour[d] = edge ^ 1 if reached == h else tree[v] ^ 1
            # Dart d leads from v to the back edge. Of two that are as low, the lesser source wins.
            if reached < lowpt[v] or (
                reached == lowpt[v] and reached < h and ends[edge] < ends[back[v]]
            ):
                lowpt[v], back[v], step[v] = reached, edge, d
    return detour
