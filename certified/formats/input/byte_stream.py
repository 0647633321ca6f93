"""The bytes of a file or a pipe as they arrive, with compression undone.

Compression is recognised by content. Each layer turns chunks into chunks of bounded size, so a
stream is read as it comes, and a small file that unpacks to gigabytes can be stopped early.
"""

# ruff: noqa: PTH122, PTH123 (pathlib is slow to import)
import io
import os
import sys
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Final, cast

from certified.errors import InputError
from certified.formats.input import compression
from certified.formats.input.limits import CHUNK, EXPANSION, ROW_EXPANSION, Limits

_SUFFIXES: Final = (".gz", ".gzip", ".bgz", ".bz2", ".xz", ".zip")
_MOST_LAYERS: Final = 2  # A download is often compressed again. A zip can even hold itself.


class Stored:
    """An open input. ``origin`` is a path, ``"-"`` for standard input, or the content itself."""

    def __init__(self, origin: str | os.PathLike[str] | bytes, name: str, limits: Limits) -> None:
        self._name = name
        self._limits = limits
        self._is_stdin = isinstance(origin, str) and origin == "-"
        self._stream = self._open(origin)
        self.size = 0  # of what has arrived, before unpacking
        self.is_packed = False
        self.extension = ".csv" if isinstance(origin, bytes) else _extension(os.fspath(origin))
        self.workbook: bytes | None = None
        try:
            self._chunks = self._unpacked(self._arrivals(), _MOST_LAYERS)
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        """Close a file, but not standard input."""
        if not self._is_stdin:
            self._stream.close()

    def read(self) -> bytes:
        """The next bytes that have arrived; empty only at the end of the input."""
        if self.workbook is not None:
            raise InputError(f"{self._name}: this is a workbook, and text is needed here")
        return next(self._chunks, b"")

    def hold(self, length: int, rows: int = 0) -> None:
        """Refuse this many unpacked bytes or rows if that is far more than the packed size."""
        if length > self._limits.unpacked + EXPANSION * self.size:
            most = f"{self._limits.unpacked:,} bytes plus {EXPANSION} times its size"
        elif rows > self._limits.many + ROW_EXPANSION * self.size:
            most = f"{self._limits.many:,} rows plus {ROW_EXPANSION} for each of its bytes"
        else:
            return
        cause = f"it unpacks to more than {most}; if that is meant, unpack it first"
        raise InputError(f"{self._name}: {cause}")

    def held(self, chunks: Iterable[bytes]) -> Iterator[bytes]:
        """The same chunks, with their total length checked by `hold`."""
        length = 0
        for chunk in chunks:
            length += len(chunk)
            self.hold(length)
            yield chunk

    def _unpacked(self, chunks: Iterator[bytes], layers: int) -> Iterator[bytes]:
        start = b""
        while compression.is_undecided(start) and (more := next(chunks, b"")):
            start += more
        chunks = chain([start], chunks)
        if (kind := compression.kind_of(start)) is None:
            return chunks
        if self.is_packed:
            chunks = self.held(chunks)
        if not layers:
            raise InputError(f"{self._name}: it is compressed over and over; unpack it first")
        self.is_packed = True
        if kind != "zip":
            return self._unpacked(compression.unpacked(chunks, kind, self._name), layers - 1)
        from certified.formats.input.archive import Archive

        archive = Archive(whole := b"".join(chunks), self._name)  # Its index is at its end.
        if archive.is_workbook:
            self.workbook = whole
            return iter(())
        member = archive.only_file()
        self.extension = _extension(member.filename)
        return self._unpacked(archive.chunks(member), layers - 1)

    def _arrivals(self) -> Iterator[bytes]:
        """The chunks as they arrive. Stops at the first end: a terminal reports it only once."""
        try:
            while chunk := self._stream.read1(CHUNK):
                self.size += len(chunk)
                yield chunk
        except OSError as fault:
            raise self._unreadable(fault) from None

    def _open(self, origin: str | os.PathLike[str] | bytes) -> io.BufferedIOBase:
        if self._is_stdin and sys.stdin is None:
            raise InputError(f"{self._name}: cannot read: it is closed")
        try:
            if self._is_stdin:
                return cast(io.BufferedIOBase, sys.stdin.buffer)
            return io.BytesIO(origin) if isinstance(origin, bytes) else open(origin, "rb")
        except (OSError, ValueError) as fault:
            raise self._unreadable(fault) from None

    def _unreadable(self, fault: Exception) -> InputError:
        return InputError(f"{self._name}: cannot read: {getattr(fault, 'strerror', None) or fault}")


def _extension(name: str) -> str:
    """The extension of a name, ignoring those of compression: .csv for g.csv.gz."""
    stem, extension = os.path.splitext(name.lower())
    while extension in _SUFFIXES:
        stem, extension = os.path.splitext(stem)
    return extension
