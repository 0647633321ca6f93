"""Time whole calls of ``largest_planar_subgraph``, with their checks, in seconds of CPU time."""

import csv
import os
import random
import sys
import time
from pathlib import Path

import networkx as nx

from certified import largest_planar_subgraph
from support import families

SECONDS, STRAYS = 30, 5
_CORPUS = Path(__file__).resolve().parents[3] / "shared/corpus"


def _call(name, edges, seconds):
    start = time.process_time()
    found = largest_planar_subgraph(edges, seconds=seconds)
    spent = time.process_time() - start
    row = {"input": name, "dropped": len(found.dropped), "bound": found.bound, "seconds": spent}
    print(row, file=sys.stderr)
    return row


def rome(path, seconds=SECONDS):
    """A row for each graph of the table. Its answer must fit what the table knows."""
    rows = []
    for known in csv.DictReader(path.read_text(encoding="utf-8").splitlines(), delimiter="\t"):
        graph = nx.from_sparse6_bytes(known["sparse6"].encode())
        row = _call(known["name"], list(graph.edges()), seconds)
        if row["bound"] > int(known["at-most"]) or row["dropped"] < int(known["at-least"]):
            sys.exit(f"{row} contradicts {path}")
        rows.append(row | {"vertices": len(graph)})
    return rows


def mesh(n, seed=0):
    """A Delaunay mesh and a few random edges, all shuffled."""
    rng = random.Random(seed)
    edges = [*families.delaunay(n, seed), *(tuple(rng.sample(range(n), 2)) for _ in range(STRAYS))]
    return _call(f"mesh of {n:,} and {STRAYS} strays", families.shuffled(edges, seed), SECONDS)


def measurements(size=100_000):
    """The mesh, at a tenth of the size, and the Rome graphs if the corpus is there."""
    table = Path(os.environ.get("LEFTRIGHT_CORPUS") or _CORPUS) / "rome.tsv"
    return {"mesh": mesh(max(10, size // 10)), "rome": rome(table) if table.is_file() else []}


def markdown(found):
    groups = {found["mesh"]["input"]: [found["mesh"]]}
    for row in found["rome"]:
        groups.setdefault(f"Rome graphs of {row['vertices']} vertices", []).append(row)
    if found["rome"]:
        groups["All these Rome graphs"] = found["rome"]
    lines = [
        "| Input | Proved optimal | Slowest of those, in seconds | The others: bound to dropped |",
        "|---|--:|--:|---|",
    ]
    for title, rows in groups.items():
        times = [row["seconds"] for row in rows if row["bound"] == row["dropped"]]
        gaps = [f"{r['bound']} to {r['dropped']}" for r in rows if r["bound"] < r["dropped"]]
        slowest = f"{max(times):.1f}" if times else ""
        others = "" if rows is found["rome"] else ", ".join(gaps)
        lines.append(f"| {title} | {len(times)} of {len(rows)} | {slowest} | {others} |")
    return "\n".join(lines)
