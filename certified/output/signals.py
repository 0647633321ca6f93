"""Signals while files are written. Only the main thread can set handlers; others go without."""

import os
import signal
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from typing import Final

_NAMES: Final = ("SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGXCPU")
_STOPS: Final = [stop for stop in signal.Signals if stop.name in _NAMES]


def before_dying(clean_up: Callable[[], None]) -> AbstractContextManager[None]:
    """In this block, a signal that would end the process still does so, but after ``clean_up``."""

    def die(number: int) -> None:
        clean_up()
        signal.signal(number, signal.SIG_DFL)
        signal.raise_signal(number)
        os._exit(128 + number)  # A container's first process cannot be killed that way.

    return _handled([stop for stop in _STOPS if signal.getsignal(stop) is signal.SIG_DFL], die)


@contextmanager
def put_off() -> Iterator[None]:
    """Act on a signal only when the block is over."""
    heard: list[int] = []
    try:
        with _handled([s for s in _STOPS if signal.getsignal(s) is not None], heard.append):
            yield
    finally:
        for number in heard:
            signal.raise_signal(number)


@contextmanager
def _handled(numbers: Iterable[int], handler: Callable[[int], None]) -> Iterator[None]:
    with ExitStack() as stack:
        with suppress(ValueError):  # This is not the main thread.
            for number in numbers:
                earlier = signal.signal(number, lambda heard, _: handler(heard))
                stack.callback(signal.signal, number, earlier)
        yield
