"""Warnings about an edge list that was read by the rules, but perhaps not as its author meant."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Final

from certified.formats.input.source import Source, line_at, quote
from certified.formats.tables.dialects import BLANK
from certified.formats.tables.layouts import Layout
from certified.graphs.graph import Graph
from certified.tables.cells import NUMERIC, kind

_MOST_COMPARED: Final = 100_000  # Beyond this, comparing names would cost more than reading them.
_MOST_COMMENTS: Final = 20_000
_MISSING: Final = frozenset(
    ["NaN", "nan", "NA", "N/A", "n/a", "#N/A", "NULL", "null", "None", "//"]
)


def lost_row(layout: Layout) -> int:
    """The line of the first comment that would pass for a row of the table, or 0."""
    dialect = layout.dialect
    if not dialect.comments:
        return 0
    cells = {cell for row in layout.body for cell in row.fields}
    has_text = not cells or any(kind(cell) not in NUMERIC for cell in cells)
    for start, line in islice(_comments(dialect.data), _MOST_COMMENTS):
        fields = dialect.split(line)
        if not layout.body and len(fields) < 2:  # No row has shown the separator.
            fields = re.split(r"[\s;|]+", line.decode())
        if len(fields) < 2 or (dialect.separator == BLANK and not fields[0].strip("#%")):
            continue
        is_labels = [fields[0].lstrip("#% "), *fields[1:]] == layout.labels
        is_tag = has_text and re.match(rb"[#%][^\s#%!]", line)
        fits = len(fields) == layout.width and any(
            cell in cells or kind(cell) in NUMERIC or cell.startswith(("#", "%"))
            for cell in fields[1:]
        )
        if (is_tag or fits) and not is_labels:
            return line_at(dialect.data, start)
    return 0


def _comments(data: bytes) -> Iterator[tuple[int, bytes]]:
    """Each comment with its offset. Seeking the mark is far quicker than visiting every line."""
    for mark in (b"#", b"%"):
        at = data.find(mark)
        while at >= 0:
            start, stop = data.rfind(b"\n", 0, at) + 1, data.find(b"\n", at)
            if not data[start:at].strip(b" \t"):
                yield start, data[at:stop]
            at = data.find(mark, stop)


def warn_of_counts(source: Source, data: bytes, top: int, graph: Graph[int] | Graph[str]) -> None:
    """Warn of SNAP's and KONECT's counts where they differ. The rows start at ``top``."""
    stated = re.search(rb"# Nodes: (\d{1,18}),? Edges: (\d{1,18})", data[:top])
    if stated and (int(stated[1]) != graph.n or int(stated[2]) not in (graph.m, graph.m / 2)):
        source.warn(
            line_at(data, stated.start()),
            f"the comment says {int(stated[1])} vertices and {int(stated[2])} edges; "
            f"the file has {graph.n} and {graph.m}",
        )
    stated = re.match(rb"% ?(?:a?sym|bip)\s.*\n% ?(\d{1,18}) \d+ \d+\n", data)
    if stated and int(stated[1]) != graph.m:
        source.warn(2, f"the comment says {int(stated[1])} edges; the file has {graph.m}")


def warn_of_names(source: Source, data: bytes, graph: Graph[int] | Graph[str]) -> None:
    """Warn of the first name that seems a slip. It stays a vertex: we never merge or drop one."""
    if not 0 < graph.n <= _MOST_COMPARED or not isinstance(graph.vertices[0], str):
        return
    names = [str(name) for name in graph.vertices]
    if slip := _twin(names) or _list(names) or _stray(names):
        name, cause = slip
        spelt = re.escape(name.replace('"', '""').encode())
        found = re.search(rb'(?<![^\s",;])' + spelt + rb'(?![^\s",;])', data)
        source.warn(line_at(data, found.start()) if found else 1, cause)


def _twin(names: Sequence[str]) -> tuple[str, str] | None:
    """A name that differs from an earlier one only in case, Unicode form or a number's spelling."""
    from unicodedata import normalize

    seen: dict[str | float, str] = {}
    numeral = re.compile(r"[-+]?[0-9]{1,15}(\.0*)?([eE]\+?[0-9]{1,2})?")
    for name in names:
        plain = normalize("NFKC", name).strip(" .\f\v\x1a\u200b\ufeff")
        folded = plain.casefold() if len(plain) > 2 else plain  # a and A are often both meant.
        twin = seen.setdefault(float(plain) if numeral.fullmatch(plain) else folded, name)
        if twin != name:
            return name, f"{quote(name)} and {quote(twin)} look alike but are two vertices"
    return None


def _list(names: Sequence[str]) -> tuple[str, str] | None:
    """A name that is a list of other vertices' names."""
    known = set(names)
    for name in filter(re.compile("[,;|]").search, names):
        if known.issuperset(part.strip(" '\"[](){}") for part in re.split("[,;|]", name)):
            return name, f"{quote(name)} lists other vertices, but was read as one"
    return None


def _stray(names: Sequence[str]) -> tuple[str, str] | None:
    """A mark for a missing value, or a rare word among integers."""
    words = [name for name in names if not name.removeprefix("-").isdecimal()]
    strays = words if 4 * len(words) <= len(names) else [w for w in words if w in _MISSING]
    if not strays:
        return None
    return strays[0], f"{quote(strays[0])} is unlike the other names, but was read as a vertex"
