"""The state of one function's translation: its variables, and the lines written so far."""

import ast
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from copy import deepcopy
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from proofs_checks.translator.kinds import NOTHING, Kind
from proofs_checks.translator.modules import Function
from proofs_checks.translator.names import VALUE, check_name, spell
from proofs_checks.translator.program import Effects, Place, Program
from proofs_checks.translator.refusal import refuse


@dataclass(frozen=True)
class Term:
    """A Lean expression. It may fault exactly if it has a ``←``, and it does nothing else."""

    lean: str
    kind: Kind
    place: Place = ()  # An array or an object without one is new, and nothing else names it.
    read_only: bool = False  # It is reached through a union.
    proposition: str = ""  # of a bool, if there is a shorter one than `lean = true`
    items: "tuple[Term, ...]" = ()  # of a tuple that is already taken apart


class Line(NamedTuple):
    """A line of Lean. A `return` is completed last, when it is known what is handed back."""

    depth: int
    text: str
    returns: Sequence[str] | None = None


def bundle(items: Sequence[str]) -> str:
    """A Lean tuple, or its only item."""
    return items[0] if len(items) == 1 else f"({', '.join(items)})"


def variable(name: str, kind: Kind) -> Term:
    """A Lean variable."""
    return Term(spell([name]), kind, (name,))


@dataclass
class Frame:
    """One function, as far as it has been translated."""

    program: Program
    function: Function
    result: Kind = NOTHING
    effects: Effects = field(default_factory=Effects)
    scope: dict[str, Term | None] = field(default_factory=dict)  # None: the name has ended
    kinds: dict[str, Kind] = field(default_factory=dict)  # mypyc gives a variable one type.
    fixed: frozenset[str] = frozenset()  # variables that may not be assigned here
    awaited: str = ""  # a variable that Lean knows already, and that this branch must set
    fields: dict[str, Kind] = field(default_factory=dict)  # that `__init__` has set so far
    lines: list[Line] = field(default_factory=list)
    depth: int = 1
    in_loop: bool = False
    temporaries: int = 0

    def emit(self, text: str, returns: Sequence[str] | None = None) -> None:
        """Write a line."""
        self.lines.append(Line(self.depth, text, returns))

    def evaluate(self, term: Term) -> None:
        """The value is not needed here, but Python computes it, and that may fault."""
        if "←" in term.lean:
            self.emit(f"let _ := {term.lean}")

    def count(self, steps: str) -> None:
        """Add to the counter."""
        if self.program.dialect.counts_steps:
            self.effects.counts = True
            self.emit(f"STEPS := STEPS + {steps}")

    def temporary(self) -> str:
        """A name that no Python variable has."""
        self.temporaries += 1
        return f"V{self.temporaries}"

    def declare(self, node: ast.AST, name: str, kind: Kind) -> None:
        """Check that a variable may be given a value of this type here."""
        check_name(node, name, VALUE, self.function.module.names)
        if name in self.fixed:
            refuse(node, "assigns an argument, or the counter or a bound of a running loop")
        if self.kinds.setdefault(name, kind) != kind:
            refuse(node, f"changes its type from {self.kinds[name].name} to {kind.name}")

    def is_unfinished(self, node: ast.expr) -> bool:
        """Whether this is the `self` of an ``__init__``, which may lack some of its fields."""
        return self.function.builds and isinstance(node, ast.Name) and node.id == "self"

    @contextmanager
    def block(self, loop: bool = False) -> Iterator[None]:
        """An indented block. The variables that it introduces end with it."""
        outer, fixed, in_loop, start = set(self.scope), self.fixed, self.in_loop, len(self.lines)
        self.depth, self.in_loop = self.depth + 1, in_loop or loop
        yield
        if len(self.lines) == start:
            self.emit("pure ()")
        self.depth, self.fixed, self.in_loop = self.depth - 1, fixed, in_loop
        self.scope = {name: term for name, term in self.scope.items() if name in outer}

    @contextmanager
    def inline(self, node: ast.expr) -> Iterator[None]:
        """For what Python may skip or repeat. A line written for it would run exactly once."""
        start = len(self.lines)
        yield
        if len(self.lines) > start:
            refuse(node, "needs a statement of its own, but is a lazy operand or a loop's test")

    def scratch(self) -> "Frame":
        """A copy without lines, in which an expression can be tried."""
        return replace(self, lines=[], scope=dict(self.scope), effects=deepcopy(self.effects))
