"""The files of ``leftright audit``: those that no option names outright, and saving the reports."""

import argparse
import os
import re
import shutil
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from pathlib import Path

from certified.audit.outcomes import Kind
from certified.audit.record import Record
from certified.audit.reports import pictures
from certified.audit.reports.junit import junit_report
from certified.audit.reports.known_failures import known_text
from certified.cli.output import open_output
from certified.cli.output_checks import WRITTEN, Use, named_files
from certified.errors import InputError
from certified.output.atomic import require_writable, whole_files
from certified.output.file_identity import is_replaced, status_of


def used_files(options: argparse.Namespace) -> Iterator[Use]:
    """With those named: the audited program, a graph on standard input, and the pictures."""
    yield from named_files(options)
    for path in _named_by(options.command):
        yield Use("command", "a file of the audited command", path, is_output=False)
    if options.replay == "-":
        yield Use("replay", "the graph", "-", is_output=False)
    if options.pictures is not None:
        for path in _picture_paths(options):
            yield Use("pictures", "--pictures", path, is_output=True)


def require_sense(options: argparse.Namespace) -> None:
    """Raise now for a report that could not be saved after the run."""
    for option in ("junit", "write_known_failures"):
        if getattr(options, option) == "-":
            raise InputError(f"{WRITTEN[option]} needs a file: standard output has the report")
    if options.pictures is None:
        return
    try:
        with whole_files(keep=False) as trial:
            trial.make_folder(options.pictures)
            trial.open(str(Path(options.pictures, "trial.svg")))
    except OSError as error:
        cause = f"is not a folder that can be written to: {error.strerror}"
        raise InputError(f"--pictures: {options.pictures!r} {cause}") from error
    for path in Path(options.pictures).glob("*.svg"):
        if pictures.is_picture_name(path.name):
            require_writable(str(path))


def save(options: argparse.Namespace, record: Record, known: Mapping[str, Kind]) -> None:
    """Write the reports that were asked for, all or none."""
    with whole_files() as batch:
        if options.junit is not None:
            open_output(batch, options.junit).write(junit_report(record).encode())
        if options.write_known_failures is not None:
            text = known_text(record.run, known)
            open_output(batch, options.write_known_failures).write(text.encode())
        if options.pictures is not None:
            pictures.save(record, options.pictures, batch)


def _named_by(command: Sequence[str]) -> Iterator[str]:
    """The files that a command names: also on the PATH, after ``=`` or ``-m``, or in a script."""
    parts = [
        part.strip("'\"")
        for word in command
        for part in re.findall(r"""'[^']*'|"[^"]*"|[^\s'"=;&|()<]+""", re.sub(r">\s*\S+", "", word))
    ]
    modules = [b.replace(".", os.sep) + ".py" for a, b in pairwise(parts) if a == "-m"]
    programs = filter(None, map(shutil.which, command[:1]))
    values = [word.partition("=")[2] for word in command]
    for path in dict.fromkeys([*command, *values, *parts, *modules, *programs]):
        if path != "-" and status_of(path) is not None and is_replaced(path):
            yield path


def _picture_paths(options: argparse.Namespace) -> Iterator[str]:
    """The folders to be made, and each picture's name that a file has or another output wants."""
    folder = Path(os.path.realpath(options.pictures))
    yield from (str(new) for new in (folder, *folder.parents) if status_of(str(new)) is None)
    others = filter(None, (options.junit, options.write_known_failures))
    names = {Path(os.path.realpath(path)).name for path in others}
    if os.path.isdir(folder):  # noqa: PTH112 - pathlib's raises for a name that is too long
        names |= {path.name for path in folder.glob("*.svg")}
    for name in sorted(filter(pictures.is_picture_name, names)):
        yield str(Path(options.pictures, name))
