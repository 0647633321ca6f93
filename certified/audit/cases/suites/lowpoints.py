"""A small graph for each mistake in phase 1, on which that mistake makes the answer wrong.

Most graphs forgive a wrong lowpt2, for it only breaks ties between edges of equal lowpt. Yet a tie
can decide the verdict. Take the tree path 0 → 1 → 2 → 3 with the back edges 2 ↪ 0 and 3 ↪ 0, and
two subtrees on 3: X returns to 1 and 2, so it is chordal, and Y returns to 1 alone. If X is visited
first, its return edges become one interval, which then conflicts with Y, and a planar graph is
refused. Most graphs here grew from that one, with X or Y shaped so that the slip misjudges it. All
were found by search, and shrunk until no edge could be deleted or contracted.

A slip shows only under the intended depth-first search, which starts at 0 and takes neighbours in
ascending order. So each graph comes in the labellings that give this tree to a program that
starts at the first or the last vertex, and takes neighbours by number or as listed, from either
end. Shuffles serve the other programs.
"""

from collections.abc import Iterator
from typing import Final

from certified.audit.cases.suites.builders import order
from certified.audit.cases.suites.recipe import Recipe, fixed, shuffles

DESCRIPTION = "a small graph for each slip in the lowpoints, the chordal test and the nesting order"

# name, the mistake it targets, edges as pairs of digits
_SLIPS: Final = (
    # Initial values
    ("tree-lowpt-zero", "starting a tree edge's lowpt at 0", "01 02 12 13 14 25 35 45"),
    (
        "back-lowpt-source",
        "leaving a back edge's lowpt at its source",
        "01 03 05 12 16 23 25 36 45 56",
    ),
    (
        "back-lowpt2-target",
        "starting a back edge's lowpt2 at its target",
        "01 02 03 12 14 15 23 24 34 35",
    ),
    ("lowpt2-zero", "starting lowpt2 at 0", "01 02 03 12 14 15 23 24 34 35"),
    # Which edges update their parent edge, and by which branch
    ("skip-back", "no update from back edges", "01 02 04 13 15 23 25 34 45"),
    ("skip-tree", "no update from tree edges", "01 02 04 13 15 23 25 34 45"),
    (
        "lower-or-equal",
        "taking an equal lowpt for a lower one",
        "01 02 03 12 14 15 16 23 24 34 36 56",
    ),
    (
        "higher-or-equal",
        "taking an equal lowpt for a higher one",
        "01 02 03 12 14 15 16 23 24 34 36 56",
    ),
    # The child is lower: lowpt2 = min(parent's lowpt, child's lowpt2), lowpt = child's lowpt
    ("lower-lowpt-kept", "not lowering lowpt", "01 02 04 13 15 23 25 34 45"),
    (
        "lower-lowpt-from-lowpt2",
        "lowering lowpt to the child's lowpt2",
        "01 02 04 13 15 23 25 34 45",
    ),
    ("lower-dropped", "not updating lowpt2 from a lower child", "01 02 03 12 15 16 23 25 34 36 45"),
    ("lower-only-parent", "ignoring a lower child's lowpt2", "01 02 03 12 15 16 23 25 34 36 45"),
    ("lower-only-child", "not keeping the old lowpt as lowpt2", "01 02 03 12 15 16 23 24 34 36 45"),
    ("lower-max", "max for min, with a lower child", "01 02 03 12 15 16 23 25 34 36 45"),
    (
        "lower-parent-lowpt2",
        "the parent's lowpt2 for its lowpt, with a lower child",
        "01 02 03 12 15 16 23 24 34 36 45",
    ),
    (
        "lower-child-lowpt",
        "a lower child's lowpt for its lowpt2, or lowering lowpt first",
        "01 02 03 12 14 15 23 24 34 35",
    ),
    # The child is higher: lowpt2 = min(parent's lowpt2, child's lowpt)
    ("higher-dropped", "not updating lowpt2 from a higher child", "01 02 03 12 14 15 23 24 34 35"),
    (
        "higher-only-child",
        "overwriting lowpt2 from a higher child",
        "01 02 03 12 14 16 23 24 34 36 45",
    ),
    ("higher-max", "max for min, with a higher child", "01 02 03 12 14 15 23 24 34 35"),
    (
        "higher-parent-lowpt",
        "the parent's lowpt for its lowpt2, with a higher child",
        "01 02 03 12 14 16 23 24 34 36 56",
    ),
    (
        "higher-child-lowpt2",
        "a higher child's lowpt2 for its lowpt",
        "01 02 03 12 14 15 23 24 34 35",
    ),
    # They are equal: lowpt2 = min(parent's lowpt2, child's lowpt2)
    (
        "equal-dropped",
        "not updating lowpt2 from an equal child",
        "01 02 03 12 14 15 16 23 25 34 36 45",
    ),
    (
        "equal-only-child",
        "overwriting lowpt2 from an equal child",
        "01 02 03 12 14 15 16 23 24 34 36 45",
    ),
    ("equal-max", "max for min, with an equal child", "01 02 03 12 14 15 16 23 25 34 36 45"),
    (
        "equal-parent-lowpt",
        "the parent's lowpt for its lowpt2, with an equal child",
        "01 02 03 12 14 15 16 23 24 34 36 56",
    ),
    (
        "equal-child-lowpt",
        "an equal child's lowpt for its lowpt2",
        "01 02 03 12 14 15 16 23 24 34 36 56",
    ),
    # An edge is chordal if lowpt2 < the height of its source
    ("chordal-never", "taking no edge for chordal", "01 02 03 12 14 15 23 24 34 35"),
    ("chordal-or-equal", "<= for < in the chordal test", "01 02 03 12 14 15 23 24 34 35"),
    ("chordal-inverted", "nesting chordal edges outside", "01 02 03 12 13 14 23 24 34"),
    ("chordal-lowpt", "lowpt for lowpt2 in the chordal test", "01 02 03 12 14 15 23 24 34 35"),
    ("chordal-parent", "a height one too low in the chordal test", "01 02 03 12 14 15 23 24 34 35"),
    # Edges are visited by ascending 2 * lowpt, plus one if chordal
    ("depth-undoubled", "not doubling lowpt in the nesting depth", "01 02 03 12 13 14 24 34"),
    ("order-unsorted", "not sorting by nesting depth", "02 04 12 13 14 23 24 34"),
    ("order-descending", "sorting by descending nesting depth", "01 02 04 12 23 24 34 35 45"),
)


def recipes(*, long: bool) -> Iterator[Recipe]:
    """A name says which vertex is the root, how the others are numbered, and how edges run."""
    for name, targets, text in _SLIPS:
        edges = [(int(pair[0]), int(pair[1])) for pair in text.split()]
        n = order(edges)
        for labelling, new in (
            ("first-up", [*range(n)]),
            ("first-down", [0, *range(n - 1, 0, -1)]),
            ("last-up", [n - 1, *range(n - 1)]),
            ("last-down", [*range(n - 1, -1, -1)]),
        ):
            renamed = [(new[u], new[v]) for u, v in edges]
            yield fixed(f"{name}/{labelling}", targets, renamed)
            yield fixed(f"{name}/{labelling}-backwards", targets, renamed[::-1])
        yield from shuffles(name, targets, edges, n, 30 if long else 2)
