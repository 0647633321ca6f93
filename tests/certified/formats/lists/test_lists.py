import contextlib
import random

import pytest

from certified.errors import InputError
from certified.formats import Choices
from certified.formats.catalogue import format_readings
from certified.formats.input.source import Source
from certified.formats.lists import shared
from certified.tables.rules import Rule

PATH = "0 1 0 0\n1 0 1 0\n0 1 0 0\n0 0 0 0\n"


def shown(parsed):
    edges = " ".join(f"{u}-{v}" for u, v in parsed.edges)
    return f"{parsed.format} {len(parsed.vertices)}: {edges}"


def rivals(source):
    return [reading for reading in format_readings(source) if reading.explains]


@pytest.fixture
def ask(tmp_path):
    def ask(question, text):
        (path := tmp_path / "g").write_text(text)
        with Source(path, Choices(), pytest.fail) as source:
            return question(source)

    return ask


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (PATH, "matrix 4: 0-1 1-2"),
        (PATH.replace(" ", ""), "matrix 4: 0-1 1-2"),
        (PATH.replace("\n", ";\n"), "matrix 4: 0-1 1-2"),
        (PATH.replace(" ", ",").replace("\n", ",\n"), "matrix 4: 0-1 1-2"),
        (PATH.replace("1", "1,5"), "matrix 4: 0-1 1-2"),
        (PATH.replace("1", "1e-999"), "matrix 4: 0-1 1-2"),
        ("4\n" + PATH.replace("1", "7"), "matrix 4: 0-1 1-2"),
        ("2 1 0 0\n0 0 1 0\n0 0 0 0\n0 0 0 0\n".replace("2", "1"), "matrix 4: 0-0 0-1 1-2"),
        ('"V1" "V2" "V3"\n"1" 0 1 0\n"2" 1 0 1\n"3" 0 1 0\n', "matrix 3: 1-2 2-3"),
        ('"","V1","V2","V3"\n"1",0,1,0\n"2",1,0,1\n"3",0,1,0\n', "matrix 3: 1-2 2-3"),
        ('"a.b" "c" "d"\n"a b" 0 1 0\n"c" 1 0 1\n"d" 0 1 0\n', "matrix 3: a b-c c-d"),
        (",c,a,b\na,0,0,1\nb,1,1,0\nc,0,0,1\n", "matrix 3: a-b b-c"),
        (",a,b,c\na,,,\nb,2,,\nc,0,3,\n", "matrix 3: b-a c-b"),
        ("1: 2, 3\n2: 1\n3: 1\n4:\n", "adjlist 4: 1-2 1-3"),
        ("sep=,\n1: 2, 3\n,,\n2: 1,\n3: 1,\n", "adjlist 3: 1-2 1-3"),
        ("Graph 1, order 2. \n 0 : 1; \n 1 : 0; \n", "listg 2: 0-1"),
        (",A,B,C\na,0,1,0\nb,1,0,1\nc,0,1,0\n", "matrix 3: a-b b-c"),
        ("1:2,3\n2:1\n3:1\n", "adjlist 3: 1-2 1-3"),
        ("1: 4, 5, 6\n2: 4, 5, 6\n", "adjlist 5: 1-4 1-5 1-6 2-4 2-5 2-6"),
        ("a: b c # two\nb: c\n", "adjlist 3: a-b a-c b-c"),
        ("'a': ['b', 'c'],\n'b': [],\n'c': ['a']\n", "adjlist 3: a-b a-c"),
        ("New York: Rome, Oslo\nRome: New York\nOslo:\n", "adjlist 3: New York-Rome New York-Oslo"),
        ("a -> b, c\nb -> a\nc -> a\n", "adjlist 3: a-b a-c"),
        ("a: b b\nb: a a b\n", "adjlist 2: a-b a-b b-b"),
        ("a b c d\nb\nc\nd\n", "adjlist 4: a-b a-c a-d"),
        ("a 2\nb\nc\nb 0\nc 0\n", "multiline-adjlist 3: a-b a-c"),
        ("a pp b c\nb pp a\na pd b\nd\n", "sif 4: a-b a-c a-b"),
        ("a b\tinteracts with\tc d\n", "sif 2: a b-c d"),
        ("1 an ash\n2 birch\n3 cedar\n#\n1 2 near by\n", "tgf 3: an ash-birch"),
        ("1 ash\n2 ash\n#\n1 2\n2 1\n", "tgf 2: 1-2 2-1"),
        ("# a\nb\nc\n# b\na\n# d\n", "lgl 4: a-b a-c"),
    ],
)
@pytest.mark.parametrize("file", ["g", "g.csv"])
def test_read_by_content(read, text, expected, file):
    assert [shown(parsed) for parsed in read.stream(text, file=file)] == [expected]
    assert read.warnings == []
    assert [shown(parsed) for parsed in read.stream(text, expected.split()[0])] == [expected]


@pytest.mark.parametrize(
    ("text", "expected", "warning"),
    [
        ("0 1 0\n1 0 1\n0 1 0\n", "matrix 3: 0-1 1-2", "\n  --format edgelist    2 vertices"),
        ("0 1 0 0\n0 0 1 0\n1 0 0 0\n0 0 0 0\n", "matrix 4: 0-1 1-2 2-0", "row 1, column 2"),
        (",a,b,c\na,,1,\nb,1,,1\nc,,1,\n", "matrix 3: a-b b-c", "row 'a', column 'c' is ''"),
        ("Roads\n" + PATH, "matrix 4: 0-1 1-2", "'Roads' as a title"),
        ("Adjacency list:\n1: 2\n2: 1\n", "adjlist 2: 1-2", "as a title"),
        ("a: b\n#c: a\nb: a\n", "adjlist 2: a-b", "2: skipped '#c: a' as a comment"),
        (
            "a likes b\nb likes c\n",
            "sif 3: a-b b-c",
            "read as sif, though that is a guess; if it is right, pass --format sif",
        ),
    ],
)
def test_an_assumption_is_stated(read, text, expected, warning):
    assert [shown(parsed) for parsed in read.stream(text)] == [expected]
    (found,) = read.warnings
    assert warning in found


@pytest.mark.parametrize(
    ("text", "file", "fault"),
    [
        (",x,y,z\na,0,1,1\nb,1,0,1\nc,1,1,0\n", "g", "2: the row 'a' has no column"),
        ("1 0 0 1\n1 1 0 0\n0 1 1 0\n", "g", "1: the matrix is 3 by 4"),
        (",a,b,c\na,0,1,NaN\nb,1,0,0\nc,NaN,0,0\n", "g", "2: .*row 'a', column 'c' is 'NaN'"),
        (",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\nc,0,1,0\n", "g", "1: the matrix is 4 by 3"),
        (",a,a,c\na,0,1,0\na,1,0,1\nc,0,1,0\n", "g", "1: two vertices are called 'a'"),
        (
            "[[0 1 ... 0]\n [1 0 ... 1]]\n".replace("0 1", "0 1 1").replace("1 0", "1 0 0"),
            "g",
            "1: ",
        ),
        ("1: 2 0\n2: 1 3 0\n3: 2 0\n", "g", "1: every list ends in 0"),
        ("a: b 3 c 4\nb: a 3\nc: a 4\n", "g", "1: .*each neighbour a weight"),
        ("a: b(3) c(4)\nb: a(3)\nc: a(4)\n", "g", "1: .*each neighbour a weight"),
        ("n: 3\n1: 2\n2: 1 3\n3: 2\n", "g", "1: 'n' is unlike"),
        ("a 1\nb {}\nb 2\nc {}\n", "g", "3: 'b' has 2 neighbours"),
        (",a,b,c,d\na,0,?,0,0\nb,1,0,0,0\nc,0,0,0,0\nd,0,0,0,0\n", "g", "2: .*column 'b' is '.'"),
        ("", "g.lgl", "1: there is no vertex"),
        ("a pp b\nc pp\n", "g.sif", "2: expected 'SOURCE TYPE"),
        ("1 a\n2 b\n#\n1 3\n", "g.tgf", "4: an edge ends at '3'"),
        ("1 a\n2 b\n#\n1 3\n1\n", "g.tgf", "4: an edge ends at '3'"),
        ("#\n#\n1 a\n2 b\n# \n3 1\n", "g.tgf", "6: an edge ends at '3'"),
        ("1 a\n1 b\n#\n", "g.tgf", "2: a second node"),
        ("a\n# b\n", "g.lgl", "1: expected '# NAME'"),
        ("Graph 1, order 3.\n 0 : 1;\n 1 : 0;\n", "g", "3: the file ends"),
        ("Graph 1, order 2.\n 0 : 2;\n 1 : ;\n", "g", "2: there is no vertex 2"),
        ("Graph 1, order 3.\n3 2\n0 1\n", "g", "3: the file ends"),
    ],
)
def test_refused(read, text, file, fault):
    with pytest.raises(InputError, match=f"{file}:{fault}"):
        read.edges(text, file=file)


@pytest.mark.parametrize(
    ("text", "offered"),
    [
        ("1 2 5\n2 3 7\n3 1 4\n", []),
        ("0 1\n1 2\n", []),
        ("0 1\n1 0\n", []),
        ("0 1 2\n1 0 2\n2 0 1\n", ["adjlist"]),
        ("source,target,weight,year\n0,1,2,3\n1,2,2,3\n2,3,1,1\n3,0,1,1\n", ["matrix"]),
        ('"a:" b\n"b:" c\n', []),
        ("x y\nb: c\nc: d\n", []),
        ("chr1:5 chr2:7\nchr2:7 chr3:1\n", []),
        ("Alien: Covenant,Scott\nDune: Two,Villeneuve\n", ["adjlist"]),
        ("a -> b\nb -> a\n", []),
        ("# one\n1 2\n# two\n2 3\n", []),
        ("# one\n1,2\n# two\n2,3\n", []),
        ("# 0\n1 2\n# 1\n2 3\n", ["lgl"]),
        ("a hub 3\nb hub 4\n", []),
        ("1 apple 3\n2 apple 4\n", ["sif"]),
        ("1 2\n2 3\n3 1\n#\n1 3\n", ["tgf"]),
    ],
)
def test_what_may_be_a_table_is_left_to_the_table_reader(ask, text, offered):
    found = ask(rivals, text)
    assert all(reading.has(Rule.UNCHECKED) for reading in found)
    assert [reading.way.graphs[0].format for reading in found] == offered


@pytest.mark.parametrize(
    "row", ["{0} {1}", "{1} 9999", "{0},{1},0.5", "v{0}\tv{1}\t1", "{0} {1} {{}}"]
)
def test_only_the_first_rows_of_a_long_edge_list_are_looked_at(ask, monkeypatch, row):
    lines, make = [], shared.Row
    monkeypatch.setattr(shared, "Row", lambda line, text: lines.append(line) or make(line, text))
    assert ask(rivals, "\n".join(row.format(v, v + 1) for v in range(5000))) == []
    assert max(lines, default=0) <= shared.SAMPLE


def test_the_flags_are_honoured(read):
    numbered = "0 1 2 3\n1 0 1 0\n2 1 0 1\n3 0 1 0\n"
    assert read.edges(numbered, header=True) == [(1, 2), (2, 3)]
    assert len(read.edges(numbered)) == 5
    assert "pass --header" in read.warnings[0]
    assert read.edges(PATH.replace(" ", "/"), separator="/") == [(0, 1), (1, 2)]
    assert read.edges("#a: b\nb: #a\n", comments=False) == [("#a", "b")]
    assert next(read.stream("1 pp 2\n", columns=("1", "2"))).format == "edgelist"


def test_an_edge_list_may_have_the_extension_of_another_format(read):
    for file in ("g.sif", "g.tgf"):
        assert read.edges("1 2\n2 3\n", file=file) == [(1, 2), (2, 3)]


@pytest.mark.parametrize("text", [PATH, "a: b c\nb: c\n", "Graph 1, order 9.\n"])
def test_the_size_limit(read, text):
    with pytest.raises(InputError, match="the limit is 5"):
        read.edges(text, limit=5)


def test_damaged_text_gives_a_graph_or_our_error(read):
    choose = random.Random(1)
    samples = [
        PATH,
        ",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n",
        "a: b, c\nb: a\nc:\n",
        "# a\nb\n# b\nc\n",
    ]
    samples += ["1 a\n2 b\n#\n1 2\n", "a 1\nb {}\nb 0\n", "a pp b\n", "[[0 1 0]\n [1 0 1]]\n"]
    names = [None, None, "matrix", "adjlist", "multiline-adjlist", "sif", "tgf", "lgl", "listg"]
    for _ in range(1500):
        text = choose.choice(samples)
        for _ in range(choose.randrange(4)):
            at = choose.randrange(len(text) + 1)
            text = text[:at] + choose.choice('01 ,;:"#\n\t[') + text[at + choose.randrange(9) :]
        with contextlib.suppress(InputError):
            header = choose.choice([None, None, True, False])
            for graph in read.graphs(text, choose.choice(names), header=header):
                assert len(set(graph.vertices)) == graph.n
