"""The format "leftright-decomposition": the SPQR forest of a planar graph.

This is ``decomposition.schema.json`` as code.
"""

from collections.abc import Mapping
from typing import Final, NamedTuple

from librt.vecs import vec
from mypy_extensions import i32

from certified.certificates.stored_graph import Name, read_graph
from certified.certificates.strict_json import (
    as_list,
    as_object,
    as_pairs,
    as_rows,
    described,
    misshapen,
)
from certified.graphs.graph import Graph, Rows
from proofs_checks.decomposition import KINDS, check_decomposition

_FIELDS: Final = ("format", "version", "graph", "kinds", "origins", "skeleton_edges", "rotation")
_NUMBERS: Final = {letter: number for number, letter in enumerate(KINDS)}


class Decomposition(NamedTuple):
    """A graph, and the skeletons of what is claimed to be its SPQR forest."""

    graph: Graph[Name]
    kind: vec[i32]
    origins: Rows
    skeleton_ends: vec[i32]
    rotation: Rows

    @property
    def verdict(self) -> str:
        """Plane skeletons glue into a plane graph, so this is proved too."""
        return "planar"

    def check(self) -> None:
        """Raise `Violation` unless it is the graph's SPQR forest."""
        graph, kind, origins, ends, rotation = self
        check_decomposition(
            graph.n,
            graph.ends,
            kind,
            origins.first,
            origins.items,
            ends,
            rotation.first,
            rotation.items,
        )


def read_decomposition(top: Mapping[object, object]) -> Decomposition:
    """The claim of a document in this format."""
    as_object(top, "a decomposition", *_FIELDS)
    return Decomposition(
        read_graph(top["graph"]),
        vec[i32]([_kind(item, i) for i, item in enumerate(as_list(top["kinds"], "kinds"))]),
        as_rows(top["origins"], "origins"),
        vec[i32](as_pairs(top["skeleton_edges"], "skeleton_edges")),
        as_rows(top["rotation"], "rotation"),
    )


def _kind(value: object, i: int) -> int:
    if not isinstance(value, str) or value not in _NUMBERS:
        misshapen(f'kinds[{i}] must be "Q", "S", "P" or "R", not {described(value)}')
    return _NUMBERS[value]
