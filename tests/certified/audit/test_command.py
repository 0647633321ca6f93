"""``leftright audit``, on small programs written here."""

import json
import shlex
import subprocess
import sys
import xml.etree.ElementTree as ET

import pytest

from certified.audit.cases import suites

# Right on the degenerate suite but for what its first argument asks.
PROGRAM = """
import json, sys
from certified import is_planar
for line in sys.stdin:
    n, m, *ends = map(int, line.split())
    edges = list(zip(ends[::2], ends[1::2]))
    reply = {"planar": is_planar(edges)}
    if sys.argv[1] == "it's wrong" and any(u == v for u, v in edges):
        reply = {"planar": False}
    if sys.argv[1] == "declines":
        reply = {"unsupported": "everything"}
    print(json.dumps(reply), flush=True)
"""
QUICK = ("--suite", "degenerate")


@pytest.fixture
def program(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "my program.py").write_text(PROGRAM)
    return lambda *arguments: ("--", sys.executable, "my program.py", *arguments)


@pytest.fixture
def audit(leftright):
    return lambda *arguments: leftright("audit", *arguments)


def test_a_right_program_passes(audit, program):
    status, out, err = audit(*QUICK, "--json", *program("right", "--", "--json"))
    report = json.loads(out)
    assert (status, err, report["passed"]) == (0, "", True)
    assert report["counts"] == {"passed": len(suites.cases(suites=["degenerate"]))}
    assert report["subject"]["command"][-3:] == ["right", "--", "--json"]


@pytest.mark.skipif(sys.platform == "win32", reason="needs a POSIX shell")
def test_the_printed_replay_command_shows_the_same_fault(audit, program):
    status, out, _ = audit(*QUICK, "--strict", "--timeout", "7.5", *program("it's wrong"))
    [replay] = [line for line in out.splitlines() if line.startswith("  replay:")]
    [problem] = [line for line in out.splitlines() if line.startswith("  problem:")]
    command = replay.removeprefix("  replay:")
    assert status == 1
    assert " --replay '1 1 0 0' --strict --timeout 7.5 -- " in command
    again = subprocess.run(command, shell=True, capture_output=True, text=True, check=False)
    assert (again.returncode, again.stderr) == (1, "")
    assert {"FAULT wrong-verdict: 1 case", problem, replay} <= set(again.stdout.splitlines())


@pytest.mark.skipif(sys.platform == "win32", reason="needs a POSIX shell")
def test_required_proofs_are_required_in_the_replay_too(audit, program):
    chosen = ("--case", "degenerate/k33", "--require-proofs")
    status, out, _ = audit(*chosen, "--json", *program("right"))
    report = json.loads(out)
    assert (status, report["version"], report["counts"]) == (1, 2, {"missing-proof": 1})
    command = report["findings"][0]["example"]["replay"]
    again = subprocess.run(command, shell=True, capture_output=True, text=True, check=False)
    assert again.returncode == 1
    assert "FAULT missing-proof: 1 case" in again.stdout
    assert audit(*chosen, "--peer", "leftright")[0] == 0
    assert audit(*chosen, "--list")[0] == 2


def test_a_given_graph_is_not_shrunk(audit, program):
    _, out, _ = audit("--json", "--replay", "3 2 0 1 2 2", *program("it's wrong"))
    example = json.loads(out)["findings"][0]["example"]
    assert (example["n"], example["edges"]) == (3, [[0, 1], [2, 2]])


def test_nothing_judged_is_not_a_pass(audit, program):
    status, out, _ = audit("--case", "degenerate/loop", *program("declines"))
    assert (status, out.splitlines()[-1]) == (1, "FAILED: nothing was judged")


def test_adopting_known_failures(audit, program):
    assert audit(*QUICK, "--write-known-failures", "known", *program("it's wrong"))[0] == 1
    flags = (*QUICK, "--known-failures", "known", "--junit", "junit.xml")
    status, out, _ = audit(*flags, *program("it's wrong"))
    assert (status, ET.parse("junit.xml").getroot().get("failures")) == (0, "0")
    assert "KNOWN wrong-verdict" in out
    status, out, _ = audit(*flags, *program("right"))
    assert status == 1
    assert "  degenerate/loop" in out.partition("FIXED")[2].splitlines()
    assert ET.parse("junit.xml").find(".//failure").get("type") == "fixed"


def test_a_peer_is_named_with_its_version(audit):
    status, out, _ = audit("--peer", "leftright", "--case", "degenerate/loop")
    assert status == 0
    assert out.startswith("Audit of leftright 0.")
    assert "1 embedding" in out


def test_listing_and_exporting_need_no_program(audit, tmp_path):
    names = [case.name for case in suites.cases(suites=["degenerate"])]
    status, out, _ = audit("--list", *QUICK)
    assert (status, [line.split("\t")[0] for line in out.splitlines()]) == (0, names)
    assert audit("--export", str(tmp_path / "vectors"), *QUICK) == (0, "", "")
    exported = (tmp_path / "vectors").read_text()
    assert all(json.dumps(name) in exported for name in names)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("", "say what to audit"),
        ("--peer leftright -- x", "--peer cannot be combined with a command"),
        ("--peer leftright --protocol graph6", "--peer cannot be combined with --protocol"),
        ("--list --json", "--list cannot be combined with --json"),
        ("--case a --suite degenerate -- x", "--case cannot be combined with --suite"),
        ("--case degenerate/lop -- x", "there is no case"),
        ("--suite nope -- x", "invalid choice"),
        ("--timeout nan -- x", "the time-out must be above 0"),
        ("--timeout inf -- x", "the time-out must be above 0"),
        ("--replay '' -- x", "the counts are missing"),
        ("--replay '2 1 0' -- x", "calls for 2 numbers after it, not 1"),
        ("--replay '2 1 0 2' -- x", "there is no vertex 2"),
        ("--replay '2 1 0 -1' -- x", "'-1' is not a count or a vertex"),
        ("--replay '99999999999 0' -- x", "the limit is"),
        ("--junit missing/junit.xml -- x", "its folder does not exist"),
        ("--write-known-failures . -- x", "it is a folder"),
        ("--junit - -- x", "needs a file"),
        ("--junit k --known-failures k -- x", "would overwrite the known failures"),
        ("--case degenerate/loop --known-failures missing -- x", "missing"),
        ("--case degenerate/loop -- ./absent", "absent"),
    ],
)
def test_bad_usage_is_refused_before_the_run(audit, program, arguments, message):
    status, out, err = audit(*shlex.split(arguments))
    assert (status, out) == (2, "")
    assert message in err
