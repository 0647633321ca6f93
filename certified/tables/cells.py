"""The kind of value in a table's cell or column, judged by its text."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import Final

NUMERIC: Final = frozenset(["integer", "whole", "time", "fraction", "date"])

_KINDS: Final = (
    r"(?P<time>(?:19|20)\d\d|1\d{9}(?:\d{3})?)"  # A year or a Unix time, or any such number.
    r"|(?P<integer>[-+]?\d+)"
    r"|(?P<whole>[-+]?\d+[.,]0+|[-+]?\d\.\d{15,}e\+\d+)"  # The second is numpy.savetxt's.
    r"|(?P<date>(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4}|\d\d?/\d\d?/\d\d)"
    r"(?:[ T]\d\d?:[\d:.+Z-]*)?|\d\d?:\d\d(?::[\d.]+)?)"
    r"|(?P<fraction>[-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d+)?)"
    r"|(?P<mark>[-<>=|:→↔\u2013\u2014]+|\{.*)"
    r"|(?P<empty>)"
)


def kind(cell: str) -> str:
    """One of `NUMERIC`, or ``mark``, ``empty`` or ``text``."""
    if cell.isdecimal() and len(cell) not in (4, 10, 13):  # Saves compiling the pattern.
        return "integer"
    found = re.fullmatch(_KINDS, cell[:100])
    return (found and found.lastgroup) or "text"


def column_kind(cells: Iterable[str]) -> str:
    """The kind of a column. Among numbers the widest kind counts, and otherwise the commonest."""
    kinds = Counter(map(kind, cells))
    if kinds and kinds.keys() - {"empty"} <= NUMERIC and 2 * kinds["empty"] < kinds.total():
        return next(k for k in ("date", "fraction", "whole", "integer", "time") if k in kinds)
    return "text" if "text" in kinds or not kinds else kinds.most_common(1)[0][0]


def series(name: str) -> str:
    """The pattern shared by a series of names, such as a, b, c or v1, v2, v10 or nodeA, nodeB."""
    if len(name) == 1 and name.isalpha():
        return "A" if name.isupper() else "a"
    return re.sub(r"\d+|(?<=[a-z _])[A-Z]$|(?<=[ _])[a-z]$", "0", name)
