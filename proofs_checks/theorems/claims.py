"""What a theorem is, and the search for a counterexample."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from typing import NamedTuple

from proofs_checks.smt import DEFAULT_TIMEOUT, new_context, satisfied_solver
from proofs_checks.violation import Refusal

# The constants to which Z3 gave a value, a Boolean as 0 or 1. Any value will do for the others.
Model = Mapping[str, int]


class Case(NamedTuple):
    """One question for Z3: whether `formula` holds for all values of the symbols in `preamble`.

    `readable` has no say in that. It only picks among the counterexamples, if any satisfies it.
    """

    logic: str
    preamble: str
    formula: str
    describe: Callable[[Model], str]
    readable: str | None = None


class Claim(NamedTuple):
    """A statement in words, and the cases that together say the same. They are built on use."""

    statement: str
    cases: Callable[[], Iterable[Case]]


class Theorem(NamedTuple):
    """A claim that should hold within `bound`, and a twin that should fail within it."""

    name: str
    bound: str
    claim: Claim
    twin: Claim


def counterexample(cases: Iterable[Case], timeout: float = DEFAULT_TIMEOUT) -> str | None:
    """Describe a counterexample to the first case that has one; None if Z3 proves them all.

    Raises `Refusal` if Z3 leaves a case open, as it does after `timeout` seconds on it.
    """
    context = new_context()
    import z3

    def model_of(logic: str, text: str) -> Model | None:
        solver = satisfied_solver(context, logic, text, timeout)
        if solver is None:
            return None
        model = solver.model()
        values = {symbol.name(): model[symbol] for symbol in model if symbol.arity() == 0}
        return {
            name: value.as_long() if z3.is_int_value(value) else int(z3.is_true(value))
            for name, value in values.items()
        }

    for case in cases:
        failure = f"{case.preamble}\n(assert (not {case.formula}))"
        if (found := model_of(case.logic, failure)) is not None:
            if case.readable is not None:
                with suppress(Refusal):
                    found = model_of(case.logic, f"{failure}(assert {case.readable})") or found
            return case.describe(found)
    return None
