"""The report for programs. Its shape is ``report.schema.json``, in the folder above."""

import json
from typing import Final

from certified import __version__
from certified.audit.outcomes import Kind
from certified.audit.record import Example, Finding, Record, Run
from certified.audit.reports.replay import replay_command
from certified.audit.reports.reply_text import as_json, table_lines

FORMAT: Final = "leftright-audit"
_LONGEST_REPLY: Final = 20_000


def json_report(record: Record) -> str:
    """One line of ASCII, whatever the audited program wrote."""
    subject, settings, run = record.subject, record.settings, record.run
    ignored = [{"key": _text(i.key), "count": i.count, "advice": i.advice} for i in run.ignored]
    report = {
        "format": FORMAT,
        "version": _version(run),
        "leftright_version": __version__,
        "suite_version": settings.suite_version,
        "subject": {
            "name": _text(subject.name),
            "version": subject.version and _text(subject.version),
            "protocol": subject.protocol,
            "command": [_text(word) for word in subject.command],
        },
        "seed": settings.seed,
        "long": settings.long,
        "suites": list(dict.fromkeys(result.case.suite for result in run.results)),
        "strict": run.strict,
        **_if_any(require_proofs=run.require_proofs),
        "timeout": settings.timeout,
        "seconds": round(run.seconds, 3),
        "passed": run.passed,
        **_if_any(stopped_early=run.stopped_early),
        "cases": run.total,
        "judged": run.judged,
        "proofs": record.proofs,
        **_if_any(replies_with=dict(run.given)),
        "counts": run.counts,
        **_if_any(ignored_keys=ignored, more_ignored_keys=run.more_ignored),
        "fixed": run.fixed,
        "findings": [_finding(record, finding) for finding in run.findings],
    }
    return json.dumps(report)


def _version(run: Run) -> int:
    """Each version lists every kind of outcome, so a run writes the oldest that has its kinds."""
    if run.counts.keys() & {Kind.WRONG_DECOMPOSITION, Kind.WRONG_COUNT}:
        return 3
    return 2 if run.require_proofs else 1


def _finding(record: Record, finding: Finding) -> dict[str, object]:
    return {
        "kind": finding.kind,
        "severity": finding.severity,
        "count": len(finding.results),
        "rules": {_text(rule): count for rule, count in finding.rules.items()},
        "example": _example(record, finding.example),
        **_if_any(others=[_example(record, other) for other in finding.others]),
        "cases": [result.case.name for result in finding.results],
        "known": [result.case.name for result in finding.results if result.known],
    }


def _example(record: Record, example: Example) -> dict[str, object]:
    case, outcome, frequency = example.case, example.outcome, example.frequency
    return {
        "case": case.name,
        "targets": case.targets,
        "shrinking": example.status,
        "n": case.n,
        "edges": case.edges,
        "rule": _text(outcome.rule),
        "detail": _text(outcome.detail),
        "diagnosis": _text(outcome.diagnosis),
        "replay": replay_command(record, case),
        **_if_any(
            reply=None if example.reply is None else as_json(example.reply, _LONGEST_REPLY),
            table=table_lines(example),
            frequency=frequency and {"failed": frequency[0], "tries": frequency[1]},
        ),
    }


def _if_any(**fields: object) -> dict[str, object]:
    """Optional fields are left out when they have nothing to say."""
    return {name: value for name, value in fields.items() if value}


def _text(text: str) -> str:
    """Half a surrogate pair is spelled out: strict JSON parsers refuse it even as an escape."""
    return text.encode(errors="backslashreplace").decode()
