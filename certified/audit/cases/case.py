"""One input for an audited implementation."""

from dataclasses import dataclass
from typing import Final

Edges = tuple[tuple[int, int], ...]

SMALL: Final = 250
"""Up to this many vertices plus edges even a slow algorithm is quick, so a time-out is a hang."""


@dataclass(frozen=True, slots=True)
class Case:
    """A multigraph on the vertices 0..n-1.

    ``name`` is ``suite/...``, without spaces, and means the same graph in every release.
    ``targets`` is a line on the mistake that the case is there to expose.
    """

    name: str
    targets: str
    n: int
    edges: Edges

    @property
    def suite(self) -> str:
        """The first part of the name."""
        return self.name.partition("/")[0]

    @property
    def size(self) -> int:
        """Vertices plus edges."""
        return self.n + len(self.edges)

    @property
    def is_small(self) -> bool:
        """Whether running out of time is a hang, as opposed to slowness."""
        return self.size <= SMALL

    @property
    def is_ordinary(self) -> bool:
        """Whether it is simple and has an edge, so that every implementation should accept it."""
        return 0 < len(self.edges) == len({frozenset(e) for e in self.edges if e[0] != e[1]})

    @property
    def line(self) -> str:
        """The graph as the protocol sends it, ``n m u1 v1 ... um vm``, without the newline."""
        return " ".join([f"{self.n} {len(self.edges)}", *[f"{u} {v}" for u, v in self.edges]])
