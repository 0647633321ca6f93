"""An accepted SPQR forest, seen in terms of the user's own vertices and edges."""

from collections import Counter
from collections.abc import Iterator
from typing import Final, Generic, Literal, NamedTuple, final

from certified.graphs.graph import Graph, V
from reference.spqr.forest import Forest
from reference.spqr.runs import P, R, S

_KINDS: Final[tuple[Literal["Q", "S", "P", "R"], ...]] = ("Q", "S", "P", "R")


@final
class SpqrNode(NamedTuple, Generic[V]):
    """A node of an SPQR forest. Its skeleton has ``edges``, and a virtual edge for each neighbour.

    Attributes:
        kind: "S" for a cycle, "P" for three or more parallel edges, "R" for a simple 3-connected
            graph, and "Q" for a whole block of one or two edges.
        vertices: those of the skeleton: for "S" around the cycle, else in the graph's order.
        edges: the positions of its real edges in the input, ascending.
        neighbours: positions in ``nodes``, ascending. Each shares two vertices with this node,
            which are the ends of the virtual edge.
    """

    kind: Literal["Q", "S", "P", "R"]
    vertices: tuple[V, ...]
    edges: tuple[int, ...]
    neighbours: tuple[int, ...]


def nodes_of(graph: Graph[V], forest: Forest) -> tuple[SpqrNode[V], ...]:
    """The nodes, in the order of the certificate."""
    node_of = _node_of_each_edge(forest)
    edges: list[list[int]] = [[] for _ in forest.kind]
    neighbours: list[list[int]] = [[] for _ in forest.kind]
    for e, i in enumerate(node_of):
        if e < graph.m:
            edges[i].append(e)
        else:
            neighbours[i].append(node_of[graph.m + ((e - graph.m) ^ 1)])
    return tuple(
        SpqrNode(
            _KINDS[kind],
            tuple([graph.vertices[v] for v in _vertices(forest, i)]),
            tuple(edges[i]),
            tuple(sorted(neighbours[i])),
        )
        for i, kind in enumerate(forest.kind)
    )


def is_3_connected(n: int, forest: Forest) -> bool:
    """Whether one R node has all n vertices. Any other nodes are then loops and parallel edges."""
    first = forest.node_first
    return any(kind == R and first[i + 1] - first[i] == n for i, kind in enumerate(forest.kind))


def separation_pairs(m: int, forest: Forest) -> Iterator[tuple[int, int]]:
    """Each pair u < v without which their block falls apart.

    An S or R node with a virtual edge uv has further vertices, so two such nodes are parted by u
    and v. The other pairs are those that part a cycle.
    """
    ends, origin, node_of = forest.skeleton_ends, forest.origin, _node_of_each_edge(forest)
    virtual = (e for e in range(m, len(node_of)) if forest.kind[node_of[e]] != P)
    sides = Counter(_ordered(origin[ends[2 * e]], origin[ends[2 * e + 1]]) for e in virtual)
    yield from sorted(pair for pair, count in sides.items() if count > 1)
    for i, kind in enumerate(forest.kind):
        if kind == S:
            cycle = _vertices(forest, i)
            for a, u in enumerate(cycle):
                for v in cycle[a + 2 : -1 if a == 0 else None]:
                    yield _ordered(u, v)


def _ordered(u: int, v: int) -> tuple[int, int]:
    return (u, v) if u < v else (v, u)


def _node_of_each_edge(forest: Forest) -> list[int]:
    first = forest.node_first
    node_of = [i for i in range(len(forest.kind)) for _ in range(first[i], first[i + 1])]
    return [node_of[x] for x in list(forest.skeleton_ends)[::2]]


def _vertices(forest: Forest, i: int) -> list[int]:
    """Node i's vertices, ascending; a cycle's from the least, towards its lesser neighbour."""
    origin, own = forest.origin, range(forest.node_first[i], forest.node_first[i + 1])
    if forest.kind[i] != S:
        return sorted([origin[x] for x in own])
    x, came_by = min(own, key=lambda x: origin[x]), None
    cycle: list[int] = []
    for _ in own:
        cycle.append(origin[x])
        one, other = forest.darts[forest.first[x]], forest.darts[forest.first[x] + 1]
        came_by = (other if one == came_by else one) ^ 1
        x = forest.skeleton_ends[came_by]
    return cycle if cycle[1] < cycle[-1] else [cycle[0], *cycle[:0:-1]]
