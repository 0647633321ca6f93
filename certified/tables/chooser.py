"""The one place where readings are compared. It knows no format, only `rules`."""

from collections.abc import Iterable, Sequence
from typing import Final, Generic, NamedTuple, TypeVar

from certified.graphs.graph import Graph
from certified.tables.rules import CLEAR, OFFERED, TIE, Effect, Rule

T = TypeVar("T")

_WINNING_LEAD: Final = 1000  # more than all the rules together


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
        cost = sum(f.rule.cost for f in self.findings if f.rule.effect is not spared)
        return cost - _WINNING_LEAD * bool(self.first(Effect.WINS))

    @property
    def explains(self) -> bool:
        """Whether it accounts for every row and field."""
        return self.fault is None and not self.first(Effect.LEAVES_OVER)

    @property
    def obstacle(self) -> Finding | None:
        """Why it cannot be taken unasked: what it leaves over, or else what needs a flag."""
        return self.first(Effect.LEAVES_OVER) or self.first(Effect.NEEDS_FLAG)

    @property
    def is_remarked(self) -> bool:
        """Whether the user is told of any of its findings."""
        return any(finding.cause for finding in self.findings)

    def first(self, effect: Effect) -> Finding | None:
        """The first of its findings that has an effect."""
        return next((f for f in self.findings if f.rule.effect is effect), None)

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
    ranked = sorted(readings, key=lambda r: (r.rank, bool(r.fault)))
    if not is_forced and any(r.explains and not r.obstacle for r in ranked):
        ranked = [r for r in ranked if r.explains or r.fault]
    firm = [r for r in ranked if not (r.first(Effect.YIELDS) and r.obstacle)]
    is_ordinary = firm and firm[0].explains and firm[0].first(Effect.ORDINARY)
    best, *rest = firm if is_ordinary else ranked
    contesting = [r for r in rest if _is_rival(best, r)]
    tied = [r for r in contesting if r.rank <= best.rank + TIE]
    near = [r for r in ranked if _is_rival(best, r) and not any(r is t for t in tied)]
    least = min((r.cost for r in (best, *tied, *near) if r.explains), default=0)
    rivals = tied + sorted((r for r in near if r.cost < least + OFFERED), key=lambda r: r.cost)
    obstacle = best.first(Effect.NEEDS_FLAG) if is_forced else best.obstacle
    if best.fault or tied or (obstacle and not best.first(Effect.WINS)):
        return Choice(best, False, rivals)
    is_close = any(r.cost < best.cost + CLEAR for r in contesting)
    return Choice(best, True, rivals if is_close or best.is_remarked else [])


def _is_rival(best: Reading[T], other: Reading[T]) -> bool:
    """Whether it explains the input as another graph. Names count only if ``best`` is a guess."""
    if other is best or not other.explains:
        return False
    by_name = best.has(Rule.GUESSED)
    return len(best.graphs) != len(other.graphs) or any(
        a.n != b.n or a.ends != b.ends or (by_name and list(a.vertices) != list(b.vertices))
        for a, b in zip(best.graphs, other.graphs, strict=True)
    )
