"""Graphs as Python programs hold them, turned into the one form that is certified.

No library is imported here. An object can belong to a library only if that library is loaded, so
looking in ``sys.modules`` is enough to recognise it. No input is ever changed.
"""

import io
import os
from collections.abc import Callable, Iterable, Mapping
from typing import Any, cast

from certified.adapters.adjacency import from_adjacency
from certified.adapters.arrays import from_array
from certified.adapters.doubts import LISTENER, refusal
from certified.adapters.frames import from_frame
from certified.adapters.matrices import from_sparse_matrix
from certified.adapters.rows import from_rows
from certified.adapters.tables import table_of
from certified.adapters.values import is_a, plain_list
from certified.graphs.graph import Graph
from certified.graphs.numbering import number
from certified.graphs.parsed import ParsedGraph
from certified.tables.judge import Said

__all__ = ["convert", "plain_list"]

_VIEWS = "networkx.classes.reportviews"


def convert(
    source: Any,
    warn: Callable[[str], None] | None = None,
    *,
    any_order: bool = False,
    said: Said = Said(),  # noqa: B008 (it is immutable)
) -> Graph[object] | list[object]:
    """The numbered graph; or, if ``source`` holds nothing but edges, the list of them.

    ``warn`` is given each bare assumption, in place of a warning. With ``any_order``, the graph may
    differ in isolated vertices and in the order of vertices, which is enough for a verdict. If the
    caller has ``said`` which columns are the ends, it is a table.

    The order of the cases matters. One of SciPy's formats is a dict, a networkx edge view is a
    mapping, and iterating over a mapping or a graph yields vertices, which may look like pairs.

    Raises:
        InputError: ``source`` is no graph, or has several readings; the message gives their calls.

    Warns:
        InputWarning: one reading is far the likeliest, but there is another.
    """
    token = LISTENER.set(warn)
    try:
        return _convert(source, said, any_order=any_order)
    finally:
        LISTENER.reset(token)


def _convert(source: Any, said: Said, *, any_order: bool) -> Graph[object] | list[object]:
    if is_a(source, "pandas", "DataFrame"):
        return from_frame(source, said)
    if said.columns:
        return _from_table(source, said)
    if isinstance(source, ParsedGraph):
        return cast("Graph[object]", source._graph)
    if is_a(source, "numpy", "ndarray"):
        return from_array(source, any_order=any_order)
    if is_a(source, "scipy.sparse", "sparray", "spmatrix"):
        return from_sparse_matrix(source)
    if is_a(source, "networkx", "Graph"):
        # Unlike list(view), this does not walk the graph a second time to learn its length.
        return number([*iter(source.edges())], list(source))
    if is_a(source, _VIEWS, "OutEdgeView", "OutEdgeDataView"):
        return [edge[:2] for edge in source]  # a key and data may follow the ends
    if is_a(source, "rustworkx", "PyGraph", "PyDiGraph"):
        return number(list(source.edge_list()), list(source.node_indices()))
    if is_a(source, "igraph", "GraphBase"):
        return number(source.get_edgelist(), list(range(source.vcount())))
    if is_a(source, "networkit", "Graph"):
        return number(list(source.iterEdges()), list(source.iterNodes()))
    _refuse_what_holds_no_edges(source)
    return from_adjacency(source) if isinstance(source, Mapping) else from_rows(source, said)


def _from_table(source: Any, said: Said) -> Graph[object] | list[object]:
    if isinstance(source, ParsedGraph):
        raise refusal("this graph has been read already; give columns to read_graphs instead")
    if not isinstance(source, Iterable) or hasattr(source, "adj") or hasattr(source, "nnz"):
        raise refusal(f"columns applies to tables, not to this {type(source).__name__}")
    _refuse_what_holds_no_edges(source)
    table = table_of(source)
    return table.read(said)[1] if table.width else []


def _refuse_what_holds_no_edges(source: Any) -> None:
    """Text, files, unknown tables and graphs, and views of nodes yield things other than edges."""
    cause = f"expected a graph, such as pairs of vertices, not {type(source).__name__}"
    first = "for the first graph of that file"
    if isinstance(source, str | bytes | os.PathLike):
        raise refusal(cause, ("next(certified.read_graphs(data))", first))
    if isinstance(source, io.IOBase) or hasattr(source, "readline"):
        if isinstance(getattr(source, "name", None), str):
            raise refusal(cause, ("next(certified.read_graphs(data.name))", first))
        raise refusal(f"{cause}; save it, and pass next(certified.read_graphs(path))")
    if getattr(source, "__name__", "") == "read_graphs" and isinstance(source, Iterable):
        raise refusal("read_graphs yields graphs, not edges", ("next(data)", first))
    if hasattr(source, "to_pandas") and hasattr(source, "columns"):
        raise refusal(cause, ("data.to_pandas()", "if it is a table"))
    if (
        not isinstance(source, Iterable)
        or hasattr(source, "columns")
        or hasattr(source, "adj")
        or is_a(source, _VIEWS, "NodeView", "NodeDataView", "DiDegreeView")
    ):
        raise refusal(
            "expected pairs of vertices, an adjacency mapping, an array, a matrix, a DataFrame or "
            f"a graph of networkx, rustworkx, igraph or NetworKit, not {type(source).__name__}"
        )
