"""What the readers of matrices share: they keep the cells, and heed ``--no-edge``."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import cast

from certified.errors import InputError
from certified.formats.input.source import Source, quote
from certified.formats.messages import gives, offer_lines
from certified.graphs.cells import Cell, holding
from certified.graphs.graph import Graph
from certified.graphs.matrix import Edges, likely_marker
from certified.graphs.parsed import ParsedGraph
from certified.tables.numbers import value_of

Cells = Callable[[], Iterable[Cell]]


def given_marker(source: Source) -> float | None:
    """The value of ``--no-edge``, if it was given."""
    if (text := source.choices.no_edge) is None:
        return None
    if (value := value_of(text)) is None or value != value:
        raise InputError(f"--no-edge takes a number such as 9999, -1 or inf, not {quote(text)}")
    return value


def with_cells(source: Source, parsed: ParsedGraph, cells: Cells) -> ParsedGraph:
    """The graph of a matrix, holding its cells; without a given marker, or warning of one."""
    if (marker := given_marker(source)) is not None:
        return _without(parsed, cells, marker)
    values = _off_diagonal(cells)
    if found := likely_marker(cast("Graph[object]", parsed._graph), values):
        text, cause = found
        flags = source.choices._replace(no_edge=text)
        other = gives([_without(parsed, cells, float(text))])
        source.warn(parsed.line, cause + offer_lines({flags: other}))
    return ParsedGraph(parsed._graph, parsed.format, parsed.line, held=holding(cells))


def _off_diagonal(cells: Cells) -> Iterator[object]:
    yield from (value for i, j, value, _ in cells() if i != j and value)


def _without(parsed: ParsedGraph, cells: Cells, marker: float) -> ParsedGraph:
    cells = partial(other_cells, cells, marker)
    edges = Edges(range(parsed._graph.n))
    edges.add((i, j) for i, j, value, _ in cells() if value and value == value)
    graph = cast("Graph[str]", Graph(parsed.vertices, edges.graph().ends))
    return ParsedGraph(graph, parsed.format, parsed.line, held=holding(cells))


def other_cells(cells: Cells, marker: float) -> Iterator[Cell]:
    """The cells that do not hold the marker. Stored pickles name this function."""
    return (cell for cell in cells() if value_of(str(cell[2])) != marker)
