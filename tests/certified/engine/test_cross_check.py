"""``check --cross-check``: who agreed, who was skipped, and what a planted fault looks like."""

import json
from pathlib import Path

import pytest

from certified.engine import cross_check
from reference.other_methods import balance, degree_reduction, fringes
from reference.other_methods.fringes import colouring

# Both branches of the fork at c return to a and to b, so d - b and e - b are on different sides.
FORK = "a b\nb c\nc d\nc e\nd a\nd b\ne a\ne b\n"
K4, K5 = "C~\n", "D~{\n"
ALL_THREE = "balance (sides accepted by Z3), fringes (sides accepted by Z3), degree reduction"


@pytest.fixture
def check(leftright):

    def check(text, *flags):
        name = "g.txt" if " " in text else "g.g6"
        Path(name).write_text(text)
        status, out, err = leftright("check", name, "--cross-check", *flags)
        return status, [line for line in out.splitlines() if "--largest" not in line], err

    return check


@pytest.mark.parametrize(
    ("text", "names"),
    [
        (FORK, ALL_THREE),
        (FORK + "a a\nb a\nx y\n", ALL_THREE),
        ("?\n", ALL_THREE),
        (K5, "balance, fringes, degree reduction"),
    ],
)
def test_the_verdict_names_the_deciders(check, text, names):
    status, out, err = check(text)
    assert (status, out[-1], err) == (0, f"  cross-checked by: {names}", "")


def test_so_does_the_summary(check):
    status, out, _ = check(K4 + K5)
    assert status == 0
    assert out[-1].endswith("; cross-checked by: balance, fringes, degree reduction")


def test_a_skipped_decider_does_not_pass_for_agreeing(check, monkeypatch):
    monkeypatch.setattr(balance, "SIZE_LIMIT", 10)  # K4 has exactly that size
    skipped = "at 15 vertices plus edges, skipped balance (limit 10)"
    status, out, _ = check(K5)
    assert status == 0
    assert out[-2:] == ["  cross-checked by: fringes, degree reduction", f"  {skipped}"]

    _, out, _ = check(K4 + K5)
    assert out[0].endswith(ALL_THREE)
    assert out[1].endswith(f"; cross-checked by: fringes, degree reduction; {skipped}")
    assert out[2].endswith("; cross-checked by: balance (1 of 2), fringes, degree reduction")

    status, out, err = check(K4 + K5, "--json")
    assert (status, [json.loads(line)["planar"] for line in out]) == (0, [True, False])
    assert err == f"leftright: warning: g.g6:2: cross-check: {skipped}\n"


def test_a_graph_past_every_limit_is_not_answered(check, monkeypatch):
    for limit, decider in enumerate((balance, fringes, degree_reduction), 10):
        monkeypatch.setattr(decider, "SIZE_LIMIT", limit)
    status, out, err = check(K5 + K4)
    assert (status, len(out)) == (2, 2)
    assert "g.g6:1: not answered: no decider can cross-check it" in err
    assert "balance (limit 10), fringes (limit 11), degree reduction (limit 12)" in err
    assert "1 not answered" in out[1]
    assert "fringes (1 of 2)" in out[1]


def test_sides_that_z3_refuses_are_not_called_accepted(check, monkeypatch):
    monkeypatch.setattr(cross_check, "ORACLE_LIMIT", 1)
    status, out, _ = check(FORK)
    assert (status, out[-3]) == (0, "  cross-checked by: balance, fringes, degree reduction")
    assert out[-2].startswith("  the sides from balance were not judged")
    assert out[-1].startswith("  the sides from fringes were not judged")


def no_constraints(graph):
    return {b: {} for b in graph.cycles}


def crash(*_):
    raise KeyError(7)


@pytest.mark.parametrize(
    ("module", "name", "fault", "text", "message"),
    [
        (
            balance,
            "constraint_graph",
            no_constraints,
            K5,
            (
                "the certificate says not planar, balance says planar, fringes says not planar, "
                "degree reduction says not planar"
            ),
        ),
        (colouring, "merge", lambda *_: False, K4, "balance says planar, fringes says not planar"),
        (degree_reduction, "is_planar", lambda *_: False, K4, "degree reduction says not planar"),
        (fringes, "decide", crash, K4, "fringes broke down: KeyError(7)"),
        # These leave the verdict right, so only the oracles can notice.
        (
            balance,
            "constraint_graph",
            no_constraints,
            FORK,
            "balance is rejected: different-constraint: the back edges",
        ),
        (balance, "sides_or_odd_cycle", lambda _: {}, FORK, "balance is rejected: side-value"),
        (
            colouring,
            "delete",
            lambda *args, real=colouring.delete: [b._replace(sign=1) for b in real(*args)],
            FORK,
            "fringes is rejected: different-constraint: the back edges",
        ),
        (
            fringes,
            "tremaux_tree",
            lambda n, edges, real=fringes.tremaux_tree: real(n, edges[:-1]),
            FORK,
            "fringes is rejected",
        ),
    ],
)
def test_a_planted_fault_is_status_3(check, monkeypatch, module, name, fault, text, message):
    monkeypatch.setattr(module, name, fault)
    status, out, err = check(text)
    assert (status, out) == (3, [])
    assert message in err
    assert "the graph in sparse6" in err


def test_invariants_imply_phases(check):
    status, out, _ = check(FORK, "--invariants")
    assert status == 0
    assert "DFS orientation, stack invariants, LR partition (Z3)" in out[-2]
