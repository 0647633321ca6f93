"""Convert weights to and from integers over a common denominator, as a proof stores them."""

import sys
from collections.abc import Sequence
from decimal import Context, Decimal
from fractions import Fraction
from math import inf, lcm, nextafter
from numbers import Rational
from typing import Final, NamedTuple

from certified.adapters.weights import Weight, WeightError
from certified.graphs.graph import Graph, V

MOST_DIGITS: Final = 20_000
"""The most digits of a scaled weight. One long denominator makes every weight long."""

_TOO_LARGE: Final = 10**MOST_DIGITS
_TOO_LONG: Final = f"on a common scale, the weights would have over {MOST_DIGITS:,} digits"


class IntegerWeights(NamedTuple):
    """Edge e weighs ``integers[e] / denominator``, exactly."""

    given: tuple[Weight, ...] | None  # None if each edge weighs 1
    integers: Sequence[int]
    denominator: int


def integer_weights(weights: Sequence[Weight] | None, graph: Graph[V]) -> IntegerWeights:
    """Scale real weights by their least common denominator, or raise `WeightError`."""
    if weights is None:
        return IntegerWeights(None, [1] * graph.m, 1)
    ratios, denominator = [], 1
    for e, weight in enumerate(weights):
        if fault := _fault(weight):
            raise WeightError.of(graph, e, weight, fault)
        ratios.append(_ratio(weight))
        denominator = lcm(denominator, ratios[-1][1])
        if denominator >= _TOO_LARGE:
            raise WeightError.of(graph, e, weight, _TOO_LONG)
    integers = [top * (denominator // bottom) for top, bottom in ratios]
    for e, integer in enumerate(integers):
        if integer >= _TOO_LARGE:
            raise WeightError.of(graph, e, weights[e], _TOO_LONG)
    return IntegerWeights(tuple(weights), integers, denominator)


def kind_of(weights: Sequence[Weight] | None) -> type:
    """The type for totals of these weights. Integers mix with any; other mixes need fractions."""
    types = set(map(type, weights or ()))
    for kind in (int, float, Decimal):
        if all(issubclass(one, (int, kind)) for one in types):
            return kind
    return Fraction


def total_as(kind: type, units: int, denominator: int) -> Weight:
    """``units / denominator`` as that type: exact, except that a float is rounded down."""
    if kind is int:
        return units
    if kind is Decimal:  # The denominator divides a power of ten, so this is exact.
        return Context(prec=units.bit_length() + denominator.bit_length()).divide(
            units, denominator
        )
    exact = Fraction(units, denominator)
    if kind is Fraction:
        return exact
    nearest = float(min(exact, Fraction(sys.float_info.max)))
    return nearest if nearest <= exact else nextafter(nearest, 0)


def _fault(weight: Weight) -> str | None:
    if weight < 0:
        return "the largest planar subgraph needs weights of 0 or more"
    if weight == inf:
        return "to keep an edge at any cost, give it more than all the others together"
    if isinstance(weight, Decimal) and weight and abs(weight.adjusted()) > MOST_DIGITS:
        return _TOO_LONG  # Checked first, since its integer may have a billion digits.
    if not isinstance(weight, Rational) and not hasattr(weight, "as_integer_ratio"):
        return f"a {type(weight).__name__} does not tell its exact value; pass a float"
    return None


def _ratio(weight: Weight) -> tuple[int, int]:
    if isinstance(weight, Rational):
        return int(weight.numerator), int(weight.denominator)
    top, bottom = weight.as_integer_ratio()
    return int(top), int(bottom)
