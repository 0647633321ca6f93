"""GraphML and GEXF, through expat, which never opens another file or an address.

Each ``<graph>`` directly below the root is one graph. What is nested in a node or an edge is
part of the graph around it, and the node that holds it stays a vertex. An unknown element of the
format's own namespace is refused, since it might hold edges.
"""

import re
from collections.abc import Iterator
from functools import cache, partial
from typing import Final, NoReturn
from xml.parsers import expat

from certified.errors import InputError
from certified.formats.documents.named_graph import MAX_DEPTH, TOO_DEEP, Declarations
from certified.formats.documents.xml_attributes import attributes_of, held
from certified.formats.input.source import Source, quote
from certified.graphs.parsed import ParsedGraph

_TITLES: Final = {"graphml": "GraphML", "gexf": "GEXF"}  # By the name of the root.
_GRAPHML: Final = "http://graphml.graphdrawing.org/xmlns"
# For each format: the elements that shape the graph, with the children of each that do so too.
_CHILDREN: Final = {
    "graphml": {"graphml": "graph", "graph": "node edge", "node": "graph", "edge": "graph"},
    "gexf": {"gexf": "graph", "nodes": "node", "edges": "edge", "edge": ""}
    | dict.fromkeys(("graph", "node"), "nodes edges"),
}
# Skipped with all that is inside them, in whatever namespace.
_IGNORED: Final = {
    "graphml": {"data", "desc", "key", "port"},
    "gexf": {"meta", "attributes", "attvalues", "parents", "spells", "slices"}
    | {"attvalue", "parent", "spell", "slice"}  # Some writers omit the lists of these.
    | {"color", "position", "size", "shape", "thickness", "node-shape", "edge-shape"},
}
_REFUSED: Final = {
    "hyperedge": "a <hyperedge> may join any number of nodes; write it as <edge> elements",
    "locator": "a <locator> puts part of the graph in another file, which is never loaded",
    "include": "an <include> puts part of the graph in another file, which is never loaded",
}

_INDENTED: Final = re.compile(rb"\A(\s++)(<\?xml(?=\s)|)")
_ENCODING: Final = re.compile(rb"""\s*+<\?xml\s[^>]*?\bencoding\s*+=\s*+["']([\w.:-]++)""")
_UNICODE: Final = re.compile(rb"(?i)utf-?(?:8|16|32)|(?:iso-10646-)?ucs-?[24]|unicode")
_TAG: Final = re.compile(rb"""(?>[^"'>]++|"[^"]*+"|'[^']*+')*+""")
_UNDEFINED_ENTITY: Final = re.compile(rb"&(?!#|(?:amp|lt|gt|quot|apos);)([^;&]*+);")


def read(source: Source) -> Iterator[ParsedGraph]:
    """The top-level graphs of the document."""
    declared = _ENCODING.match(source.head())
    # `Source` has already turned UTF-16 and UTF-32 into UTF-8.
    if declared and not _UNICODE.match(declared[1]):
        source.declare_encoding(declared[1].decode())
    yield from _Document(source).graphs()


class _Document:
    def __init__(self, source: Source) -> None:
        self._source = source
        data = source.data(b"<node ", b"<edge ")
        # Blank lines may not precede "<?xml", but often do. Moving them below it keeps line
        # numbers.
        self._data = _INDENTED.sub(lambda top: top[2] + b"\n" * top[1].count(b"\n"), data, 1)
        self._open: list[str] = []  # The open elements; "" for one whose content is ignored.
        self._namespaces = {""}
        self._root = ""
        self._graph = Declarations(source, 1)
        self._attributes = cache(partial(attributes_of, self._data))
        self._nodes: list[int] = []  # The offsets of the graph's nodes, and of its edges.
        self._edges: list[int] = []
        self._claimed: dict[str, str] = {}  # The graph's own attributes, which may give its size.
        self._finished: list[ParsedGraph] = []
        self._has_warned = False
        self._may_drop_entities = _UNDEFINED_ENTITY.search(self._data) is not None
        parser = self._parser = expat.ParserCreate("utf-8", " ")
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.SkippedEntityHandler = self._refuse_entity
        parser.EntityDeclHandler = self._entity_declaration
        parser.AttlistDeclHandler = self._attribute_declaration

    def graphs(self) -> Iterator[ParsedGraph]:
        """The graphs before a fault are given first."""
        try:
            self._parser.Parse(self._data, True)
        except (InputError, expat.ExpatError) as fault:
            yield from self._finished
            if isinstance(fault, InputError):
                raise
            cause = expat.ErrorString(fault.code)
            if self._open and cause == expat.errors.XML_ERROR_NO_ELEMENTS:
                cause = f"the file ends before </{self._root}>"
            raise self._source.error(fault.lineno, f"not well-formed XML: {cause}") from None
        if not self._finished:
            raise self._source.error(1, f"this {_TITLES[self._root]} document has no <graph>")
        yield from self._finished

    def _refuse(self, cause: str) -> NoReturn:
        raise self._source.error(self._parser.CurrentLineNumber, cause) from None

    def _refuse_entity(self, name: str, *_: object) -> NoReturn:
        self._refuse(f"undefined entity {quote(name)}; write the character itself")

    def _entity_declaration(self, name: str, *_: object) -> None:
        self._refuse(f"the entity {quote(name)} is declared here; entities are never expanded")

    def _attribute_declaration(
        self, _element: str, name: str, _type: str, default: str | None, _required: int
    ) -> None:
        if default is not None and name in ("id", "source", "target"):
            self._refuse(f"the DOCTYPE gives {quote(name)} a default; write it on each element")

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        line, at = self._parser.CurrentLineNumber, self._parser.CurrentByteIndex
        if len(self._open) == MAX_DEPTH:
            self._refuse(TOO_DEEP)
        # In a file with a DTD, expat would silently drop an unknown entity from an attribute.
        written = self._may_drop_entities and _TAG.match(self._data, at)
        if written and (entity := _UNDEFINED_ENTITY.search(written[0])):
            self._refuse_entity(entity[1].decode())
        self._open.append(name := self._role(tag, line))
        try:
            if name == "node":
                self._graph.node(line, attributes["id"])
                self._nodes.append(at)
            elif name == "edge":
                self._graph.edge(line, attributes["source"], attributes["target"])
                self._edges.append(at)
        except KeyError as missing:
            self._refuse(f"this <{name}> has no {missing}")
        if name == "graph" and len(self._open) == 2:
            self._graph = Declarations(self._source, line)
            self._nodes, self._edges, self._claimed = [], [], attributes
            if attributes.get("mode") == "dynamic":
                self._source.warn(line, "the graph changes with time; all times are merged")
        elif name == "graph":
            self._claimed = {}  # Writers differ on whether the counts take in nested graphs.

    def _role(self, tag: str, line: int) -> str:
        """The name of an element that shapes the graph, or "" for one that does not."""
        namespace, _, name = tag.rpartition(" ")
        if not self._open:
            roots = [self._source.format] if self._source.format else list(_TITLES)
            if name not in roots:
                titles = " or ".join(_TITLES[root] for root in roots)
                self._refuse(f"this XML is not {titles}: its root is {quote(name)}")
            self._root = name
            self._namespaces |= {namespace, _GRAPHML if name == "graphml" else ""}
            return name
        parent = self._open[-1]
        if not parent or name in _IGNORED[self._root]:
            return ""
        if name in _REFUSED:
            self._refuse(_REFUSED[name])
        if namespace not in self._namespaces:
            if not self._has_warned:
                cause = f"{quote(name)} is of another namespace; such elements are skipped"
                self._source.warn(line, cause)
            self._has_warned = True
            return ""
        if name not in _CHILDREN[self._root][parent].split():
            self._refuse(f"{_TITLES[self._root]} has no element {quote(name)} inside <{parent}>")
        return name

    def _end(self, _tag: str) -> None:
        if self._open.pop() != "graph" or len(self._open) > 1:
            return
        graph, line = self._graph.graph(), self._graph.line
        rest = partial(held, self._attributes, self._nodes, self._edges)
        self._finished.append(ParsedGraph(graph, self._root, line, held=rest))
        for what, count in (("parse.nodes", graph.n), ("parse.edges", graph.m)):
            if (claim := self._claimed.get(what, str(count))).strip() != str(count):
                self._source.warn(line, f"{what} is {quote(claim)}, but the graph has {count:,}")
