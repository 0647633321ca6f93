"""Limits on the size of input. All follow from the limit on a graph's vertices plus edges.

Each is far above what a real file needs, and low enough that a file which is only long, or only
compresses well, is refused in seconds. docs/formats.md tabulates them.
"""

from typing import Final

from certified.graphs.limits import MOST_SIZE

SIZE_LIMIT: Final = 50_000_000
"""The most vertices plus edges that one graph may have, unless the caller says otherwise."""

CHUNK: Final = 1 << 16
SPARE_BYTES: Final = 1 << 24  # Room for a small graph's comments and attributes.
EXPANSION: Final = 100  # Edge lists unpack to some 4 times their size, and XML to some tens.
ROW_EXPANSION: Final = 20  # Rows for each compressed byte. Only repeated rows pack so well.
WORKBOOK_EXPANSION: Final = 50
MOST_UNMENTIONED: Final = 8_000_000


def unbacked(n: int, length: int, limit: int) -> str:
    """Why ``length`` bytes may not declare ``n`` vertices, or "" if they may.

    ``p edge 49000000 1`` is within the size limit, yet would cost gigabytes. It takes a byte to
    mention a vertex, so all beyond the length of the text are isolated. A user who has raised the
    size limit expects a large graph, so the rule is then off.
    """
    if n - length <= MOST_UNMENTIONED or limit > SIZE_LIMIT:
        return ""
    return (
        f"{n:,} vertices are declared, but more than {MOST_UNMENTIONED:,} of them are never "
        f"mentioned; if the count is right, pass a --max-size above {SIZE_LIMIT:,}"
    )


class Limits:
    """The limits that go with ``size`` vertices plus edges."""

    def __init__(self, size: int) -> None:
        self.size: Final = min(size, MOST_SIZE)
        self.marks: Final = self.size + 100_000  # rows or elements of a text that is held whole
        self.text: Final = 40 * self.size + SPARE_BYTES  # and its bytes
        self.line: Final = 8 * self.size + SPARE_BYTES  # one graph of a stream
        self.unpacked: Final = 2 * self.size + SPARE_BYTES  # bytes that any file may unpack to
        self.many: Final = max(self.size, SIZE_LIMIT) // 50  # fields of a row; unpacked rows

    def exceeded(self, finding: str) -> str:
        """The cause of a refusal, with the remedy."""
        remedy = "--max-size raises it" if self.size < MOST_SIZE else "it cannot be raised"
        return f"{finding}; the limit is {self.size:,} ({remedy})"

    def long_row(self, data: bytes) -> tuple[int, str] | None:
        """The offset of the first row that is too long, and what is wrong with it.

        A row may list the neighbours of a vertex, each of which has a row too. So the allowance
        grows with the number of rows. Ordinary text is passed over a megabyte at a step.
        """
        at, fields = 0, 0
        while at + self.many < len(data):
            if (stop := data.rfind(b"\n", at, at + self.many)) < 0:
                fields = fields or self.many + 4 * data.count(b"\n")
                stop = found if (found := data.find(b"\n", at)) >= 0 else len(data)
                if stop - at > 10 * fields:
                    return at, f"the row is longer than {10 * fields:,} bytes"
                if max(data.count(separator, at, stop) for separator in b", \t;|") >= fields:
                    return at, f"the row has more than {fields:,} fields"
            at = stop + 1
        return None
