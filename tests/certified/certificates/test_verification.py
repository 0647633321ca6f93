"""`verify` accepts proofs, names what is wrong with all else, and agrees with the schema."""

import json
from importlib.resources import files

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from jsonschema import Draft202012Validator, validators

from certified import verify
from certified.errors import CertificateError
from support.stored import V1

STORED = [
    line
    for file in ("planar.jsonl", "nonplanar.jsonl")
    for line in (V1 / file).read_text().splitlines()
]
PATH, _, K4, MIXED, K5, K33 = STORED[:6]

SCHEMA = json.loads(files("certified").joinpath("certificate.schema.json").read_text())
# To JSON Schema 1.0 is an integer. The format forbids that spelling, and a schema cannot.
STRICT = Draft202012Validator.TYPE_CHECKER.redefine("integer", lambda _, x: type(x) is int)
VALIDATOR = validators.extend(Draft202012Validator, type_checker=STRICT)(SCHEMA)


def rejection(certificate):
    try:
        verify(certificate)
    except CertificateError as error:
        return error
    return None


def test_the_schema_is_a_schema():
    Draft202012Validator.check_schema(SCHEMA)


@pytest.mark.parametrize("line", STORED, ids=range(len(STORED)))
def test_stored_certificates_verify_in_every_form(line):
    Draft202012Validator(SCHEMA).validate(json.loads(line))
    for form in (line, line.encode(), line.encode("utf-8-sig"), json.loads(line)):
        assert rejection(form) is None


FORGERIES = [
    (PATH, "leftright-certificate", "other", "format"),
    (PATH, '"version": 1', '"version": 2, "new": 0', "version"),
    (PATH, '"version": 1', '"version": true', "version"),
    (PATH, '"version": 1', '"version": 1.0', "version"),
    (PATH, '"planar": true', '"planar": false, "planar": true', "json"),
    (PATH, '"planar": true', '"planar": 1', "shape"),
    (PATH, '"planar": true', '"planar": false', "shape"),
    (PATH, '"planar": true', '"planar": true, "kuratowski": {}', "shape"),
    (K5, '"planar": false', '"planar": false, "rotation": []', "shape"),
    (PATH, "[[0], ", "[[false], ", "shape"),
    (PATH, "[3]", "[3.0]", "shape"),
    (PATH, "[3]", "[-1]", "shape"),
    (PATH, "[3]", f"[{2**32 + 3}]", "shape"),
    (PATH, "[3]", "[1e999]", "shape"),
    (PATH, "[3]", "[NaN]", "json"),
    (PATH, "[3]", f"[{'9' * 5000}]", "json"),
    (PATH, "[3]", "[" * 100_000 + "]" * 100_000, "json"),
    (PATH, "[3]]}", "[3]]} {}", "json"),
    (PATH, '"c"', "9" * 641, "shape"),
    (PATH, '"c"', '"a"', "distinct-names"),
    (MIXED, '"index": 2', '"index": 1', "distinct-names"),
    (PATH, "[0, 1], [1, 2]", "[0], [1, 1, 2]", "shape"),
    (PATH, "[0, 1], [1, 2]", "[0, 1], [1, 3]", "edge-end-range"),
    (PATH, ", [3]", "", "rotation-count"),
    (PATH, "[3]", "[]", "dart-missing"),
    (PATH, "[3]", f"[{2**31 - 1}]", "dart-range"),
    (K4, "[0, 2, 4]", "[0, 4, 2]", "euler-formula"),
    (K5, '"K5"', '"K3,3"', "shape"),
    (K5, '"K5"', "[]", "shape"),
    (K5, "[9]", "[8]", "path-repeated"),
    (K33, "[8, 9]", "[10]", "path-same-side"),
    (K33, "[8, 9]", "[8]", "path-end"),
]


@pytest.mark.parametrize(("line", "old", "new", "rule"), FORGERIES, ids=range(len(FORGERIES)))
def test_each_forgery_is_named(line, old, new, rule):
    assert line.count(old) == 1
    error = rejection(line.replace(old, new))
    assert error.rule == rule
    assert len(str(error)) < 200


@pytest.mark.parametrize(
    ("certificate", "rule"),
    [
        ("", "json"),
        ("[]", "shape"),
        (json.dumps(PATH), "shape"),
        (None, "shape"),
        (b"\xff", "encoding"),
        ({1: 2}, "format"),
        ({**json.loads(PATH), "version": 10**5000}, "version"),
        ({**json.loads(PATH), None: 0}, "shape"),
    ],
    ids=range(8),
)
def test_what_is_no_certificate_is_named(certificate, rule):
    assert rejection(certificate).rule == rule


def test_a_rejection_uses_the_vertex_names_and_defuses_them():
    error = rejection(PATH.replace("[3]", "[]").replace('"c"', '"\\u001b[2J"'))
    assert error.detail == 'the rotation of "\\x1b[2J" lacks dart 3, which leads to b'


WORDS = st.sampled_from(["K5", "K3,3", "index", "label", "rotation", "kuratowski", "a", "\ud800"])
VALUES = st.recursive(
    st.none() | st.booleans() | st.integers(-1, 12) | st.integers() | st.floats() | WORDS,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(WORDS, inner, max_size=2),
    max_leaves=4,
)


def places(value):
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield value, key
            yield from places(value[key])


def assert_agreement(document):
    error = rejection(document)
    assert (rejection(json.dumps(document)) is None) == (error is None)
    misshapen = error is not None and error.rule in ("format", "version", "shape")
    if VALIDATOR.is_valid(document) and type(document["version"]) is int:
        assert not misshapen
    else:
        assert error is not None
        assert misshapen or error.rule in ("distinct-names", "edge-end-range")
    assert str(error).isprintable()


@settings(max_examples=400, derandomize=True, deadline=None, database=None)
@given(st.sampled_from(STORED), st.data())
def test_verify_and_the_schema_agree_on_any_edit(line, data):
    document = json.loads(line)
    spots = list(places(document))
    parent, key = spots[data.draw(st.integers(0, len(spots) - 1))]
    value = data.draw(VALUES)
    if data.draw(st.booleans()):
        parent[key] = value
    elif isinstance(parent, list):
        parent.insert(key, value)
    else:
        parent[data.draw(WORDS)] = value
    assert_agreement(document)


@pytest.mark.parametrize("line", [MIXED, K5], ids=["planar", "nonplanar"])
def test_nothing_can_be_left_out(line):
    for i in range(len(list(places(json.loads(line))))):
        document = json.loads(line)
        parent, key = list(places(document))[i]
        del parent[key]
        assert rejection(document) is not None
        assert_agreement(document)


@settings(max_examples=300, derandomize=True, deadline=None, database=None)
@given(st.sampled_from(STORED), st.integers(0, 400), st.binary(min_size=1, max_size=3))
def test_damaged_bytes_are_rejected_or_still_a_certificate(line, at, noise):
    text = line.encode()[:at] + noise + line.encode()[at + 1 :]
    error = rejection(text)
    assert VALIDATOR.is_valid(json.loads(text)) if error is None else str(error).isprintable()
