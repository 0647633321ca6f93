"""The flags of ``leftright audit`` for a program that reads one graph file and prints a word."""

import argparse
import re
from collections.abc import Sequence
from typing import Final
from zlib import crc32

from certified.audit.cases.case import Case
from certified.audit.drivers.file_formats import FILE_FORMATS
from certified.audit.drivers.files import DEFAULT_FORMAT, PLACEHOLDER, FileSubject
from certified.audit.drivers.subject import Subject
from certified.audit.drivers.verdicts import Signs
from certified.errors import InputError

_FLAGS: Final = (
    "--file-format",
    "--planar-status",
    "--nonplanar-status",
    "--planar-pattern",
    "--nonplanar-pattern",
)

_MOST_CASES: Final = 360  # At 0.2 s each on two cores, this leaves time for shrinking.
_MOST_BIG: Final = 12  # Of those, how many may have a size between these two:
_BIG: Final = 1000
_TOO_BIG: Final = 20_000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the flags of the file protocol."""
    add = parser.add_argument_group(
        "a program that reads one graph file",
        "If COMMAND holds {}, it is run once for each case, with a file in that place. With "
        "--protocol file and no {}, the file is its standard input. It may print 'planar', "
        "'not planar', 'true', 'no' or the like.",
    ).add_argument
    add(
        "--file-format",
        choices=list(FILE_FORMATS),
        metavar="NAME",
        help=f"one of {', '.join(FILE_FORMATS)} (default {DEFAULT_FORMAT}); 'counted' starts "
        "with the sizes, 'lists' with N=, and a final 1 numbers the vertices from 1",
    )
    for flag, verdict in ("--planar", "planar"), ("--nonplanar", "not planar"):
        add(f"{flag}-status", type=int, metavar="N", help=f"the exit status that means {verdict}")
        add(f"{flag}-pattern", metavar="REGEX", help=f"output that means {verdict}")


def is_chosen(options: argparse.Namespace) -> bool:
    """Whether the file protocol is meant. If not, its flags raise `InputError`.

    A protocol that is named wins, so a command of another may hold ``{}`` for its own reasons.
    """
    has_placeholder = any(PLACEHOLDER in word for word in options.command)
    chosen = has_placeholder if options.protocol is None else options.protocol == "file"
    if not chosen and (given := _given(options)):
        raise InputError(f"{next(iter(given))} needs a command with {{}}, or --protocol file")
    return bool(chosen)


def subject(options: argparse.Namespace) -> Subject:
    """The subject that the flags describe. Nothing is started yet."""
    planar = _pattern("--planar-pattern", options.planar_pattern)
    nonplanar = _pattern("--nonplanar-pattern", options.nonplanar_pattern)
    statuses = _statuses(options.planar_status, options.nonplanar_status)
    if statuses and (planar or nonplanar):
        raise InputError("the verdict is read from the exit status or from a pattern, not both")
    if planar and planar == nonplanar:
        raise InputError("--planar-pattern and --nonplanar-pattern must differ")
    signs = Signs(statuses, planar, nonplanar)
    return FileSubject(options.command, options.file_format or DEFAULT_FORMAT, signs)


def words(options: argparse.Namespace) -> tuple[str, ...]:
    """The given flags, for a replay line. Each is one word: a pattern may start with -."""
    return tuple(f"{flag}={value}" for flag, value in _given(options).items())


def default_cases(cases: Sequence[Case]) -> list[Case]:
    """As many of the cases as a run for each allows in a minute, in their order.

    The suites share the number equally, and what a short one leaves goes to the others. Within a
    suite, a checksum of the name decides: a stride could fall in step with a suite's own pattern.
    """
    drawn = sorted(cases, key=lambda case: crc32(case.name.encode()))
    chosen = [case for case in drawn if _BIG < case.size <= _TOO_BIG][:_MOST_BIG]
    suites: dict[str, list[Case]] = {}
    for case in drawn:
        if case.size <= _BIG:
            suites.setdefault(case.suite, []).append(case)
    for done, suite in enumerate(sorted(suites.values(), key=len)):
        chosen += suite[: (_MOST_CASES - len(chosen)) // (len(suites) - done)]
    names = {case.name for case in chosen}
    return [case for case in cases if case.name in names]


def _given(options: argparse.Namespace) -> dict[str, object]:
    values = {flag: getattr(options, flag[2:].replace("-", "_")) for flag in _FLAGS}
    return {flag: value for flag, value in values.items() if value is not None}


def _pattern(flag: str, text: str | None) -> re.Pattern[str] | None:
    if text == "":
        raise InputError(f"{flag} is empty, and would match any output")
    try:
        return None if text is None else re.compile(text, re.MULTILINE)
    except (re.error, OverflowError, RecursionError) as error:
        raise InputError(f"{flag}: {text!r} is not a regular expression: {error}") from None


def _statuses(planar: int | None, nonplanar: int | None) -> tuple[int, int] | None:
    """The one that is not given is 0, or 1 if 0 is taken."""
    if planar is None and nonplanar is None:
        return None
    planar = int(nonplanar == 0) if planar is None else planar
    nonplanar = int(planar == 0) if nonplanar is None else nonplanar
    if planar == nonplanar or not (0 <= planar <= 255 and 0 <= nonplanar <= 255):
        raise InputError("--planar-status and --nonplanar-status must differ, and be from 0 to 255")
    return planar, nonplanar
