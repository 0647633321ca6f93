"""Certificates of outerplanarity, from `check --outerplanar` to `verify`."""

import json
from importlib.resources import files
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

from certified import CertificateError, verify
from support.stored import V1

STORED = [
    line
    for file in ("outerplanar.jsonl", "nonouterplanar.jsonl")
    for line in (V1 / file).read_text().splitlines()
]
PATH, _, DIAMOND, MIXED, K4, K23 = STORED[:6]
VALIDATOR = Draft202012Validator(
    json.loads(files("certified").joinpath("certificate.schema.json").read_text())
)
GONE = object()


def edited(line, **fields):
    document = json.loads(line)
    for key, value in fields.items():
        (document["obstruction"] if key in ("kind", "branch", "paths") else document)[key] = value
    return {key: value for key, value in document.items() if value is not GONE}


@pytest.mark.parametrize("line", STORED, ids=range(len(STORED)))
def test_stored_certificates_verify(line):
    VALIDATOR.validate(json.loads(line))
    verify(line)


OBSTRUCTION = json.loads(K4)["obstruction"]
FORGERIES = [
    (edited(PATH, planar=True), "shape"),
    (edited(K4, planar=False), "shape"),
    (edited(PATH, outerplanar=GONE), "shape"),
    (edited(PATH, outerplanar=GONE, planar=True), "shape"),
    (edited(K4, outerplanar=GONE, planar=False), "shape"),
    (edited(K4, outerplanar=GONE, obstruction=GONE, planar=False, kuratowski=OBSTRUCTION), "shape"),
    (edited(K4, obstruction=GONE, kuratowski=OBSTRUCTION), "shape"),
    (edited(PATH, outerplanar=1), "shape"),
    (edited(PATH, outerplanar=False), "shape"),
    (edited(K4, outerplanar=True), "shape"),
    (edited(PATH, obstruction=OBSTRUCTION), "shape"),
    (edited(K4, outer=[]), "shape"),
    (edited(PATH, outer=GONE), "shape"),
    (edited(PATH, outer=0), "shape"),
    (edited(PATH, outer=[True]), "shape"),
    (edited(PATH, outer=[-1]), "shape"),
    (edited(K4, kind="K2,3"), "shape"),
    (edited(K23, kind="K5"), "shape"),
    (edited(K4, paths=[[0]] * 5), "shape"),
    (edited(PATH, outer=[4]), "outer-range"),
    (edited(PATH, outer=[0, 1]), "outer-repeated"),
    (edited(PATH, outer=[]), "vertex-not-outer"),
    (edited(DIAMOND, outer=[8]), "vertex-not-outer"),
    (edited(MIXED, outer=json.loads(MIXED)["outer"][:1]), "vertex-not-outer"),
    (edited(PATH, rotation=[[0], [1, 2], []]), "dart-missing"),
    (edited(K4, branch=[0, 1, 2, 4]), "branch-range"),
    (edited(K4, paths=[[0]] * 6), "path-repeated"),
    (edited(K23, branch=json.loads(K23)["obstruction"]["branch"][::-1]), "path-same-side"),
]


@pytest.mark.parametrize(("document", "rule"), FORGERIES, ids=range(len(FORGERIES)))
def test_each_forgery_is_named_and_the_schema_agrees(document, rule):
    with pytest.raises(CertificateError) as caught:
        verify(json.dumps(document))
    assert caught.value.rule == rule
    assert VALIDATOR.is_valid(document) == (rule != "shape")


@pytest.fixture
def run(leftright):
    Path("path.txt").write_text("a b\nb c\n")
    Path("k23.txt").write_text("a x\na y\na z\nb x\nb y\nb z\n")
    Path("two.g6").write_text("Bw\nC~\n")

    return lambda line, stdin="": leftright(*line.split(), stdin=stdin)


def test_the_verdicts_in_full(run):
    code, out, err = run("check --outerplanar path.txt k23.txt")
    assert (code, err) == (0, "")
    assert out.startswith("path.txt: outerplanar (edgelist, 3 vertices, 2 edges)\n")
    assert "\n  outer walk: a - b - c - b - a\n  accepted by: " in out
    assert "\nk23.txt: not outerplanar (edgelist, 5 vertices, 6 edges)\n" in out
    assert "K2,3 on a, b | " in out or "K2,3 on b, a | " in out


def test_the_verdict_on_a_large_graph_is_short(run):
    out = run("check --outerplanar -", "".join(f"{v} {v + 1}\n" for v in range(200)))[1]
    assert "outer face (--json prints it)" in out
    assert len(out) < 250


def test_many_graphs_get_a_line_each_and_a_summary(run):
    first, second, summary = run("check --outerplanar two.g6")[1].splitlines()
    assert first == "two.g6:1: outerplanar (graph6, 3 vertices, 3 edges)"
    assert second.startswith("two.g6:2: not outerplanar, K4 on ")
    assert summary.startswith("two.g6: 2 graphs, 1 outerplanar, 1 not outerplanar; accepted by: ")


def test_expect(run):
    assert run("check --outerplanar path.txt --expect outerplanar")[0] == 0
    assert run("check --outerplanar k23.txt --expect nonouterplanar")[0] == 0
    assert run("check --outerplanar path.txt --expect nonouterplanar")[0] == 1
    code, _, err = run("check --outerplanar two.g6 --expect outerplanar")
    assert code == 1
    assert err == "leftright: two.g6:2: expected outerplanar, but it is not outerplanar\n"


@pytest.mark.parametrize(
    "flags",
    [
        "--expect outerplanar",
        "--expect nonouterplanar",
        "--expect planar --outerplanar",
        "--expect nonplanar --outerplanar",
        "--phases --outerplanar",
        "--invariants --outerplanar",
        "--cross-check --outerplanar",
    ],
)
def test_flags_of_the_other_question_are_refused(run, flags):
    code, out, err = run(f"check path.txt {flags}")
    assert (code, out) == (2, "")
    assert err.startswith(f"leftright: {flags.split()[0]} ")
    assert "--outerplanar" in err


def test_verify_counts_each_question_apart(run):
    outer, plain = run("check --outerplanar --json two.g6")[1], run("check --json two.g6")[1]
    said = "<stdin>: 2 certificates verified against two.g6: 1 outerplanar, 1 not outerplanar\n"
    said += "  graph file: graph6, 2 graphs, with 7 vertices, 9 edges in all\n"
    assert run("verify - --graph two.g6", outer) == (0, said, "")
    both = "4 certificates verified: 2 planar, 0 not planar; 1 outerplanar, 1 not outerplanar"
    assert run("verify -", outer + plain) == (0, f"<stdin>: {both}\n", "")


def test_verify_ties_the_certificate_to_its_graph(run):
    assert run("verify - --graph path.txt", PATH)[0] == 0
    code, out, _ = run("verify - --graph k23.txt", PATH)
    assert code == 1
    assert "same-graph" in out
