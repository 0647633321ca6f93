"""Measured besides the race: the filter, start-up, reading a file, drawing, memory, Ctrl-C."""

import json
import shutil
import signal
import statistics
import subprocess
import sys
import time
import timeit
from itertools import pairwise
from pathlib import Path

from benchmarks.contenders import PLANARG
from certified import certify

GENG = shutil.which("nauty-geng") or shutil.which("geng")
GENRANG = shutil.which("nauty-genrang") or shutil.which("genrang")
PYTHON = [sys.executable, "-P"]  # not the source in the current folder, but what is installed
LEFTRIGHT = [*PYTHON, "-c", "import sys, certified.cli.main as cli; sys.exit(cli.main())"]
_TICK = 0.005

_READ_THEN_CERTIFY = """
import json, sys, time
from certified import certify, read_graphs
start = time.perf_counter()
[graph] = read_graphs(sys.argv[1])
read = time.perf_counter()
assert certify(graph)
print(json.dumps([read - start, time.perf_counter() - read]))
"""

# Writing 5 to clear_refs makes Linux forget the peak so far.
_MEMORY = """
import pathlib, re, sys
from certified import certify
def kilobytes(field):
    return int(re.search(field + r":\\s*(\\d+)", pathlib.Path("/proc/self/status").read_text())[1])
edges = [tuple(map(int, line.split())) for line in open(sys.argv[1])]
pathlib.Path("/proc/self/clear_refs").write_text("5")
before = kilobytes("VmRSS")
certify(edges)
print([1024 * (kilobytes(field) - before) / len(edges) for field in ("VmHWM", "VmRSS")])
"""


def _output(command):
    return subprocess.run(command, capture_output=True, check=True).stdout


def _race(commands, runs, is_right):
    """The median seconds of each command. They take turns, and each output is checked."""
    times = [[] for _ in commands]
    for _ in range(runs):
        for command, seconds in zip(commands, times, strict=True):
            start = time.perf_counter()
            output = _output(command)
            seconds.append(time.perf_counter() - start)
            if not is_right(command, output):
                sys.exit(f"wrong output from {command}")
    return [statistics.median(seconds) for seconds in times]


def streams(order, count):
    """The commands that make the streams to filter, by their titles, and the flags for each."""
    sliced = f"{order + 1} 0/64"
    return [
        (f"geng {order}", [GENG, "-q", str(order)], ["-q", "-qn"]),
        (f"geng {sliced}", [GENG, "-q", *sliced.split()], ["-q"]),
        ("genrang -e22 14", [GENRANG, "-qg", "-S1", "-e22", "14", str(count)], ["-q"]),
    ]


def filtering(folder, order, count):
    """Rows of a stream's title, its length, the flags, our seconds and planarg's."""
    rows, file = [], folder / "stream.g6"
    for title, maker, all_flags in streams(order, count):
        file.write_bytes(stream := _output(maker))
        outputs = set()

        def agrees(_, output, outputs=outputs):
            outputs.add(output)
            return len(outputs) == 1

        for flags in all_flags:
            commands = [[*LEFTRIGHT, "filter", flags, file], [PLANARG, flags, file]]
            rows.append([title, stream.count(b"\n"), flags, *_race(commands, 7, agrees)])
    return rows


def longest_wait(call):
    """The longest gap between runs of a timer signal's handler, which is what Ctrl-C waits for."""
    moments = [time.process_time()]
    before = signal.signal(signal.SIGALRM, lambda *_: moments.append(time.process_time()))
    timer = signal.setitimer(signal.ITIMER_REAL, _TICK, _TICK)
    try:
        call()
    finally:
        signal.setitimer(signal.ITIMER_REAL, *timer)
        signal.signal(signal.SIGALRM, before)
    return max(b - a for a, b in pairwise([*moments, time.process_time()]))


def start_up(runs):
    """The seconds of ``check`` on a tiny file, and of a Python that does nothing."""
    file = Path(__file__).resolve().parents[2] / "docs/examples/petersen.txt"
    commands = [[*LEFTRIGHT, "check", file], [*PYTHON, "-c", "pass"]]
    return _race(commands, runs, lambda command, out: file not in command or b"not planar" in out)


def edge_list(folder, edges):
    file = folder / "edges.txt"
    file.write_text("".join(f"{u} {v}\n" for u, v in edges))
    return file


def weighted_table(folder, edges):
    file = folder / "edges.csv"
    rows = (f"{u},{v},{i % 997 / 8}\n" for i, (u, v) in enumerate(edges))
    file.write_text("source,target,weight\n" + "".join(rows))
    return file


def reading(file):
    """The seconds to read an edge list of a planar graph, and to certify what was read."""
    runs = [json.loads(_output([*PYTHON, "-c", _READ_THEN_CERTIFY, file])) for _ in range(3)]
    return [statistics.median(column) for column in zip(*runs, strict=True)]


def drawing(edges):
    """The median seconds to draw a certified graph and have the drawing checked."""
    result = certify(edges)
    return statistics.median(timeit.repeat(result.drawing, number=1, repeat=5))


def bytes_an_edge(file):
    """Resident memory above the input's: at the peak of ``certify``, and after. Linux only."""
    return json.loads(_output([*PYTHON, "-c", _MEMORY, file]))
