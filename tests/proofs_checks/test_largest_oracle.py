"""The oracle of largest subgraphs: true proofs, a forgery for each rule, and brute force."""

import random
import re
from collections import Counter
from contextlib import suppress
from functools import cache
from itertools import accumulate, chain, combinations, product
from pathlib import Path

import networkx as nx
import pytest
from librt.vecs import vec
from mypy_extensions import i32

from certified import certify, is_planar
from proofs_checks import largest, must_drop
from proofs_checks.largest import Leaf, Part, Proof, Row, check_largest, proved_bound
from proofs_checks.violation import Violation
from support.small_graphs import all_graphs

K5 = list(combinations(range(5), 2))
K33 = list(product(range(3), range(3, 6)))
ONCE = Leaf(1, [(0, 1)])


def flat(rows):
    return vec[i32](list(chain.from_iterable(rows)))


def proved(edges, weights, proof):
    return proved_bound(max(flat(edges)) + 1, flat(edges), weights, proof)


def whole(m, girth=0, tree=(ONCE,)):
    return Proof([], [Part(range(m), [Row(range(m), girth)], tree)])


@pytest.mark.parametrize(
    ("graph", "girth", "least"),
    [
        (nx.complete_graph(6), 3, 3),
        (nx.complete_graph(7), 3, 6),
        (nx.complete_graph(8), 3, 10),
        (nx.petersen_graph(), 5, 2),
        (nx.heawood_graph(), 6, 3),
        (nx.hypercube_graph(4), 4, 4),
        (nx.complete_bipartite_graph(3, 2000), 4, 1998),
        (nx.path_graph(9), 100, 0),
    ],
)
def test_one_row_of_eulers_gives_the_known_numbers(graph, girth, least):
    edges = list(nx.convert_node_labels_to_integers(graph).edges)
    assert proved(edges, [1] * len(edges), whole(len(edges), girth)) == least


def test_a_row_is_accepted_exactly_when_it_is_what_it_says():
    subdivisions = 0
    for edges in filter(None, chain(all_graphs(6), all_graphs(7)[::5])):
        graph = nx.Graph(edges)
        for girth in range(3, 9):
            assert (count(edges, girth) is not None) == (nx.girth(graph) >= girth)
        minimal = not is_planar(edges) and all(
            is_planar(rest) for rest in combinations(edges, len(edges) - 1)
        )
        assert count(edges, 0) == (1 if minimal else None)
        subdivisions += minimal
    assert subdivisions >= 3


def count(edges, girth):
    with suppress(Violation):
        return must_drop.must_drop(edges, girth, "it")


def test_parts_add_up_and_a_tree_proves_its_least_leaf_rounded_up():
    edges = K5 + [(u + 4, v + 4) for u, v in K5]
    weights = [2] + [5] * 9 + [10**5000] * 10
    first = Part(range(10), [Row(range(10))], [0, Leaf(1, [(0, 5)]), Leaf(1, [])])
    second = Part(range(10, 20), [Row(range(10))], [Leaf(7, [(0, 7 * 10**5000 - 6)])])
    assert proved(edges, weights, Proof([], [first, second])) == 2 + 10**5000


def test_a_case_that_keeps_a_whole_subdivision_is_closed_by_a_large_multiplier():
    tree = [*range(9), Leaf(1, [(0, 99)]), *[Leaf(1, [])] * 9]
    assert proved(K33, [3] * 9, whole(9, tree=tree)) == 3
    assert proved(K33, [3] * 9, whole(9, tree=[Leaf(1, [(0, 99)])])) == 0


# K5, whose edge 0 - 1 is two parallel edges to 5 and one from there; then a loop, and a chord at 5.
EDGES = [*K5[1:], (0, 5), (5, 0), (5, 1), (2, 2), (5, 3)]
WEIGHTS = [9] * 9 + [1, 2, 4, 1, 0]
TRUE = {
    "weights": WEIGHTS,
    "dropped": [9, 10, 13],
    "rotation": None,
    "bound": 3,
    "merges": [(9, 10), (14, 11)],
    "edges": [*range(9), 15],
    "rows": [Row(range(10)), Row(range(10), 3)],
    "tree": [9, Leaf(2, [(0, 3), (1, 3)]), Leaf(1, [])],
    "parts": 1,
}


def check(**changes):
    weights, dropped, rotation, bound, merges, *part, parts = (TRUE | changes).values()
    if rotation is None:
        kept = [edge for e, edge in enumerate(EDGES) if e not in TRUE["dropped"]]
        rotation = [certify(kept, vertices=range(6)).darts[v] for v in range(6)]
    first = vec[i32](list(accumulate(map(len, rotation), initial=0)))
    proof = Proof(merges, [Part(*part)] * parts)
    check_largest(6, flat(EDGES), weights, dropped, first, flat(rotation), bound, proof)


FORGERIES = [
    ("weight-count", {"weights": WEIGHTS[1:]}),
    ("number-value", {"weights": [*WEIGHTS[:-1], -1]}),
    ("number-value", {"weights": [9.0, *WEIGHTS[1:]]}),
    ("number-value", {"bound": -1}),
    ("number-value", {"bound": float("nan")}),
    ("number-value", {"rows": [Row(range(10), 3.0)]}),
    ("number-value", {"tree": [Leaf(1, [(0, 4), (1, -1)])]}),
    ("number-value", {"tree": [Leaf(-1, [])]}),
    ("index-range", {"dropped": [9, 10, 14]}),
    ("index-range", {"merges": [(9, 14)]}),
    ("index-range", {"edges": [*range(9), -1]}),
    ("index-range", {"rows": [Row(range(1, 11))]}),
    ("index-range", {"tree": [10**5000, ONCE, ONCE]}),
    ("index-range", {"tree": [Leaf(1, [(2, 1)])]}),
    ("index-repeated", {"dropped": [9, 9, 10, 13]}),
    ("index-repeated", {"merges": [(9, 9)]}),
    ("index-repeated", {"edges": [*range(9), 15, 15]}),
    ("index-repeated", {"rows": [Row([0, *range(10)], 3)]}),
    ("index-repeated", {"tree": [Leaf(1, [(0, 1), (0, 2)])]}),
    ("dropped-order", {"dropped": [10, 9, 13]}),
    ("edge-used-up", {"merges": [(9, 10), (14, 9)]}),
    ("edge-used-up", {"edges": [*range(9), 15, 14]}),
    ("edge-used-up", {"parts": 2}),
    ("vertex-gone", {"edges": [*range(9), 15, 13]}),
    ("vertex-gone", {"merges": [(9, 11), (10, 13)]}),
    ("merge-loop", {"merges": [(0, 12)]}),
    ("merge-loop", {"merges": [(12, 0)]}),
    ("merge-apart", {"merges": [(0, 11)]}),
    ("row-subdivision", {"rows": [Row(range(9))]}),
    ("row-subdivision", {"rows": [Row([])]}),
    ("row-girth", {"rows": [Row(range(10), 2)]}),
    ("row-short-cycle", {"rows": [Row(range(10), 4)]}),
    ("row-short-cycle", {"merges": [], "edges": [9, 10], "rows": [Row([0, 1], 3)]}),
    ("row-short-cycle", {"edges": [12], "rows": [Row([0], 3)]}),
    ("tree-shape", {"tree": []}),
    ("tree-shape", {"tree": [9, ONCE]}),
    ("tree-shape", {"tree": [9, 8, ONCE, ONCE]}),
    ("tree-shape", {"tree": [ONCE, ONCE]}),
    ("branch-fixed", {"tree": [9, ONCE, 9, ONCE, ONCE]}),
    ("leaf-scale", {"tree": [Leaf(0, [])]}),
    ("bound-unproved", {"bound": 4}),
    ("bound-unproved", {"bound": 10**5000}),
    ("bound-unproved", {"parts": 0}),
    ("bound-unproved", {"weights": [9] * 9 + [1, 2, 2, 1, 0]}),
    ("bound-unproved", {"tree": [9, Leaf(1, []), Leaf(1, [(0, 3)])]}),
    ("bound-unproved", {"weights": [9] * 9 + [1, 1, 4, 1, 0]}),
    ("dart-missing", {"dropped": [9, 10]}),
    ("dart-range", {"dropped": [9, 10, 12, 13]}),
]


def test_the_true_claim_passes_and_so_does_a_weaker_bound():
    check()
    check(bound=0)


@pytest.mark.parametrize(("rule", "changes"), FORGERIES)
def test_each_forgery_is_named(rule, changes):
    with pytest.raises(Violation) as caught:
        check(**changes)
    assert caught.value.rule == rule
    assert "{" not in str(caught.value)


def test_every_rule_has_a_forgery():
    source = "".join(Path(module.__file__).read_text() for module in (largest, must_drop))
    rules = set(re.findall(r'Violation\("(.+?)"', source))
    assert rules == {rule for rule, _ in FORGERIES if not rule.startswith("dart")}


def test_keeping_all_fails_eulers_formula_and_a_fault_names_the_inputs_edge():
    rotation = [[d for d, u in enumerate(flat(EDGES)) if u == v] for v in range(6)]
    with pytest.raises(Violation, match="euler-formula"):
        check(dropped=[], rotation=rotation)
    with pytest.raises(Violation, match="dart-missing") as caught:
        check(dropped=[9, 10])
    assert caught.value.edges == (13,)


def least_weight(edges, weights):
    """By the definition: some edge of any subdivision must go."""

    @cache
    def least(kept):
        result = certify([edges[e] for e in kept])
        if result:
            return 0
        return min(weights[kept[i]] + least(kept[:i] + kept[i + 1 :]) for i in result.edge_indices)

    return least(tuple(range(len(edges))))


def tangled(rng):
    """K5 or K3,3, perhaps less an edge, with some edges subdivided and one or two added."""
    edges = list(rng.choice([K5, K5, K33, K33, K33, K33[1:]]))
    for w in range(6, 6 + rng.randrange(3)):
        u, v = edges.pop(rng.randrange(len(edges)))
        edges += [(u, w), (w, v)]
    vertices = sorted(set(flat(edges)))
    return [*edges, rng.choice(edges), tuple(rng.choices(vertices, k=2))]


def attempt(rng, edges):
    """A proof that need not be true. Its merges ignore degrees, and its edges may be used up."""
    pairs, merges, left = list(edges), [], set(range(len(edges)))
    for _ in range(rng.randrange(4)):
        degree = Counter(v for e in left for v in pairs[e])
        fitting = [
            (a, b)
            for a, b in combinations(sorted(left), 2)
            if (common := set(pairs[a]) & set(pairs[b]))
            and (len(common) == 2 or degree[min(common)] == 2 or rng.random() < 0.01)
        ]
        if fitting:
            a, b = rng.choice(fitting)
            merges.append((a, b))
            left -= {a, b} if rng.random() < 0.9 else {a}
            left.add(len(pairs))
            far = sorted(set(pairs[a]) ^ set(pairs[b])) or pairs[a]
            pairs.append((far[0], far[-1]))
    own = rng.sample(sorted(left), len(left))
    rows = []
    for _ in range(2):
        order = rng.sample(range(len(own)), len(own))
        result = certify([pairs[own[j]] for j in order])
        chosen = order if result else [order[i] for i in result.edge_indices]
        rows.append(Row(chosen[rng.random() < 0.05 :], rng.choice([0, 0, 0, 0, 0, 3, 3, 4])))

    def tree(free):
        if len(free) == 0 or rng.random() < 0.6:
            return [Leaf(rng.randint(1, 3), [(0, rng.randrange(4)), (1, rng.randrange(3))])]
        return [free[0], *tree(free[1:]), *tree(free[1:])]

    part = Part(own, rows, tree(rng.sample(range(len(own)), 4)))
    return Proof(merges, [part] * rng.choice([1] * 9 + [2]))


def test_no_accepted_bound_is_too_high():
    rng, seen = random.Random(1), Counter()
    for _ in range(20):
        edges = tangled(rng)
        weights = [rng.randint(1, 3) for _ in edges]
        least = least_weight(edges, weights)
        for _ in range(35):
            try:
                bound = proved(edges, weights, attempt(rng, edges))
            except Violation:
                seen["rejected"] += 1
            else:
                assert bound <= least
                seen["tight"] += bound == least > 0
    assert min(seen["rejected"], seen["tight"]) >= 40, seen


def test_a_tree_proves_the_least_value_of_any_choice_of_edges():
    """Each choice is led down to its leaf, and that leaf's inequality is evaluated as it stands."""
    rng = random.Random(2)
    for _ in range(30):
        weights = [rng.randint(2, 9) for _ in K33]
        a, b, c = rng.sample(range(9), 3)
        leaves = [Leaf(rng.randint(1, 4), [(0, rng.randrange(20))]) for _ in range(4)]
        values = []
        for x in product((0, 1), repeat=9):
            scale, ((_, y),) = leaves[2 + x[c] if x[a] else x[b]]
            total = y + sum((scale * w - y) * one for w, one in zip(weights, x, strict=True))
            values.append(-(-total // scale))
        tree = [a, b, *leaves[:2], c, *leaves[2:]]
        assert proved(K33, weights, whole(9, tree=tree)) == max(0, min(values))
