"""The sheets of an xlsx workbook as CSV text, in which line k is row k.

So a sheet is read by whatever reads a table or a matrix, and a message names the row as the
spreadsheet does.
"""

import datetime as dt
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any, Final

from certified.errors import InputError
from certified.formats.input.archive import Archive
from certified.formats.input.limits import SPARE_BYTES, WORKBOOK_EXPANSION
from certified.formats.input.source import Source, quote
from certified.tables.columns import positions

_MOST_ROWS: Final = 1 << 20  # The format's own limit.
_MOMENTS: Final = dt.date, dt.time
_LINE_END: Final = re.compile(r"\r\n?|\n")
_NEEDS_QUOTES: Final = re.compile(r'[\s,;|"]')
# Read from the XML, since openpyxl takes a missing attribute for true.
_AWAITS_CALCULATION: Final = re.compile(rb"""\sfullCalcOnLoad\s*=\s*["'](?:1|true|on)""")
_STRICT: Final = re.compile(rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument)/")
_USUAL: Final = rb"http://schemas.openxmlformats.org/\1/2006/"
_UNCOMPUTED: Final = (
    "is a formula that was never computed; recalculate it in a spreadsheet program, and save"
)

_Rows = dict[int, dict[int, str]]  # Some text for a cell, by row and column from 1.


class Workbook:
    """An open workbook, with the ``names`` of its sheets of cells."""

    def __init__(self, source: Source, whole: bytes) -> None:
        self._source = source
        archive = Archive(whole, source.name)
        most = SPARE_BYTES + WORKBOOK_EXPANSION * len(whole)
        if sum(entry.file_size for entry in archive.files) > most:
            raise InputError(
                f"{source.name}: the workbook unpacks to more than {SPARE_BYTES:,} bytes plus "
                f"{WORKBOOK_EXPANSION} times its size; if that is meant, save the sheet as CSV"
            )
        try:
            import openpyxl
        except ImportError:
            raise InputError(
                f"{source.name}: reading a workbook needs openpyxl: run "
                "pip install '.[xlsx]' in a clone, or pip install openpyxl; or save it as CSV"
            ) from None
        self._parts = {entry.filename: b"".join(archive.chunks(entry)) for entry in archive.files}
        if _STRICT.search(self._parts["xl/workbook.xml"]):
            # Give Strict Open XML the usual namespaces, which are the only ones openpyxl knows.
            with zipfile.ZipFile(stream := io.BytesIO(), "w") as usual:
                for path, part in self._parts.items():
                    self._parts[path] = _STRICT.sub(_USUAL, part)
                    usual.writestr(path, self._parts[path])
            whole = stream.getvalue()
        with self._guarded():
            self._book: Any = openpyxl.load_workbook(
                io.BytesIO(whole), read_only=True, keep_links=False
            )
            self.names: Final[list[str]] = [sheet.title for sheet in self._book.worksheets]

    def text(self, name: str) -> bytes:
        """A sheet from its first column that is not empty. An empty sheet gives nothing."""
        with self._guarded():
            rows, faults = self._read(name)
        if not rows and not faults:
            return b""
        first = min((min(row) for row in rows.values()), default=1)
        last = max((max(row) for row in rows.values()), default=1)
        ends = None
        if rows and (chosen := self._source.choices.columns):
            top = rows[min(rows)]
            labels = [top.get(at, "").strip() for at in range(first, last + 1)]
            ends = positions(labels, len(labels), chosen)
        for number, column, cause in sorted(faults):
            if ends is None or column < first or column - first in ends:
                from openpyxl.utils import get_column_letter

                cell = f"{get_column_letter(column)}{number}"
                raise self._source.error(number, f"cell {cell} of sheet {quote(name)} {cause}")
        self._guard(1, len(rows) * (last - first + 1))
        if first < last and self._source.choices.separator is not None:
            raise InputError(f"{self._source.name}: --separator does not apply to a sheet of cells")
        lines = [""] * max(rows, default=0)
        for number, row in rows.items():
            fields = [""] * (last - first + 1)
            for column, text in row.items():  # A single column holds lines that were pasted in.
                fields[column - first] = text if first == last else _quoted(text)
            lines[number - 1] = ",".join(fields)
        # With a byte-order mark, no first cell can be mistaken for the start of a binary format.
        return "\n".join([*lines, ""]).encode("utf-8-sig", "backslashreplace")

    def _read(self, name: str) -> tuple[_Rows, list[tuple[int, int, str]]]:
        """The text of each cell that has any; and the row, column and fault of each bad cell."""
        rows: _Rows = {}
        faults: list[tuple[int, int, str]] = []
        parser, size = self._parser(self._book[name]), 0
        for number, cells in parser.parse():
            if not 1 <= number <= _MOST_ROWS:
                cause = f"a sheet has at most {_MOST_ROWS:,} rows, numbered from 1"
                raise self._source.error(number, cause)
            placed = {cell["column"]: cell for cell in cells if cell["row"] == cells[0]["row"]}
            if (number in rows and cells) or len(placed) < len(cells):
                cause = f"sheet {quote(name)} stores two rows, or two cells, in one place"
                raise self._source.error(number, f"the workbook is damaged: {cause}")
            self._guard(number, size := size + max(placed, default=0))
            for column, cell in placed.items():
                text, kind = _text(cell["value"]), cell["data_type"]
                if kind == "f":
                    faults.append((number, column, _UNCOMPUTED))
                elif text.strip():
                    rows.setdefault(number, {})[column] = text
                if kind == "e":
                    faults.append((number, column, f"holds the error {quote(text)}; correct it"))
        self._unmerge(rows, parser.merged_cells.mergeCell if parser.merged_cells else ())
        return rows, faults

    def _unmerge(self, rows: _Rows, ranges: Iterable[Any]) -> None:
        """Copy a cell that is merged downwards to each of its rows. Warn of one merged across.

        A title or a header may be merged across, and so may columns that are otherwise empty.
        """
        ranges = [span for span in ranges if span.min_col in rows.get(span.min_row, ())]
        used = {column for row in rows.values() for column in row}
        header = min((number for number, row in rows.items() if len(row) > 1), default=0)
        across = [span for span in ranges if span.min_col < span.max_col and span.max_col in used]
        has_groups = any(span.min_row == header for span in across)
        doubtful, size = [span for span in across if span.min_row > header], 0
        for span in ranges:
            self._guard(span.min_row, size := size + span.max_row - span.min_row)
            if has_groups and span.min_row == header < span.max_row:  # A header of several rows.
                doubtful.append(span)
                continue
            for number in range(span.min_row + 1, span.max_row + 1):
                rows.get(number, {}).setdefault(span.min_col, rows[span.min_row][span.min_col])
        for span in doubtful[:1]:
            cause = f"cells {span.ref} are merged, and only the first was given their value"
            self._source.warn(span.min_row, cause)

    def _parser(self, sheet: Any) -> Any:
        """A parser of the stored rows, which gives the type "f" to a formula with no value.

        openpyxl's public reader would drop rows that are out of order, and it shows a cell's
        formula or its value, but never both.
        """
        from openpyxl.worksheet._reader import FORMULA_TAG, VALUE_TAG, WorkSheetParser

        book, part = self._book, self._parts[sheet._worksheet_path]
        is_pending = any(map(_AWAITS_CALCULATION.search, (self._parts["xl/workbook.xml"], part)))
        placeholders = ("0", "0.0") if is_pending else ()

        class Parser(WorkSheetParser):
            def parse_cell(self, element: Any) -> dict[str, Any]:
                cell = super().parse_cell(element)
                if element.find(FORMULA_TAG) is not None:
                    stored = element.findtext(VALUE_TAG)
                    is_empty_text = stored == "" and cell["data_type"] == "str"
                    if stored in placeholders or (cell["value"] is None and not is_empty_text):
                        cell["data_type"] = "f"
                return cell

        dates = book.epoch, book._date_formats, book._timedelta_formats
        return Parser(io.BytesIO(part), sheet._shared_strings, True, *dates)

    def _guard(self, number: int, cells: int) -> None:
        limits = self._source.limits
        if cells > limits.marks:
            raise self._source.error(number, limits.exceeded(f"the sheet spans {cells:,} cells"))

    @contextmanager
    def _guarded(self) -> Iterator[None]:
        """Silence openpyxl's warnings about styles, and report its exceptions as damage."""
        with warnings.catch_warnings(action="ignore"):
            try:
                yield
            except (InputError, MemoryError):
                raise
            except Exception as fault:  # noqa: BLE001
                cause = quote(str(fault.__cause__ or fault))
                message = f"{self._source.name}: the workbook is damaged ({cause})"
                raise InputError(message) from None


def _text(value: object) -> str:
    """A value on one line. A sheet has only one kind of number, so 1.0 is 1."""
    if value is None or isinstance(value, int):  # A truth value is TRUE or FALSE.
        return "" if value is None else str(value).upper()
    if isinstance(value, float):
        return str(int(value) if value.is_integer() else value)
    if isinstance(value, _MOMENTS):
        return value.isoformat().removesuffix("T00:00:00")
    return _LINE_END.sub("\N{SYMBOL FOR LINE FEED}", str(value).strip("\r\n"))


def _quoted(text: str) -> str:
    """A field that no separator can split."""
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
