"""Lets the source index an array by a 32-bit integer, and spares each access a test of sign."""

import ast

from compiling.adjustment import Adjustment

GENERIC_TYPES = {"Callable", "Final", "Graph", "dict", "list", "set", "tuple", "vec"}


def with_wide_indices(source: str) -> str:
    """The same source, line for line, with each ``array[i]`` spelt ``array[i64(i) & 0xFFFFFFFF]``.

    ``reference`` keeps 32-bit arrays, which halves its memory traffic, and uses their entries as
    indices on most lines. mypyc wants 64-bit indices. The cast changes no value, so it is written
    here instead of in the reader's way; the stub in typings/ lets mypy accept the line without it.
    The mask tells the C compiler that no index counts from the end. One that tried would fail the
    bounds check, which stays.
    """
    lines = [bytearray(line.encode()) for line in source.split("\n")]
    insertions = []
    for node in ast.walk(ast.parse(source)):
        if not isinstance(node, ast.Subscript) or isinstance(index := node.slice, ast.Slice):
            continue
        if ast.unparse(node.value) not in GENERIC_TYPES:
            insertions.append((index.lineno, index.col_offset, b"i64("))
            insertions.append((index.end_lineno, index.end_col_offset, b") & 0xFFFFFFFF"))
    if not insertions:
        return source
    for line, column, text in sorted(insertions, reverse=True):
        lines[line - 1][column:column] = text
    native_import = "from mypy_extensions import "
    widened = b"\n".join(lines).decode()
    return widened.replace(native_import, f"{native_import}i64; {native_import}", 1)


WIDE_INDICES = Adjustment("wide indices", python=with_wide_indices)
