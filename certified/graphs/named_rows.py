"""From rows of names, such as rotations or faces, to rows of the numbers of a known graph.

As in ``numbering``, names that are small integers are looked up in a table, and not hashed.
"""

from typing import cast

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certified.graphs.graph import Rows
from certified.graphs.numbering import small_integer, table_limit
from certified.interruptions import pass_on_interruption


def number_rows(rows: list[object], number: dict[object, int]) -> Rows | None:
    """The rows by number; or None, unless each is a plain list or tuple of keys of ``number``."""
    table = vec[i32]([-1] * table_limit(len(number)))
    for name, v in number.items():
        x = small_integer(name)
        if 0 <= x < len(table):
            table[x] = i32(v)
    first, items = vec[i32]([0]), vec[i32]()
    for row in rows:
        if type(row) is tuple:
            row = list(row)  # noqa: PLW2901 - one type of row makes one fast loop
        elif type(row) is not list:
            return None
        for name in cast("list[object]", row):
            x = small_integer(name)
            found: i64 = i64(table[x]) if 0 <= x < len(table) else -1
            if found < 0:
                found = _hashed(name, number)
            if found < 0:
                return None
            items = append(items, i32(found))
        first = append(first, i32(len(items)))
    return Rows(first, items)


def _hashed(name: object, number: dict[object, int]) -> i64:
    try:
        return number.get(name, -1)
    except TypeError as error:
        pass_on_interruption(error)
        return -1
