"""How each kind of finding ends a choice."""

import pytest
from librt.vecs import vec
from mypy_extensions import i32

from certified.graphs.graph import Graph
from certified.tables.chooser import Finding, Reading, choose
from certified.tables.rules import Rule


def ending(*rules, is_forced=False):
    """The position of the reading that is taken, or None; and those of its rivals."""
    readings = [
        Reading(i, [Graph(range(i), vec[i32]())], [Finding(Rule[name]) for name in names.split()])
        for i, names in enumerate(rules)
    ]
    best, is_taken, rivals = choose(readings, is_forced=is_forced)
    return best.way if is_taken else None, [rival.way for rival in rivals]


@pytest.mark.parametrize(
    ("rules", "expected"),
    [
        (["", "UNEXPECTED"], (0, [])),
        (["", "LESS_LIKELY"], (0, [1])),
        (["", "NOT_FIRST"], (None, [1])),
        (["EXPECTED SPARSE SPARSE", "LESS_LIKELY"], (0, [1])),
        (["SPARSE SPARSE", "LESS_LIKELY"], (1, [0])),
        (["MARK ROW_LEFT_OVER", "UNEXPECTED"], (1, [])),
        (["FIELD_LEFT_OVER", "NOT_A_NAME"], (None, [])),
        (["AMBIGUOUS"], (None, [])),
        (["EXPECTED MEASURES", "UNCHECKED AMBIGUOUS"], (0, [])),
        (["ASKED_FOR MEASURES", ""], (0, [1])),
    ],
)
def test_endings(rules, expected):
    assert ending(*rules) == expected


def test_flags_may_force_what_leaves_something_over():
    assert ending("ROW_LEFT_OVER") == (None, [])
    assert ending("ROW_LEFT_OVER", is_forced=True) == (0, [])
