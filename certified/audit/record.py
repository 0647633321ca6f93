"""Everything that the reports say: who was audited, on what, and what came of it."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from typing import Final, TypeVar

from certified.audit.cases.case import Case
from certified.audit.outcomes import Kind, Outcome, Severity
from certified.errors import InputError

DEFAULT_TIMEOUT: Final = 5.0
_LONGEST_TIMEOUT: Final = 86_400
_ABOUT: Final = {
    Kind.INVALID_EMBEDDING: "embedding",
    Kind.INVALID_WITNESS: "witness",
    Kind.INEXACT_WITNESS: "witness",
}

_Class = TypeVar("_Class", bound=type)


def extensible(cls: _Class) -> _Class:
    """Let a pickle load that lacks the last fields, which then take their defaults.

    A pickle holds the fields by position, so a new one goes last and has a default.
    """

    def restore(self: object, state: Sequence[object]) -> None:
        for i, member in enumerate(fields(cls)):
            object.__setattr__(self, member.name, state[i] if i < len(state) else member.default)

    setattr(cls, "__setstate__", restore)  # noqa: B010
    return cls


@dataclass(frozen=True, slots=True)
class Result:
    """One case that was run. ``known`` says that the known failures list it with this kind."""

    case: Case
    outcome: Outcome
    seconds: float
    known: bool = False


@extensible
@dataclass(frozen=True, slots=True)
class Example:
    """The smallest input found for a finding, and what the implementation made of it.

    ``case`` keeps the name of the case from which it was shrunk. ``status`` is "minimal" if no
    deletion or contraction keeps the fault, "out-of-time" if shrinking was cut short,
    "not-reproducible" if the case alone does not show the fault again, and otherwise "not-shrunk".

    ``reply`` is what the implementation said about this graph, if it answered; nothing in it is to
    be trusted. ``frequency`` is (k, n) if its answers vary, and k of n tries showed the fault.
    """

    case: Case
    outcome: Outcome
    status: str
    reply: Mapping[str, object] | None = field(default=None, hash=False)
    frequency: tuple[int, int] | None = None


@extensible
@dataclass(frozen=True, slots=True)
class Finding:
    """All results of one kind other than a pass. The example is a new failure, if any is new.

    ``others`` were shrunk from other cases, and no two of all these graphs are isomorphic.
    """

    kind: Kind
    severity: Severity
    results: tuple[Result, ...]
    example: Example
    others: tuple[Example, ...] = ()

    @property
    def is_known(self) -> bool:
        """Whether the known-failures file lists every one of them."""
        return all(result.known for result in self.results)

    @property
    def rules(self) -> dict[str, int]:
        """How many of its cases broke each rule, commonest first."""
        return dict(Counter(result.outcome.rule for result in self.results).most_common())


@dataclass(frozen=True, slots=True)
class IgnoredKey:
    """A key that ``count`` replies had and the audit did not read. ``advice`` may be empty."""

    key: str
    count: int
    advice: str


@extensible
@dataclass(frozen=True, slots=True)
class Run:
    """A whole audit. ``fixed`` names the known failures that now pass.

    ``stopped_early`` says that it ended at its first new fault, as it was asked to.
    ``unlisted`` counts the outcomes of a long search for which ``results`` had no room.
    ``more_ignored`` says that replies had further keys for which ``ignored`` had no room.
    ``given`` counts the replies that had "embeddings", and those that had "spqr".
    """

    results: tuple[Result, ...]
    findings: tuple[Finding, ...]
    fixed: tuple[str, ...]
    strict: bool
    seconds: float
    stopped_early: bool = False
    unlisted: tuple[tuple[Outcome, int], ...] = ()
    require_proofs: bool = False
    ignored: tuple[IgnoredKey, ...] = ()
    more_ignored: bool = False
    given: tuple[tuple[str, int], ...] = ()

    @property
    def outcomes(self) -> Counter[Outcome]:
        """How often each outcome occurred, listed or not."""
        return Counter(result.outcome for result in self.results) + Counter(dict(self.unlisted))

    @property
    def total(self) -> int:
        """The number of cases, listed or not."""
        return len(self.results) + sum(count for _, count in self.unlisted)

    @property
    def counts(self) -> dict[Kind, int]:
        """The number of cases of each kind that occurred, gravest first."""
        tally: Counter[Kind] = Counter()
        for outcome, count in self.outcomes.items():
            tally[outcome.kind] += count
        return {kind: tally[kind] for kind in Kind if tally[kind]}

    @property
    def judged(self) -> int:
        """The number of answers that came before the oracles."""
        return sum(count for kind, count in self.counts.items() if kind.is_judged)

    @property
    def passed(self) -> bool:
        """Something was judged, no fault is new, and no known failure has begun to pass."""
        new = any(f.severity == "fault" and not f.is_known for f in self.findings)
        return self.judged > 0 and not new and not self.fixed


@dataclass(frozen=True, slots=True)
class Identity:
    """The implementation. ``invocation`` is the command line that audits it, in two parts.

    A case is chosen between the parts. A Python function has no command line.
    """

    name: str
    version: str | None = None
    protocol: str = "function"
    command: tuple[str, ...] = ()
    invocation: tuple[tuple[str, ...], tuple[str, ...]] | None = None


@extensible
@dataclass(frozen=True, slots=True)
class Settings:
    """How the cases were chosen and timed.

    ``files`` are the flags that read the user's graphs, if they can be read a second time.
    """

    suite_version: int
    seed: int = 0
    long: bool = False
    timeout: float = DEFAULT_TIMEOUT
    files: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        if not 0 < self.timeout <= _LONGEST_TIMEOUT:  # Not-a-number fails this too.
            limits = f"above 0 and at most {_LONGEST_TIMEOUT:,} seconds"
            raise InputError(f"the time-out must be {limits}, not {self.timeout}")


@dataclass(frozen=True, slots=True)
class Record:
    """A finished audit."""

    subject: Identity
    settings: Settings
    run: Run

    @property
    def proofs(self) -> dict[str, int]:
        """How many embeddings and witnesses were accepted or rejected. The rest were verdicts."""
        tally: Counter[str | None] = Counter()
        for outcome, count in self.run.outcomes.items():
            tally[outcome.rule if outcome.kind is Kind.PASSED else _ABOUT.get(outcome.kind)] += (
                count
            )
        return {proof: tally[proof] for proof in ("embedding", "witness")}
