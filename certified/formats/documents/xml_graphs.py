"""GraphML and GEXF, through expat, which never opens another file or an address.

Each ``<graph>`` directly below the root is one graph. What is nested in a node or an edge is
part of the graph around it, and the node that holds it stays a vertex.
"""

import re
from collections.abc import Iterator
from functools import partial
from typing import Final, NoReturn
from xml.parsers import expat

from certified.errors import InputError
from certified.formats.documents.named_graph import MAX_DEPTH, TOO_DEEP, Declarations
from certified.formats.documents.xml_attributes import Attributes
from certified.formats.documents.xml_dialects import DIALECTS, REFUSED
from certified.formats.input.source import Source, quote
from certified.graphs.parsed import ParsedGraph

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
        self._data = data.lstrip()  # Not valid XML, but files often start with blank lines.
        self._blank_lines = data.count(b"\n", 0, len(data) - len(self._data))
        self._open: list[str] = []  # The open elements; "" for one whose content is ignored.
        self._namespaces = {""}
        self._root = ""
        self._graph = Declarations(source, 1)
        self._attributes = Attributes(self._data)
        self._nodes: list[tuple[int, int]] = []  # The line and offset of each node of the graph.
        self._edges: list[int] = []  # The offset of each.
        self._claimed: dict[str, str | None] = {}
        self._finished: list[ParsedGraph] = []
        self._has_warned = False
        self._may_drop_entities = _UNDEFINED_ENTITY.search(self._data) is not None
        parser = self._parser = expat.ParserCreate("utf-8", " ")
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.SkippedEntityHandler = lambda name, _: self._refuse_entity(name)
        parser.EntityDeclHandler = self._entity_declaration
        parser.AttlistDeclHandler = self._attribute_declaration

    def graphs(self) -> Iterator[ParsedGraph]:
        try:
            self._parse()
        except InputError:
            yield from self._finished
            raise
        if not self._finished:
            title = DIALECTS[self._root].title
            raise self._source.error(1, f"this {title} document has no <graph>")
        yield from self._finished

    def _parse(self) -> None:
        try:
            self._parser.Parse(self._data, True)
        except expat.ExpatError as fault:
            cause = expat.ErrorString(fault.code)
            if self._open and cause == expat.errors.XML_ERROR_NO_ELEMENTS:
                cause = f"the file ends before </{self._root}>"
            line = fault.lineno + self._blank_lines
            raise self._source.error(line, f"not well-formed XML: {cause}") from None

    def _line(self) -> int:
        return self._parser.CurrentLineNumber + self._blank_lines

    def _refuse(self, cause: str) -> NoReturn:
        raise self._source.error(self._line(), cause)

    def _refuse_entity(self, name: str) -> NoReturn:
        self._refuse(f"undefined entity {quote(name)}; write the character itself")

    def _entity_declaration(self, name: str, *_: object) -> None:
        self._refuse(f"the entity {quote(name)} is declared here; entities are never expanded")

    def _attribute_declaration(
        self, _element: str, name: str, _type: str, default: str | None, _required: int
    ) -> None:
        if default is not None and name in ("id", "source", "target"):
            self._refuse(f"the DOCTYPE gives {quote(name)} a default; write it on each element")

    def _check_entities(self) -> None:
        """In a file with a DTD, expat would silently drop an unknown entity from an attribute."""
        tag = _TAG.match(self._data, self._parser.CurrentByteIndex)
        if tag and (entity := _UNDEFINED_ENTITY.search(tag[0])):
            self._refuse_entity(entity[1].decode())

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if len(self._open) == MAX_DEPTH:
            self._refuse(TOO_DEEP)
        if self._may_drop_entities:
            self._check_entities()
        name = self._role(tag)
        self._open.append(name)
        try:
            if name == "node":
                self._graph.node(self._line(), attributes["id"])
                self._nodes.append((self._line(), self._parser.CurrentByteIndex))
            elif name == "edge":
                self._graph.edge(self._line(), attributes["source"], attributes["target"])
                self._edges.append(self._parser.CurrentByteIndex)
        except KeyError as missing:
            raise self._source.error(self._line(), f"this <{name}> has no {missing}") from None
        if name == "graph" and len(self._open) == 2:
            self._graph = Declarations(self._source, self._line())
            self._nodes, self._edges = [], []
            self._claimed = {key: attributes.get(key) for key in ("parse.nodes", "parse.edges")}
            if attributes.get("mode") == "dynamic":
                self._source.warn(self._line(), "the graph changes with time; all times are merged")
        elif name == "graph":
            self._claimed = {}  # Writers differ on whether the counts take in nested graphs.

    def _role(self, tag: str) -> str:
        """The name of an element that shapes the graph, or "" for one that does not."""
        namespace, _, name = tag.rpartition(" ")
        if not self._open:
            roots = [self._source.format] if self._source.format else list(DIALECTS)
            if name not in roots:
                titles = " or ".join(DIALECTS[root].title for root in roots)
                self._refuse(f"this XML is not {titles}: its root is {quote(name)}")
            self._root = name
            self._namespaces |= {namespace, DIALECTS[name].namespace}
            return name
        parent, dialect = self._open[-1], DIALECTS[self._root]
        if not parent or name in dialect.ignored:
            return ""
        if name in REFUSED:
            self._refuse(REFUSED[name])
        if namespace not in self._namespaces:
            if not self._has_warned:
                cause = f"{quote(name)} is of another namespace; such elements are skipped"
                self._source.warn(self._line(), cause)
            self._has_warned = True
            return ""
        if name not in dialect.children[parent]:
            self._refuse(f"{dialect.title} has no element {quote(name)} inside <{parent}>")
        return name

    def _end(self, _tag: str) -> None:
        if self._open.pop() != "graph" or len(self._open) > 1:
            return
        graph = self._graph
        held = partial(self._attributes.held, self._nodes, self._edges)
        self._finished.append(ParsedGraph(graph.graph(), self._root, graph.line, held=held))
        for (what, claim), count in zip(self._claimed.items(), graph.counts(), strict=False):
            if claim is not None and claim.strip() != str(count):
                cause = f"{what} is {quote(claim)}, but the graph has {count:,}"
                self._source.warn(graph.line, cause)
