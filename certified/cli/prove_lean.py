"""``leftright prove --lean``: have Lean check the proofs against the checkers that are installed.

The Lake project is copied without anything built, and its translation of the checkers is made
afresh. A build succeeds even with a `sorry`, so ``Audit.lean`` then reports, from Lean's own
environment, what proves each statement. No list of theorems is kept here.

``leftright-verify`` is built only after that, and in the same folder, so it runs the very
translation that the theorems are about.
"""

import json
import os
import re
import shutil
import signal
import subprocess
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Final, NamedTuple

from certified.cli import status
from certified.cli.progress import Progress
from certified.cli.streams import complain, say, warn
from certified.errors import InputError
from certified.graphs.display import counted, printable
from certified.output.signals import put_off
from proofs_checks import translator

PROJECT: Final = Path(translator.__file__).with_name("lean")
AXIOMS: Final = ("propext", "Classical.choice", "Quot.sound")
VERIFIER: Final = "leftright-verify"

# These are built before the pure mathematics, so that a changed checker fails early.
_ABOUT_CODE: Final = ("Running", "Euler", "Homeomorphism", "Outerplanarity")
_JOB: Final = re.compile(r"(\S) \[\d+/\d+\] \w+ (\S+)")  # as in "✖ [3/9] Building Leftright.X"
_STOPS: Final = [stop for stop in signal.Signals if stop.name in ("SIGINT", "SIGTERM", "SIGHUP")]
_MOST_LINES: Final = 25  # of an error; Lean's goals can fill pages
_FLAWS: Final = {
    "missing": "there is no theorem of this name",
    "other": "the theorem of this name has another type",
}


class _UnprovedError(Exception):
    """Lean did not get as far as judging the statements."""


class _Statement(NamedTuple):
    """A line of ``Audit.lean``."""

    place: list[int]  # the number of its module, and its line
    name: str
    doc: str
    proof: str
    axioms: list[str]

    def flaw(self) -> str | None:
        if self.proof != "exact":
            return _FLAWS[self.proof]
        foreign = [axiom for axiom in self.axioms if axiom not in AXIOMS]
        return f"it rests on {', '.join(foreign)}" if foreign else None


def run(destination: Path | None = None) -> int:
    """Build the proofs in a temporary folder, and list the theorems.

    If all are proved, the new folder ``destination`` gets the verifier and its project.
    """
    pinned = (PROJECT / "lean-toolchain").read_text(encoding="utf-8").strip().partition(":v")[2]
    if shutil.which("lake") is None:
        complain(f"--lean needs Lean {pinned}, and `lake` is not on the path{_advice(pinned)}")
        return status.BAD_INPUT
    with _exiting_on_signals(), _workspace(destination) as temporary:
        folder = Path(temporary, "result", "lean")
        _copy_project(folder)
        # Asked in the project, where elan reads which version is wanted.
        with _lake(folder, "--version") as lake:
            banner = "".join(lake.stdout or ()).strip()
        if not (version := re.search(r"Lean version ([^\s)]+)", banner)):
            complain(f"`lake --version` names no Lean: {printable(banner)}{_advice(pinned)}")
            return status.BAD_INPUT
        if version[1] != pinned:
            warn(
                f"this is Lean {version[1]}, and the proofs are written for {pinned}: "
                f"a pass counts, but a failure may be due to the version{_advice(pinned)}"
            )
        try:
            _translate(folder)
            _build(folder)
            outcome = _report(_audit(folder), version[1])
            if destination is not None and outcome == status.OK:
                _deliver_verifier(folder, destination)
        except _UnprovedError as failure:
            say("\n".join(map(printable, f"FAILED: {failure}".splitlines())))
            return status.FAULT
        return outcome


def _workspace(destination: Path | None) -> "TemporaryDirectory[str]":
    """A temporary folder; beside the destination, which then appears whole, by a renaming."""
    if destination is None:
        return TemporaryDirectory(prefix="leftright-lean-")
    name = printable(str(destination))
    if os.path.lexists(destination):
        raise InputError(f"{name}: it exists already, and --verifier makes a new folder")
    try:
        return TemporaryDirectory(prefix=".leftright-lean-", dir=destination.absolute().parent)
    except OSError as error:
        raise InputError(f"{name}: {error.strerror}") from None


def _deliver_verifier(folder: Path, destination: Path) -> None:
    with _lake(folder, "build", "--no-ansi", "--wfail", VERIFIER) as lake:
        output = list(lake.stdout or ())
        if lake.wait() != 0:
            raise _UnprovedError(f"{VERIFIER} does not build\n{_first_error(output)}")
    program = VERIFIER + (".exe" if sys.platform == "win32" else "")
    shutil.copy(folder / ".lake/build/bin" / program, folder.parent)
    folder.parent.rename(destination)
    say(f"{printable(str(destination / program))} is built from the checkers that were proved.")


def _advice(version: str) -> str:
    return (
        f"\n  from conda-forge: micromamba create -p DIR -c conda-forge lean4={version}, "
        "and put DIR/bin on the path"
        "\n  or install elan (https://lean-lang.org/install), which fetches that version by itself"
    )


@contextmanager
def _exiting_on_signals() -> Iterator[None]:
    """Clean up after `kill` or a closed terminal as after Ctrl-C: Lake does not hear of them."""
    fatal = [stop for stop in _STOPS if signal.getsignal(stop) is signal.SIG_DFL]
    for stop in fatal:
        signal.signal(stop, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        for stop in fatal:
            signal.signal(stop, signal.SIG_DFL)


def _copy_project(folder: Path) -> None:
    """Contents only: an installation may be read-only, and the copy must not be."""
    for source in PROJECT.rglob("*"):
        place = source.relative_to(PROJECT)
        if source.is_file() and ".lake" not in place.parts:
            (folder / place).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, folder / place)


def _translate(folder: Path) -> None:
    try:
        (folder / "Leftright/Checkers.lean").write_text(translator.translate(), encoding="utf-8")
    except translator.OutsideSubsetError as refusal:
        raise _UnprovedError(f"the translator refuses {refusal}") from None


@contextmanager
def _lake(folder: Path, *arguments: str) -> Iterator["subprocess.Popen[str]"]:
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


def _build(folder: Path) -> None:
    paths = sorted(path.relative_to(folder) for path in folder.glob("Leftright/**/*.lean"))
    modules = [path.with_suffix("").parts for path in paths]
    early = [".".join(module) for module in modules if module[1] in _ABOUT_CODE]
    with Progress("modules", prints_each=False, total=len(modules)) as progress:
        for targets in filter(None, (early, ["Leftright.Statements", "Leftright.Theorems"])):
            with _lake(folder, "build", "--no-ansi", *(f"+{name}" for name in targets)) as lake:
                output = _follow(lake.stdout or (), progress.advance)
                if lake.wait() != 0:
                    raise _UnprovedError(f"the proofs do not build\n{_first_error(output)}")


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
        raise _UnprovedError(f"Lean rejects {failed}\n{_first_error(output)}")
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


def _audit(folder: Path) -> list[_Statement]:
    with _lake(folder, "env", "lean", "Audit.lean") as lake:
        output = list(lake.stdout or ())
        if lake.wait() != 0:
            raise _UnprovedError(f"the theorems cannot be listed\n{_first_error(output)}")
    found = sorted(_Statement(**json.loads(line)) for line in output if line.startswith("{"))
    if not found:
        raise _UnprovedError("there is no statement to prove")
    return found


def _report(statements: list[_Statement], version: str) -> int:
    for statement in statements:
        sentence = re.split(r"(?<=\.) ", " ".join(statement.doc.split()))[0]
        say(f"{statement.name}: {sentence}" if sentence else statement.name)
        if flaw := statement.flaw():
            say(f"  NOT PROVED: {flaw}")
        else:
            axioms = ", ".join(axiom for axiom in AXIOMS if axiom in statement.axioms)
            say(f"  proved; axioms: {axioms or 'none'}")
    proved = sum(statement.flaw() is None for statement in statements)
    say(f"{proved} of {counted(len(statements), 'theorem')} proved in Lean {version}.")
    return status.OK if proved == len(statements) else status.FAULT
