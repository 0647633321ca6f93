"""Auditing a command: one line to it for each case, and one line of JSON back.

Replies do not name their case, so one extra line would have every later reply judged against the
wrong graph. So the program is restarted after every crash, time-out or malformed reply. Output also
counts as malformed if it is there before a request, comes before any of the request was read, or
follows a reply. To catch the last, the audit waits a moment after each new sort of reply.
"""

from collections.abc import Sequence
from time import monotonic
from typing import Final

from certified.audit.cases.case import Case
from certified.audit.drivers.files import FileSubject
from certified.audit.drivers.filters import FilterSubject
from certified.audit.drivers.pipes import FIRST_START, Program, launcher, start_allowance
from certified.audit.drivers.protocols import PROTOCOLS, decode_reply, longest_reply, malformed
from certified.audit.drivers.subject import Reply, Subject
from certified.audit.drivers.supervisor import Launch
from certified.audit.error_text import ErrorLog
from certified.audit.outcomes import Kind, Outcome
from certified.errors import InputError

_LISTEN: Final = 0.03  # seconds, for a second line
_LAST_WORDS: Final = 1.0  # seconds, between closing standard output and exiting


def command_subject(command: Sequence[str], protocol: str = "json") -> Subject:
    """The subject for a command that speaks one of `PROTOCOLS`. Nothing is started yet."""
    if protocol not in PROTOCOLS:
        raise InputError(f"unknown protocol {protocol!r}; choose from {', '.join(PROTOCOLS)}")
    if protocol == "file":
        return FileSubject(command)
    return FilterSubject(command) if protocol == "graph6" else ProcessSubject(command)


class LineSubject:
    """A `Subject` that speaks the JSON protocol, however it is launched."""

    def __init__(self, launch: Launch, name: str, first_start: float = FIRST_START) -> None:
        self.starts = 0
        self._launch = launch
        self._name = name
        self._allowance = first_start
        self._has_replied = False
        self._sorts: set[tuple[bool, int]] = set()  # sorts of reply seen with no extra line
        self._program: Program | None = None

    def ask(self, case: Case, timeout: float) -> Reply | Outcome:
        """The reply, or else an outcome that says why not, after which the program is stopped."""
        try:
            answer = self._ask(case, timeout)
        except BaseException:
            self.close()
            raise
        if isinstance(answer, Outcome):
            self.close()
        return answer

    def close(self) -> None:
        """Stop it, and every process that it started."""
        program, self._program = self._program, None
        if program:
            program.stop()

    def _ask(self, case: Case, timeout: float) -> Reply | Outcome:
        began = monotonic()
        program = self._program
        is_fresh = program is None
        if program is None:
            program = self._program = Program(self._launch, self._name)
            self.starts += 1
        elif _speaks_within(program, 0):
            return _unasked(program.output)
        reply = self._exchange(program, case, timeout, self._allowance if is_fresh else 0)
        if isinstance(reply, Outcome):
            return reply
        if is_fresh:
            measured = start_allowance(monotonic() - began)
            self._allowance = min(self._allowance, measured) if self._has_replied else measured
            self._has_replied = True
        program.errors = ErrorLog()  # This case's log must not be quoted for a later one.
        sort = (reply.get("planar") is True, len(reply))
        if program.output or (sort not in self._sorts and _speaks_within(program, _LISTEN)):
            return malformed("extra-output", "more output followed the reply", program.output)
        self._sorts.add(sort)
        return reply

    def _exchange(
        self, program: Program, case: Case, timeout: float, allowance: float
    ) -> Reply | Outcome:
        """Send the case, and decode the first line of output."""
        request = f"{case.line}\n".encode()
        output, most = program.output, longest_reply(case)
        searched, end = 0, -1

        def done() -> bool:
            nonlocal searched, end
            if end < 0:
                end, searched = output.find(b"\n", searched), len(output)
            # A program may answer before it has read all; it must still be given the rest.
            return (end >= 0 and not program.unsent) or len(output) > most or program.is_mute

        program.send(request)
        in_time = program.wait(done, timeout + allowance)
        if end >= 0:
            line = bytes(output[:end]).removesuffix(b"\r")
            reply = decode_reply(line)
            if isinstance(reply, Outcome):
                return reply
            if program.unread() >= len(request):
                return _unasked(output)
            if in_time:
                del output[: end + 1]
                return reply
        elif len(output) > most:
            return malformed("too-long", f"no line end in {most:,} bytes", output)
        if not in_time:
            return self._late(program, timeout)
        program.wait(lambda: len(output) > most, _LAST_WORDS)
        advice = " without a reply; it must answer every line of its input"
        return program.crash(advice if program.status == 0 else "")

    def _late(self, program: Program, timeout: float) -> Outcome:
        detail = f"no reply within {timeout:g} s"
        if program.unsent:
            detail += "; the program has not read the whole case"
        elif program.output:
            detail += "; a line was begun: does each reply end in a newline, and is it flushed?"
        elif not self._has_replied:
            detail += "; no reply has ever come: it hangs, or does not flush after each line"
        return program.mishap(Kind.TIMEOUT, "no-reply", detail)


class ProcessSubject(LineSubject):
    """A command that speaks the JSON protocol. Its first start may take ``first_start`` seconds."""

    def __init__(self, command: Sequence[str], *, first_start: float = FIRST_START) -> None:
        super().__init__(launcher(command), command[0], first_start)


def _speaks_within(program: Program, seconds: float) -> bool:
    program.wait(lambda: program.output, seconds)
    return bool(program.output)


def _unasked(output: bytearray) -> Outcome:
    return malformed("unasked-output", "the program wrote before it had read the case", output)
