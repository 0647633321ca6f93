"""The Petersen graph, held in many ways. Each is read as itself, or refused with a call that is."""

import copy
import io
import json
import math
import pickle
import random
import re
import warnings
from collections import Counter
from decimal import Decimal
from importlib import import_module
from importlib.util import find_spec

import pytest

import certified
from certified import InputError, InputWarning, certify, certify_outerplanar, is_planar
from certified.adapters.matrices import cells_of, names_and_rows
from certified.api.arguments import numbered
from certified.graphs.parsed import ParsedGraph
from support.tools import require

pytestmark = pytest.mark.filterwarnings("error::certified.InputWarning")
FUNCTIONS = certify, is_planar, certify_outerplanar
NAMES = {
    "numbers": lambda v: v,
    "from one": lambda v: v + 1,
    "words": lambda v: "abcdefghuv"[v],
    "cells": lambda v: divmod(v, 5),
    "floats": lambda v: v + 0.5,
}


@pytest.fixture(scope="module")
def libraries():
    for name in "networkx", "numpy", "pandas", "scipy":
        require(find_spec(name) is not None, name)
    import_module("scipy.sparse")
    scope = {name: import_module(name) for name in ("networkx", "numpy", "pandas", "scipy")}
    short = {"nx": scope["networkx"], "np": scope["numpy"], "pd": scope["pandas"]}
    return (
        scope
        | short
        | {"certified": certified, "Counter": Counter}
        | {m.__name__: m for m in (io, json, math)}
    )


def petersen(libraries, names="numbers"):
    nx = libraries["nx"]
    G = nx.relabel_nodes(nx.petersen_graph(), NAMES[names])
    E = list(G.edges)
    U, V = map(list, zip(*E, strict=True))
    W = random.Random(1).choices(range(1, 10), k=15)
    H = nx.Graph()
    H.add_weighted_edges_from(zip(U, V, W, strict=True))
    A = nx.to_numpy_array(G, dtype=int)
    return libraries | {"G": G, "H": H, "E": E, "U": U, "V": V, "W": W, "A": A}


def is_petersen(data, scope):
    nx, graph = scope["nx"], numbered(data, ())
    return nx.is_isomorphic(nx.Graph([graph.edge(i) for i in range(graph.m)]), scope["G"])


def offers(error, data, scope):
    """What the advised calls give."""
    calls = re.findall(r"^  (.*?)    ", str(error), re.MULTILINE)
    scope = scope | {"passed": lambda data, columns=None: (data, columns)}
    for call in calls:
        given, columns = eval(f"passed({call})", scope | {"data": data()})
        yield given if columns is None else ParsedGraph(numbered(given, (), columns), "table", 1)


def each(text):
    """Each line's expression under the names that its prefix lists by their initials."""
    keys = dict(zip("n1wcf", NAMES, strict=True))
    lines = (line.strip().split(" ", 1) for line in text.strip().splitlines())
    return [(keys[key], expression.strip()) for prefix, expression in lines for key in prefix]


READ = """
    n1wc nx.to_pandas_edgelist(H)
    n1wc pd.DataFrame(E)
    nw   pd.DataFrame({"x": U, "y": V})
    nw   pd.DataFrame({"weight": W, "to": V, "from": U})
    nw   pd.DataFrame({"x": U, "y": V, "cost": W})
    nw   pd.DataFrame(zip(U, V, W))
    nw   pd.read_csv(io.StringIO(pd.DataFrame({"x": U, "y": V}).to_csv()))
    nw   pd.DataFrame({"src": U, "dst": V}).convert_dtypes()
    n1wf nx.to_pandas_adjacency(H)
    n1w  nx.to_pandas_adjacency(G).iloc[:, ::-1].astype(bool)
    n1wf pd.read_csv(io.StringIO(nx.to_pandas_adjacency(G).to_csv()), index_col=0)
    n    pd.DataFrame(A)
    nwc  nx.to_pandas_edgelist(H).to_dict("records")
    nw   pd.DataFrame(E).to_dict("records")
    n    A
    n    np.triu(A) * 0.5
    n    A.astype(bool)
    n    A.view(np.matrix)
    n    A.tolist()
    n    list(A)
    n1wc list(zip(U, V, W))
    nwc  [(u, v, 1.0) for u, v in E]
    nw   [[u, v, 1] for u, v in E]
    nwc  list(H.edges(data=True))
    nw   list(G.edges(data="weight"))
    nw   list(nx.MultiGraph(H).edges(keys=True, data=True))
    nw   list(nx.MultiGraph(H).edges)
    nw   E[:5] + [(u, v, 0.5) for u, v in E[5:]]
    nwcf set(map(frozenset, E))
    nwc  nx.to_dict_of_dicts(H)
    nwc  nx.to_dict_of_lists(G)
    nwc  {u: {v: 2 for v in G[u]} for u in G}
"""
REFUSED = """
    n1wc {"src": U, "dst": V}
    nw   {"Source": U, "Target": V}
    nw   {"from": U, "to": V, "weight": W}
    nw   {"u": U, "v": V}
    nwf  {"a": tuple(U), "b": tuple(V)}
    nw   {"weight": W, "left": np.array(U), "right": pd.Series(V)}
    nw   pd.DataFrame(E).to_dict("list")
    nw   pd.DataFrame(E).to_dict()
    nw   pd.DataFrame(E).to_dict("index")
    nw   pd.DataFrame({"x": U, "y": V}).to_dict()
    nw   pd.DataFrame({"x": U, "y": V}).to_dict("index")
    nw   json.loads(pd.DataFrame({"x": U, "y": V}).to_json())
    nw   nx.to_pandas_edgelist(H).to_dict()
    nw   nx.to_pandas_edgelist(H).to_dict("series")
    nw   nx.to_pandas_edgelist(H).to_dict("split")
    nw   nx.to_pandas_edgelist(H).to_dict("tight")
    nw   nx.to_pandas_edgelist(H).to_dict("index")
    nw   zip(*E)
    nw   [U, V, W]
    nw   np.array(E).T
    n    np.nonzero(A)
    n    np.array([U, V, W]).T
    n1wc dict(G.edges)
    nwc  dict(H.edges)
    nw   dict(nx.MultiGraph(H).edges)
    nwc  nx.get_edge_attributes(H, "weight")
    nwc  nx.get_edge_attributes(H, "weight").items()
    nw   dict.fromkeys(E, "red").items()
    nw   dict.fromkeys(map(frozenset, E), 1).items()
    nw   H.edges.items()
    n1wc Counter(E).most_common()
    nw   sorted(zip(W, E))
    nw   enumerate(E)
    nwc  G.adjacency()
    nwc  G.adj.items()
    nwc  nx.to_dict_of_lists(G).items()
    nwc  [(u, tuple(G[u])) for u in G]
    nw   [(u, frozenset(G[u])) for u in G]
    n    enumerate(list(G[u]) for u in G)
    n1   [list(G[u]) for u in G]
    n    [tuple(G[u]) for u in G]
    n    [set(G[u]) for u in G]
    n    [[v for v in G[u] if v > u] for u in G]
    n    np.array([list(G[u]) for u in G])
    nw   [(0.5 + w, u, v) for u, v, w in zip(U, V, W)]
    nw   [(u, v, "red") for u, v in E]
    n1f  json.loads(json.dumps(nx.to_dict_of_lists(G)))
    c    json.loads(json.dumps({str(u): list(G[u]) for u in G}))
    nc   {str(u): list(G[u]) for u in G}
    n    {u: [str(v) for v in G[u]] for u in G}
    w    json.loads(json.dumps({u: [(v, 2.5) for v in G[u]] for u in G}))
    nw   nx.node_link_data(G, edges="links")
    n1w  nx.to_pandas_adjacency(G).to_dict()
    nw   nx.to_pandas_adjacency(H).to_dict("index")
    n    nx.to_pandas_adjacency(H).rename(columns=str).to_dict()
    nw   nx.to_pandas_adjacency(nx.DiGraph(H.edges(data=True))).to_dict()
    nw   nx.to_pandas_adjacency(H, nonedge=np.nan).to_dict()
    n1w  nx.to_pandas_adjacency(G).to_dict("list")
    nw   nx.to_pandas_adjacency(H).to_dict("series")
    nw   nx.to_pandas_adjacency(G).to_dict("records")
    nw   nx.to_pandas_adjacency(G).to_dict("split")
    nw   {u: {v: int(v in G[u]) for v in G if v != u} for u in G}
    nw   nx.to_pandas_adjacency(H, nonedge=np.nan)
    n    nx.to_numpy_array(H, nonedge=np.inf)
    nw   pd.read_csv(io.StringIO(nx.to_pandas_adjacency(G).to_csv()))
    w    nx.to_pandas_adjacency(G).reset_index(drop=True)
    nw   pd.crosstab(pd.Series(U), pd.Series(V))
    nw   pd.DataFrame([*E, (U[0], None)])
    nw   nx.to_pandas_edgelist(H).set_index("source")
    nw   nx.to_pandas_edgelist(H).assign(x=1, y=2).set_index(["source", "target"])
    nw   pd.DataFrame(E).value_counts()
    nw   {"n": 10, "edges": E}
    nw   {"edges": E}
    nw   (list(G), E)
    nw   [(u, *G[u]) for u in G]
    nw   {u: {v: 1 if v in G[u] else pd.NA for v in G} for u in G}
    nw   pd.Series(nx.to_dict_of_lists(G))
"""
DOUBTED = """
    n1wc pd.DataFrame({"tf": U, "target": V, "source": "curated"})
    nw   pd.DataFrame({"from": pd.Timestamp("2020"), "to": "2030-01-01", "p": U, "q": V})
    nw   pd.DataFrame({"p": "x", "q": U, "r": V})
    n1   [(i, u, v) for i, (u, v) in enumerate(E, 100)]
"""


@pytest.mark.parametrize(("names", "expression"), each(READ))
def test_it_is_read(libraries, names, expression):
    scope = petersen(libraries, names)
    data = eval(expression, scope)
    assert is_petersen(data, scope)
    assert numbered(data, ()).m == 15
    assert not is_planar(data)


@pytest.mark.parametrize(("names", "expression"), each(REFUSED) + each(DOUBTED))
def test_it_is_refused_or_doubted_with_a_call_that_works(libraries, names, expression):
    scope = petersen(libraries, names)
    told = (InputError, InputWarning) if expression in DOUBTED else InputError
    for function in FUNCTIONS:
        with pytest.raises(told) as caught:
            function(eval(expression, scope))

    def works(data):
        try:
            return is_petersen(data, scope)
        except (InputError, InputWarning):
            return False

    assert any(map(works, offers(caught.value, lambda: eval(expression, scope), scope)))


@pytest.mark.parametrize(
    ("expression", "size"),
    [
        ("list(nx.grid_2d_graph(3, 3).edges)", (9, 12)),
        ("nx.to_dict_of_dicts(nx.grid_2d_graph(3, 3))", (9, 12)),
        ("nx.to_dict_of_lists(nx.line_graph(G))", (15, 30)),
        ("nx.empty_graph(E).adj", (15, 0)),
        ("[(e, v) for e in E for v in e]", (25, 30)),
        ("[(v, e) for e in E for v in e]", (25, 30)),
        ("{e: list(e) for e in E}", (25, 30)),
        ("[((0, i), j) for i in range(3) for j in range(3)]", (6, 9)),
        ("dict.fromkeys('abc', list('xyz'))", (6, 9)),
        ("dict.fromkeys('uvw', list('xyz'))", (6, 9)),
        ("dict.fromkeys('abc', [0, 1, 2])", (6, 9)),
        ("{u: dict(zip('xyz', W[i:])) for i, u in enumerate('abc')}", (6, 9)),
        ("{'hub1': [1, 2, 3], 'hub2': [3, 4]}", (6, 5)),
        ("{'source': ['a', 'b'], 'a': ['target'], 'b': ['target'], 'target': []}", (4, 4)),
        ("{'a': {'b': 0}, 'b': {'c': 1}, 'c': {'d': 2}}", (4, 3)),
        ("{1: 0, 2: 0, 3: 1}.items()", (4, 3)),
        ("[(0, 1, 5), (1, 2, 7), (2, 0, 3)]", (3, 3)),
        ("[(0, 1, 1), (1, 2, 1), (2, 0, 1), (2, 3, 2)]", (4, 4)),
        ("np.array([[0, 1], [1, 0]])", (2, 2)),
        ("pd.DataFrame([(0, 1), (1, 2)])", (3, 2)),
        ("nx.to_pandas_adjacency(nx.path_graph(3))", (3, 2)),
        ("np.zeros((4, 4))", (4, 0)),
    ],
)
def test_a_true_graph_that_resembles_a_mistake_is_read_in_silence(libraries, expression, size):
    graph = numbered(eval(expression, petersen(libraries)), ())
    assert (graph.n, graph.m) == size


@pytest.mark.parametrize(
    "data",
    [
        {"x": [0, 1, 2], "y": [1, 2, 0]},
        {"a": ["x", "x"], "b": ["x", "y"]},
        {"1": [1, 2], "2": [1, 2]},
        {(0, 1): [5], (1, 2): [7]},
        {"a": {"colour": "red"}, "b": {"colour": "blue"}},
        [((0, 1), 5)],
        [("hub", (0, 0)), ("hub", (0, 1)), ("hub", (1, 1))],
        [[1, 3], [0, 2], [1, 3], [0, 2]],
        [(0, 1, 2), (3, 4, 5), (6, 7, 8)],
    ],
)
def test_a_doubt_is_a_warning_at_the_callers_line_with_a_call_that_settles_it(libraries, data):
    with pytest.warns(InputWarning) as caught:
        result = certify(data)
    assert [warning.filename for warning in caught] == [__file__]
    *_, same = offers(caught[0].message, lambda: data, libraries)
    assert set(certify(same).vertices) == set(result.vertices)


@pytest.mark.parametrize(
    "expression", ["cells", "cells.to_dict('records')", "list(cells.itertuples(index=False))"]
)
def test_the_cells_of_a_matrix_get_a_warning_of_their_zeros(libraries, expression):
    scope = petersen(libraries, "words")
    matrix = libraries["nx"].to_pandas_adjacency(scope["G"])
    cells = matrix.stack().rename_axis(["source", "target"]).reset_index(name="weight")
    with pytest.warns(InputWarning, match="even those with a zero"):
        assert numbered(eval(expression, {"cells": cells}), ()).m == 100
    assert is_petersen(eval(expression, {"cells": cells[cells.weight != 0]}), scope)


def test_triangles_and_small_matrices_are_not_weighted_edges(libraries):
    octahedron = [(a, b, c) for a in (0, 1) for b in (2, 3) for c in (4, 5)]
    octahedron = [face[i % 3 :] + face[: i % 3] for i, face in enumerate(octahedron)]
    triangle = [(0, 1, 1), (1, 0, 1), (1, 1, 0)]
    for data, m in (octahedron, 12), (triangle, 3), (libraries["np"].array(triangle), 3):
        with pytest.raises(InputError) as caught:
            certify(data)
        assert numbered(next(offers(caught.value, data.copy, libraries)), ()).m == m


def test_a_missing_value_names_no_vertex(libraries):
    np, pd, nx = libraries["np"], libraries["pd"], libraries["nx"]
    gaps = float("nan"), np.float32("nan"), np.datetime64("NaT"), pd.NA, pd.NaT, Decimal("NaN")
    for gap in *gaps, (1, float("nan")):
        pairs = [(0, 1), (1, gap)]
        inputs = pairs, iter(pairs), {0: [gap]}, {gap: [0]}, nx.Graph(pairs), [(0, gap, {})]
        for data in *inputs, [("a", gap, 2.5)], [frozenset(pairs[1])]:
            with (
                warnings.catch_warnings(action="ignore"),
                pytest.raises(InputError, match="no vertex"),
            ):
                is_planar(data)
        for function in FUNCTIONS:
            for data in [(0, 1)], {0: [1]}:
                with pytest.raises(InputError, match="names no vertex"):
                    function(data, vertices=[gap])


def test_the_cells_of_a_labelled_matrix_keep_their_weights(libraries):
    frame = libraries["pd"].DataFrame([[2.5, 0], [0, -1]], index=[7, 8], columns=["8", "7"])
    names, rows = names_and_rows(frame)
    assert (names, list(cells_of(rows))) == ([7, 8], [(0, 1, 2.5, ""), (1, 0, -1, "")])


def test_sets_of_two_give_their_ends_and_edges_in_a_steady_order():
    graph = numbered({frozenset("zy"), frozenset("ba"), frozenset((10, 9))}, ())
    assert list(graph.vertices) == ["a", "b", "y", "z", 9, 10]


def test_networkit_graph_with_a_hole():
    with warnings.catch_warnings(action="ignore"):
        G = pytest.importorskip("networkit").Graph(5, weighted=True, directed=True)
    for u, v in (0, 2), (1, 2), (3, 3):
        G.addEdge(u, v, 0.5)
    G.removeNode(1)
    graph = numbered(G, ())
    assert (graph.vertices, graph.edge(0), graph.edge(1)) == ([0, 2, 3, 4], (0, 2), (3, 3))


def test_a_file_gets_the_call_that_reads_it(tmp_path):
    path = tmp_path / "k5.g6"
    path.write_text("D~{\n", encoding="ascii")
    graphs = certified.read_graphs(path)
    with path.open(encoding="ascii") as file:
        for data in path, str(path), file, graphs, list(certified.read_graphs(path)):
            with pytest.raises(InputError) as caught:
                certify(data)
            (graph,) = offers(caught.value, lambda data=data: data, {"certified": certified})
            assert certify(graph).kind == "K5"


@pytest.mark.parametrize("text", ["a b\nb c\nc c\n", "D~{\n"])
def test_a_parsed_graph_can_be_pickled_and_copied(tmp_path, text):
    (tmp_path / "g").write_text(text, encoding="ascii")
    (graph,) = certified.read_graphs(tmp_path / "g")
    for twin in pickle.loads(pickle.dumps(graph)), copy.copy(graph), copy.deepcopy(graph):
        assert (twin.format, twin.line, twin.edges) == (graph.format, graph.line, graph.edges)
        assert certify(twin).to_json() == certify(graph).to_json()
