"""The known-failures file: a case's name and the kind of its failure on each line.

The kind is required, so that a known crash cannot hide a new wrong verdict on the same graph.
"""

import os
from collections.abc import Container, Mapping
from typing import Final

from certified.audit.case_selection import case_named
from certified.audit.outcomes import Kind
from certified.audit.record import Run
from certified.errors import InputError
from certified.formats.input.choices import Choices
from certified.formats.input.source import Source, quote

_FAILURES: Final = {kind.value: kind for kind in Kind if kind.severity(strict=True) != "note"}
_HEADER: Final = (
    "# Known failures for 'leftright audit --known-failures': a case and its kind on each line.\n"
    "# The audit fails when a listed case starts to pass; delete its line then.\n"
)


def read_known(path: str | os.PathLike[str], names: Container[str]) -> dict[str, Kind]:
    """The file's entries. ``names`` are cases known to exist; any other is looked up."""
    known: dict[str, Kind] = {}
    with Source(path, Choices(), warn=lambda _: None) as source:
        for number, line in source.lines():
            words = line.decode(errors="replace").partition("#")[0].split()
            if not words:
                continue
            try:
                name, kind = _entry(words, names)
            except InputError as error:
                raise source.error(number, str(error)) from None
            if known.setdefault(name, kind) is not kind:
                raise source.error(number, f"{name} is already listed as {known[name]}")
    return known


def _entry(words: list[str], names: Container[str]) -> tuple[str, Kind]:
    if len(words) != 2:
        found = quote(" ".join(words))
        raise InputError(f"expected a case and a kind, as in 'CASE wrong-verdict', not {found}")
    name, kind = words
    if kind not in _FAILURES:
        raise InputError(f"{quote(kind)} is not a kind of failure: use {', '.join(_FAILURES)}")
    if name not in names and not name.startswith("graphs/"):  # Their file may not be at hand.
        case_named(name)  # It may belong to another suite, seed or length of run.
    return name, _FAILURES[kind]


def known_text(run: Run, earlier: Mapping[str, Kind]) -> str:
    """A file that lists the run's faults, and keeps the ``earlier`` entries that it left open.

    An entry is left open if its case was not run, failed as listed but only as a warning, or is
    listed for a missing proof that this run did not ask for.
    """
    entries = dict(earlier)
    for result in run.results:
        name, kind = result.case.name, result.outcome.kind
        if kind.severity(strict=run.strict) == "fault":
            entries[name] = kind
        elif entries.get(name) is not kind and not result.outcome.leaves_open(entries.get(name)):
            entries.pop(name, None)
    return _HEADER + "".join(f"{name} {kind}\n" for name, kind in sorted(entries.items()))
