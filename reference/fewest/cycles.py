"""An edge of a mesh or a map lies in short cycles, and a stray edge seldom does."""

from collections.abc import Sequence
from typing import Final

from reference.fewest.parts import Edge
from reference.fewest.trials import Effort

_BETWEEN_QUESTIONS: Final = 256  # Edges, between two looks at whether to stop.
_STEPS: Final = 2_000_000
_LEAST_STEPS: Final = 100  # For each edge, however many there are: enough for a honeycomb.


def shortest_cycles(n: int, edges: Sequence[Edge], effort: Effort) -> list[tuple[int, int]]:
    """For each edge, the length of the shortest cycles through it and a count of them.

    A ball grows around each end in turn, until their rims touch. If a ball can grow no more, or the
    edge's share of the work runs out, the length is a lower bound and the count is 0. So it is for
    all the remaining edges once the effort is over.
    """
    neighbours: list[set[int]] = [set() for _ in range(n)]
    for u, v in edges:
        neighbours[u].add(v)
        neighbours[v].add(u)
    degree = list(map(len, neighbours))
    found: list[tuple[int, int]] = []
    for e, (u, v) in enumerate(edges):
        if e % _BETWEEN_QUESTIONS == 0 and effort.is_over():
            return found + [(3, 0)] * (len(edges) - e)
        length, count = 3, len(neighbours[u] & neighbours[v])
        steps = max(_LEAST_STEPS, _STEPS // len(edges)) - degree[u]
        if not count and steps > 0:
            near, far = {v}, neighbours[u] - {v}
            seen = {u, v} | far
            while near and not count and (steps := steps - sum(degree[w] for w in near)) > 0:
                rim = {x for w in near for x in neighbours[w]} - seen
                length, count = length + 1, sum(len(neighbours[w] & far) for w in rim)
                seen |= rim
                near, far = far, rim
        found.append((length, count))
    return found
