"""What the labels of a table say about its columns, and which column the user means."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Final

from certified.tables.numbers import is_number

Pair = tuple[int, int]

_NOUN: Final = "(?:node|vertex|id|name|label|index)*"
_THING: Final = "(?:node|vertex|id|name|end|endpoint|person|user|actor|character|city|gene|protein)"
# These are tried first: beside them, `from` and `to` or `start` and `end` are probably times.
_SURE: Final = (
    ("source", "target"),
    (f"{_NOUN}(?:source|src|origin){_NOUN}", f"{_NOUN}(?:target|tgt|dst|dest|destination){_NOUN}"),
    (f"{_THING}+[1au]", f"{_THING}+[2bv]"),
)
_LIKELY: Final = (
    ("from", "to"),
    ("u", "v"),
    (f"{_NOUN}(?:source|src|from|start|origin|tail){_NOUN}",
     f"{_NOUN}(?:target|tgt|dst|dest|destination|to|end|head){_NOUN}"),
    (f"parent{_NOUN}", f"child{_NOUN}"),
    (f"sender{_NOUN}", f"(?:receiver|recipient){_NOUN}"),
    ("node|vertex", "neighbou?r"),
    ("row", "col|column"),
    ("i", "j"),
)  # fmt: skip
# Weak signs of a header: these words may also be vertices.
_POSSIBLE: Final = (
    ("(?:v|x|var|col|column|field)0", "(?:v|x|var|col|column|field)1"),
    ("(?:v|x|var|col|column|field)1", "(?:v|x|var|col|column|field)2"),
    ("left|first", "right|second"),
    ("von|quelle|start", "nach|zu|ziel|ende"),
    ("de|da|desde|source|départ|origine?|origen|origem|fuente",
     "à|a|vers|hasta|para|cible|arrivée|destino|destinazione"),
    ("van|bron|från|fra|od|z", "naar|doel|till|til|do"),
    ("от|из|откуда|источник", "до|в|куда|цель"),
    ("起点|源|始点|출발", "终点|目标|終点|도착"),
    ("(?:knoten|n[oœ]e?ud|sommet|nodo|nó|knoop)[1a]",
     "(?:knoten|n[oœ]e?ud|sommet|nodo|nó|knoop)[2b]"),
)  # fmt: skip
_AFFIXES: Final = (("source", "target"), ("src", "dst"), ("from", "to"))
_ATTRIBUTE: Final = (
    r"w?|unnamed0|(?:edge|link)?(?:id|key|index|name|label|type|kind|colou?r|year|date"
    r"|(?:weight|cost|length|dist|capacity|value|count|score|time).*)"
    r"|gewicht|poids|peso|datum|fecha"
)
_ROW_NUMBERS: Final = r"|unnamed0|edge(?:id)?"

WIDEST: Final = 16_384
"""The most columns that a spreadsheet has. Labels beyond these are not examined."""


def position(labels: Sequence[str], width: int, word: str) -> int | None:
    """The column whose position from 1, or else whose label, is ``word``; None unless unique."""
    found = _numbered(width, word) or _labelled(labels, word)
    return found[0] if len(found) == 1 else None


def positions(labels: Sequence[str], width: int, words: tuple[str, str]) -> Pair | None:
    """The two different columns that ``words`` select, or None.

    Numbers are positions only if both are valid positions, since pandas labels columns from 0.
    """
    first, second = (_numbered(width, word) for word in words)
    if not first or not second:
        first, second = (_labelled(labels, word) or _numbered(width, word) for word in words)
    return (first[0], second[0]) if len(first) == len(second) == 1 and first != second else None


def _numbered(width: int, word: str) -> list[int]:
    is_position = re.fullmatch(r"[1-9][0-9]{0,8}", word) and int(word) <= width
    return [int(word) - 1] if is_position else []


def _labelled(labels: Sequence[str], word: str) -> list[int]:
    exact = [i for i, label in enumerate(labels) if label == word]
    return exact or [i for i, label in enumerate(labels) if label.casefold() == word.casefold()]


def is_numbering(fields: Sequence[str]) -> bool:
    """Whether this is what pandas writes above columns without names: ``0,1`` or ``,0,1,2``."""
    numbers = fields[1:] if fields and not fields[0] else fields
    return len(numbers) > 1 and all(field == str(i) for i, field in enumerate(numbers))


def is_attribute(field: str) -> bool:
    """Whether this label names an edge's attribute, such as a weight, and not one of its ends."""
    return re.fullmatch(_ATTRIBUTE, _word(field)) is not None


def first_columns(header: Sequence[str]) -> Pair:
    """The first two columns, skipping a column of row numbers such as pandas and R write."""
    is_numbered = len(header) > 2 and re.fullmatch(_ROW_NUMBERS, _word(header[0]))
    return (1, 2) if is_numbered else (0, 1)


def end_columns(header: Sequence[str], below: Sequence[str] = ()) -> Pair | None:
    """The columns of an edge's two ends, if ``header`` names them. ``below`` is the next row."""
    if all(map(str.isdecimal, header[:WIDEST])):  # Saves compiling the patterns for a plain edge.
        return None
    words = _words(header)
    has_number = any(map(is_number, header[:WIDEST]))
    if has_number and len(header) <= 3:  # An edge and its weight.
        return None
    if sure := next(_named(words, _SURE), None):
        return sure
    if has_number:
        return None
    for columns in _named(words, _LIKELY):
        # In `employee,firm,from,to` above `ann,acme,2001,2006`, the edge is the first two.
        may_be_times = all(field[:1].isdigit() for i, field in enumerate(below) if i in columns)
        if "id" in words[columns[0]] or not (may_be_times and _follows_a_pair(header, columns)):
            return columns
    affixed = list(_affixed(words))
    if not affixed and len(header) > 2 and any(map(is_number, below[:WIDEST])):
        affixed = list(_twins(words))
    return affixed[0] if len(affixed) == 1 and not _follows_a_pair(header, affixed[0]) else None


def possible_columns(header: Sequence[str]) -> Pair | None:
    """The ends according to weak signs: R's ``V1,V2``, or labels in another language."""
    return next(_named(_words(header), _POSSIBLE), None)


def id_columns(header: Sequence[str]) -> Pair | None:
    """The columns that identify the ends, as ``source_id`` does beside ``source``."""
    words = [word if "id" in word else "" for word in _words(header)]
    return next(_named(words, _SURE + _LIKELY), None)


def _words(header: Sequence[str]) -> list[str]:
    return [_word(field) for field in header[:WIDEST]]


def _word(field: str) -> str:
    return re.sub(r"[\W_]", "", field.lower())


def _named(words: list[str], names: Sequence[tuple[str, str]]) -> Iterator[Pair]:
    """The two columns that match each pair of patterns. `from_id` is preferred to `from_name`."""
    for one, other in names:  # Compiling a pattern costs more than reading a small file.
        first = [i for i, word in enumerate(words) if re.fullmatch(one, word)]
        second = [i for i, word in enumerate(words) if first and re.fullmatch(other, word)]
        if len(first) > 1 and len(second) > 1:
            first, second = ([i for i in end if "id" in words[i]] for end in (first, second))
        if len(first) == len(second) == 1:
            yield first[0], second[0]


def _affixed(words: list[str]) -> Iterator[Pair]:
    """Columns such as `from_airport` and `to_airport`, or `city_from` and `city_to`."""
    position = {word: i for i, word in enumerate(words)}
    for i, word in enumerate(words):
        for one, other in _AFFIXES:
            if found := re.fullmatch(f"{one}([a-z]{{2,}})|([a-z]{{2,}}){one}", word):
                partner = other + found[1] if found[1] else found[2] + other
                if partner in position:
                    yield i, position[partner]


def _twins(words: list[str]) -> Iterator[Pair]:
    """Adjacent columns such as `bus0` and `bus1`, or `A` and `B`, if no third shares their stem."""
    stems = Counter(word[:-1] for word in words)
    for i, (one, other) in enumerate(pairwise(words)):
        is_twin = one[-1:] + other[-1:] in ("01", "12", "ab") and one[:-1] == other[:-1]
        if is_twin and stems[one[:-1]] == 2 and not is_attribute(one[:-1] or one):
            yield i, i + 1


def _follows_a_pair(header: Sequence[str], columns: Pair) -> bool:
    return sum(not is_attribute(field) for field in header[: min(columns)]) >= 2
