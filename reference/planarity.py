"""The phases in a row (Algorithm 1), for callers that do not need to see between them."""

from typing import Final, final

from mypy_extensions import mypyc_attr

from reference.embedding import Embedding, embed
from reference.graph import Multigraph, adjacency, simplify
from reference.multiedges import restore_multiedges
from reference.orientation import Orientation, orient
from reference.partition import Conflict, Partition, PartitionSearch, partition


@final
@mypyc_attr(acyclic=True)
class Halt:
    """The search and the conflict at which phase 2 stopped: what ``kuratowski`` starts from."""

    def __init__(self, dfs: Orientation, conflict: Conflict) -> None:
        self.dfs: Final = dfs
        self.conflict: Final = conflict


def run_phases(graph: Multigraph) -> Embedding | Halt:
    """A planar embedding of the multigraph, or the place where the test failed. O(n + m)."""
    dfs = orient(simplify(graph))
    return last_phase(graph, dfs, partition(dfs))


def last_phase(
    graph: Multigraph, dfs: Orientation, outcome: Partition | Conflict
) -> Embedding | Halt:
    """The rest of `run_phases`, for a caller that has watched the first two phases."""
    if isinstance(outcome, Conflict):
        return Halt(dfs, outcome)
    return restore_multiedges(graph, embed(dfs, outcome))


def is_planar(graph: Multigraph) -> bool:
    """The verdict alone, for which no side has to be resolved. O(n + m).

    Parallel back edges behave as if each were subdivided, so only counting needs a simple graph.
    """
    # The adjacency lists are dropped after phase 1, so that phase 2 can have their memory.
    if graph.m <= 3 * graph.n - 6:
        dfs: Orientation | None = orient(adjacency(graph, with_darts=False))
    else:
        dfs = _orient_if_sparse(graph)
    if dfs is None:
        return False
    # A conflict names four back edges of one tree, so with fewer phase 2 cannot fail.
    return dfs.most_cycles < 4 or PartitionSearch(dfs).run() is None


def simple_embedding(graph: Multigraph) -> Embedding | None:
    """A planar embedding of the underlying simple graph, if there is one. O(n + m)."""
    dfs = _orient_if_sparse(graph)
    if dfs is None:
        return None
    sides = partition(dfs)
    return None if isinstance(sides, Conflict) else embed(dfs, sides)


def _orient_if_sparse(graph: Multigraph) -> Orientation | None:
    """Phase 1 on the underlying simple graph, unless that has too many edges to be planar.

    Corollary 2: a simple planar graph on more than two vertices has at most 3n - 6 edges.
    This is only a shortcut. Phase 2 reaches the same verdict in linear time, and unlike counting
    it leaves a conflict from which a witness can be extracted.
    """
    simple = simplify(graph)
    return None if simple.n > 2 and simple.m > 3 * simple.n - 6 else orient(simple)
