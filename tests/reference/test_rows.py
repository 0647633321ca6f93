"""The rows of the lower bound: girth, Euler's formula, and lighter subdivisions."""

import random

import networkx as nx
import pytest

from certified import judge
from reference.fewest.rows import SCALE, Row, bound, euler_row, girth_of
from reference.fewest.separation import Separator


@pytest.mark.parametrize(
    "graph",
    [
        nx.LCF_graph(24, [12, 7, -7], 8),
        nx.heawood_graph(),
        nx.cycle_graph(9),
        *(nx.random_regular_graph(3, 16, seed) for seed in range(12)),
    ],
)
def test_the_girth_is_that_of_networkx(graph):
    assert girth_of(graph.edges, lambda: None) == nx.girth(graph)


def test_a_count_is_made_only_where_x_leaves_too_much():
    edges = [*nx.complete_graph(6).edges, (0, 6), (1, 6)]
    assert euler_row(edges, 3, [0] * 17) == Row(tuple(range(15)), 3, 3)
    assert euler_row(edges, 3, [0.2] * 17) is None


@pytest.mark.parametrize(
    ("fixed", "expected"), [({}, 1), ({0: 0}, 3), ({2: 1}, 3), ({0: 0, 2: 1}, 5)]
)
def test_an_overcharged_edge_counts_against_the_bound_unless_it_is_kept(fixed, expected):
    assert bound([1, 3, 5], {Row((0, 1, 2)): 3 * SCALE}, fixed) == expected


@pytest.mark.parametrize("seed", range(5))
def test_rerouting_gives_subdivisions_that_avoid_the_shares(seed):
    rng, edges = random.Random(seed), list(nx.random_regular_graph(5, 20, seed).edges)
    separator = Separator(edges, lambda: None)
    start = separator.subdivision(range(len(edges)))
    x = [float(e == start.edges[0]) for e in range(len(edges))]
    (row,) = separator.missed(x, [start], rng.random)
    assert start.edges[0] not in row.edges
    assert not judge(edges, kuratowski=[edges[e] for e in row.edges])
