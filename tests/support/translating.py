"""Small programs for the translator, as checkers or as the package `reference`."""

from textwrap import indent

from proofs_checks.translator import translate_checkers, translate_reference

PRELUDE = """\
from collections.abc import Callable
from typing import Final, final
from librt.vecs import vec
from mypy_extensions import i32, i64, mypyc_attr
from proofs_checks.violation import Violation

Watcher = Callable[[int], None]

def _zeros(n: i64) -> vec[i32]:
    return vec[i32]([0] * n)

def _clear(a: vec[i32], b: vec[i32]) -> None:
    a[0] = b[0]

def _take(a: vec[i32]) -> i32:
    a[0] += 1
    return a[0]

def _same(a: vec[i32]) -> vec[i32]:
    return a

def _two(n: i64) -> tuple[i64, i32]:
    return n, 7

def _three(n: i64) -> tuple[i64, i64, i64]:
    return n, n + 1, n + 2

def _reject(n: i64) -> i64:
    raise Violation("r", "s")

class Box:
    def __init__(self, n: i64) -> None:
        self.size = n
        self.cells = _zeros(n)

    def grow(self) -> bool:
        self.cells = _zeros(2 * self.size)
        return True

class View:
    def __init__(self, cells: vec[i32], watcher: Watcher | None = None) -> None:
        self.cells = cells
        self.watcher = watcher

class Pair:
    def __init__(self) -> None:
        self.box = Box(1)

def _maybe(n: i64) -> Box | None:
    return Box(n) if n > 0 else None

def _either(n: i64) -> Box | Pair:
    return Box(n) if n > 0 else Pair()

"""
_ENTRY_POINTS = """
def simple_embedding() -> None:
    return

def run_phases() -> None:
    return
"""


def function(body):
    """A module in which an entry point has this body, after ``own`` is made."""
    head = "def is_planar(n: i64, given: vec[i32]) -> None:\n    own = vec[i32]([0] * n)\n"
    return head + indent(body, "    ")


def as_checker(text):
    return translate_checkers(lambda name: PRELUDE + text if name == "euler" else "")


def as_reference(folder, text, **others):
    sources = {"__init__": "", "planarity": PRELUDE + text + _ENTRY_POINTS, **others}
    for name, source in sources.items():
        (folder / f"{name}.py").write_text(source, encoding="utf-8")
    return translate_reference(folder)
