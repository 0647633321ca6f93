"""mypy lets ``judge`` have exactly one kind of evidence, as it does when it runs."""

import subprocess
import sys
from importlib.util import find_spec
from itertools import product

from support.tools import require

HEAD = """
from typing import Any, assert_type
from certified import NonPlanar, Planar, judge
from certified.graphs.parsed import ParsedGraph

class Igraph:
    def vcount(self) -> int: return 0
    def get_edgelist(self) -> list[tuple[int, int]]: return []

def use(
    pairs: list[tuple[str, str]], triples: list[tuple[str, str, float]], parsed: ParsedGraph,
    lists: dict[str, list[str]], indexed: Igraph, maybe: list[list[str]] | None,
    keywords: dict[str, Any],
) -> None:
    judge(pairs, **keywords)
    judge(triples, kuratowski=triples)
"""
GRAPHS = {"pairs": "str", "triples": "str", "lists": "str", "indexed": "int", "parsed": "int | str"}
KINDS = {
    "rotation": "Planar",
    "darts": "Planar",
    "faces": "Planar",
    "positions": "Planar",
    "kuratowski": "NonPlanar",
}


def calls():
    """Under --strict an ignore that silences nothing is an error, so each must meet a rejection."""
    for (graph, vertex), (kind, result) in product(GRAPHS.items(), KINDS.items()):
        others = ", ".join(f"{other}=None" for other in KINDS if other != kind)
        optional = ["maybe"] if result == "Planar" else []
        for evidence in ("pairs", f"pairs, {others}", *optional):
            yield f"assert_type(judge({graph}, {kind}={evidence}), {result}[{vertex}])"
        for other in KINDS:
            if other < kind:
                yield f"judge({graph}, {kind}=pairs, {other}=pairs)  # type: ignore[call-overload]"
    for graph in GRAPHS:
        yield f"judge({graph})  # type: ignore[call-overload]"
        yield f"judge({graph}, [])  # type: ignore[call-overload]"


def test_one_kind_of_evidence_is_needed_and_enough(tmp_path):
    require(find_spec("mypy") is not None, "mypy")
    program = HEAD + "".join(f"    {call}\n" for call in calls())
    (tmp_path / "user.py").write_text(program, encoding="utf-8")
    command = [sys.executable, "-m", "mypy", "--strict", "--config-file=", "user.py"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
