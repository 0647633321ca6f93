"""An oracle's rejection of someone's evidence, in the names of their graph."""

from collections.abc import Sequence
from typing import Final

from certified.errors import CertificateError
from certified.graphs.display import shown
from proofs_checks.violation import Violation

# The oracle points at an edge near these faults, of which its sentence does not speak.
_NAMING_NO_EDGE: Final = ("euler-formula", "path-through-branch", "path-vertex-reused")


def rejection(
    fault: Violation, vertices: Sequence[object], *, as_text: bool = False
) -> CertificateError:
    """The error to raise. With ``as_text``, the message shows each name as a file spells it."""
    detail = fault.describe(lambda v: shown(str(vertices[v]) if as_text else vertices[v]))
    edges = () if fault.rule in _NAMING_NO_EDGE else dict.fromkeys(fault.edges)
    named = [vertices[v] for v in dict.fromkeys(fault.vertices)]
    return CertificateError(fault.rule, detail, named, edges)
