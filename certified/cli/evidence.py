"""What ``judge`` and ``faces`` share: each graph with the evidence for it, and a rejection."""

import argparse
from collections.abc import Callable
from typing import Final, NamedTuple, cast

from certified.api.certifying import certify_graph
from certified.api.judging import judge_graph
from certified.cli import status, verdict
from certified.cli.options import add_format, graphs_in, marked_alone, warner
from certified.cli.streams import file_name, warn
from certified.errors import CertificateError, InputError
from certified.formats.evidence import KEYS, Offered, held_by, read_evidence
from certified.graphs.display import printable
from certified.graphs.graph import Graph
from certified.graphs.parsed import ParsedGraph
from certified.results.answers import NonPlanar, Planar

_WORDS: Final = {"kuratowski": "Kuratowski subgraph", "mesh": "faces", "darts": "rotation"}


class Case(NamedTuple):
    """One graph of the file. ``where`` names it in messages, and ``whose`` its evidence's file.

    ``readings`` are as `read_evidence` gives them, and empty if there is no evidence.
    """

    parsed: ParsedGraph
    where: str
    is_alone: bool
    readings: dict[str, Offered]
    whose: str

    @property
    def kind(self) -> str:
        """The kind of the evidence, or "" if there is none."""
        return next((offered.kind for offered in self.readings.values()), "")

    @property
    def certificate(self) -> str | None:
        """The certificate that the graph was read from, if that is the evidence."""
        return self.parsed._certificate if self.kind == "certificate" else None

    @property
    def origin(self) -> str:
        """What messages call the evidence."""
        return f"the {_WORDS.get(self.kind, self.kind)} of {self.whose}"

    @property
    def graph(self) -> Graph[int | str]:
        """The graph, as the engine takes it."""
        return cast("Graph[int | str]", self.parsed._graph)

    def proof(self, doubt: Callable[[str], None]) -> Planar[int | str] | NonPlanar[int | str]:
        """The first reading that is a proof, with a ``doubt`` if the other is not.

        Raises `CertificateError` if none is.
        """
        proofs, faults = {}, {}
        for order, offered in self.readings.items():
            try:
                proofs[order] = judge_graph(self.graph, *offered)
            except CertificateError as error:
                faults[order] = error
        if not proofs:
            (order, first), *others = faults.items()
            more = "".join(f"; {way}, {error}" for way, error in others if error.args != first.args)
            if more:
                detail = f"{first.detail}, with the list {order}{more}"
                raise CertificateError(first.rule, detail, first.vertices, first.edges)
            raise first
        order, proof = next(iter(proofs.items()))
        for other, fault in faults.items():
            doubt(
                f"{self.whose}: the list is a proof with the vertices {order}, "
                f"but not {other} ({printable(str(fault))}); "
                'to settle the order, list the vertices under the key "vertices"'
            )
        return proof

    def fault(self, error: CertificateError) -> str:
        """Why the evidence is no proof."""
        return f"{self.where}: no proof in {self.origin}: {printable(str(error))}"

    def rejection(self, error: CertificateError) -> str:
        """The same and, on a further line, what is true."""
        truth = certify_graph(self.graph)
        hoped = self.kind != "kuratowski"
        after_all = " after all" if bool(truth) == hoped and self.certificate is None else ""
        return (
            f"{self.fault(error)}\n"
            f"  the graph is {verdict.word(truth)}{after_all}; 'leftright check' gives a proof"
        )


def add_arguments(parser: argparse.ArgumentParser, json_help: str) -> None:
    """Declare the arguments of both commands."""
    parser.add_argument("file", metavar="FILE", help="the graph; - is standard input")
    parser.add_argument(
        "evidence",
        nargs="?",
        metavar="EVIDENCE",
        help=f"a JSON object with {KEYS} "
        "(default: the proof, rotations, coordinates or faces in FILE)",
    )
    parser.add_argument("--json", action="store_true", help=json_help)
    add_format(parser)


def for_each_case(
    options: argparse.Namespace,
    answer: Callable[[Case], bool],
    held: Callable[[ParsedGraph, str], Offered | None] = held_by,
) -> int:
    """Answer the graphs in order; the status is a fault unless every answer is True.

    Without EVIDENCE, ``held`` finds it in the graph's own file.
    """
    if options.file == options.evidence == "-":
        raise InputError("the graph and the evidence cannot both be standard input")
    name = file_name(options.file)
    passed: set[bool] = set()
    for parsed, is_alone in marked_alone(graphs_in(options.file, options, warn)):
        if options.evidence is None and parsed._certificate is not None:
            readings, whose = {"": Offered("certificate", parsed._certificate)}, "the file"
        elif options.evidence is None:
            offered, whose = held(parsed, name), "the file"
            readings = {} if offered is None else {"": offered}
        elif is_alone:
            readings = read_evidence(options.evidence, parsed, warner(options), options.max_size)
            whose = file_name(options.evidence)
        else:
            raise InputError(f"{name}: EVIDENCE is about one graph, but more follows the first")
        where = name if is_alone else f"{name}:{parsed.line}"
        case = Case(parsed, where, is_alone, readings, whose)
        try:
            passed.add(answer(case))
        except BrokenPipeError:
            raise
        except Exception as error:  # noqa: BLE001 - a crash needs its graph as a rejection does
            return status.report_on(error, where, case.graph)
    if not passed:
        raise InputError(f"{name} holds no graph")
    return status.OK if all(passed) else status.FAULT
