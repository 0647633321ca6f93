"""The networkx backend "leftright": ``nx.check_planarity(G, backend="leftright")``.

Every ``import networkx`` loads this module to call ``info``, so it imports the rest on use.

The backend has no graph class: "converting" a graph hands back the graph itself, and each call
reads it afresh. A stored copy could go stale, and we would then certify the wrong graph.
"""

from __future__ import annotations

import os
import sys
import warnings
from collections.abc import Hashable
from typing import TYPE_CHECKING, TypeVar, cast

if TYPE_CHECKING:
    import networkx as nx

T = TypeVar("T")
V = TypeVar("V", bound=Hashable)

_NAME = "leftright"
_ROUTING = "NETWORKX_BACKEND_PRIORITY_GENERATORS"


def info() -> dict[str, object]:
    """What networkx shows of the backend in its functions' documentation."""
    _warn_if_routing_is_ignored()
    checked = {"additional_docs": "An independent checker has accepted each answer's proof."}
    return {
        "backend_name": _NAME,
        "project": "leftright",
        "package": "certified",
        "short_summary": "The left-right planarity test, with independently checked proofs.",
        "functions": {
            "check_planarity": checked,
            "check_planarity_recursive": checked,
            "get_counterexample": checked,
            "get_counterexample_recursive": checked,
            "is_planar": {"additional_docs": "The verdict alone, which nothing checks."},
        },
    }


def _warn_if_routing_is_ignored() -> None:
    """Before 3.4, networkx does not read the variable, and gives its own unchecked answers."""
    if _NAME not in map(str.strip, os.environ.get(_ROUTING, "").split(",")):
        return
    import re

    version = getattr(sys.modules.get("networkx"), "__version__", None)
    if version and tuple(map(int, re.findall(r"\d+", version)[:2])) < (3, 4):
        warnings.warn(
            f"networkx {version} ignores {_ROUTING}, so leftright does not check its answers; "
            "run: pip install 'networkx>=3.4'",
            RuntimeWarning,
            stacklevel=1,
        )


def convert_from_nx(G: T, *args: object, **options: object) -> T:
    """The graph itself."""
    return G


def convert_to_nx(result: T, **options: object) -> T:
    """The result itself, which has networkx's types already."""
    return result


def check_planarity(
    G: nx.Graph[V], counterexample: bool = False
) -> tuple[bool, nx.PlanarEmbedding[V] | nx.Graph[V] | None]:
    """``certified.networkx_compat.check_planarity``."""
    from certified import networkx_compat

    _forget_conversion(G)
    return networkx_compat.check_planarity(G, counterexample)


def get_counterexample(G: nx.Graph[V]) -> nx.Graph[V]:
    """A checked Kuratowski subgraph. As in networkx, a planar graph raises NetworkXException."""
    from networkx import NetworkXException

    planar, subgraph = check_planarity(G, counterexample=True)
    if planar:
        raise NetworkXException("G is planar - no counter example.")
    return cast("nx.Graph[V]", subgraph)


check_planarity_recursive = check_planarity
get_counterexample_recursive = get_counterexample


def is_planar(G: nx.Graph[V]) -> bool:
    """``certified.is_planar``."""
    from certified.api import planarity

    _forget_conversion(G)
    return planarity.is_planar(G)


def _forget_conversion(G: object) -> None:
    """Take back the entry that networkx has just put in the graph's cache for this backend.

    Left there, it would tie the graph to itself, and make the next call warn of a stale copy.
    """
    cache = getattr(G, "__networkx_cache__", None) or {}
    conversions = cache.get("backends", {})
    conversions.pop(_NAME, None)
    if not conversions:
        cache.pop("backends", None)
