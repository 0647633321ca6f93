"""The one place where readings are compared. It knows no format, only `rules`."""

from collections.abc import Iterable, Sequence
from typing import Generic, NamedTuple, TypeVar

from certified.graphs.graph import Graph
from certified.tables.rules import CLEAR, OFFERED, TIE, Effect, Rule

T = TypeVar("T")


class Finding(NamedTuple):
    """A rule that applies. The user is told the ``cause``, if there is one."""

    rule: Rule
    cause: str = ""
    line: int = 0


class Reading(NamedTuple, Generic[T]):
    """A parse of the whole input. ``way`` is what its reader needs to take it, or to offer it.

    One that broke off has a ``fault`` and no graphs. If it is the likeliest all the same, the input
    is refused in its terms.
    """

    way: T
    graphs: Sequence[Graph[object]]
    findings: Sequence[Finding]
    fault: Exception | None = None

    @property
    def cost(self) -> int:
        """The sum of its findings."""
        return sum(finding.rule.cost for finding in self.findings)

    @property
    def rank(self) -> int:
        """The cost that picks the winner. Trees are graphs too, so weak rules spare the usual."""
        spared = Effect.WEAK if self.has(Rule.EXPECTED) else None
        return sum(f.rule.cost for f in self.findings if f.rule.effect is not spared)

    @property
    def explains(self) -> bool:
        """Whether it accounts for every row and field."""
        return self.fault is None and not any(f.rule.leaves_over for f in self.findings)

    @property
    def obstacle(self) -> Finding | None:
        """Why it cannot be taken unasked: what it leaves over, or else what needs a flag."""
        effects = (Effect.LEAVES_OVER, Effect.NEEDS_FLAG)
        return next((f for e in effects for f in self.findings if f.rule.effect is e), None)

    def has(self, rule: Rule) -> bool:
        """Whether a rule applies to it."""
        return any(finding.rule is rule for finding in self.findings)


class Choice(NamedTuple, Generic[T]):
    """How a reader ends: quietly, with a warning if there are ``rivals``, or with a refusal."""

    best: Reading[T]
    is_taken: bool
    rivals: list[Reading[T]]  # the likeliest first; each explains the input, as another graph


def choose(readings: Iterable[Reading[T]], *, is_forced: bool = False) -> Choice[T]:
    """Take the likeliest reading, if it stands clear of the next and has no obstacle.

    One that can be taken beats any that leaves something over, unless the user's flags have forced
    the readings: then they may leave something over.
    """
    ranked = sorted(readings, key=lambda r: (not r.has(Rule.ASKED_FOR), r.rank, bool(r.fault)))
    if not is_forced and any(r.explains and not r.obstacle for r in ranked):
        ranked = [r for r in ranked if r.explains or r.fault]
    # A format that nothing confirms does not contest an ordinary table. It may still be offered.
    contenders = [r for r in ranked if not (r.has(Rule.UNCHECKED) and r.obstacle)]
    if not any(
        r.explains and (r.has(Rule.EXPECTED) or r.has(Rule.LABELLED)) for r in contenders[:1]
    ):
        contenders = ranked
    best = contenders[0]
    others = [r for r in ranked if r is not best and r.explains and _differ(best, r)]
    contesting = [r for r in others if any(r is each for each in contenders)]
    least = min((r.cost for r in (best, *others) if r.explains), default=0)
    is_asked = best.has(Rule.ASKED_FOR)
    tied = [
        r for r in contesting if r.rank <= best.rank + TIE and r.has(Rule.ASKED_FOR) == is_asked
    ]
    near = [r for r in others if r.cost < least + OFFERED and not any(r is t for t in tied)]
    rivals = tied + sorted(near, key=lambda r: r.cost)
    is_blocked = not is_asked and any(
        f.rule.effect is Effect.NEEDS_FLAG or (f.rule.leaves_over and not is_forced)
        for f in best.findings
    )
    if best.fault or is_blocked or tied:
        return Choice(best, False, rivals)
    is_told = any(finding.cause for finding in best.findings)
    is_told = is_told or any(r.cost < best.cost + CLEAR for r in contesting)
    return Choice(best, True, [r for r in rivals if is_told and r.cost < best.cost + OFFERED])


def _differ(one: Reading[T], other: Reading[T]) -> bool:
    """The same graph under other names counts only against columns that nothing speaks for."""
    by_name = one.has(Rule.GUESSED)
    return len(one.graphs) != len(other.graphs) or any(
        a.n != b.n or a.ends != b.ends or (by_name and list(a.vertices) != list(b.vertices))
        for a, b in zip(one.graphs, other.graphs, strict=True)
    )
