"""Which names may be bound, so that a name means the same in Python and in Lean.

No name hides another. Names of values start with a small letter, or are one capital. Those of
classes start with a capital and a small letter. That leaves `V1`, `S1` and `STEPS` free.
"""

import ast
import re
from collections.abc import Container, Iterable
from typing import Final

from proofs_checks.translator.refusal import refuse

VALUE: Final = "_?[a-z][a-z0-9_]*|[A-Z]"
CLASS: Final = "_?[A-Z][a-z][A-Za-z0-9]*"
CONSTANT: Final = "_?[A-Z][A-Z0-9_]*"

LIBRARIES: Final = {
    "collections.abc": {"Callable"},
    "librt.vecs": {"vec"},
    "mypy_extensions": {"i32", "i64", "mypyc_attr"},
    "proofs_checks.violation": {"Violation"},
    "typing": {"Final", "final"},
}
"""All that may be imported from outside the translated code."""

IMPORTED: Final = frozenset[str]().union(*LIBRARIES.values())
_BUILT_IN: Final = {"bool", "isinstance", "len", "max", "min", "range", "str", "tuple"}
_MYPY: Final = {"super", "sys"}  # It knows `super().x` and `sys.platform` by their spelling alone.
_LEAN: Final = {
    "Bool", "Empty", "Inhabited", "Int", "Max", "Min", "Option", "Py", "String", "Sum", "Unit",
    "decide", "default", "false", "init", "mk", "none", "pure", "rec", "some", "true",
}  # fmt: skip
_KEYWORDS: Final = {
    "at", "by", "catch", "do", "end", "export", "fun", "have", "instance", "let", "local", "match",
    "mut", "open", "prefix", "section", "show", "structure", "then", "unless", "variable", "where",
}  # fmt: skip


def check_name(node: ast.AST, name: str, pattern: str, taken: Container[str]) -> str:
    """Refuse a name that is taken, or to which the translation gives a meaning of its own."""
    if name in taken:
        refuse(node, f"binds the name {name} again")
    if not re.fullmatch(pattern, name) or name in IMPORTED | _BUILT_IN | _MYPY | _LEAN:
        refuse(node, f"may not bind the name {name}")
    return name


def spell(path: Iterable[str]) -> str:
    """A dotted name in Lean. A keyword that is not listed here makes Lean reject the file."""
    return ".".join(f"«{part}»" if part in _KEYWORDS else part for part in path)
