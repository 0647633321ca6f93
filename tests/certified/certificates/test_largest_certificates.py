"""The stored largest subgraph: written, read strictly, verified, and taken as a graph file."""

import json
import subprocess
import sys
from importlib.resources import files

import pytest
from jsonschema import Draft202012Validator

from certified import CertificateError, verify
from certified.certificates.largest import largest_json
from certified.certificates.reading import read_claim
from proofs_checks.largest import Leaf
from support.stored import V1

TEXT = (V1 / "largest.json").read_text().strip()
EDGES = [(u, v) for u in "abc" for v in "xyz"] + [("x", "a")]
SCHEMA, OTHER = (
    json.loads(files("certified").joinpath(f"{name}.schema.json").read_text())
    for name in ("largest", "certificate")
)
UNPROVED = TEXT.replace('"bound": 3', '"bound": 0')


def test_it_verifies_and_is_written_as_it_was_stored():
    verify(TEXT, graph=EDGES)
    with pytest.raises(CertificateError, match="same-graph"):
        verify(TEXT, graph=[*EDGES[1:], ("a", "b")])
    assert largest_json(read_claim(TEXT)) == TEXT


def test_the_schemas_describe_graphs_alike():
    Draft202012Validator.check_schema(SCHEMA)
    assert SCHEMA["properties"]["graph"] == OTHER["properties"]["graph"]
    assert SCHEMA["$defs"]["name"] == OTHER["$defs"]["name"]


@pytest.mark.parametrize("digits", [15, 16, 5000])
def test_amounts_of_any_size_survive_a_parser_that_has_only_floats(digits):
    claim, unit = read_claim(TEXT), 10**digits + 1
    part = claim.proof.parts[0]._replace(tree=[Leaf(unit, [(0, 3 * unit * unit)])])
    claim = claim._replace(
        weights=[w * unit for w in claim.weights],
        denominator=unit,
        bound=3 * unit,
        proof=claim.proof._replace(parts=[part]),
    )
    stored = json.loads(largest_json(claim), parse_int=lambda text: int(float(text)))
    verify(stored)
    assert Draft202012Validator(SCHEMA).is_valid(stored)
    back = read_claim(stored)
    assert (back.weights, back.denominator, back.proof) == (claim.weights, unit, claim.proof)
    assert back.optimal


@pytest.mark.parametrize(
    ("old", "new", "rule"),
    [
        ('"version": 1', '"version": 2', "version"),
        ('"bound"', '"optimal": true, "bound"', "shape"),
        ('"bound": 3, ', "", "shape"),
        *(
            ('"bound": 3', f'"bound": {bound}', "shape")
            for bound in ("-1", "2.5", "true", '"3"', '"-0x3"', '"0x"', '"0x0_3"', 2**53)
        ),
        ("[1, 3, 4,", "[1, null, 4,", "shape"),
        ("[[0, 9]]", "[[0, 9, 1]]", "shape"),
        ("[[0, 4]]", "[[0, 4, 1]]", "shape"),
        ("[[0, 4]]", "[[0, -4]]", "shape"),
        ('"tree": [0', '"tree": [[0]', "shape"),
        ('"girth": 0', '"girth": 0, "least": 2', "shape"),
        ('"bound": 3', '"bound": "0x4"', "bound-unproved"),
        ("[1, 3, 4,", "[1, 3, 2,", "bound-unproved"),
        ("[1, 3, 4,", "[1, 3,", "weight-count"),
        ('"dropped": [1]', '"dropped": [2]', "dart-misplaced"),
        ('"dropped": [1]', '"dropped": [10]', "index-range"),
        ('"girth": 0', '"girth": 5', "row-short-cycle"),
        ("[[0, 9]]", "[[0, 1]]", "edge-used-up"),
        ("[[0, 9]]", "[[0, 8]]", "merge-apart"),
    ],
)
def test_each_forgery_is_named_and_the_schema_agrees(old, new, rule):
    forged = TEXT.replace(old, new)
    with pytest.raises(CertificateError) as caught:
        verify(forged)
    assert caught.value.rule == rule
    fits = Draft202012Validator(SCHEMA).is_valid(json.loads(forged))
    assert fits == (rule not in ("version", "shape"))


@pytest.mark.parametrize("change", [{"denominator": 0}, {"weights": None}])
def test_the_denominator_must_fit_the_weights(change):
    with pytest.raises(CertificateError, match="shape: denominator must be positive"):
        verify(json.loads(TEXT) | change)


def test_the_command_counts_what_is_proved_largest(leftright):
    status, out, _ = leftright("verify", "-", stdin=f"{TEXT}\n{UNPROVED}")
    assert status == 0
    assert "0 planar, 1 not planar; 2 planar subgraphs among them, 1 proved largest" in out


@pytest.mark.parametrize("verdict", ["planar", "nonplanar"])
def test_dropping_edges_with_no_bound_proves_no_verdict(leftright, verdict):
    assert leftright("verify", "-", "--expect", verdict, stdin=TEXT)[0] == (verdict == "planar")
    status, _, err = leftright("verify", "-", "--expect", verdict, stdin=UNPROVED)
    assert status == 1
    assert "it proves no verdict" in err


def test_the_command_says_that_weights_are_not_compared(leftright, tmp_path):
    path = tmp_path / "graph.txt"
    path.write_text("".join(f"{u} {v}\n" for u, v in EDGES))
    status, out, _ = leftright("verify", "-", "--graph", str(path), stdin=TEXT)
    assert status == 0
    assert "weights: those in the certificates" in out


def test_as_a_file_it_is_its_whole_graph(leftright):
    assert "6 vertices, 10 edges" in leftright("check", "-", stdin=TEXT)[1]
    assert leftright("judge", "-", stdin=TEXT)[0] == 2


def test_verifying_it_loads_no_algorithm_and_no_solver():
    program = (
        "import sys, certified; certified.verify(sys.argv[1]); "
        "print([name for name in sys.modules if name.startswith(('reference', 'highs', 'z3'))])"
    )
    assert subprocess.check_output([sys.executable, "-c", program, TEXT], text=True) == "[]\n"
