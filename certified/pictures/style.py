"""What the user may choose about a picture: its labels and its layout."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import islice
from math import frexp, isfinite, ldexp
from types import MappingProxyType
from typing import Any, Final, NamedTuple

from certified.errors import InputError, RefusalError
from certified.graphs.display import printable, shown
from certified.graphs.names import label

LAYOUTS: Final = ("auto", "tutte", "grid")


class Style(NamedTuple):
    """``labels`` and ``points`` are in vertex order.

    A label may hold newlines, and an empty one is not shown. ``layout`` is "tutte", "grid", or None
    for the best that is found. ``points`` are the user's own, with y up, and override it.
    ``fills`` has a colour for the vertices that are to stand out in an embedding.
    """

    labels: Sequence[str]
    layout: str | None = None
    points: Sequence[complex] | None = None
    fills: Mapping[int, str] = MappingProxyType({})


def require_drawable(size: int, limit: int) -> None:
    """Refuse a graph of more than ``limit`` vertices plus edges."""
    if size > limit:
        raise RefusalError(
            f"the graph has {size:,} vertices plus edges; "
            f"the limit for a picture is {limit:,} (max_size raises it)"
        )


def style_of(
    vertices: Sequence[object],
    labels: object = None,
    layout: object = "auto",
    own: Mapping[object, str] | None = None,
) -> Style:
    """What the arguments of ``to_svg`` ask for. ``own`` has the labels of the graph's file."""
    own = own or {}
    texts = [
        own.get(v) or name_of(v) if text is None else _text(text)
        for v, text in zip(vertices, _chosen(vertices, labels), strict=True)
    ]
    if isinstance(layout, Mapping):
        return Style(texts, None, _points(vertices, layout))
    if not isinstance(layout, str) or layout not in LAYOUTS:
        given = repr(layout[:40]) if isinstance(layout, str) else f"a {type(layout).__name__}"
        raise InputError(
            f"the layout is 'auto', 'tutte', 'grid' or a mapping from vertices to points, "
            f"not {given}"
        )
    return Style(texts, None if layout == "auto" else layout)


def name_of(vertex: object) -> str:
    """A vertex as one line of text."""
    return printable(str.__str__(vertex) if isinstance(vertex, str) else label(vertex))


def _text(value: object) -> str:
    return str.__str__(value) if isinstance(value, str) else str(value)


def _chosen(vertices: Sequence[object], labels: object) -> list[object]:
    if labels is None:
        return [None] * len(vertices)
    if isinstance(labels, Mapping):
        known = set(vertices)
        for key in labels:
            if key not in known:
                raise InputError(
                    f"there is a label for the {type(key).__name__} {shown(key)}, which is not a "
                    "vertex; pass labels.get to ignore such keys"
                )
        return [labels.get(v) for v in vertices]
    if callable(labels):
        return [labels(v) for v in vertices]
    raise InputError(f"the labels are a mapping or a function, not a {type(labels).__name__}")


def _points(vertices: Sequence[object], positions: Mapping[object, object]) -> list[complex]:
    """Scaled by a power of two, which is exact, so that no product of them overflows."""
    pairs = []
    for v in vertices:
        if v not in positions:
            raise InputError(f"vertex {shown(v)} has no position")
        pairs.append(_pair(positions[v], v))
    _, power = frexp(max((abs(number) for pair in pairs for number in pair), default=0))
    return [complex(ldexp(x, -power), ldexp(y, -power)) for x, y in pairs]


def _pair(point: Any, vertex: object) -> tuple[float, float]:
    with suppress(TypeError, ValueError, OverflowError):
        x, y = islice(point, 3)
        if not isinstance(point, bytes | set | Mapping) and isfinite(x) and isfinite(y):
            return float(x), float(y)
    raise InputError(f"the position of {shown(vertex)} is not two numbers in the range of a float")
