"""Time whole calls of ``planar_subgraph``, with their checks, in seconds of CPU time."""

import random
import sys
import time
from itertools import compress
from math import isqrt
from statistics import median

import numpy as np
import rustworkx

from certified import planar_subgraph
from support import families

DAYS, SECTORS, STRAYS = 1000, 10, 100


def correlations(n, seed=0):
    """The correlation matrix of n series. Each follows the market and one sector."""
    rng = np.random.default_rng(seed)
    market, sectors = rng.normal(size=DAYS), rng.normal(size=(SECTORS, DAYS))
    series = (
        rng.uniform(0.3, 1.0, (n, 1)) * market
        + rng.uniform(0.2, 0.8, (n, 1)) * sectors[rng.integers(SECTORS, size=n)]
        + rng.normal(size=(n, DAYS))
    )
    return np.corrcoef(series)


def correlated_pairs(n, seed=0):
    """All pairs of n series, most correlated first."""
    u, v = np.triu_indices(n, 1)
    ranking = np.argsort(-correlations(n, seed)[u, v], kind="stable")
    return list(zip(u[ranking].tolist(), v[ranking].tolist(), strict=True))


def plain_loop(n, edges):
    """The usual way to the PMFG: one test for each edge of a simple graph, until 3n - 6 fit."""
    graph, kept = rustworkx.PyGraph(), [0] * len(edges)
    graph.add_nodes_from(range(n))
    for i, (u, v) in enumerate(edges):
        edge = graph.add_edge(u, v, None)
        if rustworkx.is_planar(graph):
            kept[i] = 1
            if graph.num_edges() == 3 * n - 6:
                break
        else:
            graph.remove_edge_from_index(edge)
    return kept


def _timed(function, *arguments):
    start = time.process_time()
    result = function(*arguments)
    return time.process_time() - start, result


def filtered_graph(n):
    """The PMFG of n series from their matrix; and by the plain loop, which must agree."""
    seconds, found = _timed(planar_subgraph, correlations(n))
    row = {"input": f"PMFG of {n} series", "dropped": len(found.dropped), "seconds": seconds}
    edges = correlated_pairs(n)
    row["rustworkx"], kept = _timed(plain_loop, n, edges)
    if {found.edges[i] for i in found.kept} != set(compress(edges, kept)):
        sys.exit(f"the PMFG of {n} series is not that of the plain loop")
    return row


def mesh_with_strays(n, order):
    """A Delaunay mesh and random edges: "in order", "mesh shuffled" or "all shuffled"."""
    rng, edges = random.Random(0), list(families.delaunay(n))
    if order == "mesh shuffled":
        rng.shuffle(edges)
    edges += [tuple(rng.sample(range(n), 2)) for _ in range(STRAYS)]
    if order == "all shuffled":
        rng.shuffle(edges)
    seconds, found = _timed(planar_subgraph, edges)
    title = f"mesh of {n:,} and {STRAYS} strays, {order}"
    return {"input": title, "dropped": len(found.dropped), "seconds": seconds}


def pixel_grid(n):
    """A square of about n pixels, row by row, each joined to its eight neighbours."""
    side = isqrt(n)
    return [
        (row * side + column, (row + down) * side + column + right)
        for row in range(side)
        for column in range(side)
        for down, right in ((0, 1), (1, 0), (1, 1), (1, -1))
        if row + down < side and 0 <= column + right < side
    ]


def band(n, width=5):
    """Each vertex joined to the next ``width``."""
    return [(u, v) for u in range(n) for v in range(u + 1, min(n, u + width + 1))]


def three_hubs(n):
    """K3,n-3, with the three edges of each further vertex in a row."""
    return [(hub, v) for v in range(3, n) for hub in range(3)]


ORDERED = {"pixel grid": pixel_grid, "band": band, "K3,n": three_hubs}


def ordered(name, n):
    """One of ``ORDERED`` on n vertices, and its ``growth``: the time over that for a tenth."""
    tenth, edges = ORDERED[name](n // 10), ORDERED[name](n)
    before = median(_timed(planar_subgraph, tenth)[0] for _ in range(3))
    seconds, found = _timed(planar_subgraph, edges)
    row = {"input": f"{name} of {n:,}", "dropped": len(found.dropped), "seconds": seconds}
    return row | {"growth": seconds / before}


def measurements(size=100_000, series=(250, 500)):
    """Rows with ``input``, ``dropped``, ``seconds``, and perhaps ``rustworkx`` or ``growth``."""
    return [
        *map(filtered_graph, series),
        *(mesh_with_strays(size, order) for order in ("in order", "mesh shuffled")),
        *(mesh_with_strays(max(10, size // k), "all shuffled") for k in (40, 20, 10)),
        *(ordered(name, size * 64 // 100) for name in ORDERED),
    ]


def markdown(rows):
    lines = [
        "| Input | Dropped | Seconds | Loop over rustworkx | Against a tenth of the size |",
        "|---|--:|--:|--:|--:|",
    ]
    for row in rows:
        theirs = f"{row['rustworkx']:.1f}" if "rustworkx" in row else ""
        growth = f"{row['growth']:.1f}×" if "growth" in row else ""
        cells = row["input"], f"{row['dropped']:,}", f"{row['seconds']:.2f}", theirs, growth
        lines.append(f"| {' | '.join(cells)} |")
    return "\n".join(lines)
