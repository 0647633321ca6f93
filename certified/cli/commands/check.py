"""``leftright check``: certify every graph of every file.

A file that cannot be read, or a graph that an oracle will not judge, does not stop the others; the
exit status is the worst that was met.
"""

import argparse
from collections import Counter
from typing import TYPE_CHECKING, Final, cast

from certified.api.certifying import certify_graph, certify_outerplanar_graph
from certified.cli import status, verdict
from certified.cli.on_face import add_boundary, on_face, require_alone
from certified.cli.options import add_format, graphs_in, marked_alone
from certified.cli.progress import Progress
from certified.cli.streams import complain, file_name, say
from certified.errors import InputError, RefusalError
from certified.formats import SIZE_LIMIT
from certified.graphs.display import counted, size
from certified.graphs.graph import Graph
from certified.graphs.limits import SLOW_LIMIT
from certified.graphs.parsed import ParsedGraph

if TYPE_CHECKING:
    from certified.engine.cross_check import CrossCheck

# For the flag that asks each question: the verdicts that --expect takes, yes and then no.
_EXPECTED: Final = {
    "": ("planar", "nonplanar"),
    "--outerplanar": ("outerplanar", "nonouterplanar"),
    "--on-face": ("on-face", "not-on-face"),
}


def configure(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    parser.add_argument("files", nargs="+", metavar="FILE", help="graphs; - is standard input")
    parser.add_argument(
        "--outerplanar",
        action="store_true",
        help="ask instead whether every vertex can lie on the outer face",
    )
    add_boundary(parser)
    parser.add_argument(
        "--short",
        action="store_true",
        help="shorten each subdivision, so that a person can read it (slower)",
    )
    parser.add_argument(
        "--phases",
        action="store_true",
        help="also put the orientation and the partition before their oracles (slower; uses Z3); "
        f"--max-size is then {SLOW_LIMIT:,} by default",
    )
    parser.add_argument(
        "--invariants",
        action="store_true",
        help="also check phase 2's invariants after every step; implies --phases",
    )
    parser.add_argument(
        "--cross-check",
        action="store_true",
        help="also run three other planarity tests, each up to its size limit, and compare",
    )
    parser.add_argument("--json", action="store_true", help="print the certificates, one a line")
    add_format(parser)
    parser.set_defaults(max_size=None)  # It depends on --phases.
    parser.add_argument(
        "--expect",
        choices=[word for pair in _EXPECTED.values() for word in pair],
        metavar="VERDICT",
        help="exit with status 1 if any graph has the other verdict: planar or nonplanar; "
        "with --outerplanar, outerplanar or nonouterplanar; with --on-face, on-face or not-on-face",
    )


def run(options: argparse.Namespace) -> int:
    """Answer the files in order. Only a bug of ours ends the run early."""
    _require_one_question(options)
    if options.max_size is None:
        options.max_size = SLOW_LIMIT if options.phases or options.invariants else SIZE_LIMIT
    if options.files.count("-") > 1:
        raise InputError("standard input can be read only once, but - is given more often")
    worst = status.OK
    with Progress("graphs", prints_each=True) as progress:
        for path in options.files:
            worst = max(worst, _FileCheck(path, options, progress).run())
            if worst == status.BUG:
                break
    return worst


def _question(options: argparse.Namespace) -> str:
    """The flag that asks about something other than planarity, if any."""
    return "--on-face" if options.on_face else "--outerplanar" if options.outerplanar else ""


def _require_one_question(options: argparse.Namespace) -> None:
    """A verdict on one question must never pass for one on another."""
    require_alone(options, {"--outerplanar": options.outerplanar})
    asked = _question(options)
    if options.expect not in (None, *_EXPECTED[asked]):
        if not asked:
            needed = next(flag for flag, pair in _EXPECTED.items() if options.expect in pair)
            raise InputError(f"--expect {options.expect} needs {needed}")
        raise InputError(
            f"--expect {options.expect} does not go with {asked}, "
            f"whose verdicts are {' and '.join(_EXPECTED[asked])}"
        )
    for flag, given in (
        ("--phases", options.phases),
        ("--invariants", options.invariants),
        ("--cross-check", options.cross_check),
    ):
        if given and asked:
            raise InputError(f"{flag} is for the planarity test; it does not go with {asked}")


class _FileCheck:
    """The work on one file, and the tally for its summary."""

    def __init__(self, path: str, options: argparse.Namespace, progress: Progress) -> None:
        self.path = path
        self.name = file_name(path)
        self.options = options
        self.progress = progress
        self.status = status.OK
        self.question = "outerplanar" if options.outerplanar else "planar"
        if options.on_face:
            self.question = verdict.on_one_face(options.ordered)
        self.read = self.yes = self.no = 0
        self.oracles: dict[str, None] = {}  # an ordered set
        self.agreed: Counter[str] = Counter()  # graphs, by decider

    def run(self) -> int:
        graphs = graphs_in(self.path, self.options, self.progress.warn)
        # Certificates look the same alone or among many, so they need not wait for the next graph.
        marked = ((one, False) for one in graphs) if self.options.json else marked_alone(graphs)
        try:
            for parsed, alone in marked:
                self.read += 1
                self._answer(parsed, alone)
                if self.status == status.BUG:
                    return self.status
                self.progress.advance()
        except InputError as error:
            self._fail(status.BAD_INPUT, str(error))
            return self.status  # no summary: it would pass for that of the whole file
        if self.read > 1 and not self.options.json:
            say(self._summary())
        return self.status

    def _answer(self, parsed: ParsedGraph, alone: bool) -> None:
        graph = cast("Graph[int | str]", parsed._graph)
        where = self.name if alone else f"{self.name}:{parsed.line}"
        try:
            result = self._certify(graph)
            crossed = self._cross_check(graph, bool(result))
        except (InputError, RefusalError) as refusal:
            self._fail(status.BAD_INPUT, f"{where}: not answered: {refusal}")
            return
        except Exception as error:  # noqa: BLE001 - a crash needs its graph as a rejection does
            self.progress.clear()
            self.status = max(self.status, status.report_on(error, where, graph))
            return
        self.yes += bool(result)
        self.no += not result
        self.oracles.update(dict.fromkeys(result.oracles))
        word = verdict.word(result)
        counts = f"({parsed.format}, {size(graph.n, graph.m)})"
        if self.options.json:
            say(verdict.certificate(result))
            for omission in crossed.omissions if crossed else ():
                self.progress.warn(f"{where}: cross-check: {omission}")
        elif alone:
            reading = [f"  read as: {parsed._reading}"] if parsed._reading else []
            proof = verdict.in_full(result, graph.m, crossed)
            if not result and not _question(self.options):
                proof.append("  for the fewest edges to drop: leftright subgraph --largest FILE")
            say("\n".join([f"{where}: {word} {counts}", *reading, *proof]))
        else:
            line = f"{where}: {verdict.one_line(result)} {counts}"
            say("; ".join([line, *verdict.cross_checked(crossed)]))
        if self.options.expect not in (None, _EXPECTED[_question(self.options)][not result]):
            self._fail(status.FAULT, f"{where}: expected {self.options.expect}, but it is {word}")

    def _certify(self, graph: Graph[int | str]) -> "verdict.Result[int | str]":
        options = self.options
        if options.on_face:
            return on_face(graph, options, options.short)
        if options.outerplanar:
            return certify_outerplanar_graph(graph, short=options.short)
        return certify_graph(
            graph, phases=options.phases, invariants=options.invariants, short=options.short
        )

    def _cross_check(self, graph: Graph[int | str], planar: bool) -> "CrossCheck | None":
        if not self.options.cross_check:
            return None
        from certified.engine.cross_check import cross_check

        crossed = cross_check(graph, planar)
        self.agreed.update(crossed.agreed)
        return crossed

    def _summary(self) -> str:
        parts = [f"{self.yes:,} {self.question}", f"{self.no:,} not {self.question}"]
        if unanswered := self.read - self.yes - self.no:
            parts.append(f"{unanswered:,} not answered")
        line = f"{self.name}: {counted(self.read, 'graph')}, {', '.join(parts)}"
        if self.oracles:
            line += f"; {verdict.accepted_by(list(self.oracles))}"
        if self.agreed:
            line += f"; {verdict.agreed_on(self.agreed, self.read)}"
        return line

    def _fail(self, code: int, message: str) -> None:
        self.progress.clear()
        complain(message)
        self.status = max(self.status, code)
