"""``certify_on_face``, against a search through all rotation systems."""

import json
import pickle
import random
from collections import Counter, UserString
from itertools import combinations, permutations, product

import pytest

from certified import InputError, InternalError, certify_on_face, from_certificate, verify
from certified.engine import one_face

SQUARE = [("a", "b"), ("b", "c"), ("c", "d"), ("d", "a")]


def plane_walks(edges, part):
    """Every face walk of every rotation system of genus 0 on one component."""
    ends = [v for edge in edges if edge[0] in part for v in edge]
    rows = [[d for d, u in enumerate(ends) if u == v] for v in part]
    if not ends:
        yield list(part)
        return
    for rotation in product(*([(r[0], *p) for p in permutations(r[1:])] for r in rows)):
        step = {row[i - 1] ^ 1: d for row in rotation for i, d in enumerate(row)}
        walks = []
        while step:
            walks.append([])
            d = min(step)
            while d in step:
                walks[-1].append(ends[d])
                d = step.pop(d)
        if len(part) - len(ends) // 2 + len(walks) == 2:
            yield from walks


def passes(walk, own, ordered):
    if not ordered:
        return set(own) <= set(walk)
    laps = (iter(walk[i:] + walk[:i]) for i in range(len(walk)))
    return any(all(v in lap for v in own) for lap in laps)


def by_brute_force(n, edges, boundary, ordered):
    part = {v: frozenset([v]) for v in range(n)}
    for u, v in edges:
        part.update(dict.fromkeys(part[u] | part[v], part[u] | part[v]))
    if ordered and any(
        part[a] == part[c] != part[b] == part[d] for a, b, c, d in combinations(boundary, 4)
    ):
        return False
    return all(
        any(passes(w, [v for v in boundary if v in p], ordered) for w in plane_walks(edges, p))
        for p in set(part.values())
    )


def test_small_multigraphs_agree_with_brute_force():
    chance, tally = random.Random(1), Counter()
    while tally.total() < 600:
        n = chance.randint(1, 7)
        pairs = list(combinations(range(n), 2))
        edges = chance.sample(pairs, min(len(pairs), chance.randint(0, 9)))
        edges += [tuple(chance.choices(range(n), k=2)) for _ in range(chance.randint(0, 3))]
        chance.shuffle(edges)
        if sum(d * d for d in Counter(v for edge in edges for v in edge).values()) > 66:
            continue
        boundary = chance.sample(range(n), chance.choice([n, chance.randint(0, n)]))
        ordered = chance.random() < 0.6
        case = (n, edges, boundary, ordered)
        found = certify_on_face(edges, boundary, ordered, vertices=range(n))
        assert bool(found) == bool(found.proof) == by_brute_force(*case), case
        tally[ordered, bool(found)] += 1
        verify(found.proof.to_json())
        if found:
            planar = found.planar
            outside = planar.regions()[0]
            assert sorted(planar.drawing().outer_faces) == sorted(outside), case
            met = {v for f in outside for v in planar.faces()[f]}
            assert all(v in met or not planar.rotation[v] for v in boundary), case
    assert len(tally) == 4


@pytest.mark.parametrize(
    ("edges", "boundary", "expected"),
    [
        ("ac bd", "abcd", False),
        ("ad bc", "abcd", True),
        ("ab bc ca de ef fd", "abcfed", True),
        ("ab bc ca de ef fd", "abdcef", False),
        ("xa xb xc xd", "acxbd", True),
        ("xa ab bx xc cd dx", "acbd", False),
        ("03 32 31 21", "2310", False),
        ("03 32 31 21", "3102", False),
    ],
)
def test_an_order_may_start_anywhere_and_go_either_way(edges, boundary, expected):
    edges = [tuple(edge) for edge in edges.split()]
    for i, way in product(range(len(boundary)), (1, -1)):
        ring = list(boundary[i:] + boundary[:i])[::way]
        assert bool(certify_on_face(edges, ring, ordered=True)) == expected
    assert certify_on_face(edges, set(boundary))


@pytest.mark.parametrize("k", range(6))
def test_a_graph_that_is_not_planar_is_refuted_without_the_gadget(k):
    found = certify_on_face(list(combinations(range(5), 2)), range(k), ordered=True)
    assert found.planar is None
    assert {v for path in found.proof.paths for v in path} == set(range(5))


def test_the_gadgets_names_are_never_the_users():
    names = ["*hub", "**1", UserString("***hub"), 1]
    edges = [(names[0], names[2]), (names[1], names[3])]
    found = certify_on_face(edges, names, ordered=True)
    assert found.gadget == ("****hub", "****1", "****2", "****3", "****4")
    stored = found.proof.to_json()
    assert json.loads(stored)["graph"]["vertices"][4:] == list(found.gadget)
    assert len(set(from_certificate(stored).vertices)) == 9


@pytest.mark.parametrize(
    ("boundary", "message"),
    [
        (["a", "z"], "the str z, which is not a vertex"),
        ([["a"]], "not a vertex"),
        (["a", "b", "a"], "vertex a twice"),
        ("ab", "not one str"),
        (None, "list of vertices"),
        ({"a", "b"}, "a set has no order"),
    ],
)
def test_a_bad_boundary_is_refused(boundary, message):
    with pytest.raises(InputError, match=message):
        certify_on_face(SQUARE, boundary, ordered=True)


def test_a_yes_from_too_weak_a_gadget_is_caught(monkeypatch):
    right = one_face.with_gadget
    monkeypatch.setattr(one_face, "rim_size", lambda *_: 0)
    monkeypatch.setattr(one_face, "with_gadget", lambda graph, pins, _: right(graph, pins, False))
    with pytest.raises(InternalError, match="boundary-order"):
        certify_on_face(SQUARE, list("acbd"), ordered=True)


def test_pictures_pick_out_the_boundary_or_the_gadget_also_in_copies():
    yes, no = (certify_on_face(SQUARE, list(ring), ordered=True) for ring in ("abc", "acbd"))
    assert yes.to_svg().count('fill="#8fdcb4"') == 3
    assert no.to_svg(labels=str.upper).count('fill="#ffd84d"') > 5
    assert ">*hub<" in no.to_svg(labels=str.upper)
    for found in (yes, no):
        copy = pickle.loads(pickle.dumps(found))
        assert (copy, copy.to_svg()) == (found, found.to_svg())
