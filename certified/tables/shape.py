"""Counts that describe the shape of a table's graph, in loops that compile to plain C."""

from librt.vecs import append, vec
from mypy_extensions import i32, i64


def sides(ends: vec[i32], n: i64) -> tuple[i64, i64]:
    """How many of the ``n`` vertices are the first end of some edge, and how many the second."""
    seen = vec[i32]([0] * (2 * n))
    first: i64 = 0
    second: i64 = 0
    for d in range(len(ends)):
        at = 2 * i64(ends[d]) + (d & 1)
        if not seen[at]:
            seen[at] = 1
            first += 1 - (d & 1)
            second += d & 1
    return first, second


def pieces(ends: vec[i32], n: i64) -> i64:
    """The number of components, by union and find with path halving."""
    parent = vec[i32]([0] * n)
    for v in range(n):
        parent[v] = i32(v)
    count = n
    for i in range(len(ends) >> 1):
        one, other = _root(parent, i64(ends[2 * i])), _root(parent, i64(ends[2 * i + 1]))
        if one != other:
            parent[other] = i32(one)
            count -= 1
    return count


def _root(parent: vec[i32], v: i64) -> i64:
    while i64(parent[v]) != v:
        parent[v] = parent[i64(parent[v])]
        v = i64(parent[v])
    return v


def lone_edges(ends: vec[i32], n: i64) -> vec[i32]:
    """The edges whose ends have no other neighbour. A stray row of prose or labels gives one."""
    neighbour = vec[i32]([-1] * n)  # its only neighbour, or itself if it has several
    for d in range(len(ends)):
        v, w = ends[d], ends[d ^ 1]
        neighbour[i64(v)] = w if neighbour[i64(v)] in (-1, w) else v
    found = vec[i32]()
    for i in range(len(ends) >> 1):
        v, w = ends[2 * i], ends[2 * i + 1]
        if v != w and neighbour[i64(v)] == w and neighbour[i64(w)] == v:
            found = append(found, i32(i))
    return found
