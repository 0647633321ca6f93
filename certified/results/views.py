"""What all results share: their evidence, seen in terms of the user's own vertices.

A result keeps the flat arrays that its oracle accepted. The views cost more than the test itself,
so each is built when it is first asked for.
"""

from collections import Counter
from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import cached_property
from itertools import chain
from types import MappingProxyType
from typing import ClassVar, Generic, Literal, NoReturn, TypeVar

from librt.vecs import vec
from mypy_extensions import i32

from certified.engine.verdicts import (
    OUTERPLANAR,
    PLANAR,
    Evidence,
    nested_evidence,
    outerplanar_evidence,
    subdivision_evidence,
)
from certified.engine.walks import path_walks
from certified.graphs.graph import Graph, Rows, V, paired

R = TypeVar("R", bound=Hashable)
W = TypeVar("W", bound=Hashable)


class Immutable:
    """Refuses every change. Fields and cached views are written straight into ``vars(self)``."""

    def __setattr__(self, name: str, value: NoReturn) -> None:
        raise AttributeError(f"cannot set {name!r}: results are immutable")

    def __delattr__(self, name: str) -> None:
        raise AttributeError(f"cannot delete {name!r}: results are immutable")


class Result(Immutable, Generic[V]):
    """A graph with the evidence about it."""

    _graph: Graph[V]
    _evidence: Evidence
    _earlier_oracles: tuple[str, ...]
    _core: str | None
    _CHECKERS: ClassVar[tuple[str, ...]]

    def __init__(self) -> None:
        raise TypeError("results are made by certify() and certify_outerplanar(), which check them")

    @cached_property
    def vertices(self) -> tuple[V, ...]:
        """All vertices of the graph: the declared ones, then the others as they first appear."""
        return tuple(self._graph.vertices)

    @cached_property
    def input_edges(self) -> tuple[tuple[V, V], ...]:
        """All edges of the graph, in the order and direction in which the input has them."""
        names = self.vertices
        return tuple([(names[u], names[v]) for u, v in paired(self._graph.ends)])

    @property
    def oracles(self) -> tuple[str, ...]:
        """The oracles that accepted this result, in the order of the phases."""
        return (*self._earlier_oracles, *self._CHECKERS)

    def to_json(self) -> str:
        """The certificate, on one line, for ``verify`` to check now or years from now."""
        from certified.certificates.writing import certificate_json

        evidence = self._evidence
        marked = evidence.outer if evidence.is_embedding else evidence.branch
        return certificate_json(self._graph, evidence.kind, list(marked), evidence.rows())

    def _proof(self) -> tuple[object, ...]:
        """The graph and the evidence as ordinary values, in the form that `restore` reads."""
        evidence = self._evidence
        kind, marked = evidence.kind, (*evidence.branch, *evidence.outer)
        if kind == PLANAR:
            kind, marked = "", tuple(chain(*zip(evidence.outer, evidence.enclosing, strict=True)))
        rows = tuple(evidence.first), tuple(evidence.items)
        return (self.vertices, kind, tuple(self._graph.ends), marked, *rows)

    def __eq__(self, other: object) -> bool:
        """Results are equal if they hold the same proof about the same graph, written the same way.

        That takes the same vertices and edges in the same order, rotations that start at the same
        darts, and the same outer faces if positions were judged. Labels and ``oracles`` do not
        count. To compare embeddings however they are written, use ``same_embedding``.
        """
        return isinstance(other, Result) and self._proof() == other._proof()

    def __hash__(self) -> int:
        return hash(self._proof())

    def __reduce__(self) -> tuple[Callable[..., object], tuple[object, ...]]:
        return restore, (type(self), *self._proof(), self._earlier_oracles, self._core)


class Embedded(Result[V]):
    """A result whose rows are the darts around each vertex."""

    def __bool__(self) -> Literal[True]:
        return True

    def __repr__(self) -> str:
        from certified.graphs.display import size

        return f"<{type(self).__name__}: {size(self._graph.n, self._graph.m)}>"

    @cached_property
    def rotation(self) -> Mapping[V, tuple[V, ...]]:
        """Each vertex's neighbours in clockwise order, once for each edge and twice for a loop."""
        names, ends = self.vertices, self._graph.ends
        around = [tuple([names[ends[d ^ 1]] for d in darts]) for darts in self._rotations()]
        return MappingProxyType(dict(zip(names, around, strict=True)))

    @cached_property
    def darts(self) -> Mapping[V, tuple[int, ...]]:
        """The darts that leave each vertex, in the order of ``rotation``.

        Dart 2i runs along ``input_edges[i]``, and dart 2i + 1 against it.
        """
        around = map(tuple, self._rotations())
        return MappingProxyType(dict(zip(self.vertices, around, strict=True)))

    def same_embedding(self, other: Result[W]) -> bool:
        """Whether both have the same vertices, with the same rotations, wherever each starts.

        Unlike ``==``, this ignores outer faces, and the order and direction in which the graph was
        listed. But parallel edges are told apart, by their order in the input, and so are the two
        darts of a loop. A mirror image is another embedding if some vertex has three darts.

        >>> from certified import certify, judge
        >>> k4 = [(u, v) for u in range(4) for v in range(u)]
        >>> a = certify(k4)
        >>> judge(k4, faces=a.faces()).same_embedding(a), a.mirror().same_embedding(a)
        (True, False)
        """
        if not isinstance(other, Result):
            raise TypeError(f"same_embedding() takes a result, not {type(other).__name__}")
        return isinstance(other, Embedded) and self._successors() == other._successors()

    def _successors(self) -> Mapping[V, Mapping[tuple[V, int], tuple[V, int]]]:
        """At each vertex, the dart after each. The k-th dart from there to v is named (v, k)."""
        names, ends = self.vertices, self._graph.ends
        seen: Counter[tuple[int, int]] = Counter()
        darts = []
        for d in range(len(ends)):
            u, v = ends[d], ends[d ^ 1]
            seen[u, v] += 1
            darts.append((names[v], seen[u, v]))
        return {
            v: {darts[row[i - 1]]: darts[d] for i, d in enumerate(row)}
            for v, row in self.darts.items()
        }

    def _rotations(self) -> list[list[int]]:
        return self._evidence.rows().lists()

    def _visited(self, walks: Rows) -> tuple[tuple[V, ...], ...]:
        """Walks of darts, each as the vertices that its darts leave."""
        names, ends = self.vertices, self._graph.ends
        return tuple([tuple([names[ends[d]] for d in walk]) for walk in walks.lists()])


class Subdivided(Result[V]):
    """A result whose rows are the edges of the paths between its branch vertices."""

    _CHECKERS = ("subgraph homeomorphism",)

    def __bool__(self) -> Literal[False]:
        return False

    def __repr__(self) -> str:
        kind, size = self._evidence.kind, len(self._evidence.items)
        return f"<{type(self).__name__}: {kind} on {self.branch_vertices}, {size} edges>"

    @cached_property
    def branch_vertices(self) -> tuple[V, ...]:
        """The vertices of the graph that is subdivided; if it is bipartite, side by side."""
        return tuple(self._graph.vertices[v] for v in self._evidence.branch)

    @cached_property
    def paths(self) -> tuple[tuple[V, ...], ...]:
        """The paths, each as its vertices from one branch vertex to another."""
        names = self._graph.vertices
        return tuple(
            [tuple([names[v] for v in walk]) for walk in path_walks(self._graph, self._evidence)]
        )

    @cached_property
    def edges(self) -> tuple[tuple[V, V], ...]:
        """The edges of all paths, in the order and direction in which the input has them."""
        return tuple(map(self._graph.edge, self.edge_indices))

    @cached_property
    def edge_indices(self) -> tuple[int, ...]:
        """Where each of ``edges`` stands in ``input_edges``."""
        return tuple(sorted(map(int, self._evidence.items)))


def wrap(
    answer: type[R],
    graph: Graph[V],
    evidence: Evidence,
    earlier_oracles: tuple[str, ...] = (),
    core: str | None = None,
) -> R:
    """A result of that class, around evidence that its checker has accepted."""
    result = object.__new__(answer)
    vars(result).update(
        _graph=graph, _evidence=evidence, _earlier_oracles=earlier_oracles, _core=core
    )
    return result


def restore(
    answer: type[R],
    vertices: Sequence[V],
    kind: str,
    ends: Sequence[i32],
    marked: Sequence[i32],
    first: Sequence[i32],
    items: Sequence[i32],
    earlier_oracles: tuple[str, ...] = (),
    core: str | None = None,
) -> R:
    """Stored pickles name this function, so its place and its parameters must stay.

    They call a planar embedding "", and mark its outer and enclosing darts in turn. An outerplanar
    one marks its outer darts, and a subdivision its branch vertices.
    """
    starts, entries = vec[i32](first), vec[i32](items)
    if kind == "":
        evidence = nested_evidence(starts, entries, paired(marked))
    elif kind == OUTERPLANAR:
        evidence = outerplanar_evidence(starts, entries, vec[i32](marked))
    else:
        evidence = subdivision_evidence(kind, vec[i32](marked), starts, entries)
    return wrap(answer, Graph(vertices, vec[i32](ends)), evidence, earlier_oracles, core)
