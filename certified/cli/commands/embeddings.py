"""``leftright embeddings``: count each graph's embeddings, outline its SPQR forest, or list them.

A graph that is not planar has none, and that is an answer like any other.
"""

import argparse
from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Final, TypeAlias, cast

from certified.api.certifying import certify_graph
from certified.cli import status, verdict
from certified.cli.options import add_format, graphs_in, marked_alone, positive
from certified.cli.progress import Progress
from certified.cli.streams import complain, file_name, say
from certified.graphs.display import counted, shown, size
from certified.graphs.graph import Graph
from certified.graphs.numerals import digits
from certified.graphs.parsed import ParsedGraph
from certified.results.answers import Embeddings, NonPlanar, Planar

_Result: TypeAlias = Planar[int | str] | NonPlanar[int | str]

_MOST_NODES: Final = 12  # that the outline shows
_MOST_NAMES: Final = 8  # in one list
_LONG_COUNT: Final = 10**24  # From here on, the exact count has a line of its own.


def configure(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    parser.add_argument("file", metavar="FILE", help="graphs; - is standard input")
    parser.add_argument(
        "--list",
        type=positive,
        metavar="N",
        help="print the first N embeddings of each graph as certificates, one a line",
    )
    parser.add_argument(
        "--json",
        action="store_true",
        help="print a certificate for each graph: its decomposition, or why it is not planar",
    )
    parser.add_argument(
        "--expect",
        choices=("planar", "nonplanar"),
        metavar="VERDICT",
        help="exit with status 1 if any graph has the other verdict: planar or nonplanar",
    )
    add_format(parser)
    parser.epilog = status.help_text(
        "every graph was answered, planar or not", "--expect was not met"
    )


def run(options: argparse.Namespace) -> int:
    """Answer the graphs in order. The first that cannot be read ends the run, without a summary."""
    name = file_name(options.file)
    for_people = not (options.json or options.list)
    tally: Counter[str] = Counter()
    with Progress("graphs", prints_each=True) as progress:
        graphs = graphs_in(options.file, options, progress.warn)
        # Certificates look the same alone or among many, so they need not wait for the next graph.
        for parsed, alone in marked_alone(graphs) if for_people else ((g, False) for g in graphs):
            graph = cast("Graph[int | str]", parsed._graph)
            where = name if alone else f"{name}:{parsed.line}"
            try:
                result = certify_graph(graph)
                if for_people:
                    lines = _in_words(result, parsed, where, alone)
                else:
                    lines = _certificates(result, options)
                for line in lines:
                    say(line)
            except OSError:  # of the output, which says nothing about the graph
                raise
            except Exception as error:  # noqa: BLE001 - a bug report needs the graph
                progress.clear()
                return status.report_on(error, where, graph)
            found = "planar" if result else "nonplanar"
            tally[found] += 1
            if options.expect not in (None, found):
                progress.clear()
                complain(f"{where}: expected {options.expect}, but it is {verdict.word(result)}")
            elif not result and options.list and not options.json:
                progress.clear()
                complain(f"{where}: no embedding to list: {verdict.one_line(result)}")
            progress.advance()
    if for_people and tally.total() > 1:
        verdicts = f"{tally['planar']:,} planar, {tally['nonplanar']:,} not planar"
        say(f"{name}: {counted(tally.total(), 'graph')}, {verdicts}")
    return status.FAULT if options.expect and tally.keys() - {options.expect} else status.OK


def _certificates(result: _Result, options: argparse.Namespace) -> Iterator[str]:
    if not result:
        if options.json:
            yield result.to_json()
        return
    space = result.embeddings()
    if options.json:
        yield space.to_json()
    for _, embedding in zip(range(options.list or 0), space, strict=False):
        yield embedding.to_json()


def _in_words(result: _Result, parsed: ParsedGraph, where: str, alone: bool) -> Iterator[str]:
    """A file's only graph gets an outline, and one among many a line."""
    graph = parsed._graph
    read = f"({parsed.format}, {size(graph.n, graph.m)})"
    reading = [f"  read as: {parsed._reading}"] if parsed._reading else []
    if not result:
        gist = verdict.word(result) if alone else verdict.one_line(result)
        yield f"{where}: 0 embeddings, {gist} {read}"
        if alone:
            yield from [*reading, *verdict.in_full(result, graph.m)]
        return
    space = result.embeddings()
    if alone:
        yield f"{where}: {_count(space.count)} {read}"
        yield from reading
        yield from (f"  {line}" for line in _outline(space))
    else:
        yield f"{where}: {_count(space.count)}; {_forest(space)} {read}"
    if space.count >= _LONG_COUNT:
        yield f"  exactly: {digits(space.count)}"


def _count(count: int) -> str:
    if count < _LONG_COUNT:
        return counted(count, "embedding")
    return f"about {Decimal(digits(count)):.2e} embeddings"


def _forest(space: Embeddings[int | str]) -> str:
    prefix = "3-connected, " if space.is_3_connected else ""
    kinds = Counter[str](node.kind for node in space.nodes)
    each = ", ".join(f"{kinds[kind]:,} {kind}" for kind in "SPQR" if kinds[kind])
    return f"{prefix}SPQR forest of {counted(kinds.total(), 'node')}{': ' if each else ''}{each}"


def _outline(space: Embeddings[int | str]) -> Iterator[str]:
    """The forest in a number of lines that does not grow with the graph."""
    nodes = space.nodes
    yield _forest(space)
    for i, node in enumerate(nodes[:_MOST_NODES]):
        parts = [f"{node.kind} on {_some(node.vertices)}", counted(len(node.edges), "edge")]
        if node.neighbours:
            parts.append(f"joined to {_some(node.neighbours)}")
        yield f"  node {i}: {'; '.join(parts)}"
    if len(nodes) > _MOST_NODES:
        yield f"  ... and {counted(len(nodes) - _MOST_NODES, 'more node')} (--json prints all)"
    yield verdict.accepted_by(space.oracles)


def _some(names: Sequence[object]) -> str:
    first = ", ".join(map(shown, names[:_MOST_NAMES]))
    return first if len(names) <= _MOST_NAMES else f"{first} and {len(names) - _MOST_NAMES:,} more"
