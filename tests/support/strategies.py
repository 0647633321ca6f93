"""The public Hypothesis strategies, and some more that only our own tests need."""

from hypothesis import strategies as st

from certified.audit.cases.suites.random_graphs import triangulation
from certified.strategies import barely_nonplanar_graphs, nonplanar_graphs, planar_graphs
from support.families import complete, complete_bipartite, order, shuffled, subdivided

seeds = st.integers(0, 2**32 - 1)


def positions(edges, min_size=0, max_size=8):
    """Indices into ``edges``, with repeats."""
    if not edges:
        return st.just([])
    return st.lists(st.integers(0, len(edges) - 1), min_size=min_size, max_size=max_size)


@st.composite
def triangulations(draw, min_vertices=3, max_vertices=24):
    """Maximal planar graphs, with every choice drawn so that it shrinks."""
    n = draw(st.integers(min_vertices, max_vertices))
    edges = triangulation(n, draw(st.integers(0, 2 * n)), lambda k: draw(st.integers(0, k - 1)))
    return shuffled(edges, draw(seeds))


@st.composite
def kuratowski_subdivisions(draw):
    """Pairs of a kind, "K5" or "K3,3", and a subdivision of that graph."""
    kind = draw(st.sampled_from(["K5", "K3,3"]))
    edges = complete(5) if kind == "K5" else complete_bipartite(3, 3)
    return kind, shuffled(subdivided(edges, draw(positions(edges, max_size=15))), draw(seeds))


def simple_graphs():
    """Pairs of a simple graph and whether it is planar."""
    planar = triangulations() | planar_graphs()
    nonplanar = barely_nonplanar_graphs() | nonplanar_graphs()
    return st.tuples(planar, st.just(True)) | st.tuples(nonplanar, st.just(False))


@st.composite
def multigraphs(draw):
    """Pairs of a graph with loops or parallel edges and whether it is planar."""
    edges, planar = draw(simple_graphs())
    copies = [edges[i] for i in draw(positions(edges, min_size=1))]
    looped = draw(st.lists(st.integers(0, order(edges)), min_size=0 if copies else 1, max_size=5))
    return shuffled(edges + copies + [(v, v) for v in looped], draw(seeds)), planar
