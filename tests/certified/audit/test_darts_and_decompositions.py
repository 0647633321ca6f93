"""The reply fields ``darts``, ``embeddings`` and ``spqr``, and the suite for the last two."""

import json
from decimal import Decimal
from importlib.resources import files
from math import factorial

import jsonschema
import networkx as nx
import pytest

from certified.audit import audit
from certified.audit.cases.suites import case_named, cases
from certified.audit.drivers.peers.leftright_adapter import answer
from certified.audit.judging.judge import judge
from support.audited import case

LENS = case("lens", 4, [(0, 1), (0, 1), (1, 2), (2, 0), (2, 3)])
PLANE = [[0, 2, 7], [3, 1, 4], [5, 6, 8], [9]]
TORUS = [[0, 2, 7], [1, 3, 4], [5, 6, 8], [9]]
NEIGHBOURS = [[1, 1, 2], [0, 0, 2], [1, 0, 3], [2]]  # of both
SCHEMA = json.loads(files("certified.audit").joinpath("report.schema.json").read_text())


def named(name):
    return case_named(f"decompositions/{name}")


def judged(graph, **fields):
    outcome = judge(graph, {"planar": True, **fields}, require_proofs=graph is LENS)
    return outcome.kind, outcome.rule


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({"darts": PLANE}, ("passed", "embedding")),
        ({"rotation": NEIGHBOURS}, ("passed", "embedding")),
        ({"darts": TORUS}, ("invalid-embedding", "euler-formula")),
        ({"darts": TORUS, "rotation": NEIGHBOURS}, ("invalid-embedding", "euler-formula")),
        ({"darts": PLANE, "rotation": [[]]}, ("invalid-embedding", "rotation-count")),
        ({"darts": [*PLANE[:3], [9, -1]]}, ("invalid-embedding", "dart-range")),
        ({"darts": [*PLANE[:3], [2**40]]}, ("invalid-embedding", "dart-range")),
        ({"darts": [0, 1]}, ("malformed-reply", "field-type")),
        ({"darts": None}, ("missing-proof", "no-embedding")),
    ],
)
def test_darts_are_a_proof_that_tells_parallel_edges_apart(fields, expected):
    assert judged(LENS, **fields) == expected


def test_a_function_may_give_darts_by_vertex_and_sees_those_that_were_rejected():
    def run(rows):
        reply = {"planar": True, "darts": dict(enumerate(rows))}
        return audit(lambda n, edges: reply, graphs=[list(LENS.edges)], require_proofs=True)

    assert (run(PLANE).passed, run(PLANE).ignored_keys) == (True, {})
    assert run(TORUS).counts == {"invalid-embedding": 1}
    assert "darts around 1: [" in str(run(TORUS))


@pytest.mark.parametrize(
    ("name", "count", "nodes"),
    [
        ("block/triangle", 1, (1, 0, 0)),
        ("block/bond", 2, (0, 1, 0)),
        ("block/two-bonds", 4, (2, 2, 0)),
        ("block/two-rigids", 4, (0, 0, 2)),
        ("blocks/two-edges", 1, (0, 0, 0)),
        ("blocks/star", 24, (0, 0, 0)),
        ("blocks/apart", 4, (0, 0, 2)),
    ],
)
def test_only_the_right_numbers_pass(name, count, nodes):
    graph, tally = named(name), dict(zip("SPR", nodes, strict=True))
    assert judged(graph, embeddings=count, spqr=tally)[0] == "passed"
    assert judged(graph, embeddings=str(count + 1)) == ("wrong-count", "too-many")
    assert judged(graph, embeddings=count - 1, spqr=tally) == ("wrong-count", "too-few")
    for kind in tally:
        assert judged(graph, spqr={**tally, kind: 9})[0] == "wrong-decomposition"


@pytest.mark.parametrize(
    "fields",
    [
        *({"embeddings": value} for value in (True, 1.0, "1e0", "", [[1]])),
        *({"spqr": value} for value in ([1, 0, 0], {"S": 1}, {"S": 1, "P": 0, "R": 0, "Q": 3})),
    ],
)
def test_other_forms_are_malformed(fields):
    assert judged(named("block/triangle"), **fields)[0] == "malformed-reply"


def test_a_count_past_the_limit_on_printing_integers():
    bond, count = named("block/bond-1600"), factorial(1599)
    assert len(str(Decimal(count))) > 4300
    assert audit(answer, graphs=[list(bond.edges)], timeout=60).counts == {"passed": 1}
    assert judged(bond, embeddings=str(Decimal(count)))[0] == "passed"
    assert judged(bond, embeddings=str(Decimal(count + 1))) == ("wrong-count", "too-many")


def test_a_wrong_count_shrinks_and_is_reported_in_version_3():
    def blind_to_mirrors(n, edges):
        return {"planar": True, "embeddings": 1}

    report = audit(blind_to_mirrors, graphs=[list(named("block/wheel").edges)])
    assert len(report.findings[0].edges) == 3
    stored = json.loads(report.to_json())
    assert (stored["version"], stored["counts"]) == (3, {"wrong-count": 1})
    jsonschema.validate(stored, SCHEMA)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({**stored, "version": 2}, SCHEMA)


def test_a_pass_on_verdicts_alone_says_so():
    report = audit(lambda n, edges: True, suites=["decompositions"])
    assert report.passed
    assert 'No reply had "embeddings" or "spqr"' in str(report)


def test_the_suite_is_biconnected_and_simple_where_its_names_say_so():
    for each in cases(suites=["decompositions"]):
        group = each.name.split("/")[1]
        assert group == "blocks" or nx.is_biconnected(nx.Graph(each.edges))
        assert group != "simple" or each.is_ordinary
