"""The reports, on runs put together by hand, and the Python API on real ones."""

import json
import shutil
import subprocess
import sys
import xml.etree.ElementTree as ET
from importlib.resources import files

import jsonschema
import pytest
from hypothesis import given
from hypothesis import strategies as st

import certified
from certified import InputError, is_planar
from certified.audit import Report, audit
from certified.audit.cases.case import Case
from certified.audit.outcomes import Kind, Outcome
from certified.audit.record import Example, Finding, Identity, Record, Result, Run, Settings
from certified.audit.reports.known_failures import known_text, read_known
from certified.audit.reports.replay import shell_line
from support.stored import V1

SCHEMA = json.loads(files("certified.audit").joinpath("report.schema.json").read_text())
SAMPLE = V1 / "report.json"
SUBJECT = Identity("./mine", None, "json", ("./mine",), (("leftright", "audit"), ("--", "./mine")))
PASS = Outcome(Kind.PASSED, "verdict")
WRONG = Outcome(Kind.WRONG_VERDICT, "called-nonplanar", "but it is planar", "phase 1: lowpt")
INEXACT = Outcome(Kind.INEXACT_WITNESS, "dangling", "an edge too many")
DECLINED = Outcome(Kind.UNSUPPORTED, "loops", "loops")


def run_of(*outcomes, known=(), fixed=(), strict=False, n=3):
    """Case i is named hand/i; ``known`` and ``fixed`` hold such numbers."""
    results = tuple(
        Result(Case(f"hand/{i}", "a slip", n, ((0, 1), (1, 2))), outcome, 0.25, i in known)
        for i, outcome in enumerate(outcomes)
    )
    findings = []
    for kind in Kind:
        group = tuple(result for result in results if result.outcome.kind is kind)
        if group and kind is not Kind.PASSED:
            example = Example(group[-1].case, group[-1].outcome, "minimal")
            findings.append(Finding(kind, kind.severity(strict=strict), group, example))
    return Run(results, tuple(findings), tuple(f"hand/{i}" for i in fixed), strict, 1.5)


def report_of(*outcomes, timeout=5.0, **options):
    return Report(Record(SUBJECT, Settings(1, 7, False, timeout), run_of(*outcomes, **options)))


def mixed():
    return report_of(PASS, WRONG, WRONG, INEXACT, DECLINED, known=[1], fixed=[0], timeout=2.0)


def test_summary_in_full():
    assert str(mixed()).splitlines() == [
        "Audit of ./mine: 5 cases, seed 7, 1.5 s",
        "",
        "FAULT wrong-verdict: 2 cases, 1 known",
        "  case:    hand/2 (written to test for: a slip)",
        "  graph:   3 vertices, 2 edges; no deletion or contraction keeps the fault",
        "  edges:   0-1 1-2",
        "  rule:    called-nonplanar",
        "  problem: but it is planar",
        "  phase:   phase 1: lowpt",
        "  replay:  leftright audit --replay '3 2 0 1 1 2' --timeout 2 -- ./mine",
        "",
        "WARNING inexact-witness: 1 case",
        "  case:    hand/3 (written to test for: a slip)",
        "  graph:   3 vertices, 2 edges; no deletion or contraction keeps the fault",
        "  edges:   0-1 1-2",
        "  rule:    dangling",
        "  problem: an edge too many",
        "  replay:  leftright audit --replay '3 2 0 1 1 2' --timeout 2 -- ./mine",
        "",
        "FIXED: delete from the known-failures file",
        "  hand/0",
        "",
        "        2 wrong-verdict",
        "        1 inexact-witness",
        "        1 unsupported",
        "            loops (1)",
        "        1 passed",
        "",
        "Besides verdicts, 0 embeddings and 1 witness were judged.",
        (
            "FAILED: 1 fault, 1 known failure now passing, 1 warning, 1 known failure, "
            "4 answers judged"
        ),
    ]


def test_summary_says_what_was_not_judged():
    assert "Only verdicts were judged" in str(report_of(PASS, WRONG))
    assert "Only verdicts" not in str(report_of(PASS, Outcome(Kind.PASSED, "embedding")))
    assert str(report_of(DECLINED)).endswith("FAILED: nothing was judged")


def test_rules_are_tallied_and_a_traceback_keeps_its_lines():
    crashes = [Outcome(Kind.CRASH, rule, "it died:\n  in f\r\nKeyError") for rule in "abb"]
    lines = str(report_of(*crashes)).splitlines()
    assert "  rules:   b (2), a (1)" in lines
    at = lines.index("  problem: it died:")
    assert lines[at + 1 : at + 3] == ["           |   in f", "           | KeyError"]


def test_a_large_graph_is_replayed_by_name():
    text = str(report_of(INEXACT, n=1000, strict=True))
    assert "replay:  leftright audit --case hand/0 --strict -- ./mine\n" in text
    assert "edges:" not in text


def test_json_keeps_to_the_stored_sample_and_the_schema():
    sample = json.loads(SAMPLE.read_text())
    jsonschema.validate(sample, SCHEMA)
    assert json.loads(mixed().to_json()) == sample | {"leftright_version": certified.__version__}
    assert set(SCHEMA["required"]) == set(sample)
    assert SCHEMA["$defs"]["kind"]["enum"] == list(Kind)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(sample | {"counts": {"fine": 1}}, SCHEMA)


@pytest.mark.parametrize(
    ("report", "failures", "skipped"),
    [
        (report_of(PASS, INEXACT, DECLINED), [], 1),
        (report_of(PASS, INEXACT, strict=True), ["inexact-witness"], 0),
        (report_of(PASS, WRONG, known=[1]), [], 1),
        (report_of(WRONG, WRONG, known=[0]), ["wrong-verdict"], 1),
        (report_of(PASS, fixed=[0]), ["fixed"], 0),
        (report_of(DECLINED), ["nothing-judged"], 1),
        (report_of(), ["nothing-judged"], 0),
    ],
)
def test_junit_fails_exactly_when_the_audit_does(report, failures, skipped):
    root = ET.fromstring(report.to_junit().encode())
    assert [failure.get("type") for failure in root.iter("failure")] == failures
    assert report.passed == (not failures)
    assert int(root.get("failures")) == len(failures)
    assert int(root.get("tests")) == len(list(root.iter("testcase")))
    assert sum(int(suite.get("skipped")) for suite in root) == skipped


NASTY = ["\0", "\x1b[2J", "\r", "\nPASSED", "\ud800", "\udcff", "\uffff", "]]>", "<a&\"'", "é😀"]


@given(st.lists(st.sampled_from(NASTY) | st.text(max_size=3), max_size=6).map("".join))
def test_the_programs_text_stays_text(text):
    kinds = (Kind.CRASH, Kind.CRASH, Kind.SLOW, Kind.UNSUPPORTED)
    report = report_of(*(Outcome(kind, text, text, text) for kind in kinds))
    lines = str(report).split("\n")
    assert all(line.isprintable() and not line.startswith("PASSED") for line in lines)
    assert len(list(ET.fromstring(report.to_junit().encode()).iter("testcase"))) == 5
    assert json.dumps(json.loads(report.to_json()), ensure_ascii=False).encode()


@pytest.mark.skipif(not shutil.which("bash"), reason="needs bash")
def test_a_shell_reads_the_words_back():
    words = ["", "a b", "it's", "$HOME", "*", "two\nlines\\ '!1", "\x1b[0m", "é"]
    line = shell_line(["printf", r"%s\0", *words])
    assert line.isprintable()
    done = subprocess.run(["bash", "-c", line], capture_output=True, check=True)
    assert done.stdout.decode().split("\0")[:-1] == words


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_known_failures_as_editors_save_them(tmp_path, encoding):
    path = tmp_path / "known.txt"
    text = "hand/0\tcrash  # é\r\n\r\n # a comment\r\ndegenerate/loop timeout"
    path.write_bytes(text.encode(encoding))
    assert read_known(path, {"hand/0"}) == {"hand/0": Kind.CRASH, "degenerate/loop": Kind.TIMEOUT}


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("hand/0", "expected a case and a kind"),
        ("hand/0 crash often", "expected a case and a kind"),
        ("hand/0 passed", "'passed' is not a kind of failure"),
        ("hand/0 timeout", "hand/0 is already listed as crash"),
        ("degenerate/lop crash", "there is no case 'degenerate/lop'"),
    ],
)
def test_a_bad_known_failure_is_located(tmp_path, line, cause):
    path = tmp_path / "known.txt"
    path.write_text(f"hand/0 crash\n{line}\n")
    with pytest.raises(InputError, match=f"known.txt:2: {cause}"):
        read_known(path, {"hand/0"})


def test_rewriting_known_failures_keeps_cases_that_were_not_run():
    earlier = {"hand/0": Kind.CRASH, "hand/1": Kind.CRASH, "other/9": Kind.CRASH}
    lines = known_text(run_of(PASS, WRONG, INEXACT, DECLINED), earlier).splitlines()
    assert [line for line in lines if line[0] != "#"] == ["hand/1 wrong-verdict", "other/9 crash"]


def right(n, edges):
    return is_planar(edges)


def afraid_of_loops(n, edges):
    return is_planar(edges) and all(u != v for u, v in edges)


def test_a_right_function_passes():
    report = audit(right, suites=["degenerate"])
    report.assert_passed()
    assert report
    assert report.findings == ()
    assert list(report.counts) == ["passed"]
    jsonschema.validate(json.loads(report.to_json()), SCHEMA)


def test_a_wrong_function_fails_until_its_failures_are_known(tmp_path):
    report = audit(afraid_of_loops, suites=["degenerate"])
    assert not report
    [found] = report.findings
    assert (found.kind, found.severity) == ("wrong-verdict", "fault")
    assert (found.n, found.edges, found.count) == (1, ((0, 0),), report.counts["wrong-verdict"])
    assert repr(report).endswith("wrong-verdict on n=1, edges=[(0, 0)]>")
    with pytest.raises(AssertionError, match=r"replay:  afraid_of_loops\(1, \[\(0, 0\)\]\)"):
        report.assert_passed()

    path = tmp_path / "known.txt"
    path.write_text(report.to_known_failures())
    assert audit(afraid_of_loops, suites=["degenerate"], known_failures=path)
    mended = audit(right, suites=["degenerate"], known_failures=path)
    assert not mended
    assert "now passing" in repr(mended)


@pytest.mark.parametrize("options", [{"timeout": 0}, {"suites": ["nope"]}])
def test_bad_arguments_are_refused(options):
    with pytest.raises(InputError):
        audit(right, **options)


def test_importing_the_package_loads_none_of_it():
    code = "import sys, certified.audit; print([m for m in sys.modules if '.audit.' in m])"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "[]\n"
