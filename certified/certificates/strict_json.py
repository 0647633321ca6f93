"""JSON from a stranger: parsed strictly, then taken apart one expected shape at a time.

Each function returns the value if it has that shape, and otherwise raises `CertificateError` with
``where``, the value's place in the document.
"""

import gc
import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import accumulate, chain
from typing import Final, NoReturn, cast

from librt.vecs import vec
from mypy_extensions import i32

from certified.errors import CertificateError
from certified.graphs.display import clipped
from certified.graphs.graph import Rows
from certified.graphs.names import INTEGER_BOUND
from certified.interruptions import pass_on_interruption

_MAX_INDEX: Final = 2**31 - 1


@contextmanager
def collector_paused() -> Iterator[None]:
    """Keep Python's cycle collector from walking, again and again, through a growing document.

    That takes longer than parsing it, and finds nothing, since JSON has no cycles.
    """
    if not gc.isenabled():  # Whoever paused it will resume it.
        yield
        return
    try:
        gc.disable()
        yield
    finally:
        gc.enable()


def parse(text: str | bytes | bytearray) -> object:
    """The value of a text that every JSON parser reads the same way."""
    try:
        decoded = text if isinstance(text, str) else text.decode()
        return json.loads(
            decoded.removeprefix("\ufeff"),
            object_pairs_hook=_without_repeats,
            parse_constant=_refuse_constant,
        )
    except CertificateError:
        raise
    except UnicodeDecodeError as error:
        raise CertificateError("encoding", f"byte {error.start + 1} is not UTF-8") from None
    except json.JSONDecodeError as error:
        cause = error.msg.removesuffix(" at")
        raise CertificateError("json", f"{cause} at character {error.pos + 1}") from None
    except RecursionError as error:
        pass_on_interruption(error)
        raise CertificateError("json", "lists or objects are nested too deeply") from None
    except ValueError as error:
        pass_on_interruption(error)
        raise CertificateError("json", "a number has too many digits") from None


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    """Parsers disagree on which of two equal keys counts, so one text could make two claims."""
    fields: dict[str, object] = {}
    for key, value in pairs:
        if key in fields:
            raise CertificateError("json", f"the key {described(key)} appears twice in an object")
        fields[key] = value
    return fields


def _refuse_constant(word: str) -> NoReturn:
    raise CertificateError("json", f"{word} is not JSON")


def as_indices(value: object, where: str) -> vec[i32]:
    """A list of indices."""
    return vec[i32](
        [as_index(item, f"{where}[{i}]") for i, item in enumerate(as_list(value, where))]
    )


def as_rows(value: object, where: str) -> Rows:
    """A list of lists of indices."""
    rows = as_lists(value, where)
    first = list(accumulate(map(len, rows), initial=0))
    return Rows(vec[i32](first), vec[i32](flattened(rows, where)))


def as_pairs(value: object, where: str) -> list[int]:
    """The ends of a list of edges, two for each."""
    edges = as_lists(value, where)
    if set(map(len, edges)) - {2}:
        i = next(i for i, edge in enumerate(edges) if len(edge) != 2)
        misshapen(f"{where}[{i}] must have 2 ends, not {len(edges[i])}")
    return flattened(edges, where)


# The next two see millions of items. Each first asks in bulk whether all is well, and walks the
# items one by one only to name the offender.


def as_lists(value: object, where: str) -> Sequence[Sequence[object]]:
    """A list of lists, whatever they hold."""
    rows = as_list(value, where)
    if set(map(type, rows)) - {list}:
        return [as_list(row, f"{where}[{i}]") for i, row in enumerate(rows)]
    return cast("Sequence[Sequence[object]]", rows)


def flattened(rows: Sequence[Sequence[object]], where: str) -> list[int]:
    """The items of all rows, which must be indices."""
    items = cast("list[int]", list(chain.from_iterable(rows)))
    if set(map(type, items)) == {int} and min(items) >= 0 and max(items) <= _MAX_INDEX:
        return items
    return [
        as_index(item, f"{where}[{i}][{j}]")
        for i, row in enumerate(rows)
        for j, item in enumerate(row)
    ]


def as_index(value: object, where: str) -> int:
    """An integer that fits the oracles' arrays and is not negative."""
    # Not isinstance: to Python, true is an integer.
    if type(value) is not int or not 0 <= value <= _MAX_INDEX:
        misshapen(f"{where} must be an integer from 0 to {_MAX_INDEX}, not {described(value)}")
    return value


def as_list(value: object, where: str) -> Sequence[object]:
    """A list, whatever it holds."""
    if not isinstance(value, list | tuple):
        misshapen(f"{where} must be a list, not {described(value)}")
    return value


def as_object(value: object, where: str, *keys: str) -> Mapping[object, object]:
    """An object with exactly these keys, if any are given: no field may ride along unchecked."""
    if not isinstance(value, Mapping):
        misshapen(f"{where} must be an object, not {described(value)}")
    for key in keys:
        if key not in value:
            misshapen(f'{where} has no field "{key}"')
    if keys and len(value) != len(keys):
        extra = next(key for key in value if key not in keys)
        misshapen(f"{where} must not have the field {described(extra)}")
    return value


def described(value: object) -> str:
    """A few safe words for any value, however large or deep."""
    if isinstance(value, str):
        return f'"{clipped(value)}"'
    if isinstance(value, int) and abs(value) >= INTEGER_BOUND:
        return "a huge number"
    if value is None or isinstance(value, int | float):
        return clipped(json.dumps(value))
    if isinstance(value, list | tuple):
        return "a list"
    return "an object" if isinstance(value, Mapping) else f"a Python {type(value).__name__}"


def misshapen(detail: str) -> NoReturn:
    """Reject the certificate for its shape."""
    raise CertificateError("shape", detail)
