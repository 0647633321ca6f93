"""`certify_outerplanar`: the published counts, graphs of known answer, and the results' views."""

import copy
import pickle
from collections import Counter
from itertools import chain, combinations, pairwise
from typing import get_overloads

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from certified import (
    InputError,
    InternalError,
    NotOuterplanar,
    Outerplanar,
    certify,
    certify_outerplanar,
    read_graphs,
    verify,
)
from certified.engine import outerplanarity as engine
from certified.engine.verdicts import multigraph
from certified.graphs.numbering import number
from proofs_checks.outerplanarity import check_outer_obstruction
from reference import outerplanarity
from reference.kuratowski.extraction import extract
from reference.planarity import run_phases
from support.families import (
    complete,
    complete_bipartite,
    cycle,
    grid,
    order,
    path,
    shuffled,
    subdivided,
)
from support.small_graphs import all_graphs
from support.strategies import multigraphs, positions, seeds

OUTERPLANAR_COUNTS = (1, 1, 2, 4, 10, 25, 80, 277)  # OEIS A111564, from n = 0


def fan(n):
    return path(n) + [(0, v) for v in range(2, n)]


def answer(edges, vertices=(), **options):
    """The result, once its views are seen to speak of this graph."""
    result = certify_outerplanar(edges, vertices, **options)
    known = set(map(frozenset, edges))
    if result:
        assert {v for walk in result.outer_walks for v in walk} == set(chain(*edges))
        for walk in result.outer_walks:
            assert known.issuperset(map(frozenset, pairwise([*walk, walk[0]])))
        darts = Counter((v, w) for v, around in result.rotation.items() for w in around)
        assert darts == Counter(chain(map(tuple, edges), (tuple(e[::-1]) for e in edges)))
    else:
        branch = result.branch_vertices
        k2_3 = [(u, v) for u in branch[:2] for v in branch[2:]]
        pairs = combinations(branch, 2) if result.kind == "K4" else k2_3
        assert {frozenset((p[0], p[-1])) for p in result.paths} == set(map(frozenset, pairs))
        steps = {frozenset(step) for p in result.paths for step in pairwise(p)}
        assert steps == set(map(frozenset, result.edges)) <= known
    return result


@pytest.mark.parametrize("n", range(8))
def test_the_published_counts(n):
    assert sum(bool(answer(edges, range(n))) for edges in all_graphs(n)) == OUTERPLANAR_COUNTS[n]


def test_the_labelled_graphs_on_five_vertices():
    pairs = complete(5)
    graphs = (list(edges) for m in range(11) for edges in combinations(pairs, m))
    assert sum(bool(answer(edges, range(5))) for edges in graphs) == 893  # OEIS A098000


def test_relabelling_keeps_the_verdict():
    for i, edges in enumerate(all_graphs(6)):
        verdict = bool(certify_outerplanar(edges))
        assert bool(answer(shuffled(edges, i, 6), range(6), short=i % 4 == 0)) == verdict


@pytest.mark.parametrize(
    ("core", "kind"), [(complete(5), "K4"), (complete_bipartite(3, 3), "K2,3")]
)
def test_the_apex_may_be_any_vertex_of_the_witness_or_none(core, kind):
    edges = subdivided(core, [0, 0, 4, 8])
    n = order(edges)
    for apex in range(n + 1):
        # The apex is numbered last, and its edges come last.
        spokes = [edge for edge in edges if apex in edge]
        rest = [edge for edge in edges if apex not in edge]
        names = [v for v in range(n + 1) if v != apex]
        graph, whole = number(rest, names), number(rest + spokes, [*names, apex])
        with_apex = multigraph(n + 1, whole.ends)
        halt = run_phases(with_apex)
        witness = extract(with_apex, halt.dfs, halt.conflict)
        assert witness.size() == len(edges)
        found = outerplanarity.obstruction_without_apex(multigraph(n, graph.ends), witness)
        paths = found.edges[: found.size()]
        check_outer_obstruction(n, graph.ends, kind, found.branch, found.first, paths)
        assert found.size() <= len(rest)


@st.composite
def outerplanar_multigraphs(draw):
    """Some edges of a polygon grown ear by ear, some of them repeated, and loops."""
    edges, boundary = [(0, 1)], [0, 1]
    for v in range(2, draw(st.integers(2, 14))):
        i = draw(st.integers(0, v - 1))
        edges += [(boundary[i - 1], v), (v, boundary[i])]
        boundary.insert(i, v)
    kept = [edges[i] for i in draw(positions(edges, max_size=50))]
    loops = [(v, v) for v in draw(st.lists(st.sampled_from(boundary), max_size=5))]
    return shuffled(kept + loops, draw(seeds))


@settings(max_examples=100, derandomize=True, deadline=None, database=None)
@given(outerplanar_multigraphs())
def test_outerplanar_multigraphs(edges):
    result = answer(edges, range(3))
    assert result
    verify(result.to_json())


@settings(max_examples=50, derandomize=True, deadline=None, database=None)
@given(outerplanar_multigraphs(), st.sampled_from([complete(4), complete_bipartite(2, 3)]), seeds)
def test_a_planted_obstruction_is_noticed(edges, core, seed):
    result = answer(shuffled(edges + subdivided(core, [seed % 6, seed % 7]), seed))
    assert not result
    verify(result.to_json())


@settings(max_examples=25, derandomize=True, deadline=None, database=None)
@given(multigraphs())
def test_short_is_never_longer(case):
    edges, planar = case
    plain, short = answer(edges), answer(edges, short=True)
    assert plain == short if plain else len(short.edges) <= len(plain.edges)
    assert planar or not plain


def test_short_pulls_a_wandering_subdivision_tight():
    edges = shuffled(grid(12, 12), 1)
    assert len(answer(edges, short=True).edges) <= 12 < len(answer(edges).edges)


@pytest.mark.parametrize(
    ("edges", "walk"), [(path(3000), 5998), (fan(3000), 3000)], ids=["path", "fan"]
)
def test_large_outerplanar_graphs(edges, walk):
    assert list(map(len, certify_outerplanar(edges).outer_walks)) == [walk]


def test_two_long_crossing_chords():
    assert not answer([*cycle(2000), (0, 1000), (500, 1500)])


def test_the_views_of_an_embedding():
    result = certify_outerplanar([("a", "b"), ("b", "c"), ("x", "x")], vertices=["z"])
    assert isinstance(result, Outerplanar)
    assert repr(result) == "<Outerplanar: 5 vertices, 3 edges>"
    assert result.vertices == ("z", "a", "b", "c", "x")
    assert result.outer_walks == (("a", "b", "c", "b"), ("x",))
    assert (result.rotation["z"], result.rotation["x"]) == ((), ("x", "x"))


def test_rotations_start_on_the_outer_face():
    result = certify_outerplanar(shuffled(fan(9), 3))
    (walk,) = result.outer_walks
    for i, v in enumerate(walk):
        assert (result.rotation[v][-1], result.rotation[v][0]) == (walk[i - 1], walk[(i + 1) % 9])


def test_the_views_of_an_obstruction():
    edges = [(house, well) for well in "xyz" for house in "ab"]
    result = certify_outerplanar(edges)
    assert isinstance(result, NotOuterplanar)
    assert repr(result).startswith("<NotOuterplanar: K2,3 on (")
    assert (set(result.branch_vertices[:2]), result.edges) == ({"a", "b"}, tuple(edges))
    assert certify_outerplanar(complete(4)).kind == "K4"


@pytest.mark.parametrize("edges", [[], fan(5), complete(4)], ids=["empty", "fan", "K4"])
def test_results_are_values(edges):
    result = certify_outerplanar(edges)
    for twin in (pickle.loads(pickle.dumps(result)), copy.deepcopy(result)):
        assert (type(twin), twin, hash(twin)) == (type(result), result, hash(result))
        assert (twin.to_json(), twin.oracles) == (result.to_json(), result.oracles)
    assert result != certify(edges)
    with pytest.raises(AttributeError, match="immutable"):
        result.vertices = ()
    with pytest.raises(TypeError, match="certify_outerplanar"):
        type(result)()


def test_it_takes_what_certify_takes(tmp_path):
    (tmp_path / "k4.g6").write_text("C~\n")
    (parsed,) = read_graphs(tmp_path / "k4.g6")
    adjacency = {v: [w for w in range(4) if w != v] for v in range(4)}
    for graph in (parsed, adjacency, iter(complete(4))):
        assert certify_outerplanar(graph).kind == "K4"
    with pytest.raises(InputError):
        certify_outerplanar([(1, 2, 3, 4)])


def test_its_overloads_keep_up_with_those_of_certify():
    assert get_overloads(certify)
    for ours, theirs in zip(*map(get_overloads, (certify_outerplanar, certify)), strict=True):
        wanted = {key: text for key, text in theirs.__annotations__.items() if key != "phases"}
        returned = wanted["return"].replace("NonPlanar", "NotOuterplanar")
        wanted["return"] = returned.replace("Planar", "Outerplanar")
        assert ours.__annotations__ == wanted


@pytest.mark.parametrize(
    ("asked", "answered", "rule"),
    [
        (complete(4), complete(3) * 2, "dart-misplaced"),
        (complete(3) * 2, complete(4), "path-"),
    ],
)
def test_a_wrong_proof_is_not_returned(monkeypatch, asked, answered, rule):
    other = multigraph(4, number(answered, list(range(4))).ends)
    wrong = outerplanarity.outerplanarity(other, False)
    monkeypatch.setattr(engine, "outerplanarity", lambda *_: wrong)
    with pytest.raises(InternalError, match=rule):
        certify_outerplanar(asked, range(4))
