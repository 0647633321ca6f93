"""Auditing a filter, such as nauty's ``planarg``: graph6 lines in, and the planar ones out.

A filter may buffer its output until its input ends, so each batch of cases gets its own process. No
output means "not planar", so a filter that quits half-way would seem to reject all the rest. To
detect that, each batch ends with a triangle, which must come out if it does when sent alone.
"""

from collections.abc import Sequence
from dataclasses import replace
from time import monotonic
from typing import Final

from certified.audit.cases.case import Case
from certified.audit.drivers.pipes import FIRST_START, Program, launcher, start_allowance
from certified.audit.drivers.protocols import graph6_line, malformed
from certified.audit.drivers.subject import Reply
from certified.audit.outcomes import Kind, Outcome

MOST_BLAMED: Final = 4
"""After this many failing lines in a batch, the unanswered cases are skipped."""

_PARTS: Final = 24  # Not halves: each level of splitting costs a hang one more time-out.
_TRIANGLE: Final = b"Bw"
_HEADER: Final = b">>graph6<<"
_SKIPPED: Final = Outcome(Kind.SKIPPED, "too-many-mishaps", "its batch had failed too often")

_Answers = dict[bytes, Reply | Outcome]


class FilterSubject:
    """A `Subject` for the graph6 protocol. Each call starts a new process."""

    def __init__(self, command: Sequence[str], *, first_start: float = FIRST_START) -> None:
        self.starts = 0
        self._launch = launcher(command)
        self._name = command[0]
        self._allowance = first_start
        self._passes_triangle = False
        self._works = False

    def ask(self, case: Case, timeout: float) -> Reply | Outcome:
        """The verdict on one case, or why there is none."""
        return self.ask_many([case], timeout)[0]

    def ask_many(self, cases: Sequence[Case], timeout: float) -> list[Reply | Outcome]:
        """An answer for each case, in order. Cases with the same graph6 line are asked once."""
        encoded = [graph6_line(case) for case in cases]
        lines = list(dict.fromkeys(line for line in encoded if isinstance(line, bytes)))
        answers: _Answers = {}
        if lines:
            if not self.starts and (hang := self._try_triangle(timeout)):
                answers[_TRIANGLE] = hang  # It has already had the longest time-out.
                lines = [line for line in lines if line != _TRIANGLE]
            # If even the triangle failed, so will a batch: go straight to the single cases.
            parts = [lines] if self._works else [[line] for line in lines]
            self._settle(parts, timeout, answers, MOST_BLAMED)
        return [x if isinstance(x, Outcome) else answers.get(x, _SKIPPED) for x in encoded]

    def close(self) -> None:
        """Do nothing: no process outlives a call."""

    def _try_triangle(self, timeout: float) -> Outcome | None:
        """Measure the start, and see whether the triangle comes out. Returns a hang, if any."""
        began = monotonic()
        passed = self._run([_TRIANGLE], timeout)
        self._passes_triangle = passed == {_TRIANGLE}
        hang = passed if isinstance(passed, Outcome) and passed.kind is Kind.TIMEOUT else None
        self._allowance = start_allowance(0 if hang else monotonic() - began)
        return hang

    def _settle(
        self, parts: list[list[bytes]], timeout: float, answers: _Answers, most: int
    ) -> int:
        """Answer the parts, splitting those that fail. Counts failing lines, up to ``most``."""
        blamed = 0
        for lines in parts:
            if blamed >= most:
                break
            passed = self._run(lines, timeout)
            if not isinstance(passed, Outcome):
                answers.update({line: {"planar": line in passed} for line in lines})
            elif len(lines) == 1:
                answers[lines[0]] = passed
                blamed += 1
            else:
                step = -(-len(lines) // _PARTS)
                smaller = [lines[at : at + step] for at in range(0, len(lines), step)]
                found = self._settle(smaller, timeout, answers, most - blamed)
                # Many quick cases can add up to a time-out, but a crash is always a fault.
                if not found and passed.kind is not Kind.TIMEOUT:
                    where = f"only in a batch of {len(lines)} graphs that ends in this one"
                    answers[lines[-1]] = replace(passed, detail=f"{where}: {passed.detail}")
                    found = 1
                blamed += found
        return blamed

    def _run(self, lines: list[bytes], timeout: float) -> set[bytes] | Outcome:
        """The lines that one process lets through."""
        if self._passes_triangle:
            lines = [*[line for line in lines if line != _TRIANGLE], _TRIANGLE]
        request = b"\n".join(lines) + b"\n"
        most = 2 * len(request) + 4096
        program = Program(self._launch, self._name)
        try:
            self.starts += 1
            program.send(request, last=True)
            in_time = program.wait(lambda: len(program.output) > most, timeout + self._allowance)
        finally:
            program.stop()
        if len(program.output) > most:
            return malformed("too-long", "the filter wrote more than it read", program.output)
        if not in_time:
            detail = f"the filter did not finish within {timeout:g} s"
            return program.mishap(Kind.TIMEOUT, "no-reply", detail)
        if program.status != 0:
            return program.crash()
        passed = _match(bytes(program.output), lines)
        if not isinstance(passed, Outcome):
            if self._passes_triangle and _TRIANGLE not in passed:
                return program.crash(" without copying the triangle that ended its input")
            self._works = True
        return passed


def _match(output: bytes, lines: list[bytes]) -> set[bytes] | Outcome:
    """The lines of the output, each of which must be a line of the input, once."""
    sent = set(lines)
    passed: set[bytes] = set()
    if output.startswith(_HEADER):
        output = output.removeprefix(_HEADER).lstrip(b"\r\n")
    for line in output.splitlines():
        if line not in sent:
            return malformed("not-in-input", "the filter wrote a line that it was not given", line)
        if line in passed:
            return malformed("repeated-line", "the filter wrote a line twice", line)
        passed.add(line)
    return passed
