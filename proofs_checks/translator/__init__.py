"""The checkers and `reference/` as Lean, so that the theorems are about the very Python that runs.

This package is trusted: no proof can tell whether it is right. So it knows a small subset of
Python, in which the interpreter and mypyc agree, and refuses everything else. It only reads the
source, and never runs it. A function becomes a `do` block, line for line. Each operation on which
the two builds could differ, or crash, becomes a call into `lean/Leftright/Python.lean`, which
faults there. The theorems show that none does.

The subset
----------
- A module holds imports, integer constants, functions and plain classes. It binds each name once.
- The types are i32, i64, bool, str, vec[i32], the classes, ``A | None`` and ``A | B`` of classes,
  and tuples of integers as results. An integer changes its width only by ``i32()`` or ``i64()``.
- The statements are assignments, calls, ``if``, ``while``, ``for`` over a ``range``, ``break``,
  ``continue``, ``return`` and ``raise Violation``. ``raise RuntimeError`` is a fault. Nothing
  recurses.
- A Lean variable ends with its block. So a variable may be read only in the block that first
  assigns it. Arguments and the counters of loops are never assigned.
- Lean runs the nested actions of a line in an order of its own. So a call that stores or raises
  must be the first thing that its statement does. Any other expression can at worst fault.
- mypyc compiles what mypy infers. So no comment instructs mypy, ``__init__`` is the first method,
  and only integers and arrays among the fields change: mypy remembers a test of any other.
- A callback has the type `Empty`, and calling it faults. So the theorems are about unwatched runs.

The alias rules
---------------
In Lean, arrays and objects are values. Each has a *place*: a variable and a path of fields. A local
name for one only abbreviates its place. A *leaf* is the place of one array or one number. A
function hands back the places that it stores into, and its caller puts them back. That is what
Python does, provided that no leaf is stored into while it has two places:

1. At a call, no leaf that the callee stores into may be one that it uses through another argument.
   An entry point stores into no argument, so its caller may pass one array twice.
2. Putting an array or an object into a field or a result *shares* its leaves, which are read-only
   from then on. Sharing with a local variable ends with its function.
3. The result of a call, if it shares nothing, *moves* into a field instead, and its names end.
   Giving a field another array ends the names of the old one.
4. What is reached through ``A | None`` or ``A | B`` is read-only.

Steps
-----
In `reference/`, a function that loops or makes an array, or calls one that does, counts in `STEPS`
and hands that back last. A step is a turn of a loop, or a cell of a new array. The test that ends a
``while`` loop is a turn too. Nothing recurses, so all other work is within a constant factor.

Reading order
-------------
===============  ==========================================================================
``refusal``      how the translator says no
``names``        which names may be bound, so that they mean the same in both languages
``modules``      what may stand in a file, and what each of its names means
``kinds``        the types
``dialects``     the few ways in which the two translations are spelled differently
``program``      the functions and classes translated so far
``frame``        the state of one function's translation: terms, variables and lines
``aliases``      the alias rules
``calls``        a call, once its arguments are known
``operators``    conversions, arithmetic, comparisons and choices
``expressions``  expressions, from the syntax to those operators and calls
``assignments``  variables, fields and cells as targets
``statements``   control flow
``functions``    a whole function, and the structure that an ``__init__`` defines
===============  ==========================================================================

``python -m proofs_checks.translator`` rewrites the committed translations.
"""

from collections.abc import Callable
from pathlib import Path
from typing import Final

from proofs_checks.translator.dialects import CHECKERS, EXTRACTION, REFERENCE
from proofs_checks.translator.functions import translate_function
from proofs_checks.translator.modules import Package
from proofs_checks.translator.program import Program
from proofs_checks.translator.refusal import OutsideSubsetError

__all__ = [
    "MODULES",
    "OutsideSubsetError",
    "installed",
    "translate_checkers",
    "translate_reference",
    "translations",
]

MODULES: Final = ("euler", "homeomorphism", "outerplanarity")
ENTRY_POINTS: Final = ("is_planar", "simple_embedding", "run_phases")


def installed(module: str, folder: Path = Path(__file__).parents[1]) -> str:
    """A module's source, by default a checker's. Every installation has it, compiled or not."""
    if (folder / module / "__init__.py").exists():
        raise OSError("Python would import the package of that name instead")
    return (folder / f"{module}.py").read_text(encoding="utf-8")


def translate_checkers(source_of: Callable[[str], str] = installed) -> str:
    """The Lean file of every function in `MODULES`."""
    package = Package("proofs_checks", source_of)
    program = Program(CHECKERS, translate_function)
    for module in map(package.module, MODULES):
        for function in module.functions:
            program.enter(function)
    return program.text()


def translate_reference(folder: Path) -> str:
    """The Lean file of all that the `ENTRY_POINTS` reach. `folder` is the package `reference`."""
    return _phases(folder)[1].text()


def translate_extraction(folder: Path) -> str:
    """The Lean file of what else ``extract`` reaches. A change to it leaves the phases built."""
    package, program = _phases(folder)
    program.continue_in(EXTRACTION)
    program.enter(package.module("kuratowski/extraction").function("extract"))
    return program.text()


def translations(folder: Path) -> dict[str, str]:
    """Every translation, by its name in Lean."""
    return {
        "Checkers": translate_checkers(),
        "Reference": translate_reference(folder),
        "Extraction": translate_extraction(folder),
    }


def _phases(folder: Path) -> tuple[Package, Program]:
    package = Package("reference", lambda path: installed(path, folder))
    program = Program(REFERENCE, translate_function)
    for name in ENTRY_POINTS:
        program.enter(package.module("planarity").function(name))
    return package, program
