"""Reused subdivisions: they change no verdict, are never trusted, and stay out of the census."""

import random

import networkx as nx
import pytest
from librt.vecs import vec
from mypy_extensions import i32

from certified.engine import stream_filter, witness_cache
from proofs_checks.violation import Violation
from support.source_copy import SourceCopy
from support.tools import executable

K5 = list(nx.complete_graph(5).edges)
K33 = list(nx.complete_bipartite_graph(3, 3).edges)


def flat(edges):
    return vec[i32]([v for edge in edges for v in edge])


@pytest.fixture
def copy():
    """Interpreted, since nothing can listen to the calls within a compiled library."""
    return SourceCopy(copied=("certified.engine.stream_filter", "certified.engine.witness_cache"))


def spy(monkeypatch, module, name):
    calls, real = [], getattr(module, name)
    monkeypatch.setattr(module, name, lambda *given: (calls.append(given), real(*given))[1])
    return calls


@pytest.mark.parametrize("shift", [0, 8, 11])  # In the low word, in both, in the high word.
def test_a_hit_spares_the_algorithm_but_not_the_oracle(copy, monkeypatch, shift):
    witness_cache = copy.load("certified.engine.witness_cache")
    runs = spy(monkeypatch, witness_cache, "prove")
    checks = spy(monkeypatch, witness_cache, "check_kuratowski")
    k5 = [(u + shift, v + shift) for u, v in K5]
    other = flat([(3, 3), (0, 15), *((v, u) for u, v in reversed(k5)), k5[0]])
    stream = witness_cache.Witnesses()
    assert not stream.proved_planar(shift + 5, flat(k5))
    assert not stream.proved_planar(16, other)
    assert len(runs) == 1
    assert [(n, list(ends)) for n, ends, *_ in checks] == [(16, list(other))]
    for i in range(10):
        assert stream.proved_planar(16, flat(k5[:i] + k5[i + 1 :]))


@pytest.mark.parametrize("n", [7, 12, 16, 17])
def test_verdicts_on_a_drifting_graph_are_those_of_networkx(n):
    rng, graph, stream = random.Random(n), nx.empty_graph(n), witness_cache.Witnesses()
    planar, seen = True, set()
    for _ in range(100):
        if planar:
            graph.add_edges_from(rng.sample(range(n), 2) for _ in range(3))
        else:
            graph.remove_edge(*rng.choice(list(graph.edges)))
        planar = nx.is_planar(graph)
        seen.add(planar)
        assert stream.proved_planar(n, flat(graph.edges)) == planar
    assert seen == {True, False}


def test_a_stale_witness_is_rejected():
    stream = witness_cache.Witnesses()
    stream.proved_planar(6, flat(K33))
    stream._recent[0].low = 0  # It now seems to be in every graph.
    with pytest.raises(Violation):
        stream.proved_planar(6, flat([*K33[:-1], (0, 1)]))


@pytest.mark.parametrize("part", ["pairs", "branch", "first"])
def test_a_corrupted_witness_is_rejected(part):
    stream = witness_cache.Witnesses()
    stream.proved_planar(6, flat(K33))
    numbers = getattr(stream._recent[0], part)
    numbers[1] = numbers[0]
    with pytest.raises(Violation):
        stream.proved_planar(6, flat(K33))


def test_it_stops_looking_where_nothing_is_found_and_resumes(copy, monkeypatch):
    witness_cache = copy.load("certified.engine.witness_cache")
    looks = spy(monkeypatch, witness_cache.Witnesses, "_recall")
    runs = spy(monkeypatch, witness_cache, "prove")
    stream = witness_cache.Witnesses()
    for _ in range(256 + 320):
        stream.proved_planar(1, flat([]))
    assert len(looks) == 256 + 10
    runs.clear()
    for _ in range(100):
        stream.proved_planar(5, flat(K5))
    assert len(runs) == 32


def test_only_so_many_are_kept_and_a_hit_is_kept_longest(copy, monkeypatch):
    witness_cache = copy.load("certified.engine.witness_cache")
    monkeypatch.setattr(witness_cache, "_KEPT", 2)
    runs = spy(monkeypatch, witness_cache, "prove")
    stream = witness_cache.Witnesses()
    for shift in (0, 1, 0, 2, 0, 1):
        stream.proved_planar(7, flat((u + shift, v + shift) for u, v in K5))
    assert [min(ends) for _, ends in runs] == [0, 1, 2, 1]


def test_a_written_obstruction_does_not_depend_on_the_graphs_before():
    def written(*lines):
        pieces = []
        stream_filter.StreamFilter(stream_filter.OBSTRUCTIONS, pieces.append, reuse=True).feed(
            1, b"".join(lines)
        )
        return b"".join(pieces)

    lines = [nx.to_graph6_bytes(nx.Graph(edges), header=False) for edges in (K5, K33)]
    lines.append(b"E~~w\n")  # K6, which holds both.
    assert written(*lines) == b"".join(map(written, lines))


def test_the_census_runs_the_algorithm_on_every_graph(copy, monkeypatch):
    executable("nauty-geng", "geng")
    shard = copy.load("certified.census.shard")
    runs = spy(monkeypatch, copy.load("certified.engine.stream_filter"), "prove")
    tally = shard.certify_shard(shard.make_plan(6), 0)
    assert len(runs) == sum(map(sum, tally.values())) == 156
