"""A process between the audit and the audited program, which ensures that no process outlives it.

    audit <-- lifeline --> supervisor --> program --> whatever the program starts

The supervisor sleeps until the program ends or the lifeline becomes readable. The lifeline is a
socket, which the system closes however the audit dies, so the audit needs no signal handlers. Then
the supervisor kills the program's process group. On Linux it also adopts every orphan below it,
and so reaches those that have left the group; elsewhere these escape.

The supervisor sends two messages: `STARTED` or why not, and at the end the program's exit status.
"""

import gc
import os
import select
import signal
import socket
import sys
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, suppress
from functools import cache
from pathlib import Path
from typing import Final

Launch = Callable[[], int]
"""Starts the program on descriptors 0, 1 and 2, in a process group of its own; gives its pid."""

STARTED: Final = b"+"
_PR_SET_CHILD_SUBREAPER: Final = 36


def fork(work: Callable[[], None]) -> int:
    """Do ``work`` in a new process that never returns into the caller's code; its pid.

    Signals wait until the child has dropped the caller's handlers, which might raise.
    """
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, signal.valid_signals())
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", DeprecationWarning)  # a progress bar has a thread
            pid = os.fork()
        if pid:
            return pid
        try:
            gc.freeze()  # The caller's garbage may own files; it is not the child's to finalise.
            signal.set_wakeup_fd(-1)
            for number in signal.valid_signals():
                if callable(signal.getsignal(number)):
                    signal.signal(number, signal.SIG_DFL)
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)
            work()
            os._exit(0)
        finally:
            os._exit(1)
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)


def start(
    launch: Launch,
    streams: Sequence[int],
    lifeline: int,
    foreign: set[int],
    setting: AbstractContextManager[object],
) -> int:
    """Fork a supervisor, which closes ``foreign`` and launches the program on ``streams``; its pid.

    It enters ``setting`` before the launch, and leaves it when all its descendants have ended.
    """
    import fcntl

    adopt_orphans = _orphan_adopter()

    def keep() -> None:
        os.setsid()  # Ctrl-C is for the audit alone.
        while foreign:
            os.close(foreign.pop())
        # An audit without standard streams got these very numbers for its pipes: move them first.
        line, *moved = [fcntl.fcntl(fd, fcntl.F_DUPFD_CLOEXEC, 3) for fd in (lifeline, *streams)]
        for fd in (lifeline, *streams):
            os.close(fd)
        for target, fd in enumerate(moved):
            os.dup2(fd, target)
            os.close(fd)
        adopt_orphans()
        with ExitStack() as stack:
            _keep(launch, line, lambda: stack.enter_context(setting))

    return fork(keep)


@cache
def _orphan_adopter() -> Callable[[], object]:
    """A function that makes its process adopt orphans. Loaded before forking, to speed restarts."""
    if sys.platform == "linux":
        with suppress(ImportError, OSError, AttributeError):
            import ctypes

            prctl = ctypes.CDLL(None).prctl
            return lambda: prctl(_PR_SET_CHILD_SUBREAPER, *map(ctypes.c_ulong, (1, 0, 0, 0)))
    return lambda: None


def _keep(launch: Launch, lifeline: int, prepare: Callable[[], object]) -> None:
    alarm, bell = socket.socketpair()
    bell.setblocking(False)
    signal.set_wakeup_fd(bell.fileno())
    for number in (signal.SIGCHLD, signal.SIGTERM, signal.SIGHUP, signal.SIGINT):
        signal.signal(number, lambda *_: None)
    try:
        prepare()
        pid = launch()
    except (OSError, ValueError) as error:
        os.write(lifeline, str(getattr(error, "strerror", error)).encode(errors="replace"))
        return
    try:
        os.closerange(0, 3)  # Or the audit would not notice when the program closes them.
        os.write(lifeline, STARTED)
        status = _wait(pid, lifeline, alarm.fileno())
    finally:
        _kill_all(pid)
    if status is not None:
        os.write(lifeline, b"%d" % status)


def _wait(pid: int, lifeline: int, alarm: int) -> int | None:
    """The program's exit status, or None if the supervisor was told to stop first."""
    poll = select.poll()
    poll.register(lifeline, select.POLLIN)
    poll.register(alarm, select.POLLIN)
    while True:
        ended, status = os.waitpid(-1, os.WNOHANG)
        if ended == pid:
            return os.waitstatus_to_exitcode(status)
        if not ended and (
            lifeline in dict(poll.poll()) or set(os.read(alarm, 256)) != {signal.SIGCHLD}
        ):
            return None


def _kill_all(group: int) -> None:
    """Kill the group, then the supervisor's children, repeating as their orphans are adopted."""
    with suppress(OSError):
        os.killpg(group, signal.SIGKILL)
    with suppress(ChildProcessError):
        while True:
            if os.waitpid(-1, os.WNOHANG)[0]:
                continue
            killed = False
            for child in _children():
                with suppress(OSError):
                    os.kill(child, signal.SIGKILL)
                    killed = True
            if not killed:
                return
            os.waitpid(-1, 0)


def _children() -> Iterator[int]:
    """This process's children, where there is a ``/proc`` to tell."""
    me = b"%d" % os.getpid()
    with suppress(OSError):
        for entry in Path("/proc").iterdir():
            with suppress(OSError):
                if entry.name.isdigit():
                    after_name = (entry / "stat").read_bytes().rpartition(b")")[2]
                    if after_name.split()[1:2] == [me]:
                        yield int(entry.name)
