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
from reference.arrays import prefix
from reference.embedding import Embedding
from reference.graph import Multigraph
from reference.kuratowski.extraction import extract
from reference.kuratowski.shortening import shorten
from reference.orientation import Orientation
from reference.partition import Conflict, Partition
from reference.planarity import Halt, is_planar, last_phase, run_phases

OUTERPLANAR: Final = "outerplanar"


@final
@mypyc_attr(acyclic=True)
class Evidence:
    """What an oracle has accepted, as rows of integers: row i is ``items[first[i]:first[i + 1]]``.

    For an embedding, the rows are the darts around each vertex, and ``kind`` is empty; or it is
    `OUTERPLANAR`, and ``branch`` has a dart of each outer walk. Otherwise ``kind`` names the graph
    that is subdivided, and the rows are the edges of the paths between the ``branch`` vertices.
    """

    def __init__(self, kind: str, branch: vec[i32], first: vec[i32], items: vec[i32]) -> None:
        self.kind: Final = kind
        self.branch: Final = branch
        self.first: Final = first
        self.items: Final = items

    def rows(self) -> Rows:
        """The rows alone."""
        return Rows(self.first, self.items)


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
        return Evidence("", vec[i32](), first, darts)

    witness = extract(graph, found.dfs, found.conflict)
    if short:
        witness = shorten(graph, witness)
    kind = "K5" if witness.branch_count == 5 else "K3,3"
    branch = prefix(witness.branch, witness.branch_count)
    first = prefix(witness.first, witness.path_count + 1)
    edges = prefix(witness.edges, witness.size())
    check_kuratowski(i64(graph.n), graph.ends, kind, branch, first, edges)
    return Evidence(kind, branch, first, edges)
