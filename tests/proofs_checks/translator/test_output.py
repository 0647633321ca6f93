"""What the translator prints: the committed files, and all that may fault, change or cost."""

from pathlib import Path

import pytest

from proofs_checks import translator
from support.translating import as_checker, as_reference, function

ROOT = Path(translator.__file__).parents[2]
ADVICE = "run: python -m proofs_checks.translator"


def committed(name):
    return (ROOT / "proofs_checks/lean/Leftright" / name).read_text(encoding="utf-8")


def test_the_committed_translations_are_fresh():
    fresh = translator.translations(ROOT / "reference")
    assert list(fresh) == ["Checkers", "Reference", "Extraction"]
    for name, text in fresh.items():
        assert committed(f"{name}.lean") == text, ADVICE


@pytest.mark.parametrize(
    ("body", "lean"),
    [
        ("x = n + 1", "(← Py.i64 (n + (1 : Int)))"),
        ("x = given[0] * 2", "(← Py.i32 ((← Py.load given (0 : Int)) * (2 : Int)))"),
        ("x = -n", "(← Py.i64 (-n))"),
        ("x = i64(given[-1])", "(← Py.load given (-1 : Int))"),
        ("own[0] = i32(n)", "own ← Py.store own (0 : Int) (← Py.i32 n)"),
        ("more = vec[i32]([7] * n)", "(← Py.fill n (7 : Int))"),
        ('raise Violation("r", "s", (given[n],))', "let _ := (← Py.load given n)"),
        ('raise RuntimeError("never")', "Py.unreachable"),
        ('raise Violation("r", f"{n * n}")', "let _ := (← Py.i64 (n * n))"),
        ('text = f"{given[n]}"', "let _ := (← Py.load given n)"),
        ("if n > 0 and given[n] > 0:\n    x = 1", "Py.choose (n > (0 : Int)) (do pure (decide"),
        ("_clear(own, b=given)", "let own' ← _clear own given\n  own := own'"),
        ("x, y = n, n\nx, y = y, x", "let (V0, V1) := (y, x)\n  x := V0\n  y := V1"),
        ("x = n > 0 or Box(n).size > 0", "let mut V0_1 := (decide (n > (0 : Int)))"),
        ("other = own\nother[n] = 1", "own ← Py.store own n (1 : Int)"),
    ],
)
def test_what_may_fault_or_change_is_in_a_checker(body, lean):
    text = as_checker(function(body))
    assert lean in text.partition("def is_planar")[2]
    assert "STEPS" not in text


@pytest.mark.parametrize(
    ("body", "lean"),
    [
        ("_three(n)", "let _ := (← _three n)"),
        ("a, b, c = _three(n)", "a := V2.1\n  let mut b := V2.2.1\n  let mut c := V2.2.2\n"),
        ("cells = _maybe(n).cells", "let _ := (← Py.present V1).cells"),
        ("box = Box(n)\nc = box.cells\nc[n] = 1", "V1 with cells := (← Py.store V1.cells n"),
        ("x = n > 0 or Box(n).grow()", "if V1 = false then\n    let mut (V2, S2) ← Box.init n"),
        ("view = View(own)\nview.watcher(given[n])", "(← Py.load given n)\n  Py.unreachable"),
        ("x = 1", "STEPS := STEPS + n\n  let mut own := (← Py.fill n"),
        ("x = _zeros(n)", "let mut (V1, S1) ← _zeros n\n  STEPS := STEPS + S1"),
        ("for i in range(n):\n    continue", "do\n    STEPS := STEPS + 1\n    continue"),
        ("while n > 0:\n    break", "do\n    STEPS := STEPS + 1\n    if ¬ (n > (0 : Int)) then"),
        ("if n > 0:\n    return", "    return STEPS\n  return STEPS"),
    ],
)
def test_what_may_fault_change_or_cost_is_in_the_reference(tmp_path, body, lean):
    assert lean in as_reference(tmp_path, function(body)).partition("def is_planar")[2]


def test_each_module_has_its_own_names(tmp_path):
    text = "from reference.other import one\nSIZE: Final = 2\n" + function("x = one() + SIZE")
    other = "from typing import Final\nfrom mypy_extensions import i64\nSIZE: Final = 1\n"
    lean = as_reference(tmp_path, text, other=other + "def one() -> i64:\n    return SIZE")
    assert "def one : Py.M (Int) := do\n  return (1 : Int)" in lean
    assert "((← one) + (2 : Int))" in lean
