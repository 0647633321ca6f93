"""Non-planar graphs in layouts that we do not read.

Such a file may be refused. It may not be answered wrongly without a warning, and if any readings
are offered then one of them must be right.
"""

import random
import re
import shlex
from itertools import combinations

import pytest

from certified import is_planar
from certified.errors import InputError

OFFER = re.compile(r"^  (--\S.*?)  +\S", re.MULTILINE)
PROSE = ["Roads of the county", "Surveyed in 1998 by J. Smith, corrected later.", "Notes: none"]


class Sample:
    """A connected non-planar graph on 1 to n, with a weight on each edge."""

    def __init__(self, seed):
        self.choose = choose = random.Random(seed)
        self.n = n = choose.randrange(6, 13)
        core = choose.choice(
            [combinations(range(5), 2), ((u, v) for u in range(3) for v in range(3, 6))]
        )
        edges = {*core, *((choose.randrange(v), v) for v in range(5, n))}
        edges |= {tuple(sorted(choose.sample(range(n), 2))) for _ in range(choose.randrange(n))}
        name = choose.sample(range(1, n + 1), n)
        self.edges = sorted(tuple(sorted((name[u], name[v]))) for u, v in edges)
        self.vertices = range(1, n + 1)
        top = choose.choice([5, 99])
        self.weight = {edge: choose.randint(1, top) for edge in self.edges}

    def around(self, u, one_sided=False):
        ends = [(b if a == u else a, w) for (a, b), w in self.weight.items() if u in (a, b)]
        return [(v, w) for v, w in ends if v > u or not one_sided]

    def rows(self, form, between="\n"):
        return between.join(
            form.format(*e, w=self.weight[e], i=i) for i, e in enumerate(self.edges)
        )

    def nodes(self, form):
        return "\n".join(form.format(v, x=self.choose.randrange(99)) for v in self.vertices)

    def lists(self, head, entry, between=" ", one_sided=False):
        return "\n".join(
            head.format(u, d=len(found)) + between.join(entry.format(v, w=w) for v, w in found)
            for u in self.vertices
            for found in [self.around(u, one_sided)]
        )

    def matrix(self, between):
        cells = [
            [(min(u, v), max(u, v)) in self.weight for v in self.vertices] for u in self.vertices
        ]
        return [between.join(str(int(cell)) for cell in row) for row in cells]

    def incidence(self, between, signs="11"):
        return [
            between.join(signs[e.index(v)] if v in e else "0" for e in self.edges)
            for v in self.vertices
        ]


def weighted_lists(head, entry, between, one_sided):
    return lambda g: g.lists(head, entry, between, one_sided)


LAYOUTS = {
    **{
        f"lists {head}{entry}{between}{one_sided}": weighted_lists(head, entry, between, one_sided)
        for head, entry, between in [
            ("{}\t", "{},{w}", "\t"),
            ("{} ", "{}:{w}", " "),
            ("{} ", "{} {w}", " "),
            ("{},", "{},{w}", ","),
            ("{}: ", "{} {w}", " "),
            ("{}: ", "{} {w}", ", "),
            ("{}: ", "{}({w})", " "),
            ("{}: ", "({}, {w})", ", "),
            ("{}: ", "{}/{w}", " "),
            ("{} -> ", "{} [{w}]", ", "),
            ("v{}: ", "v{}={w}.5", "; "),
        ]
        for one_sided in (False, True)
    },
    "lists with degrees": lambda g: g.lists("{}: {d} ", "{}"),
    "lists with degrees in brackets": lambda g: g.lists("{} ({d}): ", "{}"),
    "lists that end in -1": lambda g: g.lists("{} ", "{}").replace("\n", " -1\n") + " -1",
    "lists without their vertices": lambda g: g.lists("", "{}"),
    "degrees and lists, with no count": lambda g: g.lists("{d} ", "{}"),
    "counts, degrees and lists": lambda g: f"{g.n} {len(g.edges)}\n" + g.lists("{d} ", "{}"),
    "a count, degrees and weighted lists": lambda g: f"{g.n}\n" + g.lists("{d} ", "{} {w}"),
    "lists in sentences": lambda g: g.lists("Node {} is connected to ", "{}", ", "),
    "lists on two lines": lambda g: f"{g.n}\n" + g.lists("{} {d}\n", "{}"),
    "prose above": lambda g: "\n".join([*PROSE, "", g.rows("{} {}")]),
    "prose below": lambda g: "\n".join([g.rows("{} {}"), "", *PROSE]),
    "prose around CSV": lambda g: "\n".join([*PROSE, "from,to,km", g.rows("{},{},{w}"), *PROSE]),
    "a total below": lambda g: "from,to,km\n" + g.rows("{},{},{w}") + "\nTotal,,99",
    "keys above": lambda g: f"NAME: g\nNODES: {g.n}\nEDGES:\n" + g.rows("{} {}") + "\nEOF",
    "edges in sentences": lambda g: g.rows("Edge {i} joins {} and {}."),
    "two tables": lambda g: "a,b\n" + g.rows("{},{}") + "\n\nid,x\n" + g.nodes("{},{x}"),
    "nodes, then edges": lambda g: "\n".join(
        ["id,label", g.nodes("{0},n{0}"), "", "source,target", g.rows("{},{}")]
    ),
    "nodes, then wider edges": lambda g: "\n".join(
        ["id,x", g.nodes("{},{x}"), "", "id,from,to,km", g.rows("e{i},{},{},{w}")]
    ),
    "sections": lambda g: "\n".join(["NODES", g.nodes("{} {x} 7"), "EDGES", g.rows("{i} {} {}")]),
    "counted points, then edges": lambda g: "\n".join(
        [str(g.n), g.nodes("{} {x}.5 {x}.25"), str(len(g.edges)), g.rows("{} {}")]
    ),
    "counts, points, then edges": lambda g: "\n".join(
        [f"{g.n} {len(g.edges)}", g.nodes("{} {x} 7"), g.rows("{} {} {w}")]
    ),
    "a matrix in LaTeX": lambda g: " \\\\\n".join(g.matrix(" & ")),
    "tagged rows": lambda g: g.nodes("v {} {x}") + "\n" + g.rows("e {} {} {w}"),
    "incidence": lambda g: "\n".join(g.incidence(" ")),
    "incidence as CSV": lambda g: "\n".join(g.incidence(",")),
    "signed incidence": lambda g: "\n".join(g.incidence(" ", ["1", "-1"])),
    "an edge a column": lambda g: g.rows("{0}", " ") + "\n" + g.rows("{1}", " "),
    "two edges a row": lambda g: re.sub(r"(.*)\n(.*\n?)", r"\1  \2", g.rows("{}-{}")),
    "edges on one line": lambda g: g.rows("{}-{}", ", "),
    "calls": lambda g: g.rows("g.add_edge({}, {})"),
    "C++": lambda g: "Graph g;\n" + g.rows("add_edge({}, {}, g);"),
    "Java": lambda g: "int[][] edges = {" + g.rows("{{{}, {}}}", ", ") + "};",
    "R": lambda g: "g <- make_graph(c(" + g.rows("{},{}", ", ") + "))",
    "MATLAB": lambda g: f"s = [{g.rows('{0}', ' ')}];\nt = [{g.rows('{1}', ' ')}];",
    "Prolog": lambda g: g.rows("edge({}, {})."),
    "Cypher": lambda g: g.rows("CREATE (n{})-[:ROAD]->(n{})"),
    "SQL": lambda g: g.rows("INSERT INTO edges VALUES ({}, {});"),
    "YAML": lambda g: "edges:\n" + g.rows("  - from: {}\n    to: {}"),
    "YAML lists": lambda g: g.lists("{}:\n", "  - {}", "\n"),
    "LaTeX": lambda g: g.rows(r"\draw ({}) -- ({});"),
    "Mathematica": lambda g: "{" + g.rows("{} <-> {}", ", ") + "}",
    "Mermaid": lambda g: "graph TD\n" + g.rows("  n{} ---|{w}| n{}"),
}


def ending(read, text, flags=""):
    """Whether the answer is right, or None for a refusal; and all that the user is told."""
    words, options = iter(shlex.split(flags)), {}
    for word in words:
        flag, _, value = word.removeprefix("--").partition("=")
        is_switch = flag.removeprefix("no-") in ("header", "comments")
        key = flag.removeprefix("no-") if is_switch else flag.replace("-", "_")
        options[key] = key == flag if is_switch else value or next(words)
    if "columns" in options:
        options["columns"] = tuple(options["columns"].split(","))
    try:
        graphs = list(read.stream(text + "\n", options.pop("format", None), **options))
    except InputError as refusal:
        return None, str(refusal)
    return len(graphs) == 1 and not is_planar(graphs[0]), "\n".join(read.warnings)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_no_silent_wrong_answer_and_no_offer_of_only_wrong_readings(read, layout):
    for seed in range(8):
        text = LAYOUTS[layout](Sample(seed))
        is_right, told = ending(read, text)
        if not is_right:
            assert told, text
            offered = [ending(read, text, flags)[0] for flags in OFFER.findall(told)]
            assert not offered or any(offered), f"{text}\n{told}"


@pytest.mark.parametrize("form", ["{n} {n}\n{rows}", "[{bracketed}]"])
def test_a_matrix_below_both_sizes_or_as_sage_prints_it_is_read(read, form):
    for g in map(Sample, range(8)):
        rows = g.matrix(" ")
        text = form.format(n=g.n, rows="\n".join(rows), bracketed="]\n[".join(rows))
        assert [(u + 1, v + 1) for u, v in read.edges(text + "\n")] == g.edges
        assert not read.warnings


def test_rows_of_vertices_between_the_counts_and_the_edges_are_not_read_as_edges(read):
    g = Sample(0)
    with pytest.raises(InputError, match="a row for each vertex"):
        read.edges("\n".join([f"{g.n} {len(g.edges)}", g.nodes("{x} 50"), g.rows("{} {}\n", "")]))


def test_edges_with_names_of_their_own_are_not_silently_lists(read):
    read.edges(Sample(0).rows("e{i}: {} {}\n", ""))
    assert "a guess" in read.warnings[0]


def test_counted_edges_with_as_many_fields_as_vertices_are_no_matrix(read):
    assert read.edges("4 3\n1 2 7 9\n3 2 5 8\n3 4 6 6\n") == [(1, 2), (3, 2), (3, 4)]
    assert not read.warnings
