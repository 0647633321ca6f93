"""Where the edges of a table begin: at its first row, or below a header and any titles.

The top row is a header by its words, by standing over numbers, or by being unlike the rows below.
It is an edge if its names are used again. Both layouts are returned, each with its cost.
"""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import islice
from typing import Final, NamedTuple

from certified.formats.input.choices import Choices
from certified.formats.tables.costs import ABSURD, ODD
from certified.formats.tables.dialects import BLANK, Dialect, Row
from certified.tables.cells import NUMERIC, column_kind, kind, series
from certified.tables.columns import WIDEST, end_columns, is_attribute, is_number, possible_columns

MOST_COLUMNS: Final = 40
"""Further columns are looked at only if the header or the user names them."""

_TOP: Final = 8  # A header is among so many rows.
_MOST_TITLES: Final = 3
_MOST_HITS: Final = 2000
_FEWEST_EDGES: Final = 9  # in a graph that is not planar
# The costs of reading the top rows as edges and of skipping them, where the evidence is plain.
_EDGE: Final = (0, ABSURD)
_HEADER: Final = (ABSURD, 0)
_TIE: Final = (0, 0)
_AXES: Final = (["x", "y"], ["s", "t"])  # Letters that are as likely to name columns as vertices.

_named: Final = lru_cache(2 * _TOP)(end_columns)  # Asked for each pair, of perhaps many labels.


class Layout(NamedTuple):
    """A table's parts. ``labels`` name the columns, from the ``header`` or else from a comment."""

    dialect: Dialect
    titles: Sequence[Row]
    header: Row | None
    labels: Sequence[str]
    body: Sequence[Row]  # only the first rows
    cost: int = 0

    @property
    def start(self) -> int:
        """The offset from which the rows are edges."""
        return self.header.stop if self.header else self.dialect.start

    @property
    def width(self) -> int:
        """The number of fields that a row should have."""
        first = len(self.body[0].fields) if self.body else 0
        return len(self.labels) or first

    def column(self, i: int) -> list[str]:
        """The first cells of a column."""
        return [row.fields[i] if i < len(row.fields) else "" for row in self.body if row.fields]

    def named(self) -> tuple[int, int] | None:
        """The columns that the labels name as the ends."""
        return _ends_named(self.labels, self.body)


def layouts(dialect: Dialect, rows: list[Row], choices: Choices) -> list[Layout]:
    """The layouts that the choices allow for a table whose first rows are ``rows``."""
    said = (
        True if choices.header is None and choices.format == "edgelist-header" else choices.header
    )
    bare = Layout(dialect, [], None, _comment_labels(dialect, rows, choices.columns), rows)
    if said is False or not rows:
        return [bare]
    at = _header_position(dialect, rows, choices, is_said=bool(said))
    headed = _headed(dialect, rows, at)
    if said or _has_words(headed.labels, choices.columns):
        return [headed]
    costs = (0, ABSURD) if bare.labels and not headed.named() else _costs(headed)
    if choices.format is not None and not (headed.named() and costs[0] == ABSURD):
        is_titled = headed.named() and headed.titles and costs[0] == costs[1]
        if not is_titled:
            return [bare]
    return [bare._replace(cost=costs[0]), headed._replace(cost=costs[1])]


def is_numbering(fields: Sequence[str]) -> bool:
    """Whether this is what pandas writes above columns without names: ``0,1`` or ``,0,1,2``."""
    numbers = fields[1:] if fields[:1] == [""] else fields
    return len(numbers) > 1 and all(field == str(i) for i, field in enumerate(numbers))


def _ends_named(labels: Sequence[str], below: Sequence[Row]) -> tuple[int, int] | None:
    return _named(tuple(labels[:WIDEST]), tuple(below[0].fields[:WIDEST] if below else ()))


def _costs(layout: Layout) -> tuple[int, int]:
    """The cost of reading the header and the titles as edges, and that of skipping them."""
    top, body = layout.labels, layout.body
    if any(_may_be_an_edge(layout, row) for row in layout.titles):
        return _TIE
    if body and not layout.named() and len(top) < min(len(row.fields) for row in body):
        return _TIE
    if len(top) < 2:
        return _EDGE
    if body and top[0] == "" and is_numbering(top):
        return _HEADER
    is_numeric = all(kind(cell) in NUMERIC for cell in top[:MOST_COLUMNS])
    if is_numeric and column_kind(layout.column(0)) in NUMERIC and not is_numbering(top):
        return _EDGE
    costs = _costs_by_words(layout)
    return (0, ODD) if costs == _EDGE and is_numbering(top) and _stands_out(layout) else costs


def _stands_out(layout: Layout) -> bool:
    """Whether ``0,1`` is unlike a first edge. The next would continue it, or the 0 would recur."""
    body = layout.body
    if layout.dialect.separator == BLANK or len(body) < _FEWEST_EDGES:
        return False
    has_cycles = len({*layout.column(0), *layout.column(1)}) + 2 < len(body)
    is_continued = not {"0", "1", "2"}.isdisjoint(body[0].fields[:2])
    return not is_continued or (has_cycles and not _recurs(layout, "0"))


def _costs_by_words(layout: Layout) -> tuple[int, int]:
    top, named = layout.labels, layout.named()
    columns = named or possible_columns(top)
    words = [top[i] for i in columns] if columns else list(top[:2])
    cells = [cell for i in columns or (0, 1) for cell in layout.column(i)]
    others = {series(cell) for cell in cells if cell not in words}
    in_series = len(set(map(series, words))) == 1 and (not others or series(words[0]) in others)
    if not layout.body:
        return _HEADER if named and not in_series else _EDGE
    is_typed = _stands_over_numbers(layout)
    sought = words if columns or len(top) < 3 else [w for w in top[:_TOP] if kind(w) == "text"]
    if any(_recurs(layout, word) for word in sought or words):
        if is_typed or (named and not in_series):
            return (ODD, 0) if named and is_typed else _TIE
        is_table = layout.dialect.separator != BLANK or _repeats(layout) or _is_quoted(layout)
        return (0, ODD) if is_table and (named or words == ["V1", "V2"]) else _EDGE
    if named or is_typed or (columns and not in_series):
        return _TIE if _repeats(layout) or (in_series and not is_typed) else _HEADER
    has_data = any(kind(cell) in NUMERIC for cell in top[2:MOST_COLUMNS])
    if not has_data and (words in _AXES or not others.issuperset(map(series, words))):
        return _TIE
    # The row is an edge apart from all others, which is odd only if those hang together.
    if 3 * len(set(cells)) > 2 * len(cells):
        return _EDGE
    return (ODD, 0) if words == ["V1", "V2"] else (0, ODD)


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
    return repeat_of_header(layout) >= 0


def repeat_of_header(layout: Layout) -> int:
    """The offset at which the header comes again, as where files were joined; or -1."""
    data, row = layout.dialect.data, layout.header
    at = data.find(b"\n" + data[row.start : row.stop], row.stop - 1) if row else -1
    return at + 1 if at >= 0 else -1


def _is_quoted(layout: Layout) -> bool:
    return layout.header is not None and layout.dialect.text(layout.header).startswith('"')


def _is_title(row: Row) -> bool:
    """Whether a row is neither an edge nor, with a first cell left for row numbers, a header."""
    return len(row.fields) == 1 or ("" in row.fields[:2] and "" in [*row.fields, ""][1:3])


def _may_be_an_edge(layout: Layout, title: Row) -> bool:
    """A number alone may be a year or a count, so it does not tie a title to the graph."""
    ends = title.fields[:2]
    if _is_title(title) or "" in ends:
        return False
    if not layout.body or all(map(is_number, ends)):
        return True
    return any(_recurs(layout, end) for end in ends if not is_number(end))


def _has_words(labels: Sequence[str], columns: tuple[str, str] | None) -> bool:
    """Whether the user has called a column by one of these labels."""
    words = {word.casefold() for word in columns or () if not word.isdecimal()}
    return bool(words) and not words.isdisjoint(map(str.casefold, labels))


def _header_position(dialect: Dialect, rows: list[Row], choices: Choices, *, is_said: bool) -> int:
    """The one row that may be the header. Those above it are titles."""
    for at, row in enumerate(rows[:_TOP]):
        if _has_words(row.fields, choices.columns):
            return at
        if _ends_named(row.fields, rows[at + 1 :]):
            if is_said or all(len(r.fields) == 1 or "" in r.fields[:2] for r in rows[:at]):
                return at
            if choices.format is None and _may_be_titles(_headed(dialect, rows, at)):
                return at
    at = next((at for at, row in enumerate(rows[:_TOP]) if not _is_title(row)), 0)
    below = _headed(dialect, rows, at)
    is_data = any(map(is_number, below.labels)) and not is_numbering(below.labels)
    return at if at and not is_data and _costs(below)[1] == 0 else 0


def _may_be_titles(layout: Layout) -> bool:
    """Whether rows of several fields, above one with known words, are no part of the table."""
    words = {field for row in layout.titles for field in row.fields[:2] if not is_number(field)}
    rows = [layout.labels, *(row.fields for row in layout.body)]
    if len(layout.titles) > _MOST_TITLES or any(words.intersection(row[:2]) for row in rows):
        return False
    # Names of one series, such as `u v` or `node1 node2`, are an edge among other such names.
    return len({field[:-1] for field in layout.labels[:2]}) > 1 or _stands_over_numbers(layout)


def _headed(dialect: Dialect, rows: list[Row], at: int) -> Layout:
    header, body = rows[at], rows[at + 1 :]
    labels = ["", *header.fields] if _has_row_names(dialect, header, body) else header.fields
    return Layout(dialect, rows[:at], header, labels, body)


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
    return (
        not has_empty_label
        and not any(map(is_number, labels))
        and all(
            name == str(i) or (name.isdecimal() and data.startswith(b'"', start))
            for i, ((name, *_), start, _) in enumerate(body, 1)
        )
    )


def _comment_labels(
    dialect: Dialect, rows: list[Row], columns: tuple[str, str] | None
) -> list[str]:
    """The nearest comment above the rows that names their ends, as `numpy.savetxt` writes one."""
    if not rows:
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
