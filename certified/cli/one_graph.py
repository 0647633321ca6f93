"""The course of the commands that turn one graph into one output."""

import argparse
from collections.abc import Callable
from itertools import islice
from pathlib import Path
from typing import cast

from certified.cli import status
from certified.cli.options import graphs_in
from certified.cli.output import whole_file
from certified.cli.streams import file_name, warn
from certified.errors import InputError, RefusalError
from certified.graphs.graph import Graph
from certified.graphs.parsed import ParsedGraph
from certified.output.file_identity import descriptor_of


def convert(options: argparse.Namespace, make: Callable[[Graph[int | str]], str]) -> int:
    """Read the graph, and write what ``make`` makes of it."""
    return write(options, only_graph(options), make)


def write(
    options: argparse.Namespace, parsed: ParsedGraph, make: Callable[[Graph[int | str]], str]
) -> int:
    """Write what ``make`` makes of the graph, and nothing until all of it is known."""
    name = file_name(options.file)
    graph = cast("Graph[int | str]", parsed._graph)
    try:
        data = make(graph).encode()
    except (InputError, RefusalError) as error:
        raise type(error)(f"{name}: {error}") from error
    except Exception as error:  # noqa: BLE001 - a crash needs its graph as a rejection does
        return status.report_on(error, name, graph)
    with whole_file(options.output) as output:
        output.write(data)
    return status.OK


def output_suffix(output: str, default: str, *others: str) -> str:
    """The ending that says what to write; a descriptor, which has none, gets the default."""
    suffix = Path(output).suffix.lower()
    if output == "-" or (not suffix and descriptor_of(output) is not None):
        return default
    if suffix != default and suffix not in others:
        name = file_name(output)
        raise InputError(f"{name}: the output's name must end in {default} or {others[-1]}")
    return suffix


def only_graph(options: argparse.Namespace) -> ParsedGraph:
    """The graph of a file that must hold exactly one."""
    name = file_name(options.file)
    graphs = list(islice(graphs_in(options.file, options, warn), 2))
    if not graphs:
        raise InputError(f"{name} holds no graph")
    if len(graphs) > 1:
        raise InputError(
            f"{name}:{graphs[1].line}: a second graph starts here, "
            "but this command takes one graph at a time"
        )
    return graphs[0]
