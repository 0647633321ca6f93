"""The coordinates, labels and weights in JSON, found in a second pass when they are needed."""

from typing import Any

from certified.formats.documents.cytoscape import group_of, is_element
from certified.formats.documents.json_text import Number, value_at
from certified.formats.documents.named_graph import Text
from certified.graphs.held import Held, from_attributes


def held(text: Text, start: int, n: int) -> Held:
    """The attributes of the graph on ``n`` vertices whose JSON value is at an offset."""
    value = value_at(text.content, start, Number)[0]
    fields = value if isinstance(value, dict) else {"links": value}
    elements = fields.get("elements", value)
    if isinstance(elements, dict):
        nodes = _objects(elements.get("nodes", elements.get("vertices")))
    else:
        nodes = [x for x in _objects(elements) if is_element(x) and group_of(x) != "edges"]
    links = _objects(fields.get("links", fields.get("edges")))
    edges = [{key: str(cell) for key, cell in link.items()} for link in links]
    line = text.line(start)
    return from_attributes([(line, _fields(node)) for node in nodes if len(nodes) == n], edges)


def _objects(items: object) -> list[dict[str, Any]]:
    """The items of a list, with no fields for one that is no object."""
    return [x if isinstance(x, dict) else {} for x in items] if isinstance(items, list) else []


def _fields(node: dict[str, Any]) -> dict[str, str]:
    fields = dict(node)
    for key in ("data", "position"):
        if isinstance(node.get(key), dict):
            fields |= node[key]
    if isinstance(fields.get("pos"), list):
        fields["pos"] = ",".join(map(str, fields["pos"]))
    if isinstance(node.get("position"), dict):
        fields["screen y"] = node["position"].get("y")
    wanted = ("x", "y", "screen y", "pos", "label", "name")
    return {key: str(fields[key]) for key in wanted if fields.get(key) is not None}
