"""``leftright explain``: the algorithm on one graph, step by step, as a page or as JSON."""

import argparse
import json
from pathlib import Path

from certified.cli import status
from certified.cli.one_graph import only_graph, output_suffix, write
from certified.cli.options import add_format, warner
from certified.engine.expected import phases_under
from certified.errors import InputError
from certified.explain.choices import in_numeric_order, search_of
from certified.explain.document import document
from certified.explain.page import page
from certified.explain.record import MAX_EDGES, MAX_VERTICES, record
from certified.formats.documents import json_text
from certified.formats.documents.named_graph import text_of
from certified.graphs.graph import Graph
from certified.graphs.limits import SLOW_LIMIT
from certified.results.answers import labels_of


def configure(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    parser.add_argument(
        "file",
        metavar="FILE",
        help=f"one graph, of at most {MAX_VERTICES} vertices and {MAX_EDGES} edges "
        "unless with --phases; - is standard input",
    )
    parser.add_argument(
        "-o",
        "--output",
        metavar="OUT",
        help="OUT.html is a page that needs no other file; OUT.json has the same steps as data; "
        "- writes the page to standard output",
    )
    parser.add_argument(
        "--phases",
        action="store_true",
        help="print the heights, lowpoints, nesting depths and sides as JSON, and no steps",
    )
    parser.add_argument("--names", action="store_true", help="show names, not the labels in FILE")
    search = parser.add_argument_group("following your own depth-first search")
    search.add_argument("--root", metavar="VERTEX", help="start at the vertex of this name")
    search.add_argument(
        "--order",
        metavar="FILE",
        help="JSON: the edges' positions from 0, or each vertex's neighbours, in the order to take",
    )
    search.add_argument("--forest", metavar="FILE", help="JSON: each vertex's parent")
    add_format(parser, SLOW_LIMIT)
    parser.epilog = status.help_text("the output was written")


def run(options: argparse.Namespace) -> int:
    """The output's name says whether the steps become a page or JSON."""
    if options.output is None and not options.phases:
        raise InputError("give -o OUT.html or -o OUT.json for the steps, or --phases")
    options.output = options.output or "-"
    suffixes = (".json", ".json") if options.phases else (".html", ".htm", ".json")
    suffix = output_suffix(options.output, *suffixes)
    order, forest = (_json_in(path, options) for path in (options.order, options.forest))
    is_steered = options.phases or (options.root, order, forest) != (None, None, None)
    parsed = only_graph(options)
    labels = {} if options.names else labels_of(parsed)

    def make(graph: Graph[int | str]) -> str:
        search = None
        if is_steered:
            graph = in_numeric_order(graph)
            search = search_of(graph, options.root, order, forest)
            if options.phases:
                phases = phases_under(graph, search)
                names = list(graph.vertices)
                return (
                    json.dumps({"vertices": names, "planar": "side" in phases, "phases": phases})
                    + "\n"
                )
        steps = record(graph, search)
        return document(steps) if suffix == ".json" else page(steps, _title(options.file), labels)

    return write(options, parsed, make)


def _json_in(path: str | None, options: argparse.Namespace) -> object:
    if path is None:
        return None
    value = json_text.read(text := text_of(path, warner(options), options.max_size))
    if not isinstance(value, list | dict):
        raise text.error(0, "expected a JSON list or object")
    return value


def _title(path: str) -> str:
    """The file's name, the same whether or not the locale could decode it."""
    if path == "-":
        return "standard input"
    return Path(path).name.encode(errors="surrogateescape").decode(errors="backslashreplace")
