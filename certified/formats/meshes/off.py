"""Geomview's Object File Format.

OFF             letters before it announce colours, normals and the like; it may be missing
3 1 0           vertices, faces, and a number of edges that means nothing
0 0 0
1 0 0
0 1 0
3 0 1 2         the number of corners, the corners from 0, and perhaps a colour
"""

import re
from collections.abc import Iterator
from typing import Final

from certified.formats.counted.rows import GAP, PAIR
from certified.formats.input.source import Source
from certified.formats.meshes import OFF_KEYWORD
from certified.formats.meshes.mesh import Mesh, ascii_text
from certified.graphs.parsed import ParsedGraph

_KEYWORD: Final = re.compile(rb"[ \t]*+" + OFF_KEYWORD + rb"(?(1)\s++([0-9]{1,6}+))")
_COUNTS: Final = re.compile(rb"[ \t]*+%b(?:%b[0-9]++)?[ \t]*+(?:#.*+)?\n" % (PAIR, GAP))


def read(source: Source) -> Iterator[ParsedGraph]:
    """The one graph of the file, on the vertices 0 to n − 1."""
    text = ascii_text(source, "off", OFF_KEYWORD + rb"[ \t]++BINARY")
    mesh = Mesh(text, 0)
    keyword = text.accept(_KEYWORD)
    dimension = int(keyword[2] or 3) + (b"4" in keyword[0].split()[0]) if keyword else 3
    counts = text.expect(_COUNTS, "the counts 'VERTICES FACES EDGES'")
    at, n = counts.start(), int(counts[1])
    text.declare(at, n)
    width = 0
    for row, words in mesh.rows(at, n, "vertices"):
        # Were a vertex missing, a face would pass for it.
        if len(words) != (width := width or len(words)) or width < min(dimension, 2):
            raise text.unexpected(row, f"a vertex of {max(width, 2)} numbers")
        mesh.point(row, words[:dimension])
    for row, (count, *words) in mesh.rows(at, int(counts[2]), "faces", range(n)):
        size = mesh.whole(row, count)
        if not size <= len(words) <= size + 4:
            raise text.unexpected(row, f"a face of {size:,} corners, and at most a colour")
        mesh.face(mesh.vertices(row, words[:size], n))
    yield mesh.parsed()
