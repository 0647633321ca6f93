"""A Kuratowski subdivision, laid out as K5 or K3,3 with the one crossing that each must have.

Each path has a colour of its own. Branch vertices are dark, and the second side of K3,3 is square.
At the crossing, one path passes through a gap in the other.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise, permutations
from typing import Final

from certified.pictures import svg
from certified.pictures.geometry import Segment, cross, crosses, distance, length, rounded
from certified.pictures.marks import BOLD, Labelled, Mark, enlarged, labelled

PEN: Final = 4
GADGET: Final = "#ffd84d"
# Okabe and Ito's colours, which stay distinct to the colour-blind, and then four darker ones.
_COLOURS: Final = (
    *("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"),
    *("#6a3d9a", "#999933", "#a50f3c", "#8c5a2b"),
)
_MOST_INNER: Final = 3
# With y down. The first three corners of K3,3 are one side.
_K5: Final = (-1.2j, -1.45 + 1j, 1.45 + 1j, -0.42 + 0.12j, 0.42 + 0.12j)
_K33: Final = (-0.85 - 0.9j, -0.55 + 0.3j, 1.35 + 0.9j, 0.85 - 0.9j, 0.55 + 0.3j, -1.35 + 0.9j)


@dataclass(frozen=True)
class Witness:
    """The branch vertices and the paths, as vertex numbers. ``gadget`` has those that we added."""

    branch: Sequence[int]
    paths: Sequence[Sequence[int]]
    gadget: range = range(0)

    def fill(self, v: int, usual: str) -> str:
        """A vertex's colour."""
        return GADGET if v in self.gadget else usual

    def coloured(self) -> list[tuple[Sequence[int], str]]:
        """Each path with its colour."""
        return list(zip(self.paths, _COLOURS, strict=False))

    def marks(self, at: dict[int, complex], names: Sequence[str], radius: int) -> list[Mark]:
        """The branch vertices, which are never small."""
        radius += 3 if radius < 15 else 0
        return [
            Mark(
                at[v],
                names[v],
                radius,
                self.fill(v, svg.INK),
                square=len(self.branch) == 6 and i >= 3,
            )
            for i, v in enumerate(self.branch)
        ]

    def alone(self, names: Sequence[str], radius: int) -> svg.Figure:
        """With straight paths. A long path shows its end vertices and counts the others."""
        corners = min(self._placements(), key=self._crowding)
        scale = max(130.0, (2 * radius + 26) * self._crowding(corners)[0])

        def drawn(growth: float) -> Labelled:
            at = {v: rounded(p * scale * growth) for v, p in corners.items()}
            return self._drawn(at, names, radius)

        return enlarged(drawn(1), drawn, len(corners))

    def _placements(self) -> list[dict[int, complex]]:
        orders = list(permutations(_K5))
        if len(self.branch) == 6:
            orders = [a + b for a in permutations(_K33[:3]) for b in permutations(_K33[3:])]
        return [dict(zip(self.branch, order, strict=True)) for order in orders]

    def _crowding(self, at: dict[int, complex]) -> list[float]:
        """The steps that each path shows for a unit of its length, greatest first."""
        return sorted(
            (min(len(p) - 1, _MOST_INNER + 1) / length(at[p[0]] - at[p[-1]]) for p in self.paths),
            reverse=True,
        )

    def _drawn(self, at: dict[int, complex], names: Sequence[str], radius: int) -> Labelled:
        segments = [(at[path[0]], at[path[-1]]) for path in self.paths]
        marks = self.marks(at, names, radius)
        edges = []
        for (path, colour), segment in zip(self.coloured(), segments, strict=True):
            inner = [(names[v], radius, self.fill(v, "#ffffff")) for v in path[1:-1]]
            if len(inner) > _MOST_INNER:
                inner = [inner[0], (f"{len(inner) - 2:,} more", 3, svg.INK), inner[-1]]
            others = [other for other in segments if other != segment]
            others += [(mark.at, mark.at) for mark in marks]
            places = _places(segment, len(inner), others, radius)
            marks += [Mark(place, *look) for place, look in zip(places, inner, strict=True)]
            edges.append(svg.strokes("witness", [svg.line(*segment)], colour, PEN))
        for i, j in combinations(range(len(segments)), 2):
            if crosses(*segments[i], *segments[j]):
                edges[j] = f"{_gap(segments[i], segments[j])}\n{edges[j]}"
        return labelled(edges, segments * BOLD, marks)


def meeting(a: complex, b: complex, c: complex, d: complex) -> complex:
    """Where the lines ab and cd cross."""
    return a + (b - a) * (cross(c - a, d - c) / cross(b - a, d - c))


def _gap(under: Segment, over: Segment) -> str:
    """White on either side of ``over``, where it crosses ``under``."""
    (a, b), middle = over, meeting(*over, *under)
    step = (b - a) * (10 / length(b - a))
    data = svg.line(rounded(middle - step), rounded(middle + step))
    return svg.strokes("gap", [data], "#fff", 4 * PEN)


def _places(segment: Segment, count: int, others: Sequence[Segment], radius: int) -> list[complex]:
    """Points in order along the segment, each in its own stretch and away from all crossings."""
    a, b = segment
    places = [a]
    for start, end in pairwise(0.1 + 0.8 * i / count for i in range(count + 1) if count):
        middle = a + (b - a) * (start + end) / 2
        stretch = [rounded(a + (b - a) * (start + (end - start) * i / 24)) for i in range(24)]
        ratings = []
        for p in stretch:
            room = min(distance(p, *other) - radius * (other[0] == other[1]) for other in others)
            room = min(room, length(p - places[-1]) - radius, radius + 16)
            ratings.append((room, -length(p - middle)))
        places.append(stretch[ratings.index(max(ratings))])
    return places[1:]
