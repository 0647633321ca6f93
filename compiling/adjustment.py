"""What an adjustment is, and the tools for those that rewrite C."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from mypyc.ir.func_ir import FuncIR

NATIVE = Path(__file__).resolve().parent / "native"
FUNCTION_HEAD = r"(?m)^\w.*\bCPyDef_\w+\(.*\) \{$"


class Adjustment(NamedTuple):
    """One way in which a library differs from what mypyc would make of its source.

    ``python`` rewrites each module's text, ``passes`` add operations to each function in mypyc's
    intermediate form, and ``c`` rewrites the library's C. Each of them must change something in
    the library, or the compile fails. ``flags`` go to gcc or clang.
    """

    name: str
    python: Callable[[str], str] | None = None
    passes: tuple[Callable[["FuncIR"], None], ...] = ()
    c: Callable[[str], str] | None = None
    flags: tuple[str, ...] = ()


class NoMatchError(Exception):
    """An adjustment found nothing to adjust, so it does not fit this mypyc or this source."""


def rewritten(
    code: str, pattern: str, replacement: str | Callable[[re.Match[str]], str], count: int = 0
) -> str:
    """``re.sub``, which raises if the pattern is not found."""
    result, found = re.subn(pattern, replacement, code, count=count)
    if not found:
        raise NoMatchError(f"nothing in mypyc's C matches {pattern}")
    return result


def with_header(code: str, name: str) -> str:
    """The C with that file of ``native/`` before its first compiled function."""
    header = (NATIVE / name).read_text(encoding="utf-8")
    return rewritten(code, FUNCTION_HEAD, lambda head: header + head[0], count=1)
