"""One planar embedding for each sequence of choices, and one sequence for each embedding.

Within a block, an R skeleton may be mirrored, and the k edges of a P skeleton have (k - 1)! cyclic
orders. By Whitney's theorem there is no other freedom. Where blocks meet at a vertex, their rings
of darts may be merged in any way in which no two cross.

Each choice is a digit below some radix. The radices depend only on the forest, never on earlier
digits. So one run finds them all, and their product is the number of embeddings.
"""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, i64

from reference.arrays import NONE, filled, prefix, zeros
from reference.embedding import Embedding
from reference.graph import Multigraph
from reference.spqr.forest import Forest
from reference.spqr.runs import P, R


def radices(graph: Multigraph, forest: Forest) -> vec[i32]:
    """For each choice in turn, the number of its options, which is at least 2. O(n + m)."""
    choices = _Choices(graph.m, zeros(0))
    _assemble(graph, forest, choices)
    return prefix(choices.radices, choices.made)


def assemble(graph: Multigraph, forest: Forest, digits: vec[i32]) -> Embedding:
    """The embedding with these choices, each below its radix; those left out are 0. O(n + m)."""
    return _assemble(graph, forest, _Choices(graph.m, digits))


@final
class _Choices:
    """Hands out the digits, and notes the radix of each."""

    def __init__(self, m: i32, digits: vec[i32]) -> None:
        self.digits: Final = digits
        self.radices: Final = zeros(3 * m)  # The nodes ask at most m times, and the vertices 2m.
        self.made: i32 = 0

    def below(self, radix: i32) -> i32:
        """The next choice, from 0 to ``radix - 1``."""
        if radix == 1:
            return 0
        turn = self.made
        self.made += 1
        self.radices[turn] = radix
        return self.digits[turn] if i64(turn) < len(self.digits) else 0

    def draw(self, items: vec[i32], start: i32, stop: i32) -> i32:
        """Choose one of ``items[start:stop]``, and swap it to the front: a step of a shuffle."""
        i = start + self.below(stop - start)
        item = items[i]
        items[i] = items[start]
        items[start] = item
        return item


def _assemble(graph: Multigraph, forest: Forest, choices: _Choices) -> Embedding:
    blocks = _Blocks(graph, _glued(graph.m, _arranged(forest, choices)))
    for v in range(graph.n):
        blocks.merge(v, choices)
    return Embedding(blocks.first, blocks.darts)


def _arranged(forest: Forest, choices: _Choices) -> vec[i32]:
    """For each dart of the skeletons, the next one clockwise, once each node has its choice."""
    first = forest.first
    darts = zeros(i32(len(forest.darts)))
    for at in range(i32(len(darts))):
        darts[at] = forest.darts[at]
    after = zeros(i32(len(darts)))
    for i in range(i32(len(forest.kind))):
        mirrored = forest.kind[i] == R and choices.below(2) == 1
        if forest.kind[i] == P:
            # The first edge stays, for the order is cyclic. The other pole sees them in reverse.
            pole = forest.node_first[i]
            start, stop = first[pole], first[pole + 1]
            for at in range(start + 1, stop):
                choices.draw(darts, at, stop)
            for k in range(stop - start):
                darts[stop + k] = darts[stop - 1 - k] ^ 1
        for x in range(forest.node_first[i], forest.node_first[i + 1]):
            before = darts[first[x + 1] - 1]
            for at in range(first[x], first[x + 1]):
                if mirrored:
                    after[darts[at]] = before
                else:
                    after[before] = darts[at]
                before = darts[at]
    return after


def _glued(m: i32, after: vec[i32]) -> vec[i32]:
    """For each dart of the input, the next one clockwise in its block.

    A turn around a vertex that meets a virtual edge goes on behind its twin. Each virtual dart is
    met once in all.
    """
    real = 2 * m
    following = zeros(real)
    for d in range(real):
        met = after[d]
        while met >= real:
            met = after[real + ((met - real) ^ 2)]
        following[d] = met
    return following


@final
class _Blocks:
    """The rings of darts that the blocks have at each vertex, and the rotations made from them.

    A ring is named by its least dart, which no choice changes.
    """

    def __init__(self, graph: Multigraph, after: vec[i32]) -> None:
        self.after: Final = after
        self.first_ring: Final = filled(graph.n, NONE)
        self.next_ring: Final = zeros(2 * graph.m)
        self.left: Final = zeros(2 * graph.m)  # for each ring, how many darts have no place yet
        self.due: Final = filled(2 * graph.m, NONE)  # and which of them is next
        self.first: Final = zeros(graph.n + 1)
        self.darts: Final = filled(2 * graph.m, NONE)
        self.places: Final = zeros(2 * graph.m)  # the positions in `darts`, to draw from
        self.opens: Final = filled(2 * graph.m, NONE)  # for each place, the ring that begins there
        self.stack: Final = zeros(graph.m)
        for ring in range(2 * graph.m):
            self.places[ring] = ring
            if self.due[ring] == NONE:
                self._enter(graph.ends[ring], ring)
        for v in range(graph.n):
            self.first[v + 1] += self.first[v]

    def _enter(self, v: i32, ring: i32) -> None:
        self.next_ring[ring] = self.first_ring[v]
        self.first_ring[v] = ring
        d = ring
        while self.due[d] == NONE:
            self.due[d] = d
            self.left[ring] += 1
            d = self.after[d]
        self.first[v + 1] += self.left[ring]

    def merge(self, v: i32, choices: _Choices) -> None:
        """Make the rotation of v from its b rings, which have d darts in all.

        Every ring chooses the dart with which it begins. One ring, the base, is set aside. The
        next begins at the first of the d places, and each other at a place of its own choice.
        That makes d1 ... db (d - 1)! / (d - b + 1)! ways, if b > 1.
        """
        base = self.first_ring[v]
        if base == NONE:
            return
        start, stop = self.first[v], self.first[v + 1]
        ring, taken = self.next_ring[base], start
        if ring != NONE:
            self._turn(base, choices)
        while ring != NONE:
            self._turn(ring, choices)
            place = start if taken == start else choices.draw(self.places, taken, stop)
            self.opens[place] = ring
            taken += 1
            ring = self.next_ring[ring]
        self._fill(start, stop, base)

    def _turn(self, ring: i32, choices: _Choices) -> None:
        for _ in range(choices.below(self.left[ring])):
            self.due[ring] = self.after[self.due[ring]]

    def _fill(self, start: i32, stop: i32, base: i32) -> None:
        """Give each place to the unfinished ring that began last, so that rings nest like brackets.

        Those that are unfinished after one lap go on in a second. The base takes what is left.
        """
        depth: i32 = 0
        for lap in range(2):
            for place in range(start, stop):
                if self.darts[place] != NONE:
                    continue
                if self.opens[place] != NONE:
                    self.stack[depth] = self.opens[place]
                    depth += 1
                if depth > 0:
                    ring = self.stack[depth - 1]
                    self._place(ring, place)
                    if self.left[ring] == 0:
                        depth -= 1
                elif lap == 1:
                    self._place(base, place)

    def _place(self, ring: i32, place: i32) -> None:
        self.darts[place] = self.due[ring]
        self.due[ring] = self.after[self.due[ring]]
        self.left[ring] -= 1
