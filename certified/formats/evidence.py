"""Someone's evidence about a graph, from a JSON file or from the graph's own file.

Either way it comes out as one keyword of ``judge`` and its value, in the graph's names. Only its
form is examined here: whether it is a proof is for the oracles to say.
"""

import re
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Final, NamedTuple, cast

from certified.certificates.reading import names_a_format
from certified.errors import InputError
from certified.formats.documents import json_text
from certified.formats.documents.json_text import Number
from certified.formats.documents.literals import spelling
from certified.formats.documents.named_graph import Text, text_of
from certified.formats.input.source import quote
from certified.graphs.display import shown
from certified.graphs.held import Point
from certified.graphs.parsed import ParsedGraph
from certified.tables.numbers import INTEGER, MANTISSA

KINDS: Final = ("rotation", "faces", "positions", "kuratowski", "darts")
KEYS: Final = 'one of the keys "rotation", "darts", "faces", "positions" and "kuratowski"'

# Lengths and exponents are bounded, since an exact 1e999999999 would fill the memory.
_DECIMAL: Final = re.compile(rf"{MANTISSA}(?:[eE][-+]?0*[0-9]{{1,3}})?")
_LONGEST_DECIMAL: Final = 2000


class Offered(NamedTuple):
    """Evidence that has not been judged. ``kind`` is one of `KINDS`, or "mesh"."""

    kind: str
    value: object


def held_by(parsed: ParsedGraph, file: str) -> Offered | None:
    """The evidence in the graph's own file, which messages call ``file``."""
    held = parsed._held
    if held.darts is not None:
        return Offered("darts", dict(zip(parsed.vertices, held.darts, strict=True)))
    if held.rotation is not None:
        return Offered("rotation", dict(zip(parsed.vertices, held.rotation, strict=True)))
    if held.faces is not None:
        return Offered("mesh", held.faces)
    if held.points is not None:
        points = zip(parsed.vertices, held.points, strict=True)
        return Offered("positions", {v: _centre(point, v, file) for v, point in points})
    return None


def _centre(point: Point, vertex: object, file: str) -> tuple[Fraction, Fraction]:
    numbers = []
    for what, written in zip(Point._fields[1:], point[1:], strict=True):
        if (number := _exact(str(written))) is None:
            cause = f"the {what} of vertex {shown(vertex)} is {quote(str(written))}, not a decimal"
            if not written:
                cause = f"vertex {shown(vertex)} has no {what} coordinate, and a drawing needs all"
            raise InputError(f"{file}:{point.line}: {cause}")
        numbers.append(number)
    x, y, width, height = numbers
    return (x + width / 2, y + height / 2) if width or height else (x, y)


def _exact(written: str) -> Fraction | None:
    is_decimal = len(written) <= _LONGEST_DECIMAL and _DECIMAL.fullmatch(written)
    return Fraction(written) if is_decimal else None


def read_evidence(
    path: str, parsed: ParsedGraph, warn: Callable[[str], None], limit: int
) -> dict[str, Offered]:
    """The evidence of a JSON file. Names are matched as text, since JSON's keys are strings.

    A list with an item for each vertex may be meant in two orders. The result then has both,
    each with the name of its order as key. Otherwise its only key is "".
    """
    return _Document(text_of(path, warn, limit), parsed, warn).readings()


class _Document:
    def __init__(self, text: Text, parsed: ParsedGraph, warn: Callable[[str], None]) -> None:
        self._text = text
        self._warn = warn
        self._vertices = parsed.vertices
        self._names = {str(name): name for name in parsed.vertices}
        self._kind = ""

    def readings(self) -> dict[str, Offered]:
        fields = json_text.read(self._text, Number)
        if not isinstance(fields, dict):
            raise self._text.error(0, f"evidence is a JSON object with {KEYS}")
        if names_a_format(fields):
            cause = "this is a certificate; check it with 'leftright verify --graph FILE'"
            raise self._text.error(0, cause)
        kinds = [key for key in fields if key in KINDS]
        if len(kinds) == 2 and "darts" in kinds:  # They may annotate evidence of another kind.
            kinds.remove("darts")
            self._warn(str(self._text.error(0, f'"{kinds[0]}" is judged, and "darts" is not')))
        if len(kinds) != 1:
            found = quote(", ".join(kinds or fields)) if fields else "none"
            raise self._text.error(0, f"evidence needs exactly {KEYS}; this has {found}")
        kind = self._kind = kinds[0]
        if kind in ("faces", "kuratowski"):
            rows = [self._walk(row) for row in self._list(fields[kind], "a list of lists")]
            if kind == "kuratowski" and any(len(row) != 2 for row in rows):
                raise self._error("expected edges, each a list of two vertices")
            return {"": Offered(kind, rows if kind == "faces" else list(map(tuple, rows)))}
        convert = {"rotation": self._walk, "darts": self._darts, "positions": self._position}[kind]
        return {
            order: Offered(kind, {self._name(key): convert(row, key) for key, row in items.items()})
            for order, items in self._by_vertex(fields[kind], fields.get("vertices")).items()
        }

    def _by_vertex(self, value: object, order: object) -> dict[str, dict[str, object]]:
        """A list follows the document's own "vertices", as ``draw`` writes them, if it has any."""
        if isinstance(value, dict):
            return {"": value}
        rows = self._list(value, "an object with a key for each vertex, or a list")
        names = self._vertices if order is None else self._walk(order)
        if not len(rows) == len(names) == len(set(names)):
            raise self._error(f"the list has {len(rows):,} items for {len(set(names)):,} vertices")
        orders = _orders(names) if order is None else {"": names}
        return {way: dict(zip(map(str, keys), rows, strict=True)) for way, keys in orders.items()}

    def _name(self, value: object) -> int | str:
        """A name that the graph lacks is passed on, to be rejected with the rest."""
        if isinstance(value, list):  # a tuple, before it was JSON
            value = spelling(_with_integers(value))
        if not isinstance(value, str):
            raise self._error("a vertex's name is a string or a number")
        return self._names.get(value, str(value))

    def _walk(self, value: object, key: str | None = None) -> list[int | str]:
        return [self._name(name) for name in self._list(value, "a list of vertices", key)]

    def _darts(self, value: object, key: str | None = None) -> list[int]:
        darts = list(map(_with_integers, self._list(value, "a list of darts", key)))
        if any(type(d) is not int for d in darts):
            raise self._error("expected a list of darts, which are integers", key)
        return cast("list[int]", darts)

    def _position(self, value: object, key: str | None = None) -> tuple[Fraction, Fraction]:
        pair = self._list(value, "[x, y]", key)
        numbers = [_exact(item) if isinstance(item, Number) else None for item in pair]
        if len(numbers) != 2 or numbers[0] is None or numbers[1] is None:
            raise self._error("expected [x, y]: two numbers, with exponents below 1000", key)
        return numbers[0], numbers[1]

    def _list(self, value: object, expected: str, key: str | None = None) -> list[object]:
        if not isinstance(value, list):
            raise self._error(f"expected {expected}", key)
        return value

    def _error(self, cause: str, key: str | None = None) -> InputError:
        found = reversed(list(json_text.keys(self._text.content)))
        first = {(depth, name): match.start() for depth, name, match in found}
        at = first[1, self._kind]
        if key is None:
            return self._text.error(at, f'in "{self._kind}", {cause}')
        cause = f'in "{self._kind}" at vertex {shown(key)}, {cause}'
        return self._text.error(first.get((2, key), at), cause)


def _orders(vertices: Sequence[int | str]) -> dict[str, Sequence[int | str]]:
    """The orders in which a program may have listed the graph's vertices."""
    are_numbers = all(len(str(v)) <= 100 and re.fullmatch(INTEGER, str(v)) for v in vertices)
    by_value = sorted(vertices, key=int) if are_numbers else sorted(vertices, key=str)
    if by_value == list(vertices):
        return {"": vertices}
    return {"in order of first appearance": vertices, "in order of value": by_value}


def _with_integers(value: object) -> object:
    if isinstance(value, list):
        return list(map(_with_integers, value))
    if isinstance(value, Number) and len(value) < _LONGEST_DECIMAL:
        return json_text.value_at(value, 0, float)[0]
    return value
