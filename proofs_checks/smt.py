"""Definition 4 as SMT-LIB text, and Z3's answer to it.

The Boolean `b7` says that the back edge with arc number 7 is on the right. Fork number 3 has a
switch `f3`, the side of its first class: each edge of that class equals the switch, and each edge
of the second differs from it. A fork thus costs one term an edge, not one for each pair of edges.
"""

import threading
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Final

from proofs_checks.forks import Fork
from proofs_checks.violation import Refusal

if TYPE_CHECKING:
    import z3

DEFAULT_TIMEOUT: Final = 60.0

# A Z3 context costs more to make than a small graph does to solve, and threads cannot share one.
_per_thread: Final = threading.local()
_LONGEST_MILLISECONDS: Final = 2**32 - 1


def smtlib(
    back_edges: Iterable[int], forks: Iterable[Fork], side: Mapping[int, int] | None = None
) -> str:
    """Write declarations and assertions whose models are the LR partitions that extend `side`."""
    lines = [f"(declare-const b{b} Bool)" for b in back_edges]
    for b, sign in (side or {}).items():
        lines.append(f"(assert b{b})" if sign > 0 else f"(assert (not b{b}))")
    for i, fork in enumerate(forks):
        terms = [f"(= f{i} b{b})" for b in fork.first]
        terms += [f"(= f{i} (not b{b}))" for b in fork.second]
        lines.append(f"(declare-const f{i} Bool)")
        lines.append(f"(assert (and {' '.join(terms)}))")
    return "".join(line + "\n" for line in lines)


def new_context() -> "z3.Context":
    """Every use of Z3 starts here, so this says what to install: PyPI's `z3` is something else."""
    try:
        import z3
    except ModuleNotFoundError as error:
        if error.name != "z3":
            raise
        message = "this needs z3-solver, which is not installed; run: pip install z3-solver"
        raise ModuleNotFoundError(message, name="z3") from None
    return z3.Context()


def satisfiable(text: str, timeout: float = DEFAULT_TIMEOUT) -> bool:
    """Give Z3's verdict, or raise `Refusal` if `timeout` seconds of search do not bring one."""
    if not hasattr(_per_thread, "context"):
        _per_thread.context = new_context()
    return satisfied_solver(_per_thread.context, "QF_FD", text, timeout) is not None


def satisfied_solver(
    context: "z3.Context", logic: str, text: str, timeout: float
) -> "z3.Solver | None":
    """A solver that holds a model of `text`, None if there is no model, or else a `Refusal`."""
    if not timeout > 0:
        raise Refusal(f"Z3 cannot answer within {timeout:g} seconds")
    import z3

    try:
        solver = z3.SolverFor(logic, ctx=context)
        solver.set("timeout", max(1, int(min(1000 * timeout, _LONGEST_MILLISECONDS))))
        solver.from_string(text)
        answer = solver.check()
    except z3.Z3Exception as error:
        raise Refusal(f"Z3 failed: {error}") from error
    if answer == z3.sat:
        return solver
    if answer == z3.unsat:
        return None
    reason = solver.reason_unknown()
    if "keyboard" in reason:  # Z3 takes Ctrl-C for itself while it searches
        raise KeyboardInterrupt
    raise Refusal(f"Z3 gave no answer ({reason}); it was allowed {timeout:g} seconds")
