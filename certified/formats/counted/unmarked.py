"""Recognising SMAT and METIS, which have no mark and start like an edge list.

Their first line counts the lines below it, which that of an edge list does only by chance. When
it does we read the whole text on trial, and believe it only if everything else agrees too.
"""

import re
from collections.abc import Callable, Iterable
from typing import Final

from certified.formats.counted import matrix, metis, smat
from certified.formats.counted.rows import Text
from certified.formats.input.source import Source
from certified.formats.input.trial import Way, attempt
from certified.graphs.parsed import ParsedGraph

_FEWEST: Final = 3  # With fewer entries or edges, the counts of a table agree too easily.
_NO_ROW: Final = re.compile(rb"\n(?=[ \t]*+[#%\n])")


def recognise(source: Source) -> Iterable[ParsedGraph] | None:
    """The text read as SMAT or METIS, if it is one of them beyond reasonable doubt.

    Raises `InputError` only if the counts fit one of them and are past the size limit.
    """
    text = Text(source, source.data(b"\n"), "")
    text.more()
    found = [
        (module, reading)
        for fits, module in ((_fits_smat, smat), (_fits_metis, metis))
        if fits(text) and (reading := _on_trial(text, module.parse))
    ]
    if len(found) != 1:
        return None
    module, reading = found[0]
    # The trial's text always has its last line end, so only the reader can suspect a cut.
    for line, cause in reading.warnings if text.has_line_end else ():
        source.warn(line, cause)
    return reading.graphs if text.has_line_end else module.read(source)


def is_misnamed_table(source: Source) -> bool:
    """Whether a file with the extension of METIS is rather a table, and not just damaged."""
    text = Text(source, source.data(b"\n"), "metis")
    if not text.more():
        return False
    top = text.data[text.at : text.data.find(b"\n", text.at)].split()
    if not all(word.isdigit() for word in top):
        return True
    if len(top) < 2 or _has_other_width(text, len(top)) or text.data.count(b"\n", text.at) < 2:
        return False
    if header := metis.HEADER.match(text.data, text.at):
        n, m = int(header[1]), int(header[2])
        if n >= _FEWEST and 2 * m in (2 * n, len(top) * n):  # The counts of a regular graph.
            return False
    return attempt(source, metis.read) is None


def _fits_smat(text: Text) -> bool:
    size = matrix.SPARSE_SIZE.match(text.data, text.at)
    if size is None:
        return False
    n, columns, entries = map(int, size.groups())
    if n != columns or entries < _FEWEST or not _has_rows(text, size.end(), entries):
        return False
    text.guard(text.at, n + entries // 2)
    return True


def _fits_metis(text: Text) -> bool:
    header = metis.HEADER.match(text.data, text.at)
    if header is None:
        return False
    n, m = int(header[1]), int(header[2])
    if not 0 < 4 * m <= len(text.data) or n < _FEWEST - 1 or not _has_rows(text, header.end(), n):
        return False
    width = len(header[0].split())
    if _has_other_width(text, width):
        text.guard(text.at, n + m)
    elif width == 2 or m < _FEWEST:  # Cycles have two numbers on every line, like an edge list.
        return False
    return True


def _has_rows(text: Text, start: int, rows: int) -> bool:
    """Whether that many rows may follow ``start``. A blank line may be a row or not."""
    lines = text.data.count(b"\n", start)
    return rows <= lines + 1 and lines - len(_NO_ROW.findall(text.data, start - 1)) <= rows


def _has_other_width(text: Text, width: int) -> bool:
    other = re.compile(rb"\n(?![ \t]*+(?:[#%%\n]|\Z|(?:\S++[ \t]*+){%d}\n))" % width)
    return other.search(text.data, text.at) is not None


def _on_trial(text: Text, parse: Callable[[Text], ParsedGraph]) -> Way | None:
    return attempt(text.source, lambda muted: [parse(_Exact(muted, text.data, ""))])


class _Exact(Text):
    """A text whose counts are its only mark, so that they must be right."""

    def compare(self, at: int, declared: int, found: int, things: str) -> None:
        if found != declared:
            self.doubt(at, things)
