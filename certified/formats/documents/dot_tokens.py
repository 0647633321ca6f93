"""The words of the DOT language."""

import re
from typing import Final, cast

from certified.errors import InputError
from certified.formats.documents.named_graph import Text
from certified.formats.input.source import quote

ID: Final = "a name"
END: Final = "the end of the file"

_KEYWORDS: Final = frozenset(("strict", "graph", "digraph", "subgraph", "node", "edge"))
_LETTER: Final = r"A-Za-z_\x80-\U0010ffff"
_TOKEN: Final = re.compile(
    r"(?>[ \t\n\f\v]++|(?:#|//).*+|/\*(?s:.*?)\*/)*+(?:"
    r"(?P<sign>--|->|[][{};,:=+])"
    rf"|(?P<word>[{_LETTER}][{_LETTER}0-9]*+)"
    rf"|(?P<numeral>-?(?:\.[0-9]++|[0-9]++(?>\.[0-9]*+)?+))(?![{_LETTER}.])"
    r'|(?P<string>"(?>[^"\\]++|\\(?s:.))*+")'
    r"|(?P<other>))"
)
_ESCAPE: Final = re.compile(r'\\["\\\n]')
_ESCAPED: Final = {'\\"': '"', "\\\n": "", "\\\\": "\\\\"}
_OPENERS: Final = {'"': "string", "/*": "comment", "<": "HTML string"}
_ANGLE: Final = re.compile("[<>]")
_RUN_ON: Final = re.compile(rf"-?\.?[0-9][{_LETTER}0-9.]*")


class Tokens:
    """The current token: its ``kind`` (a sign, a keyword, `ID` or `END`), value and offset."""

    def __init__(self, text: Text) -> None:
        self.text: Final = text
        self.kind = self.value = ""
        self.offset = self._end = 0
        self.previous = 0  # The offset of the token before.
        self._is_quoted = False

    def advance(self) -> None:
        """Move to the next token."""
        # The last branch matches anywhere.
        match = cast("re.Match[str]", _TOKEN.match(self.text.content, self._end))
        group = match.lastgroup or ""
        self.previous = self.offset
        self.offset, self._end = match.span(group)
        self.value = value = match[group]
        self.kind, self._is_quoted = ID, group in ("string", "other")
        if group == "sign":
            self.kind = value
        elif group == "word" and value.lower() in _KEYWORDS:
            self.kind = value.lower()
        elif group == "string":
            self.value = _ESCAPE.sub(lambda escape: _ESCAPED[escape[0]], value[1:-1])
        elif group == "other":
            self._other()

    def accept(self, kind: str) -> bool:
        """Pass over the current token if it is of this kind."""
        if self.kind != kind:
            return False
        self.advance()
        return True

    def name(self, what: str = ID) -> str:
        """Take an ID, joining quoted strings that have ``+`` between them."""
        if self.kind != ID:
            raise self.expected(what)
        parts, is_quoted = [self.value], self._is_quoted
        self.advance()
        while is_quoted and self.accept("+"):
            if self.kind != ID or not self._is_quoted:
                raise self.expected("a quoted string after '+'")
            parts.append(self.value)
            self.advance()
        return "".join(parts)

    def expected(self, what: str) -> InputError:
        """The error to raise if the current token is not ``what``."""
        found = END if self.kind == END else quote(self.value)
        return self.text.error(self.offset, f"expected {what}, but found {found}")

    def _other(self) -> None:
        """Handle the end of the text, an HTML string, or a syntax error."""
        content, at = self.text.content, self.offset
        if at == len(content):
            self.kind = END
            return
        depth = 0
        for angle in _ANGLE.finditer(content, at) if content[at] == "<" else ():
            depth += 1 if angle[0] == "<" else -1
            if depth == 0:
                self.value, self._end = content[at + 1 : angle.start()], angle.end()
                return
        if what := _OPENERS.get(content[at]) or _OPENERS.get(content[at : at + 2]):
            cause = f"the {what} that opens here never closes"
        elif word := _RUN_ON.match(content, at):
            # Graphviz warns and reads 2a as two nodes, which is seldom what was meant.
            cause = f"{quote(word[0])} is not a number; put it in double quotes"
        else:
            cause = f"unexpected {quote(content[at])}; a name that holds it needs double quotes"
        raise self.text.error(at, cause)
