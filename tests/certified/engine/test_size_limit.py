"""The algorithm is given only graphs of the sizes for which it is proved."""

import re
from pathlib import Path

import pytest
from librt.vecs import vec
from mypy_extensions import i32

import certified
import proofs_checks
from certified import InputError
from certified.engine import verdicts
from certified.engine.outerplanarity import prove_outerplanarity
from certified.engine.subgraph import greedy
from certified.formats.input.limits import Limits
from certified.graphs.limits import MOST_EDGES, MOST_SIZE, MOST_VERTICES
from certified.graphs.numbering import check_size, table_limit


def test_the_limit_is_that_of_the_theorems():
    text = Path(proofs_checks.__file__).with_name("lean") / "Leftright/Definitions.lean"
    limit = r"(?m)^def WithinLimit : Prop := G\.n < 2 \^ (\d+) ∧ G\.m < 2 \^ (\d+)$"
    ((n, m),) = re.findall(limit, text.read_text(encoding="utf-8"))
    assert (2 ** int(n), 2 ** int(m)) == (MOST_VERTICES + 1, MOST_EDGES + 1)


def test_the_engine_takes_the_limit_and_no_more():
    verdicts.check_limit(MOST_VERTICES, MOST_EDGES)
    for n, m in (MOST_VERTICES + 1, 0), (1, MOST_EDGES + 1):
        with pytest.raises(InputError, match=f"on {n:,} vertices and {m:,} edges"):
            verdicts.check_limit(n, m)


def test_what_the_readers_take_is_within_the_limit():
    verdicts.check_limit(2 * MOST_SIZE, MOST_SIZE)  # edges that share no end
    assert Limits(2**40).size == table_limit(2**40) == MOST_SIZE
    check_size(MOST_SIZE)
    with pytest.raises(InputError, match="the most is 268,435,455"):
        check_size(MOST_SIZE + 1)


@pytest.mark.parametrize("route", [verdicts.decide, verdicts.prove, greedy])
def test_each_route_refuses_before_it_allocates(route):
    with pytest.raises(InputError, match="the most are"):
        route(MOST_VERTICES + 1, vec[i32]())


def test_the_spokes_of_an_apex_count():
    with pytest.raises(InputError, match=f"and {MOST_EDGES + 1:,} edges"):
        prove_outerplanarity(MOST_EDGES, vec[i32]([0, 1]), False)


def test_there_is_one_way_to_the_algorithm():
    root = Path(certified.__file__).parent
    makers = [
        path.relative_to(root).as_posix()
        for path in root.rglob("*.py")
        if re.search(r"\bMultigraph\(", path.read_text(encoding="utf-8"))
    ]
    assert makers == ["engine/verdicts.py"]


@pytest.mark.parametrize("command", ["check", "filter"])
def test_no_flag_lifts_the_limit(leftright, tmp_path, command):
    path = tmp_path / "large.s6"
    path.write_text(":~~?O????\n")  # 2^28 vertices, and no edge
    code, out, err = leftright(command, str(path), "--max-size", str(2**31 - 1))
    assert (code, out) == (2, "")
    assert "268,435,455" in err
