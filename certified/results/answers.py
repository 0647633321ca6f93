"""The answers of ``certify`` and of ``certify_outerplanar``, and the drawing of a planar one."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from types import MappingProxyType
from typing import Final, Generic, Literal, SupportsIndex, TypeAlias, final

from certified.engine import walks
from certified.engine.verdicts import Evidence
from certified.graphs.display import counted
from certified.graphs.graph import Graph, Rows, V
from certified.graphs.limits import SLOW_LIMIT
from certified.graphs.parsed import ParsedGraph
from certified.results.embeddings import Space
from certified.results.views import Embedded, Immutable, Result, Subdivided, wrap

# Vertices plus edges. A notebook draws unasked, so it must not keep its user waiting.
NOTEBOOK_LIMIT: Final = 1_000

# A mapping's keys are invariant, and the result of a file has `int | str` for either kind of name.
Labels: TypeAlias = (
    Mapping[V, object] | Mapping[int, object] | Mapping[str, object] | Callable[[V], object]
)
_Point: TypeAlias = Iterable[object]
Layout: TypeAlias = (
    Literal["auto", "tutte", "grid"]
    | Mapping[V, _Point]
    | Mapping[int, _Point]
    | Mapping[str, _Point]
)


@final
class Drawing(Immutable, Generic[V]):
    """A grid point for each vertex, such that straight edges realise a certified embedding.

    No two edges cross, and no vertex lies on another or on an edge. Rotations are clockwise when
    the y axis points up. Loops are not shown, and parallel edges share one segment.
    """

    _vertices: tuple[V, ...]
    _x: tuple[int, ...]
    _y: tuple[int, ...]
    _outer_faces: tuple[int, ...]

    def __init__(self) -> None:
        raise TypeError("drawings are made by Planar.drawing(), which has them checked")

    @cached_property
    def positions(self) -> Mapping[V, tuple[int, int]]:
        """Each vertex's point (x, y), in the order of the result's vertices."""
        points = zip(self._x, self._y, strict=True)
        return MappingProxyType(dict(zip(self._vertices, points, strict=True)))

    @cached_property
    def width(self) -> int:
        """The greatest x, which is at most 2n. The least is 0."""
        return max(self._x, default=0)

    @cached_property
    def height(self) -> int:
        """The greatest y, which is at most n. The least is 0."""
        return max(self._y, default=0)

    @property
    def outer_faces(self) -> tuple[int, ...]:
        """For each component with an edge, left to right: its outer walk's index in ``faces()``."""
        return self._outer_faces

    def _fields(self) -> tuple[object, ...]:
        return self._vertices, self._x, self._y, self._outer_faces

    def __repr__(self) -> str:
        vertices = counted(len(self._vertices), "vertex", "vertices")
        return f"<Drawing: {vertices}, {self.width} by {self.height}>"

    def __eq__(self, other: object) -> bool:
        """Drawings are equal if they have the same points, in one order, and outer faces."""
        return isinstance(other, Drawing) and self._fields() == other._fields()

    def __hash__(self) -> int:
        return hash(self._fields())

    def __reduce__(self) -> tuple[Callable[..., object], tuple[object, ...]]:
        return drawing_of, self._fields()


def drawing_of(
    vertices: tuple[V, ...], x: Sequence[int], y: Sequence[int], outer_faces: tuple[int, ...]
) -> Drawing[V]:
    """Wrap points that the oracle has accepted. Stored pickles name this function."""
    drawing: Drawing[V] = object.__new__(Drawing)
    vars(drawing).update(_vertices=vertices, _x=x, _y=y, _outer_faces=outer_faces)
    return drawing


class _Pictured(Result[V]):
    _source: ParsedGraph | None = None

    @cached_property
    def _labels(self) -> dict[object, str]:
        return {} if self._source is None else labels_of(self._source)

    def _svg(
        self, outer_face: int | None, labels: Labels[V] | None, layout: Layout[V], limit: int
    ) -> str:
        from certified.pictures import svg_of
        from certified.pictures.style import require_drawable, style_of

        require_drawable(self._graph.n + self._graph.m, limit)
        style = style_of(self._graph.vertices, labels, layout, self._labels)
        return svg_of(self._graph, self._evidence, outer_face, style)

    def _repr_svg_(self) -> str | None:
        small = self._graph.n + self._graph.m <= NOTEBOOK_LIMIT
        return self._svg(None, None, "auto", NOTEBOOK_LIMIT) if small else None

    def __reduce_ex__(self, protocol: SupportsIndex) -> tuple[object, ...]:
        """Copies keep the labels of the graph's file."""
        return (*self.__reduce__(), {"_labels": self._labels} if self._labels else None)


def labels_of(parsed: ParsedGraph) -> dict[object, str]:
    """The labels that a file gives to its vertices."""
    pairs = zip(parsed.vertices, parsed._held.labels or (), strict=False)
    return {v: label for v, label in pairs if label and label != v}


@final
class Planar(_Pictured[V], Embedded[V]):
    """A planar embedding that satisfies Euler's formula. True as a condition."""

    _CHECKERS = ("Euler's formula",)

    def faces(self) -> tuple[tuple[V, ...], ...]:
        """The closed walks around the faces, each with its face on the left.

        Every edge is walked once in each direction. Each component with an edge has an outer walk
        of its own, and an isolated vertex has none.

        >>> from certified import certify
        >>> certify([("a", "b"), ("b", "c"), ("c", "a")]).faces()
        (('a', 'b', 'c'), ('b', 'a', 'c'))
        """
        return self._faces

    def face_darts(self) -> tuple[tuple[int, ...], ...]:
        """``faces()``, with each vertex replaced by the dart along which the walk leaves it."""
        return self._face_dart_tuples

    @cached_property
    def _face_dart_tuples(self) -> tuple[tuple[int, ...], ...]:
        return tuple(map(tuple, self._face_darts.lists()))

    @property
    def face_count(self) -> int:
        """``len(self.faces())``, without building them."""
        return len(self._face_darts.first) - 1

    @cached_property
    def _face_darts(self) -> Rows:
        return walks.face_walks(self._graph, self._evidence)

    @cached_property
    def _faces(self) -> tuple[tuple[V, ...], ...]:
        return self._visited(self._face_darts)

    def dual(self) -> tuple[tuple[int, int], ...]:
        """The dual multigraph: for each edge in input order, the walks on its left and right.

        Its vertices are the indices into ``faces()``, and first appear in that order. A bridge
        gives a loop, and each component with an edge gives a component.

        >>> from certified import certify
        >>> certify([("a", "b"), ("b", "c"), ("c", "a"), ("c", "d")]).dual()
        ((0, 1), (0, 1), (0, 1), (1, 1))
        """
        return self._dual

    @cached_property
    def _dual(self) -> tuple[tuple[int, int], ...]:
        return walks.dual_edges(self._graph, self._evidence)

    def embeddings(self) -> "Embeddings[V]":
        """All embeddings of this graph, with its checked SPQR forest. Takes linear time.

        >>> from certified import certify
        >>> certify([("hub", leaf) for leaf in "abcd"]).embeddings().count
        6

        Raises:
            InternalError: the oracle rejected the forest, which would be a bug in leftright.
        """
        from certified.engine.decomposition import accepted_forest

        forest = accepted_forest(self._graph, self._evidence)
        space: Embeddings[V] = object.__new__(Embeddings)
        vars(space).update(_graph=self._graph, _forest=forest, _planar=self)
        return space

    def embedded_dual(self) -> "Planar[int]":
        """The dual as a checked embedding: ``input_edges`` is ``dual()``, so edge i crosses edge i.

        Vertex f is ``faces()[f]``, and its darts are ``face_darts()[f]``. That is the dual as seen
        from behind the page, which makes the dual of the dual this embedding again, dart for dart,
        with the vertices numbered as they first appear in ``input_edges``. To lay the dual over a
        drawing of this embedding, take its ``mirror()``.

        Each component has a dual of its own, whatever its place in a drawing. That of an isolated
        vertex is an isolated vertex, numbered after the faces.

        >>> from certified import certify
        >>> dict(certify([("a", "b"), ("b", "c"), ("c", "a")]).embedded_dual().darts)
        {0: (0, 2, 4), 1: (1, 5, 3)}
        """
        from certified.engine.derived import dual_of

        return wrap(Planar, *dual_of(self._graph, self._evidence))

    def mirror(self) -> "Planar[V]":
        """The checked embedding with every rotation reversed. Vertices, edges and labels stay.

        Each face is walked the other way, and may have another index. If positions were judged,
        the same faces are outside, and each component lies in the same face as before.
        """
        from certified.engine.derived import mirrored

        image: Planar[V] = wrap(Planar, self._graph, mirrored(self._graph, self._evidence))
        vars(image)["_labels"] = self._labels
        return image

    def regions(self) -> tuple[tuple[int, ...], ...]:
        """The regions into which ``drawing()`` cuts the plane, each as indices into ``faces()``.

        The unbounded region is first. Components stand side by side, so it has one walk of each.
        If positions were judged, the regions are theirs: a bounded one has the walk around it, and
        then the outer walk of each component that lies in it.

        >>> from certified import certify
        >>> certify([(0, 1), (1, 2), (2, 0), (3, 4), (4, 5), (5, 3)]).regions()
        ((0, 2), (1,), (3,))
        """
        return self._regions

    @cached_property
    def _regions(self) -> tuple[tuple[int, ...], ...]:
        return walks.regions(self._graph, self._evidence, self.face_count)

    def drawing(self, outer_face: int | None = None) -> Drawing[V]:
        """A checked straight-line drawing of this embedding, on a grid of at most 2n by n.

        Each component has a longest walk outside, or the outer walk of the positions that were
        judged, unless it holds ``faces()[outer_face]``.

        Raises:
            InputError: there is no such face, or it is inside a loop or between parallel edges.
            RefusalError: parallel edges have other edges on both sides, which needs ``to_svg``.
            InternalError: the oracle rejected the drawing, which would be a bug in leftright.
        """
        from certified.engine.drawing import draw

        return drawing_of(self.vertices, *draw(self._graph, self._evidence, outer_face))

    def to_svg(
        self,
        outer_face: int | None = None,
        *,
        labels: Labels[V] | None = None,
        layout: Layout[V] = "auto",
        max_size: int = SLOW_LIMIT,
    ) -> str:
        """A picture of the embedding, without crossings. ``outer_face`` is as for ``drawing``.

        ``labels`` is a mapping or a function from vertices to text. Where it gives none, a vertex
        shows the label in its file, or else its name. ``layout`` is "auto", "tutte", "grid", or a
        mapping from vertices to points (x, y) with y up, which are drawn even if edges cross.

        Raises:
            InputError: a label's key is no vertex, or a position is missing or is no point.
            RefusalError: the graph has more than ``max_size`` vertices plus edges, or is too large
                or too deeply nested for Tutte's layout.
        """
        return self._svg(outer_face, labels, layout, max_size)


@final
class Embeddings(Space[V, Planar[V]]):
    """The rotation systems of genus 0 of a planar graph, each given as a checked ``Planar``.

    Mirror images count apart, as do orders of parallel edges and the two directions of a loop.
    The outer face and the nesting of components are no part of an embedding.
    """

    def _answer(self, evidence: Evidence) -> Planar[V]:
        answer: Planar[V] = wrap(Planar, self._graph, evidence)
        vars(answer)["_labels"] = self._planar._labels
        return answer

    def __contains__(self, other: object) -> bool:
        """Whether that is a ``Planar`` with the same vertices and edges, in the same order."""
        return (
            isinstance(other, Planar)
            and other.vertices == self._planar.vertices
            and list(other._graph.ends) == list(self._graph.ends)
        )


@final
class NonPlanar(_Pictured[V], Subdivided[V]):
    """A subdivision of K5 or K3,3 inside the graph. False as a condition.

    The first three of the six ``branch_vertices`` of K3,3 form one side.
    """

    @property
    def kind(self) -> Literal["K5", "K3,3"]:
        """Which of Kuratowski's two graphs is subdivided."""
        return "K5" if self._evidence.kind == "K5" else "K3,3"

    @property
    def core(self) -> str | None:
        """With ``phases=True``: the forks and back edges in which Z3 found a contradiction."""
        return self._core

    def to_svg(
        self,
        *,
        labels: Labels[V] | None = None,
        layout: Layout[V] = "auto",
        max_size: int = SLOW_LIMIT,
    ) -> str:
        """A picture with the subdivision picked out. The arguments are as for ``Planar.to_svg``."""
        return self._svg(None, labels, layout, max_size)


@final
class Outerplanar(Embedded[V]):
    """A planar embedding with every vertex on the outer face. True as a condition.

    In each ``rotation``, the outer face lies between the last neighbour and the first.
    """

    _CHECKERS = ("Euler's formula", "outer face")

    @cached_property
    def outer_walks(self) -> tuple[tuple[V, ...], ...]:
        """For each component with an edge, the closed walk around it, with the outside on the left.

        It visits every vertex of the component, and a cut vertex or a loop's end more than once.
        """
        return self._visited(self._outer_darts)

    @cached_property
    def _outer_darts(self) -> Rows:
        return walks.outer_walks(self._graph, self._evidence)

    def _rotations(self) -> list[list[int]]:
        """A certificate's rows may start anywhere, so each is turned to start on the outer face."""
        outer = set(self._outer_darts.items)
        rows = super()._rotations()
        for row in rows:
            start = next((i for i, dart in enumerate(row) if dart in outer), 0)
            row[:] = row[start:] + row[:start]
        return rows


@final
class NotOuterplanar(Subdivided[V]):
    """A subdivision of K4 or K2,3 inside the graph, which may be planar. False as a condition.

    The first two of the five ``branch_vertices`` of K2,3 form one side.
    """

    @property
    def kind(self) -> Literal["K4", "K2,3"]:
        """Which of the two graphs is subdivided."""
        return "K4" if self._evidence.kind == "K4" else "K2,3"


def result_of(
    graph: Graph[V],
    evidence: Evidence,
    earlier_oracles: tuple[str, ...] = (),
    core: str | None = None,
) -> Planar[V] | NonPlanar[V]:
    """The answer that accepted evidence about planarity gives."""
    if not evidence.is_embedding:
        return wrap(NonPlanar, graph, evidence, earlier_oracles, core)
    return wrap(Planar, graph, evidence, earlier_oracles, core)
