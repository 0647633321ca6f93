"""Time ``embeddings()``, with its check, beside ``certify`` and OGDF's SPQR tree, in CPU time."""

import gc
import statistics
import sys
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from importlib.util import find_spec

from benchmarks.contenders import ogdf_graph
from benchmarks.inputs import FAMILIES
from certified import certify

TITLES = ("mesh", "grid", "wheel")
_STACK_BYTES = 1 << 29  # OGDF recurses, and overflows the usual 8 MB on the wheel.


def _timed(function, argument):
    gc.collect()
    start = time.process_time()
    result = function(argument)
    return time.process_time() - start, result


def _counted(planar):
    space = planar.embeddings()
    return space, space.count


def _ogdf_tree(graph):
    """Its seconds and its numbers of nodes, from a thread with a large stack."""
    import ogdf

    usual = threading.stack_size(_STACK_BYTES)
    try:
        with ThreadPoolExecutor(1) as thread:
            return thread.submit(_timed, ogdf.spqr_tree_summary, graph).result()
    finally:
        threading.stack_size(usual)


def race(title, size, rounds):
    """The median seconds of each, who take turns. OGDF must find as many nodes of each kind."""
    edges = FAMILIES[title].make(size)
    graph = ogdf_graph(edges) if find_spec("ogdf") else None
    turns = []
    for _ in range(rounds):
        turn = {}
        turn["certify"], planar = _timed(certify, edges)
        turn["embeddings"], (space, _) = _timed(_counted, planar)
        if graph is not None:
            turn["OGDF"], theirs = _ogdf_tree(graph)
            ours = Counter(node.kind for node in space.nodes)
            if any(ours[kind] != theirs[kind] for kind in "SPR"):
                sys.exit(f"the {title} has the nodes {dict(ours)}, but OGDF finds {theirs}")
        turns.append(turn)
    return {name: statistics.median(turn[name] for turn in turns) for name in turns[0]}


def measurements(size, rounds):
    """``seconds[family][contender]``."""
    return {title: race(title, size, rounds) for title in TITLES}
