"""The benchmark checks answers and reports honestly. No time is asserted."""

import copy
import os
import time

import pytest

from benchmarks import decompositions, judging, largest, report, run
from benchmarks.contenders import CONTENDERS, PEERS, Contender
from benchmarks.inputs import FAMILIES, HARD, INTERRUPTED
from benchmarks.timing import CRASHED, TIMED_OUT, WRONG, measure
from certified import certify
from support.source_copy import SourceCopy

pytestmark = pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")


@pytest.mark.parametrize("name", FAMILIES | HARD | INTERRUPTED)
def test_each_family_has_the_verdict_that_it_claims(name):
    family = (FAMILIES | HARD | INTERRUPTED)[name]
    assert bool(certify(family.make(400))) is family.planar


def test_the_search_for_h_takes_both_tries_on_the_input_made_for_that():
    source = SourceCopy()
    extraction = source.load("reference.kuratowski.extraction")
    contract, heights = extraction.contract, []
    extraction.contract = lambda H, h: heights.append(h) or contract(H, h)
    graph = certify(HARD["search for h"].make(600))._graph
    source.evidence(graph.n, graph.ends)
    assert len(heights) == 2


@pytest.mark.parametrize(
    ("call", "limit", "outcome"),
    [
        (lambda: False, 60, WRONG),
        (lambda: os._exit(1), 60, CRASHED),
        (lambda: time.sleep(60), 0.1, TIMED_OUT),
    ],
)
def test_a_failure_gets_no_time(call, limit, outcome):
    assert measure(Contender(lambda edges: call), [], True, limit) == outcome


@pytest.mark.parametrize("name", ["certify", "is_planar(array)"])
def test_a_right_answer_gets_a_time(name):
    assert isinstance(measure(CONTENDERS[name], [(0, 1)], True, 60), float)


def test_the_close_contenders_take_turns_and_a_failure_is_final(monkeypatch):
    names, turns = ["is_planar", "rustworkx", "NetworKit", "PGraph.is_planar"], []
    answers = iter([1.0, 8.0, 3.0, 4.0, 9.0, WRONG, 6.0, 2.0, 5.0])
    monkeypatch.setattr(run, "measure", lambda who, *_: turns.append(who) or next(answers))
    times = run.heat("path", 5, FAMILIES["path"], names, 3, 1)
    assert turns == [CONTENDERS[names[i]] for i in (0, 1, 2, 3, 0, 2, 3, 0, 3)]
    assert list(times.values()) == [2.0, 8.0, WRONG, 5.0]


def test_spqr_trees_get_times_only_if_they_agree(monkeypatch):
    ogdf = pytest.importorskip("ogdf")
    assert set(decompositions.race("grid", 25, 1)) == {"certify", "embeddings", "OGDF"}
    monkeypatch.setattr(ogdf, "spqr_tree_summary", lambda graph: {"S": 0, "P": 0, "R": 1})
    with pytest.raises(SystemExit, match="but OGDF finds"):
        decompositions.race("grid", 25, 1)


def test_judging_times_each_call_and_the_command():
    found = judging.measurements(30, 1)
    assert len(found["calls"]) == 4
    assert found["file"][0] == len(FAMILIES["mesh"].make(100))


def test_a_largest_subgraph_must_fit_what_is_known(tmp_path):
    table, head = tmp_path / "known.tsv", "name\tat-least\tat-most\tsparse6\n"
    table.write_text(head + "K5\t1\t1\t:Da@_Q_QN\n", encoding="utf-8")
    assert [(row["bound"], row["dropped"]) for row in largest.rome(table)] == [(1, 1)]
    table.write_text(head + "K5\t2\t2\t:Da@_Q_QN\n", encoding="utf-8")
    with pytest.raises(SystemExit, match="contradicts"):
        largest.rome(table)


def made_up():
    row = {"is_planar": 0.01, "certify": 0.02, "NetworKit": 0.05, "networkx": TIMED_OUT}
    small = {family: dict(row) for family in FAMILIES | HARD}
    large = copy.deepcopy(small)
    for times in large.values():
        times.update(is_planar=0.1, certify=0.2, NetworKit=0.5)
    other = {"reading": [1.0, 2.0], "start-up": [0.04, 0.01], "drawing": [0.1, 1.0]}
    return {
        "machine": "paper",
        "versions": dict.fromkeys(row, ""),
        "limit": 20,
        "times": {"10": small, "100": large},
        "hard": {"10": small, "100": large},
        "streams": [["geng 9", 274_668, "-q", 1.0, 2.0]],
        "subgraphs": [
            {"input": "PMFG", "dropped": 7, "seconds": 0.5, "rustworkx": 9.0},
            {"input": "band", "dropped": 8, "seconds": 0.5, "growth": 12.0},
        ],
        "decompositions": {"mesh": {"certify": 0.02, "embeddings": 0.05, "OGDF": 0.3}},
        "judging": {"calls": {"`certify`": 0.1, "`verify`": 0.25}, "file": [3000, 4.0, 2e8]},
        "largest": {
            "mesh": {"input": "mesh", "dropped": 5, "bound": 5, "seconds": 2.0},
            "rome": [
                {"vertices": 40, "dropped": 3, "bound": 3, "seconds": 0.5},
                {"vertices": 40, "dropped": 9, "bound": 7, "seconds": 30.0},
            ],
        },
        "waits": [["grid", 2000, 0.25]],
        "other": {**other, "edges": 300, "weighted": 1.5, "memory": [100.0, 2.0]},
    }


def test_the_tables_hold_the_measurements_and_mark_the_fastest():
    results = made_up()
    results["times"]["100"]["mesh"]["NetworKit"] = 0.025
    text = report.markdown(results)
    assert "| NetworKit | **25.0** | 500 |" in text
    assert "| `geng 9` | `-q` | 274,668 | 1.00 | 2.00 | 2.0× |" in text
    assert "| PMFG | 7 | 0.50 | 9.0 |" in text
    assert "| Rome graphs of 40 vertices | 1 of 2 | 0.5 | 7 to 9 |" in text
    assert "| band | 8 | 0.50 |  | 12.0× |" in text
    assert "| OGDF's SPQR tree | 300 |" in text
    assert "| `embeddings()` against `certify` | 2.5× |" in text
    assert "| `verify` | 250 | 2.5× |" in text
    assert "a mesh file of 3,000 edges takes 4.0 s and 200 MB." in text
    assert "| grid | 2,000 | 0.25 s |" in text
    assert "100 bytes an edge at the peak, 2 held afterwards" in text
    assert "| `check` on a tiny file | 40 ms, 4.0× bare Python |" in text
    assert "| Reading them from a CSV with a header and weights | 1.50 s |" in text
    assert "| networkx | > 20 s |" in text


def test_the_plot_names_every_contender(tmp_path):
    pytest.importorskip("matplotlib")
    results = made_up()
    results["versions"] = dict.fromkeys(CONTENDERS, "")
    for times in results["times"].values():
        for family in FAMILIES:
            times[family] = dict.fromkeys(CONTENDERS, 1.0) | times[family]
    report.plot(results, tmp_path / "plot.svg")
    text = (tmp_path / "plot.svg").read_text(encoding="utf-8")
    assert all(f">{name}<" in text for name in PEERS)
