"""A case that has a name but has not been built yet."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Protocol

from certified.audit.cases.case import Case
from certified.audit.cases.suites.builders import Pairs, order
from certified.audit.cases.suites.random_graphs import Pick, picker, relabelled


@dataclass(frozen=True, slots=True)
class Recipe:
    """How to build one case. ``name`` lacks the suite and the seed.

    ``n`` is needed only if the last vertex has no edge. A recipe that is not ``seeded`` gives the
    same graph, under the same name, in every run.
    """

    name: str
    targets: str
    build: Callable[[Pick], Pairs]
    n: int | None = None
    seeded: bool = True

    def case(self, suite: str, seed: int) -> Case:
        """Build it, with random numbers that depend on the full name alone."""
        name = f"{suite}/{self.name}" + (f"/seed{seed}" if seed and self.seeded else "")
        edges = self.build(picker(name))
        return Case(name, self.targets, order(edges) if self.n is None else self.n, tuple(edges))


class Suite(Protocol):
    """What the module of a suite provides."""

    DESCRIPTION: str

    def recipes(self, *, long: bool) -> Iterator[Recipe]:
        """Its cases in running order."""


def fixed(name: str, targets: str, edges: Pairs, n: int | None = None) -> Recipe:
    """Exactly these edges, in this order."""
    return Recipe(name, targets, lambda _: edges, n, seeded=False)


def shuffles(name: str, targets: str, edges: Pairs, n: int, count: int) -> Iterator[Recipe]:
    """That many copies with other vertex numbers, edge orders and directions."""
    for i in range(1, count + 1):
        yield Recipe(f"{name}/shuffle{i}", targets, lambda pick: relabelled(edges, n, pick), n)
