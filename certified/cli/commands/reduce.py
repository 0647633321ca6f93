"""``leftright reduce``: each graph of a file at maximum degree 3, as one sparse6 line.

Line i of the output belongs to graph i of the input. To keep it so, the first graph that cannot be
read, or is too large, ends the run.
"""

import argparse
from itertools import chain
from typing import cast

from librt.vecs import vec
from mypy_extensions import i32

from certified.cli import status
from certified.cli.options import add_format, graphs_in
from certified.cli.progress import Progress
from certified.cli.streams import file_name, say_bytes
from certified.formats.nauty import sparse6
from certified.graphs.graph import Graph, paired
from reference.other_methods import degree_reduction


def configure(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments. Its size limit is far below that of the other commands."""
    parser.add_argument("file", metavar="FILE", help="graphs; - is standard input")
    add_format(parser, degree_reduction.SIZE_LIMIT)
    parser.epilog = status.help_text("every graph was reduced")


def run(options: argparse.Namespace) -> int:
    """Print each reduced graph as soon as it is ready."""
    with Progress("graphs", prints_each=True) as progress:
        for parsed in graphs_in(options.file, options, progress.warn):
            graph = cast("Graph[int | str]", parsed._graph)
            try:
                reduced = degree_reduction.reduce(graph.n, paired(graph.ends))
            except Exception as error:  # noqa: BLE001 - a bug report needs the graph
                progress.clear()
                return status.report_on(error, f"{file_name(options.file)}:{parsed.line}", graph)
            line = sparse6.encode(reduced.n, vec[i32](chain.from_iterable(reduced.edges)))
            say_bytes(line + b"\n")
            progress.advance()
    return status.OK
