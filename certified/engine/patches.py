"""Turn and order the patches of a mesh where they touch, so that they lie in the plane."""

from librt.vecs import vec
from mypy_extensions import i32

from certified.engine import verdicts
from certified.engine.surfaces import Darts, ask_euler, components, own_work
from certified.graphs.graph import paired
from proofs_checks.violation import Violation
from reference.arrays import NONE
from reference.frames import frame

Fans = list[list[list[int]]]
"""For each vertex, the runs of darts that the corners of faces link."""


def laid_flat(ends: list[int], walks: list[list[int]], fans: Fans) -> Darts:
    """An accepted embedding with these walks of darts as faces, each in either direction.

    Raises `Violation` if there is none, which a Kuratowski subdivision in the frame has proved.
    """
    successor, face = [NONE] * len(ends), [NONE] * len(ends)
    for walk in walks:
        for i, d in enumerate(walk):
            successor[walk[i - 1]], face[d] = d, walk[0]
    graph = verdicts.multigraph(len(fans), vec[i32](ends))
    framed = frame(graph, vec[i32](successor), vec[i32](face))
    with own_work():
        found = verdicts.prove(int(framed.n), framed.ends)
    if not found.is_embedding:
        sentence = (
            "the component of {0} is embedded with genus 1 or more, not 0, "
            "however its faces are turned and ordered where they touch"
        )
        least = components(framed.n, paired(framed.ends))[found.branch[0]]
        raise Violation("euler-formula", sentence, (least,))

    place = {d: p for p, d in enumerate(found.items[: found.first[len(fans)]])}

    def clockwise(fan: list[int]) -> list[int]:
        if len(fan) == 1:
            return fan
        first, corner, second = place[4 * fan[0]], place[4 * fan[1] + 2], place[4 * fan[1]]
        return fan if (first < corner) + (corner < second) + (second < first) == 2 else fan[::-1]

    # Sorting whole fans moves to a gap whatever the test has put inside one.
    ordered = (sorted(around, key=lambda fan: place[4 * fan[0]]) for around in fans)
    darts = Darts(ends, [[d for fan in around for d in clockwise(fan)] for around in ordered])
    with own_work():
        ask_euler(darts)
    return darts
