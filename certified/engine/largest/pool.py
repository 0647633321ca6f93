"""Rows that have been of use. Looking through them is far cheaper than finding them again."""

from collections.abc import Iterable, Sequence
from itertools import accumulate, chain
from typing import Final

import numpy as np

from reference.fewest.rows import Row
from reference.fewest.separation import NEARLY_ONE

_KEPT: Final = 4000
_TAKEN: Final = 20


class Pool:
    """The rows that were used last. They are laid out for search in batches, as they gather."""

    def __init__(self) -> None:
        self._recent: dict[Row, None] = {}
        self._rows: list[Row] = []
        self._edges = self._first = self._demands = np.zeros(0, int)

    def note(self, rows: Iterable[Row]) -> None:
        """Remember that these rows were used."""
        for row in rows:
            self._recent.pop(row, None)
            self._recent[row] = None
        if len(self._recent) > 1.05 * len(self._rows):
            self._rows = list(self._recent)[-_KEPT:]
            self._recent = dict.fromkeys(self._rows)
            self._edges = np.fromiter(chain.from_iterable(row.edges for row in self._rows), int)
            self._first = np.array([0, *accumulate(len(row.edges) for row in self._rows)])[:-1]
            self._demands = np.array([row.demand for row in self._rows])

    def missed(self, x: Sequence[float]) -> list[Row]:
        """The rows that x misses by the most."""
        short = self._demands - np.add.reduceat(np.array(x)[self._edges], self._first)
        missed = np.flatnonzero(short > 1 - NEARLY_ONE)
        return [self._rows[i] for i in missed[np.argsort(-short[missed], kind="stable")[:_TAKEN]]]
