"""Branch and cut: add the rows that the linear program misses, and then split on an edge.

The open case with the least bound is taken first, so the bound of the whole rises as time passes.
Among equals it is the newest, whose program is most like the last one. A new case starts with its
parent's multipliers, which hold for it too.
"""

from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from itertools import count, islice
from random import Random
from typing import Final, NamedTuple

from certified.engine.largest.block import Block, Case
from certified.engine.largest.pool import Pool
from certified.engine.largest.relaxation import Relaxation
from reference.fewest.rows import SCALE, Row, euler_row, scaled_bound
from reference.fewest.separation import is_fraction

_ROUNDS_AT_ROOT: Final = 100
_ROUNDS: Final = 1
_LOOKUPS: Final = 2
_WITNESSES: Final = 4
_ROWS_A_ROUND: Final = 30
_NOISE: Final = 0.05


class _Choice(NamedTuple):
    """How a case came from its parent: the edge's share moved by ``distance``, to ``side``."""

    edge: int
    side: int
    distance: float
    before: int


class _Gains:
    """Pseudocosts: how much keeping or dropping each edge raised the bound, per unit moved."""

    def __init__(self) -> None:
        self._sums: dict[tuple[int, int | None], tuple[float, int]] = {}

    def note(self, choice: _Choice, gain: float) -> None:
        for key in (choice.side, choice.edge), (choice.side, None):
            total, times = self._sums.get(key, (0.0, 0))
            self._sums[key] = total + gain / max(choice.distance, 0.05), times + 1

    def expected(self, edge: int, side: int) -> float:
        """The edge's mean, with the mean of all edges as one more observation."""
        total, times = self._sums.get((side, edge), (0.0, 0))
        all_total, all_times = self._sums.get((side, None), (0.0, 0))
        return (total + (all_total + 0.001) / (all_times + 1)) / (times + 1)


def branch_and_cut(block: Block) -> Iterator[Block]:
    """Improve the block in place until it is solved, with a pause after each case."""
    search = _Search(block)
    while not block.is_solved:
        search.step()
        yield block


class _Search:
    """The open cases of one block, and what has been learnt from the others."""

    def __init__(self, block: Block) -> None:
        self._block = block
        self._program = Relaxation(block.weights, block.tick)
        self._pool, self._gains, self._random = Pool(), _Gains(), Random(0)
        self._age = count(0, -1)
        self._open: list[tuple[int, int, Case, _Choice | None]] = []
        self._push(block.root, None)

    def step(self) -> None:
        """Close or split one case of a block that is not solved."""
        block = self._block
        _, _, case, choice = heappop(self._open)
        x = self._cut(case)
        value = scaled_bound(block.weights, case.multipliers, case.fixed)
        if choice is not None and block.weight:
            whole = SCALE * block.weight
            self._gains.note(choice, max(0, min(value, whole) - max(0, choice.before)) / whole)
        if case.bound < block.weight:
            edge = self._edge_to_split(case, x)
            keeping, dropping = (
                self._child(case, _Choice(edge, side, abs(side - x[edge]), value))
                for side in (0, 1)
            )
            case.split = edge, keeping, dropping
        block.bound = min(block.weight, self._open[0][0]) if self._open else block.weight

    def _child(self, parent: Case, choice: _Choice) -> Case:
        case = Case(parent.fixed | {choice.edge: choice.side}, parent.multipliers, parent.bound)
        self._push(case, choice)
        return case

    def _push(self, case: Case, choice: _Choice | None) -> None:
        heappush(self._open, (case.bound, next(self._age), case, choice))

    def _edge_to_split(self, case: Case, x: Sequence[float]) -> int:
        """The edge that promises the most on both sides, and above all when it is dropped."""
        free, gain = [e for e in range(len(x)) if e not in case.fixed], self._gains.expected
        return max(
            [e for e in free if is_fraction(x[e])] or free,
            key=lambda e: x[e] * gain(e, 0) * ((1 - x[e]) * gain(e, 1)) ** 2,
        )

    def _cut(self, case: Case) -> list[float]:
        """Raise the case's bound by a few rounds of rows, and return the last x.

        If x is whole, there is no edge to split on, so the rounds go on: either x misses a
        subdivision, or it is an answer, and none in this case is lighter.
        """
        block, program = self._block, self._program
        program.add(case.multipliers)
        rounds, lookups = _ROUNDS if case.fixed else _ROUNDS_AT_ROOT, _LOOKUPS
        while True:
            target = block.weight
            x, multipliers = program.solve(case.fixed, target)
            block.strengthen(case, multipliers)
            self._pool.note(multipliers)
            if case.bound >= target:
                return x
            program.tidy(multipliers)
            if lookups and program.add(self._pool.missed(x)):
                lookups -= 1
                continue
            if rounds <= 0 and any(map(is_fraction, x)):
                return x
            rounds -= 1
            has_grown = program.add(self._missed(case, x))
            if case.bound >= block.weight or not (has_grown or block.weight < target):
                return x

    def _missed(self, case: Case, x: Sequence[float]) -> list[Row]:
        """Round x to an answer, and find rows that x misses."""
        block = self._block
        keys = [share + _NOISE * self._random.random() for share in x]
        for e in block.dropped:
            keys[e] += _NOISE
        order = sorted(range(len(x)), key=keys.__getitem__)
        refused = block.separator.refused(order)
        block.offer(refused)
        starts = list(islice(block.separator.witnesses(order, refused), _WITNESSES))
        starts += [row for row in case.multipliers if not row.girth]
        rows = block.separator.missed(x, starts, self._random.random)[:_ROWS_A_ROUND]
        is_dense = not case.fixed or any(row.girth for row in case.multipliers)
        if is_dense and (row := euler_row(block.edges, block.girth, x)):
            rows.append(row)
        return rows
