"""SVG elements, and figures: groups of elements with a bounding box. Here y points down."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from html import escape
from itertools import islice
from math import ceil, floor
from typing import Final
from unicodedata import category

from certified.graphs.display import printable
from certified.pictures.geometry import bounds, shelved

INK: Final = "#1f2933"
FONT_SIZE: Final = 13
GAP: Final = 28
_MARGIN: Final = 20
WIDEST_SHOWN: Final = 2400


@dataclass(frozen=True)
class Figure:
    """Elements that lie in the box from ``corner`` to ``corner + size``, which are integers."""

    body: str
    corner: complex
    size: complex

    def at(self, place: complex) -> str:
        """The elements, with the box's corner moved to ``place``."""
        return f'<g transform="translate({pair(place - self.corner)})">\n{self.body}\n</g>'


def figure(elements: Iterable[str], covered: Iterable[complex]) -> Figure:
    """The elements, in a box that holds the ``covered`` points."""
    low, high = bounds(covered)
    corner = complex(floor(low.real), floor(low.imag))
    size = complex(ceil(high.real), ceil(high.imag)) - corner
    return Figure("\n".join(filter(None, elements)), corner, size)


def packed(figures: Sequence[Figure], gap: int = GAP) -> Figure:
    """The figures in rows, tallest first, so that the whole is somewhat wider than tall."""
    placed = list(zip(figures, shelved([part.size for part in figures], gap), strict=True))
    covered = [0j, *(place + part.size for part, place in placed)]
    return figure([part.at(place) for part, place in placed], covered)


def noted(content: Figure, notes: Sequence[str]) -> Figure:
    """The figure, with lines of text centred below it."""
    elements, covered = [content.body], [content.corner, content.corner + content.size]
    for i, note in enumerate(notes):
        centre = content.corner + complex(content.size.real / 2, content.size.imag + GAP + 20 * i)
        half = complex(text_width(note), FONT_SIZE) / 2
        elements.append(text(note, centre))
        covered += [centre - half, centre + half]
    return figure(elements, covered)


def document(content: Figure, description: str) -> str:
    """A whole picture, on white so that it can be read on a dark page."""
    size = content.size + complex(2 * _MARGIN, 2 * _MARGIN)
    shown = size * min(1, WIDEST_SHOWN / max(size.real, size.imag))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{ceil(shown.real)}" '
        f'height="{ceil(shown.imag)}" viewBox="0 0 {pair(size)}" role="img" '
        f'aria-label="{escaped(description)}" font-family="Helvetica, Arial, sans-serif" '
        f'font-size="{FONT_SIZE}" text-anchor="middle" stroke-linecap="round" '
        'stroke-linejoin="round">\n'
        f'<rect width="{number(size.real)}" height="{number(size.imag)}" fill="#fff"/>\n'
        f"{content.at(complex(_MARGIN, _MARGIN))}\n</svg>\n"
    )


def strokes(kind: str, paths: Iterable[str], colour: str, width: float) -> str:
    """Paths of one look. They are spread over several elements, as XML parsers limit their size."""
    rest = iter(paths)
    return "\n".join(
        f'<path class="{kind}" fill="none" stroke="{colour}" stroke-width="{number(width)}" '
        f'd="{data}"/>'
        for data in iter(lambda: "".join(islice(rest, 1000)), "")
    )


def dashed(elements: str, pattern: str) -> str:
    """Strokes with dashes and gaps of the lengths in ``pattern``."""
    return elements and f'<g stroke-dasharray="{pattern}" stroke-linecap="butt">\n{elements}\n</g>'


def line(*points: complex) -> str:
    """Path data for straight segments through the points."""
    return "M" + "L".join(map(pair, points))


def text(words: str, centre: complex, attributes: str = f'fill="{INK}"') -> str:
    """One line of text. The baseline is set by hand: not every viewer can centre it."""
    x, y = number(round(centre.real, 1)), number(round(centre.imag + 0.35 * FONT_SIZE, 1))
    return f'<text x="{x}" y="{y}" {attributes}>{escaped(words)}</text>'


def text_width(words: str) -> float:
    """A generous estimate, as the font is the viewer's choice."""
    return FONT_SIZE * sum(map(_hundredths, words)) / 100


@lru_cache(maxsize=4096)
def _hundredths(character: str) -> int:
    if character.isascii():
        if character in "ijl.,:;'|!()[] ":
            return 36
        return 105 if character in "MWmw@%&" else 75 if character.isupper() else 60
    if category(character) == "Mn":  # an accent on the letter before
        return 0
    if category(character) == "So" or "\u0b80" <= character <= "\u0dff":  # emoji; Tamil to Sinhala
        return 130
    wide = character.isupper() or character in "æœжмфшщыюљњω" or character >= "\u0900"
    return 105 if wide else 75


def escaped(words: str) -> str:
    """ASCII that XML and HTML read as this text, with escapes for what XML cannot hold."""
    return escape(printable(words)).encode("ascii", "xmlcharrefreplace").decode()


def number(value: float) -> str:
    """Exact for sixteenths, and without trailing zeros."""
    return f"{value:z.4f}".rstrip("0").rstrip(".")


def pair(point: complex) -> str:
    """A point's two coordinates."""
    return f"{number(point.real)} {number(point.imag)}"
