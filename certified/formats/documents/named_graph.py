"""What the readers of documents share: named vertices, a limit on nesting, and the text."""

import re
from collections.abc import Callable, Sequence
from typing import Final, TypeAlias

from librt.vecs import vec
from mypy_extensions import i32

from certified.formats.input.choices import Choices
from certified.formats.input.source import Located, Source, quote
from certified.graphs.graph import Graph

Named: TypeAlias = Graph[int] | Graph[str]

MAX_DEPTH: Final = 100
TOO_DEEP: Final = f"this is nested more than {MAX_DEPTH} levels deep"

INTEGER: Final = re.compile(r"0|-?[1-9][0-9]{0,14}")


def named_graph(names: Sequence[str], ends: list[int]) -> Named:
    """The graph on these distinct names, as integers if each is one as Python prints it."""
    if all(map(INTEGER.fullmatch, names)):
        return Graph(list(map(int, names)), vec[i32](ends))
    return Graph(names, vec[i32](ends))


class Declarations:
    """The nodes and edges of a format that declares each node once, before or after its edges."""

    def __init__(self, source: Source, line: int) -> None:
        self.line: Final = line
        self._source = source
        self._numbers: dict[str, int] = {}
        self._ends: list[int] = []
        self._early: list[tuple[int, str, int]] = []  # Dart, id and line of each unresolved end.

    def node(self, line: int, name: str) -> None:
        """Declare a node."""
        if name in self._numbers:
            raise self._source.error(line, f"a second node has the id {quote(name)}")
        self._numbers[name] = len(self._numbers)
        self._source.guard(line, len(self._numbers) + len(self._ends) // 2)

    def edge(self, line: int, *names: str) -> None:
        """Declare an edge by the ids of its two ends."""
        for name in names:
            if (number := self._numbers.get(name, -1)) < 0:
                self._early.append((len(self._ends), name, line))
            self._ends.append(number)
        self._source.guard(line, len(self._numbers) + len(self._ends) // 2)

    def graph(self, labels: Sequence[str | None] = ()) -> Named:
        """The finished graph. Its vertices go by their labels if each has its own, else by id."""
        for dart, name, line in self._early:
            if name not in self._numbers:
                cause = f"an edge ends at {quote(name)}, but no node of its graph has that id"
                raise self._source.error(line, cause)
            self._ends[dart] = self._numbers[name]
        names = [label for label in dict.fromkeys(labels) if label]
        is_labelled = len(names) == len(self._numbers)
        return named_graph(names if is_labelled else list(self._numbers), self._ends)


class Text(Located[str]):
    """The whole input, as ``content``. ``marks`` are those of `Source.data`."""

    def __init__(self, source: Source, *marks: bytes) -> None:
        self.content: Final = source.text(*marks)
        super().__init__(source, self.content, "\n")


def text_of(path: str, warn: Callable[[str], None], limit: int) -> Text:
    """The text of a file that accompanies a graph, such as evidence or labels."""
    with Source(path, Choices(), warn, limit) as source:
        return Text(source)
