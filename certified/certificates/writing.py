"""Writing certificates: one line of ASCII JSON that holds a graph and the proof about it.

Numbers are indices into ``vertices`` and ``edges``, and edge i has dart 2i leaving its first end
and dart 2i + 1 leaving its second. The package's ``*.schema.json`` give the shapes.
"""

import json
from collections.abc import Sequence
from itertools import pairwise
from typing import Final

from librt.vecs import vec
from mypy_extensions import i32

from certified.graphs.graph import Graph, Rows, V
from certified.graphs.names import json_names
from proofs_checks.decomposition import KINDS

FORMAT: Final = "leftright-certificate"
VERSION: Final = 1
DECOMPOSITION_FORMAT: Final = "leftright-decomposition"
DECOMPOSITION_VERSION: Final = 1
LARGEST_FORMAT: Final = "leftright-largest-subgraph"
LARGEST_VERSION: Final = 1


def certificate_json(graph: Graph[V], kind: str, marked: Sequence[int], rows: Rows) -> str:
    """The certificate of one kind of evidence.

    The kinds "planar" and "outerplanar" are embeddings: the rows are each vertex's darts,
    clockwise, and the second marks a dart of each outer walk. Any other kind is the graph that is
    subdivided: its branch vertices are marked, and the rows are the paths' edges in walking order.
    """
    if kind == "planar":
        proof = f'"planar": true, "rotation": {_rows(rows)}'
    elif kind == "outerplanar":
        proof = f'"outerplanar": true, "rotation": {_rows(rows)}, "outer": {list(marked)}'
    else:
        subdivision = f'{{"kind": "{kind}", "branch": {list(marked)}, "paths": {_rows(rows)}}}'
        if kind in ("K5", "K3,3"):
            proof = f'"planar": false, "kuratowski": {subdivision}'
        else:
            proof = f'"outerplanar": false, "obstruction": {subdivision}'
    return document(FORMAT, VERSION, graph, proof)


def decomposition_json(
    graph: Graph[V],
    kind: vec[i32],
    node_first: vec[i32],
    origin: vec[i32],
    skeleton_ends: vec[i32],
    first: vec[i32],
    darts: vec[i32],
) -> str:
    """The certificate of an SPQR forest, from the arrays that `check_decomposition` takes."""
    proof = (
        f'"kinds": {json.dumps([KINDS[k] for k in kind])}, '
        f'"origins": {_rows(Rows(node_first, origin))}, '
        f'"skeleton_edges": {_pairs(skeleton_ends)}, "rotation": {_rows(Rows(first, darts))}'
    )
    return document(DECOMPOSITION_FORMAT, DECOMPOSITION_VERSION, graph, proof)


def document(name: str, version: int, graph: Graph[V], proof: str) -> str:
    """What every format starts with, and then the fields of its proof."""
    vertices = json.dumps(json_names(graph.vertices))
    about = f'"graph": {{"vertices": {vertices}, "edges": {_pairs(graph.ends)}}}'
    return f'{{"format": "{name}", "version": {version}, {about}, {proof}}}'


def _pairs(ends: vec[i32]) -> str:
    return "[" + ", ".join(["[%d, %d]"] * (len(ends) // 2)) % tuple(ends) + "]"


def _rows(rows: Rows) -> str:
    """A JSON list of lists. One template, filled once, spares making a Python list for each row."""
    first = list(rows.first)
    lengths = [end - start for start, end in pairwise(first)]
    if not lengths:
        return "[]"
    templates = {length: "[" + ", ".join(["%d"] * length) + "]" for length in set(lengths)}
    template = ", ".join([templates[length] for length in lengths])
    return "[" + template % tuple(rows.items)[first[0] : first[-1]] + "]"
