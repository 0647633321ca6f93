"""An example as a picture: the program's forest if it sent one, else the graph with our proof."""

import re
from pathlib import Path
from typing import Final

from librt.vecs import vec
from mypy_extensions import i32

from certified.api.certifying import certify_graph
from certified.audit.judging.comparison import Comparison, Row, compare
from certified.audit.outcomes import Kind
from certified.audit.record import Example, Record
from certified.audit.reports.reply_text import as_json
from certified.graphs.graph import Graph
from certified.output.atomic import Batch
from certified.pictures import svg

_LARGEST_SAVED: Final = 10_000  # vertices plus edges
_MOST_CAPTIONS: Final = 8
_COLUMN, _LEVEL, _RADIUS = 130, 70, 13
_RED, _GREY = "#c62828", "#78848f"


def save(record: Record, folder: str | Path, batch: Batch) -> None:
    """Write KIND.svg for each fault and warning, and KIND-2.svg and so on for its other examples.

    An example that is too large to read gets none.
    """
    batch.make_folder(folder)
    for finding in record.run.findings:
        for i, example in enumerate((finding.example, *finding.others), 1):
            if finding.severity != "note" and example.case.size <= _LARGEST_SAVED:
                path = Path(folder, f"{finding.kind}{f'-{i}' * (i > 1)}.svg")
                batch.open(str(path)).write(picture(example).encode())


def is_picture_name(name: str) -> bool:
    """Whether `save` may write a file of this name."""
    kinds = "|".join(kind for kind in Kind if kind.severity(strict=True) != "note")
    return re.fullmatch(rf"({kinds})(-[0-9]+)?\.svg", name) is not None


def picture(example: Example) -> str:
    """An SVG document."""
    case = example.case
    found = compare(case, example.reply, example.outcome.kind) if case.is_small else None
    if found is not None and (places := _places(found)):
        return _forest(found, places)
    ends = vec[i32]([v for edge in case.edges for v in edge])
    return certify_graph(Graph(range(case.n), ends), short=True).to_svg()


def _places(found: Comparison) -> dict[int, complex]:
    """A column for each leaf, and each vertex under its first child. Empty if it is no forest."""
    children: dict[int, list[int]] = {}
    for w, v in enumerate(found.parent):
        children.setdefault(v, []).append(w)
    places, column = {}, 0
    stack = [(root, 0) for root in reversed(children.get(-1, []))]
    while stack:
        v, height = stack.pop()
        places[v] = complex(_COLUMN * column, -_LEVEL * height)
        stack += [(w, height + 1) for w in reversed(children.get(v, []))]
        column += v not in children
    return places if len(places) == len(found.parent) == len(found.vertices) else {}


def _forest(found: Comparison, places: dict[int, complex]) -> str:
    elements, covered = [], []
    drawable = {
        row.ends: row
        for row in sorted(found.arcs, key=lambda row: row.wrong)
        if len(places.keys() & row.ends) == 2
    }
    for (v, w), row in drawable.items():
        start, end, is_tree = places[v], places[w], found.parent[w] == v
        bend = (start + end) / 2
        if not is_tree:  # It bows to its side if it has one, and else away from the trunk.
            side = row.cells["side"].given if "side" in row.cells else None
            rightwards = side == 1 if side in (-1, 1) else start.real > end.real
            bend = _bend(start, end, -1j if rightwards else 1j, set(places.values()))
        heading = (end - bend) / abs(end - bend)
        tip = end - _RADIUS * heading
        barbs = (tip - heading * (9 + 4j), tip, tip - heading * (9 - 4j))
        path = f"M{svg.pair(start)}Q{svg.pair(bend)} {svg.pair(tip)}{svg.line(*barbs)}"
        colour = _RED if row.wrong else svg.INK if is_tree else _GREY
        width = 3.5 if row.blamed else 2.25 if is_tree else 1.25
        elements.append(svg.strokes("wrong" if row.wrong else "arc", [path], colour, width))
        covered.append((start + end + 2 * bend) / 4)
    for v, row in enumerate(found.vertices):
        at = places[v]
        elements.append(
            f'<circle cx="{svg.number(at.real)}" cy="{svg.number(at.imag)}" r="{_RADIUS}" '
            f'fill="#fff" stroke="{_RED if row.wrong else svg.INK}" stroke-width="2"/>'
        )
        elements.append(svg.text(str(v), at))
        covered += [at - _RADIUS * (1 + 1j), at + _RADIUS * (1 + 1j)]

    title = "Your depth-first forest: roots at the bottom, back edges bowed"
    wrong = [row for row in (*found.vertices, *found.arcs) if row.wrong]
    captions = [_caption(row) for row in sorted(wrong, key=lambda row: not row.blamed)]
    if len(captions) > _MOST_CAPTIONS:
        captions[_MOST_CAPTIONS:] = [f"and {len(captions) - _MOST_CAPTIONS:,} more"]
    middle = (min(p.real for p in covered) + max(p.real for p in covered)) / 2
    top = max(p.imag for p in covered) + 30
    for i, words in enumerate([title, *captions]):
        at, half = complex(middle, top + 20 * i), svg.text_width(words) / 2
        elements.append(svg.text(words, at, f'fill="{_RED if i else svg.INK}"'))
        covered += [at - half, at + half + 10j]
    return svg.document(svg.figure(elements, covered), title)


def _bend(start: complex, end: complex, turn: complex, vertices: set[complex]) -> complex:
    """The control point of the first curve that clears the other vertices, or else the best one."""

    def clearance(bend: complex) -> float:
        steps = (i / 24 for i in range(25))
        curve = [(1 - t) ** 2 * start + 2 * t * (1 - t) * bend + t**2 * end for t in steps]
        gaps = [abs(point - v) for v in vertices - {start, end} for point in curve]
        return min([2.0 * _RADIUS, *gaps])

    bows = (0.45, 0.6, 0.8, 1.0, 0.25, -0.25, -0.45)
    return max(((start + end) / 2 + (end - start) * turn * bow for bow in bows), key=clearance)


def _caption(row: Row) -> str:
    faults = [
        f"{name}: you gave {as_json(cell.given, 12)}"
        + (", which breaks a rule" if name == "side" else f"; expected {cell.expected}")
        for name, cell in row.cells.items()
        if cell.wrong
    ]
    ends = " \N{RIGHTWARDS ARROW} ".join(as_json(v, 12) for v in row.ends)
    return f"{ends}, {'. '.join(faults) or 'where your search breaks a rule'}"
