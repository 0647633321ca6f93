"""A verdict without its proof, and keys that the audit does not read."""

import json
import sys
import xml.etree.ElementTree as ET
from contextlib import closing
from importlib.resources import files

import jsonschema
import pytest

from certified import is_planar
from certified.audit import Report, audit
from certified.audit.drivers.peers.leftright_adapter import answer
from certified.audit.drivers.process import command_subject
from certified.audit.judging.ignored_keys import IgnoredKeys
from certified.audit.judging.judge import judge
from certified.audit.outcomes import Kind
from certified.audit.record import Identity, Record, Settings
from certified.audit.reports.known_failures import known_text, read_known
from certified.audit.running.runner import run_audit
from support.audited import EMPTY, K5, PATIENCE, case

SCHEMA = json.loads(files("certified.audit").joinpath("report.schema.json").read_text())
TRIANGLE = [(0, 1), (1, 2), (2, 0)]
GRAPHS = [TRIANGLE, [*K5, (4, 5)]]
WRONG_PHASES = {"parent": [-1, 0, 1], "height": [0, 1, 7]}


def bare(n, edges):
    return is_planar(edges)


def misnamed(n, edges):
    return {key.replace("darts", "embedding"): v for key, v in answer(n, edges).items()}


@pytest.mark.parametrize(
    ("graph", "reply", "kind", "rule"),
    [
        (case("K3", 3, TRIANGLE), {"planar": True}, "missing-proof", "no-embedding"),
        (EMPTY, {"planar": True, "rotation": None}, "missing-proof", "no-embedding"),
        (EMPTY, {"planar": True, "rotation": []}, "passed", "embedding"),
        (case("K5", 5, K5), {"planar": False, "rotation": [[1]]}, "missing-proof", "no-witness"),
        (case("K5", 5, K5), {"planar": True}, "wrong-verdict", "called-planar"),
        (
            case("K3", 3, TRIANGLE),
            {"planar": True, "phases": WRONG_PHASES},
            "wrong-phase",
            "height",
        ),
        (EMPTY, {"unsupported": "empty"}, "unsupported", "empty"),
    ],
)
def test_a_missing_proof_hides_no_other_outcome(graph, reply, kind, rule):
    outcome = judge(graph, reply, require_proofs=True)
    assert (outcome.kind, outcome.rule) == (kind, rule)


def test_both_sorts_of_missing_proof_are_shrunk_and_reported():
    assert audit(answer, graphs=GRAPHS, require_proofs=True).passed
    report = audit(bare, graphs=GRAPHS, require_proofs=True)
    assert not report.passed
    (finding,) = report.findings
    examples = [(f.rule, f.n, len(f.edges)) for f in (finding, *finding.others)]
    assert examples == [("no-embedding", 0, 0), ("no-witness", 5, 10)]
    failures = ET.fromstring(report.to_junit()).iter("failure")
    assert [failure.get("type") for failure in failures] == ["missing-proof"] * 2


def test_only_a_run_that_requires_proofs_writes_version_2():
    old, new = (
        json.loads(audit(misnamed, graphs=GRAPHS, require_proofs=flag).to_json())
        for flag in (False, True)
    )
    assert (old["version"], new["version"], new["require_proofs"]) == (1, 2, True)
    jsonschema.validate(old, SCHEMA)
    jsonschema.validate(new, SCHEMA)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(new | {"version": 1}, SCHEMA)


def test_a_known_missing_proof_is_mended_only_by_a_proof(tmp_path):
    path = tmp_path / "known.txt"
    path.write_text(audit(bare, graphs=GRAPHS, require_proofs=True).to_known_failures())
    assert audit(bare, graphs=GRAPHS, require_proofs=True, known_failures=path).passed
    assert "2 known failures now passing" in str(audit(answer, graphs=GRAPHS, known_failures=path))
    lenient = audit(bare, graphs=GRAPHS, known_failures=path)
    assert lenient.passed
    assert known_text(lenient._record.run, read_known(path, ())) == path.read_text()


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX programs")
@pytest.mark.parametrize(
    ("protocol", "command"),
    [
        ("json", ["sh", "-c", """while read -r _; do echo '{"planar": true}'; done"""]),
        ("graph6", ["cat"]),
        ("file", ["echo", "planar"]),
    ],
)
def test_no_protocol_gets_by_on_verdicts(protocol, command):
    with closing(command_subject(command, protocol)) as subject:
        run = run_audit(subject, [case("K3", 3, TRIANGLE)], timeout=PATIENCE, require_proofs=True)
    assert (run.passed, run.counts) == (False, {Kind.MISSING_PROOF: 1})
    identity = Identity("mine", None, protocol, (), (("leftright", "audit"), ("--", "mine")))
    text = str(Report(Record(identity, Settings(1), run)))
    assert "--require-proofs -- mine\n" in text
    assert ("carries only verdicts" in text) == (protocol != "json")


def test_every_report_names_a_misnamed_proof():
    report = audit(misnamed, graphs=GRAPHS)
    line = 'Ignored the key "embedding" in 1 reply: did you mean "rotation"?'
    assert (report.passed, report.ignored_keys) == (True, {"embedding": 1})
    assert line in str(report).splitlines()
    assert ET.fromstring(report.to_junit()).find("testsuite/system-out").text == line
    assert json.loads(report.to_json())["ignored_keys"][0]["key"] == "embedding"
    assert "Ignored" not in str(audit(answer, graphs=GRAPHS))


@pytest.mark.parametrize(
    ("reply", "advice"),
    [
        ({"planar": True, "Rotations": []}, ['did you mean "rotation"?']),
        ({"planar": True, "proof": []}, ['did you mean "rotation"?']),
        ({"planar": False, "proof": []}, ['did you mean "kuratowski"?']),
        ({"planar": False, "kuratowsky": []}, ['did you mean "kuratowski"?']),
        ({"isPlanar": False}, ['did you mean "planar"?']),
        ({"is_nonplanar": False}, [""]),
        ({"planar": True, "seconds": 1}, [""]),
        ({"planar": True, "rotation": [], "embedding": []}, [""]),
        ({"planar": False, "rotation": [[1]]}, ['it is read only beside "planar": true']),
        ({"planar": True, "unsupported": "loops"}, ['it is read only in place of "planar"']),
        ({"planar": True, "rotation": [], "kuratowski": [], "unsupported": None}, []),
    ],
)
def test_advice_is_given_only_where_it_is_plain(reply, advice):
    keys = IgnoredKeys()
    keys.add(reply)
    assert [ignored.advice for ignored in keys.listed()] == advice


def test_ignored_keys_are_bounded_and_stay_text():
    junk = {f'{i}\x1b[2J\nPASSED"\ud800' + "x" * 500: 0 for i in range(50)}
    report = audit(lambda n, edges: junk | misnamed(n, edges), graphs=GRAPHS)
    lines = str(report).split("\n")
    assert all(line.isprintable() and len(line) < 150 for line in lines)
    assert (len(report.ignored_keys), next(iter(report.ignored_keys))) == (10, "embedding")
    assert "Further keys were ignored too." in lines
    assert ET.fromstring(report.to_junit()).get("failures") == "0"
    assert json.dumps(json.loads(report.to_json()), ensure_ascii=False).encode()


def test_a_value_that_cannot_be_sent_is_named_by_its_key():
    report = audit(lambda *_: {"planar": True, "embedding": object()}, graphs=[TRIANGLE])
    assert "under the key 'embedding'" in report.findings[0].detail
