"""The answer of ``certify_on_face``."""

from typing import Generic, cast, final

from certified.graphs.display import counted
from certified.graphs.graph import Graph, V
from certified.graphs.limits import SLOW_LIMIT
from certified.results.answers import NOTEBOOK_LIMIT, Labels, Layout, NonPlanar, Planar
from certified.results.views import Immutable


@final
class OnFace(Immutable, Generic[V]):
    """Whether some vertices can share a face. True as a condition if they can.

    Attributes:
        boundary: the vertices that were asked about.
        ordered: whether their cyclic order was asked for too.
        planar: the graph's embedding, which is drawn with that face outside; or None.
        proof: the answer about the graph with its gadget, whose certificate ``verify`` takes.
        gadget: the vertices that ``proof`` has after the graph's own: the hub, then any rim.
    """

    boundary: tuple[V, ...]
    ordered: bool
    planar: Planar[V] | None
    proof: Planar[V | str] | NonPlanar[V | str]
    gadget: tuple[str, ...]

    def __init__(self) -> None:
        raise TypeError("these results are made by certify_on_face(), which checks them")

    def __bool__(self) -> bool:
        return self.planar is not None

    @property
    def oracles(self) -> tuple[str, ...]:
        """The oracles that accepted this result."""
        return (self.planar or self.proof).oracles

    def to_svg(
        self,
        *,
        labels: Labels[V] | None = None,
        layout: Layout[V] = "auto",
        max_size: int = SLOW_LIMIT,
    ) -> str:
        """The embedding with the boundary in green, or the subdivision with the gadget in yellow.

        The arguments are as for ``Planar.to_svg``, but the layout cannot be your own points.
        """
        from certified.pictures.one_face import on_face_svg
        from certified.pictures.style import require_drawable, style_of

        shown = self.planar or self.proof
        require_drawable(shown._graph.n + shown._graph.m, max_size)
        own = self.proof.vertices[: -len(self.gadget)]
        style = style_of(own, labels, layout, shown._labels)
        graph = cast("Graph[object]", shown._graph)
        return on_face_svg(graph, shown._evidence, style, self.boundary, self.ordered)

    def _repr_svg_(self) -> str | None:
        whole = self.proof._graph
        return self.to_svg() if whole.n + whole.m <= NOTEBOOK_LIMIT else None

    def __repr__(self) -> str:
        asked = counted(len(self.boundary), "vertex", "vertices") + " in order" * self.ordered
        if isinstance(self.proof, Planar):
            return f"<OnFace: yes, {asked}>"
        return f"<OnFace: no, {asked}; {self.proof.kind}>"

    def _fields(self) -> tuple[object, ...]:
        return self.boundary, self.ordered, self.planar, self.proof

    def __eq__(self, other: object) -> bool:
        """Results are equal if they hold the same proofs about the same question."""
        return isinstance(other, OnFace) and self._fields() == other._fields()

    def __hash__(self) -> int:
        return hash(self._fields())
