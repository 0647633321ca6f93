"""Data as Python prints it and people type it. Nothing is evaluated, and nothing recurses.

    edges = EdgeView([(np.int64(1), 4), ('a', (0, 1)),])  # gives [[1, 4], ["a", [0, 1]]]

The result is what JSON would give, so both mean the same. `ast` is not used: its tree is many
times the size of the data, and it overflows the stack on deep input.
"""

import codecs
import re
from collections import Counter
from typing import Final, TypeVar

from certified.formats.documents.named_graph import MAX_DEPTH, TOO_DEEP, Text
from certified.formats.input.source import quote

GAP: Final = r"(?>\s++|(?:\#|//).*+)*+"
_TOKEN: Final = re.compile(
    rf"""{GAP}(?:(?P<mark>[],:)}}])|(?P<open>[\[({{])
    |(?P<number>[-+]?(?:\d++\.?\d*+|\.\d++)(?:[eE][-+]?\d++)?(?![\w.]))
    |u?(?P<string>"(?>[^"\\\n]++|\\.)*+"|'(?>[^'\\\n]++|\\.)*+')
    |(?P<noise>(?:<class\ '\w+'>|list|set|dict),|dtype=[\w.'<]++)
    |(?P<call>[^\W\d][\w.]*+)\(|(?P<word>-?\w++|np\.\w++)|(?P<other>.|\Z))""",
    re.VERBOSE,
)
# Calls that only wrap their one argument, and so can be ignored.
_WRAPPER: Final = re.compile(
    r"(?:\w+\.)*(?:u?int\d*|float\d*|str_|array|list|tuple|(?:frozen)?set|(?:default|Ordered)?[dD]ict"
    r"|dict_(?:keys|items)|\w*(?:Edge|EdgeData|Adjacency|Atlas)View|(?:Multi)?(?:Di)?Graph"
    r"|add_(?:weighted_)?edges_from)"
)
_ESCAPE: Final = re.compile(r"""\\(?:[\\'"abfnrtv]|x\w\w|u\w{4}|U\w{8}|N\{[ -z]*\}|[0-7]{1,3})""")
_WORDS: Final[dict[str, object]] = {
    **dict.fromkeys(("None", "null", "nan", "NaN", "np.nan", "inf", "-inf", "Infinity")),
    **dict.fromkeys(("True", "true", "np.True_"), True),
    **dict.fromkeys(("False", "false", "np.False_"), False),
}
_LONGEST_ROW: Final = 200_000  # Plain values in one list. JSON, which is far quicker, has no limit.
_CLOSERS: Final = {"[": "]", "(": ")", "{": "}"}

_Key = TypeVar("_Key")


class Repeats(dict[object, object]):
    """A mapping in which ``key`` occurs more than once."""

    key = ""


class Members(list[object]):
    """A set, in the order in which it was written."""


def mapping(pairs: list[tuple[_Key, object]]) -> dict[object, object]:
    """The dict of these keys and values. It is a `Repeats` if a key occurs twice."""
    fields: dict[object, object] = dict(pairs)
    if len(fields) == len(pairs):
        return fields
    repeats = Repeats(fields)
    repeats.key = str(Counter(key for key, _ in pairs).most_common(1)[0][0])
    return repeats


def spelling(value: object) -> str:
    """A value as text. A list is spelt as the tuple that it was before JSON, and 1.0 as 1."""
    return value if isinstance(value, str) else _repr(value)


def _repr(value: object) -> str:
    if isinstance(value, Members):
        return "{" + ", ".join(sorted(map(_repr, value))) + "}"
    if isinstance(value, list):
        return "(" + ", ".join(map(_repr, value)) + ("," if len(value) == 1 else "") + ")"
    return repr(int(value) if isinstance(value, float) and value.is_integer() else value)


class _Bracket:
    """A bracket that is still open. ``opener`` is "" for that of a call."""

    def __init__(self, opener: str, start: int) -> None:
        self.opener = opener
        self.start = start
        self.items: list[object] = []
        self.colons = 0

    def add(self, value: object, at: int) -> None:
        self.items.append(value)
        if len(self.items) > _LONGEST_ROW and not (self.colons or isinstance(value, list | dict)):
            raise LiteralError(at, f"more than {_LONGEST_ROW:,} values in a row; save it as JSON")

    def takes(self, mark: str) -> bool:
        """Whether a comma, a colon or a closing bracket may follow the items so far."""
        if mark == ":":
            return self.opener == "{" and len(self.items) == 2 * self.colons + 1
        is_whole = not self.colons or len(self.items) == 2 * self.colons
        return is_whole and mark in (",", _CLOSERS.get(self.opener, ")"))

    def value(self) -> object:
        items = self.items
        if not self.opener:
            return items[0] if items else []
        if self.opener != "{":
            return items
        if items and not self.colons:
            return Members(items)
        keys = [spelling(key) if isinstance(key, list | dict) else key for key in items[::2]]
        return mapping(list(zip(keys, items[1::2], strict=True)))


class LiteralError(Exception):
    """The arguments are an offset and a cause."""


def literal(text: Text, start: int, starts: list[int]) -> tuple[object, int]:
    """The value at ``start`` and its end. The offset of each list and mapping joins ``starts``."""
    stack: list[_Bracket] = []
    is_after_value = False
    for match in _TOKEN.finditer(text.content, start):
        kind = match.lastgroup or ""
        token, at = match[kind], match.start(kind)
        if kind == "mark" and stack:
            if not (stack[-1].takes(token) and (is_after_value or token not in ",:")):
                break
            if token in ",:":
                stack[-1].colons += token == ":"
                is_after_value = False
                continue
            if not stack[-1].opener and len(stack[-1].items) > 1:
                raise LiteralError(at, "a call with several arguments is not data")
            value = stack.pop().value()
        elif is_after_value or kind in ("mark", "other"):
            break
        elif kind == "noise" and stack and not stack[-1].opener:
            continue
        elif kind in ("open", "call"):
            stack.append(_open(kind, token, at, len(stack)))
            starts += [at] if kind == "open" else []
            continue
        else:
            value = _scalar(kind, token, at)
        if not stack:
            return value, match.end()
        stack[-1].add(value, at)
        text.guard(at, len(stack[-1].items) // 2 - MAX_DEPTH)
        is_after_value = True
    if not token and stack:
        raise LiteralError(at, f"the bracket on line {text.line(stack[-1].start)} never closes")
    found = text.content[at : at + 20].partition("\n")[0]
    raise LiteralError(at, f"expected Python or JSON data, but found {quote(found)}")


def _open(kind: str, token: str, at: int, depth: int) -> _Bracket:
    if depth == MAX_DEPTH:
        raise LiteralError(at, TOO_DEEP)
    if kind == "call" and not _WRAPPER.fullmatch(token):
        raise LiteralError(at, f"{quote(token)} is a call, and code is never run")
    return _Bracket(token if kind == "open" else "", at)


def _scalar(kind: str, token: str, at: int) -> object:
    try:
        if kind == "number":
            return int(token) if token.lstrip("+-").isdecimal() else float(token)
        if kind == "string":
            return _ESCAPE.sub(lambda m: codecs.decode(m[0], "unicode_escape"), token[1:-1])
    except ValueError:
        raise LiteralError(at, f"the {kind} {quote(token)} cannot be read") from None
    if kind == "noise":
        raise LiteralError(at, f"{quote(token)} is code, which is never run")
    return _WORDS.get(token, token)
