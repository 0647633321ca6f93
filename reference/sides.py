"""Sides that are known only relative to one another, and how they become absolute.

While phase 2 runs, a whole conflict pair may change sides many times, and visiting its edges each
time would be quadratic. So the side of an edge e is kept relative to a *reference edge* ``ref[e]``:
``side[e]`` is +1 for "the same side as" and -1 for "the opposite side to". For an edge without a
reference, +1 means right and -1 left. References form a forest.

    e ──(-1)──▶ f ──(+1)──▶ g (+1)        g is right, so f is right, so e is left
"""

from typing import Final

from librt.vecs import vec
from mypy_extensions import i32

from reference.arrays import NONE

LEFT: Final = -1
RIGHT: Final = 1
OPPOSITE: Final = -1


def resolve_sides(m: i32, side: vec[i32], ref: vec[i32]) -> None:
    """Make every side absolute, and every reference NONE: the paper's ``sign``, for all edges.

    The side of an edge is the product of the signs along its chain of references. One walk down
    the chain multiplies them; a second hands each edge its own product and cuts its reference.
    Cutting changes no edge's product, so the order of the edges does not matter. The second walk
    cuts every reference that the first has followed, so the total is O(m) however long the chains.
    """
    for start in range(m):
        e, sign = start, side[start]
        while ref[e] != NONE:
            e = ref[e]
            sign *= side[e]
        e = start
        while ref[e] != NONE:
            relative, below = side[e], ref[e]
            side[e] = sign
            ref[e] = NONE
            sign *= relative  # Multiplying by ±1 again takes that factor back out.
            e = below
