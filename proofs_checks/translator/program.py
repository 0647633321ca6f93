"""The functions and classes translated so far.

Lean wants a definition before its uses, so each is translated when it is first needed.
"""

import ast
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from proofs_checks.translator.dialects import Dialect
from proofs_checks.translator.kinds import Kind
from proofs_checks.translator.modules import Class, Function
from proofs_checks.translator.refusal import refuse, within

Place = tuple[str, ...]
"""A variable and a path of fields. A function's result is the variable "return"."""


@dataclass
class Effects:
    """What a function does to leaves, and what else its callers must know."""

    used: set[Place] = field(default_factory=set)
    stored: set[Place] = field(default_factory=set)
    replaced: set[Place] = field(default_factory=set)  # fields that get another array
    shared: list[set[Place]] = field(default_factory=list)  # Each set may be one thing in Python.
    raises: bool = False
    counts: bool = False


class Parameter(NamedTuple):
    """One parameter. Its default is a constant."""

    name: str
    kind: Kind
    default: ast.expr | None


class Signature(NamedTuple):
    """A translated function. It gives its result, then the places `handed` back, then its steps."""

    lean: str
    parameters: list[Parameter]
    result: Kind
    effects: Effects
    handed: list[tuple[Place, Kind]]


class Program:
    """One Lean file."""

    def __init__(
        self, dialect: Dialect, translate: Callable[["Program", Function], Signature]
    ) -> None:
        self.dialect = dialect
        self.lines: list[str] = []
        self.structures: dict[Class, dict[str, Kind]] = {}
        self._translate = translate
        self._signatures: dict[Function, Signature] = {}
        self._started: dict[tuple[str, ...], Function] = {}

    def text(self) -> str:
        """The whole file."""
        return "\n".join([self.dialect.header, *self.lines, self.dialect.footer])

    def continue_in(self, dialect: Dialect) -> None:
        """Start another file, which imports what has been translated so far."""
        self.dialect = dialect
        self.lines.clear()

    def enter(self, function: Function) -> None:
        """Translate a function that may be called from outside, unless its name is private."""
        if self.signature(function).effects.stored and not function.node.name.startswith("_"):
            with within(function.module.file):
                refuse(function.node, "is an entry point, and changes an argument")

    def signature(self, function: Function) -> Signature:
        """Translate a function, once."""
        if function not in self._signatures:
            with within(function.module.file, function.node.lineno):
                if (other := self._started.get(function.path)) is function:
                    refuse(function.node, "recurses, or builds an object that holds its own class")
                if other:
                    refuse(
                        function.node, f"has the same name in Lean as one in {other.module.file}"
                    )
                self._started[function.path] = function
                self._signatures[function] = self._translate(self, function)
        return self._signatures[function]

    def fields(self, kind: Kind) -> dict[str, Kind]:
        """The fields of an object. Other types have none."""
        if not kind.source:
            return {}
        if kind.source not in self.structures:
            self.signature(kind.source.methods["__init__"])
        return self.structures[kind.source]

    def leaves(self, place: Place, kind: Kind) -> set[Place]:
        """The arrays and numbers at or below a place. A union has those of both its classes."""
        if kind.form == "array" or not kind.mutable:
            return {place}
        below = [((*place, name), part) for name, part in self.fields(kind).items()]
        below += [(place, part) for part in kind.parts]
        return {leaf for inner, part in below for leaf in self.leaves(inner, part)}
