"""Try a format on a text, and collect its findings and warnings without showing them.

A format without a mark takes part in the choice like this:

1. Its row in its family's table has ``may_fit``, a cheap test of a `signatures.Preview`.
2. If that passes, its ``read(source)`` runs on trial, and calls `Source.note` for what it finds:
   CHECKS_OUT (read quietly), FITS (read with a warning), UNCHECKED (only offered), or a rule for
   something left over. It must take its text from `Source.data`.
3. If it notes none of the first three, it is no reading. If it raises `InputError` after noting
   CHECKS_OUT or FITS, the file may be refused in its terms. So note as soon as that is known.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, NamedTuple, cast

from certified.errors import InputError
from certified.formats.input.choices import Choices
from certified.formats.input.source import Source
from certified.graphs.parsed import ParsedGraph
from certified.tables.chooser import Finding, Reading
from certified.tables.rules import Rule

if TYPE_CHECKING:
    from certified.graphs.graph import Graph

Reader = Callable[[Source], Iterable[ParsedGraph]]


class Way(NamedTuple):
    """What the catalogue needs to take a reading, or to offer it."""

    graphs: Sequence[ParsedGraph]
    flags: Callable[[], Choices | None]  # those that select it; asked for only to offer it
    warnings: Sequence[tuple[int, str]] = ()  # each a line and a cause; given only if it is taken
    described: str = ""  # completes "read ...", such as "columns a and b"


class _Muted(Source):
    """A second view of a source whose text is in memory. It records warnings and shows none."""

    def __init__(self, source: Source) -> None:
        vars(self).update(vars(source))
        self.withheld: list[tuple[int, str]] = []
        self.findings: list[Finding] = []

    def warn(self, line: int, cause: str) -> None:
        self.withheld.append((line, cause))

    def note(self, rule: Rule, cause: str = "", line: int = 1) -> None:
        if all(rule is not finding.rule for finding in self.findings):
            self.findings.append(Finding(rule, cause, line))


def on_trial(source: Source, read: Reader, name: str) -> Reading[Way]:
    """What the reader of the format ``name`` makes of the whole text."""
    source.data(b"\n")
    muted = _Muted(source)
    fault = None
    try:
        graphs = list(read(muted))
    except InputError as error:
        graphs, fault = [], error
    way = Way(graphs, lambda: source.choices._replace(format=name), muted.withheld, f"as {name}")
    numbered = [cast("Graph[object]", parsed._graph) for parsed in graphs]
    return Reading(way, numbered, muted.findings, fault)
