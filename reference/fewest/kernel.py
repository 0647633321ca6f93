"""A smaller graph that must lose the same weight to become planar.

Three steps are taken for as long as one applies:

    delete      a loop, or an edge of a planar block     no subdivision passes through it
    parallel    u ═══ v        becomes   u ─── v         both must go, so the weights add
    series      u ─ x ─ v      becomes   u ─── v         either may go, so the lesser counts

In a series step x has no other edge. The last two steps are *merges*. The input's edges are
numbered from 0 to m - 1, and merge i makes edge m + i. No merge changes whether a block is planar,
or splits a non-planar one. So planar blocks, leaves among them, need be deleted only once.
"""

from collections.abc import Iterable, Sequence

from reference.fewest.parts import Edge, nonplanar_blocks


class Kernel:
    """What the steps leave of a multigraph: a simple graph, empty if the input is planar. O(n + m).

    Attributes:
        n, edges, weights: the kernel, numbered afresh. Every vertex has three edges or more.
        blocks: the kernel's edges in each of its blocks. None of these is planar.
        vertices: for each vertex of the kernel, the input's.
        numbers: for each edge of the kernel, its number as an input edge or a merged one.
        merges: in order, the two edges that each uses up. A lower bound needs no more of the steps,
            for deleting an edge never raises the weight that must go.
    """

    def __init__(self, n: int, edges: Sequence[Edge], weights: Sequence[int]) -> None:
        graph = _Shrinking(n)
        graph.load(edges, weights)
        graph.delete_planar_blocks()
        graph.suppress_degree_two()
        self.merges, self.numbers = graph.merges, graph.remaining()
        self.vertices = [v for v in range(n) if graph.edge_to[v]]
        number = {v: i for i, v in enumerate(self.vertices)}
        self.n = len(self.vertices)
        self.edges = [(number[u], number[v]) for u, v in map(graph.ends.__getitem__, self.numbers)]
        self.weights = [graph.weights[e] for e in self.numbers]
        self.blocks = nonplanar_blocks(self.edges)
        self._cut_by = graph.cut_by

    def lift(self, dropped: Iterable[int]) -> list[int]:
        """The input's edges that go in place of these of the kernel, ascending.

        They weigh the same. Putting any one back restores a path for its edge of the kernel, so a
        maximal planar subgraph stays maximal.
        """
        lifted, todo = [], [self.numbers[e] for e in dropped]
        while todo:
            if (e := todo.pop()) in self._cut_by:
                todo += self._cut_by[e]
            else:
                lifted.append(e)
        return sorted(lifted)


class _Shrinking:
    """The graph between steps. It is simple, for an edge merges with its copy on arrival."""

    def __init__(self, n: int) -> None:
        self.edge_to: list[dict[int, int]] = [{} for _ in range(n)]  # by vertex and neighbour
        self.ends: list[Edge] = []
        self.weights: list[int] = []
        self.merges: list[tuple[int, int]] = []
        self.cut_by: dict[int, list[int]] = {}  # for each new edge, those that go if it does

    def load(self, edges: Sequence[Edge], weights: Sequence[int]) -> None:
        self.ends += edges
        self.weights += weights
        for e, (u, v) in enumerate(edges):
            if u != v:
                self._attach(e)

    def remaining(self) -> list[int]:
        return sorted({e for around in self.edge_to for e in around.values()})

    def delete_planar_blocks(self) -> None:
        edges = self.remaining()
        needed = {i for block in nonplanar_blocks([self.ends[e] for e in edges]) for i in block}
        for i, e in enumerate(edges):
            if i not in needed:
                self._detach(e)

    def suppress_degree_two(self) -> None:
        todo = list(range(len(self.edge_to)))
        while todo:
            if len(around := self.edge_to[todo.pop()]) == 2:
                (u, e), (v, f) = around.items()
                self._detach(e)
                self._detach(f)
                self.merges.append((e, f))
                self._attach(self._new_edge((u, v), [min(e, f, key=self.weights.__getitem__)]))
                todo += u, v

    def _attach(self, e: int) -> None:
        u, v = self.ends[e]
        if (copy := self.edge_to[u].get(v)) is not None:
            self.merges.append((copy, e))
            e = self._new_edge((u, v), [copy, e])
        self.edge_to[u][v] = self.edge_to[v][u] = e

    def _detach(self, e: int) -> None:
        u, v = self.ends[e]
        del self.edge_to[u][v], self.edge_to[v][u]

    def _new_edge(self, ends: Edge, cut_by: list[int]) -> int:
        e = len(self.ends)
        self.ends.append(ends)
        self.weights.append(sum(self.weights[f] for f in cut_by))
        self.cut_by[e] = cut_by
        return e
