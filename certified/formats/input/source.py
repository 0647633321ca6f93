"""The one place where input is opened and decoded.

However a file was saved, a text format sees UTF-8 with LF line ends and no byte-order mark:

    file or pipe → unpack → `raw` → UTF-8, LF line ends → `head`, `blocks`, `lines`, `data`, `text`

`head` and `raw_head` only peek. A reader then consumes the input once, through one of the others.
"""

import codecs
import io
import os
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import AnyStr, Final, Generic, Self

from certified.errors import InputError
from certified.formats.input.byte_stream import Stored
from certified.formats.input.choices import Choices
from certified.formats.input.compression import foreign
from certified.formats.input.decoding import encoding_of, from_code_page, transcoded, with_lf
from certified.formats.input.limits import CHUNK, SIZE_LIMIT, SPARE_BYTES, Limits
from certified.tables.rules import Rule


class Source:
    """An open input, with methods for errors and warnings that name its lines.

    ``format`` is the format that the user named, or None. If one was named, a reader may accept
    what it would otherwise refuse as ambiguous.
    """

    def __init__(
        self,
        path: str | os.PathLike[str],
        choices: Choices,
        warn: Callable[[str], None],
        limit: int = SIZE_LIMIT,
        content: bytes | None = None,
    ) -> None:
        """Open ``path``, unless ``content`` stands in for what it holds."""
        name = "<stdin>" if path == "-" else os.fspath(path)
        self.name: Final = name if name.isprintable() else repr(name)
        self.choices: Final = choices
        self.format: Final = choices.format
        self.limits: Final = Limits(limit)
        self.limit: Final = self.limits.size
        self._warn = warn
        self._stored = Stored(path if content is None else content, self.name, self.limits)
        self.extension: Final = self._stored.extension
        self.workbook: Final = self._stored.workbook
        self.opening: tuple[bytes, int] | None = None  # kept for `signatures`
        self.line_ends = 0  # in the whole text, once `data` has been called
        self._raw_head = b""
        self._head = b""
        self._data: bytes | None = None
        self._encoding: str | None = None  # as the first bytes show it
        self._declared: str | None = None
        self._decoded = with_lf(self._transcoded())

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self._stored.close()

    def with_text(self, text: bytes, warn: Callable[[str], None] | None = None) -> "Source":
        """A source like this one that holds a sheet of its workbook."""
        return Source(self.name, self.choices, warn or self._warn, self.limit, text)

    def error(self, line: int, cause: str) -> InputError:
        """The error to raise. Quote the user's text in ``cause`` with `quote`."""
        return InputError(f"{self.name}:{line}: {cause}")

    def warn(self, line: int, cause: str) -> None:
        """Tell the user of something that was read, but perhaps not as they meant it."""
        self._warn(f"{self.name}:{line}: {cause}")

    def note(self, rule: Rule, cause: str = "", line: int = 1) -> None:
        """Record a finding for the choice among formats (see `trial`).

        Once the format is chosen, only what the reading leaves over still matters. That is a
        warning if the user has named the format, and else an error.
        """
        if rule.leaves_over:
            if self.format is None:
                raise self.error(line, cause or rule.reason)
            self.warn(line, cause or rule.reason)

    def guard(self, line: int, size: int) -> None:
        """Refuse ``size`` vertices plus edges if that is past the limit. Call before allocating."""
        if size > self.limit:
            raise self._too_large(line, f"the graph has at least {size:,} vertices plus edges")

    def declare_encoding(self, name: str) -> None:
        """Have `data` use the encoding that the file declares, unless it has a byte-order mark."""
        try:
            is_like_ascii = b"<?xml \n".decode(name) == "<?xml \n"
        except (LookupError, ValueError):
            is_like_ascii = False
        # A file that declares UTF-8 or UTF-16 has often been saved again in another encoding.
        if not name.lower().startswith(("utf", "ucs")) and self._encoding is None:
            if not is_like_ascii:
                raise self.error(1, f"the encoding {quote(name)} is unknown; save as UTF-8")
            self._declared = name

    def raw_head(self, size: int) -> bytes:
        """Peek at the first ``size`` bytes, before any decoding of text. Call before `head`."""
        while len(self._raw_head) < size and (chunk := self._stored.read()):
            self._raw_head += chunk
        return self._raw_head[:size]

    def raw(self) -> Iterator[bytes]:
        """The bytes, in chunks as they arrive: for binary formats."""
        if self._raw_head:
            yield self._raw_head
        yield from iter(self._stored.read, b"")

    def first_line(self) -> bytes:
        """Peek at the first line that is not blank, stripped, without waiting for a second.

        Of a very long line only the first 64 KB or so are returned.
        """
        while len(self._head) < CHUNK and b"\n" not in self._head.lstrip():
            if not (chunk := next(self._decoded, b"")):
                break
            self._head += chunk
        return self._head[: 2 * CHUNK].lstrip().partition(b"\n")[0].rstrip()

    def arrived(self) -> bytes:
        """The text that has been peeked at so far. This never waits for more."""
        return self._head

    def head(self, size: int = CHUNK) -> bytes:
        """Peek at the first ``size`` bytes of text. On a pipe this waits for all of them."""
        chunks, length = [self._head], len(self._head)
        while length < size and (chunk := next(self._decoded, b"")):
            chunks.append(chunk)
            length += len(chunk)
        self._head = b"".join(chunks)
        return self._head[:size]

    def blocks(self, *, any_length: bool = False) -> Iterator[tuple[int, bytes]]:
        """Runs of whole lines as they arrive, each with the number of its first line.

        Only the very last line may lack its LF, and blank lines may be left out. The bytes are not
        checked to be UTF-8. A line is limited as one graph6 line is or, with ``any_length``, only
        by what compression may expand to.
        """
        number, length, blank = 1, 0, 0
        pending: list[bytes] = []
        for chunk in chain([self._head], self._decoded):
            blank = self._blank_run(number, blank, chunk)
            if stop := chunk.rfind(b"\n") + 1:
                block = b"".join([*pending, chunk[:stop]])
                pending, length = [], 0
                if not block.isspace():
                    yield number, block
                number += block.count(b"\n")
            pending.append(chunk[stop:])
            length += len(chunk) - stop
            if any_length:
                self.hold(length)
            elif length > self.limits.line:
                raise self._too_large(number, f"the line is longer than {self.limits.line:,} bytes")
        if rest := b"".join(pending):
            yield number, rest

    def lines(self) -> Iterator[tuple[int, bytes]]:
        """The lines of `blocks` one by one, each with its number."""
        for number, block in self.blocks():
            yield from enumerate(block.splitlines(keepends=True), number)

    def hold(self, length: int, rows: int = 0) -> None:
        """Refuse to keep this many bytes or rows if they exceed the limits on decompression."""
        self._stored.hold(length, rows)

    def require_intact(self) -> None:
        """Skip the rest of compressed input, whose checksum is at its end, to report any damage."""
        if self._stored.is_packed:
            for _ in self._stored.held(iter(self._stored.read, b"")):
                pass

    def data(self, *marks: bytes) -> bytes:
        """The whole text, as valid UTF-8 without a NUL. It may be asked for again.

        Each of ``marks`` stands for about one vertex or edge wherever it occurs. Counting them is
        far quicker than parsing, so input that is well past the limit is refused at once. If LF is
        among them the text is one of rows, and their length is limited too.
        """
        if self._data is None:
            whole = io.BytesIO()
            whole.writelines(self._weighed(chain([self._head], self._decoded), marks))
            # DOS ends a file with Ctrl-Z.
            self._data = self._as_utf8(whole.getvalue().removesuffix(b"\x1a"))
        if b"\n" in marks and (found := self.limits.long_row(self._data)):
            at, finding = found
            raise self.error(line_at(self._data, at), f"{finding} (--max-size raises the limit)")
        return self._data

    def text(self, *marks: bytes) -> str:
        """The whole text."""
        return self.data(*marks).decode()

    def _weighed(self, chunks: Iterable[bytes], marks: tuple[bytes, ...]) -> Iterator[bytes]:
        """The chunks. Raises once they are too many for a graph within the size limit."""
        most = self.limits.text
        length = found = blank = 0
        line = 1
        for chunk in chunks:
            length += len(chunk)
            line += (lines := chunk.count(b"\n"))
            found += sum(lines if mark == b"\n" else chunk.count(mark) for mark in marks)
            if found > self.limits.marks:
                raise self._too_large(line, f"there are about {found:,} vertices and edges so far")
            if length > most:
                raise self._too_large(line, f"the text is longer than {most:,} bytes")
            self.hold(length, found)
            blank = self._blank_run(line, blank, chunk)
            yield chunk
        self.line_ends = line - 1

    def _blank_run(self, line: int, before: int, chunk: bytes) -> int:
        """The length, in whole chunks, of the white space that ends with this one."""
        run = before + len(chunk) if chunk.isspace() else 0
        if run > SPARE_BYTES:
            raise self.error(line, f"more than {SPARE_BYTES:,} bytes in a row are blank")
        return run

    def _too_large(self, line: int, finding: str) -> InputError:
        return self.error(line, self.limits.exceeded(finding))

    def _as_utf8(self, data: bytes) -> bytes:
        if (at := data.find(0)) >= 0:
            raise self.error(line_at(data, at), "a NUL byte: this is not a text file")
        if self._declared is not None:
            try:
                return data.decode(self._declared).encode()
            except UnicodeError as fault:
                line = line_at(data, getattr(fault, "start", 0))
                raise self.error(line, f"not valid {self._declared}, as it declares") from None
        if data.isascii():
            return data
        try:
            data.decode()
        except UnicodeDecodeError as fault:
            line = line_at(data, fault.start)
        else:
            return data.replace(b"\n" + codecs.BOM_UTF8, b"\n")  # Left by joining files.
        if not data.decode(errors="ignore").isascii():  # One name could have two spellings.
            raise self.error(line, "this line is not UTF-8, though other text is; save as UTF-8")
        self.warn(line, "not UTF-8; read as Windows-1252 (save as UTF-8 if names look wrong)")
        return from_code_page(data)

    def _transcoded(self) -> Iterator[bytes]:
        start = self.raw_head(2)  # The shortest graph6 line is two bytes: wait for no more.
        if advice := foreign(self._raw_head):
            raise InputError(f"{self.name}: this is {advice}")
        is_plain = start.isascii() and all(start)
        self._encoding = encoding_of(start if is_plain else self.raw_head(4))
        if self._encoding is None:
            yield from self.raw()
        else:
            yield from transcoded(self.raw(), self._encoding, self.error)


def line_at(data: bytes, offset: int) -> int:
    """The number of the line that holds the byte at ``offset``."""
    return data.count(b"\n", 0, offset) + 1


def quote(text: str) -> str:
    """The user's text, made short and safe to print in a message."""
    return repr(text if len(text) <= 60 else text[:57] + "...")


class Located(Generic[AnyStr]):
    """Messages about an offset in a text that is held whole, as bytes or as a string.

    Its line number costs only the distance from the last one asked.
    """

    def __init__(self, source: Source, whole: AnyStr, line_end: AnyStr) -> None:
        self.source: Final = source
        self._whole: AnyStr = whole
        self._line_end: AnyStr = line_end
        self._counted = 0
        self._line = 1

    def line(self, at: int) -> int:
        """The number of the line that holds an offset, or else of the last."""
        at = max(0, min(at, len(self._whole) - 1))
        self._line += self._whole.count(self._line_end, self._counted, at)
        self._line -= self._whole.count(self._line_end, at, self._counted)
        self._counted = at
        return self._line

    def error(self, at: int, cause: str) -> InputError:
        """The error to raise about the line of an offset."""
        return self.source.error(self.line(at), cause)

    def guard(self, at: int, size: int) -> None:
        """Refuse a graph of at least ``size`` vertices plus edges if that is past the limit."""
        if size > self.source.limit:
            self.source.guard(self.line(at), size)
