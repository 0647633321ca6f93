"""The linear program, on HiGHS: drop a share of each edge, so as to meet the rows at least cost.

Floats stay in this module. What leaves is a hint, x, and multipliers in integers, whose bound is
computed exactly. So an error of the solver can cost time, but never make a false bound.
"""

from collections.abc import Callable, Container, Iterable, Mapping, Sequence
from itertools import accumulate, chain
from typing import Final, NamedTuple

import highspy
import numpy as np

from reference.fewest.rows import SCALE, Multipliers, Row, scaled_bound, slacks

_DEAREST: Final = 1000  # No cost is more than this many times the weight that matters.
_BLURRED: Final = 10_000  # A gap so many times smaller than that weight needs a closer look.
_BITS: Final = 48  # of a dual value, after the point
_IDLE: Final = 40
_PIVOTS: Final = 200  # after which the solver hands back control, for the deadline and Ctrl-C


class Solution(NamedTuple):
    """The share of each edge that is dropped, and the multipliers of the rows."""

    x: list[float]
    multipliers: Multipliers


class Relaxation:
    """The rows that are in use, and a solver that starts from its last basis."""

    def __init__(self, weights: Sequence[int], tick: Callable[[], object]) -> None:
        self._weights, self._tick = weights, tick
        self._highs = _program(len(weights))
        self._columns = np.arange(len(weights), dtype=np.int32)
        self._rows: list[Row] = []
        self._loaded: set[Row] = set()
        self._unit = 0

    def add(self, rows: Iterable[Row]) -> bool:
        """Add rows, and say whether any was new."""
        new = [row for row in dict.fromkeys(rows) if row not in self._loaded]
        if new:
            self._rows += new
            self._loaded.update(new)
            _add_rows(self._highs, new, exactly=False)
        return bool(new)

    def tidy(self, used: Container[Row]) -> None:
        """Delete the unused rows that the last solution met with room to spare, if many."""
        met = self._highs.getSolution().row_value
        idle = [
            i
            for i, (row, sum_) in enumerate(zip(self._rows, met, strict=False))
            if sum_ > row.demand + 0.01 and row not in used
        ]
        if len(idle) > _IDLE:
            self._highs.deleteRows(len(idle), np.array(idle, np.int32))
            self._loaded.difference_update(self._rows[i] for i in idle)
            self._rows = [row for row in self._rows if row in self._loaded]

    def solve(self, fixed: Mapping[int, int], target: int) -> Solution:
        """Solve precisely enough to tell whether the bound reaches ``target``."""
        m = len(self._weights)
        if target != self._unit:
            self._unit = target
            self._highs.changeColsCost(m, self._columns, _costs(self._weights, target))
        x, duals = self._run(self._highs, fixed)
        if not duals:
            return Solution(x, self._impossible(fixed, target))
        found = Solution(x, self._moved({}, duals, SCALE * target))
        unit = SCALE * target
        while unit > SCALE * _BLURRED:
            gap = SCALE * target - scaled_bound(self._weights, found.multipliers, fixed)
            if gap < SCALE or gap * _BLURRED > unit:
                break
            found, unit = self._refined(found.multipliers, fixed, gap), gap
        return found

    def _refined(self, multipliers: Multipliers, fixed: Mapping[int, int], gap: int) -> Solution:
        """Solve again, magnified so that the gap is 1: iterative refinement.

        An answer weighs what the multipliers prove, plus the slack of its edges, plus each row's
        multiplier for every edge by which it exceeds the demand. With those as costs, the program
        is the same, and its dual values are corrections. Each time gains some seven digits.
        """
        m, k = len(self._weights), len(self._rows)
        costs = slacks(self._weights, multipliers) + [multipliers.get(r, 0) for r in self._rows]
        highs = _program(m)
        _add_rows(highs, self._rows, exactly=True)
        each = np.arange(k, dtype=np.int32)
        highs.addCols(k, np.zeros(k), np.zeros(k), np.full(k, np.inf), k, each, each, -np.ones(k))
        highs.changeColsCost(m + k, np.arange(m + k, dtype=np.int32), _costs(costs, gap))
        x, duals = self._run(highs, fixed)
        return Solution(x, self._moved(multipliers, duals, gap) if duals else multipliers)

    def _run(
        self, highs: highspy.Highs, fixed: Mapping[int, int]
    ) -> tuple[list[float], list[float]]:
        """The shares and the dual values. If the solver finds none, only fixed edges go."""
        m = len(self._weights)
        low, high = np.zeros(m), np.ones(m)
        low[list(fixed)] = high[list(fixed)] = list(fixed.values())
        highs.changeColsBounds(m, self._columns, low, high)
        status = highspy.HighsModelStatus.kIterationLimit
        while status == highspy.HighsModelStatus.kIterationLimit:
            self._tick()
            highs.run()
            status = highs.getModelStatus()
        if status != highspy.HighsModelStatus.kOptimal:
            return low.tolist(), []
        solution = highs.getSolution()
        return solution.col_value[:m], solution.row_dual

    def _moved(self, start: Multipliers, duals: Sequence[float], unit: int) -> Multipliers:
        """``start`` plus ``unit`` times the dual values, in integers, and never below 0."""
        moved = dict(start)
        for row, dual in zip(self._rows, duals, strict=True):
            if dual:
                moved[row] = moved.get(row, 0) + (int(dual * (1 << _BITS)) * unit >> _BITS)
        return {row: y for row, y in moved.items() if y > 0}

    def _impossible(self, fixed: Mapping[int, int], target: int) -> Multipliers:
        """A row that keeps too many edges to be met, if any. It proves as much as one likes."""
        for row in self._rows:
            if sum(fixed.get(e, 1) for e in row.edges) < row.demand:
                return {row: SCALE * (target + max(self._weights))}
        return {}


def _program(columns: int) -> highspy.Highs:
    highs = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("presolve", "off")
    highs.setOptionValue("simplex_iteration_limit", _PIVOTS)
    highs.addVars(columns, np.zeros(columns), np.ones(columns))
    return highs


def _add_rows(highs: highspy.Highs, rows: Sequence[Row], exactly: bool) -> None:
    demands = np.array([row.demand for row in rows], float)
    most = demands if exactly else np.full(len(rows), np.inf)
    first = np.array([0, *accumulate(len(row.edges) for row in rows)], np.int32)
    edges = np.array(list(chain.from_iterable(row.edges for row in rows)), np.int32)
    highs.addRows(len(rows), demands, most, len(edges), first[:-1], edges, np.ones(len(edges)))


def _costs(amounts: Sequence[int], unit: int) -> "np.ndarray[tuple[int], np.dtype[np.float64]]":
    """Integers of any size as floats, in this unit. A cost that is cut off proves no more."""
    most = _DEAREST * unit
    return np.array([max(-most, min(amount, most)) / unit for amount in amounts])
