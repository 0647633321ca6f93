"""Meshes, of which the edges are read.

``OFF``, ``ply``, ``v`` and ``f`` could all be names in an edge list, so a mark here is never a
word alone.
"""

import re
from typing import Final

from certified.formats.input.signatures import TABLE_EXTENSIONS, Format, head, opening
from certified.formats.input.source import Source

OFF_KEYWORD: Final = rb"(?:ST)?C?N?C?4?(n)?OFF"

_POINT: Final = rb"(?:[ \t]*+[-+.\d][-+.\deE]*+){3}"
_OFF: Final = opening(
    OFF_KEYWORD + rb"(?:[ \t]+BINARY[ \t]*\n|~(?(1)\d+\s~)\d+[ \t]+\d+[ \t]+\d+[ \t]*[#\n]"
    rb"(?:.*\n)??~" + _POINT + rb")"
)
_PLY: Final = rb"ply\s+(?>comment.*\s+)*+format[ \t]+\w+[ \t]+\d"
_STL: Final = rb"(?i:solid\b.*\s+facet[ \t]+normal[ \t].*\s+outer[ \t]+loop)"
_OBJ_VERTEX: Final = rb"(?m)^[ \t]*+v[ \t]" + _POINT
_OBJ_ELEMENT: Final = rb"(?m)^[ \t]*+[fl][ \t]++-?\d\S*+[ \t]++[-\d\\]"
_OBJ_LINES: Final = (
    rb"(?>[ \t]*+(?:#.*+|v[ \t]%b.*+|(?:v[tnp]|[flp])[ \t][-+./\deE \t]++(?:#.*+)?"
    rb"|(?:[gos]|mtllib|usemtl)(?!\S).*+|)\n)*+" % _POINT
)


def _is_off(source: Source) -> bool:
    return source.extension not in TABLE_EXTENSIONS and _OFF(source)


def _is_obj(source: Source) -> bool:
    """Every line is a statement, and there are points and, unless more is to come, an element."""
    if source.extension in TABLE_EXTENSIONS:
        return False
    start = head(source)
    is_whole = len(source.head(len(start) + 1)) == len(start)
    lines = start + b"\n" if is_whole else start[: start.rfind(b"\n") + 1]
    return (
        re.fullmatch(_OBJ_LINES, lines.replace(b"\\\n", b" ")) is not None
        and len(re.findall(_OBJ_VERTEX, lines)) > 1
        and (not is_whole or re.search(_OBJ_ELEMENT, lines) is not None)
    )


FORMATS: Final = (
    Format("off", "meshes.off", ".off .coff .noff", _is_off),
    Format("obj", "meshes.obj", ".obj", _is_obj),
    Format("ply", "meshes.ply", ".ply", opening(_PLY)),
    Format("an STL mesh (export it as OFF, OBJ or ASCII PLY)", None, ".stl", opening(_STL)),
)
