"""The oracle of largest planar subgraphs: these edges may stay, and none drops less than a bound.

An embedding proves the first half. The second is proved in three steps, with integers alone.

1. *Merges* shrink the graph, and none raises the least weight to drop. Two parallel edges become
   one with the sum of their weights: where one can be drawn, so can both. Two edges in series
   become one with the lesser weight, and the vertex between them goes, with any other edges that
   it has. Deleting an edge never raises the least weight, so that needs no step at all.

2. What is left is cut into *parts* that share no edge. A planar subgraph is planar within each
   part, so their bounds add up.

3. Let x(e) be 1 if edge e is dropped, and else 0. A *row* is a set of edges of which r must go
   (see `must_drop`): the sum of its x is at least r. A binary *tree* splits the cases, an edge at a
   time. Each *leaf* gives the rows multipliers y >= 0, in units of 1/D. Let load(e) be the sum of y
   over the rows that hold e. Adding up the rows,

       D * sum of w(e) x(e)  >=  sum of y r  +  sum of (D w(e) - load(e)) x(e).

   The way to the leaf fixes some x, and each other is taken as 0 or 1, whichever makes the right
   side least. That bounds the weight dropped in the leaf's case, and the least leaf bounds the
   part. This is weak duality, so any y gives a true bound, however it was found.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from librt.vecs import vec
from mypy_extensions import i32

from proofs_checks.euler import check_embedding, check_graph
from proofs_checks.must_drop import must_drop
from proofs_checks.violation import Violation


class Row(NamedTuple):
    """A subdivision of K5 or K3,3 if `girth` is 0; else edges with no cycle shorter than that."""

    edges: Sequence[int]
    girth: int = 0


class Leaf(NamedTuple):
    """Pairs of a row and its multiplier, in units of 1 / `scale`."""

    scale: int
    multipliers: Sequence[tuple[int, int]]


class Part(NamedTuple):
    """Edges with a bound of their own. The rows and the tree name them by position in `edges`.

    The tree is in preorder. An edge in it is followed by the subtree in which that edge is kept,
    and then by the one in which it is dropped.
    """

    edges: Sequence[int]
    rows: Sequence[Row]
    tree: Sequence[int | Leaf]


class Proof(NamedTuple):
    """Merge i uses up two edges, and makes edge m + i. The parts are made of the edges left."""

    merges: Sequence[tuple[int, int]]
    parts: Sequence[Part]


def check_largest(
    n: int,
    ends: vec[i32],
    weights: Sequence[int],
    dropped: Sequence[int],
    first: vec[i32],
    darts: vec[i32],
    bound: int,
    proof: Proof,
) -> None:
    """Raise `Violation` unless the other edges are embedded, and `proof` proves at least `bound`.

    `dropped` ascends. The rotations are as for `check_embedding`, with the kept edges numbered
    from 0 in their order. The subgraph is a largest one if the dropped weight equals the bound.
    """
    proved = proved_bound(n, ends, weights, proof)
    _require_naturals([bound], "the bound")
    if bound > proved:
        raise Violation("bound-unproved", "the bound is higher than what the parts prove")
    m = len(weights)
    _require_indices(dropped, m, "the list of dropped edges", "edge")
    if list(dropped) != sorted(dropped):
        raise Violation("dropped-order", "the dropped edges are not in ascending order")
    kept = sorted(set(range(m)).difference(dropped))
    try:
        check_embedding(n, vec[i32]([ends[2 * e + i] for e in kept for i in (0, 1)]), first, darts)
    except Violation as fault:
        fault.edges = tuple(kept[e] for e in fault.edges)
        raise


def proved_bound(n: int, ends: vec[i32], weights: Sequence[int], proof: Proof) -> int:
    """The weight that, by this proof, every planar subgraph drops; or raise `Violation`."""
    check_graph(n, ends)
    if 2 * len(weights) != len(ends):
        sentence = f"there are {len(weights)} weights for {len(ends) // 2} edges"
        raise Violation("weight-count", sentence)
    _require_naturals(weights, "a weight")
    graph = _Shrinking(ends, weights)
    for i, pair in enumerate(proof.merges):
        graph.merge(pair, f"merge {i}")
    return sum(_part_bound(graph, part, f"part {i}") for i, part in enumerate(proof.parts))


class _Shrinking:
    """The input's edges and the merged ones. Each can be taken once, by a merge or by a part."""

    def __init__(self, ends: vec[i32], weights: Sequence[int]) -> None:
        flat = list(ends)
        self.pairs: list[tuple[int, int]] = list(zip(flat[::2], flat[1::2], strict=True))
        self.weights = list(weights)
        self._taken: set[int] = set()
        self._gone: set[int] = set()

    def take(self, edges: Sequence[int], user: str) -> None:
        """Require that the edges are still there, and use them up."""
        _require_indices(edges, len(self.pairs), user, "edge")
        for e in edges:
            if e in self._taken:
                raise Violation("edge-used-up", f"{user} has edge {e}, which was used before")
            for v in self.pairs[e]:
                if v in self._gone:
                    sentence = f"{user} has edge {e}, whose end {{0}} went in a merge"
                    raise Violation("vertex-gone", sentence, (v,))
        self._taken.update(edges)

    def merge(self, pair: tuple[int, int], user: str) -> None:
        """Put one edge in the place of two that are parallel or in series."""
        self.take(pair, user)
        a, b = pair
        one, other = set(self.pairs[a]), set(self.pairs[b])
        if len(one) == 1 or len(other) == 1:
            raise Violation("merge-loop", f"{user} has a loop")
        if not one & other:
            raise Violation("merge-apart", f"the edges {a} and {b} of {user} do not meet")
        if one == other:
            self.pairs.append(self.pairs[a])
            self.weights.append(self.weights[a] + self.weights[b])
        else:
            u, v = one ^ other
            self.pairs.append((u, v))
            self.weights.append(min(self.weights[a], self.weights[b]))
            self._gone |= one & other


class _Inequality(NamedTuple):
    """A row that has been checked: at least `least` of these edges are dropped."""

    edges: Sequence[int]
    least: int


def _part_bound(graph: _Shrinking, part: Part, name: str) -> int:
    """Check the rows, walk the tree, and return the least that a leaf proves."""
    graph.take(part.edges, name)
    pairs = [graph.pairs[e] for e in part.edges]
    weights = [graph.weights[e] for e in part.edges]
    rows = []
    for i, (edges, girth) in enumerate(part.rows):
        row = f"row {i} of {name}"
        _require_indices(edges, len(pairs), row, "edge")
        _require_naturals([girth], f"the girth of {row}")
        rows.append(_Inequality(edges, must_drop([pairs[e] for e in edges], girth, row)))

    bounds = []
    x: dict[int, int] = {}  # the edges fixed on the way from the root, in that order
    complete = False
    for i, node in enumerate(part.tree):
        where = f"node {i} of {name}"
        if complete:
            raise Violation("tree-shape", f"the tree is complete before {where}")
        if isinstance(node, Leaf):
            bounds.append(_leaf_bound(node, weights, rows, x, where))
            complete = not _next_case(x)
        else:
            _require_indices([node], len(pairs), where, "edge")
            if node in x:
                raise Violation("branch-fixed", f"{where} branches on edge {node}, which is fixed")
            x[node] = 0
    if not complete:
        raise Violation("tree-shape", f"the tree of {name} leaves a case without a leaf")
    return max(0, min(bounds))


def _next_case(x: dict[int, int]) -> bool:
    """Back up to the last edge that is kept, and drop it instead. False if there is none."""
    while x:
        e, is_dropped = x.popitem()
        if not is_dropped:
            x[e] = 1
            return True
    return False


def _leaf_bound(
    leaf: Leaf, weights: list[int], rows: list[_Inequality], x: dict[int, int], where: str
) -> int:
    """The least right side of the inequality above, over D; rounded up, as weights are whole."""
    scale, multipliers = leaf
    _require_naturals([scale, *(y for _, y in multipliers)], f"a scale or multiplier at {where}")
    if scale == 0:
        raise Violation("leaf-scale", f"the scale at {where} is 0")
    _require_indices([i for i, _ in multipliers], len(rows), where, "row")
    total = 0
    load = dict.fromkeys(x, 0)  # a free edge with no load adds nothing
    for i, y in multipliers:
        total += y * rows[i].least
        for e in rows[i].edges:
            load[e] = load.get(e, 0) + y
    for e, carried in load.items():
        slack = scale * weights[e] - carried
        total += slack * x[e] if e in x else min(0, slack)
    return -(-total // scale)


def _require_naturals(numbers: Iterable[object], what: str) -> None:
    """Only Python's own integers will do: floats round, and NumPy's overflow."""
    if not all(type(number) is int and number >= 0 for number in numbers):
        raise Violation("number-value", f"{what} is negative, or not an integer")


def _require_indices(indices: Sequence[object], count: int, user: str, noun: str) -> None:
    if not all(type(i) is int and 0 <= i < count for i in indices):
        raise Violation("index-range", f"{user} has a number that is none of the {count} {noun}s")
    if len(set(indices)) != len(indices):
        raise Violation("index-repeated", f"{user} names one {noun} twice")
