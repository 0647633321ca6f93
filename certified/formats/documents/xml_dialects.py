"""GraphML and GEXF, as the elements that each allows.

Both have ``<node id>`` and ``<edge source target>`` somewhere inside a ``<graph>``.
"""

from typing import Final, NamedTuple


class Dialect(NamedTuple):
    """The elements of one format. Any other of its namespace is refused: it might hold edges."""

    title: str
    namespace: str  # Allowed beside the root's own.
    children: dict[str, tuple[str, ...]]  # The elements that shape the graph, by their parent.
    ignored: frozenset[str]  # Skipped with all that is inside them, in whatever namespace.


DIALECTS: Final = {
    "graphml": Dialect(
        "GraphML",
        "http://graphml.graphdrawing.org/xmlns",
        {"graphml": ("graph",), "graph": ("node", "edge"), "node": ("graph",), "edge": ("graph",)},
        frozenset({"data", "desc", "key", "port"}),
    ),
    "gexf": Dialect(
        "GEXF",
        "",
        {
            "gexf": ("graph",),
            "graph": ("nodes", "edges"),
            "nodes": ("node",),
            "edges": ("edge",),
            "node": ("nodes", "edges"),
            "edge": (),
        },
        frozenset({"meta", "attributes", "attvalues", "parents", "spells", "slices"})
        | {"attvalue", "parent", "spell", "slice"}  # Some writers omit the lists of these.
        | {"color", "position", "size", "shape", "thickness", "node-shape", "edge-shape"},
    ),
}

REFUSED: Final = {
    "hyperedge": "a <hyperedge> may join any number of nodes; write it as <edge> elements",
    "locator": "a <locator> puts part of the graph in another file, which is never loaded",
    "include": "an <include> puts part of the graph in another file, which is never loaded",
}
