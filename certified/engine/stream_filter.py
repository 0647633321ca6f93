r"""Verdicts for a stream of nauty lines: the loop behind ``leftright filter``.

A small graph takes a few microseconds, so the loop is compiled together with the algorithms and
takes its input a block of lines at a time. Runs of plain graph6, which is what generators write,
are decoded in one call; any other line is read just as `certified.formats.nauty.lines` reads it.

>>> loop = StreamFilter()
>>> loop.feed(1, b"C~\nD~{\nD~w\n")
>>> loop.by_edge_count()
{6: (1, 0), 9: (1, 0), 10: (0, 1)}
"""

from collections.abc import Callable
from typing import Final, final

from librt.strings import BytesWriter
from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certified.engine.verdicts import Evidence, decide, prove
from certified.engine.witness_cache import Witnesses
from certified.formats.input.limits import SIZE_LIMIT
from certified.formats.nauty import graph6, planar_code, sparse6
from certified.formats.nauty.lines import bare, decode
from certified.graphs.graph import Graph

# What is written.
NOTHING: Final = 0
PLANAR: Final = 1
NONPLANAR: Final = 2
EMBEDDINGS: Final = 3  # The planar graphs, in planar_code.
OBSTRUCTIONS: Final = 4  # The non-planar graphs, each followed by its subdivision in sparse6.

_BUFFER: Final = 1 << 16


@final
class StreamFilter:
    """Counts the graphs of a stream by verdict, and passes the ``wanted`` ones to ``write``.

    Unless ``checked`` is false, an oracle has accepted every verdict that is counted; embeddings
    and obstructions are checked in any case. ``report`` is told each graph's position, order, size
    and verdict. After an exception ``line`` is the line at fault, and ``suspect`` is the graph on
    which the algorithm or an oracle raised it, if one did.

    With ``reuse``, the proof that the oracle accepts may be an earlier graph's subdivision, and the
    algorithm then does not run. Nothing is reused where embeddings or obstructions are written.
    """

    def __init__(
        self,
        wanted: i64 = NOTHING,
        write: Callable[[bytes], object] | None = None,
        *,
        checked: bool = True,
        reuse: bool = False,
        limit: i64 = SIZE_LIMIT,
        report: Callable[[int, int, int, bool], object] | None = None,
    ) -> None:
        self._wanted: Final = wanted
        self._write: Final = write
        self._checked: Final = checked
        verdicts_only = wanted not in (EMBEDDINGS, OBSTRUCTIONS)
        self._witnesses: Final = Witnesses() if reuse and verdicts_only else None
        self._limit: Final = limit
        self._report: Final = report
        self._out = BytesWriter()
        self._tally = vec[i64]()  # At 2m the planar graphs with m edges, at 2m + 1 the others.
        self._previous: Graph[int] | None = None
        self._evidence: Evidence | None = None
        self.graphs: i64 = 0
        self.planar: i64 = 0
        self.line: i64 = 0
        self.suspect: Graph[int] | None = None

    def feed(self, line: i64, block: bytes) -> None:
        """Judge a block of whole lines, of which the first has the number ``line``.

        A bad line raises `InputError`, with the cause alone, and a rejection raises ``Violation``.
        Either way, all that came before it has been written.
        """
        self.line = line
        at: i64 = 0
        try:
            while at < len(block):
                stop = self._feed_run(block, at) if i64(block[at]) >= 63 else at
                at = stop if stop > at else self._feed_line(block, at)
        finally:
            self._flush()

    def by_edge_count(self) -> dict[int, tuple[int, int]]:
        """For each number of edges that was met, how many graphs were planar and how many not."""
        tally = self._tally
        return {
            int(m): (int(tally[2 * m]), int(tally[2 * m + 1]))
            for m in range(len(tally) >> 1)
            if tally[2 * m] or tally[2 * m + 1]
        }

    def _feed_run(self, block: bytes, at: i64) -> i64:
        n, width, first, all_ends = graph6.decode_run(block, at, self._limit)
        count: i64 = len(first) - 1
        for i in range(count):
            ends = all_ends[i64(first[i]) : i64(first[i + 1])]
            if self._passes(n, ends):
                self._emit(n, ends, block, at, at + width - 1)
            if i == count - 1:
                self._previous = Graph(range(n), ends)
            at += width
            self.line += 1
        return at

    def _feed_line(self, block: bytes, at: i64) -> i64:
        stop: i64 = block.find(b"\n", at) + 1 or len(block)
        line = bare(block[at:stop])
        if line:
            graph, _ = decode(line, self._previous, self._limit)
            self._previous = graph
            if self._passes(graph.n, graph.ends):
                if line.startswith(b";"):  # The graph that it builds on may not have passed.
                    line = sparse6.encode(graph.n, graph.ends)
                self._emit(graph.n, graph.ends, line, 0, len(line))
        self.line += 1
        return stop

    def _passes(self, n: i64, ends: vec[i32]) -> bool:
        """Judge and count one graph, and say whether it is wanted."""
        try:
            planar = self._proved_planar(n, ends) if self._checked else decide(n, ends)
            if not self._checked and self._wanted == (EMBEDDINGS if planar else OBSTRUCTIONS):
                planar = self._proved_planar(n, ends)
        except Exception:
            self.suspect = Graph(range(n), ends)
            raise
        darts: i64 = len(ends)
        while len(self._tally) < darts + 2:
            self._tally = append(self._tally, 0)
        self._tally[darts if planar else darts + 1] += 1
        self.graphs += 1
        if self._report is not None:
            self._report(self.graphs, n, darts >> 1, planar)
        if planar:
            self.planar += 1
            return self._wanted in (PLANAR, EMBEDDINGS)
        return self._wanted in (NONPLANAR, OBSTRUCTIONS)

    def _proved_planar(self, n: i64, ends: vec[i32]) -> bool:
        if self._witnesses is not None:
            return self._witnesses.proved_planar(n, ends)
        evidence = prove(n, ends)
        self._evidence = evidence
        return evidence.is_embedding

    def _emit(self, n: i64, ends: vec[i32], text: bytes, start: i64, stop: i64) -> None:
        """Write the graph that has just passed, whose line is ``text[start:stop]``."""
        out, evidence = self._out, self._evidence
        if self._wanted == EMBEDDINGS and evidence is not None:
            out.write(planar_code.encode(ends, evidence.first, evidence.items))
        else:
            for at in range(start, stop):
                out.append(text[at])
            out.append(10)
        if self._wanted == OBSTRUCTIONS and evidence is not None:
            kept = vec[i32]()
            for edge in evidence.items:
                kept = append(append(kept, ends[2 * edge]), ends[2 * edge + 1])
            out.write(sparse6.encode(n, kept))
            out.append(10)
        if len(out) >= _BUFFER:  # Short lines can stand for long output.
            self._flush()

    def _flush(self) -> None:
        data = self._out.getvalue()
        self._out = BytesWriter()
        if data and self._write is not None:
            self._write(data)
