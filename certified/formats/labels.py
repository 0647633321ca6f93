"""Labels for a graph's vertices, from a JSON object or from a table of two columns."""

import csv
import io
import re
from collections.abc import Callable, Container, Iterator, Sequence
from typing import Final

from certified.errors import InputError
from certified.formats.documents import json_text
from certified.formats.documents.named_graph import Text, text_of
from certified.graphs.display import counted, shown

_HEADINGS: Final = ("id", "key", "name", "node", "vertex")

_Row = tuple[int, list[str]]  # its offset and its fields


def read_labels(
    path: str, vertices: Sequence[int | str], warn: Callable[[str], None], limit: int
) -> dict[int | str, str]:
    """The labels of some of the vertices. Names are matched as text."""
    text = text_of(path, warn, limit)
    names = {str(v): v for v in vertices}
    is_json = path.lower().endswith(".json") or re.match(r'\s*\{\s*["}]', text.content)
    labels: dict[int | str, str] = {}
    for at, fields in _members(text) if is_json else _table(text, names):
        if len(fields) != 2:
            found = counted(len(fields), "field")
            raise text.error(at, f"expected a vertex and its label, but the row has {found}")
        name, label = fields
        if name not in names:
            raise text.error(at, f"the graph has no vertex {shown(name)}")
        if labels.setdefault(names[name], label) != label:
            raise text.error(at, f"vertex {shown(name)} has another label already")
    return labels


def _members(text: Text) -> Iterator[_Row]:
    """The members of a JSON object. A repeated key is allowed, as a repeated row of a table is."""
    if not isinstance(json_text.read(text, json_text.Number, strict=False), dict):
        raise text.error(0, 'labels in JSON are an object, such as {"vertex": "label"}')
    for _, name, match in json_text.keys(text.content, strict=False):
        label, _ = json_text.value_at(text.content, match.end(), json_text.Number)
        if not isinstance(label, str):
            raise text.error(match.start(), f"the label of {shown(name)} is not text or a number")
        yield match.start(), [name, str(label)]


def _table(text: Text, names: Container[str]) -> list[_Row]:
    """The rows, split at the separator that gives most of them a vertex and a second field."""
    readings: list[tuple[int, list[_Row] | InputError]] = []
    for separator in "\t,; ":
        rows: list[_Row] = []
        fault = None
        try:
            for at, fields in _rows(text, separator):
                if any(fields) and (fields[0] in names or not fields[0].startswith("#")):
                    rows.append((at, fields))
        except InputError as error:
            fault = error
        fitting = sum(1 + 2 * (fields[0] in names) for _, fields in rows if len(fields) > 1)
        readings.append((fitting, fault or rows))
    _, best = max(readings, key=lambda reading: reading[0])
    if isinstance(best, InputError):
        raise best
    first = best[0][1][0] if best else ""
    return best[1:] if first not in names and first.lower() in _HEADINGS else best


def _rows(text: Text, separator: str) -> Iterator[_Row]:
    """The rows. With tabs, quotes are plain text; with blanks, the label is the rest of the row."""
    stream = io.StringIO(text.content, newline="")
    quote = None if separator == "\t" else '"'
    reader = csv.reader(
        stream, delimiter=separator, quotechar=quote, skipinitialspace=True, strict=True
    )
    at = 0
    try:
        for fields in reader:
            if separator == " " and len(fields) > 2:
                fields[1:] = [" ".join(fields[1:])]
            yield at, [field.strip() for field in fields]
            at = stream.tell()
    except csv.Error as fault:
        raise text.error(at, f"the row cannot be read: {fault}") from None
