"""The adapters' errors and warnings about ambiguous input.

Both list the other readings, one a line: an expression to pass instead, and when it is right.
"""

import sys
import warnings
from collections.abc import Callable
from contextvars import ContextVar
from typing import Final, TypeAlias

from certified.errors import InputError, InputWarning

Call: TypeAlias = tuple[str, str]
"""An expression in ``data``, which stands for the caller's object; and when to pass it."""
Calls: TypeAlias = tuple[Call, ...]

LISTENER: Final = ContextVar[Callable[[str, Calls], None] | None]("listener", default=None)
"""While a file is read, this receives each warning and its calls in place of `warnings`."""


class ShapeError(InputError):
    """A refusal whose ``cause`` is its message without the suggested calls. Pickles name it."""

    cause: str
    calls: Calls
    part: object


def refusal(cause: str, *calls: Call, part: object = None) -> InputError:
    """The error for an ambiguous object. ``part`` is the row at fault, if any."""
    error = ShapeError(_offer(cause, calls))
    error.cause, error.calls, error.part = cause, calls, part
    return error


def fitting(*readings: tuple[object, Call]) -> list[Call]:
    """From pairs of a condition and a call, the calls whose condition is true."""
    return [call for fits, call in readings if fits]


def warn(assumption: str, *calls: Call) -> None:
    """Warn of an assumption, through `LISTENER` or else at the line that called leftright."""
    if listener := LISTENER.get():
        listener(assumption, calls)
        return
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("certified."):
        frame, level = frame.f_back, level + 1
    warnings.warn(_offer(assumption, calls), InputWarning, stacklevel=level)


def _offer(cause: str, calls: Calls) -> str:
    lines = "".join(f"\n  {call}    {when}" for call, when in calls)
    return f"{cause}. In place of your `data`, pass:{lines}" if calls else cause
