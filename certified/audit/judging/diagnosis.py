"""Name the first phase that is wrong, from the values that a left-right implementation shows.

They stand in the reply's ``phases``. The oracles take the implementation's own depth-first forest
as given, once they have found it to be one, so any search order is accepted.
"""

import re
from typing import Final

from certified.audit.cases.case import Case
from certified.audit.judging import replies
from certified.audit.judging.replies import MalformedError
from certified.engine.expected import MOST_TERMS
from certified.engine.search import arcs_of
from proofs_checks.orientation import OrientationClaim, check_orientation
from proofs_checks.violation import Refusal, Violation

_NUMBERS: Final = ("height", "lowpt", "lowpt2", "nesting_depth")
_FIELDS: Final = ("parent", "arcs", *_NUMBERS, "side")
_RIGHT_NOT_CLAIMED: Final = re.compile(r" is (\d+), not (-?\d+)$")  # as the oracle words a number


def diagnose(
    case: Case, phases: object, *, planar: bool, embedding_failed: bool
) -> tuple[str, str] | None:
    """The first rule that is broken and a sentence on it, or None if all that is shown is right.

    Sides are judged only beside the verdict ``planar``, since a search that gave up has none.
    """
    claim, side = read_phases(case, phases)
    judged = side if planar else None
    try:
        # Brandes's embedding phase relies on alignment, but an LR partition need not have it.
        found = _judge(case, claim, judged, aligned=embedding_failed)
    except Refusal:
        return None
    if found is not None:
        phase, violation = found
        sentence = violation.describe(str)
        if phase == 2:
            return violation.rule, f"phase 2, partition: in the sides you gave, {sentence}"
        if violation.rule.replace("-", "_") in _NUMBERS:
            sentence = _RIGHT_NOT_CLAIMED.sub(r": you gave \2; expected \1", sentence)
        else:
            sentence = f"in the search you gave, {sentence}"
        return violation.rule, f"phase 1, orientation: {sentence}"
    if embedding_failed and judged is not None:
        return "embedding", "phase 3, embedding: the forest and the sides before it are right"
    return None


def first_violation(
    case: Case, claim: OrientationClaim, side: list[int] | None, *, aligned: bool
) -> tuple[int, Violation] | None:
    """The number of the first phase that is known to be wrong, and its oracle's objection."""
    try:
        return _judge(case, claim, side, aligned=aligned)
    except Refusal:
        return None


def _judge(
    case: Case, claim: OrientationClaim, side: list[int] | None, *, aligned: bool
) -> tuple[int, Violation] | None:
    try:
        check_orientation(case.n, case.edges, claim)
    except Violation as violation:
        return 1, violation
    if side is None:
        return None

    from proofs_checks.partition import check_partition  # Z3 is slow to load

    try:
        check_partition(case.n, claim.parent, claim.arcs, side, limit=MOST_TERMS, aligned=aligned)
    except Violation as violation:
        return 2, violation
    return None


def read_phases(case: Case, phases: object) -> tuple[OrientationClaim, list[int] | None]:
    """The orientation and the sides. An unknown field is refused, lest it seem to have passed."""
    if not isinstance(phases, dict):
        raise MalformedError('"phases" should be an object')
    given = {name: value for name, value in phases.items() if value is not None}
    for name in given:
        if name not in _FIELDS:
            raise MalformedError(f'"phases" has no field {name!r:.40}, only {", ".join(_FIELDS)}')
    parent = given.get("parent")
    if isinstance(parent, list):
        parent = [-1 if v is None else v for v in parent]
    parents = replies.integers(parent, "phases.parent")
    if "arcs" in given:
        arcs = replies.pairs(given["arcs"], "phases.arcs")
    elif given.keys() <= {"parent", "height"}:
        arcs = arcs_of(case.edges, parents)
    else:
        raise MalformedError('"phases" has values that go by arc, but no "arcs"')
    numbers = {
        name: replies.integers(given[name], f"phases.{name}")
        for name in (*_NUMBERS, "side")
        if name in given
    }
    side = numbers.pop("side", None)
    return OrientationClaim(parents, arcs, **numbers), side
