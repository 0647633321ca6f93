"""How a certificate spells vertex names.

Any hashable Python object can name a vertex, but JSON has room for few of them. Strings and
integers are written as they are. Every other name becomes ``{"index": 3, "label": "(0, 1)"}``: the
label is for people, and the index, which is the vertex's own number, keeps two vertices apart even
if their labels agree.
"""

import sys
from collections.abc import Sequence
from typing import Final, cast

# Python can be set to refuse the decimal form of longer integers, so they would not be read back.
MAX_DIGITS: Final = 640
INTEGER_BOUND: Final[int] = 10**MAX_DIGITS

_MAX_NESTING: Final = 16
# Modules whose types print their value and nothing else: no address, no hash order.
_STEADY_MODULES: Final = ("datetime", "decimal", "fractions", "ipaddress", "pathlib", "uuid")


class Labelled(str):
    """A name that a certificate has only a ``label`` for, and that is written back as it was.

    Its text is the label, with the vertex's number added if another vertex has the same text.
    """

    label: str


def json_names(vertices: Sequence[object]) -> list[object]:
    """Distinct JSON values for the vertices, the same in every run."""
    if _already_json(vertices):
        return list(vertices)
    names: list[object] = []
    taken: set[str | int] = set()
    for index, vertex in enumerate(vertices):
        name = _plain(vertex)
        # Subclasses of str and int may tell apart what JSON cannot.
        if name is None or name in taken:
            text = vertex.label if isinstance(vertex, Labelled) else label(vertex)
            names.append({"index": index, "label": text})
        else:
            taken.add(name)
            names.append(name)
    return names


def label(name: object, depth: int = 0) -> str:
    """Readable text for any name that depends on neither addresses nor the hash seed.

    A ``repr`` that is not known to be steady is never called: such an object shows its type alone.
    """
    name = _python_scalar(name)
    kind = type(name)
    if depth > _MAX_NESTING:
        return "..."
    if isinstance(name, tuple):
        inside = ", ".join(label(part, depth + 1) for part in name)
        return f"({inside},)" if len(name) == 1 else f"({inside})"
    if isinstance(name, frozenset):
        return "{" + ", ".join(sorted(label(part, depth + 1) for part in name)) + "}"
    if name is None or kind in (bool, float, complex, bytes, range):
        return repr(name)
    if isinstance(name, str):
        return str.__repr__(name)
    if isinstance(name, int):
        return int.__repr__(name) if abs(name) < INTEGER_BOUND else hex(name)
    if kind.__module__.partition(".")[0] in _STEADY_MODULES and kind.__str__ is not object.__str__:
        return str(name).encode("utf-8", "backslashreplace").decode()
    return _record_label(name, depth)


def _record_label(name: object, depth: int) -> str:
    import dataclasses
    import enum

    kind = type(name).__name__
    if isinstance(name, enum.Enum):
        return f"{kind}.{name.name}"
    if dataclasses.is_dataclass(name) and not isinstance(name, type):
        shown = [field.name for field in dataclasses.fields(name) if field.repr and field.compare]
        inside = ", ".join(f"{f}={label(getattr(name, f, None), depth + 1)}" for f in shown)
        return f"{kind}({inside})"
    return f"<{kind}>"


def _already_json(vertices: Sequence[object]) -> bool:
    """Recognise the usual cases, all integers or all strings, without a Python loop."""
    kinds = set(map(type, vertices))
    if kinds == {int}:
        return max(map(abs, cast("Sequence[int]", vertices))) < INTEGER_BOUND
    return kinds <= {str} and is_unicode("".join(cast("Sequence[str]", vertices)))


def _plain(vertex: object) -> str | int | None:
    """The string or integer that JSON carries unharmed, if the name is one."""
    vertex = _python_scalar(vertex)
    if isinstance(vertex, str):
        is_plain = is_unicode(vertex) and not isinstance(vertex, Labelled)
        return str.__str__(vertex) if is_plain else None
    if isinstance(vertex, int) and not isinstance(vertex, bool):
        number = int.__int__(vertex)
        return number if abs(number) < INTEGER_BOUND else None
    return None


def _python_scalar(name: object) -> object:
    """A NumPy scalar as the Python value it holds. NumPy is loaded if there is one."""
    numpy = sys.modules.get("numpy")
    if numpy is not None and isinstance(name, numpy.generic):
        return name.item()
    return name


def is_unicode(text: str) -> bool:
    """False with surrogates: JSON would read two in a row as one other character."""
    try:
        str.encode(text)
    except UnicodeEncodeError:
        return False
    return True
