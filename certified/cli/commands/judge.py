"""``leftright judge``: put someone else's evidence before the oracles."""

import argparse
from collections import Counter

from certified.api.restoring import verdict_in
from certified.cli import status, verdict
from certified.cli.evidence import Case, add_arguments, for_each_case
from certified.cli.options import warner
from certified.cli.streams import complain, file_name, say
from certified.errors import CertificateError, InputError
from certified.formats.evidence import KEYS
from certified.graphs.display import counted, size


def configure(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    add_arguments(parser, "print the certificate that the evidence makes, and nothing else")
    parser.epilog = status.help_text("the evidence is a proof, of either verdict", "it is none")


def run(options: argparse.Namespace) -> int:
    """Judge graph by graph, and sum up if there are several."""
    tally: Counter[bool] = Counter()

    def answer(case: Case) -> bool:
        is_proof = _answer(case, options)
        tally[is_proof] += 1
        return is_proof

    code = for_each_case(options, answer)
    if code in (status.OK, status.FAULT) and tally.total() > 1 and not options.json:
        counts = f"{tally[True]:,} accepted, {tally[False]:,} rejected"
        say(f"{file_name(options.file)}: {counted(tally.total(), 'graph')}, {counts}")
    return code


def _answer(case: Case, options: argparse.Namespace) -> bool:
    if not case.readings:
        raise InputError(
            f"{case.where}: nothing to judge: read as {case.parsed.format}, it gives no rotation, "
            f"coordinates or faces\n  give EVIDENCE, a JSON object with {KEYS}"
            "\n  or ask 'leftright check' whether the graph is planar"
        )
    try:
        text = case.certificate
        result = case.proof(warner(options)) if text is None else verdict_in(text)
    except CertificateError as error:
        (complain if options.json else say)(case.rejection(error))
        return False
    if options.json:
        say(result.to_json())
        return True
    counts = f"({case.parsed.format}, {size(case.graph.n, case.graph.m)})"
    proof = verdict.in_full(result, case.graph.m) if case.is_alone else []
    say("\n".join([f"{case.where}: {verdict.word(result)}, by {case.origin} {counts}", *proof]))
    return True
