"""``leftright subgraph``: the edges of a maximal planar subgraph as CSV, and the proofs."""

import argparse
from collections.abc import Sequence
from typing import cast

from certified.adapters.weights import Weight
from certified.api.certifying import certify_graph
from certified.api.subgraph import subgraph_of_graph, with_weights
from certified.cli import status
from certified.cli.options import add_format, graphs_in, warner
from certified.cli.output import open_output
from certified.cli.progress import Progress
from certified.cli.streams import file_name, note, warn
from certified.errors import InputError, InternalError
from certified.graphs.display import counted, printable
from certified.graphs.graph import Graph
from certified.graphs.numbering import number
from certified.output.table import edge_table
from certified.output.whole import Output, whole_files
from certified.results.subgraph import PlanarSubgraph


def configure(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    parser.add_argument("file", metavar="FILE", help="a graph or a matrix; - is standard input")
    parser.add_argument(
        "--weight",
        metavar="COLUMN",
        help="a table's column of weights, by header name or by position from 1; "
        "a matrix supplies its own, and without any the edges are tried in input order",
    )
    parser.add_argument(
        "-o", "--output", default="-", metavar="OUT", help="the CSV (default: standard output)"
    )
    parser.add_argument(
        "--proofs",
        metavar="FILE",
        help="write certificates: the embedding, then the obstruction of each dropped edge",
    )
    add_format(parser)
    parser.epilog = status.help_text("a subgraph was written; it is maximal, not maximum")


def run(options: argparse.Namespace) -> int:
    """Write the kept edges and the proofs, both whole or neither."""
    name = file_name(options.file)
    graph, weights = _read(options)
    with whole_files() as batch:
        table = open_output(batch, options.output)
        proofs = None if options.proofs is None else open_output(batch, options.proofs)
        try:
            found = _find(graph, weights)
            data = _csv(found, name, table.is_terminal)
            if proofs is not None:
                _write_proofs(found, proofs)
        except InternalError:
            status.print_graph(name, graph.n, graph.ends)
            raise
        table.write(data)
    if alone := graph.n - len(set(found.planar._graph.ends)):
        warn(f"{name}: the CSV leaves out {counted(alone, 'vertex', 'vertices')} without an edge")
    order = "in input order" if weights is None else "heaviest first"
    note(f"{name}: kept {len(found.kept):,} of {counted(graph.m, 'edge')}, tried {order}")
    if proofs is not None:
        rest = f"{counted(len(found.dropped), 'obstruction')}, each on its own edges"
        note(f"{file_name(options.proofs)}: the embedding, and {rest}")
    return status.OK


def _read(options: argparse.Namespace) -> tuple[Graph[int | str], Sequence[Weight] | None]:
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
    return found


def _find(graph: Graph[int | str], weights: Sequence[Weight] | None) -> PlanarSubgraph[int | str]:
    with Progress("edges", prints_each=False, total=graph.m) as progress:
        counted_so_far = 0

        def show(settled: int, _total: int) -> None:
            nonlocal counted_so_far
            for _ in range(counted_so_far, settled):
                progress.advance()
            counted_so_far = settled

        return subgraph_of_graph(graph, weights, show)


def _csv(found: PlanarSubgraph[int | str], where: str, is_terminal: bool) -> bytes:
    edges = [found._graph.edge(e) for e in found.kept]
    weights = None if found.weights is None else [found.weights[e] for e in found.kept]
    try:
        table = edge_table(edges, weights, lambda cause: warn(f"{where}: {cause}"))
    except InputError as error:
        raise InputError(f"{where}: {error}") from None
    return "".join(f"{printable(row) if is_terminal else row}\n" for row in table).encode()


def _write_proofs(found: PlanarSubgraph[int | str], stream: Output) -> None:
    """An obstruction is certified again on its own edges, so that no line repeats the graph."""
    stream.write(found.planar.to_json().encode() + b"\n")
    with Progress("proofs", prints_each=False, total=len(found.dropped)) as progress:
        for e in found.dropped:
            witness = certify_graph(number(list(found.obstruction(e).edges), cast("list[str]", [])))
            if witness:
                raise InternalError(f"the obstruction of edge {e} is planar")
            stream.write(witness.to_json().encode() + b"\n")
            progress.advance()
