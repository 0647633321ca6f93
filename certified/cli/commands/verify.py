"""``leftright verify``: judge stored certificates. Nothing here may import `reference`."""

import argparse
from collections import Counter
from collections.abc import Iterator
from typing import Final, cast

from certified.certificates.decomposition import Decomposition
from certified.certificates.largest import Largest
from certified.certificates.reading import Checkable
from certified.certificates.verification import proven_claim, require_same_graph
from certified.cli import status
from certified.cli.options import VERDICTS, add_format, choices_of, graphs_in, warner
from certified.cli.progress import Progress
from certified.cli.streams import complain, file_name, say, warn
from certified.errors import CertificateError, InputError
from certified.formats.certificate_texts import certificate_texts
from certified.formats.input.choices import Choices
from certified.formats.input.source import Source
from certified.graphs.display import counted, printable, size
from certified.graphs.graph import Graph
from certified.graphs.parsed import ParsedGraph

_MOST_STRAYS: Final = 100  # So many lines in a row that open no object are some other kind of file.


def configure(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    parser.add_argument(
        "certificates",
        metavar="CERTIFICATES",
        help="a file of certificates, such as 'check --json' writes, compressed or not; "
        "- is standard input",
    )
    parser.add_argument(
        "--graph",
        metavar="FILE",
        help="also require one certificate for each graph of FILE, in order, and about that graph",
    )
    parser.add_argument(
        "--expect",
        choices=VERDICTS,
        metavar="VERDICT",
        help=f"exit with status 1 if any certificate proves something else: {', '.join(VERDICTS)}",
    )
    add_format(parser)
    parser.epilog = status.help_text(
        "every certificate is a proof",
        "one was rejected or is not of the expected verdict, or there is none",
    )


def run(options: argparse.Namespace) -> int:
    """Print each rejection and a summary. Only proofs, and at least one of them, make a pass."""
    name = file_name(options.certificates)
    graphs = _graphs(options)
    tally: Counter[str] = Counter()
    others: Counter[str] = Counter()
    strays = unexpected = 0
    with (
        Source(options.certificates, Choices(), warner(options), options.max_size) as source,
        Progress("certificates", prints_each=False) as progress,
    ):
        for line, text in certificate_texts(source):
            strays = 0 if text.lstrip().startswith(b"{") else strays + 1
            if strays > _MOST_STRAYS:
                source.require_intact()
                say(f"{name}:{line}: rejected: this is no file of certificates; the rest is unread")
                return status.FAULT
            try:
                claim = _judge(text, graphs)
            except CertificateError as error:
                tally["rejected"] += 1
                progress.clear()
                say(f"{name}:{line}: rejected: {printable(str(error))}")
            else:
                verdict = claim.verdict
                tally[verdict] += 1
                others.update(_beyond_the_verdict(claim))
                if options.expect not in (None, verdict.replace("not ", "non")):
                    unexpected += 1
                    progress.clear()
                    complain(f"{name}:{line}: expected {options.expect}, but it proves {verdict}")
            progress.advance()
    if not tally:
        say(f"{name}: rejected: empty: it holds no certificate")
        return status.FAULT
    if graphs is not None and (left := sum(1 for _ in graphs)):
        lacking = f"{counted(left, 'graph')} at the end of {file_name(options.graph)}"
        say(f"{name}: rejected: same-graph: there is no certificate for {lacking}")
        return status.FAULT
    say(f"{name}: {_summary(tally, others, options.graph)}")
    if graphs is not None and not tally["rejected"]:
        say(graphs.account())
        if others["weighted"]:
            say("  weights: those in the certificates, which were not compared with the file's")
    return status.FAULT if tally["rejected"] or unexpected else status.OK


class _Graphs(Iterator[ParsedGraph]):
    """The graphs of the ``--graph`` file, with an account of how they were read."""

    def __init__(self, options: argparse.Namespace) -> None:
        self._graphs = graphs_in(options.graph, options, warn)
        self._formats: Counter[str] = Counter()
        self._n = self._m = 0
        self._reading = ""

    def __next__(self) -> ParsedGraph:
        parsed = next(self._graphs)
        self._formats[parsed.format] += 1
        self._n += parsed._graph.n
        self._m += parsed._graph.m
        self._reading = parsed._reading
        return parsed

    def account(self) -> str:
        """The format and the counts, by which a reader of the summary can spot a misreading."""
        counts = size(self._n, self._m)
        if (total := self._formats.total()) > 1:
            counts = f"{total:,} graphs, with {counts} in all"
        reading = f"\n  read as: {self._reading}" if self._reading else ""
        return f"  graph file: {', '.join(self._formats)}, {counts}{reading}"


def _graphs(options: argparse.Namespace) -> _Graphs | None:
    if options.graph is None:
        if flags := choices_of(options).flags():
            raise InputError(
                f"{next(iter(flags))} says how to read the --graph file, and there is none"
            )
        return None
    if options.graph == options.certificates == "-":
        raise InputError("the certificates and the graphs cannot both be standard input")
    return _Graphs(options)


def _judge(text: bytes, graphs: Iterator[ParsedGraph] | None) -> Checkable:
    """What the certificate proves."""
    # Taken first, so that one bad certificate does not put all later ones out of step.
    parsed = None if graphs is None else next(graphs, None)
    claim = proven_claim(text)
    if parsed is not None:
        require_same_graph(claim.graph, cast("Graph[object]", parsed._graph))
    elif graphs is not None:
        raise CertificateError("same-graph", "the file has no graph left for this certificate")
    return claim


def _beyond_the_verdict(claim: Checkable) -> Iterator[str]:
    """What else the summary counts."""
    if isinstance(claim, Decomposition):
        yield "decomposition"
    elif isinstance(claim, Largest):
        yield "subgraph"
        if claim.optimal:
            yield "optimal"
        if claim.weights is not None:
            yield "weighted"


def _summary(tally: Counter[str], others: Counter[str], graph_path: str | None) -> str:
    total = counted(tally.total(), "certificate")
    if tally["rejected"]:
        return f"{tally['rejected']:,} of {total} rejected"
    about = "" if graph_path is None else f" against {file_name(graph_path)}"
    # Each question is counted apart: "not outerplanar" says nothing about planarity.
    answers = [
        f"{tally[yes]:,} {yes}, {tally[no]:,} {no}"
        for yes, no in (("planar", "not planar"), ("outerplanar", "not outerplanar"))
        if tally[yes] or tally[no]
    ]
    if others["decomposition"]:
        answers.append(f"{counted(others['decomposition'], 'decomposition')} among them")
    if others["subgraph"]:
        subgraphs = counted(others["subgraph"], "planar subgraph")
        answers.append(f"{subgraphs} among them, {others['optimal']:,} proved largest")
    return f"{total} verified{about}: {'; '.join(answers)}"
