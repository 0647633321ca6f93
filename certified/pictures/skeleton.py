"""A plane multigraph made simple by bends, and the curves that round those bends off.

Each parallel edge gets one bend and each loop three. Bends are vertices of degree 2, so the faces
stay as they were, and a straight-line drawing of the skeleton has every edge in its certified
place, even a loop that surrounds other vertices.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import accumulate, chain, pairwise
from typing import Final

from librt.vecs import vec
from mypy_extensions import i32

from certified.engine.drawing import draw
from certified.engine.verdicts import embedding_evidence, nested_evidence
from certified.engine.walks import face_walks
from certified.graphs.graph import Graph
from certified.pictures import svg
from certified.pictures.geometry import Edge, cross, distance, length
from proofs_checks.drawing import check_drawing

# Past so many nodes, time must stay linear: a corner that opens on a long face stays sharp.
_FEW: Final = 1_000
_SHORT_FACE: Final = 64


class Skeleton:
    """Nodes are the ``n`` vertices and then the bends. ``routes`` has the nodes of each edge."""

    def __init__(self, edges: Sequence[Edge], rotation: Sequence[Sequence[int]]) -> None:
        self.n = nodes = len(rotation)
        copies = Counter((min(edge), max(edge)) for edge in edges)
        self.routes: list[tuple[int, ...]] = []
        self.segments: list[Edge] = []
        self.first_dart: list[int] = []  # of the skeleton, for each dart of the graph
        at_bends = []
        for u, v in edges:
            bends = 3 if u == v else int(copies[min(u, v), max(u, v)] > 1)
            start = 2 * len(self.segments)
            self.routes.append((u, *range(nodes, nodes + bends), v))
            self.segments += pairwise(self.routes[-1])
            self.first_dart += [start, start + 2 * bends + 1]
            at_bends += [[start + 2 * i + 1, start + 2 * i + 2] for i in range(bends)]
            nodes += bends
        self.nodes = nodes
        rows = [[self.first_dart[d] for d in darts] for darts in rotation] + at_bends
        first = vec[i32](list(accumulate(map(len, rows), initial=0)))
        self.evidence = embedding_evidence(first, vec[i32](list(chain.from_iterable(rows))))
        self.ends = list(chain.from_iterable(self.segments))
        self.graph = Graph(range(nodes), vec[i32](self.ends))

    @cached_property
    def faces(self) -> list[list[int]]:
        """The darts around each face."""
        return face_walks(self.graph, self.evidence).lists()

    def face_beside(self, dart: int) -> int:
        """The skeleton's face on the left of a dart of the graph."""
        return next(f for f, darts in enumerate(self.faces) if self.first_dart[dart] in darts)

    def keep_outside(self, darts: Sequence[int]) -> None:
        """Have `grid` leave the faces beside these darts of the graph outside."""
        nesting = [(self.first_dart[d], -1) for d in darts]
        self.evidence = nested_evidence(self.evidence.first, self.evidence.items, nesting)

    def grid(self, outer: int | None) -> list[complex]:
        """The drawing on the integer grid."""
        x, y, _ = draw(self.graph, self.evidence, outer)
        return list(map(complex, x, y))

    def check(self, points: Sequence[complex], outer: int) -> None:
        """Put a drawing of a connected skeleton, in integers with y up, before the oracle."""
        x, y = vec[i32]([int(p.real) for p in points]), vec[i32]([int(p.imag) for p in points])
        rows, outer_darts = self.evidence, vec[i32](self.faces[outer][:1])
        check_drawing(self.nodes, self.graph.ends, rows.first, rows.items, x, y, outer_darts)

    def curves(self, at: Sequence[complex], margin: float) -> Iterator[str]:
        """Path data for the edges, with y down. Rounding keeps ``margin`` away from vertices.

        A bend becomes a parabola inside a triangle cut from its corner. A segment could enter that
        triangle only across the cut, and would have to end inside: so if it holds no node, the
        parabola crosses nothing. Parallel edges may even hold each other's bends, as parabolas with
        the same ends are nested whenever their triangles are.
        """
        ends_of = {route[1]: {route[0], route[2]} for route in self.routes if len(route) == 3}
        small = self.nodes <= _FEW
        for route in self.routes:
            first, last = at[route[0]], at[route[-1]]
            if small and len(route) == 3:
                ends, bend = ends_of[route[1]], at[route[1]]
                others = (v for v in range(self.nodes) if v not in ends and ends_of.get(v) != ends)
                if self._is_free((first, bend, last), others, at, margin):
                    yield f"M{svg.pair(first)}Q{svg.pair(bend)} {svg.pair(last)}"
                    continue
            corners = (self._corner(route[i : i + 3], at, margin) for i in range(len(route) - 2))
            yield f"M{svg.pair(first)}{''.join(corners)}L{svg.pair(last)}"

    def cuts(self, at: Sequence[complex]) -> list[tuple[complex, complex]]:
        """A segment across each bend, near which its curve runs."""
        return [
            ((at[a] + at[bend]) / 2, (at[bend] + at[c]) / 2)
            for route in self.routes
            for a, bend, c in zip(route, route[1:], route[2:], strict=False)
        ]

    def _corner(self, nodes: Sequence[int], at: Sequence[complex], margin: float) -> str:
        """Path data around the middle one of three nodes, as round as there is room for."""
        a, bend, c = (at[v] for v in nodes)
        # If any node is in the triangle, then one of the face inside the corner is.
        onward = self.evidence.items[self.evidence.first[nodes[1]] + 1]
        face = self._face_of[onward if cross(bend - a, c - bend) < 0 else onward ^ 1]
        if self.nodes <= _FEW or len(face) <= _SHORT_FACE:
            others = [self.ends[d] for d in face if self.ends[d] not in nodes]
            for share in (1 / 2, 3 / 8, 1 / 4, 1 / 8, 1 / 16):
                start, end = bend + share * (a - bend), bend + share * (c - bend)
                if self._is_free((start, bend, end), others, at, margin):
                    return f"L{svg.pair(start)}Q{svg.pair(bend)} {svg.pair(end)}"
        return f"L{svg.pair(bend)}"

    @cached_property
    def _face_of(self) -> dict[int, list[int]]:
        return {dart: face for face in self.faces for dart in face}

    def _is_free(
        self,
        triangle: Sequence[complex],
        nodes: Iterable[int],
        at: Sequence[complex],
        margin: float,
    ) -> bool:
        a, b, c = triangle
        reach = max(length(b - a), length(c - a)) + margin
        for v in nodes:
            p = at[v]
            if abs(p.real - a.real) > reach or abs(p.imag - a.imag) > reach:
                continue
            sides = (cross(b - a, p - a), cross(c - b, p - b), cross(a - c, p - c))
            inside = any(sides) and (min(sides) >= 0 or max(sides) <= 0)
            if inside or (v < self.n and distance(p, a, c) < margin):
                return False
        return True
