"""The Trivial Graph Format: rows ``ID [LABEL]``, a line ``#``, then rows ``ID ID [LABEL]``.

Vertices are called by their labels if each has one of its own, and else by their ids.
"""

import re
from collections.abc import Iterator

from certified.formats.input.source import Source, quote
from certified.formats.lists import parts
from certified.formats.lists.parts import Builder
from certified.graphs.parsed import ParsedGraph
from certified.tables.numbers import is_integer, is_number
from certified.tables.rules import Rule


def read(source: Source) -> Iterator[ParsedGraph]:
    """The one graph of the file."""
    if not parts.is_worth_reading(source, _evidence(source)):
        return
    divide = _divide(source)
    graph = Builder(source, "tgf")
    labels = []
    for line, text in parts.rows(source):
        first, *rest = text.split(None, 1)
        if not divide or line < divide:
            if first in graph.numbers:
                raise source.error(line, f"a second node has the id {quote(first)}")
            graph.vertex(first)
            labels.append("".join(rest).strip())
        elif line > divide:
            if not rest:
                raise source.error(line, f"expected an edge (tgf format), found {quote(text)}")
            ends = first, rest[0].split()[0]
            for end in ends:
                if end not in graph.numbers:
                    cause = f"an edge ends at {quote(end)}, but no node has that id"
                    raise source.error(line, cause)
            graph.edge(line, *ends)
    if not divide:
        source.warn(1, "there is no line '#', so every row was read as a node")
    parts.warn_of_comments(source)
    yield graph.graph(labels)


def _evidence(source: Source) -> Rule | None:
    """An edge list may have an empty comment too, but the rows above it are then like the rest."""
    divide = _divide(source)
    if not divide or parts.is_said_to_be_a_table(source):
        return None
    nodes: dict[str, str] = {}
    edges = 0
    for line, text in parts.rows(source):
        first, second, *_ = [*text.split(None, 2), ""]
        if nodes and source.extension == ".tgf":
            return Rule.MARK
        if line < divide and first not in nodes:
            nodes[first] = second
        elif line > divide and first in nodes and second in nodes:
            edges += 1
        elif line != divide:
            return None
    if not edges:
        return None
    are_words = all(map(is_integer, nodes)) and not any(map(is_number, nodes.values()))
    are_bare = all(label in ("", name) for name, label in nodes.items())
    if are_words or are_bare or "" in nodes.values():
        return Rule.CHECKS_OUT
    return Rule.FITS if edges >= len(nodes) > 3 else Rule.UNCHECKED


def _divide(source: Source) -> int:
    """The number of the first line ``#`` below a row, or 0."""
    data = source.data(b"\n")
    if b"#" not in data or not (top := parts.sample(source, 1)):
        return 0
    line, at = 1, 0
    for found in re.finditer(rb"\n#[ \t]*+(?=\n|\Z)", data):
        line += data.count(b"\n", at, found.end())
        at = found.end()
        if line > top[0].line:
            return line
    return 0
