"""Node-link JSON, as networkx, d3, graphology and vis.js write it.

    {"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": "a", "target": "b"}]}

A link gives its ends by id or, in d3 and networkx 1, by position among the nodes. Nothing in the
file says which, so positions are used only if none of them is also the id of another node.
"""

import json
from collections.abc import Sequence
from typing import Any, Final

from certified.errors import InputError
from certified.formats.documents.json_documents import Document
from certified.formats.documents.named_graph import Named, named_graph
from certified.formats.input.source import quote
from certified.graphs.names import is_unicode
from certified.graphs.neighbours import Pairing
from certified.tables.columns import end_columns

_ENDS: Final = ("source", "target")


def graph(document: Document, nodes_key: str, key: str) -> Named:
    """The graph whose nodes and links are under these keys. They may be bare ids and pairs."""
    nodes, links = _list(document, nodes_key), _list(document, key)
    document.text.source.guard(document.line, len(nodes) + len(links))
    if not any(isinstance(node, dict) for node in nodes):
        nodes = [{"id": node} for node in nodes]
    if all(isinstance(link, list) and len(link) == 2 for link in links):
        links = [dict(zip(_ENDS, link, strict=True)) for link in links]
    nodes, links = _objects(document, nodes_key, nodes), _objects(document, key, links)
    words = _ENDS
    if links and "source" not in links[0]:  # Any keys will do that would name ends in a table.
        keys = list(map(str, links[0]))
        if columns := end_columns(keys, list(map(str, links[0].values()))):
            words = keys[columns[0]], keys[columns[1]]
    ends = [_identity(link.get(word)) for link in links for word in words]
    if None in ends:
        d = ends.index(None)
        raise _error(document, key, d // 2, f'needs a "{words[d % 2]}": an id or a position')
    field = _naming_field(nodes, ends)
    ids = _ids(document, nodes_key, nodes, field) if field else list(range(len(nodes)))
    numbers = _numbers(document, key, ends, ids, field)
    if document.value.get("multigraph") is False:
        pairs = zip(numbers[::2], numbers[1::2], strict=True)
        is_directed = document.value.get("directed")
        if len({(u, v) if is_directed or u < v else (v, u) for u, v in pairs}) < len(links):
            document.warn('"multigraph" is false, but links repeat; all are kept')
    return named_graph(_names(ids), numbers)


def from_adjacency(document: Document, nodes_key: str) -> Named:
    """The graph of networkx's ``adjacency_data``: for each node in turn, a list of nodes."""
    nodes = _objects(document, nodes_key, _list(document, nodes_key))
    ids, rows = _ids(document, nodes_key, nodes, "id"), _list(document, "adjacency")
    if len(rows) != len(ids):
        raise document.error(f'"adjacency" has {len(rows):,} lists for {len(ids):,} nodes')
    numbers = {name: v for v, name in enumerate(ids)}
    pairing = Pairing(loops_pair=False)
    for u, row in enumerate(rows):
        for item in row if isinstance(row, list) else [None]:
            name = _identity(item.get("id")) if type(item) is dict else None
            if name not in numbers:
                raise _error(document, "adjacency", u, 'must list nodes, each as {"id": ...}')
            if document.value.get("directed"):
                pairing.ends.extend((u, numbers[name]))
            else:
                pairing.add(u, [numbers[name]])
    return named_graph(_names(ids), list(pairing.ends))


def _error(document: Document, key: str, i: int, cause: str) -> InputError:
    return document.error(f"{key}[{i}] {cause}", document.value[key][i])


def _list(document: Document, key: str) -> list[Any]:
    if not isinstance(items := document.value[key], list):
        raise document.error(f'"{key}" is not a list')
    return items


def _objects(document: Document, key: str, items: list[Any]) -> list[dict[str, object]]:
    document.refuse_repeated_keys(items)
    for i, item in enumerate(items):
        if not isinstance(item, dict):
            raise _error(document, key, i, "is not an object, as node-link data has it")
    return items


def _naming_field(nodes: list[dict[str, object]], ends: list[object]) -> str | None:
    """The nodes' "id", or else a field that tells them apart: if possible, one that links use."""
    if any("id" in node for node in nodes):
        return "id"
    positions = list(range(len(nodes)))
    others = nodes[0] if nodes and not set(ends) <= set(positions) else ()
    values = {f: [_identity(node.get(f)) for node in nodes] for f in ("name", "key", *others)}
    fields = [f for f, names in values.items() if len(set(names) - {None}) == len(nodes)]
    used = (f for f in fields if ends and set(ends) <= set(values[f]) and values[f] != positions)
    return next(used, "name" if "name" in fields else None)


def _identity(value: object) -> object:
    """A hashable form of an id, or None if it is no id. 1.0 is 1, but "1" and true are not."""
    if type(value) is str or type(value) is int:
        return value
    if isinstance(value, float) and value.is_integer():
        return int(value)
    if isinstance(value, dict) or value is None:
        return None
    return (json.dumps(value),)


def _ids(document: Document, key: str, nodes: list[dict[str, object]], field: str) -> list[object]:
    ids: dict[object, None] = {}
    for i, node in enumerate(nodes):
        name = _identity(node.get(field))
        if name is None:
            raise _error(document, key, i, 'needs an "id": a string, a number or a list')
        if name in ids:
            raise _error(document, key, i, f"repeats the id {quote(_spelling(name))}")
        ids[name] = None
    return list(ids)


def _numbers(
    document: Document, key: str, ends: list[object], ids: Sequence[object], field: str | None
) -> list[int]:
    """The number of the node at each end of each link."""
    numbers: dict[object, int] = {name: v for v, name in enumerate(ids)}
    by_id = [numbers.get(end, -1) for end in ends]
    is_by_id = -1 not in by_id
    # networkx 1 wrote positions beside ids, and for most of its life a list under "graph".
    if is_by_id and field in ("id", "key") and not isinstance(document.value.get("graph"), list):
        return by_id
    positions = [end for end in ends if type(end) is int and 0 <= end < len(ids)]
    if len(positions) == len(ends):
        for d, v in enumerate(positions):
            if numbers.get(v, numbers.get(str(v), v)) != v:
                cause = f"is ambiguous: {v} is the position of one node and the {field} of another"
                raise _error(document, key, d // 2, f'{cause}; link the nodes by exact "id"')
        if is_by_id or not any(type(name) is int for name in ids):
            return positions
    if is_by_id:
        return by_id
    # Among ends that are mostly positions, the one at fault is the one that is no position.
    is_positional = bool(positions) and max(by_id) < 0
    fits = set(positions) if is_positional and len(positions) < len(ends) else set()
    d = next(d for d, end in enumerate(ends) if by_id[d] < 0 and end not in fits)
    raise _error(document, key, d // 2, f"ends at {quote(_spelling(ends[d]))}, which is no node")


def _spelling(name: object) -> str:
    """An id as JSON writes it, in ASCII."""
    return name[0] if isinstance(name, tuple) else json.dumps(name)


def _names(ids: Sequence[object]) -> list[str]:
    """Strings lose their quotes, unless two names would then agree or one is not valid Unicode."""
    names = [name if isinstance(name, str) else _spelling(name) for name in ids]
    if len(set(names)) == len(names) and is_unicode("".join(names)):
        return names
    return [_spelling(name) for name in ids]
