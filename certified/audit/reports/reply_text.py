"""What the program replied on an example, as lines of printable ASCII of bounded length."""

import json
from collections.abc import Iterator, Mapping
from typing import Final

from certified.audit.judging.comparison import Row, compare
from certified.audit.outcomes import Kind
from certified.audit.record import Example

_MOST_ROWS: Final = 30


def as_json(value: object, limit: int) -> str:
    """The value as JSON, with the middle cut out if it is longer than the limit."""
    try:
        text = json.dumps(dict(value) if isinstance(value, Mapping) else value, default=repr)
    except (TypeError, ValueError, RecursionError):
        return "(not JSON)"
    return text if len(text) <= limit else f"{text[: limit // 2]} ... {text[-limit // 2 :]}"


def proof_lines(example: Example) -> list[str]:
    """The rotation or the witness that was rejected."""
    reply, kind = example.reply or {}, example.outcome.kind
    witness = reply.get("kuratowski")
    if kind is Kind.INVALID_EMBEDDING:
        lines: list[str] = []
        for key, label in ("darts", "darts around"), ("rotation", "around"):
            if isinstance(rows := reply.get(key), list):
                shown = enumerate(rows[:_MOST_ROWS])
                lines += [f"{label} {v}: {as_json(row, 100)}" for v, row in shown]
                lines += _more(len(rows))
        return lines
    if kind in (Kind.INVALID_WITNESS, Kind.INEXACT_WITNESS) and witness is not None:
        return [f"the witness {as_json(witness, 400)}"]
    return []


def table_lines(example: Example) -> list[str]:
    """The program's forest and values beside the expected ones. Empty if it sent no phases."""
    found = compare(example.case, example.reply, example.outcome.kind)
    if found is None or not found.vertices:
        return []
    lines = ["yours, and in brackets what is expected under your forest; * marks what is wrong"]
    lines += _table("vertex", found.vertices, [str(row.ends[0]) for row in found.vertices])
    labels = []
    for v, w in (row.ends for row in found.arcs):
        is_tree = 0 <= w < len(found.parent) and found.parent[w] == v
        labels.append(f"{as_json(v, 12)} -> {as_json(w, 12)} {'tree' if is_tree else 'back'}")
    lines += _table("arc", found.arcs, labels)
    if any("side" in row.cells and row.cells["side"].expected for row in found.arcs):
        lines.append("the sides in brackets are one valid choice of several")
    return lines


def _table(heading: str, rows: list[Row], labels: list[str]) -> Iterator[str]:
    if not rows:
        return
    urgent = sorted(range(len(rows)), key=lambda i: (not rows[i].blamed, not rows[i].wrong))
    grid = [[heading, *rows[0].cells]]
    grid += [list(_texts(labels[i], rows[i])) for i in sorted(urgent[:_MOST_ROWS])]
    widths = [max(map(len, column)) for column in zip(*grid, strict=True)]
    for line in grid:
        yield "   ".join(map(str.ljust, line, widths)).rstrip()
    yield from _more(len(rows))


def _texts(label: str, row: Row) -> Iterator[str]:
    yield label + " *" * (row.blamed and not any(cell.wrong for cell in row.cells.values()))
    for given, expected, wrong in row.cells.values():
        text = "none" if given is None else as_json(given, 12)
        yield text + f" ({expected})" * (expected is not None) + " *" * wrong


def _more(rows: int) -> list[str]:
    return [f"and {rows - _MOST_ROWS:,} more"] * (rows > _MOST_ROWS)
