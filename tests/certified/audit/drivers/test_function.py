"""Python functions under audit: what they may return, and what they may get up to."""

import json
import os
import signal
import subprocess
import sys
import time
from contextlib import closing

import networkx as nx
import numpy as np
import pytest

from certified.audit.cases.case import Case
from certified.audit.drivers.function import FunctionSubject
from certified.audit.outcomes import Kind

PATH = Case("test/path", "", 4, ((0, 1), (1, 2)))
EMPTY = Case("test/empty", "", 0, ())
PLANAR = {"planar": True}
ROTATION = {"rotation": [[1], [0, 2], [1], []]}
WITNESS = {"kuratowski": [[0, 1], [1, 2]]}
PATIENT = 30

forks = pytest.mark.skipif(not hasattr(os, "fork"), reason="needs a worker")


@pytest.fixture(params=["forked", "in-process"])
def ask(request, monkeypatch):
    if request.param == "in-process":
        monkeypatch.delattr(os, "fork", raising=False)

    def ask(function):
        with closing(FunctionSubject(function)) as subject:
            return subject.ask(PATH, PATIENT)

    return ask


def throw(error):
    raise error


@pytest.mark.parametrize(
    ("result", "reply"),
    [
        (True, PLANAR),
        (np.False_, {"planar": False}),
        ({"planar": np.True_}, PLANAR),
        ({"rotation": {2: (1,), np.int64(1): np.array([0, 2]), 0: [np.int32(1)]}}, ROTATION),
        ({"kuratowski": np.array(PATH.edges)}, WITNESS),
        ({"kuratowski": nx.Graph(PATH.edges).edges}, WITNESS),
        ({"kuratowski": {frozenset({0, 1})}}, {"kuratowski": [[0, 1]]}),
    ],
)
def test_results_become_what_json_would_give(ask, result, reply):
    assert json.dumps(ask(lambda n, edges: result)) == json.dumps(reply)


def circular():
    rows = []
    rows.append(rows)
    return {"rotation": rows}


@pytest.mark.parametrize(
    "result",
    [None, 1, (True, None), {"rotation": {4: []}}, {"a": object()}, {"a": np.nan}, circular()],
)
def test_other_results_are_malformed(ask, result):
    assert ask(lambda n, edges: result).kind is Kind.MALFORMED_REPLY


def test_not_implemented_is_unsupported(ask):
    assert ask(lambda n, edges: throw(NotImplementedError("loops"))) == {"unsupported": "loops"}


@pytest.mark.parametrize(
    ("function", "rule"),
    [
        (lambda n, edges: edges[n], "IndexError"),
        (lambda n, edges: sys.exit(0), "SystemExit"),
        (lambda n, edges: throw(ValueError("x" * 10**7)), "ValueError"),
        (lambda n, edges: (f := lambda k: f(k + 1))(n), "RecursionError"),
    ],
)
def test_an_exception_is_a_crash_named_after_it(ask, function, rule):
    outcome = ask(function)
    assert (outcome.kind, outcome.rule) == (Kind.CRASH, rule)
    assert len(outcome.detail) < 2000


def test_the_traceback_shows_the_function_and_not_the_audit(ask):
    detail = ask(lambda n, edges: edges[n]).detail
    assert "edges[n]" in detail
    assert detail.count("File ") == 1


def test_printing_and_mutating_do_no_harm(ask, capfd):
    def noisy(n, edges):
        print("thinking" * 20_000)
        given = n == 4 and edges == [(0, 1), (1, 2)]
        edges.clear()
        return given

    assert ask(noisy) == PLANAR
    assert capfd.readouterr().out == ""


@forks
@pytest.mark.parametrize(
    ("mishap", "rule", "starts"),
    [
        (lambda: time.sleep(60), "no-reply", 2),
        (lambda: signal.raise_signal(signal.SIGKILL), "SIGKILL", 2),
        (lambda: os._exit(3), "exit-3", 2),
        (input, "EOFError", 1),
    ],
)
def test_the_audit_goes_on(mishap, rule, starts):
    with closing(FunctionSubject(lambda n, edges: n > 0 or mishap())) as subject:
        assert subject.ask(PATH, PATIENT) == PLANAR
        assert subject.ask(EMPTY, 0.05 if rule == "no-reply" else PATIENT).rule == rule
        assert subject.ask(PATH, PATIENT) == PLANAR
        assert subject.starts == starts


@forks
def test_two_workers_end_independently():
    first, second = (FunctionSubject(lambda n, edges: {"pid": os.getpid()}) for _ in range(2))
    pids = [subject.ask(PATH, PATIENT)["pid"] for subject in (first, second)]
    for subject, pid in zip((first, second), pids, strict=True):
        assert subject.ask(PATH, PATIENT) == {"pid": pid}
        subject.close()
        with pytest.raises(ProcessLookupError):
            os.kill(pid, 0)


SERVER = """
import os
from certified.audit.drivers.function import serve
def answer(n, edges):
    print("from Python")
    os.write(1, b"from C")
    return {"planar": 1 / n > 0, "edges": edges}
serve(answer)
"""


@pytest.mark.parametrize(
    ("last", "status", "words"),
    [("", 0, "from Python"), ("0 0\n", 1, "ZeroDivisionError"), ("2 1 0\n", 1, "a case is")],
)
def test_serve(last, status, words):
    command = [sys.executable, "-c", SERVER]
    done = subprocess.run(
        command, input="2 1 0 1\n" + last, capture_output=True, text=True, check=False
    )
    assert json.loads(done.stdout) == {"planar": True, "edges": [[0, 1]]}
    assert done.returncode == status
    assert words in done.stderr
    assert "from C" in done.stderr
