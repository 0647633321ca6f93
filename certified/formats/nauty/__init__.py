"""The compact formats of nauty and plantri, which hold streams of graphs."""

from typing import Final

from certified.formats.input.signatures import TABLE_EXTENSIONS, Format, magic
from certified.formats.input.source import Source

_LETTERS: Final = bytes(range(63, 127))
_EXTENSIONS_OF_ROWS: Final = (*TABLE_EXTENSIONS, ".sif", ".adjlist", ".tgf")


def _looks_like_a_graph(line: bytes) -> bool:
    """Whether a line is in one of nauty's formats. graph6 must have the length that n implies."""
    if line.startswith((b">>graph6<<", b">>sparse6<<", b">>digraph6<<")):
        return True
    if not line or line[1:].translate(None, _LETTERS):
        return False
    if line[0] not in _LETTERS:
        return line[0] in b":&+" and len(line) > 1
    n = line[0] - 63
    return n == 63 or len(line) == 1 + (n * (n - 1) // 2 + 5) // 6


def _is_row_of_names(line: bytes) -> bool:
    """Whether a line has digits or separators, which nauty's lack. One digit may be damage."""
    strays = len(line[1:]) - len(line[1:].translate(None, b";0123456789"))
    is_split = len(line.replace(b",", b" ").split()) > 1
    return (is_split or strays > 1) and not line.startswith(b">>")


def contradicting_line(source: Source) -> int:
    """The number of a line that shows the first line to be a title or a name, not a graph; or 0.

    Only what has already arrived counts, so a pipe is never waited for. A few rows of names among
    many graphs are damage in a stream, unless the extension promises such rows.
    """
    if source.first_line().startswith(b">>"):
        return 0
    lines = list(map(bytes.strip, source.arrived().split(b"\n", 200)[:200]))
    are_rows = list(map(_is_row_of_names, lines))
    graphs = 0 if source.extension in _EXTENSIONS_OF_ROWS else sum(map(_looks_like_a_graph, lines))
    return are_rows.index(True) + 1 if sum(are_rows) >= max(graphs, 1) else 0


def _is_stream(source: Source) -> bool:
    return _looks_like_a_graph(source.first_line()) and not contradicting_line(source)


FORMATS: Final = (
    Format("planar_code", "nauty.planar_code", ".planar_code .pc .plc", magic(b">>planar_code")),
    Format("edge_code", "nauty.edge_code", ".edge_code", magic(b">>edge_code<<")),
    Format("graph6", "nauty.lines", ".g6 .graph6", _is_stream),  # Its reader takes all three.
    Format("sparse6", "nauty.lines", ".s6 .sparse6"),
    Format("digraph6", "nauty.lines", ".d6"),
)
