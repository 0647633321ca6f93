"""The default cases expose each faulty implementation, and nothing in a right one."""

from contextlib import closing
from functools import cache
from itertools import islice

import pytest

from certified.audit.cases import suites
from certified.audit.cases.case import Case
from certified.audit.drivers.function import FunctionSubject
from certified.audit.judging.judge import judge
from certified.audit.outcomes import Kind, Outcome
from certified.audit.running import runner
from certified.audit.running.runner import run_audit
from support import faulty

default_cases = cache(suites.cases)


def audited(function, cases, **options):
    with closing(FunctionSubject(function)) as subject:
        return run_audit(subject, cases, **options)


def test_a_right_implementation_has_no_finding():
    cases = [case for case in default_cases() if case.size < 20_000]
    run = audited(faulty.right, cases, strict=True, timeout=120)
    assert run.counts == {Kind.PASSED: len(cases)}
    assert run.passed
    assert run.findings == ()


@pytest.mark.parametrize("name", faulty.FAULTY)
def test_the_default_cases_catch(name):
    """Cases on which it behaves like the right one are left out: the test above covers them."""
    kind, when, _ = faulty.FAULTY[name]
    touched = list(islice((c for c in default_cases() if when(c.n, c.edges)), 40))
    hangs = kind == "timeout"
    run = audited(
        faulty.implementation(name),
        [default_cases()[0], *touched[: 1 if hangs else None]],
        strict=True,
        timeout=1 if hangs else 120,
        shrink=False,
    )
    assert [finding.kind for finding in run.findings if finding.severity != "note"] == [kind]
    assert not run.passed


@pytest.mark.parametrize(
    ("name", "n", "m"),
    [
        ("wrong_with_a_cut_vertex", 6, 11),
        ("witness_lacks_an_edge", 5, 10),
        ("dies_on_parallel_edges", 2, 2),
        ("forgets_isolated_vertices", 1, 0),
    ],
)
def test_a_large_failure_is_shrunk_to_the_least(name, n, m):
    k5 = [(u, v) for u in range(5) for v in range(u)]
    tail = [(v, v + 1) for v in range(4, 30)] + [(29, 30)]
    case = Case("test/big", "", 32, (*(tail if name.startswith("forgets") else k5 + tail),))
    (finding,) = audited(faulty.implementation(name), [case]).findings
    shrunk = finding.example
    assert (shrunk.status, shrunk.case.n, len(shrunk.case.edges)) == ("minimal", n, m)
    assert shrunk.outcome.kind == faulty.FAULTY[name][0]


def test_shrinking_that_runs_out_of_time_says_so(monkeypatch):
    monkeypatch.setattr(runner, "_SHRINKING_SECONDS", -1)
    case = Case("test/path", "", 3, ((0, 1), (1, 2)))
    (finding,) = audited(lambda n, edges: False, [case]).findings
    assert (finding.example.status, finding.example.case) == ("out-of-time", case)


def test_a_fault_that_depends_on_earlier_cases_is_not_passed_off_as_minimal():
    answers = iter([True, False, *[True] * 9])
    (finding,) = audited(lambda n, edges: next(answers), default_cases()[:1] * 2).findings
    assert finding.example.status == "not-reproducible"


def test_a_suite_that_keeps_crashing_is_cut_short_unless_the_run_is_exhaustive():
    cases = [Case(f"a/{n}", "", n, ()) for n in range(20)] + [Case("b/0", "", 0, ())]

    def crashes(n, edges):
        return n == 0 or 1 / 0

    assert audited(crashes, cases).counts == {Kind.CRASH: 8, Kind.SKIPPED: 11, Kind.PASSED: 2}
    assert audited(crashes, cases, exhaustive=True).counts == {Kind.CRASH: 19, Kind.PASSED: 2}


def test_refusing_everything_is_no_pass():
    run = audited(lambda n, edges: {"unsupported": "all"}, default_cases()[:20])
    assert (run.counts, run.passed) == ({Kind.UNSUPPORTED: 20}, False)


def test_known_failures_excuse_their_kind_only_and_must_keep_failing():
    triangle = default_cases()[:1]
    known = {triangle[0].name: Kind.WRONG_VERDICT}
    assert audited(lambda n, edges: False, triangle, known=known).passed
    assert not audited(faulty.implementation("one_sided"), triangle, known=known).passed
    mended = audited(faulty.right, triangle, known=known)
    assert (mended.passed, mended.fixed) == (False, (triangle[0].name,))


def test_lateness_is_a_fault_on_a_small_case_and_a_warning_on_a_large_one():
    small, large = (judge(Case("t/t", "", n, ()), Outcome(Kind.TIMEOUT)) for n in (9, 9000))
    assert small.kind.severity(strict=False) == "fault"
    assert large.kind.severity(strict=True) == "warning"


def test_a_fault_on_loops_does_not_hide_one_on_simple_graphs():
    k5 = tuple((u, v) for u in range(5) for v in range(u))
    cases = [Case("a/loop", "", 1, ((0, 0),)), Case("a/k5", "", 6, k5)]
    (finding,) = audited(lambda n, edges: len(edges) != 1, cases).findings
    assert (finding.example.outcome.rule, finding.example.case.n) == ("called-planar", 5)


def test_shrinking_does_not_slide_into_another_crash():
    def crashes(n, edges):
        return edges[1] and 1 / 0

    (finding,) = audited(crashes, [Case("a/path", "", 5, ((0, 1), (1, 2), (2, 3)))]).findings
    assert finding.example.outcome.rule == "ZeroDivisionError"
    assert len(finding.example.case.edges) == 2


def test_crashes_on_multigraphs_do_not_cost_simple_graphs_their_turn():
    cases = [Case(f"a/{n}", "", n, ((0, 0),)) for n in range(1, 12)]
    edge = Case("a/edge", "", 2, ((0, 1),))
    run = audited(lambda n, edges: bool(1 / edges[0][1]), [edge, *cases, edge])
    assert run.counts == {Kind.CRASH: 8, Kind.SKIPPED: 3, Kind.PASSED: 2}
