"""Mappings whose keys only label their edges, small or large, and how their doubts are told."""

import pytest

from certified import InputError, InputWarning, is_planar
from certified.adapters import convert
from certified.adapters.doubts import LISTENER

pytestmark = pytest.mark.filterwarnings("error::certified.InputWarning")
SHAPES = (
    lambda edges: dict(enumerate(edges)),
    lambda edges: {f"e{i}": list(e) for i, e in enumerate(edges)},
    lambda edges: {f"e{i}": frozenset(e) for i, e in enumerate(edges)},
    lambda edges: {i: (*e, 1 + i % 4) for i, e in enumerate(edges)},
    lambda edges: {"graph": edges},
    lambda edges: {"graph": [f"{u}-{v}" for u, v in edges]},
    lambda edges: {"graph": {u: {v: {}} for e in edges for u, v in (e, e[::-1])}},
    lambda edges: {i: {u: v} for i, (u, v) in enumerate(edges)},
    lambda edges: {"red": edges[:4], "blue": edges[4:]},
    lambda edges: [{"node": u, "neighbor": (v,)} for u, v in edges],
)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("name", [int, "v{}".format])
@pytest.mark.parametrize("n", [5, 201])
def test_labels_are_not_vertices_in_silence(shape, name, n):
    pairs = [((i, (i + 1) % n), (i, n + i), (n + i, n + (i + 2) % n)) for i in range(n)]
    with pytest.raises((InputError, InputWarning)):
        is_planar(shape([(name(u), name(v)) for three in pairs for u, v in three]))


def test_a_doubt_outside_the_sample_is_told():
    cycle = {u: [(u - 1) % 999, (u + 1) % 999] for u in range(999)}
    assert is_planar(cycle)
    cycle[1].append("5")
    with pytest.warns(InputWarning, match="two vertices"):
        is_planar(cycle)


def test_a_listener_gets_the_bare_assumption_while_it_is_set():
    data, heard = {"graph": [(u, u + 1) for u in range(8)]}, []
    token = LISTENER.set(lambda assumption, calls: heard.append(assumption))
    convert(data)
    LISTENER.reset(token)
    assert heard == ["read each key as a vertex, not as a label"]
    with pytest.warns(InputWarning, match="In place of"):
        convert(data)
