"""JSON and pasted Python: which kind of graph a value is, by its shape and its keys."""

from collections.abc import Iterator
from functools import partial
from typing import Any, Final

from certified.certificates.reading import names_a_format
from certified.formats.documents import (
    certificate,
    cytoscape,
    json_attributes,
    node_link,
    plain_data,
)
from certified.formats.documents.json_documents import Document, documents
from certified.formats.documents.named_graph import Named, Text
from certified.formats.input.limits import CHUNK, SPARE_BYTES
from certified.formats.input.source import Source, line_at, quote
from certified.graphs.parsed import ParsedGraph

_REFUSED: Final = (
    ({"_subgraph_cnt"}, "this is Graphviz's JSON, which is not read; give the DOT file"),
    ({"id", "children"}, "this is a tree as networkx's tree_data nests it; use node_link_data"),
)


def read(source: Source) -> Iterator[ParsedGraph]:
    """A graph for each value, or one for all if they are its rows or its variables."""
    _refuse_an_endless_value(source)
    text = Text(source, b'"source"')
    run = documents(text)
    for count, document in enumerate(run):
        if names_a_format(document.value):
            yield certificate.parsed(document)
            continue
        is_last = document.end == len(text.content)
        if not is_last if document.variable else _is_row(document, is_last):
            if count:
                raise document.error("this looks like one edge, but a whole graph stands before it")
            document.absorb(run)
        graph = _graph(document)
        if source.choices.no_edge is not None and not document.is_matrix:
            raise document.error("--no-edge is for matrices, but this is none; leave it out")
        source.guard(document.line, graph.n + graph.m)
        is_json = document.format == "json"
        held = partial(json_attributes.held, text, document.start, graph.n) if is_json else None
        yield ParsedGraph(graph, document.format, document.line, held=held)


def _refuse_an_endless_value(source: Source) -> None:
    """Refuse a string or number that never ends, before the whole text is loaded."""
    for size in (2 * CHUNK, CHUNK + source.limit + SPARE_BYTES):
        head = source.head(size)
        if len(head) < size or any(head.find(mark, CHUNK) >= 0 for mark in b"\n\"',]}"):
            return
    finding = f"one value is longer than {size - CHUNK:,} bytes"
    raise source.error(line_at(head, CHUNK), source.limits.exceeded(finding))


def _is_row(document: Document, is_last: bool) -> bool:
    value = document.value
    if isinstance(value, dict):
        return plain_data.is_record(document, value) or cytoscape.is_element(value)
    if not isinstance(value, list):
        return False
    if not all(issubclass(kind, list | dict) for kind in set(map(type, value))):
        return True
    # Two tuples are one edge between points, unless they are all that there is.
    has_two = len(value) == 2 and isinstance(value[0], list)
    return document.has_comma or (has_two and not is_last)


def _graph(document: Document) -> Named:
    value = document.value
    if isinstance(value, dict):
        return _from_mapping(document, value)
    if not isinstance(value, list):
        raise document.error("expected a list of edges or a mapping, in brackets")
    if value and all(map(cytoscape.is_element, value)):
        return cytoscape.graph(_without_columns(document), value)
    return plain_data.from_rows(document, value)


def _from_mapping(document: Document, fields: dict[Any, Any]) -> Named:
    document.refuse_repeated_keys([fields])
    keys = [key for key in ("links", "edges") if key in fields]
    nodes = next((key for key in ("nodes", "vertices") if key in fields), None)
    if len(keys) == 2:
        raise document.error('this document has both "links" and "edges"; remove one')
    if keys and nodes:
        if cytoscape.is_grouped(fields):
            return cytoscape.graph(_without_columns(document), fields)
        return node_link.graph(_without_columns(document), nodes, keys[0])
    for marks, cause in _REFUSED:
        if marks <= fields.keys():
            raise document.error(cause)
    if "elements" in fields:
        return cytoscape.graph(_without_columns(document), fields["elements"])
    if nodes and "adjacency" in fields:
        return node_link.from_adjacency(_without_columns(document), nodes)
    if len(fields) == len(keys) == 1 and isinstance(fields[keys[0]], list):
        return plain_data.from_rows(document, fields[keys[0]])
    if keys or nodes:
        raise document.error(
            'this is not node-link data, which has "nodes" and "links" or "edges"; '
            f"its keys are {quote(', '.join(map(str, fields)))}"
        )
    return plain_data.from_mapping(document, fields)


def _without_columns(document: Document) -> Document:
    """The document, unless ``--columns`` was given: it names its own ends, so that is an error."""
    if document.text.source.choices.columns:
        raise document.error("this document names the ends of its edges, so --columns cannot apply")
    return document
