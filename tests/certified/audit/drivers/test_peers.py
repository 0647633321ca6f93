import os
import subprocess
import sys
from contextlib import closing
from importlib import metadata

import pytest

from certified import InputError, __version__
from certified.audit.drivers.peers import PEER_NAMES, find_peer
from certified.audit.drivers.process import command_subject
from certified.audit.outcomes import Kind
from support import families
from support.audited import (
    DART_PROOFS,
    EMPTY,
    K5,
    LOOPS,
    PARALLEL,
    PATIENCE,
    PROOFS,
    SIMPLE,
    case,
    evidence,
    outcomes,
)
from support.tools import require

FIELDS = {
    "networkx": PROOFS,
    "rustworkx": {"planar"},
    "networkit": {"planar"},
    "planarity": DART_PROOFS,
    "ogdf": {"planar", "spqr"},
    "leftright": {*DART_PROOFS, "phases", "embeddings", "spqr"},
}


def installed(name):
    try:
        return find_peer(name)
    except InputError as error:
        require(name not in ("networkx", "planarg", "leftright"), name)
        pytest.skip(str(error))


@pytest.mark.parametrize("name", [name for name in PEER_NAMES if name != "planarg"])
def test_an_adapter_shows_all_that_its_peer_offers(name):
    fields, kinds = evidence(installed(name).command, SIMPLE)
    excused = 2 if name == "networkit" else 0  # 11.3 calls two of them planar; see docs/peers.md
    assert kinds[Kind.WRONG_VERDICT] <= excused
    assert kinds[Kind.PASSED] + kinds[Kind.WRONG_VERDICT] == len(SIMPLE)
    assert fields == FIELDS[name]


def test_planarg():
    peer = installed("planarg")
    assert outcomes(peer.command, SIMPLE, peer.protocol) == {Kind.PASSED: len(SIMPLE)}
    assert peer.version[0].isdigit()


@pytest.mark.parametrize("name", ["networkx", "leftright"])
def test_degenerate_graphs_and_multigraphs(name):
    cases = (EMPTY, *LOOPS, *PARALLEL)
    assert outcomes(installed(name).command, cases) == {Kind.PASSED: len(cases)}


def test_networkit_is_not_given_what_it_says_it_does_not_take():
    assert outcomes(installed("networkit").command, PARALLEL) == {Kind.UNSUPPORTED: len(PARALLEL)}


def test_a_loop_reaches_the_peer_even_where_it_does_harm():
    command = installed("rustworkx").command
    import rustworkx

    edges = [(2, 3), (0, 1), (1, 1), (1, 3), (0, 2), (4, 3), (4, 2), (0, 4)]  # planar
    graph = rustworkx.PyGraph()
    graph.extend_from_edge_list(edges)
    expected = Kind.PASSED if rustworkx.is_planar(graph) else Kind.WRONG_VERDICT
    assert outcomes(command, [case("loop", 5, edges)]) == {expected: 1}


def test_leftright_shows_its_phases_up_to_200_edges():
    paths = [case("path", m + 1, families.path(m + 1)) for m in (200, 201)]
    with closing(command_subject(find_peer("leftright").command, "json")) as subject:
        short, long, k5 = (subject.ask(c, PATIENCE) for c in (*paths, case("K5", 5, K5)))
    first_phase = {"parent", "height", "arcs", "lowpt", "lowpt2", "nesting_depth"}
    assert set(short["phases"]) == {*first_phase, "side"}
    assert set(k5["phases"]) == first_phase
    assert "phases" not in long


def test_the_current_folder_cannot_stand_in_for_a_library(tmp_path, monkeypatch):
    command = installed("networkx").command
    for name in ("networkx", "json", "certified"):
        (tmp_path / f"{name}.py").write_text("raise SystemExit('the wrong module')")
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("PYTHONSAFEPATH")
    assert outcomes(command, SIMPLE[:3]) == {Kind.PASSED: 3}


def test_the_child_runs_the_parents_copy_of_leftright(tmp_path, monkeypatch):
    for name in ("certified", "proofs_checks", "reference"):
        (tmp_path / f"{name}.py").write_text("raise SystemExit('another copy')")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    peer = find_peer("leftright")
    assert outcomes(peer.command, SIMPLE[:3]) == {Kind.PASSED: 3}
    assert peer.version == __version__


def test_finding_a_peer_does_not_import_it():
    installed("networkx")
    script = (
        "import sys; from certified.audit.drivers.peers import *; find_peer('networkx');"
        "print(sorted(set(PEER_NAMES) & set(sys.modules)))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "[]\n"


def test_a_missing_package_comes_with_the_command_that_installs_it(monkeypatch):
    def absent(distribution):
        raise metadata.PackageNotFoundError(distribution)

    monkeypatch.setattr(metadata, "version", absent)
    with pytest.raises(InputError, match=r"ogdf is not installed.* pip install .*ogdf-py$"):
        find_peer("ogdf")


@pytest.mark.parametrize(
    ("name", "old", "new"), [("planarity", "0.6.0", "1.0"), ("networkit", "11.2.2", "11.3")]
)
def test_a_release_without_the_interface_is_not_blamed_for_crashing(monkeypatch, name, old, new):
    monkeypatch.setattr(metadata, "version", lambda _: old)
    with pytest.raises(InputError, match=f"{name} {old} is too old.*needs {new}.*--upgrade {name}"):
        find_peer(name)
    monkeypatch.setattr(metadata, "version", lambda _: new)
    assert find_peer(name).version == new


def test_a_missing_planarg_names_its_package(monkeypatch):
    monkeypatch.setenv("PATH", os.devnull)
    with pytest.raises(InputError, match="install nauty"):
        find_peer("planarg")


def test_an_unknown_name_lists_the_peers():
    with pytest.raises(InputError, match=", ".join(PEER_NAMES)):
        find_peer("boost")


@pytest.mark.parametrize(("expected", "ending"), [("1", pytest.fail), ("", pytest.skip)])
def test_a_missing_tool_fails_only_where_tools_are_expected(monkeypatch, expected, ending):
    monkeypatch.setenv("LEFTRIGHT_EXPECT_TOOLS", expected)
    with pytest.raises((pytest.fail.Exception, pytest.skip.Exception), match="abacus") as caught:
        require(False, "abacus")
    assert caught.type is ending.Exception
