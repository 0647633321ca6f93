"""``judge`` and ``faces`` use the very proof of a certificate that is given as FILE."""

import json

import pytest

from certified import certify, certify_outerplanar

K5 = [(u, v) for u in range(5) for v in range(u)]


def certificate(edges, rotation):
    graph = {"vertices": list("abcd")[: len(rotation)], "edges": edges}
    fields = {"graph": graph, "planar": True, "rotation": rotation}
    return json.dumps({"format": "leftright-certificate", "version": 1, **fields})


# Three parallel edges, in either cyclic order; and in one that needs a torus.
THETAS = [certificate([[0, 1]] * 3, r) for r in ([[0, 2, 4], [5, 3, 1]], [[0, 4, 2], [1, 3, 5]])]
FORGED = certificate([[0, 1]] * 3, [[0, 2, 4], [1, 3, 5]])
OTHERS = [ask(g).to_json() for ask in (certify, certify_outerplanar) for g in (K5, K5[:3])]


def test_judge_gives_each_certificate_back(leftright):
    text = "\n".join([*THETAS, *OTHERS, ""])
    assert leftright("judge", "-", "--json", stdin=text) == (0, text, "")
    out = leftright("judge", "-", stdin=text)[1]
    assert "<stdin>:5: not outerplanar, by the certificate of the file" in out


@pytest.mark.parametrize(
    ("hub", "walk"), [([0, 2, 4], "a b a c a d\n"), ([0, 4, 2], "a b a d a c\n")]
)
def test_faces_are_those_of_the_certificate(hub, walk, leftright):
    star = certificate([[0, 1], [0, 2], [0, 3]], [hub, [1], [3], [5]])
    assert leftright("faces", "-", stdin=star)[:2] == (0, walk)


def test_not_outerplanar_leaves_the_faces_to_the_planarity_test(leftright):
    status, out, err = leftright("faces", "-", stdin=certify_outerplanar(K5[:6]).to_json())
    assert (status, len(out.splitlines()), err) == (0, 4, "")


@pytest.mark.parametrize("command", ["judge --json", "faces"])
def test_a_forgery_is_rejected_though_the_graph_is_planar(command, leftright):
    status, out, err = leftright(*command.split(), "-", stdin=FORGED)
    assert (status, out) == (1, "")
    assert "no proof in the certificate of the file: euler" in err
