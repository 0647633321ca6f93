"""From a weighted multigraph to the lightest answer found, and a proof of a lower bound.

    reductions → for each block: the search → a bound without a solver → branch and cut

Each stage is done for all blocks before the next begins, and in the last they take turns. So a hard
block does not starve the others.
"""

import time
from collections import deque
from collections.abc import Callable, Sequence
from contextlib import suppress
from importlib import import_module
from typing import Final

from librt.vecs import vec
from mypy_extensions import i32

from certified.engine.largest.block import Block
from certified.engine.verdicts import check_limit
from proofs_checks.largest import Proof
from reference.fewest.kernel import Kernel
from reference.fewest.search import strays

Progress = Callable[[int, int], object]

_REPORT_EVERY: Final = 0.1  # seconds


def has_solver() -> bool:
    """Whether HiGHS is installed."""
    try:
        import_module("highspy")
    except ImportError:
        return False
    return True


def fewest_to_drop(
    n: int, ends: vec[i32], weights: Sequence[int], seconds: float, progress: Progress | None = None
) -> tuple[list[int], int, Proof]:
    """The edges to drop, a bound on the weight of any such edges, and its proof. Unchecked.

    ``progress`` is told the weight and the bound so far, several times a second.
    """
    check_limit(n, len(weights))
    clock = _Clock(seconds, progress)
    darts = list(ends)
    kernel = Kernel(n, list(zip(darts[::2], darts[1::2], strict=True)), weights)
    blocks = clock.blocks = [
        Block([kernel.edges[e] for e in own], [kernel.weights[e] for e in own], clock.tick)
        for own in kernel.blocks
    ]
    for block in blocks:
        block.begin()
    first = set(strays(kernel.n, kernel.edges, kernel.weights, stop=clock.is_late))
    for block, own in zip(blocks, kernel.blocks, strict=True):
        block.offer([j for j, e in enumerate(own) if e in first])
    with suppress(_OutOfTimeError):
        for block in blocks:
            block.pack()
        _close_gaps([block for block in blocks if not block.is_solved])
    clock.report()

    dropped, parts = [], []
    for block, own in zip(blocks, kernel.blocks, strict=True):
        dropped += [own[e] for e in block.dropped]
        parts.append(block.part([kernel.numbers[e] for e in own]))
    return kernel.lift(dropped), sum(block.bound for block in blocks), Proof(kernel.merges, parts)


def _close_gaps(blocks: Sequence[Block]) -> None:
    if not blocks or not has_solver():
        return
    from certified.engine.largest.branching import branch_and_cut

    turns = deque(map(branch_and_cut, blocks))
    while turns:
        search = turns.popleft()
        if not next(search).is_solved:
            turns.append(search)


class _OutOfTimeError(Exception):
    """Ends the work, wherever it is."""


class _Clock:
    """The deadline, and the reports on the way to it."""

    def __init__(self, seconds: float, progress: Progress | None) -> None:
        self.blocks: Sequence[Block] = ()
        self._progress = progress
        self._next_report = time.monotonic()
        self._deadline = self._next_report + seconds

    def report(self) -> None:
        if self._progress is not None:
            self._progress(sum(b.weight for b in self.blocks), sum(b.bound for b in self.blocks))

    def is_late(self) -> bool:
        now = time.monotonic()
        if now >= self._next_report:
            self._next_report = now + _REPORT_EVERY
            self.report()
        return now >= self._deadline

    def tick(self) -> None:
        if self.is_late():
            raise _OutOfTimeError
