"""``leftright filter`` beside the real ``planarg``, and on its own where that one fails."""

import gzip
import io
import re
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from certified.cli.main import main
from certified.engine import stream_filter
from certified.engine import verdicts as engine
from certified.errors import InputError
from certified.formats import read_graphs
from certified.formats.nauty.lines import bare, decode
from proofs_checks.violation import Violation
from support.tools import executable

K4, K5 = b"C~\n", b"D~{\n"
COMMAND = [sys.executable, "-m", "certified", "filter", "-q"]


def graph6(graph):
    return nx.to_graph6_bytes(graph, header=False)


def sparse6(graph):
    return nx.to_sparse6_bytes(graph, header=False)


ATLAS = b"".join(map(graph6, nx.graph_atlas_g()[1:209]))  # Every graph on 1 to 6 vertices.
MULTIGRAPHS = b":A_\n:@N\n" + sparse6(nx.MultiGraph([*nx.petersen_graph().edges, (0, 1), (3, 3)]))
INPUTS = {
    "atlas": ATLAS,
    "empty": b"",
    "header alone": b">>graph6<<",
    "header, one verdict": b">>graph6<<" + K5,
    "multigraphs": b">>sparse6<<" + MULTIGRAPHS,
    "mixed": b">>sparse6<<" + K4 + MULTIGRAPHS + K5 + graph6(nx.cycle_graph(70)) + K4,
    "no line end": K5 + b"C~",
}


@pytest.fixture
def run(tmp_path, monkeypatch, capsysbinary):
    monkeypatch.chdir(tmp_path)

    def run(line, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        code = main(["filter", *line.split()])
        out, err = capsysbinary.readouterr()
        return code, out, err.decode()

    return run


def graphs_in(data):
    Path("written").write_bytes(data)
    return list(read_graphs("written", warn=pytest.fail))


@pytest.mark.parametrize("flags", ["", "-v", "-uvq", "-nV - -", "-q -nvV"])
@pytest.mark.parametrize("name", INPUTS)
def test_both_streams_are_those_of_planarg(run, name, flags):
    def untimed(text):
        return re.sub(r"[\d.]+ sec\..*", "", text)

    command = [executable("nauty-planarg", "planarg"), *flags.split()]
    theirs = subprocess.run(command, input=INPUTS[name], capture_output=True, check=True)
    code, out, err = run(flags, INPUTS[name])
    assert (code, out) == (0, theirs.stdout)
    assert untimed(err) == untimed(theirs.stderr.decode()).replace("planarg", "leftright filter")


@pytest.mark.parametrize("flags", ["-pq", "-pnq"])
def test_planar_code_holds_an_embedding_of_each_planar_graph(run, flags):
    graphs = [*nx.graph_atlas_g()[150:209], nx.wheel_graph(255), nx.wheel_graph(256)]
    _, out, _ = run(flags, b">>graph6<<" + b"".join(map(sparse6, graphs)))
    assert out.startswith(b">>planar_code<<")
    stream = io.BytesIO(out[15:])
    for graph in filter(nx.is_planar, graphs):
        width = 1 if len(graph) < 256 else 2
        assert stream.read(width - 1) == bytes(width - 1)
        numbers = iter(lambda width=width: int.from_bytes(stream.read(width)), None)
        embedding = nx.PlanarEmbedding()
        embedding.set_data(
            {v: [w - 1 for w in iter(numbers.__next__, 0)] for v in range(next(numbers))}
        )
        embedding.check_structure()
        assert nx.utils.edges_equal(nx.Graph(embedding).edges, graph.edges)
    assert stream.read() == b""


def test_planar_code_holds_loops_parallel_edges_and_the_empty_graph(run):
    found = graphs_in(run("-p", b"?\n" + MULTIGRAPHS)[1])
    assert [(len(p.vertices), p.edges) for p in found] == [
        (0, []),
        (2, [(1, 2)] * 3),
        (1, [(1, 1)] * 2),
    ]


@pytest.mark.parametrize("flags", ["-k", "-knv"])
def test_each_nonplanar_graph_is_followed_by_a_minimal_nonplanar_subgraph(run, flags):
    _, out, err = run(flags, ATLAS + MULTIGRAPHS)
    assert out.split()[::2] == run("-v", ATLAS + MULTIGRAPHS)[1].split()
    assert "211 graphs read from stdin, 16 written" in err
    found = graphs_in(out)
    for graph, obstruction in zip(found[::2], found[1::2], strict=True):
        edges = set(obstruction.edges)
        assert (obstruction.format, obstruction.vertices) == ("sparse6", graph.vertices)
        assert edges <= set(graph.edges)
        assert not nx.is_planar(nx.Graph(list(edges)))
        assert all(nx.is_planar(nx.Graph(list(edges - {edge}))) for edge in edges)


def test_an_increment_is_written_in_full(run):
    toggle = b";" + sparse6(nx.compose(nx.empty_graph(5), nx.path_graph(2)))[2:]
    less = nx.complete_graph(5)
    less.remove_edge(0, 1)
    assert run("-q", K4 + K5 + toggle + toggle)[1] == K4 + sparse6(less)
    assert run("-qv", K5 + toggle + toggle)[1] == K5 + sparse6(nx.complete_graph(5))


def test_it_takes_what_planarg_does_not(run):
    lines = b">>digraph6<<&AO\r\n\n>>graph6<<?\n" + K5 + K4
    assert run("-q", gzip.compress(lines)) == (0, b">>digraph6<<&AO\n?\n" + K4, "")


def test_sparse6_without_a_line_end_gets_a_warning(run):
    _, out, err = run("-q", K4 + b":Fa@")
    assert out == K4 + b":Fa@\n"
    assert "<stdin>:2: the line has no line end" in err


@pytest.mark.parametrize("flags", ["-pv", "-pk", "-pu", "-x", "a b c", "missing.g6"])
def test_bad_usage_writes_nothing(run, flags):
    code, out, err = run(flags, K4)
    assert (code, out) == (2, b"")
    assert "leftright" in err.splitlines()[-1]


@pytest.mark.parametrize(
    ("bad", "cause"),
    [(b"C~~\n", "has 3"), (b"C!\n", "character 2"), (b"B~\n", "padding"), (K5, "limit is 12")],
)
def test_graphs_before_a_bad_line_are_written(run, bad, cause):
    code, out, err = run("-q --max-size 12", K4 + b"\n" + K4 + bad + K4)
    assert (code, out) == (2, K4 * 2)
    assert re.fullmatch(f"leftright: <stdin>:4: .*{cause}.*\n", err)


def test_a_file_is_replaced_whole_or_not_at_all(run):
    Path("g").write_bytes(K4 + K5)
    assert "2 graphs read from g, 1 written to g;" in run("g g")[2]
    assert run("- g", K4 * 2 + b"!\n")[0] == 2
    assert run("-u - other", K4)[0] == 0
    assert {p.name: p.read_bytes() for p in Path().iterdir()} == {"g": K4}


@pytest.mark.parametrize(("oracle", "line"), [("check_embedding", K4), ("check_kuratowski", K5)])
def test_a_rejection_stops_the_run_and_prints_the_graph(run, monkeypatch, oracle, line):
    def reject(*_):
        raise Violation("planted", "no")

    monkeypatch.setattr(engine, oracle, reject)
    code, _, err = run("-q - out", b"\n" + line)
    assert (code, list(Path().iterdir())) == (3, [])
    assert "planted: no" in err
    assert "<stdin>:2:" in err
    assert sparse6(nx.from_graph6_bytes(line.strip())).decode() in err
    assert run("-un", line)[0] == 0


def test_it_answers_a_line_at_a_time_and_leaves_a_closed_pipe_quietly():
    pipe = subprocess.PIPE
    with subprocess.Popen(COMMAND, stdin=pipe, stdout=pipe, stderr=pipe, bufsize=0) as child:
        child.stdin.write(K5 + K4)
        assert child.stdout.readline() == K4
        child.stdout.close()
        child.stdin.write(K4)
        child.stdin.close()
        assert (child.stderr.read(), child.wait()) == (b"", 141)


def test_long_output_does_not_wait_for_the_end_of_its_block():
    pieces = []
    loop = stream_filter.StreamFilter(stream_filter.PLANAR, pieces.append, checked=False)
    line = b"~?I?" + b"?" * 34_080 + b"\n"  # 640 isolated vertices
    loop.feed(1, line * 3)
    assert pieces == [line * 2, line]


def test_the_tally_is_by_edge_count():
    loop = stream_filter.StreamFilter()
    loop.feed(1, b"".join(line + b"\n" for line in ATLAS.split() if line.startswith(b"E")))
    tally = loop.by_edge_count()
    assert (loop.graphs, loop.planar) == (156, 142)
    assert [tally[m] for m in (0, 9, 12, 13, 15)] == [(1, 0), (20, 1), (2, 3), (0, 2), (0, 1)]


@given(st.lists(st.sampled_from(["C~", "D~{", ";"]) | st.text("?@AC_o~:;&> é", max_size=4)))
def test_damaged_lines_stop_it_where_they_stop_the_reader(lines):
    block = "\n".join(lines).encode()
    graph, count = None, 0
    loop = stream_filter.StreamFilter(limit=100)
    try:
        for line in filter(None, map(bare, block.split(b"\n"))):
            graph, _ = decode(line, graph, 100)
            count += 1
    except InputError as fault:
        with pytest.raises(InputError, match=re.escape(str(fault))):
            loop.feed(1, block)
    else:
        loop.feed(1, block)
    assert loop.graphs == count
