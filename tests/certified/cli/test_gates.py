"""The flags with which a script makes a command strict, and the limits on slow work."""

import warnings
from pathlib import Path

import pytest

from certified import (
    InputWarning,
    RefusalError,
    certify,
    certify_outerplanar,
    read_graphs,
    verify,
)
from certified.audit import audit

K5 = [(u, v) for u in range(5) for v in range(u)]
# K3,3, but for the row that looks like a comment.
DOUBTFUL = "a,x\na,y\na,z\nb,x\nb,y\nb,z\n#7,x\n#7,y\n#7,z\n"
COMMANDS = [
    "check g.csv",
    "check g.csv --json",
    "verify proof.json --graph g.csv",
    "judge g.csv rotation.json",
    "faces g.csv",
    "embeddings g.csv",
    "embeddings g.csv --json --list 2",
    "subgraph g.csv -o out.csv --proofs out.json",
    "draw g.csv -o out.svg",
    "draw g.csv -o out.json",
    "draw proof.json --labels labels.csv -o out.svg",
    "explain g.csv -o out.html",
    "constraints g.csv --cnf -o out.cnf",
    "reduce g.csv",
    "subgraph weights.csv --weight km -o out.csv",
    "filter cut.s6 -qv",
    "filter cut.s6 out.s6 -qv",
    "audit --graphs g.csv --export out.jsonl",
]


@pytest.fixture
def files(leftright):
    Path("g.csv").write_text(DOUBTFUL)
    Path("proof.json").write_text(leftright("check", "g.csv", "--json")[1])
    Path("labels.csv").write_bytes(b"a,caf\xe9\n")
    Path("weights.csv").write_text("from,to,km\n" + DOUBTFUL.replace("\n", ",1.5\n"))
    Path("cut.s6").write_text(":Da@_Q_QN")
    Path("rotation.json").write_text(
        '{"rotation": {"a": ["x", "y", "z"], "b": ["z", "y", "x"], '
        '"x": ["a", "b"], "y": ["a", "b"], "z": ["a", "b"]}}'
    )


@pytest.mark.usefixtures("files")
@pytest.mark.parametrize("command", COMMANDS)
def test_a_doubtful_reading_is_refused(command, leftright):
    status, out, err = leftright(*command.split(), "--fail-on-warning")
    assert (status, out, list(Path().glob("*out*"))) == (2, "", [])
    assert "refused because of --fail-on-warning" in err
    status, _, err = leftright(*command.split())
    assert status == 0
    assert "warning" in err


@pytest.mark.parametrize("text", ["a,b\nb,c\n", "C~\nD~{\n", "p edge 2 1\ne 1 2\n" * 2])
def test_a_sure_reading_is_answered_as_ever(text, leftright):
    answer = leftright("check", "-", "--fail-on-warning", stdin=text)
    assert answer == leftright("check", "-", stdin=text)
    assert answer[0] == 0


@pytest.mark.parametrize(
    ("text", "answered"),
    [
        ("C~\nC~\n:Da@_Q_QN", 2),
        ("p edge 2 1\ne 1 2\np edge 3 1\ne 1 2\ne 2 3\ne 1 3\n", 0),
        (f'<graphml><graph/>{"<!-- -->" * 200_000}<y:z xmlns:y="y"/></graphml>', 0),
    ],
    ids=["stream", "second graph", "after the graph"],
)
def test_a_late_warning_comes_before_the_verdict(text, answered, leftright):
    status, out, err = leftright("check", "-", "--json", "--fail-on-warning", stdin=text)
    assert (status, len(out.splitlines())) == (2, answered)
    assert "--fail-on-warning" in err


@pytest.mark.usefixtures("files")
def test_python_has_the_warnings_filter():
    pairs = dict(enumerate(K5))
    with warnings.catch_warnings():
        warnings.simplefilter("error", InputWarning)
        for call in (
            lambda: next(read_graphs("g.csv")),
            lambda: next(read_graphs("cut.s6")),
            lambda: certify(pairs),
            lambda: audit(lambda *_: True, graphs="g.csv"),
            lambda: verify(Path("proof.json").read_text(), pairs),
        ):
            with pytest.raises(InputWarning):
                call()


def test_subgraph_does_not_merge_a_certificates_vertices(leftright):
    status, out, err = leftright("subgraph", "-", stdin=certify([(1, "1")]).to_json())
    assert (status, out) == (2, "")
    assert "two vertices named 1" in err


RESULTS = {
    "planar": certify([(0, 1)]),
    "nonplanar": certify(K5),
    "outerplanar": certify_outerplanar([(0, 1)]),
    "nonouterplanar": certify_outerplanar(K5),
}


@pytest.mark.parametrize("expected", RESULTS)
@pytest.mark.parametrize("proved", RESULTS)
def test_verify_passes_only_the_expected_verdict(expected, proved, leftright):
    text = f"{RESULTS[expected].to_json()}\n{RESULTS[proved].to_json()}\n"
    status, _, err = leftright("verify", "-", "--expect", expected, stdin=text)
    assert status == (expected != proved)
    assert (f"<stdin>:2: expected {expected}, but it proves" in err) == (expected != proved)


@pytest.mark.parametrize(
    ("text", "account"),
    [
        ("a b\nb c\n", "edgelist, 3 vertices, 2 edges"),
        ("C~\nD~{\n", "graph6, 2 graphs, with 9 vertices, 16 edges in all"),
    ],
)
def test_verify_shows_what_it_read(text, account, leftright):
    Path("g").write_text(text)
    proofs = leftright("check", "g", "--json")[1]
    assert account in leftright("verify", "-", "--graph", "g", stdin=proofs)[1]


@pytest.mark.parametrize(
    "command",
    [
        "draw -o out.svg",
        "draw -o out.json",
        "explain --phases",
        "explain --root 1 -o out.html",
        "constraints --cnf",
        "check --phases",
        "check --invariants",
    ],
)
def test_slow_work_on_a_vast_graph_is_refused(command, leftright):
    status, out, err = leftright(*command.split(), "-", stdin="p edge 7900000 1\ne 1 2\n")
    assert (status, out) == (2, "")
    assert "the limit is 1,000,000 (--max-size raises it)" in err
    flags = "-", "--max-size", 8_000_000
    err = leftright(*command.split(), *flags, stdin="p edge 9000000 1\ne 1 2\n")[2]
    assert "the limit is 8,000,000" in err


@pytest.mark.parametrize("graph", [K5, K5[1:] + K5[-1:]])
def test_a_picture_has_a_limit_that_can_be_raised(graph):
    with pytest.raises(RefusalError, match=r"15 vertices plus edges.*max_size raises it"):
        certify(graph).to_svg(max_size=14)
    assert certify(graph).to_svg(max_size=15).startswith("<svg")
