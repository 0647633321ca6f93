"""Files that are easy to misread. Each ends as the `expected.tsv` beside it says.

`awkward/` is K3,3 saved in many ways, and `field/` has the layouts of files found in public.
"""

import csv
import re
import shlex
from pathlib import Path

import pytest

FOLDERS = [Path(__file__).with_name(name) for name in ("awkward", "field")]
OFFER = re.compile(r"^  (--\S.*?)  +([\d,]+ vertices, [\d,]+ edges?)", re.MULTILINE)
VERDICT = re.compile(r": (not )?planar \(.*?\b(\d+) vertices, (\d+) edges?")


def expected(folder):
    with (folder / "expected.tsv").open(encoding="utf-8", newline="") as table:
        return {folder / row["file"]: row for row in csv.DictReader(table, delimiter="\t")}


EXPECTED = {path: row for folder in FOLDERS for path, row in expected(folder).items()}


def is_right(out, row):
    verdicts = VERDICT.findall(out)
    found = {
        "graphs": len(verdicts),
        "planar": sum(not is_not for is_not, _, _ in verdicts),
        "vertices": sum(int(n) for _, n, _ in verdicts),
        "edges": sum(int(m) for _, _, m in verdicts),
    }
    return found == {key: int({"graphs": 1, "planar": 0, **row}[key]) for key in found}


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
def test_every_file_is_listed(folder):
    assert set(folder.iterdir()) == {*expected(folder), folder / "expected.tsv"}


@pytest.mark.parametrize("path", EXPECTED, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_a_file_ends_as_it_must(leftright, path):
    if path.suffix == ".xlsx":
        pytest.importorskip("openpyxl")
    row = EXPECTED[path]
    status, out, err = leftright("check", path)
    followed = []
    for flags, counts in OFFER.findall(err):
        then, said, _ = leftright("check", *shlex.split(flags), path)
        assert then == 0
        assert counts in said
        followed.append(said)
    if is_right(out, row):
        assert status == 0
        assert row["must"] != "quiet" or not err
        return
    assert row["must"] not in ("read", "quiet")
    is_refused = status == 2 and not out
    assert is_refused or (row["must"] != "read-or-refuse" and "warning" in err)
    is_named_only = row["must"] == "read-or-refuse" and path.parent.name == "field" and not followed
    assert is_named_only or any(is_right(said, row) for said in followed)
