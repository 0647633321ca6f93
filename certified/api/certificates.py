"""``verify``. Nothing here may import `reference`."""

from collections.abc import Mapping
from typing import TypeAlias

from certified.api.arguments import numbered
from certified.api.protocols import Columns, IndexedGraph, NamedGraph
from certified.certificates.verification import proven_claim, require_same_graph
from certified.graphs.parsed import ParsedGraph

Certificate: TypeAlias = str | bytes | Mapping[str, object]


def verify(
    certificate: Certificate,
    graph: NamedGraph[object] | IndexedGraph | ParsedGraph | None = None,
    *,
    columns: Columns | None = None,
) -> None:
    """Raise `CertificateError`, naming the broken rule, unless the certificate is a proof.

    It takes one certificate, as JSON text, UTF-8 bytes or the parsed object, in linear time. There
    is no return value, so that a sound proof of non-planarity cannot be mistaken for a failure:
    the verdict that was proved is the certificate's own ``planar`` or ``outerplanar`` field.
    It also takes a decomposition, which proves that its graph is planar and has that SPQR forest;
    and the certificate of ``largest_planar_subgraph``, which proves its embedding and its bound
    under the weights that it holds, and may take more than linear time.

    With ``graph``, which is anything that ``certify`` takes, the certificate must be about that
    graph: the same names, joined by the same edges as many times each, in any order or direction.
    ``columns`` picks the ends in such a graph that is a table, as for ``certify``.

    >>> from certified import certify
    >>> verify(certify([("a", "b"), ("b", "c")]).to_json(), graph=[("c", "b"), ("a", "b")])

    Raises:
        CertificateError: it is no proof; or, with the rule ``same-graph``, one about another graph.
        InputError: ``graph`` is not a graph that ``certify`` takes.
    """
    if graph is None and columns is not None:
        raise TypeError("verify() takes columns only together with a graph")
    claim = proven_claim(certificate)
    if graph is not None:
        require_same_graph(claim.graph, numbered(graph, (), columns), "input")
