"""Which edges a greedy planar subgraph keeps. The callers certify the answer."""

from collections.abc import Callable

from librt.vecs import vec
from mypy_extensions import i32

from certified.engine.verdicts import multigraph
from reference.subgraph.greedy import keep_greedily


def greedy(n: int, ends: vec[i32], progress: Callable[[int], object] | None = None) -> vec[i32]:
    """For each edge, tried in the order given, 1 if it is kept and 0 if it is dropped. Unchecked.

    Loops and copies of a kept edge are kept. ``progress`` is told now and then how many edges are
    settled.
    """
    return keep_greedily(multigraph(n, ends), (lambda _: None) if progress is None else progress)
