"""The F-colouring algorithm, against the paper's example, its definitions and the Z3 oracle."""

from itertools import pairwise

import pytest
from hypothesis import given

from certified.audit.cases.suites import builders, random_graphs
from certified.engine.cross_check import judge_colouring
from certified.strategies import barely_nonplanar_graphs
from reference.other_methods import fringes
from reference.other_methods.fringes.tremaux import Status
from support.definitions import Definitions
from support.small_graphs import PLANAR_COUNTS, all_graphs
from support.strategies import multigraphs

# Section 4.3. The paper has no vertex 0, which is left isolated.
EXAMPLE = [(1, 2), (2, 3), (3, 4), (4, 5), (4, 6), (6, 7), (7, 8), (8, 9), (8, 10)]
EXAMPLE += [(5, 1), (5, 2), (6, 3), (7, 3), (9, 6), (9, 7), (10, 6), (10, 7)]

# The tree edge, its CS, and what the deletion leaves if there is one. Commas part the pairs, a bar
# parts the stacks of a pair, and a stack is written from the top down.
TABLE = [
    ((8, 9), "9-6, 9-7", None),
    ((8, 10), "10-6, 10-7", None),
    ((4, 5), "5-1, 5-2", None),
    ((7, 8), "10-6 9-6, 9-7 | 10-7", "10-6 9-6"),
    ((6, 7), "7-3, 10-6 9-6", "7-3"),
    ((4, 6), "6-3 7-3", None),
    ((3, 4), "5-1, 5-2, 6-3 7-3", "5-1, 5-2"),
    ((2, 3), "5-1, 5-2", "5-1"),
    ((1, 2), "5-1", ""),
]


def written(picture):
    return ", ".join(
        " | ".join(" ".join(f"{x}-{y}" for x, y in stack) for stack in pair if stack)
        for pair in picture
    )


def test_the_table_of_the_paper():
    steps = []
    result = fringes.decide(11, EXAMPLE, steps.append)
    rows = [(e, written(cs), None if left == cs else written(left)) for e, cs, left in steps]
    assert rows == TABLE
    assert result.colour[9, 7] == -result.colour[10, 7]
    judge_colouring(11, EXAMPLE, result)


def check_tree(tree, defined):
    for e, low, returns in zip(defined.arcs, defined.lowpt, defined.returns, strict=True):
        assert tree.low[e] == low
        if tree.parent[e[1]] == e[0]:
            landings = len({defined.ends_at[b] for b in returns})
            assert tree.status[e] is {0: Status.BLOCK, 1: Status.THIN}.get(landings, Status.THICK)
    depth = dict(zip(defined.arcs, defined.nesting_depth, strict=True))
    assert all(depth[e] <= depth[f] for edges in tree.outgoing for e, f in pairwise(edges))


def check_step(step, tree, defined):
    """CS(e) holds the fringe, is monotonic, and has the low set as its bottom pair."""
    fringe = [defined.arcs[b] for b in defined.returns[defined.arcs.index(step.edge)]]
    assert sorted(f for first, second in step.trimmed for f in first + second) == sorted(fringe)
    lows = [[[tree.low[f] for f in stack] for stack in pair] for pair in step.trimmed]
    assert all(stack == sorted(stack, reverse=True) for pair in lows for stack in pair)
    assert all(max(p[0] + p[1]) <= min(q[0] + q[1]) for p, q in pairwise(lows))
    if fringe:
        low_set = sorted(f for f in fringe if tree.low[f] == tree.low[step.edge])
        assert sorted(map(sorted, step.trimmed[0])) == [[], low_set]


def check_strong(result, defined):
    """Definition 3.3, which goes beyond alignment where low(v) is v itself."""
    back = [defined.arcs[b] for b in defined.back]
    for v, height in enumerate(defined.height):
        above = [f for f in back if v == f[0] or v in defined.ancestors(f[0])]
        low = min([height, *(defined.height[y] for _, y in above)])
        assert len({result.colour[f] for f in above if defined.height[f[1]] == low}) <= 1


def checked_verdict(n, edges):
    steps = []
    result = fringes.decide(n, edges, steps.append)
    defined = Definitions(result.tree.parent, list(result.tree.low))
    check_tree(result.tree, defined)
    for step in steps:
        check_step(step, result.tree, defined)
    if isinstance(result, fringes.Contradiction):
        return False
    judge_colouring(n, edges, result)
    check_strong(result, defined)
    return True


@pytest.mark.parametrize("n", range(8))
def test_every_small_graph_relabelled(n):
    pick, planar = random_graphs.picker(f"fringes {n}"), 0
    for edges in all_graphs(n):
        verdict = checked_verdict(n, random_graphs.relabelled(edges, n, pick))
        assert verdict == fringes.is_planar(n, edges)
        planar += verdict
    assert planar == PLANAR_COUNTS[n]


@given(barely_nonplanar_graphs())
def test_either_side_of_the_boundary(edges):
    assert (checked_verdict(24, edges[:-1]), checked_verdict(24, edges)) == (True, False)


@given(multigraphs())
def test_multigraphs(case):
    edges, planar = case
    assert checked_verdict(builders.order(edges), edges) == planar


@pytest.mark.parametrize("shared", [0, 1])
def test_components_and_blocks(shared):
    assert checked_verdict(20, builders.joined(*3 * [builders.wheel(4)], shared=shared))
    parts = builders.wheel(4), builders.complete(5), builders.cycle(3)
    assert not checked_verdict(20, builders.joined(*parts, shared=shared))


def test_neighbouring_pairs_can_land_equally_high():
    steps = []
    edges = [*builders.path(5), (4, 0), (4, 1), (3, 1)]
    fringes.decide(5, edges, steps.append)
    assert written(steps[1].merged) == "4-0, 4-1, 3-1"


def test_depth_is_no_obstacle():
    assert fringes.is_planar(5001, builders.wheel(5000))


@pytest.mark.parametrize("edge", [(3, 0), (0, -1), (3, 3)])
def test_an_end_that_is_no_vertex(edge):
    with pytest.raises(ValueError, match="not among 3 vertices"):
        fringes.is_planar(3, [edge])
