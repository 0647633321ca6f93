"""What the mesh formats share: points, faces and polylines, and the graph of their sides."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from typing import Final

from certified.formats.counted.rows import NUMBER, Text, whole_line
from certified.formats.input.marks import head
from certified.formats.input.source import Source, line_at, quote
from certified.graphs.held import Held
from certified.graphs.matrix import Edges
from certified.graphs.parsed import ParsedGraph

NUMBERS: Final = whole_line(rb"((?>[ \t]*+%b(?![^\s#]))++)(?:[ \t]*+#.*+)?" % NUMBER)
_INDEX: Final = re.compile(rb"\+?[0-9]{1,18}")


class Mesh:
    """A mesh that is being read from ``text``, whose vertices count from ``first``.

    Each of ``faces`` lists its corners in the file's order, and each of ``paths`` its vertices.
    """

    def __init__(self, text: Text, first: int) -> None:
        self.text: Final = text
        self.names = range(first, first)
        self.faces: Final[list[list[int]]] = []
        self.paths: Final[list[list[int]]] = []
        self._places: Final[set[bytes]] = set()
        self._first_twin: int | None = None
        text.more()
        self._start: Final = text.at

    def point(self, at: int, coordinates: list[bytes]) -> None:
        """Take the next vertex, from the line at an offset."""
        self.names = range(self.names.start, self.names.stop + 1)
        self.text.guard(at, len(self.names))
        place = b" ".join(coordinates)
        if place and place in self._places and self._first_twin is None:
            self._first_twin = at
        self._places.add(place)

    def rows(self, at: int, count: int, things: str) -> Iterator[tuple[int, list[bytes]]]:
        """The offset and numbers of each of the ``count`` lines that were declared at ``at``."""
        found = 0
        while found < count and self.text.more():
            row = self.text.expect(NUMBERS, f"the numbers of one of the {count:,} {things}")
            yield row.start(), row[1].split()
            found += 1
        self.text.compare(at, count, found, things)

    def whole(self, at: int, word: bytes) -> int:
        """A count or an index."""
        if not _INDEX.fullmatch(word):
            raise self.text.error(at, f"expected a count or an index, found {quote(word.decode())}")
        return int(word)

    def vertices(self, at: int, words: list[bytes], n: int) -> list[int]:
        """Indices that count from 0, of which there are ``n``."""
        return self.text.vertices(at, [self.whole(at, word) for word in words], range(n))

    def parsed(self) -> ParsedGraph:
        """The graph in which each side of a face or path is an edge, once, unless it is a point."""
        text = self.text
        if text.more():
            raise text.unexpected(text.at, "no more lines than the header declares")
        edges = Edges(self.names)
        for walks, closing in ((self.faces, 1), (self.paths, 0)):
            for walk in walks:
                edges.add([(u, v) for u, v in pairwise(walk + walk[:closing]) if u != v])
                text.guard(self._start, edges.size())
        if not self.faces and not self.paths:
            text.warn(self._start, "the mesh has no faces or lines, so its graph has no edges")
        elif self._first_twin is not None:
            cause = "this vertex lies where an earlier one does; such vertices were not merged"
            text.warn(self._first_twin, f"{cause}, so the surface may be cut open there")
        held = partial(_with_area, self.faces)
        return ParsedGraph(edges.graph(), text.name, text.line(self._start), held=held)


def _with_area(listed: list[list[int]]) -> Held:
    """The faces that are more than a point or a line."""
    walks = ([u for u, v in pairwise(face + face[:1]) if u != v] for face in listed)
    return Held(faces=[face for face in walks if len(face) > 2] or None)


def ascii_text(source: Source, name: str, binary: bytes) -> Text:
    """The text of a mesh in the format ``name``, unless a line of it starts with ``binary``."""
    start = head(source)
    if mark := re.search(rb"(?m)^[ \t]*+" + binary, start):
        cause = f"this is binary {name.upper()}, which leftright does not read; export it as ASCII"
        raise source.error(line_at(start, mark.start()), cause)
    return Text(source, source.data(b"\n"), name)
