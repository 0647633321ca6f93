"""Ask an implementation about cases, without letting one bug take up the whole run.

A hang costs a time-out and a crash a restart, and one bug can cause thousands of either. Two rules
keep such a run short. After one full time-out, a small case gets only a generous multiple of the
time that cases of its size have needed. And a suite that keeps crashing or hanging the program is
cut short, with its remaining cases counted as skipped; its ordinary graphs are still asked if only
multigraphs failed.
"""

import time
from collections import Counter
from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import groupby, islice
from typing import Final

from certified.audit.cases.case import Case
from certified.audit.drivers.subject import Reply, Subject
from certified.audit.judging.judge import judge
from certified.audit.outcomes import Kind, Outcome

_MOST_MISHAPS: Final = 8  # in one suite
_BATCH: Final = 500  # small cases, for a subject that answers only at the end of its input
_LEAST_PATIENCE: Final = 0.25  # seconds
_PATIENCE_FACTOR: Final = 10
_SKIPPED: Final = Outcome(Kind.SKIPPED, "mishaps", "the program had failed to answer too often")


class Examiner:
    """Asks about cases, judges the replies, and adapts the time-out to the program's speed.

    A hang that is a known failure must not shorten the time-out of the other cases.
    """

    def __init__(
        self,
        subject: Subject,
        timeout: float,
        known_hangs: Container[str] = (),
        *,
        require_proofs: bool = False,
    ) -> None:
        self.has_answered = False
        self.is_mute = False  # If it has never answered, later suites are skipped.
        self._subject = subject
        self._timeout = timeout
        self._known_hangs = known_hangs
        self._require_proofs = require_proofs
        self._has_hung = False
        self._stride = 1  # Batches start small, so that an early fault shows early.
        self._slowest: dict[int, float] = {}  # by the size of a small case, start-up aside
        self._slowest_start: dict[int, float] = {}  # with start-up, if every case needs one

    def attempt(self, case: Case, *, patient: bool = False) -> tuple[Outcome, Reply | None]:
        """Ask about one case: its outcome, and the reply if there was one."""
        return self._judged(case, self._ask([case], patient=patient)[0][0])

    def restart(self) -> None:
        """Have a new process answer the next case."""
        self._subject.close()

    def examine(
        self, cases: Iterable[Case], *, exhaustive: bool
    ) -> Iterator[tuple[Case, Outcome, Reply | None, float]]:
        """Each case in order, with its outcome, the reply and the seconds that it took."""
        for _, suite in groupby(cases, lambda case: case.suite):
            mishaps: Counter[bool] = Counter()  # on ordinary graphs, and on the others
            for batch in self._batches(suite):
                sort = any(case.is_ordinary for case in batch)
                if self.is_mute or (mishaps[sort] >= _MOST_MISHAPS and not exhaustive):
                    yield from ((case, _SKIPPED, None, 0.0) for case in batch)
                    continue
                is_known = all(case.name in self._known_hangs for case in batch)
                replies, seconds = self._ask(batch, patient=not (self._has_hung or is_known))
                mishaps[sort] += sum(map(_is_mishap, replies))
                for case, answer in zip(batch, replies, strict=True):
                    outcome, reply = self._judged(case, answer)
                    if outcome.kind is Kind.TIMEOUT and case.name not in self._known_hangs:
                        self._has_hung = True
                    yield case, outcome, reply, seconds / len(batch)
                tries = 2 if self._has_hung else _MOST_MISHAPS
                self.is_mute = not self.has_answered and mishaps.total() >= tries

    def _batches(self, cases: Iterable[Case]) -> Iterator[list[Case]]:
        """The cases in batches. A subject with ``ask_many`` may set their size in ``batch``."""
        takes_many = hasattr(self._subject, "ask_many")
        for is_small, group in groupby(cases, lambda case: case.is_small):
            most = getattr(self._subject, "batch", _BATCH if is_small and takes_many else 1)
            while batch := list(islice(group, min(self._stride, most))):
                yield batch
                if self.has_answered:
                    self._stride = min(4 * self._stride, _BATCH)

    def _ask(self, batch: list[Case], *, patient: bool) -> tuple[Sequence[Reply | Outcome], float]:
        """A batch's replies, and the time taken. A subject may time each case in ``seconds``."""
        subject = self._subject
        is_timed = len(batch) == 1 or hasattr(subject, "seconds")
        timeout = max(map(self._patience, batch)) if is_timed and not patient else self._timeout
        starts, before = subject.starts, time.monotonic()
        replies: Sequence[Reply | Outcome]
        if len(batch) > 1 and hasattr(subject, "ask_many"):
            replies = subject.ask_many(batch, timeout)
        else:
            replies = [subject.ask(batch[0], timeout)]
        seconds = time.monotonic() - before
        self.has_answered |= not all(map(_is_mishap, replies))
        if is_timed:
            slowest = self._slowest if subject.starts == starts else self._slowest_start
            each = getattr(subject, "seconds", [seconds])
            for case, reply, took in zip(batch, replies, each, strict=True):
                if case.is_small and not isinstance(reply, Outcome):
                    slowest[case.size] = max(slowest.get(case.size, 0.0), took)
        return replies, seconds

    def _patience(self, case: Case) -> float:
        """A case's time-out: shorter only if it is not much larger than one that was answered."""
        slowest = self._slowest or self._slowest_start
        if not (case.is_small and slowest) or case.size > 2 * max(slowest) + 20:
            return self._timeout
        needed = max([t for size, t in slowest.items() if size <= 2 * case.size + 20] or [1])
        return min(self._timeout, max(_LEAST_PATIENCE, _PATIENCE_FACTOR * needed))

    def _judged(self, case: Case, answer: Reply | Outcome) -> tuple[Outcome, Reply | None]:
        outcome = judge(case, answer, require_proofs=self._require_proofs)
        return outcome, None if isinstance(answer, Outcome) else answer


def _is_mishap(reply: Reply | Outcome) -> bool:
    return isinstance(reply, Outcome) and reply.kind not in (Kind.UNSUPPORTED, Kind.SKIPPED)
