"""The suites never change, can be rebuilt from their names, and hold what they say they do."""

import hashlib
import inspect
import re
import sys
from collections import Counter
from functools import cache

import networkx as nx
import pytest

from certified import InputError, is_planar
from certified.audit.cases.suites import (
    DEFAULT_SUITES,
    SUITES,
    case_named,
    cases,
    exhaustive,
    large,
)
from support.branch_faults import FAULTS, faulty_copy, goes_wrong
from support.lowpoint_faults import SLIPS, slipped_copy
from support.small_graphs import GRAPH_COUNTS, PLANAR_COUNTS
from support.source_copy import SourceCopy

# A name means one graph for ever. If this fails, a builder has changed: undo that.
DIGESTS = {
    "degenerate": "e0ac400e30d074c3",
    "branches": "296f961fcca184c4",
    "lowpoints": "6e51ceaae96ca5ba",
    "exhaustive": "d93bf0bbf640097e",
    "triangulations": "2775d1ead9ce482e",
    "hidden": "1a9175810c11f902",
    "large": "158c87af81a6b37e",
    "decompositions": "13c9c24bc9cb1552",
}


@cache
def default(suite=None):
    return cases(suites=suite and [suite])


sound_copy = cache(SourceCopy)


def digest(some):
    text = "".join(f"{case.name} {case.line}\n" for case in some)
    return hashlib.sha256(text.encode()).hexdigest()[:16]


@pytest.mark.parametrize("suite", SUITES)
def test_the_graphs_never_change(suite):
    assert digest(default(suite)) == DIGESTS[suite]


def test_the_run_starts_with_a_triangle_and_follows_the_order_of_the_suites():
    assert default()[0].line == "3 3 0 1 1 2 2 0"
    assert list(dict.fromkeys(case.suite for case in default())) == list(DEFAULT_SUITES)
    assert cases(suites=["hidden", "branches", "hidden"]) == default("branches") + default("hidden")


def test_cases_are_well_formed_and_their_names_unique_and_safe_in_a_shell():
    assert len({case.name for case in default()}) == len(default())
    for case in default():
        assert re.fullmatch(r"[a-z]+(/[a-z0-9-]+)+", case.name)
        assert case.targets
        assert all(0 <= v < case.n for edge in case.edges for v in edge)


@pytest.mark.parametrize("suite", ["degenerate", "branches", "lowpoints", "hidden"])
def test_the_long_run_only_adds_cases(suite):
    assert set(default(suite)) < set(cases(long=True, suites=[suite]))


def test_the_long_run_adds_large_graphs():
    short, long = ({r.name for r in large.recipes(long=long)} for long in (False, True))
    assert short < long


@pytest.mark.parametrize("seed", [0, 7, -12])
def test_a_name_alone_rebuilds_its_case(seed):
    for case in cases(seed=seed)[::97]:
        assert case_named(case.name) == case


def test_cases_of_the_long_run_are_rebuilt_too():
    assert len(case_named("exhaustive/8-fffffff/shuffle2/seed3").edges) == 28
    assert case_named("large/far-k5/3000").n == 3000
    assert case_named("triangulations/whole/60-40").size == 60 + 174


def test_a_seed_changes_the_name_exactly_when_it_may_change_the_graph():
    pairs = list(zip(default("branches"), cases(seed=5, suites=["branches"]), strict=True))
    for old, new in pairs:
        assert new == old or new.name == f"{old.name}/seed5"
    assert sum(old.edges != new.edges for old, new in pairs) == len(pairs) // 2


@pytest.mark.parametrize(
    "name",
    [
        *["", "degenerate", "degenerate/", "other/triangle", "degenerate/triangle\n"],
        *["degenerate/triangle/seed1", "hidden/k5/12-1/seed0", "hidden/k5/12-1/seed01"],
        *["exhaustive/3-8/sorted", "exhaustive/3-07/sorted", "exhaustive/9-0/sorted"],
        pytest.param("hidden/k5/12-1/seed" + "9" * 5000, id="endless seed"),
    ],
)
def test_an_unknown_name_is_refused(name):
    with pytest.raises(InputError, match="there is no case"):
        case_named(name)


def test_an_unknown_suite_and_a_seed_too_long_for_a_name_are_refused():
    with pytest.raises(InputError, match="no suite 'tiny'; the suites are degenerate, "):
        cases(suites=["tiny"])
    with pytest.raises(InputError, match="100 digits"):
        cases(seed=10**100)


def test_the_exhaustive_suite_has_the_published_numbers_of_graphs():
    graphs = [case for case in default("exhaustive") if case.name.endswith("/sorted")]
    assert Counter(case.n for case in graphs) == {n: GRAPH_COUNTS[n] for n in range(1, 8)}
    planar = Counter(case.n for case in graphs if is_planar(case.edges))
    assert planar == {n: PLANAR_COUNTS[n] for n in range(1, 8)}
    long = {recipe.name for recipe in exhaustive.recipes(long=True)}
    assert sum(name.endswith("/sorted") for name in long) == sum(GRAPH_COUNTS[1:])
    assert {case.name.partition("/")[2] for case in default("exhaustive")} < long


def test_each_kind_is_simple_and_has_the_verdicts_it_is_meant_to_have():
    seen = {}
    for case in default("triangulations") + default("hidden"):
        kind, graph = case.name.split("/")[1], nx.Graph(case.edges)
        assert graph.number_of_edges() == len(case.edges)
        assert nx.number_of_selfloops(graph) == 0
        assert (len(case.edges) > 3 * case.n - 6) == (kind == "added")
        seen.setdefault(kind, set()).add(nx.is_planar(graph))
    assert seen == {
        **{kind: {True} for kind in ("whole", "thinned", "near-k5", "near-k33")},
        **{kind: {False} for kind in ("added", "added-subdivided", "k5", "k33")},
        **{kind: {False} for kind in ("bare-k5", "bare-k33")},
        **{kind: {True, False} for kind in ("moved", "thinned-added")},
    }


def as_found():
    return {c.name.split("/")[1]: c for c in default("branches") if c.name.endswith("/preorder")}


@pytest.mark.parametrize("name", as_found())
def test_a_branch_case_exposes_the_mistake_that_it_is_named_for(name):
    case = as_found()[name]
    assert goes_wrong(faulty_copy(name), case.n, case.edges, is_planar(case.edges))


def test_the_branch_cases_reach_every_line_of_algorithms_4_and_5():
    assert set(as_found()) == set(FAULTS)
    copy = SourceCopy()
    search = copy.load("reference.partition").PartitionSearch
    codes = {f.__code__ for f in vars(search).values() if inspect.isfunction(f)}
    codes.remove(search.show.__code__)
    reached = set()

    def trace(frame, event, _):
        reached.add((frame.f_code, frame.f_lineno))
        return trace if frame.f_code in codes else None

    judged = [(case, is_planar(case.edges)) for case in as_found().values()]
    before = sys.gettrace()
    sys.settrace(trace)
    try:
        wrong = [c.name for c, planar in judged if goes_wrong(copy, c.n, c.edges, planar)]
    finally:
        sys.settrace(before)
    assert not wrong
    lines = {(code, line) for code in codes for *_, line in code.co_lines() if line}
    assert len(lines) > 80
    assert not lines - reached


def searches(case):
    """The case as seen from either end of the vertices, with neighbours in each of four orders."""
    for root in 0, case.n - 1:
        listed = list(case.edges)
        ascending = sorted(sorted(edge) for edge in listed)
        for edges in listed, listed[::-1], ascending, ascending[::-1]:
            yield [((u - root) % case.n, (v - root) % case.n) for u, v in edges]


@pytest.mark.parametrize("name", SLIPS)
def test_a_slip_in_phase_1_spoils_the_verdict_and_shows_whichever_way_the_search_goes(name):
    own = [case for case in default("lowpoints") if case.name.split("/")[1] == name]
    n, planar, copy = own[0].n, nx.is_planar(nx.Graph(own[0].edges)), slipped_copy(name)
    assert not goes_wrong(sound_copy(), n, own[0].edges, planar)
    assert goes_wrong(copy, n, own[0].edges, planar) == "verdict"
    for labellings in zip(*map(searches, own), strict=True):
        assert any(goes_wrong(copy, n, edges, planar) for edges in labellings)


def test_every_lowpoint_case_has_its_slip():
    assert {case.name.split("/")[1] for case in default("lowpoints")} == set(SLIPS)


def test_the_manual_lists_every_suite_with_its_size(pytestconfig):
    manual = (pytestconfig.rootpath / "docs/test-vectors.md").read_text(encoding="utf-8")
    for suite in SUITES:
        assert f"| `{suite}` | {len(default(suite)):,} |" in manual
