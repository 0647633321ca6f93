"""Put someone else's faces before the Euler oracle, which wants the darts around each vertex.

``reference.gluing`` makes the darts. This module tries each way to read the walks, and says why
they do not fit together; only the oracle accepts anything.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from certified.engine.patches import laid_flat
from certified.engine.surfaces import (
    Pair,
    about_edges,
    check_genus,
    edges_between,
    first_accepted,
    unordered,
)
from certified.graphs.graph import Rows
from proofs_checks.violation import Violation
from reference.arrays import NONE, zeros
from reference.gluing.fans import Fans, successors, undetermined
from reference.gluing.groups import Groups, components
from reference.gluing.lenses import find_lenses, glue, turn_faces
from reference.gluing.shown import Shown
from reference.gluing.sides import Sides, last_step_readings, opened
from reference.graph import Multigraph


def darts_of_faces(graph: Multigraph, faces: Rows, *, holes: bool = False) -> Shown:
    """The accepted embedding that has these faces. Raises `Violation` if there is none.

    The faces may show all parallel edges or one of each bundle, and all loops or none. One walk of
    each component may be left out; or any number, with ``holes``, which is for a simple graph.
    """

    def readings(given: Groups) -> Iterator[Callable[[], Shown]]:
        for last_step_is_loop in last_step_readings(graph, given):
            walks = opened(graph, given, last_step_is_loop)
            sides = Sides(graph, walks)
            for has_parallels in sides.parallel_readings():
                yield partial(_darts, walks, sides, has_parallels=has_parallels, holes=holes)

    return first_accepted(readings(Groups(faces.first, faces.items)))


def _darts(walks: Groups, sides: Sides, *, has_parallels: bool, holes: bool) -> Shown:
    """The same, for one reading of the walks."""
    graph = sides.graph
    fans = _glued(sides, has_parallels=has_parallels)
    shown = fans.shown
    if (v := fans.pinched) != NONE:
        placed = [d for i in range(shown.rows.size(v)) if (d := shown.rows.item(v, i)) != NONE]
        if all(fans.successor[d ^ 1] == NONE for d in placed):  # They are in no corner.
            raise _lacking(graph, shown, placed)
        sentence = "the faces pinch {0}: some close into a ring around it, and leave out others"
        raise Violation("vertex-pinched", sentence, (v,))
    if not holes and (c := undetermined(fans, walks)) != NONE:
        component = components(shown.graph)
        unseen = (d for d, after in enumerate(fans.successor) if after == NONE)
        raise _lacking(graph, shown, (d for d in unseen if component[shown.graph.ends[d]] == c))
    try:
        check_genus(shown)
    except Violation:
        if holes and max(fans.count) > 1:
            return laid_flat(fans)
        raise
    return shown


def _glued(sides: Sides, *, has_parallels: bool) -> Fans:
    graph = sides.graph
    if (s := sides.stray()) != NONE:
        sentence = f"face {sides.face[s]} steps along {{0}} - {{1}}, which is not an edge"
        raise Violation("not-an-edge", sentence, _ends(sides.steps, s))
    if (b := sides.crowded()) != NONE:
        edge = unordered(_ends(graph, b))
        times = f"{sides.along.size(b)} times, not {2 * sides.copies[b]}"
        sentence = "the faces pass {0} - {1} " + times
        raise Violation("side-count", sentence, edge, edges_between(graph.ends, [edge]))
    lenses, turned = find_lenses(sides, has_parallels), zeros(sides.face_count)
    if (s := turn_faces(sides, lenses, turned)) != NONE:
        edge = _ends(sides.steps, s)
        sentence = (
            "the faces make a one-sided surface: turned to agree elsewhere, "
            "they pass {0} - {1} twice in one direction"
        )
        raise Violation("not-orientable", sentence, edge, edges_between(graph.ends, [edge]))
    glued = glue(sides, lenses, turned)
    return Fans(graph.n, glued, successors(sides, turned, glued))


def _ends(graph: Multigraph, e: int) -> Pair:
    return graph.ends[2 * e], graph.ends[2 * e + 1]


def _lacking(graph: Multigraph, shown: Shown, darts: Iterable[int]) -> Violation:
    edges = dict.fromkeys(unordered(_ends(shown.graph, d >> 1)) for d in darts)
    sentence = "the faces do not determine one missing outer walk, and a side is lacking at"
    return about_edges("side-missing", sentence, graph.ends, list(edges))
