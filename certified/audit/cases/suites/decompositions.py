"""Planar multigraphs for a count of embeddings and an SPQR tree. Most are biconnected."""

from collections.abc import Iterator
from functools import partial
from typing import Final

from certified.audit.cases.suites.builders import (
    Pairs,
    complete,
    complete_bipartite,
    cycle,
    grid,
    joined,
    order,
    wheel,
)
from certified.audit.cases.suites.random_graphs import Pick, relabelled, triangulation
from certified.audit.cases.suites.recipe import Recipe, fixed, shuffles

DESCRIPTION = "planar multigraphs, for their SPQR trees and their numbers of embeddings"

_BLOCKS: Final[dict[str, tuple[str, Pairs]]] = {
    "triangle": ("a tree of one S node", cycle(3)),
    "cycle": ("S nodes that are not merged", cycle(7)),
    "bond": ("a tree of one P node", [(0, 1)] * 3),
    "theta": ("a P node with no edge of the graph", complete_bipartite(2, 4)),
    "k4": ("mirror images counted as one", complete(4)),
    "wheel": ("a separation pair imagined at a hub", wheel(6)),
    "ladder": ("a chain of S and P nodes", grid(2, 5)),
    "grid": ("S nodes that hang on an R node", grid(4, 4)),
    "doubled-k4": ("parallel edges left in an R node", complete(4) * 2),
    "two-bonds": (
        "a cycle taken for an R node",
        [(2, 1), (1, 2), (0, 4), (1, 3), (4, 2), (4, 3), (0, 3)],
    ),
    "two-rigids": (
        "a separation pair missed between two R nodes",
        [(4, 5), (1, 5), (0, 5), (2, 1), (4, 3), (4, 2), (2, 3), (0, 4), (1, 3), (0, 1)],
    ),
    "bond-25": ("a count past 64 bits", [(0, 1)] * 25),
}
_OTHERS: Final[dict[str, tuple[str, Pairs]]] = {
    "edge": ("a block that is too small for a tree", [(0, 1)]),
    "two-edges": ("two parallel edges taken for a P node", [(0, 1)] * 2),
    "loops": ("the two ends of a loop not told apart", [*cycle(3), (0, 0), (0, 0)]),
    "star": ("the orders of bridges at a cut vertex", complete_bipartite(1, 5)),
    "bowtie": ("the ways to nest two blocks", joined(cycle(3), complete(4), shared=1)),
    "apart": ("the nesting of components counted", joined(complete(4), complete(4))),
}
_STEPS: Final = (2, 3, 4, 6, 9, 14, 24)


def recipes(*, long: bool) -> Iterator[Recipe]:
    """The blocks first, which a program that declines cut vertices can answer."""
    times = 10 if long else 1
    yield from _listed("block", _BLOCKS, 4 * times)
    for steps in _STEPS:
        for i in range(1, 30 * times + 1):
            targets = "a separation pair missed or imagined, in a graph without parallel edges"
            yield Recipe(f"simple/{steps}-{i}", targets, partial(_block, steps, parallel=False))
            targets = "parallel edges that are far apart in the input, or run opposite ways"
            yield Recipe(f"parallel/{steps}-{i}", targets, partial(_block, steps, parallel=True))
    yield fixed("block/bond-1600", "a count past 4,300 digits", [(0, 1)] * 1600)
    yield from _listed("blocks", _OTHERS, 2 * times)
    for i in range(1, 20 * times + 1):
        yield Recipe(f"blocks/glued-{i}", "blocks that meet at cut vertices", _glued)


def _listed(group: str, graphs: dict[str, tuple[str, Pairs]], copies: int) -> Iterator[Recipe]:
    for name, (targets, edges) in graphs.items():
        yield fixed(f"{group}/{name}", targets, edges)
        yield from shuffles(f"{group}/{name}", targets, edges, order(edges), copies)


def _block(steps: int, pick: Pick, *, parallel: bool) -> Pairs:
    """Grow a triangle by steps that keep it planar and biconnected.

    Each puts a path or a triangulation in the place of an edge or beside it, or, if ``parallel``,
    may double the edge.
    """
    edges, n = cycle(3), 3
    for _ in range(steps):
        i, step = pick(len(edges)), pick(5 if parallel else 3)
        u, v = edges[i]
        if step >= 3:
            edges.append((u, v))
            continue
        size = 3 if step else 4 + pick(3)
        piece = triangulation(size, size, pick)
        names = dict(zip(piece[0], (u, v), strict=True))
        names.update(zip(sorted(set(range(size)) - set(names)), range(n, n + size), strict=False))
        n += size - 2
        edges += [(names[a], names[b]) for a, b in piece[1:]]
        if pick(2):
            del edges[i]
    return relabelled(edges, n, pick)


def _glued(pick: Pick) -> Pairs:
    """A few blocks, bridges and loops, each hung on one of the first three vertices."""
    edges = cycle(3)
    for _ in range(2 + pick(4)):
        piece = ([(0, 0)], [(0, 1)], _block(2, pick, parallel=True))[pick(3)]
        names = [pick(3), *range(order(edges), order(edges) + order(piece))]
        edges += [(names[u], names[v]) for u, v in piece]
    return relabelled(edges, order(edges), pick)
