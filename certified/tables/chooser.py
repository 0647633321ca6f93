"""Compare readings by their costs. This module knows only `rules`, and no format."""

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
    """A parse of the whole input. ``way`` holds the reader's own details of it.

    A parse that failed has a ``fault`` and no graphs. If it is still the likeliest reading, that
    fault is the error that the user sees.
    """

    way: T
    graphs: Sequence[Graph[object]]
    findings: Sequence[Finding]
    fault: Exception | None = None

    @property
    def cost(self) -> int:
        """The sum of its findings' costs."""
        return sum(finding.rule.cost for finding in self.findings)

    @property
    def rank(self) -> int:
        """The cost by which the winner is picked.

        Weak rules do not count against the expected reading, since a real graph may well be a tree.
        """
        spared = Effect.WEAK if self.has(Rule.EXPECTED) else None
        cost = sum(f.rule.cost for f in self.findings if f.rule.effect is not spared)
        return cost - _WINNING_LEAD * bool(self.first(Effect.WINS))

    @property
    def explains(self) -> bool:
        """Whether it accounts for every row and field."""
        return self.fault is None and not self.first(Effect.LEAVES_OVER)

    @property
    def obstacle(self) -> Finding | None:
        """The finding that keeps it from being taken without flags, if any."""
        return self.first(Effect.LEAVES_OVER) or self.first(Effect.NEEDS_FLAG)

    @property
    def is_remarked(self) -> bool:
        """Whether any of its findings has a message for the user."""
        return any(finding.cause for finding in self.findings)

    def first(self, effect: Effect) -> Finding | None:
        """The first of its findings that has this effect."""
        return next((f for f in self.findings if f.rule.effect is effect), None)

    def has(self, rule: Rule) -> bool:
        """Whether a rule applies to it."""
        return any(finding.rule is rule for finding in self.findings)


class Choice(NamedTuple, Generic[T]):
    """The result of `choose`: a refusal unless ``is_taken``, else a warning if there are rivals."""

    best: Reading[T]
    is_taken: bool
    rivals: list[Reading[T]]  # likeliest first; valid readings that give another graph


def choose(readings: Iterable[Reading[T]], *, is_forced: bool = False) -> Choice[T]:
    """Take the cheapest reading, unless another ties with it or it has an obstacle.

    Readings that leave something over are dropped if any other can be taken. With ``is_forced``,
    the user's flags have selected the readings, so they may leave something over.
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
    """Whether ``other`` is a valid reading that gives a different graph.

    Different vertex names count only if the columns of ``best`` were guessed.
    """
    if other is best or not other.explains:
        return False
    by_name = best.has(Rule.GUESSED)
    return len(best.graphs) != len(other.graphs) or any(
        a.n != b.n or a.ends != b.ends or (by_name and list(a.vertices) != list(b.vertices))
        for a, b in zip(best.graphs, other.graphs, strict=True)
    )
