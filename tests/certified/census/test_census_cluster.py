"""The census on a real Dask cluster of processes, on the loopback interface."""

import json
import socket
import sys
from contextlib import contextmanager
from dataclasses import replace
from importlib.util import find_spec

import pytest

from certified.census import cluster as pool
from certified.census.shard import make_plan
from certified.cli.commands import census as command
from support.census import ScriptedGeng, census, is_running, start, wait_until
from support.tools import require


@contextmanager
def local_cluster(workers, folder):
    require(find_spec("distributed") is not None, "distributed")
    import dask
    from distributed import LocalCluster

    with (
        dask.config.set({"temporary-directory": str(folder)}),
        LocalCluster(
            n_workers=workers,
            threads_per_worker=1,
            processes=True,
            host="127.0.0.1",
            dashboard_address=None,
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
            silence_logs=50,
        ) as running,
    ):
        yield running


@pytest.fixture(scope="module")
def shared(tmp_path_factory):
    geng = ScriptedGeng(tmp_path_factory.mktemp("geng"))
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PATH", geng.search_path)
        with local_cluster(2, geng.folder) as running:
            yield geng, running.scheduler_address


@pytest.fixture
def cluster(shared):
    shared[0].behave()
    return shared


def test_a_worker_with_another_geng_is_noticed(cluster, capfd, tmp_path, monkeypatch):
    ours = ScriptedGeng(tmp_path)
    ours.on("--version", "echo Nauty version 99")
    monkeypatch.setenv("PATH", ours.search_path)
    status, result, err = census(capfd, 5, "--scheduler", cluster[1])
    assert (status, result) == (2, None)
    assert "has another geng" in err


def test_a_worker_with_another_leftright_is_noticed(cluster, capfd, monkeypatch):
    monkeypatch.setattr(command, "make_plan", lambda *a: replace(make_plan(*a), leftright="99"))
    status, result, err = census(capfd, 5, "--scheduler", cluster[1])
    assert (status, result) == (2, None)
    assert "has leftright" in err
    assert "not 99" in err


def test_a_worker_without_leftright_is_noticed_and_survives(cluster, capfd):
    from distributed import Client

    with Client(cluster[1], set_as_default=False) as client:
        workers = client.run(exec, "import sys; sys.modules['certified.census.shard'] = None", {})
        try:
            status, result, err = census(capfd, 5, "--scheduler", cluster[1])
        finally:
            restored = client.run(exec, "import sys; del sys.modules['certified.census.shard']", {})
    assert (status, result) == (2, None)
    assert "all its workers need leftright" in err
    assert restored == workers


def test_a_lost_worker_costs_no_shard_and_repeats_none(cluster, capfd, tmp_path):
    geng, address = cluster
    # The worker that first takes shard 9 is killed by its own geng, with the shard part read.
    geng.on("9/12", 'real "$@"; echo $PPID > victim; kill -9 $PPID', once=True)
    saved = tmp_path / "saved"
    arguments = 7, "--shards", 12
    status, result, _ = census(capfd, *arguments, "--scheduler", address, "--checkpoint", saved)
    assert not is_running(int((geng.folder / "victim").read_text()))
    assert geng.calls("9/12") >= 2
    assert (status, result["graphs"], result["planar"]) == (0, 1044, 822)
    shards = [json.loads(line)["shard"] for line in saved.read_text().splitlines()[1:]]
    assert sorted(shards) == list(range(12))

    saved.write_text("".join(saved.read_text().splitlines(keepends=True)[:-2]))
    _, at_home, _ = census(capfd, *arguments, "--checkpoint", saved)
    assert at_home == {**result, "resumed_shards": 10}


def test_a_scheduler_without_workers_is_waited_for_and_its_loss_is_reported(tmp_path):
    with local_cluster(0, tmp_path) as empty:
        process = start(0, "--scheduler", empty.scheduler_address)
        waiting = process.stderr.readline()
        wait_until(lambda: empty.scheduler.tasks)
    with process:
        try:
            out, err = process.communicate(timeout=60)
        finally:
            process.kill()
    assert "has no workers; waiting" in waiting
    assert (process.returncode, out) == (2, "")
    assert "lost the Dask scheduler" in err
    assert "Traceback" not in err


@pytest.fixture
def closed_port():
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        yield f"127.0.0.1:{reserved.getsockname()[1]}"


@pytest.mark.parametrize("form", ["tcp://{}", "nonsense://{}"])
def test_an_unreachable_scheduler(capfd, monkeypatch, closed_port, form):
    require(find_spec("distributed") is not None, "distributed")
    monkeypatch.setattr(pool, "CONNECT_SECONDS", 0.2)
    status, result, err = census(capfd, 0, "--scheduler", form.format(closed_port))
    assert (status, result) == (2, None)
    assert f"cannot reach a Dask scheduler at {form.format(closed_port)}" in err


def test_without_dask(capfd, monkeypatch, closed_port):
    monkeypatch.setitem(sys.modules, "distributed", None)
    status, _, err = census(capfd, 0, "--scheduler", closed_port)
    assert status == 2
    assert "pip install 'leftright[dask]'" in err
