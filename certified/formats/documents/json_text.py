"""The one decoder of users' JSON: graphs, evidence, labels, searches and an audit's replies.

Python's `json` recurses on nesting, keeps only the last of two equal keys, accepts NaN, rounds
decimals and forgets positions. This module makes up for each of those. Certificates have a
decoder of their own, so that verifying one relies on less code.
"""

import json
import math
import re
from collections.abc import Callable, Iterator
from functools import cache
from typing import Final

from certified.formats.documents.literals import mapping
from certified.formats.documents.named_graph import MAX_DEPTH, Text
from certified.formats.input.source import quote

STRING: Final = r'"(?>[^"\\]++|\\.)*+"?'
FLAT: Final = rf'(?>[^][{{}}"]++|{STRING})*+'  # Text with no bracket outside its strings.
# A list or object with no bracket inside, as most nodes and links are, is a single token.
_TOKEN: Final = re.compile(rf"[\[{{]{FLAT}[]}}]|[][{{}}]|{STRING}")
_KEY: Final = re.compile(rf"({STRING})(\s*+:\s*+)?|[{{}}]|NaN|Infinity")


class JsonError(Exception):
    """The arguments are an offset, a cause, and the name of the broken rule."""


class Number(str):
    """A number as it was written. Pass the class as ``number`` to have none rounded."""

    __slots__ = ()


def finite(written: str) -> float:
    """The default ``number`` of `decode`, which refuses one that is too large for a float."""
    if math.isinf(value := float(written)):
        raise OverflowError(written)
    return value


def read(text: Text, number: Callable[[str], object] = finite, *, strict: bool = True) -> object:
    """`decode` a file, and report a fault with its line."""
    try:
        return decode(text.content, number, strict=strict)
    except JsonError as fault:
        raise text.error(fault.args[0], f"not JSON: {fault.args[1]}") from None


def decode(
    content: str,
    number: Callable[[str], object] = finite,
    deepest: int = MAX_DEPTH,
    *,
    strict: bool = True,
) -> object:
    """The one value of a text. If ``strict``, a repeated key, NaN and Infinity are refused."""
    may_be_deep = content.count("[") + content.count("{") > deepest
    for _ in tokens(content, 0, deepest) if may_be_deep else ():
        pass
    value, end = value_at(content, len(content) - len(content.lstrip(" \t\n\r")), number)
    if rest := content[end:].lstrip(" \t\n\r"):
        raise JsonError(len(content) - len(rest), "more text follows the value", "not-json")
    for _ in keys(content) if strict else ():
        pass
    return value


def value_at(content: str, start: int, number: Callable[[str], object]) -> tuple[object, int]:
    """The value at an offset, whose depth `tokens` has checked, and the offset of its end.

    An object with a repeated key becomes a `Repeats`, and NaN a float: in a graph's attributes
    they do no harm, and networkx writes NaN.
    """
    try:
        return _decoder(number).raw_decode(content, start)
    except json.JSONDecodeError as fault:
        is_cut = not content[fault.pos :].strip()
        cause = "the file ends too soon" if is_cut else fault.msg.removesuffix(" at")
        raise JsonError(fault.pos, cause, "not-json") from None
    except OverflowError as fault:
        raise JsonError(content.find(str(fault)), "a number is too large", "not-finite") from None
    except ValueError:
        raise JsonError(start, "a number here has too many digits", "huge-number") from None


@cache
def _decoder(number: Callable[[str], object]) -> json.JSONDecoder:
    integer = Number if number is Number else int
    return json.JSONDecoder(parse_float=number, parse_int=integer, object_pairs_hook=mapping)


def tokens(
    content: str, start: int, deepest: int = MAX_DEPTH
) -> Iterator[tuple[re.Match[str], int]]:
    """The strings and opening brackets of a value, each with its depth, which is limited."""
    depth = 0
    for match in _TOKEN.finditer(content, start):
        if match[0] in ("]", "}"):
            depth -= 1
        elif depth == deepest and match[0][0] != '"':
            raise JsonError(match.start(), f"nested more than {deepest} levels deep", "too-deep")
        else:
            yield match, depth
            depth += match[0] in ("[", "{")
        if depth <= 0:
            return


def keys(content: str, *, strict: bool = True) -> Iterator[tuple[int, str, re.Match[str]]]:
    """Each key of a decoded text: how many objects are around it, and a match up to its value."""
    objects: list[set[str]] = []
    for match in _KEY.finditer(content):
        if match[0] == "{":
            objects.append(set())
        elif match[0] == "}":
            objects.pop()
        elif match[2]:
            key = json.loads(match[1]) if "\\" in match[1] else match[1][1:-1]
            if strict and key in objects[-1]:
                raise JsonError(match.start(), f"the key {quote(key)} occurs twice", "repeated-key")
            objects[-1].add(key)
            yield len(objects), key, match
        elif strict and not match[1]:
            raise JsonError(match.start(), f"{match[0]} is no number", "not-finite")
