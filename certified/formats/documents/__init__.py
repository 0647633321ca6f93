"""Formats with a nested grammar: GraphML, GEXF, GML, DOT, JSON and Python."""

import re
from functools import reduce
from typing import Final

from certified.formats.input.signatures import Format, opening
from certified.formats.input.source import Source

# Any XML but GEXF goes to GraphML's reader, which refuses other kinds by the name of their root.
_XML: Final = rb"""<(?:[?!]|\S*graphml|(?!\S*gexf)(?:\w++>\s*+<)*[\w:.-]++\s++[\w:.-]++=["'])"""
_GML: Final = (
    rb'(?>(?!(?i:graph)\b)[A-Za-z]\w*+\s++(?:"[^"]*+"|"(?>[^"\\]|\\.)*+"|[-+.\d]++)~'
    rb"(?=[A-Za-z]))*+(?i:graph)~\["
)
_DOT_NAME: Final = rb'(?:(?>"(?>[^"\\]|\\(?s:.))*+"[\s+]*+)++|<.*>|[-.\w\x80-\xff]*+)'
_DOT: Final = rb"(?i:(?:strict\b~)?(?:di)?graph\b)~%b~\{" % _DOT_NAME
_PLAIN: Final = rb"graph [\d.]+ [\d.]+ [\d.]+\n(?:node |stop)"

# The names of an edge list may have brackets too, as in `(0,0) (0,1)` or `f(1),f(2)`. So a line
# is Python only if it cannot be two such names: it is one bracket, a run of them, or left open.
_QUOTED: Final = rb"""\B"(?>[^"\\\n]++|\\.)*+"|\B'(?>[^'\\\n]++|\\.)*+'|["']"""
_BRACKET: Final = rb"""[\[({](?>[^][(){}"'\n]++|%b|%%b)*+[])}]""" % _QUOTED
_GROUP: Final = reduce(lambda inner, _: _BRACKET % inner, range(6), rb"(?!)")
_ROW: Final = rb"(?=[^])}\n]*?[,:]|.[\[({])%b[ \t]*+" % _GROUP
_END: Final = rb"[ \t]*+(?:#.*)?(?:\n|\Z)"
_CALL: Final = rb"(?:[\w.]*(?:View|Graph|array|set|[dD]ict|list|_from|_items|_keys)\()"
_PYTHON: Final = b"|".join(
    (
        rb"(?:(?:const|let|var) )?[A-Za-z_][\w.]*+(?:: [\w\[\], .]+)? *= *%b?[\[({]" % _CALL,
        rb"%b(?:[\[{<]|list,|\n)" % _CALL,
        rb"(?!%b)[\[({](?:[\[({\s]*+%b|\s*+[\[({]|[^\n,:]++[,:].*[],)}]|[^\n,:]++:)"
        % (_GROUP, _END),
        rb"%b[,;]?%b" % (_ROW, _END),
        rb"%b, *%b,(?:%b| *\()" % (_ROW, _ROW, _END),
    )
)


def _is_python(source: Source) -> bool:
    """Whether the text starts like Python data. Without a bracket, the slow pattern is skipped."""
    return re.search(rb"[\[({]", source.head()) is not None and opening(b"(?:%b)" % _PYTHON)(source)


FORMATS: Final = (
    Format("graphml", "documents.xml_graphs", ".graphml .xml", opening(_XML)),
    Format("gexf", "documents.xml_graphs", ".gexf", opening(rb"<(?:\w+:)?gexf")),
    Format("gml", "documents.gml", ".gml", opening(_GML)),
    Format("dot", "documents.dot", ".dot .gv", opening(_DOT)),
    Format("Graphviz's plain output", None, "", opening(_PLAIN)),
    Format("json", "documents.data", ".json .jsonl .cyjs", opening(rb'(?:\{\s*["}]|\[\s*[]\[{"])')),
    Format("certificate", "documents.certificate"),  # Unless named, the reader of JSON finds it.
    Format("python", "documents.data", ".py", _is_python),
)
