"""A weight for each edge: listed by the caller, or found under a name in the graph itself."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal, InvalidOperation
from fractions import Fraction
from itertools import islice
from numbers import Real
from typing import Any, Final, TypeAlias, cast

from certified.adapters.tables import table_of
from certified.adapters.values import is_a, is_sequence
from certified.errors import InputError
from certified.graphs.display import counted, shown
from certified.graphs.graph import Graph, V
from certified.graphs.parsed import ParsedGraph
from certified.tables.columns import position
from certified.tables.numbers import spelt_plainly

Weight: TypeAlias = float | Fraction | Decimal
"""Python compares any two of these exactly, and integers of any size with them."""

_WIDEST: Final = 60  # characters of a weight in a message


class WeightError(InputError):
    """A real number that cannot be this edge's weight. A command adds the edge's line."""

    edge: int

    @classmethod
    def of(cls, graph: Graph[V], edge: int, weight: Weight, cause: str) -> "WeightError":
        """The error that names the edge, its weight and the cause."""
        error = cls(f"the weight of {_edge(graph, edge)} is {shown_weight(weight)}: {cause}")
        error.edge = edge
        return error


def shown_weight(weight: Weight) -> str:
    """A weight for a message: in full, unless that is long."""
    with suppress(ValueError):  # Python refuses to write an integer of many digits.
        if len(text := str(weight)) <= _WIDEST:
            return text
    top, bottom = (weight, 1) if isinstance(weight, Decimal) else weight.as_integer_ratio()
    return f"about {Context(15, Emin=MIN_EMIN, Emax=MAX_EMAX).divide(top, bottom):.6g}"


def real(value: Any) -> Weight | None:
    """The value as one of Python's own numbers, or None if it has no place in an order."""
    if is_a(value, "numpy", "number", "bool_"):
        value = value.item()
    if isinstance(value, Decimal):
        return None if value.is_nan() else value
    return cast("Weight", value) if isinstance(value, Real) and value == value else None


def checked(weights: Any, graph: Graph[V]) -> list[Weight]:
    """The weights as a list, if they are one real number for each edge."""
    if not is_sequence(weights) or getattr(weights, "ndim", 1) != 1:
        raise InputError(
            "weights must be a number for each edge, in the edges' order, or a name; "
            f"not this {type(weights).__name__}"
        )
    listed = weights.tolist() if is_a(weights, "numpy", "ndarray") else weights
    values = list(islice(listed, graph.m + 1))
    if len(values) > graph.m:
        raise InputError(f"there are more weights than the {counted(graph.m, 'edge')}")
    if len(values) < graph.m:
        sizes = f"{counted(len(values), 'weight')} for {counted(graph.m, 'edge')}"
        raise InputError(f"{sizes}: {_edge(graph, len(values))} has none")
    for i, value in enumerate(values):
        if type(value) not in (int, float) or value != value:
            values[i] = real(value)
            if values[i] is None:
                cause = f"is {value!r:.60}, not a real number"
                raise InputError(f"the weight of {_edge(graph, i)} {cause}")
    return values


def named(source: Any, name: str, graph: Graph[V], *, is_table: bool = False) -> list[object]:
    """What a column of a table, or each edge's data, holds under the name."""
    if isinstance(source, ParsedGraph):
        if (weights := source._held.weights) is None:
            raise InputError(f"this {source.format} graph holds no weights called {name!r:.60}")
        return [_exact(cell) if isinstance(cell, str) else cell for cell in weights(name)]
    if is_a(source, "pandas", "DataFrame"):
        return list(source.iloc[:, _position(list(source), source.shape[1], name)].tolist())
    if is_table and graph.m:
        table = table_of(source)
        return table.columns[_position(table.labels, table.width, name)]
    rows: Iterable[Any] = source.edges(data=True) if is_a(source, "networkx", "Graph") else source
    if not is_sequence(rows) or hasattr(rows, "ndim"):
        raise InputError(f"a {type(source).__name__} has no weights by name; list them instead")
    values = []
    for i, row in enumerate(rows):
        data = row[-1] if isinstance(row, tuple | list) else row
        if not isinstance(data, Mapping) or name not in data:
            raise InputError(f"{_edge(graph, i)} has no attribute {name!r:.60}")
        values.append(data[name])
    return values


def _position(labels: Sequence[object], width: int, name: str) -> int:
    """The column with exactly this label, or else the one that ``--weight`` would select."""
    if labels.count(name) == 1:
        return labels.index(name)
    if (found := position(list(map(str, labels)), width, name)) is None:
        raise InputError(f"{name!r:.60} is not exactly one of the columns {labels!r:.200}")
    return found


def _exact(text: str) -> Decimal | str:
    """The number that a file's attribute spells, or else its text."""
    with suppress(InvalidOperation):  # An exponent of twenty digits.
        return Decimal(text) if spelt_plainly(text) == text else str(text)
    return text


def _edge(graph: Graph[V], i: int) -> str:
    return "edge {} ({} - {})".format(i, *map(shown, graph.edge(i)))
