"""No command destroys a file: not an input, not another output, and not a log."""

import argparse
import errno
import json
import os
import random
import shlex
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from importlib import import_module
from pathlib import Path

import pytest

from certified import read_graphs
from certified.cli import output_checks
from certified.cli.commands import subgraph
from certified.cli.main import COMMANDS, main
from certified.output.atomic import whole_files

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and links")
K4 = "C~\n"
ALWAYS_NO = "while read line; do echo '{\"planar\": false}'; done\n"
AUDIT = "audit --case degenerate/loop"


@pytest.fixture(autouse=True)
def _folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("a", "b", "a.json"):
        Path(name).write_text(K4)
    Path("no.sh").write_text(ALWAYS_NO)
    Path("soft").symlink_to("a")
    Path("hard").hardlink_to("a")
    Path("pics").mkdir()
    Path("pics/crash.svg").write_text(K4)


def contents():
    return {str(path): path.is_file() and path.read_bytes() for path in Path().rglob("*")}


def shell(line):
    command = f"{shlex.quote(sys.executable)} -m certified {line}"
    return subprocess.run(command, shell=True, capture_output=True, text=True, check=False)


@pytest.mark.parametrize("name", COMMANDS)
def test_every_argument_that_names_a_file_is_known(name):
    parser = argparse.ArgumentParser()
    import_module(f"certified.cli.commands.{name}").configure(parser)
    kinds = ("FILE", "IN", "OUT", "CERTIFICATES", "EVIDENCE", "LABELS")
    named = {action.dest for action in parser._actions if action.metavar in kinds}
    assert named <= {*output_checks.READ, *output_checks.WRITTEN}


@pytest.mark.parametrize(
    "line",
    [
        *(f"audit --graphs a --export {name}" for name in ("a", "soft", "hard", "gone/../a")),
        "audit --graphs b --graphs soft --junit a -- sh no.sh",
        "audit --graphs a --write-known-failures a -- sh no.sh",
        "audit --graphs pics/crash.svg --format graph6 --pictures pics -- sh no.sh",
        f"{AUDIT} --junit no.sh -- sh no.sh",
        f"{AUDIT} --junit no.sh -- sh -c 'exec sh ./no.sh; exit'",
        f"{AUDIT} --junit a -- sh no.sh --table=soft",
        "draw b --labels a.json -o a.json",
        "explain b --order a.json -o a.json",
        "subgraph a --proofs hard",
        "constraints soft --cnf -o a",
    ],
)
def test_no_output_replaces_an_input(leftright, line):
    before = contents()
    code, out, err = leftright(*shlex.split(line))
    assert (code, out, contents()) == (2, "", before)
    assert " would replace " in err or " would overwrite " in err


@pytest.mark.parametrize(
    "line",
    [
        "subgraph b -o a --proofs hard",
        "subgraph b -o new --proofs pics/../new",
        "subgraph b --proofs /dev/fd/1",
        f"{AUDIT} --junit a --write-known-failures soft -- sh no.sh",
        f"{AUDIT} --junit pics/wrong-verdict.svg --pictures pics -- sh no.sh",
        f"{AUDIT} --junit new --pictures new/pics -- sh no.sh",
    ],
)
def test_two_outputs_are_never_one_file(leftright, line):
    before = contents()
    code, out, err = leftright(*line.split())
    assert (code, out, contents()) == (2, "", before)
    assert "need different files" in err


@pytest.mark.parametrize(
    "line",
    [
        *(f"{name} soft" for name in ("check", "verify", "faces", "subgraph", "reduce")),
        "check b -",
        "filter -q",
        "filter -q hard /dev/stdout",
        "verify b --graph a",
        "judge b a",
        "draw a -o -",
        "explain a --phases",
        "census 3 --checkpoint a",
        "audit --graphs a --list",
        "audit --replay - -- sh no.sh",
        f"{AUDIT} --junit a -- sh no.sh",
    ],
)
def test_standard_output_is_an_output(monkeypatch, capsys, line):
    with Path("a").open() as source, Path("a").open("a") as sink, monkeypatch.context() as patch:
        patch.setattr(sys, "stdin", source)
        patch.setattr(sys, "stdout", sink)
        assert main(line.split()) == 2
    assert Path("a").read_text() == K4
    message = capsys.readouterr().err
    assert "would be written into" in message or "need different files" in message


@pytest.mark.parametrize(("line", "is_told"), [("2>> a", True), (">> a 2>&1", False)])
def test_the_refusal_stays_out_of_the_input(line, is_told):
    done = shell(f"filter a {line}")
    assert (done.returncode, Path("a").read_text()) == (2, K4)
    assert ("standard error would be written into" in done.stdout) == is_told


def test_what_may_be_done_in_place(leftright):
    Path("a").write_text("C~\nD~{\n")
    assert leftright("filter", "-u", "a", "a")[0] == 0
    assert leftright("filter", "a", "a")[0] == 0
    assert Path("a").read_text() == K4
    Path("known").touch()
    line = f"{AUDIT} --known-failures known --write-known-failures known -- sh no.sh"
    assert [leftright(*line.split())[0] for _ in range(2)] == [1, 0]
    assert leftright("subgraph", "a", "-o", os.devnull, "--proofs", os.devnull)[0] == 0


@pytest.mark.parametrize("name", ["/dev/fd/{}", "/proc/self/fd/{}", "link"])
def test_a_descriptor_is_written_through(leftright, name):
    if not Path(name).parent.exists():
        pytest.skip("needs /proc")
    with Path("log").open("wb", buffering=0) as log:
        Path("link").symlink_to(f"/dev/fd/{log.fileno()}")
        log.write(b"before\n")
        assert leftright("filter", "a", name.format(log.fileno()))[0] == 0
        log.write(b"after\n")
    assert Path("log").read_text() == f"before\n{K4}after\n"


def test_the_standard_streams_keep_their_logs():
    assert shell("subgraph a -o /dev/fd/1 --proofs /dev/stderr >> b 2>> a.json").returncode == 0
    assert Path("b").read_text().startswith(K4 + "source,target\n")
    assert Path("a.json").read_text().startswith(K4 + '{"format"')


@pytest.mark.parametrize("name", ["gone/p", "pics", "/dev/fd/987", "x" * 999])
def test_an_impossible_output_is_refused_before_the_work(leftright, monkeypatch, name):
    monkeypatch.setattr(subgraph, "run", None)
    before = contents()
    code, _, err = leftright("subgraph", "a", "-o", "b", "--proofs", name)
    assert (code, contents()) == (2, before)
    assert err.startswith(f"leftright: {name}: ")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
@pytest.mark.parametrize(
    "line",
    [
        "subgraph a -o /dev/full --proofs b",
        "subgraph a -o b --proofs /dev/full",
        f"{AUDIT} --junit b --write-known-failures /dev/full --pictures new/pics -- sh no.sh",
    ],
)
def test_one_failure_keeps_every_old_file(leftright, line):
    before = contents()
    code, _, err = leftright(*line.split())
    assert (code, contents()) == (2, before)
    assert err.endswith(f"leftright: /dev/full: {os.strerror(errno.ENOSPC)}\n")


@pytest.mark.parametrize("has_links", [True, False])
def test_a_failure_to_rename_is_undone(monkeypatch, has_links):
    def refuse(*_):
        raise PermissionError

    def write():
        with whole_files() as batch:
            batch.make_folder("x/y")
            for name in ("b", "x/y/new", "late", "a.json"):
                batch.open(name).write(b"new")
            Path("late").mkdir()

    if not has_links:
        monkeypatch.setattr(Path, "hardlink_to", refuse)
    before = contents()
    with pytest.raises(IsADirectoryError) as caught:
        write()
    assert (caught.value.filename, contents()) == ("late", before | {"late": False})


def test_ctrl_c_does_not_part_the_renamings(monkeypatch):
    def write():
        with whole_files() as batch:
            for name in ("a", "b"):
                batch.open(name).write(b"new")

    def replace(path, target):
        os.replace(path, target)  # noqa: PTH105 - this stands in for Path.replace
        signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr(Path, "replace", replace)
    before = contents()
    with pytest.raises(KeyboardInterrupt):
        write()
    assert contents() == before | dict.fromkeys(("a", "soft", "b"), b"new")


def test_any_thread_can_write():
    with ThreadPoolExecutor() as pool:
        assert pool.submit(main, ["filter", "-q", "a", "new"]).result() == 0
    assert Path("new").read_text() == K4


@pytest.mark.parametrize("stop", ["SIGTERM", "SIGHUP"])
def test_a_kill_leaves_no_draft(stop):
    before, number = contents(), signal.Signals[stop]
    with subprocess.Popen(
        [sys.executable, "-m", "certified", "filter", "-qV", "-", "b"],
        stdin=subprocess.PIPE,
        stderr=subprocess.PIPE,
        bufsize=0,
        preexec_fn=lambda: signal.signal(number, signal.SIG_DFL),  # noqa: PLW1509 - under nohup
    ) as process:
        process.stdin.write(K4.encode() * 1000)
        assert process.stderr.readline().startswith(b"graph 1:")
        assert len(contents()) == len(before) + 1
        process.send_signal(number)
        assert process.wait(timeout=60) == -number
    assert contents() == before


@pytest.mark.parametrize(
    ("line", "text"),
    [
        ("filter -q - -", ":Fa@x^"),
        ("filter -q - b", "C~\n:Fa@x^"),
        ("subgraph - --weight w -o b", "source,target,w\na,b,1\n#7,z,2\nb,c,3\n"),
        ("subgraph - -o b", ",a,b,c\na,0,.5,.1\nb,.7,0,.2\nc,.1,.2,0\n"),
        ("audit --graphs - --export b", "source,target\na,b\n#7,z\nb,c\n"),
    ],
)
def test_a_refused_warning_leaves_no_output(leftright, line, text):
    before = contents()
    code, out, err = leftright(*line.split(), "--fail-on-warning", stdin=text)
    assert (code, out, contents()) == (2, "", before)
    assert "refused because of --fail-on-warning" in err
    assert leftright(*line.split(), stdin=text)[0] == 0


def test_a_terminal_gets_no_control_character(leftright):
    pair = ["\x1b]0;title\x07", "a\x9b\x7f\u202e"]
    Path("g.json").write_text(json.dumps([pair]))
    ours, theirs = os.openpty()
    assert leftright("subgraph", "g.json", "-o", f"/dev/fd/{theirs}")[0] == 0
    os.close(theirs)
    shown = b""
    with suppress(OSError), os.fdopen(ours, "rb", buffering=0) as terminal:
        while chunk := terminal.read(1000):
            shown += chunk
    assert shown.splitlines()[1] == rb'"\x1b]0;title\x07","a\x9b\x7f\u202e"'
    assert leftright("subgraph", "g.json")[1] == 'source,target\n"{}","{}"\n'.format(*pair)


def test_what_is_guarded(leftright):
    names = ["+A1", "-A1", "@A1", "-1", "-1.5e3", "\tx", "=a,b", " =a,b"]
    Path("g.json").write_text(json.dumps([{"source": name, "target": "z"} for name in names]))
    _, out, err = leftright("subgraph", "g.json")
    cells = [" +A1", " -A1", " @A1", "-1", '"-1.5e3"', '" \tx"', '"  =a,b"', '" =a,b"']
    assert out.splitlines()[1:] == [f"{cell},z" for cell in cells]
    assert err.count("lest it be run as a formula") == 2


@pytest.mark.filterwarnings("ignore::certified.InputWarning")
def test_guarded_names_are_read_back(leftright):
    chance = random.Random(1)
    for _ in range(40):
        tails = ("".join(chance.choices("aA1 .#%{}()'|:->=\\\x1b", k=3)).strip() for _ in range(5))
        names = list(dict.fromkeys(chance.choice("=+-@＝") + tail for tail in tails))
        edges = list(zip([*names, "z"], ["z", *names], strict=True))[: chance.randint(1, 6)]
        Path("g.json").write_text(json.dumps([{"source": u, "target": v} for u, v in edges]))
        assert leftright("subgraph", "g.json", "-o", "o.csv")[0] == 0
        assert next(read_graphs("o.csv")).edges == edges
