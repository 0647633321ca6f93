"""Wavefront's OBJ format.

    v 0 0 0             vertices count from 1, through all objects and groups
    v 1 0 0
    v 0 1 0
    f 1/1/1 2//1 -1     a face; texture and normal follow slashes, and -1 is the latest vertex
    l 1 2 3             a polyline

A backslash at the end of a line joins the next to it.
"""

import re
from collections.abc import Iterator
from typing import Final

from certified.formats.counted.rows import NUMBER, Text
from certified.formats.input.source import Source, quote
from certified.formats.meshes.mesh import Mesh
from certified.graphs.parsed import ParsedGraph

_STATEMENT: Final = re.compile(rb"((?>[^\\#\n]++|\\[ \t]*+\n|\\)*+).*+\n")
_JOINT: Final = re.compile(rb"\\[ \t]*+\n")
_NUMBER: Final = re.compile(NUMBER)
_TEXTURE_AND_NORMAL: Final = rb"(?:/-?[0-9]*+){0,2}"
_CORNER: Final = re.compile(rb"([+-]?[0-9]{1,18})" + _TEXTURE_AND_NORMAL)
# Statements that add no vertex and no edge. Curves, surfaces and included files are not such.
_SKIPPED: Final = frozenset(
    b"vt vn vp vc p g o s mg mtllib usemtl maplib usemap lod bevel c_interp d_interp "
    b"shadow_obj trace_obj".split()
)


def read(source: Source) -> Iterator[ParsedGraph]:
    """The one graph of the file, on the vertices 1 to n."""
    text = Text(source, source.data(b"\n"), "obj")
    mesh = Mesh(text, 1)
    highest, highest_at = 0, 0  # An element may come before its vertices.
    while text.more():
        statement = text.expect(_STATEMENT, "a statement that is not continued past the end")
        at = statement.start()
        keyword, *words = _JOINT.sub(b" ", statement[1]).split() or [b"g"]
        if keyword == b"v":
            if len(words) < 2 or not all(map(_NUMBER.fullmatch, words)):
                raise text.unexpected(at, "a vertex 'v X Y Z'")
            mesh.point(at, words[:3])
        elif keyword in (b"f", b"fo", b"l"):
            walk = [_vertex(mesh, at, word) for word in words]
            if len(walk) < 2:
                raise text.unexpected(at, "a face or line with two vertices or more")
            if keyword == b"l":
                mesh.path(walk)
            else:
                mesh.face(walk)
                mesh.faces_alike(b"f", mesh.names, more=_TEXTURE_AND_NORMAL)
            if max(walk) > highest:
                highest, highest_at = max(walk), at
        elif keyword not in _SKIPPED:
            raise text.unexpected(at, "a statement of a polygon mesh, such as 'v', 'f' or 'l'")
    if not mesh.names:
        raise text.unexpected(text.at, "a vertex 'v X Y Z'")
    if highest > len(mesh.names):
        cause = f"there is no vertex {highest}: the mesh has {len(mesh.names):,}"
        raise text.error(highest_at, cause)
    yield mesh.parsed()


def _vertex(mesh: Mesh, at: int, word: bytes) -> int:
    corner = _CORNER.fullmatch(word)
    index = int(corner[1]) if corner else 0
    if index < 0:
        index += mesh.names.stop
    if index < 1:
        cause = f"{quote(word.decode())} is no vertex: they count from 1, or back from -1"
        raise mesh.text.error(at, cause)
    return index
