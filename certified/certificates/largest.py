"""The format "leftright-largest-subgraph": a planar subgraph, and a bound on what any must drop.

This is ``largest.schema.json`` as code. Many parsers round an integer from 2**53 on, and Python
refuses long decimals, so such an *amount* is written as a string of hexadecimal digits.
"""

import json
import re
from collections.abc import Mapping, Sequence
from typing import Final, Generic, NamedTuple

from certified.certificates import writing
from certified.certificates.stored_graph import Name, read_graph
from certified.certificates.strict_json import (
    as_index,
    as_indices,
    as_list,
    as_object,
    as_pairs,
    as_rows,
    described,
    misshapen,
)
from certified.graphs.graph import Graph, Rows, V
from proofs_checks.largest import Leaf, Part, Proof, Row, check_largest

_FIELDS: Final = ("weights", "denominator", "dropped", "rotation", "bound", "merges", "parts")
_LARGE: Final = 2**53


class Largest(NamedTuple, Generic[V]):
    """A graph, the edges to drop, an embedding of the others, and a bound with its proof.

    The weights and the bound are in units of 1 / `denominator`. With no weights, each is 1.
    """

    graph: Graph[V]
    weights: Sequence[int] | None
    denominator: int
    dropped: Sequence[int]
    rotation: Rows
    bound: int
    proof: Proof

    @property
    def dropped_weight(self) -> int:
        """In the units of the bound."""
        weights = self.weights
        return len(self.dropped) if weights is None else sum(weights[e] for e in self.dropped)

    @property
    def optimal(self) -> bool:
        """Whether no planar subgraph drops less."""
        return self.dropped_weight == self.bound

    @property
    def verdict(self) -> str:
        """With edges dropped and a bound of 0, the graph may be planar or not."""
        return "not planar" if self.bound else "no verdict" if self.dropped else "planar"

    def check(self) -> None:
        """Raise `Violation` unless both halves are proved."""
        graph, weights, _, dropped, rotation, bound, proof = self
        weights = [1] * graph.m if weights is None else weights
        check_largest(
            graph.n, graph.ends, weights, dropped, rotation.first, rotation.items, bound, proof
        )


def largest_json(claim: Largest[V]) -> str:
    """The certificate of a claim."""
    fields = {
        "weights": None if claim.weights is None else list(map(_written, claim.weights)),
        "denominator": _written(claim.denominator),
        "dropped": list(claim.dropped),
        "rotation": claim.rotation.lists(),
        "bound": _written(claim.bound),
        "merges": list(claim.proof.merges),
        "parts": [
            {
                "edges": list(edges),
                "rows": [{"edges": list(row.edges), "girth": row.girth} for row in rows],
                "tree": list(map(_written_node, tree)),
            }
            for edges, rows, tree in claim.proof.parts
        ],
    }
    proof = json.dumps(fields)[1:-1]
    return writing.document(writing.LARGEST_FORMAT, writing.LARGEST_VERSION, claim.graph, proof)


def _written_node(node: int | Leaf) -> object:
    if not isinstance(node, Leaf):
        return node
    multipliers = [[row, _written(y)] for row, y in node.multipliers]
    return {"scale": _written(node.scale), "multipliers": multipliers}


def _written(amount: int) -> int | str:
    return amount if amount < _LARGE else hex(amount)


def read_largest(top: Mapping[object, object]) -> Largest[Name]:
    """The claim of a document in this format."""
    as_object(top, "a largest subgraph", "format", "version", "graph", *_FIELDS)
    graph = read_graph(top["graph"])
    weights = None
    if top["weights"] is not None:
        weights = [_amount(*item) for item in _items(top["weights"], "weights")]
    denominator = _amount(top["denominator"], "denominator")
    if denominator == 0 or (weights is None and denominator != 1):
        misshapen("denominator must be positive, and 1 if weights is null")
    merged = as_pairs(top["merges"], "merges")
    return Largest(
        graph,
        weights,
        denominator,
        list(as_indices(top["dropped"], "dropped")),
        as_rows(top["rotation"], "rotation"),
        _amount(top["bound"], "bound"),
        Proof(
            list(zip(merged[::2], merged[1::2], strict=True)),
            [_part(*item) for item in _items(top["parts"], "parts")],
        ),
    )


def _part(value: object, where: str) -> Part:
    fields = as_object(value, where, "edges", "rows", "tree")
    return Part(
        list(as_indices(fields["edges"], f"{where}.edges")),
        [_row(*item) for item in _items(fields["rows"], f"{where}.rows")],
        [_node(*item) for item in _items(fields["tree"], f"{where}.tree")],
    )


def _row(value: object, where: str) -> Row:
    fields = as_object(value, where, "edges", "girth")
    edges = list(as_indices(fields["edges"], f"{where}.edges"))
    return Row(edges, as_index(fields["girth"], f"{where}.girth"))


def _node(value: object, where: str) -> int | Leaf:
    if not isinstance(value, Mapping):
        return as_index(value, where)
    fields = as_object(value, where, "scale", "multipliers")
    return Leaf(
        _amount(fields["scale"], f"{where}.scale"),
        [_multiplier(*item) for item in _items(fields["multipliers"], f"{where}.multipliers")],
    )


def _multiplier(value: object, where: str) -> tuple[int, int]:
    pair = as_list(value, where)
    if len(pair) != 2:
        misshapen(f"{where} must have 2 items, a row and its multiplier, not {len(pair)}")
    return as_index(pair[0], f"{where}[0]"), _amount(pair[1], f"{where}[1]")


def _amount(value: object, where: str) -> int:
    if type(value) is int and 0 <= value < _LARGE:
        return value
    if not isinstance(value, str) or not re.fullmatch("0x[0-9a-f]+", value):
        wanted = f'an integer from 0 to {_LARGE - 1}, or a string like "0x1f"'
        misshapen(f"{where} must be {wanted}, not {described(value)}")
    return int(value, 16)


def _items(value: object, where: str) -> list[tuple[object, str]]:
    """The items of a list, each with its place in the document."""
    return [(item, f"{where}[{i}]") for i, item in enumerate(as_list(value, where))]
