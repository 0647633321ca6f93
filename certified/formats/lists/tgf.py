"""The Trivial Graph Format: rows ``ID [LABEL]``, a line ``#``, then rows ``ID ID [LABEL]``.

Vertices are called by their labels if each has one of its own, and else by their ids.
"""

import re
from collections.abc import Iterator

from certified.formats.documents.named_graph import Declarations
from certified.formats.input.source import Source, line_at, quote
from certified.formats.lists import shared
from certified.graphs.held import Held
from certified.graphs.parsed import ParsedGraph
from certified.tables.numbers import is_integer, is_number
from certified.tables.rules import Rule


def read(source: Source) -> Iterator[ParsedGraph]:
    """The one graph of the file."""
    divide = _divide(source)
    if source.format is None and (not divide or shared.is_said_to_be_a_table(source)):
        return
    if is_named := source.extension == ".tgf" and len(shared.sample(source, 2)) > 1:
        source.note(Rule.MARK)
    declared = Declarations(source, 1)
    labels: dict[str, str] = {}
    for line, text in shared.rows(source):
        first, *rest = text.split(None, 1)
        if not divide or line < divide:
            declared.node(line, first)
            labels[first] = "".join(rest).strip()
        elif line > divide:
            if not rest:
                raise source.error(line, f"expected an edge (tgf format), found {quote(text)}")
            declared.edge(line, first, second := rest[0].split()[0])
            if first not in labels or second not in labels:
                break  # No node can follow, so `graph` refuses this edge without the rest.
    names = [label or None for label in labels.values()]
    graph = declared.graph(names)
    if not divide:
        source.warn(1, "there is no line '#', so every row was read as a node")
    shared.warn_of_comments(source)
    if is_named or shared.is_worth_reading(source, _evidence(labels, graph.m)):
        yield ParsedGraph(graph, "tgf", 1, held=Held(labels=names) if any(names) else None)


def _evidence(labels: dict[str, str], edges: int) -> Rule | None:
    """The rule that supports TGF, if any.

    An edge list may have a lone ``#`` too, but the rows above it then look like those below.
    """
    if not edges:
        return None
    seconds = ["".join(label.split()[:1]) for label in labels.values()]
    are_words = all(map(is_integer, labels)) and not any(map(is_number, seconds))
    if are_words or seconds == list(labels) or "" in seconds:
        return Rule.CHECKS_OUT
    return Rule.FITS if edges >= len(labels) > 3 else Rule.UNCHECKED


def _divide(source: Source) -> int:
    """The number of the first line ``#`` below a row, or 0."""
    data = source.data(b"\n")
    top = re.search(rb"(?m)^[ \t]*+[^\s%b]" % (b"#%" if source.choices.comments else b""), data)
    found = top and re.compile(rb"(?m)\n#[ \t]*+$").search(data, top.end())
    return line_at(data, found.end()) if found else 0
