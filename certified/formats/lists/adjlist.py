"""Adjacency lists: each row is a vertex and its neighbours.

    1: 4, 5, 6          a: [b, c]          a -> b, c          a b c

The last is how networkx writes them. An edge may be listed from one end or from both.
A text may hold several graphs with blank lines between them, as House of Graphs writes it.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise
from typing import Final, NamedTuple

from certified.formats.input.source import Source, quote
from certified.formats.lists import parts
from certified.formats.lists.parts import Builder, Row
from certified.graphs.parsed import ParsedGraph
from certified.tables.columns import end_columns
from certified.tables.numbers import is_integer, is_number
from certified.tables.rules import Rule

# A colon after a brace belongs to an edge's attributes, as networkx writes them.
_MARKED: Final = r"""\s*+("[^"]*+"|'[^']*+'|[^":{]+?)\s*(?::|-+>|→)(.*)"""


class _List(NamedTuple):
    line: int
    head: str
    neighbours: list[str]
    text: str


def read(source: Source) -> Iterator[ParsedGraph]:
    """The graphs of the file."""
    is_named = source.format is not None or source.extension == ".adjlist"
    rows = list(islice(_rows(source), parts.SAMPLE))
    title, is_marked = _layout(source, rows)
    if not is_named and not _is_promising(source, rows[title:], is_marked):
        return
    rows = list(_rows(source))
    if title and not source.choices.header:
        source.warn(rows[0].line, f"skipped {quote(rows[0].text)} as a title")
    graphs = _graphs(source, _lists(source, rows[title:], is_marked), is_marked)
    found = [rule for lists in graphs if (rule := _evidence(source, lists, is_marked))]
    rule = min(found, key=lambda rule: rule.cost, default=None)
    if len(graphs) > 1 and rule is Rule.UNCHECKED:
        rule = Rule.FITS
    if is_named and rule is not Rule.CHECKS_OUT:
        rule = Rule.FITS if not is_marked and _are_weighted_edges(graphs[0]) else Rule.CHECKS_OUT
    if not parts.is_from_networkx(source) and (sureness := _weights(rows[title:])):
        source.note(Rule.NOT_A_NAME, "the lists seem to give each neighbour a weight", rows[0].line)
        rule = sureness if sureness is Rule.CHECKS_OUT else rule
    if not parts.is_worth_reading(source, rule):
        return
    parts.warn_of_comments(source)
    for lists in graphs:
        for line, cause in islice(_left_over(source, lists, is_marked), 1):
            source.note(Rule.NOT_A_NAME, cause, line)
    for lists in graphs:
        graph = Builder(source, "adjlist", (row.head for row in lists))
        for row in lists:
            graph.neighbours(row.line, row.head, row.neighbours)
        yield graph.graph(line=lists[0].line if len(graphs) > 1 else 1)


def _is_promising(source: Source, rows: list[Row], is_marked: bool) -> bool:
    """Whether the first rows give a reason to read the others."""
    if source.choices.header or len(rows) < parts.SAMPLE - 1:
        return bool(rows) and not source.choices.header
    lists = _lists(source, rows, is_marked)
    widths = {len(row.neighbours) for row in lists}
    if is_marked:
        return len(widths) > 1 or _evidence(source, lists, is_marked) is not None
    heads = [row.head for row in parts.paragraphs(source, lists)[0]]
    if len(set(heads)) < len(heads):
        return False
    return len(widths) > 1 or all(
        len({row.head, *row.neighbours}) > len(row.neighbours) > 2
        and all(is_number(v) == is_number(row.head) and "." not in v for v in row.neighbours)
        for row in lists
    )


def _graphs(source: Source, lists: list[_List], is_marked: bool) -> list[list[_List]]:
    """The lists of each graph. A text holds several only if it gives a vertex a second list."""
    if len({row.head for row in lists}) == len(lists):
        return [lists]
    runs = parts.paragraphs(source, lists)
    starts = [i for i, row in enumerate(lists) if row.head == lists[0].head]
    restarts = [lists[i:j] for i, j in pairwise([*starts, len(lists)])]
    if not is_marked and all(len(row.neighbours) == 1 for row in lists):
        return [lists]
    if len(runs) > 1 and all(map(_is_complete, runs)):
        return runs
    if runs == restarts and all(len({row.head for row in run}) == len(run) > 1 for run in runs):
        cause = "read as a new graph, since a blank line stands above it and"
    elif len(restarts) > 1 and all(_is_complete(run) and len(run) > 2 for run in restarts):
        cause = "read as a new graph, since"
    else:
        return [lists]
    source.warn(restarts[1][0].line, f"{cause} {quote(lists[0].head)} has a list already")
    return restarts


def _evidence(source: Source, lists: list[_List], is_marked: bool) -> Rule | None:
    """The best sign is that each vertex has exactly one list, and that the lists agree."""
    widths = {len(row.neighbours) for row in lists}
    if is_marked:
        return _evidence_of_marked(lists, widths)
    if widths == {1} or len({row.head for row in lists}) < len(lists):
        return None
    is_complete = _is_complete(lists)
    if parts.is_from_networkx(source) and (is_complete or 0 in widths):
        return Rule.CHECKS_OUT
    if len(lists) < 2 or widths == {0}:
        return None
    top = lists[0]
    if top.head == str(len(lists) - 1) and len(top.neighbours) < 2:
        return None  # The first row counts the others.
    if not is_complete:
        names = [name for row in lists for name in (row.head, *row.neighbours)]
        is_one_kind = all(map(is_integer, names)) or not any(map(is_number, names))
        is_simple = _is_simple(lists)
        is_wide = len(widths - {0}) > 1 or min(widths) > 2
        has_header = end_columns([top.head, *top.neighbours]) is not None
        return Rule.UNCHECKED if is_one_kind and is_simple and is_wide and not has_header else None
    if widths == {2}:  # Cycles look like a weighted edge list.
        return Rule.UNCHECKED if _is_mutual(lists) else None
    if _is_mutual(lists) or (0 in widths and max(widths) > 2):
        return Rule.CHECKS_OUT
    return Rule.FITS if 0 in widths or (len(widths) > 1 and max(widths) > 2) else Rule.UNCHECKED


def _evidence_of_marked(lists: list[_List], widths: set[int]) -> Rule | None:
    """A colon or an arrow may also stand in an edge list: between the ends, or inside a name."""
    heads = {row.head for row in lists}
    names = {name for row in lists for name in row.neighbours}
    if not names or any(re.search(":|->|→", name) for name in names):
        return None
    has_arrows = ":" not in lists[0].text
    if widths == {1} and (has_arrows or end_columns([lists[0].head, *lists[0].neighbours])):
        return None
    if _is_complete(lists) and (not has_arrows or widths != {2} or _is_mutual(lists)):
        return Rule.CHECKS_OUT
    if has_arrows:  # What follows the second name may be a weight.
        return Rule.FITS if max(widths) > 2 else Rule.UNCHECKED if len(widths) > 1 else None
    # The colon may be part of a name, as in `chr1:5 x` or `Alien: Covenant,Scott,2017`.
    is_spaced = all(re.search(r":(\s|$)", row.text) for row in lists)
    is_cut = all(re.search(r":\s*+[^\s[{].*[,;\t]", row.text) for row in lists)
    is_narrow = widths in ({1}, {2})
    if is_spaced and not is_cut and is_narrow and names.isdisjoint(heads) and _are_numbered(lists):
        return Rule.FITS  # Each row may be an edge behind its number.
    if is_spaced and all(map(is_integer, names | heads)):
        # One row an edge, as in `1: 4, 2` and `1: 5, 7`, may end in a weight.
        return Rule.FITS if widths == {2} and len(heads) < len(lists) else Rule.CHECKS_OUT
    if is_spaced and not is_cut:
        return Rule.CHECKS_OUT
    is_weighted = widths == {3} and all(is_number(row.neighbours[2]) for row in lists)
    if is_narrow or is_weighted:
        return Rule.UNCHECKED if len(lists) < parts.SAMPLE - 1 else None
    return Rule.FITS


def _are_weighted_edges(lists: list[_List]) -> bool:
    """Whether each row is two names and a number, and some vertex starts several rows."""
    are_triples = all(len(row.neighbours) == 2 and is_number(row.neighbours[1]) for row in lists)
    return are_triples and len({row.head for row in lists}) < len(lists)


def _are_numbered(lists: list[_List]) -> bool:
    heads = [row.head for row in lists]
    return len(heads) > 5 and any(heads == [str(i + k) for i in range(len(heads))] for k in (0, 1))


def _is_complete(lists: list[_List]) -> bool:
    """Whether each vertex has exactly one list."""
    heads = {row.head for row in lists}
    return len(heads) == len(lists) and all(heads.issuperset(row.neighbours) for row in lists)


def _is_simple(lists: list[_List]) -> bool:
    """Whether no list holds a name twice, or its own vertex."""
    return all(len({row.head, *row.neighbours}) > len(row.neighbours) for row in lists)


def _is_mutual(lists: list[_List]) -> bool:
    arcs = Counter((row.head, name) for row in lists for name in row.neighbours)
    return all(arcs[v, u] == times for (u, v), times in arcs.items())


def _rows(source: Source) -> Iterator[Row]:
    """The rows, without what a spreadsheet adds: its line ``sep=,`` and empty cells."""
    for line, text in parts.rows(source):
        if (text := text.rstrip(",; \t")) and not (line == 1 and re.fullmatch("sep=.?", text)):
            yield Row(line, text)


def _layout(source: Source, rows: Sequence[Row]) -> tuple[int, bool]:
    """How many rows stand above the lists, and whether a colon or arrow follows each head."""
    title = int(bool(source.choices.header))
    if parts.is_from_networkx(source) or re.search("[:>]", source.choices.separator or ""):
        return title, False
    marked = [re.fullmatch(_MARKED, row.text) for row in rows[: parts.SAMPLE]]
    if len(marked) > 2 and all(marked[1:]) and source.choices.header is None:
        words = rows[0].text.strip().removesuffix(":")
        is_alone = not marked[0] or (not marked[0][2].strip() and " " in words)
        title = int(is_alone and not any(words in row.text for row in rows[1:]))
        is_even = not marked[0] and len({len(row.text.split()) for row in rows}) == 1
        if title and (is_even or re.search(r"[,;\t]", words)):
            return 0, False  # The first row of a table.
    is_marked = 2 * sum(map(bool, marked[title:])) > len(marked[title:]) and bool(marked[title])
    return title, is_marked


def _lists(source: Source, rows: Sequence[Row], is_marked: bool) -> list[_List]:
    heads, rests = [], []
    for line, whole in rows:
        text = re.split(r"\s#(?:\s|$)", whole)[0] if source.choices.comments else whole
        if not is_marked:
            rests.append(text.strip())
        elif found := re.fullmatch(_MARKED, text):
            heads.append(parts.split(found[1], "\n")[0])
            rest = found[2].strip().rstrip(",;").rstrip()
            rests.append(rest[1:-1] if rest[:1] + rest[-1:] in ("[]", "{}") else rest)
        else:
            cause = f"expected 'VERTEX: NEIGHBOURS' (adjlist format), found {quote(text)}"
            raise source.error(line, cause)
    separator = parts.chosen_separator(source) or _separator(rests, is_marked)
    known = set(heads)
    table = [
        [rest] if rest in known else [name for name in parts.split(rest, separator) if name]
        for rest in rests
    ]
    if is_marked:
        table = [[head, *names] for head, names in zip(heads, table, strict=True)]
    pairs = zip(rows, table, strict=True)
    return [_List(row.line, names[0], names[1:], row.text) for row, names in pairs if names]


def _separator(rests: list[str], is_marked: bool) -> str:
    """Commas within quotes or brackets separate nothing, nor do those between grid points."""
    bare = re.sub(r'"[^"\n]*+"|\([^()\n]*+\)', "x", "\n".join(rests))
    if not is_marked and re.match(r"-?\d+,-?\d+ -?\d+,", bare):
        return " "
    # Without a colon after the head, each row of two names shows the separator.
    wide = [] if is_marked else [row for row in bare.split("\n") if re.search(r"[ \t;,|]", row)]
    marks = (m for m in "\t;,|" if m in bare and 2 * sum(m in row for row in wide) >= len(wide))
    return next(marks, " ")


def _left_over(source: Source, lists: list[_List], is_marked: bool) -> Iterator[tuple[int, str]]:
    """The line and description of each thing that was taken for a vertex but seems not to be."""
    heads = {row.head for row in lists}
    words = [row for row in lists if not is_integer(row.head)]
    listed = {name for row in lists for name in row.neighbours}
    is_networkx = parts.is_from_networkx(source)
    if 4 * len(words) <= len(lists) and not is_networkx:
        for row in words:
            if row.head not in listed and len(row.neighbours) < 2:
                yield row.line, f"{quote(row.head)} is unlike the other vertices"
    ends = {row.neighbours[-1] if row.neighbours else "" for row in lists}
    if len(lists) > 2 and ends in ({"0"}, {"-1"}) and not ends & heads:
        yield lists[0].line, f"every list ends in {min(ends)}, which may be no vertex"
    yield from _unlisted(lists, is_marked, is_networkx)
    keys = [row.head for row in lists if len(row.neighbours) == 1]
    are_records = len(keys) > 5 and keys[0] != keys[1] and keys[2:] == keys[:-2]
    if are_records and is_marked and heads.isdisjoint(listed):
        yield lists[0].line, f"{quote(keys[0])} and {quote(keys[1])} may be the keys of records"
    are_counted = all(row.neighbours[:1] == [str(len(row.neighbours) - 1)] for row in lists)
    if are_counted and len(lists) > 3 and not is_networkx:
        yield lists[0].line, "every list starts with its length, which may be no vertex"


def _unlisted(lists: list[_List], is_marked: bool, is_networkx: bool) -> Iterator[tuple[int, str]]:
    """Neighbours that have no list of their own, and do not look like the vertices that have."""
    heads = {row.head for row in lists}
    kinds = set(map(is_integer, heads))
    is_linked = any(name in heads for row in lists for name in row.neighbours)
    pieces = {word for head in heads if " " in head for word in head.split()}
    for row, name in ((r, v) for r in lists for v in r.neighbours if v not in heads):
        no_list = f"{quote(name)} has no list of its own, and may"
        if is_networkx or name in pieces:
            yield row.line, f"{no_list} be part of a name"
        elif re.search(r"[][(){}=]|^-+>?$", name) or (is_marked and ":" in name):
            yield row.line, f"{no_list} be more than a name"
        elif (" " in name and name.split()[0] in heads) or (
            kinds == {True} and not is_integer(name) and re.match(r"[-\d]", name)
        ):
            yield row.line, f"{no_list} hold a weight"
        elif is_number(name) and kinds == {False} and is_linked:
            yield row.line, f"{no_list} be a weight"


def _weights(rows: list[Row]) -> Rule | None:
    """How sure it is that each neighbour has a weight beside it, however the pair is spelt."""
    table = [re.findall(r"-?\w[-\w.]*", re.sub(r"\b(?:w|weight)\b", "", row.text)) for row in rows]
    if len(table) < 3 or not all(len(words) % 2 for words in table) or max(map(len, table)) < 5:
        return None
    lists = [_List(0, words[0], words[1:], "") for words in table]
    if len({row.head for row in lists}) < len(lists) or _is_mutual(lists):
        return None
    entries = [row.neighbours for row in lists]
    are_glued = all(2 * len(r.text.split()) == len(w) + 1 for r, w in zip(rows, table, strict=True))
    for first in (0, 1):
        halves = [row._replace(neighbours=row.neighbours[first::2]) for row in lists]
        weights = {weight for row in entries for weight in row[1 - first :: 2]}
        if not _is_simple(halves) or not all(map(is_number, weights)):
            continue
        names = {name for row in halves for name in (row.head, *row.neighbours)}
        if _is_mutual(halves) or (are_glued and len(set(map(is_number, names))) == 1):
            return Rule.CHECKS_OUT
        is_sorted = all(row == sorted(set(row), key=lambda v: (len(v), v)) for row in entries)
        if not is_sorted and not (_is_simple(lists) and weights <= names):
            return Rule.CHECKS_OUT if len(set(map(len, entries))) > 1 else Rule.UNCHECKED
    return None
