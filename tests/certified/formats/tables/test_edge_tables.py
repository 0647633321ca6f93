"""Tables as other programs write them, and files that only look like edge lists."""

import pytest

from certified.errors import InputError

PATH = [(5, 6), (6, 7)]


@pytest.mark.parametrize(
    "text",
    [
        "node1,node2,start,end\n5,6,1,2\n6,7,3,4\n",
        "u,v,from,to\n5,6,1,2\n6,7,3,4\n",
        "start,end,src,dst\n1,2,5,6\n3,4,6,7\n",
        "id,colour,to,from\n1,red,6,5\n2,red,7,6\n",
        "from_name,to_name,from_id,to_id\na,b,5,6\nb,c,6,7\n",
        "source,target,2019,2020\n5,6,1,2\n6,7,3,4\n",
        "to_airport,from_airport,seats\n6,5,1\n7,6,1\n",
        "Gene A\tGene B\n5\t6\n6\t7\n",
        "child,parent\n6,5\n7,6\n",
        "#id,source,target\n0,5,6\n1,6,7\n",
        "# Roads\n# weight source target\n1 5 6\n2 6 7\n",
        "# edges from to\n5 6 1\n6 7 2\n",
        '"from" "to"\n"1" 5 6\n"2" 6 7\n',
        "source|target\n5|6\n6|7\n",
        "5|6|-1\n6|7|0\n",
        "% asym positive\n% 2 3 3\n5 6 1 946684800\n6 7 1 946684801\n",
        "5 6\r\n6 7\x1a",
    ],
)
def test_the_ends_come_from_the_right_columns(read, text):
    assert read.edges(text) == PATH
    assert read.warnings == []


@pytest.mark.parametrize(
    ("text", "skipped"),
    [
        (",0,1\n0,5,6\n7,6,7\n", ["header"]),
        (",0,1,2\n0,5,6,.5\n1,6,7,.5\n", ["header"]),
        ('"","V1","V2"\n"1",5,6\n"2",6,7\n', []),
        ('"V1" "V2"\n"1" 5 6\n"2" 6 7\n', []),
        ("Graph 1\nsource target\n5 6\n6 7\n", ["title"]),
        ("Graph 1\nnode1 node2\n5 6\n6 7\n", ["title"]),
        ("Roads, 2020\nFrom,To\n5,6\n6,7\n", ["title"]),
        ("Roads of Europe\nsource target\n5 6\n6 7\n", ["title"]),
        ("Roads\nleft,right\n5,6\n6,7\n", ["header", "title"]),
    ],
)
@pytest.mark.parametrize("named", [None, "edgelist-header"])
def test_titles_and_row_numbers_are_no_part_of_the_graph(read, text, skipped, named):
    assert read.edges(text, named) == PATH
    expected = [kind for kind in skipped if kind == "title" or not named]
    assert [warning.split()[-1] for warning in read.warnings] == expected


@pytest.mark.parametrize(
    "text",
    [
        "source a\nsource target\na target\n",
        "init start\nstart end\n",
        "a b\nu v\nc d\n",
        "nodeA nodeB\nnodeB nodeC\n",
        "0,0 0,1\n0,1 1,1\n",
        "1 2\n0 2\n0 1\n",
        "4 2\n1 2\n1 3\n1 4\n3 4\n",
        "0 2 1\n1 2 4\n",
        "% bip unweighted\n1 3\n2 3\n",
        "# one\n1 2\n# two\n2 3\n",
    ],
)
def test_ordinary_rows_are_all_edges(read, text):
    rows = [tuple(line.split()[:2]) for line in text.splitlines() if line[0] not in "#%"]
    assert [(str(u), str(v)) for u, v in read.edges(text)] == rows


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("0,1\n0,1\n1,2\n", "1: .*pandas"),
        ("0,1,2\n3,4,.5\n4,5,.5\n", "1: .*pandas"),
        ("name,name\nann,bob\nbob,cy\n", "1: .*may be a header"),
        ("x,y\na,b\nb,c\n", "1: .*may be a header"),
        ("a,b\nP,Q\nQ,R\n", "1: .*may be a header"),
        ("4 6\n0 1\n0 2\n0 3\n1 2\n1 3\n2 3\n0 1\n", "1: .*counts"),
        ("3 1\n1 2\n2 1\n", "1: .*counts"),
        ("0 2 0\n2 0 7\n0 7 1\n", "1: .*matrix"),
        ("e 1 2\ne 2 3\n", "1: .*DIMACS"),
        ("% bip unweighted\n1 1\n1 2\n2 1\n", "1: KONECT"),
    ],
)
def test_what_may_mean_another_graph_is_refused(read, text, fault):
    with pytest.raises(InputError, match=f"g:{fault}.*\n  --"):
        read.edges(text)
    assert read.edges(text, "edgelist")


def test_an_empty_first_cell_alone_makes_no_header(read):
    with pytest.raises(InputError, match="g:1: a vertex has an empty name"):
        read.edges(",3,4\n1,2,5\n2,3,5\n")
    square = ",0,1\n0,5,6\n1,6,7\n"
    with pytest.raises(InputError, match=r"matrix\n  --"):
        read.edges(square)
    assert read.edges(square, "edgelist-header") == PATH


@pytest.mark.parametrize(
    ("text", "named", "warning"),
    [
        ("% sym unweighted\n% 3 3 3\n1 2\n", None, "g:2: the comment says 3 edges; the file has 1"),
        ("a b\n// note\n b a\n", None, "g:2: '//' is unlike"),
        (
            "one,two\na,b\none,two\n",
            "edgelist-header",
            "g:3: the row with 'one' and 'two' looks like",
        ),
        ("1,2\nsource,target\n3,4\n", None, "g:1: skipped '1,2' as a title"),
        ("1 2\n2 3\n3 4\n4 1\n0 0\n", None, "g:5: read as a loop"),
        ("1 2\n2 3\n3 1\n\n1 2\n2 4\n4 1\n", None, "g:5: another table may start here"),
    ],
)
def test_suspect_rows_get_a_warning(read, text, named, warning):
    read.edges(text, named)
    (found,) = read.warnings
    assert warning in found


@pytest.mark.parametrize(
    ("preamble", "graph", "name"),
    [
        ("# note\n" * 10_000, "graph {1--2}", "dot"),
        ("/*" + "x y\n" * 20_000 + "*/", "graph {1--2}", "dot"),
        ("c x\n" * 20_000, "p edge 2 1\ne 1 2\n", "dimacs"),
        ("", "Graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]", "gml"),
    ],
    ids=["hash", "block", "dimacs", "capital"],
)
def test_another_format_is_found_below_any_comments(read, preamble, graph, name):
    assert [(g.format, g.edges) for g in read.stream(preamble + graph)] == [(name, [(1, 2)])]


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("0 1 1\n1 0 1\n1 1 0\n", "matrix"),
        ("0.0 1.0 0.0\n1.0 0.0 1.0\n0.0 1.0 0.0\n", "matrix"),
        ("# 0\n1 1.5\n2 1.5\n# 1\n2 1.5\n", "lgl"),
    ],
)
def test_rows_of_another_format_are_edges_only_on_request(read, text, name):
    assert [parsed.format for parsed in read.stream(text)] == [name]
    assert [parsed.format for parsed in read.stream(text, "edgelist")] == ["edgelist"]


def test_the_last_cell_may_be_empty_below_a_header_that_is_a_comment(read):
    assert read.edges("# from,to,note\na,b,old\nb,c,\n") == [("a", "b"), ("b", "c")]
    assert read.warnings == []


@pytest.mark.parametrize(
    "text",
    [
        "# \tfrom\tto\n0\t5\t6\n1\t6\t7\n",
        '"from","to",""\n"5","6","1"\n"6","7","2"\n',
        "id,from,to,\n1,5,6,x\n2,6,7,y\n",
    ],
)
def test_a_column_with_an_empty_label_does_not_shift_the_others(read, text):
    assert read.edges(text, "edgelist") == [(5, 6), (6, 7)]
