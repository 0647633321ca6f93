"""The keys of a reply that the audit does not read, and what was probably meant by them.

An unknown key is no fault, since a program may send more than is asked. But a proof under the wrong
name is never judged, so the reports name every such key that they have room for.
"""

import re
from collections import Counter
from collections.abc import Iterator
from difflib import get_close_matches
from functools import lru_cache
from typing import Final

from certified.audit.drivers.subject import Reply
from certified.audit.error_text import clip
from certified.audit.record import IgnoredKey

_BESIDE: Final = {
    "rotation": True,
    "darts": True,
    "kuratowski": False,
    "embeddings": True,
    "spqr": True,
}
"""The fields that are read beside one verdict only."""
_FIELDS: Final = ("planar", *_BESIDE, "unsupported", "phases")
_OTHER_NAMES: Final = {
    "planar": "isplanar planarity verdict",
    "rotation": "embedding planarembedding combinatorialembedding rotationsystem",
    "kuratowski": "witness counterexample obstruction subdivision subgraph kuratowskisubgraph "
    "kuratowskiedges",
    "darts": "halfedges",
    "embeddings": "embeddingcount numembeddings numberofembeddings",
    "spqr": "spqrtree",
}
_MEANINGS: Final = {name: f for f in _FIELDS for name in (f, *_OTHER_NAMES.get(f, "").split())}
_EITHER_PROOF: Final = ("proof", "certificate", "evidence")
_MOST_KEYS: Final = 10
_LONGEST_KEY: Final = 60


class IgnoredKeys:
    """A tally over many replies, in bounded memory. Keys that come with advice are kept first."""

    def __init__(self) -> None:
        self._counts: Counter[str] = Counter()
        self._advice: dict[str, str] = {}
        self.has_more = False

    def add(self, reply: Reply) -> None:
        """Count each key of the reply that was not read."""
        for key, advice in {clip(k, _LONGEST_KEY): a for k, a in _ignored(reply)}.items():
            if key not in self._counts and len(self._counts) == _MOST_KEYS:
                self.has_more = True
                plain = [other for other in self._counts if other not in self._advice]
                if not (advice and plain):
                    continue
                del self._counts[plain[-1]]
            self._counts[key] += 1
            if advice:
                self._advice.setdefault(key, advice)

    def listed(self) -> tuple[IgnoredKey, ...]:
        """Those with advice, then the others, each in order of appearance."""
        keys = sorted(self._counts, key=lambda key: key not in self._advice)
        return tuple(IgnoredKey(key, self._counts[key], self._advice.get(key, "")) for key in keys)


def _ignored(reply: Reply) -> Iterator[tuple[str, str]]:
    """Each key that is not read, with advice or "". A field of the protocol may be left empty."""
    planar = reply.get("planar")
    proof = "rotation" if planar else "kuratowski"
    for key, value in reply.items():
        if key not in _FIELDS:
            is_proof = key.lower() in _EITHER_PROOF and isinstance(planar, bool)
            meant = proof if is_proof else _meant(key[:_LONGEST_KEY])
            yield key, f'did you mean "{meant}"?' if meant and reply.get(meant) is None else ""
        elif key == "unsupported" and value and planar is not None:
            yield key, 'it is read only in place of "planar"'
        elif key in _BESIDE and value and (planar is None or bool(planar) != _BESIDE[key]):
            yield key, f'it is read only beside "planar": {str(_BESIDE[key]).lower()}'


@lru_cache(maxsize=256)
def _meant(key: str) -> str | None:
    """The field that the key probably means, as a common synonym or a slight misspelling."""
    bare = re.sub(r"[\W_]", "", key.lower())
    if bare.startswith(("non", "not", "isnon", "isnot")):  # "nonplanar" is near "planar".
        return None
    return next((_MEANINGS[name] for name in get_close_matches(bare, _MEANINGS, 1, 0.82)), None)
