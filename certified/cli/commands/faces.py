"""``leftright faces``: list the faces of someone's embedding, or else of ours."""

import argparse
import json
import re
from typing import Final

from certified.api.certifying import certify_graph
from certified.api.restoring import planarity_in
from certified.cli import status, verdict
from certified.cli.evidence import Case, add_arguments, for_each_case
from certified.cli.options import warner
from certified.cli.streams import complain, say
from certified.errors import CertificateError, InputError
from certified.formats.evidence import Offered, held_by
from certified.graphs.names import json_names
from certified.graphs.parsed import ParsedGraph
from certified.results.answers import NonPlanar, Planar

FORMAT: Final = "leftright-faces"
VERSION: Final = 1

_INSTEAD: Final = "using the planarity test instead"
_WORD: Final = re.compile(r"""[^\s"'\\#]+""")


def configure(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    add_arguments(parser, "print the faces as a JSON object, with the regions of a drawing")
    parser.epilog = status.help_text(
        "the faces were listed", "EVIDENCE or a certificate is no proof, or the graph is not planar"
    )


def run(options: argparse.Namespace) -> int:
    """List the faces of each graph; an empty line ends each of several."""
    has_told = options.evidence is not None
    warn = warner(options)

    def held_if_sound(parsed: ParsedGraph, file: str) -> Offered | None:
        try:
            return held_by(parsed, file)
        except InputError as error:
            warn(f"{error}; {_INSTEAD}")
            return None

    def answer(case: Case) -> bool:
        nonlocal has_told
        try:
            if case.certificate is not None:
                proof = planarity_in(case.certificate)
            else:
                proof = case.proof(warn) if case.readings else None
        except CertificateError as error:
            if options.evidence is not None or case.certificate is not None:
                complain(case.rejection(error))
                return False
            warn(f"{case.fault(error)}; {_INSTEAD}")
            proof, case = None, case._replace(readings={})
        result = _embedding(case, certify_graph(case.graph) if proof is None else proof)
        if result is not None and proof is not None and not has_told:
            complain(f"{case.where}: using {case.origin}")
            has_told = True
        if options.json:
            lines = [] if result is None else [_as_json(result, case)]
        else:
            faces = () if result is None else result.faces()
            lines = [" ".join(map(_quoted, face)) for face in faces]
            lines += [] if case.is_alone else [""]
        if lines:
            say("\n".join(lines))
        return result is not None

    return for_each_case(options, answer, held_if_sound)


def _embedding(
    case: Case, result: Planar[int | str] | NonPlanar[int | str]
) -> Planar[int | str] | None:
    """None, once it has been said why there is none."""
    if isinstance(result, Planar):
        return result
    complain(f"{case.where}: no faces: the graph is {verdict.one_line(result)}")
    return None


def _quoted(name: int | str) -> str:
    """The whole name: bare if it is one plain word, and otherwise as a JSON string."""
    text = str(name)
    if text.isprintable() and _WORD.fullmatch(text):
        return text
    return json.dumps(text, ensure_ascii=not text.isprintable())


def _as_json(result: Planar[int | str], case: Case) -> str:
    names = dict(zip(result.vertices, json_names(result.vertices), strict=True))
    faces = [[names[v] for v in face] for face in result.faces()]
    fields: dict[str, object] = {"format": FORMAT, "version": VERSION, "faces": faces}
    if case.kind == "positions":
        fields["regions"] = result.regions()
    return json.dumps(fields)
