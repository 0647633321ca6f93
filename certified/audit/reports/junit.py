"""The report for CI servers: JUnit XML, a test suite for each suite and a test for each case.

It has a failure exactly when the audit fails. XML 1.0 cannot hold most control characters even as
references, so the audited program's text goes through `printable`, which lets none of them by.
"""

from typing import Final
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from certified.audit.error_text import cause, clip
from certified.audit.outcomes import Kind
from certified.audit.record import Record, Result
from certified.audit.reports.replay import replay_command
from certified.audit.reports.summary import finding_lines, ignored_lines, quoted
from certified.graphs.display import printable

_LONGEST_MESSAGE: Final = 1000


def junit_report(record: Record) -> str:
    """An XML document in ASCII."""
    run = record.run
    root = Element("testsuites", name=printable(f"leftright audit of {record.subject.name}"))
    examples = {
        f.example.case.name: "\n".join(finding_lines(record, f))
        for f in run.findings
        if f.severity != "note"
    }
    fixed = set(run.fixed)
    suites: dict[str, Element] = {}
    for result in run.results:
        case = result.case
        if case.suite not in suites:
            suites[case.suite] = SubElement(root, "testsuite", name=case.suite)
        test = _test(suites[case.suite], case.name, result.seconds)
        if case.name in fixed:
            message = "it passes now: delete it from the known-failures file"
            SubElement(test, "failure", type="fixed", message=message)
        elif result.outcome.kind is not Kind.PASSED:
            _describe(test, record, result, examples.get(case.name))
    if not run.judged:
        test = _test(SubElement(root, "testsuite", name="audit"), "something-was-judged", 0)
        SubElement(test, "failure", type="nothing-judged", message="nothing was judged")
    if run.stopped_early:
        test = _test(SubElement(root, "testsuite", name="rest"), "remaining-cases", 0)
        SubElement(test, "skipped", message="the audit stopped early")
    if run.ignored:  # Only a suite may hold a remark that belongs to no test.
        SubElement(root[0], "system-out").text = "\n".join(ignored_lines(run))
    for group in (root, *root):
        _total(group)
    indent(root)
    body = tostring(root, encoding="us-ascii").decode()
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{body}\n'


def _test(suite: Element, name: str, seconds: float) -> Element:
    group = f"leftright.audit.{suite.get('name')}"
    return SubElement(suite, "testcase", classname=group, name=name, time=f"{seconds:.3f}")


def _describe(test: Element, record: Record, result: Result, example: str | None) -> None:
    """A fault fails, a warning passes with a remark, and all else counts as skipped."""
    kind = result.outcome.kind
    first, _, rest = result.outcome.detail.partition("\n")
    detail = f"{first} {cause(result.outcome.detail)}" if rest else first
    parts = (kind.value, result.outcome.rule, detail)
    message = printable(clip(": ".join(filter(None, parts)), _LONGEST_MESSAGE))
    severity = kind.severity(strict=record.run.strict)
    if result.known or severity == "note":
        SubElement(test, "skipped", message="known failure: " * result.known + message)
    elif severity == "warning":
        SubElement(test, "system-out").text = "\n".join(
            filter(None, (f"warning: {message}", example))
        )
    else:
        failure = SubElement(test, "failure", type=kind.value, message=message)
        failure.text = example or _details(record, result)


def _details(record: Record, result: Result) -> str:
    rows = {
        "problem": quoted(result.outcome.detail),
        "case written to test for": printable(result.case.targets),
        "phase": printable(result.outcome.diagnosis[:_LONGEST_MESSAGE]),
        "replay": replay_command(record, result.case),
    }
    return "\n".join(f"{label}: {text}" for label, text in rows.items() if text)


def _total(group: Element) -> None:
    tests = group.findall(".//testcase")
    group.set("tests", str(len(tests)))
    group.set("failures", str(len(group.findall(".//failure"))))
    group.set("errors", "0")
    if group.tag == "testsuite":  # Jenkins's schema does not allow it on the root.
        group.set("skipped", str(len(group.findall(".//skipped"))))
    group.set("time", f"{sum(float(test.attrib['time']) for test in tests):.3f}")
