"""Rows of fields, which have no mark of their format: edge lists and their kin."""

from typing import Final

from certified.formats.input.signatures import Format

FORMATS: Final = (
    Format("edgelist", "tables.edge_list"),
    Format("edgelist-header", "tables.edge_list"),
)
