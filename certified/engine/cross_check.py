"""Put a certified verdict before three more planarity tests, which share no code with the first.

The certificate has settled the verdict already, so this tests the methods, not the graph. A decider
that does not run is always reported as skipped: silence must never pass for agreement.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Final, NamedTuple

from certified.engine.faults import internal_error
from certified.errors import InternalError, RefusalError
from certified.graphs.graph import Graph, V, paired
from certified.interruptions import pass_on_interruption
from proofs_checks.orientation import OrientationClaim, check_orientation
from proofs_checks.partition import check_partition
from proofs_checks.violation import Refusal, Violation
from reference.other_methods import balance, degree_reduction, fringes

Edges = Sequence[tuple[int, int]]

ORACLE_LIMIT: Final = 200_000
"""Terms of Definition 4 that Z3 is given for one decider's sides: a few seconds' worth."""


@dataclass(frozen=True)
class CrossCheck:
    """What was compared. Nobody disagreed, or there would be an error instead."""

    agreed: tuple[str, ...]
    judged: tuple[str, ...]  # those of them whose sides the oracles accepted
    omissions: tuple[str, ...]  # a phrase for each decider or judgement that was left out


class _Answer(NamedTuple):
    planar: bool
    judge: Callable[[], None] | None = None  # puts the decider's sides before the oracles


def cross_check(graph: Graph[V], planar: bool) -> CrossCheck:
    """Run each decider whose size limit allows it, and have the oracles judge the sides it finds.

    Raises:
        RefusalError: the graph is past the limit of every decider.
        InternalError: a decider contradicts ``planar``, breaks down, or has its sides rejected.
    """
    deciders = {
        "balance": (balance.SIZE_LIMIT, _ask_balance),
        "fringes": (fringes.SIZE_LIMIT, _ask_fringes),
        "degree reduction": (degree_reduction.SIZE_LIMIT, _ask_degree_reduction),
    }
    size = graph.n + graph.m
    skipped = {name: limit for name, (limit, _) in deciders.items() if size > limit}
    limits = ", ".join(f"{name} (limit {limit:,})" for name, limit in skipped.items())
    too_large = f"at {size:,} vertices plus edges, skipped {limits}"
    if len(skipped) == len(deciders):
        raise RefusalError(f"no decider can cross-check it: {too_large}")

    edges = paired(graph.ends)
    answers = {}
    for name, (_, ask) in deciders.items():
        try:
            if name not in skipped:
                answers[name] = ask(graph.n, edges)
        except MemoryError:
            raise
        except Exception as crash:
            pass_on_interruption(crash)
            raise InternalError(f"cross-check: {name} broke down: {crash!r}") from crash
    _require_agreement(planar, answers)

    judged, unjudged = _judge_sides(graph, answers)
    return CrossCheck(tuple(answers), judged, (too_large, *unjudged) if skipped else unjudged)


def _require_agreement(planar: bool, answers: dict[str, _Answer]) -> None:
    verdicts = {"the certificate": planar} | {name: said.planar for name, said in answers.items()}
    if len(set(verdicts.values())) > 1:
        words = [f"{who} says {'' if yes else 'not '}planar" for who, yes in verdicts.items()]
        raise InternalError(f"cross-check: {', '.join(words)}")


def _judge_sides(
    graph: Graph[V], answers: dict[str, _Answer]
) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The deciders whose sides were accepted, and a phrase for each that Z3 would not judge."""
    judged, unjudged = [], []
    for name, answer in answers.items():
        if answer.judge is None:
            continue
        try:
            answer.judge()
            judged.append(name)
        except Refusal as refusal:
            unjudged.append(f"the sides from {name} were not judged: {refusal}")
        except Violation as violation:
            cause = internal_error(violation, graph)
            message = f"cross-check: the result of {name} is rejected: {cause}"
            raise InternalError(message) from violation
    return tuple(judged), tuple(unjudged)


def _ask_balance(n: int, edges: Edges) -> _Answer:
    result = balance.decide(n, edges)
    if isinstance(result, balance.Balanced):
        return _Answer(True, partial(judge_balance, n, edges, result))
    return _Answer(False)


def _ask_fringes(n: int, edges: Edges) -> _Answer:
    result = fringes.decide(n, edges)
    if isinstance(result, fringes.Colouring):
        return _Answer(True, partial(judge_colouring, n, edges, result))
    return _Answer(False)


def _ask_degree_reduction(n: int, edges: Edges) -> _Answer:
    return _Answer(degree_reduction.is_planar(n, edges))


def judge_balance(n: int, edges: Edges, result: balance.Balanced) -> None:
    """Raise ``Violation`` unless the sides satisfy Definition 4 on a DFS of this graph."""
    dfs = result.graph
    check_orientation(n, edges, OrientationClaim(dfs.parent, dfs.arcs, dfs.height))
    # A back edge without a side gets 0, which the oracle rejects.
    side = [1 if dfs.parent[w] == v else result.side.get(a, 0) for a, (v, w) in enumerate(dfs.arcs)]
    check_partition(n, dfs.parent, dfs.arcs, side, aligned=False, limit=ORACLE_LIMIT)


def judge_colouring(n: int, edges: Edges, result: fringes.Colouring) -> None:
    """Raise ``Violation`` unless the colours are an aligned LR partition on a DFS of this graph."""
    tree, arcs = result.tree, list(result.colour)
    check_orientation(n, edges, OrientationClaim(tree.parent, arcs, tree.height))
    check_partition(n, tree.parent, arcs, list(result.colour.values()), limit=ORACLE_LIMIT)
