"""Hypothesis strategies for graphs whose planarity is known by construction.

A random dense graph is non-planar for the dullest reason, its number of edges. These graphs lie
near the boundary instead. Each is a simple graph, given as a list of pairs of integers below
``max_vertices`` in a shuffled labelling. It need not be connected, nor use every number.

>>> from hypothesis import given
>>> from certified import is_planar
>>> @given(barely_nonplanar_graphs(max_vertices=10))
... def test_the_last_edge_decides(edges):
...     assert is_planar(edges[:-1]) and not is_planar(edges)
>>> test_the_last_edge_decides()
"""

from certified.audit.cases.suites import builders, random_graphs
from certified.audit.cases.suites.builders import Pairs
from certified.errors import InputError

try:
    from hypothesis import strategies as st
except ModuleNotFoundError as error:
    if error.name != "hypothesis":
        raise
    raise ModuleNotFoundError(
        "certified.strategies needs Hypothesis; install it with: pip install hypothesis",
        name="hypothesis",
    ) from None

__all__ = ["barely_nonplanar_graphs", "nonplanar_graphs", "planar_graphs"]


def planar_graphs(*, max_vertices: int = 24) -> st.SearchStrategy[list[tuple[int, int]]]:
    """A triangulation less some edges, from none to all: every simple planar graph is one.

    Raises:
        InputError: ``max_vertices`` is not an integer of at least 0.
    """
    return _planar(_checked(max_vertices, 0))


def nonplanar_graphs(*, max_vertices: int = 24) -> st.SearchStrategy[list[tuple[int, int]]]:
    """A subdivision of K5 or K3,3 laid over a planar graph, with which it may share vertices.

    Raises:
        InputError: ``max_vertices`` is not an integer of at least 5.
    """
    return _nonplanar(_checked(max_vertices, 5))


def barely_nonplanar_graphs(*, max_vertices: int = 24) -> st.SearchStrategy[list[tuple[int, int]]]:
    """Non-planar graphs that become planar when their last edge is removed.

    A triangulation with one more edge has too many to be planar. Subdividing hides that count.

    Raises:
        InputError: ``max_vertices`` is not an integer of at least 5.
    """
    return _barely_nonplanar(_checked(max_vertices, 5))


def _checked(max_vertices: object, least: int) -> int:
    if isinstance(max_vertices, bool) or not isinstance(max_vertices, int) or max_vertices < least:
        raise InputError(f"max_vertices must be an integer from {least} up, not {max_vertices!r}")
    return max_vertices


def _pick(draw: st.DrawFn) -> random_graphs.Pick:
    """One draw stands for many, or a large graph would overrun Hypothesis's budget of choices."""
    return random_graphs.picker(draw(st.integers(0, 2**32 - 1)))


def _triangulation(draw: st.DrawFn, n: int) -> Pairs:
    if n < 3:
        return builders.complete(n)
    pick = _pick(draw)
    return random_graphs.relabelled(
        random_graphs.triangulation(n, draw(st.integers(0, 4 * n)), pick), n, pick
    )


def _subdivided(draw: st.DrawFn, edges: Pairs, least: int, most: int) -> Pairs:
    pick, count = _pick(draw), draw(st.integers(least, most))
    return builders.subdivided(edges, [pick(len(edges)) for _ in range(count)])


@st.composite
def _planar(draw: st.DrawFn, most: int) -> Pairs:
    edges = _triangulation(draw, draw(st.integers(min(3, most), most)))
    return edges[draw(st.integers(0, len(edges))) :]


@st.composite
def _nonplanar(draw: st.DrawFn, most: int) -> Pairs:
    bipartite = most > 5 and draw(st.booleans())
    core = builders.complete_bipartite(3, 3) if bipartite else builders.complete(5)
    witness = _subdivided(draw, core, 0, most - builders.order(core))
    shift = draw(st.integers(0, builders.order(witness)))
    rest = builders.shifted(draw(_planar(most - shift)), shift)
    edges = sorted({(min(edge), max(edge)) for edge in witness + rest})
    return random_graphs.relabelled(edges, builders.order(edges), _pick(draw))


@st.composite
def _barely_nonplanar(draw: st.DrawFn, most: int) -> Pairs:
    n = draw(st.integers(5, max(5, most - 1)))
    edges = _triangulation(draw, n)
    extra = draw(st.sampled_from(builders.absent_edges(edges)))
    return [*_subdivided(draw, edges, min(1, most - n), most - n), extra]
