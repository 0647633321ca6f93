"""How the choice of a reading ends, in words: the warning, the refusal, and the offers below them.

An offer is a line of its own: the flags, two or more blanks, and what they give on this file.
"""

from collections.abc import Iterable, Sequence

from certified.formats.input.trial import Way
from certified.graphs.display import shown, size
from certified.graphs.parsed import ParsedGraph
from certified.tables.chooser import Reading


def offers(readings: Iterable[Reading[Way]]) -> str:
    """A line for each reading that flags can select, to follow a warning or a refusal."""
    selected = ((reading.way.flags(), reading.way.graphs) for reading in readings)
    return offer_lines({flags.typed(): gives(graphs) for flags, graphs in selected if flags})


def offer_lines(offered: dict[str, str]) -> str:
    """Flags and what they give, in two columns."""
    width = max(map(len, offered), default=0)
    return "".join(f"\n  {flags:{width}}    {result}" for flags, result in offered.items())


def gives(graphs: Sequence[ParsedGraph]) -> str:
    """Such as ``6 vertices, 9 edges, starting Ayr - Bath``."""
    graph = graphs[0]._graph
    start = ", starting {} - {}".format(*map(shown, graph.edge(0))) if graph.m else ""
    several = f"{len(graphs):,} graphs, the first of " if len(graphs) > 1 else ""
    return several + size(graph.n, graph.m) + start
