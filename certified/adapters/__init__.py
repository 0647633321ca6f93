"""Convert Python objects, such as lists, arrays and other libraries' graphs, to `Graph`.

No library is imported here. An object can belong to a library only if that library is loaded, so
looking in ``sys.modules`` is enough to recognise it. No input is ever changed.
"""

import io
import os
from collections.abc import Iterable, Mapping
from typing import Any, cast

from certified.adapters.adjacency import from_adjacency
from certified.adapters.arrays import from_array
from certified.adapters.doubts import fitting, refusal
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
_READ = "next(certified.read_graphs({}))"
_TO_PANDAS = "data.to_pandas()", "if it is a table"


def convert(
    source: Any,
    *,
    any_order: bool = False,
    said: Said = Said(),  # noqa: B008 (it is immutable)
) -> Graph[object] | list[object]:
    """The numbered graph; or, if ``source`` holds nothing but edges, the list of them.

    With ``any_order``, the graph may differ in isolated vertices and in the order of vertices,
    which is enough for a verdict. If the caller has ``said`` which columns to take, it is a table.

    The order of the cases matters. One of SciPy's formats is a dict, a networkx edge view is a
    mapping, and iterating over a mapping or a graph yields vertices, which may look like pairs.

    Raises:
        InputError: ``source`` is no graph, or has several readings; the message gives their calls.

    Warns:
        InputWarning: one reading is far the likeliest, but there is another.
    """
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
    table = table_of(source, said=said)
    return table.read(said)[1] if table.width else []


def _refuse_what_holds_no_edges(source: Any) -> None:
    """Refuse strings, files, views of nodes and unknown types: iterating them yields no edges."""
    is_file = isinstance(source, io.IOBase) or hasattr(source, "readline")
    has_path = is_file and isinstance(getattr(source, "name", None), str)
    path, first = "data.name" if has_path else "path", "for the first graph of the file"
    calls = fitting(
        (isinstance(source, str | bytes | os.PathLike), (_READ.format("data"), first)),
        (is_file, (_READ.format(path), first if has_path else f"{first} to which you save it")),
        (getattr(source, "__name__", "") == "read_graphs", ("next(data)", first)),
        (hasattr(source, "to_pandas") and hasattr(source, "columns"), _TO_PANDAS),
    )
    is_unknown = hasattr(source, "columns") or hasattr(source, "adj")
    is_view = is_a(source, _VIEWS, "NodeView", "NodeDataView", "DiDegreeView")
    if calls or is_unknown or is_view or not isinstance(source, Iterable):
        raise refusal(
            "expected pairs of vertices, an adjacency mapping, an array, a matrix, a DataFrame or "
            f"a graph of networkx, rustworkx, igraph or NetworKit, not {type(source).__name__}",
            *calls,
        )
