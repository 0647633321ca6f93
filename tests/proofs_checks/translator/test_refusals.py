"""The translator is trusted, so it must refuse whatever its model would misread, and say why."""

import ast
import copy
import random
import re
from contextlib import suppress

import pytest

from proofs_checks.translator import OutsideSubsetError, translate_reference
from support.translating import PRELUDE, as_checker, as_reference, function

OUTSIDE = "is outside the subset"
ALIASES = [
    ("_clear(own, own)", "also uses by another name"),
    ("other = own\n_clear(own, other)", "also uses by another name"),
    ("given[0] = 0", "is an entry point, and changes an argument"),
    ("_clear(given, own)", "is an entry point, and changes an argument"),
    ("other = own if n > 0 else given", "needs integers"),
    ("other = own\nother = given", "two arrays or objects in turn"),
    ("a = b = vec[i32]([0] * n)", "needs integers"),
    ("vec[i32]([0] * n)[0] = 1", "has no name"),
    ("_clear(vec[i32]([0] * n), own)", "has no name"),
    ("box = Box(n)\n_clear(box.cells, box.cells)", "also uses by another name"),
    ("box = Box(n)\nbox.cells = own\nown[0] = 1", "own, which is shared"),
    ("box = Box(n)\nbox.cells = own\nbox.cells[0] = 1", "cells, which is shared"),
    ("box = Box(n)\nbox.cells = own\n_clear(own, given)", "own, which is shared"),
    ("box = Box(n)\nif n > 0:\n    box.cells = own\nown[0] = 1", "own, which is shared"),
    ("box = Box(n)\nwhile n > 0:\n    own[0] = 1\n    box.cells = own", "shares an array or an"),
    ("box = Box(n)\nold = box.cells\nbox.grow()\nold[0] = 1", "has moved"),
    ("box = Box(n)\nold = box.cells\nbox.cells = _zeros(n)\nx = old[0]", "has moved"),
    (
        "box = Box(n)\nold = box.cells\nwhile n > 0:\n    x = old[0]\n    box.grow()",
        "inside a loop",
    ),
    ("box = Box(n)\nbox.cells, old = _zeros(n), box.cells", "along with a field or a cell"),
    ("pair = Pair()\nbox = pair.box\npair.box = Box(n)", "neither an integer nor an array"),
    ("box = _maybe(n)\nbox.size = 1", "reached through a union"),
    ("box = _maybe(n)\ncells = box.cells\ncells[0] = 1", "reached through a union"),
    ("one = _either(n)\nbox: Box = one\nbox.grow()", "reached through a union"),
]
ORDER = [
    ("x, own[x + 1] = _two(n)", "along with a field or a cell"),
    ("x = own[0] + _take(own)", "in the middle of an expression"),
    ("own[0] += _take(own)", "in the middle of an expression"),
    ("own[_take(own)] = 0", "in the middle of an expression"),
    ("x = i64(own[0]) + _reject(n)", "in the middle of an expression"),
    ("while Box(n).grow():\n    x = 1", "in the middle of an expression"),
    ("while Box(n).size > 0:\n    x = 1", "needs a statement of its own"),
    ("x = Box(n).size if n > 0 else 0", "needs a statement of its own"),
    ("x = 1 if n > 0 and Box(n).size > 0 else 0", "needs a statement of its own"),
    ("while n > 0 or len(_zeros(n)) > 0:\n    x = 1", "needs a statement of its own"),
]
TYPES = [
    ("own[0] = n", "has the type i64, not i32"),
    ("x: i64 = given[0]", "has the type i32, not i64"),
    ("x = 1\nx = given[0]", "has the type i32, not i64"),
    ("x = given[0] + n", "one width, not i32 and i64"),
    ("x = min(given[0], n)", "one width"),
    ("x = given[0] < n", "one width"),
    ("x = given[0] if n > 0 else n", "one width"),
    ("for i in range(given[0], n):\n    x = 1", "one width"),
    ("x = True + 1", "one width"),
    ('x = "a" < "b"', "one width"),
    ("x = 2147483648", "not an integer of 32 bits"),
    ("x = -True", "not an integer of 32 bits"),
    ("x = 1.0", "not an integer of 32 bits"),
    ('x = "←"', "has a character"),
    ("x: int = 1", "is not a type of the subset"),
    ("x: vec[i32] | None = None", "is not a type of the subset"),
    ("x: Box | Box = Box(n)", "is not a type of the subset"),
    ('x: "(" = 1', "is not a type of the subset"),
    ("if n:\n    x = 1", "has the type i64, not bool"),
    ("if Box(n):\n    x = 1", "has the type Box, not bool"),
    ("x = n is None", "is never None"),
    ("x = isinstance(Box(n), Box)", "does not choose between"),
    ("x = isinstance(_either(n), View)", "not View"),
    ("x = _either(n).size", "is not a field"),
    ("Box(n).other = 1", "is not a field"),
    ("x = None", "cannot hold"),
    ("x = _clear(own, given)", "cannot hold"),
    ("x = _three(n)", "cannot hold"),
    ("x, y = _three(n)", "more targets than values, or fewer"),
    ("x, y = own", "is not a tuple"),
    ("return 1", "does not return nothing"),
]
SCOPES = [
    ("if n > 0:\n    x = 1\ny = x", "is not a variable of this block"),
    ("if n > 0:\n    x: i64 = x\nelse:\n    x = 1", "is not a variable of this block"),
    ("for i in range(n):\n    x = i\ny = i", "is not a variable of this block"),
    ("for i in range(n):\n    i = 0", "the counter or a bound"),
    ("x = n\nfor i in range(x):\n    x -= 1", "the counter or a bound"),
    ("x = 1\nfor x in range(n):\n    y = 1", "a variable that is in use"),
    ("for i in range(n):\n    x = 1\nfor i in range(own[0]):\n    x = 1", "changes its type"),
    ("n = 1", "assigns an argument"),
    ("_clear = 1", "binds the name _clear again"),
    *[(f"{name} = 1", "may not bind") for name in ("len", "pure", "none", "V1", "STEPS", "é")],
    *[(f"{name} = Box(n)", "may not bind") for name in ("sys", "super")],
    ("global x", "could bind a name of the module again"),
]
FORMS = [
    ("x = n >> 2", OUTSIDE),
    ("x = n % 3", OUTSIDE),
    ("x = n // 2", OUTSIDE),
    ("x = n ^ n", OUTSIDE),
    ("x = n in own", OUTSIDE),
    ("x = given[0:1][0]", OUTSIDE),
    ("x = 0 < n < 5", OUTSIDE),
    ("[x] = 1", OUTSIDE),
    ("for i in given:\n    x = 1", OUTSIDE),
    ("for i in range(0, n, 2):\n    x = 1", "does not count up or down by one"),
    ("while n > 0:\n    x = 1\nelse:\n    x = 2", OUTSIDE),
    ("assert n > 0", OUTSIDE),
    ("try:\n    x = 1\nexcept Violation:\n    x = 2", OUTSIDE),
    ('raise ValueError("r")', OUTSIDE),
    ('raise Violation("r", f"{n:{n}}")', "is not a plain message"),
    ('raise RuntimeError(f"{given[n]}")', OUTSIDE),
    ('raise Violation("r", f"{own}")', "neither an integer nor a string"),
    ('raise Violation("r", "s", given)', "is not a tuple of vertices"),
    ("break", "outside loop"),
    ("is_planar(n, given)", "recurses"),
    ("print(n)", "calls an unknown function"),
    ("Box(n).__init__(n)", "calls an unknown function"),
    ("_zeros(n, n)", "does not fit the function"),
    ("_zeros(n, n=n)", "does not fit the function"),
    ("_zeros()", "lacks the argument n"),
    ("x = " + " + ".join(["n"] * 600), "nested too deeply"),
]
BODY = "\n    x = 1\n"
INIT = "class Thing:\n  def __init__(self, n: i64) -> None:\n"
THING = INIT + "    self.x = n\n"
DEFINITIONS = [
    ("import os", OUTSIDE),
    ("from os import getpid", "imports getpid, which is outside"),
    ("from typing import Any", "imports Any, which is outside"),
    ("from mypy_extensions import i64 as i32", OUTSIDE),
    ("from . import other", OUTSIDE),
    ("print(1)", OUTSIDE),
    ("_A = 1", OUTSIDE),
    ("Box.grow = _clear", OUTSIDE),
    ("_A: Final = 1 + 1", "not an integer of 32 bits"),
    ("_A: Final = 1\n_A: Final = 2", "binds the name _A again"),
    ("def _clear() -> None:" + BODY, "binds the name _clear again"),
    ("def len() -> None:" + BODY, "may not bind the name len"),
    ("class Int:\n  def __init__(self) -> None:" + BODY, "may not bind the name Int"),
    ("Other = Callable[print(1)]", "would run code on import"),
    ("@print\ndef f() -> None:" + BODY, "unknown decorator"),
    ("def f(n: i64 = print(1)) -> None:" + BODY, "not an integer"),
    ("def f(n: print(1)) -> None:" + BODY, "would run code on import"),
    ("def f(*n: i64) -> None:" + BODY, "not plain"),
    ("def f(", "never closed"),
    ("_A: Final = 0x" + "f" * 5000, "cannot be read"),
    ("@print\n" + THING, "unknown decorator"),
    (THING.replace("Thing", "Thing(Box)"), "inherits"),
    (THING.replace("Thing", "Thing(metaclass=Box)"), "inherits"),
    (THING + "  @property\n  def y(self) -> None:" + BODY, "unknown decorator"),
    (THING + "  def __bool__(self) -> bool:" + BODY, "may not bind the name __bool__"),
    (THING + "  def __init__(self) -> None:" + BODY, "binds the name __init__ again"),
    (THING + "  y = 1", "is not a method"),
    ("class Thing:\n  def f(self) -> None:" + BODY, "has no __init__"),
    (THING.replace("  def", "  def f(self, x: i32) -> None:\n    self.x = x\n  def"), "its first"),
    ("def f() -> None:\n    x = 1  # type: i32", "a comment instructs"),
    ("_A: Final = 1  #type:ignore", "a comment instructs"),
    ("# mypy: ignore-errors", "a comment instructs"),
    ("# -*- coding: utf-7 -*-", "a comment instructs"),
]
# Each is called by ``f(n)``, ``Thing(n)`` or ``Thing(n).g()``.
CALLEES = [
    ("def f(n) -> None:" + BODY, "lacks a type"),
    ("def f(n: i64):" + BODY, "lacks a result type"),
    ("def f(n: int) -> None:" + BODY, "is not a type"),
    ("def f(n: Watcher) -> None:" + BODY, "is not a type"),
    ("def f(n: i64) -> i32:\n    return n", "has the type i64, not i32"),
    ("def f(n: i64) -> i64:\n    return", "does not return i64"),
    ("def f(n: i64) -> tuple[i64, i64]:\n    return n, n, n", "does not return a tuple"),
    ("def f(n: i64) -> tuple[vec[i32], vec[i32]]:" + BODY, "is not a type"),
    (INIT + "    if n > 0:\n      self.x = n", "may be left unset"),
    (INIT + "    if n > 0:\n      return\n    self.x = n", "may leave a field unset"),
    (INIT + "    self.x = self.y\n    self.y = n", "is not set yet"),
    (INIT + "    self.g()\n    self.x = n\n  def g(self) -> None:" + BODY, "before __init__ has"),
    (INIT + "    other = self\n    self.x = n", "before __init__ has finished"),
    (INIT + "    self.x = False\n  def g(self) -> None:\n    self.x = True", "neither an integer"),
    (INIT + "    x = n", "sets no field"),
    (INIT + "    self.x: Thing | None = None", "holds its own class"),
    (INIT + "    self.g = n\n  def g(self) -> None:" + BODY, "binds the name g again"),
    (INIT + "    self._zeros = n", "binds the name _zeros again"),
    (THING + "  def g(self) -> None:" + BODY + "def g() -> None:" + BODY, "the name g again"),
    (THING.replace("self,", "self: Box,"), "does not begin with a plain self"),
    (THING.replace("None", "i64"), "does not return None"),
]


@pytest.fixture(params=["euler.py", "planarity.py"])
def refusal(request, tmp_path):
    """Why a module is refused, as a checker and as the reference."""

    def cause(text):
        with pytest.raises(OutsideSubsetError) as caught:
            as_checker(text) if request.param == "euler.py" else as_reference(tmp_path, text)
        assert re.match(rf"{request.param}: line \d+: ", str(caught.value))
        return caught.value.cause

    return cause


@pytest.mark.parametrize(
    ("body", "cause"), ALIASES + ORDER + TYPES + SCOPES + FORMS, ids=lambda text: text[:50]
)
def test_a_statement_is_refused(refusal, body, cause):
    assert cause in refusal(function(body))


@pytest.mark.parametrize(("text", "cause"), DEFINITIONS, ids=lambda text: text[:50])
def test_a_definition_is_refused_even_if_nothing_uses_it(refusal, text, cause):
    assert cause in refusal(f"{text}\n")


@pytest.mark.parametrize(("text", "cause"), CALLEES)
def test_a_callee_is_refused(refusal, text, cause):
    call = "f(n)" if text.startswith("def") else "Thing(n).g()"
    assert cause in refusal(f"{text}\n{function(call)}")


TWINS = "class Twins:\n  def __init__(self, a: vec[i32]) -> None:\n    self.a = a\n    self.b = a\n"
BUMP = "def _bump(box: Box, other: Box) -> i64:\n    box.size += 1\n    return other.size\n"
KEEP = "def _keep(box: Box, a: vec[i32]) -> vec[i32]:\n    box.cells[0] = 1\n    return a\n"


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("other = _same(own)\nother[0] = 1", "which is shared"),
        ("other = _same(own)\nown[0] = 1", "which is shared"),
        ("view = View(own)\nown[0] = 1", "which is shared"),
        ("view = View(_same(own))\nview.cells[0] = 1", "which is shared"),
        ("twins = Twins(vec[i32]([0] * n))\ntwins.a[0] = 1", "which is shared"),
        ("box = Box(n)\n_bump(box, box)", "also uses by another name"),
        ("box = Box(n)\n_keep(box, box.cells)", "also uses by another name"),
        ("box = Box(n)\nnew = _zeros(n)\nbox.cells = new\nnew[0] = 1", "has moved"),
        ("a, b = Box(n), Box(n)\na.cells = b.cells\nb.cells[0] = 1", "which is shared"),
        ("if n > 0:\n    a: vec[i32] = own\nelse:\n    a = given\nown[0] = 1", "which is shared"),
        ("view = View(own)\nview.watcher((yield))", OUTSIDE),
    ],
)
def test_an_alias_that_a_call_makes_is_refused(tmp_path, body, cause):
    with pytest.raises(OutsideSubsetError, match=cause):
        as_reference(tmp_path, TWINS + BUMP + KEEP + function(body))


def test_a_checker_may_not_call_what_shares():
    with pytest.raises(OutsideSubsetError, match="gives a second name"):
        as_checker(function("other = _same(own)"))


def test_a_checker_may_not_hand_back_two_things_under_one_name():
    both = "def _both(a: vec[i32], b: vec[i32]) -> None:\n    a[0], b[0] = 1, 2\n"
    with pytest.raises(OutsideSubsetError, match="one name in Lean"):
        as_checker(both + function("a, a_cells = Box(n), _zeros(n)\n_both(a.cells, a_cells)"))


G = "def g() -> None:\n    return\n"


@pytest.mark.parametrize(
    ("others", "message"),
    [
        ({}, "other.py: line 1: the file cannot be read"),
        ({"other": ""}, "planarity.py: .* imports g, which that module does not define"),
        ({"other": "from reference.planarity import Box"}, "planarity.py: .* in a circle"),
        ({"other": G + "def _clear() -> i32: ..."}, "other.py: line 3: `i32` is not imported"),
        ({"other": G, "__init__": "\nimport os"}, "__init__.py: line 2: `import os`"),
        ({"other": G.replace("return", "_zeros(1)")}, "other.py: line 2: .* unknown function"),
        (
            {"other": G.replace("return", "_zeros()") + G.replace("g", "_zeros")},
            "other.py: line 3: .* the same name in Lean as one in planarity.py",
        ),
        ({"planarity": ""}, "planarity.py: line 1: there is no function is_planar"),
    ],
)
def test_a_package_is_refused_with_the_file_at_fault(tmp_path, others, message):
    text = "from reference.other import g\n" + function("_zeros(n)\ng()")
    with pytest.raises(OutsideSubsetError, match=f"^{message}"):
        as_reference(tmp_path, text, **others)


def test_a_module_that_a_package_hides_is_refused(tmp_path):
    (tmp_path / "planarity").mkdir()
    (tmp_path / "planarity/__init__.py").touch()
    with pytest.raises(OutsideSubsetError, match="would import the package"):
        as_reference(tmp_path, function("x = 1"))


def test_a_refusal_has_the_line_of_the_fault(tmp_path):
    with pytest.raises(OutsideSubsetError) as caught:
        as_reference(tmp_path, function("x = (1 +\n  n // 2)"))
    assert (caught.value.file, caught.value.line) == ("planarity.py", PRELUDE.count("\n") + 4)


@pytest.mark.filterwarnings("ignore::SyntaxWarning")
def test_shuffled_code_is_translated_or_refused_and_crashes_nothing(tmp_path):
    """Each program has one expression replaced by another of the same file."""
    chance, translated = random.Random(21), 0
    body = "box = Box(n)\nx, y, z = _three(n)\nview = View(_same(given))\nother = _either(x)\n"
    body += (
        "for i in range(y):\n    if _maybe(i) is None or box.grow():\n        _clear(own, given)"
    )
    as_reference(tmp_path, function(body))
    original = ast.parse((tmp_path / "planarity.py").read_text(encoding="utf-8"))
    for _ in range(100):
        tree = copy.deepcopy(original)
        old, new = chance.sample([x for x in ast.walk(tree) if isinstance(x, ast.expr)], 2)
        new = copy.deepcopy(new)
        old.__class__, old.__dict__ = type(new), new.__dict__
        (tmp_path / "planarity.py").write_text(ast.unparse(tree), encoding="utf-8")
        with suppress(OutsideSubsetError):
            translated += "def is_planar" in translate_reference(tmp_path)
    assert 0 < translated < 100
