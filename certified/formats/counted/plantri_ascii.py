"""What ``plantri -a`` writes: a line for each graph, such as ``4 bcd,adc,abd,acb``.

After the order come the neighbours of each vertex, clockwise. Vertices are the bytes from ``a`` on.
"""

import re
from collections.abc import Iterator
from string import ascii_lowercase
from typing import Final

from certified.formats.documents.named_graph import named_graph
from certified.formats.input.source import Source
from certified.graphs.held import Held
from certified.graphs.neighbours import Pairing
from certified.graphs.parsed import ParsedGraph

_LINE: Final = re.compile(rb"\s*+([0-9]{1,3})(?:[ \t]++([a-\xff,]*+))?\s*+")


def read(source: Source) -> Iterator[ParsedGraph]:
    """Each graph as it arrives, on the letters or, past 26 vertices, on 1 to n."""
    n = 0
    for number, line in source.lines():
        if line.isspace() or line.startswith((b"#", b"%")):
            continue
        found = _LINE.fullmatch(line)
        lists = [[c - ord("a") for c in row] for row in ((found and found[2]) or b"").split(b",")]
        n, pairing = len(lists), Pairing()
        if not found or int(found[1]) != n or any(v >= n for row in lists for v in row):
            cause = "expected n, a blank, and n lists of the first n letters, between commas"
            raise source.error(number, f"{cause} (plantri-ascii format)")
        for u, row in enumerate(lists):
            pairing.add(u, row)
        letters = ascii_lowercase[:n] if n <= 26 else map(str, range(1, n + 1))
        graph = named_graph(list(letters), list(pairing.ends))
        names = graph.vertices
        if pair := pairing.one_sided():
            u, v = pair
            raise source.error(number, f"{names[u]} lists {names[v]}, but is not listed in return")
        source.guard(number, n + graph.m)
        held = Held(rotation=[[names[v] for v in row] for row in lists])
        yield ParsedGraph(graph, "plantri-ascii", number, held=held)
    if not n:
        raise source.error(1, "there is no graph in this input")
