"""How many edges of a set every planar subgraph must drop, for one of two reasons.

A subdivision of K5 or K3,3 loses at least one. Its paths are traced here, but only the proved
`check_kuratowski` is believed, so a mistake in the tracing cannot make a wrong set pass.

Or the set touches k vertices, and has no cycle shorter than g >= 3. If what stays of it is a
forest, that is at most k - 1 edges. If not, every face has g sides or more, and Euler's formula
allows at most g (k - 2) / (g - 2) edges.
"""

from collections.abc import Sequence
from itertools import accumulate, chain

from librt.vecs import vec
from mypy_extensions import i32

from proofs_checks.homeomorphism import check_kuratowski
from proofs_checks.violation import Violation

_Darts = list[list[int]]  # for each vertex, the darts that leave it


def must_drop(pairs: Sequence[tuple[int, int]], girth: int, row: str) -> int:
    """The count for these edges: a subdivision if `girth` is 0, else a set of at least that girth.

    It is not positive if Euler's formula lets all stay. `row` is the set's name in a `Violation`.
    """
    number: dict[int, int] = {}
    ends = [number.setdefault(v, len(number)) for pair in pairs for v in pair]
    k = len(number)
    leaving: _Darts = [[] for _ in range(k)]
    for d, v in enumerate(ends):
        leaving[v].append(d)
    if girth == 0:
        if not _is_subdivision(ends, leaving):
            raise Violation("row-subdivision", f"{row} is not a subdivision of K5 or K3,3")
        return 1
    if girth < 3:
        raise Violation("row-girth", f"the girth of {row} is neither 0 nor at least 3")
    if _has_shorter_cycle(ends, leaving, girth):
        raise Violation("row-short-cycle", f"{row} has a cycle that is shorter than its girth")
    return len(pairs) - max(0, k - 1, girth * (k - 2) // (girth - 2))


def _is_subdivision(ends: list[int], leaving: _Darts) -> bool:
    """Trace the paths between the vertices whose degree is not 2, and have them checked."""
    branch = [v for v, darts in enumerate(leaving) if len(darts) != 2]
    paths = []
    opposite = set()  # in a K3,3, the side across from the first branch vertex
    for u in branch:
        for start in leaving[u]:
            d, path = start, [start >> 1]
            while len(onward := leaving[ends[d ^ 1]]) == 2:
                d = onward[1] if onward[0] == d ^ 1 else onward[0]
                path.append(d >> 1)
            if u < ends[d ^ 1]:
                paths.append(path)
            if u == branch[0]:
                opposite.add(ends[d ^ 1])
    try:
        check_kuratowski(
            len(leaving),
            vec[i32](ends),
            "K5" if len(branch) == 5 else "K3,3",
            vec[i32](sorted(branch, key=opposite.__contains__)),
            vec[i32](list(accumulate(map(len, paths), initial=0))),
            vec[i32](list(chain.from_iterable(paths))),
        )
    except Violation:
        return False
    return True


def _has_shorter_cycle(ends: list[int], leaving: _Darts, girth: int) -> bool:
    """Search breadth first from each vertex, half as deep as the girth, and then delete it.

    An edge outside the search tree closes a cycle no longer than the depths of its ends plus one,
    and a shortest cycle through the root has such an edge. Taking the roots by falling degree
    keeps a hub from being searched once for each of its neighbours.
    """
    deleted: set[int] = set()
    for root in sorted(range(len(leaving)), key=lambda v: -len(leaving[v])):
        depth = {root: 0}
        queue = [(root, -1)]  # each vertex with the edge by which it was reached
        for u, tree_edge in queue:
            if 2 * depth[u] + 1 >= girth:
                break
            for d in leaving[u]:
                v = ends[d ^ 1]
                if d >> 1 == tree_edge or v in deleted:
                    continue
                if v not in depth:
                    depth[v] = depth[u] + 1
                    queue.append((v, d >> 1))
                elif depth[u] + depth[v] + 1 < girth:
                    return True
        deleted.add(root)
    return False
