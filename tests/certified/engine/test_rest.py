"""The search for a picture is cut short, and what it leaves is checked."""

import networkx as nx
import pytest

from certified import InternalError, certify
from certified.engine import strays


def test_the_allowance_ends_the_search(monkeypatch):
    edges = list(nx.complete_graph(9).edges)
    assert len(strays.few_strays(9, edges, None)) == 36 - 21
    for allowance in ("_ALLOWANCE", "_LEAST_TESTS"):
        monkeypatch.setattr(strays, allowance, 0)
    assert len(strays.few_strays(9, edges, None)) == 36 - 8


def test_a_rest_that_is_not_planar_is_refused():
    with pytest.raises(InternalError, match="kept as planar"):
        strays.embedding_of_rest(certify(nx.complete_graph(5))._graph)
