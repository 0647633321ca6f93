"""Evidence as Python programs hold it, turned into vertex numbers. Nothing here judges it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import islice
from numbers import Integral
from typing import Any, cast

from certified.adapters.values import is_a, is_sequence, plain_list
from certified.api.arguments import numbered
from certified.engine.surfaces import flat
from certified.errors import CertificateError, InputError
from certified.graphs.display import printable, shown
from certified.graphs.graph import Rows, paired
from certified.graphs.named_rows import number_rows
from certified.interruptions import pass_on_interruption


class Names:
    """Reads evidence about the graph with these vertices, or raises `CertificateError`."""

    def __init__(self, vertices: Sequence[object]) -> None:
        self._number = {name: v for v, name in enumerate(vertices)}

    def rotation(self, given: object) -> Rows:
        """Each vertex's neighbours. A vertex that is left out has none."""
        if is_a(given, "networkx", "PlanarEmbedding"):
            given = _clockwise(given)
        rows = self._by_vertex(given, "the rotation")
        ordered = self._in_order(rows)
        plain = None if ordered is None else number_rows(ordered, self._number)
        return plain or Rows(*flat(self._rows(given, rows, self._numbers)))

    def darts(self, given: object) -> list[list[int]]:
        """Each vertex's darts. A vertex that is left out has none."""
        return self._rows(given, self._by_vertex(given, "the rotation"), self._integers)

    def walks(self, given: object) -> Rows:
        """The faces, which may come in any order."""
        is_array = is_a(given, "numpy", "ndarray") and not is_a(given, "numpy", "matrix")
        if is_array and cast("Any", given).ndim == 2:
            given = cast("Any", given).tolist()
        elif isinstance(given, set | frozenset):
            given = list(given)
        faces = self._listed(given, "the faces")
        if plain := number_rows(faces, self._number):  # The common case, without the messages.
            return plain
        walks = [
            self._numbers(self._listed(face, f"face {i}"), f"face {i}")
            for i, face in enumerate(faces)
        ]
        return Rows(*flat(walks))

    def _in_order(self, rows: Mapping[object, object]) -> list[object] | None:
        """The row of each vertex; or None if some key is no vertex."""
        ordered: list[object] = [()] * len(self._number)
        try:
            for name, row in rows.items():
                ordered[self._number[name]] = row
        except (KeyError, TypeError) as error:
            pass_on_interruption(error)
            return None
        return ordered

    def _rows(
        self,
        given: object,
        by_vertex: Mapping[object, object],
        convert: Callable[[list[object], str, object], list[int]],
    ) -> list[list[int]]:
        rows: list[list[int]] = [[] for _ in self._number]
        for name, row in by_vertex.items():
            around = self._listed(row, "the rotation of {}", name)
            if around or isinstance(given, Mapping):  # A list has rows for unused numbers too.
                [v] = self._numbers([name], "the rotation")
                rows[v] = convert(around, "the rotation of {}", name)
        return rows

    def points(self, given: object) -> list[object]:
        """What stands for each vertex's point. Points of other things are ignored."""
        points = self._by_vertex(given, "the positions")
        for name in self._number:
            if name not in points:
                raise CertificateError("position-missing", f"{shown(name)} has no position", [name])
        return [points[name] for name in self._number]

    def edges(self, given: object) -> list[tuple[int, int]]:
        """The edges of a witness, which is a graph like any other."""
        try:
            witness = numbered(given, cast("list[object]", []))
        except InputError as error:
            raise CertificateError("evidence-type", f"the witness is no graph: {error}") from None
        return paired(self._numbers([witness.vertices[v] for v in witness.ends], "the witness"))

    def _by_vertex(self, given: object, what: str) -> Mapping[object, object]:
        if isinstance(given, Mapping):
            return given
        if is_a(given, "pandas", "Series"):  # Its labels say whose each item is, not its order.
            return dict(cast("Mapping[object, object]", given).items())
        if is_sequence(given) and not hasattr(given, "adj") and not hasattr(given, "columns"):
            rows: dict[object, object] = dict(enumerate(self._listed(given, what)))
            if not rows or not self._number or any(name in rows for name in self._number):
                return rows
        expected = "a mapping from vertices, or a list if they are its indices"
        detail = f"{what} must be {expected}, not this {type(given).__name__}"
        raise CertificateError("evidence-type", detail)

    def _integers(self, items: list[object], where: str, whose: object) -> list[int]:
        for item in items:
            if type(item) is not int and (isinstance(item, bool) or not isinstance(item, Integral)):
                detail = f"holds a {type(item).__name__}, but a dart is an integer"
                raise self._error("evidence-type", where, (whose,), detail)
        return list(map(int, cast("list[int]", items)))

    def _numbers(self, names: list[object], where: str, *whose: object) -> list[int]:
        numbers = []
        for name in names:
            try:
                numbers.append(self._number[name])
            except (KeyError, TypeError) as error:
                pass_on_interruption(error)
                detail = f"holds {shown(name)}, which is not a vertex"
                for other in self._number:
                    if str(other) == str(name):
                        detail += f": it has type {type(name).__name__}, not {type(other).__name__}"
                        break
                raise self._error("unknown-vertex", where, whose, detail) from None
        return numbers

    def _listed(self, given: object, where: str, *whose: object) -> list[object]:
        """The members of something that has an order. A set has none, and a string is one name."""
        if type(given) in (list, tuple) or (is_sequence(given) and getattr(given, "ndim", 1) != 0):
            return plain_list(cast("Iterable[object]", given))
        detail = f"must be a sequence, not {type(given).__name__}"
        raise self._error("evidence-type", where, whose, detail)

    def _error(
        self, rule: str, where: str, whose: Sequence[object], detail: str
    ) -> CertificateError:
        named = [name for name in whose if name in self._number]
        return CertificateError(rule, f"{where.format(*map(shown, whose))} {detail}", named)


def _clockwise(embedding: Any) -> dict[object, list[object]]:
    """The rows of a networkx embedding. Its links may be broken, and then never come round."""
    rows = {}
    for v in embedding:
        try:
            rows[v] = list(islice(embedding.neighbors_cw_order(v), len(embedding[v]) + 1))
        except KeyError as error:
            detail = f"the embedding has no cyclic order at {shown(v)}: it lacks "
            raise CertificateError("evidence-type", detail + printable(str(error)), [v]) from None
    return rows
