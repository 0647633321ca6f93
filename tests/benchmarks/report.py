"""The measurements as Markdown tables and as a plot."""

from itertools import cycle

from benchmarks import largest, subgraphs
from benchmarks.contenders import CONTENDERS, ON_HARD, OURS, WITNESSES
from benchmarks.inputs import FAMILIES, HARD
from benchmarks.timing import TIMED_OUT

_COLOURS = "#0072b2 #00305a #56b4e9 #e69f00 #d55e00 #009e73 #7fcbb2 #cc79a7 #8c6d31 #555555"
_STYLES = list(zip(_COLOURS.split(), "ooos^Ddv<P", strict=True))


def _table(head, rows, left=1):
    rule = ["---"] * left + ["--:"] * (len(head) - left)
    return "\n".join(f"| {' | '.join(row)} |" for row in [head, rule, *rows])


def _cell(value, limit):
    if isinstance(value, float):
        return f"{1000 * value:,.{int(value < 0.1)}f}"
    return f"> {limit:g} s" if value == TIMED_OUT else value or ""


def _title(name):
    return f"`{name}`" if "_" in name else name


def _times(results, size):
    """A row for each contender, with the best time of each family in bold."""
    times, rows = results["times"][size], []
    best = {f: min(t for t in times[f].values() if isinstance(t, float)) for f in FAMILIES}
    for name in filter(results["versions"].__contains__, CONTENDERS):
        values = {family: times[family].get(name) for family in FAMILIES}
        if not any(values.values()):
            continue
        cells = {family: _cell(value, results["limit"]) for family, value in values.items()}
        marked = [f"**{cell}**" if values[f] == best[f] else cell for f, cell in cells.items()]
        rows.append([f"leftright `{name}`" if name in OURS else _title(name), *marked])
    return f"### {int(size):,} vertices, in milliseconds\n\n" + _table(["", *FAMILIES], rows)


def _hard(results):
    hard = results["hard"]
    columns = [(name, size) for name in ON_HARD for size in hard]
    head = ["", *(f"`{name}`, {int(size):,}" for name, size in columns)]
    rows = [
        [family, *(_cell(hard[size][family][name], results["limit"]) for name, size in columns)]
        for family in HARD
    ]
    return "### Hard inputs, in milliseconds\n\n" + _table(head, rows)


def _streams(results):
    rows = [
        [f"`{title}`", f"`{flags}`", f"{count:,}", f"{a:.2f}", f"{b:.2f}", f"{b / a:.1f}×"]
        for title, count, flags, a, b in results["streams"]
    ]
    head = ["Stream", "Flags", "Graphs", "`filter`", "planarg", "Lead"]
    return "### Streams, in seconds\n\n" + _table(head, rows, left=2)


def _subgraphs(results):
    return "### Planar subgraphs\n\n" + subgraphs.markdown(results["subgraphs"])


def _largest(results):
    return "### Largest planar subgraphs\n\n" + largest.markdown(results["largest"])


def _decompositions(results):
    found = results["decompositions"]
    titles = {
        "embeddings": "leftright `embeddings()`",
        "OGDF": "OGDF's SPQR tree",
        "certify": "leftright `certify`",
    }
    rows = [
        [title, *(_cell(times.get(name), results["limit"]) for times in found.values())]
        for name, title in titles.items()
    ]
    ratios = [f"{times['embeddings'] / times['certify']:.1f}×" for times in found.values()]
    rows.append(["`embeddings()` against `certify`", *ratios])
    return "### All embeddings, in milliseconds\n\n" + _table(["", *found], rows)


def _judging(results):
    calls, (edges, seconds, peak) = results["judging"]["calls"], results["judging"]["file"]
    rows = [
        [title, _cell(t, results["limit"]), f"{t / calls['`certify`']:.1f}×"]
        for title, t in calls.items()
    ]
    table = _table(["Work", "Milliseconds", "Against `certify`"], rows)
    memory = f" and {peak / 1e6:,.0f} MB" if peak else ""
    file = f"`leftright judge` on a mesh file of {edges:,} edges takes {seconds:.1f} s{memory}."
    return f"### Judging and verifying\n\n{table}\n\n{file}"


def _other(results):
    found, rows = results["other"], []
    if found["memory"]:
        peak, held = found["memory"]
        memory = f"{peak:.0f} bytes an edge at the peak, {held:.0f} held afterwards"
        rows.append(["Memory of `certify` on the larger mesh", memory])
    reading, certifying = found["reading"]
    tenth, whole = found["drawing"]
    ours, bare = found["start-up"]
    rows += [
        [
            f"Reading that mesh's {found['edges']:,} edges from a file",
            f"{reading:.2f} s; certifying them {certifying:.2f} s",
        ],
        ["Reading them from a CSV with a header and weights", f"{found['weighted']:.2f} s"],
        [
            "`drawing()` of the smaller mesh",
            f"{whole:.2f} s, {whole / tenth:.1f}× the time for a tenth of it",
        ],
        ["`check` on a tiny file", f"{1000 * ours:.0f} ms, {ours / bare:.1f}× bare Python"],
    ]
    return "### Other work\n\n" + _table(["Work", "Measured"], rows, left=2)


def _waits(results):
    rows = [[title, f"{n:,}", f"{wait:.2f} s"] for title, n, wait in results["waits"]]
    return "### The wait for Ctrl-C\n\n" + _table(["Call", "Vertices", "Longest wait"], rows)


_TABLES = {
    "hard": _hard,
    "streams": _streams,
    "subgraphs": _subgraphs,
    "largest": _largest,
    "decompositions": _decompositions,
    "judging": _judging,
    "waits": _waits,
    "other": _other,
}


def markdown(results):
    packages = {CONTENDERS[n].distribution: v for n, v in results["versions"].items() if v}
    versions = "".join(f", {name} {version}" for name, version in packages.items())
    parts = [
        f"Measured on {results['machine']}{versions}.",
        *(_times(results, size) for size in results.get("times", ())),
        *(table(results) for section, table in _TABLES.items() if section in results),
    ]
    return "\n\n".join(parts)


def plot(results, path):
    """A dot for each contender and family. Those that timed out stand at the limit, hollow."""
    import matplotlib as mpl
    from matplotlib.figure import Figure

    figure = Figure(figsize=(10, 5), layout="constrained")
    names = [name for name in CONTENDERS if name in results["versions"] and name not in WITNESSES]
    styles = dict(zip(names, cycle(_STYLES)))
    for axes, size in zip(figure.subplots(1, 2, sharey=True), results["times"], strict=True):
        for name in names:
            colour, marker = styles[name]
            for y, family in enumerate(FAMILIES):
                value = results["times"][size][family].get(name)
                if (late := value == TIMED_OUT) or isinstance(value, float):
                    t = results["limit"] if late else value
                    face, area = "none" if late else colour, 9 if name in OURS else 6
                    axes.plot(t, y, marker, color=colour, markerfacecolor=face, markersize=area)
        axes.set(xscale="log", xlabel="seconds (left is faster)", title=f"{int(size):,} vertices")
        axes.set_yticks(range(len(FAMILIES)), FAMILIES)
        axes.set_ylim(len(FAMILIES) - 0.5, -0.5)
        axes.grid(color="#e5e5e5")
    for name in names:
        label = f"leftright {name}" if name in OURS else name
        axes.plot([], [], styles[name][1], color=styles[name][0], label=label)
    axes.plot([], [], "s", color="#555", markerfacecolor="none", label="hollow: timed out")
    figure.legend(loc="outside lower center", ncols=5, frameon=False)
    with mpl.rc_context({"svg.fonttype": "none", "svg.hashsalt": "leftright"}):
        figure.savefig(path, metadata={"Date": None})
