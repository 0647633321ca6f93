import copy
import pickle
import random
from collections import Counter
from decimal import Decimal
from fractions import Fraction
from itertools import combinations, product

import numpy as np
import pytest
from librt.vecs import vec
from mypy_extensions import i32, i64

from certified import CertificateError, verify
from certified.api.positions import judge_positions
from certified.errors import RefusalError
from certified.graphs.graph import Graph
from proofs_checks.drawing import check_drawing, check_positions
from proofs_checks.sweep import Points
from proofs_checks.violation import Violation


def judged(edges, points, names=None):
    ends = vec[i32]([v for edge in edges for v in edge])
    return judge_positions(Graph(names or range(len(points)), ends), points)


def turn(a, b, c):
    area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
    return (area > 0) - (area < 0)


def faults(edges, at):
    """Every true complaint, from all pairs."""
    pairs = combinations(range(len(at)), 2)
    found = {f"{u} and {v} are at the same point" for u, v in pairs if at[u] == at[v]}
    edges = [sorted(edge, key=at.__getitem__) for edge in edges]
    for (a, b), v in product(edges, range(len(at))):
        if at[a] < at[v] < at[b] and turn(at[a], at[b], at[v]) == 0:
            found.add(f"{v} lies on the edge {a} - {b}")
    for (a, b), (c, d) in product(edges, edges):
        p, q, r, s = at[a], at[b], at[c], at[d]
        if turn(p, q, r) * turn(p, q, s) < 0 and turn(r, s, p) * turn(r, s, q) < 0:
            found.add(f"the edges {a} - {b} and {c} - {d} cross")
    return found


def sides(walk, at):
    return [(at[u], at[v]) for u, v in zip(walk, walk[1:] + walk[:1], strict=True)]


def regions_by_polygons(result, at):
    """An outer walk lies in the smallest polygon of another component that holds its vertices."""
    faces = result.faces()
    area = [sum(p[0] * q[1] - p[1] * q[0] for p, q in sides(walk, at)) for walk in faces]
    regions = {None: []} | {f: [f] for f in range(len(faces)) if area[f] > 0}

    def holds(f, v):
        spanning = [sorted(s) for s in sides(faces[f], at) if (s[0] < at[v]) != (s[1] < at[v])]
        return v not in faces[f] and sum(turn(p, q, at[v]) > 0 for p, q in spanning) % 2

    for f, walk in enumerate(faces):
        if area[f] <= 0:
            around = [g for g in regions if g is not None and holds(g, walk[0])]
            regions[min(around, key=area.__getitem__, default=None)].append(f)
    return tuple(map(tuple, regions.values()))


DISGUISES = [
    lambda x, y: (x, y),
    lambda x, y: (x * 2.0**-1070, y * 2.0**1000),
    lambda x, y: (x + 10**400, Fraction(y, 7) - 10**17),
    lambda x, y: (Fraction(x, x + y + 3), Fraction(y, x + y + 3)),
]


def test_verdicts_agree_with_all_pairs_on_degenerate_drawings():
    rng, seen = random.Random(1), Counter()
    for _ in range(1200):
        n, disguise = rng.randint(1, 7), rng.choice(DISGUISES)
        points = [disguise(rng.randrange(4), rng.randrange(5)) for _ in range(n)]
        edges = [(rng.randrange(n), rng.randrange(n)) for _ in range(rng.randrange(8))]
        expected = faults(edges, [tuple(map(Fraction, p)) for p in points])
        try:
            result = judged(edges, points)
        except CertificateError as error:
            assert error.detail in expected  # noqa: PT017
            seen[error.rule] += 1
        else:
            assert not expected
            assert sorted(sum(result.regions(), ())) == list(range(result.face_count))
            assert set(result.regions()[0]) <= set(result.drawing().outer_faces)
            seen["plane"] += 1
    assert len(seen) == 4
    assert min(seen.values()) > 25


def test_regions_agree_with_point_in_polygon():
    rng, nested = random.Random(2), 0
    for _ in range(150):
        at = [(0, 0), (6, 0), (6, 6), (0, 6)]
        at += rng.sample(list(product(range(1, 6), repeat=2)), 9)
        edges = [(0, 1), (1, 2), (2, 3), (3, 0)][rng.random() < 0.2 :]
        for _ in range(rng.randrange(25)):
            edge = tuple(sorted(rng.sample(range(rng.choice([0, 4, 4, 4]), len(at)), 2)))
            if edge not in edges and edge != (0, 3) and not faults([*edges, edge], at):
                edges.append(edge)
        result = judged(edges, at)
        assert result.regions() == regions_by_polygons(result, at)
        nested += any(len(region) > 1 for region in result.regions()[1:])
        outer = {*result.regions()[0], *(f for r in result.regions()[1:] for f in r[1:])}
        assert set(result.drawing().outer_faces) == outer
        # Loops and parallel edges add regions of their own, and the rotation is still clockwise.
        extra = rng.choices(edges, k=3) + [(v, v) for v in rng.choices(edges[0], k=2)]
        more = judged(edges + extra, at)
        assert Counter(map(len, more.regions())) == Counter(
            [*map(len, result.regions()), *[1] * len(extra)]
        )
        x, y = (vec[i32](list(c)) for c in zip(*at, strict=True))
        rows = more._evidence
        check_drawing(len(at), more._graph.ends, rows.first, rows.items, x, y, rows.outer[:1])


def test_turn_is_exact_where_floats_are_not():
    rng = random.Random(3)
    for _ in range(1500):
        sx, sy = (Fraction(2) ** rng.choice([0, 0, -1074, -1030, -530, 490, 990]) for _ in "xy")
        a, b = ((sx * Fraction(rng.random()), sy * Fraction(rng.random())) for _ in "ab")
        t = Fraction(rng.randint(-99, 99), 7)
        c = tuple(p + t * (q - p) for p, q in zip(a, b, strict=True))
        at = [tuple(map(float, p)) if rng.random() < 0.5 else p for p in (a, b, c)]
        expected = turn(*[tuple(map(Fraction, p)) for p in at])
        assert Points(vec[i64](), vec[i64](), at).turn(0, 1, 2) == expected


def triangles(*places):
    at = [(x + r * dx, r * dy) for x, r in places for dx, dy in [(-2, -1), (2, -1), (0, 2)]]
    return judged([(v, v - v % 3 + (v + 1) % 3) for v in range(len(at))], at)


def test_nesting_is_kept_by_copies_and_told_apart_by_equality():
    nested, apart = triangles((0, 9), (0, 3), (0, 1)), triangles((0, 1), (9, 1), (18, 1))
    assert nested.regions() == ((1,), (0, 3), (2, 5), (4,))
    assert apart.regions() == ((1, 3, 5), (0,), (2,), (4,))
    assert nested.rotation == apart.rotation
    assert nested != apart
    assert nested.drawing(outer_face=2).outer_faces == (1, 2, 5)
    for twin in (pickle.loads(pickle.dumps(nested)), copy.deepcopy(nested)):
        assert (twin, twin.regions()) == (nested, nested.regions())
        assert twin.oracles == ("exact sweep", "Euler's formula")
    assert nested.to_json() == apart.to_json()
    assert verify(nested.to_json()) is None


def test_the_picture_has_the_real_outer_face():
    result = judged([(0, 1), (1, 2), (2, 0), (0, 3)], [(0, 0), (9, 0), (0, 9), (1, 1)])
    assert result.faces()[1] == (1, 0, 2)
    assert result.to_svg() == result.to_svg(1) != result.to_svg(0)


@pytest.mark.parametrize("kind", [np.int8, np.uint64, np.float16, np.float64, np.longdouble])
def test_rows_of_arrays_are_points(kind):
    at, edges = [(0, 0), (100, 0), (0, 100)], [(0, 1), (1, 2), (2, 0)]
    assert judged(edges, np.array(at, kind)) == judged(edges, at)


def test_floats_and_decimals_are_the_rationals_that_they_are():
    assert judged([(0, 1)], [(0, 0), (1, 10), (0.1, 1)])
    with pytest.raises(CertificateError, match="c lies on the edge a - b"):
        judged([(0, 1)], [(0, 0), (1, 10), (Decimal("0.1"), 1)], "abc")
    with pytest.raises(RefusalError, match="position of a"):
        judged([], [(Decimal("1e999999999"), 0)], "a")


BAD = [float("nan"), float("inf"), np.float32("inf"), Decimal("sNaN"), "1", None, 1j, True, [1]]


@pytest.mark.parametrize(
    "point", [*((0, c) for c in BAD), (1, 2, 3), (), "12", {1, 2}, {0: 1, 1: 2}, 5, np.array(5)]
)
def test_what_is_no_point_is_rejected_by_name(point):
    with pytest.raises(CertificateError, match="position-value: the position of b "):
        judged([(0, 1)], [(7, 7), point], "ab")


def test_every_vertex_needs_a_point():
    assert judged([], []).regions() == ((),)
    with pytest.raises(CertificateError, match="1 point for 2 vertices"):
        judged([(0, 1)], [(0, 0)], "ab")
    with pytest.raises(Violation, match="position-count"):
        check_positions(vec[i32]([0, 1]), [(0, 0)])
