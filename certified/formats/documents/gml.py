"""GML, the Graph Modelling Language: keys with values, of which some are lists of the same.

    graph [ node [ id 1 label "a" ] node [ id 2 ] edge [ source 1 target 2 ] ]

networkx's reader is not used: it recurses, and refuses repeated edges, which real files have.
"""

import re
from collections.abc import Iterator
from functools import partial
from html.entities import html5
from typing import Final

from certified.formats.documents.named_graph import MAX_DEPTH, TOO_DEEP, Declarations, Text
from certified.formats.input.source import Source, quote
from certified.graphs.held import from_attributes
from certified.graphs.parsed import ParsedGraph

_GAP: Final = r"(?>\s++|#.*+)*+"
# Every part is optional, so this matches anywhere, and what is missing names the fault.
_PAIR: Final = rf"{_GAP}(?P<key>\]|[^\W\d][\w.-]*+|)(?:(?<!\]){_GAP}(?P<value>\[|%s|[\w.+-]++))?"
_STANDARD: Final = re.compile(_PAIR % r'"[^"]*+"')
_ESCAPING: Final = re.compile(_PAIR % r'"(?>[^"\\]++|\\(?s:.))*+"')
_ESCAPE: Final = re.compile(r'\\(["\\])')
_INTEGER: Final = re.compile(r"(?>\+|(-))?+(?=[0-9])0*+([0-9]*+)")
_ENTITY: Final = re.compile(r"&(?:#([0-9]{1,7})|#[xX]([0-9a-fA-F]{1,6})|(\w++));")
_FIELDS: Final = {"node": ("id", "label"), "edge": ("source", "target")}

_Pairs = Iterator[tuple[int, int, str, str]]


def read(source: Source) -> Iterator[ParsedGraph]:
    """Each top-level ``graph`` list."""
    text = Text(source, b"node [", b"edge [", b"node[", b"edge[")
    pairs = _pairs(text, _dialect(text))
    found = False
    for offset, depth, key, value in pairs:
        if depth == 0 and key.lower() == "graph" and value == "[":
            yield _graph(text, text.line(offset), pairs)
            found = True
    if not found:
        raise source.error(1, "this is not GML: there is no 'graph [ ... ]'")


def _dialect(text: Text) -> re.Pattern[str]:
    """A backslash is a plain character, unless more of the file parses with it as an escape."""
    if '\\"' not in text.content:
        return _STANDARD

    def reach(pattern: re.Pattern[str]) -> int:
        pairs = pattern.finditer(text.content)
        return next(m.start("key") for m in pairs if m["key"] != "]" and not all(m.groups()))

    return max(_STANDARD, _ESCAPING, key=reach)


def _pairs(text: Text, pattern: re.Pattern[str]) -> _Pairs:
    """The offset, depth, key and value of each pair. A list opens by value "[", closes by key "]".

    Both brackets have the depth of the list's own key.
    """
    path: list[str] = []
    for match in pattern.finditer(text.content):
        key, value = match.groups()
        offset = match.start("key")
        if key == "]" and path:
            path.pop()
            yield offset, len(path), key, ""
        elif offset == len(text.content):
            break
        elif key in ("", "]"):
            found = text.content[offset : offset + 20].partition("\n")[0]
            raise text.error(offset, f"expected a key, but found {quote(found)}")
        elif value is None:
            raise text.error(offset, f"{quote(key)} has no value, or a string that never closes")
        else:
            if pattern is _ESCAPING:
                value = _ESCAPE.sub(r"\1", value)
            yield offset, len(path), key, value
            if value == "[":
                if len(path) == MAX_DEPTH:
                    raise text.error(offset, TOO_DEEP)
                # It would be lost if it were skipped as an attribute.
                if (kind := key.lower()) in _FIELDS and path != ["graph"]:
                    cause = f"this {kind} is not directly inside a graph; check the brackets"
                    raise text.error(offset, cause)
                path.append(kind)
    if path:
        raise text.error(len(text.content), f"the file ends before the ']' of {quote(path[-1])}")


def _graph(text: Text, start: int, pairs: _Pairs) -> ParsedGraph:
    graph = Declarations(text.source, start)
    labels: list[str | None] = []
    nodes: list[tuple[int, dict[str, str]]] = []
    edges: list[dict[str, str]] = []
    for offset, depth, key, value in pairs:
        if depth == 0:
            break
        kind = key.lower()
        if depth == 1 and key in _FIELDS and value != "[":
            raise text.error(offset, f"expected '[' after {key}")
        if depth > 1 or kind not in _FIELDS or value != "[":
            continue
        line = text.line(offset)
        fields, attributes = _fields(text, kind, pairs)
        if kind == "node":
            # The specification lets a node without edges go without an id.
            name = fields.get("id")
            graph.node(line, f"(node {len(labels) + 1})" if name is None else name)
            labels.append(fields.get("label"))
            nodes.append((line, attributes))
        elif (u := fields.get("source")) is None or (v := fields.get("target")) is None:
            raise text.source.error(line, "this edge needs a source and a target")
        else:
            graph.edge(line, u, v)
            edges.append(attributes)
    named = graph.graph(labels)
    return ParsedGraph(named, "gml", start, held=partial(from_attributes, nodes, edges))


def _fields(text: Text, kind: str, pairs: _Pairs) -> tuple[dict[str, str | None], dict[str, str]]:
    """Read to the end of a node or edge: its `_FIELDS`, and its other attributes.

    A label that is not a single value is None.
    """
    fields: dict[str, str | None] = {}
    own: dict[str, str] = {}
    graphics: dict[str, str] = {}
    is_in_graphics = False
    for offset, depth, key, value in pairs:
        if depth == 1:
            break
        name = key.lower()
        if depth == 2:
            is_in_graphics = name == "graphics"
            if key in _FIELDS[kind]:
                is_single = key not in fields and value != "["
                if not is_single and key != "label":
                    raise text.error(offset, f"this {kind} has more than a single {key}")
                fields[key] = _name(value) if is_single else None
            if name not in ("id", "source", "target") and value not in ("[", ""):
                # networkx writes a pair by repeating its key.
                own[name] = f"{own[name]},{_name(value)}" if name in own else _name(value)
        elif depth == 3 and is_in_graphics and name in ("x", "y") and value != "[":
            graphics[name] = graphics[f"screen {name}"] = _name(value)
    return fields, own | graphics


def _name(value: str) -> str:
    """A string without its quotes and entities; an integer in one spelling, so +07 is 7."""
    if value[0] == '"':
        return _ENTITY.sub(_character, value[1:-1]) if "&" in value else value[1:-1]
    if value[0] in "+-0" and (number := _INTEGER.fullmatch(value)):
        return (number[1] or "") + number[2] if number[2] else "0"
    return value


def _character(entity: re.Match[str]) -> str:
    """Unlike `html.unescape`, this drops and replaces nothing, so distinct names stay distinct."""
    if entity[3]:
        return html5.get(entity[3] + ";", entity[0])
    code = int(entity[1]) if entity[1] else int(entity[2], 16)
    return chr(code) if 0 < code < 0xD800 or 0xDFFF < code < 0x110000 else entity[0]
