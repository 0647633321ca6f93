"""The lightest edges to drop, with a proof that none are lighter. Start at ``pipeline``."""
