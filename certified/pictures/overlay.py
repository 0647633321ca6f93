"""A whole non-planar graph: a planar part, the dropped edges dashed over it, and the witness."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise, product
from math import sqrt
from typing import Final

from certified.pictures import svg
from certified.pictures.geometry import (
    Edge,
    clearance,
    crosses,
    extent,
    length,
    median_length,
    rounded,
)
from certified.pictures.marks import Mark, labelled
from certified.pictures.witness import PEN, Witness, meeting

_FAINT: Final = "#a9b2bc"
_OCHRE: Final = "#e0b400"  # a gadget's edges
_EDGE_PIXELS: Final = 68
_LEAST_PIXELS: Final = 360
_MOST_PIXELS: Final = 1_400  # of an outline
# Any more dropped edges, and they are straight and thin, so as not to bury the rest.
_FEW: Final = 30
_MOST_AVOIDED: Final = 200
# How far an arc may rise above its chord, as a share of the chord.
_RISES: Final = [i / 100 for i in range(-65, 66)]

_Obstacle = tuple[complex, float]  # a point, and how bad it is to pass through it


@dataclass(frozen=True)
class Overlay:
    """Points with y down, and edges with the smaller end first."""

    points: Sequence[complex]
    kept: Sequence[Edge]
    dropped: Sequence[Edge]
    witness: Witness

    def in_full(self, names: Sequence[str], radius: int) -> svg.Figure:
        """With every vertex and its name. Vertices keep clear of edges unless that is too dear."""
        points, n = self.points, len(self.points)
        span = _LEAST_PIXELS + 12 * max(0, radius - 12)
        least = max(_EDGE_PIXELS / median_length(points, self.kept), span / (extent(points) or 1))
        apart = (2 * radius + 16) / clearance(points, [(v, v) for v in range(n)])
        clear = (radius + 10) / clearance(points, self.kept)
        scale = max(least, min(clear, 2 * max(least, apart), 3 * least), min(apart, 8 * least))
        on_path = {v for path in self.witness.paths for v in path}
        for growth in (1, 1.25, 1.55) if n <= 80 else (1, 1.4):
            at = [rounded((p - points[0]) * (scale * growth)) for p in points]
            marks = self.witness.marks(dict(enumerate(at)), names, radius) + [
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
            bends = self._bends(at, at, radius + 14)
            segments = [(at[u], at[v]) for u, v in self.kept]
            for (u, v), bend in bends.items():
                segments += pairwise(_along(at[u], bend, at[v]))
            figure, cramped = labelled(self._strokes(at, bends, 1.3), segments, marks)
            if cramped <= n // 4:
                break
        return figure

    def in_outline(self, names: Sequence[str]) -> svg.Figure:
        """With edges and branch vertices alone, in linear time."""
        pixels = min(_MOST_PIXELS, max(600, 35 * sqrt(len(self.points))))
        scale = pixels / (extent(self.points) or 1)
        at = [rounded((p - self.points[0]) * scale * 8) / 8 for p in self.points]
        branch = {v: at[v] for v in self.witness.branch}
        bends = self._bends(at, list(branch.values()), 14)
        pen = max(0.15, min(1.0, 80 / sqrt(len(self.kept))))
        joined = {v for edge in self.kept for v in edge}
        lone = (f"M{svg.pair(p)}h0" for v, p in enumerate(at) if v not in joined)
        strokes = [svg.strokes("vertices", lone, _FAINT, 2), *self._strokes(at, bends, pen)]
        bold = [(at[u], at[v]) for path in self.witness.paths for u, v in pairwise(path)]
        figure, _ = labelled(strokes, bold, self.witness.marks(branch, names, 4))
        arcs = [p for (u, v), bend in bends.items() for p in _along(at[u], bend, at[v])]
        return svg.figure([figure.body], [*at, *arcs, figure.corner, figure.corner + figure.size])

    def _bends(
        self, at: Sequence[complex], shown: Sequence[complex], room: float
    ) -> dict[Edge, complex]:
        """The control point of each curved edge. It shuns vertices, and then other bold lines."""
        marked = [edge for path in self.witness.paths for edge in _edges_of(path)]
        curved, dropped = self.dropped, set(self.dropped)
        if len(curved) > _FEW:
            curved = [edge for edge in marked if edge in dropped][:_FEW]
        obstacles = [(p, 60.0) for p in shown]
        bold = [(at[u], at[v]) for u, v in marked if (u, v) not in dropped][:_MOST_AVOIDED]
        obstacles += [(p, 0.2) for a, b in bold for p in _along(a, (a + b) / 2, b)]
        bends = {}
        for u, v in curved:
            if at[u] != at[v]:
                bends[u, v] = _bend(at[u], at[v], obstacles, room)
                arc = _along(at[u], bends[u, v], at[v])
                obstacles += [(p, 0.6) for p in arc]
                # Three lines through one point would look like a vertex.
                pairs = product(pairwise(arc), bold)
                obstacles += [(meeting(*s, *t), 30.0) for s, t in pairs if crosses(*s, *t)]
        return bends

    def _strokes(self, at: Sequence[complex], bends: dict[Edge, complex], pen: float) -> list[str]:
        """From the bottom up: plain edges, the witness, and its dropped edges."""

        def data(edges: Iterable[Edge]) -> Iterable[str]:
            for u, v in edges:
                way = f"Q{svg.pair(bends[u, v])} " if (u, v) in bends else "L"
                yield f"M{svg.pair(at[u])}{way}{svg.pair(at[v])}"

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
    strokes = svg.strokes("dropped", paths, colour, width)
    return strokes and f'<g stroke-dasharray="9 6" stroke-linecap="butt">\n{strokes}\n</g>'


def _bend(a: complex, b: complex, obstacles: Sequence[_Obstacle], room: float) -> complex:
    """The control point of the parabola from a to b that least comes within ``room`` of obstacles.

    With the chord from 0 to 1, the parabola of rise h is y = 4hx(1 - x). The distance to it is
    taken as that to its tangent.
    """
    chord = length(b - a)
    turn = (b - a).conjugate() * (1 / (chord * chord))
    seen = [((p - a) * turn, weight) for p, weight in obstacles if p not in (a, b)]
    near = [(p.real, p.imag, weight) for p, weight in seen if 0 < p.real < 1 and abs(p.imag) < 1]

    def cost(rise: float) -> float:
        total = abs(abs(rise) - 0.1)  # A slight curve sets the edge apart from the straight ones.
        for x, y, weight in near:
            slope = 4 * rise * (1 - 2 * x)
            gap = chord * abs(y - 4 * rise * x * (1 - x)) / sqrt(1 + slope * slope)
            if (depth := 1 - gap / room) > 0:
                total += weight * depth * depth * depth
        return total

    return rounded((a + b) / 2 + (b - a) * 2j * min(_RISES, key=cost))


def _along(a: complex, bend: complex, b: complex) -> list[complex]:
    """Points on the parabola, from a to b."""
    return [(a * (8 - i) ** 2 + bend * (2 * i * (8 - i)) + b * i**2) / 64 for i in range(9)]
