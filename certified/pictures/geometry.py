"""Points of the plane, as complex numbers.

Layouts iterate, and would magnify a difference in the last digit. So they keep to the operations
that IEEE 754 rounds alike everywhere: real arithmetic, square roots, and exact sums by ``fsum``.
"""

import cmath
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from math import cos, fsum, inf, pi, sin, sqrt
from typing import NamedTuple

Edge = tuple[int, int]
Segment = tuple[complex, complex]


class Disc(NamedTuple):
    """The room that a vertex takes."""

    at: complex
    radius: float

    @property
    def box(self) -> "Box":
        """The square around it."""
        return Box(self.at, self.radius * (1 + 1j))


class Box(NamedTuple):
    """An upright rectangle. ``half`` is the step from its centre to its greatest corner."""

    centre: complex
    half: complex

    @staticmethod
    def between(a: complex, b: complex) -> "Box":
        """The box with these opposite corners."""
        return Box((a + b) / 2, complex(abs(a.real - b.real), abs(a.imag - b.imag)) / 2)

    @property
    def corners(self) -> Segment:
        """The least and the greatest."""
        return self.centre - self.half, self.centre + self.half

    def grown(self, margin: complex) -> "Box":
        """With a margin on all sides."""
        return Box(self.centre, self.half + margin)

    def nearest(self, p: complex) -> complex:
        """The box's point that is nearest to p."""
        to, x, y = p - self.centre, self.half.real, self.half.imag
        return self.centre + complex(max(-x, min(x, to.real)), max(-y, min(y, to.imag)))

    def gap(self, disc: Disc) -> float:
        """The distance to the disc's rim, which is negative if they overlap."""
        return length(self.nearest(disc.at) - disc.at) - disc.radius

    def overlaps(self, other: "Box") -> bool:
        """Whether they share more than a side."""
        apart, reach = self.centre - other.centre, self.half + other.half
        return abs(apart.real) < reach.real and abs(apart.imag) < reach.imag

    def meets(self, a: complex, b: complex) -> bool:
        """It meets the segment ab unless an axis or the segment's own line separates them."""
        centre, half = self
        along, apart = b - a, a + b - 2 * centre
        return (
            abs(apart.real) < abs(along.real) + 2 * half.real
            and abs(apart.imag) < abs(along.imag) + 2 * half.imag
            and abs(cross(along, centre - a))
            <= abs(along.real) * half.imag + abs(along.imag) * half.real
        )


def length(z: complex) -> float:
    """``abs(z)``, whose last digit would depend on the C library."""
    return sqrt(z.real * z.real + z.imag * z.imag)


def cross(a: complex, b: complex) -> float:
    """Positive if b points to the left of a, with y up."""
    return a.real * b.imag - a.imag * b.real


def closest(p: complex, a: complex, b: complex) -> tuple[float, float]:
    """How far along the segment ab, from 0 to 1, it comes closest to p; and the distance there."""
    along, to = b - a, p - a
    square = along.real * along.real + along.imag * along.imag
    t = (to.real * along.real + to.imag * along.imag) / square if square else 0.0
    t = 0.0 if t < 0 else 1.0 if t > 1 else t
    return t, length(to - t * along)


def distance(p: complex, a: complex, b: complex) -> float:
    """From the point p to the segment ab."""
    return closest(p, a, b)[1]


def polygon(k: int) -> list[complex]:
    """The corners of a regular polygon of radius 1 that stands on a side, clockwise."""
    angles = [-pi / 2 - pi * (2 * i + 1) / k for i in range(k)]
    return [complex(round(cos(a), 9), round(sin(a), 9)) for a in angles]


def bounds(points: Iterable[complex]) -> tuple[complex, complex]:
    """The least and the greatest corner of the bounding box."""
    xs, ys = zip(*[(p.real, p.imag) for p in points], strict=True)
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))


def extent(points: Iterable[complex]) -> float:
    """The longer side of the bounding box."""
    low, high = bounds(points)
    return max(high.real - low.real, high.imag - low.imag)


def shelved(sizes: Sequence[complex], gap: float) -> list[complex]:
    """The least corners of boxes set in rows, tallest first, to be somewhat wider than tall."""
    area = fsum((size.real + gap) * (size.imag + gap) for size in sizes)
    width = max([1.5 * sqrt(area), *(size.real for size in sizes)])
    corners = [0j] * len(sizes)
    x = y = height = 0.0
    for i, size in sorted(enumerate(sizes), key=lambda box: -box[1].imag):
        if x + size.real > width:
            x, y, height = 0.0, y + height + gap, 0.0
        height = height or size.imag
        corners[i] = complex(x, y + (height - size.imag) // 2)
        x += size.real + gap
    return corners


def rounded(z: complex) -> complex:
    """The nearest point with integer coordinates."""
    return complex(round(z.real), round(z.imag))


def median_length(points: Sequence[complex], edges: Sequence[Edge]) -> float:
    """The length of a typical edge, or 1 if there is none."""
    lengths = sorted(length(points[u] - points[v]) for u, v in edges)
    return (lengths[len(lengths) // 2] if lengths else 0.0) or 1.0


def clearance(
    points: Sequence[complex], edges: Sequence[Edge], among: Iterable[int] | None = None
) -> float:
    """The least distance from a vertex, or from one of ``among``, to an edge not its own.

    It is never quite 0, so that it can divide.
    """
    places = [(v, points[v].real, points[v].imag) for v in among or range(len(points))]
    least = inf
    for a, b in edges:
        low, high = bounds([points[a], points[b]])
        left, right = low.real - least, high.real + least
        bottom, top = low.imag - least, high.imag + least
        for v, x, y in places:
            if left < x < right and bottom < y < top and v != a and v != b:
                least = min(least, distance(points[v], points[a], points[b]))
    return max(least, 1e-9)


def openness(points: Sequence[complex], edges: Sequence[Edge]) -> float:
    """The clearance as a share of the whole drawing."""
    return clearance(points, edges) / extent(points)


def variety(points: Sequence[complex], edges: Sequence[Edge]) -> int:
    """How many different lengths the edges have: few, if the drawing is symmetric."""
    step, count, last = extent(points) / 1000, 0, -inf
    for size in sorted(length(points[u] - points[v]) for u, v in edges):
        if size - last > step:
            count, last = count + 1, size
    return count


def crosses(a: complex, b: complex, c: complex, d: complex) -> bool:
    """Whether the segments ab and cd cross at a point inside both."""
    ab, cd = b - a, d - c
    return cross(ab, c - a) * cross(ab, d - a) < 0 and cross(cd, a - c) * cross(cd, b - c) < 0


def upright(points: Sequence[complex], edges: Sequence[Edge]) -> list[complex]:
    """The drawing turned so that its edges follow the axes, if most can, or else to lie flat.

    The fourth power of a direction is the same for all four arms of a cross, so the mean of those
    powers finds the cross that fits best.
    """
    arms = [(step / length(step)) ** 4 for u, v in edges if (step := points[u] - points[v])]
    if not arms:
        return list(points)
    mean = complex(fsum(z.real for z in arms), fsum(z.imag for z in arms)) / len(arms)
    if length(mean) > 0.5:
        turn = cmath.rect(1, -cmath.phase(mean) / 4)
        low, high = bounds(p * turn for p in points)
        turn *= 1j if (high - low).imag > 1.1 * (high - low).real else 1
    else:
        base = max(_hull_sides(points), key=lambda side: round(length(side), 3))
        tip = max(points, key=lambda p: round(length(p - points[0]), 3))
        span = max((p - tip for p in points), key=lambda step: round(length(step), 3))
        across = [cross(span, p - tip) / length(span) for p in points]
        if max(across) - min(across) < 0.7 * length(span) and length(base) < 0.9 * length(span):
            base = span
        turn = base.conjugate() / length(base)
    turn = complex(round(turn.real, 6), round(turn.imag, 6))
    return [(p - points[0]) * turn for p in points]


def _hull_sides(points: Sequence[complex]) -> Iterator[complex]:
    """The steps around the convex hull, anticlockwise."""
    ordered = sorted(points, key=lambda p: (p.real, p.imag))
    for half in (ordered, ordered[::-1]):
        chain: list[complex] = []
        for p in half:
            while len(chain) > 1 and cross(chain[-1] - chain[-2], p - chain[-1]) <= 0:
                chain.pop()
            chain.append(p)
        yield from (b - a for a, b in pairwise(chain))


def coiled(points: Sequence[complex], gap: float) -> list[complex]:
    """A long level drawing wound into a spiral, with ``gap`` between the turns."""
    low, high = bounds(points)
    pitch = (high - low).imag + gap
    spiral = []
    for p in points:
        radius = sqrt(4 * pitch * pitch + pitch * (p - low).real / pi)
        spiral.append(cmath.rect(radius + (p - low).imag, -2 * pi * radius / pitch))
    return spiral
