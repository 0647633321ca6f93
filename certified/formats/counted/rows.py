"""Shared parsing for the formats that declare their counts and then list vertices by number.

A reader describes its lines with patterns, and a line that fits none is an error. So `int` only
ever sees a few ASCII digits. A table of edges is matched a block at a time, which keeps the work
for each line out of the interpreter.

Repeats are possessive, so that matching takes linear time. A repeated group must also be atomic,
``(?>...)*+``: Python before 3.11.5 otherwise keeps the input that a failed repetition consumed.
"""

import re
from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from itertools import islice
from typing import Final

from librt.vecs import vec
from mypy_extensions import i32

from certified.errors import InputError
from certified.formats.input.limits import unbacked
from certified.formats.input.source import Located, Source, quote
from certified.graphs.graph import Graph
from certified.graphs.neighbours import Pairing
from certified.graphs.parsed import ParsedGraph
from certified.tables import numbers

GAP: Final = rb"[ \t]++"
COUNT: Final = rb"([0-9]{1,18}+)"
PAIR: Final = COUNT + GAP + COUNT
NUMBER: Final = numbers.REAL.encode()
_BLOCK: Final = 1 << 16


@cache
def whole_line(pattern: bytes) -> re.Pattern[bytes]:
    """Match a line that is ``pattern`` between blanks, with its line end."""
    return re.compile(rb"(?m)^[ \t]*+(?:" + pattern + rb")[ \t]*+\n")


def any_lines(pattern: bytes) -> re.Pattern[bytes]:
    """Match any number of lines that are blank or ``pattern``."""
    return re.compile(rb"(?>[ \t]*+(?:" + pattern + rb"|)[ \t]*+\n)*+")


_COMMENTS: Final = any_lines(rb"[#%].*+")
ROW: Final = re.compile(rb"(?m)^(?![ \t]*+[#%]).*+\n")
"""Any line but a comment, for lists in which a blank line is a vertex without neighbours."""
INTEGERS: Final = whole_line(rb"(?>[ \t]*+-?[0-9]{1,18}+(?!\S))++")


class Text(Located[bytes]):
    """A file in the format ``name``, read up to the offset ``at``, past any lines of ``skip``."""

    def __init__(
        self, source: Source, data: bytes, name: str, skip: re.Pattern[bytes] = _COMMENTS
    ) -> None:
        self.name: Final = name
        self.has_line_end: Final = data.endswith(b"\n")
        self.data: Final = data if self.has_line_end else data + b"\n"
        self.skip = skip
        self.at = 0
        super().__init__(source, self.data, b"\n")

    def unexpected(self, at: int, expected: str) -> InputError:
        """The error to raise when the line at an offset is not what was ``expected``."""
        if at >= len(self.data):
            return self.error(at, f"the file ends where {expected} should be")
        found = self.data[at : self.data.find(b"\n", at)].decode(errors="replace").strip()
        return self.error(at, f"expected {expected} ({self.name} format), found {quote(found)}")

    def warn(self, at: int, cause: str) -> None:
        """Warn about the line that holds an offset."""
        self.source.warn(self.line(at), cause)

    def doubt(self, at: int, cause: str) -> None:
        """Refuse the file, or only warn if the user has named its format."""
        if self.source.format is None:
            raise self.error(at, f"{cause}; pass --format {self.name} to read it as it is")
        self.warn(at, cause)

    def declare(self, at: int, n: int, m: int = 0) -> None:
        """Refuse the counts at an offset if they are too large for the limit, or for the text."""
        self.guard(at, n + m)
        if cause := unbacked(n, len(self.data), self.source.limit):
            raise self.error(at, cause)

    def compare(self, at: int, declared: int, found: int, things: str) -> None:
        """Check a count that was declared at an offset against the number found."""
        cause = f"the header gives the number of {things} as {declared:,}, but {found:,} follow"
        if found < declared:
            self.doubt(at, f"{cause}, so the file may be cut short")
        elif found > declared:
            self.warn(at, f"{cause}; all were read")

    def vertices(self, at: int, words: Iterable[bytes | int], names: range) -> list[int]:
        """The numbers of the line at an offset, all of which must be among ``names``."""
        found = list(map(int, words))
        if found and (min(found) < names.start or max(found) >= names.stop):
            stray = next(v for v in found if v not in names)
            allowed = f"{names.start} to {names.stop - 1}" if names else "none"
            raise self.error(at, f"there is no vertex {stray}: the header allows {allowed}")
        return found

    def more(self) -> bool:
        """Move past what is skipped, and say whether anything is left."""
        if skipped := self.skip.match(self.data, self.at):
            self.at = skipped.end()
        return self.at < len(self.data)

    def accept(self, line: bytes | re.Pattern[bytes]) -> re.Match[bytes] | None:
        """Move past what comes next if it matches. Bytes are the pattern of a `whole_line`."""
        self.more()
        pattern = whole_line(line) if isinstance(line, bytes) else line
        if match := pattern.match(self.data, self.at):
            self.at = match.end()
        return match

    def expect(self, line: bytes | re.Pattern[bytes], expected: str) -> re.Match[bytes]:
        """Move past what comes next, which must match."""
        if match := self.accept(line):
            return match
        raise self.unexpected(self.at, expected)

    def before(self, start: bytes) -> int:
        """The offset of the next line after the first that has this ``start``, or of the end."""
        found = re.compile(rb"\n[ \t]*+" + start).search(self.data, self.at - 1)
        return found.start() + 1 if found else len(self.data)

    def graphs(self, parse: Callable[["Text"], ParsedGraph]) -> Iterator[ParsedGraph]:
        """One graph, and then more until the text ends."""
        yield parse(self)
        while self.more():
            yield parse(self)


class Table:
    """The lines of ``text`` from where it stands up to ``stop``: each is a ``row``, or skipped."""

    def __init__(self, text: Text, row: bytes, expected: str, stop: int | None = None) -> None:
        self.text: Final = text
        self.row: Final = whole_line(row)
        self.expected: Final = expected
        self.start: Final = text.at
        self.stop: Final = len(text.data) if stop is None else stop
        self.count = 0

    def blocks(self) -> Iterator[list[list[bytes]]]:
        """For each block of rows, a column for each group of ``row``.

        Meanwhile ``count`` is the number of rows before the block.
        """
        text, step = self.text, self.row.groups + 1
        while text.at < self.stop:
            end = text.data.find(b"\n", text.at + _BLOCK, self.stop) + 1 or self.stop
            parts = self.row.split(text.data[text.at : end])
            if not text.skip.fullmatch(b"".join(parts[::step])):
                while text.accept(self.row):
                    pass
                raise text.unexpected(text.at, self.expected)
            if len(parts) > 1:
                yield [parts[group::step] for group in range(1, step)]
            self.count += len(parts) // step
            text.at = end

    def offset(self, index: int) -> int:
        """Where a row starts. This reads the table again, so it is for messages."""
        rows = self.row.finditer(self.text.data, self.start, self.stop)
        return next(islice(rows, index, None)).start()

    def ends(self, columns: list[list[bytes]], names: range) -> "array[int]":
        """The first two columns of the current block, row by row. All must be among ``names``."""
        words = columns[0] * 2
        words[::2], words[1::2] = columns[:2]
        ends = list(map(int, words))
        if min(ends) < names.start or max(ends) >= names.stop:
            dart = next(d for d, v in enumerate(ends) if v not in names)
            self.text.vertices(self.offset(self.count + dart // 2), ends, names)  # It raises.
        return array("i", ends)

    def edges(self, n: int, names: range) -> "array[int]":
        """The ends of all rows, each of which is an edge of a graph on ``n`` vertices."""
        ends = array("i")
        for columns in self.blocks():
            ends += self.ends(columns, names)
            self.text.guard(self.text.at, n + len(ends) // 2)
        self.warn_if_cut(names)
        return ends

    def graph(self, at: int, n: int, m: int, *, lowest: int = 0) -> Graph[int]:
        """The graph whose counts are at an offset: on 1 to n, or 0 to n − 1 if an edge uses 0."""
        text, ends = self.text, self.edges(n, range(lowest, n + 1))
        first = int(0 not in ends)
        if not first and n in ends:
            cause = f"both 0 and {n} are used as vertices, but the header declares only {n}"
            raise text.error(self.offset(max(ends.index(0), ends.index(n)) // 2), cause)
        text.compare(at, m, self.count, "edges")
        return numbered(range(first, first + n), ends)

    def warn_if_cut(self, names: range) -> None:
        """Warn if the file may be cut inside its last number, which the counts would not show."""
        text = self.text
        if text.has_line_end or self.stop < len(text.data):
            return
        last = self.row.match(text.data, text.data.rfind(b"\n", 0, -1) + 1)
        if last and last.end(2) == self.stop - 1 and 0 < 10 * int(last[2]) < names.stop:
            cause = "the line has no line end; if it was cut short, its last vertex is wrong"
            text.warn(last.start(), cause)


class Neighbours(Pairing):
    """The lists of neighbours in a text, whose vertices are ``names``."""

    def __init__(self, text: Text, names: range) -> None:
        super().__init__()
        self._text: Final = text
        self._names: Final = names

    def take(self, at: int, u: int, words: Iterable[bytes | int]) -> None:
        """Add the neighbours of ``u``, from the line at an offset."""
        self.add(u, self._text.vertices(at, words, self._names))
        self._text.guard(at, len(self._names) + len(self.ends) // 2)

    def graph(self) -> Graph[int]:
        """The graph so far."""
        return numbered(self._names, self.ends)


def numbered(names: range, ends: Sequence[int]) -> Graph[int]:
    """The graph whose edges have these ``ends``, given by their names."""
    first = names.start
    return Graph(names, vec[i32]((v - first for v in ends) if first else ends))
