"""``leftright prove --lean``: nothing short of a proof of every statement passes.

A script plays Lake in most tests. The last ones give real Lean a tiny project of their own.
"""

import json
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

import reference
from certified.cli.progress import Progress
from certified.proving import project
from certified.proving.lake import running
from proofs_checks import translator

pytestmark = pytest.mark.skipif(os.name != "posix", reason="the false lake is a shell script")

PINNED = project.pinned_version()
REFERENCE = Path(reference.__file__).parent
FAILURE = """\
✔ [2/9] Built Leftright.Python (1s)
✖ [3/9] Building Leftright.Euler.Walk (2s)
trace: .> lean Walk.lean
error: Leftright/Euler/Walk.lean:7:2: unsolved goals
⊢ False
error: Leftright/Euler/Walk.lean:9:2: a consequence
error: Lean exited with code 1
"""


def row(name="a", line=1, proof="exact", axioms=("Quot.sound", "propext")):
    doc = "It is\nso. And why. "
    return json.dumps(
        {"name": name, "place": [0, line], "doc": doc, "proof": proof, "axioms": axioms}
    )


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    """The folder for temporary files, which must be left empty."""
    folder = tmp_path / "scratch"
    folder.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    monkeypatch.setenv("TMPDIR", str(folder))
    yield folder
    assert not list(folder.iterdir())


def shipped(module):
    return (project.PROJECT / f"Leftright/{module}.lean").read_text(encoding="utf-8")


@pytest.fixture
def lake(tmp_path, monkeypatch, scratch):
    def install(*rows, build="true", version=f"(Lean version {PINNED})", audit="true"):
        (tmp_path / "rows").write_text("".join(f"{line}\n" for line in rows))
        script = tmp_path / "lake"
        script.write_text(
            f"#!/bin/sh\ncase $1 in\n--version) echo '{version}';;\nbuild) {build};;\n"
            f"env) cat '{tmp_path}/rows'; {audit};;\nesac\n",
            encoding="utf-8",
        )
        script.chmod(0o755)
        monkeypatch.setenv("PATH", str(tmp_path), prepend=os.pathsep)

    return install


def test_without_lake_it_says_how_to_get_one(leftright, monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    code, out, err = leftright("prove", "--lean")
    assert (code, out) == (2, "")
    assert f"conda-forge lean4={PINNED}" in err
    assert "elan" in err


def test_the_flags_of_z3_are_refused(leftright):
    code, _, err = leftright("prove", "--lean", "--vertices", "7")
    assert code == 2
    assert "--vertices" in err


def test_theorems_are_listed_in_the_order_of_their_statements(leftright, lake):
    lake(row("a", 9, axioms=()), row("b", 2))
    assert leftright("prove", "--lean") == (
        0,
        (
            "b: It is so.\n  proved; axioms: propext, Quot.sound\n"
            f"a: It is so.\n  proved; axioms: none\n2 of 2 theorems proved in Lean {PINNED}.\n"
        ),
        "",
    )


@pytest.mark.parametrize(
    ("rows", "script", "complaint"),
    [
        ([row(), row("b", axioms=["propext", "sorryAx"])], {}, "NOT PROVED: it rests on sorryAx"),
        ([row(proof="missing")], {}, "NOT PROVED: there is no theorem"),
        ([row(proof="other")], {}, "another type"),
        ([], {}, "FAILED: there is no statement"),
        ([row()], {"audit": "echo 'Audit.lean:1:0: error: no'; exit 1"}, "1:0: error: no"),
        ([row()], {"build": "echo disk full; exit 1"}, "do not build\n  disk full"),
    ],
)
def test_what_is_no_proof_fails(leftright, lake, rows, script, complaint):
    lake(*rows, **script)
    code, out, _ = leftright("prove", "--lean")
    assert code == 1
    assert complaint in out


def test_the_first_error_stops_the_build(leftright, lake, tmp_path):
    lake(row(), build=f"printf '%s' '{FAILURE}'; sleep 60; touch '{tmp_path}/finished'")
    assert leftright("prove", "--lean")[:2] == (
        1,
        (
            "FAILED: Lean rejects Leftright.Euler.Walk\n"
            "  error: Leftright/Euler/Walk.lean:7:2: unsolved goals\n  ⊢ False\n"
        ),
    )
    assert not (tmp_path / "finished").exists()


def test_another_version_is_tried_with_a_warning(leftright, lake):
    lake(row(), version="(Lean version 4.1.0)")
    code, out, err = leftright("prove", "--lean")
    assert (code, out.splitlines()[-1]) == (0, "1 of 1 theorem proved in Lean 4.1.0.")
    assert f"written for {PINNED}" in err


def test_a_broken_lake_is_no_failed_proof(leftright, lake):
    lake(row(), version="error: no toolchain")
    code, _, err = leftright("prove", "--lean")
    assert code == 2
    assert "no toolchain" in err


def test_the_translations_are_fresh_and_nothing_built_is_copied(leftright, lake, monkeypatch):
    monkeypatch.setattr(
        translator, "translations", lambda folder: {"Checkers": "afresh", "Reference": str(folder)}
    )
    checkers = "grep -qx afresh Leftright/Checkers.lean"
    algorithm = f"grep -qxF '{REFERENCE}' Leftright/Reference.lean"
    lake(row(), build=f"{checkers} && {algorithm} && test ! -e .lake")
    assert leftright("prove", "--lean")[0] == 0


def test_a_refusal_of_the_translator_fails(leftright, lake, monkeypatch, tmp_path):
    copy = shutil.copytree(REFERENCE, tmp_path / "reference", ignore=shutil.ignore_patterns("*.so"))
    source = copy / "planarity.py"
    text = source.read_text(encoding="utf-8")
    source.write_text(text.replace("most_cycles < 4", "most_cycles < 4.0"), encoding="utf-8")
    translate = translator.translate_reference
    lake(row())
    monkeypatch.setattr(translator, "translate_reference", lambda _: translate(copy))
    code, out, _ = leftright("prove", "--lean")
    assert code == 1
    assert re.match(r"FAILED: the translator refuses \S*planarity\.py", out)


def test_the_proofs_about_a_changed_function_are_tried_first(
    leftright, lake, monkeypatch, tmp_path
):
    log = tmp_path / "log"
    lake(row(), build=f"echo $3 >>'{log}'")
    assert leftright("prove", "--lean")[0] == 0
    assert log.read_text().split() == ["+Leftright.Statements"]

    log.unlink()
    changed = shipped("Reference").replace("def _Rings._link ", "def _Rings._link  ")
    monkeypatch.setattr(translator, "translate_reference", lambda _: changed)
    assert leftright("prove", "--lean")[0] == 0
    first, *proofs, last = log.read_text().split()
    assert (first, last) == ("+Leftright.Reference", "+Leftright.Statements")
    assert {module.split(".")[1] for module in proofs} == {"Phase3"}


# The false verifier is the translation that stood in the project when it was built.
BUILD_VERIFIER = (
    'case "$*" in *leftright-verify) mkdir -p .lake/build/bin; '
    "cp Leftright/Checkers.lean .lake/build/bin/leftright-verify;; esac"
)


def test_the_verifier_is_built_from_the_translation_that_was_proved(
    leftright, lake, monkeypatch, tmp_path
):
    monkeypatch.setattr(translator, "translate_checkers", lambda: "afresh")
    lake(row(), build=BUILD_VERIFIER)
    code, out, _ = leftright("prove", "--lean", "--verifier", str(tmp_path / "proved"))
    assert code == 0
    assert out.splitlines()[-1].startswith(str(tmp_path / "proved/leftright-verify"))
    assert (tmp_path / "proved/leftright-verify").read_text() == "afresh"
    assert (tmp_path / "proved/lean/Leftright/Checkers.lean").read_text() == "afresh"
    assert not list(tmp_path.glob(".leftright*"))


@pytest.mark.parametrize(
    ("rows", "build"),
    [
        ([row(), row("b", axioms=["sorryAx"])], BUILD_VERIFIER),
        ([row(proof="missing")], BUILD_VERIFIER),
        ([], BUILD_VERIFIER),
        ([row()], f'{BUILD_VERIFIER}; case "$*" in *Theorems) exit 1;; esac'),
        ([row()], f'{BUILD_VERIFIER}; case "$*" in *verify) exit 1;; esac'),
    ],
)
def test_no_verifier_is_left_after_a_failure(leftright, lake, scratch, rows, build):
    lake(*rows, build=build)
    assert leftright("prove", "--lean", "--verifier", str(scratch / "proved"))[0] == 1
    assert not list(scratch.iterdir())


@pytest.mark.parametrize("place", [".", "rows", "no/such"])
def test_the_verifier_needs_a_new_folder(leftright, lake, tmp_path, place):
    lake(row(), build=BUILD_VERIFIER)
    code, out, err = leftright("prove", "--lean", "--verifier", str(tmp_path / place))
    assert (code, out) == (2, "")
    assert f"{tmp_path / place}: " in err


@pytest.mark.parametrize("flag", ["--verifier", "--reuse"])
def test_the_flags_of_lean_need_lean(leftright, flag):
    assert leftright("prove", flag, "x") == (2, "", f"leftright: {flag} needs --lean\n")


def test_only_what_was_built_is_reused_and_it_stays_as_it_is(leftright, lake, tmp_path):
    earlier = tmp_path / "proved"
    lake(row(), build=BUILD_VERIFIER)
    assert leftright("prove", "--lean", "--verifier", str(earlier))[0] == 0
    (earlier / "lean/Audit.lean").write_text("stale")
    lake(row(), build="! grep -qx stale Audit.lean && rm -r .lake/build/bin")
    code, out, _ = leftright("prove", "--lean", "--reuse", str(earlier))
    assert (code, out.splitlines()[-1]) == (
        0,
        f"Unchanged modules were taken on trust from {earlier}.",
    )
    assert (earlier / "lean/.lake/build/bin/leftright-verify").exists()


@pytest.mark.parametrize("place", [".", "rows", "no/such"])
def test_reuse_needs_a_build(leftright, lake, tmp_path, place):
    lake(row())
    code, out, err = leftright("prove", "--lean", "--reuse", str(tmp_path / place))
    assert (code, out) == (2, "")
    assert f"{tmp_path / place}: --reuse needs a folder that --verifier has made" in err


def test_lean_compiles_the_definitions_that_it_proves():
    """These attributes would have the verifier run other code, and no axiom would show it."""
    sources = list(project.PROJECT.glob("[A-Z]*/**/*.lean"))
    assert project.PROJECT / "Leftright/Python.lean" in sources
    fresh = translator.translations(REFERENCE).values()
    for text in *fresh, *(path.read_text(encoding="utf-8") for path in sources):
        assert not re.findall(r"\b(?:implemented_by|extern|csimp)\b", text)


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_an_interruption_ends_lake_and_cleans_up(lake, tmp_path, stop):
    os.mkfifo(pipe := tmp_path / "pipe")
    lake(row(), build=f"(echo started; sleep 60; echo survived) >'{pipe}'")
    command = [sys.executable, "-m", "certified", "prove", "--lean"]
    with subprocess.Popen(command) as process, pipe.open() as heard:
        assert heard.readline() == "started\n"
        process.send_signal(stop)
        assert heard.read() == ""
    assert process.returncode == 128 + stop


def test_an_interruption_while_lake_is_starting_ends_it_too(lake, tmp_path, monkeypatch):
    lake(row(), build="sleep 60")
    started, start = [], subprocess.Popen

    def interrupted(*arguments, **options):
        started.append(start(*arguments, **options))
        signal.raise_signal(signal.SIGINT)
        return started[0]

    monkeypatch.setattr(subprocess, "Popen", interrupted)
    with pytest.raises(KeyboardInterrupt), running(tmp_path, "build"):
        pass
    assert started[0].wait() == -signal.SIGKILL


STATEMENTS = ["sound", "unfinished", "assumed", "native", "absent", "mistyped", "postulated"]
THEOREMS = """\
import Leftright.Statements
namespace Leftright
axiom ours : 1 + 1 = 2
theorem gap : 1 + 1 = 2 := sorry
theorem sound : Statement.sound := rfl
theorem unfinished : Statement.unfinished := gap
theorem assumed : Statement.assumed := ours
theorem native : Statement.native := by unfold Statement.native; native_decide
theorem mistyped : False → Statement.mistyped := False.elim
axiom postulated : Statement.postulated
"""


@pytest.fixture
def prove(leftright, tmp_path, monkeypatch, scratch):
    """Run real Lean on these theorems, each stating that 1 + 1 = 2."""
    if not shutil.which("lake"):
        (pytest.fail if os.environ.get("LEFTRIGHT_EXPECT_LEAN") else pytest.skip)("needs Lean")
    tiny = Path(tmp_path, "project")
    (tiny / "Leftright").mkdir(parents=True)
    for name in "lakefile.toml", "lake-manifest.json", "lean-toolchain", "Audit.lean":
        shutil.copy(project.PROJECT / name, tiny)
    for name in "Checkers", "Reference", "Extraction":
        (tiny / f"Leftright/{name}.lean").touch()
    monkeypatch.setattr(project, "PROJECT", tiny)
    monkeypatch.setattr(translator, "translate_checkers", str)
    monkeypatch.setattr(translator, "translate_extraction", lambda _: "")
    monkeypatch.setattr(translator, "translate_reference", lambda _: "def two := 2")

    def run(statements, theorems, *flags):
        text = "".join(
            f"/-- Sums. Of ones. -/ def Leftright.Statement.{name} : Prop := 1 + 1 = 2\n"
            for name in statements
        )
        (tiny / "Leftright/Statements.lean").write_text(text)
        (tiny / "Leftright/Theorems.lean").write_text(theorems, encoding="utf-8")
        return leftright("prove", "--lean", *flags)[:2]

    return run


def test_lean_exposes_every_way_round_a_proof(prove):
    code, out = prove(STATEMENTS, THEOREMS)
    *lines, total = out.splitlines()
    assert (code, total[:6]) == (1, "1 of 7")
    assert lines[::2] == [f"{name}: Sums." for name in STATEMENTS]
    causes = [
        "proved;",
        "sorryAx",
        "Leftright.ours",
        "rests on",
        "no theorem",
        "type",
        "no theorem",
    ]
    for line, cause in zip(lines[1::2], causes, strict=True):
        assert cause in line


@pytest.mark.parametrize(
    ("proof", "code", "words"),
    [("rfl", 0, "1 of 1"), ("trivial", 1, "Lean rejects Leftright.Theorems\n  error: Leftright/")],
)
def test_lean_decides(prove, proof, code, words):
    theorem = f"theorem Leftright.a : Leftright.Statement.a := {proof}"
    found, out = prove(["a"], f"import Leftright.Statements\n{theorem}")
    assert found == code
    assert words in out


def test_a_reused_proof_is_checked_again_when_the_code_changes(prove, tmp_path, monkeypatch):
    theorems = (
        "import Leftright.Statements\nimport Leftright.Reference\nexample : two = 2 := rfl\n"
        "theorem Leftright.a : Leftright.Statement.a := rfl"
    )
    (project.PROJECT / "Verify").mkdir()
    (project.PROJECT / "Verify/Main.lean").write_text("def main : IO Unit := pure ()")
    earlier = str(tmp_path / "proved")
    assert prove(["a"], theorems, "--verifier", earlier)[0] == 0

    built = []
    monkeypatch.setattr(Progress, "advance", lambda _: built.append(1))
    assert prove(["a"], theorems, "--reuse", earlier)[0] == 0
    assert not built

    monkeypatch.setattr(translator, "translate_reference", lambda _: "def two := 3")
    code, out = prove(["a"], theorems, "--reuse", earlier)
    assert (code, out.splitlines()[0]) == (1, "FAILED: Lean rejects Leftright.Theorems")
    assert built
