"""The types of the subset, called kinds here, and what each is in Lean."""

import ast
from contextlib import suppress
from dataclasses import dataclass
from typing import Final, Literal

from proofs_checks.translator.modules import Callback, Class, Module
from proofs_checks.translator.refusal import refuse


@dataclass(frozen=True)
class Kind:
    """A type. Two classes of one name differ in their `source`."""

    name: str
    lean: str
    form: Literal["plain", "array", "object", "optional", "union", "tuple"] = "plain"
    parts: "tuple[Kind, ...]" = ()
    source: Class | None = None

    @property
    def mutable(self) -> bool:
        """Whether a store could change a value of this type, so that its aliases matter."""
        return self.form in ("array", "object") or any(part.mutable for part in self.parts)


I32: Final = Kind("i32", "Int")
I64: Final = Kind("i64", "Int")
LITERAL: Final = Kind("literal", "Int")  # It fits both widths.
BOOL: Final = Kind("bool", "Bool")
STR: Final = Kind("str", "String")
VEC: Final = Kind("vec[i32]", "Py.Vec", "array")
NONE: Final = Kind("None", "")  # of the constant
NOTHING: Final = Kind("nothing", "")  # of a call of a function without a result
MESSAGE: Final = Kind("message", "")  # of an f-string, whose text is not translated
CALLBACK: Final = Kind("Callable", "Empty")
INTEGERS: Final = (I32, I64, LITERAL)


def instance(source: Class) -> Kind:
    """The type of a class's objects."""
    return Kind(source.name, source.name, "object", source=source)


def product(parts: list[Kind]) -> Kind:
    """The type of a tuple."""
    name = f"tuple[{', '.join(part.name for part in parts)}]"
    return Kind(name, f"({' × '.join(part.lean for part in parts)})", "tuple", tuple(parts))


def result_kind(node: ast.expr, module: Module) -> Kind:
    """What the annotation of a result means."""
    match node:
        case ast.Constant(None):
            return NOTHING
        case ast.Subscript(ast.Name("tuple"), ast.Tuple([_, _, *_] as items)):
            parts = [annotated_kind(item, module) for item in items]
            if all(part in INTEGERS for part in parts):
                return product(parts)
    return annotated_kind(node, module)


def annotated_kind(node: ast.expr, module: Module) -> Kind:
    """What the annotation of a parameter, a variable or a field means."""
    match node:
        case ast.Constant(str(text)):
            with suppress(SyntaxError, ValueError):
                quoted = ast.parse(text, mode="eval").body
                return annotated_kind(ast.increment_lineno(quoted, node.lineno - 1), module)
        case ast.Name(name) if isinstance(source := module.names.get(name), Class):
            return instance(source)
        case ast.BinOp(left, ast.BitOr(), ast.Constant(None)):
            watches = isinstance(module.names.get(ast.unparse(left)), Callback)
            if (part := CALLBACK if watches else annotated_kind(left, module)).source or watches:
                return Kind(f"{part.name} | None", f"Option {part.lean}", "optional", (part,))
        case ast.BinOp(left, ast.BitOr(), right):
            a, b = annotated_kind(left, module), annotated_kind(right, module)
            if a.source and b.source and a != b:
                return Kind(f"{a.name} | {b.name}", f"({a.lean} ⊕ {b.lean})", "union", (a, b))
    for kind in I32, I64, BOOL, STR, VEC:
        if ast.unparse(node) == kind.name:
            return kind
    refuse(node, "is not a type of the subset")
