"""The report for people. What the program wrote goes through `_excerpt` or `reply_text`."""

from collections import Counter
from collections.abc import Iterator
from typing import Final

from certified.audit.cases.case import Case
from certified.audit.error_text import cause, clip
from certified.audit.outcomes import Kind, Outcome
from certified.audit.record import Example, Finding, Record, Run
from certified.audit.reports.replay import GIVEN, replay_command
from certified.audit.reports.reply_text import as_json, proof_lines, table_lines
from certified.graphs.display import counted, printable, size

_MOST_LISTED: Final = 5
_LONGEST_TEXT: Final = 400
_NO_PROOFS: Final = ("graph6", "file")
_IN_PLACE_OF_PROOFS: Final = (Kind.WRONG_PHASE, Kind.WRONG_DECOMPOSITION, Kind.WRONG_COUNT)
_SHRINKING: Final = {
    "minimal": "; no deletion or contraction keeps the fault",
    "out-of-time": "; shrinking ran out of time",
    "not-reproducible": "; asked again on its own, it did not fail in this way",
}


def summary(record: Record) -> str:
    """The findings, then the counts and the verdict, which thus stay on the screen."""
    run = record.run
    lines = [_heading(record)]
    for finding in run.findings:
        if finding.severity != "note":
            lines += ["", *finding_lines(record, finding)]
    if run.fixed:
        lines += ["", "FIXED: delete from the known-failures file"]
        lines += [f"  {name}" for name in run.fixed[: 4 * _MOST_LISTED]]
        if len(run.fixed) > 4 * _MOST_LISTED:
            lines.append(f"  and {len(run.fixed) - 4 * _MOST_LISTED:,} more")
    lines += ["", *_counts(run), "", *ignored_lines(run), *_unjudged(record)]
    lines += [*_decompositions(run), verdict(run)]
    return "\n".join(lines)


def first_fault(case: Case, outcome: Outcome) -> str:
    """Two lines at most, to print as soon as a fault is found, before it is shrunk."""
    heading = f"First fault: {outcome.kind} on {_excerpt(case.name)}"
    line = cause(outcome.diagnosis or outcome.detail)
    reason = f"\n  {_excerpt(line)}" if line else ""
    return f"{heading} ({size(case.n, len(case.edges))}){reason}"


def _heading(record: Record) -> str:
    subject, run = record.subject, record.run
    name = _excerpt(" ".join(filter(None, (subject.name, subject.version))))
    cases = counted(run.total, "case")
    seed = f", seed {record.settings.seed}" if run.total > 1 else ""
    demands = ", strict" * run.strict + ", proofs required" * run.require_proofs
    return f"Audit of {name}: {cases}{seed}{demands}, {run.seconds:.1f} s"


def finding_lines(record: Record, finding: Finding) -> Iterator[str]:
    """One finding: how often, the smallest example, what is wrong with it, how to see it again."""
    count = counted(len(finding.results), "case")
    known = sum(result.known for result in finding.results)
    if finding.is_known:
        yield f"KNOWN {finding.kind}: {count}"
        return
    yield f"{finding.severity.upper()} {finding.kind}: {count}" + f", {known:,} known" * bool(known)
    if len(finding.rules) > 1:
        yield f"  rules:   {_tally(finding)}"
    yield from _example_lines(record, finding.example)
    for other in finding.others:
        yield "  Another example, which may show another bug:"
        yield from _example_lines(record, other)


def _example_lines(record: Record, example: Example) -> Iterator[str]:
    case, outcome = example.case, example.outcome
    purpose = f" (written to test for: {_excerpt(case.targets)})" if case.targets else ""
    indented = f"\n{'':11}".join
    rows = {
        "case": _excerpt(case.name) + purpose if case.name != GIVEN else "",
        "graph": size(case.n, len(case.edges)) + _SHRINKING.get(example.status, ""),
        "edges": " ".join(f"{u}-{v}" for u, v in case.edges) if case.is_small else "",
        "varies": "it failed {:,} of {:,} tries".format(*example.frequency)
        if example.frequency
        else "",
        "reply": "" if example.reply is None else as_json(example.reply, _LONGEST_TEXT),
        "rule": _excerpt(outcome.rule),
        "problem": quoted(outcome.detail),
        "yours": indented(proof_lines(example)),
        "phase": _excerpt(outcome.diagnosis),
        "values": indented(table_lines(example)),
        "replay": replay_command(record, case) or _call(record, example),
    }
    yield from (f"  {label + ':':9}{text}" for label, text in rows.items() if text)


def _call(record: Record, example: Example) -> str:
    """The Python call that shows the fault again, if it is short enough to print."""
    case = example.case
    name = _excerpt(record.subject.name)
    return f"{name}({case.n}, {list(case.edges)})" if case.is_small else ""


def _tally(finding: Finding) -> str:
    tally = [f"{_excerpt(rule)} ({count:,})" for rule, count in finding.rules.items() if rule]
    return ", ".join(tally[:_MOST_LISTED]) + ", ..." * (len(tally) > _MOST_LISTED)


def _counts(run: Run) -> Iterator[str]:
    for kind, count in run.counts.items():
        yield f"{count:9,} {kind}"
        if kind in (Kind.UNSUPPORTED, Kind.SKIPPED):
            reasons = Counter(r.outcome.detail for r in run.results if r.outcome.kind is kind)
            for reason, times in reasons.most_common(_MOST_LISTED):
                yield f"{'':12}{_excerpt(reason) or 'no reason given'} ({times:,})"


def ignored_lines(run: Run) -> Iterator[str]:
    """Lines on the ignored keys, so that nobody thinks a proof under a wrong key was judged."""
    for ignored in run.ignored:
        key = printable(ignored.key.replace("\\", "\\\\").replace('"', '\\"'))
        line = f'Ignored the key "{key}" in {counted(ignored.count, "reply", "replies")}'
        yield f"{line}: {ignored.advice}" if ignored.advice else f"{line}."
    if run.more_ignored:
        yield "Further keys were ignored too."


def _unjudged(record: Record) -> Iterator[str]:
    """Say which proofs were judged, so that a pass is not taken to cover any others."""
    run, proofs = record.run, record.proofs
    if not run.judged or any(kind in run.counts for kind in _IN_PLACE_OF_PROOFS):
        return
    if any(proofs.values()):
        embeddings = counted(proofs["embedding"], "embedding")
        witnesses = counted(proofs["witness"], "witness", "witnesses")
        yield f"Besides verdicts, {embeddings} and {witnesses} were judged."
    elif run.given:
        yield "No embedding or witness was judged."
    else:
        yield "Only verdicts were judged, and no embedding or witness."
    if Kind.MISSING_PROOF in run.counts and (protocol := record.subject.protocol) in _NO_PROOFS:
        yield f"The {protocol} protocol carries only verdicts. Proofs need the json protocol."


def _decompositions(run: Run) -> Iterator[str]:
    """Say how many replies had a count or a tree, since a pass covers only those."""
    if given := Counter(dict(run.given)):
        counts = counted(given["embeddings"], "reply", "replies")
        yield f'{counts} had "embeddings", and {given["spqr"]:,} had "spqr".'
    elif any(result.case.suite == "decompositions" for result in run.results):
        yield 'No reply had "embeddings" or "spqr", so no count or decomposition was judged.'


def verdict(run: Run) -> str:
    """The last line: passed or failed, and why."""
    new = [finding for finding in run.findings if not finding.is_known]
    faults = sum(finding.severity == "fault" for finding in new)
    warnings = sum(finding.severity == "warning" for finding in new)
    known = sum(result.known for result in run.results)
    parts = [
        counted(faults, "fault") if faults else "",
        f"{counted(len(run.fixed), 'known failure')} now passing" if run.fixed else "",
        counted(warnings, "warning") if warnings else "",
        counted(known, "known failure") if known else "",
        f"{counted(run.judged, 'answer')} judged" if run.judged else "nothing was judged",
        "stopped early" if run.stopped_early else "",
    ]
    return f"{'PASSED' if run.passed else 'FAILED'}: {', '.join(filter(None, parts))}"


def quoted(text: str) -> str:
    """Text such as a traceback, with a bar before each further line to mark it as the program's."""
    return f"\n{'':11}| ".join(map(_excerpt, text.strip().expandtabs(4).splitlines()))


def _excerpt(text: str) -> str:
    """One printable line, with the middle cut out if it is long."""
    return printable(clip(text, _LONGEST_TEXT))
