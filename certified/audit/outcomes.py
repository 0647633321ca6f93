"""The possible outcomes of one case."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Literal

Severity = Literal["fault", "warning", "note"]


class Kind(StrEnum):
    """The outcomes that an audit keeps apart, gravest first. Stored reports hold the values."""

    WRONG_VERDICT = "wrong-verdict"
    INVALID_EMBEDDING = "invalid-embedding"
    INVALID_WITNESS = "invalid-witness"
    WRONG_PHASE = "wrong-phase"  # the answer is right, but a value reported on the way is not
    WRONG_DECOMPOSITION = "wrong-decomposition"  # the numbers of S, P and R nodes
    WRONG_COUNT = "wrong-count"  # of embeddings
    CRASH = "crash"
    TIMEOUT = "timeout"  # on a small case: a hang
    MALFORMED_REPLY = "malformed-reply"
    MISSING_PROOF = "missing-proof"  # a right verdict alone, where proofs are required
    INEXACT_WITNESS = "inexact-witness"  # not planar, but more than a subdivision
    SLOW = "slow"  # out of time on a large case
    UNSUPPORTED = "unsupported"
    SKIPPED = "skipped"  # not asked, because the program had to be restarted too often
    PASSED = "passed"

    def severity(self, *, strict: bool) -> Severity:
        """Only a fault fails the audit."""
        if self in (Kind.UNSUPPORTED, Kind.SKIPPED, Kind.PASSED):
            return "note"
        if self is Kind.SLOW or (self is Kind.INEXACT_WITNESS and not strict):
            return "warning"
        return "fault"

    @property
    def is_judged(self) -> bool:
        """Whether there was an answer for the oracles to accept or reject."""
        unanswered = (Kind.CRASH, Kind.TIMEOUT, Kind.MALFORMED_REPLY, Kind.SLOW)
        return self not in (*unanswered, Kind.UNSUPPORTED, Kind.SKIPPED)


@dataclass(frozen=True, slots=True)
class Outcome:
    """The judgement of one case.

    ``rule`` is a short name for what was broken, and ``detail`` says where. ``diagnosis`` names
    the first phase that is wrong, if the reply showed its phases. The last two may quote the
    audited program, so they are text to be escaped wherever they are shown.
    """

    kind: Kind
    rule: str = ""
    detail: str = ""
    diagnosis: str = ""

    @property
    def is_bare_verdict(self) -> bool:
        """Whether it passed with neither an embedding nor a witness."""
        return self.kind is Kind.PASSED and self.rule == "verdict"

    def leaves_open(self, known: Kind | None) -> bool:
        """Whether it neither confirms nor refutes a listed failure of the ``known`` kind."""
        return self.kind is Kind.SKIPPED or (known is Kind.MISSING_PROOF and self.is_bare_verdict)
