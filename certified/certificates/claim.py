"""Reading a certificate into what it claims, before anything about the claim is believed.

This is ``certificate.schema.json`` as code, plus what a schema cannot say: the text is JSON that
every parser reads the same way, and the edges join vertices that exist. Whether the proof proves
anything is left to the oracles.
"""

import json
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Final, Literal, NamedTuple

from librt.vecs import vec
from mypy_extensions import i32

from certified.certificates.strict_json import (
    as_index,
    as_indices,
    as_list,
    as_lists,
    as_object,
    as_rows,
    described,
    flattened,
    misshapen,
    parse,
)
from certified.certificates.writing import FORMAT, VERSION
from certified.errors import CertificateError
from certified.graphs.display import shown
from certified.graphs.graph import Graph, Rows
from certified.graphs.names import INTEGER_BOUND, MAX_DIGITS, Labelled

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


Name = str | int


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


def read_claim(certificate: object) -> Claim:
    """The claim of a well-formed certificate; anything else raises `CertificateError`."""
    if isinstance(certificate, str | bytes | bytearray):
        certificate = parse(certificate)
    top = as_object(certificate, "the certificate")
    _require_our_format(top)
    question = _question(top)
    answer = top[question]
    if not isinstance(answer, bool):
        misshapen(f"{question} must be true or false, not {described(answer)}")
    what = f'a certificate with "{question}": {json.dumps(answer)}'
    fields = _PROOFS[question, answer]
    as_object(top, what, "format", "version", "graph", question, *fields)
    graph = _graph(top["graph"])
    if not answer:
        return Claim(graph, question, _subdivision(top[fields[0]], fields[0]))
    rotation = as_rows(top["rotation"], "rotation")
    if question == "planar":
        return Claim(graph, question, rotation)
    return Claim(graph, question, OuterEmbedding(rotation, as_indices(top["outer"], "outer")))


def _require_our_format(top: Mapping[object, object]) -> None:
    """Checked first, so that a later version is reported as such and not by its new fields."""
    name, version = top.get("format"), top.get("version")
    if not isinstance(name, str) or name != FORMAT:
        found = described(name) if "format" in top else "missing"
        raise CertificateError("format", f'format must be "{FORMAT}", but is {found}')
    if type(version) is not int or version != VERSION:
        found = described(version) if "version" in top else "missing"
        raise CertificateError("version", f"this release reads version {VERSION}; it is {found}")


def _question(top: Mapping[object, object]) -> Literal["planar", "outerplanar"]:
    """Exactly one, so that no verdict can ride along on the proof of another."""
    if "planar" in top and "outerplanar" in top:
        misshapen('the certificate must not have both the fields "planar" and "outerplanar"')
    if "planar" not in top and "outerplanar" not in top:
        misshapen('the certificate has no field "planar" or "outerplanar"')
    return "planar" if "planar" in top else "outerplanar"


def _graph(value: object) -> Graph[Name]:
    fields = as_object(value, "graph", "vertices", "edges")
    names = _names(as_list(fields["vertices"], "graph.vertices"))
    edges = as_lists(fields["edges"], "graph.edges")
    if set(map(len, edges)) - {2}:
        i = next(i for i, edge in enumerate(edges) if len(edge) != 2)
        misshapen(f"graph.edges[{i}] must have 2 ends, not {len(edges[i])}")
    ends = flattened(edges, "graph.edges")
    if ends and max(ends) >= len(names):
        dart = next(dart for dart, v in enumerate(ends) if v >= len(names))
        detail = (
            f"edge {dart // 2} ends at vertex {ends[dart]}, but the vertex count is {len(names)}"
        )
        raise CertificateError("edge-end-range", detail)
    return Graph(names, vec[i32](ends))


def _names(values: Sequence[object]) -> list[Name]:
    names = [_name(value, v) for v, value in enumerate(values)]
    seen: dict[Name, int] = {}
    labelled = []
    for v, name in enumerate(names):
        if isinstance(name, Labelled):
            labelled.append(v)
        elif seen.setdefault(name, v) != v:
            detail = f"vertices {seen[name]} and {v} are both named {shown(name)}"
            raise CertificateError("distinct-names", detail)
    uses = Counter(map(str, names) if labelled else ())
    for v in labelled:
        text = label = str(names[v])
        if uses[label] > 1:
            while text in uses:
                text += f" #{v}"
        names[v] = name = Labelled(text)
        name.label = label
    return names


def _name(value: object, v: int) -> Name:
    if type(value) is str:
        return value
    if type(value) is int:
        if abs(value) >= INTEGER_BOUND:
            misshapen(f"graph.vertices[{v}] has more than {MAX_DIGITS} digits")
        return value
    where = f"graph.vertices[{v}]"
    if not isinstance(value, Mapping):
        misshapen(f"{where} must be a string, an integer or an object, not {described(value)}")
    fields = as_object(value, where, "index", "label")
    text = fields["label"]
    if not isinstance(text, str):
        misshapen(f"{where}.label must be a string, not {described(text)}")
    if as_index(fields["index"], f"{where}.index") != v:
        raise CertificateError("distinct-names", f"{where}.index must be its own position, {v}")
    return Labelled(text)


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
