"""What ``draw``, ``explain`` and ``constraints`` share: one graph in, one whole file out."""

import errno
import os
import sys
from pathlib import Path

import pytest

from certified.cli.commands import constraints, draw, explain, reduce
from certified.cli.main import main

GRAPH = '{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": "a", "target": "b"}]}'
COMMANDS = ["draw", "explain", "constraints --cnf"]


@pytest.mark.parametrize("command", COMMANDS)
def test_a_graph_on_standard_input_is_not_replaced(leftright, monkeypatch, capsys, command):
    Path("g.json").write_text(GRAPH)
    with Path("g.json").open() as redirected:
        monkeypatch.setattr(sys, "stdin", redirected)
        assert main([*command.split(), "-", "-o", "g.json"]) == 2
    assert "would replace the graph" in capsys.readouterr().err
    assert Path("g.json").read_text() == GRAPH
    assert leftright(*command.split(), "-", "-o", "g.json", stdin=GRAPH) == (0, "", "")


@pytest.mark.parametrize(
    ("output", "message"),
    [
        ("", "the output's name is empty"),
        ("new/", "new/: the output must be a file, not a folder"),
        ("old/out", f"old/out: {os.strerror(errno.ENOTDIR)}"),
        pytest.param(
            "/dev/full",
            f"/dev/full: {os.strerror(errno.ENOSPC)}",
            marks=pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full"),
        ),
    ],
)
def test_an_impossible_output_is_named_as_it_was_given(leftright, output, message):
    Path("old").touch()
    outcome = leftright("constraints", "--cnf", "-", "-o", output, stdin=GRAPH)
    assert outcome == (2, "", f"leftright: {message}\n")
    assert list(Path().iterdir()) == [Path("old")]


def test_a_read_only_file_is_not_replaced(leftright, monkeypatch):
    Path("out.svg").write_text("old")
    monkeypatch.setattr(os, "access", lambda *_: False)  # No mode bits would stop the superuser.
    message = f"leftright: out.svg: {os.strerror(errno.EACCES)}\n"
    assert leftright("draw", "-", "-o", "out.svg", stdin=GRAPH) == (2, "", message)
    assert Path("out.svg").read_text() == "old"


def test_standard_output_by_its_device_name(leftright):
    command = ["constraints", "--cnf", "-"]
    named = leftright(*command, "-o", "/dev/stdout", stdin=GRAPH)
    assert named == leftright(*command, stdin=GRAPH)


@pytest.mark.parametrize(
    ("line", "module", "function"),
    [
        ("draw - -o out.svg", draw, "svg_of"),
        ("explain - -o out.html", explain, "page"),
        ("constraints - --cnf -o out", constraints, "lr_constraints"),
        ("reduce -", reduce.degree_reduction, "reduce"),
    ],
)
def test_a_crash_prints_the_graph_and_writes_nothing(
    leftright, monkeypatch, line, module, function
):
    monkeypatch.setattr(module, function, lambda *_: {}[7])
    code, out, err = leftright(*line.split(), stdin=GRAPH)
    assert (code, out, list(Path().iterdir())) == (3, "", [])
    assert "KeyError: 7" in err
    assert err.endswith("\n:An\n2 1 0 1\n")


def test_the_title_does_not_depend_on_the_locale():
    in_an_ascii_locale = "é.txt".encode().decode("ascii", "surrogateescape")
    assert explain._title(in_an_ascii_locale) == explain._title("é.txt") == "é.txt"
