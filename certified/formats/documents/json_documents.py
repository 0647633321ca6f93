"""The values of a file, one after another, each decoded as JSON or else as Python."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any, Final

from certified.certificates.reading import names_a_format
from certified.errors import InputError
from certified.formats.documents.json_text import FLAT, JsonError, tokens, value_at
from certified.formats.documents.literals import GAP, LiteralError, Repeats, literal, mapping
from certified.formats.documents.named_graph import Text
from certified.formats.input.source import quote

_SHALLOW: Final = re.compile(rf"\[{FLAT}(?:[\[{{]{FLAT}[]}}]{FLAT})*+\]")
_LISTS: Final = ('"nodes"', '"links"', '"edges"')
_GAP: Final = re.compile(GAP)
_ASSIGNMENT: Final = re.compile(
    rf"(?:(?:(?:const|let|var) )?([^\W\d][\w.]*+)(?:: [\w\[\], .]+)? *={GAP})?"
)
_SEPARATOR: Final = re.compile(rf"{GAP}([,;]?){GAP}")


class Document:
    """The ``value`` at the offset ``start``, perhaps assigned to a ``variable``.

    The next one starts at ``end``, after a comma if ``has_comma``.
    """

    def __init__(self, text: Text, start: int, format_name: str) -> None:
        self.text: Final = text
        self.line: Final = text.line(start)
        assignment = _ASSIGNMENT.match(text.content, start)
        self.variable: Final = assignment[1] if assignment else None
        self.start: Final = assignment.end() if assignment else start
        self.format = format_name
        self.is_matrix = False
        self._starts: list[int] = []  # offsets of Python's lists and mappings, in order
        self.value: Any
        self.value, end = self._decode()
        separator = _SEPARATOR.match(text.content, end)
        self.has_comma = separator is not None and separator[1] == ","
        self.end = separator.end() if separator else end

    def absorb(self, others: Iterator["Document"]) -> None:
        """Join the later values to this one: as a list, or as a mapping if they are assigned."""
        names, values = [self.variable], [self.value]
        starts = [self.start, *self._offsets()]
        lines = {self.line}
        for other in others:
            if other.has_comma != self.has_comma and other.end < len(self.text.content):
                raise other.error("some rows end in a comma and some do not")
            lines.add(other.line)
            if (other.variable is None) != (self.variable is None):
                raise other.error("expected only data here, or only assignments of data")
            self.text.guard(other.start, len(values))
            names.append(other.variable)
            values.append(other.value)
            starts += other._offsets()
        if len(values) == 2 * len(lines) > 2:
            self.warn("read each line as two edges, not as the two ends of one")
        self._starts = starts
        self.value = mapping(list(zip(names, values, strict=True))) if self.variable else values

    def error(self, cause: str, part: object = None) -> InputError:
        """The error to raise, at the line of ``part`` if that is a list or mapping of the value."""
        pending, count = [self.value], 0
        while pending and part is not None:
            value = pending.pop()
            if isinstance(value, list | dict):
                if value is part:
                    at = next(islice(self._offsets(), count, None), self.start)
                    return self.text.error(at, cause)
                count += 1
                pending += reversed(value.values() if isinstance(value, dict) else value)
        return self.text.error(self.start, cause)

    def warn(self, cause: str) -> None:
        """State an assumption about the whole value."""
        self.text.source.warn(self.line, cause)

    def refuse_repeated_keys(self, parts: Iterable[object]) -> None:
        """Refuse the first of these parts of the value that is a mapping with a key twice."""
        for part in parts:
            if isinstance(part, Repeats):
                raise self.error(f"the key {quote(part.key)} occurs twice", part)

    def _offsets(self) -> Iterator[int]:
        if self._starts or self.format != "json":
            return iter(self._starts)
        found = tokens(self.text.content, self.start)
        return (match.start() for match, _ in found if match[0][0] in "[{")

    def _decode(self) -> tuple[object, int]:
        content, at, cause = self.text.content, -1, ""
        if self.format == "json" and content.startswith(("[", "{"), self.start):
            try:
                self._check_size()
                return value_at(content, self.start, float)
            except JsonError as fault:
                at, cause, rule = fault.args
                if rule != "not-json":
                    raise self.text.error(at, cause) from None
        self.format = "python"
        try:
            return literal(self.text, self.start, self._starts)
        except LiteralError as fault:
            # Report the fault of the language in which more of the text could be read.
            if fault.args[0] > at:
                raise self.text.error(*fault.args) from None
            raise self.text.error(at, f"not valid JSON: {cause}") from None

    def _check_size(self) -> None:
        """Count the rows, or the nodes and links, before any memory is spent on them."""
        shallow = _SHALLOW.match(self.text.content, self.start)
        if shallow and shallow[0].count("[") + shallow[0].count("{") <= self.text.source.limit:
            return
        is_list = self.text.content[self.start] == "["
        is_counted, size = is_list, 0
        for match, depth in tokens(self.text.content, self.start):
            if depth == 1 and not is_list:
                is_counted = match[0] in _LISTS or (is_counted and match[0] == "[")
            elif depth == 2 - is_list and is_counted:
                size += 1
                self.text.guard(match.start(), size)


def documents(text: Text) -> Iterator[Document]:
    """The values of the text. There must be one."""
    gap = _GAP.match(text.content)
    at = gap.end() if gap else 0
    if at == len(text.content):
        raise text.error(0, "there is no JSON or Python data in this input")
    format_name = "json"  # Not tried again once it has failed, since each failure is slow.
    while at < len(text.content):
        document = Document(text, at, format_name)
        at, format_name = document.end, document.format
        if what := _array_of(document.value):
            raise document.error(f"this is an array of {what}; write one a line: jq -c '.[]' FILE")
        yield document


def _array_of(value: object) -> str:
    """What an array holds, if that is whole documents, which must not be taken for edges."""
    first = value[0] if isinstance(value, list) and value and isinstance(value[0], dict) else {}
    lists = {key for key, item in first.items() if isinstance(item, list)}
    is_graph = lists & {"nodes", "vertices"} and lists & {"links", "edges"}
    return "certificates" if names_a_format(first) else "graphs" if is_graph else ""
