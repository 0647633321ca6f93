"""What the mesh formats share: points, faces and polylines, and the graph of their sides."""

import re
from array import array
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Final

from librt.vecs import vec
from mypy_extensions import i32

from certified.formats.counted.rows import NUMBER, Text, whole_line
from certified.formats.input.signatures import head
from certified.formats.input.source import Source, line_at, quote
from certified.formats.meshes.walks import edges_along, with_area
from certified.graphs.graph import Graph, Rows
from certified.graphs.held import Held
from certified.graphs.parsed import ParsedGraph

NUMBERS: Final = whole_line(rb"((?>[ \t]*+%b(?![^\s#]))++)(?:[ \t]*+#.*+)?" % NUMBER)
_INDEX: Final = re.compile(rb"\+?[0-9]{1,18}")
_BLOCK: Final = 4096  # faces that are taken at once
_PLAIN_CORNER: Final = rb"[ \t]++[0-9]{1,9}+"
_AFTER_SLASH: Final = re.compile(rb"/\S*+")
_BEYOND: Final = 2**31 - 1  # stands for a vertex that no mesh has, until its reader refuses it


class Mesh:
    """A mesh that is being read from ``text``, whose vertices count from ``first``.

    The corners of all faces lie end to end in the file's order, counted from 0.
    """

    def __init__(self, text: Text, first: int) -> None:
        self.text: Final = text
        self.names = range(first, first)
        self._corners: Final = array("i")
        self._first: Final = array("i", [0])  # where each face starts
        self._paths: Final[list[list[int]]] = []
        self._doubted = 0  # Up to this offset, faces are read one by one.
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

    def face(self, corners: Sequence[int]) -> None:
        """Take the next face."""
        self._corners.extend([min(v - self.names.start, _BEYOND) for v in corners])
        self._first.append(len(self._corners))

    def path(self, vertices: list[int]) -> None:
        """Take the next polyline."""
        self._paths.append(vertices)

    def faces_alike(self, word: bytes, names: range, most: int = _BLOCK, more: bytes = b"") -> int:
        """Take up to ``most`` lines like the last face's at once, and return how many.

        Such a line is ``word`` and as many corners, each a number among ``names`` and then the
        pattern ``more``, which starts with a slash. Any other line is left to the format's reader.
        """
        text, size = self.text, self._first[-1] - self._first[-2]
        if text.at < self._doubted or size == 0 or most == 0:
            return 0
        line = rb"%b(?>%b%b){%d}+[ \t]*+\n" % (word, _PLAIN_CORNER, more, size)
        run = re.compile(rb"(?>%b){1,%d}+" % (line, _BLOCK)).match(text.data, text.at)
        if run is None:
            return 0
        words = _AFTER_SLASH.sub(b"", run[0]).split()
        count = len(words) // (size + 1)
        del words[:: size + 1]
        corners = list(map(int, words))
        if count > most or min(corners) < names.start or max(corners) >= names.stop:
            self._doubted = run.end()
            return 0
        start = len(self._corners)
        self._corners.fromlist([v - names.start for v in corners] if names.start else corners)
        self._first.extend(range(start + size, len(self._corners) + 1, size))
        text.at = run.end()
        return count

    def rows(
        self, at: int, count: int, things: str, faces_on: range | None = None
    ) -> Iterator[tuple[int, list[bytes]]]:
        """The offset and numbers of each of the ``count`` lines that were declared at ``at``.

        With ``faces_on``, the caller takes each as a face on those vertices, whose first number is
        its size. The lines after it that are alike are then taken here, and not given.
        """
        found, expected = 0, f"the numbers of one of the {count:,} {things}"
        while found < count and self.text.more():
            row = self.text.expect(NUMBERS, expected)
            yield row.start(), row[1].split()
            found += 1
            if faces_on is not None:
                size = self._first[-1] - self._first[-2]
                found += self.faces_alike(b"%d" % size, faces_on, count - found)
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
        faces = self._walks()
        for path in self._paths:
            self.face(path + path[-2:0:-1])  # There and back, it is a closed walk.
        n = len(self.names)
        ends = edges_along(n, self._walks(), text.source.limit - n)
        text.guard(self._start, n + len(ends) // 2)
        if len(self._first) == 1:
            text.warn(self._start, "the mesh has no faces or lines, so its graph has no edges")
        elif self._first_twin is not None:
            cause = "this vertex lies where an earlier one does; such vertices were not merged"
            text.warn(self._first_twin, f"{cause}, so the surface may be cut open there")
        held = partial(_held, faces, self.names)
        return ParsedGraph(Graph(self.names, ends), text.name, text.line(self._start), held=held)

    def _walks(self) -> Rows:
        return Rows(vec[i32](self._first), vec[i32](self._corners))


def _held(faces: Rows, names: range) -> Held:
    return Held(faces=with_area(faces, list(names)) or None)


def ascii_text(source: Source, name: str, binary: bytes) -> Text:
    """The text of a mesh in the format ``name``, unless a line of it starts with ``binary``."""
    start = head(source)
    if mark := re.search(rb"(?m)^[ \t]*+" + binary, start):
        cause = f"this is binary {name.upper()}, which leftright does not read; export it as ASCII"
        raise source.error(line_at(start, mark.start()), cause)
    return Text(source, source.data(b"\n"), name)
