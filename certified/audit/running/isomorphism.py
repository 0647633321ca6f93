"""Whether two examples are the same graph, so that a report shows it once."""

from collections import Counter
from typing import Final

from certified.audit.cases.case import Case

_MOST_GUESSES: Final = 500


def is_alike(first: Case, second: Case) -> bool:
    """Whether the multigraphs are isomorphic. False is certain; True may be wrong for hard pairs.

    The vertices of both are coloured together, so that an isomorphism must keep the colours. While
    a colour has several vertices, one of the first graph is paired with each of the second in turn.
    Large graphs are told apart by their degrees alone, and the guesses are limited.
    """
    n = first.n
    if (n, len(first.edges)) != (second.n, len(second.edges)):
        return False
    around: list[list[int]] = [[] for _ in range(2 * n)]
    for offset, case in ((0, first), (n, second)):
        for u, v in case.edges:
            around[offset + u].append(offset + v)
            around[offset + v].append(offset + u)
    if not first.is_small:
        return sorted(map(len, around[:n])) == sorted(map(len, around[n:]))

    guesses = [[neighbours.count(v) for v, neighbours in enumerate(around)]]  # by their loops
    for _ in range(_MOST_GUESSES):
        if not guesses:
            return False
        colour = _refined(guesses.pop(), around)
        sizes = Counter(colour[:n])
        if sizes != Counter(colour[n:]):
            continue
        undecided = [v for v in range(n) if sizes[colour[v]] > 1 and around[v]]
        if not undecided:
            return True
        u = max(undecided, key=lambda v: len(around[v]))
        for v in range(n, 2 * n):
            if colour[v] == colour[u]:
                guesses.append([-1 if w in (u, v) else c for w, c in enumerate(colour)])
    return True


def _refined(colour: list[int], around: list[list[int]]) -> list[int]:
    """Split the colours until vertices of one colour see the same colours around them."""
    while True:
        names: dict[tuple[int, ...], int] = {}
        views = ((colour[v], *sorted(colour[w] for w in near)) for v, near in enumerate(around))
        finer = [names.setdefault(view, len(names)) for view in views]
        if len(names) == len(set(colour)):
            return finer
        colour = finer
