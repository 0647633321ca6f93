"""Where labels go, so that none can be taken for another vertex's.

A label never touches a vertex or another label. It stands *beside* its vertex if it is plainly
nearest to that vertex there, whether one measures from its edge or from its middle. Failing that it
stands farther off, at the end of a *leader*: a line from the vertex that touches no other vertex or
label. Failing that too, it is left out. Of the places allowed, it takes one that covers few edges.

The font is the viewer's, so a label's box is only a bound. The text keeps to the side of the box
that faces the vertex, and its middle is tested for the narrowest text as well as the widest.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from math import inf
from typing import Final, NamedTuple

from certified.pictures.geometry import (
    Box,
    Disc,
    Segment,
    crosses,
    distance,
    extent,
    length,
    polygon,
)
from certified.pictures.nearby import Nearby

_DIRECTIONS: Final = [1, -1, -1j, 1j, *polygon(4), *polygon(8)]
_GAPS: Final = (2, 8)  # pixels from a vertex to a label beside it
_LEADER_GAPS: Final = (22, 40, 64, 96, 140)
_CLEAR: Final = 10  # Other vertices are so many pixels farther from a label's edge than its own,
_FARTHER: Final = 1.3  # and so many times as far from its middle.
_NARROWEST: Final = 0.6  # as a share of the box
_MOST_RETRIED: Final = 20
_MANY_EDGES: Final = 20


class Place(NamedTuple):
    """``side`` is 1 if the text keeps to the left of the box, -1 if to the right, and else 0."""

    box: Box
    side: int
    leader: Segment | None = None
    covers: int = 0


def places(
    discs: Sequence[Disc], sizes: dict[int, complex], edges: Iterable[Segment]
) -> dict[int, Place]:
    """A place for each label that can have one. Those early in ``sizes`` choose first."""
    sheet = _Sheet(discs, edges)
    found = sheet.filled(sizes, [])
    # Others may have walled a vertex in, which does not happen if it chooses before them.
    if 0 < len(left_out := [v for v in sizes if v not in found]) <= _MOST_RETRIED:
        return max(found, sheet.filled(sizes, left_out), key=len)
    return found


class _Sheet:
    """What is drawn so far."""

    def __init__(self, discs: Sequence[Disc], edges: Iterable[Segment]) -> None:
        self.vertices, self.extent = discs, extent(disc.at for disc in discs)
        self.discs: Nearby[Disc] = Nearby(self.extent)
        self.edges: Nearby[Segment] = Nearby(self.extent)
        self.taken: Nearby[Place] = Nearby(self.extent)
        for disc in discs:
            self.discs.add(disc, disc.box)
        for edge in edges:
            self.edges.add_line(edge, *edge)

    def filled(self, sizes: dict[int, complex], urgent: Sequence[int]) -> dict[int, Place]:
        """All places, afresh. Leaders come last, but for those of the urgent labels."""
        self.taken = Nearby(self.extent)
        found: dict[int, Place] = {}
        for group, find in product((urgent, list(sizes)), (self.beside, self.led)):
            for v in group:
                if v not in found and (place := find(self.vertices[v], sizes[v] / 2)):
                    found[v] = place
                    leader = [Box.between(*place.leader)] if place.leader else []
                    self.taken.add(place, place.box, *leader)
        return found

    def beside(self, own: Disc, half: complex) -> Place | None:
        """The best place in which the label is nearest to its own vertex."""
        around = own.box.grown(2 * half + _GAPS[-1] * (1 + 1j))
        edges = [edge for edge in self.edges.around(around) if around.meets(*edge)]
        # Of equally free places, the best is close and faces away from the vertex's own edges.
        away = 0j
        for a, b in edges:
            if a != b and own.at in (a, b):
                away += (2 * own.at - a - b) / length(a - b)

        def awkwardness(place: Place) -> float:
            step = place.box.centre - own.at
            return round(length(step) / 50 - (step * away.conjugate()).real / length(step), 1)

        best, fewest = None, inf
        for gap in _GAPS:
            for place in sorted(_ring(own, half, gap), key=awkwardness):
                if len(edges) > _MANY_EDGES and not self._allows(place, own):
                    continue  # Counting would take longer than this test.
                covers, box = 0, place.box.grown(1j)
                for a, b in edges:
                    if box.meets(a, b):  # More is hidden of an edge that runs along the text.
                        covers += 2 if 3 * abs(a.imag - b.imag) < abs(a.real - b.real) else 1
                    else:
                        covers += crosses(own.at, box.centre, a, b)
                    if covers >= fewest:
                        break
                if covers < fewest and self._allows(place, own):
                    best, fewest = place._replace(covers=covers), covers
                    if not covers:
                        return best
        return best

    def led(self, own: Disc, half: complex) -> Place | None:
        """The best place at the end of one of the shortest leaders."""
        for gap in _LEADER_GAPS:
            allowed = []
            for box, side, _, _ in _ring(own, half, gap):
                step = box.nearest(own.at) - own.at
                leader = own.at + step * (own.radius / length(step)), own.at + step
                near = self.discs.around(box.grown(_CLEAR * (1 + 1j)))
                if (
                    all(box.gap(disc) >= _CLEAR for disc in near)
                    and self._is_free(box)
                    and self._is_open(leader, own)
                ):
                    covers = sum(box.meets(*edge) for edge in self.edges.around(box))
                    allowed.append(Place(box, side, leader, covers))
            if allowed:
                return min(allowed, key=lambda place: place.covers)
        return None

    def _allows(self, place: Place, own: Disc) -> bool:
        return self._is_free(place.box) and self._is_nearest(place, own)

    def _is_free(self, box: Box) -> bool:
        return not any(
            box.overlaps(other.box) or (other.leader and box.meets(*other.leader))
            for other in self.taken.around(box)
        )

    def _is_nearest(self, place: Place, own: Disc) -> bool:
        box = place.box
        narrow = box.centre - place.side * (1 - _NARROWEST) * box.half.real
        claims = [(middle, _FARTHER * length(middle - own.at)) for middle in (box.centre, narrow)]
        clear = 1.5 * max(0.0, box.gap(own)) + _CLEAR
        return all(
            box.gap(disc) >= clear and all(length(p - disc.at) >= far for p, far in claims)
            for disc in self.discs.around(box.grown(max(clear, claims[0][1]) * (1 + 1j)))
            if disc is not own
        )

    def _is_open(self, leader: Segment, own: Disc) -> bool:
        """Whether it misses labels, leaders and vertices, but for those that overlap its own."""
        around = Box.between(*leader).grown(3 + 3j)
        return all(
            distance(disc.at, *leader) >= min(disc.radius + 3, length(disc.at - own.at) + 1)
            for disc in self.discs.around(around)
            if disc is not own
        ) and not any(
            other.box.meets(*leader) or (other.leader and crosses(*leader, *other.leader))
            for other in self.taken.around(around)
        )


def _ring(own: Disc, half: complex, gap: int) -> Iterator[Place]:
    """Places all round the vertex. At a corner, the box is drawn in to keep about the same gap."""
    for direction in _DIRECTIONS:
        step = direction / max(abs(direction.real), abs(direction.imag))
        corner = min(abs(step.real), abs(step.imag)) > 0.9
        reach = half + (own.radius + gap) * (0.75 if corner else 1) * (1 + 1j)
        centre = own.at + complex(step.real * reach.real, step.imag * reach.imag)
        yield Place(Box(centre, half), round(step.real))
