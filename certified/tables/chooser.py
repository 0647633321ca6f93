"""The one place where readings are compared. It knows no format, only `rules`."""

from collections.abc import Iterable, Sequence
from typing import Generic, NamedTuple, TypeVar

from certified.graphs.graph import Graph
from certified.tables.rules import CLEAR, TIE, Rule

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
    def explains(self) -> bool:
        """Whether it accounts for every row and field."""
        return self.fault is None and not any(f.rule.leaves_over for f in self.findings)


class Choice(NamedTuple, Generic[T]):
    """How a reader ends: quietly, with a warning if there are ``rivals``, or with a refusal."""

    best: Reading[T]
    is_taken: bool
    rivals: list[Reading[T]]  # the likeliest first; each explains the input, as another graph


def choose(readings: Iterable[Reading[T]], *, is_forced: bool = False) -> Choice[T]:
    """Take the cheapest reading, if it stands clear of the next and leaves nothing over.

    A reading that the user's flags have forced may leave something over.
    """
    best, *others = sorted(readings, key=lambda r: (r.fault is None and not r.explains, r.cost))
    rivals = [r for r in others if r.explains and _differ(best, r)]
    if best.explains or (is_forced and best.fault is None):
        rivals = [r for r in rivals if r.cost < best.cost + CLEAR]
        return Choice(best, not rivals or rivals[0].cost > best.cost + TIE, rivals)
    return Choice(best, False, rivals)


def _differ(one: Reading[T], other: Reading[T]) -> bool:
    return len(one.graphs) != len(other.graphs) or any(
        a.n != b.n or a.ends != b.ends for a, b in zip(one.graphs, other.graphs, strict=True)
    )
