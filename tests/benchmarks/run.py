"""Time leftright beside its peers, and write the tables and the plot of docs/performance.md.

    python tests/benchmarks/run.py

It needs the ``bench`` extra, nauty and an idle machine. Peers that are not installed are left out.
"""

import argparse
import json
import os
import platform
import re
import statistics
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parent.parent))

from benchmarks import commands, contenders, decompositions, judging, largest, report, subgraphs
from benchmarks.inputs import FAMILIES, HARD, INTERRUPTED
from benchmarks.timing import TIMED_OUT, measure
from certified import certify
from certified.engine import build

_ROOT = Path(__file__).resolve().parents[2]
_GENERATED = re.compile(r"(?s)(<!-- measured -->\n).*(\n<!-- end -->)")


def race(families, names, rounds, options):
    """``times[size][family][contender]``."""
    contenders.load(names)
    small, large = {}, {}
    for title, family in families.items():
        entered = [n for n in names if not (family.planar and n in contenders.WITNESSES)]
        small[title] = heat(title, options.size, family, entered, rounds, options.limit)
    for title, family in families.items():
        close = {n: t for n, t in small[title].items() if contenders.CONTENDERS[n].is_close}
        entered = [n for n in close if n in contenders.OURS or may_finish(close[n], options.limit)]
        found = heat(title, 10 * options.size, family, entered, 1, options.limit)
        large[title] = dict.fromkeys(close, TIMED_OUT) | found
    return {str(options.size): small, str(10 * options.size): large}


def may_finish(before, limit):
    """Whether a peer could finish ten times the size, if it is linear."""
    return 10 * before <= limit if isinstance(before, float) else before != TIMED_OUT


def heat(title, size, family, names, rounds, limit):
    """Each contender's seconds on one graph. A failure of our own ends the benchmark.

    The close contenders take turns, so that a slow spell of the machine falls on all of them.
    """
    edges, times, failures = family.make(size), {name: [] for name in names}, {}
    close = [name for name in names if contenders.CONTENDERS[name].is_close]
    for name in [*names, *close * (rounds - 1)]:
        if name in failures:
            continue
        is_ours = name in contenders.OURS
        value = measure(contenders.CONTENDERS[name], edges, family.planar, 60 if is_ours else limit)
        print(f"{size:>9,} {title}: {name}: {value}", file=sys.stderr)
        if isinstance(value, float):
            times[name].append(value)
        elif is_ours:
            sys.exit(f"{name} on {title}: {value}")
        else:
            failures[name] = value
    return {name: failures.get(name) or statistics.median(times[name]) for name in names}


def streams(options):
    with tempfile.TemporaryDirectory() as name:
        return commands.filtering(Path(name), options.order, options.size)


def waits(options):
    n = 10 * options.size
    calls = {
        f"`certify`, {title}": partial(certify, family.make(n))
        for title, family in INTERRUPTED.items()
    }
    calls["`drawing()`, shuffled grid"] = calls["`certify`, shuffled grid"]().drawing
    return [[title, n, commands.longest_wait(call)] for title, call in calls.items()]


def other(options):
    mesh = FAMILIES["mesh"].make
    with tempfile.TemporaryDirectory() as name:
        edges = mesh(10 * options.size)
        file = commands.edge_list(Path(name), edges)
        return {
            "edges": len(edges),
            "memory": commands.bytes_an_edge(file) if sys.platform == "linux" else None,
            "reading": commands.reading(file),
            "weighted": commands.reading(commands.weighted_table(Path(name), edges))[0],
            "drawing": [commands.drawing(mesh(options.size // k)) for k in (10, 1)],
            "start-up": commands.start_up(2 * options.order),
        }


# Those that keep the large mesh come last, so that no other section's collector walks through it.
SECTIONS = {
    "streams": streams,
    "subgraphs": lambda options: subgraphs.measurements(options.size, options.series),
    "largest": lambda options: largest.measurements(options.size),
    "waits": waits,
    "decompositions": lambda options: decompositions.measurements(options.size, options.rounds),
    "judging": lambda options: judging.measurements(options.size, options.rounds),
    "hard": lambda options: race(HARD, contenders.ON_HARD, 1, options),
    "times": lambda options: race(FAMILIES, contenders.versions(), options.rounds, options),
    "other": other,
}


def machine():
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    return (
        f"{os.cpu_count()} cores of {model[1] if model else platform.machine()}, with the "
        f"{build.describe()} build, CPython {platform.python_version()}"
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    add = parser.add_argument
    add("--size", type=int, default=100_000, help="the smaller size; the larger is ten times it")
    add("--order", type=int, default=9, choices=range(1, 10), help="of the graphs to filter")
    add("--series", type=int, nargs="+", default=[250, 500], help="of each correlation matrix")
    add("--rounds", type=int, default=7, help="turns of the close contenders at the smaller size")
    add("--limit", type=float, default=5, help="seconds after which a peer is stopped")
    add("--docs", type=Path, default=_ROOT / "docs", help="where performance.md is rewritten")
    add("--json", type=Path, default=_ROOT / "build/benchmark.json", help="the raw measurements")
    add("--only", nargs="*", choices=SECTIONS, help="measure these, and take the rest from --json")
    options = parser.parse_args()
    page = options.docs / "performance.md"
    if not (page.is_file() and _GENERATED.search(page.read_text(encoding="utf-8"))):
        parser.error(f"{page} must hold the lines <!-- measured --> and <!-- end -->")

    results = {"machine": machine(), "versions": contenders.versions(), "limit": options.limit}
    if options.only is not None and options.json.exists():
        saved = json.loads(options.json.read_text(encoding="utf-8"))
        if options.only and any(saved[key] != value for key, value in results.items()):
            parser.error(f"{options.json} is of another machine, build, limit or set of peers")
        results = saved
    options.json.parent.mkdir(parents=True, exist_ok=True)
    for section in SECTIONS if options.only is None else options.only:
        start = time.monotonic()
        results[section] = SECTIONS[section](options)
        options.json.write_text(json.dumps(results), encoding="utf-8")
        print(f"{section} took {time.monotonic() - start:.0f} s", file=sys.stderr)
    print(report.markdown(results))
    if missing := [section for section in SECTIONS if section not in results]:
        print(f"{page} is unchanged: measure {', '.join(missing)} too", file=sys.stderr)
    else:
        publish(results, page)


def publish(results, page):
    tables = report.markdown(results)
    text = _GENERATED.sub(lambda m: m[1] + tables + m[2], page.read_text(encoding="utf-8"))
    page.write_text(text, encoding="utf-8")
    (page.parent / "pictures").mkdir(exist_ok=True)
    report.plot(results, page.parent / "pictures/performance.svg")


if __name__ == "__main__":
    main()
