"""Reading graph files.

`input` opens and decodes the input, `catalogue` decides its format, and that format's module turns
it into graphs. A certificate about a misread graph is worse than none, so an ambiguous file is
refused, with the flag that settles it.

A format's *mark* is a signature that identifies it, such as ``<graphml``. `certified.tables`
defines the terms for choosing among the formats that have none.
"""

import os
from collections.abc import Callable, Iterator

from certified.errors import InputError
from certified.formats.catalogue import FORMAT_NAMES, FORMATS, read_source
from certified.formats.input.choices import Choices
from certified.formats.input.limits import SIZE_LIMIT
from certified.formats.input.source import Source
from certified.graphs.parsed import ParsedGraph

__all__ = ["FORMAT_NAMES", "SIZE_LIMIT", "Choices", "ParsedGraph", "read_graphs"]


def read_graphs(
    path: str | os.PathLike[str],
    choices: Choices = Choices(),  # noqa: B008 (immutable)
    *,
    warn: Callable[[str], None],
    limit: int = SIZE_LIMIT,
) -> Iterator[ParsedGraph]:
    """The graphs of a file, or of standard input for ``"-"``, each as soon as it has arrived.

    Nothing is opened until the first graph is asked for. Every fault, an unreadable file or a
    graph of more than ``limit`` vertices plus edges included, raises `InputError` as
    ``FILE:LINE: cause`` once the graphs before it have been yielded.
    """
    if choices.format is not None and choices.format not in FORMAT_NAMES:
        raise InputError(
            f"unknown format {choices.format!r}; choose from {', '.join(FORMAT_NAMES)}"
        )
    choices.require_sense()
    with Source(path, choices, warn, limit) as source:
        if source.workbook is not None:
            from certified.formats.input.sheets import chosen_sheet

            yield from _read(chosen_sheet(source, source.workbook, _read))
        elif choices.sheet is not None:
            raise InputError(f"{source.name}: --sheet is for a workbook, and this is not one")
        else:
            yield from _read(source)


def _read(source: Source) -> Iterator[ParsedGraph]:
    """The graphs of the source. Refuses a flag that does not apply to their format."""
    flags = source.choices.flags()
    unfit = {row.name: flag for row in FORMATS for flag in flags if not row.takes(flag)}
    for parsed in read_source(source):
        if parsed.format in unfit:
            flag = unfit[parsed.format]
            is_matrix = flag == "--no-edge"
            kind, name = ("matrices", "matrix") if is_matrix else ("tables of edges", "edgelist")
            raise source.error(
                parsed.line,
                f"{flag} is for {kind}, but this is read as {parsed.format}; "
                f"leave it out or, if this is one, pass --format {name}",
            )
        yield parsed
