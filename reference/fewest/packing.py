"""A lower bound without a solver: subdivisions that share out the weight of the edges.

Take a subdivision among the edges that still have some slack, and charge it the least of their
slacks. That uses up an edge. Repeat until the rest is planar. With equal weights this finds
edge-disjoint subdivisions.

A good answer shows where to look. If the bound is to reach its weight, each subdivision must hold
only one of its dropped edges. So these are first put back one at a time.
"""

from collections.abc import Iterator, Sequence

from reference.fewest.rows import SCALE, Multipliers, Row, slacks
from reference.fewest.separation import Separator


def alone(weights: Sequence[int], row: Row) -> Multipliers:
    """The best multiplier for one row. It proves the weight of the lightest edges that meet it."""
    return {row: SCALE * sorted(weights[e] for e in row.edges)[row.demand - 1]}


def packing(
    separator: Separator, weights: Sequence[int], dropped: Sequence[int], start: Multipliers
) -> Iterator[tuple[Row, int]]:
    """Rows and multipliers to add to ``start``. Each raises the bound by its multiplier."""
    slack, out = slacks(weights, start), set(dropped)
    kept = [e for e in range(len(weights)) if e not in out]
    for extra in [*([e] for e in dropped), dropped]:
        while back := [e for e in extra if slack[e] > 0]:
            row = separator.subdivision(back + [e for e in kept if slack[e] > 0], short=True)
            if row is None:
                break
            y = min(slack[e] for e in row.edges)
            for e in row.edges:
                slack[e] -= y
            yield row, y
