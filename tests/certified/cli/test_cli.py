"""The commands as a user meets them: what is printed where, and the exit status."""

import json
import sys
from itertools import combinations
from pathlib import Path

import pytest

from certified import __version__
from certified.cli.commands import check
from certified.cli.main import COMMANDS
from certified.engine import build
from certified.errors import InternalError, RefusalError
from support.families import grid, shuffled

FILES = {
    "path.txt": "a b\nb c\n",
    "k33.txt": "".join(f"{u} {v}\n" for u in ("ann", "bob", "cy") for v in ("gas", "tv", "water")),
    "two.g6": "C~\nD~{\n",
    "empty.txt": "",
}


@pytest.fixture
def run(leftright):
    for name, text in FILES.items():
        Path(name).write_text(text)

    return lambda line, stdin="": leftright(*line.split(), stdin=stdin)


def test_version_says_which_build(run):
    assert run("--version") == (0, f"leftright {__version__} ({build.describe()})\n", "")


@pytest.mark.parametrize("line", ["--help", "check --help", "verify --help"])
def test_help(run, line):
    code, out, err = run(line)
    assert (code, err) == (0, "")
    assert out.startswith("usage: leftright")


@pytest.mark.parametrize(
    "line",
    [
        "",
        "nonsense",
        "check",
        "check path.txt --js",
        "check path.txt --\x1b[2J",
        "check path.txt --format nonsense",
        "check missing.txt",
        "check .",
        "verify missing.jsonl",
        "verify - --graph -",
        "verify - --format graph6",
    ],
)
def test_bad_usage_is_status_2(run, line):
    code, out, err = run(line)
    assert (code, out) == (2, "")
    assert "leftright" in err
    assert "\x1b" not in err


def test_a_planar_verdict(run):
    code, out, err = run("check path.txt")
    assert (code, err) == (0, "")
    heading, _, first, _, last, oracles = out.splitlines()
    assert heading.startswith("path.txt: planar (")
    assert heading.endswith("3 vertices, 2 edges)")
    assert (first, last) == ("    a: b", "    c: b")
    assert "Euler" in oracles


def test_a_nonplanar_verdict_with_phases(run):
    code, out, _ = run("check --phases k33.txt")
    assert code == 0
    assert out.startswith("k33.txt: not planar (")
    for part in ("K3,3", "ann", "water", "cannot all hold", "Z3"):
        assert part in out


@pytest.mark.parametrize("chords", [0, 3])
def test_the_verdict_on_a_large_graph_is_short(run, chords):
    edges = [(i, (i + 1) % 3000) for i in range(3000)]
    edges += [(500 * i, 500 * i + 1500) for i in range(chords)]
    code, out, _ = run("check -", "".join(f"{u} {v}\n" for u, v in edges).encode())
    assert code == 0
    assert ("not planar" in out) == bool(chords)
    assert "3,000 vertices" in out
    assert len(out) < 1000


def test_names_cannot_drive_the_terminal(run):
    names = ["a\u200b", "b\u202e", "c" * 5000, "d", "e"]
    text = "".join(f"{u} {v}\n" for u, v in combinations(names, 2))
    code, out, _ = run("check -", text.encode())
    assert code == 0
    assert out.replace("\n", "").isprintable()
    assert "\\u202e" in out
    assert len(out) < 1000


def test_many_graphs_get_a_line_each_and_a_summary(run):
    first, second, summary = run("check two.g6")[1].splitlines()
    assert first == "two.g6:1: planar (graph6, 4 vertices, 6 edges)"
    assert second.startswith("two.g6:2: not planar, K5 on ")
    assert summary.startswith("two.g6: 2 graphs, 1 planar, 1 not planar; accepted by: ")


@pytest.mark.parametrize("good", [1, 2])
def test_graphs_around_a_bad_file_are_answered(run, good):
    Path("bad.g6").write_text("C~\n" * good + "C~~~\n")
    code, out, err = run("check bad.g6 --expect nonplanar path.txt")
    assert code == 2
    assert out.count(": planar (") == good + 1
    assert "bad.g6" in err.splitlines()[good]


@pytest.mark.parametrize(
    ("flags", "field"),
    [("", "kuratowski"), ("--phases", "kuratowski"), ("--outerplanar", "obstruction")],
)
def test_short_shortens_the_subdivision(run, flags, field):
    edges = shuffled([*grid(7, 7), (16, 32)], 1)
    text = "".join(f"{u} {v}\n" for u, v in edges).encode()
    lines = [run(f"check --json {flags} {short} -", text)[1] for short in ("", "--short")]
    plain, short = [sum(map(len, json.loads(line)[field]["paths"])) for line in lines]
    assert short < plain
    assert run("verify -", lines[1].encode())[0] == 0


def test_expect(run):
    assert run("check path.txt --expect planar")[0] == 0
    assert run("check k33.txt --expect nonplanar")[0] == 0
    code, _, err = run("check two.g6 --expect planar")
    assert (code, err) == (1, "leftright: two.g6:2: expected planar, but it is not planar\n")


@pytest.mark.parametrize(
    ("error", "status", "said"),
    [
        (InternalError("euler"), 3, "\n3 2 0 1 1 2\n"),
        (IndexError("oops"), 3, "\n:Bd\n"),
        (RefusalError("too large"), 2, "path.txt: not answered: too large"),
        (MemoryError(), 2, "out of memory"),
    ],
)
def test_a_graph_that_is_not_answered(run, monkeypatch, error, status, said):
    def fail(*_, **__):
        raise error

    monkeypatch.setattr(check, "certify_graph", fail)
    code, out, err = run("check path.txt")
    assert (code, out) == (status, "")
    assert said in err


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("indent", [None, 2])
def test_verify_accepts_what_check_writes_however_it_is_saved(run, encoding, indent):
    lines = run("check --json two.g6")[1].splitlines()
    text = "\r\n\r\n".join(json.dumps(json.loads(line), indent=indent) for line in lines)
    said = "<stdin>: 2 certificates verified against two.g6: 1 planar, 1 not planar\n"
    said += "  graph file: graph6, 2 graphs, with 9 vertices, 16 edges in all\n"
    assert run("verify - --graph two.g6", text.encode(encoding)) == (0, said, "")


def test_verify_goes_on_after_a_rejection_and_keeps_in_step(run):
    last = run("check --json two.g6")[1].splitlines()[1]
    code, out, _ = run("verify - --graph two.g6", b"\xff\n" + last.encode())
    assert code == 1
    assert out.splitlines() == [
        "<stdin>:1: rejected: encoding: byte 1 is not UTF-8",
        "<stdin>: 1 of 2 certificates rejected",
    ]


def test_no_certificate_is_not_a_pass(run):
    assert run("verify empty.txt")[0] == run("verify -", b"\n \n")[0] == 1


@pytest.mark.parametrize(
    ("edges", "said"),
    [
        ("c b\nb a\n", "verified"),
        ("a b\na c\n", "same-graph: the certificate lacks the file's edge a - c"),
        ("a b\nb d\n", "same-graph: the certificate's vertex c is not in the file"),
        ("a b\nb c\nb c\n", "same-graph: the certificate has 3 vertices, 2 edges, but"),
    ],
)
def test_graph_compares_names_and_edges_but_not_their_order(run, edges, said):
    Path("path.jsonl").write_text(run("check --json path.txt")[1])
    code, out, _ = run("verify path.jsonl --graph -", edges.encode())
    assert code == (said != "verified")
    assert said in out


@pytest.mark.parametrize("picks", [[0], [0, 1, 1], [1, 0]])
def test_graph_requires_one_certificate_for_each_graph_in_order(run, picks):
    lines = run("check --json two.g6")[1].splitlines()
    code, out, _ = run("verify - --graph two.g6", "\n".join(lines[i] for i in picks).encode())
    assert code == 1
    assert "same-graph" in out


def test_standard_input_is_read_only_once(run):
    code, out, err = run("check - - --format edgelist", "a b\n")
    assert (code, out) == (2, "")
    assert "only once" in err


@pytest.mark.parametrize("command", ["", *COMMANDS])
def test_help_is_a_result_like_any_other(run, monkeypatch, command):
    code, out, err = run(f"{command} --help")
    assert (code, err) == (0, "")
    assert out.startswith(f"usage: leftright {command}")
    monkeypatch.setattr(sys, "stdout", None)
    assert run(f"{command} --help") == (2, "", "leftright: standard output: it is closed\n")
