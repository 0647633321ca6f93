"""The Large Graph Layout format: a line ``# NAME``, then ``NEIGHBOUR [WEIGHT]`` for each."""

import re
from collections.abc import Iterator
from itertools import islice

from certified.formats.input.source import Source, quote
from certified.formats.lists import shared
from certified.formats.lists.shared import Builder
from certified.graphs.parsed import ParsedGraph
from certified.tables.numbers import is_integer, is_number
from certified.tables.rules import Rule


def read(source: Source) -> Iterator[ParsedGraph]:
    """The one graph of the file."""
    if not shared.is_worth_reading(source, _evidence(source)):
        return
    graph = Builder(source, "lgl")
    for line, head, words in _entries(source):
        graph.neighbours(line, head, words[:1])
    yield graph.graph()


def _entries(source: Source) -> Iterator[tuple[int, str, list[str]]]:
    """Each line, with the head of its list, and its words unless it is that head."""
    head = None
    for line, text in shared.rows(source, with_comments=True):
        words = text.split()
        if found := re.fullmatch(r"\s*+#\s*+([^\s#]++)\s*+", text):
            head, words = found[1], []
        elif not head or words[0][0] == "#" or words[2:] or not all(map(is_number, words[1:])):
            expected = "'# NAME' or 'NEIGHBOUR [WEIGHT]'" if head else "'# NAME'"
            raise source.error(line, f"expected {expected} (lgl format), found {quote(text)}")
        yield line, head, words


def _evidence(source: Source) -> Rule | None:
    """The rule that supports LGL, if any. An edge list's one-word comments are not its vertices."""
    if source.extension == ".lgl":
        return Rule.MARK
    entries = list(islice(_entries(source), 10 * shared.SAMPLE))
    heads = [head for _, head, words in entries if not words]
    table = [words for _, _, words in entries if words]
    if len(heads) < 2 or len(set(map(len, table))) != 1 or shared.is_said_to_be_a_table(source):
        return None
    listed = {words[0] for words in table}
    in_both = len(listed.intersection(heads))
    if len(table[0]) == 1:  # Such a row is an edge if it holds a separator.
        return Rule.CHECKS_OUT if in_both or all(re.fullmatch(r"\w+", v) for v in listed) else None
    if not any(map(_is_fraction, listed)) and any(_is_fraction(words[1]) for words in table):
        return Rule.CHECKS_OUT if in_both else Rule.FITS
    if 2 * in_both >= len(heads) and not all(map(is_number, listed)):
        return Rule.FITS
    are_alike = all(map(is_number, heads)) == all(map(is_number, listed))
    return Rule.UNCHECKED if are_alike else None


def _is_fraction(word: str) -> bool:
    return is_number(word) and not is_integer(word)
