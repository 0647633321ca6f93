"""Which sheet of a workbook holds the graph."""

from collections.abc import Callable, Iterator
from contextlib import suppress

from certified.errors import InputError
from certified.formats.input.choices import Choices
from certified.formats.input.source import Source, quote
from certified.formats.input.workbook import Workbook
from certified.graphs.display import outline, printable
from certified.graphs.parsed import ParsedGraph

Reader = Callable[[Source], Iterator[ParsedGraph]]


def chosen_sheet(source: Source, whole: bytes, read: Reader) -> Source:
    """The sheet that the user named, or else the only one that is not empty.

    If there are several we do not guess, since a sheet of vertices or notes may parse as a graph.
    """
    book = Workbook(source, whole)
    wanted = source.choices.sheet
    for name in book.names:
        if wanted is not None and name.casefold() == wanted.casefold():  # Case does not count.
            return source.with_text(book.text(name))
    texts: dict[str, bytes] = {}
    faults: dict[str, InputError] = {}
    for name in book.names:
        try:
            if text := book.text(name):
                texts[name] = text
        except InputError as fault:
            faults[name] = fault
    if not texts and not faults:
        raise InputError(f"{source.name}: every sheet of the workbook is empty")
    if wanted is None and len(texts) + len(faults) == 1:
        if faults:
            raise faults.popitem()[1]
        return source.with_text(texts.popitem()[1])
    found = {name: _tried(source, text, read) for name, text in texts.items()}
    question = f"there is no sheet {quote(wanted)}" if wanted else "which sheet holds the graph?"
    if others := [quote(name) for name in book.names if name in faults or found.get(name) == ""]:
        question += f" (not read as it stands: {', '.join(others)}; --sheet NAME says why)"
    offers = {Choices(sheet=printable(name)).typed(): got for name, got in found.items() if got}
    width = max(map(len, offers), default=0)
    lines = [f"  {flag:<{width}}    {gives}" for flag, gives in offers.items()]
    raise source.error(1, "\n".join([question, *lines]))


def _tried(source: Source, text: bytes, read: Reader) -> str:
    """What a sheet gives, or "" if it gives no graph."""
    remarks: list[str] = []
    with suppress(InputError, StopIteration):
        graph = next(read(source.with_text(text, remarks.append)))._graph
        return outline(graph) + (", with a warning" if remarks else "")
    return ""
