"""``leftright embeddings``, and ``verify`` on what it writes."""

import json
from decimal import Decimal
from math import factorial
from pathlib import Path

import pytest

K4, K5, STAR = "C~\n", "D~{\n", "Ds_\n"  # The star has 4 leaves, and so 3! embeddings.


def test_a_graph_alone_gets_an_outline(leftright):
    status, out, err = leftright("embeddings", "-", stdin=K4)
    assert (status, err) == (0, "")
    assert out.splitlines()[:2] == [
        "<stdin>: 2 embeddings (graph6, 4 vertices, 6 edges)",
        "  3-connected, SPQR forest of 1 node: 1 R",
    ]


def test_a_graph_that_is_not_planar_has_none(leftright):
    status, out, _ = leftright("embeddings", "-", stdin=K5)
    assert (status, "0 embeddings, not planar" in out, "subdivision of K5" in out) == (0, 1, 1)
    status, out, err = leftright("embeddings", "-", "--list", 3, stdin=K5)
    assert (status, out, "no embedding to list" in err) == (0, "", True)


def test_several_graphs_get_a_line_each(leftright):
    status, out, err = leftright("embeddings", "-", "--expect=planar", stdin=f"{K4}{K5}{STAR}?\n")
    *lines, summary = out.splitlines()
    assert [line.split()[1] for line in lines] == ["2", "0", "6", "1"]
    assert summary == "<stdin>: 4 graphs, 3 planar, 1 not planar"
    assert (status, err) == (1, "leftright: <stdin>:2: expected planar, but it is not planar\n")


def test_a_bad_line_ends_the_run_without_a_summary(leftright):
    status, out, err = leftright("embeddings", "-", "--format=graph6", stdin=K4 + "C\n")
    assert (status, len(out.splitlines()), "<stdin>:2:" in err) == (2, 1, True)


def test_a_long_count_is_exact_and_the_outline_short(leftright):
    star = "".join(f"hub leaf{i}\n" for i in range(1700))
    status, out, _ = leftright("embeddings", "-", stdin=star)
    *outline, last = out.splitlines()
    assert (status, last) == (0, f"  exactly: {Decimal(factorial(1699))}")
    assert len(last) > 4400
    assert len(outline) < 20
    assert max(map(len, outline)) < 100


@pytest.mark.parametrize(("asked", "given"), [(4, 4), (10**25, 6)])
def test_the_listed_embeddings_are_distinct_proofs(asked, given, leftright):
    out = leftright("embeddings", "-", "--list", asked, stdin=STAR)[1]
    assert len(set(out.splitlines())) == given
    assert f"{given} certificates verified" in leftright("verify", "-", stdin=out)[1]


@pytest.mark.parametrize("command", ["check", "embeddings"])
def test_a_certificate_is_a_graph_file(command, leftright):
    stored = leftright(command, "-", "--json", stdin=STAR)[1]
    assert "6 embeddings (certificate," in leftright("embeddings", "-", stdin=stored)[1]


def test_verify_takes_decompositions_among_other_certificates(leftright):
    stored = leftright("embeddings", "-", "--json", stdin=K4 + K5)[1]
    stored += leftright("check", "-", "--json", stdin=STAR)[1]
    Path("right.g6").write_text(K4 + K5 + STAR)
    Path("wrong.g6").write_text(STAR + K5 + STAR)
    status, out, _ = leftright("verify", "-", "--graph", "right.g6", stdin=stored)
    assert (status, "2 planar, 1 not planar; 1 decomposition among them" in out) == (0, True)
    status, out, _ = leftright("verify", "-", "--graph", "wrong.g6", stdin=stored)
    assert (status, "<stdin>:1: rejected: same-graph" in out) == (1, True)
    first = stored.splitlines()[0]
    assert leftright("verify", "-", "--expect=planar", stdin=first)[0] == 0
    assert leftright("verify", "-", "--expect=nonplanar", stdin=first)[0] == 1
    forged = json.dumps(json.loads(first) | {"kinds": ["S"]})
    assert leftright("verify", "-", stdin=forged)[0] == 1
