"""Talking to a program that cannot be trusted to read, to write, or to stop writing.

One loop serves all three of its streams without blocking on any, so it cannot deadlock the audit.
Of standard error only the ends are kept, and standard output is read only up to the caller's bound.
"""

import os
import select
import signal
import socket
import sys
import weakref
from collections.abc import Callable, Iterable, Sequence
from contextlib import AbstractContextManager, nullcontext, suppress
from time import monotonic
from typing import Final

from certified.audit.drivers import supervisor
from certified.audit.error_text import ErrorLog
from certified.audit.outcomes import Kind, Outcome
from certified.errors import InputError

FIRST_START: Final = 10.0
"""The seconds that a program may take to start, until a start has been measured."""

_CHUNK: Final = 1 << 16
_ours: Final[set[int]] = set()  # The audit's ends of all pipes: no fork may hold one open.


def start_allowance(measured: float) -> float:
    """The seconds for a restart: enough on a busy machine, but cheap if the program hangs."""
    return min(FIRST_START, 0.25 + 3 * measured)


def launcher(command: Sequence[str]) -> supervisor.Launch:
    """The way to start a command, without a shell."""
    if isinstance(command, str) or not command:
        raise InputError("the command to audit must be a list: a program and its arguments")
    if not hasattr(os, "fork"):
        raise InputError("auditing a command needs a POSIX system; on Windows, use WSL")
    words = list(command)
    ignored_by_python = (signal.SIGPIPE, signal.SIGXFSZ)
    return lambda: os.posix_spawnp(
        words[0], words, os.environ, setpgroup=0, setsigdef=ignored_by_python
    )


class Program:
    """One run of a program. The caller takes from ``output`` what it has understood."""

    def __init__(
        self,
        launch: supervisor.Launch,
        name: str,
        setting: AbstractContextManager[object] | None = None,
    ) -> None:
        self.output = bytearray()
        self.errors = ErrorLog()
        self.unsent = memoryview(b"")
        self.status: int | None = None  # negative for a signal
        self.ended = False
        self._is_last_input = False
        self._refused = 0
        stdin, self._stdin = os.pipe()
        self._stdout, stdout = os.pipe()
        self._stderr, stderr = os.pipe()
        self._lifeline, lifeline = (end.detach() for end in socket.socketpair())
        self._open = {self._stdin, self._stdout, self._stderr, self._lifeline}
        self._watched = self._open - {self._stdin}
        _ours.update(self._open)
        pids: list[int] = []
        self._stop = weakref.finalize(self, _release, self._open, self._lifeline, pids)
        try:
            for fd in (self._lifeline, lifeline):
                os.set_blocking(fd, True)  # whatever the default time-out of sockets is
            os.set_blocking(self._stdin, False)
            streams = stdin, stdout, stderr
            pids.append(
                supervisor.start(launch, streams, lifeline, _ours, setting or nullcontext())
            )
        finally:
            for fd in (stdin, stdout, stderr, lifeline):
                os.close(fd)
        first = os.read(self._lifeline, 1)
        if first != supervisor.STARTED:
            reason = (first + os.read(self._lifeline, _CHUNK)).decode(errors="replace")
            self.stop()
            raise InputError(f"cannot run {name!r}: {reason or 'it could not be started'}")

    def stop(self) -> None:
        """Kill it and all that it started, and wait until they are gone."""
        self._stop()

    def send(self, data: bytes, *, last: bool = False) -> None:
        """Begin to write; `wait` goes on with it. After the ``last`` data the input is closed."""
        self.unsent = memoryview(data)
        self._is_last_input = last
        self._write()

    @property
    def is_mute(self) -> bool:
        """Whether its standard output has come to an end."""
        return self._stdout not in self._watched

    def unread(self) -> int:
        """A lower bound on the bytes of input not yet read. Some systems cannot measure a pipe."""
        import fcntl
        import termios

        in_pipe = bytes(4)
        with suppress(OSError):
            if self._stdin in self._open:
                in_pipe = fcntl.ioctl(self._stdin, termios.FIONREAD, in_pipe)
        return int.from_bytes(in_pipe, sys.byteorder) + len(self.unsent) + self._refused

    def wait(self, done: Callable[[], object], seconds: float) -> bool:
        """Move data until ``done()``, or it has ended and all is read. False if time ran out.

        ``done`` is asked after every chunk, and so is what bounds ``output``.
        """
        deadline = monotonic() + seconds
        late = False
        while not done():
            if late:
                return False
            left = deadline - monotonic()
            late = left <= 0
            if not self.step([self], 0 if self.ended else left) and self.ended:
                break
        return True

    def crash(self, advice: str = "") -> Outcome:
        """The outcome for a program that ended when it should not have."""
        if self.status is None:
            rule, what = "closed-output", "closed its standard output"
        elif self.status >= 0:
            rule, what = f"exit-{self.status}", f"exited with status {self.status}"
        else:
            names = {-number.value: number.name for number in signal.Signals}
            rule = names.get(self.status, f"signal-{-self.status}")
            what = f"was killed by {rule}"
        return self.mishap(Kind.CRASH, rule, f"the program {what}{advice}")

    def mishap(self, kind: Kind, rule: str, detail: str) -> Outcome:
        """An outcome that quotes standard error."""
        errors = self.errors.excerpt()
        return Outcome(kind, rule, f"{detail}; standard error:\n{errors}" if errors else detail)

    @staticmethod
    def step(programs: Iterable["Program"], seconds: float) -> bool:
        """Wait up to ``seconds`` for a stream, and serve each ready one once. True if any was."""
        poll = select.poll()
        owners = {}
        for program in programs:
            for fd in program._watched:
                poll.register(fd, select.POLLIN)
                owners[fd] = program
            if program.unsent:
                poll.register(program._stdin, select.POLLOUT)
                owners[program._stdin] = program
        ready = poll.poll(min(max(seconds, 0), 3600) * 1000)
        for fd, _ in ready:
            if fd == owners[fd]._stdin:
                owners[fd]._write()
            else:
                owners[fd]._read(fd)
        return bool(ready)

    def _read(self, fd: int) -> None:
        data = os.read(fd, _CHUNK)
        if fd == self._lifeline:
            self.ended, self.status = True, int(data) if data else None
            self._watched.remove(fd)
        elif not data:
            self._watched.remove(fd)
        elif fd == self._stdout:
            self.output += data
        else:
            self.errors.add(data)

    def _write(self) -> None:
        try:
            self.unsent = self.unsent[os.write(self._stdin, self.unsent) :]
        except BlockingIOError:
            return
        except BrokenPipeError:  # What it does next shows whether it has died or hangs.
            self._refused += len(self.unsent)
            self.unsent = memoryview(b"")
        if self._is_last_input and not self.unsent:
            self._open.remove(self._stdin)
            _ours.remove(self._stdin)
            os.close(self._stdin)


def _release(fds: set[int], lifeline: int, supervisors: list[int]) -> None:
    with suppress(OSError):
        os.write(lifeline, b".")  # Closing is not enough if the caller has forked since.
    _ours.difference_update(fds)
    while fds:
        os.close(fds.pop())
    for pid in supervisors:
        with suppress(ChildProcessError):
            os.waitpid(pid, 0)
