"""``networkx_compat`` and the networkx backend."""

import inspect
import os
import subprocess
import sys
import warnings
from importlib import import_module
from importlib.metadata import distributions
from importlib.util import find_spec

import pytest
from hypothesis import given
from hypothesis import strategies as st

from certified import InputError, InternalError
from certified.engine import verdicts as engine
from proofs_checks.violation import Violation
from support.tools import require

CLASSES = ["Graph", "DiGraph", "MultiGraph", "MultiDiGraph"]


@pytest.fixture(scope="module")
def nx():
    require(find_spec("networkx") is not None, "networkx")
    return import_module("networkx")


@pytest.fixture(scope="module")
def compat(nx):
    return import_module("certified.networkx_compat")


@pytest.fixture(scope="module")
def theirs(nx):
    return import_module("networkx.algorithms.tests.test_planarity")


@pytest.fixture
def backend():
    """A backend is found through the metadata of an installed distribution."""
    require(any(distributions(name="leftright")), "the leftright distribution")
    return "leftright"


def calls(test):
    """The arguments with which pytest would call one of networkx's tests."""
    cases = [{}]
    for mark in getattr(test, "pytestmark", []):
        if mark.name == "parametrize":
            names = mark.args[0].replace(",", " ").split()
            rows = mark.args[1] if len(names) > 1 else [[value] for value in mark.args[1]]
            cases = [case | dict(zip(names, row, strict=True)) for case in cases for row in rows]
    return cases


def test_networkx_own_tests_pass(nx, compat, theirs, monkeypatch):
    asked, certified_graphs = [], []
    prove = engine.prove

    def ours(*args, **options):
        asked.append(args)
        return compat.check_planarity(*args, **options)

    monkeypatch.setattr(nx, "check_planarity", ours)
    monkeypatch.setattr(engine, "prove", lambda *a: certified_graphs.append(a) or prove(*a))
    for name, test in inspect.getmembers(theirs.TestLRPlanarity(), inspect.ismethod):
        if name.startswith("test_"):
            for arguments in calls(test):
                before = len(asked)
                test(**arguments)
                # These two are about get_counterexample alone.
                assert len(asked) > before or name.startswith("test_counterexample_planar"), name
    assert len(certified_graphs) == len(asked) >= 20


@pytest.mark.parametrize("kind", CLASSES)
@given(edges=st.lists(st.tuples(st.integers(0, 6), st.sampled_from(range(7))), max_size=50))
def test_the_answer_is_networkx_own_but_for_the_choice_of_proof(nx, compat, theirs, kind, edges):
    G = getattr(nx, kind)(edges)
    G.add_node(("alone",), colour="red")
    before = G.copy()
    for counterexample in False, True:
        planar, proof = compat.check_planarity(G, counterexample)
        expected, their_proof = nx.check_planarity(G, counterexample)
        assert planar is expected
        assert type(proof) is type(their_proof)
    if planar:
        proof.check_structure()
        assert list(proof.nodes(data=True)) == list(their_proof.nodes(data=True))
        assert set(proof.edges) == set(their_proof.edges)
    else:
        theirs.check_counterexample(G, proof)
        assert all(G.has_edge(u, v) or G.has_edge(v, u) for u, v in proof.edges)
    assert nx.utils.graphs_equal(G, before)


@pytest.mark.parametrize("n", [4, 5])
def test_a_rejected_proof_is_never_returned(nx, compat, monkeypatch, n):
    def reject(*_):
        raise Violation("rule", "detail")

    monkeypatch.setattr(engine, "prove", reject)
    with pytest.raises(InternalError):
        compat.check_planarity(nx.complete_graph(n))


def test_only_networkx_graphs_are_taken(compat):
    with pytest.raises(InputError, match="not list"):
        compat.check_planarity([(0, 1)])


@pytest.mark.parametrize("kind", CLASSES)
def test_backend_answers_about_the_graph_as_it_is_now(nx, backend, kind, monkeypatch):
    proved, prove = [], engine.prove
    monkeypatch.setattr(engine, "prove", lambda *a: proved.append(a) or prove(*a))
    G = getattr(nx, kind)(nx.complete_graph(5).edges)
    view = nx.restricted_view(G, [], [])  # changing G does not clear a view's cache
    with warnings.catch_warnings(action="error"):
        for graph in G, view, G:
            assert nx.check_planarity(graph, backend=backend) == (False, None)
            assert nx.is_planar(graph, backend=backend) is False
        _, subgraph = nx.check_planarity(G, counterexample=True, backend=backend)
        assert (type(subgraph), subgraph.size()) == (nx.Graph, 10)
        G.remove_edge(0, 1)
        for graph in G, view:
            assert nx.is_planar(graph, backend=backend) is True
            planar, embedding = nx.check_planarity(G=graph, backend=backend)
            assert (planar, type(embedding)) == (True, nx.PlanarEmbedding)
            embedding.check_structure()
    assert len(proved) == 6
    assert not getattr(G, "__networkx_cache__", None)


@pytest.mark.parametrize("kind", CLASSES)
@pytest.mark.parametrize("suffix", ["", "_recursive"])
def test_backend_serves_counterexamples(nx, theirs, backend, kind, suffix):
    get = getattr(nx.algorithms.planarity, f"get_counterexample{suffix}")
    check = getattr(nx.algorithms.planarity, f"check_planarity{suffix}")
    G = getattr(nx, kind)(nx.petersen_graph().edges)
    theirs.check_counterexample(G, get(G, backend=backend))
    assert check(G, backend=backend) == (False, None)
    with pytest.raises(nx.NetworkXException, match="G is planar"):
        get(nx.path_graph(3, getattr(nx, kind)), backend=backend)


def run(program, **environment):
    command = [sys.executable, "-W", "error", "-c", program]
    return subprocess.check_output(command, text=True, env=os.environ | environment).split()


def test_importing_networkx_loads_next_to_nothing_of_ours(nx, backend):
    loaded = run("import networkx, sys; print(*sys.modules)")
    ours = {m for m in loaded if m.startswith(("certified", "librt", "proofs_checks", "reference"))}
    assert ours == {
        "certified",
        "certified.errors",
        "certified.import_guard",
        "certified.networkx_backend",
    }
