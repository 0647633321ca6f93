"""Run the cases, group what fails by kind, and shrink examples of each."""

import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import Final

from certified.audit.cases.case import Case
from certified.audit.drivers.subject import Subject
from certified.audit.judging.decompositions import fields_given
from certified.audit.judging.ignored_keys import IgnoredKeys
from certified.audit.outcomes import Kind, Outcome
from certified.audit.record import DEFAULT_TIMEOUT, Example, Finding, Result, Run
from certified.audit.running.examiner import Examiner
from certified.audit.running.examples import rank, shrunk_examples

_SHRINKING_SECONDS: Final = 20.0  # for one example; ten times that in an exhaustive run
_NEVER_SHRUNK: Final = (Kind.SLOW, Kind.UNSUPPORTED, Kind.SKIPPED)
_MOST_LISTED: Final = 5000  # results of one kind from a search; the rest are only counted


def run_audit(
    subject: Subject,
    cases: Iterable[Case],
    *,
    search: Iterable[Case] = (),
    timeout: float = DEFAULT_TIMEOUT,
    strict: bool = False,
    require_proofs: bool = False,
    known: Mapping[str, Kind] | None = None,
    shrink: bool = True,
    exhaustive: bool = False,
    fail_fast: bool = False,
    advance: Callable[[], None] = lambda: None,
    on_first_fault: Callable[[Case, Outcome], None] = lambda _case, _outcome: None,
) -> Run:
    """Audit the subject, which stays open. An ``exhaustive`` run cuts no suite short.

    The cases of ``search`` come last, and may be more than memory holds.
    """
    started, known = time.monotonic(), known or {}
    known_hangs = {name for name, kind in known.items() if kind is Kind.TIMEOUT}
    examiner = Examiner(subject, timeout, known_hangs, require_proofs=require_proofs)
    answers = chain(
        ((answer, False) for answer in examiner.examine(cases, exhaustive=exhaustive)),
        ((answer, True) for answer in examiner.examine(_heard(search, examiner), exhaustive=True)),
    )
    results: list[Result] = []
    firsts: dict[Kind, Example] = {}  # the best new failure of each kind, with its reply
    searched: Counter[Kind] = Counter()
    unlisted: Counter[Outcome] = Counter()
    ignored = IgnoredKeys()
    given: Counter[str] = Counter()
    has_fault = False
    for (case, outcome, reply, seconds), is_searched in answers:
        advance()
        ignored.add(reply or {})
        given.update(fields_given(reply or {}))
        kind = outcome.kind
        if is_searched and case.name not in known:
            searched[kind] += 1
            if searched[kind] > _MOST_LISTED:
                unlisted[Outcome(kind, outcome.rule if kind is Kind.PASSED else "")] += 1
                continue
        results.append(Result(case, outcome, seconds, known.get(case.name) is kind))
        if kind is Kind.PASSED or results[-1].known:
            continue
        if kind not in firsts or rank(case) < rank(firsts[kind].case):
            firsts[kind] = Example(case, outcome, "not-shrunk", reply)
        if not has_fault and kind.severity(strict=strict) == "fault":
            has_fault = True
            on_first_fault(case, outcome)
            if fail_fast:
                break

    stopped_early = fail_fast and has_fault
    allowed = _SHRINKING_SECONDS * (10 if exhaustive and not fail_fast else 1)
    findings = []
    for kind in Kind:
        group = tuple(result for result in results if result.outcome.kind is kind)
        if not group or kind is Kind.PASSED:
            continue
        severity = kind.severity(strict=strict)
        examples = _failures(group, firsts.get(kind))
        # Failing fast, we spend no time shrinking a warning, or for a program that never answers.
        is_silent = kind is Kind.TIMEOUT and not examiner.has_answered
        can_wait = not stopped_early or (severity == "fault" and not is_silent)
        if shrink and can_wait and kind in firsts and kind not in _NEVER_SHRUNK:
            first, *others = shrunk_examples(examiner, examples, allowed)
        else:
            first, others = examples[0], []
        findings.append(Finding(kind, severity, group, first, tuple(others)))

    return Run(
        tuple(results),
        tuple(findings),
        tuple(r.case.name for r in results if _is_mended(known.get(r.case.name), r.outcome)),
        strict,
        time.monotonic() - started,
        stopped_early,
        tuple(unlisted.items()),
        require_proofs,
        ignored.listed(),
        ignored.has_more,
        tuple(sorted(given.items())),
    )


def _is_mended(known: Kind | None, outcome: Outcome) -> bool:
    """Whether a known failure now passes. A slow case never counts, since that depends on load."""
    is_listed = known not in (None, Kind.SLOW)
    return is_listed and outcome.kind is Kind.PASSED and not outcome.leaves_open(known)


def _heard(search: Iterable[Case], examiner: Examiner) -> Iterator[Case]:
    """The search's cases, until the program turns out never to answer."""
    for case in search:
        if examiner.is_mute:
            return
        yield case


def _failures(group: Sequence[Result], first: Example | None) -> list[Example]:
    """The new failures with ``first`` at their head, or else the best of the known ones."""
    if first is None:
        best = min(group, key=lambda result: rank(result.case))
        return [Example(best.case, best.outcome, "not-shrunk")]
    rest = (result for result in group if not result.known and result.case is not first.case)
    return [first, *(Example(result.case, result.outcome, "not-shrunk") for result in rest)]
