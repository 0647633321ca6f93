"""Turn and order the patches of a mesh where they touch, so that they lie in the plane."""

from librt.vecs import vec
from mypy_extensions import i32

from certified.engine import verdicts
from certified.engine.surfaces import ask_euler, flat, own_work
from proofs_checks.violation import Violation
from reference.arrays import NONE
from reference.frames import frame
from reference.gluing.fans import Fans
from reference.gluing.groups import Groups, components
from reference.gluing.shown import Shown


def laid_flat(fans: Fans) -> Shown:
    """An accepted embedding that has the faces of these fans, each in either direction.

    Raises `Violation` if there is none, which a Kuratowski subdivision in the frame has proved.
    """
    graph, successor = fans.shown.graph, fans.successor
    face = [NONE] * len(successor)
    for start in range(len(face)):
        d = start
        while successor[d] != NONE and face[d] == NONE:
            face[d], d = start, successor[d]
    framed = frame(graph, successor, vec[i32](face))
    with own_work():
        found = verdicts.prove(int(framed.n), framed.ends)
    if not found.is_embedding:
        sentence = (
            "the component of {0} is embedded with genus 1 or more, not 0, "
            "however its faces are turned and ordered where they touch"
        )
        least = components(framed)[found.branch[0]]
        raise Violation("euler-formula", sentence, (least,))

    place = {d: p for p, d in enumerate(found.items[: found.first[graph.n]])}

    def clockwise(fan: list[int]) -> list[int]:
        if len(fan) == 1:
            return fan
        first, corner, second = place[4 * fan[0]], place[4 * fan[1] + 2], place[4 * fan[1]]
        return fan if (first < corner) + (corner < second) + (second < first) == 2 else fan[::-1]

    runs: list[list[list[int]]] = [[] for _ in range(graph.n)]
    for d in fans.shown.rows.items:
        around = runs[graph.ends[d]]
        if not around or successor[d] == NONE:
            around.append([])
        around[-1].append(d)
    # Sorting whole fans moves to a gap whatever the test has put inside one.
    ordered = (sorted(around, key=lambda fan: place[4 * fan[0]]) for around in runs)
    rows = [[d for fan in around for d in clockwise(fan)] for around in ordered]
    shown = Shown(graph.ends, Groups(*flat(rows)))
    with own_work():
        ask_euler(shown)
    return shown
