"""Formats that we do not read, and the marks by which a refusal can name them."""

import re
from typing import Final

from certified.formats.input.limits import CHUNK
from certified.formats.input.source import Source

_GAL_ENTRY: Final = b"|".join(rb"%d *\n(?: *+\S++){%d} *\n" % (k, k) for k in range(20))
_ROOT: Final = rb"\A(?><[?!][^>]*+>\s*+)*+<"  # the first element of XML

_MARKS: Final = {
    "a Mermaid diagram": rb"\A(?:```mermaid|(?>---\n(?s:.*?)---\n)?(?>%%.*\n)*+\s*+"
    rb"(?:flowchart|graph)[ \t]+(?:T[BD]|BT|LR|RL)\b(?!\s*\{))",
    "a draw.io diagram": _ROOT + rb"mx(?:file|GraphModel)\b",
    "an SVG picture": _ROOT + rb"svg\b",
    "an OpenStreetMap extract": _ROOT + rb"osm\b",
    "a KML map": _ROOT + rb"kml\b",
    "GXL": _ROOT + rb"gxl\b",
    "XGMML": _ROOT + rb"graph\b[^>]*?XGMML",
    "a web page": _ROOT + rb"(?i:html)\b",
    "GeoJSON or TopoJSON": rb'"type"\s*:\s*"(?:Feature|FeatureCollection|Topology'
    rb'|(?:Multi)?(?:LineString|Polygon))"',
    "geographic GML": rb'xmlns:gml="http://www.opengis.net/',
    "JSON Graph Format": rb'\A\{\s*"graphs?"\s*:[\s\[]*\{[^][{}]*"nodes"',
    "Cytoscape's CX": rb'\A\[\s*\{\s*"(?:numberVerification|CXVersion)"',
    "a GoJS model": rb'"nodeDataArray"\s*:',
    "a molecule in MOL or SDF": rb"(?m)^[ \d]{6}.*\bV[23]000 *$",
    "a molecule in MOL2": rb"(?m)^@<TRIPOS>",
    "a molecule in PDB": rb"(?m)^(?:ATOM  |HETATM|CONECT)[ \d]{5} ",
    "TSPLIB": rb"(?m)^(?:NODE_COORD|EDGE_WEIGHT|EDGE_DATA)_SECTION\b",
    "SteinLib's STP": rb"(?mi)\A33D32945\b|^SECTION Graph *$",
    "TNTP": rb"(?m)^<(?:NUMBER OF (?:NODES|LINKS|ZONES)|END OF METADATA)>",
    "an EPANET or SWMM network": rb"(?m)^\[(?:JUNCTIONS|PIPES|CONDUITS)\]",
    "GAL": rb"\A(?:\d+|0 \d+ \S+ \S+) *\n(?>\S++ (?:%b)){4}" % _GAL_ENTRY,
    "UCINET's DL": rb"(?i)\Adl[\s,]+(?:n|nr|nm)[\s=]+\d",
    "NetDraw's VNA": rb"(?mi)^\*(?:node|tie) data\b",
    "GUESS's GDF": rb"(?mi)^(?:node|edge)def>",
    "LEMON's LGF": rb"(?m)^@(?:nodes|arcs|edges) *$",
    "Tulip's TLP": rb"\A\(tlp\s",
    "a tree in Newick or NEXUS": rb"(?i:\A#NEXUS\b)|\A\([\w\s(),:.'+-]*+;\s*\Z",
    "PlantUML": rb"(?m)^@start(?:uml|mindmap)\b",
    "TikZ": rb"\\begin\{tikzpicture\}",
    "igraph's printed summary": rb"\AIGRAPH \S",
    "Cypher": rb"(?m)^(?:CREATE|MERGE) *\(",
    "SQL": rb"(?m)^(?:INSERT INTO|CREATE TABLE) ",
    "Mathematica": rb"\bGraph\[\s*\{|(?:Und|D)irectedEdge[][]|\A\{\s*\w+\s*<?->",
    "RDF": rb"(?m)^@prefix\s|\A<\w+:\S*>\s+<\w+:|%brdf:RDF\b" % _ROOT,
}


def foreign_format(source: Source) -> str | None:
    """The name of the format whose mark is near the start of the text."""
    start = source.arrived()[:CHUNK].lstrip()
    return next((name for name, mark in _MARKS.items() if re.search(mark, start)), None)
