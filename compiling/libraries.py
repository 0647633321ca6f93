"""The three shared libraries: the modules of each, and everything that is adjusted in it.

There are three so that verifying a certificate loads no code of the algorithms. Within a library, a
module still runs only when it is imported.
"""

from pathlib import Path

from compiling.indices import WIDE_INDICES
from compiling.leak import LEAK_FIX
from compiling.pauses import PAUSES
from compiling.speed import FETCHING_AHEAD, HUGE_PAGES, INLINING
from compiling.translation import Library


def modules_in(folder: str) -> list[str]:
    """The modules directly in a folder of the project, which is the current directory."""
    return sorted(path.as_posix() for path in Path(folder).glob("[!_]*.py"))


ALGORITHMS = Library(
    "reference._algorithms",
    [
        *modules_in("reference"),
        *modules_in("reference/kuratowski"),
        *modules_in("reference/drawing"),
        *modules_in("reference/subgraph"),
        "reference/fewest/rerouting.py",
        *modules_in("reference/spqr"),
        "reference/embeddings/assembly.py",
        *modules_in("reference/gluing"),
        "certified/engine/verdicts.py",
        "certified/engine/stream_filter.py",
        "certified/engine/witness_cache.py",
    ],
    [LEAK_FIX, WIDE_INDICES, PAUSES, HUGE_PAGES, INLINING],
)

# These run as they are proved. docs/trust.md promises that nothing else is adjusted.
CHECKERS = Library(
    "proofs_checks._checkers",
    [
        "proofs_checks/euler.py",
        "proofs_checks/homeomorphism.py",
        "proofs_checks/outerplanarity.py",
        "proofs_checks/decomposition.py",
        "proofs_checks/skeletons.py",
        "proofs_checks/drawing.py",
        "proofs_checks/sweep.py",
        "proofs_checks/sweep_line.py",
    ],
    [LEAK_FIX],
)

GRAPHS = Library(
    "certified._graphs",
    [
        "certified/graphs/graph.py",
        "certified/graphs/named_rows.py",
        "certified/graphs/numbering.py",
        "certified/tables/shape.py",
        "certified/formats/tables/edge_scan.py",
        "certified/formats/meshes/walks.py",
        "certified/formats/nauty/digraph6.py",
        "certified/formats/nauty/graph6.py",
        "certified/formats/nauty/planar_code.py",
        "certified/formats/nauty/sparse6.py",
    ],
    [LEAK_FIX, PAUSES, FETCHING_AHEAD],
)

LIBRARIES = [ALGORITHMS, CHECKERS, GRAPHS]  # The largest first, so the others compile beside it.
