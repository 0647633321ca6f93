"""The default limit on a graph's size for work that is far slower than the planarity test."""

from typing import Final

SLOW_LIMIT: Final = 1_000_000
"""Vertices plus edges. Pictures and the oracles of the phases make Python objects for each."""
