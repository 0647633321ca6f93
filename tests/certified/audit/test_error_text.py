"""The cause of a crash reaches every report, wherever the language prints it."""

import shutil
import sys
import xml.etree.ElementTree as ET
from contextlib import closing

import pytest

from certified.audit import Report, audit
from certified.audit.drivers.process import command_subject
from certified.audit.error_text import ErrorLog, cause
from certified.audit.record import Identity, Record, Settings
from certified.audit.reports.summary import first_fault
from certified.audit.running.runner import run_audit
from support.audited import PATIENCE, case

PLANAR = [case("edge", 2, [(0, 1)]), case("path", 3, [(0, 1), (1, 2)])]

CRASHES = {
    "java": (
        "",
        'Exception in thread "main" java.lang.StackOverflowError',
        "\tat org.example.planarity.Search.visit(Search.java:41)\n" * 1024,
    ),
    "node": (
        "/a.js:1\nconst f = () => f();\n          ^\n\n",
        "RangeError: Maximum call stack size exceeded",
        "    at f (/a.js:1:11)\n" * 10 + "\nNode.js v20.19.0\n",
    ),
    "python": (
        "Traceback (most recent call last):\n" + '  File "a.py", line 2, in f\n    g()\n' * 500,
        "RecursionError: maximum recursion depth exceeded",
        "",
    ),
    "rust": (
        "thread 'main' panicked at src/main.rs:4:5:\n",
        "index out of bounds: the len is 0 but the index is 3",
        "stack backtrace:\n" + "   1: core::panicking::panic_fmt\n" * 40 + "note: run with ...\n",
    ),
}


@pytest.mark.parametrize("logged", [0, 40, 100_000])
@pytest.mark.parametrize("language", CRASHES)
def test_the_cause_is_kept_however_much_was_logged(language, logged):
    before, reason, after = CRASHES[language]
    data = ("starting\n" + "visited a vertex\n" * logged + f"{before}{reason}\n{after}").encode()
    log = ErrorLog()
    for at in range(0, len(data), 5000):
        log.add(data[at : at + 5000])
    text = log.excerpt()
    assert text.startswith("starting\n")
    assert text.endswith(data.decode().splitlines()[-1])
    assert cause(text).endswith(reason)
    assert len(text.splitlines()) < 30


def crashes(command, protocol="json"):
    with closing(command_subject(command, protocol)) as subject:
        run = run_audit(subject, PLANAR, timeout=PATIENCE, shrink=False)
    return run.findings[0].example, Report(Record(Identity("mine"), Settings(1), run))


@pytest.mark.skipif(not shutil.which("node") or sys.platform == "win32", reason="needs Node")
@pytest.mark.parametrize("protocol", ["json", "graph6", "file"])
def test_node_overflows_its_stack(protocol):
    example, report = crashes(["node", "-e", "const f = () => f() + 1; f()"], protocol)
    failures = list(ET.fromstring(report.to_junit()).iterfind(".//failure[@type='crash']"))
    texts = [str(report), report.to_json(), first_fault(example.case, example.outcome)]
    texts += [text for failure in failures for text in (failure.text, failure.get("message"))]
    assert len(failures) > 1
    assert all("RangeError: Maximum call stack" in text for text in texts)


@pytest.mark.skipif(sys.platform == "win32", reason="needs a POSIX shell")
def test_the_log_of_an_earlier_graph_is_left_out():
    script = """read -r _; yes earlier | head -n 2000 >&2; sleep 0.05; echo '{"planar": true}'
    read -r _; echo later >&2; exit 3"""
    example, _ = crashes(["sh", "-c", script])
    assert example.outcome.detail.endswith("standard error:\nlater")


def test_a_long_message_does_not_push_out_the_name_of_the_exception():
    def function(n, edges):
        raise ValueError("x" * 10_000)

    assert "\nValueError: xxx" in audit(function, graphs=[[(0, 1)]]).findings[0].detail
