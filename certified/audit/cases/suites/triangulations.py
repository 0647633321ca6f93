"""Maximal planar graphs, which leave no room for a wrong side, and their near neighbours."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Final

from certified.audit.cases.suites.builders import Pairs, absent_edges, order, subdivided
from certified.audit.cases.suites.random_graphs import Pick, mixed, relabelled, triangulation
from certified.audit.cases.suites.recipe import Recipe

DESCRIPTION = "random triangulations: whole, thinned, and with one edge moved or added"

_Change = Callable[[Pairs, Pick], Pairs]

# vertices -> how many of each kind. Few are large, since a witness may cost m planarity tests.
_COUNTS: Final = {8: 12, 10: 12, 13: 8, 16: 5, 22: 3, 30: 2, 45: 1, 60: 1}


def _added(edges: Pairs, pick: Pick) -> Pairs:
    absent = absent_edges(edges)
    return [*edges, absent[pick(len(absent))]]


def _moved(edges: Pairs, pick: Pick) -> Pairs:
    """Mostly non-planar, and with exactly 3n - 6 edges."""
    moved = _added(edges, pick)
    del moved[pick(len(edges))]
    return moved


def _thinned(edges: Pairs, pick: Pick) -> Pairs:
    return mixed(edges, pick)[1 + pick(len(edges) // 2) :]


def _thinned_added(edges: Pairs, pick: Pick) -> Pairs:
    """Of either verdict."""
    return _added(_thinned(edges, pick), pick)


def _added_subdivided(edges: Pairs, pick: Pick) -> Pairs:
    """Never planar, yet within the bound."""
    return subdivided(_added(edges, pick), [pick(len(edges)) for _ in range(2)])


# name, the mistake it targets, the change, a multiple of the counts for kinds that cost little
_KINDS: Final[tuple[tuple[str, str, _Change, int], ...]] = (
    ("whole", "one edge on the wrong side, or rejecting 3n - 6 edges", lambda edges, _: edges, 4),
    ("thinned", "sides that no constraint fixes, and small cuts", _thinned, 6),
    ("added", "answering from the edge count, without a witness", _added, 1),
    ("moved", "a missed conflict, with exactly 3n - 6 edges", _moved, 1),
    ("thinned-added", "a missed or imagined conflict, well within 3n - 6", _thinned_added, 2),
    ("added-subdivided", "one edge too many, which the count does not show", _added_subdivided, 1),
)


def recipes(*, long: bool) -> Iterator[Recipe]:
    """Fewest vertices first."""
    for n, count in _COUNTS.items():
        for kind, targets, change, multiple in _KINDS:
            for i in range(1, count * multiple * (10 if long else 1) + 1):
                yield Recipe(f"{kind}/{n}-{i}", targets, partial(_build, n, change))


def _build(n: int, change: _Change, pick: Pick) -> Pairs:
    edges = change(triangulation(n, 4 * n, pick), pick)
    return relabelled(edges, order(edges), pick)
