"""All embeddings of a planar graph, as views of its accepted SPQR forest, built on use."""

import itertools
import math
import operator
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Generic, SupportsIndex, TypeVar

from certified.engine import decomposition
from certified.engine.verdicts import Evidence
from certified.errors import InputError
from certified.graphs.display import counted, size
from certified.graphs.graph import Graph, V
from certified.results.nodes import SpqrNode, is_3_connected, nodes_of, separation_pairs
from certified.results.views import Immutable
from reference.embeddings import numbering
from reference.spqr.forest import Forest

Answer = TypeVar("Answer")


class Space(Immutable, ABC, Generic[V, Answer]):
    """The members of ``Embeddings``, which stands beside ``Planar`` as each makes the other."""

    _graph: Graph[V]
    _forest: Forest
    _planar: Answer  # the result whose embedding was decomposed

    def __init__(self) -> None:
        raise TypeError("embeddings are made by Planar.embeddings(), which has them checked")

    @abstractmethod
    def _answer(self, evidence: Evidence) -> Answer:
        """The result for an accepted embedding of the graph."""

    @property
    def oracles(self) -> tuple[str, ...]:
        """The oracles that accepted the forest: its skeletons' embedding, and then the rest."""
        return "Euler's formula", "SPQR decomposition"

    @cached_property
    def count(self) -> int:
        """How many there are, exactly. It can be too large for ``len``, and even for ``str``."""
        return numbering.count(self._radices)

    def __getitem__(self, i: SupportsIndex) -> Answer:
        """Embedding i. As in a list, ``-count <= i < count``, or else ``IndexError`` is raised."""
        digits = numbering.digits_of(operator.index(i), self._radices)
        if digits is None:
            raise IndexError(f"embedding index out of range: the count is {_roughly(self.count)}")
        return self._chosen(digits)

    def __iter__(self) -> Iterator[Answer]:
        """Each embedding once, in the order of the indices, and in linear time for each."""
        for i in itertools.count():
            if (digits := numbering.digits_of(i, self._radices)) is None:
                return
            yield self._chosen(digits)

    def sample(self, seed: SupportsIndex) -> Answer:
        """A uniformly random embedding, in linear time. One seed always gives the same.

        Raises:
            InputError: the seed is not an integer.
        """
        try:
            number = operator.index(seed)
        except TypeError:
            raise InputError(f"the seed must be an integer, not {seed!r:.60}") from None
        return self._chosen(numbering.random_digits(number, self._radices))

    @cached_property
    def _radices(self) -> list[int]:
        return decomposition.radices(self._graph, self._forest)

    def _chosen(self, digits: list[int]) -> Answer:
        return self._answer(decomposition.chosen_embedding(self._graph, self._forest, digits))

    @cached_property
    def nodes(self) -> tuple[SpqrNode[V], ...]:
        """The SPQR forest: a tree for each block. Every edge is in one node."""
        return nodes_of(self._graph, self._forest)

    @cached_property
    def is_3_connected(self) -> bool:
        """Whether there are four or more vertices, and deleting up to two leaves them connected.

        Loops and parallel edges make no difference.
        """
        return is_3_connected(self._graph.n, self._forest)

    def separation_pairs(self) -> Iterator[tuple[V, V]]:
        """Each pair of vertices of one block whose deletion disconnects that block, once.

        Loops and parallel edges make no difference. The pairs come one at a time, for a cycle of
        n vertices has n(n - 3)/2. Each has its two vertices in the graph's order.
        """
        names = self._graph.vertices
        for u, v in separation_pairs(self._graph.m, self._forest):
            yield names[u], names[v]

    def to_json(self) -> str:
        """The certificate of the forest, on one line, for ``verify``."""
        from certified.certificates.writing import decomposition_json

        return decomposition_json(self._graph, *decomposition.arrays_of(self._forest))

    def __repr__(self) -> str:
        graph, forest = size(self._graph.n, self._graph.m), counted(len(self._forest.kind), "node")
        return f"<Embeddings: {graph}, {forest}, count {_roughly(self.count)}>"

    def __eq__(self, other: object) -> bool:
        """Those of equal results are equal. They list the same embeddings in the same order."""
        return isinstance(other, Space) and self._planar == other._planar

    def __hash__(self) -> int:
        return hash(self._planar)

    def __reduce__(self) -> tuple[Callable[..., object], tuple[object, ...]]:
        """A pickle holds only the result. Loading it finds and checks the forest again."""
        return operator.methodcaller("embeddings"), (self._planar,)


def _roughly(count: int) -> str:
    """Short text for a number that may be too long for ``str``."""
    return f"{count:,}" if count < 10**15 else f"about 10^{round(math.log10(count))}"
