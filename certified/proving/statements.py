"""What counts as proved.

A build succeeds even with a `sorry`, so ``Audit.lean`` reports, from Lean's own environment, what
proves each statement. No list of theorems is kept here.
"""

import json
from pathlib import Path
from typing import Final, NamedTuple

from certified.proving import lake

AXIOMS: Final = ("propext", "Classical.choice", "Quot.sound")

_FLAWS: Final = {
    "missing": "there is no theorem of this name",
    "other": "the theorem of this name has another type",
}


class Statement(NamedTuple):
    """A line of ``Audit.lean``."""

    place: list[int]  # the number of its module, and its line
    name: str
    doc: str
    proof: str
    axioms: list[str]

    def flaw(self) -> str | None:
        """Why the statement is not proved, unless it is."""
        if self.proof != "exact":
            return _FLAWS[self.proof]
        foreign = [axiom for axiom in self.axioms if axiom not in AXIOMS]
        return f"it rests on {', '.join(foreign)}" if foreign else None


def audit(folder: Path) -> list[Statement]:
    """The statements of a project that has been built, in the order in which they are made."""
    output = lake.output_of(
        folder, "env", "lean", "Audit.lean", otherwise="the theorems cannot be listed"
    )
    found = sorted(Statement(**json.loads(line)) for line in output if line.startswith("{"))
    if not found:
        raise lake.UnprovedError("there is no statement to prove")
    return found
