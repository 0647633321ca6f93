"""Running Lake, Lean's build tool: up to its first error, and never for longer than we run."""

import os
import re
import shutil
import signal
import subprocess
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Final

from certified.output.signals import put_off

_JOB: Final = re.compile(r"(\S) \[\d+/\d+\] \w+ (\S+)")  # as in "✖ [3/9] Building Leftright.X"
_STOPS: Final = [stop for stop in signal.Signals if stop.name in ("SIGINT", "SIGTERM", "SIGHUP")]
_MOST_LINES: Final = 25  # of an error; Lean's goals can fill pages


class UnprovedError(Exception):
    """Lean did not get as far as judging the statements."""


def banner(folder: Path) -> str:
    """What Lake says of its version. It is asked in the project, where elan reads which to run."""
    with running(folder, "--version") as lake:
        return "".join(lake.stdout or ()).strip()


def build(folder: Path, modules: Iterable[str], advance: Callable[[], None]) -> None:
    """Build these modules and their imports. ``advance`` is told of each that had to be built."""
    with running(folder, "build", "--no-ansi", *(f"+{name}" for name in modules)) as lake:
        output = _follow(lake.stdout or (), advance)
        if lake.wait() != 0:
            raise UnprovedError(f"the proofs do not build\n{_first_error(output)}")


def output_of(folder: Path, *arguments: str, otherwise: str) -> list[str]:
    """The lines of a run that must succeed."""
    with running(folder, *arguments) as lake:
        output = list(lake.stdout or ())
        if lake.wait() != 0:
            raise UnprovedError(f"{otherwise}\n{_first_error(output)}")
    return output


@contextmanager
def exiting_on_signals() -> Iterator[None]:
    """Clean up after `kill` or a closed terminal as after Ctrl-C: Lake does not hear of them."""
    fatal = [stop for stop in _STOPS if signal.getsignal(stop) is signal.SIG_DFL]
    for stop in fatal:
        signal.signal(stop, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        for stop in fatal:
            signal.signal(stop, signal.SIG_DFL)


@contextmanager
def running(folder: Path, *arguments: str) -> Iterator["subprocess.Popen[str]"]:
    """Lake at work. However the block is left, it ends, and so do the compilers that it started."""
    # Nothing that was built elsewhere may stand in for a proof.
    environment = {**os.environ, "LAKE_ARTIFACT_CACHE": "false"}
    environment.pop("LEAN_PATH", None)
    with ExitStack() as stack:
        with put_off():  # Lake runs before Popen returns, and could not yet be ended.
            lake = subprocess.Popen(
                [os.path.abspath(shutil.which("lake") or "lake"), *arguments],  # noqa: PTH100
                cwd=folder,
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                encoding="utf-8",
                errors="replace",
                start_new_session=True,
            )
            stack.enter_context(lake)
            stack.callback(_end, lake)
        yield lake


def _end(lake: "subprocess.Popen[str]") -> None:
    if sys.platform == "win32":
        lake.kill()
    elif lake.returncode is None:
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(lake.pid, signal.SIGKILL)


def _follow(lines: Iterable[str], advance: Callable[[], None]) -> list[str]:
    """All that Lake says, unless a module fails: Lake itself would go on with the others."""
    output: list[str] = []
    failed = None
    for line in lines:
        output.append(line)
        job = _JOB.match(line)
        if failed and (job or line.startswith("error: Lean exited")):
            break
        if job and job[1] == "✖":
            failed = job[2]
        elif job and " Built " in line:
            advance()
    if failed:
        raise UnprovedError(f"Lean rejects {failed}\n{_first_error(output)}")
    return output


def _first_error(output: list[str]) -> str:
    """The first error with its further lines, or else how the output ends."""
    start = next((i for i, line in enumerate(output) if re.match(r"(\S+ )?error\b", line)), None)
    lines = output[-_MOST_LINES:] if start is None else output[start : start + 1]
    for line in () if start is None else output[start + 1 :]:
        if re.match(r"(error|warning|info|trace): ", line) or _JOB.match(line):
            break
        lines.append(line)
    if len(lines) > _MOST_LINES:
        lines[_MOST_LINES:] = ["..."]
    return "\n".join(f"  {line.rstrip()}" for line in lines)
