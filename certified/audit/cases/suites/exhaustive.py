"""Every small graph, in several labellings.

A name such as ``4-2d/sorted`` spells out its graph: the number of vertices, then in hexadecimal a
bit for each pair in the order (0, 1), (0, 2), …, (1, 2), …, lowest bit first.
"""

import re
from collections.abc import Iterator
from functools import cache
from typing import Final

from certified.audit.cases.suites.builders import Pairs, complete
from certified.audit.cases.suites.recipe import Recipe, fixed, shuffles

DESCRIPTION = "every graph on up to 7 vertices (8 in the long run), sorted, reversed, shuffled"
MAX_VERTICES: Final = 8

_Rows = tuple[int, ...]  # an adjacency matrix, with a bit mask for each vertex


def recipes(*, long: bool) -> Iterator[Recipe]:
    """Fewest vertices first, so that the first failure is a small one."""
    for n in range(1, MAX_VERTICES + 1 if long else MAX_VERTICES):
        bit = {pair: 1 << i for i, pair in enumerate(complete(n))}
        for edges in all_graphs(n):
            yield from _labellings(n, sum(bit[edge] for edge in edges), edges, long=long)


def recipes_like(name: str) -> Iterator[Recipe]:
    """The labellings of the graph that the name spells, if it spells one."""
    match = re.match(rf"([1-{MAX_VERTICES}])-([0-9a-f]+)/", name)
    if match:
        n, mask = int(match[1]), int(match[2], 16)
        pairs = complete(n)
        if mask < 1 << len(pairs):
            edges = [pair for i, pair in enumerate(pairs) if mask >> i & 1]
            yield from _labellings(n, mask, edges, long=True)


def _labellings(n: int, mask: int, edges: Pairs, *, long: bool) -> Iterator[Recipe]:
    name = f"{n}-{mask:x}"
    yield fixed(f"{name}/sorted", "any mistake that a small graph can show", edges, n)
    if edges:
        targets = "a mistake that depends on vertex numbers, edge order or direction"
        yield fixed(f"{name}/reversed", targets, edges[::-1], n)
        yield from shuffles(name, targets, edges, n, 6 if long and n < MAX_VERTICES else 2)


def all_graphs(n: int) -> list[Pairs]:
    """Every graph on n vertices, once, with its edges sorted.

    Graphs are told apart by an invariant, so no two that remain are isomorphic. Nor does it merge
    two classes up to ``MAX_VERTICES``: their numbers are those of OEIS A000088.
    """
    if not 0 <= n <= MAX_VERTICES:
        raise ValueError(f"graphs are listed for 0 to {MAX_VERTICES} vertices, not {n}")
    return [
        [(u, v) for u in range(n) for v in range(u + 1, n) if rows[u] >> v & 1]
        for rows in _classes(n)
    ]


@cache
def _classes(n: int) -> list[_Rows]:
    """One graph of each isomorphism class. Each is a smaller one plus a vertex of least degree."""
    if n == 0:
        return [()]
    found: dict[tuple[int, ...], _Rows] = {}
    palette: dict[tuple[tuple[int, int], ...], int] = {}
    for smaller in _classes(n - 1):
        most = 1 + min((row.bit_count() for row in smaller), default=0)
        for last in range(1 << (n - 1)):
            if last.bit_count() <= most:
                rows = (*(row | (last >> v & 1) << (n - 1) for v, row in enumerate(smaller)), last)
                if last.bit_count() == min(map(int.bit_count, rows)):
                    found.setdefault(_invariant(rows, palette), rows)
    return list(found.values())


def _invariant(rows: _Rows, palette: dict[tuple[tuple[int, int], ...], int]) -> tuple[int, ...]:
    """Colour refinement, in which each pair shows its common neighbours and its adjacency.

    ``palette`` numbers the colours as they turn up, alike for all graphs that are compared.
    """
    pairs = [[2 * (a & b).bit_count() + (a >> v & 1) for v, b in enumerate(rows)] for a in rows]
    colours = [row.bit_count() for row in rows]
    for _ in range(2):
        views = [tuple(sorted(zip(seen, colours, strict=True))) for seen in pairs]
        colours = [palette.setdefault(view, len(palette)) for view in views]
    return tuple(sorted(colours))
