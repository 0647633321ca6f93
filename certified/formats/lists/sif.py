"""Cytoscape's Simple Interaction Format: ``SOURCE TYPE TARGET...``, or a vertex alone.

If the file has a tab then tabs separate, and names may hold blanks. An interaction that is given
again is the same edge; one of another type is a parallel edge.
"""

import re
from collections.abc import Iterator
from typing import Final

from certified.formats.input.source import Source, quote
from certified.formats.lists import shared
from certified.formats.lists.shared import Builder, Row
from certified.graphs.parsed import ParsedGraph
from certified.tables.columns import end_columns
from certified.tables.numbers import is_number
from certified.tables.rules import Rule

# The types that Cytoscape's manual lists, and those of its own export and of Pathway Commons.
_TYPES: Final = (
    r"pp|pd|pr|rc|cr|gl|pm|mp|activates|inhibits|binds|interacts(?:[-_ ]with)?"
    r"|(?:controls|catalysis|in-complex|neighbor)-[-a-z]+"
)


def read(source: Source) -> Iterator[ParsedGraph]:
    """The one graph of the file."""
    if not shared.is_worth_reading(source, _evidence(source)):
        return
    graph = Builder(source, "sif")
    seen: set[tuple[str, ...]] = set()
    rows = list(shared.rows(source))
    for row, fields in zip(rows, _fields(source, rows), strict=True):
        if row is rows[0] and _is_header(source, fields):
            if source.choices.header is None:
                source.warn(row.line, f"skipped {quote(row.text)} as a header")
            continue
        if len(fields) == 2 or "" in fields:
            cause = f"expected 'SOURCE TYPE TARGET...' (sif format), found {quote(row.text)}"
            raise source.error(row.line, cause)
        graph.vertex(u := fields[0])
        for v in fields[2:]:
            if (key := (fields[1], *sorted((u, v)))) not in seen:
                seen.add(key)
                graph.edge(row.line, u, v)
    shared.warn_of_comments(source)
    yield graph.graph()


def _evidence(source: Source) -> Rule | None:
    """The rule that supports SIF, if any. Column 2 must hold a few words, none a vertex."""
    table = _fields(source, shared.sample(source))
    full = [fields for fields in table if len(fields) > 2]
    sources, types = ({fields[i] for fields in full} for i in (0, 1))
    targets = {name for fields in full for name in fields[2:]}
    are_weights = all(map(is_number, targets))
    if source.extension == ".sif" and not full:  # Vertices alone, or a plain edge list.
        return Rule.MARK if table and all(" ".join(row).isalnum() for row in table) else None
    if source.extension == ".sif":
        if not are_weights or not (all(map(is_number, types)) or sources & types):
            return Rule.MARK
        # The rows may be weighted edges, unless the types are signs or are unlike the vertices.
        are_signs = types <= {"1", "+1", "-1", "0"} and len(sources) > 1
        return Rule.FITS if are_signs or not sources & types else Rule.UNCHECKED
    if not full or source.choices.header or _is_header(source, table[0]):
        return None
    if any(len(fields) == 2 for fields in table) or types & (sources | targets):
        return None
    if all(re.fullmatch(_TYPES, word) for word in types):
        return Rule.CHECKS_OUT
    thirds = [fields[2] for fields in full if is_number(fields[2])]
    weights = [third for third in thirds if "." in third or not are_weights]
    is_table = any(map(is_number, types)) or are_weights != all(map(is_number, sources))
    is_prose = 2 * len(types) > len(full) or 2 * len(full) < len(table)
    is_code = any(re.search(r"^\W|[,;:]$", word) for word in types | sources)
    is_code = is_code or any(name.endswith((",", ";")) for name in targets)
    if is_table or is_prose or is_code or 2 * len(weights) > len(full):
        return None
    is_one_relation = len(types) == 1 and sources & targets and not are_weights
    return Rule.FITS if is_one_relation else Rule.UNCHECKED


def _fields(source: Source, rows: list[Row]) -> list[list[str]]:
    has_tab = any("\t" in row.text.strip() for row in rows)
    separator = shared.chosen_separator(source) or ("\t" if has_tab else " ")
    return [shared.split(row.text.strip(), separator) for row in rows]


def _is_header(source: Source, fields: list[str]) -> bool:
    said = source.choices.header
    return end_columns(fields) == (0, 2) and len(fields[0]) > 5 if said is None else said
