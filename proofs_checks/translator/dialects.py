"""The few ways in which the two translations are spelled differently.

The subset and its meaning are the same for both. But a proof follows its translation line by line,
so each translation keeps the spelling for which its proofs are written.
"""

from dataclasses import dataclass, replace
from typing import Final


@dataclass(frozen=True)
class Dialect:
    """How one translation is spelled."""

    header: str
    footer: str
    counts_steps: bool
    true: str
    false: str
    store: str
    """The line that gives a whole variable the result of an action."""
    unpacks: bool
    """Whether each tuple and each call's result is taken apart by one ``let (V0, V1)``.

    Such names last for one statement, so they cannot be places, and a result may share nothing.
    Otherwise `V1`, `V2`, ... are numbered through the function, and a tuple is one value.
    """


_HEADER: Final = """\
import Leftright.{}
/-! {} Do not edit. -/
set_option linter.unusedVariables false
namespace Leftright.{}"""

CHECKERS: Final = Dialect(
    _HEADER.format(
        "Python", "The checkers, as `proofs_checks.translator` translates them.", "Checkers"
    ),
    footer="",
    counts_steps=False,
    true="Bool.true",
    false="Bool.false",
    store="{} ← {}",
    unpacks=True,
)
REFERENCE: Final = Dialect(
    _HEADER.format(
        "Python", "`reference/`, as `proofs_checks.translator` translates it.", "Reference"
    ),
    footer="\nend Leftright.Reference\n",
    counts_steps=True,
    true="true",
    false="false",
    store="{} := (← {})",
    unpacks=False,
)
EXTRACTION: Final = replace(
    REFERENCE,
    header=_HEADER.format(
        "Reference",
        "`reference/kuratowski/`, as `proofs_checks.translator` translates it.",
        "Reference",
    ),
)
