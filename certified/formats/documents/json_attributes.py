"""The coordinates, labels and weights in JSON, found in a second pass when they are needed."""

from typing import Any

from certified.formats.documents import cytoscape
from certified.formats.documents.json_text import Number, value_at
from certified.formats.documents.named_graph import Text
from certified.graphs.held import Held, from_attributes


def held(text: Text, start: int, n: int) -> Held:
    """For the graph on ``n`` vertices that was read from the JSON value at an offset."""
    value = value_at(text.content, start, Number)[0]
    nodes, line = _nodes(value), text.line(start)
    if len(nodes) != n or not all(isinstance(node, dict) for node in nodes):
        nodes = []
    links = value.get("links", value.get("edges", [])) if isinstance(value, dict) else value
    records = (x if isinstance(x, dict) else {} for x in (links if isinstance(links, list) else ()))
    edges = [{key: str(cell) for key, cell in record.items()} for record in records]
    return from_attributes(((line, _fields(node)) for node in nodes), edges)


def _nodes(value: object) -> list[Any]:
    if isinstance(value, dict):
        value = value.get("elements", value)
    if isinstance(value, dict):
        nodes = value.get("nodes", value.get("vertices"))
        return nodes if isinstance(nodes, list) else []
    elements = filter(cytoscape.is_element, value if isinstance(value, list) else ())
    return [element for element in elements if cytoscape.group_of(element) != "edges"]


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
