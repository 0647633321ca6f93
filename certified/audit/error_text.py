"""What to keep of a program's standard error, which may be of any length.

Languages put the cause of a crash in different places. Python puts it after the stack frames, Java
before them, and Node between a line of source and the frames. The program's own log may come before
all that. So an excerpt keeps the first lines, the last lines, and the last few lines between them
that name an error.
"""

import re
from typing import Final

_FIRST_BYTES: Final = 1 << 13
_LAST_BYTES: Final = 1 << 18  # Java's 1,024 frames fit, with the line above them.
_FIRST_LINES: Final = 6
_LAST_LINES: Final = 12
_MOST_CAUSES: Final = 3
_LONGEST_LINE: Final = 400
_GAP: Final = "..."
# Stack frames are indented, and so never match.
_CAUSE: Final = re.compile(
    r"(?!\s).*?(?:(?:Error|Exception)\b|(?i:\b(?:error|fatal|panic(?:ked)?|assertion)\b))"
)


class ErrorLog:
    """The two ends of a stream, in bounded memory."""

    def __init__(self) -> None:
        self._kept = bytearray()
        self._has_gap = False

    def add(self, data: bytes) -> None:
        """Append, and drop from the middle what no longer fits."""
        self._kept += data
        if len(self._kept) > _FIRST_BYTES + _LAST_BYTES:
            del self._kept[_FIRST_BYTES:-_LAST_BYTES]
            self._has_gap = True

    def replace(self, old: bytes, new: bytes) -> None:
        """Rewrite what has been kept. Call it only once the stream has ended."""
        self._kept, self._has_gap = bytearray(self._joined().replace(old, new)), False

    def excerpt(self) -> str:
        """The lines worth showing; empty if nothing was written."""
        return excerpt(self._joined().decode(errors="replace"))

    def _joined(self) -> bytes:
        gap = f"\n{_GAP}\n".encode() * self._has_gap
        return bytes(self._kept[:_FIRST_BYTES] + gap + self._kept[_FIRST_BYTES:])


def excerpt(text: str) -> str:
    """A few lines of the text, each of bounded length, with ``...`` for those left out.

    A line that names an error keeps the next one, which has its message or its top frame.
    """
    lines = [clip(line, _LONGEST_LINE) for line in text.strip().splitlines()]
    middle = range(_FIRST_LINES, len(lines) - _LAST_LINES)
    causes = [i for i in middle if _CAUSE.match(lines[i])][-_MOST_CAUSES:]
    kept: list[str] = []
    was_kept = True
    for i, line in enumerate(lines):
        is_kept = i not in middle or i in causes or i - 1 in causes
        if is_kept or was_kept:
            kept.append(line if is_kept else _GAP)
        was_kept = is_kept
    return "\n".join(kept)


def cause(text: str) -> str:
    """The last line, other than the first, that names an error; failing that, the last line.

    If it ends in a colon, as Rust's does, the next line is joined to it.
    """
    lines = text.strip().splitlines() or [""]
    at = max((i for i in range(1, len(lines)) if _CAUSE.match(lines[i])), default=len(lines) - 1)
    return " ".join(lines[at : at + 1 + lines[at].endswith(":")])


def clip(line: str, limit: int) -> str:
    """The line, or its two ends if it is longer than the limit."""
    if len(line) <= limit:
        return line
    half = (limit - len(" ... ")) // 2
    return f"{line[:half]} ... {line[-half:]}"
