"""From Python to C: runs mypyc on each library, with that library's adjustments and no others."""

import gc
import os
import shutil
import sys
from collections.abc import Callable
from contextlib import chdir
from importlib import import_module
from importlib.util import find_spec, module_from_spec, spec_from_file_location
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, NamedTuple

from compiling.adjustment import Adjustment, NoMatchError

if TYPE_CHECKING:
    from mypyc.ir.func_ir import FuncIR
    from setuptools import Extension

# Only the compiled modules need to type-check here, where no optional package is installed.
_OPTIONS = ["--config-file=", "--follow-imports=silent", "--ignore-missing-imports"]


class Library(NamedTuple):
    """A shared library. Its adjustments are made in the order in which they are listed."""

    name: str
    paths: list[str]
    adjustments: list[Adjustment]


def translate(libraries: list[Library], folder: Path) -> "list[Extension]":
    """The libraries as C extensions, whose sources are written under ``folder``."""
    copy = folder / "python"
    for package in ("certified", "proofs_checks", "reference"):
        no_lean = shutil.ignore_patterns("lean")
        shutil.copytree(package, copy / package, ignore=no_lean, dirs_exist_ok=True)
    # What the packages re-export is not compiled, and would only be more for mypy to read.
    for init in (copy / "certified").rglob("__init__.py"):
        init.write_text("")
    gc.disable()  # mypy makes many objects and little garbage
    with chdir(copy):
        return [extension for library in libraries for extension in extensions_of(library, folder)]


def extensions_of(library: Library, folder: Path) -> "list[Extension]":
    """The library, and a small extension for each module. It rewrites the modules in place."""
    for adjustment in library.adjustments:
        if adjustment.python:
            _rewrite(library.paths, adjustment.python, f"{adjustment.name} in {library.name}")
    extensions = _run_mypyc(library, folder)
    main = [path for path in extensions[0].sources if Path(path).name.startswith("__native")]
    for adjustment in library.adjustments:
        if adjustment.c:
            _rewrite(main, adjustment.c, f"{adjustment.name} in {library.name}")

    for extension in extensions:
        # A new compiler's new warning must not cost its users the compiled build.
        extension.extra_compile_args = [f for f in extension.extra_compile_args if f != "-Werror"]
    if "-fvisibility=hidden" in (flags := extensions[0].extra_compile_args):  # gcc or clang
        flags += [flag for adjustment in library.adjustments for flag in adjustment.flags]
    return extensions


def _rewrite(paths: list[str], change: Callable[[str], str], what: str) -> None:
    before = [Path(path).read_text(encoding="utf-8") for path in paths]
    after = [change(text) for text in before]
    if after == before:
        raise NoMatchError(f"{what}: nothing was changed")
    for path, text in zip(paths, after, strict=True):
        Path(path).write_text(text, encoding="utf-8")


def _run_mypyc(library: Library, folder: Path) -> "list[Extension]":
    """One run a library: under mypyc's ``separate``, each attribute access checks for absence."""
    passes = [step for adjustment in library.adjustments for step in adjustment.passes]
    idle = set(passes)

    def run_passes(function: "FuncIR") -> None:
        for step in passes:
            size = _size(function)
            step(function)
            if _size(function) > size:
                idle.discard(step)

    build = _mypyc_with(run_passes) if passes else import_module("mypyc.build")
    extensions = build.mypycify(
        [*_OPTIONS, f"--cache-dir={folder / 'mypy'}", *library.paths],
        group_name=library.name,
        target_dir=str(folder / library.name),
        opt_level=os.environ.get("MYPYC_OPT_LEVEL", "3"),
        debug_level="0",
    )
    if idle:
        names = ", ".join(sorted(step.__name__ for step in idle))
        raise NoMatchError(f"{names} in {library.name}: nothing was changed")
    return extensions


def _size(function: "FuncIR") -> int:
    return sum(len(block.ops) for block in function.blocks)


def _mypyc_with(run_passes: Callable[["FuncIR"], None]) -> ModuleType:
    """A copy of ``mypyc.build`` that runs our passes just before it writes the code for exceptions.

    So an interrupted loop is left as after any other error, and releases what it holds.
    """
    build = _from_source("mypyc.build")
    emitter = build.emitmodule = _from_source("mypyc.codegen.emitmodule")
    insert_exception_handling = emitter.insert_exception_handling

    def all_passes(function: "FuncIR", *options: object) -> None:
        run_passes(function)
        insert_exception_handling(function, *options)

    emitter.insert_exception_handling = all_passes
    return build


def _from_source(name: str) -> ModuleType:
    """An interpreted copy of a module of mypyc, whose compiled form would ignore a patch."""
    path = Path(find_spec(name).origin).with_name(f"{name.rpartition('.')[2]}.py")
    spec = spec_from_file_location(f"interpreted_{path.stem}", path)
    module = sys.modules[spec.name] = module_from_spec(spec)
    spec.loader.exec_module(module)
    return module
