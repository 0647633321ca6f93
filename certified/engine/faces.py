"""Put someone else's faces before the Euler oracle, which wants the darts around each vertex.

A face is a polygon, and each step of its walk is a *side*. Two sides are glued to make an edge. A
corner u, v, w then says that the dart from v to w follows that from v to u, and the corners at v
must close into one ring. Sides that no face shows belong to a walk that was left out.

Vertices alone do not say which sides of k parallel edges belong together. In the plane, those
edges bound k *lenses*, each with two of the sides, and the faces of a lens hang together without
them. So the lenses can be found, and glued in any cyclic order they give a sphere. Likewise k
loops at a vertex bound k + 1 regions, which give a sphere if they are glued along any tree. A
single edge is the case of one lens. All of it takes linear time; only the oracle accepts anything.

Where walks are left out, the corners at a vertex may form several open *fans*, and the faces do not
say in which order they lie, or which way round. Euler's formula says how many walks are lacking in
the plane. If that is one, every choice is planar, since each handle would cost two walks. A mesh
may lack more, and then `patches` finds a planar choice if there is one.
"""

from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Sequence
from functools import partial
from itertools import accumulate, pairwise
from typing import Final

from certified.engine.patches import Fans, laid_flat
from certified.engine.rotations import detours
from certified.engine.surfaces import (
    Darts,
    Pair,
    about_edges,
    check_genus,
    components,
    first_accepted,
    unordered,
)
from certified.graphs.graph import paired
from proofs_checks.violation import Violation

_UNSEEN: Final = -1  # in place of a side that no face shows


def darts_of_faces(
    n: int, edges: Sequence[Pair], faces: list[list[int]], *, holes: bool = False
) -> Darts:
    """The accepted embedding that has these faces. Raises `Violation` if there is none.

    The faces may show all parallel edges or one of each bundle, and all loops or none. One walk of
    each component may be left out; or any number, with ``holes``, which is for a simple graph.
    """
    copies = Counter(map(unordered, edges))
    return first_accepted(
        partial(_darts, n, walks, copies, has_parallels=has_parallels, holes=holes)
        for walks in _openings(faces, copies)
        for has_parallels in _may_show_parallels(walks, copies)
    )


def _darts(
    n: int, given: list[list[int]], copies: Counter[Pair], *, has_parallels: bool, holes: bool
) -> Darts:
    """The same, for one reading of the walks."""
    sides = _Sides(given, copies, has_parallels=has_parallels)
    lenses = sides.lenses()
    sides.orient(lenses)

    ends: list[int] = []
    dart = [0] * len(sides.tail)
    unseen = []
    for u, v, forth, back in sides.glued(n, lenses):
        for side, start in ((forth, u), (back, v)):
            if side == _UNSEEN:
                unseen.append(len(ends))
            else:
                dart[side] = len(ends)
            ends.append(start)
    walks = [[dart[s] for s in walk] for walk in sides.walks()]
    fans = _fans(n, ends, {d ^ 1: e for walk in walks for d, e in pairwise(walk + walk[:1])})
    darts = Darts(ends, [[d for fan in around for d in fan] for around in fans])

    if unseen and not holes:
        _check_one_left_out(darts, walks, fans, unseen)
    try:
        check_genus(darts)
    except Violation:
        if holes and any(len(around) > 1 for around in fans):
            return laid_flat(ends, walks, fans)
        raise
    return darts


def _check_one_left_out(
    darts: Darts, walks: list[list[int]], fans: Fans, unseen: list[int]
) -> None:
    """Reject a component that lacks several walks, or that has a choice and shows no walk at all.

    Where fans can be ordered, the walks are counted by Euler's formula, which no choice affects.
    """
    ends = darts.ends
    component, face = components(len(fans), paired(ends)), darts.face_of()
    shown = Counter(component[ends[walk[0]]] for walk in walks)
    lacking = Counter(component[ends[d]] for d in {face[d] for d in unseen})
    vertices, edges = Counter(component), Counter(component[v] for v in ends[::2])
    for c, around in zip(component, fans, strict=True):
        if len(around) > 1:
            lacking[c] = 2 - vertices[c] + edges[c] - shown[c]
        if lacking[c] > 1 or (len(around) > 2 and not shown[c]):
            raise _lacking(ends, [d for d in unseen if component[ends[d]] == c])


def _openings(faces: list[list[int]], copies: Counter[Pair]) -> Iterator[list[list[int]]]:
    """The walks without their first vertex again at the end, the likelier reading first.

    At a vertex with a loop, that step may be the loop, or a repetition if all walks have one.
    The walk around a vertex with no edge becomes empty.
    """
    looped = Counter({u: 2 * k for (u, v), k in copies.items() if u == v})
    touched = {v for edge in copies for v in edge}
    repeats = [len(walk) > 1 and walk[0] == walk[-1] for walk in faces]
    kept_at: list[Container[int]] = [looped]
    if looped and all(repeats):
        steps = Counter(u for walk in faces for u, v in pairwise(walk + walk[:1]) if u == v)
        kept_at = [looped, ()] if steps == looped else [(), looped]
    for kept in kept_at:
        walks = [
            walk[:-1] if does and walk[0] not in kept else walk
            for walk, does in zip(faces, repeats, strict=True)
        ]
        yield [[] if len(walk) == 1 and walk[0] not in touched else walk for walk in walks]


def _may_show_parallels(walks: list[list[int]], copies: Counter[Pair]) -> list[bool]:
    """Whether the walks show all parallel edges. Both can be, if one left out has the rest."""
    if all(k == 1 or u == v for (u, v), k in copies.items()):
        return [False]
    steps = Counter(unordered(step) for walk in walks for step in pairwise(walk + walk[:1]))
    return [True] if any(k > 2 and u != v for (u, v), k in steps.items()) else [False, True]


class _Sides:
    """Side s runs from ``tail[s]`` to ``head[s]`` on ``face[s]``; a bundle has the same ends."""

    def __init__(
        self, walks: list[list[int]], copies: Counter[Pair], *, has_parallels: bool
    ) -> None:
        self.sizes = [len(walk) for walk in walks]
        self.tail = [v for walk in walks for v in walk]
        self.head = [v for walk in walks for v in walk[1:] + walk[:1]]
        self.face = [f for f, walk in enumerate(walks) for _ in walk]
        self.turned = [False] * len(walks)
        bundles: dict[Pair, list[int]] = {edge: [] for edge in copies}
        for s, step in enumerate(zip(self.tail, self.head, strict=True)):
            if (bundle := bundles.get(unordered(step))) is None:
                sentence = f"face {self.face[s]} steps along {{0}} - {{1}}, which is not an edge"
                raise Violation("not-an-edge", sentence, step)
            bundle.append(s)
        for edge, bundle in bundles.items():
            if len(bundle) > 2 * copies[edge]:
                sentence = (
                    f"the faces pass {{0}} - {{1}} {len(bundle)} times, not {2 * copies[edge]}"
                )
                raise Violation("side-count", sentence, edge)

        self.loops = {u: bundles.pop((u, v)) for u, v in copies if u == v}
        self.bundles = bundles
        self.has_parallels = has_parallels
        self.copies = copies

    def lenses(self) -> dict[Pair, list[Pair]]:
        """For each bundle, its sides in twos. Those that lie in no whole lens are paired anyhow."""
        partner = self._partners() if self.has_parallels else {}
        lenses = {}
        for edge, bundle in self.bundles.items():
            whole = [(s, t) for s in bundle if s < (t := partner.get(s, s))]
            rest = sorted((s for s in bundle if s not in partner), key=self.tail.__getitem__)
            count = self.copies[edge] if self.has_parallels else 1
            rest += [_UNSEEN] * (2 * count - len(bundle))
            half = len(rest) // 2
            lenses[edge] = whole + list(zip(rest[:half], rest[half:], strict=True))
        return lenses

    def _partners(self) -> dict[int, int]:
        """Join each side to its face and its bundle: then a cycle leaves a bundle within a lens."""
        sides = len(self.tail)
        joined = [[sides + f] for f in self.face] + [[] for _ in self.sizes]
        for s, f in enumerate(self.face):
            joined[sides + f].append(s)
        for bundle in self.bundles.values():
            for s in bundle:
                joined[s].append(len(joined))
            joined.append(bundle)
        detour = detours(joined)
        other = {s: detour[b, s] for s in range(sides) for b in joined[s][1:] if (b, s) in detour}
        return {s: t for s, t in other.items() if other.get(t) == s}

    def orient(self, lenses: dict[Pair, list[Pair]]) -> None:
        """Turn faces until the two sides of each lens run opposite ways."""
        across: list[list[Pair]] = [[] for _ in self.sizes]
        for pairs in lenses.values():
            for s, t in pairs:
                if t != _UNSEEN:
                    across[self.face[s]].append((s, t))
                    across[self.face[t]].append((t, s))
        seen = [False] * len(across)
        for root in range(len(across)):
            waiting = [] if seen[root] else [root]
            seen[root] = True
            for f in waiting:
                for s, t in across[f]:
                    g, turn = self.face[t], self.turned[f] != (self.tail[s] == self.tail[t])
                    if not seen[g]:
                        seen[g], self.turned[g] = True, turn
                        waiting.append(g)
                    elif self.turned[g] != turn:
                        sentence = (
                            "the faces make a one-sided surface: turned to agree elsewhere, "
                            "they pass {0} - {1} twice in one direction"
                        )
                        raise Violation("not-orientable", sentence, (self.tail[s], self.head[s]))

    def glued(self, n: int, lenses: dict[Pair, list[Pair]]) -> list[tuple[int, int, int, int]]:
        """Each edge as (u, v, its side from u, its side from v)."""
        edges = []
        for (u, v), pairs in lenses.items():
            ring = [(s, t) if s == _UNSEEN or self._start(s) == u else (t, s) for s, t in pairs]
            edges += [(u, v, forth, ring[i - 1][1]) for i, (forth, _) in enumerate(ring)]
        if any(self.loops.values()):
            component, count = components(n, self.copies), len(self.sizes)

            def face(s: int, v: int) -> int:
                """The walk that a component leaves out is numbered after those that are shown."""
                return count + component[v] if s == _UNSEEN else self.face[s]

            touching = (
                (face(s, u), face(t, u))
                for (u, _), pairs in lenses.items()
                for s, t in pairwise(s for lens in pairs for s in lens)
            )
            region = components(count + n, touching)
            for v, bundle in self.loops.items():
                groups = defaultdict(list)
                for s in [_UNSEEN] * (2 * self.copies[v, v] - len(bundle)) + bundle:
                    groups[region[face(s, v)]].append(s)
                edges += [(v, v, s, t) for s, t in _along_a_tree(list(groups.values()))]
        return edges

    def _start(self, s: int) -> int:
        return self.head[s] if self.turned[self.face[s]] else self.tail[s]

    def walks(self) -> list[list[int]]:
        """The sides of each face that has any, as it is turned now."""
        spans = zip(pairwise([0, *accumulate(self.sizes)]), self.turned, strict=True)
        return [list(range(a, b))[:: -1 if turned else 1] for (a, b), turned in spans if a < b]


def _along_a_tree(groups: list[list[int]]) -> list[Pair]:
    """Pair off all members, so that the groups become a tree if their sizes allow."""
    pairs = []
    free: list[int] = []
    for group in sorted(groups, key=lambda group: len(group) == 1):
        if free and group:
            pairs.append((free.pop(), group.pop()))
        free += group
    return pairs + paired(free)


def _fans(n: int, ends: list[int], following: dict[int, int]) -> Fans:
    """For each vertex, the runs of darts that corners link. A closed run must be alone."""
    fans: Fans = [[] for _ in range(n)]
    led_to = set(following.values())
    seen = [False] * len(ends)
    for start in sorted(range(len(ends)), key=led_to.__contains__):  # the open runs first
        fan, d = [], start
        while not seen[d]:
            seen[d] = True
            fan.append(d)
            d = following.get(d, d)
        if not fan:
            continue
        around = fans[ends[start]]
        if around and start in led_to:
            if all(other[0] not in following for other in around):
                raise _lacking(ends, [other[0] for other in around])
            sentence = "the faces pinch {0}: some close into a ring around it, and leave out others"
            raise Violation("vertex-pinched", sentence, (ends[start],))
        around.append(fan)
    return fans


def _lacking(ends: list[int], darts: list[int]) -> Violation:
    edges = dict.fromkeys(unordered((ends[d], ends[d ^ 1])) for d in darts)
    sentence = "the faces do not determine one missing outer walk, and a side is lacking at"
    return about_edges("side-missing", sentence, list(edges))
