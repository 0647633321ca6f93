"""Each library gets its own adjustments and no others, and one that does not fit is an error."""

import gc
import re
import sys
import tomllib
from importlib import import_module
from importlib.metadata import version
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]

# It is not installed, and the root must stay off the path, or its source would shadow the build.
_spec = spec_from_file_location("compiling", ROOT / "compiling/__init__.py")
sys.modules["compiling"] = module_from_spec(_spec)
adjustment, libraries, translation = (
    import_module(f"compiling.{name}") for name in ("adjustment", "libraries", "translation")
)
ALL = {a.name: a for library in libraries.LIBRARIES for a in library.adjustments}

SAMPLE = """
from librt.vecs import vec
from mypy_extensions import i32, i64

class Holder:
    def __init__(self, size: i64) -> None:
        self.items = vec[i32]([0] * size)

def as_list(items: vec[i32]) -> list[int]:
    return [int(x) for x in items]

def as_tuple(items: list[int]) -> tuple[int, ...]:
    return tuple(x + 1 for x in items)
"""


@pytest.fixture
def translated(tmp_path, monkeypatch, tmp_path_factory):
    """Gives the C and the compiler's flags for one module under these adjustments."""

    def translate(source, adjustments):
        Path("sample.py").write_text(source)
        library = translation.Library("sampled", ["sample.py"], adjustments)
        shared = tmp_path_factory.getbasetemp() / "translated"  # mypy's cache saves seconds.
        extension = translation.extensions_of(library, shared)[0]
        return Path(extension.sources[0]).read_text(), extension.extra_compile_args

    monkeypatch.chdir(tmp_path)
    depth, thresholds = sys.getrecursionlimit(), gc.get_threshold()  # mypy changes them.
    yield translate
    sys.setrecursionlimit(depth)
    gc.set_threshold(*thresholds)
    gc.unfreeze()


def test_the_mypy_that_builds_is_pinned_and_is_the_one_tested():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())
    assert f"mypy=={version('mypy')}" in project["build-system"]["requires"]


def test_the_checkers_differ_from_mypycs_own_output_by_the_leak_fix_alone(translated):
    from mypyc.build import mypycify

    code, flags = translated(SAMPLE, libraries.CHECKERS.adjustments)
    stock = mypycify(["sample.py"], group_name="sampled", opt_level="3", debug_level="0")[0]
    unfixed, fixes = re.subn(r" VEC_I32_DECREF\((arg_items|tmp)\);", "", code)
    assert fixes == 2
    assert unfixed == Path(stock.sources[0]).read_text()
    assert flags == [flag for flag in stock.extra_compile_args if flag != "-Werror"]


def test_whatever_is_half_made_during_a_pause_is_hidden(translated):
    code, _ = translated(SAMPLE, [ALL["pauses"]])
    for function, steps in {
        "Holder_____init__": ["hide", "show"],
        "as_list": ["hide_unless_empty", "show_if_last", "MAY_GO_ON"],
        "as_tuple": ["hide_unless_empty", "show_if_last", "MAY_GO_ON"],
    }.items():
        body = re.search(rf"(?ms)^\w[^\n]*CPyDef_\w*{function}\([^\n]*\{{$.*?^\}}", code)[0]
        assert re.findall(r"\b(hide\w*|show\w*|MAY_GO_ON)\(", body) == steps


@pytest.mark.parametrize("name", ALL)
def test_an_adjustment_that_matches_nothing_fails_the_compile(translated, name):
    with pytest.raises(adjustment.NoMatchError):
        translated("def one() -> int:\n    return 1\n", [ALL[name]])


@pytest.mark.parametrize("spelling", ["unbox(obj_", "unbox(value"])
def test_the_leak_fix_needs_both_of_its_patterns(spelling):
    code = "arg_a = VecI32Api.unbox(obj_a);\ntmp = VecI32Api.unbox(value);"
    assert ALL["the leak fix"].c(code).count("DECREF") == 2
    with pytest.raises(adjustment.NoMatchError):
        ALL["the leak fix"].c(code.replace(spelling, "borrow("))
