"""Counted `lists` in which each vertex's neighbours follow their number: ``2 4 7``."""

from collections.abc import Iterator

from certified.formats.counted import lists
from certified.formats.input.source import Source
from certified.graphs.parsed import ParsedGraph


def read(source: Source) -> Iterator[ParsedGraph]:
    """One graph for each count."""
    return lists.read(source, "degree-lists")
