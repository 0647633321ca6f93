"""Contract up to the height h that restores planarity, and read the witness off there.

There are two candidates for h (see ``height``). The first is never too high, so it is right if its
contraction can be embedded. Otherwise the second is.
"""

from mypy_extensions import i32

from reference.arrays import NONE
from reference.faces import clockwise_successors
from reference.graph import Multigraph
from reference.kuratowski.boundary import Boundary
from reference.kuratowski.centres import root_at_centres
from reference.kuratowski.contraction import Culprit, contract, culprit
from reference.kuratowski.height import hidden_height, reported_height
from reference.kuratowski.minor import minor_of
from reference.kuratowski.obstruction import find_obstruction
from reference.kuratowski.subdivision import Subdivision
from reference.orientation import Orientation
from reference.partition import Conflict
from reference.planarity import Halt, run_phases


def extract(graph: Multigraph, dfs: Orientation, conflict: Conflict) -> Subdivision:
    """A subdivision of K5 or K3,3, in the input's own vertices and edges. O(n + m)."""
    H = culprit(dfs, conflict)
    found = subdivision_at(graph, H, reported_height(H, dfs, conflict))
    if found is not None:
        return found
    hidden = subdivision_at(graph, H, hidden_height(H, dfs, conflict))
    if hidden is None:
        raise RuntimeError("phase 2 reported a conflict, but no contraction shows an obstruction")
    return hidden


def subdivision_at(graph: Multigraph, H: Culprit, h: i32) -> Subdivision | None:
    """A subdivision if H_h is planar and H_(h-1) is not, and otherwise None. Here 0 < h < k."""
    contraction = contract(H, h)
    embedding = run_phases(contraction)
    if isinstance(embedding, Halt):
        return None
    walk = Boundary(H, h, clockwise_successors(contraction, embedding))
    obstruction = find_obstruction(walk, H.n)
    if obstruction.kind == NONE:
        return None
    minor = minor_of(H, h, walk, obstruction)
    root_at_centres(minor, H.n, H.ends)
    witness = Subdivision(graph, H, minor)
    witness.sort_branch_vertices()
    return witness
