"""The record as one HTML page that needs nothing else.

Users' text enters in three places: the title, which is escaped here; the picture, which escapes its
own; and a block of JSON without ``<``, whose strings the scripts only ever make into text nodes.
The page's policy lets no other script run, and nothing be fetched.
"""

import base64
import hashlib
import html
import json
from collections.abc import Mapping
from importlib.resources import files
from itertools import pairwise
from string import Template
from typing import Final

from certified.engine.walks import path_walks
from certified.explain.document import forest_fields, step_fields
from certified.explain.layout import FAN, LEVEL, layout
from certified.explain.names import full_label, full_name, lines_of, page_names, width_of
from certified.explain.record import Record, provisional_sides
from certified.explain.sentences import Reason, reasons
from certified.graphs.display import counted, printable, size
from certified.results.answers import Planar

_SCRIPTS: Final = ("viewer.js", "tree.js", "text.js", "panels.js", "page.js")


def page(run: Record, title: str, labels: Mapping[object, str]) -> str:
    """The page about a graph that is called ``title``, with ``labels`` in place of names."""
    script = "\n".join(map(_asset, _SCRIPTS))
    return Template(_asset("page.html")).substitute(
        title=html.escape(printable(title)),
        summary=_summary(run),
        style=_asset("page.css"),
        picture=run.result.to_svg(labels=labels.get),
        data=json.dumps(_data(run, labels), separators=(",", ":")).replace("<", "\\u003c"),
        script=script,
        digest=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )


def _asset(name: str) -> str:
    return files("certified.explain").joinpath(name).read_text(encoding="utf-8")


def _summary(run: Record) -> str:
    loops, parallel = run.set_aside()
    text = f"The graph has {size(run.graph.n, run.graph.m)}."
    kinds = ((loops, "loop"), (parallel, "parallel edge"))
    if aside := " and ".join(counted(len(edges), noun) for edges, noun in kinds if edges):
        text += f" The test sets aside {aside}: such edges cannot change the verdict."
    return text


def _data(run: Record, labels: Mapping[object, str]) -> dict[str, object]:
    """What the scripts show. There is a frame for the start, for each step and for the end."""
    names = page_names(run.graph.vertices, labels)
    lines = [lines_of(name) for name in names]
    widths = [max(24, 14 + max(map(width_of, label))) for label in lines]
    last = (run.steps or [run.start])[-1]
    states = [run.start, *run.steps, last._replace(kind="end", edge=run.start.edge)]
    told = [_opening(run), *reasons(run), _closing(run)]
    choices: dict[tuple[int, ...], int] = {}  # most steps move no edge, and share a layout
    frames = []
    for step, reason in zip(states, told, strict=True):
        sides, turning = provisional_sides(step)
        choice = choices.setdefault(tuple(sides), len(choices))
        frames.append(
            {**step_fields(step), **reason._asdict(), "turning": sorted(turning), "layout": choice}
        )
    return {
        "names": names,
        "lines": lines,
        "full_names": [full_name(v) for v in run.graph.vertices],
        "full_labels": [full_label(labels.get(v, "")) for v in run.graph.vertices],
        "widths": widths,
        "level": LEVEL,
        "fan": FAN,
        "forest": forest_fields(run),
        "layouts": [layout(run, sides, widths)._asdict() for sides in choices],
        "frames": frames,
        "outcome": _outcome(run),
    }


def _opening(run: Record) -> Reason:
    trees = run.graph.n - len(run.parent_arc)
    found = (
        f"A depth-first search has found {counted(trees, 'tree')}, with "
        f"{counted(len(run.parent_arc), 'tree edge')} and "
        f"{counted(len(run.edge) - len(run.parent_arc), 'back edge')}."
    )
    if len(run.edge) == len(run.parent_arc):
        return Reason("After phase 1", [found, "Without a back edge, nothing can cross."])
    plan = [
        "The back edges are all drawn on the right, where they may cross.",
        "A second search now walks the same edges in nesting order, and looks for better sides.",
    ]
    return Reason("After phase 1", [found, *plan])


def _closing(run: Record) -> Reason:
    if isinstance(run.result, Planar):
        why = [
            "The stack is empty, every side is final, and nothing in the tree crosses.",
            "Phase 3 reads off the clockwise order of the edges at each vertex: the embedding.",
            "An independent check of Euler's formula has accepted it.",
        ]
        return Reason("The graph is planar", why)
    why = [
        f"The conflict at {{e{run.steps[-1].edge}}} rules out every choice of sides.",
        "The edges picked out in the picture and in the tree prove it without the algorithm.",
        f"They form a subdivision of {run.result.kind}, which cannot be drawn without a crossing.",
        "An independent check has accepted that subdivision.",
    ]
    return Reason("The graph is not planar", why)


def _outcome(run: Record) -> dict[str, object]:
    if isinstance(run.result, Planar):
        number = {name: v for v, name in enumerate(run.graph.vertices)}
        rotation = [[number[w] for w in around] for around in run.result.rotation.values()]
        return {"planar": True, "rotation": rotation}
    paths = path_walks(run.result._graph, run.result._evidence)
    arc = {frozenset(ends): e for e, ends in enumerate(run.forest.arcs)}
    witness = [arc[frozenset(ends)] for path in paths for ends in pairwise(path)]
    return {"planar": False, "paths": paths, "witness": witness}
