"""Writing a case as a graph file, in the plainest form of each format."""

import json
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import Final, NamedTuple

from librt.vecs import vec
from mypy_extensions import i32

from certified.audit.cases.case import Case
from certified.audit.outcomes import Kind, Outcome
from certified.formats.nauty import graph6, sparse6


class Limit(NamedTuple):
    """Something that a format cannot express."""

    rule: str
    what: str
    is_met: Callable[[Case], bool]


_LOOPS: Final = Limit("loops", "loops", lambda case: any(u == v for u, v in case.edges))
_PARALLEL: Final = Limit(
    "parallel-edges",
    "parallel edges",
    lambda case: len(set(map(frozenset, case.edges))) < len(case.edges),
)
_ISOLATED: Final = Limit(
    "isolated-vertices",
    "isolated vertices, or a graph without edges",
    lambda case: not case.edges or len({v for edge in case.edges for v in edge}) < case.n,
)
_EMPTY: Final = Limit("empty", "a graph without vertices", lambda case: case.n == 0)
_SQUARE: Final = Limit("size", "over 3,000 vertices in a small file", lambda case: case.n > 3000)


class FileFormat(NamedTuple):
    """A way to write a case."""

    extension: str
    lines: Callable[[Case], Iterator[str]]
    limits: tuple[Limit, ...] = ()

    def written(self, case: Case) -> bytes | Outcome:
        """The file, or UNSUPPORTED if it would hold another graph than the case."""
        for limit in self.limits:
            if limit.is_met(case):
                why = f"the file format's limit, not the program's: it cannot express {limit.what}"
                return Outcome(Kind.UNSUPPORTED, f"file-{limit.rule}", why)
        return "".join([f"{line}\n" for line in self.lines(case)]).encode()


def _pairs(case: Case, form: str = "{} {}", first: int = 0) -> Iterator[str]:
    return (form.format(u + first, v + first) for u, v in case.edges)


def _counted(
    case: Case, head: str = "{n} {m}", form: str = "{} {}", first: int = 0
) -> Iterator[str]:
    yield head.format(n=case.n, m=len(case.edges))
    yield from _pairs(case, form, first)


def _neighbours(case: Case) -> list[list[int]]:
    rows: list[list[int]] = [[] for _ in range(case.n)]
    for u, v in case.edges:
        rows[u].append(v)
        rows[v].append(u)
    return rows


def _lists(case: Case, first: int) -> Iterator[str]:
    yield f"N={case.n}"
    for v, row in enumerate(_neighbours(case)):
        yield f"{v + first}: " + " ".join([str(w + first) for w in (*row, -1)])


def _matrix(case: Case, *, counted: bool = False) -> Iterator[str]:
    if counted:
        yield str(case.n)
    for row in _neighbours(case):
        cells = ["0"] * case.n
        for w in row:
            cells[w] = "1"
        yield " ".join(cells)


def _nauty(case: Case, encode: Callable[[int, vec[i32]], bytes]) -> Iterator[str]:
    yield encode(case.n, vec[i32]([v for edge in case.edges for v in edge])).decode()


def _gml(case: Case) -> Iterator[str]:
    yield "graph ["
    if _PARALLEL.is_met(case):
        yield "  multigraph 1"
    yield from (f'  node [\n    id {v}\n    label "{v}"\n  ]' for v in range(case.n))
    yield from _pairs(case, "  edge [\n    source {}\n    target {}\n  ]")
    yield "]"


def _graphml(case: Case) -> Iterator[str]:
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
    yield '  <graph id="G" edgedefault="undirected">'
    yield from (f'    <node id="{v}"/>' for v in range(case.n))
    yield from _pairs(case, '    <edge source="{}" target="{}"/>')
    yield "  </graph>\n</graphml>"


def _dot(case: Case) -> Iterator[str]:
    yield "graph G {"
    yield from (f"  {v};" for v in range(case.n))
    yield from _pairs(case, "  {} -- {};")
    yield "}"


def _pajek(case: Case) -> Iterator[str]:
    yield f"*Vertices {case.n}"
    yield from (f'{v} "{v}"' for v in range(1, case.n + 1))
    yield "*Edges"
    yield from _pairs(case, first=1)


def _node_link(case: Case) -> Iterator[str]:
    nodes = [{"id": v} for v in range(case.n)]
    edges = [{"source": u, "target": v} for u, v in case.edges]
    kind = {"directed": False, "multigraph": _PARALLEL.is_met(case), "graph": {}}
    yield json.dumps({**kind, "nodes": nodes, "edges": edges})


_SIMPLE: Final = (_LOOPS, _PARALLEL)

FILE_FORMATS: Final[Mapping[str, FileFormat]] = {
    "edgelist": FileFormat(".txt", _pairs, (_ISOLATED,)),
    "edgelist1": FileFormat(".txt", partial(_pairs, first=1), (_ISOLATED,)),
    "counted": FileFormat(".txt", _counted),
    "counted1": FileFormat(".txt", partial(_counted, first=1)),
    "csv": FileFormat(".csv", partial(_counted, head="source,target", form="{},{}"), (_ISOLATED,)),
    "graph6": FileFormat(".g6", partial(_nauty, encode=graph6.encode), (_SQUARE, *_SIMPLE)),
    "sparse6": FileFormat(".s6", partial(_nauty, encode=sparse6.encode)),
    "dimacs": FileFormat(".col", partial(_counted, head="p edge {n} {m}", form="e {} {}", first=1)),
    "lists": FileFormat(".txt", partial(_lists, first=0), (_LOOPS,)),
    "lists1": FileFormat(".txt", partial(_lists, first=1), (_LOOPS,)),
    "matrix": FileFormat(".txt", _matrix, (_SQUARE, _EMPTY, *_SIMPLE)),
    "counted-matrix": FileFormat(".txt", partial(_matrix, counted=True), (_SQUARE, *_SIMPLE)),
    "gml": FileFormat(".gml", _gml),
    "graphml": FileFormat(".graphml", _graphml),
    "dot": FileFormat(".dot", _dot),
    "pajek": FileFormat(".net", _pajek),
    "json": FileFormat(".json", _node_link),
}
"""The formats by name. A final 1 numbers vertices from 1; ``counted`` starts with the sizes."""
