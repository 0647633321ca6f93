"""Each phase on its own, on examples small enough to work out by hand."""

import pytest
from librt.vecs import vec
from mypy_extensions import i32

from certified.engine.verdicts import multigraph
from reference.arrays import NONE, filled, prefix
from reference.graph import simplify
from reference.nesting import nesting_order
from reference.orientation import orient
from reference.sides import LEFT, OPPOSITE, RIGHT, resolve_sides
from support import families
from support.source_copy import SourceCopy


def ends_of(edges):
    return vec[i32]([v for edge in edges for v in edge])


def graph_of(edges):
    return multigraph(families.order(edges), ends_of(edges))


def test_simplify_keeps_the_first_copy_at_both_ends():
    simple = simplify(graph_of([(0, 0), (1, 0), (0, 1), (1, 2), (2, 2), (2, 1)]))
    assert simple.m == 2
    assert list(prefix(simple.first, 4)) == [0, 1, 3, 4]
    assert list(prefix(simple.dart, 4)) == [3, 2, 6, 7]


def test_the_example_in_the_lowpoints_module():
    dfs = orient(simplify(graph_of([(0, 1), (1, 2), (2, 3), (3, 1), (3, 0)])))
    table = {
        (dfs.source[e], dfs.target[e]): (dfs.lowpt[e], dfs.lowpt2[e], dfs.nesting_depth(e))
        for e in range(dfs.m)
    }
    assert table == {
        (2, 3): (0, 1, 1),
        (1, 2): (0, 1, 0),
        (0, 1): (0, 0, 0),
        (3, 1): (1, 3, 2),
        (3, 0): (0, 3, 0),
    }


def test_nesting_order_is_a_stable_sort_of_every_list():
    dfs = orient(simplify(graph_of(families.shuffled(families.delaunay(60)))))
    order = nesting_order(dfs)
    for v in range(dfs.n):
        listed, e = [], order.first[v]
        while e != NONE:
            listed.append(e)
            e = order.next[e]
        outgoing = [e for e in range(dfs.m) if dfs.source[e] == v]
        assert listed == sorted(outgoing, key=dfs.nesting_depth)


@pytest.mark.parametrize("step", [1, -1])
def test_a_chain_of_opposites_alternates(step):
    m = 9
    chain = list(range(m))[::step]
    side, ref = filled(m, OPPOSITE), filled(m, NONE)
    for e, below in zip(chain[1:], chain, strict=False):
        ref[e] = below
    resolve_sides(m, side, ref)
    assert [side[e] for e in chain] == [LEFT, RIGHT] * 4 + [LEFT]


GROWING = {
    "wheel": families.wheel,
    "K2,n": lambda n: families.complete_bipartite(2, n),
    "K3,n": lambda n: families.complete_bipartite(3, n),
    "Möbius ladder": families.mobius_ladder,
    "parallel edges": lambda n: [(0, 1), (1, 1)] * n,
    "triangles": lambda n: [(v + i, v + (i + 1) % 3) for v in range(0, n, 3) for i in range(3)],
}


@pytest.mark.parametrize("family", GROWING)
def test_work_is_linear(family):
    def array_reads(n):
        edges = GROWING[family](n)
        copy = SourceCopy()
        copy.evidence(families.order(edges), ends_of(edges))
        return copy.reads

    assert array_reads(800) < 9 * array_reads(100)
