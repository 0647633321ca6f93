"""``leftright subgraph``: a greedy or a largest planar subgraph as CSV, and the proofs."""

import argparse
import time
from collections.abc import Sequence
from math import inf
from typing import Final, cast

from certified.adapters.integer_weights import integer_weights
from certified.adapters.weights import Weight, WeightError, shown_weight
from certified.api.certifying import certify_graph
from certified.api.largest import SECONDS, largest_of_graph, missing_solver, time_limit
from certified.api.subgraph import subgraph_of_graph, with_weights
from certified.cli import status
from certified.cli.options import add_format, graphs_in, warner
from certified.cli.output import open_output
from certified.cli.progress import Progress
from certified.cli.streams import file_name, note, warn
from certified.errors import InputError, InternalError
from certified.graphs.cells import HeldCells
from certified.graphs.display import counted, printable, shown
from certified.graphs.graph import Graph
from certified.graphs.numbering import number
from certified.graphs.parsed import ParsedGraph
from certified.output.atomic import Output, whole_files
from certified.output.table import edge_table
from certified.results.largest import LargestPlanarSubgraph
from certified.results.subgraph import PlanarSubgraph, Selection

_MOST_LISTED: Final = 20  # of the dropped edges


def configure(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    parser.add_argument("file", metavar="FILE", help="a graph or a matrix; - is standard input")
    parser.add_argument(
        "--weight",
        metavar="COLUMN",
        help="a table's column of weights, by header name or by position from 1; "
        "a matrix supplies its own, and without any all edges weigh the same",
    )
    parser.add_argument(
        "--largest",
        action="store_true",
        help="drop the least weight, and prove a bound on it; without this, each edge is kept "
        "unless it breaks planarity, heaviest first and else in input order",
    )
    parser.add_argument(
        "--seconds",
        type=float,
        metavar="S",
        help=f"how long --largest may search (default: {SECONDS}; inf is no limit)",
    )
    parser.add_argument(
        "-o", "--output", default="-", metavar="OUT", help="the CSV (default: standard output)"
    )
    parser.add_argument(
        "--proofs",
        metavar="FILE",
        help="write certificates: the embedding, then the obstruction of each dropped edge; "
        "with --largest, one of the embedding and the bound",
    )
    add_format(parser)
    parser.epilog = status.help_text("a subgraph was written, whether or not it is the largest")


def run(options: argparse.Namespace) -> int:
    """Write the kept edges and the proofs, both whole or neither."""
    name = file_name(options.file)
    if options.seconds is not None and not options.largest:
        raise InputError("--seconds needs --largest")
    seconds = time_limit(SECONDS if options.seconds is None else options.seconds, "--seconds")
    parsed, graph, weights = _read(options)
    with whole_files() as batch:
        table = open_output(batch, options.output)
        proofs = None if options.proofs is None else open_output(batch, options.proofs)
        try:
            found = (
                _largest(graph, weights, seconds) if options.largest else _greedy(graph, weights)
            )
            data = _csv(found, name, table.is_terminal)
            if proofs is not None:
                _write_proofs(found, proofs)
        except WeightError as error:
            raise InputError(f"{_place(name, parsed, graph, error.edge)}{error}") from None
        except InternalError:
            status.print_graph(name, graph.n, graph.ends)
            raise
        table.write(data)
    if alone := graph.n - len(set(found.planar._graph.ends)):
        warn(f"{name}: the CSV leaves out {counted(alone, 'vertex', 'vertices')} without an edge")
    kept = f"{name}: kept {len(found.kept):,} of {counted(graph.m, 'edge')}"
    if isinstance(found, LargestPlanarSubgraph):
        _sum_up(found, kept)
        rest = "the proof of the bound"
    else:
        note(f"{kept}, tried {'in input order' if weights is None else 'heaviest first'}")
        rest = f"{counted(len(found.dropped), 'obstruction')}, each on its own edges"
    if proofs is not None:
        note(f"{file_name(options.proofs)}: the embedding, and {rest}")
    return status.OK


def _read(
    options: argparse.Namespace,
) -> tuple[ParsedGraph, Graph[int | str], Sequence[Weight] | None]:
    name = file_name(options.file)
    remarks: list[str] = []  # A missing cell is an error here, so its warning must wait.
    graphs = graphs_in(options.file, options, remarks.append)
    if (parsed := next(graphs, None)) is None:
        raise InputError(f"{name} holds no graph")
    if (second := next(graphs, None)) is not None:
        cause = "a second graph starts here, but this command takes one graph at a time"
        raise InputError(f"{name}:{second.line}: {cause}")
    try:
        found: tuple[Graph[int | str], Sequence[Weight] | None]
        found = with_weights(parsed, options.weight, (), remarks.append)
    except InputError as error:
        if str(error).startswith(f"{name}:"):
            raise
        raise InputError(f"{name}:{parsed.line}: {error}") from None
    for remark in remarks:
        warner(options)(remark)
    return parsed, *found


def _place(name: str, parsed: ParsedGraph, graph: Graph[int | str], edge: int) -> str:
    """``FILE:LINE: `` of an edge's cell or row, or else of the graph."""
    held = parsed._held
    if isinstance(held, HeldCells):
        ends = {graph.ends[2 * edge], graph.ends[2 * edge + 1]}
        return next(where for i, j, value, where in held.cells() if value and {i, j} == ends)
    return f"{name}:{parsed.line if held.line_of_edge is None else held.line_of_edge(edge)}: "


def _greedy(graph: Graph[int | str], weights: Sequence[Weight] | None) -> PlanarSubgraph[int | str]:
    with Progress("edges", prints_each=False, total=graph.m) as progress:
        counted_so_far = 0

        def show(settled: int, _total: int) -> None:
            nonlocal counted_so_far
            for _ in range(counted_so_far, settled):
                progress.advance()
            counted_so_far = settled

        return subgraph_of_graph(graph, weights, show)


def _largest(
    graph: Graph[int | str], weights: Sequence[Weight] | None, seconds: float
) -> LargestPlanarSubgraph[int | str]:
    start, limit = time.monotonic(), "" if seconds == inf else f" of {seconds:g}"
    with Progress("", prints_each=False) as progress:

        def show(dropped: Weight, bound: Weight) -> None:
            clock = f"{time.monotonic() - start:.0f}{limit} s"
            best, least = shown_weight(dropped), shown_weight(bound)
            progress.show(f"{clock}: dropping {best}, and at least {least} must go")

        return largest_of_graph(graph, integer_weights(weights, graph), seconds, show)


def _sum_up(found: LargestPlanarSubgraph[int | str], kept: str) -> None:
    """What was dropped, which the CSV does not show, and what is proved."""
    weight = "" if found.weights is None else f", of weight {shown_weight(found.dropped_weight)}"
    unit = "" if found.weights is None else "a weight of "
    proved = "proved optimal"
    if not found.optimal:
        proved = f"not proved optimal, but at least {unit}{shown_weight(found.bound)} must go"
    note(f"{kept}, and dropped {len(found.dropped):,}{weight}: {proved}")
    for e in found.dropped[:_MOST_LISTED]:
        note("  dropped: {} - {}".format(*map(shown, found._graph.edge(e))))
    if more := len(found.dropped[_MOST_LISTED:]):
        note(f"  ... and {more:,} more, which the certificate of --proofs lists")
    if not found.optimal:
        note(f"  {missing_solver() or 'a higher --seconds may close the gap'}")


def _csv(found: Selection[int | str], where: str, is_terminal: bool) -> bytes:
    edges = [found._graph.edge(e) for e in found.kept]
    weights = None if found.weights is None else [found.weights[e] for e in found.kept]
    try:
        table = edge_table(edges, weights, lambda cause: warn(f"{where}: {cause}"))
    except InputError as error:
        raise InputError(f"{where}: {error}") from None
    return "".join(f"{printable(row) if is_terminal else row}\n" for row in table).encode()


def _write_proofs(
    found: PlanarSubgraph[int | str] | LargestPlanarSubgraph[int | str], stream: Output
) -> None:
    """An obstruction is certified again on its own edges, so that no line repeats the graph."""
    if isinstance(found, LargestPlanarSubgraph):
        stream.write(found.to_json().encode() + b"\n")
        return
    stream.write(found.planar.to_json().encode() + b"\n")
    with Progress("proofs", prints_each=False, total=len(found.dropped)) as progress:
        for e in found.dropped:
            witness = certify_graph(number(list(found.obstruction(e).edges), cast("list[str]", [])))
            if witness:
                raise InternalError(f"the obstruction of edge {e} is planar")
            stream.write(witness.to_json().encode() + b"\n")
            progress.advance()
