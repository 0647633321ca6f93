"""Formats that we do not read, and the marks by which a refusal can name them."""

import re
from typing import Final

_MARKS: Final = {
    "a Mermaid diagram": rb"(?m)\A(?:```mermaid|(?:---\n(?s:.*?)---\n|%%.*\n)*\s*"
    rb"(?:flowchart|graph)[ \t]+(?:T[BD]|BT|LR|RL)\b(?!\s*\{))",
    "a draw.io diagram": rb"<mx(?:file|GraphModel)\b",
    "an SVG picture": rb"<svg[\s>]",
    "an OpenStreetMap extract": rb"<osm[\s>]",
    "a web page": rb"(?i)\A<(?:!doctype html|html)\b",
    "GeoJSON or TopoJSON": rb'"type"\s*:\s*"(?:Feature|FeatureCollection|Topology)"',
    "a molecule in MOL or SDF": rb"(?m)^[ \d]{6}.*\bV[23]000 *$",
    "a molecule in MOL2": rb"(?m)^@<TRIPOS>",
    "a molecule in PDB": rb"(?m)^(?:ATOM  |HETATM|CONECT)[ \d]{5} ",
    "TSPLIB": rb"(?m)^(?:NODE_COORD|EDGE_WEIGHT|EDGE_DATA)_SECTION\b",
    "SteinLib's STP": rb"(?mi)\A33D32945\b|^SECTION Graph *$",
    "TNTP": rb"(?m)^<(?:NUMBER OF (?:NODES|LINKS|ZONES)|END OF METADATA)>",
    "an EPANET or SWMM network": rb"(?m)^\[(?:JUNCTIONS|PIPES|CONDUITS)\]",
    "GAL": rb"\A(?:\d+|0 \d+ \S+ \S+) *\n(?:\S+ (?:[1-9]\d* *\n.+|0 *\n *)\n){3}",
    "UCINET's DL": rb"(?i)\Adl[\s,]+(?:n|nr|nm)[\s=]+\d",
    "NetDraw's VNA": rb"(?mi)^\*(?:node|tie) data\b",
    "GUESS's GDF": rb"(?mi)^(?:node|edge)def>",
    "LEMON's LGF": rb"(?m)^@(?:nodes|arcs|edges)\b",
    "Tulip's TLP": rb"\A\(tlp\s",
    "a tree in Newick or NEXUS": rb"(?i:\A#NEXUS\b)|\A\([^;]*\)[^;\s]*;\s*\Z",
    "PlantUML": rb"(?m)^@start(?:uml|mindmap)\b",
    "TikZ": rb"\\begin\{tikzpicture\}",
    "Mathematica": rb"\bGraph\[\s*\{|(?:Und|D)irectedEdge[][]|\A\{\s*\w+\s*<?->",
    "RDF": rb"(?m)^@prefix\s|<rdf:RDF\b|\A<\w+:\S*>\s+<\w+:",
}


def foreign_format(start: bytes) -> str | None:
    """The name of the format whose mark is in the ``start`` of a text."""
    return next((name for name, mark in _MARKS.items() if re.search(mark, start.lstrip())), None)
