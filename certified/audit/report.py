"""What `certified.audit.audit` returns."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from certified.audit.cases.case import Case
from certified.audit.outcomes import Kind, Outcome, Severity
from certified.audit.record import Example, Record, extensible
from certified.audit.record import Finding as Found
from certified.audit.reports.json_report import json_report
from certified.audit.reports.junit import junit_report
from certified.audit.reports.known_failures import known_text
from certified.audit.reports.pictures import picture
from certified.audit.reports.reply_text import table_lines
from certified.audit.reports.summary import summary, verdict


@extensible
@dataclass(frozen=True, slots=True)
class Finding:
    """The ``count`` cases that ended in one ``kind`` of fault or warning, and the smallest example.

    The example is the graph ``n``, ``edges``, shrunk from the case named ``case``. It breaks
    ``rule``, and ``detail`` says where. ``diagnosis`` names the first wrong phase, or is empty.
    ``known`` says that the known-failures file lists every one of the cases.

    ``reply`` is what the program answered on the example, if anything. If its answers vary,
    ``frequency`` is (k, n): it failed k of n tries. ``others`` repeats the finding with each
    further minimal graph that differs.
    """

    kind: str
    severity: Severity
    count: int
    known: bool
    case: str
    n: int
    edges: tuple[tuple[int, int], ...]
    rule: str
    detail: str
    diagnosis: str
    reply: Mapping[str, object] | None = field(default=None, hash=False, repr=False)
    frequency: tuple[int, int] | None = field(default=None, repr=False)
    others: tuple["Finding", ...] = field(default=(), repr=False)

    def to_table(self) -> str:
        """The reply's phases beside the values expected under its forest. Empty if it has none."""
        return "\n".join(table_lines(self._example()))

    def to_svg(self) -> str:
        """The reply's forest with its faults marked; without one, the graph with our proof."""
        return picture(self._example())

    def _example(self) -> Example:
        case = Case(self.case, "", self.n, self.edges)
        return Example(case, Outcome(Kind(self.kind)), "", reply=self.reply)


def _public(found: Found, example: Example, others: tuple[Finding, ...] = ()) -> Finding:
    return Finding(
        kind=found.kind.value,
        severity=found.severity,
        count=len(found.results),
        known=found.is_known,
        case=example.case.name,
        n=example.case.n,
        edges=example.case.edges,
        rule=example.outcome.rule,
        detail=example.outcome.detail,
        diagnosis=example.outcome.diagnosis,
        reply=example.reply,
        frequency=example.frequency,
        others=others,
    )


class Report:
    """A finished audit, made by `audit`. It is true if it passed; ``str`` gives the summary."""

    __slots__ = ("_record",)

    def __init__(self, record: Record) -> None:
        self._record = record

    @property
    def passed(self) -> bool:
        """Something was judged, no fault is new, and no known failure has begun to pass."""
        return self._record.run.passed

    @property
    def counts(self) -> dict[str, int]:
        """The number of cases of each kind that occurred, gravest first."""
        return {kind.value: count for kind, count in self._record.run.counts.items()}

    @property
    def findings(self) -> tuple[Finding, ...]:
        """One for each kind of fault or warning, gravest first. A refusal is only counted."""
        return tuple(
            _public(found, found.example, tuple(_public(found, other) for other in found.others))
            for found in self._record.run.findings
            if found.severity != "note"
        )

    @property
    def stopped_early(self) -> bool:
        """Whether cases were left unasked after a fault."""
        return self._record.run.stopped_early

    @property
    def ignored_keys(self) -> dict[str, int]:
        """Up to ten keys that the audit did not read, and how many replies had each."""
        return {ignored.key: ignored.count for ignored in self._record.run.ignored}

    def assert_passed(self) -> None:
        """Raise ``AssertionError`` with the summary, unless the audit passed."""
        __tracebackhide__ = True  # pytest then points at the caller's line.
        if not self.passed:
            raise AssertionError(str(self))

    def to_json(self) -> str:
        """The versioned JSON report, on one line."""
        return json_report(self._record)

    def to_junit(self) -> str:
        """The JUnit XML report."""
        return junit_report(self._record)

    def to_known_failures(self) -> str:
        """The text of a known-failures file that lists this run's faults."""
        return known_text(self._record.run, {})

    def __bool__(self) -> bool:
        return self.passed

    def __str__(self) -> str:
        return summary(self._record)

    def __repr__(self) -> str:
        """Short enough that pytest shows it whole when ``assert audit(f)`` fails."""
        parts = [verdict(self._record.run)]
        for found in self.findings[:1]:
            graph = f"n={found.n}, edges={list(found.edges)}"
            parts.append(f"{found.kind} on {graph if len(graph) < 140 else found.case}")
        return f"<Report {'; '.join(parts)}>"
