"""Lists and mappings with no format of their own: pairs, records, columns, matrices, neighbours.

The adapters decide what a shape means, as they do for the same data in a program. This module adds
what only a file needs: ``--columns``, line numbers, and names that lost their type when written.
"""

import shlex
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain
from typing import Any, Final, cast

from certified.adapters import convert
from certified.adapters.doubts import LISTENER, Call, Calls, ShapeError
from certified.adapters.matrices import cells_of, from_matrix, is_square, looks_like_matrix
from certified.adapters.tables import (
    Cells,
    columns_of,
    has_headings,
    holds_records,
    starts_with_new_words,
)
from certified.errors import InputError
from certified.formats.documents.json_documents import Document
from certified.formats.documents.literals import Members, spelling
from certified.formats.documents.named_graph import INTEGER, Named, named_graph
from certified.formats.input.source import quote
from certified.formats.matrix_cells import with_cells
from certified.graphs.display import outline
from certified.graphs.graph import Graph
from certified.graphs.names import is_unicode
from certified.graphs.parsed import ParsedGraph
from certified.tables.columns import Pair, end_columns, positions
from certified.tables.judge import Said

_WHICH: Final = "name the two columns that are the ends of an edge with --columns A,B"
_FOR_ROWS: Final = "name the ends, as with --columns 1,2; write neighbours as {u: [v, w]}"
_FOR_MAPPINGS: Final = f"list only neighbours, each edge from both ends; or {_WHICH}"
# A row with more values is not an edge, nor part of a matrix within limits.
_WIDEST: Final = 100_000


class _Table(Cells):
    """A table in a document. Its messages offer flags, and name the line of one of its ``rows``."""

    def __init__(self, document: Document, table: object, rows: list[Any], said: Said) -> None:
        super().__init__(*columns_of(table, said))
        self._document, self._rows = document, rows

    def graph(self, columns: Pair) -> Graph[Any]:
        """One edge for each row."""
        return _from_pairs(self._document, self._rows, *(self.columns[i] for i in columns))

    def offers(self, pairs: list[Pair], data: str = "") -> list[Call]:
        """The flag that selects each pair of columns, and the graph that it gives."""
        typed = {pair: shlex.quote("{},{}".format(*self.names(pair))) for pair in pairs}
        return [(f"--columns {typed[pair]}", outline(self.graph(pair))) for pair in pairs]


def name_of(document: Document, value: object, part: object) -> str:
    """The name of the vertex that a value in ``part`` stands for."""
    name = spelling(value)
    is_fraction = isinstance(value, float) and not value.is_integer()
    if value is None or isinstance(value, dict | bool) or is_fraction or not is_unicode(name):
        raise document.error(f"expected the name of a vertex, but found {quote(name)}", part)
    return name


def is_record(document: Document, fields: dict[Any, Any]) -> bool:
    """Whether this mapping is one edge, with a name under each of two labels."""
    if len(fields) > _WIDEST or not fields.keys().isdisjoint(("nodes", "elements")):
        return False
    plain = [key for key, cell in fields.items() if not isinstance(cell, list | dict)]
    is_line = fields is document.value and document.end < len(document.text.content)
    return _name_the_ends(document, plain) or (is_line and len(plain) == len(fields) > 1)


def from_rows(document: Document, rows: list[Any]) -> Named:
    """The graph of a list of pairs, triples or records, or of a square matrix."""
    if rows and all(isinstance(row, dict) for row in rows):
        document.refuse_repeated_keys(rows)
        return _from_table(document, rows, rows)
    for row in rows:
        if not isinstance(row, list):
            raise document.error(f"expected a pair, but found {quote(spelling(row))}", rows)
        if len(row) > _WIDEST or (len(row) != 2 and isinstance(row, Members)):
            raise document.error(f"expected a pair, but found {len(row):,} values", row)
    has_words = starts_with_new_words(rows)
    if (rows and document.text.source.choices.columns) or (has_words and end_columns(rows[0])):
        return _from_table(document, rows, rows)
    if has_words and len(rows) > 6 and not has_headings(rows):  # Else the adapters say so.
        document.warn(f"took {quote(spelling(rows[0]))} for an edge; if it is headings, drop it")
    is_said = document.text.source.choices.no_edge is not None and len(rows) > 2
    if (is_said and is_square(rows)) or (len(rows) > 3 and looks_like_matrix(rows)):
        return _from_matrix(document, list(map(str, range(len(rows)))), rows)
    is_flat = set(map(type, chain.from_iterable(rows))) <= {int, str}
    if len(rows) == 2 and looks_like_matrix(rows):
        document.warn("read as two edges, though it may be an adjacency matrix")
    with _told(document, _FOR_ROWS):
        convert(map(tuple if is_flat else _frozen, rows))  # Only for its refusals and warnings.
    return _from_pairs(document, rows, [row[0] for row in rows], [row[1] for row in rows])


def from_mapping(document: Document, fields: dict[Any, Any]) -> Named:
    """The graph of a mapping of neighbours, or of a table in one of pandas' orients."""
    values = list(fields.values())
    if isinstance(data := fields.get("data"), list):
        if isinstance(fields.get("schema"), dict):
            return from_rows(document, data)
        if isinstance(fields.get("columns"), list):
            return _from_table(document, fields, data)
    lists = _by_name(document, fields)
    is_closed = any(spelling(v) in lists for value in values for v in value)
    are_mappings = bool(values) and all(isinstance(value, dict) for value in values)
    if document.text.source.choices.columns or not is_closed:
        if _name_the_ends(document, list(lists)) and not holds_records(lists):
            return _from_table(document, lists, [])
        if are_mappings and all(is_record(document, value) for value in values):
            return from_rows(document, values)
        if are_mappings and (len(lists) == 1 or all(u[:1] == "(" for u in lists)):
            raise document.error("this is not node-link data, nor are its keys clearly vertices")
    return (_from_cells if are_mappings else _from_neighbours)(document, lists)


def _by_name(document: Document, fields: dict[Any, Any]) -> dict[str, Any]:
    document.refuse_repeated_keys(fields.values())
    for key, value in fields.items():
        if not isinstance(value, list | dict):
            cause = f"{quote(spelling(key))} maps to {quote(spelling(value))}"
            raise document.error(f"{cause}, but a vertex should map to its neighbours, as [u, v]")
    lists = {name_of(document, key, None): value for key, value in fields.items()}
    if len(lists) < len(fields):
        raise document.error("a vertex is a key twice, as a number and as a string")
    return lists


def _from_cells(document: Document, lists: dict[str, Any]) -> Named:
    """Mappings with the same keys, and plain values, are a labelled matrix or a table."""
    rows = [{spelling(v): cell for v, cell in row.items()} for row in lists.values()]
    has_cells = any(not isinstance(cell, dict) for cell in rows[0].values())
    if not has_cells or any(row.keys() != rows[0].keys() for row in rows):
        return _from_neighbours(document, lists)
    if len(rows) > 1 and rows[0].keys() == lists.keys():
        matrix = [[row[v] for v in lists] for row in rows]
        if looks_like_matrix(matrix):
            return _from_matrix(document, list(lists), matrix)
    raise document.error(f"this looks like a table with unknown headings; {_WHICH}")


def _from_matrix(document: Document, names: list[str], rows: list[Any]) -> Named:
    document.is_matrix = True
    with _told(document, "write 0 for no edge"):
        graph = named_graph(names, list(from_matrix(rows, warns=False).ends))
    parsed = ParsedGraph(graph, document.format, document.line)
    return with_cells(document.text.source, parsed, lambda: cells_of(rows))._graph


def _from_neighbours(document: Document, lists: dict[str, Any]) -> Named:
    """The graph of a mapping of neighbours. Keys are text in JSON, so "1" and 1 are one vertex."""
    has_points = any(u.startswith(("(", "{")) for u in lists)

    def vertex(value: object, part: object) -> object:
        name = name_of(document, value, part)
        if isinstance(value, list) and not has_points:
            cause = f"{quote(name)} is no key, and may be an edge, or a neighbour and a weight"
            raise document.error(f"{cause}; list only neighbours", part)
        return int(name) if INTEGER.fullmatch(name) else name

    neighbours = {
        vertex(u, None): {vertex(v, row): cell for v, cell in row.items()}
        if isinstance(row, dict)
        else [vertex(v, row) for v in row]
        for u, row in lists.items()
    }
    with _told(document, _FOR_MAPPINGS) as doubts:
        graph = cast("Graph[object]", convert(neighbours))
        # A file's keys are often labels of columns, which no row mentions.
        listed = set(chain.from_iterable(neighbours.values()))
        if listed and listed.isdisjoint(neighbours) and not doubts:
            doubts.append(f"read each key as a vertex, not as a label; {_FOR_MAPPINGS}")
    return named_graph(list(map(spelling, graph.vertices)), list(graph.ends))


@contextmanager
def _told(document: Document, advice: str = "") -> Iterator[list[str]]:
    """Report the adapters' errors and warnings at the document's line, with ``advice`` if given."""

    def worded(cause: str, calls: Calls) -> str:
        flags = "".join(f"\n  {flag}  {graph}" for flag, graph in calls)
        if advice:
            return f"{cause}; {advice}"
        return f"{cause}. To choose a reading, pass:{flags}" if calls else cause

    doubts: list[str] = []
    token = LISTENER.set(lambda cause, calls: doubts.append(worded(cause, calls)))
    try:
        yield doubts
    except ShapeError as fault:
        raise document.error(worded(fault.cause, fault.calls), fault.part) from None
    except InputError as fault:  # A table's own faults name their line already.
        raise document.error(worded(str(fault), ())) if advice else fault from None
    finally:
        LISTENER.reset(token)
    for doubt in doubts:
        document.warn(doubt)


def _frozen(value: object) -> object:
    return tuple(map(_frozen, value)) if isinstance(value, list) else value


def _name_the_ends(document: Document, labels: list[Any]) -> bool:
    """Whether these labels hold the columns that the user chose, or else name two as the ends."""
    words, chosen = list(map(spelling, labels)), document.text.source.choices.columns
    return bool(positions(words, len(words), chosen) if chosen else end_columns(words))


def _from_table(document: Document, value: object, rows: list[Any]) -> Named:
    choices = document.text.source.choices
    said = Said(choices.columns, weight=choices.weight)
    with _told(document):
        return _Table(document, value, rows, said).read(said)[1]


def _from_pairs(document: Document, rows: list[Any], first: list[Any], second: list[Any]) -> Named:
    numbers: dict[Any, int] = {}
    values = list(chain.from_iterable(zip(first, second, strict=True)))
    if set(map(type, values)) == {int}:  # the common case, in which every name is valid
        ends = [numbers.setdefault(value, len(numbers)) for value in values]
        return named_graph(list(map(str, numbers)), ends)
    sides = {(isinstance(u, list), isinstance(v, list)) for u, v in zip(first, second, strict=True)}
    if sides in ({(True, False)}, {(False, True)}) and not document.text.source.choices.columns:
        cause = "these look like a mapping's items, not edges; write the mapping, or its pairs"
        raise document.error(f"{cause}, or pass --columns 1,2")
    is_text: dict[str, bool] = {}
    ends = []
    for d, value in enumerate(values):
        row = rows[d // 2 - len(first)] if rows else None  # From the end, since a header may lead.
        name = name_of(document, value, row)
        if is_text.setdefault(name, isinstance(value, str)) != isinstance(value, str):
            cause = f"{quote(name)} occurs with and without quotes: is it one vertex or two?"
            raise document.error(f"{cause} Write it in one way", row)
        ends.append(numbers.setdefault(name, len(numbers)))
    return named_graph(list(numbers), ends)
