"""Planarity testing in which every answer comes with a proof that an independent oracle accepted.

>>> from certified import certify, is_planar, verify
>>> result = certify([("a", "b"), ("b", "c"), ("c", "a")])
>>> result.rotation["a"]
('b', 'c')
>>> verify(result.to_json())
>>> is_planar([(u, v) for u in range(5) for v in range(u)])
False

Names are imported on first use, so that verifying a certificate loads no code that made it.
"""

import sys
from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.1.0"

__all__ = [
    "CertificateError",
    "Drawing",
    "Embeddings",
    "InputError",
    "InputWarning",
    "InternalError",
    "LargestPlanarSubgraph",
    "LeftrightError",
    "NonPlanar",
    "NotOuterplanar",
    "OnFace",
    "Outerplanar",
    "ParsedGraph",
    "Planar",
    "PlanarSubgraph",
    "RefusalError",
    "SpqrNode",
    "certify",
    "certify_on_face",
    "certify_outerplanar",
    "from_certificate",
    "is_planar",
    "judge",
    "largest_planar_subgraph",
    "planar_subgraph",
    "read_graphs",
    "verify",
]

from certified.errors import (
    CertificateError,
    InputError,
    InputWarning,
    InternalError,
    LeftrightError,
    RefusalError,
)
from certified.import_guard import Guard as _Guard

sys.meta_path.insert(0, _Guard)

_HOMES = {
    "api.certificates": ("verify",),
    "api.restoring": ("from_certificate",),
    "api.judging": ("judge",),
    "api.largest": ("largest_planar_subgraph",),
    "api.one_face": ("certify_on_face",),
    "api.planarity": ("certify", "certify_outerplanar", "is_planar"),
    "api.reading": ("read_graphs",),
    "api.subgraph": ("planar_subgraph",),
    "graphs.parsed": ("ParsedGraph",),
    "results": ("Drawing", "NonPlanar", "NotOuterplanar", "Outerplanar", "Planar"),
    "results.answers": ("Embeddings",),
    "results.largest": ("LargestPlanarSubgraph",),
    "results.nodes": ("SpqrNode",),
    "results.one_face": ("OnFace",),
    "results.subgraph": ("PlanarSubgraph",),
}

if TYPE_CHECKING:
    from certified.api.certificates import verify
    from certified.api.judging import judge
    from certified.api.largest import largest_planar_subgraph
    from certified.api.one_face import certify_on_face
    from certified.api.planarity import certify, certify_outerplanar, is_planar
    from certified.api.reading import read_graphs
    from certified.api.restoring import from_certificate
    from certified.api.subgraph import planar_subgraph
    from certified.graphs.parsed import ParsedGraph
    from certified.results import Drawing, NonPlanar, NotOuterplanar, Outerplanar, Planar
    from certified.results.answers import Embeddings
    from certified.results.largest import LargestPlanarSubgraph
    from certified.results.nodes import SpqrNode
    from certified.results.one_face import OnFace
    from certified.results.subgraph import PlanarSubgraph
else:

    def __getattr__(name: str) -> object:
        for home, names in _HOMES.items():
            if name in names:
                return globals().setdefault(name, getattr(import_module(f"certified.{home}"), name))
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
