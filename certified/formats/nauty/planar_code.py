"""planar_code: embedded graphs in binary, as plantri and nauty write them.

A graph is its order n, then for each vertex 1..n its neighbours, clockwise, and a zero:

    3   2 0   1 3 0   2 0        the path 1-2-3

Numbers are single bytes. A zero in place of n says that n and the rest take two bytes each, and
nauty goes on to four in the same way. The header may give their order: ``>>planar_code le<<``.
Without that mark nauty means big-endian and plantri means the order of its machine.

The stored embedding is not trusted. Its bytes are kept, for whoever wants it judged.
"""

import struct
from collections.abc import Iterator
from functools import partial
from typing import Final, final

from librt.strings import BytesWriter
from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certified.errors import InputError
from certified.formats.input.source import Source
from certified.formats.nauty.graph6 import check_size
from certified.graphs.graph import Graph
from certified.graphs.held import Held
from certified.graphs.parsed import ParsedGraph

HEADER: Final = b">>planar_code<<"
_ORDERS: Final = {HEADER: "", b">>planar_code le<<": "<", b">>planar_code be<<": ">"}  # for struct
_CUT_SHORT: Final = "the input ends in the middle of a graph"


def read(source: Source) -> Iterator[ParsedGraph]:
    """Each graph as soon as it has arrived. Joined files may repeat the header."""
    stream = _Stream(source.raw(), source.limit)
    count = 0
    while stream.more():
        try:
            graph = stream.take()
        except _MalformedError as fault:
            raise source.error(count + 1, str(fault)) from None
        if graph is not None:
            count += 1
            held = partial(_rotation, stream.data[: stream.at], stream.order or ">")
            yield ParsedGraph(graph, "planar_code", count, "", held)
    if count == 0:
        source.warn(1, "there is no graph in this input")


def _rotation(code: bytearray, order: str) -> Held:
    """The lists of one graph that has been read."""
    width = 1 if code[0] else 2 if code[1] or code[2] else 4
    rows: list[list[int]] = [[]]
    for w in _unpacked(code, 2 * width - 1, len(code), width, order):
        if w:
            rows[-1].append(w)
        else:
            rows.append([])
    return Held(rotation=rows[:-1])


def _unpacked(data: bytearray, start: i64, stop: i64, width: i64, order: str) -> list[int]:
    if width == 1:
        return list(data[start:stop])
    layout = f"{order}{(stop - start) // width}{'H' if width == 2 else 'I'}"
    return list(struct.unpack_from(layout, data, start))


def encode(ends: vec[i32], first: vec[i32], darts: vec[i32]) -> bytes:
    """The graph whose vertex v has ``darts[first[v]:first[v + 1]]`` around it; big-endian."""
    n: i64 = len(first) - 1
    width = _width(n)
    out = BytesWriter()
    out.write(b"\0" * (width - 1))
    _put(out, n, width)
    for v in range(n):
        for at in range(i64(first[v]), i64(first[v + 1])):
            _put(out, i64(ends[i64(darts[at]) ^ 1]) + 1, width)
        _put(out, 0, width)
    return out.getvalue()


def _width(n: i64) -> i64:
    """The bytes that each number needs. An order of 0 would announce a wider form, if any."""
    if n == 0 or n > 0xFFFF:
        return 4
    return 2 if n > 0xFF else 1


def _put(out: BytesWriter, value: i64, width: i64) -> None:
    while width > 0:
        width -= 1
        out.append(value >> (8 * width) & 255)


class _MalformedError(Exception):
    """These bytes are not a graph in the byte order tried. I/O errors are not of this kind."""


@final
class _Stream:
    """The bytes that have arrived, of which those from ``at`` on are still to be read."""

    def __init__(self, chunks: Iterator[bytes], limit: i64) -> None:
        self.chunks = chunks
        self.limit = limit
        self.data = bytearray()
        self.at: i64 = 0
        self.order = ""  # Unknown until a header or a graph shows it.

    def more(self) -> bool:
        """Forget what was read, and wait to see whether anything follows."""
        del self.data[: self.at]
        self.at = 0
        return self._has(1)

    def take(self) -> Graph[int] | None:
        """The next graph, or None for a header."""
        if self._starts(b">>p"):  # No graph does: one on 62 vertices has no vertex 112.
            for header, order in _ORDERS.items():
                if self._starts(header):
                    self.at, self.order = len(header), order
                    return None
            raise _MalformedError("the header is not >>planar_code<<, with or without le or be")
        if not self._starts(b"\0"):
            return self._graph(1, ">")
        width = 4 if self._starts(b"\0\0\0") else 2
        return self._graph(width, self.order) if self.order else self._in_either_order(width)

    def _in_either_order(self, width: i64) -> Graph[int]:
        """Try both byte orders. The wrong one almost never gives valid, mutual neighbours."""
        readings: list[tuple[Graph[int], str, int]] = []
        faults: list[str] = []
        for order in "><":
            try:
                readings.append((self._graph(width, order), order, self.at))
            except _MalformedError as fault:
                faults.append(str(fault))
        if not readings:
            both = f"if big-endian, {faults[0]}; if little-endian, {faults[1]}"
            raise _MalformedError(faults[0] if faults[0] == faults[1] else both)
        # 256 vertices, the first isolated, also begin like one vertex written needlessly wide.
        readings = [r for r in readings if _width(r[0].n) == width] or readings
        graph, order, self.at = readings[0]
        other = readings[-1][0]
        if graph.n != other.n or graph.ends != other.ends:
            raise _MalformedError(
                "each byte order gives another graph; "
                "start the file with the header >>planar_code le<< or >>planar_code be<<"
            )
        if len(readings) == 1:  # A graph that reads the same both ways says nothing of the order.
            self.order = order
        return graph

    def _graph(self, width: i64, order: str) -> Graph[int]:
        """Each edge is kept at its smaller end, and must be listed again at the larger."""
        self.at = 2 * width - 1
        if not self._has(self.at):
            raise _MalformedError(_CUT_SHORT)
        [n] = _unpacked(self.data, width - 1, self.at, width, order)
        self._guard(n)
        ends = vec[i32]()
        listed_by: dict[int, list[int]] = {}
        for v in range(1, n + 1):
            stop = self._next_zero(width)
            row = _unpacked(self.data, self.at, stop, width, order)
            self.at = stop + width
            loop_ends = 0
            for w in row:
                if w > n:
                    raise _MalformedError(f"vertex {v} has the neighbour {w}, but there are {n}")
                if w > v:
                    listed_by.setdefault(w, []).append(v)
                elif w == v:
                    loop_ends += 1
                if w > v or (w == v and loop_ends & 1):
                    ends = append(append(ends, i32(v - 1)), i32(w - 1))
            self._guard(n + (len(ends) >> 1))
            if loop_ends & 1 or sorted([w for w in row if w < v]) != listed_by.pop(v, []):
                raise _MalformedError(f"an edge at vertex {v} is listed at only one of its ends")
        return Graph(range(1, n + 1), ends)

    def _next_zero(self, width: i64) -> i64:
        """Where the list that begins at ``at`` ends."""
        zero = b"\0" * width
        start = self.at
        while True:
            found: i64 = self.data.find(zero, start)
            if found >= 0 and (found - self.at) % width == 0:
                return found
            if found >= 0:
                start = found + 1
                continue
            arrived: i64 = len(self.data)
            self._guard((arrived - self.at) // (2 * width))
            start = max(start, arrived - width + 1)
            if not self._has(arrived + 1):
                raise _MalformedError(_CUT_SHORT)

    def _guard(self, size: i64) -> None:
        try:
            check_size(size, self.limit)
        except InputError as fault:
            raise _MalformedError(str(fault)) from None

    def _starts(self, mark: bytes) -> bool:
        """Whether the unread bytes start with ``mark``. Waits only while they could still match."""
        while len(self.data) < len(mark) and mark.startswith(self.data):
            if not self._has(len(self.data) + 1):
                break
        return self.data.startswith(mark)

    def _has(self, size: i64) -> bool:
        while len(self.data) < size:
            chunk = next(self.chunks, b"")
            if not chunk:
                return False
            self.data += chunk
        return True
