"""A private copy of the Lake project, in which the proofs meet the code that is installed.

The copy has nothing built, unless an earlier build is named, and its translations are made
afresh. ``leftright-verify`` is built in the same folder, so it runs the very translation that the
theorems are about.
"""

import os
import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Final

import proofs_checks
import reference
from certified.errors import InputError
from certified.graphs.display import printable
from certified.proving import lake
from certified.proving.proof_order import changed_definitions, suspects
from proofs_checks import translator

PROJECT: Final = Path(proofs_checks.__file__).with_name("lean")
VERIFIER: Final = "leftright-verify"


def pinned_version() -> str:
    """The version of Lean for which the proofs are written."""
    return (PROJECT / "lean-toolchain").read_text(encoding="utf-8").strip().partition(":v")[2]


@contextmanager
def copied(destination: Path | None, earlier: Path | None) -> Iterator[Path]:
    """The folder of a copy that lasts as long as the block, unless `deliver_verifier` moves it.

    ``earlier`` is a folder that was so delivered. Only what Lake built there is taken, and Lake
    builds again each module whose text or imports have changed since.
    """
    with lake.exiting_on_signals(), _workspace(destination) as temporary:
        folder = Path(temporary, "result", "lean")
        _copy_sources(folder)
        if earlier is not None:
            _copy_build(earlier, folder)
        yield folder


def build(folder: Path, advance: Callable[[], None]) -> None:
    """Translate the installed code, and build the proofs against that."""
    for module in suspects(folder, _translate(folder)):
        lake.build(folder, [module], advance)
    lake.build(folder, ["Leftright.Statements", "Leftright.Theorems"], advance)


def deliver_verifier(folder: Path, destination: Path) -> Path:
    """Build the verifier, move it and the project to ``destination``, and return its path."""
    lake.output_of(
        folder, "build", "--no-ansi", "--wfail", VERIFIER, otherwise=f"{VERIFIER} does not build"
    )
    program = VERIFIER + (".exe" if sys.platform == "win32" else "")
    shutil.copy(folder / ".lake/build/bin" / program, folder.parent)
    folder.parent.rename(destination)
    return destination / program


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


def _copy_sources(folder: Path) -> None:
    """Contents only: an installation may be read-only, and the copy must not be."""
    for source in PROJECT.rglob("*"):
        place = source.relative_to(PROJECT)
        if source.is_file() and ".lake" not in place.parts:
            (folder / place).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, folder / place)


def _copy_build(earlier: Path, folder: Path) -> None:
    name, built = printable(str(earlier)), earlier / "lean/.lake/build"
    try:
        if not built.is_dir():
            raise InputError(f"{name}: --reuse needs a folder that --verifier has made")
        shutil.copytree(built, folder / ".lake/build")
    except OSError as error:
        raise InputError(f"{name}: {error.strerror or 'its build cannot be copied'}") from None


def _translate(folder: Path) -> set[str]:
    """Replace the translations that were shipped, and return the definitions that this changes."""
    try:
        fresh = translator.translations(Path(reference.__file__).parent)
    except translator.OutsideSubsetError as refusal:
        raise lake.UnprovedError(f"the translator refuses {refusal}") from None
    changed: set[str] = set()
    for module, text in fresh.items():
        path = folder / f"Leftright/{module}.lean"
        changed |= changed_definitions(path.read_text(encoding="utf-8"), text)
        path.write_text(text, encoding="utf-8")
    return changed
