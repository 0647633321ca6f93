"""Which formats a text without a mark may be in, if it is not a table."""

from certified.formats.input.source import Source
from certified.graphs.parsed import ParsedGraph
from certified.tables.rules import Rule


def favourite(source: Source) -> tuple[str, bool] | None:
    """The format that is far likelier than a table, and whether that is beyond doubt."""
    from certified.formats.catalogue import format_readings

    found = [r for r in format_readings(source) if r.explains and r.cost < 0]
    return (found[0].way.graphs[0].format, not found[0].has(Rule.FITS)) if found else None


def rivals(source: Source) -> list[ParsedGraph]:
    """The first graph in each format that plausibly fits the whole text."""
    from certified.formats.catalogue import format_readings

    return [reading.way.graphs[0] for reading in format_readings(source) if reading.explains]
