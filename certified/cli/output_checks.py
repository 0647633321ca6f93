"""Before any command runs: refuse an output that would destroy a file, or cannot be written.

A command's files are found among its options, by the names in `READ` and `WRITTEN`. One whose
options do not tell all has a function ``used_files(options)``. Standard output and standard error
count as outputs too, since the shell may have pointed them at a file.
"""

import argparse
import io
import stat
import sys
from collections.abc import Hashable, Iterable, Iterator
from contextlib import redirect_stderr
from itertools import combinations, product
from typing import Final, NamedTuple

from certified.cli import status
from certified.cli.streams import complain, file_name
from certified.errors import InputError
from certified.output.file_identity import descriptor_of, identity, is_replaced, status_of

READ: Final = {
    "file": "the graph",
    "files": "the graph",
    "graph": "the graph",
    "graphs": "the graph",
    "input": "the graphs",
    "certificates": "the certificates",
    "evidence": "the evidence",
    "labels": "the labels",
    "order": "the order",
    "forest": "the forest",
    "known_failures": "the known failures",
    "checkpoint": "the checkpoint",
}
"""The options that name inputs, with what each holds."""

WRITTEN: Final = {
    "output": "the output",
    "proofs": "--proofs",
    "export": "--export",
    "junit": "--junit",
    "write_known_failures": "--write-known-failures",
}
"""The options that name outputs, with what messages call each."""

# These outputs are a new edition of that input, and may replace it once it has been read.
_IN_PLACE: Final = {("output", "input"), ("write_known_failures", "known_failures")}
_STREAMS: Final = ("stdin", "stdout", "stderr")


class Use(NamedTuple):
    """One use of a file: by which option or stream, what messages call that, and its name."""

    option: str
    what: str
    path: str
    is_output: bool


class _File(NamedTuple):
    use: Use
    identity: Hashable
    holds_data: bool  # It is a regular file, or will be one.
    is_replaced: bool


def named_files(options: argparse.Namespace) -> Iterator[Use]:
    """The files that the options name, and standard output if the results go there."""
    given = {option: value for option, value in vars(options).items() if value is not None}
    for option, what in (READ | WRITTEN).items():
        value = given.get(option, [])
        for path in value if isinstance(value, list) else [value]:
            yield Use(option, what, str(path), option in WRITTEN)
    if not given.keys() & {"output", "export"}:  # Either of these takes all the results.
        yield Use("stdout", "standard output", "-", is_output=True)


def require_harmless(uses: Iterable[Use]) -> None:
    """Raise `InputError` or `OSError` unless every output can be written without a loss."""
    files = [_file(use) for use in (*uses, Use("stderr", "standard error", "-", is_output=True))]
    inputs = [file for file in files if not file.use.is_output and file.holds_data]
    outputs = [file for file in files if file.use.is_output]
    harms = [pair for pair in product(outputs, inputs) if _harms(*pair)]
    if harms:
        _refuse(*harms[0], {output.use.option for output, _ in harms})
    for first, second in combinations(outputs, 2):
        if _collide(first, second):
            name = next((f.use.path for f in (first, second) if f.use.path != "-"), None)
            where = "" if name is None else f"{file_name(name)}: "
            raise InputError(f"{where}{first.use.what} and {second.use.what} need different files")
    for file in outputs:
        if file.use.option in WRITTEN and file.use.path != "-":
            from certified.output.atomic import require_writable

            require_writable(file.use.path)


def _file(use: Use) -> _File:
    """Devices such as terminals and /dev/null may be shared, so only one descriptor is one file."""
    if use.path == "-":
        number: int | None = 2 if use.option == "stderr" else int(use.is_output)
    else:
        descriptor = descriptor_of(use.path)
        number = descriptor.number if descriptor is not None and descriptor.is_ours else None
    found = status_of(use.path if number is None else _behind(number))
    replaced = use.path != "-" and is_replaced(use.path)
    if found is None or stat.S_ISCHR(found.st_mode):
        same = identity(use.path) if replaced else object() if number is None else number
        return _File(use, same, replaced, replaced)
    return _File(use, (found.st_dev, found.st_ino), stat.S_ISREG(found.st_mode), replaced)


def _behind(number: int) -> int:
    """The descriptor that is really used: a caller of `main` may have swapped a stream."""
    try:
        return int(getattr(sys, _STREAMS[number]).fileno()) if number < len(_STREAMS) else number
    except (AttributeError, OSError, ValueError):
        return -1


def _harms(output: _File, source: _File) -> bool:
    is_in_place = output.is_replaced and (output.use.option, source.use.option) in _IN_PLACE
    return output.identity == source.identity and not is_in_place


def _collide(first: _File, second: _File) -> bool:
    """Reports and messages may share a stream with an output, but not be replaced by it."""
    are_named = first.use.option not in _STREAMS and second.use.option not in _STREAMS
    is_lost = are_named or first.is_replaced or second.is_replaced
    return first.identity == second.identity and is_lost


def _refuse(output: _File, source: _File, harmful: set[str]) -> None:
    verb = "be written into"
    if output.is_replaced:
        verb = "replace" if output.use.option == "output" else "overwrite"
    message = f"{file_name(source.use.path)}: {output.use.what} would {verb} {source.use.what}"
    if "stderr" not in harmful:
        raise InputError(message)
    # The message itself must not land in the input.
    is_free = status_of(_behind(1)) != status_of(_behind(2)) and not harmful & {"stdout", "output"}
    with redirect_stderr(sys.stdout if is_free else io.StringIO()):
        complain(message)
    raise SystemExit(status.BAD_INPUT)
