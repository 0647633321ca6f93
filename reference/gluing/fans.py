"""The order of the darts around each vertex, once the sides are glued.

A corner u, v, w of a face says that the dart from v to w follows that from v to u, and the corners
at v must close into one ring. Where walks are left out, they may form several open *fans* instead,
and the faces do not say in which order these lie, or which way round. Euler's formula says how many
walks are lacking in the plane. If that is one, every choice is planar, since each handle would cost
two walks. If it is more, ``frames`` can find a planar choice.
"""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, mypyc_attr

from reference.arrays import NONE, filled, prefix, zeros
from reference.gluing.groups import Groups, components, grouped
from reference.gluing.lenses import Glued
from reference.gluing.shown import Shown
from reference.gluing.sides import Sides


def successors(sides: Sides, turned: vec[i32], glued: Glued) -> vec[i32]:
    """For each dart, the next on its face as that is turned; NONE if no face shows it."""
    dart, successor = zeros(sides.steps.m), filled(glued.size, NONE)
    for d in range(glued.size):
        if glued.side[d] != NONE:
            dart[glued.side[d]] = d
    for s in range(sides.steps.m):
        if turned[sides.face[s]] == 0:
            successor[dart[s]] = dart[sides.after[s]]
        else:
            successor[dart[sides.after[s]]] = dart[s]
    return successor


@final
@mypyc_attr(acyclic=True)
class Fans:
    """The rotations, with one fan after another. An open fan starts at a dart with no successor.

    Vertex v has ``count[v]`` fans. A ring must be alone: ``pinched`` is NONE, or else the first
    vertex at which one is not, and then NONE stands for the darts that were not placed.
    """

    def __init__(self, n: i32, glued: Glued, successor: vec[i32]) -> None:
        ends = prefix(glued.ends, glued.size)
        first, darts = grouped(ends, n).first, filled(glued.size, NONE)
        count, placed, seen = zeros(n), zeros(n), zeros(glued.size)
        pinched: i32 = NONE
        for sweep in range(i32(2)):  # The open fans, and then the rings.
            for start in range(glued.size):
                if seen[start] == 1 or pinched != NONE or (sweep == 0 and successor[start] != NONE):
                    continue
                v = ends[start]
                if sweep == 1 and count[v] > 0:
                    pinched = v
                    continue
                count[v] += 1
                d: i32 = start
                while d != NONE and seen[d] == 0:
                    seen[d] = 1
                    darts[first[v] + placed[v]] = d
                    placed[v] += 1
                    d = successor[d ^ 1]
        self.shown: Final = Shown(ends, Groups(first, darts))
        self.successor: Final = successor
        self.count: Final = count
        self.pinched: Final = pinched


def undetermined(fans: Fans, walks: Groups) -> i32:
    """The least vertex of a component that lacks several walks, or has a choice and shows no walk.

    NONE if there is none. Where fans can be ordered, the walks are counted by Euler's formula,
    which no choice affects.
    """
    graph = fans.shown.graph
    is_closed = True
    for d in range(2 * graph.m):
        is_closed = is_closed and fans.successor[d] != NONE
    if is_closed:
        return NONE

    component, face = components(graph), fans.shown.face_of()
    given, lacking = zeros(graph.n), zeros(graph.n)
    excess, counted = zeros(graph.n), zeros(2 * graph.m)  # Edges less vertices; faces met.
    for f in range(walks.count):
        if walks.size(f) > 0:
            given[component[walks.item(f, 0)]] += 1
    for d in range(2 * graph.m):
        c = component[graph.ends[d]]
        excess[c] += d & 1
        if fans.successor[d] == NONE and counted[face[d]] == 0:
            counted[face[d]] = 1
            lacking[c] += 1
    for v in range(graph.n):
        excess[component[v]] -= 1
    for v in range(graph.n):
        c = component[v]
        if fans.count[v] > 1:
            lacking[c] = 2 + excess[c] - given[c]
        if lacking[c] > 1 or (fans.count[v] > 2 and given[c] == 0):
            return c
    return NONE
