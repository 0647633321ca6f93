"""A forged claim for each rule of the oracles of vertices on one face."""

import pytest
from librt.vecs import vec
from mypy_extensions import i32

from proofs_checks.one_face import check_gadget, check_on_face
from proofs_checks.violation import Violation

# The square 0 1 2 3 with the chord 0 2, and the triangle 4 5 6. Dart 0 is on the square's walk.
ENDS = [0, 1, 1, 2, 2, 3, 3, 0, 0, 2, 4, 5, 5, 6, 6, 4]
FIRST = [0, 3, 5, 8, 10, 12, 14, 16]
DARTS = [0, 8, 7, 1, 2, 3, 4, 9, 5, 6, 10, 15, 11, 12, 13, 14]
WHEEL = [0, 4, 1, 5, 2, 6, 3, 4, 3, 5, 3, 6, 4, 5, 5, 6, 6, 4]


def claim(outer, boundary, ordered=True):
    check_on_face(7, vec[i32](ENDS), vec[i32](FIRST), vec[i32](DARTS), outer, boundary, ordered)


@pytest.mark.parametrize(
    ("outer", "boundary", "rule"),
    [
        ([0, 10], [0, 0], "boundary-vertices"),
        ([0, 10], [7], "boundary-vertices"),
        ([0, 16], [0], "outer-range"),
        ([0, 1, 10], [0], "outer-repeated"),
        ([0], [0], "outer-missing"),
        ([1, 10], [1, 3], "vertex-not-outer"),
        ([0, 10], [0, 2, 1, 3], "boundary-order"),
        ([0, 10], [0, 1, 2, 6, 5, 4], "boundary-order"),
        ([0, 10], [0, 4, 1, 5], "components-alternate"),
    ],
)
def test_a_forged_yes_is_rejected(outer, boundary, rule):
    claim([0, 10], [0, 1, 4, 5, 6, 2, 3])
    claim([0, 10], [3, 2, 6, 5, 4, 1, 0])
    claim([0, 10], [0, 4, 2, 5, 1, 3], ordered=False)
    with pytest.raises(Violation, match=rule):
        claim(outer, boundary)


@pytest.mark.parametrize(
    ("ordered", "n", "ends", "rule"),
    [
        (True, 7, [0, 2, *WHEEL], "gadget-graph"),
        (False, 7, [0, 1, *WHEEL], "gadget-size"),
        (True, 7, [0, 1, *WHEEL, 0, 3], "gadget-edges"),
        (True, 4, [0, 1, 0, 3, 1, 3, 1, 2], "gadget-edges"),
    ],
)
def test_a_forged_gadget_is_rejected(ordered, n, ends, rule):
    check_gadget(3, vec[i32]([0, 1]), [0, 1, 2], True, 7, vec[i32]([0, 1, *WHEEL]))
    with pytest.raises(Violation, match=rule):
        check_gadget(3, vec[i32]([0, 1]), [0, 1, 2], ordered, n, vec[i32](ends))
