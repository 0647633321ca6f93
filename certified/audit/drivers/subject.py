"""What the audit needs of an implementation, however it is reached."""

from collections.abc import Mapping
from typing import Protocol

from certified.audit.cases.case import Case
from certified.audit.outcomes import Outcome

Reply = Mapping[str, object]
"""One JSON object of the protocol, decoded. Nothing about its fields has been checked."""


class Subject(Protocol):
    """An implementation under audit. It starts when first asked, and restarts after a failure."""

    @property
    def starts(self) -> int:
        """How many times it has been started."""

    def ask(self, case: Case, timeout: float) -> Reply | Outcome:
        """The reply, or why there is none: CRASH, TIMEOUT, MALFORMED_REPLY or UNSUPPORTED.

        The time that the program needs to start does not count against ``timeout`` seconds.
        Raises ``InputError`` if it cannot be started at all.
        """

    def close(self) -> None:
        """Stop it, and every process that it started."""
