"""Which sheet of a workbook holds the graph."""

import shlex
from collections.abc import Callable, Iterator

from certified.errors import InputError
from certified.formats.input.source import Source, quote
from certified.formats.input.workbook import Workbook
from certified.graphs.display import printable, shown, size
from certified.graphs.parsed import ParsedGraph

Reader = Callable[[Source], Iterator[ParsedGraph]]


def chosen_sheet(source: Source, whole: bytes, read: Reader) -> Source:
    """The sheet that the user named, or else the only one that is not empty.

    If there are several we do not guess, since a sheet of vertices or notes may parse as a graph.
    """
    book = Workbook(source, whole)
    if (wanted := source.choices.sheet) is not None:
        for name in book.names:
            if name.casefold() == wanted.casefold():  # As in a spreadsheet, case does not count.
                return source.with_text(book.text(name))
    sheets = {name: text for name in book.names if (text := _text_or_fault(book, name))}
    if not sheets:
        raise InputError(f"{source.name}: every sheet of the workbook is empty")
    if wanted is not None:
        raise _refusal(source, f"there is no sheet {quote(wanted)}", sheets, read)
    if len(sheets) > 1:
        raise _refusal(source, "which sheet holds the graph?", sheets, read)
    (text,) = sheets.values()
    if isinstance(text, InputError):
        raise text
    return source.with_text(text)


def _text_or_fault(book: Workbook, name: str) -> bytes | InputError:
    try:
        return book.text(name)
    except InputError as fault:
        return fault


def _refusal(
    source: Source, question: str, sheets: dict[str, bytes | InputError], read: Reader
) -> InputError:
    """Offer each sheet that gives a graph, and name the others."""
    offers: dict[str, str] = {}
    others: list[str] = []
    for name, text in sheets.items():
        if isinstance(text, bytes) and (gives := _tried(source, text, read)):
            word = shlex.quote(printable(name))
            offers[f"--sheet{'=' if name.startswith('-') else ' '}{word}"] = gives
        else:
            others.append(quote(name))
    if others:
        question += f" (not read as it stands: {', '.join(others)}; --sheet NAME says why)"
    width = max(map(len, offers), default=0)
    lines = [f"  {flag:<{width}}    {gives}" for flag, gives in offers.items()]
    return source.error(1, "\n".join([question, *lines]))


def _tried(source: Source, text: bytes, read: Reader) -> str | None:
    """What a sheet gives, if it gives a graph."""
    remarks: list[str] = []
    try:
        parsed = next(read(source.with_text(text, remarks.append)), None)
    except InputError:
        return None
    if parsed is None:
        return None
    graph = parsed._graph
    start = f", starting {' - '.join(map(shown, graph.edge(0)))}" if graph.m else ""
    return f"{size(graph.n, graph.m)}{start}{', with a warning' if remarks else ''}"
