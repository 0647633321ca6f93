"""The candidate ways to split a text into rows and fields, judged by its first lines."""

import io
import re
from collections.abc import Iterator
from itertools import islice
from typing import Final, NamedTuple

from certified.errors import InputError
from certified.formats.tables.edge_scan import Cursor
from certified.tables.table import SAMPLE

BLANK: Final = " "
LINKS: Final = ("<->", "-->", "->", "<-", "--", "=>", "→", "↔", " - ", "\u2013", "\u2014", "-")
"""Separators that draw an edge. They join two names, and make no table of more columns."""

SEPARATORS: Final = ("\t", ";", ",", BLANK, "||", "|", "::", *LINKS)
"""The separators that are tried. Later ones are more likely to be part of a name."""

WORDS: Final = {"tab": "\t", "blank": BLANK}
"""The words that ``--separator`` takes for those that are hard to type."""

_BYTES: Final = 1 << 16
_LINES: Final = 12
_TOP: Final = 4096
# What Markdown and database shells draw below a header: |---|:-:| or ---+---.
_RULE_ROW: Final = rb"(?m)^(?=\||.*?---)[ |+]*+:?-++:?(?: *+[|+] *+:?-++:?)++[ |+]*+$"
_NUMBER: Final = r"[-+]?\d[\d.,]*(?<!,)(?:[eE][-+]?\d+)?"


class Row(NamedTuple):
    """A row's fields, with the offsets at which it starts and at which the next may."""

    fields: list[str]
    start: int
    stop: int


class Dialect(NamedTuple):
    """A text, whose rows begin at ``start``, and the rules for splitting it."""

    data: bytes
    separator: str
    comments: bool
    start: int = 0

    def cursor(self, at: int) -> Cursor:
        """A scanner of the rows from an offset."""
        return Cursor(self.data, self.separator.encode(), self.comments, at)

    def rows(self, at: int) -> Iterator[Row]:
        """The rows from an offset. A bad row ends them with no fields; the full scan reports it."""
        cursor = self.cursor(at)
        try:
            while cursor.next_row():
                yield Row(cursor.fields(), cursor.row, cursor.at)
        except InputError:
            yield Row([], cursor.row, cursor.row)

    def sample(self) -> list[Row]:
        """The first rows: enough to tell what the columns hold, and fewer if they are long."""
        rows: list[Row] = []
        for row in islice(self.rows(self.start), SAMPLE):
            rows.append(row)
            if len(rows) > 2 and row.stop - rows[0].start > _BYTES:
                break
        return rows

    def split(self, line: bytes) -> list[str]:
        """The fields of one line, be it a comment or not."""
        rows = Dialect(line + b"\n", self.separator, comments=False).rows(0)
        return next((row.fields for row in rows), [])

    def text(self, row: Row) -> str:
        """A row as it was written."""
        return self.data[row.start : row.stop].decode().strip()


def dialects(data: bytes, separator: str | None, *, comments: bool) -> list[Dialect]:
    """A dialect for the user's separator, or else for each likely one, the likeliest first."""
    declared = data.startswith(b"sep=") and data[4:5] in b",;\t|" and data[5:6] == b"\n"
    start = len(b"sep=,\n") if declared else 0  # Spreadsheets write and obey this line.
    if b"-" in (top := data[:_TOP]) and (b"|" in top or b"+" in top) and re.search(_RULE_ROW, top):
        data = re.sub(_RULE_ROW, b"", data)
    text = io.BytesIO(data)
    text.seek(start)
    signs = (b"#", b"%") if comments else ()
    found = (x for x in text if x.strip(b" \t,;\n") and not x.lstrip(b" \t").startswith(signs))
    lines = [_bare(line.removesuffix(b"\n")) for line in islice(found, _LINES)]
    for end in ";,":  # Rows that end as statements do, or as the items of a list.
        is_ended = all(line.endswith(end) for line in lines[len(lines) > 1 :])
        if lines and is_ended and not any(end in line[:-1] for line in lines):
            data = re.sub(rb"%b[ \t]*\n" % end.encode(), b"\n", data)
            lines = [line.removesuffix(end).rstrip() for line in lines]
    if separator is not None or declared:
        marks = [separator or data[4:5].decode()]
    else:
        marks = _separators(lines or [","])
    return [Dialect(data, mark, comments, start) for mark in marks]


def _bare(line: bytes) -> str:
    """The start of a line, without what is quoted and what may follow an edge."""
    text = line[:_BYTES].decode(errors="ignore")
    if any(sign in text for sign in '"{#'):
        text = re.split(r"\s(?:\{|# )", re.sub(r'"[^"]*"', "x", text))[0]
    return text.strip(" ")


def _separators(lines: list[str]) -> list[str]:
    """Prefer the first line's separator, unless most lines lack it."""
    spaced = [line.replace("\t", BLANK).strip() for line in lines]
    fit = {s: sum(s in line for line in (spaced if s == BLANK else lines)) for s in SEPARATORS}
    shown = [_shown(line, lines) for line in lines]
    best = max(fit[s] for s in shown)
    usual = next(s for s in shown if fit[s] == best or 3 * fit[s] > 2 * len(lines))
    return list(dict.fromkeys([usual, *(s for s in fit if 2 * fit[s] >= len(lines))]))


def _shown(line: str, lines: list[str]) -> str:
    """The separator that one line suggests: the first that is not part of a number."""
    if len(words := line.split()) == 2 and "".join(words).isdecimal() and line == line.strip():
        return BLANK  # The commonest case needs no pattern to be compiled.
    if re.match(r"\d+\t\d+\t", line):
        return "\t"
    if re.match(r"(\d+[ \t]+\d+|-?\d+,-?\d+ -?\d+,-?\d+)([ \t]|$)", line):
        return BLANK  # Also between two points of a grid: 0,0 0,1.
    if re.match(r"\d+\|\d+(\||$)", line):
        return "|"
    marks = [s for s in SEPARATORS if s in line]
    if marks[:1] == [","]:
        marks[:0] = [s for s in ("|", BLANK) if _has_decimal_commas(lines, s)]
        return marks[0]
    if marks[:1] == [BLANK] and len(marks) > 1 and _outranks_blanks(marks[1], lines):
        return marks[1]
    return marks[0] if marks else BLANK


def _outranks_blanks(mark: str, lines: list[str]) -> bool:
    """Whether ``mark``, and not the blank, is the separator.

    It is in ``a -> b`` and ``Ann Lee|Bob Roe``, but not in ``a|b c|d``, ``a-1 b`` or ``a -> b
    0.5``.
    """
    rows = [line.split() for line in lines]
    if not all(mark in line for line in lines[len(lines) > 1 :]):
        return False
    if all(row[1:2] == [mark.strip()] and row[3:] for row in rows):
        return not all(re.fullmatch(_NUMBER, word) for row in rows for word in row[3:])
    if all(mark.strip() in row for row in rows[1:] or rows) or min(map(len, rows)) == 1:
        return True
    if mark == "::" and all(mark in row[0] and mark in row[1] for row in rows[1:] or rows):
        return len(set(map(len, rows))) > 1  # Rows of equal width are probably IPv6 or C++ names.
    is_pair = all(len(row) == 2 or re.fullmatch(_NUMBER, row[2]) for row in rows[1:] or rows)
    return mark != "-" and not is_pair and len({line.count(mark) for line in lines}) == 1


def _has_decimal_commas(lines: list[str], separator: str) -> bool:
    """Whether commas occur only inside numbers, in rows of equal width that mostly differ."""
    rows = [line.split(separator.strip() or None) for line in lines]
    return (
        all(len(row) == len(rows[-1]) > 2 for row in rows)
        and all(re.fullmatch(r"[-+]?[\d.]+,\d+", w) for row in rows for w in row if "," in w)
        and 2 * len({tuple(w for w in row if "," not in w) for row in rows}) > len(rows)
    )
