"""All that may speak for or against a reading, on one scale.

A reading's cost is the sum of the rules that apply to it, and a plain edge list costs nothing.
"""

from enum import Enum
from typing import Final

TIE: Final = 1
"""Two readings whose costs differ by no more cannot be told apart."""

CLEAR: Final = 6
"""A reading that costs this much more than the best is not worth a warning."""


class Rule(Enum):
    """A cost, and the reason for it. A rule that leaves something over says so with True."""

    MARK = -24, "the file has the format's own mark, or its extension"
    CHECKS_OUT = -12, "counts agree, lists name each other or cells mirror, beyond chance"
    FITS = -3, "such a check passes, but in so few numbers that it may be chance"
    UNCHECKED = 6, "the rows parse, but nothing in them confirms the format"
    ROW_LEFT_OVER = 12, "a row is neither edges, a count that agrees, nor a label", True
    FIELD_LEFT_OVER = 12, "a field that is skipped looks like a vertex", True
    NOT_A_NAME = 12, "what is taken for a vertex is a weight, a list or punctuation", True

    def __init__(self, cost: int, reason: str, leaves_over: bool = False) -> None:
        self.cost = cost
        self.reason = reason
        self.leaves_over = leaves_over
