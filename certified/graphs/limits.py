"""How large a graph may be: for the algorithm at all, and by default for far slower work."""

from typing import Final

# The algorithm is proved up to these sizes, which Definitions.lean calls `WithinLimit`. Darts, and
# the arrays sized by them, are counted in 32 bits.
MOST_VERTICES: Final = 2**29 - 1
MOST_EDGES: Final = 2**28 - 1

MOST_SIZE: Final = MOST_EDGES
"""Edges plus declared vertices of an input. An edge brings at most two more vertices, so what is
within this limit is within both of the others."""

SLOW_LIMIT: Final = 1_000_000
"""Vertices plus edges. Pictures and the oracles of the phases make Python objects for each."""
