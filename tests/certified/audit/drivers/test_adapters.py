"""The adapters that the manual offers for copying."""

import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest

from certified.audit.outcomes import Kind
from support.audited import DART_PROOFS, EMPTY, LOOPS, PARALLEL, PROOFS, SIMPLE, evidence, outcomes
from support.tools import executable, require

ADAPTERS = Path(__file__).resolve().parents[4] / "docs" / "adapters"


@pytest.fixture(scope="module")
def boost(tmp_path_factory):
    compiler = [executable("g++"), "-std=c++17"]
    header = b"#include <boost/graph/graph_selectors.hpp>"
    found = subprocess.run(
        [*compiler, "-E", "-x", "c++", "-"], input=header, capture_output=True, check=False
    )
    require(found.returncode == 0, "Boost Graph")
    program = tmp_path_factory.mktemp("boost") / "boost_adapter"
    subprocess.run([*compiler, "-o", program, ADAPTERS / "boost_adapter.cpp"], check=True)
    return [str(program)]


def test_the_python_adapter():
    require(find_spec("networkx") is not None, "networkx")
    cases = (EMPTY, *SIMPLE, *LOOPS, *PARALLEL)
    fields, kinds = evidence([sys.executable, str(ADAPTERS / "networkx_adapter.py")], cases)
    assert kinds == {Kind.PASSED: len(cases)}
    assert fields == PROOFS


def test_the_boost_adapter(boost):
    fields, kinds = evidence(boost, SIMPLE)
    assert set(kinds) - {Kind.INEXACT_WITNESS} == {Kind.PASSED}  # Boost's own, see docs/peers.md
    assert fields == DART_PROOFS


def test_the_boost_adapter_passes_on_loops_and_parallel_edges(boost):
    cases = (*LOOPS, *PARALLEL)
    assert outcomes(boost, cases) == {Kind.PASSED: len(cases)}
