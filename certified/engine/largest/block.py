"""What is known about one block: the best answer, and a tree of cases that bounds all answers.

Both are valid at every moment, so the work may be cut short anywhere.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from proofs_checks import largest as oracle
from reference.fewest.packing import alone, packing
from reference.fewest.parts import Edge
from reference.fewest.rows import SCALE, Multipliers, Row, bound, euler_row, girth_of
from reference.fewest.separation import Separator


@dataclass(slots=True)
class Case:
    """The answers that keep (0) or drop (1) the ``fixed`` edges. None weighs less than ``bound``.

    ``multipliers`` prove that. ``split`` is an edge, with the cases that keep it and drop it.
    """

    fixed: dict[int, int]
    multipliers: Multipliers
    bound: int
    split: "tuple[int, Case, Case] | None" = None


class Block:
    """A simple graph that is not planar. ``tick`` is called often, and may raise."""

    def __init__(
        self, edges: Sequence[Edge], weights: Sequence[int], tick: Callable[[], object]
    ) -> None:
        self.edges, self.weights, self.tick = edges, weights, tick
        self.separator = Separator(edges, tick)
        self.girth = 3  # No cycle is shorter.
        self.dropped: Sequence[int] = range(len(edges))
        self.weight = sum(weights)
        self.root = Case({}, {}, 0)
        self.bound = 0  # The least at any leaf, or less.

    @property
    def is_solved(self) -> bool:
        """Whether the answer is proved to be the best."""
        return self.bound >= self.weight

    def offer(self, dropped: Sequence[int]) -> None:
        """Take this answer unless it is heavier."""
        if (weight := sum(self.weights[e] for e in dropped)) <= self.weight:
            self.dropped, self.weight = dropped, weight

    def strengthen(self, case: Case, multipliers: Multipliers) -> None:
        """Give a case these multipliers, unless they prove less than its own."""
        if (proved := bound(self.weights, multipliers, case.fixed)) >= case.bound:
            case.multipliers, case.bound = multipliers, proved
            self.bound = max(self.bound, self.root.bound)

    def begin(self) -> None:
        """A first bound, whatever the time: by any one subdivision, or by Euler's formula."""
        if row := Separator(self.edges, lambda: None).subdivision(range(len(self.edges))):
            self.strengthen(self.root, alone(self.weights, row))
        self._count()

    def _count(self) -> None:
        if row := euler_row(self.edges, self.girth, [0] * len(self.edges)):
            self.strengthen(self.root, alone(self.weights, row))

    def pack(self) -> None:
        """Bound the root without a solver: by subdivisions, with Euler's formula and without."""
        if not self.is_solved and (girth := girth_of(self.edges, self.tick)) > self.girth:
            self.girth = girth
            self._count()
        counted = {row: y for row, y in self.root.multipliers.items() if row.girth}
        for start in [counted, {}] if counted else [{}]:
            if self.is_solved:
                return
            packed, proved = dict(start), bound(self.weights, start, {})
            for row, y in packing(self.separator, self.weights, self.dropped, start):
                packed[row] = y
                proved += y // SCALE
                if proved > self.bound:
                    self.root.multipliers = packed
                    self.root.bound = self.bound = proved
                if self.is_solved:
                    return

    def part(self, numbers: Sequence[int]) -> oracle.Part:
        """The proof of ``bound``, without the cases and rows that it can do without."""
        rows: dict[Row, int] = {}
        tree: list[int | oracle.Leaf] = []
        stack = [self.root]
        while stack:
            case = stack.pop()
            if case.split is None or case.bound >= self.bound:
                used = [(rows.setdefault(row, len(rows)), y) for row, y in case.multipliers.items()]
                tree.append(oracle.Leaf(SCALE, used))
            else:
                edge, keeping, dropping = case.split
                tree.append(edge)
                stack += dropping, keeping
        return oracle.Part(numbers, [oracle.Row(row.edges, row.girth) for row in rows], tree)
