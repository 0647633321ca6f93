"""``largest_planar_subgraph``: the least weight of edges to give up, with a proof."""

from __future__ import annotations

import shlex
import sys
import warnings
from collections.abc import Callable, Hashable, Iterable
from math import inf
from typing import Final, SupportsFloat, TypeAlias, TypeVar, overload

from certified.adapters.integer_weights import IntegerWeights, integer_weights, kind_of, total_as
from certified.adapters.weights import Weight, real
from certified.api.protocols import (
    Adjacency,
    Columns,
    EdgeArray,
    IndexedGraph,
    NamedGraph,
    NetworkxGraph,
    Triples,
)
from certified.api.subgraph import with_weights
from certified.engine.faults import FAULTS, internal_error
from certified.engine.largest.pipeline import fewest_to_drop, has_solver
from certified.errors import InputError
from certified.graphs.graph import Graph
from certified.graphs.parsed import ParsedGraph
from certified.results.largest import LargestPlanarSubgraph, largest_of

V = TypeVar("V", bound=Hashable)
Report: TypeAlias = Callable[[Weight, Weight], object]
"""Is told the least weight dropped so far, and the bound so far."""

SECONDS: Final = 30
_FOR_EVER: Final = 10**12  # A longer time may not even fit in a float.


# The overloads are those of ``certify``, in its order.
@overload
def largest_planar_subgraph(
    graph: ParsedGraph,
    weights: Iterable[SupportsFloat] | str | None = None,
    seconds: SupportsFloat = SECONDS,
    *,
    vertices: Iterable[int | str] = (),
    progress: Report | None = None,
) -> LargestPlanarSubgraph[int | str]: ...
@overload
def largest_planar_subgraph(
    graph: IndexedGraph,
    weights: Iterable[SupportsFloat] | str | None = None,
    seconds: SupportsFloat = SECONDS,
    *,
    vertices: Iterable[int] = (),
    progress: Report | None = None,
) -> LargestPlanarSubgraph[int]: ...
@overload
def largest_planar_subgraph(
    graph: NetworkxGraph[V],
    weights: Iterable[SupportsFloat] | str | None = None,
    seconds: SupportsFloat = SECONDS,
    *,
    vertices: Iterable[V] = (),
    progress: Report | None = None,
) -> LargestPlanarSubgraph[V]: ...
@overload
def largest_planar_subgraph(
    graph: EdgeArray[V] | Adjacency[V],
    weights: Iterable[SupportsFloat] | str | None = None,
    seconds: SupportsFloat = SECONDS,
    *,
    vertices: Iterable[V] = (),
    columns: Columns | None = None,
    progress: Report | None = None,
) -> LargestPlanarSubgraph[V]: ...
@overload
def largest_planar_subgraph(
    graph: Triples[V],
    weights: Iterable[SupportsFloat] | str | None = None,
    seconds: SupportsFloat = SECONDS,
    *,
    vertices: Iterable[V] = (),
    progress: Report | None = None,
) -> LargestPlanarSubgraph[V]: ...
@overload
def largest_planar_subgraph(
    graph: NamedGraph[V],
    weights: Iterable[SupportsFloat] | str | None = None,
    seconds: SupportsFloat = SECONDS,
    *,
    vertices: Iterable[V] = (),
    columns: Columns | None = None,
    progress: Report | None = None,
) -> LargestPlanarSubgraph[V]: ...
def largest_planar_subgraph(
    graph: NamedGraph[V] | Triples[V] | IndexedGraph | ParsedGraph,
    weights: Iterable[SupportsFloat] | str | None = None,
    seconds: SupportsFloat = SECONDS,
    *,
    vertices: Iterable[V] = (),
    columns: Columns | None = None,
    progress: Report | None = None,
) -> LargestPlanarSubgraph[V]:
    """Drop as little weight as possible to make the graph planar, and prove a lower bound.

    The problem is NP-hard. When time runs out, the result is the best subgraph that was found, with
    the best bound that was proved; its ``optimal`` says whether they meet. All but easy proofs need
    the solver HiGHS, from the package ``highspy``. Checking them does not.

    Args:
        graph: as for ``planar_subgraph``.
        weights: as for ``planar_subgraph``, but finite and not negative. Without any, each edge
            weighs 1.
        seconds: how long to search, by the clock; ``math.inf`` is no limit. Reading the graph and
            checking the answer come on top.
        vertices: as for ``certify``.
        columns: as for ``certify``.
        progress: called now and then with the least weight dropped so far, and the bound so far.
            Neither has been checked yet.

    >>> k6 = [(u, v) for u in range(6) for v in range(u)]
    >>> found = largest_planar_subgraph(k6)
    >>> found
    <LargestPlanarSubgraph: 6 vertices, 12 edges kept, 3 dropped, optimal>
    >>> found.bound
    3

    Raises:
        InputError: as for ``planar_subgraph``; or a weight is negative or infinite; or ``seconds``
            is negative or no number.
        InternalError: an oracle rejected the result, which would be a bug in leftright.

    Warns:
        InputWarning: as for ``planar_subgraph``.
        RuntimeWarning: the result is not proved optimal, and ``highspy`` is not installed.
    """
    limit = time_limit(seconds)
    numbered, listed = with_weights(graph, weights, vertices, columns=columns)
    found = largest_of_graph(numbered, integer_weights(listed, numbered), limit, progress)
    if not found.optimal and (remedy := missing_solver()):
        warnings.warn(f"the subgraph is not proved optimal: {remedy}", RuntimeWarning, stacklevel=2)
    return found


def missing_solver() -> str | None:
    """What to install so that a gap can be closed, if anything."""
    if has_solver():
        return None
    install = shlex.join([sys.executable, "-m", "pip", "install", "highspy"])
    return f"closing the gap needs the solver HiGHS, which is not installed; run: {install}"


def time_limit(seconds: object, name: str = "seconds") -> float:
    """The number of seconds, if it is one. ``name`` is what a message calls it."""
    value = None if isinstance(seconds, bool) else real(seconds)
    if value is None or value < 0:
        raise InputError(f"{name} must be a number, 0 or more, not {seconds!r:.60}")
    return float(value) if value < _FOR_EVER else inf


def largest_of_graph(
    graph: Graph[V], weights: IntegerWeights, seconds: float, progress: Report | None = None
) -> LargestPlanarSubgraph[V]:
    """``largest_planar_subgraph``, for arguments that are known to be in order."""
    kind = kind_of(weights.given)
    is_reporting = False  # An exception from the caller's own function is no bug of ours.

    def report(dropped: int, bound: int) -> None:
        nonlocal is_reporting
        if progress is not None:
            is_reporting = True
            progress(*(total_as(kind, units, weights.denominator) for units in (dropped, bound)))
            is_reporting = False

    try:
        dropped, bound, proof = fewest_to_drop(
            graph.n, graph.ends, weights.integers, seconds, report
        )
        return largest_of(graph, weights, dropped, bound, proof)
    except FAULTS as fault:
        if is_reporting:
            raise
        raise internal_error(fault, graph) from fault
