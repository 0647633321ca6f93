"""A whole non-planar graph: a planar part, the dropped edges dashed over it, and the witness."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise, product
from math import sqrt
from typing import Final

from certified.pictures import svg
from certified.pictures.geometry import (
    Edge,
    Segment,
    clearance,
    crosses,
    extent,
    median_length,
    rounded,
)
from certified.pictures.marks import BOLD, Labelled, Mark, enlarged, labelled
from certified.pictures.routes import (
    CLEARANCE,
    Curve,
    Router,
    arc,
    best_arcs,
    path_data,
)
from certified.pictures.witness import PEN, Witness, meeting

_FAINT: Final = "#a9b2bc"
_OCHRE: Final = "#e0b400"  # a gadget's edges
_EDGE_PIXELS: Final = 68
_LEAST_PIXELS: Final = 360
_MOST_PIXELS: Final = 1_400  # of an outline
# Any more dropped edges, and they are thin and start out straight, so as not to bury the rest.
_FEW: Final = 30
_MOST_ROUTED: Final = 1_500
_MOST_AVOIDED: Final = 200

_Routes = dict[Edge, list[Curve]]


@dataclass(frozen=True)
class Overlay:
    """Points with y down, and edges with the smaller end first."""

    points: Sequence[complex]
    kept: Sequence[Edge]
    dropped: Sequence[Edge]
    witness: Witness

    def in_full(self, names: Sequence[str], radius: int) -> tuple[svg.Figure, int]:
        """With every vertex and its name; and how many edges found no way round a vertex."""
        points, n = self.points, len(self.points)
        span = _LEAST_PIXELS + 12 * max(0, radius - 12)
        least = max(_EDGE_PIXELS / median_length(points, self.kept), span / (extent(points) or 1))
        apart = (2 * radius + 2 * CLEARANCE + 6) / clearance(points, [(v, v) for v in range(n)])
        clear = (radius + 10) / clearance(points, self.kept)
        scale = max(least, min(clear, 2 * max(least, apart), 3 * least), min(apart, 8 * least))
        for room in (1, 1.4, 2):
            start = [rounded((p - points[0]) * (scale * room)) for p in points]
            routes, blocked = self._routes(start, self._marks(start, names, radius), radius + 14)
            if not blocked:
                break

        def drawn(growth: float) -> Labelled:
            """Vertices keep their size, so a route that was clear stays clear."""
            at = [rounded(p * growth) for p in start]
            grown = _scaled(routes, growth)
            bold = self._marked() + (list(self.dropped) if len(self.dropped) <= _FEW else [])
            segments = _segments([*self.kept, *self.dropped, *bold * (BOLD - 1)], at, grown)
            return labelled(self._strokes(at, grown, 1.3), segments, self._marks(at, names, radius))

        return enlarged(drawn(1), drawn, n), blocked

    def in_outline(self, names: Sequence[str]) -> tuple[svg.Figure, int]:
        """Likewise with edges and branch vertices alone, in linear time."""
        pixels = min(_MOST_PIXELS, max(600, 35 * sqrt(len(self.points))))
        scale = pixels / (extent(self.points) or 1)
        at = [rounded((p - self.points[0]) * scale * 8) / 8 for p in self.points]
        marks = self.witness.marks({v: at[v] for v in self.witness.branch}, names, 4)
        routes, blocked = self._routes(at, marks, 14)
        routes = _scaled(routes, 1, 8)
        pen = max(0.15, min(1.0, 80 / sqrt(len(self.kept))))
        joined = {v for edge in self.kept for v in edge}
        lone = (f"M{svg.pair(p)}h0" for v, p in enumerate(at) if v not in joined)
        strokes = [svg.strokes("vertices", lone, _FAINT, 2), *self._strokes(at, routes, pen)]
        figure = labelled(strokes, _segments(self._marked(), at, routes), marks, busy=True).figure
        covered = [*at, *(p for p, _ in _segments(routes, at, routes)), figure.corner]
        return svg.figure([figure.body], [*covered, figure.corner + figure.size]), blocked

    def _marked(self) -> list[Edge]:
        return [edge for path in self.witness.paths for edge in _edges_of(path)]

    def _marks(self, at: Sequence[complex], names: Sequence[str], radius: int) -> list[Mark]:
        """The branch vertices come first, and so their labels get the best places."""
        on_path = {v for path in self.witness.paths for v in path}
        return self.witness.marks(dict(enumerate(at)), names, radius) + [
            Mark(
                p,
                names[v],
                radius,
                self.witness.fill(v, "#ffffff"),
                svg.INK if v in on_path else _FAINT,
            )
            for v, p in enumerate(at)
            if v not in self.witness.branch
        ]

    def _routes(
        self, at: Sequence[complex], marks: Sequence[Mark], room: float
    ) -> tuple[_Routes, int]:
        """The route of each edge that is not straight, and how many are not clear of the marks.

        Bold edges start from the arc that best shuns vertices, and then other bold lines.
        """
        marked, dropped = self._marked(), set(self.dropped)
        few = self.dropped if len(dropped) <= _FEW else [e for e in marked if e in dropped][:_FEW]
        router = Router([mark.disc for mark in marks])
        obstacles = [(mark.at, 60.0) for mark in marks]
        bold = [(at[u], at[v]) for u, v in marked if (u, v) not in dropped][:_MOST_AVOIDED]
        obstacles += [(a + (b - a) * i / 8, 0.6) for a, b in bold for i in range(9)]
        # With nothing dropped there is no planar part, and any edge may have to give way.
        loose = self.dropped or self.kept
        routes, blocked = {}, 0
        for u, v in dict.fromkeys([*few, *loose] if len(loose) <= _MOST_ROUTED else few):
            a, b = at[u], at[v]
            if a == b:
                continue
            straight = [arc(a, b, 0)]
            arcs = best_arcs(a, b, obstacles, room) if (u, v) in few else straight
            route = router.route(arcs)
            blocked += route is None
            if (route := route or arcs[:1]) != straight:
                routes[u, v] = route
            if (u, v) in few:
                stops = [p for curve in route for p in curve.points()]
                obstacles += [(p, 0.6) for p in stops[:: len(stops) // 9 + 1]]
                # Three lines through one point would look like a vertex.
                pairs = product(_segments([(u, v)], at, routes), bold)
                obstacles += [(meeting(*s, *t), 30.0) for s, t in pairs if crosses(*s, *t)]
        return routes, blocked

    def _strokes(self, at: Sequence[complex], routes: _Routes, pen: float) -> list[str]:
        """From the bottom up: plain edges, the witness, and its dropped edges."""

        def data(edges: Iterable[Edge]) -> Iterable[str]:
            for u, v in edges:
                yield path_data(routes[u, v]) if (u, v) in routes else svg.line(at[u], at[v])

        paths = [(_edges_of(path), colour) for path, colour in self.witness.coloured()]
        marked, dropped = {edge for edges, _ in paths for edge in edges}, set(self.dropped)
        thin = 1.8 if len(dropped) <= _FEW else pen * max(0.2, sqrt(_FEW / len(dropped)))
        strokes = []
        for added, solid_ink, dashed_ink in ((False, _FAINT, svg.INK), (True, _OCHRE, _OCHRE)):
            kept, strays = (
                [e for e in edges if e not in marked and (e[1] in self.witness.gadget) == added]
                for edges in (self.kept, self.dropped)
            )
            strokes.append(svg.strokes("edges", data(kept), solid_ink, pen))
            strokes.append(_dashed(data(strays), dashed_ink, thin))
        for edges, colour in paths:
            solid = data(e for e in edges if e not in dropped)
            strokes.append(svg.strokes("witness", solid, colour, PEN))
        for edges, colour in paths:
            strokes.append(_dashed(data(e for e in edges if e in dropped), colour, PEN))
        return strokes


def _edges_of(path: Sequence[int]) -> list[Edge]:
    return [(min(step), max(step)) for step in pairwise(path)]


def _dashed(paths: Iterable[str], colour: str, width: float) -> str:
    return svg.dashed(svg.strokes("dropped", paths, colour, width), "9 6")


def _scaled(routes: _Routes, growth: float, parts: int = 1) -> _Routes:
    """Enlarged, and rounded to so many parts of a pixel."""
    return {
        edge: [Curve(*(rounded(p * growth * parts) / parts for p in curve)) for curve in route]
        for edge, route in routes.items()
    }


def _segments(edges: Iterable[Edge], at: Sequence[complex], routes: _Routes) -> list[Segment]:
    """Straight pieces that follow the edges."""
    pieces: list[Segment] = []
    for u, v in edges:
        if (u, v) in routes:
            pieces += (piece for curve in routes[u, v] for piece in pairwise(curve.points()))
        else:
            pieces.append((at[u], at[v]))
    return pieces
