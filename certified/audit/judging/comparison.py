"""A reply's phases beside the values that its own forest defines."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from certified.audit.cases.case import Case
from certified.audit.expected import expected_phases
from certified.audit.judging.diagnosis import first_violation, read_phases
from certified.audit.judging.replies import MalformedError
from certified.audit.outcomes import Kind
from certified.errors import InputError


class Cell(NamedTuple):
    """A value that was given. An expected side is only one of several that are valid."""

    given: int | None
    expected: int | None
    wrong: bool


class Row(NamedTuple):
    """A vertex or an arc, and its values by field. ``blamed`` says the diagnosis names it."""

    ends: tuple[int, ...]
    cells: dict[str, Cell]
    blamed: bool

    @property
    def wrong(self) -> bool:
        """Whether the row is at fault, or any of its values."""
        return self.blamed or any(cell.wrong for cell in self.cells.values())


class Comparison(NamedTuple):
    """A reply's values beside the expected ones. None are expected if no DFS gives its forest."""

    parent: Sequence[int]
    vertices: list[Row]
    arcs: list[Row]


def compare(case: Case, reply: Mapping[str, object] | None, kind: Kind) -> Comparison | None:
    """Compare a reply's phases with the expected values; None if it has no readable phases."""
    if reply is None or reply.get("phases") is None:
        return None
    try:
        claim, side = read_phases(case, reply["phases"])
    except MalformedError:
        return None
    judged = side if reply.get("planar") is True else None
    found = first_violation(case, claim, judged, aligned=kind is Kind.INVALID_EMBEDDING)
    phase, fault = found or (0, None)
    named = set(fault.edges[:2] if fault else ())  # Any further arcs only say where the fork is.
    culprits = set(fault.vertices if fault and not named else ())
    try:
        right = expected_phases(case.n, case.edges, parent=claim.parent)
    except InputError:
        right = None

    heights = dict(enumerate(right["height"])) if right else {}
    vertices = []
    for v in range(case.n):
        cells = {"parent": Cell(_at(claim.parent, v), None, False)}
        if claim.height is not None:
            cells["height"] = _cell(_at(claim.height, v), heights.get(v))
        vertices.append(Row((v,), cells, v in culprits))

    place = {(v, w): e for e, (v, w) in enumerate(right["arcs"])} if right else {}
    columns = {
        "lowpt": (claim.lowpt, right["lowpt"] if right else []),
        "lowpt2": (claim.lowpt2, right["lowpt2"] if right else []),
        "nesting_depth": (claim.nesting_depth, right["nesting_depth"] if right else []),
    }
    valid = right.get("side", []) if right and phase == 2 else []
    arcs = []
    for a, arc in enumerate(claim.arcs):
        e = place.get(arc)
        cells = {
            name: _cell(_at(given, a), _at(expected, e))
            for name, (given, expected) in columns.items()
            if given is not None
        }
        if side is not None:
            cells["side"] = Cell(_at(side, a), _at(valid, e), phase == 2 and a in named)
        arcs.append(Row(arc, cells, a in named))
    return Comparison(claim.parent, vertices, arcs)


def _cell(given: int | None, expected: int | None) -> Cell:
    return Cell(given, expected, expected is not None and given != expected)


def _at(values: Sequence[int], i: int | None) -> int | None:
    return values[i] if i is not None and i < len(values) else None
