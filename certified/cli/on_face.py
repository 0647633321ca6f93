"""``--on-face`` and ``--ordered``, which ``check`` and ``draw`` share."""

import argparse
import re
from typing import TYPE_CHECKING, Final

from certified.errors import InputError
from certified.graphs.display import shown
from certified.graphs.graph import Graph

if TYPE_CHECKING:
    from certified.results.one_face import OnFace

_FIELD: Final = r'\s*(?:"((?:[^"]|"")*)"\s*|([^",\s][^,]*))(,|\Z)'
_QUOTING: Final = "a name with a comma goes in double quotes, as in '\"Paris, TX\",Rome'"


def add_boundary(parser: argparse.ArgumentParser) -> None:
    """Declare the two flags."""
    parser.add_argument(
        "--on-face",
        type=_fields,
        metavar="A,B,...",
        help=f"ask instead whether these vertices can share a face; {_QUOTING}",
    )
    parser.add_argument(
        "--ordered",
        action="store_true",
        help="with --on-face: in this cyclic order, in either direction",
    )


def require_alone(options: argparse.Namespace, others: dict[str, object]) -> None:
    """Refuse ``--ordered`` without ``--on-face``, and the ``others`` that are true with it."""
    if options.on_face is None and options.ordered:
        raise InputError("--ordered needs --on-face")
    for flag, given in others.items():
        if given and options.on_face is not None:
            raise InputError(f"{flag} does not go with --on-face")


def on_face(
    graph: Graph[int | str], options: argparse.Namespace, short: bool
) -> "OnFace[int | str]":
    """Names are matched as text. Of the vertices 1 and "1", quotes choose the string."""
    from certified.api.one_face import certify_graph_on_face

    strings = {v: v for v in graph.vertices if isinstance(v, str)}
    integers = {str(v): v for v in graph.vertices if not isinstance(v, str)}
    boundary: list[int | str] = []
    for text, quoted in options.on_face:
        if text not in strings and text not in integers:
            hint = f"; {_QUOTING}" if any("," in name for name in strings) else ""
            raise InputError(f"--on-face: the graph has no vertex {shown(text)}{hint}")
        is_string = text in strings and (quoted or text not in integers)
        boundary.append(text if is_string else integers[text])
    return certify_graph_on_face(graph, boundary, options.ordered, short)


def _fields(argument: str) -> list[tuple[str, bool]]:
    """Each name of a row of CSV, and whether it is quoted, which the csv module does not tell."""
    fields, at, field = [], 0, re.compile(_FIELD)
    while match := field.match(argument, at):
        quoted, bare, comma = match.groups()
        fields.append((bare.rstrip(), False) if bare else (quoted.replace('""', '"'), True))
        if not comma:
            return fields
        at = match.end()
    raise argparse.ArgumentTypeError(
        f"expected a name, bare or in double quotes, at character {at + 1}"
    )
