"""Where the edges of a table begin: at its first row, or below a header and any titles.

The top row is probably a header if it has known labels, is text above numbers, or is unlike the
rows below. It is probably an edge if its names recur. Both layouts are returned, with findings.
"""

import re
from collections.abc import Sequence
from itertools import islice
from typing import Final

from certified.formats.input.choices import Choices
from certified.formats.input.source import line_at
from certified.formats.tables.dialects import BLANK, Dialect, Row
from certified.tables.cells import NUMERIC, column_kind, kind, series
from certified.tables.chooser import Finding
from certified.tables.columns import end_columns, is_attribute, is_numbering, possible_columns
from certified.tables.numbers import is_number
from certified.tables.rules import Rule
from certified.tables.table import MOST_COLUMNS, Table

_Verdict = tuple[Rule | None, Rule | None]

_TOP: Final = 8  # A header is looked for in this many rows.
_MOST_TITLES: Final = 3
_MOST_HITS: Final = 2000
_FEWEST_EDGES: Final = 9  # in a graph that is not planar
# A verdict is two penalties: for reading the top rows as edges, and for skipping them.
_EDGE: Final = (None, Rule.CONTRADICTED)
_LIKELY_EDGE: Final = (None, Rule.LESS_LIKELY)
_TIE: Final = (None, None)
_LIKELY_HEADER: Final = (Rule.LESS_LIKELY, None)
_HEADER: Final = (Rule.CONTRADICTED, None)
_AXES: Final = (["x", "y"], ["s", "t"])  # Letters that are as likely to name columns as vertices.


class Layout(Table):
    """A text table's parts. The labels come from the ``header``, or else from a comment."""

    def __init__(
        self, dialect: Dialect, rows: Sequence[Row], header: int | None, labels: Sequence[str]
    ) -> None:
        """Of the first ``rows``, those above the ``header`` are titles."""
        self.dialect: Final = dialect
        self.titles: Final = rows[: header or 0]
        self.header: Final = None if header is None else rows[header]
        self.body: Final = rows if header is None else rows[header + 1 :]
        self.start: Final = self.header.stop if self.header else dialect.start
        super().__init__(labels, [row.fields for row in self.body if row.fields])

    @property
    def top(self) -> str:
        """The header, or else the first row, as it was written."""
        return self.dialect.text(self.header or self.body[0])

    @property
    def line_of_top(self) -> int:
        """The line of `top`."""
        return line_at(self.dialect.data, (self.header or self.body[0]).start)


def layouts(dialect: Dialect, rows: list[Row], choices: Choices) -> list[Layout]:
    """The layouts that the choices allow for a table whose first rows are ``rows``."""
    is_implied = choices.header is None and choices.format == "edgelist-header"
    said = is_implied or choices.header
    bare = Layout(dialect, rows, None, _comment_labels(dialect, rows, choices.columns))
    if said is False or not rows:
        return [bare]
    at = _header_position(dialect, rows, choices, is_said=bool(said))
    headed = _headed(dialect, rows, at)
    by_name = choices.columns or ((choices.weight,) if choices.weight else None)
    if _has_words(headed.labels, by_name):
        return [headed]
    if said:
        return [_titled(headed, rows, at)]
    verdict = _EDGE if bare.labels and not headed.named else _verdict(headed)
    is_sure = verdict == _HEADER or (verdict == _TIE and headed.titles)
    if choices.format is not None and not (headed.named and is_sure):
        return [bare]
    headed = _titled(headed, rows, at)
    for layout, rule in zip((bare, headed), verdict, strict=True):
        layout.findings += [Finding(rule)] if rule else []
    return [bare, headed]


def _titled(layout: Layout, rows: list[Row], at: int) -> Layout:
    """The layout, without its labels if they are fewer than the columns, and so only a title."""
    is_short = layout.rows and len(layout.labels) < min(map(len, layout.rows))
    return Layout(layout.dialect, rows, at, []) if is_short and not layout.named else layout


def _verdict(layout: Layout) -> _Verdict:
    """The penalties for reading the header and titles as edges, and for skipping them."""
    top, body = layout.labels, layout.body
    if any(_may_be_an_edge(layout, row) for row in layout.titles):
        return _TIE
    if body and not layout.named and len(top) < min(len(row.fields) for row in body):
        return _TIE
    if len(top) < 2:
        return _EDGE
    if body and top[0] == "" and is_numbering(top):
        return _HEADER
    is_numeric = all(kind(cell) in NUMERIC for cell in top[:MOST_COLUMNS])
    if is_numeric and layout.kind(0) in NUMERIC and not is_numbering(top):
        return _EDGE
    verdict = _verdict_by_words(layout)
    is_in_doubt = verdict == _EDGE and is_numbering(top) and _stands_out(layout)
    return _LIKELY_EDGE if is_in_doubt else verdict


def _stands_out(layout: Layout) -> bool:
    """Whether a top row ``0,1`` is unlike an edge: the next row is unrelated, or 0 never recurs."""
    body = layout.body
    if layout.dialect.separator == BLANK or len(body) < _FEWEST_EDGES:
        return False
    has_cycles = len({*layout.column(0), *layout.column(1)}) + 2 < len(body)
    is_continued = not {"0", "1", "2"}.isdisjoint(body[0].fields[:2])
    return not is_continued or (has_cycles and not _recurs(layout, "0"))


def _verdict_by_words(layout: Layout) -> _Verdict:
    top, named = layout.labels, layout.named
    columns = named or possible_columns(top)
    words = [top[i] for i in columns] if columns else list(top[:2])
    cells = [cell for i in columns or (0, 1) for cell in layout.column(i)]
    others = {series(cell) for cell in cells if cell not in words}
    in_series = len(set(map(series, words))) == 1 and (not others or series(words[0]) in others)
    if not layout.body:
        return _HEADER if named and not in_series else _EDGE
    is_typed = _stands_over_numbers(layout)
    if named and is_typed and not any(set(words).intersection(row) for row in layout.rows):
        return _HEADER  # This is certain enough to skip searching the whole text.
    sought = words if columns or len(top) < 3 else [w for w in top[:_TOP] if kind(w) == "text"]
    if any(_recurs(layout, word) for word in sought or words):
        if is_typed or (named and not in_series):
            return _LIKELY_HEADER if named and is_typed else _TIE
        is_table = layout.dialect.separator != BLANK or _repeats(layout) or layout.top[0] == '"'
        return _LIKELY_EDGE if is_table and (named or words == ["V1", "V2"]) else _EDGE
    if named or is_typed or (columns and not in_series):
        return _TIE if _repeats(layout) or (in_series and not is_typed) else _HEADER
    has_data = any(kind(cell) in NUMERIC for cell in top[2:MOST_COLUMNS])
    if not has_data and (words in _AXES or not others.issuperset(map(series, words))):
        return _TIE
    # The row would be an isolated edge, which is suspicious only if other rows share vertices.
    if 3 * len(set(cells)) > 2 * len(cells):
        return _EDGE
    return _LIKELY_HEADER if words == ["V1", "V2"] else _LIKELY_EDGE


def _stands_over_numbers(layout: Layout) -> bool:
    """Whether the top row has no number, though some column below it has nothing else."""
    top = layout.labels[:MOST_COLUMNS]
    if any(is_number(cell) or kind(cell) in NUMERIC for cell in top):
        return False
    columns = [layout.column(i) for i in range(len(top))]
    numeric = [column_kind(cells) in NUMERIC or all(map(is_number, cells)) for cells in columns]
    if len(top) == 2:
        return all(numeric)
    return any(numeric[2:]) or all(numeric[:2]) or (numeric[0] and is_attribute(top[0]))


def _recurs(layout: Layout, name: str) -> bool:
    """Whether a name is a field of any row below the header, other than a copy of the header."""
    if not name or any(name in row.fields != layout.labels for row in layout.body):
        return bool(name)
    dialect, data = layout.dialect, layout.dialect.data
    spelt = re.escape(name.replace('"', '""').encode())
    hits = re.compile(rb"%b(?!\w)(?<!\w%b)" % (spelt, spelt)).finditer(data, layout.body[-1].stop)
    for hit in islice(hits, _MOST_HITS):
        row = next(dialect.rows(data.rfind(b"\n", 0, hit.start()) + 1), None)
        if row and name in row.fields != layout.labels:
            return True
        if row and len(row.fields) > MOST_COLUMNS:
            break
    return False


def _repeats(layout: Layout) -> bool:
    """Whether the header comes again, as where files were joined."""
    data, row = layout.dialect.data, layout.header
    return row is not None and data.find(b"\n" + data[row.start : row.stop], row.stop - 1) >= 0


def _is_title(row: Row) -> bool:
    """Whether a row has too few cells for an edge or a header. A header's first may be empty."""
    return len(row.fields) == 1 or ("" in row.fields[:2] and "" in [*row.fields, ""][1:3])


def _may_be_an_edge(layout: Layout, title: Row) -> bool:
    """Whether a title may be an edge. One recurring number is no evidence: it may be a year."""
    ends = title.fields[:2]
    if _is_title(title) or "" in ends:
        return False
    if not layout.body or all(map(is_number, ends)):
        return True
    return any(_recurs(layout, end) for end in ends if not is_number(end))


def _has_words(labels: Sequence[str], columns: Sequence[str] | None) -> bool:
    """Whether the user named a column by one of these labels."""
    words = {word.casefold() for word in columns or () if not word.isdecimal()}
    return bool(words) and not words.isdisjoint(map(str.casefold, labels))


def _header_position(dialect: Dialect, rows: list[Row], choices: Choices, *, is_said: bool) -> int:
    """The one row that may be the header. Those above it are titles."""
    for at, row in enumerate(rows[:_TOP]):
        if _has_words(row.fields, choices.columns):
            return at
        if end_columns(row.fields, rows[at + 1].fields if rows[at + 1 :] else ()):
            if is_said or all(len(r.fields) == 1 or "" in r.fields[:2] for r in rows[:at]):
                return at
            if choices.format is None and _may_be_titles(_headed(dialect, rows, at)):
                return at
    at = next((at for at, row in enumerate(rows[:_TOP]) if not _is_title(row)), 0)
    if not at:
        return 0
    below = _headed(dialect, rows, at)
    is_data = any(map(is_number, below.labels)) and not is_numbering(below.labels)
    return at if not is_data and _verdict(below)[1] is None else 0


def _may_be_titles(layout: Layout) -> bool:
    """Whether the rows above a header with known labels may be titles, despite several fields."""
    words = {field for row in layout.titles for field in row.fields[:2] if not is_number(field)}
    rows = [layout.labels, *(row.fields for row in layout.body)]
    if len(layout.titles) > _MOST_TITLES or any(words.intersection(row[:2]) for row in rows):
        return False
    # Names of one series, such as `u v` or `node1 node2`, are an edge among other such names.
    return len({field[:-1] for field in layout.labels[:2]}) > 1 or _stands_over_numbers(layout)


def _headed(dialect: Dialect, rows: list[Row], at: int) -> Layout:
    header, body = rows[at], rows[at + 1 :]
    labels = ["", *header.fields] if _has_row_names(dialect, header, body) else header.fields
    return Layout(dialect, rows, at, labels)


def _has_row_names(dialect: Dialect, header: Row, body: list[Row]) -> bool:
    """Whether each row but the header starts with a name of its own.

    R's ``write.table`` quotes it. In a printed table, blanks stand above it.
    """
    data, labels = dialect.data, header.fields
    if not body or any(len(row.fields) != len(labels) + 1 for row in body):
        return False
    if len({row.fields[0] for row in body}) < len(body):
        return False
    if dialect.separator == BLANK and data.startswith(b"  ", header.start):
        return is_numbering(labels) or not any(map(is_number, labels))
    has_empty_label = re.search(rb'[,;|\t](?:"")?\n', data[header.start : header.stop])
    are_numbered = all(
        name == str(i) or (name.isdecimal() and data.startswith(b'"', start))
        for i, ((name, *_), start, _) in enumerate(body, 1)
    )
    return are_numbered and not has_empty_label and not any(map(is_number, labels))


def _comment_labels(
    dialect: Dialect, rows: list[Row], columns: tuple[str, str] | None
) -> list[str]:
    """The nearest comment above the rows that names their ends, as `numpy.savetxt` writes one."""
    if not rows or rows[0].start == dialect.start:
        return []
    lines = dialect.data[dialect.start : rows[0].start].rsplit(b"\n", 4 * _TOP)[-4 * _TOP :]
    for line in reversed(lines):
        labels = dialect.split(re.sub(rb"(?i)^[#%\s]*(?:(?:columns|fields|format):)?", b"", line))
        if len(labels) + 1 == len(rows[0].fields) and re.match(rb"[#% ]*\t", line):
            labels = ["", *labels]
        if len(labels) != len(rows[0].fields):
            continue
        if _has_words(labels, columns):
            return labels
        if ends := end_columns(labels, rows[0].fields):
            others = [label for i, label in enumerate(labels) if i not in ends]
            is_prose = dialect.separator == BLANK and labels[ends[0]].lower() in ("from", "start")
            if not is_prose or all(map(is_attribute, others)):
                return labels
    return []
