"""What the phases make of a graph, in the words of ``Verify/Phases.lean``.

As a script it answers as that program does, from the build of whichever Python runs it. So it
imports nothing that only the tests install.
"""

import json
import sys
from importlib import import_module

from librt.vecs import vec
from mypy_extensions import i32


def answer(n, ends, load=import_module):
    """``load`` gives a module of ``reference`` by its name."""
    graphs, orientation, partition, planarity = (
        load(f"reference.{name}") for name in ("graph", "orientation", "partition", "planarity")
    )
    graph = graphs.Multigraph(n, len(ends) // 2, vec[i32](ends))
    found, simple = planarity.run_phases(graph), planarity.simple_embedding(graph)
    conflict = found.conflict if isinstance(found, planarity.Halt) else None
    dfs = orientation.orient(graphs.simplify(graph))
    sides = partition.partition(dfs)
    search = partition.PartitionSearch(dfs)
    search.run()
    extract = load("reference.kuratowski.extraction").extract
    witness = conflict and extract(graph, found.dfs, conflict)
    return {
        "verdict": planarity.is_planar(graph),
        "lowpoints": [list(dfs.lowpt), list(dfs.lowpt2)],
        "sides": list(sides.side) if isinstance(sides, partition.Partition) else None,
        "conflict": conflict and [conflict.edge, conflict.left, conflict.right],
        "embedding": None if conflict else [list(found.first), list(found.darts)],
        "simple_embedding": simple and [list(simple.first), list(simple.darts)],
        "subdivision": witness and [list(witness.branch), list(witness.first), list(witness.edges)],
        "capacity": search.S._capacity,
    }


if __name__ == "__main__":
    for line in sys.stdin:
        print(json.dumps(answer(*json.loads(line))))
