"""All formats, and the choice of one for a file.

The user's word comes first, then the content, then the extension. A text that has neither a
mark nor a telling extension is judged by its shape, and a table is what remains.
Each family lists its own formats, and imports a reader on use.
"""

from collections.abc import Iterable
from typing import Final

from certified.formats import counted, documents, lists, meshes, nauty, tables
from certified.formats.input.marks import TABLE_EXTENSIONS, Preview
from certified.formats.input.source import Source, quote
from certified.formats.input.trial import attempt, on_trial
from certified.graphs.display import size
from certified.graphs.parsed import ParsedGraph
from certified.tables.chooser import choose
from certified.tables.rules import CLEAR

# Marks are tried in this order. Binary formats come first, since peeking at text consumes the
# stored bytes; then those that stream, since `opening` waits for more than a line. Lists precede
# documents, since a printed array starts like JSON.
FORMATS: Final = (
    *nauty.FORMATS,
    *counted.FORMATS,
    *lists.FORMATS,
    *documents.FORMATS,
    *meshes.FORMATS,
    *tables.FORMATS,
)

FORMAT_NAMES: Final[tuple[str, ...]] = tuple(row.name for row in FORMATS if row.module)
_BY_NAME: Final = {row.name: row for row in FORMATS}


def read_source(source: Source) -> Iterable[ParsedGraph]:
    """Choose the format of ``source``, and read it."""
    if source.format is not None:
        return _BY_NAME[source.format].read(source)
    has_columns = source.choices.columns is not None  # Records in JSON have columns too.
    formats = documents.FORMATS if has_columns else FORMATS
    for row in formats:
        if row.sniff is not None and row.sniff(source):
            return row.read(source)
    for row in formats:
        if source.extension in row.extensions and not _is_misnamed(source):
            return row.read(source)
    return _BY_NAME["edgelist"].read(source) if has_columns else _read_unmarked(source)


def _is_misnamed(source: Source) -> bool:
    """``.graph`` is the extension of METIS, but people give it to any graph."""
    if source.extension != ".graph":
        return False
    from certified.formats.counted.unmarked import is_misnamed_table

    return is_misnamed_table(source)


def _read_unmarked(source: Source) -> Iterable[ParsedGraph]:
    """Read a text that only its shape can tell from a table."""
    from certified.formats.counted.unmarked import recognise
    from certified.formats.lists.rivals import favourite

    preview = Preview(source)
    tried = [on_trial(source, r.read, r.name) for r in FORMATS if r.may_fit and r.may_fit(preview)]
    if likely := [reading for reading in tried if reading.cost < 0]:
        best = choose(likely).best
        if best.fault:
            raise best.fault
        for finding in best.findings:
            source.note(*finding)
        if best.cost > -CLEAR:
            source.warn(1, f"read {best.way.described}{_offer(source)}")
        for line, cause in best.way.warnings:
            source.warn(line, cause)
        return best.way.graphs
    if source.extension not in TABLE_EXTENSIONS and (graphs := recognise(source)):
        return graphs
    name, is_sure = favourite(source) or ("edgelist", True)
    if not is_sure:
        source.warn(1, f"assumed the {name} format; --format {name} confirms it{_offer(source)}")
    return _BY_NAME[name].read(source)


def _offer(source: Source) -> str:
    """The line that offers to read the text as an edge list, if that works."""
    reading = attempt(source, _BY_NAME["edgelist"].read, "edgelist")
    if reading is None or not (graph := reading.graphs[0]._graph).m:
        return ""
    u, v = (quote(str(name))[1:-1] for name in graph.edge(0))
    return f"\n  --format edgelist    {size(graph.n, graph.m)}, starting {u} - {v}"
