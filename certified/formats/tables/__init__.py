"""Edge lists and other tables: rows of fields, with no mark of their format."""

from typing import Final

from certified.formats.input.signatures import Format

FORMATS: Final = (
    Format("edgelist", "tables.edge_list"),
    Format("edgelist-header", "tables.edge_list"),
)
