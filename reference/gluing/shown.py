"""The embedded graph that some evidence shows, which may lack loops and parallel edges."""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, zeros
from reference.embedding import Embedding
from reference.faces import left_faces, trace_faces
from reference.gluing.groups import Bundles, Groups, compacted, dart_from, grouped, is_loop
from reference.graph import Multigraph


@final
@mypyc_attr(acyclic=True)
class Shown:
    """The edges that are shown, numbered in their own way, and the darts around each vertex.

    NONE in a row holds the place of a loop that has no darts yet.
    """

    def __init__(self, ends: vec[i32], rows: Groups) -> None:
        self.graph: Final = Multigraph(rows.count, i32(len(ends) >> 1), ends)
        self.rows: Final = rows

    def face_of(self) -> vec[i32]:
        """For each dart, the number of the face walk that it is on."""
        placed = compacted(self.rows)
        faces = trace_faces(self.graph, Embedding(placed.first, placed.items))
        return left_faces(self.graph, faces)


def completed(graph: Multigraph, shown: Shown) -> Groups:
    """The rotations of the whole graph, in its own darts. O(n + m).

    A parallel edge that is not shown runs beside its fellow, and such a loop encloses nothing, so
    neither changes the genus.
    """
    bundles = Bundles(graph)
    members, bundle = grouped(bundles.name, graph.m), bundles.under(shown.graph)
    taken, own = zeros(graph.m), zeros(2 * shown.graph.m)
    for e in range(shown.graph.m):
        b = bundle[e]
        own[2 * e] = dart_from(graph, members.item(b, taken[b]), shown.graph.ends[2 * e])
        own[2 * e + 1] = own[2 * e] ^ 1
        taken[b] += 1
    loops = zeros(graph.n)  # For each vertex, its loops that are not shown are the last so many
    loops_end = zeros(graph.n)  # of the members before this position.
    for b in range(graph.m):
        if bundles.name[b] == b and is_loop(graph, b):
            loops[graph.ends[2 * b]] = members.size(b) - taken[b]
            loops_end[graph.ends[2 * b]] = members.first[b + 1]

    first, darts = zeros(graph.n + 1), zeros(2 * graph.m)
    size: i32 = 0
    for v in range(graph.n):
        for i in range(shown.rows.size(v) + loops[v]):
            d: i32 = shown.rows.item(v, i) if i < shown.rows.size(v) else NONE
            if d == NONE:
                if loops[v] > 0:
                    beyond = i - shown.rows.size(v)  # Loops with no place go last, in reverse.
                    back = loops[v] if beyond < 0 else beyond + 1
                    darts[size] = 2 * members.items[loops_end[v] - back]
                    darts[size + 1] = darts[size] + 1
                    loops[v] -= 1
                    size += 2
                continue
            # The first edge of a bundle takes the rest along, in opposite orders at its two ends.
            b = bundle[d >> 1]
            rest: i32 = 0
            if own[d] >> 1 == b and not is_loop(graph, b):
                rest = members.size(b) - taken[b]
            for k in range(rest + 1):
                fellow = (
                    own[d] if k == 0 else dart_from(graph, members.item(b, members.size(b) - k), v)
                )
                darts[size + (rest - k if d & 1 else k)] = fellow
            size += rest + 1
        first[v + 1] = size
    return Groups(first, darts)
