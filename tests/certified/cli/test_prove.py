"""``leftright prove``: what it prints, and that nothing short of a proof passes."""

from itertools import product
from pathlib import Path

import pytest

import reference
from certified.cli.commands import prove
from proofs_checks.theorems.claims import Case, Claim, Theorem
from reference import lowpoints

SOURCE = Path(reference.__file__).with_name("lowpoints.py").read_text(encoding="utf-8")
CUBES = "(distinct (+ (* x x x) (* y y y) (* z z z)) 114)"  # an open problem


@pytest.fixture
def run(leftright):
    return lambda line="": leftright("prove", *line.split())


@pytest.fixture
def only(monkeypatch):
    """Replace the theorems about graphs."""
    return lambda *theorems: monkeypatch.setattr(prove, "graph_theorems", lambda _: theorems)


def theorem(claim, twin):
    def stated(formula):
        preamble = "".join(f"(declare-const {x} Int)" for x in "xyz")
        return Claim(formula, lambda: [Case("ALL", preamble, formula, lambda _: "here")])

    return Theorem("planted", "all x", stated(claim), stated(twin))


def test_everything_is_proved_with_its_bound_and_its_twin(run):
    code, out, err = run("--vertices 6")
    assert (code, err) == (0, "")
    assert out.count("proved for all integers") == 2
    assert out.count("proved for all DFS-oriented simple graphs of up to 6 vertices") == 5
    assert out.count("false twin: ") == out.count("counterexample: ") == 7
    assert out.endswith("7 of 7 theorems proved with their twins refuted.\n")


@pytest.mark.parametrize(
    ("claim", "twin", "status", "words"),
    [
        ("(= x y)", "false", 1, "REFUTED: here"),
        ("true", "(= x x)", 1, "NOT REFUTED"),
        (CUBES, "false", 2, "UNDECIDED"),
        ("true", "undeclared", 2, "UNDECIDED"),
    ],
)
def test_a_failure_sets_the_status_and_stops_no_other(run, only, claim, twin, status, words):
    only(theorem(claim, twin), theorem("true", "false"))
    code, out, _ = run("--timeout 1" if claim == CUBES else "")
    assert code == status
    assert words in out
    assert "of 4 theorems" in out
    assert "4 of 4" not in out
    assert out.split("planted: ")[-1].startswith("true\n  proved for all x")


@pytest.mark.parametrize(
    ("right", "wrong", "name"),
    [
        ("min(low, other2)", "low", "lowpoints"),
        ("other > low", "other >= low", "lowpoints"),
        ("min(low2, other2)", "low2", "lowpoints"),
        ("lowpt2 < source_height", "lowpt2 <= source_height", "nesting"),
    ],
)
def test_a_fault_in_the_source_file_is_refuted(
    run, only, monkeypatch, tmp_path, right, wrong, name
):
    only()
    assert SOURCE.count(right) == 1
    (tmp_path / "lowpoints.py").write_text(SOURCE.replace(right, wrong), encoding="utf-8")
    monkeypatch.setattr(reference, "__file__", str(tmp_path / "__init__.py"))
    code, out, _ = run()
    assert code == 1
    assert [part.split(":")[0] for part in out.split("\n\n") if "REFUTED" in part] == [name]


def test_the_installed_functions_are_the_source_on_every_order_type():
    source = prove.load_source()
    for values in product(range(5), repeat=4):
        assert lowpoints.merge_lowpoints(*values) == source.merge_lowpoints(*values)
        assert lowpoints.nesting_depth_of(*values[1:]) == source.nesting_depth_of(*values[1:])


@pytest.mark.parametrize("name", ["merge_lowpoints", "nesting_depth_of"])
def test_installed_code_that_differs_from_the_source_fails(run, only, monkeypatch, name):
    only()
    stale = prove.load_source()
    function = getattr(stale, name)
    setattr(stale, name, lambda *values: 9 if values[:3] == (3, 1, 2) else function(*values))
    monkeypatch.setattr(prove, "lowpoints", stale)
    code, out, _ = run()
    assert code == 1
    assert f"not the source that Z3 was given: {name}(3, 1, 2" in out


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("--vertices 5", "its twin has no counterexample"),
        ("--vertices 100", "out of reach"),
        ("--vertices seven", "not a whole number"),
        ("--timeout 0", "not a whole number"),
    ],
)
def test_bad_usage(run, line, words):
    code, out, err = run(line)
    assert (code, out) == (2, "")
    assert words in err
