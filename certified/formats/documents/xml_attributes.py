"""The coordinates and labels in GraphML and GEXF, read in a second pass when they are needed."""

from contextlib import suppress
from typing import Final
from xml.parsers import expat

from certified.graphs.held import Held, from_attributes

_WANTED: Final = ("x", "y", "pos", "label", "name")
# yEd gives the corner and size of a node's box, and GEXF a point.
_PLACES: Final = {
    "Geometry": {"x": "x", "y": "y", "width": "box width", "height": "box height"},
    "position": {"x": "x", "y": "y"},
}


class Attributes:
    """The attributes of the nodes of a document whose graphs `xml_graphs` has accepted."""

    def __init__(self, data: bytes) -> None:
        self._data = data
        self._nodes: dict[int, dict[str, str]] = {}  # The fields of each node, by its offset.
        self._keys: dict[str, str] = {}
        self._defaults: dict[str, str] = {}
        # For each open element: the fields that it may add to, and the one that its text gives.
        self._open: list[tuple[dict[str, str], str]] = [({}, "")]
        self._parser = expat.ParserCreate("utf-8", " ")

    def held(self, nodes: list[tuple[int, int]]) -> Held:
        """For the graph whose nodes have these lines and offsets."""
        if not self._nodes:
            self._parser.buffer_text = True
            self._parser.StartElementHandler = self._start
            self._parser.EndElementHandler = self._end
            self._parser.CharacterDataHandler = self._characters
            with suppress(expat.ExpatError):  # The first pass reports a fault after the graph.
                self._parser.Parse(self._data, True)
        return from_attributes((line, self._nodes[at]) for line, at in nodes)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        name = tag.rpartition(" ")[2]
        fields, field = self._open[-1][0], ""
        if name == "node":
            fields = self._nodes[self._parser.CurrentByteIndex] = dict(self._defaults)
            if "label" in attributes:
                fields["label"] = attributes["label"]
        elif name in ("graph", "edge", "port"):
            fields = {}
        elif name == "key" and attributes.get("for", "all") in ("node", "all"):
            key = attributes.get("id", "")
            if (meaning := attributes.get("attr.name", key).lower()) in _WANTED:
                self._keys[key] = meaning
                fields = {"default for": meaning}
        elif name == "default" and "default for" in fields:
            fields, field = self._defaults, fields["default for"]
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
