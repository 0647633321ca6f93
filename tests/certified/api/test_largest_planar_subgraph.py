"""``largest_planar_subgraph`` and ``leftright subgraph --largest``, as their callers see them."""

import pickle
import random
import sys
from decimal import Decimal
from fractions import Fraction
from itertools import combinations
from math import inf, nan

import pytest

from certified import (
    CertificateError,
    InputError,
    InternalError,
    LargestPlanarSubgraph,
    from_certificate,
    is_planar,
    largest_planar_subgraph,
    read_graphs,
    verify,
)
from certified.api import largest
from certified.cli import progress
from certified.cli.main import main
from certified.engine.largest.pipeline import fewest_to_drop

pytestmark = pytest.mark.filterwarnings("error")

K5 = list(combinations(range(5), 2))
K6 = list(combinations(range(6), 2))
TWO_K5 = K5 + [(u + 5, v + 5) for u, v in K5]
# Neither Euler's formula nor a packing of subdivisions meets its optimum.
HARD = random.Random(1).sample(list(combinations(range(14), 2)), 36)


def least_by_trial(edges, weights, most):
    choices = (gone for k in range(most + 1) for gone in combinations(range(len(edges)), k))
    return min(
        sum(weights[e] for e in gone)
        for gone in choices
        if is_planar([edge for e, edge in enumerate(edges) if e not in gone])
    )


@pytest.fixture
def no_solver(monkeypatch):
    monkeypatch.setitem(sys.modules, "highspy", None)


@pytest.mark.parametrize("seed", range(2))
def test_the_result_is_the_least_and_proves_it(seed):
    pytest.importorskip("highspy")
    rng = random.Random(seed)
    weights = [Fraction(rng.randrange(1, 9), rng.randrange(1, 4)) for _ in K6]
    found = largest_planar_subgraph(iter(K6), iter(weights), vertices=["z"])
    assert (found.edges, found.weights) == (tuple(K6), tuple(weights))
    assert found.optimal
    assert found.bound == found.dropped_weight == sum(weights[e] for e in found.dropped)
    assert found.bound == least_by_trial(K6, weights, 4)
    assert sorted(found.kept + found.dropped) == list(range(15))
    assert list(found.planar.input_edges) == [K6[e] for e in found.kept]
    assert found.planar.vertices[0] == "z"


@pytest.mark.parametrize("edges", [[], [(0, 0)], [(0, 1), (1, 0), (2, 3)]])
def test_a_planar_graph_loses_nothing(edges):
    found = largest_planar_subgraph(edges, [0] * len(edges), 0)
    assert (found.dropped, found.bound, found.optimal) == ((), 0, True)
    assert from_certificate(found.to_json()) == found


@pytest.mark.parametrize(
    ("first", "second", "total"),
    [
        (True, 2, 3),
        (10**5000, 1, 10**5000 + 1),
        (0.5, 2, 2.5),
        (0.1, 0.2, 0.3),  # The nearest float, 0.30000000000000004, is more than their sum.
        (1e308, 1e308, sys.float_info.max),
        (5e-324, 1.0, 1.0),
        (Decimal("0.1"), 2, Decimal("2.1")),
        (Decimal("1e-40"), Decimal(1), Decimal(f"1.{'0' * 39}1")),
        (Decimal("0e999999999"), Decimal(1), Decimal(1)),
        (Fraction(1, 3), 1, Fraction(4, 3)),
        (Decimal("0.1"), 0.5, Fraction(3, 5)),
    ],
    ids=lambda value: type(value).__name__,
)
def test_totals_are_the_callers_kind_of_number(first, second, total):
    found = largest_planar_subgraph(TWO_K5, [first] * 10 + [second] * 10)
    assert found.optimal
    for result in (found, pickle.loads(pickle.dumps(found))):
        assert result.bound == result.dropped_weight == total
        assert type(result.bound) is type(total)
    back = from_certificate(found.to_json())
    assert back.bound == Fraction(first) + Fraction(second)
    assert (back, hash(back), back.to_json()) == (found, hash(found), found.to_json())


def test_weights_by_name_and_from_a_matrix():
    np = pytest.importorskip("numpy")
    records = [{"source": u, "target": v, "w": np.uint8(200 + u + v)} for u, v in K5]
    assert largest_planar_subgraph(records, "w").bound == 201
    matrix = np.full((5, 5), 0.75)
    matrix[1, 3] = matrix[3, 1] = 0.25
    found = largest_planar_subgraph(matrix)
    assert ([found.edges[e] for e in found.dropped], found.bound) == ([(1, 3)], 0.25)


@pytest.mark.parametrize(
    ("weight", "message"),
    [
        (-1, "is -1: .* 0 or more"),
        (-5e-324, "0 or more"),
        (-inf, "0 or more"),
        (-(10**5000), r"is about -1.00000e\+5000: .* 0 or more"),
        (inf, "at any cost"),
        (Decimal("inf"), "at any cost"),
        (nan, "not a real number"),
        (Decimal("1e999999999"), "over 20,000 digits"),
        (Decimal("1e-999999999"), "over 20,000 digits"),
        (10**20000, "over 20,000 digits"),
        (Fraction(1, 10**20000), "over 20,000 digits"),
    ],
    ids=lambda value: value if isinstance(value, str) else type(value).__name__,
)
def test_bad_weights(weight, message):
    with pytest.raises(InputError, match=rf"edge 1 \(0 - 2\) .*{message}"):
        largest_planar_subgraph(K5, [1, weight] + [1] * 8)


@pytest.mark.parametrize("seconds", [-1, nan, "30", None, True, 1j])
def test_bad_seconds(seconds):
    with pytest.raises(InputError, match="seconds must be a number, 0 or more"):
        largest_planar_subgraph(K5, seconds=seconds)


@pytest.mark.parametrize("seconds", [inf, 10**400, Decimal(9), Fraction(19, 2)], ids=type)
def test_any_number_of_seconds(seconds):
    assert largest_planar_subgraph(K5, seconds=seconds).bound == 1


def test_a_result_is_immutable_and_its_pickle_is_checked():
    edges = [((u,), frozenset([v])) for u in range(3) for v in range(3)]
    found = largest_planar_subgraph(edges)
    assert repr(found) == "<LargestPlanarSubgraph: 6 vertices, 8 edges kept, 1 dropped, optimal>"
    stored = pickle.dumps(found)
    assert (pickle.loads(stored), pickle.loads(stored).edges) == (found, tuple(edges))
    assert found != largest_planar_subgraph(edges, [2] * 9)
    with pytest.raises(CertificateError):
        pickle.loads(stored.replace(b'"bound": 1', b'"bound": 2'))
    with pytest.raises(AttributeError):
        found.bound = 2
    with pytest.raises(TypeError):
        LargestPlanarSubgraph()


def test_with_no_time_the_answer_is_still_proved():
    pytest.importorskip("highspy")
    found = largest_planar_subgraph(HARD, seconds=0)
    assert found.bound < found.dropped_weight == len(found.dropped)
    assert repr(found).endswith(", not proved optimal>")
    verify(found.to_json(), graph=HARD)


@pytest.mark.usefixtures("no_solver")
def test_without_the_solver_only_a_gap_is_warned_of():
    assert largest_planar_subgraph(K6).optimal
    with pytest.warns(RuntimeWarning, match="pip install .*highspy") as caught:
        found = largest_planar_subgraph(HARD)
    assert caught[0].filename == __file__
    assert 0 < found.bound < found.dropped_weight


@pytest.mark.parametrize("error", [KeyboardInterrupt, RuntimeError, IndexError])
def test_progress_has_the_callers_numbers_and_may_raise(error):
    def stop(dropped, bound):
        raise error(dropped, bound)

    with pytest.raises(error) as caught:
        largest_planar_subgraph(HARD, [Decimal("0.5")] * len(HARD), progress=stop)
    dropped, bound = caught.value.args
    assert type(dropped) is type(bound) is Decimal
    assert 0 <= bound <= dropped <= len(HARD) / 2


@pytest.mark.parametrize(("fewer", "higher"), [(1, 0), (0, 1)])
def test_a_wrong_answer_is_caught(fewer, higher, monkeypatch):
    def slip(*given):
        dropped, bound, proof = fewest_to_drop(*given)
        return dropped[fewer:], bound + higher, proof

    monkeypatch.setattr(largest, "fewest_to_drop", slip)
    with pytest.raises(InternalError):
        largest_planar_subgraph(K6)


@pytest.fixture
def table(tmp_path, monkeypatch):
    """Write g.csv in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def write(edges, weights=None):
        rows = [f"v{u},v{v},{w}\n" for (u, v), w in zip(edges, weights or [1] * 99, strict=False)]
        (tmp_path / "g.csv").write_text("source,target,w\n# a comment\n" + "".join(rows))

    return write


def test_the_command_writes_the_rest_and_its_certificate(table, tmp_path, capsys):
    table(K5, ["2.5", "0.25"] + ["3"] * 8)
    flags = ["--weight", "w", "-o", "o.csv", "--proofs", "p.json"]
    assert main(["subgraph", "--largest", "g.csv", *flags]) == 0
    assert capsys.readouterr().err.splitlines() == [
        "g.csv: kept 9 of 10 edges, and dropped 1, of weight 0.25: proved optimal",
        "  dropped: v0 - v2",
        "p.json: the embedding, and the proof of the bound",
    ]
    found = from_certificate((tmp_path / "p.json").read_text())
    assert next(read_graphs("o.csv")).edges == [found.edges[e] for e in found.kept]
    assert main(["verify", "p.json", "--graph", "g.csv"]) == 0


def test_the_command_says_how_to_close_a_gap(table, capsys, monkeypatch):
    pytest.importorskip("highspy")
    table(HARD)
    assert main(["subgraph", "--largest", "g.csv", "--seconds", "0"]) == 0
    said = capsys.readouterr().err
    assert "not proved optimal, but at least" in said
    assert "a higher --seconds" in said
    monkeypatch.setitem(sys.modules, "highspy", None)
    assert main(["subgraph", "--largest", "g.csv", "--fail-on-warning"]) == 0
    assert "highspy" in capsys.readouterr().err.splitlines()[-1]


def test_a_long_list_of_dropped_edges_is_cut(table, capsys):
    table(combinations(range(11), 2))
    assert main(["subgraph", "--largest", "g.csv"]) == 0
    said = capsys.readouterr().err
    assert (said.count("  dropped: "), said.count("... and 8 more")) == (20, 1)


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--largest --weight w", "g.csv:5: the weight of edge 2 (v0 - v3) is -0.5: "),
        ("--seconds 3", "--seconds needs --largest"),
        ("--largest --seconds -1", "--seconds must be a number, 0 or more"),
        ("--largest --seconds nan", "--seconds must be a number, 0 or more"),
    ],
)
def test_the_command_refuses_and_writes_nothing(flags, message, table, tmp_path, capsys):
    table(K5, [1, 2, -0.5] + [3] * 7)
    assert main(["subgraph", "g.csv", "-o", "o", *flags.split()]) == 2
    assert message in capsys.readouterr().err
    assert [path.name for path in tmp_path.iterdir()] == ["g.csv"]


@pytest.mark.parametrize(
    ("name", "text", "line"),
    [
        ("m.csv", ",a,b,c\na,1,.5,.1\nb,.5,1,-.2\nc,.1,-.2,1\n", 3),
        ("m.mtx", "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 5\n3 2 -.2\n", 4),
    ],
)
def test_a_negative_cell_is_named_by_its_line(name, text, line, tmp_path, capsys):
    (tmp_path / name).write_text(text)
    assert main(["subgraph", "--largest", str(tmp_path / name)]) == 2
    assert f"{name}:{line}: the weight of edge" in capsys.readouterr().err


def test_a_terminal_sees_progress_and_ctrl_c_writes_nothing(table, tmp_path, capsys, monkeypatch):
    def interrupted(*given):
        given[-1](7, 4)
        raise KeyboardInterrupt

    table(K5)
    monkeypatch.setattr(progress, "PATIENCE_SECONDS", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setattr(largest, "fewest_to_drop", interrupted)
    assert main(["subgraph", "--largest", "g.csv", "-o", "o", "--proofs", "p"]) == 130
    assert "of 30 s: dropping 7, and at least 4 must go" in capsys.readouterr().err
    assert [path.name for path in tmp_path.iterdir()] == ["g.csv"]


@pytest.mark.parametrize(
    ("edges", "flags", "points"),
    [(K5, [], True), (K5[1:], [], False), (K5, ["--outerplanar"], False)],
)
def test_check_points_here_after_not_planar(edges, flags, points, table, capsys):
    table(edges)
    assert main(["check", "g.csv", *flags]) == 0
    assert ("subgraph --largest" in capsys.readouterr().out) == points


def test_without_any_time_a_small_graph_still_loses_only_its_stray():
    grid = [((x, y), (x + 1, y)) for x in range(11) for y in range(12)]
    grid += [((x, y), (x, y + 1)) for x in range(12) for y in range(11)]
    found = largest_planar_subgraph([((2, 2), (8, 8)), *grid], seconds=0)
    assert (found.dropped, found.optimal) == ((0,), True)
