"""Curves that keep clear of the vertices which they do not join.

A route starts as one arc. Where it comes too close to a vertex it is cut in two, and the cut is
moved aside together with its tangent, so the route stays smooth. Each half is then mended likewise.
"""

from collections.abc import Sequence
from itertools import pairwise, product
from math import sqrt
from typing import Final, NamedTuple

from certified.pictures import svg
from certified.pictures.geometry import Box, Disc, closest, cross, extent, length, rounded
from certified.pictures.nearby import Nearby

CLEARANCE: Final = 7  # pixels from the rim of a vertex to the middle of a line
# How far a cut is put from the rim, in order of preference; and then, to get round a cluster.
_BERTHS: Final = (22, 18, 14, 11, CLEARANCE + 1)
_WIDE_BERTHS: Final = (34, 56, 90)
_DEEPEST: Final = 9
# How far an arc may rise above its chord, as a share of the chord and in pixels.
_RISES: Final = [i / 100 for i in range(-65, 66)]
_HIGHEST: Final = 200
_SLIGHT_RISE: Final = 0.1  # It sets an edge apart from the straight ones.

Obstacle = tuple[complex, float]  # a point, and how bad it is to pass through it


class Curve(NamedTuple):
    """A cubic Bézier curve."""

    start: complex
    leaving: complex
    arriving: complex
    end: complex

    def points(self) -> list[complex]:
        """Points at equal steps of the parameter, whose chords stay within a pixel of the curve."""
        a, b, c, d = self
        count = int(sqrt(0.75 * max(length(a - 2 * b + c), length(b - 2 * c + d)))) + 1
        p, q, r = 3 * (b - a), 3 * (a - 2 * b + c), d - a + 3 * (b - c)
        return [*(a + (t := i / count) * (p + t * (q + t * r)) for i in range(count)), d]

    def cut(self, t: float) -> tuple["Curve", "Curve"]:
        """The parts before and after t, by de Casteljau's method."""
        a, b, c = (p + t * (q - p) for p, q in pairwise(self))
        d, e = a + t * (b - a), b + t * (c - b)
        middle = d + t * (e - d)
        return Curve(self.start, a, d, middle), Curve(middle, e, c, self.end)


def arc(a: complex, b: complex, rise: float) -> Curve:
    """The parabola that is y = 4 rise x (1 - x) if its chord goes from 0 to 1."""
    third, lift = (b - a) / 3, (b - a) * (4j * rise / 3)
    return Curve(a, a + third + lift, b - third + lift, b)


def best_arcs(a: complex, b: complex, obstacles: Sequence[Obstacle], room: float) -> list[Curve]:
    """A few arcs that least come within ``room`` of obstacles, measured to their tangents."""
    chord = length(b - a)
    turn = (b - a).conjugate() * (1 / (chord * chord))
    seen = [((p - a) * turn, weight) for p, weight in obstacles if p not in (a, b)]
    near = [(p.real, p.imag, weight) for p, weight in seen if 0 < p.real < 1 and abs(p.imag) < 1]

    def cost(rise: float) -> float:
        total = abs(abs(rise) - _SLIGHT_RISE)
        for x, y, weight in near:
            slope = 4 * rise * (1 - 2 * x)
            gap = chord * abs(y - 4 * rise * x * (1 - x)) / sqrt(1 + slope * slope)
            if (depth := 1 - gap / room) > 0:
                total += weight * depth * depth * depth
        return total

    rises = [rise for rise in _RISES if abs(rise) <= max(2 * _SLIGHT_RISE, _HIGHEST / chord)]
    return [arc(a, b, rise) for rise in sorted(rises, key=cost)[:6]]


def path_data(route: Sequence[Curve]) -> str:
    """The route as SVG."""
    steps = ("C" + " ".join(map(svg.pair, curve[1:])) for curve in route)
    return f"M{svg.pair(route[0].start)}{''.join(steps)}"


class Router:
    """Leads curves round the given vertices."""

    def __init__(self, discs: Sequence[Disc]) -> None:
        self._discs: Nearby[Disc] = Nearby(extent(disc.at for disc in discs))
        self._used: set[complex] = set()  # Routes that were cut at one spot would run together.
        for disc in discs:
            self._discs.add(disc, disc.box.grown(CLEARANCE * (1 + 1j)))

    def route(self, curves: Sequence[Curve]) -> list[Curve] | None:
        """One that clears all vertices but its ends, if any is found.

        It follows the curve that needs fewest cuts, or else another arc between the same ends.
        """
        ends = a, b = curves[0].start, curves[0].end
        routes = [route for curve in curves if (route := self._mended(curve, ends, _DEEPEST))]
        others = (self._mended(arc(a, b, rise), ends, _DEEPEST) for rise in (0.1, -0.1, 0.3, -0.3))
        best = min(routes, key=len) if routes else next(filter(None, others), None)
        self._used.update(rounded(curve.end / 4) for curve in best or ())
        return best

    def _mended(self, curve: Curve, ends: Sequence[complex], depth: int) -> list[Curve] | None:
        worst = self._worst(curve, ends)
        if worst is None:
            return [curve]
        t, disc = worst
        before, after = curve.cut(t)
        tangent = after.leaving - before.arriving
        if not depth or not tangent or not 0 < t < 1:
            return None
        normal = tangent * (1j / length(tangent))
        if cross(tangent, before.end - disc.at) < 0:
            normal = -normal
        cut = self._berth(disc, normal)
        if cut is None:
            return None
        shift = cut - before.end
        before = Curve(before.start, before.leaving, before.arriving + shift, cut)
        after = Curve(cut, after.leaving + shift, after.arriving, after.end)
        first = self._mended(before, ends, depth - 1)
        second = first and self._mended(after, ends, depth - 1)
        return first + second if first and second else None

    def _worst(self, curve: Curve, ends: Sequence[complex]) -> tuple[float, Disc] | None:
        """The vertex that the curve comes closest to, if too close, and the parameter there."""
        points = curve.points()
        worst, least = None, float(CLEARANCE)
        for i, (a, b) in enumerate(pairwise(points)):
            for disc in self._discs.around(Box.between(a, b)):
                t, away = closest(disc.at, a, b)
                gap = away - disc.radius
                if gap < least and disc.at not in ends:
                    worst, least = ((i + t) / (len(points) - 1), disc), gap
        return worst

    def _berth(self, disc: Disc, normal: complex) -> complex | None:
        """A point to one side of the vertex, to which no other is much closer."""
        for berths, way in product((_BERTHS, _WIDE_BERTHS), (normal, -normal)):
            spots = [(rounded(disc.at + way * (disc.radius + berth)), berth) for berth in berths]
            for p, berth in sorted(spots, key=lambda spot: rounded(spot[0] / 4) in self._used):
                room = max(CLEARANCE, min(berth, _BERTHS[0]) - 2)
                near = self._discs.around(Box(p, room * (1 + 1j)))
                if all(length(p - other.at) - other.radius >= room for other in near):
                    return p
        return None
