"""Judge a reply that holds lists of neighbours."""

from librt.vecs import vec
from mypy_extensions import i32

from certified.audit.cases.case import Case
from certified.engine.rotations import darts_of_lists
from certified.engine.surfaces import ask_euler
from certified.engine.verdicts import multigraph


def check_rotation(case: Case, rotation: list[list[int]]) -> None:
    """Raise `Violation` unless the lists embed the graph in the plane."""
    ends = vec[i32]([v for edge in case.edges for v in edge])
    darts_of_lists(multigraph(case.n, ends), rotation, ask_euler)
