"""``planar_subgraph`` and ``leftright subgraph``, against the plain loop."""

import json
import pickle
import random
from decimal import Decimal
from fractions import Fraction
from itertools import combinations

import pytest

from certified import InputError, InputWarning, InternalError, planar_subgraph, read_graphs, verify
from certified.cli.main import main

nx = pytest.importorskip("networkx")
np = pytest.importorskip("numpy")
pd = pytest.importorskip("pandas")
sparse = pytest.importorskip("scipy.sparse")
pytestmark = pytest.mark.filterwarnings("error::certified.InputWarning")

K5 = list(combinations(range(5), 2))


def plain_loop(edges, weights):
    graph, kept = nx.MultiGraph(), []
    for i in sorted(range(len(edges)), key=lambda i: -weights[i]):
        graph.add_edge(*edges[i])
        if nx.is_planar(graph):
            kept.append(i)
        else:
            graph.remove_edge(*edges[i])
    return tuple(sorted(kept))


def correlations(n):
    return np.corrcoef(np.random.default_rng(n).normal(size=(n, 30)))


@pytest.mark.parametrize("seed", range(5))
def test_it_is_the_plain_loop_and_each_drop_is_proved(seed):
    rng = random.Random(seed)
    edges = [(rng.randrange(8), rng.randrange(8)) for _ in range(50)]
    weights = [rng.randrange(5) for _ in edges]
    found = planar_subgraph(iter(edges), iter(weights), vertices=["z"])
    assert found.kept == plain_loop(edges, weights)
    assert sorted(found.kept + found.dropped) == list(range(50))
    assert found.planar.vertices[0] == "z"
    assert pickle.loads(pickle.dumps(found)) == found
    for i in found.dropped:
        earlier = {edges[k] for k in found.kept if (-weights[k], k) < (-weights[i], i)}
        assert set(found.obstruction(i).edges) - earlier == {edges[i]}


def test_weights_are_exact_and_may_be_named():
    big = [10**400 + 1] * 7 + [Fraction(10**401 + 1, 10), 10**400, Decimal("inf")]
    assert planar_subgraph(K5, big).dropped == (8,)
    rows = [(u, v, i) for i, (u, v) in enumerate(K5)]
    graph = nx.Graph([(u, v, {"w": w}) for u, v, w in rows])
    frame = pd.DataFrame(rows, columns=["source", "target", "w"])
    assert planar_subgraph(graph, "w").dropped == planar_subgraph(frame, "w").dropped == (0,)
    assert planar_subgraph([(u, v, w + 0.5) for u, v, w in rows]).dropped == (9,)


@pytest.mark.parametrize(
    ("weights", "message"),
    [
        ([1] * 9, r"edge 9 \(3 - 4\) has none"),
        ([1] * 11, "more weights"),
        *(([1, x] + [1] * 8, "edge 1") for x in (np.nan, "2", None, 1j, Decimal("sNaN"))),
        (dict.fromkeys(K5, 1), "not this dict"),
        ("w", "no attribute 'w'"),
    ],
)
def test_bad_weights(weights, message):
    with pytest.raises(InputError, match=message):
        planar_subgraph(K5, weights)


@pytest.mark.parametrize("i", [0, -1, 10, "9"])
def test_only_a_dropped_edge_has_an_obstruction(i):
    with pytest.raises(InputError):
        planar_subgraph(K5).obstruction(i)


def test_a_wrong_choice_is_caught(monkeypatch):
    monkeypatch.setattr("certified.api.subgraph.greedy", lambda *_: [1] * 10)
    with pytest.raises(InternalError):
        planar_subgraph(K5)
    monkeypatch.setattr("certified.api.subgraph.greedy", lambda *_: [0] * 10)
    with pytest.raises(InternalError):
        planar_subgraph(K5).obstruction(3)


@pytest.mark.parametrize("n", [3, 4, 9])
def test_every_form_of_a_matrix(n, tmp_path):
    from scipy.io import mmwrite

    matrix, pairs = correlations(n), list(combinations(range(n), 2))
    weights = [matrix[pair] for pair in pairs]
    frame = pd.DataFrame(matrix, *[[f"s{i}" for i in range(n)]] * 2)
    frame.to_csv(tmp_path / "a.csv")
    np.savetxt(tmp_path / "b.csv", matrix, delimiter=",")
    mmwrite(tmp_path / "c.mtx", matrix)
    mmwrite(tmp_path / "d.mtx", sparse.coo_array(matrix))
    files = [pickle.loads(pickle.dumps(next(read_graphs(path)))) for path in tmp_path.iterdir()]
    hollow = matrix + np.diag([np.nan] * n)
    forms = [matrix, hollow, matrix.tolist(), frame, pd.DataFrame(matrix), sparse.csr_array(matrix)]
    for form in forms + files:
        found = planar_subgraph(form)
        assert found.weights == pytest.approx(weights)
        assert found.kept == plain_loop(pairs, weights)


def test_faulty_matrices():
    matrix = correlations(5)
    matrix[3, 1] = 7
    with pytest.warns(InputWarning, match="row 3, column 1"):
        assert max(planar_subgraph(matrix).weights) == 7
    matrix[3, 1] = np.nan
    with pytest.raises(InputError, match="row 3, column 1 is nan"):
        planar_subgraph(matrix)


def test_the_command_writes_what_is_read_back(tmp_path, capsys):
    names = ["#a", "%b", 'c,"d', " e ", "=f"]
    rows = [(f"{i},5", names[u], names[v]) for i, (u, v) in enumerate(K5)]
    source, out, proofs = (str(tmp_path / name) for name in ("in.csv", "out.csv", "p.jsonl"))
    pd.DataFrame(rows, columns=["x", "p", "q"]).to_csv(source, sep=";", index=False, quoting=1)
    assert main(["subgraph", source, "--weight", "x", "-o", out, "--proofs", proofs]) == 0
    assert "kept 9 of 10 edges" in capsys.readouterr().err
    assert next(read_graphs(out)).edges == [row[1:] for row in rows[1:]]
    lines = (tmp_path / "p.jsonl").read_text().splitlines()
    assert [(verify(line), json.loads(line)["planar"]) for line in lines] == [
        (None, True),
        (None, False),
    ]


def test_no_name_is_written_as_a_formula(tmp_path, capsys):
    pairs = [["=1+1", "@ann"], ["@ann", "-3"], ["-3", "+cmd|'x'!A0"], ["=F(1,2)", "=1+1"]]
    (tmp_path / "g.json").write_text(json.dumps([*pairs, pairs[-1]]))
    assert main(["subgraph", str(tmp_path / "g.json"), "-o", str(tmp_path / "o.csv")]) == 0
    assert (tmp_path / "o.csv").read_text().splitlines()[1:5] == [
        " =1+1, @ann",
        " @ann,-3",
        "-3, +cmd|'x'!A0",
        '" =F(1,2)", =1+1',
    ]
    assert capsys.readouterr().err.count("lest it be run as a formula") == 1
    assert next(read_graphs(tmp_path / "o.csv")).edges[:3] == list(map(tuple, pairs[:3]))


def test_the_weight_is_never_an_end(tmp_path, capsys):
    (tmp_path / "g").write_text("7 1 2\n8 2 3\n9 3 1\n")
    assert main(["subgraph", str(tmp_path / "g"), "--weight", "1"]) == 0
    assert capsys.readouterr().out == "source,target,weight\n1,2,7\n2,3,8\n3,1,9\n"


@pytest.mark.parametrize(
    ("text", "flags", "message"),
    [
        ("source,target,w\na,b,1\nb,c,nan\n", ["--weight", "w"], "g.csv:3: the weight 'nan'"),
        ("source,target,w\na,b,1\n", ["--weight", "v"], "not exactly one of the columns"),
        ("source,target,w\na,b,1\n", ["--weight", "1"], "both the weight and an end"),
        (",a,b,c\na,1,.5,.1\nb,.5,1,.2\nc,.1,.2,1\n", ["--weight", "a"], "its own weights"),
        ('graph { "a\nb" -- c }', [], "cannot hold the name"),
        (",a,b,c\na,1,.5,\nb,.5,1,.2\nc,,.2,1\n", [], "g.csv:2: the cell in row"),
    ],
)
def test_the_command_refuses_and_writes_nothing(text, flags, message, tmp_path, capsys):
    (tmp_path / "g.csv").write_text(text)
    assert main(["subgraph", str(tmp_path / "g.csv"), "-o", str(tmp_path / "o"), *flags]) == 2
    assert message in capsys.readouterr().err
    assert [path.name for path in tmp_path.iterdir()] == ["g.csv"]
