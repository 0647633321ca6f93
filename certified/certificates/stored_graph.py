"""The graph and its names, which every format of certificate stores in the same way."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import cast

from librt.vecs import vec
from mypy_extensions import i32

from certified.certificates.strict_json import (
    as_index,
    as_list,
    as_object,
    as_pairs,
    described,
    misshapen,
)
from certified.errors import CertificateError
from certified.graphs.display import shown
from certified.graphs.graph import Graph
from certified.graphs.names import INTEGER_BOUND, MAX_DIGITS, Labelled

Name = str | int


def read_graph(value: object) -> Graph[Name]:
    """The graph in the field ``graph``. Its names are distinct, and its edges join them."""
    fields = as_object(value, "graph", "vertices", "edges")
    names = _names(as_list(fields["vertices"], "graph.vertices"))
    ends = as_pairs(fields["edges"], "graph.edges")
    if ends and max(ends) >= len(names):
        dart = next(dart for dart, v in enumerate(ends) if v >= len(names))
        detail = (
            f"edge {dart // 2} ends at vertex {ends[dart]}, but the vertex count is {len(names)}"
        )
        raise CertificateError("edge-end-range", detail, (), (dart // 2,))
    return Graph(names, vec[i32](ends))


def _names(values: Sequence[object]) -> list[Name]:
    if _are_plain(values):
        return cast("list[Name]", list(values))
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


def _are_plain(values: Sequence[object]) -> bool:
    """Whether these are distinct strings, or distinct integers that are not too long."""
    types = set(map(type, values))
    are_short = types == {int} and max(map(abs, cast("list[int]", values))) < INTEGER_BOUND
    return (are_short or types == {str}) and len(set(values)) == len(values)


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
