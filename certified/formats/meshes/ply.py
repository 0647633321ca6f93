"""The ASCII form of Stanford's polygon format (Greg Turk, The PLY Polygon File Format).

    ply
    format ascii 1.0
    element vertex 3                            the header declares each kind of element,
    property float x                            how many there are, and their properties
    element face 1
    property list uchar int vertex_indices      a list is its length, and then its items
    end_header

Then each element has a line. Those called ``vertex``, ``face`` and ``edge`` make the graph.
"""

from collections.abc import Iterator
from typing import Final, NamedTuple

from certified.formats.counted.rows import COUNT, GAP, Text, any_lines, whole_line
from certified.formats.input.source import Source, quote
from certified.formats.meshes.mesh import Mesh, ascii_text
from certified.graphs.parsed import ParsedGraph

_REMARKS: Final = any_lines(rb"(?:comment|obj_info|#).*+")
_ELEMENT: Final = whole_line(rb"element[ \t]++(\S++)" + GAP + COUNT)
_PROPERTY: Final = whole_line(rb"property[ \t]++(list[ \t]++\w++[ \t]++)?\w++[ \t]++(\S++)")
# For each element that has edges, the sets of properties that may give its vertices.
_ENDS: Final = {
    "face": (("vertex_indices",), ("vertex_index",)),
    "edge": (("vertex1", "vertex2"), ("vertex_indices",), ("vertex_index",), ("v0", "v1")),
}


class _Element(NamedTuple):
    at: int
    name: str
    size: int
    properties: list[tuple[str, bool]]  # Each name, and whether it is that of a list.


def read(source: Source) -> Iterator[ParsedGraph]:
    """The one graph of the file, on the vertices 0 to n − 1."""
    text = ascii_text(source, "ply", rb"format[ \t]++binary")
    text.skip = _REMARKS
    mesh = Mesh(text, 0)
    elements, n = _header(text)
    for element in elements:
        ends = _ends(text, element)
        is_plain = element.name == "face" and [many for _, many in element.properties] == [True]
        things, faces_on = f"{quote(element.name)} elements", range(n) if is_plain else None
        for at, words in mesh.rows(element.at, element.size, things, faces_on):
            values = _values(mesh, at, words, element)
            if element.name == "vertex":
                mesh.point(at, [word for axis in "xyz" for word in values.get(axis, ())])
            elif ends:
                walk = mesh.vertices(at, [word for name in ends for word in values[name]], n)
                (mesh.face if element.name == "face" else mesh.path)(walk)
    mesh.names = range(n)  # Faces that came first may use vertices that were cut off.
    yield mesh.parsed()


def _header(text: Text) -> tuple[list[_Element], int]:
    text.expect(b"ply", "'ply'")
    text.expect(rb"format[ \t]++ascii[ \t]++1(?:\.0)?", "'format ascii 1.0'")
    elements, n = [], 0
    while found := text.accept(_ELEMENT):
        element = _Element(found.start(), found[1].decode(), int(found[2]), [])
        if element.name == "vertex":
            text.declare(element.at, n := n + element.size)
        while found := text.accept(_PROPERTY):
            element.properties.append((found[2].decode(), bool(found[1])))
        elements.append(element)
    text.expect(b"end_header", "an element, a property or 'end_header'")
    return elements, n


def _ends(text: Text, element: _Element) -> tuple[str, ...]:
    """The properties that give an element's vertices. Refuses an unknown element that has some."""
    names = {name for name, _ in element.properties}
    for choice in _ENDS.get(element.name, ()):
        if names.issuperset(choice):
            return choice
    if element.size and (element.name in _ENDS or names & {"vertex_indices", "vertex_index"}):
        cause = f"the edges of a {quote(element.name)} element like this are unknown"
        known = "a 'face' with vertex_indices, or an 'edge' with vertex1 and vertex2"
        raise text.error(element.at, f"{cause}; expected {known}")
    return ()


def _values(mesh: Mesh, at: int, words: list[bytes], element: _Element) -> dict[str, list[bytes]]:
    values, start = {}, 0
    for name, is_list in element.properties:
        size = mesh.whole(at, words[start]) if is_list and start < len(words) else 1
        start += is_list
        values[name] = words[start : start + size]
        start += size
    if start != len(words):
        raise mesh.text.unexpected(at, f"the properties of a {quote(element.name)} element")
    return values
