"""Recent Kuratowski subdivisions, tried on the next graph of a stream before the algorithm is.

A generator such as ``geng`` writes graphs that differ from their neighbours in a few edges, so a
subdivision in one is usually in the next as well. A set of edges is held as the bits of the
adjacency matrix, in graph6's order 01, 02, 12, 03, ..., which makes "is it there?" two operations
on words. The subdivision that was found last is tried first.

Nothing here is trusted. The bits only pick a candidate, whose paths are then given the new graph's
edge numbers and put before the oracle, like any other witness.
"""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, i64, mypyc_attr

from certified.engine.verdicts import Evidence, prove
from proofs_checks.homeomorphism import check_kuratowski

_ORDER: Final = 16  # The most vertices whose pairs fit in two words.
_WORD: Final = 60
_KEPT: Final = 64
_PATIENCE: Final = 256  # After so many graphs without a hit,
_PROBE: Final = 32  # only one in so many is looked up, until there is a hit again.


@final
@mypyc_attr(acyclic=True)
class _Witness:
    """A subdivision whose edges are named by ``pairs`` of vertices, and so fit any graph."""

    def __init__(self, evidence: Evidence, ends: vec[i32]) -> None:
        self.kind: Final = evidence.kind
        self.branch: Final = evidence.branch
        self.first: Final = evidence.first
        self.edges: Final = vec[i32]([0] * len(evidence.items))  # In the graph that is checked.
        self.pairs: Final = vec[i32]([0] * len(evidence.items))
        self.low: i64 = 0
        self.high: i64 = 0
        for i in range(len(evidence.items)):
            edge = i64(evidence.items[i])
            pair = _pair(i64(ends[2 * edge]), i64(ends[2 * edge + 1]))
            self.pairs[i] = i32(pair)
            self.low, self.high = _with(self.low, self.high, pair)


@final
class Witnesses:
    """Gives checked verdicts on the graphs of one stream, reusing subdivisions where it can."""

    def __init__(self) -> None:
        self._recent: Final[list[_Witness]] = []
        self._edge_at: Final = vec[i32]([0] * (2 * _WORD))  # By pair; stale where there is no edge.
        self._misses: i64 = 0

    def proved_planar(self, n: i64, ends: vec[i32]) -> bool:
        """The verdict. Raises ``Violation`` unless an oracle accepts its proof for this graph."""
        look = n <= _ORDER and (self._misses < _PATIENCE or self._misses % _PROBE == 0)
        if look and self._recall(n, ends):
            self._misses = 0
            return False
        self._misses += 1
        evidence = prove(n, ends)
        planar = evidence.is_embedding
        if look and not planar:
            self._recent.insert(0, _Witness(evidence, ends))
            if len(self._recent) > _KEPT:
                self._recent.pop()
        return planar

    def _recall(self, n: i64, ends: vec[i32]) -> bool:
        """Whether a recent subdivision is in this graph too, as the oracle has then confirmed."""
        recent, edge_at = self._recent, self._edge_at
        low: i64 = 0
        high: i64 = 0
        for edge in range(i64(len(ends)) >> 1):
            u, v = i64(ends[2 * edge]), i64(ends[2 * edge + 1])
            if u != v:
                pair = _pair(u, v)
                edge_at[pair] = i32(edge)
                low, high = _with(low, high, pair)
        for rank in range(i64(len(recent))):
            if (recent[rank].low & ~low) | (recent[rank].high & ~high) == 0:
                witness = recent[rank]
                edges, pairs = witness.edges, witness.pairs
                for i in range(len(pairs)):
                    edges[i] = edge_at[pairs[i]]
                check_kuratowski(n, ends, witness.kind, witness.branch, witness.first, edges)
                for i in range(rank, 0, -1):
                    recent[i] = recent[i - 1]
                recent[0] = witness
                return True
        return False


def _pair(u: i64, v: i64) -> i64:
    """The place of two distinct vertices in graph6's order, which does not depend on n."""
    return (v * (v - 1) >> 1) + u if u < v else (u * (u - 1) >> 1) + v


def _with(low: i64, high: i64, pair: i64) -> tuple[i64, i64]:
    """The two words of a set of pairs, with one more."""
    one: i64 = 1
    return (low | one << pair, high) if pair < _WORD else (low, high | one << pair - _WORD)
