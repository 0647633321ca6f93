"""Adjacency lists: each row is a vertex and its neighbours.

    1: 4, 5, 6          a: [b, c]          a -> b, c          a b c

The last is how networkx writes them. An edge may be listed from one end or from both.
A text may hold several graphs with blank lines between them, as House of Graphs writes it.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Final

from certified.formats.input.source import Source, quote
from certified.formats.lists import adjlist_findings as findings
from certified.formats.lists import shared
from certified.formats.lists.adjlist_findings import ListRow, Lists
from certified.formats.lists.shared import Builder, Row
from certified.graphs.parsed import ParsedGraph
from certified.tables.numbers import is_number
from certified.tables.rules import Rule

# A colon after a brace belongs to an edge's attributes, as networkx writes them.
_MARKED: Final = r"""\s*+("[^"]*+"|'[^']*+'|[^":{]+?)\s*(?::|-+>|→)(.*)"""


def read(source: Source) -> Iterator[ParsedGraph]:
    """The graphs of the file."""
    is_named = source.format is not None or source.extension == ".adjlist"
    rows = list(islice(_rows(source), shared.SAMPLE))
    title, is_marked = _layout(source, rows)
    if not is_named and not _is_promising(source, rows[title:], is_marked):
        return
    rows = list(_rows(source))
    if title and not source.choices.header:
        source.warn(rows[0].line, f"skipped {quote(rows[0].text)} as a title")
    graphs = findings.split_graphs(source, _lists(source, rows[title:], is_marked), is_marked)
    found = [rule for lists in graphs if (rule := findings.evidence(source, lists, is_marked))]
    rule = min(found, key=lambda rule: rule.cost, default=None)
    if len(graphs) > 1 and rule is Rule.UNCHECKED:
        rule = Rule.FITS
    if is_named and rule is not Rule.CHECKS_OUT:
        entries = (row.neighbours for row in graphs[0].rows)
        are_edges = all(len(names) == 2 and is_number(names[1]) for names in entries)
        rule = Rule.FITS if are_edges and rule is None and not is_marked else Rule.CHECKS_OUT
    if sureness := findings.evidence_of_weights(source, rows[title:]):
        source.note(Rule.NOT_A_NAME, "the lists seem to give each neighbour a weight", rows[0].line)
        rule = sureness if sureness is Rule.CHECKS_OUT else rule
    if not shared.is_worth_reading(source, rule):
        return
    shared.warn_of_comments(source)
    for lists in graphs:
        for line, cause in islice(findings.left_over(source, lists, is_marked), 1):
            source.note(Rule.NOT_A_NAME, cause, line)
        graph = Builder(source, "adjlist", (row.head for row in lists.rows))
        for row in lists.rows:
            graph.neighbours(row.line, row.head, row.neighbours)
        yield graph.graph(line=lists.rows[0].line if len(graphs) > 1 else 1)


def _is_promising(source: Source, rows: list[Row], is_marked: bool) -> bool:
    """Whether the first rows give a reason to read the others."""
    if source.choices.header or len(rows) < shared.SAMPLE - 1:
        return bool(rows) and not source.choices.header
    lists = _lists(source, rows, is_marked)
    if is_marked:
        return len(lists.widths) > 1 or findings.evidence(source, lists, is_marked) is not None
    if not lists.rows or Lists(shared.paragraphs(source, lists.rows)[0]).repeats_a_head:
        return False
    arcs = ((row.head, name) for row in lists.rows for name in row.neighbours)
    are_alike = all(is_number(u) == is_number(v) and "." not in v for u, v in arcs)
    return len(lists.widths) > 1 or (min(lists.widths) > 2 and are_alike and lists.is_simple())


def _rows(source: Source) -> Iterator[Row]:
    """The rows, without what a spreadsheet adds: its line ``sep=,`` and empty cells."""
    for line, text in shared.rows(source):
        if (text := text.rstrip(",; \t")) and not (line == 1 and re.fullmatch("sep=.?", text)):
            yield Row(line, text)


def _layout(source: Source, rows: Sequence[Row]) -> tuple[int, bool]:
    """How many rows stand above the lists, and whether a colon or arrow follows each head."""
    title = int(bool(source.choices.header))
    if shared.is_from_networkx(source) or re.search("[:>]", source.choices.separator or ""):
        return title, False
    marked = [re.fullmatch(_MARKED, row.text) for row in rows[: shared.SAMPLE]]
    if len(marked) > 2 and all(marked[1:]) and source.choices.header is None:
        words = rows[0].text.strip().removesuffix(":")
        is_alone = not marked[0] or (not marked[0][2].strip() and " " in words)
        title = int(is_alone and not any(words in row.text for row in rows[1:]))
        is_even = not marked[0] and len({len(row.text.split()) for row in rows}) == 1
        if title and (is_even or re.search(r"[,;\t]", words)):
            return 0, False  # The first row of a table.
    is_marked = 2 * sum(map(bool, marked[title:])) > len(marked[title:]) and bool(marked[title])
    return title, is_marked


def _lists(source: Source, rows: Sequence[Row], is_marked: bool) -> Lists:
    heads, rests = [], []
    for line, whole in rows:
        text = re.split(r"\s#(?:\s|$)", whole)[0] if source.choices.comments else whole
        if not is_marked:
            rests.append(text.strip())
        elif found := re.fullmatch(_MARKED, text):
            heads.append(shared.split(found[1], "\n")[0])
            rest = found[2].strip().rstrip(",;").rstrip()
            rests.append(rest[1:-1] if rest[:1] + rest[-1:] in ("[]", "{}") else rest)
        else:
            cause = f"expected 'VERTEX: NEIGHBOURS' (adjlist format), found {quote(text)}"
            raise source.error(line, cause)
    separator = shared.chosen_separator(source) or _separator(rests, is_marked)
    known = set(heads)
    table = [
        [rest] if rest in known else [name for name in shared.split(rest, separator) if name]
        for rest in rests
    ]
    if is_marked:
        table = [[head, *names] for head, names in zip(heads, table, strict=True)]
    pairs = zip(rows, table, strict=True)
    return Lists(
        [ListRow(row.line, names[0], names[1:], row.text) for row, names in pairs if names]
    )


def _separator(rests: list[str], is_marked: bool) -> str:
    """The separator of the neighbours. Commas in quotes, brackets or grid points do not count."""
    bare = re.sub(r'"[^"\n]*+"|\([^()\n]*+\)', "x", "\n".join(rests))
    if not is_marked and re.match(r"-?\d+,-?\d+ -?\d+,", bare):
        return " "
    # Without a colon after the head, each row of two names shows the separator.
    wide = [] if is_marked else [row for row in bare.split("\n") if re.search(r"[ \t;,|]", row)]
    marks = (m for m in "\t;,|" if m in bare and 2 * sum(m in row for row in wide) >= len(wide))
    return next(marks, " ")
