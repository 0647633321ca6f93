import csv
import io
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from certified.errors import InputError


@pytest.mark.parametrize(
    "text",
    [
        "1 2\n2 3",
        "  1   2 \n\n2\t3\t\n",
        "# note\n% note\n1\t2 # note\n2 3\n",
        "1, 2\n,,\n2 ,3,\n",
        '"1";"2"\n2;3\n',
        "1 2 0,5\n2 3 1e-3\n",
        "1 2\t0.5\n2 3\t7\n",
        "1;2;0,5\n2;3;1\n",
        "1 2 {}\n2 3 {'weight': 1, 'c': 'x'}\n",
        "Source,Target\n1,2\n2,3\n",
        "u v\n1 2\n2 3\n",
        "1 -> 2\n2 -> 3\n",
        "1--2;\n2--3;\n",
        "1 -- 2 0.5\n2 -- 3 1.5\n",
        "1 - 2\n2 - 3\n",
        "1::2::5\n2::3::4\n",
        "node1\tnode2\n1\t2\n2\t3\n",
        "weight,TO,From\n9,2,1\n,3,2\n",
        ",source,target\n0,1,2\n1,2,3\n",
        'source,target,note\n1,2,"two\nlines"\n2,3\n',
        "sep=|\nsource|target\n1|2\n2|3\n",
    ],
)
def test_one_path_as_people_write_it(read, text):
    assert read.edges(text) == [(1, 2), (2, 3)]
    assert read.warnings == []


@pytest.mark.parametrize(
    ("text", "edges"),
    [
        ("01 1\n1 2", [("01", "1"), ("1", "2")]),
        ("-1 0\n0 0", [(-1, 0), (0, 0)]),
        ("-0 0", [("-0", "0")]),
        ("1 1234567890123456", [("1", "1234567890123456")]),
        ("New York,Bern\nBern,Rome", [("New York", "Bern"), ("Bern", "Rome")]),
        ('"Doe, J" "a ""b"""', [("Doe, J", 'a "b"')]),
        ("u v\nv w", [("u", "v"), ("v", "w")]),
        ("u v", [("u", "v")]),
        ("a b\nc d", [("a", "b"), ("c", "d")]),
        ("node1 node2\nnode2 node3", [("node1", "node2"), ("node2", "node3")]),
        ("s t\n1 2\ns 1", [("s", "t"), ("1", "2"), ("s", "1")]),
    ],
)
def test_names_stay_as_written(read, text, edges):
    assert read.edges(text) == edges


@pytest.mark.parametrize(
    ("text", "m", "warning"),
    [
        ("Roads of 2020\nsource,target\n1,2\n", 1, "g:1: skipped 'Roads of 2020' as a title"),
        ("Ends,,Values\nsource,target,w\n1,2,3\n", 1, "as a title"),
        ("left right\n1 2\n", 1, "g:1: skipped 'left right' as a header"),
        ("person,friend,weight\nann,bob,2\n", 1, "as a header"),
        ("year,left,right\n2020,1,2\n", 1, "as a header"),
        ("3\n1 2\n", 1, "g:1: skipped '3' as a header"),
        ("employee,firm,from,to\nann,acme,2001,2006\n", 1, "g:1: read columns employee and firm"),
        ("edge,left,weight\n1,2,3\n", 1, "g:1: read columns"),
        ("source,target\n", 0, "no edge below"),
        ("# Nodes: 3 Edges: 2\n0 1\n", 1, "says 3 vertices and 2 edges; the file has 2 and 1"),
        ("#tag,a\na,b\n", 1, "g:1: skipped as a comment"),
        ("1,2\n#N/A,2\n", 1, "g:2: skipped as a comment"),
        ("Bern,Rome\nRome,BERN\n", 2, "g:2: 'BERN' and 'Bern' look alike"),
        ("caf\u00e9,a\na,cafe\u0301\n", 2, "look alike"),
        ("1,2\n2,1.0\n", 2, "look alike"),
        ("1,2\n2,NaN\n", 2, "g:2: 'NaN' is unlike"),
    ],
)
def test_what_is_skipped_or_suspect_is_reported(read, text, m, warning):
    assert len(read.edges(text)) == m
    assert len(read.warnings) == 1
    assert warning in read.warnings[0]


@pytest.mark.parametrize(
    "text",
    [
        "person,friend\nann,bob\n",
        "target,weight\ndelta,1.5\nfjord,2.5\n",
        "0,1\nann,bob\nbob,cy\n",
        "node1 node2\nnode3 node4\n",
        "6 4\n1 2\n1 3\n1 4\n2 3\n2 4\n3 4\n",
        "4 6 0\n2 3 4\n1 3 4\n1 2 4\n1 2 2\n",
        "3 3 2\n0 1 1\n1 0 1\n",
        "5 9\n1 2\n2 3\n3 4\n",
    ],
)
def test_a_doubtful_first_row_is_settled_by_a_flag(read, text):
    with pytest.raises(InputError, match=r"(?s)g:1: .*\n  --"):
        read.edges(text)
    assert len(read.edges(text, "edgelist")) == text.count("\n")
    assert len(read.edges(text, "edgelist-header")) == text.count("\n") - 1


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("", "1: there is no edge"),
        ("3\n", "1: an edge needs two"),
        ("a\nb\nc\n", "1: an edge needs two"),
        ("1 2\n3\n", "2: an edge needs two"),
        ("1 2\n2 3 4\n", "2: this row has 3 fields"),
        ("1,2\n,3\n", "2: a vertex has an empty name"),
        ("1\t2\t1\n3\t\t1\n", "2: a vertex has an empty name"),
        ('a,b\n"c,d\n', "2: a quote is never closed"),
        ('a,b\n"c,d\ne",f\n', "2: a quoted name runs past"),
        ('a,b\n"c"d,e\n', "2: text follows"),
        ("1 2\n2, 3\n", "2: the name '2,'"),
        ("a,b\nb,c # note\n", "2: the name 'c # note'"),
        ("source target w\na b 1\nc d\n", "3: this row has 2"),
        ("a -- b -- c\n", "1: "),
        ("0 1 2 3\n", "1: which two columns"),
    ],
)
def test_faults_name_their_line(read, text, fault):
    with pytest.raises(InputError, match=f"g:{fault}"):
        read.edges(text)


def test_the_header_flag_skips_a_title_that_could_be_an_edge(read):
    assert read.edges("My graph\nsource target\na b\n", "edgelist-header") == [("a", "b")]


def test_many_names_keep_their_order_of_first_appearance(read):
    rng = random.Random(1)
    names = [f"{'x' * (i % 23)}{i}" for i in range(2500)]
    names += [str(i * i) for i in range(300)] + ["07", "-0", "-4"]
    edges = [(rng.choice(names), rng.choice(names)) for _ in range(3000)]
    (graph,) = read.graphs("".join(f"{u} {v}\n" for u, v in edges), "edgelist")
    assert [graph.edge(i) for i in range(graph.m)] == edges
    assert graph.vertices == list(dict.fromkeys(v for edge in edges for v in edge))


NAMES = st.text("ab01 ,;\t\"#%'é\x1b\u2028", min_size=1, max_size=16).map("{}x".format)


@given(st.lists(st.tuples(NAMES, NAMES), min_size=1, max_size=5), st.sampled_from(",;\t "))
def test_what_the_csv_module_writes_is_read_back(read, edges, separator):
    text = io.StringIO()
    writer = csv.writer(text, delimiter=separator, quoting=csv.QUOTE_ALL)
    writer.writerows([("source", "target"), *edges])
    assert read.edges(text.getvalue()) == edges


PIECES = [*'12a ,;\t\n\n\r"#{é\x00', "source", "target", "u v", "1 2\n"]


@given(st.lists(st.sampled_from(PIECES)), st.sampled_from([None, "edgelist", "edgelist-header"]))
def test_damaged_text_gives_a_graph_or_our_error(read, pieces, named):
    try:
        graphs = read.graphs("".join(pieces), named)
    except InputError:
        return
    for graph in graphs:
        assert len(set(graph.vertices)) == graph.n
        assert all(0 <= v < graph.n for v in graph.ends)
