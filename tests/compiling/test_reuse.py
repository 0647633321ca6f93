"""Compiled libraries are used again only for the very source and settings that made them."""

from pathlib import Path
from runpy import run_path

import pytest

REUSE = run_path(str(Path(__file__).resolve().parents[2] / "compiling" / "reuse.py"))
FILES = ["pyproject.toml", "reference/a/b.py", "compiling/native/c.h", "typings/d.pyi"]


@pytest.fixture
def place(tmp_path):
    for name in FILES:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text("x")
    return lambda: REUSE["place_of_libraries"](tmp_path)


@pytest.mark.parametrize("name", [*FILES, "certified/new.py"])
def test_any_change_to_the_source_compiles_afresh(tmp_path, place, name):
    before = place()
    (tmp_path / name).parent.mkdir(exist_ok=True)
    (tmp_path / name).write_text("y")
    assert place() != before


@pytest.mark.parametrize("variable", ["CC", "CFLAGS", "MYPYC_OPT_LEVEL"])
def test_another_setting_compiles_afresh(place, monkeypatch, variable):
    before = place()
    monkeypatch.setenv(variable, "other")
    assert place() != before


def test_only_the_last_build_is_kept(tmp_path, place):
    (tmp_path / "staged").mkdir()
    (tmp_path / "staged/library.so").write_text("code")
    for source in "y", "z":
        (tmp_path / FILES[1]).write_text(source)
        REUSE["keep"](tmp_path / "staged", place())
    assert list((tmp_path / "build/compiled").iterdir()) == [place()]
    assert (place() / "library.so").read_text() == "code"


def test_a_build_that_cannot_be_kept_is_no_error(tmp_path, place):
    (tmp_path / "build").write_text("not a folder")
    REUSE["keep"](tmp_path / "reference", place())
    assert not place().exists()
