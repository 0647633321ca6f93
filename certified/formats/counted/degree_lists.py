"""Counted `lists` in which each row gives the degree and then the neighbours: ``2 4 7``."""

from collections.abc import Iterator

from certified.formats.counted import lists
from certified.formats.input.source import Source
from certified.graphs.parsed import ParsedGraph


def read(source: Source) -> Iterator[ParsedGraph]:
    """One graph for each count."""
    return lists.read(source, "degree-lists")
