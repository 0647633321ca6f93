"""Certifying a graph whose vertices are numbered already. Commands need no more of the API."""

from certified.engine import verdicts
from certified.engine.faults import FAULTS, internal_error
from certified.errors import RefusalError
from certified.graphs.graph import Graph, V
from certified.results.answers import NonPlanar, NotOuterplanar, Outerplanar, Planar, result_of
from certified.results.views import wrap
from proofs_checks.violation import Refusal


def certify_graph(
    graph: Graph[V], *, phases: bool = False, invariants: bool = False, short: bool = False
) -> Planar[V] | NonPlanar[V]:
    """``certify``, for a graph whose vertices are numbered already."""
    try:
        if phases or invariants:
            from certified.engine.phases import certify_every_phase

            return result_of(graph, *certify_every_phase(graph, invariants=invariants, short=short))
        return result_of(graph, verdicts.prove(graph.n, graph.ends, short))
    except Refusal as refusal:
        raise RefusalError(str(refusal)) from None
    except FAULTS as fault:
        raise internal_error(fault, graph) from fault


def certify_outerplanar_graph(
    graph: Graph[V], *, short: bool = False
) -> Outerplanar[V] | NotOuterplanar[V]:
    """``certify_outerplanar``, for a graph whose vertices are numbered already."""
    from certified.engine.outerplanarity import prove_outerplanarity

    try:
        evidence = prove_outerplanarity(graph.n, graph.ends, short)
    except FAULTS as fault:
        raise internal_error(fault, graph) from fault
    if evidence.kind == verdicts.OUTERPLANAR:
        return wrap(Outerplanar, graph, evidence)
    return wrap(NotOuterplanar, graph, evidence)
