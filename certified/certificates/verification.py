"""Checking a stored certificate, with no help from the algorithm that wrote it.

`reading` reads the JSON, and one of the small oracles judges the proof. Nothing here
imports `reference`, so a fault there cannot make a wrong certificate pass.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import NoReturn

from certified.certificates.reading import Checkable, read_claim
from certified.certificates.stored_graph import Name
from certified.errors import CertificateError
from certified.graphs.display import shown, size
from certified.graphs.graph import Graph, V, paired
from certified.graphs.names import json_names
from certified.graphs.rejection import rejection
from proofs_checks.violation import Violation


def proven_claim(certificate: object) -> Checkable:
    """What the certificate says, once an oracle has accepted its proof."""
    claim = read_claim(certificate)
    try:
        claim.check()
    except Violation as fault:
        raise rejection(fault, claim.graph.vertices, as_text=True) from None
    return claim


def require_same_graph(claimed: Graph[Name], actual: Graph[V], source: str = "file") -> None:
    """Raise unless both have the same names, joined by the same edges as many times each.

    Order and direction do not change a graph, so they may differ. Messages say that ``actual``
    comes from the ``source``.
    """
    if (claimed.n, claimed.m) != (actual.n, actual.m):
        sizes = size(claimed.n, claimed.m), size(actual.n, actual.m)
        _differs(f"the certificate has {sizes[0]}, but the {source}'s graph has {sizes[1]}")
    ours, theirs = json_names(claimed.vertices), json_names(actual.vertices)
    if claimed.ends == actual.ends and ours == theirs:
        return
    image = _matching(ours, theirs)
    for v, name in enumerate(ours):
        if v not in image:
            detail = f"the certificate's vertex {shown(_text(name))} is not in the {source}"
            _differs(detail, claimed.vertices[v])
    # The counts are equal, so if no edge is missing, none was added either.
    missing = _edge_counts(actual.ends) - _edge_counts([image[v] for v in claimed.ends])
    for u, v in missing:
        edge = f"{shown(actual.vertices[u])} - {shown(actual.vertices[v])}"
        _differs(
            f"the certificate lacks the {source}'s edge {edge}",
            actual.vertices[u],
            actual.vertices[v],
        )


def _matching(ours: Sequence[object], theirs: Sequence[object]) -> dict[int, int]:
    """For each of our vertices, a different one of theirs with its name, if there is one.

    Names that are written alike are paired first, in order where labels repeat. The rest are
    compared as text, which is all that a file holds: the integer 7 is the file's ``7``.
    """
    image: dict[int, int] = {}
    for key in (_spelling, _text):
        taken = set(image.values())
        waiting: dict[object, list[int]] = defaultdict(list)
        for w in reversed(range(len(theirs))):
            if w not in taken:
                waiting[key(theirs[w])].append(w)
        for v, name in enumerate(ours):
            if v not in image and (fellows := waiting.get(key(name))):
                image[v] = fellows.pop()
    return image


def _edge_counts(ends: Iterable[int]) -> Counter[tuple[int, int]]:
    return Counter((u, v) if u <= v else (v, u) for u, v in paired(ends))


def _spelling(written: object) -> object:
    return type(written), _text(written)


def _text(written: object) -> str:
    return str(written["label"] if isinstance(written, dict) else written)


def _differs(detail: str, *vertices: object) -> NoReturn:
    raise CertificateError("same-graph", detail, vertices)
