"""Where the algorithm meets its judges: no evidence leaves this module unchecked.

It works on vertex numbers and flat arrays, and is compiled together with ``reference``.
"""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, i64, mypyc_attr

from certified.errors import InputError
from certified.graphs.graph import Rows
from certified.graphs.limits import MOST_EDGES, MOST_VERTICES
from proofs_checks.euler import check_embedding
from proofs_checks.homeomorphism import check_kuratowski
from reference.arrays import NONE, prefix
from reference.embedding import Embedding
from reference.graph import Multigraph
from reference.kuratowski.extraction import extract
from reference.kuratowski.shortening import shorten
from reference.orientation import Orientation
from reference.partition import Conflict, Partition
from reference.planarity import Halt, is_planar, last_phase, run_phases

PLANAR: Final = "planar"
OUTERPLANAR: Final = "outerplanar"


@final
@mypyc_attr(acyclic=True)
class Evidence:
    """What an oracle has accepted, as rows of integers: row i is ``items[first[i]:first[i + 1]]``.

    In an embedding, the rows are the darts around each vertex. In a subdivision, they are the edges
    of the paths between the branch vertices. The functions below make each.

    Attributes:
        kind: `PLANAR` or `OUTERPLANAR` for an embedding; else the graph that is subdivided.
        branch: a subdivision's branch vertices.
        outer: a dart of each component's outer walk, if the embedding says which those are.
        enclosing: for each of ``outer``, a dart of the walk around the region in which its
            component lies, or NONE if that region is unbounded.
    """

    def __init__(
        self,
        kind: str,
        first: vec[i32],
        items: vec[i32],
        branch: vec[i32],
        outer: vec[i32],
        enclosing: vec[i32],
    ) -> None:
        self.kind: Final = kind
        self.first: Final = first
        self.items: Final = items
        self.branch: Final = branch
        self.outer: Final = outer
        self.enclosing: Final = enclosing

    @property
    def is_embedding(self) -> bool:
        """Whether this is an embedding, and not a subdivision."""
        return self.kind in (PLANAR, OUTERPLANAR)

    def rows(self) -> Rows:
        """The rows alone."""
        return Rows(self.first, self.items)


def embedding_evidence(first: vec[i32], darts: vec[i32]) -> Evidence:
    """An embedding in which any face may be outside."""
    return Evidence(PLANAR, first, darts, vec[i32](), vec[i32](), vec[i32]())


def nested_evidence(first: vec[i32], darts: vec[i32], nesting: list[tuple[int, int]]) -> Evidence:
    """An embedding with an outer and an enclosing dart for each component that has an edge."""
    outer, enclosing = vec[i32]([d for d, _ in nesting]), vec[i32]([d for _, d in nesting])
    return Evidence(PLANAR, first, darts, vec[i32](), outer, enclosing)


def outerplanar_evidence(first: vec[i32], darts: vec[i32], outer: vec[i32]) -> Evidence:
    """An embedding whose components stand side by side, each with all its vertices outside."""
    return Evidence(OUTERPLANAR, first, darts, vec[i32](), outer, vec[i32]([NONE] * len(outer)))


def subdivision_evidence(kind: str, branch: vec[i32], first: vec[i32], edges: vec[i32]) -> Evidence:
    """A subdivision of the graph that ``kind`` names."""
    return Evidence(kind, first, edges, branch, vec[i32](), vec[i32]())


def check_limit(n: i64, m: i64) -> None:
    """Refuse a graph that the theorems about the algorithm do not cover.

    The readers refuse such an input before they allocate it. This also stops what is made from a
    smaller one, such as a graph with its apex.
    """
    if n > MOST_VERTICES or m > MOST_EDGES:
        raise InputError(
            f"this takes a planarity test on {n:,} vertices and {m:,} edges; "
            f"the most are {MOST_VERTICES:,} and {MOST_EDGES:,}"
        )


def multigraph(n: i64, ends: vec[i32]) -> Multigraph:
    """The graph as ``reference`` takes it, without copying. Every graph goes in this way."""
    check_limit(n, len(ends) >> 1)
    return Multigraph(i32(n), i32(len(ends) >> 1), ends)


def decide(n: i64, ends: vec[i32]) -> bool:
    """Whether the graph is planar. Unchecked."""
    return is_planar(multigraph(n, ends))


def prove(n: i64, ends: vec[i32], short: bool = False) -> Evidence:
    """Run all phases. Raises ``Violation`` unless the outcome is a proof."""
    graph = multigraph(n, ends)
    return _checked(graph, run_phases(graph), short)


def conclude(
    ends: vec[i32], dfs: Orientation, outcome: Partition | Conflict, short: bool
) -> Evidence:
    """Run the last phase. Raises ``Violation`` unless the outcome is a proof."""
    graph = multigraph(i64(dfs.n), ends)
    return _checked(graph, last_phase(graph, dfs, outcome), short)


def _checked(graph: Multigraph, found: Embedding | Halt, short: bool) -> Evidence:
    """The embedding, or a subdivision from where the test halted, once its checker accepts it."""
    if isinstance(found, Embedding):
        first, darts = prefix(found.first, graph.n + 1), prefix(found.darts, 2 * graph.m)
        check_embedding(i64(graph.n), graph.ends, first, darts)
        return embedding_evidence(first, darts)

    witness = extract(graph, found.dfs, found.conflict)
    if short:
        witness = shorten(graph, witness)
    kind = "K5" if witness.branch_count == 5 else "K3,3"
    branch, first, edges = witness.branch, witness.first, witness.edges
    check_kuratowski(i64(graph.n), graph.ends, kind, branch, first, edges)
    return subdivision_evidence(kind, branch, first, edges)
