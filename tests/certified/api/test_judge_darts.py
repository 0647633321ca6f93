"""Darts as evidence, and what a rejection holds."""

import json
import pickle

import pytest

from certified import CertificateError, judge, verify
from certified.cli.main import main

THETA = [("a", "b")] * 3
RIGHT = {"a": [0, 2, 4], "b": [5, 3, 1]}
K5 = [(u, v) for v in range(5) for u in range(v)]


def rejected(graph, **evidence):
    with pytest.raises(CertificateError) as caught:
        judge(graph, **evidence)
    return caught.value.rule, caught.value.vertices, caught.value.edges


def test_darts_are_kept_as_given():
    certificate = judge(THETA, ["z"], darts=RIGHT).to_json()
    verify(certificate)
    assert "[0,2,4],[5,3,1]" in "".join(certificate.split())
    assert judge([(1, 0)], darts=[[1], [0]]).face_count == 1


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ([1, 3, 5], ("euler-formula", ("a",), ())),
        ([5, 3], ("dart-missing", ("b", "a"), (0,))),
        ([5, 3, 3], ("dart-repeated", ("b",), (1,))),
        ([5, 3, 4], ("dart-misplaced", ("b", "a"), (2,))),
        *[([5, 3, d], ("dart-range", ("b",), ())) for d in (-1, 6, 2**31, -(2**40))],
        ([10**5000], ("dart-range", ("b",), ())),
        *[([5, 3, d], ("evidence-type", ("b",), ())) for d in (True, 1.0, "1", None, [1])],
        ({1, 3, 5}, ("evidence-type", ("b",), ())),
    ],
)
def test_wrong_darts(row, expected):
    assert rejected(THETA, darts={**RIGHT, "b": row}) == expected


def test_a_rejection_holds_what_it_names():
    square = ["ac", "bd", "ab"]
    points = {"a": (0, 0), "b": (1, 0), "c": (1, 1), "d": (0, 1)}
    rule, vertices, edges = rejected(list(map(tuple, square)), positions=points)
    assert (rule, set(vertices), set(edges)) == ("edges-cross", set("abcd"), {0, 1})
    assert rejected([*K5, (4, 5)], kuratowski=[*K5, (5, 4)]) == ("spare-edges", (5, 4), (10,))
    assert rejected(THETA, faces=[["a", "b"]] * 4) == ("side-count", ("a", "b"), (0, 1, 2))
    assert rejected(THETA, rotation={"a": ["z"]}) == ("unknown-vertex", ("a",), ())


def test_errors_pickle():
    copy = pickle.loads(pickle.dumps(CertificateError("r", "d", ["a"], [1])))
    assert (copy.args, copy.vertices, copy.edges) == (("r", "d"), ("a",), (1,))
    earlier = b"ccertified.errors\nCertificateError\n(Vr\nVd\ntR(dVrule\nVr\nsVdetail\nVd\nsb."
    copy = pickle.loads(earlier)
    assert (str(copy), copy.vertices, copy.edges) == ("r: d", (), ())


@pytest.mark.parametrize("command", ["judge", "faces"])
@pytest.mark.parametrize(("row", "status"), [([5, 3, 1], 0), ([1, 3, 5], 1), ([5, 3, "1"], 2)])
def test_evidence_files(tmp_path, command, row, status):
    graph, evidence = tmp_path / "g.txt", tmp_path / "e.json"
    graph.write_text("a b\n" * 3)
    evidence.write_text(json.dumps({"darts": {**RIGHT, "b": row}}))
    assert main([command, str(graph), str(evidence)]) == status
