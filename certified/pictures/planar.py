"""The picture of a planar graph: its embedding, or the user's own drawing.

The oracle judges the very integers that are written for an embedding.
"""

from collections.abc import Iterable, Iterator, Sequence
from math import ceil, sqrt
from typing import Final

from certified.engine.drawing import chosen_face
from certified.engine.positions import read_drawing
from certified.engine.verdicts import Evidence
from certified.errors import CertificateError
from certified.graphs.display import size
from certified.graphs.graph import Graph, V, paired
from certified.pictures import svg
from certified.pictures.distances import components, neighbours_of
from certified.pictures.geometry import (
    Edge,
    bounds,
    clearance,
    extent,
    median_length,
    rounded,
    shelved,
)
from certified.pictures.layouts import FEW, accepted, laid_out
from certified.pictures.marks import PALE, Labelled, Mark, enlarged, labelled, radius_for
from certified.pictures.skeleton import Skeleton
from certified.pictures.style import Style

# The most vertices and bends that are relaxed and labelled, and that get a layout of their own.
LABELLED_LIMIT: Final = 500
SPREAD_LIMIT: Final = 3_000
_SPECK: Final = 3
_EDGE_PIXELS: Final = 64
_UNLABELLED_PIXELS: Final = 1600
_PLACED_PIXELS: Final = 2400
_MOST_PIXELS: Final = 40_000  # Any larger, and labels would be lost in the void.
_EDGE_COLOUR: Final = "#52606d"


def planar_svg(graph: Graph[V], evidence: Evidence, outer_face: int | None, style: Style) -> str:
    """The embedding, clockwise as it is seen, with loops and parallel edges as curves."""
    if style.points:
        return _placed_svg(graph, style.points, style.labels)
    edges = paired(graph.ends)
    rotation = evidence.rows().lists()
    chosen = [] if outer_face is None else chosen_face(graph, evidence, outer_face)[:1]
    whole = Skeleton(edges, rotation)
    total = whole.nodes
    if total > SPREAD_LIMIT and style.layout != "tutte":
        whole.keep_outside(list(evidence.outer))
        points = whole.grid(whole.face_beside(chosen[0]) if chosen else None)
        content = _bare(whole, points, total)
    else:
        radius = radius_for(style.labels) if total <= LABELLED_LIMIT else 0
        figures = []
        for members, part, outer in _parts(edges, rotation, chosen + list(evidence.outer)):
            points = laid_out(part, outer, style.layout, _share(part, total))
            labels = [(style.labels[v], style.fills.get(v, PALE)) for v in members]
            figure = (
                _component(part, outer, points, labels, radius, style.layout) if radius else None
            )
            figures.append(figure or _bare(part, points, total))
        content = svg.packed(figures)
    return svg.document(content, f"A planar graph of {size(graph.n, graph.m)}, without crossings")


def points_of(graph: Graph[V], evidence: Evidence, style: Style) -> list[complex]:
    """Points with y up, between which the edges of a simple embedded graph do not cross.

    The user's own points come back as they are, whether edges cross or not.
    """
    if style.points is not None:
        return list(style.points)
    edges, rotation = paired(graph.ends), evidence.rows().lists()
    if graph.n > SPREAD_LIMIT and style.layout != "tutte":
        return Skeleton(edges, rotation).grid(None)
    drawings = []
    for members, part, outer in _parts(edges, rotation, list(evidence.outer)):
        points = laid_out(part, outer, style.layout, _share(part, graph.n))
        unit = median_length(points, part.segments)
        low, _ = bounds(points)
        drawings.append((members, [(p - low) * (1 / unit) for p in points]))
    at = [0j] * graph.n
    corners = shelved([bounds(points)[1] for _, points in drawings], 1)
    for corner, (members, points) in zip(corners, drawings, strict=True):
        for v, p in zip(members, points, strict=True):
            at[v] = corner + p
    return at


def _share(part: Skeleton, total: int) -> float:
    return part.nodes / total if total <= LABELLED_LIMIT else 0


def _parts(
    edges: Sequence[Edge], rotation: Sequence[Sequence[int]], outside: Sequence[int]
) -> Iterator[tuple[list[int], Skeleton, int]]:
    """Each component's vertices, skeleton and outer face: the first `outside`, or the longest."""
    rank = {d: i for i, d in reversed(list(enumerate(outside)))}
    for members in components(neighbours_of(len(rotation), edges)):
        vertex = {v: i for i, v in enumerate(members)}
        own = sorted({d >> 1 for v in members for d in rotation[v]})
        dart = {2 * e + side: 2 * i + side for i, e in enumerate(own) for side in (0, 1)}
        part = Skeleton(
            [(vertex[edges[e][0]], vertex[edges[e][1]]) for e in own],
            [[dart[d] for d in rotation[v]] for v in members],
        )
        if wanted := [rank[d] for d in dart if d in rank]:
            yield members, part, part.face_beside(dart[outside[min(wanted)]])
        else:
            lengths = [sum(part.ends[d] < part.n for d in face) for face in part.faces] or [0]
            yield members, part, lengths.index(max(lengths))


def _component(
    part: Skeleton,
    outer: int,
    points: Sequence[complex],
    labels: Sequence[tuple[str, str]],
    radius: int,
    layout: str | None,
) -> svg.Figure | None:
    """One component, enlarged until vertices are clear of edges and labels have room, if ever.

    ``labels`` has each vertex's text and colour.
    """
    if not part.segments:
        return labelled([], [], [Mark(0j, labels[0][0], radius, labels[0][1])]).figure
    slack = 10 if part.n <= FEW else 4
    room = clearance(points, part.segments, range(part.n))
    if layout and extent(points) * (radius + slack) / room > _PLACED_PIXELS:
        radius, slack = _SPECK, 2  # A named layout keeps its slivers, and discs would make it vast.
    scale = max(
        _EDGE_PIXELS / median_length(points, part.segments) * (part.n / part.nodes) ** 0.3,
        (radius + slack) / room,
        (2 * radius + 2 * slack) / _closest(points[: part.n]),
        slack / clearance(points, part.segments),
    )

    def drawn(growth: float) -> Labelled | None:
        factor = ceil(scale * growth) if scale > 1 else scale * growth  # A grid stays a grid.
        pixels = [rounded(p * factor) for p in points]
        if extent(pixels) > _MOST_PIXELS or not accepted(part, pixels, outer):
            return None
        at = [p.conjugate() for p in pixels]
        # A vast picture is seen reduced, and its lines must not fade away.
        pen = min(4.0, max(1.6, extent(at) // 100 / 20))
        return labelled(
            [svg.strokes("edges", part.curves(at, radius + 4), _EDGE_COLOUR, pen)],
            [(at[u], at[v]) for u, v in part.segments] + part.cuts(at),
            [Mark(at[v], text, radius, fill) for v, (text, fill) in enumerate(labels)],
        )

    first = drawn(1)
    return enlarged(first, drawn, part.n) if first else None


def _closest(points: Sequence[complex]) -> float:
    """The least distance between two of the points."""
    return clearance(points, [(v, v) for v in range(len(points))])


def _placed_svg(graph: Graph[V], points: Sequence[complex], labels: Sequence[str]) -> str:
    """Straight edges between the user's points, with a note of whatever is amiss or not shown."""
    edges = sorted({(min(u, v), max(u, v)) for u, v in paired(graph.ends) if u != v})
    notes = ["Loops and repeated edges are not shown"] * (len(edges) < graph.m)
    try:
        read_drawing(graph, [(p.real, p.imag) for p in points])
    except CertificateError as fault:
        notes.insert(0, f"The graph is planar, but this drawing is not plane: {fault.detail}")
    low, span = bounds(points)[0], extent(points) or 1.0
    unit = [((p - low) / span).conjugate() for p in points]
    if graph.n <= LABELLED_LIMIT:
        content = _placed(unit, edges, labels)
    else:
        at = [rounded(p * 2**24) for p in unit]
        content = _unlabelled(at, graph.n, (svg.line(at[u], at[v]) for u, v in edges), graph.n)
    description = f"A planar graph of {size(graph.n, graph.m)}, at the given positions"
    return svg.document(svg.noted(content, notes), description)


def _placed(unit: Sequence[complex], edges: Sequence[Edge], labels: Sequence[str]) -> svg.Figure:
    """A drawing of extent 1, enlarged within bounds. If discs would overlap, it has dots."""
    radius, closest = radius_for(labels), _closest(unit)
    if closest * _PLACED_PIXELS < 2 * radius + 4:
        radius, closest = _SPECK, 1.0
    scale = max(200, _EDGE_PIXELS / median_length(unit, edges), (2 * radius + 8) / closest)

    def drawn(growth: float) -> Labelled:
        at = [rounded(p * min(scale * growth, _PLACED_PIXELS) * 16) / 16 for p in unit]
        segments = [(at[u], at[v]) for u, v in edges]
        return labelled(
            [svg.strokes("edges", (svg.line(*ends) for ends in segments), _EDGE_COLOUR, 1.6)],
            segments,
            [Mark(p, label, radius) for p, label in zip(at, labels, strict=True)],
        )

    return enlarged(drawn(1), lambda g: drawn(g) if scale < _PLACED_PIXELS else None, len(unit))


def _bare(part: Skeleton, points: Sequence[complex], total: int) -> svg.Figure:
    at = [p.conjugate() for p in points]
    return _unlabelled(at, part.n, part.curves(at, 0), total)


def _unlabelled(at: Sequence[complex], n: int, curves: Iterable[str], total: int) -> svg.Figure:
    """A drawing in its own coordinates, which the viewer scales to its share of the picture.

    The first ``n`` points are vertices, and the others are bends.
    """
    low, high = bounds(at)
    scale = _UNLABELLED_PIXELS * sqrt(len(at) / total) / (extent(at) or 1.0)
    pen = max(0.03, min(1.0, (1_500 if total <= SPREAD_LIMIT else 500) / total)) / scale
    dot = max(5 * pen, 1 / scale)
    edges = svg.strokes("edges", curves, _EDGE_COLOUR, pen)
    dots = svg.strokes("vertices", (f"M{svg.pair(p)}h0" for p in at[:n]), "#0072b2", dot)
    body = f'<g transform="scale({scale:.9g})">\n{edges}\n{dots}\n</g>'
    return svg.figure([body], [low * scale, high * scale])
