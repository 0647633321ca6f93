"""Moved to `certified.tables.columns`."""

from importlib import import_module
from typing import Any


def __getattr__(name: str) -> Any:
    return getattr(import_module("certified.tables.columns"), name)
