"""``leftright explain``: the command, its JSON, and the layout of the tree."""

import json
import random
import tomllib
from itertools import combinations, pairwise
from pathlib import Path

import networkx as nx
import pytest

from certified import verify
from certified.engine import phases
from certified.explain import record as recording
from certified.explain.layout import FAN, LEVEL, layout
from certified.explain.names import columns, lines_of, page_names
from certified.explain.record import MAX_EDGES, MAX_VERTICES, record
from certified.graphs.numbering import number
from proofs_checks.invariants import InvariantOracle
from proofs_checks.orientation import OrientationClaim, check_orientation
from proofs_checks.partition import check_partition
from support.families import delaunay, shuffled

GRAPHS = {
    "nothing": nx.empty_graph(0),
    "points": nx.empty_graph(3),
    "tree": nx.balanced_tree(2, 3),
    "K4": nx.complete_graph(4),
    "K5": nx.complete_graph(5),
    "Petersen": nx.petersen_graph(),
    "icosahedron": nx.icosahedral_graph(),
    "K4 beside K5": nx.disjoint_union(nx.complete_graph(4), nx.complete_graph(5)),
    "multigraph": nx.MultiGraph([*nx.complete_graph(4).edges] * 2 + [(0, 0)]),
}


@pytest.fixture
def run(leftright):

    def run(content, output, *flags, name="in.s6"):
        data = nx.to_sparse6_bytes(content) if isinstance(content, nx.Graph) else content.encode()
        Path(name).write_bytes(data)
        return leftright("explain", name, "-o", output, *flags)

    return run


@pytest.mark.parametrize("name", GRAPHS)
def test_the_json_passes_every_oracle(run, name):
    assert run(GRAPHS[name], "out.json") == (0, "", "")
    document = json.loads(Path("out.json").read_text(encoding="ascii"))
    graph, forest, outcome = document["graph"], document["forest"], document["outcome"]
    n, edges = len(graph["vertices"]), graph["edges"]
    fields = ("parent", "arcs", "height", "lowpt", "lowpt2", "nesting_depth")
    check_orientation(n, edges, OrientationClaim(**{field: forest[field] for field in fields}))
    assert [set(edges[i]) for i in forest["edge"]] == [set(arc) for arc in forest["arcs"]]
    aside = document["set_aside"]
    assert sorted(forest["edge"] + aside["loops"] + aside["parallel"]) == list(range(len(edges)))
    assert aside["loops"] == [i for i, (u, v) in enumerate(edges) if u == v]

    oracle = InvariantOracle(n, forest["parent"], forest["arcs"])
    for step in document["steps"]:
        stack = [(pair["left"], pair["right"]) for pair in step["stack"]]
        failed = None if step["failed"] is None else stack[step["failed"]]
        oracle.check(step["kind"], step["arc"], stack, step["ref"], step["side"], failed)
        for left, right in stack:
            assert [step["provisional"][b] for b in left + right] == [-1] * len(left) + [1] * len(
                right
            )
    oracle.finish()

    verify(json.dumps(outcome["certificate"]))
    assert outcome["certificate"]["graph"] == graph
    assert outcome["planar"] == outcome["certificate"]["planar"] == nx.is_planar(GRAPHS[name])
    if not outcome["planar"]:
        assert outcome["side"] is None
    elif document["steps"]:
        check_partition(n, forest["parent"], forest["arcs"], outcome["side"])
        assert document["steps"][-1]["provisional"] == outcome["side"]


def test_version_1_of_a_triangle(run):
    assert run("a b\nb c\nc a\n", "out.JSON", "--format", "edgelist", name="in")[0] == 0
    document = json.loads(Path("out.JSON").read_text())
    assert (document["format"], document["version"]) == ("leftright-steps", 1)
    assert document["forest"]["order"] == [[0], [1], [2]]
    assert [(step["kind"], step["arc"]) for step in document["steps"]] == [
        *[("climb", 0), ("climb", 1), ("push", 2), ("keep", 2)],
        *[("trim", 1), ("keep", 1), ("trim", 0)],
    ]
    assert document["steps"][2] == {
        "kind": "push",
        "arc": 2,
        "stack": [{"left": [], "right": [2]}],
        "failed": None,
        "provisional": [1, 1, 1],
        "ref": [-1, -1, -1],
        "side": [1, 1, 1],
        "why": "c ↪ a is the only edge that leaves c. It is a back edge, and ends at a, at height "
        "0. Nothing constrains it yet, so it gets a pair of its own, on the right for now.",
    }


def test_the_page_says_what_was_set_aside(run):
    assert run(GRAPHS["multigraph"], "out.html") == (0, "", "")
    assert "sets aside 1 loop and 6 parallel edges" in Path("out.html").read_text(encoding="utf-8")
    assert run(GRAPHS["K4"], "out.html")[0] == 0
    assert "sets aside" not in Path("out.html").read_text(encoding="utf-8")


def test_the_page_may_go_to_standard_output(run):
    assert run(GRAPHS["K5"], "out.html")[0] == 0
    assert run(GRAPHS["K5"], "-") == (0, Path("out.html").read_text(encoding="utf-8"), "")


def test_the_limits_themselves_are_accepted(run):
    assert run(nx.gnm_random_graph(MAX_VERTICES, MAX_EDGES, 1), "out.json") == (0, "", "")


@pytest.mark.parametrize(
    ("content", "output", "complaint"),
    [
        (nx.path_graph(41), "out.html", "41 vertices, 40 edges, and the limit is 40 vertices, 120"),
        (nx.gnm_random_graph(20, 121, 0), "out.json", "in.s6: too large to follow step by step"),
        (":An\n:An\n", "out.html", "in.s6:2: a second graph starts here"),
        (GRAPHS["K4"], "out.svg", "out.svg: the output's name must end in .html or .json"),
        (GRAPHS["K4"], "absent/out.html", "absent/out.html: No such file"),
    ],
)
def test_a_refusal_names_its_cause_and_writes_nothing(run, content, output, complaint):
    status, out, err = run(content, output)
    assert (status, out) == (2, "")
    assert complaint in err
    assert [path.name for path in Path().iterdir()] == ["in.s6"]


def test_the_graph_is_not_overwritten(run):
    text = json.dumps(nx.node_link_data(GRAPHS["K4"]))
    status, _, err = run(text, "in.json", name="in.json")
    assert (status, Path("in.json").read_text()) == (2, text)
    assert "would replace the graph" in err


def test_a_wrong_step_is_a_bug_and_is_not_shown(run, monkeypatch):
    real = phases.watcher
    monkeypatch.setattr(
        phases, "watcher", lambda keep: real(lambda step: keep(step._replace(stack=())))
    )
    status, _, err = run(GRAPHS["K4"], "out.html")
    assert status == 3
    assert "return-edge-lost" in err
    assert "the graph in sparse6" in err
    assert not Path("out.html").exists()


def test_every_asset_is_package_data():
    project = tomllib.loads((Path(__file__).parents[3] / "pyproject.toml").read_text())
    patterns = project["tool"]["setuptools"]["package-data"]["certified.explain"]
    folder = Path(recording.__file__).parent
    assets = {path for path in folder.iterdir() if path.is_file() and path.suffix != ".py"}
    assert {path for pattern in patterns for path in folder.glob(pattern)} == assets != set()


def test_names_on_the_page_differ_and_take_at_most_three_lines():
    rng = random.Random(0)
    for _ in range(100):
        end = "".join(rng.choices("aW. 東\u0301\n#1", k=rng.choice([0, 1, 15, 30, 200])))
        vertices = [f"{end}{middle}{end}" for middle in ("", "1", "1 #2", "2")] + [1]
        names = page_names(vertices, {vertices[0]: end, vertices[3]: end})
        assert len(set(names)) == len(vertices)
        for name in names:
            lines = lines_of(name)
            assert "".join(lines) == name != ""
            assert len(lines) <= 3
            assert max(map(columns, lines)) <= 33


def routes(run, side, widths):
    """Each arc as a line of straight pieces, which stand for the page's curves."""
    x, arches = layout(run, side, widths)
    y = [LEVEL * h for h in run.forest.height]
    lines = []
    for e, (v, w) in enumerate(run.forest.arcs):
        between = [(x[w], y[v] + FAN)]
        if e in arches:
            rise, fall, top = arches[e]
            between = [(rise, y[v] + FAN), (rise, top), (fall, top), (fall, y[w] + FAN)]
        lines.append([(x[v], y[v]), *between, (x[w], y[w])])
    return lines, list(zip(x, y, strict=True))


def meet(one, other):
    def turn(a, b, c):
        return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])

    for axis in 0, 1:
        mine, theirs = [p[axis] for p in one], [p[axis] for p in other]
        if max(mine) < min(theirs) or max(theirs) < min(mine):
            return False
    return all(turn(*s, t[0]) * turn(*s, t[1]) <= 0 for s, t in ((one, other), (other, one)))


def crossings(lines, places):
    return sum(
        meet(one, other) and len({*one} & {*other} & {*places}) != 1
        for first, second in combinations(lines, 2)
        for one in pairwise(first)
        for other in pairwise(second)
    )


@pytest.mark.parametrize("seed", range(12))
def test_the_final_tree_is_a_drawing_of_the_certified_embedding(seed):
    edges = shuffled(delaunay(14, seed), seed)[3 * (seed % 6) :]
    run = record(number([*edges, (20, 21), (21, 22), (22, 20)], [30]))
    widths = [24 + 30 * (v % 3) for v in range(run.graph.n)]
    lines, places = routes(run, run.side, widths)
    assert crossings(lines, places) == 0
    for v, (x, y) in enumerate(places):
        label = (x - widths[v] // 2, y), (x + widths[v] // 2, y)
        others = [line for line in lines if (x, y) not in line]
        assert not any(meet(label, piece) for line in others for piece in pairwise(line))

        # Clockwise: the edge from below, then those above from left to right.
        ends = [end for line in lines for end in (line, line[::-1]) if end[0] == (x, y)]
        ends.sort(key=lambda line: (line[1][1] > y, line[1][0]))
        seen = [run.graph.vertices[places.index(line[-1])] for line in ends]
        around = list(run.result.rotation[run.graph.vertices[v]])
        assert seen in [around[i:] + around[:i] for i in range(len(around) + 1)]


def test_wrong_sides_are_seen_to_cross():
    run = record(number(list(GRAPHS["icosahedron"].edges), []))
    assert crossings(*routes(run, [1] * 30, [24] * 12)) > 0
