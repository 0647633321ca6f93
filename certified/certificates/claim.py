"""The format "leftright-certificate": a graph is or is not planar, or outerplanar.

This is ``certificate.schema.json`` as code.
"""

import json
from collections.abc import Mapping
from typing import Final, Literal, NamedTuple

from librt.vecs import vec
from mypy_extensions import i32

from certified.certificates.stored_graph import Name, read_graph
from certified.certificates.strict_json import (
    as_indices,
    as_list,
    as_object,
    as_rows,
    described,
    misshapen,
)
from certified.graphs.graph import Graph, Rows
from proofs_checks.euler import check_embedding
from proofs_checks.homeomorphism import check_kuratowski
from proofs_checks.outerplanarity import check_outer_obstruction, check_outerplanar

# For each question and answer, the fields that hold the proof.
_PROOFS: Final = {
    ("planar", True): ("rotation",),
    ("planar", False): ("kuratowski",),
    ("outerplanar", True): ("rotation", "outer"),
    ("outerplanar", False): ("obstruction",),
}
# The kinds of subdivision that each field may hold, with how many branch vertices and paths.
_KINDS: Final = {
    "kuratowski": {"K5": (5, 10), "K3,3": (6, 9)},
    "obstruction": {"K4": (4, 6), "K2,3": (5, 6)},
}


class Subdivision(NamedTuple):
    """The claimed proof that a graph is not planar, or not outerplanar."""

    kind: str
    branch: vec[i32]
    paths: Rows


class OuterEmbedding(NamedTuple):
    """The claimed proof of outerplanarity: a rotation, and a dart of each outer walk."""

    rotation: Rows
    outer: vec[i32]


class Claim(NamedTuple):
    """A graph, a question about it, and a proof of the answer: a subdivision if that is no."""

    graph: Graph[Name]
    question: Literal["planar", "outerplanar"]
    proof: Rows | OuterEmbedding | Subdivision

    @property
    def verdict(self) -> str:
        """What is claimed, in words."""
        return f"not {self.question}" if isinstance(self.proof, Subdivision) else self.question

    def check(self) -> None:
        """Raise `Violation` unless the proof proves the verdict."""
        graph, question, proof = self
        if isinstance(proof, Subdivision):
            kind, branch, paths = proof
            check = check_kuratowski if question == "planar" else check_outer_obstruction
            check(graph.n, graph.ends, kind, branch, paths.first, paths.items)
        elif isinstance(proof, OuterEmbedding):
            rotation, outer = proof
            check_outerplanar(graph.n, graph.ends, rotation.first, rotation.items, outer)
        else:
            check_embedding(graph.n, graph.ends, proof.first, proof.items)


def read_verdict(top: Mapping[object, object]) -> Claim:
    """The claim of a document in this format."""
    question = _question(top)
    answer = top[question]
    if not isinstance(answer, bool):
        misshapen(f"{question} must be true or false, not {described(answer)}")
    what = f'a certificate with "{question}": {json.dumps(answer)}'
    fields = _PROOFS[question, answer]
    as_object(top, what, "format", "version", "graph", question, *fields)
    graph = read_graph(top["graph"])
    if not answer:
        return Claim(graph, question, _subdivision(top[fields[0]], fields[0]))
    rotation = as_rows(top["rotation"], "rotation")
    if question == "planar":
        return Claim(graph, question, rotation)
    return Claim(graph, question, OuterEmbedding(rotation, as_indices(top["outer"], "outer")))


def _question(top: Mapping[object, object]) -> Literal["planar", "outerplanar"]:
    """Exactly one, so that no verdict can ride along on the proof of another."""
    if "planar" in top and "outerplanar" in top:
        misshapen('the certificate must not have both the fields "planar" and "outerplanar"')
    if "planar" not in top and "outerplanar" not in top:
        misshapen('the certificate has no field "planar" or "outerplanar"')
    return "planar" if "planar" in top else "outerplanar"


def _subdivision(value: object, where: str) -> Subdivision:
    fields = as_object(value, where, "kind", "branch", "paths")
    kind, kinds = fields["kind"], _KINDS[where]
    if not isinstance(kind, str) or kind not in kinds:
        allowed = " or ".join(map(described, kinds))
        misshapen(f"{where}.kind must be {allowed}, not {described(kind)}")
    for field, wanted in zip(("branch", "paths"), kinds[kind], strict=True):
        found = len(as_list(fields[field], f"{where}.{field}"))
        if found != wanted:
            misshapen(f"{where}.{field} must have {wanted} items for {kind}, not {found}")
    branch = as_indices(fields["branch"], f"{where}.branch")
    return Subdivision(kind, branch, as_rows(fields["paths"], f"{where}.paths"))
