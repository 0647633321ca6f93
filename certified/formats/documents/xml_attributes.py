"""The coordinates, labels and weights in GraphML and GEXF, read in a second pass if needed."""

from contextlib import suppress
from typing import Final
from xml.parsers import expat

from certified.graphs.held import Held, from_attributes

# yEd gives the corner and size of a node's box, and GEXF a point.
_PLACES: Final = {
    "Geometry": {"x": "x", "y": "y", "width": "box width", "height": "box height"},
    "position": {"x": "x", "y": "y"},
}


class Attributes:
    """The attributes of the nodes and edges of a document that `xml_graphs` has accepted."""

    def __init__(self, data: bytes) -> None:
        self._data = data
        self._fields: dict[int, dict[str, str]] = {}  # Of nodes and edges, by offset.
        self._keys: dict[str, str] = {}
        self._defaults: dict[str, dict[str, str]] = {"node": {}, "edge": {}, "all": {}}
        # For each open element: the fields that it may add to, and the one that its text gives.
        self._open: list[tuple[dict[str, str], str]] = [({}, "")]
        self._parser = expat.ParserCreate("utf-8", " ")

    def held(self, nodes: list[tuple[int, int]], edges: list[int]) -> Held:
        """For the graph whose nodes have these lines and offsets, and its edges these offsets."""
        if not self._fields:
            self._parser.buffer_text = True
            self._parser.StartElementHandler = self._start
            self._parser.EndElementHandler = self._end
            self._parser.CharacterDataHandler = self._characters
            with suppress(expat.ExpatError):  # The first pass reports a fault after the graph.
                self._parser.Parse(self._data, True)
        found = self._fields
        return from_attributes(((line, found[at]) for line, at in nodes), [found[e] for e in edges])

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        name = tag.rpartition(" ")[2]
        fields, field = self._open[-1][0], ""
        if name in ("node", "edge"):
            fields = self._defaults["all"] | self._defaults[name]
            fields |= {key: attributes[key] for key in ("label", "weight") if key in attributes}
            self._fields[self._parser.CurrentByteIndex] = fields
        elif name in ("graph", "port"):
            fields = {}
        elif name == "key" and (owner := attributes.get("for", "all")) in self._defaults:
            key = attributes.get("id", "")
            self._keys[key] = attributes.get("attr.name", key).lower()
            fields = {"default for": self._keys[key], "default of": owner}
        elif name == "default" and "default for" in fields:
            fields, field = self._defaults[fields["default of"]], fields["default for"]
        elif name == "data":
            field = self._keys.get(attributes.get("key", ""), "")
        elif name == "NodeLabel" and not fields.get("label"):
            field = "label"
        elif name in _PLACES and "placed" not in fields:  # A group has a second, for when closed.
            fields["placed"] = name
            fields |= {new: attributes[k] for k, new in _PLACES[name].items() if k in attributes}
        if field:
            fields[field] = ""
        self._open.append((fields, field))

    def _characters(self, text: str) -> None:
        fields, field = self._open[-1]
        if field:
            fields[field] += text

    def _end(self, _tag: str) -> None:
        fields, field = self._open.pop()
        if field:
            fields[field] = fields[field].strip()
