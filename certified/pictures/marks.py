"""Vertices and their labels. Short labels go inside the discs, and longer ones beside them."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from math import ceil
from typing import Final, NamedTuple

from certified.pictures import svg
from certified.pictures.geometry import Box, Disc, Segment, extent, length
from certified.pictures.labels import Place, places
from certified.pictures.wrapping import paragraphs, wrapped

PALE: Final = "#e3eef8"
BOLD: Final = 3  # To cover a bold edge is as bad as to cover so many plain ones.
_LINE_HEIGHT: Final = 15
_PADDING: Final = 4  # to the left and right of a label
_DOT: Final = 6
_HALO: Final = 'fill="#fff" stroke="#fff" stroke-width="4" aria-hidden="true"'
_ANCHORS: Final = {
    0: "",
    1: ' text-anchor="start" direction="ltr"',
    -1: ' text-anchor="end" direction="ltr"',
}
_GROWTHS: Final = (1.25, 1.55, 2, 2.6, 3.4, 4.5)
_MANY: Final = 150  # vertices, past which every other growth is skipped


@dataclass(frozen=True)
class Mark:
    """A vertex as it is shown."""

    at: complex
    name: str
    radius: int
    fill: str = PALE
    outline: str = svg.INK
    square: bool = False

    @property
    def lines(self) -> tuple[str, ...]:
        """The label as it is written."""
        return wrapped(self.name)

    @property
    def disc(self) -> Disc:
        """One that holds the shape with its outline."""
        return Disc(self.at, self.radius * (1.3 if self.square else 1) + 1)

    @property
    def holds_label(self) -> bool:
        """Whether there is a label that fits inside."""
        lines, room = self.lines, 2 * self.radius - 4
        return self.radius > 10 and len(lines) == 1 and svg.text_width(lines[0]) <= room


def radius_for(names: Collection[str]) -> int:
    """That of a disc which holds any of the names, or of a dot if such discs would be too large."""
    labels = [wrapped(name) for name in names]
    widest = max((svg.text_width(line) for lines in labels for line in lines), default=0)
    if any(len(lines) > 1 for lines in labels) or not 0 < widest <= (
        56 if len(names) <= 30 else 24
    ):
        return _DOT
    return max(12, ceil(widest / 2) + 2)


class Labelled(NamedTuple):
    """A figure and its flaws, of which 1 is worth as much as doubling the figure's size."""

    figure: svg.Figure
    flaws: float


def labelled(
    edges: Sequence[str], segments: Sequence[Segment], marks: Sequence[Mark], busy: bool = False
) -> Labelled:
    """The marks and their labels on top of ``edges``, which run along ``segments``.

    A label that covers an edge is a slight flaw. One that needs a leader or is left out is grave.
    Marks that come early get the best places, and a segment counts as often as it is listed.
    In a ``busy`` picture there are more edges than those, so any label may cover one.
    """
    discs = [mark.disc for mark in marks]
    sizes = {
        v: complex(max(map(svg.text_width, lines)) + 2 * _PADDING, len(lines) * _LINE_HEIGHT)
        for v, mark in enumerate(marks)
        if (lines := mark.lines) and not mark.holds_label
    }
    found = places(discs, sizes, segments) if sizes else {}
    covered = [corner for disc in discs for corner in disc.box.corners]
    covered += [end for segment in segments for end in segment]
    leaders, texts = [], []
    flaws = 12.0 * (len(sizes) - len(found))
    for v, place in sorted(found.items()):
        texts += _texts(marks[v].lines, place, busy or place.covers > 0)
        covered += place.box.corners
        if place.leader:
            leaders.append(svg.line(*place.leader))
            flaws += 6
        else:
            # The vertices of a figure that is set next to this one must be farther away too.
            reach = max(0.0, length(place.box.centre - marks[v].at) - svg.GAP)
            covered += Box(place.box.centre, reach * (1 + 1j)).corners
        if place.covers:
            flaws += (2 + min(place.covers, BOLD)) / len(marks)
    casing = svg.strokes("casing", leaders, "#fff", 5)
    dotted = svg.dashed(svg.strokes("leader", leaders, svg.INK, 1.5), "2 1.5")
    elements = [*edges, casing, *map(_shape, marks), dotted, *texts]
    return Labelled(svg.figure(elements, covered), flaws)


def enlarged(
    first: Labelled, drawn: Callable[[float], Labelled | None], vertices: int
) -> svg.Figure:
    """The best of ``first`` and its enlargements, for which ``drawn`` gives None if too large."""
    best, least = first.figure, first.flaws
    side = extent([0j, first.figure.size])
    for growth in _GROWTHS if vertices <= _MANY else _GROWTHS[1::2]:
        # A picture that is too wide is shown reduced, so there growth makes the text smaller.
        price = (growth - 1) * (3 if side * growth > svg.WIDEST_SHOWN else 1)
        if price >= least or not (larger := drawn(growth)):
            break
        if price + larger.flaws < least:
            best, least = larger.figure, price + larger.flaws
    return best


def _texts(lines: Sequence[str], place: Place, halo: bool) -> list[str]:
    """A label's lines. A white halo keeps them legible on top of an edge."""
    centre, half = place.box
    top = centre - place.side * (half.real - _PADDING) - (len(lines) - 1) * _LINE_HEIGHT * 0.5j
    return [
        svg.text(line, top + i * _LINE_HEIGHT * 1j, look + _ANCHORS[place.side])
        for look in [_HALO] * halo + [f'fill="{svg.INK}"']
        for i, line in enumerate(lines)
    ]


def _shape(mark: Mark) -> str:
    x, y, r = mark.at.real, mark.at.imag, mark.radius
    if mark.square:
        shape = f'rect x="{svg.number(x - r)}" y="{svg.number(y - r)}" width="{2 * r}" '
        shape += f'height="{2 * r}" rx="3"'
    else:
        shape = f'circle cx="{svg.number(x)}" cy="{svg.number(y)}" r="{r}"'
    ink = "#fff" if int(mark.fill[1:3], 16) + 2 * int(mark.fill[3:5], 16) < 410 else svg.INK
    title = "&#10;".join(map(svg.escaped, paragraphs(mark.name)))
    return (
        f'<g class="vertex"><title>{title}</title>'
        f'<{shape} fill="{mark.fill}" stroke="{mark.outline}" stroke-width="1.5"/>'
        + (svg.text(mark.lines[0], mark.at, f'fill="{ink}"') if mark.holds_label else "")
        + "</g>"
    )
