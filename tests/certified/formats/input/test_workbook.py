"""Workbooks, as openpyxl and pandas write them and as other programs leave them."""

import datetime as dt
import io
import re
import shlex
import sys
import zipfile

import openpyxl
import pandas as pd
import pytest

from certified.errors import InputError
from certified.formats.input.choices import Choices
from certified.formats.input.source import Source
from certified.formats.input.workbook import Workbook

TABLE = [["source", "target"], ["New York", "a,b"], ["a,b", 'c"; d']]
EDGES = [("New York", "a,b"), ("a,b", 'c"; d')]


def book(rows=None, **sheets):
    made = openpyxl.Workbook()
    for name, content in ({"S": rows} if rows else sheets).items():
        sheet = made.create_sheet(name)
        for row in content:
            sheet.append(row)
    made.save(out := io.BytesIO())
    return out.getvalue()


def edited(whole, pattern, replacement, where="sheet2.xml"):
    """The workbook with a change to the XML of its sheet, or of another part."""
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(whole)) as old, zipfile.ZipFile(out, "w", 8) as new:
        for name in old.namelist():
            part = old.read(name)
            if name.endswith(where):
                part, count = re.subn(pattern, replacement, part)
                assert count
            new.writestr(name, part)
    return out.getvalue()


def text(whole, **choices):
    with Source("g", Choices(**choices), pytest.fail, content=whole) as source:
        return Workbook(source, whole).text("S").decode("utf-8-sig")


def test_a_table_is_read_by_content_whatever_size_it_states(read):
    assert read.edges(book(TABLE)) == EDGES
    assert read.edges(edited(book(TABLE), b'ref="A1:B3"', b'ref="A1:A1"')) == EDGES


def test_what_pandas_writes(read):
    pd.DataFrame(EDGES, columns=TABLE[0]).to_excel(
        out := io.BytesIO(), index=False, startrow=2, startcol=3
    )
    assert read.edges(out.getvalue()) == EDGES


def test_a_line_is_a_row():
    day = dt.datetime(2020, 1, 2)
    rows = [[], [None, 1, 2.5, True], [], [None, day, day.replace(hour=3)], [None, None, "a\nb\n"]]
    assert text(edited(book(rows), b"<v>1</v>(?=</c><c r=.C)", b"<v>1.0</v>")) == (
        "\n1,2.5,TRUE\n\n2020-01-02,2020-01-02T03:00:00,\n,a␊b,\n"
    )


def test_a_formula_counts_by_its_stored_value():
    whole = book([[1, "=A1+1"]])
    with pytest.raises(InputError, match="g:1: cell B1 of sheet 'S' is a formula that was never"):
        text(whole)
    assert text(edited(whole, b"<v ?/>|<v></v>", b"<v>2</v>")) == "1,2\n"
    assert text(edited(whole, b'r="B1"', b'r="B1" t="str"')) == "1\n"


@pytest.mark.parametrize(
    "cell",
    [
        "><f>1</f><v>0</v>",
        ' t="b"><f>1</f><v>0</v>',
        ' t="str"><f>1</f>',
        ' t="s"><f>1</f><v/>',
        ' t="e"><f>1</f>',
        ' t="inlineStr"><f>1</f>',
        '><f t="shared" si="0"/>',
    ],
)
def test_a_formula_that_was_never_computed_is_refused(cell):
    whole = edited(book([[1, 2, 3]]), b'<c r="C1".*?</c>', f'<c r="C1"{cell}</c>'.encode())
    with pytest.raises(InputError, match="cell C1 of sheet 'S' is a formula that was never"):
        text(whole)
    assert text(whole, columns=("1", "2")) == "1,2\n"


def test_a_computed_zero_counts():
    whole = edited(book([[1, "=A1-1"]]), b"<v ?/>|<v></v>", b"<v>0</v>")
    whole = edited(whole, b' fullCalcOnLoad="1"', b"", "workbook.xml")
    assert text(whole) == "1,0\n"
    with pytest.raises(InputError, match="never computed"):
        text(edited(whole, b"</sheetData>", b'</sheetData><sheetCalcPr fullCalcOnLoad="true"/>'))


@pytest.mark.parametrize(
    ("pattern", "replacement"),
    [
        (b'(<row r="2".*?</row>)(<row r="3".*?</row>)', rb"\2\1"),
        (b'(<c r="A2".*?</c>)(<c r="B2".*?</c>)', rb"\2\1"),
        (b' r="[AB]?[0-9]"', b""),
        (b'<row r="2"', b'<row hidden="1" r="2"'),
        (b"</sheetData>", b'<row r="2"/></sheetData>'),
    ],
)
def test_every_stored_row_is_read(pattern, replacement):
    rows = [[1, 2], [3, 4], [5, 6]]
    assert text(edited(book(rows), pattern, replacement)) == "1,2\n3,4\n5,6\n"


def test_a_cell_that_is_merged_downwards_belongs_to_each_row():
    merges = b'<mergeCell ref="A1:B1"/><mergeCell ref="A2:A3"/><mergeCell ref="A4:A5"/>'
    whole = book([["title"], [1, 2], [None, 3], [4, 5]])
    whole = edited(whole, b"</sheetData>", b"</sheetData><mergeCells>%b</mergeCells>" % merges)
    assert text(whole) == "title,\n1,2\n1,3\n4,5\n"


def test_a_cell_that_is_merged_across_a_matrix_gets_a_warning(read):
    whole = book([[None, *"abc"], ["a", 0, 1], ["b", 1, 0, 1], ["c", 1, 1, 0]])
    merge = b'</sheetData><mergeCells><mergeCell ref="C2:D2"/></mergeCells>'
    read.edges(edited(whole, b"</sheetData>", merge))
    assert ":2: cells C2:D2 are merged" in read.warnings[0]


def test_strict_open_xml(read):
    usual = rb"http://schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/"
    parts = ("workbook.xml", ".rels", "sheet1.xml", "sheet2.xml", "Strings.xml", "styles.xml")
    strict = edited(book(TABLE), usual, rb"http://purl.oclc.org/ooxml/\1/", parts)
    assert read.edges(strict) == EDGES


def test_an_error_is_never_a_vertex():
    whole = book([["u", "v", "w"], [1, 2, "#N/A"]])
    for columns in (None, ("u", "w"), ("3", "1")):
        with pytest.raises(InputError, match="g:2: cell C2 of sheet 'S' holds the error '#N/A'"):
            text(whole, columns=columns)
    assert text(whole, columns=("u", "2")) == "u,v,w\n1,2,#N/A\n"


def test_each_offered_sheet_gives_what_it_says(read):
    whole = book(**{"My edges": TABLE, "Other": [[1, 2]], "Broken": [["#REF!"]]})
    with pytest.raises(InputError) as caught:
        read.edges(whole)
    question, *offers = str(caught.value).split("\n  ")
    assert "which sheet holds the graph? (not read as it stands: 'Broken';" in question
    assert [re.split("  +", offer) for offer in offers] == [
        ["--sheet 'My edges'", '3 vertices, 2 edges, starting "New York" - "a,b"'],
        ["--sheet Other", "2 vertices, 1 edge, starting 1 - 2"],
    ]
    assert read.edges(whole, sheet=shlex.split(offers[0])[1].upper()) == EDGES
    with pytest.raises(InputError, match=r"(?s)there is no sheet 'x'.*--sheet Other"):
        read.edges(whole, sheet="x")


@pytest.mark.parametrize(
    ("pattern", "replacement", "cause"),
    [
        (b"</sheetData>", b"<row", "the workbook is damaged"),
        (b"</sheetData>", b" " * 20_000_000 + b"</sheetData>", "unpacks to more than"),
        (b'<row r="3"', b'<row r="999999999"', "at most 1,048,576 rows"),
        (b'<row r="3"', b'<row r="0"', "numbered from 1"),
        (b'<row r="3"', b'<row r="2"', ":2: .* stores two rows, or two cells, in one place"),
        (b'<c r="B3"', b'<c r="A3"', ":3: .* stores two rows, or two cells, in one place"),
        (b'<c r="B3"', b'<c r="B4"', ":3: .* stores two rows, or two cells, in one place"),
        (b"<row.*</row>", b"", "every sheet of the workbook is empty"),
    ],
    ids=range(8),
)
def test_bad_workbooks(read, pattern, replacement, cause):
    with pytest.raises(InputError, match=cause):
        read.edges(edited(book(TABLE), pattern, replacement))


def test_without_openpyxl(read, monkeypatch):
    whole = book(TABLE)
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    with pytest.raises(InputError, match="pip install openpyxl"):
        read.edges(whole)
