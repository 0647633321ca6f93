"""``leftright audit``: put another implementation through the suites, and report."""

import argparse
import shutil
import sys
from contextlib import closing
from pathlib import Path
from typing import Final

from certified.audit.case_selection import searched_cases
from certified.audit.cases import suites
from certified.audit.cases.case import Case
from certified.audit.cases.vectors import export
from certified.audit.drivers.peers import PEER_NAMES, find_peer
from certified.audit.drivers.process import command_subject
from certified.audit.drivers.protocols import PROTOCOLS
from certified.audit.outcomes import Outcome
from certified.audit.record import DEFAULT_TIMEOUT, Identity, Record, Settings
from certified.audit.reports.json_report import json_report
from certified.audit.reports.known_failures import read_known
from certified.audit.reports.replay import shell_line
from certified.audit.reports.summary import first_fault, summary
from certified.audit.running.runner import run_audit
from certified.cli import status
from certified.cli.commands.audit import cases as audit_cases
from certified.cli.commands.audit import files as audit_files
from certified.cli.commands.audit import outputs as audit_outputs
from certified.cli.output import whole_file
from certified.cli.progress import Progress
from certified.cli.streams import note, say
from certified.errors import InputError
from certified.graphs.display import size

used_files: Final = audit_outputs.used_files

_ABOUT_A_RUN: Final = (
    "peer",
    "protocol",
    "json",
    "strict",
    "require_proofs",
    "junit",
    "known_failures",
    "fail_fast",
    "search",
    "shrink",
    "pictures",
)
_EXCLUDES: Final = {
    "list": ("export", "write_known_failures", *_ABOUT_A_RUN),
    "export": ("replay", "write_known_failures", *_ABOUT_A_RUN),
    "replay": (
        "case",
        "suite",
        "long",
        "graphs",
        "search",
        "known_failures",
        "write_known_failures",
    ),
    "case": ("suite", "long", "search"),
    "fail_fast": ("write_known_failures",),
    "peer": ("protocol",),
}


def configure(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    parser.usage = "%(prog)s [OPTION...] (--peer NAME | -- COMMAND... | --list | --export FILE)"
    parser.epilog = status.help_text(
        "passed", "a new fault, a known failure that now passes, or nothing was judged"
    )
    add = parser.add_argument_group("what to audit").add_argument
    add(
        "command",
        nargs="*",
        metavar="COMMAND",
        help="a program that reads 'n m u1 v1 ... um vm' on each line, and answers each with a "
        'flushed line such as {"planar": true}; or one that takes a graph file in place of {}',
    )
    add("--peer", choices=PEER_NAMES, metavar="NAME", help=f"one of {', '.join(PEER_NAMES)}")
    add("--protocol", choices=list(PROTOCOLS), help="how COMMAND is spoken to")
    audit_files.add_arguments(parser)
    audit_cases.add_arguments(parser)

    add = parser.add_argument_group("what counts as a fault").add_argument
    add("--strict", action="store_true", help="also a witness that is not an exact subdivision")
    add("--require-proofs", action="store_true", help="also a verdict without its proof")
    add(
        "--timeout",
        type=float,
        default=DEFAULT_TIMEOUT,
        metavar="SECONDS",
        help="the time allowed for each case (default %(default)g)",
    )
    add("--known-failures", metavar="FILE", help="tolerate these failures, until they pass")
    add("--fail-fast", action="store_true", help="stop at the first new fault, once it is shrunk")

    add = parser.add_argument_group("reports").add_argument
    add("--json", action="store_true", help="print the JSON report in place of the summary")
    add("--junit", metavar="FILE", help="also write JUnit XML")
    add("--pictures", metavar="DIR", help="also draw each example, as an SVG file in this folder")
    add("--write-known-failures", metavar="FILE", help="list this run's faults as known failures")


def run(options: argparse.Namespace) -> int:
    """Audit, list or export. Only an audit that passes, or no audit, has status 0."""
    _require_sense(options)
    if options.list:
        for case in audit_cases.chosen(options):
            say(f"{case.name}\t{size(case.n, len(case.edges))}\t{case.targets}")
        return status.OK
    if options.export is not None:
        cases = list(audit_cases.chosen(options))
        with whole_file(options.export) as stream:
            export(cases, stream)
        return status.OK
    return _audit(options)


def _require_sense(options: argparse.Namespace) -> None:
    """Raise `InputError` now for whatever would be ignored, or fail only after a long run."""
    given = {name for name, value in vars(options).items() if value is not None}
    given -= {name for name in given if getattr(options, name) is False}
    for name, others in _EXCLUDES.items():
        for other in others:
            if {name, other} <= given:
                raise InputError(f"{_flag(name)} cannot be combined with {_flag(other)}")
    instead = [name for name in ("peer", "list", "export") if name in given]
    if options.command and instead:
        raise InputError(f"{_flag(instead[0])} cannot be combined with a command to audit")
    if not options.command and not instead:
        raise InputError(
            "say what to audit: 'leftright audit -- COMMAND...', or --peer with one of "
            + ", ".join(PEER_NAMES)
        )
    audit_files.is_chosen(options)  # It refuses the flags of a protocol that is not spoken.
    audit_outputs.require_sense(options)


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def _audit(options: argparse.Namespace) -> int:
    files = audit_cases.files(options)
    settings = Settings(suites.VERSION, options.seed, options.long, options.timeout, files)
    identity = _identity(options)
    search = searched_cases(options.seed, options.search)
    cases = audit_cases.chosen(options)
    if identity.protocol == "file":
        subject = audit_files.subject(options)
        if audit_cases.are_default(options):
            cases = audit_files.default_cases(list(cases))
    else:
        subject = command_subject(identity.command, identity.protocol)
    if not options.fail_fast or options.known_failures is not None:
        cases = list(cases)  # Otherwise the first fault need not wait until all are built.
    known = None
    if options.known_failures is not None:
        known = read_known(options.known_failures, {case.name for case in cases})
    total = len(cases) if isinstance(cases, list) and options.search is None else None

    def show(case: Case, outcome: Outcome) -> None:
        if total != 1:  # Of a single case, the report is about to say the same.
            progress.clear()
            for line in first_fault(case, outcome).split("\n"):
                note(line)

    with closing(subject), Progress("cases", prints_each=False, total=total) as progress:
        outcome = run_audit(
            subject,
            cases,
            search=search,
            timeout=options.timeout,
            strict=options.strict,
            require_proofs=options.require_proofs,
            known=known,
            shrink=options.replay is None or options.shrink,
            # A list of failures must not depend on where a run was cut short.
            exhaustive=options.long or known is not None or bool(options.write_known_failures),
            fail_fast=options.fail_fast,
            advance=progress.advance,
            on_first_fault=show,
        )
    record = Record(identity, settings, outcome)
    try:
        say(json_report(record) if options.json else summary(record))
    finally:  # A closed pipe must not cost the files.
        audit_outputs.save(options, record, known or {})
    return status.OK if outcome.passed else status.FAULT


def _identity(options: argparse.Namespace) -> Identity:
    program = (*_program(), "audit")
    if options.peer is not None:
        peer = find_peer(options.peer)
        by_name = program, ("--peer", options.peer)
        return Identity(options.peer, peer.version, peer.protocol, tuple(peer.command), by_name)
    command = tuple(options.command)
    spoken = () if options.protocol is None else ("--protocol", options.protocol)
    invocation = program, (*spoken, *audit_files.words(options), "--", *command)
    protocol = "file" if audit_files.is_chosen(options) else options.protocol or "json"
    return Identity(shell_line(options.command), None, protocol, command, invocation)


def _program() -> tuple[str, ...]:
    """How to start this same leftright from a shell, where it need not be on the PATH."""
    script = sys.argv[0]
    if Path(script).stem != "leftright":
        return sys.executable, "-m", "certified"
    return ("leftright" if shutil.which("leftright") == script else script,)
