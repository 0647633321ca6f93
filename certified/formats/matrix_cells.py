"""Shared by the readers of matrices: keeping the cells, and applying ``--no-edge``."""

from collections.abc import Iterable, Iterator
from functools import partial
from typing import Any

from certified.errors import InputError
from certified.formats.input.source import Source, quote
from certified.formats.messages import gives, offer_lines
from certified.graphs.cells import Cell, Cells, HeldCells
from certified.graphs.graph import Graph
from certified.graphs.matrix import Edges, doubt_of_totals, likely_marker
from certified.graphs.parsed import ParsedGraph
from certified.tables.numbers import value_of


def given_marker(source: Source) -> float | None:
    """The value of ``--no-edge``, if it was given."""
    if (text := source.choices.no_edge) is None:
        return None
    if (value := value_of(text)) is None or value != value:
        raise InputError(f"--no-edge takes a number such as 9999, -1 or inf, not {quote(text)}")
    return value


def with_cells(source: Source, parsed: ParsedGraph, cells: Cells) -> ParsedGraph:
    """The graph with its cells attached. Applies ``--no-edge``, or else may suggest it."""
    graph, held = parsed._graph, HeldCells()
    if (marker := given_marker(source)) is not None:
        cells = partial(other_cells, cells, marker)
        graph = graph_of(graph, cells())
    elif found := likely_marker(graph, cells()):
        text, cause = found
        other = graph_of(graph, other_cells(cells, float(text)))
        offer = {source.choices._replace(no_edge=text): gives([ParsedGraph(other, "", 0)])}
        source.warn(parsed.line, cause + offer_lines(offer))
    if doubt := doubt_of_totals(graph):
        source.warn(parsed.line, doubt)
    held.cells = cells
    return ParsedGraph(graph, parsed.format, parsed.line, held=held)


def graph_of(like: Graph[Any], cells: Iterable[Cell]) -> Graph[Any]:
    """The graph of these cells, on the vertices of another. Zero and NaN are no edges."""
    edges = Edges(range(like.n))
    edges.add((i, j) for i, j, value, _ in cells if value and value == value)
    return Graph(like.vertices, edges.graph().ends)


def other_cells(cells: Cells, marker: float) -> Iterator[Cell]:
    """The cells that do not hold the marker. Stored pickles name this function."""
    return (cell for cell in cells() if value_of(str(cell[2])) != marker)
