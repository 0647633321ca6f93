"""Straight-line drawings on the integer grid. None leaves this module unchecked."""

from operator import index
from typing import NamedTuple

from librt.vecs import vec
from mypy_extensions import i32

from certified.engine.faults import FAULTS, internal_error
from certified.engine.verdicts import Evidence
from certified.engine.walks import embedded, face_walks
from certified.errors import InputError, RefusalError
from certified.graphs.display import shown
from certified.graphs.graph import Graph, V
from proofs_checks.drawing import check_drawing
from proofs_checks.violation import Violation
from reference.arrays import NONE
from reference.drawing.layout import lay_out
from reference.drawing.outside import Outside, choose_outside
from reference.drawing.straightening import Straightened, straighten
from reference.faces import left_faces, trace_faces


class Grid(NamedTuple):
    """A point for each vertex, and the number of each component's outer walk."""

    x: tuple[int, ...]
    y: tuple[int, ...]
    outer_faces: tuple[int, ...]


def draw(graph: Graph[V], evidence: Evidence, outer_face: int | None) -> Grid:
    """The drawing of an accepted embedding, with that face outside, or else the usual one."""
    darts = [] if outer_face is None else chosen_face(graph, evidence, outer_face)
    wanted = NONE if outer_face is None else index(outer_face)
    numbered, embedding = embedded(graph, evidence)
    try:
        straight = straighten(numbered, embedding)
        outside = choose_outside(numbered, embedding, straight, wanted)
        if len(evidence.outer) > 0:
            _keep_outside(graph, evidence, straight, outside, wanted)
        outer_faces = tuple(int(f) for f in outside.face if f != NONE)
        if wanted != NONE and wanted not in outer_faces:
            passed = dict.fromkeys(graph.ends[d] for d in darts)
            raise _vanishing(wanted, [shown(graph.vertices[v]) for v in passed])
        at = lay_out(straight, outside)
        outer = vec[i32]([d for d in outside.dart if d != NONE])
        check_drawing(graph.n, graph.ends, evidence.first, evidence.items, at.x, at.y, outer)
    except FAULTS as fault:
        if isinstance(fault, Violation) and fault.rule == "parallel-apart":  # Whatever the points.
            v, w = (shown(graph.vertices[v]) for v in fault.vertices)
            raise RefusalError(
                f"straight lines cannot show this embedding: the parallel edges that join {v} and "
                f"{w} have other edges on both sides; a picture (SVG) shows them as curves"
            ) from None
        raise internal_error(fault, graph) from fault
    return Grid(tuple(at.x), tuple(at.y), outer_faces)


def _keep_outside(
    graph: Graph[V], evidence: Evidence, straight: Straightened, outside: Outside, wanted: int
) -> None:
    """Give each component the outer walk of the user's drawing, unless it has ``wanted``."""
    numbered, embedding = embedded(graph, evidence)
    left = left_faces(numbered, trace_faces(numbered, embedding))
    outer = {left[d] for d in evidence.outer}
    rotations = evidence.rows().lists()
    for c in range(outside.count):
        if outside.face[c] == wanted:
            continue
        waiting = [int(outside.root[c])]
        while waiting:
            v = waiting.pop()
            darts, rotations[v] = rotations[v], []
            for d in darts:
                waiting.append(graph.ends[d ^ 1])
                if left[d] in outer and straight.dart[d] != NONE:
                    outside.face[c], outside.dart[c] = left[d], d


def chosen_face(graph: Graph[V], evidence: Evidence, outer_face: int) -> list[int]:
    """The darts of the face that the user chose; raises ``InputError`` if there is no such face."""
    faces = face_walks(graph, evidence)
    count = len(faces.first) - 1
    if count == 0:
        raise InputError(f"the outer face cannot be {outer_face!r:.60}: the graph has no edges")
    try:
        f = NONE if isinstance(outer_face, bool) else index(outer_face)
    except TypeError:
        f = NONE
    if not 0 <= f < count:
        raise InputError(
            f"the outer face must be the number of a face, from 0 to {count - 1}, "
            f"not {outer_face!r:.60}"
        )
    return list(faces.items[faces.first[f] : faces.first[f + 1]])


def _vanishing(f: int, walk: list[str]) -> InputError:
    place = "inside a loop at" if len(walk) == 1 else "between parallel edges that join"
    return InputError(
        f"face {f} lies {place} {' and '.join(walk)}, so straight lines cannot put it outside"
    )
