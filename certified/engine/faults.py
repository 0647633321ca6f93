"""What an oracle's no means to a user, when the claim was our own."""

from typing import Final

from certified.errors import InternalError
from certified.graphs.graph import Graph, V
from certified.interruptions import pass_on_interruption
from proofs_checks.violation import Violation

FAULTS: Final = (Violation, IndexError, RuntimeError)
"""An oracle's rejection, and the ways in which a phase can break down."""


def internal_error(fault: Exception, graph: Graph[V]) -> InternalError:
    """An oracle's rejection in the user's own vertex names, or else the crash of a phase.

    If ``fault`` is neither, it is raised again, unchanged: no phase raises a signal handler's
    exception, or one of a class that the caller has defined.
    """
    pass_on_interruption(fault)
    if not isinstance(fault, Violation):
        if type(fault).__module__ != "builtins":
            raise fault
        return InternalError(f"a phase broke down: {fault!r}")
    from certified.graphs.display import shown

    return InternalError(f"{fault.rule}: {fault.describe(lambda v: shown(graph.vertices[v]))}")
