"""What the page calls each vertex: its label in the file, or else its name. No two are alike."""

import re
import unicodedata
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import product
from math import ceil
from typing import Final

from certified.graphs.display import printable

_LONGEST: Final = 80  # columns of a name; the table of vertices has the rest
_LINE: Final = 32  # columns of a line in the tree, which must fit a phone
_MOST_LINES: Final = 3
_LETTER: Final = dict.fromkeys("fijlrtI !(),-./:;[]'|", 4.0) | dict.fromkeys("mwMW@%…", 12.0)


def full_name(vertex: object) -> str:
    """The name as it is, but in quotes if its blanks, or the lack of any text, would not show."""
    text = printable(str(vertex))
    return text if text and text == " ".join(text.split()) else f'"{text}"'


def full_label(label: str) -> str:
    """A file's label on one line."""
    return printable(" ".join(label.split()))


def page_names(vertices: Sequence[object], labels: Mapping[object, str]) -> list[str]:
    """Vertices with the same label get their names too. Those still alike get their numbers.

    >>> page_names(["a", "b", "c", 1, "1"], {"a": "Pump", "b": "Pump", "c": "Tank"})
    ['Pump (a)', 'Pump (b)', 'Tank', '1 #3', '1 #4']
    """
    own = [full_label(labels.get(v, "")) for v in vertices]
    names = [_clipped(label or full_name(v)) for v, label in zip(vertices, own, strict=True)]
    for v in _alike(names):
        if own[v]:
            names[v] = _clipped(f"{own[v]} ({full_name(vertices[v])})")
    while alike := _alike(names):
        for v in alike:
            names[v] += f" #{v}"
    return names


def lines_of(name: str) -> list[str]:
    """The name in a few lines of like width, which end after a blank or punctuation if they can.

    >>> lines_of("org.example.compiler.frontend.syntax.Parser")
    ['org.example.compiler.', 'frontend.syntax.Parser']
    """
    words = re.split(r"(?<=[- ./_:,、。])", name)
    least = ceil(columns(name) / (ceil(columns(name) / _LINE) or 1))
    for count, width in product(range(1, _MOST_LINES + 1), range(least, _LINE + 1)):
        lines = _filled(words, width)
        if len(lines) <= count and max(map(columns, lines)) <= width:
            return lines
    return _filled(list(name), least + 1)


def columns(text: str) -> int:
    """Its length, in which a wide character counts twice and an accent not at all."""
    return sum(
        2 if unicodedata.east_asian_width(c) in "WF" else unicodedata.category(c) != "Mn"
        for c in text
    )


def width_of(line: str) -> int:
    """About how many pixels the line takes in the tree. The page squeezes one that takes more."""
    return ceil(sum(_LETTER.get(c, 9.5 if c.isupper() else 7.3) * columns(c) for c in line))


def _filled(pieces: Sequence[str], width: int) -> list[str]:
    lines = [""]
    for piece in pieces:
        if lines[-1] and columns(lines[-1] + piece) > width:
            lines.append("")
        lines[-1] += piece
    return lines


def _clipped(text: str) -> str:
    """Both ends stay: long names often differ only in one."""
    if len(text) <= 2 * _LONGEST and columns(text) <= _LONGEST:
        return text
    head = _filled(text[:_LONGEST], _LONGEST // 2)[0]
    tail = _filled(text[: -_LONGEST - 1 : -1], _LONGEST // 2 - 1)[0]
    return f"{head}…{tail[::-1]}"


def _alike(names: Sequence[str]) -> list[int]:
    count = Counter(names)
    return [v for v, name in enumerate(names) if count[name] > 1]
