"""``leftright prove --lean``: have Lean check the proofs against the code that is installed."""

import re
import shutil
from pathlib import Path

from certified.cli import status
from certified.cli.progress import Progress
from certified.cli.streams import complain, say, warn
from certified.graphs.display import counted, printable
from certified.proving import lake, project
from certified.proving.proof_order import modules
from certified.proving.statements import AXIOMS, Statement, audit


def run(destination: Path | None, earlier: Path | None) -> int:
    """Build the proofs in a temporary folder, from the ``earlier`` build, and list the theorems.

    If all are proved, the new folder ``destination`` gets the verifier and its project.
    """
    pinned = project.pinned_version()
    if shutil.which("lake") is None:
        complain(f"--lean needs Lean {pinned}, and `lake` is not on the path{_advice(pinned)}")
        return status.BAD_INPUT
    with project.copied(destination, earlier) as folder:
        banner = lake.banner(folder)
        if not (version := re.search(r"Lean version ([^\s)]+)", banner)):
            complain(f"`lake --version` names no Lean: {printable(banner)}{_advice(pinned)}")
            return status.BAD_INPUT
        if version[1] != pinned:
            warn(
                f"this is Lean {version[1]}, and the proofs are written for {pinned}: "
                f"a pass counts, but a failure may be due to the version{_advice(pinned)}"
            )
        try:
            total = None if earlier else len(modules(folder))
            with Progress("modules", prints_each=False, total=total) as progress:
                project.build(folder, progress.advance)
            outcome = _report(audit(folder), version[1])
            if earlier is not None:
                say(f"Unchanged modules were taken on trust from {printable(str(earlier))}.")
            if destination is not None and outcome == status.OK:
                program = project.deliver_verifier(folder, destination)
                say(f"{printable(str(program))} is built from the checkers that were proved.")
        except lake.UnprovedError as failure:
            say("\n".join(map(printable, f"FAILED: {failure}".splitlines())))
            return status.FAULT
        return outcome


def _advice(version: str) -> str:
    return (
        f"\n  from conda-forge: micromamba create -p DIR -c conda-forge lean4={version}, "
        "and put DIR/bin on the path"
        "\n  or install elan (https://lean-lang.org/install), which fetches that version by itself"
    )


def _report(statements: list[Statement], version: str) -> int:
    for statement in statements:
        sentence = re.split(r"(?<=\.) ", " ".join(statement.doc.split()))[0]
        say(f"{statement.name}: {sentence}" if sentence else statement.name)
        if flaw := statement.flaw():
            say(f"  NOT PROVED: {flaw}")
        else:
            axioms = ", ".join(axiom for axiom in AXIOMS if axiom in statement.axioms)
            say(f"  proved; axioms: {axioms or 'none'}")
    proved = sum(statement.flaw() is None for statement in statements)
    say(f"{proved} of {counted(len(statements), 'theorem')} proved in Lean {version}.")
    return status.OK if proved == len(statements) else status.FAULT
