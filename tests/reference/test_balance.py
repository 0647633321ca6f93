"""The constraint graph and its balance test, against Definition 4 and the Z3 oracle."""

from itertools import combinations, product
from math import prod

import pytest
from hypothesis import given

from certified.audit.cases.suites import builders, random_graphs
from certified.engine.cross_check import judge_balance
from certified.strategies import barely_nonplanar_graphs
from reference.other_methods import balance
from reference.other_methods.balance import DIFFERENT, SAME, Balanced
from reference.other_methods.balance.constraints import constraint_graph
from reference.other_methods.balance.signed import sides_or_odd_cycle
from support.definitions import Definitions
from support.small_graphs import PLANAR_COUNTS, all_graphs
from support.strategies import multigraphs


def pairs_of_definition_4(defined):
    pairs = set()
    for _, _, first, second in defined.forks():
        pairs |= {(*pair, SAME) for part in (first, second) for pair in combinations(part, 2)}
        pairs |= {(*pair, DIFFERENT) for pair in product(first, second)}
    return pairs | {(b2, b1, sign) for b1, b2, sign in pairs}


def checked_verdict(n, edges):
    result = balance.decide(n, edges)
    pairs = pairs_of_definition_4(Definitions(result.graph.parent, result.graph.arcs))
    signed = constraint_graph(result.graph)
    found = [(b1, b2, sign) for b1 in signed for sign, ends in signed[b1].items() for b2 in ends]
    assert sorted(found) == sorted(pairs)
    if isinstance(result, Balanced):
        judge_balance(n, edges, result)
        return True
    starts, ends, signs = zip(*result.cycle, strict=True)
    assert set(result.cycle) <= pairs
    assert ends == (*starts[1:], starts[0])
    assert len(set(starts)) == len(starts)
    assert prod(signs) == -1
    return False


@pytest.mark.parametrize("n", range(8))
def test_every_small_graph_relabelled(n):
    pick = random_graphs.picker(n)
    verdicts = [
        checked_verdict(n, random_graphs.relabelled(edges, n, pick)) for edges in all_graphs(n)
    ]
    assert verdicts == [balance.is_planar(n, edges) for edges in all_graphs(n)]
    assert sum(verdicts) == PLANAR_COUNTS[n]


@given(barely_nonplanar_graphs(max_vertices=16))
def test_the_last_edge_decides(edges):
    assert checked_verdict(16, edges[:-1])
    assert not checked_verdict(16, edges)


@given(multigraphs())
def test_multigraphs(case):
    edges, planar = case
    assert checked_verdict(builders.order(edges), edges) == planar


def test_a_later_component_is_tested_too():
    edges = builders.joined(builders.wheel(5), builders.petersen())
    assert not checked_verdict(builders.order(edges) + 2, edges)


def test_a_pair_with_both_constraints_is_a_cycle_of_two():
    both = {0: {SAME: [1], DIFFERENT: [1]}, 1: {SAME: [0], DIFFERENT: [0]}}
    assert sides_or_odd_cycle(both) == [(0, 1, DIFFERENT), (1, 0, SAME)]


def test_depth_is_no_obstacle():
    assert balance.is_planar(5000, builders.cycle(5000))


@pytest.mark.parametrize("edge", [(0, 2), (-1, 0), (2, 2)])
def test_an_end_that_is_no_vertex(edge):
    with pytest.raises(ValueError, match="not among 2 vertices"):
        balance.is_planar(2, [edge])
