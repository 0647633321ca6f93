"""The picture of a non-planar graph: all of it with the witness picked out, and the witness."""

from collections.abc import Sequence
from itertools import chain, combinations
from typing import Final

from librt.vecs import vec
from mypy_extensions import i32

from certified.engine.strays import embedding_of_rest, few_strays
from certified.engine.verdicts import Evidence
from certified.engine.walks import path_walks
from certified.graphs.display import counted, size
from certified.graphs.graph import Graph, V, paired
from certified.pictures import svg
from certified.pictures.distances import by_distances
from certified.pictures.geometry import Edge, crosses, length, polygon
from certified.pictures.marks import radius_for
from certified.pictures.overlay import Overlay
from certified.pictures.planar import LABELLED_LIMIT, SPREAD_LIMIT, points_of
from certified.pictures.style import Style
from certified.pictures.witness import Witness

_LABELLED_EDGES: Final = 1_500


def nonplanar_svg(
    graph: Graph[V],
    evidence: Evidence,
    style: Style,
    gadget: range = range(0),
    claim: str = "Not planar",
) -> str:
    """Two panels under a caption. Parallel edges are shown once, and loops not at all.

    ``gadget`` has the last vertices, if they were added to the user's graph to prove the ``claim``.
    """
    edges = sorted({(min(u, v), max(u, v)) for u, v in paired(graph.ends) if u != v})
    witness = Witness(list(map(int, evidence.branch)), path_walks(graph, evidence), gadget)
    overlay, remark = _overlay(graph, edges, witness, style)
    names = style.labels
    if graph.n <= LABELLED_LIMIT and len(edges) <= _LABELLED_EDGES:
        radius = radius_for(names)
        whole, blocked = overlay.in_full(names, radius)
    else:
        radius = radius_for({names[v] for path in witness.paths for v in path})
        whole, blocked = overlay.in_outline(names)
    if blocked:
        note = (
            f"Too crowded: {counted(blocked, 'edge')} may pass under a vertex without ending there"
        )
        whole = svg.noted(whole, [note])
    own_edges = sum(max(edge) not in gadget for edge in paired(graph.ends))
    counts = f"The graph: {size(graph.n - len(gadget), own_edges)}"
    if gadget:
        counts += "; yellow vertices are an added gadget"
    if len(edges) < graph.m:
        counts += " (loops and repeated edges not shown)"
    left = (counts, remark)
    right = (
        f"The subdivision alone: {counted(len(evidence.items), 'edge')}",
        "However it is drawn, two paths cross",
    )
    caption = f"{claim}: the coloured paths form a subdivision of {evidence.kind}"
    return svg.document(
        _panels(caption, {left: whole, right: witness.alone(names, radius)}), caption
    )


def _overlay(
    graph: Graph[V], edges: Sequence[Edge], witness: Witness, style: Style
) -> tuple[Overlay, str]:
    """The layout, and a line about it. A planar part of under half the edges is not shown."""
    hint = None if style.points is None else _obtrusiveness(style.points, edges)
    dropped = [edges[e] for e in few_strays(graph.n, edges, hint)]
    kept = sorted(set(edges).difference(dropped))
    part = Graph(graph.vertices, vec[i32](list(chain.from_iterable(kept))))
    embedding, count = embedding_of_rest(part), counted(len(dropped), "edge")
    free = style.layout is None and style.points is None
    if free and len(dropped) > len(kept) and graph.n <= LABELLED_LIMIT:
        overlay = Overlay(_circle(graph.n, witness.branch), edges, [], witness)
        return overlay, f"Far from planar: dropping {count} would leave a planar graph"
    # A large planar graph is drawn on the grid, whose slivers would hide the witness.
    vast = free and (graph.n > SPREAD_LIMIT or len(dropped) > len(kept))
    points = by_distances(graph.n, kept) if vast else points_of(part, embedding, style)
    overlay = Overlay([p.conjugate() for p in points], kept, dropped, witness)
    return overlay, f"Dashed: {count} dropped to leave a planar graph"


def _circle(n: int, branch: Sequence[int]) -> list[complex]:
    """All vertices on one circle, with the branch vertices evenly spaced."""
    order = [v for v in range(n) if v not in branch]
    for i, v in enumerate(branch):
        order.insert(i * n // len(branch), v)
    place = dict(zip(order, polygon(n), strict=True))
    return [place[v] for v in range(n)]


def _obtrusiveness(points: Sequence[complex], edges: Sequence[Edge]) -> list[float]:
    """For each edge of the user's drawing, its crossings if there is time, and then its length."""
    segments = [(points[u], points[v]) for u, v in edges]
    lengths = [length(a - b) for a, b in segments]
    unit = 2 * max(lengths) or 1.0
    scores = [each / unit for each in lengths]
    for e, f in combinations(range(len(edges) if len(edges) <= _LABELLED_EDGES else 0), 2):
        if crosses(*segments[e], *segments[f]):
            scores[e] += 1
            scores[f] += 1
    return scores


def _panels(caption: str, panels: dict[tuple[str, str], svg.Figure]) -> svg.Figure:
    height = max(panel.size.imag for panel in panels.values())
    elements, x = [], 0.0
    for titles, panel in panels.items():
        width = max(panel.size.real, *(svg.text_width(title) // 1 for title in titles))
        margins = complex((width - panel.size.real) // 2, (height - panel.size.imag) // 2)
        elements.append(panel.at(complex(x, 44) + margins))
        for title, y in zip(titles, (68, 88), strict=True):
            elements.append(svg.text(title, complex(x + width / 2, height + y), 'fill="#52606d"'))
        x += width + 64
    bold = f'fill="{svg.INK}" font-size="16" font-weight="bold"'
    elements.append(svg.text(caption, complex((x - 64) / 2, 10), bold))
    return svg.figure(elements, [0j, complex(x - 64, height + 96)])
