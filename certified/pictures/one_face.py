"""The picture of an answer about vertices on one face."""

from collections.abc import Collection
from typing import Final

from certified.engine.verdicts import Evidence
from certified.errors import InputError
from certified.graphs.graph import Graph, V
from certified.pictures.nonplanar import nonplanar_svg
from certified.pictures.planar import planar_svg
from certified.pictures.style import Style

_BOUNDARY: Final = "#8fdcb4"


def on_face_svg(
    graph: Graph[V], evidence: Evidence, style: Style, boundary: Collection[object], ordered: bool
) -> str:
    """The graph's embedding, or a subdivision in the graph with its gadget.

    ``style`` is for the user's own vertices. Any further ones are the gadget's.
    """
    if style.points is not None:
        raise InputError("the positions settle the faces, so the boundary cannot be put on one")
    if evidence.is_embedding:
        asked = set(boundary)
        fills = {v: _BOUNDARY for v, name in enumerate(graph.vertices) if name in asked}
        return planar_svg(graph, evidence, None, style._replace(fills=fills))
    gadget = range(len(style.labels), graph.n)
    labels = [*style.labels, *(str(graph.vertices[v]) for v in gadget)]
    claim = "Not on one face" + " in this order" * ordered
    return nonplanar_svg(graph, evidence, style._replace(labels=labels), gadget, claim)
