"""Auditing a program that reads one graph file and prints a word: a run for each case.

As many run at once as there are cores. Each file lies in a folder of its own, which the run's
supervisor makes and removes, so none is left behind even if the audit is killed.
"""

import os
import secrets
import shutil
import tempfile
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from time import monotonic
from typing import Final, NamedTuple

from certified.audit.cases.case import Case
from certified.audit.drivers.file_formats import FILE_FORMATS
from certified.audit.drivers.pipes import FIRST_START, Program, launcher, start_allowance
from certified.audit.drivers.protocols import longest_reply, malformed
from certified.audit.drivers.subject import Reply
from certified.audit.drivers.verdicts import Signs, said
from certified.audit.outcomes import Kind, Outcome

PLACEHOLDER: Final = "{}"
"""Stands for the file, anywhere in an argument. Without it, the file is standard input."""

DEFAULT_FORMAT: Final = "edgelist"

_SHOWN: Final = 300  # characters of output


class _Run(NamedTuple):
    position: int
    case: Case
    path: Path
    began: float


class FileSubject:
    """A `Subject` for the file protocol. Each case starts a new process."""

    def __init__(
        self,
        command: Sequence[str],
        file_format: str = DEFAULT_FORMAT,
        signs: Signs | None = None,
        *,
        first_start: float = FIRST_START,
    ) -> None:
        launcher(command)  # This only validates the command.
        self.starts = 0
        self._command = list(command)
        self._format = FILE_FORMATS[file_format]
        self._signs = signs or Signs()
        self._allowance = first_start
        self._has_ended = False
        affinity = getattr(os, "sched_getaffinity", None)
        self._cores = len(affinity(0)) if affinity else os.cpu_count() or 1
        self.batch = 4 * self._cores  # few, so that a fault is seen soon after it happens
        self.seconds: list[float] = []  # what each case of the last call took

    def ask(self, case: Case, timeout: float) -> Reply | Outcome:
        """The verdict on one case, or why there is none."""
        return self.ask_many([case], timeout)[0]

    def ask_many(self, cases: Sequence[Case], timeout: float) -> list[Reply | Outcome]:
        """An answer for each case, in order. Each has ``timeout`` seconds to itself."""
        answers: dict[int, Reply | Outcome] = {}
        waiting = deque(enumerate(cases))
        running: dict[Program, _Run] = {}
        self.seconds = [0.0] * len(cases)
        try:
            while waiting or running:
                if waiting and len(running) < self._cores:
                    position, case = waiting.popleft()
                    if isinstance(content := self._format.written(case), Outcome):
                        answers[position] = content
                    else:
                        program, path = self._start(content)
                        running[program] = _Run(position, case, path, monotonic())
                    continue
                oldest = min(run.began for run in running.values())
                Program.step(running, oldest + timeout + self._allowance - monotonic())
                for program, run in list(running.items()):
                    if (answer := self._answer(program, run, timeout)) is not None:
                        answers[run.position] = answer
                        self.seconds[run.position] = monotonic() - run.began
                        program.stop()
                        del running[program]
        finally:
            for program in running:
                program.stop()
        return [answers[position] for position in range(len(cases))]

    def close(self) -> None:
        """Do nothing: no process outlives a call."""

    def _start(self, content: bytes) -> tuple[Program, Path]:
        folder = Path(tempfile.gettempdir(), f"leftright-{secrets.token_hex(8)}")
        path = folder / f"graph{self._format.extension}"
        words = [word.replace(PLACEHOLDER, str(path)) for word in self._command]
        is_named = words != self._command
        setting = _temporary(path, content) if is_named else None
        program = Program(launcher(words), self._command[0], setting)
        self.starts += 1
        program.send(b"" if is_named else content, last=True)
        return program, path

    def _answer(self, program: Program, run: _Run, timeout: float) -> Reply | Outcome | None:
        """What has come of a run, or None while it goes on."""
        most, seconds = longest_reply(run.case), monotonic() - run.began
        is_late = seconds >= timeout + self._allowance
        if program.ended or is_late:  # Read pending output first: the delay may be the audit's own.
            program.wait(lambda: len(program.output) > most, 1 if program.ended else 0)
        if len(program.output) > most:
            return malformed("too-long", "the program does not stop writing", program.output)
        if not program.ended:
            if not is_late:
                return None
            if not self._has_ended:  # Only the first run gets the long start-up allowance.
                self._allowance = start_allowance(0)
            detail = f"the program did not finish within {timeout:g} s"
            return program.mishap(Kind.TIMEOUT, "no-reply", detail)
        if run.case.is_small:
            self._has_ended, self._allowance = True, start_allowance(seconds)
        return self._verdict(program, run.path)

    def _verdict(self, program: Program, path: Path) -> Reply | Outcome:
        # The file's name is no part of the answer, and would make equal faults look different.
        program.errors.replace(os.fsencode(path), PLACEHOLDER.encode())
        output = program.output.replace(os.fsencode(path), PLACEHOLDER.encode())
        text = output.decode(errors="replace")
        verdicts = self._signs.verdicts(program.status, text)
        if verdicts is None:
            is_meant = (program.status or 0) > 0 and said(text) == {False}
            advice = f" (if that means 'not planar', pass --nonplanar-status {program.status})"
            return program.crash(advice if is_meant else "")
        if len(verdicts) == 1:
            return {"planar": verdicts.pop()}
        rule, what = ("two-verdicts", "both verdicts") if verdicts else ("no-verdict", "no verdict")
        shown = repr(text[:_SHOWN]) + "..." * (len(text) > _SHOWN)
        advice = "--planar-pattern or --planar-status says how to read it"
        return program.mishap(
            Kind.MALFORMED_REPLY, rule, f"the output has {what}: {shown}; {advice}"
        )


@contextmanager
def _temporary(path: Path, content: bytes) -> Iterator[None]:
    """Write the file in a new folder, and afterwards remove the folder with all that is in it."""
    path.parent.mkdir(mode=0o700)
    try:
        path.write_bytes(content)
        yield
    finally:
        shutil.rmtree(path.parent, ignore_errors=True)
