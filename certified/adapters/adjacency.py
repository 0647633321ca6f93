"""A mapping from each vertex to its neighbours."""

from collections.abc import Iterable, Mapping

from librt.vecs import vec
from mypy_extensions import i32

from certified.adapters import mapping_checks
from certified.adapters.values import is_a, plain_list
from certified.graphs.graph import Graph
from certified.graphs.names import label
from certified.graphs.neighbours import Pairing
from certified.graphs.numbering import check_names, check_size, number_of


def from_adjacency(adjacency: Mapping[object, Iterable[object]]) -> Graph[object]:
    """The graph of these lists. An edge may be listed at one of its ends or at both."""
    is_ordinary = mapping_checks.is_ordinary(adjacency)
    lists = adjacency if is_ordinary else _checked(adjacency)
    index: dict[object, int] = {}
    for name in adjacency:
        number_of(name, index)
    pairing = Pairing()
    for (name, neighbours), row in zip(adjacency.items(), lists.values(), strict=True):
        is_set = isinstance(neighbours, (set, frozenset))
        listed = _in_steady_order(list(row), index) if is_set else row
        pairing.add(index[name], [number_of(v, index) for v in listed])
    if is_ordinary and len(index) > len(adjacency):  # A neighbour outside the sample is no key.
        _checked(adjacency)
    check_names(index)
    check_size(len(index) + len(pairing.ends) // 2)
    return Graph(list(index), vec[i32](pairing.ends))


def _checked(adjacency: Mapping[object, Iterable[object]]) -> Mapping[object, Iterable[object]]:
    """The neighbours as lists, after checking that the mapping has no other likely reading."""
    check_names(adjacency)
    mapping_checks.require_collections(adjacency)
    lists = {name: plain_list(neighbours) for name, neighbours in adjacency.items()}
    if not is_a(adjacency, "networkx.classes.coreviews", "AtlasView"):
        mapping_checks.check(adjacency, lists)
    return lists


def _in_steady_order(neighbours: list[object], index: dict[object, int]) -> list[object]:
    """A set's members in an order that does not depend on the hash seed."""
    ordered = sorted((v for v in neighbours if v in index), key=index.__getitem__)
    if len(ordered) < len(neighbours):
        ordered += sorted((v for v in neighbours if v not in index), key=label)
    return ordered
