"""``leftright draw``: one graph as a picture, or as points on a grid."""

import argparse
from fractions import Fraction
from typing import Final, TypeAlias, cast

from certified.api.certifying import certify_graph
from certified.api.judging import judge_graph
from certified.api.restoring import planarity_in
from certified.cli import status
from certified.cli.on_face import add_boundary, on_face, require_alone
from certified.cli.one_graph import only_graph, output_suffix, write
from certified.cli.options import add_format, warner
from certified.cli.streams import complain, file_name
from certified.cli.verdict import on_one_face
from certified.engine.positions import read_drawing
from certified.errors import CertificateError, InputError
from certified.formats.evidence import held_by
from certified.formats.labels import read_labels
from certified.graphs.display import printable
from certified.graphs.graph import Graph
from certified.graphs.limits import SLOW_LIMIT
from certified.graphs.parsed import ParsedGraph
from certified.pictures import svg_of
from certified.pictures.one_face import on_face_svg
from certified.pictures.planar import LABELLED_LIMIT
from certified.pictures.positions import positions_json
from certified.pictures.style import LAYOUTS, name_of, style_of
from certified.results.answers import NonPlanar, Planar, labels_of

_Proof: TypeAlias = Planar[int | str] | NonPlanar[int | str]

_DRAWN_AS_GIVEN: Final = ("plantri-ascii", "edge_code")


def configure(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    parser.add_argument("file", metavar="FILE", help="one graph; - is standard input")
    parser.add_argument(
        "-o",
        "--output",
        required=True,
        metavar="OUT",
        help="OUT.svg is a picture; OUT.json has a planar graph's integer positions; "
        "- writes SVG to standard output",
    )
    parser.add_argument(
        "--outer-face",
        type=int,
        metavar="K",
        help="put face K outside, counting from 0 (default: a longest face of each component)",
    )
    add_boundary(parser)
    parser.add_argument(
        "--layout",
        choices=(*LAYOUTS, "file"),
        default="auto",
        help="the clearest that is found (default), Tutte's barycentres, the integer grid, "
        "or the coordinates in FILE",
    )
    parser.add_argument(
        "--y-axis",
        choices=("up", "down"),
        help="where y points in FILE (default: down for Pajek, yEd, Cytoscape "
        "and GML's graphics, else up)",
    )
    labels = parser.add_mutually_exclusive_group()
    labels.add_argument(
        "--labels",
        metavar="LABELS",
        help="a file with a JSON object, or a table of two columns, from vertices to labels",
    )
    labels.add_argument("--names", action="store_true", help="show names, not the labels in FILE")
    labels.add_argument("--no-labels", action="store_true", help="show vertices as plain dots")
    add_format(parser, SLOW_LIMIT)
    parser.epilog = status.help_text(
        "the output was written", "FILE is a certificate, but no proof"
    )


def run(options: argparse.Namespace) -> int:
    """The output's name says which of the two it is. A certificate's own proof is what is drawn."""
    is_picture = output_suffix(options.output, ".svg", ".json") == ".svg"
    require_alone(
        options,
        {"--outer-face": options.outer_face is not None, "--layout file": options.layout == "file"},
    )
    if options.y_axis and options.layout != "file":
        raise InputError("--y-axis is about the coordinates of --layout file")
    if options.labels == options.file == "-":
        raise InputError("standard input cannot hold both the graph and its labels")
    if not is_picture and (options.labels is not None or options.layout not in ("auto", "grid")):
        raise InputError("OUT.json has the grid drawing; --labels and other layouts are for SVG")
    parsed = only_graph(options)
    try:
        held = None if parsed._certificate is None else planarity_in(parsed._certificate)
    except CertificateError as fault:
        complain(f"{file_name(options.file)}:{parsed.line}: rejected: {printable(str(fault))}")
        return status.FAULT
    if parsed.format in _DRAWN_AS_GIVEN and not options.on_face:
        held = _own_embedding(options, parsed)
    return (_picture if is_picture else _positions)(options, parsed, held)


def _own_embedding(options: argparse.Namespace, parsed: ParsedGraph) -> _Proof | None:
    """The rotation in the file, or None, with a warning, if that is not planar."""
    name = file_name(options.file)
    offered = held_by(parsed, name)
    try:
        graph = cast("Graph[int | str]", parsed._graph)
        return None if offered is None else judge_graph(graph, *offered)
    except CertificateError as fault:
        cause = f"no proof in the rotation of the file: {printable(str(fault))}"
        warner(options)(f"{name}: {cause}; using the planarity test instead")
        return None


def _positions(options: argparse.Namespace, parsed: ParsedGraph, held: _Proof | None) -> int:
    def positions(graph: Graph[int | str]) -> str:
        if options.on_face:
            if planar := on_face(graph, options, short=False).planar:
                return positions_json(graph, planar._evidence, None) + "\n"
            raise InputError(
                f"the vertices cannot be {on_one_face(options.ordered)}, so there are no such "
                "positions; ask for SVG (-o OUT.svg) to see why"
            )
        result = certify_graph(graph, short=True) if held is None else held
        if isinstance(result, Planar):
            return positions_json(graph, result._evidence, options.outer_face) + "\n"
        raise InputError(
            "the graph is not planar, so it has no positions without crossings; "
            f"ask for SVG (-o OUT.svg) to see its subdivision of {result.kind}"
        )

    return write(options, parsed, positions)


def _picture(options: argparse.Namespace, parsed: ParsedGraph, held: _Proof | None) -> int:
    warn = warner(options)
    labels: object = name_of if options.names else (lambda _: "") if options.no_labels else None
    if options.labels is not None:
        labels = read_labels(options.labels, parsed.vertices, warn, options.max_size)
        if len(parsed.vertices) > LABELLED_LIMIT:
            warn(f"--labels: a drawing of more than {LABELLED_LIMIT} vertices is not labelled")
    points = _coordinates(parsed, options) if options.layout == "file" else None

    def picture(graph: Graph[int | str]) -> str:
        layout = options.layout if points is None else points
        style = style_of(graph.vertices, labels, layout, labels_of(parsed))
        if options.on_face:
            found = on_face(graph, options, short=True)
            shown = found.planar or found.proof
            return on_face_svg(shown._graph, shown._evidence, style, found.boundary, found.ordered)
        result = certify_graph(graph, short=True) if held is None else held
        drawn = svg_of(graph, result._evidence, options.outer_face, style)
        try:
            if points is not None:
                read_drawing(graph, list(points.values()))
        except CertificateError as fault:
            cure = "; --layout auto draws it without crossings" if result else ""
            warn(f"{file_name(options.file)}: its drawing is not plane: {fault.detail}{cure}")
        return drawn

    return write(options, parsed, picture)


def _coordinates(
    parsed: ParsedGraph, options: argparse.Namespace
) -> dict[int | str, tuple[Fraction, Fraction]]:
    """The file's own, with y up."""
    name = file_name(options.file)
    held = held_by(parsed, name)
    if parsed._held.points is None or held is None:
        raise InputError(f"{name}: --layout file needs coordinates, and none were found")
    on_screen = parsed.format == "pajek" or parsed._held.y_down
    sign = -1 if (options.y_axis == "down" if options.y_axis else on_screen) else 1
    centres = cast("dict[int | str, tuple[Fraction, Fraction]]", held.value)
    return {v: (x, sign * y) for v, (x, y) in centres.items()}
