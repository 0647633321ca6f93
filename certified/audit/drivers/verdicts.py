"""Reading "planar" or "not planar" from a program that was not written for the audit."""

import re
from bisect import bisect_right
from dataclasses import dataclass
from typing import Final

_STATEMENT: Final = re.compile(
    r"""(?<![a-z]) (?:is_?)? (?P<denial> (?:non|not|no|isn'?t) [ _-]{0,3} (?:an?[ ])? )?
    planar (?P<noun> ity (?:[ ](?:test|check))? )? (?![a-z])
    (?: (?: [\W_]{1,12} (?P<word> true|false|yes|no )\b (?![ -][a-z])
          | ["']? [ ]? [:=?] [ \t]* (?P<digit> [01] ) [ \t\r]* (?=$|[,}]) )
      | (?P<question> [ ]?[?] | :[ ]?(?=(?:non|not)[ _-]?planar) ) )?""",
    re.IGNORECASE | re.VERBOSE | re.MULTILINE,
)
_BARE: Final = re.compile(r"\b(?:true|false|yes|no)\b|\A\s*[01]\s*\Z", re.IGNORECASE)
_YES: Final = ("true", "yes", "1")


def said(output: str) -> set[bool]:
    """The verdicts in the usual words. A bare yes or no counts only where "planar" is not said.

    >>> said("The graph is NOT planar."), said("is_planar: false"), said("Yes"), said("done")
    ({False}, {False}, {True}, set())
    """
    verdicts = set()
    for match in _STATEMENT.finditer(output):
        value = match["word"] or match["digit"]
        if value or not (match["noun"] or match["question"]):
            verdicts.add(((value or "yes").lower() in _YES) != bool(match["denial"]))
    return verdicts or {word.strip().lower() in _YES for word in _BARE.findall(output)}


@dataclass(frozen=True, slots=True)
class Signs:
    """How a program gives its verdict: by ``statuses``, by patterns, or else in the usual words."""

    statuses: tuple[int, int] | None = None  # for planar, and for not planar
    planar: re.Pattern[str] | None = None
    nonplanar: re.Pattern[str] | None = None

    def verdicts(self, status: int | None, output: str) -> set[bool] | None:
        """The verdicts that a run's status and output give, or None if it ended abnormally.

        If only one pattern is given, a failure to match means the opposite verdict.
        """
        if self.statuses:
            return {status == self.statuses[0]} if status in self.statuses else None
        if status != 0:
            return None
        if self.planar and self.nonplanar:
            pairs = (True, self.planar, self.nonplanar), (False, self.nonplanar, self.planar)
            return {verdict for verdict, own, other in pairs if _stands(own, other, output)}
        if pattern := self.planar or self.nonplanar:
            return {bool(pattern.search(output)) == (pattern is self.planar)}
        return said(output)


def _stands(own: re.Pattern[str], other: re.Pattern[str], output: str) -> bool:
    """Whether ``own`` matches outside any longer match of ``other``.

    So "planar" does not count inside "not planar".
    """
    rivals = [match.span() for match in other.finditer(output)]
    for start, end in (match.span() for match in own.finditer(output)):
        before = bisect_right(rivals, start, key=lambda span: span[0])
        if not before or rivals[before - 1][1] < end or rivals[before - 1] == (start, end):
            return True
    return False
