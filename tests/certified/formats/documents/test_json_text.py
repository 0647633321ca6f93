"""The decoder of users' JSON, and its faults on each route that uses it."""

import json

import pytest

from certified import certify
from certified.cli.main import main
from certified.errors import InputError
from certified.formats.documents.json_text import JsonError, Number, decode


@pytest.mark.parametrize(
    ("text", "at", "rule"),
    [
        ('{"a": 1, "\\u0061": 2}', 9, "repeated-key"),
        ('["NaN", NaN]', 8, "not-finite"),
        ("[0, 1e999]", 4, "not-finite"),
        (" " + "[" * 100_000, 101, "too-deep"),
        ("9" * 5000, 0, "huge-number"),
        ("[1] [2]", 4, "not-json"),
        ("[1,]", 3, "not-json"),
        ("", 0, "not-json"),
    ],
    ids=range(8),
)
def test_a_fault_has_its_place_and_rule(text, at, rule):
    with pytest.raises(JsonError) as caught:
        decode(text)
    assert caught.value.args[::2] == (at, rule)


def test_strings_and_other_objects_do_not_repeat_a_key():
    value = {"a": {"a": '"a": [[{'}, "b": [{"a": 1.5}, {"a": None}]}
    assert decode(json.dumps(value), deepest=3) == value


def test_numbers_can_be_kept_as_written():
    assert decode("[0.10, 1e999, -0]", Number) == ["0.10", "1e999", "-0"]


@pytest.mark.parametrize("fault", ['"1": 2, "1": 3', '"1": NaN', '"1": ' + "[" * 5000, '"1" 2'])
@pytest.mark.parametrize(
    "command", ["judge g", "draw g -o g.svg --labels", "explain g --phases --forest"]
)
def test_every_route_names_the_line(tmp_path, monkeypatch, capsys, command, fault):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "g").write_text("1 2\n2 3\n")
    (tmp_path / "x.json").write_text(f"{{\n{fault}}}")
    assert main([*command.split(), "x.json"]) == 2
    assert "x.json:2: " in capsys.readouterr().err


def test_an_array_of_documents_is_named(read):
    with pytest.raises(InputError, match="an array of graphs; write one a line"):
        read.graphs('[{"nodes": [1, 2], "edges": [[1, 2]]}]')
    with pytest.raises(InputError, match="an array of certificates; write one a line"):
        read.graphs(f"[{certify([(1, 2)]).to_json()}]")


@pytest.mark.parametrize(
    ("field", "names", "words"),
    [
        ("key", "bac", "source target"),
        ("key", [2, 0, 1], "source target"),
        ("id", "abc", "from to"),
        ("Id", [7, 8, 9], "Source Target"),
        ("label", "abc", "src dst"),
    ],
)
def test_links_may_use_the_names_of_other_libraries(read, field, names, words):
    link = dict(zip(words.split(), names[:2], strict=True))
    text = json.dumps({"nodes": [{field: name} for name in names], "edges": [link]})
    assert read.edges(text) == [tuple(names[:2])]
