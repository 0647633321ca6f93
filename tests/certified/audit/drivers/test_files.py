"""The protocol for programs that read one graph file and print a word."""

import argparse
import os
import shutil
import signal
import tempfile
from collections import Counter
from pathlib import Path

import pytest

from certified.audit.cases import suites, user_graphs
from certified.audit.drivers.file_formats import FILE_FORMATS
from certified.audit.drivers.files import FileSubject
from certified.audit.drivers.verdicts import said
from certified.audit.outcomes import Kind, Outcome
from certified.cli.commands.audit import files as audit_files
from certified.errors import InputError
from certified.formats import Choices
from support import audited, faulty

K5 = audited.SIMPLE[1]


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    """However a run ends, its files are gone."""
    folder = tmp_path / "not planar"
    folder.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    yield
    assert not list(folder.iterdir())


def options(*words):
    parser = argparse.ArgumentParser()
    parser.add_argument("command", nargs="*")
    parser.add_argument("--protocol")
    audit_files.add_arguments(parser)
    return parser.parse_args(words)


def shell(script, *flags):
    return audit_files.subject(options(*flags, "--", "sh", "-c", script, "{}"))


@pytest.mark.parametrize("name", FILE_FORMATS)
def test_a_file_holds_its_case_or_is_not_written(name, tmp_path):
    form = FILE_FORMATS[name]
    path = tmp_path / f"graph{form.extension}"
    header = {"edgelist": False, "counted": True}.get(name.rstrip("1"))
    choices = Choices() if header is None else Choices("edgelist", header=header)
    assert isinstance(form.written(K5), bytes)
    for case in (*audited.SIMPLE[1:8], *audited.LOOPS, *audited.PARALLEL):
        if isinstance(content := form.written(case), Outcome):
            assert content.kind is Kind.UNSUPPORTED
            continue
        if header:  # Read as a table, the sizes are skipped, and isolated vertices with them.
            assert content.startswith(b"%d %d\n" % (case.n, len(case.edges)))
            if isinstance(FILE_FORMATS["edgelist"].written(case), Outcome):
                continue
        path.write_bytes(content)
        [read] = user_graphs.from_file(path, choices, lambda _: None)
        assert read.n == case.n
        assert sorted(map(sorted, read.edges)) == sorted(map(sorted, case.edges))


@pytest.mark.parametrize(
    ("verdicts", "outputs"),
    [
        ({True}, ["planar", "Graph is PLANAR.", "True", "yes\n", "1\n", "isPlanar=1"]),
        ({True}, ["Planar: no crossings", "planar\n0 1 2", "nonplanar: false", "Planar? Yes"]),
        ({False}, ["not planar", "Non-planar", "nonplanar", "NOT_PLANAR", "false", "No", "0"]),
        ({False}, ["planar: false", '{"planar": false}', "Is it planar?\nNo", "planar = 0"]),
        ({False}, ["It isn't planar", "not a planar graph", "Planarity test: false"]),
        ({False}, ["Testing planarity... not planar", "Planar: not planar", "planar? nonplanar"]),
        ({True, False}, ["planar\nnot planar", "yes no"]),
        (set(), ["", "done", "outerplanar", "nothing", "10", "planarity"]),
    ],
)
def test_the_usual_words(verdicts, outputs):
    assert {output: said(output) for output in outputs} == dict.fromkeys(outputs, verdicts)


BOTH = "--planar-pattern=planar", "--nonplanar-pattern=not planar"


@pytest.mark.parametrize(
    ("script", "flags", "expected"),
    [
        ('echo "$0: planar"; touch "$0.out"', (), True),
        ("exit 1", ["--planar-status=0"], False),
        ("exit 0", ["--planar-status=10"], False),
        ("exit 0", ["--nonplanar-status=3"], True),
        ("exit 2", ["--planar-status=0"], "exit-2"),
        ("kill -TERM $$", ["--planar-status=0"], "SIGTERM"),
        ("echo planar; exit 1", (), "exit-1"),
        ("echo not planar", BOTH, False),
        ("echo planar", BOTH, True),
        ("echo planar, not planar", BOTH, "two-verdicts"),
        ("echo hello", BOTH, "no-verdict"),
        ("echo hello", ["--nonplanar-pattern=^K"], True),
        ("echo hello; echo K5", ["--nonplanar-pattern=^K"], False),
        ("yes", (), "too-long"),
    ],
)
def test_how_a_run_is_read(script, flags, expected):
    answer = shell(script, *flags).ask(K5, audited.PATIENCE)
    assert (answer.rule if isinstance(answer, Outcome) else answer["planar"]) == expected


def test_a_malformed_reply_shows_the_output():
    assert "'hello\\n'" in shell("echo hello").ask(K5, audited.PATIENCE).detail


@pytest.mark.skipif(not shutil.which("nauty-planarg"), reason="needs nauty")
@pytest.mark.parametrize("file", [["{}"], []], ids=["named", "standard-input"])
def test_a_real_program_is_answered_in_order(file):
    flags = "--file-format=graph6", "--planar-pattern=."
    subject = audit_files.subject(options(*flags, "--", "nauty-planarg", "-q", *file))
    cases = audited.SIMPLE[:12]
    unsupported, *answers = subject.ask_many([audited.LOOPS[0], *cases], audited.PATIENCE)
    assert unsupported.kind is Kind.UNSUPPORTED
    assert answers == [{"planar": faulty.planar(case.n, case.edges)} for case in cases]
    assert subject.starts == len(cases)


def test_a_hang_is_a_timeout():
    subject = FileSubject(["sh", "-c", "sleep 60 & wait", "{}"], first_start=0)
    assert [answer.kind for answer in subject.ask_many([K5] * 2, 0.05)] == [Kind.TIMEOUT] * 2


def test_an_interrupt_leaves_no_process(tmp_path):
    before = signal.signal(signal.SIGUSR1, signal.default_int_handler)
    script = f"sleep 60 & echo $! > '{tmp_path}/pid'; sleep 0.1; kill -USR1 {os.getpid()}; wait"
    try:
        with pytest.raises(KeyboardInterrupt):
            shell(script).ask(K5, audited.PATIENCE)
    finally:
        signal.signal(signal.SIGUSR1, before)
    assert not Path("/proc", (tmp_path / "pid").read_text().strip()).exists()


def test_a_missing_program_is_bad_input():
    with pytest.raises(InputError, match="cannot run"):
        FileSubject(["/no/such/program", "{}"]).ask(K5, 1)


@pytest.mark.parametrize(
    "flags",
    [
        ["--planar-pattern=("],
        ["--planar-pattern="],
        ["--planar-status=256"],
        ["--planar-status=1", "--nonplanar-status=1"],
        ["--planar-status=0", "--planar-pattern=a"],
    ],
)
def test_senseless_flags_are_refused(flags):
    with pytest.raises(InputError):
        shell("true", *flags)


def test_when_the_protocol_is_chosen():
    assert audit_files.is_chosen(options("--", "a", "--in={}"))
    assert audit_files.is_chosen(options("--protocol=file", "a"))
    assert not audit_files.is_chosen(options("--protocol=json", "a", "{}"))
    with pytest.raises(InputError, match="--planar-status needs"):
        audit_files.is_chosen(options("--planar-status=0", "a"))


def test_replay_words_give_the_same_flags():
    given = options("--planar-pattern=-x", "--nonplanar-status=0", "--file-format=dot")
    assert options(*audit_files.words(given)) == given


def test_the_default_cases_are_few_and_spread():
    cases = suites.cases(suites=["degenerate", "branches", "triangulations", "hidden"])
    chosen = audit_files.default_cases(cases)
    assert len(chosen) <= 360 < len(cases)
    assert len(Counter(case.suite for case in chosen)) == 4
    for name in ("only_counts_edges", "wrong_with_a_cut_vertex", "searches_one_component"):
        assert any(faulty.FAULTY[name][1](case.n, case.edges) for case in chosen)
