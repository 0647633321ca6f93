"""Running a signal handler at many places of one call."""

import signal
from contextlib import contextmanager


@contextmanager
def ticking(handler, delay, interval=0.0):
    """Within the block, a timer runs ``handler`` after ``delay`` seconds, then at each interval."""
    previous = signal.signal(signal.SIGALRM, handler)
    try:
        signal.setitimer(signal.ITIMER_REAL, delay, interval)
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous)
