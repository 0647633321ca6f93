"""A graph as it was read from a file."""

from collections.abc import Callable, Sequence
from typing import Final, cast, final

from librt.vecs import vec
from mypy_extensions import i32

from certified.graphs.display import size
from certified.graphs.graph import Graph
from certified.graphs.held import Held


@final
class ParsedGraph:
    """One graph of a file, which ``certify`` and ``is_planar`` take as it is.

    ``format`` names the format that it was read as, and ``line`` is the line on which it starts;
    in a binary file that is its position among the graphs, counted from 1.
    """

    __slots__ = ("_graph", "_holding", "_reading", "format", "line")

    def __init__(
        self,
        graph: Graph[int] | Graph[str],
        format_name: str,
        line: int,
        reading: str = "",
        held: Held | Callable[[], Held] | None = None,
    ) -> None:
        self._graph: Final = graph
        self.format: Final = format_name
        self.line: Final = line
        self._reading: Final = reading  # for people: how a table was read
        self._holding = held

    @property
    def _held(self) -> Held:
        """What the file holds besides the edges. A reader may leave it to be found only now."""
        holding = self._holding
        held = Held() if holding is None else holding() if callable(holding) else holding
        self._holding = held
        return held

    @property
    def _certificate(self) -> str | None:
        """The text of the certificate that this is the graph of. Its proof has not been judged."""
        return self._held.certificate if self.format == "certificate" else None

    @property
    def vertices(self) -> Sequence[int | str]:
        """The names of all vertices, isolated ones too, in the file's order."""
        return self._graph.vertices

    @property
    def edges(self) -> list[tuple[int | str, int | str]]:
        """A new list of the edges, in the file's order, with loops and parallel edges."""
        return [self._graph.edge(i) for i in range(self._graph.m)]

    def __repr__(self) -> str:
        return f"<ParsedGraph: {self.format}, {size(self._graph.n, self._graph.m)}>"

    def __reduce__(self) -> tuple[Callable[..., object], tuple[object, ...]]:
        ends = [int(end) for end in self._graph.ends]
        held = () if self._holding is None else (self._held,)
        return restore, (self.vertices, ends, self.format, self.line, self._reading, *held)


def restore(
    vertices: Sequence[object],
    ends: list[int],
    format_name: str,
    line: int,
    reading: str,
    held: Held | None = None,
) -> ParsedGraph:
    """The graph that was pickled. Stored pickles name this function."""
    graph = cast("Graph[str]", Graph(vertices, vec[i32](ends)))
    return ParsedGraph(graph, format_name, line, reading, held)
