"""Which two sides make each edge.

Vertices alone do not say which sides of k parallel edges belong together. In the plane, those
edges bound k *lenses*, each with two of the sides, and the faces of a lens hang together without
them. So the lenses can be found, and glued in any cyclic order they give a sphere. A single edge
is the case of one lens. Likewise k loops at a vertex bound k + 1 regions, which give a sphere if
they are glued along any tree. All of it takes linear time.

NONE stands for a side that no face shows, and which belongs to a walk that was left out.
"""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, filled, prefix, zeros
from reference.gluing.detours import detours
from reference.gluing.groups import Groups, components, grouped, is_loop
from reference.gluing.sides import Sides
from reference.graph import Multigraph


def _partners(sides: Sides) -> vec[i32]:
    """For each side, the other side of its lens, or NONE.

    Join each side to its face and to its bundle: then a cycle leaves a bundle within a lens. Dart
    4s + 3 runs from the bundle to side s.
    """
    size = sides.steps.m
    bundles_from = size + sides.face_count
    ends = zeros(4 * size)
    for s in range(size):
        ends[4 * s], ends[4 * s + 1] = s, size + sides.face[s]
        ends[4 * s + 2] = s
        ends[4 * s + 3] = s if is_loop(sides.steps, s) else bundles_from + sides.bundle[s]
    joined = Multigraph(bundles_from + sides.graph.m, 2 * size, ends)
    detour, partner = detours(joined, grouped(ends, joined.n)), filled(size, NONE)
    for s in range(size):
        d = detour[4 * s + 3]
        if d != NONE and detour[d] == 4 * s + 3:
            partner[s] = d >> 2
    return partner


def find_lenses(sides: Sides, has_parallels: bool) -> Groups:
    """For each bundle but those of loops, its sides in twos, with NONE second if only one is.

    Those that lie in no whole lens are paired anyhow, and run opposite ways where they can.
    """
    graph, along = sides.graph, sides.along
    partner = _partners(sides) if has_parallels else filled(sides.steps.m, NONE)
    first, lens = zeros(graph.m + 1), filled(2 * graph.m, NONE)
    for b in range(graph.m):
        at = first[b]
        first[b + 1] = at
        if sides.copies[b] == 0 or is_loop(graph, b):
            continue
        first[b + 1] += 2 * sides.copies[b] if has_parallels else 2
        for p in range(along.first[b], along.first[b + 1]):
            s = along.items[p]
            if s < partner[s]:
                lens[at], lens[at + 1] = s, partner[s]
                at += 2
        # The rest fill the first places of the other lenses, and then the second places.
        second, lesser = at + 1, min(graph.ends[2 * b], graph.ends[2 * b + 1])
        for sweep in range(i32(2)):
            for p in range(along.first[b], along.first[b + 1]):
                s = along.items[p]
                if partner[s] == NONE and (sides.tail(s) == lesser) == (sweep == 0):
                    lens[at] = s
                    at = at + 2 if at + 2 < first[b + 1] else second
    return Groups(first, prefix(lens, first[graph.m]))


def turn_faces(sides: Sides, lenses: Groups, turned: vec[i32]) -> i32:
    """Set ``turned[f]`` to 1 or 0, so that the two sides of each lens run opposite ways.

    Returns NONE, or else a side at which the surface proves to be one-sided.
    """
    lens, count = lenses.items, sides.face_count
    faces = filled(i32(len(lens)), NONE)
    for p in range(i32(len(lens))):
        if lens[p | 1] != NONE:
            faces[p] = sides.face[lens[p]]
    across = grouped(faces, count)
    seen, queue = zeros(count), zeros(count)
    head: i32 = 0
    tail: i32 = 0
    for root in range(count):
        if seen[root] == 0:
            seen[root], queue[tail] = 1, root
            tail += 1
        while head < tail:
            f = queue[head]
            head += 1
            for i in range(across.size(f)):
                p = across.item(f, i)
                g, turn = faces[p ^ 1], turned[f]
                if sides.tail(lens[p]) == sides.tail(lens[p ^ 1]):
                    turn ^= 1
                if seen[g] == 0:
                    seen[g], turned[g], queue[tail] = 1, turn, g
                    tail += 1
                elif turned[g] != turn:
                    return lens[p]
    return NONE


@final
@mypyc_attr(acyclic=True)
class Glued:
    """The edges made so far. Dart d, below ``size``, leaves ``ends[d]`` along ``side[d]``."""

    def __init__(self, most: i32) -> None:
        self.ends: Final = zeros(2 * most)
        self.side: Final = zeros(2 * most)
        self.size: i32 = 0

    def add(self, u: i32, v: i32, forth: i32, back: i32) -> None:
        """Make an edge of a side from u and a side from v."""
        d = self.size
        self.ends[d], self.ends[d + 1] = u, v
        self.side[d], self.side[d + 1] = forth, back
        self.size = d + 2


def glue(sides: Sides, lenses: Groups, turned: vec[i32]) -> Glued:
    """Glue each lens to the one before it in its bundle; and then the loops, if any is shown."""
    graph, lens = sides.graph, lenses.items
    glued = Glued(graph.m)
    shows_loops = False
    for b in range(graph.m):
        u = min(graph.ends[2 * b], graph.ends[2 * b + 1])
        v = max(graph.ends[2 * b], graph.ends[2 * b + 1])
        shows_loops = shows_loops or (u == v and sides.along.size(b) > 0)
        begin, end = lenses.first[b], lenses.first[b + 1]
        for p in range(begin, end, 2):
            s = lens[p]
            if s != NONE and sides.steps.ends[2 * s + turned[sides.face[s]]] != u:
                lens[p] = lens[p + 1]  # The side that leaves u comes first.
                lens[p + 1] = s
        for p in range(begin, end, 2):
            glued.add(u, v, lens[p], lens[p - 1 if p > begin else end - 1])
    if shows_loops:
        _glue_loops(sides, lenses, glued)
    return glued


def _face(sides: Sides, component: vec[i32], s: i32, b: i32) -> i32:
    """The face of a side of bundle b. The walks left out are numbered after those shown."""
    return sides.face_count + component[sides.graph.ends[2 * b]] if s == NONE else sides.face[s]


def _glue_loops(sides: Sides, lenses: Groups, glued: Glued) -> None:
    """Group the sides of each vertex's loops by *region*: faces that meet at other edges."""
    graph, component = sides.graph, components(sides.graph)
    size = i32(len(lenses.items))
    touching = zeros(2 * size)
    for b in range(graph.m):
        for p in range(lenses.first[b], lenses.first[b + 1]):
            touching[2 * p] = _face(sides, component, lenses.items[p], b)
            touching[2 * p + 1] = _face(sides, component, lenses.item(b, 0), b)
    region = components(Multigraph(sides.face_count + graph.n, size, touching))

    group = filled(i32(len(region)), NONE)  # The latest number of each region, never used again.
    count: i32 = 0
    for b in range(graph.m):
        if sides.copies[b] == 0 or not is_loop(graph, b):
            continue
        size, base = 2 * sides.copies[b], count
        unseen = size - sides.along.size(b)
        side, keys = filled(size, NONE), zeros(size)
        for i in range(size):
            if i >= unseen:
                side[i] = sides.along.item(b, i - unseen)
            r = region[_face(sides, component, side[i], b)]
            if group[r] < base:
                group[r] = count
                count += 1
            keys[i] = group[r] - base
        _along_a_tree(graph.ends[2 * b], side, grouped(keys, count - base), glued)


def _along_a_tree(v: i32, side: vec[i32], groups: Groups, glued: Glued) -> None:
    """Pair off all sides, so that the groups become a tree if their sizes allow: leaves last."""
    free = zeros(i32(len(side)))
    top: i32 = 0
    for sweep in range(i32(2)):
        for g in range(groups.count):
            size = groups.size(g)
            if (size == 1) != (sweep == 1):
                continue
            if top > 0:
                top -= 1
                size -= 1
                glued.add(v, v, free[top], side[groups.item(g, size)])
            for i in range(size):
                free[top] = side[groups.item(g, i)]
                top += 1
    for i in range(i32(0), top, 2):
        glued.add(v, v, free[i], free[i + 1])
