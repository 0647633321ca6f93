"""A running count on standard error, only on a terminal and only once the work proves slow."""

import sys
import time
from typing import TYPE_CHECKING, Final, NoReturn, Self, TextIO

from certified.cli import streams

if TYPE_CHECKING:
    from tqdm import tqdm

PATIENCE_SECONDS: Final = 0.5


class Progress:
    """Counts finished items inside a ``with`` block, and leaves no trace on the terminal.

    A command that prints a line an item says so with ``prints_each``. If those lines go to the
    terminal too, they are the progress, and a counter would only break them up.
    """

    def __init__(self, unit: str, *, prints_each: bool, total: int | None = None) -> None:
        self._unit = unit
        self._total = total
        self._wanted = _is_terminal(sys.stderr) and not (prints_each and _is_terminal(sys.stdout))
        self._due = time.monotonic() + PATIENCE_SECONDS
        self._count = 0
        self._bar: tqdm[NoReturn] | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._bar is not None:
            self._bar.close()

    def advance(self) -> None:
        """Count one more item."""
        self._count += 1
        if self._bar is not None:
            self._bar.update()
        elif self._is_due():
            from tqdm import tqdm

            unit = f" {self._unit}"
            self._bar = tqdm(total=self._total, initial=self._count, unit=unit, leave=False)

    def show(self, state: str) -> None:
        """Show a line of text in place of a count."""
        if self._bar is not None:
            self._bar.set_description_str(state, refresh=False)
            self._bar.update()  # It redraws only now and then.
        elif self._is_due():
            from tqdm import tqdm

            self._bar = tqdm(desc=state, bar_format="{desc}", miniters=1, leave=False)

    def _is_due(self) -> bool:
        return self._wanted and time.monotonic() >= self._due

    def clear(self) -> None:
        """Make room for a message; the count comes back below it."""
        if self._bar is not None:
            self._bar.clear()

    def warn(self, message: str) -> None:
        """Write a warning clear of the count."""
        self.clear()
        streams.warn(message)


def _is_terminal(stream: TextIO | None) -> bool:
    return stream is not None and stream.isatty()
