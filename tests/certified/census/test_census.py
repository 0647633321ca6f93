"""The census on this machine: its counts, and every way in which a shard can go unfinished."""

import json
import os
import signal
from collections import Counter
from pathlib import Path

import networkx as nx
import pytest

from certified.census import report
from certified.census.shard import make_plan
from certified.cli.commands import census as command
from support.census import ScriptedGeng, census, is_running, start, wait_until

FOUR = (6, "--shards", 4, "--jobs", 1)


@pytest.fixture
def geng(tmp_path, monkeypatch):
    scripted = ScriptedGeng(tmp_path)
    monkeypatch.setenv("PATH", scripted.search_path)
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path / "state"))
    return scripted


@pytest.mark.parametrize(("n", "shards"), [(0, 2), (1, 1), (5, 3), (7, 4)])
def test_the_tally_is_that_of_the_atlas(geng, capfd, n, shards):
    atlas = [graph for graph in nx.graph_atlas_g() if len(graph) == n]
    graphs = Counter(graph.size() for graph in atlas)
    planar = Counter(graph.size() for graph in atlas if nx.is_planar(graph))
    status, result, err = census(capfd, n, "--shards", shards, "--jobs", 2)
    assert (status, err) == (0, "")
    assert (result["format"], result["version"], result["n"]) == ("leftright-census", 1, n)
    assert (result["graphs"], result["planar"]) == (graphs.total(), planar.total())
    assert result["matches"] is True
    assert result["tally"] == [
        {"edges": m, "graphs": graphs[m], "planar": planar[m]} for m in sorted(graphs)
    ]
    assert not (geng.folder / "state").exists()


def test_the_text_says_what_was_compared(geng):
    def text(n, tally):
        return report.Report(make_plan(n), tally, 0).to_text()

    assert text(2, {1: (1, 0), 0: (1, 0)}).splitlines() == [
        "edges  graphs  planar  non-planar",
        "    0       1       1           0",
        "    1       1       1           0",
        "total       2       2           0",
        "",
        "n = 2: 2 of 2 planar, as published (OEIS A000088 and A005470)",
    ]
    assert "MISMATCH: n = 2: 1 of 2 planar, but" in text(2, {0: (1, 1)})
    assert "MISMATCH: n = 2: 2 of 3 planar, but" in text(2, {0: (2, 1)})


def test_an_order_without_a_published_total_is_not_called_a_match(geng, capfd):
    geng.on("0/1", "real 13 0:2")
    status, result, _ = census(capfd, 13, "--shards", 1)
    assert (status, result["graphs"], result["published"], result["matches"]) == (0, 4, None, None)
    assert "not compared" in report.Report(make_plan(13, 1), {0: (1, 0)}, 0).to_text()


def test_a_generator_that_omits_graphs_is_a_mismatch(geng, capfd, monkeypatch):
    monkeypatch.setattr(command, "CHECKPOINT_FROM", 5)
    geng.on("0/1", "real -c 5")
    status, result, err = census(capfd, 5)
    assert (status, result["graphs"], result["matches"]) == (1, 21, False)
    assert "not the published ones" in err
    assert "is kept" in err


def test_an_oracles_rejection_prints_the_graph(geng, tmp_path, monkeypatch):
    (tmp_path / "sitecustomize.py").write_text(
        "import sys\n"
        f"sys.path.append({str(Path(__file__).parents[2])!r})\n"
        "from support.source_copy import SourceCopy\n"
        "edit = 'certified.engine.verdicts', 'witness.branch_count == 5', 'False'\n"
        "copy = SourceCopy(edit, ('certified.engine.verdicts',))\n"
        "name = 'certified.engine.stream_filter'\n"
        "sys.modules[name] = copy.load(name)\n"
    )
    monkeypatch.setenv("PYTHONPATH", str(tmp_path), prepend=os.pathsep)
    process = start(5, "--checkpoint", tmp_path / "saved")
    out, err = process.communicate(timeout=60)
    assert (process.returncode, out) == (3, "")
    assert "this is a bug in leftright" in err
    assert "geng 5 0/1:34: the graph in sparse6" in err
    assert nx.is_isomorphic(
        nx.from_sparse6_bytes(err.split("\n")[-3].encode()), nx.complete_graph(5)
    )
    assert len((tmp_path / "saved").read_text().splitlines()) == 1


@pytest.mark.parametrize(
    ("shell", "cause"),
    [
        ('real "$@"; exit 7', "exited with status 7"),
        ('real "$@" | sed 3q; kill -9 $$', "geng was killed by signal 9"),
        ('real "$@" | sed 1d', "but"),
        ('real "$@" | sed 1p', "but"),
        ('real "$@"; printf E', "middle of a line"),
        ('real -q "$@"', "did not say how many"),
        ("echo word", "other than graph6 on 6 vertices"),
        ("real -u 1; echo 'E??@'", "padding"),
        ('real "$@"; kill -9 $PPID', "its worker was killed by signal 9"),
    ],
)
def test_an_unfinished_shard_is_run_again_and_counted_once(geng, capfd, shell, cause):
    geng.on("1/4", shell, once=True)
    status, result, err = census(capfd, *FOUR)
    assert (status, result["graphs"], result["planar"]) == (0, 156, 142)
    assert "shard 1 will be run again" in err
    assert cause in err
    assert geng.calls("1/4") == 2


@pytest.mark.parametrize("shell", ["echo '>E no room' >&2; exit 1", "kill -9 $PPID"])
def test_a_shard_that_keeps_failing_is_reported_and_not_saved(geng, capfd, tmp_path, shell):
    geng.on("1/4", shell)
    saved = tmp_path / "saved"
    status, result, err = census(capfd, *FOUR, "--checkpoint", saved)
    assert (status, result) == (2, None)
    assert "shard 1 failed 3 times" in err
    assert [json.loads(line).get("shard") for line in saved.read_text().splitlines()] == [None, 0]


@pytest.mark.parametrize(("sent", "expected"), [(signal.SIGINT, 130), (signal.SIGKILL, -9)])
def test_a_stopped_census_leaves_no_process_and_resumes(geng, capfd, tmp_path, sent, expected):
    geng.on("3/4", 'real "$@"; echo $$ $PPID > new; mv new pids; exec sleep 100')
    saved = tmp_path / "saved"
    with start(*FOUR, "--checkpoint", saved) as process:
        try:
            wait_until((tmp_path / "pids").exists)
            status, _, err = census(capfd, *FOUR, "--checkpoint", saved)
        finally:
            os.killpg(process.pid, sent)
        assert process.communicate(timeout=60) == ("", "")
    assert process.returncode == expected
    assert (status, err) == (2, f"leftright: {saved}: another census is using this checkpoint\n")
    pids = [int(pid) for pid in (tmp_path / "pids").read_text().split()]
    wait_until(lambda: not any(map(is_running, pids)))

    geng.behave()
    status, result, err = census(capfd, *FOUR, "--checkpoint", saved)
    assert (status, result["graphs"], result["planar"]) == (0, 156, 142)
    assert result["resumed_shards"] == 3
    assert "3 of 4 shards done" in err
    assert [geng.calls(f"{shard}/4") for shard in (0, 1, 3)] == [0, 0, 1]
    assert saved.exists()


def test_the_default_checkpoint_lasts_until_success(geng, capfd, monkeypatch):
    monkeypatch.setattr(command, "CHECKPOINT_FROM", 6)
    saved = geng.folder / "state" / "leftright" / "census-6-4.jsonl"
    geng.on("3/4", "exit 1")
    status, _, err = census(capfd, *FOUR)
    assert status == 2
    assert f"saving progress in {saved}" in err
    geng.behave()
    status, result, err = census(capfd, *FOUR)
    assert (status, result["resumed_shards"]) == (0, 3)
    assert f"resuming from {saved}" in err
    assert not saved.exists()


def test_an_unusable_state_directory_is_only_a_warning(geng, capfd, monkeypatch):
    monkeypatch.setattr(command, "CHECKPOINT_FROM", 3)
    (geng.folder / "state").write_text("a file")
    status, result, err = census(capfd, 3)
    assert (status, result["graphs"]) == (0, 4)
    assert "cannot be resumed" in err


def test_the_splitting_tells_gengs_apart(geng):
    def splitting(argument, shell):
        geng.on(argument, shell)
        changed = (geng.folder / "geng").stat().st_mtime + 1
        os.utime(geng.folder / "geng", (changed, changed))
        return make_plan(6, 4).splitting

    usual = make_plan(6, 4).splitting
    assert splitting("1/4", "true") == usual
    assert splitting("--version", "echo Nauty version 99") != usual
    assert splitting("2/4", "real 6 1/4") != usual


def test_either_name_is_found_and_neither_is_explained(geng, capfd, tmp_path, monkeypatch):
    folder = tmp_path / "bin"
    folder.mkdir()
    monkeypatch.setenv("PATH", str(folder))
    status, _, err = census(capfd, 3)
    assert status == 2
    assert "apt install nauty" in err
    (folder / "nauty-geng").symlink_to(geng.real)
    assert census(capfd, 3)[0] == 0


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["-1"], "from 0 to 14"),
        (["15"], "from 0 to 14"),
        (["5", "--jobs", "0"], "above 0"),
        (["5", "--shards", "99999999999"], "at most"),
        (["5", "--scheduler", ""], "needs an address"),
        (["5", "--scheduler", "", "--jobs", "1"], "cannot be combined"),
        (["0", "--checkpoint", "-"], "regular file"),
        (["0", "--checkpoint", "."], "regular file"),
    ],
)
def test_bad_usage(capfd, arguments, cause):
    status, result, err = census(capfd, *arguments)
    assert (status, result) == (2, None)
    assert cause in err
