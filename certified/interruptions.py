"""Tells an exception that a signal handler raised from one that the interrupted code raised.

A handler can run between any two steps of ours, and may raise any exception, such as a time limit's
``RuntimeError``. Code that explains an exception, or raises another for it, first asks here.
"""

from types import FrameType


def pass_on_interruption(error: BaseException) -> None:
    """Raise ``error`` again, unchanged, if a signal handler raised it."""
    entry = error.__traceback__
    while entry is not None:
        if _is_handler(entry.tb_frame):
            raise error
        entry = entry.tb_next


def _is_handler(frame: FrameType) -> bool:
    """Whether this call was given the frame that it interrupted, or is of an installed handler.

    Either may fail alone: a handler can delete its arguments, or put another in its place.
    """
    import signal

    for value in list(frame.f_locals.values()):
        arguments = value if type(value) is tuple else (value,)  # A tuple may be its ``*args``.
        if any(type(item) is FrameType and item is frame.f_back for item in arguments[-2:]):
            return True
    handlers = map(signal.getsignal, signal.valid_signals())
    return any(getattr(handler, "__code__", None) is frame.f_code for handler in handlers)
