"""The stored SPQR forest: written, read strictly, verified, and taken as a graph file."""

import json
import subprocess
import sys
from importlib.resources import files

import pytest
from jsonschema import Draft202012Validator

from certified import CertificateError, from_certificate, verify
from certified.certificates.reading import read_claim
from certified.certificates.writing import decomposition_json
from support.stored import V1

TEXT = (V1 / "decomposition.json").read_text().strip()
EDGES = [("b", "a"), ("a", "b"), ("a", "c"), ("b", "c")]
SCHEMA, OTHER = (
    json.loads(files("certified").joinpath(f"{name}.schema.json").read_text())
    for name in ("decomposition", "certificate")
)


def test_it_verifies_and_is_written_as_it_was_stored():
    verify(TEXT, graph=EDGES)
    with pytest.raises(CertificateError, match="same-graph"):
        verify(TEXT, graph=[*EDGES[1:], ("a", "c")])
    graph, kind, origins, ends, rotation = read_claim(TEXT)
    arrays = kind, origins.first, origins.items, ends, rotation.first, rotation.items
    assert decomposition_json(graph, *arrays) == TEXT


def test_the_schemas_describe_graphs_alike():
    Draft202012Validator.check_schema(SCHEMA)
    assert SCHEMA["properties"]["graph"] == OTHER["properties"]["graph"]
    assert SCHEMA["$defs"].items() <= OTHER["$defs"].items()


@pytest.mark.parametrize(
    ("old", "new", "rule"),
    [
        ('"leftright-decomposition"', "[]", "format"),
        ("decomposition", "certificate", "shape"),
        ('"version": 1', '"version": 2', "version"),
        ('"kinds"', '"count": 7, "kinds"', "shape"),
        ('"kinds": ["P", "S"], ', "", "shape"),
        ('["P", "S"]', '"PS"', "shape"),
        ('"S"', '"SP"', "shape"),
        ('"S"', "[]", "shape"),
        ("[2, 3]", "[2, 3, 4]", "shape"),
        ("[0, 1, 2]", "[0, 1, -2]", "shape"),
        ("[0, 1, 2]", "[0, 1, 3]", "origin-range"),
        ('"S"', '"R"', "r-skeleton"),
        ("[0, 6, 8]", "[0, 8, 6]", "euler-formula"),
    ],
)
def test_each_forgery_is_named_and_the_schema_agrees(old, new, rule):
    forged = TEXT.replace(old, new)
    with pytest.raises(CertificateError) as caught:
        verify(forged)
    assert caught.value.rule == rule
    fits = Draft202012Validator(SCHEMA).is_valid(json.loads(forged))
    assert fits == (rule not in ("format", "version", "shape"))


def test_it_holds_no_result():
    with pytest.raises(CertificateError, match=r"format: .*verify\(\) takes this one"):
        from_certificate(TEXT)


def test_the_commands_verify_it_and_read_its_graph(leftright):
    assert leftright("verify", "-", "--expect", "planar", stdin=TEXT)[0] == 0
    assert leftright("verify", "-", stdin=TEXT.replace('"S"', '"R"'))[0] == 1
    assert "3 vertices, 4 edges" in leftright("check", "-", stdin=TEXT)[1]
    assert leftright("faces", "-", stdin=TEXT)[0] == 0
    assert leftright("draw", "-", "-o", "-", stdin=TEXT)[0] == 0
    assert leftright("judge", "-", stdin=TEXT)[0] == 2


def test_verifying_it_loads_no_algorithm():
    program = (
        "import sys, certified; certified.verify(sys.argv[1]); "
        "print([name for name in sys.modules if name.startswith('reference')])"
    )
    assert subprocess.check_output([sys.executable, "-c", program, TEXT], text=True) == "[]\n"
