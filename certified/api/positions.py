"""Judging a user's own straight-line drawing. Every coordinate is taken at its exact value."""

import numbers
from collections.abc import Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import islice
from math import isfinite
from typing import Any, Final

from certified.adapters.values import is_sequence
from certified.engine.positions import read_drawing
from certified.errors import CertificateError, RefusalError
from certified.graphs.display import clipped, counted, shown
from certified.graphs.graph import Graph, V
from certified.interruptions import pass_on_interruption
from certified.results.answers import Planar
from certified.results.views import wrap
from proofs_checks.sweep import Rational

# A dozen characters can spell a Decimal whose digits would not fit in memory.
_GREATEST_EXPONENT: Final = 100_000


def judge_positions(graph: Graph[V], points: Sequence[object]) -> Planar[V]:
    """The embedding shown by straight edges between the points, which are in vertex order.

    Raises:
        CertificateError: a point is not two finite numbers, or the drawing is not plane.
        RefusalError: a ``Decimal`` has an exponent beyond 100,000 either way.
    """
    if len(points) != graph.n:
        sizes = f"{counted(len(points), 'point')} for {counted(graph.n, 'vertex', 'vertices')}"
        raise CertificateError("position-count", f"the drawing has {sizes}")
    exact = [_point(point, name) for name, point in zip(graph.vertices, points, strict=True)]
    return wrap(Planar, graph, read_drawing(graph, exact), ("exact sweep",))


def _point(point: object, name: object) -> tuple[Rational, Rational]:
    if not (isinstance(point, tuple | list) or is_sequence(point)):
        raise _no_point(name, f"is {_quoted(point)}, not a pair (x, y)")
    try:
        values = list(islice(point, 4)) if isinstance(point, Iterable) else []
    except TypeError:  # an array without dimensions
        values = [point]
    if len(values) != 2:
        count = "more than 3 coordinates" if len(values) > 3 else counted(len(values), "coordinate")
        raise _no_point(name, f"has {count}, not 2")
    return _coordinate(values[0], name), _coordinate(values[1], name)


def _coordinate(value: Any, name: object) -> Rational:
    if type(value) is int:
        return value
    if isinstance(value, float) and isfinite(value):
        return float(value)
    if isinstance(value, Decimal) and value and abs(value.adjusted()) > _GREATEST_EXPONENT:
        raise RefusalError(
            f"the position of {shown(name)} has {_quoted(value)}, "
            f"whose exponent is beyond {_GREATEST_EXPONENT:,}"
        )
    try:
        if isinstance(value, numbers.Rational) and not isinstance(value, bool):
            return Fraction(int(value.numerator), int(value.denominator))
        if not isinstance(value, bool):
            return Fraction(*map(int, value.as_integer_ratio()))
    except (AttributeError, TypeError, ValueError, OverflowError) as error:
        pass_on_interruption(error)
    raise _no_point(name, f"has {_quoted(value)}, which is not a finite number")


def _quoted(value: object) -> str:
    try:
        return clipped(repr(value))
    except ValueError:  # It holds an integer too long to print.
        return f"of type {type(value).__name__}"


def _no_point(name: object, fault: str) -> CertificateError:
    return CertificateError("position-value", f"the position of {shown(name)} {fault}", [name])
