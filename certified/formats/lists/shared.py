"""Shared by the list formats: splitting rows into names, and building a graph from them."""

import io
import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Final, NamedTuple, TypeVar

from certified.formats.documents.named_graph import named_graph
from certified.formats.input.signatures import SAMPLE as SAMPLE
from certified.formats.input.source import Source, quote
from certified.graphs.neighbours import Pairing
from certified.graphs.parsed import ParsedGraph
from certified.tables.rules import Rule

_LONG: Final = 100_000  # lines
_SEPARATORS: Final = {"tab": "\t", "blank": " "}
Lined = TypeVar("Lined", bound=tuple[int, *tuple[object, ...]])  # starts with its line number


class Row(NamedTuple):
    """A line that is not blank, with its number."""

    line: int
    text: str


def rows(source: Source, *, with_comments: bool = False) -> Iterator[Row]:
    """The lines that are neither blank nor comments. Only those that are asked for cost time."""
    signs = "#%" if source.choices.comments and not with_comments else ""
    data, line, at = source.data(b"\n"), 1, 0
    for found in re.finditer(rb"(?m)^[ \t]*+[^\n%b].*+" % signs.encode(), data):
        line += data.count(b"\n", at, found.start())
        at, text = found.start(), found[0].decode()
        if not text.isspace() and text.lstrip()[0] not in signs:
            yield Row(line, text)


def paragraphs(source: Source, found: Iterable[Lined]) -> list[list[Lined]]:
    """The rows in runs, with a new run after each blank line. A comment does not end a run.

    Whether the runs are several graphs, or one with blank lines in it, is for the format to say.
    """
    lines, above = io.BytesIO(source.data(b"\n")), 0
    runs: list[list[Lined]] = []
    for row in found:
        passed, above = list(islice(lines, row[0] - above)), row[0]
        if not runs or any(map(bytes.isspace, passed)):
            runs.append([])
        runs[-1].append(row)
    return runs


def sample(source: Source, size: int = SAMPLE) -> list[Row]:
    """The first few `rows`."""
    return list(islice(rows(source), size))


def is_from_networkx(source: Source) -> bool:
    """Whether the text starts with the command and the date, as networkx writes them."""
    return re.match(rb"#.*\n# GMT ", source.data(b"\n")) is not None


def warn_of_comments(source: Source) -> None:
    """Warn of the first comment that may be a row whose first name starts with its sign."""
    for line, text in islice(rows(source, with_comments=True), is_from_networkx(source), None):
        if source.choices.comments and re.match(r"\s*[#%][^\s#%!]", text):
            cause = f"skipped {quote(text)} as a comment; if it is data, pass --no-comments"
            source.warn(line, cause)
            return


def doubt(source: Source, line: int, cause: str, name: str) -> None:
    """Refuse the file, or only warn if the user has named its format."""
    if source.format is None:
        raise source.error(line, f"{cause}; pass --format {name} to read it all the same")
    source.warn(line, cause)


def is_worth_reading(source: Source, rule: Rule | None) -> bool:
    """Record the evidence for a format, if any, and say whether its reader should go on.

    A long text is not read to its end if the reading could only be offered, and never taken.
    """
    if rule is None:
        return source.format is not None
    source.note(rule)
    return source.format is not None or rule.cost < 0 or source.line_ends < _LONG


def chosen_separator(source: Source) -> str | None:
    """The separator that the user gave. A blank stands for any run of blanks and tabs."""
    given = source.choices.separator
    return given and _SEPARATORS.get(given, given)


def is_said_to_be_a_table(source: Source) -> bool:
    """Whether the user's flags rule out a format that has no header and only blanks."""
    return bool(source.choices.header) or chosen_separator(source) not in (None, " ", "\t")


def split(text: str, separator: str) -> list[str]:
    """The cells of a row. Quotes hold a cell together, and so do the brackets of a tuple."""
    if not re.search(r"""["'(]""", text):
        return text.split() if separator == " " else list(map(str.strip, text.split(separator)))
    gap = r"\s+" if separator == " " else re.escape(separator)
    held = r""""((?>[^"]|"")*+)"|'([^']*+)'|(\([^()]*+\))"""
    cell = re.compile(rf" *(?:(?:{held}) *?|(.*?))({gap}|\Z)")
    cells = []
    for found in cell.finditer(text.strip() if separator == " " else text):
        cells.append((found[1] or "").replace('""', '"') or found[2] or found[3] or found[4] or "")
        if not found[5]:
            break
    return list(map(str.strip, cells))


class Builder(Pairing):
    """A graph in the format ``name``. Its vertices are the ``declared``, then any others."""

    def __init__(self, source: Source, name: str, declared: Iterable[str] = ()) -> None:
        super().__init__(loops_pair=False)
        self._source: Final = source
        self._name: Final = name
        self.numbers: Final = {vertex: i for i, vertex in enumerate(dict.fromkeys(declared))}

    def vertex(self, name: str) -> int:
        """The number of a vertex, which may be new."""
        return self.numbers.setdefault(name, len(self.numbers))

    def edge(self, line: int, u: str, v: str) -> None:
        """Add an edge."""
        self.ends.extend((self.vertex(u), self.vertex(v)))
        self._source.guard(line, len(self.numbers) + len(self.ends) // 2)

    def neighbours(self, line: int, u: str, names: Iterable[str]) -> None:
        """Add neighbours of u. Each is a new edge, unless it pairs with an earlier mention of u."""
        self.add(self.vertex(u), map(self.vertex, names))
        self._source.guard(line, len(self.numbers) + len(self.ends) // 2)

    def graph(self, line: int = 1) -> ParsedGraph:
        """The finished graph, which starts on ``line``."""
        if not self.numbers and self._source.format is None:
            cause = f"there is no vertex here; --format {self._name} reads the empty graph"
            raise self._source.error(1, cause)
        self._source.guard(1, len(self.numbers) + len(self.ends) // 2)
        return ParsedGraph(named_graph(list(self.numbers), self.ends.tolist()), self._name, line)
