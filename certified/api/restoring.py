"""``from_certificate``: the result that a certificate holds."""

from librt.vecs import vec
from mypy_extensions import i32

from certified.api.certificates import Certificate
from certified.certificates.claim import OuterEmbedding, Subdivision
from certified.certificates.verification import proven_claim
from certified.engine.verdicts import OUTERPLANAR, Evidence
from certified.results.answers import NonPlanar, NotOuterplanar, Outerplanar, Planar
from certified.results.views import wrap
from reference.arrays import NONE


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
    result = from_certificate(certificate)
    if isinstance(result, Outerplanar):
        held = result._evidence
        outside = vec[i32]([item for dart in held.branch for item in (dart, NONE)])
        return wrap(Planar, result._graph, Evidence("", outside, held.first, held.items))
    return None if isinstance(result, NotOuterplanar) else result
