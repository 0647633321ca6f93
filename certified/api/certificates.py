"""``verify`` and ``from_certificate``. Only a result's views need `reference`, so it loads late."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, TypeAlias

from librt.vecs import vec
from mypy_extensions import i32

from certified.api.arguments import numbered
from certified.certificates.claim import OuterEmbedding, Subdivision
from certified.certificates.verification import proven_claim, require_same_graph

if TYPE_CHECKING:
    from certified.api.protocols import IndexedGraph, NamedGraph
    from certified.graphs.parsed import ParsedGraph
    from certified.results.answers import NonPlanar, NotOuterplanar, Outerplanar, Planar

Certificate: TypeAlias = str | bytes | Mapping[str, object]


def verify(
    certificate: Certificate, graph: NamedGraph[object] | IndexedGraph | ParsedGraph | None = None
) -> None:
    """Raise `CertificateError`, naming the broken rule, unless the certificate is a proof.

    It takes one certificate, as JSON text, UTF-8 bytes or the parsed object, in linear time. There
    is no return value, so that a sound proof of non-planarity cannot be mistaken for a failure:
    the verdict that was proved is the certificate's own ``planar`` or ``outerplanar`` field.

    With ``graph``, which is anything that ``certify`` takes, the certificate must be about that
    graph: the same names, joined by the same edges as many times each, in any order or direction.

    >>> from certified import certify
    >>> verify(certify([("a", "b"), ("b", "c")]).to_json(), graph=[("c", "b"), ("a", "b")])

    Raises:
        CertificateError: it is no proof; or, with the rule ``same-graph``, one about another graph.
        InputError: ``graph`` is not a graph that ``certify`` takes.
    """
    claim = proven_claim(certificate)
    if graph is not None:
        require_same_graph(claim.graph, numbered(graph, ()), "input")


def from_certificate(
    certificate: Certificate,
) -> Planar[int | str] | NonPlanar[int | str] | Outerplanar[int | str] | NotOuterplanar[int | str]:
    """Verify a certificate, and return the result that it holds. No planarity test is run.

    A vertex that was neither a string nor an integer comes back as its label, which is a string.

    >>> from certified import certify
    >>> result = certify([("a", "b"), ("b", "c"), ("c", "a")])
    >>> from_certificate(result.to_json()) == result
    True

    Raises:
        CertificateError: as for ``verify``.
    """
    from certified.engine.verdicts import OUTERPLANAR, Evidence
    from certified.results.answers import NonPlanar, NotOuterplanar, Outerplanar, Planar
    from certified.results.views import wrap

    graph, question, proof = proven_claim(certificate)
    if isinstance(proof, Subdivision):
        evidence = Evidence(proof.kind, proof.branch, proof.paths.first, proof.paths.items)
        if question == "planar":
            return wrap(NonPlanar, graph, evidence)
        return wrap(NotOuterplanar, graph, evidence)
    if isinstance(proof, OuterEmbedding):
        rows, outer = proof
        return wrap(Outerplanar, graph, Evidence(OUTERPLANAR, outer, rows.first, rows.items))
    return wrap(Planar, graph, Evidence("", vec[i32](), proof.first, proof.items))


def planarity_in(certificate: Certificate) -> Planar[int | str] | NonPlanar[int | str] | None:
    """What a certificate proves about planarity, with its own embedding or subdivision.

    An outerplanar embedding keeps its outer walks. "Not outerplanar" proves nothing, so gives None.
    """
    from certified.engine.verdicts import Evidence
    from certified.results.answers import NotOuterplanar, Outerplanar, Planar
    from certified.results.views import wrap
    from reference.arrays import NONE

    result = from_certificate(certificate)
    if isinstance(result, Outerplanar):
        held = result._evidence
        outside = vec[i32]([item for dart in held.branch for item in (dart, NONE)])
        return wrap(Planar, result._graph, Evidence("", outside, held.first, held.items))
    return None if isinstance(result, NotOuterplanar) else result
