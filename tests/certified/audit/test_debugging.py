"""Own graphs, searches, early stops, and examples for faults that vary or come in pairs."""

import json
import random
import shlex
import sys
from itertools import combinations, islice

import networkx as nx
import pytest

from certified import InputError, is_planar
from certified.audit import audit
from certified.audit.cases.case import Case
from certified.audit.cases.search import endless
from certified.audit.outcomes import Kind, Outcome
from certified.audit.reports.replay import given_case
from certified.audit.running import runner
from certified.audit.running.isomorphism import is_alike
from certified.audit.running.runner import run_audit


class Scripted:
    """A subject in this process. ``answer`` is told the number of the start that it belongs to."""

    def __init__(self, answer):
        self.answer, self.starts, self.is_up, self.asked = answer, 0, False, 0

    def ask(self, case, timeout):
        self.starts += not self.is_up
        self.is_up = True
        self.asked += 1
        said = self.answer(case, self.starts)
        return said if isinstance(said, Outcome) else {"planar": said}

    def close(self):
        self.is_up = False


def case_of(graph, name="a/graph"):
    return Case(name, "", len(graph), tuple(graph.edges()))


def degree(case):
    ends = [v for edge in case.edges for v in edge]
    return max(map(ends.count, ends), default=0)


WHEEL = case_of(nx.wheel_graph(7))


def test_a_steady_fault_has_a_reply_and_no_frequency():
    (finding,) = run_audit(Scripted(lambda case, _: degree(case) < 3), [WHEEL]).findings
    assert (finding.example.reply, finding.example.frequency) == ({"planar": False}, None)


@pytest.mark.parametrize("per_process", [True, False])
def test_a_fault_that_varies_is_shrunk_and_counted(per_process):
    chance = random.Random(1)

    def answer(case, start):
        draw = random.Random(f"{start} {case.line}") if per_process else chance
        return degree(case) < 3 or (start > 1 and draw.random() < 0.6)

    (finding,) = run_audit(Scripted(answer), [WHEEL]).findings
    example = finding.example
    assert (example.status, example.case.n, len(example.case.edges)) == ("minimal", 4, 3)
    assert 0 < example.frequency[0] < example.frequency[1] == 20


def test_two_bugs_of_one_kind_give_two_graphs():
    def answer(case, _):
        return degree(case) < 4 and not any(nx.triangles(nx.Graph(case.edges)).values())

    stars = [case_of(nx.star_graph(k), f"a/{k}") for k in range(4, 30)]
    ladder = case_of(nx.circular_ladder_graph(3), "b/prism")
    (finding,) = run_audit(Scripted(answer), [*stars, ladder]).findings
    shown = [(e.case.n, len(e.case.edges), e.status) for e in (finding.example, *finding.others)]
    assert shown == [(5, 4, "minimal"), (3, 3, "minimal")]


def test_examples_are_compared_up_to_isomorphism():
    chance = random.Random(0)
    graphs = [nx.random_regular_graph(3, 8, seed=seed) for seed in range(12)]
    for _ in range(40):
        graphs.append(nx.empty_graph(3, nx.MultiGraph))
        graphs[-1].add_edges_from([(chance.randrange(3), chance.randrange(3)) for _ in range(3)])
    pairs = list(combinations(graphs, 2))
    expected = [nx.is_isomorphic(g, h) for g, h in pairs]
    assert [is_alike(case_of(g), case_of(h)) for g, h in pairs] == expected
    assert set(expected) == {True, False}


def test_failing_fast_passes_over_known_faults_and_tells_of_the_first_new_one():
    cases = [case_of(nx.star_graph(k), f"a/{k}") for k in range(1, 9)]
    told = []
    run = run_audit(
        Scripted(lambda case, _: degree(case) < 3),
        cases,
        known={"a/3": Kind.WRONG_VERDICT},
        fail_fast=True,
        on_first_fault=lambda case, _: told.append(case.name),
    )
    assert (told, run.total, run.stopped_early, run.passed) == (["a/4"], 4, True, False)
    assert run.findings[0].example.case.n == 4


def test_failing_fast_waits_only_once_for_a_program_that_never_answers():
    subject = Scripted(lambda *_: Outcome(Kind.TIMEOUT))
    run = run_audit(subject, [WHEEL] * 9, fail_fast=True)
    assert (subject.asked, run.counts) == (1, {Kind.TIMEOUT: 1})


def test_a_subject_gets_no_more_at_once_than_it_wants():
    subject, sizes = Scripted(lambda *_: True), []
    subject.batch = 6
    subject.ask_many = lambda cases, _: sizes.append(len(cases)) or [{"planar": True}] * len(cases)
    assert run_audit(subject, [WHEEL] * 30).counts == {Kind.PASSED: 30}
    assert max(sizes) == 6


def test_a_long_search_is_counted_but_not_kept(monkeypatch):
    monkeypatch.setattr(runner, "_MOST_LISTED", 5)
    run = run_audit(Scripted(lambda *_: True), [], search=islice(endless(0), 40), shrink=False)
    assert (len(run.results), run.total) == (10, 40)
    assert run.counts == {Kind.WRONG_VERDICT: 20, Kind.PASSED: 20}


def test_the_keywords():
    assert audit(lambda n, edges: is_planar(edges), graphs=[nx.path_graph(3)]).counts == {
        "passed": 1
    }
    (finding,) = audit(lambda *_: True, search=600, fail_fast=True).findings
    assert (finding.case, finding.count) == ("search/0/1", 1)
    assert (finding.n, len(finding.edges)) in {(5, 10), (6, 9)}
    assert audit(lambda n, edges: is_planar(edges), search=0.05).passed
    with pytest.raises(InputError, match="above 0"):
        audit(lambda *_: True, search=0)


@pytest.mark.parametrize("text", ["Bw", ">>graph6<<Bw\n", ":BcN"])
def test_replay_takes_nautys_formats(text):
    case = given_case(text)
    assert (case.n, sorted(map(sorted, case.edges))) == (3, [[0, 1], [0, 2], [1, 2]])


@pytest.mark.skipif(sys.platform == "win32", reason="commands are audited on POSIX only")
@pytest.mark.parametrize("is_matrix", [False, True])
def test_a_large_graph_of_ones_own_replays(leftright, tmp_path, monkeypatch, is_matrix):
    monkeypatch.setattr(runner, "_SHRINKING_SECONDS", -1)
    path = tmp_path / "my graph.txt"
    path.write_text("".join(f"x;{v};{v + 1}\n" for v in range(200)))
    reading = "--separator", ";", "--columns", "2,3", "--no-header"
    if is_matrix:
        rows = (["1" if abs(u - v) == 1 else "-1" for v in range(201)] for u in range(201))
        path.write_text("\n".join(map(" ".join, rows)))
        reading = "--format", "matrix", "--no-edge=-1"
    program = "--", "sh", "-c", """while read line; do echo '{"planar": false}'; done"""
    _, out, _ = leftright("audit", "--json", "--graphs", str(path), *reading, *program)
    example = json.loads(out)["findings"][0]["example"]
    words = shlex.split(example["replay"])
    status, out, _ = leftright("audit", "--json", *words[words.index("audit") + 1 :])
    assert "--case" in words
    assert (status, json.loads(out)["findings"][0]["example"]) == (1, example)


@pytest.mark.skipif(sys.platform == "win32", reason="commands are audited on POSIX only")
def test_a_program_that_reads_a_file_fails_fast_and_is_drawn(leftright, tmp_path):
    program = "--nonplanar-status", "0", "--", "test", "-f", "{}"
    status, out, err = leftright(
        "audit", "--fail-fast", "--suite", "degenerate", "--pictures", str(tmp_path / "a"), *program
    )
    assert status == 1
    assert err.startswith("First fault: wrong-verdict on degenerate/triangle")
    assert "--nonplanar-status=0 -- test -f '{}'" in out
    assert [path.name for path in (tmp_path / "a").iterdir()] == ["wrong-verdict.svg"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--shrink -- x", "--shrink needs --replay"),
        ("--no-header -- x", "--no-header needs --graphs"),
        (f"--pictures {__file__}/a -- x", "is not a folder"),
        ("--search nan -- x", "seconds above 0"),
        ("--search 0 --list", "--list cannot be combined with --search"),
        ("--case graphs/a/1 -- x", "give --graphs"),
        ("--replay graph.g6 -- x", "for a file, use --graphs"),
        ("--fail-fast --write-known-failures k -- x", "cannot be combined"),
    ],
)
def test_bad_usage(leftright, arguments, message):
    status, out, err = leftright("audit", *arguments.split())
    assert (status, out) == (2, "")
    assert message in err
