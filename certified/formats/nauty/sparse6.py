"""sparse6: a multigraph as one line of printable ASCII (Brendan McKay, nauty's formats.txt).

After ``:`` and the order n, written as in graph6, comes a stream of steps, six bits to a byte.
A step is a bit b and a number x of k bits, where k bits just hold n - 1. With v = 0 at first:

    v += b;  if x > v: v = x;  else: {x, v} is an edge

A line that starts with ``;`` is incremental: it has no order, and lists the edges in which the
graph differs from the one before.
"""

from typing import final

from librt.strings import BytesWriter
from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certified.errors import InputError
from certified.formats.input.limits import MOST_UNMENTIONED, unbacked
from certified.formats.nauty.graph6 import (
    MOST,
    check_ends,
    check_size,
    read_order,
    six_bits,
    write_order,
)
from certified.graphs.graph import Graph


def decode(line: bytes, limit: i64 = MOST) -> Graph[int]:
    """The graph of a line without header or line end; each edge has its smaller end first.

    Raises `InputError`, with the cause alone. The format has no edge count, so a line that was
    cut short is often the valid line of a smaller graph.
    """
    if not line.startswith(b":"):
        raise InputError("a sparse6 line starts with ':'")
    n, start = read_order(line, 1)
    check_size(n, limit)
    if n > MOST_UNMENTIONED and (cause := unbacked(n, len(line), limit)):
        raise InputError(cause)
    return Graph(range(n), _read_steps(line, start, n, limit))


def decode_incremental(line: bytes, previous: Graph[int], limit: i64 = MOST) -> Graph[int]:
    """The graph of a ``;`` line: ``previous`` with each listed edge added or taken away."""
    n = previous.n
    keys = set(_keys(n, previous.ends))
    if len(keys) != previous.m:
        raise InputError("incremental sparse6 cannot follow a graph with parallel edges")
    for key in _keys(n, _read_steps(line, 1, n, min(2 * limit, MOST))):
        keys ^= {key}
    check_size(n + len(keys), limit)
    ends = vec[i32]()
    for key in sorted(keys):
        ends = append(append(ends, i32(key % n)), i32(key // n))
    return Graph(range(n), ends)


def encode(n: i64, ends: vec[i32]) -> bytes:
    """The line that nauty writes for this graph: edges by larger end, then by smaller."""
    check_ends(n, ends)
    out = _Bits()
    out.written.write(b":")
    write_order(out.written, n)
    k = _width(n)
    v: i64 = 0
    for key in sorted(_keys(n, ends)):
        larger = i64(key) // n
        if larger > v + 1:
            out.put(1 << k | larger, k + 1)
            v = larger
        out.put((larger - v) << k | i64(key) % n, k + 1)
        v = larger
    if out.count:
        # Padding is ones, but here they would read as a loop at n - 1; a leading zero makes
        # them a harmless jump instead.
        if n == 1 << k and v == n - 2 and 6 - out.count > k:
            out.put(0, 1)
        out.put((1 << (6 - out.count)) - 1, 6 - out.count)
    return out.written.getvalue()


@final
class _Bits:
    """Bytes written so far, and the ``count`` bits, fewer than six, that wait for the next."""

    def __init__(self) -> None:
        self.written = BytesWriter()
        self.waiting: i64 = 0
        self.count: i64 = 0

    def put(self, value: i64, width: i64) -> None:
        bits = self.waiting << width | value
        self.count += width
        while self.count >= 6:
            self.count -= 6
            self.written.append(63 + (bits >> self.count & 63))
        self.waiting = bits & ((1 << self.count) - 1)


def _width(n: i64) -> i64:
    k: i64 = 0
    while 1 << k < n:
        k += 1
    return k


def _keys(n: i64, ends: vec[i32]) -> list[int]:
    """A number for each edge that ignores its direction and sorts as the format does."""
    keys: list[int] = []
    for i in range(len(ends) >> 1):
        u, v = i64(ends[2 * i]), i64(ends[2 * i + 1])
        keys.append(v * n + u if u < v else u * n + v)
    return keys


def _read_steps(line: bytes, start: i64, n: i64, limit: i64) -> vec[i32]:
    """The edges from ``start`` on. Only padding may leave 0..n-1 or be half a step.

    Padding should end with its byte. Some writers add whole bytes of ones, which can hide no edge.
    """
    k = _width(n)
    ends = vec[i32]()
    stop: i64 = len(line)
    v: i64 = 0
    bits: i64 = 0
    count: i64 = 0
    for at in range(start, stop):
        bits = (bits & ((1 << count) - 1)) << 6 | six_bits(line, at)
        count += 6
        while count > k:
            count -= k + 1
            v += bits >> (count + k) & 1
            x = bits >> count & ((1 << k) - 1)
            if x >= n or v >= n:
                if 6 * (stop - 1 - at) + count + k + 1 > 6 and not _all_ones(
                    line, at, bits, count + k
                ):
                    raise InputError(f"character {at + 1} names a vertex beyond the {n} declared")
                return ends
            if x > v:
                v = x
            else:
                check_size(n + (len(ends) >> 1) + 1, limit)
                ends = append(append(ends, i32(x)), i32(v))
    if count >= 6 and not _all_ones(line, stop - 1, bits, count - 1):
        raise InputError("the line ends in the middle of an edge")
    return ends


def _all_ones(line: bytes, at: i64, bits: i64, count: i64) -> bool:
    """Whether the last ``count`` of ``bits`` are ones, and so is the line after byte ``at``."""
    mask: i64 = (1 << count) - 1
    return bits & mask == mask and not line[at + 1 :].strip(b"~")
