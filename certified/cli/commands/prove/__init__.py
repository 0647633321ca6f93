"""``leftright prove``: have Z3 prove each theorem, and refute its false twin.

The theorems for all integers are about the source of ``reference.lowpoints``. Compiled, that module
takes only real integers, so its source is loaded afresh and the two are compared on small values.
With ``--lean``, `lean` does the work instead.
"""

import argparse
from collections.abc import Callable, Iterator
from itertools import product
from pathlib import Path
from types import ModuleType
from typing import Final

import reference
from certified.cli import status
from certified.cli.commands.prove import lean
from certified.cli.options import positive
from certified.cli.progress import Progress
from certified.cli.streams import say
from certified.errors import InputError
from proofs_checks.smt import DEFAULT_TIMEOUT
from proofs_checks.theorems.bounded import FEWEST_VERTICES, graph_theorems
from proofs_checks.theorems.claims import Case, Claim, Theorem, counterexample
from proofs_checks.theorems.heights import lowpoint_theorem, nesting_theorem
from proofs_checks.violation import Refusal
from reference import lowpoints

DEFAULT_VERTICES: Final = 7
# The formula for a minor grows about tenfold with each vertex, and the forests threefold.
MOST_VERTICES: Final = 9

_ARGUMENT_COUNTS: Final = {"merge_lowpoints": 4, "nesting_depth_of": 3}
# Four values would give every order type, ties included; more also vary the gaps between them.
_SMALL_VALUES: Final = range(6)


def configure(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    parser.add_argument(
        "--vertices",
        type=_bound,
        metavar="N",
        help=f"cover all graphs of up to N vertices, from {FEWEST_VERTICES} to {MOST_VERTICES} "
        f"(default: {DEFAULT_VERTICES})",
    )
    parser.add_argument(
        "--timeout",
        type=positive,
        metavar="SECONDS",
        help=f"the time that Z3 has for one question (default: {DEFAULT_TIMEOUT:g})",
    )
    parser.add_argument(
        "--lean",
        action="store_true",
        help="instead, have Lean check the proofs about the installed checkers and algorithm",
    )
    parser.add_argument(
        "--verifier",
        type=Path,
        metavar="DIR",
        help="with --lean: if every theorem is proved, build leftright-verify from the proved "
        "checkers, into the new folder DIR",
    )
    parser.add_argument(
        "--reuse",
        type=Path,
        metavar="DIR",
        help="with --lean: trust the build that --verifier left in DIR, and check only the proofs "
        "that a change since then reaches",
    )
    parser.epilog = (
        "exit status: 0 every theorem was proved and every twin refuted; 1 a theorem was refuted, "
        "a twin was not, or a proof in Lean failed; 2 Z3 gave no answer, Lean is not installed, "
        "or bad usage; 3 a bug in leftright"
    )


def run(options: argparse.Namespace) -> int:
    """Try every theorem, whatever became of those before it."""
    if options.lean:
        if options.vertices or options.timeout:
            raise InputError("--vertices and --timeout are for Z3, and do not go with --lean")
        return lean.run(options.verifier, options.reuse)
    if options.verifier or options.reuse:
        raise InputError(f"{'--verifier' if options.verifier else '--reuse'} needs --lean")
    source = load_source()
    theorems = [
        lowpoint_theorem(source.merge_lowpoints),
        nesting_theorem(source.nesting_depth_of),
        *graph_theorems(options.vertices or DEFAULT_VERTICES),
    ]
    outcomes = [_report(theorem, options.timeout or DEFAULT_TIMEOUT) for theorem in theorems]
    difference = first_difference(source, lowpoints)
    if difference is None:
        say(
            "The installed lowpoint functions agree with the source that Z3 was given, "
            f"on all arguments from {_SMALL_VALUES[0]} to {_SMALL_VALUES[-1]}."
        )
    else:
        say(f"FAILED: the installed code is not the source that Z3 was given: {difference}")
    say(f"{outcomes.count(status.OK)} of {len(theorems)} theorems proved with their twins refuted.")
    return max(*outcomes, status.OK if difference is None else status.FAULT)


def load_source() -> ModuleType:
    """``reference.lowpoints``, interpreted. Every installation has the file, compiled or not."""
    path = Path(reference.__file__).with_name("lowpoints.py")
    module = ModuleType("lowpoints")
    # An import could take cached bytecode for the text.
    exec(compile(path.read_bytes(), path, "exec"), vars(module))
    return module


def first_difference(source: ModuleType, installed: ModuleType) -> str | None:
    """A call on small values that the two modules answer differently, if there is one."""
    for name, count in _ARGUMENT_COUNTS.items():
        for arguments in product(_SMALL_VALUES, repeat=count):
            written, running = (getattr(m, name)(*arguments) for m in (source, installed))
            if written != running:
                return f"{name}{arguments} is {running}, but {written} by the source"
    return None


def _bound(text: str) -> int:
    vertices = positive(text)
    if vertices < FEWEST_VERTICES:
        raise argparse.ArgumentTypeError(
            f"below {FEWEST_VERTICES} vertices the theorem about K3,3 says nothing, "
            "and its twin has no counterexample"
        )
    if vertices > MOST_VERTICES:
        raise argparse.ArgumentTypeError(f"more than {MOST_VERTICES} vertices are out of reach")
    return vertices


def _report(theorem: Theorem, timeout: float) -> int:
    """Print what becomes of one theorem and its twin, and return the status that calls for."""
    say(f"{theorem.name}: {theorem.claim.statement}")
    try:
        if (found := _search(theorem.claim, timeout)) is not None:
            say(f"  REFUTED: {found}\n")
            return status.FAULT
        say(f"  proved for {theorem.bound}\n  false twin: {theorem.twin.statement}")
        if (found := _search(theorem.twin, timeout)) is None:
            say("  NOT REFUTED, so the theorem may say nothing\n")
            return status.FAULT
    except Refusal as refusal:
        say(f"  UNDECIDED for {theorem.bound}: {refusal}\n")
        return status.BAD_INPUT
    say(f"  counterexample: {found}\n")
    return status.OK


def _search(claim: Claim, timeout: float) -> str | None:
    with Progress("cases", prints_each=False) as progress:
        return counterexample(_counted(claim, progress.advance), timeout)


def _counted(claim: Claim, advance: Callable[[], None]) -> Iterator[Case]:
    for case in claim.cases():
        yield case
        advance()
