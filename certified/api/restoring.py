"""``from_certificate``: the result that a certificate holds."""

from typing import TypeAlias

from certified.api.certificates import Certificate
from certified.certificates.claim import Claim, OuterEmbedding, Subdivision
from certified.certificates.largest import Largest
from certified.certificates.reading import Checkable
from certified.certificates.verification import proven_claim
from certified.engine.verdicts import (
    embedding_evidence,
    nested_evidence,
    outerplanar_evidence,
    subdivision_evidence,
)
from certified.errors import CertificateError
from certified.results.answers import NonPlanar, NotOuterplanar, Outerplanar, Planar
from certified.results.largest import LargestPlanarSubgraph, held_by
from certified.results.views import wrap

Verdict: TypeAlias = (
    Planar[int | str] | NonPlanar[int | str] | Outerplanar[int | str] | NotOuterplanar[int | str]
)


def from_certificate(certificate: Certificate) -> Verdict | LargestPlanarSubgraph[int | str]:
    """Verify a certificate, and return the result that it holds. No planarity test is run.

    A vertex that was neither a string nor an integer comes back as its label, which is a string.
    The weights of a largest planar subgraph come back as integers, or else as equal fractions.

    >>> from certified import certify
    >>> result = certify([("a", "b"), ("b", "c"), ("c", "a")])
    >>> from_certificate(result.to_json()) == result
    True

    Raises:
        CertificateError: as for ``verify``; or, with the rule ``format``, it is a decomposition.
    """
    claim = proven_claim(certificate)
    return held_by(claim) if isinstance(claim, Largest) else _verdict(claim)


def verdict_in(certificate: Certificate) -> Verdict:
    """``from_certificate``, for one that holds an embedding or a subdivision of its graph."""
    return _verdict(proven_claim(certificate))


def _verdict(claim: Checkable) -> Verdict:
    if not isinstance(claim, Claim):
        detail = "this format holds no result; verify() takes this one"
        raise CertificateError("format", detail)
    graph, question, proof = claim
    if isinstance(proof, Subdivision):
        evidence = subdivision_evidence(
            proof.kind, proof.branch, proof.paths.first, proof.paths.items
        )
        if question == "planar":
            return wrap(NonPlanar, graph, evidence)
        return wrap(NotOuterplanar, graph, evidence)
    if isinstance(proof, OuterEmbedding):
        rows, outer = proof
        return wrap(Outerplanar, graph, outerplanar_evidence(rows.first, rows.items, outer))
    return wrap(Planar, graph, embedding_evidence(proof.first, proof.items))


def planarity_in(certificate: Certificate) -> Planar[int | str] | NonPlanar[int | str] | None:
    """What a certificate proves about planarity, with its own embedding or subdivision.

    An outerplanar embedding keeps its outer walks. "Not outerplanar" proves nothing, so gives None.
    """
    result = verdict_in(certificate)
    if isinstance(result, Outerplanar):
        held = result._evidence
        nesting = list(zip(held.outer, held.enclosing, strict=True))
        return wrap(Planar, result._graph, nested_evidence(held.first, held.items, nesting))
    return None if isinstance(result, NotOuterplanar) else result
