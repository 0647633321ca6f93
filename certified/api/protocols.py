"""What a type checker, an editor and ``help`` see of each kind of input.

Each protocol names just enough of a library's class to recognise it and to find its vertex type,
so these hold whether or not the library or its stubs are installed.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Generic, Protocol, TypeAlias, TypedDict, TypeVar

from certified.graphs.graph import V

V_co = TypeVar("V_co", covariant=True)


class Pairs(Protocol[V_co]):
    """An iterable of pairs. networkx's edge views inherit ``Iterable`` without their item type."""

    def __iter__(self) -> Iterator[Sequence[V_co] | frozenset[V_co]]: ...


_Data: TypeAlias = float | Mapping[str, object] | None


class _Tuples(Protocol[V_co]):
    """A networkx multigraph's view may put a key before the data."""

    def __iter__(self) -> Iterator[tuple[V_co, V_co, _Data] | tuple[V_co, V_co, object, _Data]]: ...


class _Ends(TypedDict, Generic[V]):
    source: V
    target: V


class _TypedDicts(Protocol[V]):
    def __iter__(self) -> Iterator[_Ends[V]]: ...


Triples: TypeAlias = _Tuples[V] | _TypedDicts[V]
"""An iterable of edges whose type tells their two ends from their weight or other data."""


class Records(Protocol[V_co]):
    """An iterable of mappings, one for each edge. The type of the values covers ends and data."""

    def __iter__(self) -> Iterator[Mapping[str, V_co]]: ...


class Adjacency(Protocol[V_co]):
    """A mapping from vertices to neighbours. A DataFrame fits as well, with ``Hashable`` vertices.

    networkx's edge views are mappings too, but their ``__contains__`` takes edges only.
    """

    def items(self) -> Iterable[tuple[V_co, Iterable[V_co]]]: ...
    def __contains__(self, key: object, /) -> bool: ...


class NetworkxGraph(Protocol[V_co]):
    """Any of networkx's four classes."""

    def __iter__(self) -> Iterator[V_co]: ...
    def is_multigraph(self) -> bool: ...


class _Scalar(Protocol[V_co]):
    def tolist(self) -> V_co: ...


class _DataType(Protocol[V_co]):
    @property
    def type(self) -> type[_Scalar[V_co]]: ...


class EdgeArray(Protocol[V_co]):
    """A NumPy array, whose vertices are the Python values of its scalars."""

    @property
    def dtype(self) -> _DataType[V_co]: ...
    @property
    def strides(self) -> tuple[int, ...]: ...


class _SparseMatrix(Protocol):
    @property
    def nnz(self) -> int: ...
    @property
    def format(self) -> str: ...


class _RustworkxGraph(Protocol):
    def node_indices(self) -> object: ...
    def edge_list(self) -> object: ...


class _IgraphGraph(Protocol):
    def vcount(self) -> object: ...
    def get_edgelist(self) -> object: ...


class _NetworkitGraph(Protocol):
    def iterNodes(self) -> object: ...  # noqa: N802
    def iterEdges(self) -> object: ...  # noqa: N802


IndexedGraph: TypeAlias = (
    _SparseMatrix | EdgeArray[bool] | _RustworkxGraph | _IgraphGraph | _NetworkitGraph
)
"""The inputs whose vertices are indices. An array of truth values can only be a matrix."""

Columns: TypeAlias = tuple[str | int, str | int]
"""A table's two ends of an edge, each a column's name or its position from 1."""

NamedGraph: TypeAlias = NetworkxGraph[V] | EdgeArray[V] | Adjacency[V] | Pairs[V] | Records[V]
"""The inputs whose vertices have the type V."""
