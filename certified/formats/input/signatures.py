"""A format as the catalogue lists it, and the marks by which its content is recognised."""

import io
import re
from collections.abc import Callable, Iterator
from importlib import import_module
from itertools import islice
from typing import Final

from certified.formats.input.limits import CHUNK, SPARE_BYTES
from certified.formats.input.source import Source
from certified.graphs.parsed import ParsedGraph

TABLE_EXTENSIONS: Final = (".csv", ".tsv", ".edges", ".edgelist")

SAMPLE: Final = 200
"""This many rows are enough to rule a format out."""

Sniffer = Callable[[Source], bool]

# Repeated groups are atomic, here and in the readers: Python 3.11.2 matches `(?:...)*+` wrongly.
_COMMENTS: Final = rb"\s*+(?>[#%].*+\s*+|//.*+\s*+|/\*(?s:.*?)\*/\s*+)*+"
_PREAMBLE: Final = rb"%b(?>c\s.*\s*+)*+" % _COMMENTS


class Preview:
    """The first rows of a text that is held whole, for the cheap tests of formats without a mark.

    ``rows`` are split at blanks, and leave out blank lines and comments. The first is at the
    offset ``start``, and ``counts`` are its numbers if it holds nothing else. ``lines`` counts all
    lines of the text.
    """

    def __init__(self, source: Source) -> None:
        self.source: Final = source
        self.data: Final = source.data(b"\n")
        self.lines: Final = source.line_ends + (not self.data.endswith(b"\n"))
        found = _first_rows(self.data, b"#%" if source.choices.comments else b"")
        self.start: Final = self.data.find(found[0]) if found else 0
        self.rows: Final = [row.split() for row in found]
        top = self.rows[0] if self.rows else []
        are_counts = all(word.isdigit() and len(word) < 19 for word in top)
        self.counts: Final = tuple(map(int, top)) if are_counts else ()
        self.widths: Final = set(map(len, self.rows))
        self.is_plain: Final = _are_pairs(found)


def _first_rows(data: bytes, comment_signs: bytes) -> list[bytes]:
    rows = filter(None, map(bytes.strip, io.BytesIO(data)))
    return list(islice((row for row in rows if row[0] not in comment_signs), SAMPLE))


def _are_pairs(rows: list[bytes]) -> bool:
    """Whether each row is two plain names, with blanks or a comma between them."""
    if len(rows) < 2 or any(len(row.replace(b",", b" ").split()) != 2 for row in rows):
        return False
    return b"".join(rows).translate(None, b" \t,_.-").isalnum()


def starts_plainly(source: Source) -> bool:
    """Whether the text starts with pairs of plain names, so that no mark need be looked for."""
    start = source.head()
    rows = _first_rows(start, b"#%")
    # The banner of Matrix Market is a comment, and a comment of DIMACS may be two words.
    return _are_pairs(rows) and rows[-1].split()[0] != b"c" and b"matrixmarket" not in start.lower()


class Format:
    """A row of the table. ``module`` has a function ``read(source)`` and is imported on use.

    ``sniff`` finds the format's mark. ``may_fit`` says whether a text without a mark is worth
    reading on `trial`; it should be false for a plain edge list.
    """

    def __init__(
        self,
        name: str,
        module: str | None,
        extensions: str = "",
        sniff: Sniffer | None = None,
        may_fit: Callable[[Preview], bool] | None = None,
    ) -> None:
        self.may_fit: Final = may_fit
        self.name: Final = name
        self.module: Final = module
        self.extensions: Final = extensions.split()
        self.sniff: Final = sniff

    def takes(self, flag: str) -> bool:
        """Whether a reading flag applies to this format."""
        module = self.module or ""
        if flag == "--no-edge":
            return self.name in ("matrix", "mtx", "smat", "json", "python")
        if flag in ("--format", "--sheet") or module.startswith("tables."):
            return True
        if module.startswith("lists."):
            return flag != "--columns"
        return flag == "--columns" and module == "documents.data"  # a list of records

    def read(self, source: Source) -> Iterator[ParsedGraph]:
        """The graphs of ``source``, or a refusal if this format has no reader."""
        if self.module is None:
            raise source.error(
                1,
                f"this looks like {self.name}, which leftright does not read; "
                "if it is an edge list, pass --format edgelist",
            )
        reader = import_module(f"certified.formats.{self.module}")
        graphs: Iterator[ParsedGraph] = reader.read(source)
        return graphs


def magic(*marks: bytes) -> Sniffer:
    """Match the stored bytes, waiting for more of them only while they still agree."""
    return lambda source: any(
        all(source.raw_head(k) == mark[:k] for k in range(1, len(mark) + 1)) for mark in marks
    )


def opening(pattern: bytes) -> Sniffer:
    """Match the text after any blank lines and comments. Each ``~`` allows more of them."""
    spelt_out = b"(?:%b)" % pattern.replace(b"~", _COMMENTS)
    return lambda source: re.compile(spelt_out).match(*_opening(source)) is not None


def head(source: Source) -> bytes:
    """The start of the text, far enough to show what follows even a long run of comments."""
    return _opening(source)[0]


def _opening(source: Source) -> tuple[bytes, int]:
    """`head`, and the end of its first comments. They are passed over once for all formats."""
    if source.opening is None:
        size = CHUNK
        while len(head := source.head(size)) == size:
            rest = head[_end(_PREAMBLE, head) :]
            if len(rest) > CHUNK // 2 and not rest.startswith(b"/*"):
                break
            if size >= SPARE_BYTES:  # Only comments so far, so no format need look this far.
                head = head[:CHUNK]
                break
            size *= 4
            source.hold(len(head), head.count(b"\n"))
        source.opening = head, _end(_COMMENTS, head)
    return source.opening


def _end(pattern: bytes, text: bytes) -> int:
    return found.end() if (found := re.match(pattern, text)) else 0
