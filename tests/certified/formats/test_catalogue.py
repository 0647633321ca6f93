"""The choice of a format: flags, extensions, marks, and readings that explain the file."""

import subprocess
import sys

import pytest

from certified.errors import InputError

K33 = [(u, v) for u in (1, 2, 3) for v in (4, 5, 6)]
EDGES = "".join(f"{u} {v}\n" for u, v in K33)
PATH, TRIANGLE = "1: 2\n2: 1 3\n3: 2\n", "1: 2 3\n2: 1 3\n3: 1 2\n"


def sizes(read, text, **options):
    return [(p.format, len(p.vertices), len(p.edges)) for p in read.stream(text, **options)]


@pytest.mark.parametrize("top", ["EGFR", "A_", ":A", "&A", "N=1", "(0, 0)"])
def test_an_extension_beats_a_first_line_that_looks_like_a_mark(read, top):
    assert sizes(read, f"{top}\na pp b\nb pp c\n", file="g.sif") == [("sif", 4, 2)]
    assert read.warnings == []


def test_a_mark_beats_an_extension_that_does_not_parse(read):
    assert sizes(read, "p edge 2 1\ne 1 2\n", file="g.tgf") == [("dimacs", 2, 1)]
    assert sizes(read, "[(1, 2), (2, 3)]\n", file="g.adjlist") == [("python", 3, 2)]
    assert sizes(read, "C~\n", file="g.sif") == [("graph6", 4, 6)]


@pytest.mark.parametrize(
    ("text", "file", "taken", "offered"),
    [
        ("1 2 7\n2 3 9\n3 4 8\n4 1 7\n", "g.sif", "edgelist", "sif"),
        ("1 2 7\n1 3 9\n2 3 8\n3 4 7\n", "g.adjlist", "adjlist", "edgelist"),
    ],
)
def test_where_the_extension_and_a_table_both_fit_the_other_is_offered(
    read, text, file, taken, offered
):
    assert sizes(read, text, file=file)[0][0] == taken
    assert f"\n  --format {offered}" in read.warnings[0]


@pytest.mark.parametrize("title", ["Guests", "A_", ":Roads"])
def test_no_verdict_on_a_title_that_is_valid_in_nautys_formats(read, leftright, tmp_path, title):
    assert read.edges(f"{title}\n{EDGES}") == K33
    (path := tmp_path / "g.g6").write_text(f"{title}\n{EDGES}")
    for command in ("filter", "check"):
        status, out, err = leftright(command, path)
        assert (status, out) == (2, "")
        assert "g.g6:2: " in err


def test_damage_in_a_stream_is_an_error_at_its_line(read):
    stream = read.stream("C~\n" * 5 + "1 2\nC~\n")
    assert [next(stream).line for _ in range(5)] == [1, 2, 3, 4, 5]
    with pytest.raises(InputError, match="g:6: "):
        next(stream)


@pytest.mark.parametrize(
    ("text", "expected", "is_quiet"),
    [
        (f"{PATH}\n{TRIANGLE}\n\n1:\n", [(3, 2), (3, 3), (1, 0)], True),
        (f"{TRIANGLE}\n{TRIANGLE}".replace(":", ""), [(3, 3), (3, 3)], False),
        (f"{PATH}\n{TRIANGLE}" + f"\n{PATH}" * 100, [(3, 2), (3, 3)] + [(3, 2)] * 100, True),
        (TRIANGLE.replace("\n", "\n\n"), [(3, 3)], True),
        (f"{PATH}\n4: 5\n5: 4\n", [(5, 3)], True),
        ("1: 2\n1: 3\n\n2: 3\n2: 4\n", [(4, 4)], True),
        (PATH + TRIANGLE, [(3, 2), (3, 3)], False),
        ("1: 2 3\n2: 3\n\n1: 2\n2: 3\n", [(3, 3), (3, 2)], False),
    ],
)
def test_lists_are_several_graphs_only_if_a_vertex_has_two(read, text, expected, is_quiet):
    assert sizes(read, text) == [("adjlist", *size) for size in expected]
    assert bool(read.warnings) != is_quiet


def test_a_forced_reading_warns_of_what_it_leaves_over(read):
    text = "1: 2 7 3 9\n2: 1 7\n3: 1 9\n"
    with pytest.raises(InputError, match=r"weight; this is not in a format that leftright reads$"):
        read.edges(text)
    assert len(read.edges(text, "adjlist")) == 6
    assert "a weight" in read.warnings[0]


def test_rows_that_do_not_parse_may_be_damaged_or_in_another_format(read):
    with pytest.raises(InputError, match=r"g:3: .*damaged edge list, this is not in a format"):
        read.edges("a b\nb c\nd\nc a\nb a\n")


FOREIGN = {
    "Mermaid": "%% roads\ngraph TD\n  a[Ayr town] --> b\n  b --> c & d\n",
    "draw.io": '<?xml version="1.0"?>\n<mxfile><diagram/></mxfile>\n',
    "SVG": '<svg width="4">\n<line x1="0" y1="0" x2="1" y2="1"/>\n</svg>\n',
    "GeoJSON": '{"type": "FeatureCollection", "features": []}',
    "SDF": "ethane\n  program\n\n  2  1  0  0  0  0  0  0  0  0999 V2000\n  1  2  1  0\nM  END\n",
    "TSPLIB": "NAME : a\nTYPE : TSP\nNODE_COORD_SECTION\n1 0 0\n2 5 1\n3 2 7\nEOF\n",
    "TNTP": "<NUMBER OF NODES> 2\n<END OF METADATA>\n\t1\t2\t900\t;\n",
    "EPANET": "[JUNCTIONS]\n 1 10\n 2 10\n[PIPES]\n P1 1 2 500 12 100\n",
    "GAL": "4\n1 1\n2\n2 3\n1 3 4\n3 1\n2\n4 1\n2\n",
    "DL": "dl n=3\nformat = edgelist1\ndata:\n1 2\n2 3\n",
    "Tulip": '(tlp "2.3"\n(nodes 0 1)\n(edge 0 0 1)\n)\n',
    "Newick": "((a:0.1,b:0.2):0.3,(c,d));\n",
    "PlantUML": "@startuml\na -- b\nb -- c : near\n@enduml\n",
    "Mathematica": "Graph[{1 <-> 2, 2 <-> 3}]\n",
}


@pytest.mark.parametrize("name", FOREIGN)
def test_a_format_that_we_do_not_read_is_named_and_nothing_is_offered(read, name):
    with pytest.raises(InputError, match=f"g:1: this looks like .*{name}.* does not read$"):
        read.edges(FOREIGN[name])


@pytest.mark.parametrize("text", [EDGES, "# roads\nash elm\nelm oak\n", "a,b\nb,c\n"])
def test_a_plain_edge_list_imports_no_other_reader(tmp_path, text):
    (path := tmp_path / "g").write_text(text)
    script = "import certified, sys; list(certified.read_graphs(sys.argv[1])); print(*sys.modules)"
    ran = subprocess.run([sys.executable, "-c", script, path], capture_output=True, check=True)
    families = tuple(f"certified.formats.{name}." for name in ("lists", "counted", "documents"))
    assert [name for name in ran.stdout.decode().split() if name.startswith(families)] == []


def test_checking_an_edge_list_imports_no_slow_module(tmp_path):
    (path := tmp_path / "g").write_text(EDGES)
    script = "import sys; before = set(sys.modules); from certified.cli.main import main; "
    script += "assert main(sys.argv[1:]) == 0; print(*set(sys.modules) - before)"
    command = [sys.executable, "-c", script, "check", path]
    loaded = subprocess.run(command, capture_output=True, check=True, text=True).stdout.split()
    assert "certified.results" in loaded
    slow = {"dataclasses", "decimal", "fractions", "inspect", "json", "pathlib", "random", "z3"}
    assert not slow.intersection(loaded)
