"""The loops over all corners of a mesh. Its closed walks are rows of vertex numbers."""

from librt.vecs import vec
from mypy_extensions import i32, i64

from certified.graphs.graph import Rows


def edges_along(n: i64, walks: Rows, most: i64) -> vec[i32]:
    """The edges' ends: each side at its first occurrence, loops excluded. O(n + sides).

    Stops after the walk that takes the number of edges past ``most``.
    """
    first, tails, heads = walks.first, walks.items, _next_corners(walks)
    is_new = _first_of_their_kind(n, tails, heads)
    ends = vec[i32]([0] * (2 * len(tails)))
    m: i64 = 0
    for f in range(len(first) - 1):
        for s in range(i64(first[f]), i64(first[f + 1])):
            if is_new[s] == 1 and tails[s] != heads[s]:
                ends[2 * m], ends[2 * m + 1] = tails[s], heads[s]
                m += 1
        if m > most:
            break
    return ends[: 2 * m]


def _next_corners(walks: Rows) -> vec[i32]:
    """For each corner, the vertex to which its side leads."""
    first, corners = walks.first, walks.items
    heads = vec[i32]([0] * len(corners))
    for f in range(len(first) - 1):
        begin, end = i64(first[f]), i64(first[f + 1])
        for s in range(begin, end):
            heads[s] = corners[s + 1 if s + 1 < end else begin]
    return heads


def _first_of_their_kind(n: i64, tails: vec[i32], heads: vec[i32]) -> vec[i32]:
    """For each side, 1 if no earlier one has the same two ends, and else 0."""
    # The sides whose lesser end is v form a list, in their order: start[v], after[start[v]], ...
    start, after = vec[i32]([-1] * n), vec[i32]([-1] * len(tails))
    for s in range(len(tails) - 1, i64(-1), -1):
        lesser = i64(min(tails[s], heads[s]))
        after[s] = start[lesser]
        start[lesser] = i32(s)
    seen_from, is_new = vec[i32]([-1] * n), vec[i32]([0] * len(tails))
    for v in range(n):
        side = i64(start[v])
        while side >= 0:
            greater = i64(max(tails[side], heads[side]))
            if seen_from[greater] != i32(v):
                seen_from[greater], is_new[side] = i32(v), 1
            side = i64(after[side])
    return is_new


def with_area(faces: Rows, names: list[int]) -> list[list[int]]:
    """The faces that are more than a point or a line, by name, with no corner twice in a row."""
    first, tails, heads = faces.first, faces.items, _next_corners(faces)
    kept: list[list[int]] = []
    for f in range(len(first) - 1):
        face: list[int] = []
        for s in range(i64(first[f]), i64(first[f + 1])):
            if tails[s] != heads[s]:
                face.append(names[i64(tails[s])])
        if len(face) > 2:
            kept.append(face)
    return kept
