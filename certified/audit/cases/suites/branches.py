"""A small graph for each branch of Brandes's Algorithms 4 and 5, and of the nesting order.

Each was found by breaking that branch in the reference, searching for a graph on which the answer
then goes wrong, and shrinking it. To reach a branch is not enough: most graphs forgive a mistake.

Which branch a graph reaches depends on the depth-first search. So vertices are numbered in preorder
and edges are sorted: a search from 0 finds the intended tree whether it takes neighbours in input
order or by number. The other labellings serve searches that go backwards, or some other way.
"""

from collections.abc import Iterator
from typing import Final

from certified.audit.cases.suites.builders import order
from certified.audit.cases.suites.recipe import Recipe, fixed, shuffles

DESCRIPTION = "a small graph for each branch of Algorithms 4 and 5 and of the nesting order"

# name, the mistake it targets, edges as pairs of digits
_BRANCHES: Final = (
    # The nesting order (Algorithm 2)
    ("chordal-bit", "nesting depth without the bit for chordal edges", "01 03 04 12 13 23 24"),
    (
        "chordal-strict",
        "taking an edge for chordal when lowpt2 is its own source",
        "01 03 04 12 13 23 24",
    ),
    (
        "lowpt2-tie",
        "counting an equal lowpoint a second time, as lowpt2",
        "01 03 04 05 12 13 23 24 45",
    ),
    ("lowpt2-from-lowpt", "not keeping the old lowpoint as lowpt2", "01 04 05 12 13 23 25 34"),
    ("lowpt2-from-higher", "not taking a higher lowpoint as lowpt2", "01 03 04 12 13 23 24"),
    ("lowpt2-from-equal", "not merging lowpt2 when lowpoints tie", "01 03 04 05 12 14 23 25 34"),
    # Adding constraints (Algorithm 4)
    (
        "merge-swap",
        "not swapping a pair of return edges to the right",
        "01 02 04 05 12 14 23 25 34 35",
    ),
    (
        "merge-fails",
        "accepting return edges of one edge on both sides",
        "01 02 03 04 12 13 14 23 24 34",
    ),
    ("merge-interval", "not merging return edges into P.R", "01 04 12 13 23 24 34"),
    ("merge-repeats", "stopping after one pair of return edges", "01 02 03 12 13 14 23 34"),
    ("merge-link", "joining two intervals without linking them", "01 03 04 12 13 14 23 24 34"),
    ("merge-strict", "merging return edges that should be aligned", "01 02 03 04 12 13 23 24 34"),
    ("align", "not aligning return edges at the lowpoint", "01 04 12 13 23 25 26 34 45 56"),
    ("conflict-swap", "not swapping a conflicting interval to the left", "01 04 12 13 23 24 34"),
    (
        "conflict-fails",
        "accepting a pair that conflicts on both sides",
        "01 04 05 12 13 23 24 25 34 35",
    ),
    ("conflict-strict", "seeing a conflict at equal height", "01 02 03 12 13"),
    (
        "conflict-high-end",
        "judging a conflict by an interval's low end",
        "01 03 04 12 13 14 23 24 34",
    ),
    ("conflict-left", "not merging conflicting edges into P.L", "01 04 12 13 23 24 34"),
    (
        "conflict-right",
        "losing the other half of a conflicting pair",
        "01 05 12 13 14 23 24 34 35 45",
    ),
    ("conflict-repeats", "stopping after one conflicting pair", "01 05 12 13 23 24 25 34 45"),
    ("empty-pair", "pushing an empty pair", "01 02 03 12 13"),
    # Trimming back edges (Algorithm 5)
    ("drop-left", "dropping a pair without fixing its left side", "01 03 04 12 13 14 23 24"),
    ("drop-repeats", "stopping after one dropped pair", "01 03 04 12 13 23 24 34 35 45"),
    ("trim-left", "not trimming the left interval", "01 02 04 12 13 23 24 34"),
    ("trim-right", "not trimming the right interval", "01 02 04 05 12 14 23 25 34 35"),
    ("trim-repeats", "trimming only one edge of an interval", "01 02 05 12 13 23 24 25 34 45"),
    (
        "trim-follows-ref",
        "skipping the middle of an interval when trimming",
        "01 04 12 13 15 23 25 34 35 45",
    ),
    ("emptied-left", "not putting an emptied left interval opposite", "01 04 12 13 23 24 34"),
    (
        "emptied-right",
        "not putting an emptied right interval opposite",
        "01 04 05 12 14 23 25 34 35",
    ),
    ("emptied-ref", "not tying an emptied interval to the other", "01 05 12 13 23 24 34 35 45"),
    (
        "lowest-left-only",
        "the lowest end of a pair with only a left interval",
        "01 02 05 06 12 15 23 25 34 36 45 46",
    ),
    (
        "lowest-in-left",
        "overlooking that a pair ends lowest on the left",
        "01 02 04 05 12 14 23 25 34 35",
    ),
    (
        "lowest-in-right",
        "overlooking that a pair ends lowest on the right",
        "01 05 12 13 23 24 34 35 45",
    ),
    (
        "side-from-only-right",
        "a tree edge's side, with only a right interval",
        "01 03 04 12 13 23 24 34",
    ),
    (
        "side-from-only-left",
        "a tree edge's side, with only a left interval",
        "01 03 05 12 13 23 26 34 35 45 46 56",
    ),
    # Resolving sides
    ("sign-product", "not multiplying sides along the references", "01 04 12 13 23 24 34"),
)


def recipes(*, long: bool) -> Iterator[Recipe]:
    """Each graph in several labellings, starting with the one in which it was found."""
    for name, targets, text in _BRANCHES:
        edges = [(int(pair[0]), int(pair[1])) for pair in text.split()]
        n = order(edges)
        yield fixed(f"{name}/preorder", targets, edges)
        yield fixed(f"{name}/backwards", targets, edges[::-1])
        yield fixed(f"{name}/mirrored", targets, [(n - 1 - u, n - 1 - v) for u, v in edges])
        yield from shuffles(name, targets, edges, n, 30 if long else 3)
