"""The rules that count for or against a reading, with their costs.

A reading's cost is the sum of the rules that apply to it, and a plain edge list costs nothing.
"""

from enum import Enum, auto
from typing import Final

TIE: Final = 1
"""Two readings whose costs differ by at most this much are tied."""

CLEAR: Final = 6
"""A reading that costs this much more than the best is not worth a warning."""

OFFERED: Final = 9
"""A message offers the readings whose cost exceeds the best by less than this."""


class Effect(Enum):
    """What a rule does besides adding its cost."""

    NONE = auto()
    WEAK = auto()  # It may bring a warning, but never makes an EXPECTED reading lose.
    WINS = auto()  # The reading is taken, whatever else speaks against it.
    ORDINARY = auto()  # The reading is an ordinary table, if it explains the input.
    YIELDS = auto()  # If it also needs a flag, the reading does not compete with an ordinary table.
    NEEDS_FLAG = auto()  # The reading may be offered, but is not taken until flags select it.
    LEAVES_OVER = auto()  # The reading is never offered. If flags force it, the user is warned.


class Rule(Enum):
    """A cost, the reason for it, and its effect."""

    # The format.
    MARK = -24, "the file has the format's own mark, or its extension"
    CHECKS_OUT = -12, "counts agree, lists name each other or cells mirror, beyond chance"
    FITS = -3, "such a check passes, but in so few numbers that it may be chance"
    UNCHECKED = 6, "the rows parse, but nothing in them confirms the format", Effect.YIELDS
    BROKEN = 1, "a row does not parse"
    AMBIGUOUS = 0, "the rows are edges, but are as likely something else", Effect.NEEDS_FLAG

    # What is not accounted for.
    ROW_LEFT_OVER = 12, "a row is neither edges, a true count, nor a label", Effect.LEAVES_OVER
    FIELD_LEFT_OVER = 12, "a field that is skipped looks like a vertex", Effect.LEAVES_OVER
    NOT_A_NAME = 12, "a vertex would be a weight, a list or punctuation", Effect.LEAVES_OVER

    # A table's separator, header and columns.
    ASKED_FOR = 0, "the user's flags select this reading", Effect.WINS
    EXPECTED = 0, "the labels or custom make these columns the ends", Effect.ORDINARY
    LABELLED = 0, "the columns have labels", Effect.ORDINARY
    GUESSED = 0, "other columns could be the ends, so the user is told which columns were taken"
    ASSUMED = 0, "a header or a column was chosen on weak evidence, so the user is told"
    MAY_BE_HEADER = 0, "the first row could count or number the rest", Effect.NEEDS_FLAG
    NOT_FIRST = 1, "the columns are not the first two"
    LESS_LIKELY = 3, "the text or a label points to another header or column"
    UNEXPECTED = 6, "other columns are expected, or another separator"
    CONTRADICTED = 24, "the text plainly has another header or separator", Effect.NEEDS_FLAG

    # The cells at the ends.
    UNLIKE = 3, "they are years, or the two columns hold different kinds of value"
    MEASURES = 7, "they are dates or fractions"
    CATEGORIES = 9, "one column repeats a few words of its own, and edges repeat with them"
    JOINED = 6, "every name in one column holds another separator", Effect.WEAK
    REPEATS = 3, "there are loops or repeated edges; twice if most are", Effect.WEAK

    # The shape of the graph, where other columns could be the ends.
    LOPSIDED = 1, "the columns share no name, or one has far fewer", Effect.WEAK
    HUBS = 3, "one column has just a few names of its own", Effect.WEAK
    SPARSE = 3, "it is nearly a forest, as ids make it; twice unless a tree or rings", Effect.WEAK

    def __init__(self, cost: int, reason: str, effect: Effect = Effect.NONE) -> None:
        self.cost = cost
        self.reason = reason
        self.effect = effect
        self.leaves_over = effect is Effect.LEAVES_OVER
