"""A graph and its evidence as an SVG picture.

A picture is one self-contained element without ids, scripts or style sheets, so a page may hold any
number of them. Its bytes depend on the arguments alone.
"""

from certified.engine.verdicts import Evidence
from certified.errors import InputError
from certified.graphs.graph import Graph, V
from certified.pictures.nonplanar import nonplanar_svg
from certified.pictures.planar import planar_svg
from certified.pictures.style import Style, style_of


def svg_of(
    graph: Graph[V], evidence: Evidence, outer_face: int | None = None, style: Style | None = None
) -> str:
    """The embedding without crossings, or the graph beside its Kuratowski subdivision."""
    style = style or style_of(graph.vertices)
    if outer_face is not None and not evidence.is_embedding:
        raise InputError("the graph is not planar, so it has no outer face to choose")
    if outer_face is not None and style.points is not None:
        raise InputError("the positions settle the outer face, so it cannot be chosen as well")
    if not evidence.is_embedding:
        return nonplanar_svg(graph, evidence, style)
    return planar_svg(graph, evidence, outer_face, style)
