"""``leftright constraints``: hand one graph's Definition 4 constraints to another solver."""

import argparse
from collections.abc import Callable, Sequence
from functools import cache

from certified.cli import status
from certified.cli.one_graph import convert
from certified.cli.options import add_format
from certified.engine.faults import internal_error
from certified.engine.phases import checked_orientation
from certified.errors import RefusalError
from certified.graphs.display import shown
from certified.graphs.graph import Graph, paired
from certified.graphs.limits import SLOW_LIMIT
from proofs_checks.exports import dimacs_cnf, smtlib_script
from proofs_checks.forest import checked_forest
from proofs_checks.forks import lr_constraints
from proofs_checks.violation import Refusal, Violation


def configure(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    parser.add_argument("file", metavar="FILE", help="one graph; - is standard input")
    language = parser.add_mutually_exclusive_group(required=True)
    language.add_argument("--smtlib", action="store_true", help="write an SMT-LIB 2 script")
    language.add_argument("--cnf", action="store_true", help="write DIMACS CNF")
    parser.add_argument(
        "-o", "--output", default="-", metavar="OUT", help="write to OUT, not to standard output"
    )
    add_format(parser, SLOW_LIMIT)
    parser.epilog = status.help_text("the output was written")


def run(options: argparse.Namespace) -> int:
    """Only an orientation that its oracle has accepted is exported."""
    export = smtlib_script if options.smtlib else dimacs_cnf

    def exported(graph: Graph[int | str]) -> str:
        try:
            _, claim = checked_orientation(graph)
            forest = checked_forest(graph.n, claim.parent, claim.arcs)
            forks = lr_constraints(forest)
        except Refusal as refusal:
            raise RefusalError(f"not exported: {refusal}") from refusal
        except Violation as violation:
            raise internal_error(violation, graph) from violation
        return export(forest.back_edges, forks, _describer(graph, forest.arcs))

    return convert(options, exported)


def _describer(graph: Graph[int | str], arcs: Sequence[tuple[int, int]]) -> Callable[[int], str]:
    """Name an arc by its ends and by its place among the input's edges: the first, if several."""
    place: dict[frozenset[int], int] = {}
    for e, pair in enumerate(paired(graph.ends)):
        place.setdefault(frozenset(pair), e)

    @cache
    def describe(a: int) -> str:
        source, target = (shown(graph.vertices[v]) for v in arcs[a])
        return f"edge {place[frozenset(arcs[a])]} ({source} -> {target})"

    return describe
