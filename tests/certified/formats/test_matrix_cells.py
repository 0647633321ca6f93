"""What matrices share on every route: markers, weights, and agreement with SciPy."""

import json
import pickle
import random
import re
import warnings
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest
import scipy.io
import scipy.sparse

from certified import InputError, InputWarning, certify, planar_subgraph, read_graphs
from certified.cli.main import main

PRISM = {(0, 1): 4, (0, 2): 5, (1, 2): 8, (3, 4): 8, (3, 5): 5, (4, 5): 4}
PRISM |= {(0, 3): 6, (1, 4): 5, (2, 5): 6}


def prism(marker, diagonal=0):
    return [
        [diagonal if i == j else PRISM.get((min(i, j), max(i, j)), marker) for j in range(6)]
        for i in range(6)
    ]


def as_text(rows):
    return "".join(" ".join(map(str, row)) + "\n" for row in rows)


def as_array(rows):
    body = "".join(f"{x}\n" for row in rows for x in row)
    return f"%%MatrixMarket matrix array real general\n6 6\n{body}"


def as_smat(rows):
    cells = [(i, j, x) for i, row in enumerate(rows) for j, x in enumerate(row) if x]
    return as_text([(6, 6, len(cells)), *cells])


def as_mappings(rows):
    return json.dumps({i: dict(enumerate(row)) for i, row in enumerate(rows)})


def pairs(edges, first=0):
    return {(min(u, v) - first, max(u, v) - first) for u, v in edges}


@pytest.fixture
def load(tmp_path):
    def graphs(text, **flags):
        (tmp_path / "g").write_text(text)
        with warnings.catch_warnings(record=True) as told:
            warnings.simplefilter("always")
            return list(read_graphs(tmp_path / "g", **flags)), [str(w.message) for w in told]

    return graphs


@pytest.mark.parametrize("write", [as_text, as_array, as_smat, json.dumps, as_mappings])
@pytest.mark.parametrize("marker", [9999, -1, 99, 1e9, 1e308, 2**63 - 1, -9999.0])
@pytest.mark.parametrize("on_diagonal", [False, True])
def test_a_marker_gets_a_warning_whose_flag_settles_it(load, write, marker, on_diagonal):
    text = write(prism(marker, marker if on_diagonal else 0))
    _, [warning] = load(text)
    value = re.search(r"--no-edge[ =](\S+) +6 vertices, 9 edges", warning)[1]
    [graph], told = load(text, no_edge=value)
    assert (pairs(graph.edges, graph.vertices[0]), told) == (set(PRISM), [])
    assert load(text, no_edge=0)[1] == []


def test_a_marker_is_no_weight(load):
    [graph], _ = load(as_text(prism(9999)), no_edge=9999)
    found = planar_subgraph(pickle.loads(pickle.dumps(graph)))
    assert dict(zip(found.edges, found.weights, strict=True)) == PRISM


def test_infinity_may_be_the_marker(load):
    for write in (as_text, as_array):
        assert load(write(prism("inf")))[1]
        [graph], told = load(write(prism("inf")), no_edge=float("inf"))
        assert (len(graph.edges), told) == (9, [])


@pytest.mark.parametrize("function", [certify, planar_subgraph])
@pytest.mark.parametrize("kind", [list, np.array, pd.DataFrame, scipy.sparse.csr_array])
@pytest.mark.parametrize("marker", [9999, -1, 1e9])
def test_a_marker_in_python_gets_a_call_that_settles_it(function, kind, marker):
    data = kind(prism(marker))
    with pytest.warns(InputWarning, match="may stand for no edge") as told:
        function(data)
    [warning] = told
    call = str(warning.message).splitlines()[1].split("    ")[0]
    settled = eval(call, {"data": data, "numpy": np, "scipy": scipy})
    with warnings.catch_warnings(action="error"):
        assert pairs(planar_subgraph(settled).edges) == set(PRISM)


def test_ordinary_full_matrices_have_no_marker(load):
    series = np.random.default_rng(1).normal(size=(40, 5, 9))
    for rows in (prism(9), prism(2), 1 - np.eye(5), *map(np.corrcoef, series)):
        assert load(as_text(rows))[1] == []


def test_no_edge_must_be_a_number_and_is_for_matrices(load):
    with pytest.raises(InputError, match="takes a number"):
        load(as_text(prism(0)), no_edge="x")
    with pytest.raises(InputError, match="--no-edge is for matrices"):
        load("graph { a -- b }", no_edge=9)


@pytest.mark.parametrize(
    ("heading", "gap"), [("", " "), ("", ","), ("", ""), ("{n}\n", ","), ("Graph\n", " ")]
)
def test_several_matrices(load, heading, gap):
    choose, graphs, texts = random.Random(1), [], []
    for n in (4, 3, 6, 6, 30, 5) if heading or not gap else (1, 2, 3, 6, 6, 30, 1, 2):
        graphs.append({(i, j) for j in range(n) for i in range(j) if choose.random() < 0.5})
        rows = [[int((min(i, j), max(i, j)) in graphs[-1]) for j in range(n)] for i in range(n)]
        texts.append(heading.format(n=n) + as_text(rows).replace(" ", gap))
    found, told = load("\n".join(texts))
    assert [pairs(graph.edges) for graph in found] == graphs
    assert bool(told) == (heading == "Graph\n")


def test_a_damaged_matrix_among_several_is_named(load):
    with pytest.raises(InputError, match="g:8: the matrix is 5 by 6"):
        load(as_text(prism(0)) + "\n" + as_text(prism(0)[:5]))


@pytest.mark.parametrize("size", ["", "6\n"])
@pytest.mark.parametrize("marker", [0, -1])
def test_a_bare_triangle_is_refused_with_no_offer(load, size, marker):
    for rows in (
        [row[: i + 1] for i, row in enumerate(prism(marker))],
        [row[i + 1 :] for i, row in enumerate(prism(marker))],
    ):
        with pytest.raises(InputError, match=r"one triangle of a matrix[^\n]*$"):
            load(size + as_text(rows))


def test_a_matrix_with_its_names_in_another_column_is_no_edge_list(load):
    with pytest.raises(InputError):
        load("d,c,b,a,\n1,0,2.5,0,a\n0,1,0,2.5,b\n3,0,1,0,c\n0,3,0,1,d\n")


def test_empty_lines_inside_one_matrix(load):
    [graph], told = load(as_text(prism(0)[:3]) + "\n" + as_text(prism(0)[3:]))
    assert (pairs(graph.edges), told) == (set(PRISM), [])


def matrix_market(choose):
    layout = choose.choice(["array", "coordinate", "coordinate"])
    field = choose.choice(["integer", "real", "complex", "pattern"][: 3 + (layout != "array")])
    symmetry = choose.choice(["general", "symmetric", "skew-symmetric", "hermitian"])
    n = choose.randint(1, 5)
    width = n + (symmetry == "general" and choose.random() < 0.1)
    values = ["0", "1", "-1", "2", "-2"] * 4 + ["0.5", "-0.0", "1e-999", "0.1", "0.2", "-0.3"]
    if layout == "array":
        count = {"general": n * width, "skew-symmetric": n * (n - 1) // 2}
        rows = [[] for _ in range(count.get(symmetry, n * (n + 1) // 2))]
    else:
        rows = [[choose.randint(1, n), choose.randint(1, n)] for _ in range(choose.randint(0, 7))]
    size = [n, width] + [len(rows)] * (layout != "array")
    rows = [r + choose.choices(values, k={"complex": 2, "pattern": 0}.get(field, 1)) for r in rows]
    return f"%%MatrixMarket matrix {layout} {field} {symmetry}\n{as_text([size, *rows])}", n, width


def test_scipy_reads_the_same_graph_or_we_warn(load, tmp_path):
    choose, quiet, differing = random.Random(1), 0, 0
    for _ in range(1500):
        text, n, width = matrix_market(choose)
        if n != width:
            with pytest.raises(InputError, match="only a square one"):
                load(text)
            continue
        [graph], told = load(text)
        try:
            matrix = scipy.sparse.coo_array(scipy.io.mmread(tmp_path / "g")).toarray()
        except ValueError:  # SciPy refuses some fractions among integers.
            continue
        is_same = pairs(graph.edges, 1) == pairs(zip(*matrix.nonzero(), strict=True))
        assert is_same or any("SciPy" in warning for warning in told), text
        quiet += not told
        differing += not is_same
    assert quiet > 600
    assert differing > 30


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("source,target,weight\na,b,1.5\nb,c,30\nc,a,2\n", "weight"),
        ("kind;Cost;from;to\nx;1,5;a;b\ny;30;b;c\nx;2;c;a\n", "cost"),
        ("a b 1.5\nb c 30\nc a 2\n", "3"),
    ],
)
def test_a_parsed_table_holds_the_weights_of_the_command(load, tmp_path, capsys, text, word):
    [graph], _ = load(text)
    assert main(["subgraph", str(tmp_path / "g"), "--weight", word]) == 0
    assert capsys.readouterr().out == "source,target,weight\na,b,1.5\nb,c,30\nc,a,2\n"
    (tmp_path / "g").unlink()
    found = planar_subgraph(pickle.loads(pickle.dumps(graph)), word)
    assert found.weights == (Decimal("1.5"), 30, 2)


def test_a_graph_without_weights_says_so(load):
    [graph], _ = load("Bw\n")
    with pytest.raises(InputError, match="graph6 graph holds no weights called 'w'"):
        planar_subgraph(graph, "w")


@pytest.mark.parametrize("gap", ["", "\n"])
@pytest.mark.parametrize("count", [1, 2])
def test_a_last_zero_ends_matrices_below_their_sizes(load, gap, count):
    graphs, told = load(f"6\n{as_text(prism(0))}{gap}" * count + "0\n")
    assert ([pairs(graph.edges) for graph in graphs], told) == ([set(PRISM)] * count, [])


def test_no_edge_is_refused_by_a_matrix_without_real_values(load):
    with pytest.raises(InputError, match="g:1: --no-edge is for real values"):
        load("%%MatrixMarket matrix coordinate complex general\n2 2 1\n1 2 9 0\n", no_edge=9)


def test_a_last_zero_below_zeros_and_ones_has_two_readings(load):
    text = f"6\n{as_text([[int(x > 0) for x in row] for row in prism(0)])}0\n"
    graphs, told = load(text)
    assert [pairs(graph.edges) for graph in graphs] == [set(PRISM)]
    assert "skipped this last number" in told[0]
    assert [len(graph.vertices) for graph in load(text, format="listg")[0]] == [6, 0]
    assert len(load(text, format="matrix")[0]) == 1
