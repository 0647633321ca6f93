"""edge_code, which ``plantri -E`` writes: the numbers of each vertex's edges, clockwise.

    6   0 255   0 1 255   1        the path 1-2-3

A graph is the size of its body, and then the lists, with the byte 255 between two. The size and
each edge take one byte, unless the graph starts with a zero and the byte 16 K + L: then the size
takes K bytes and each edge L, big-endian. (Brinkmann and McKay, the guide to plantri.)
"""

import re
from collections.abc import Iterator
from itertools import chain, islice
from typing import Final

from librt.vecs import vec
from mypy_extensions import i32

from certified.formats.input.source import Source
from certified.graphs.graph import Graph
from certified.graphs.held import Held
from certified.graphs.parsed import ParsedGraph

_HEADER: Final = b">>edge_code<<"


def read(source: Source) -> Iterator[ParsedGraph]:
    """Each graph as soon as it has arrived. Joined files may repeat the header."""
    stream = chain.from_iterable(source.raw())
    position = 1

    def take(size: int) -> bytes:
        if len(taken := bytes(islice(stream, size))) < size:
            raise source.error(position, "the input ends in the middle of a graph")
        return taken

    for first in stream:
        size, width, body = first, 1, b""
        if first == _HEADER[0] and (body := take(len(_HEADER) - 1)) == _HEADER[1:]:
            continue
        if first == 0:
            size_width, width = divmod(take(1)[0], 16)
            if not size_width or not width:
                raise source.error(position, "a size or an edge is said to take no bytes")
            size = int.from_bytes(take(size_width))
            source.guard(position, size // (2 * width))
            source.hold(size)
        yield _graph(source, position, body + take(size - len(body)), width)
        position += 1
    if position == 1:
        source.warn(1, "there is no graph in this input")


def _graph(source: Source, position: int, body: bytes, width: int) -> ParsedGraph:
    """The graph on 1 to n, with its edges in the order in which they first appear."""
    ends: list[int] = []
    darts: list[list[int]] = [[]]
    first_darts: dict[bytes, int] = {}
    for edge in re.findall(rb"(?s)\xff|.{1,%d}" % width, body):
        v = len(darts) - 1
        if edge == b"\xff":
            darts.append([])
            continue
        if (dart := first_darts.setdefault(edge, len(ends))) == len(ends):
            ends += v, -1
        elif ends[dart := dart + 1] < 0:
            ends[dart] = v
        else:
            raise source.error(position, f"edge {int.from_bytes(edge)} is listed three times")
        darts[v].append(dart)
    if -1 in ends:
        lone = int.from_bytes(list(first_darts)[ends.index(-1) // 2])
        raise source.error(position, f"edge {lone} is listed at only one of its ends")
    source.guard(position, len(darts) + len(ends) // 2)
    graph = Graph(range(1, len(darts) + 1), vec[i32](ends))
    return ParsedGraph(graph, "edge_code", position, held=Held(darts=darts))
