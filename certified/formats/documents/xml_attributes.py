"""The coordinates, labels and weights in GraphML and GEXF, read in a second pass if needed."""

from collections.abc import Callable
from contextlib import suppress
from typing import Final
from xml.parsers import expat

from certified.graphs.held import Held, from_attributes

# yEd gives the corner and size of a node's box, and GEXF a point.
_PLACES: Final = {
    "Geometry": {"x": "x", "y": "y", "width": "box width", "height": "box height"},
    "position": {"x": "x", "y": "y"},
}

_Found = dict[int, tuple[int, dict[str, str]]]  # By the offset of a node or edge: line and fields.


def held(attributes: Callable[[], _Found], nodes: list[int], edges: list[int]) -> Held:
    """The attributes of the graph whose nodes and edges are at these offsets."""
    found = attributes()
    return from_attributes([found[at] for at in nodes], [found[at][1] for at in edges])


def attributes_of(data: bytes) -> _Found:
    """The nodes and edges of a document that `xml_graphs` has accepted."""
    found: _Found = {}
    keys: dict[str, str] = {}
    defaults: dict[str, dict[str, str]] = {"node": {}, "edge": {}, "all": {}}
    # For each open element: the fields that it may add to, the one that its text gives, that text.
    path: list[tuple[dict[str, str], str, list[str]]] = [({}, "", [])]

    def start(tag: str, attributes: dict[str, str]) -> None:
        name = tag.rpartition(" ")[2]
        fields, field = path[-1][0], ""
        if name in ("node", "edge"):
            fields = defaults["all"] | defaults[name]
            fields |= {key: attributes[key] for key in ("label", "weight") if key in attributes}
            found[parser.CurrentByteIndex] = parser.CurrentLineNumber, fields
        elif name in ("graph", "port"):
            fields = {}
        elif name == "key" and (owner := attributes.get("for", "all")) in defaults:
            key = attributes.get("id", "")
            keys[key] = attributes.get("attr.name", key).lower()
            fields = {"default for": keys[key], "default of": owner}
        elif name == "default" and "default for" in fields:
            fields, field = defaults[fields["default of"]], fields["default for"]
        elif name == "data":
            field = keys.get(attributes.get("key", ""), "")
        elif name == "NodeLabel" and not fields.get("label"):
            field = "label"
        elif name in _PLACES and "placed" not in fields:
            # A yEd group has a second box, for when it is closed.
            fields["placed"] = name
            fields |= {new: attributes[k] for k, new in _PLACES[name].items() if k in attributes}
        path.append((fields, field, []))
        parser.CharacterDataHandler = path[-1][2].append

    def end(_tag: str) -> None:
        fields, field, text = path.pop()
        parser.CharacterDataHandler = path[-1][2].append
        if field:
            fields[field] = "".join(text).strip()

    parser = expat.ParserCreate("utf-8", " ")
    parser.StartElementHandler, parser.EndElementHandler = start, end
    with suppress(expat.ExpatError):  # The first pass reports a fault after the graph.
        parser.Parse(data, True)
    return found
