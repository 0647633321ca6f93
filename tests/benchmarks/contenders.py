"""Who is timed. ``prepare(edges)`` is off the clock; the call that it returns is on it.

That call is true exactly when it finds the graph planar.
"""

import shutil
import subprocess
import tempfile
from collections.abc import Callable
from importlib import import_module
from importlib.metadata import PackageNotFoundError, version
from itertools import chain
from typing import NamedTuple

from certified import certify, is_planar
from certified.formats.nauty import sparse6
from certified.graphs.numbering import number
from support.families import order

PLANARG = shutil.which("nauty-planarg") or shutil.which("planarg")


class Contender(NamedTuple):
    prepare: Callable
    distribution: str | None = None  # of a peer that is a Python package
    uses_up_graph: bool = False  # and so is prepared afresh for each run
    is_close: bool = False  # and so runs in every round, and at the larger size too


def array_test(edges):
    import numpy as np

    array = np.fromiter(chain.from_iterable(edges), np.int32, 2 * len(edges)).reshape(-1, 2)
    return lambda: is_planar(array)


def networkit_test(edges):
    import networkit

    graph = networkit.Graph(order(edges))
    for u, v in edges:
        graph.addEdge(u, v)
    graph.indexEdges()

    def run():
        test = networkit.planarity.LeftRightPlanarityCheck(graph)
        test.run()
        return test.isPlanar()

    return run


def rustworkx_test(edges):
    import rustworkx

    graph = rustworkx.PyGraph()
    graph.extend_from_edge_list(edges)
    return lambda: rustworkx.is_planar(graph)


def planarity_test(edges):
    import planarity

    return planarity.PGraph(edges).is_planar


def planarity_witness(edges):
    import planarity

    graph = planarity.PGraph(edges)
    return lambda: not graph.kuratowski_edges()


def planarity_function(edges):
    import planarity

    return lambda: planarity.is_planar(edges)


def planarity_witness_function(edges):
    import planarity

    return lambda: not planarity.kuratowski_edges(edges)


def ogdf_graph(edges):
    import ogdf

    graph = ogdf.Graph()
    nodes = [graph.new_node() for _ in range(order(edges))]
    for u, v in edges:
        graph.new_edge(nodes[u], nodes[v])
    return graph


def ogdf_test(edges):
    import ogdf

    graph = ogdf_graph(edges)
    return lambda: ogdf.is_planar(graph)


def networkx_test(edges):
    import networkx as nx

    graph = nx.Graph(edges)
    return lambda: nx.check_planarity(graph)[0]


def planarg_test(edges):
    """The whole process, on a sparse6 file and with its own checks off."""
    graph = number(edges, list(range(order(edges))))
    file = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115 (it lives as long as the call)
    file.write(sparse6.encode(graph.n, graph.ends) + b"\n")

    def run():
        file.seek(0)
        done = subprocess.run([PLANARG, "-un"], stdin=file, capture_output=True, check=True)
        return b" 1 graphs planar" in done.stderr

    return run


OURS = {
    "is_planar": Contender(lambda edges: lambda: is_planar(edges), is_close=True),
    "is_planar(array)": Contender(array_test, is_close=True),
    "certify": Contender(lambda edges: lambda: certify(edges), is_close=True),
}
PEERS = {
    "NetworKit": Contender(networkit_test, "networkit", is_close=True),
    "rustworkx": Contender(rustworkx_test, "rustworkx"),
    "PGraph.is_planar": Contender(planarity_test, "planarity", uses_up_graph=True, is_close=True),
    "planarity.is_planar": Contender(planarity_function, "planarity"),
    "OGDF": Contender(ogdf_test, "ogdf-py"),
    "planarg": Contender(planarg_test),
    "networkx": Contender(networkx_test, "networkx"),
}
WITNESSES = {  # These run on the non-planar families only.
    "PGraph.kuratowski_edges": Contender(planarity_witness, "planarity", uses_up_graph=True),
    "planarity.kuratowski_edges": Contender(planarity_witness_function, "planarity"),
}
ON_HARD = ("is_planar", "certify")
CONTENDERS = OURS | PEERS | WITNESSES


def load(names):
    """Import the peers once, and not again in the process of every cell."""
    for distribution in {CONTENDERS[name].distribution for name in names} - {None}:
        import_module(distribution.removesuffix("-py"))


def versions():
    """Those that are installed, with a version if they are Python packages."""
    found = {}
    for name, contender in CONTENDERS.items():
        try:
            found[name] = version(contender.distribution) if contender.distribution else ""
        except PackageNotFoundError:
            continue
    if PLANARG is None:
        del found["planarg"]
    return found
