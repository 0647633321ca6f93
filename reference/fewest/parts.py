"""The blocks that are not planar. A Kuratowski subdivision lies within one block."""

from collections.abc import Iterable, Sequence
from itertools import chain

from librt.vecs import vec
from mypy_extensions import i32

from reference.graph import Multigraph, adjacency
from reference.orientation import orient
from reference.planarity import is_planar
from reference.subgraph.blocks import Blocks

Edge = tuple[int, int]


def nonplanar_blocks(edges: Sequence[Edge]) -> list[list[int]]:
    """The edge numbers of each non-planar block of a simple graph, ascending. O(m)."""
    graph = as_graph(edges)
    blocks = Blocks(graph, orient(adjacency(graph)))
    members: list[list[int]] = [[] for _ in range(blocks.count)]
    for e in range(len(edges)):
        members[blocks.of_edge[e]].append(e)
    return [b for b in members if len(b) > 1 and not is_planar(as_graph(edges[e] for e in b))]


def as_graph(edges: Iterable[Edge]) -> Multigraph:
    """The same edges in the same order, with their ends numbered from 0 as they first appear."""
    number: dict[int, int] = {}
    ends = [number.setdefault(v, len(number)) for v in chain.from_iterable(edges)]
    return Multigraph(len(number), len(ends) // 2, vec[i32](ends))
