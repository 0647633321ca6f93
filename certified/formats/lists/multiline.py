"""networkx's multiline adjacency lists: ``NAME COUNT``, then so many ``NEIGHBOUR [DATA]``."""

import re
from collections.abc import Iterator
from itertools import islice

from certified.errors import InputError
from certified.formats.input.source import Source, quote
from certified.formats.lists import shared
from certified.formats.lists.shared import Builder, Row
from certified.graphs.parsed import ParsedGraph
from certified.tables.rules import Rule


def read(source: Source) -> Iterator[ParsedGraph]:
    """The one graph of the file."""
    if not shared.is_worth_reading(source, _evidence(source)):
        return
    lists = list(_lists(source))
    graph = Builder(source, "multiline-adjlist", (head for head, _ in lists))
    for head, neighbours in lists:
        for row in neighbours:
            graph.neighbours(row.line, head, [_name(source, row.text)])
    shared.warn_of_comments(source)
    yield graph.graph()


def _evidence(source: Source) -> Rule | None:
    """The counts must be right, and each neighbour must have one list of its own."""
    top = shared.sample(source)
    if len(top) == shared.SAMPLE and not any(
        re.fullmatch(r"\s*(\w+|.*\})\s*", r.text) for r in top
    ):
        return None  # So many rows of two fields are a table, whatever the counts say.
    heads: set[str] = set()
    listed: set[str] = set()
    has_data = is_bare = True
    try:
        for head, neighbours in _lists(source):
            if head in heads:
                return None
            heads.add(head)
            for _, text in neighbours:
                listed.add(name := _name(source, text))
                has_data &= text.rstrip().endswith("}")
                is_bare &= name == text.strip()
    except InputError:
        return Rule.CHECKS_OUT if listed and has_data else None
    if not listed:
        return Rule.CHECKS_OUT if len(heads) > 1 and shared.is_from_networkx(source) else None
    if has_data or (is_bare and listed <= heads):
        return Rule.CHECKS_OUT
    return Rule.UNCHECKED if listed <= heads else None


def _lists(source: Source) -> Iterator[tuple[str, list[Row]]]:
    rows = shared.rows(source)
    for line, text in rows:
        found = re.fullmatch(rf"(.+){_gap(source)}([0-9]{{1,9}})", text.strip())
        if found is None:
            cause = f"expected 'NAME COUNT' (multiline-adjlist format), found {quote(text)}"
            raise source.error(line, cause)
        count = int(found[2])
        neighbours = list(islice(rows, count))
        if len(neighbours) < count:
            cause = f"{quote(found[1])} has {count:,} neighbours, but the file ends before them"
            raise source.error(line, cause)
        yield found[1].strip(), neighbours


def _gap(source: Source) -> str:
    separator = shared.chosen_separator(source)
    return r"[ \t,;|]" if separator is None else re.escape(separator)


def _name(source: Source, text: str) -> str:
    """A neighbour without its data, which are a dictionary or a weight."""
    data = re.search(rf"{_gap(source)}(?:\{{.*|[-+.0-9eE]++$)", text := text.strip())
    return text[: data.start()].rstrip() if data else text
