"""The decomposition oracle accepts the SPQR forest and nothing else.

A claim is written here as a list of nodes, each a kind and its edges (u, v, tag). A real edge's tag
is its position in the input, and twins share any other tag. A skeleton vertex is its origin, plus
a multiple of 100 to tell copies apart.
"""

import random
from collections import Counter
from itertools import accumulate, combinations, count, pairwise

import networkx as nx
import pytest
from librt.vecs import vec
from mypy_extensions import i32

from proofs_checks.decomposition import KINDS, check_decomposition
from proofs_checks.violation import Violation


def arrays(edges, nodes):
    """The claim as the oracle takes it, with plane rotations where the skeletons have any."""
    origin, node_first, placed = [], [0], []
    for _, skeleton in nodes:
        own = sorted({w for u, v, _ in skeleton for w in (u, v)})
        placed += [(t, *(len(origin) + own.index(w) for w in ends)) for *ends, t in skeleton]
        origin += [w % 100 for w in own]
        node_first.append(len(origin))
    placed.sort(key=lambda edge: (isinstance(edge[0], str), edge[0]))
    ends = [x for _, *pair in placed for x in pair]
    halves = [(x, ("dart", d)) for d, x in enumerate(ends)]
    graph = nx.Graph(halves + [(("dart", d), ("dart", d ^ 1)) for d in range(len(ends))])
    plane = nx.check_planarity(graph)[1] or graph
    around = getattr(plane, "neighbors_cw_order", graph.neighbors)
    rows = [[d for _, d in around(x)] for x in range(len(origin))]
    return {
        "ends": [w for edge in edges for w in edge],
        "kind": [KINDS.index(kind) for kind, _ in nodes],
        "node_first": node_first,
        "origin": origin,
        "skeleton_ends": ends,
        "first": list(accumulate(map(len, rows), initial=0)),
        "darts": [d for row in rows for d in row],
    }


def broken(claim, n=8):
    try:
        check_decomposition(n, *(vec[i32](values) for values in claim.values()))
    except Violation as violation:
        fault = violation
    else:
        return None
    assert all(0 <= v < n for v in fault.vertices)
    assert all(0 <= e < len(claim["ends"]) // 2 for e in fault.edges)
    assert "{" not in str(fault)
    return fault.rule


def written(text):
    """'S 01 12 20a, P ...': two digits are a real edge, and a letter after them names twins."""
    edges, nodes = [], []
    for kind, *words in map(str.split, text.split(",")):
        nodes.append((kind, [(int(w[0]), int(w[1]), w[2:] or None) for w in words]))
        for i, (u, v, tag) in enumerate(nodes[-1][1]):
            if tag is None:
                nodes[-1][1][i] = u, v, len(edges)
                edges.append((u, v))
    return arrays(edges, nodes)


K4 = "01 02 03 12 13 23"
DIAMOND = "S 02 21 01a, P 01a 01 01b, S 01b 03 31"


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        (DIAMOND, None),
        (f"R {K4}, Q 00, Q 00, Q 34, Q 45 54, P 56 56 65", None),
        ("R 01a 02 03 12 13 23, R 01a 04 05 14 15 45", None),
        ("S 01 12 20 34 45 53", "skeleton-disconnected"),
        ("Q 00 11", "skeleton-disconnected"),
        ("Q 01 11", "skeleton-not-block"),
        ("Q 00 00", "skeleton-not-block"),
        ("P 01 01 00", "skeleton-not-block"),
        (f"R {K4} 34 35 36 45 46 56", "skeleton-not-block"),
        ("Q 01 01 01", "q-skeleton"),
        ("Q 01 12 20", "q-skeleton"),
        ("S 01 01", "s-skeleton"),
        ("S 01 12 20 20", "s-skeleton"),
        ("P 01 01", "p-skeleton"),
        ("P 01 12 20", "p-skeleton"),
        ("R 01 12 20", "r-skeleton"),
        ("R 01 12 23 30", "r-skeleton"),
        (f"R {K4} 01", "r-skeleton"),
        ("R 02 03 12 13 23 04 05 14 15 45", "r-skeleton"),
        (f"R {K4} 04 14 24 34", "euler-formula"),
        ("S 02 21 01a, P 10a 01 01", "twin-ends"),
        ("S 02 21 01a, P 03a 03 03", "twin-ends"),
        ("S 02 21 01a, P 31a 31 31", "twin-ends"),
        ("S 02 21 01a, S 01a 03 31", "twin-kinds"),
        ("P 01 01 01a, P 01a 01 01", "twin-kinds"),
        ("S 02 21 01a, Q 01a 01", "twin-kinds"),
        ("Q 01a 01, S 02 21 01a", "twin-kinds"),
        ("S 02 21 01a", "edge-count"),
        ("R 01a 02b 03 12 13 23, R 01a 02b 04 12 14 24", "twin-cycle"),
        ("Q 01, Q 01", "tree-not-block"),
        ("Q 01, Q 12, Q 20", "tree-not-block"),
        ("S 02 21 01a, P 01a 01 01b, S 01b 02 21", "tree-not-block"),
    ],
)
def test_each_forged_forest_is_named(text, rule):
    assert broken(written(text)) == rule


@pytest.mark.parametrize(
    ("field", "at", "values", "rule"),
    [
        ("ends", 0, [8], "edge-end-range"),
        ("ends", 0, [1], "real-ends"),
        ("ends", 1, [1], "real-ends"),
        ("kind", 0, [], "node-count"),
        ("kind", 0, [4], "node-kind"),
        ("kind", 0, [-1], "node-kind"),
        ("node_first", 0, [1], "node-offsets"),
        ("node_first", 1, [99], "node-offsets"),
        ("node_first", 1, [2], "edge-between-nodes"),
        ("origin", 0, [-1], "origin-range"),
        ("origin", 0, [8], "origin-range"),
        ("origin", 0, [1], "origin-repeated"),
        ("skeleton_ends", 0, [-1], "edge-end-range"),
        ("darts", 0, [-1], "dart-range"),
    ],
)
def test_each_forged_field_is_named(field, at, values, rule):
    claim = written(DIAMOND)
    claim[field][at : at + 1] = values
    assert broken(claim) == rule


def test_a_node_of_two_isolated_vertices_is_rejected():
    claim = arrays([], [])
    assert broken(claim) is None
    claim.update(kind=[0], node_first=[0, 2], origin=[0, 1], first=[0, 0, 0])
    assert broken(claim) == "skeleton-disconnected"


def classes(edges, cut):
    """The edges, grouped by what stays connected without the vertices `cut`."""
    graph = nx.Graph((e, w) for e in edges for w in (e, *e[:2]) if w not in cut)
    return [[e for e in edges if e in part] for part in nx.connected_components(graph)]


def vertices(edges):
    return sorted({w for edge in edges for w in edge[:2]})


def blocks(edges):
    for cut in [(), *combinations(vertices(edges), 1)]:
        if len(parts := classes(edges, cut)) != 1:
            return [block for part in parts for block in blocks(part)]
    return [edges]


def split(edges, tags):
    """Split at separation pairs for as long as there is one, as Hopcroft and Tarjan define it."""
    for pair in combinations(vertices(edges), 2):
        parts = sorted(classes(edges, pair), key=len)
        side = parts[-1] if len(parts[-1]) > 1 else parts[0] + parts[-1]
        if 2 <= len(side) <= len(edges) - 2:
            twin = (*pair, f"t{next(tags)}")
            rest = [e for e in edges if e not in side]
            return split([*side, twin], tags) + split([*rest, twin], tags)
    return [({2: "P", 3: "S"}.get(len(vertices(edges)), "R"), edges)]


def pieces(edges):
    tags, tagged = count(), [(u, v, i) for i, (u, v) in enumerate(edges)]
    return [n for b in blocks(tagged) for n in (split(b, tags) if len(b) > 2 else [("Q", b)])]


def merged(nodes, wanted):
    for a, b in combinations(nodes, 2):
        if (twins := set(a[1]) & set(b[1])) and wanted(a[0], b[0]):
            both = a[0], [e for e in a[1] + b[1] if e not in twins]
            return merged([both, *(node for node in nodes if node not in (a, b))], wanted)
    return nodes


def forest(edges):
    return merged(pieces(edges), lambda a, b: a == b != "R")


def outline(claim):
    """All that a claim says, whatever its numbering."""
    origin, ends, m = claim["origin"], claim["skeleton_ends"], len(claim["ends"]) // 2
    return Counter(
        (
            kind,
            tuple(sorted(origin[start:stop])),
            *sorted(
                (min(e, m), *sorted((origin[ends[2 * e]], origin[ends[2 * e + 1]])))
                for e in range(len(ends) // 2)
                if start <= ends[2 * e] < stop
            ),
        )
        for kind, (start, stop) in zip(claim["kind"], pairwise(claim["node_first"]), strict=True)
    )


def trial(seed):
    """Judge the true forest of a random multigraph and near misses. Returns the rules broken."""
    chance = random.Random(seed)
    n = chance.randint(2, 7)
    pairs = list(combinations(range(n), 2))
    edges = chance.sample(pairs, min(len(pairs), chance.randint(n - 1, 2 * n)))
    edges += [(chance.randrange(n), chance.randrange(n)) for _ in range(chance.randrange(3))]
    if not nx.is_planar(nx.Graph(edges)):
        return []
    truth = arrays(edges, forest(edges))
    assert broken(truth) is None
    claims = [arrays(edges, merged(pieces(edges), lambda *_: chance.random() < 0.5)) for _ in "ab"]
    # The forest of another graph, in which one vertex is two, or one edge is apart from the rest.
    v = chance.randrange(n)
    parted = [tuple(w + 100 * (w == v and chance.random() < 0.5) for w in e) for e in edges]
    for other in (parted, [tuple(w + 100 for w in edges[0]), *edges[1:]]):
        if nx.is_planar(nx.Graph(other)):
            claims.append(arrays(edges, forest(other)))
    for claim in [truth, *claims]:
        for field in list(claim)[1:] * 2:
            values = claim[field].copy()
            i, j = chance.randrange(len(values)), chance.randrange(len(values))
            values[i], values[j] = values[j], chance.choice([values[i], chance.randint(-1, 4)])
            claims.append({**claim, field: values})
    rules = [broken(claim) for claim in claims]
    for claim, rule in zip(claims, rules, strict=True):
        assert rule or outline(claim) == outline(truth)
    return rules


def test_only_the_forest_of_the_definition_is_accepted():
    rules = {rule for seed in range(60) for rule in trial(seed)}
    assert rules >= {None, "r-skeleton", "s-skeleton", "twin-kinds", "tree-not-block"}
