"""networkx's ``check_planarity``, answered by ``certify``. Importing this imports networkx."""

from __future__ import annotations

from collections.abc import Hashable
from typing import TYPE_CHECKING, TypeVar

from certified.api.planarity import certify
from certified.errors import InputError
from certified.import_guard import require
from certified.results.answers import Planar

require("networkx")

import networkx as nx  # noqa: E402 - only now, so that its absence is explained

__all__ = ["check_planarity"]

V = TypeVar("V", bound=Hashable)

if TYPE_CHECKING:
    from networkx import Graph, PlanarEmbedding
else:  # networkx's classes are generic in its stubs alone, and ``get_type_hints`` subscripts them.
    Graph, PlanarEmbedding = {V: nx.Graph}, {V: nx.PlanarEmbedding}


def check_planarity(
    G: Graph[V], counterexample: bool = False
) -> tuple[bool, PlanarEmbedding[V] | Graph[V] | None]:
    """Return the verdict and its proof in networkx's types, after an oracle has accepted them.

    A planar graph gives ``(True, PlanarEmbedding)``. Any other gives ``(False, None)``, or with
    ``counterexample`` a Kuratowski subgraph in place of None. Either takes linear time. As in
    networkx, loops, parallel edges, direction and attributes are left out.

    >>> planar, embedding = check_planarity(nx.path_graph(3))
    >>> planar, embedding.get_data()
    (True, {0: [1], 1: [0, 2], 2: [1]})
    """
    if not isinstance(G, nx.Graph):
        raise InputError(f"expected a networkx graph, not {type(G).__name__}")
    result = certify(_simple_edges(G), vertices=G)
    if isinstance(result, Planar):
        embedding: PlanarEmbedding[V] = nx.PlanarEmbedding()
        embedding.add_nodes_from(G)
        embedding.set_data({v: list(around) for v, around in result.rotation.items()})
        return True, embedding
    if not counterexample:
        return False, None
    subgraph: Graph[V] = nx.Graph()
    subgraph.add_edges_from(result.edges)
    return False, subgraph


def _simple_edges(G: Graph[V]) -> list[tuple[V, V]]:
    """One edge for each pair of adjacent vertices, so that what is checked is what is returned."""
    position = {v: i for i, v in enumerate(G)}
    return [
        (u, v)
        for u, neighbours in G.adjacency()
        for v in neighbours
        if position[u] < position[v] or not G.has_edge(v, u)
    ]
