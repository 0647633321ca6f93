"""Reduce the failing cases of one kind to a few small, distinct examples.

A fault may not repeat. One that depends on hash order repeats within a process, and is gone in the
next. So an example counts only once it has failed in a newly started program. If the answers vary,
shrinking is repeated, with a restart before each pass: every smaller graph is then tried in many
processes, at the cost of one start a pass.
"""

from collections.abc import Hashable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from time import monotonic
from typing import Final

from certified.audit.cases.case import Case
from certified.audit.outcomes import Kind, Outcome
from certified.audit.record import Example
from certified.audit.running.examiner import Examiner
from certified.audit.running.isomorphism import is_alike
from certified.audit.running.shrinking import shrink

_MOST_STARTS: Final = 12  # further cases that are shrunk
_MOST_OTHERS: Final = 3  # further examples that are shown
_TRIES: Final = 20  # to see a fault again, and to count how often it shows
_STEADY_TRIES: Final = 6  # If all of these fail, the answers are taken not to vary.
_IDLE_PASSES: Final = 12  # without progress, before a varying example is called minimal
_EDGE: Final = Case("probe/edge", "", 2, ((0, 1),))


def rank(case: Case) -> tuple[bool, int]:
    """A sort key: ordinary graphs first, so that a fault on loops hides none on them; then size."""
    return not case.is_ordinary, case.size


def shrunk_examples(
    examiner: Examiner, failures: Sequence[Example], seconds: float
) -> list[Example]:
    """The first failure shrunk, and then a few of the others, no two of them isomorphic.

    The first is shrunk for ``seconds`` at most. The others share a quarter of that, and as much
    again to be confirmed. Each count of failures takes a tenth or a quarter.
    """
    first, *rest = failures
    if first.outcome.kind is Kind.TIMEOUT and not examiner.has_answered:
        # Until the program has answered once, every try costs the longest wait.
        if not examiner.is_mute:
            examiner.attempt(_EDGE)
        if not examiner.has_answered:
            return [first]
    shown = [_Shrinker(examiner, first, seconds).finish()]

    deadline = monotonic() + seconds / 4
    found: list[Example] = []
    for start in islice(_varied(rest, [first]), _MOST_STARTS):
        if monotonic() > deadline:
            break
        shrinker = _Shrinker(examiner, start, deadline - monotonic())
        shrinker.descend()
        if _is_news(shrinker.best, [*shown, *found]):
            found.append(shrinker.best)

    deadline = monotonic() + seconds / 4
    for start in islice(_varied(found, shown[:1]), _MOST_OTHERS):
        if monotonic() > deadline:
            break
        other = _Shrinker(examiner, start, seconds / 4).finish()
        if _is_news(other, shown):
            shown.append(other)
    if shown[0].status == "not-reproducible":  # An example that replays is worth more.
        shown.sort(key=lambda example: example.status == "not-reproducible")
    return shown


def _fault(outcome: Outcome) -> tuple[Kind, str]:
    """What must stay the same while shrinking. A bad proof's rule may vary with the graph."""
    keeps_rule = outcome.kind in (Kind.WRONG_VERDICT, Kind.CRASH, Kind.MISSING_PROOF)
    return outcome.kind, outcome.rule if keeps_rule else ""


def _is_news(example: Example, earlier: Sequence[Example]) -> bool:
    """Whether an example adds to the earlier ones. A partly shrunk one must show a new fault."""
    if any(is_alike(example.case, other.case) for other in earlier):
        return False
    faults = {_fault(other.outcome) for other in earlier}
    return example.status == "minimal" or _fault(example.outcome) not in faults


def _varied(examples: Sequence[Example], earlier: Sequence[Example]) -> Iterator[Example]:
    """The examples, ordered so that each differs most from those before it; ties go by size."""
    seen = {trait for example in earlier for trait in enumerate(_traits(example))}
    left = [(list(enumerate(_traits(e))), e) for e in sorted(examples, key=lambda e: e.case.size)]

    def staleness(i: int) -> list[bool]:
        traits, example = left[i]
        fault, *others = [trait in seen for trait in traits]
        return [fault, not example.case.is_small, *others]  # A large case may take all the time.

    while left:
        traits, example = left.pop(min(range(len(left)), key=staleness))
        seen.update(traits)
        yield example


def _traits(example: Example) -> tuple[Hashable, ...]:
    """What may tell one bug from another, most telling first."""
    case = example.case
    has_loop = any(u == v for u, v in case.edges)
    has_isolated = len({v for edge in case.edges for v in edge}) < case.n
    shape = case.is_ordinary, has_loop, has_isolated
    scale = case.n.bit_length(), len(case.edges) // max(case.n, 1)
    return _fault(example.outcome), shape, example.outcome.rule, case.suite, scale, case.targets


class _Shrinker:
    """Shrinks one example as far as it can while the fault stays the same."""

    def __init__(self, examiner: Examiner, start: Example, seconds: float) -> None:
        self.best = start
        self._examiner = examiner
        self._fault = _fault(start.outcome)
        self._seconds = seconds
        self._deadline = monotonic() + seconds

    def finish(self) -> Example:
        """The smallest example that a newly started program gets wrong."""
        given = self.best
        failed, tries = self._count(_TRIES, self._seconds / 2, enough=1)
        if not failed:
            return replace(given, status="not-reproducible")
        start = replace(self.best, status="not-shrunk")
        self.descend()
        if tries == 1:
            failed, tries = self._count(_STEADY_TRIES, self._seconds / 10)
        frequency = None
        if failed < tries:
            idle = 0
            while idle < _IDLE_PASSES and self.best.status == "minimal":
                self._examiner.restart()
                idle = 0 if self.descend() else idle + 1
            failed, tries = self._count(_TRIES, self._seconds / 4)
            if not failed:  # The fault depends on earlier cases, or is too rare to be of use.
                self.best = start
                failed, tries = self._count(_TRIES, self._seconds / 4)
                failed, tries = failed + 1, tries + 1  # the try with which this began
            frequency = (failed, tries) if failed < tries else None
        # Shrinking used short time-outs, so confirm a hang with the full one.
        if start.outcome.kind is Kind.TIMEOUT and not any(
            self._fails(self.best.case, fresh=True, patient=True)
            for _ in range(_STEADY_TRIES if frequency else 1)
        ):
            return replace(given, status="not-shrunk")
        return replace(self.best, frequency=frequency)

    def descend(self) -> bool:
        """One pass of shrinking, which tries each smaller graph once. True if it shrank."""

        def still_fails(candidate: Case) -> bool:
            if monotonic() > self._deadline:
                raise TimeoutError
            return self._fails(candidate)

        before, status = self.best.case, "out-of-time"
        with suppress(TimeoutError):
            for _ in shrink(before, still_fails):
                pass
            status = "minimal"
        self.best = replace(self.best, status=status)
        return self.best.case is not before

    def _count(self, most: int, seconds: float, enough: int = _TRIES) -> tuple[int, int]:
        """How many tries of the best example fail, and of how many, each in a new process."""
        failed, tries, deadline = 0, 0, monotonic() + seconds
        while tries < most and failed < enough and (not tries or monotonic() < deadline):
            failed += self._fails(self.best.case, fresh=True)
            tries += 1
        return failed, tries

    def _fails(self, case: Case, *, fresh: bool = False, patient: bool = False) -> bool:
        """Whether the case shows the fault. If so, it is the best example from now on."""
        if fresh:
            self._examiner.restart()
        outcome, reply = self._examiner.attempt(case, patient=patient)
        if _fault(outcome) != self._fault:
            return False
        self.best = Example(case, outcome, self.best.status, reply)
        return True
