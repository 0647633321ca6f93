"""The ways to split one text into cells, each as a `Table` for `certified.tables.judge`."""

from collections.abc import Iterator
from itertools import islice
from typing import Final

from certified.errors import InputError
from certified.formats.input.choices import Choices
from certified.formats.input.source import Source, line_at
from certified.formats.tables.dialects import BLANK, LINKS, SEPARATORS, WORDS, dialects
from certified.formats.tables.edge_scan import Names, scan
from certified.formats.tables.layouts import Layout, layouts
from certified.formats.tables.other_formats import konect_kind, signs
from certified.graphs.graph import Graph
from certified.tables.chooser import Choice, Finding, Reading
from certified.tables.columns import Pair
from certified.tables.judge import MOST_GRAPHS, Said, expected_ends, joints, judge
from certified.tables.numbers import is_number
from certified.tables.rules import Rule
from certified.tables.table import Table

_FEWEST_SCANS: Final = 5
_BYTES_SCANNED: Final = 1 << 24

Key = tuple[str, bool, int, Pair]
TextReading = Reading[tuple["TextTable", Pair]]
TextChoice = Choice[tuple["TextTable", Pair]]


class Text:
    """A text with a cache of its scans, so that trying other flags does not scan it again."""

    def __init__(self, source: Source) -> None:
        data = source.data(b"\n")
        self.source: Final = source
        self.data: Final = data if data.endswith(b"\n") else data + b"\n"
        self.scans: dict[Key, tuple[Graph[int] | Graph[str], int] | InputError] = {}
        self._tables: dict[Choices, list[TextTable]] = {}

    def tables(self, choices: Choices) -> list["TextTable"]:
        """The tables for every separator that the choices allow, the default separator's first."""
        if choices not in self._tables:
            self._tables[choices] = list(self._cut(choices))
        return self._tables[choices]

    def judged(self, choices: Choices) -> TextChoice | None:
        """The judge's choice under these flags; None if no table has the columns that they name."""
        most = max(_FEWEST_SCANS, min(MOST_GRAPHS, _BYTES_SCANNED // len(self.data)))
        usual, *others = self.tables(choices)
        return judge(usual, said(choices), others, most)

    def _cut(self, choices: Choices) -> Iterator["TextTable"]:
        """The tables of each dialect. The first is the default, unless only another has a header.

        Only a header with known labels counts. Another separator's penalty is lowered if the
        default split leaves it in every name.
        """
        separator = choices.separator and WORDS.get(choices.separator, choices.separator)
        groups: list[list[TextTable]] = []
        seen: list[list[list[str]]] = []
        for dialect in dialects(self.data, separator, comments=choices.comments):
            rows = dialect.sample()
            if (fields := [row.fields for row in rows]) not in seen:
                seen.append(fields)
                found = layouts(dialect, rows, choices)
                groups.append([TextTable(self, layout, choices) for layout in found])
        known = (g for g in groups if g[-1].layout.header and not g[-1].findings and g[-1].named)
        usual = next((g for g in known if g is groups[0] or g[-1].layout.titles), groups[0])
        yield from usual
        if others := [table for group in groups if group is not usual for table in group]:
            left = {mark for table in usual if not table.findings for mark in table.left_in_names()}
            for table in others:
                is_left = table.layout.dialect.separator in left
                table.findings.append(Finding(Rule.UNEXPECTED if is_left else Rule.CONTRADICTED))
                yield table


def said(choices: Choices) -> Said:
    """The flags that `certified.tables.judge` needs."""
    return Said(choices.columns, choices.format is not None, choices.weight)


class TextTable(Table):
    """A layout of a text, with the means to scan it."""

    def __init__(self, text: Text, layout: Layout, choices: Choices) -> None:
        super().__init__(layout.labels, layout.rows)
        self.text: Final = text
        self.layout: Final = layout
        self.choices: Final = choices
        self.findings = layout.findings
        # KONECT writes a weight and a time after the ends.
        self.starts_with_ends = bool(konect_kind(text.data)) and not self.labels

    def key(self, columns: Pair) -> Key:
        """A key that identifies a reading among those of its text."""
        dialect = self.layout.dialect
        return dialect.separator, dialect.comments, self.layout.start, columns

    def graph(self, columns: Pair) -> Graph[int] | Graph[str]:
        """Names are integers if all are written as such, and else text."""
        return self._scanned(columns)[0]

    def line(self, row: int) -> int:
        """The line of the text on which a row starts."""
        cursor = self.layout.dialect.cursor(self.layout.start)
        for _ in range(row + 1):
            cursor.next_row()
        return line_at(cursor.data, cursor.row)

    def separators(self, i: int) -> list[str]:
        """The separators in all cells of a column. Hyphens and blanks count only amid numbers."""
        cells = self.column(i)
        common = ("-",) if self.layout.dialect.separator in LINKS else ("-", BLANK)
        return [
            mark
            for mark in self._held(i)
            if all(is_number(part) for cell in cells for part in cell.split(mark))
            or (mark not in common and len(cells) > 1)
        ]

    def left_in_names(self) -> set[str]:
        """The other separators that occur in every name of a column that may be an end."""
        if self.choices.columns:
            return set()
        held = {m for i in expected_ends(self, said(self.choices)) or () for m in self._held(i)}
        return held.difference(LINKS) | joints(self, said(self.choices))

    def _held(self, i: int) -> list[str]:
        cells, dialect = self.column(i), self.layout.dialect
        if not cells or cells[0].isalnum() or f'"{cells[0]}"' in dialect.text(self.layout.body[0]):
            return []
        return [m for m in SEPARATORS if m != dialect.separator and all(m in c for c in cells)]

    def faults(self, columns: Pair, graph: Graph[int] | Graph[str]) -> list[Finding]:
        """The first sign of another format that the user's flags do not settle."""
        if not self.layout.body:
            return []
        found = signs(self.layout, columns, graph, self.choices, self._scanned(columns)[1])
        is_vouched = self.choices.format is not None
        return list(islice((f for f in found if f.rule.leaves_over or not is_vouched), 1))

    def _scanned(self, columns: Pair) -> tuple[Graph[int] | Graph[str], int]:
        """The graph, and the offset of the first row of another width or -1."""
        scans, key = self.text.scans, self.key(columns)
        if key not in scans:
            try:
                scans[key] = _scan(self.layout, columns, self.text.source)
            except InputError as fault:
                scans[key] = fault
        if isinstance(found := scans[key], InputError):
            raise found
        return found


def _scan(layout: Layout, columns: Pair, source: Source) -> tuple[Graph[int] | Graph[str], int]:
    dialect = layout.dialect
    at_blanks = dialect.separator == BLANK
    cursor, names = dialect.cursor(layout.start), Names(dialect.data, at_blanks)
    most = max(layout.width, len(layout.body[0].fields) if layout.body else 0)
    # Under a header, trailing cells may be empty, unless blanks separate and hide which are.
    fewest = 0 if len(layout.labels) == most and not at_blanks else most
    try:
        ends = scan(cursor, names, *columns, fewest, most, source.limit)
    except InputError as fault:
        at = names.fault if names.fault >= 0 else cursor.row
        raise source.error(line_at(dialect.data, at), str(fault)) from None
    if (size := names.n + len(ends) // 2) > source.limit:
        source.guard(line_at(dialect.data, cursor.row), size)
    integers = names.integers()
    graph = Graph(names.texts(), ends) if integers is None else Graph(integers, ends)
    return graph, cursor.uneven
