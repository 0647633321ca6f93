"""What a file holds besides its edges: an embedding, a drawing, a proof, labels, weights.

None of it is trusted, and none of it is looked at until it is asked for. Coordinates are kept as
the text that was written, so a bad one is no reason to refuse the graph.
"""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import NamedTuple


class Point(NamedTuple):
    """Where a vertex lies, as written on ``line``; a coordinate that is missing is empty.

    With a ``width`` and ``height``, x and y are the least corner of a box around the vertex.
    """

    line: int
    x: str
    y: str
    width: str = "0"
    height: str = "0"


class Held(NamedTuple):
    """Each field is None if the file has no such thing. What is by vertex is in vertex order."""

    rotation: Sequence[Sequence[int | str]] | None = None  # of neighbours, by name
    faces: Sequence[Sequence[int]] | None = None  # of corners, by name
    points: Sequence[Point] | None = None
    labels: Sequence[str | None] | None = None
    y_down: bool = False  # The points are places on a screen.
    certificate: str | None = None  # The text of the one that the graph was read from.
    weights: Callable[[str], Sequence[object]] | None = None  # by name, for each edge; it pickles
    darts: Sequence[Sequence[int]] | None = None  # a rotation that tells parallel edges apart
    line_of_edge: Callable[[int], int] | None = None  # where a table has weights; it pickles


def from_attributes(
    nodes: Iterable[tuple[int, Mapping[str, str]]], edges: Sequence[Mapping[str, object]] = ()
) -> Held:
    """What the line and the attributes of each vertex say, and the attributes of each edge."""
    points, labels, y_down = [], [], False
    for line, fields in nodes:
        points.append(_point(line, fields))
        y_down |= "box height" in fields or "screen y" in fields
        labels.append(fields.get("label") or fields.get("name") or None)
    return Held(
        points=points if any(point.x or point.y for point in points) else None,
        labels=labels if any(labels) else None,
        y_down=y_down,
        weights=partial(attribute, edges) if any(edges) else None,
    )


def attribute(edges: Sequence[Mapping[str, object]], name: str) -> list[object]:
    """Each edge's attribute as written, or None. Stored pickles name this function."""
    return [edge.get(name, edge.get(name.lower())) for edge in edges]


def _point(line: int, fields: Mapping[str, str]) -> Point:
    """A third coordinate is dropped, which shows the drawing from above."""
    if "x" in fields or "y" in fields:
        size = fields.get("box width", "0"), fields.get("box height", "0")
        return Point(line, fields.get("x", "").strip(), fields.get("y", "").strip(), *size)
    written = fields.get("pos", "").strip()
    parts = re.split(r"\s*,\s*|\s+", written.strip("()[]! "))
    return Point(line, parts[0], parts[1]) if len(parts) in (2, 3) else Point(line, written, "")
