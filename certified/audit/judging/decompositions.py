"""Judge a reply's count of embeddings and its tally of SPQR nodes.

A graph has one SPQR forest, so these are compared with ours, once its oracle has accepted it.
"""

import re
from collections import Counter
from decimal import Decimal
from typing import Final

from certified.api.planarity import certify
from certified.audit.cases.case import Case
from certified.audit.drivers.subject import Reply
from certified.audit.error_text import clip
from certified.audit.judging.replies import MalformedError
from certified.audit.outcomes import Kind, Outcome
from certified.results.answers import Planar

FIELDS: Final = ("embeddings", "spqr")
_KINDS: Final = "SPR"
_LONGEST_COUNT: Final = 60


def fields_given(reply: Reply) -> list[str]:
    """Those of `FIELDS` that the reply has. They count only with the verdict planar."""
    return [key for key in FIELDS if reply.get(key) is not None and reply.get("planar") is True]


def judge_decomposition(case: Case, reply: Reply) -> Outcome | None:
    """The fault in either field, or None. A wrong tally comes first: the count follows from it."""
    if not fields_given(reply) or not isinstance(planar := certify(case.edges), Planar):
        return None
    tally, count = _tally(reply.get("spqr")), _count(reply.get("embeddings"))
    space = planar.embeddings()
    right = Counter[str](node.kind for node in space.nodes)
    if tally is not None and any(tally[kind] != right[kind] for kind in _KINDS):
        detail = f"you gave {_in_words(tally)} nodes; expected {_in_words(right)}"
        return Outcome(Kind.WRONG_DECOMPOSITION, "spqr-nodes", detail)
    if count is not None and count != space.count:
        given, expected = (clip(str(Decimal(k)), _LONGEST_COUNT) for k in (count, space.count))
        rule = "too-many" if count > space.count else "too-few"
        return Outcome(Kind.WRONG_COUNT, rule, f"you gave {given} embeddings; expected {expected}")
    return None


def _tally(value: object) -> Counter[str] | None:
    if value is None:
        return None
    if not (
        isinstance(value, dict)
        and value.keys() == set(_KINDS)
        and all(type(k) is int for k in value.values())
    ):
        raise MalformedError('"spqr" should have an integer for each of "S", "P" and "R", only')
    return Counter(value)


def _count(value: object) -> Decimal | None:
    """A `Decimal` is exact, and is read and written at lengths that an `int` refuses."""
    if value is None:
        return None
    if type(value) is int or (isinstance(value, str) and re.fullmatch(r"[0-9]+", value)):
        return Decimal(value)
    raise MalformedError('"embeddings" should be an integer, or a string of its decimal digits')


def _in_words(tally: Counter[str]) -> str:
    return f"{tally['S']} S, {tally['P']} P and {tally['R']} R"
