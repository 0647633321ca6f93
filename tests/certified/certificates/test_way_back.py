"""From a certificate back to its graph and its result: in Python, and as a command's FILE."""

import gzip
import json
import pickle
import random
import subprocess
import sys
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

from certified import (
    CertificateError,
    InputError,
    certify,
    certify_outerplanar,
    from_certificate,
    read_graphs,
    verify,
)
from certified.engine import verdicts

K5 = [(u, v) for u in range(5) for v in range(u)]
K4 = K5[:6]
STATIONS = [object() for _ in range(5)]
NAMINGS = [
    range(5),
    "abcde",
    [(0, 1), "(0, 1)", "(0, 1) #0", None, frozenset("ab")],
    [1, "1", 1.5, b"1", "\ud800"],
    [10**700, -1, True, "True", ()],
    STATIONS,
]
GRAPHS = [
    [(names[u], names[v]) for u, v in edges]
    for names in NAMINGS
    for edges in (K5, K4, [(0, 1), (1, 0), (1, 1), (1, 2), (2, 0), (3, 4)])
]


def stored(graph):
    return [certify(graph).to_json(), certify_outerplanar(graph).to_json()]


def forged():
    certificate = json.loads(certify(K4).to_json())
    certificate["rotation"][0].reverse()
    return json.dumps(certificate)


@pytest.mark.parametrize(
    "graph", [*GRAPHS, [], {"a": []}, nx.grid_2d_graph(2, 3), np.array([[0, 1], [1, 2]])]
)
def test_a_certificate_is_about_its_graph_and_gives_its_result_back(graph, monkeypatch):
    results = certify(graph), certify_outerplanar(graph)
    monkeypatch.delattr(verdicts, "prove")
    for result in results:
        text = result.to_json()
        assert verify(text, graph=graph) is None
        back = from_certificate(text)
        assert type(back) is type(result)
        assert len(set(back.vertices)) == len(result.vertices)
        assert back.to_json() == pickle.loads(pickle.dumps(back)).to_json() == text


@pytest.mark.parametrize("graph", GRAPHS)
def test_any_other_graph_is_rejected(graph):
    (u, _), *rest = graph
    renamed = [tuple("other" if w is u else w for w in edge) for edge in graph]
    for other in (rest, [*graph, graph[0]], [*graph[:-1], (u, u)], renamed, []):
        with pytest.raises(CertificateError) as caught:
            verify(certify(graph).to_json(), other)
        assert caught.value.rule == "same-graph"


@pytest.mark.parametrize("graph", GRAPHS[:-3])
def test_order_and_direction_may_differ(graph):
    verify(certify(graph).to_json(), [(v, u) for u, v in reversed(graph)])


def test_names_that_read_alike_are_not_mixed_up():
    text = certify([(1, "a"), ("a", "b"), ("1", "b"), (1, 1)]).to_json()
    with pytest.raises(CertificateError, match="same-graph"):
        verify(text, [("1", "a"), ("a", "b"), (1, "b"), ("1", "1")])


def test_a_forgery_gives_no_result():
    for call in (from_certificate, lambda text: verify(text, K4)):
        with pytest.raises(CertificateError, match="euler"):
            call(forged())


def test_verify_loads_no_algorithm():
    program = (
        "import sys, certified; certified.verify(sys.argv[1], {0: [1]}); "
        "print([name for name in sys.modules if name.startswith('reference')])"
    )
    command = [sys.executable, "-c", program, certify([(0, 1)]).to_json()]
    assert subprocess.check_output(command, text=True) == "[]\n"


def rewritten(text, chance):
    """The same proof as another program may write it: rows start anywhere, paths in any order."""
    certificate = json.loads(text)
    for row in certificate.get("rotation", ()):
        k = chance.randrange(len(row) or 1)
        row[:] = row[k:] + row[:k]
    chance.shuffle(certificate.get("outer", []))
    paths = certificate.get("kuratowski", {"paths": []})["paths"]
    chance.shuffle(paths)
    for path in paths[::2]:
        path.reverse()
    return json.dumps(certificate)


@pytest.mark.parametrize("seed", range(20))
def test_another_programs_certificate_has_true_views_and_is_drawn(seed, leftright):
    chance = random.Random(seed)
    graph = [(chance.randrange(7), chance.randrange(7)) for _ in range(3 + 2 * seed)]
    for own in stored(graph):
        text = rewritten(own, chance)
        back = from_certificate(text)
        assert back.to_json() == text
        if hasattr(back, "outer_walks"):
            assert set(back.outer_walks) == set(from_certificate(own).outer_walks)
            steps = {
                (w[i - 1], w[i], w[(i + 1) % len(w)])
                for w in back.outer_walks
                for i in range(len(w))
            }
            assert all((row[-1], v, row[0]) in steps for v, row in back.rotation.items())
        status, picture, _ = leftright("draw", "-", "-o", "-", "--layout=grid", stdin=text)
        assert status == 0
        if hasattr(back, "to_svg"):
            assert picture == back.to_svg(layout="grid")


@pytest.mark.parametrize("graph", GRAPHS)
def test_a_certificate_as_file_is_its_graph(graph, leftright):
    text = certify(graph).to_json()
    Path("proof.json").write_text(text)
    assert leftright("check", "proof.json", "--json") == (0, text + "\n", "")
    assert leftright("verify", "proof.json", "--graph", "proof.json")[0] == 0
    [parsed] = pickle.loads(pickle.dumps(list(read_graphs("proof.json"))))
    verify(text, parsed)


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
@pytest.mark.parametrize("indent", [None, 0, 2])
@pytest.mark.parametrize("flags", [(), ("--format", "certificate")])
def test_any_spelling_is_read(pack, indent, flags, leftright):
    values = [dict(reversed(json.loads(text).items())) for text in stored(K5) + stored([(0, 1)])]
    data = pack("\n".join(json.dumps(value, indent=indent) for value in values).encode())
    status, out, err = leftright("check", "-", *flags, stdin=data)
    assert (status, err) == (0, "")
    assert "(certificate, 5 vertices, 10 edges)" in out
    assert "4 graphs, 2 planar, 2 not planar" in out


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"version": 1', '"version": 2', "version"),
        ('"planar"', '"planar": false, "planar"', "appears twice"),
        ("true", "True", "json"),
        ("[[0, 1]", "[[0, 9]", "edge-end-range"),
    ],
)
def test_a_malformed_one_is_bad_input(old, new, cause, tmp_path):
    text = certify(K4).to_json()
    (tmp_path / "c").write_text(f"{text}\n{text.replace(old, new)}")
    with pytest.raises(InputError, match=f"c:2: not a well-formed certificate: .*{cause}"):
        list(read_graphs(tmp_path / "c"))


@pytest.mark.parametrize("output", ["out.svg", "out.json"])
def test_a_forgery_is_not_drawn(output, leftright):
    status, _, err = leftright("draw", "-", "-o", output, stdin=forged())
    assert (status, Path(output).exists()) == (1, False)
    assert "<stdin>:1: rejected: euler" in err
