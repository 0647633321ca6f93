"""A result in words for a person. Its length does not grow with the graph."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import chain
from typing import TYPE_CHECKING, Final, TypeAlias, cast

from certified.graphs.display import counted, printable, shown
from certified.graphs.graph import V
from certified.results.answers import NonPlanar, Planar
from certified.results.one_face import OnFace

if TYPE_CHECKING:
    from certified.engine.cross_check import CrossCheck
    from certified.results.answers import NotOuterplanar, Outerplanar

Result: TypeAlias = "Planar[V] | NonPlanar[V] | Outerplanar[V] | NotOuterplanar[V] | OnFace[V]"

_MOST_VERTICES: Final = 12  # of a graph whose rotation is printed
_MOST_DARTS: Final = 60  # likewise: a simple planar graph on 12 vertices has no more
_LONGEST_PATH: Final = 8  # vertices, before the middle of a path is left out
_FIRST_SIDE: Final = {"K3,3": 3, "K2,3": 2}  # how many of the branch vertices
_MOST_CORE_LINES: Final = 12
_WIDEST_CORE_LINE: Final = 300


def word(result: Result[V]) -> str:
    """The verdict alone."""
    question = "planar" if isinstance(result, Planar | NonPlanar) else "outerplanar"
    if isinstance(result, OnFace):
        question = on_one_face(result.ordered)
    return question if result else f"not {question}"


def on_one_face(ordered: bool) -> str:
    """The yes to ``--on-face``."""
    return "on one face" + " in this order" * ordered


def certificate(result: Result[V]) -> str:
    """What ``--json`` prints."""
    return result.proof.to_json() if isinstance(result, OnFace) else result.to_json()


def one_line(result: Result[V]) -> str:
    """The verdict with the gist of its proof."""
    if isinstance(result, OnFace):
        if result.proof:
            return word(result)
        found = f"{result.proof.kind} on {_branch_vertices(result.proof)}"
        return f"{word(result)}, {found}; {_gadget(result)}"
    if result:
        return word(result)
    return f"{word(result)}, {result.kind} on {_branch_vertices(result)}"


def in_full(result: Result[V], edge_count: int, crossed: CrossCheck | None = None) -> list[str]:
    """The lines that follow the heading: the proof, as far as it fits, and who accepted it."""
    if isinstance(result, OnFace):
        lines = _on_face(result, edge_count)
    else:
        lines = _embedding(result, edge_count) if result else _subdivision(result)
    return [f"  {line}" for line in [*lines, accepted_by(result.oracles), *cross_checked(crossed)]]


def accepted_by(oracles: Sequence[str]) -> str:
    """The line that names the oracles which agreed."""
    return f"accepted by: {', '.join(oracles)}"


def cross_checked(crossed: CrossCheck | None) -> list[str]:
    """The deciders that agreed on one graph, then whatever was left out."""
    if crossed is None:
        return []
    names = [f"{d} (sides accepted by Z3)" if d in crossed.judged else d for d in crossed.agreed]
    return [f"cross-checked by: {', '.join(names)}", *crossed.omissions]


def agreed_on(graphs: Mapping[str, int], total: int) -> str:
    """The deciders that agreed on a file, each with its number of graphs unless it saw them all."""
    names = [d if k == total else f"{d} ({k:,} of {total:,})" for d, k in graphs.items()]
    return f"cross-checked by: {', '.join(names)}"


def _embedding(result: Planar[V] | Outerplanar[V], edge_count: int) -> list[str]:
    if edge_count == 0:
        return ["no edges to embed"]
    if isinstance(result, Planar):
        heading = f"embedding with {counted(result.face_count, 'face walk')}"
    else:
        heading = "embedding with every vertex on the outer face"
    if len(result.vertices) > _MOST_VERTICES or 2 * edge_count > _MOST_DARTS:
        return [f"{heading} (--json prints it)"]
    lines = [f"{heading}; neighbours, clockwise:"]
    lines += [f"  {shown(v)}: {_names(around)}".rstrip() for v, around in result.rotation.items()]
    if not isinstance(result, Planar):
        lines += [f"outer walk: {_names([*walk, walk[0]], ' - ')}" for walk in result.outer_walks]
    return lines


def _on_face(result: OnFace[V], edge_count: int) -> list[str]:
    if not result.proof:
        return [_gadget(result), *_subdivision(result.proof)]
    planar = cast("Planar[V]", result.planar)
    lines = _embedding(planar, edge_count)
    if len(lines) > 1:
        walks = [planar.faces()[f] for f in planar.regions()[0]]
        lines += [f"outer walk: {_names([*walk, walk[0]], ' - ')}" for walk in walks]
    return lines


def _gadget(result: OnFace[V]) -> str:
    """Which vertices of a subdivision are not the user's."""
    hub, *rim = result.gadget
    if not result.proof and set(result.gadget).isdisjoint(chain(*result.proof.paths)):
        return "the graph itself is not planar"
    if not rim:
        return f"added gadget: {shown(hub)}, joined to each given vertex"
    legs = [f"{shown(rim[i])} to {shown(result.boundary[i])}" for i in (0, 1, -1)]
    return (
        f"added gadget: a wheel with hub {shown(hub)} and rim {shown(rim[0])} to {shown(rim[-1])}, "
        f"which joins {legs[0]}, {legs[1]}, ..., {legs[2]}"
    )


def _subdivision(result: NonPlanar[V] | NotOuterplanar[V]) -> list[str]:
    lines = [f"subdivision of {result.kind} on {_branch_vertices(result)}, with the paths:"]
    lines += [f"  {_path(path)}" for path in result.paths]
    if isinstance(result, NonPlanar) and result.core is not None:
        core = result.core.splitlines()
        lines.append("constraints that cannot all hold:")
        lines += [f"  {_cut(line)}" for line in core[:_MOST_CORE_LINES]]
        if len(core) > _MOST_CORE_LINES:
            lines.append(f"  ... and {counted(len(core) - _MOST_CORE_LINES, 'more line')}")
    return lines


def _branch_vertices(result: NonPlanar[V] | NotOuterplanar[V]) -> str:
    branch, side = result.branch_vertices, _FIRST_SIDE.get(result.kind)
    return _names(branch) if side is None else f"{_names(branch[:side])} | {_names(branch[side:])}"


def _path(path: Sequence[object]) -> str:
    if len(path) <= _LONGEST_PATH:
        return _names(path, " - ")
    start, end = _names(path[:3], " - "), _names(path[-3:], " - ")
    return f"{start} - ... - {end} ({counted(len(path) - 1, 'edge')})"


def _names(names: Sequence[object], separator: str = ", ") -> str:
    return separator.join(map(shown, names))


def _cut(line: str) -> str:
    return printable(line if len(line) <= _WIDEST_CORE_LINE else f"{line[:_WIDEST_CORE_LINE]}...")
