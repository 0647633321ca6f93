"""Formats that declare their counts, and then list vertices by number."""

import io
import re
from collections import Counter
from itertools import islice
from typing import Final

from certified.formats.input.signatures import SAMPLE, Format, Preview, head, opening
from certified.formats.input.source import Source

_DIMACS: Final = rb"(?>c.*\s+)*+p[ \t]+[a-zA-Z]+[ \t]+\d+[ \t]+\d"
_PAJEK: Final = (  # A few lines of text may stand above a network.
    rb"(?i:\*(?:vertices|network)\s|\*(?:partition|vector)\b.*\s+\*vertices\s"
    rb"|(?>[^*\n].*+\s++){1,20}?(?:\*network.*\s+)?\*vertices[ \t]+\d)"
)


def _is_matrix_market(source: Source) -> bool:
    """The banner is itself a comment, and others may stand above it."""
    return re.match(rb"(?i)(?:\s*+[#%].*\n)*?\s*+%++ ?MatrixMarket", head(source)) is not None


def _is_plantri_ascii(source: Source) -> bool:
    """There are n lists, and each letter occurs as often as its own list is long."""
    found = re.fullmatch(rb"([0-9]{1,3}) ([a-\xff]*+,[a-\xff,]*+)", source.first_line())
    if not found or not (letters := Counter(found[2].replace(b",", b""))):
        return False
    degrees = Counter(dict(enumerate(map(len, found[2].split(b",")), ord("a"))))
    return len(degrees) == int(found[1]) and letters == degrees


def _may_be_metis(preview: Preview) -> bool:
    """Whether there are at least n lines, and not many more if all have the same width."""
    if len(preview.counts) < 2 or preview.counts[0] > preview.lines or not preview.counts[1]:
        return False
    n = preview.counts[0]
    return n + 1 >= len(preview.rows) and (len(preview.widths) > 1 or preview.lines <= n + SAMPLE)


def _is_free(preview: Preview) -> bool:
    """Whether no flag says that the text is a table."""
    choices = preview.source.choices
    return choices.header is None and choices.separator is None and choices.comments


def _counts(preview: Preview) -> int:
    return len(preview.counts) if _is_free(preview) else 0


def _may_be_smat(preview: Preview) -> bool:
    counts = preview.counts
    return len(counts) == 3 and counts[0] == counts[1] and 0 < counts[2] < preview.lines


def _may_be_counted_edges(preview: Preview) -> bool:
    """As far as the preview goes, each row ``n m`` is followed by m edges on n vertices."""
    has_title = _is_free(preview) and preview.data[preview.start : preview.start + 1].isalpha()
    if _counts(preview) not in (2, 3) and not has_title:
        return _counts(preview) == 1
    rows = preview.rows[has_title:]
    n = left = 0
    for row in rows:
        if not left and row in ([b"0"], [b"-1", b"-1"]):  # a closing row
            break
        if len(row) < 2 or not all(word.isdigit() and len(word) < 19 for word in row[:2]):
            return False
        u, v = int(row[0]), int(row[1])
        is_header = v < preview.lines and (len(row) == 2 or v > u + 1)
        if max(u, v) > n if left else not is_header:
            return False
        n, left = (n, left - 1) if left else (u, v)
    return any(row[1:2] not in ([], [b"0"]) for row in rows)


def _may_be_lists(preview: Preview) -> bool:
    return _counts(preview) == 1 and 0 < preview.counts[0] <= preview.lines


def _may_be_bare_lists(preview: Preview) -> bool:
    """Whether these may be lists with no count: the first vertex's neighbours must list it back."""
    if _counts(preview) < 2 or max(preview.widths) < 3 or max(preview.counts) > preview.lines:
        return _may_be_lists(preview)

    def names(v: int, first: int) -> bool:
        (rows := io.BytesIO(preview.data)).seek(preview.start)
        return b"%d" % first in next(islice(rows, v - first, None), b"").split()

    top = sorted(preview.counts)
    return any(k not in top and all(names(v, k) for v in top if v > k) for k in (0, 1))


def _may_be_audit_lines(preview: Preview) -> bool:
    return (
        _counts(preview) > 1
        and max(preview.widths) > 2
        and all(row[1:2] == [b"%d" % (len(row) // 2 - 1)] for row in preview.rows)
    )


FORMATS: Final = (
    Format("plantri-ascii", "counted.plantri_ascii", "", _is_plantri_ascii),
    Format("mtx", "counted.matrix_market", ".mtx .mm", _is_matrix_market),
    Format("dimacs", "counted.dimacs", ".dimacs .col .clq .gr", opening(_DIMACS)),
    Format("leda", "counted.leda", ".leda .gw .lgr", opening(rb"LEDA\.GRAPH")),
    Format("eaps", "counted.eaps", "", opening(rb"N ?= ?\d+\s")),
    Format("pajek", "counted.pajek", ".net .paj", opening(_PAJEK)),
    Format("counted-edges", "counted.edges", may_fit=_may_be_counted_edges),
    Format("counted-lists", "counted.lists", may_fit=_may_be_bare_lists),
    Format("degree-lists", "counted.degree_lists", may_fit=_may_be_lists),
    Format("audit-line", "counted.audit_line", may_fit=_may_be_audit_lines),
    Format("metis", "counted.metis", ".graph .metis", may_fit=_may_be_metis),
    Format("smat", "counted.smat", ".smat", may_fit=_may_be_smat),
)
