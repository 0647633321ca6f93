"""What a file's name stands for, so that one file is known under all of its names.

Every command imports this, so it does without pathlib, which is slow to import.
"""
# ruff: noqa: PTH115, PTH116, PTH118

import os
import re
import stat
from collections.abc import Hashable
from contextlib import suppress
from typing import Final, NamedTuple

_MOST_LINKS: Final = 40  # as in Linux
_STANDARD: Final = {"/dev/stdin": 0, "/dev/stdout": 1, "/dev/stderr": 2}
_DESCRIPTOR: Final = r"(?:/dev|/proc/([0-9]+)(?:/task/[0-9]+)?)/fd/([0-9]{1,9})"


class Descriptor(NamedTuple):
    """A file that some process has open already."""

    number: int
    is_ours: bool


def descriptor_of(path: str) -> Descriptor | None:
    """The descriptor that a name such as ``/dev/fd/3`` stands for, directly or through links."""
    for _ in range(_MOST_LINKS):
        folder, name = os.path.split(path)
        folder = os.path.realpath(folder)
        path = os.path.join(folder, name)
        if path in _STANDARD:
            return Descriptor(_STANDARD[path], is_ours=True)
        if path.startswith(("/dev/", "/proc/")) and (found := re.fullmatch(_DESCRIPTOR, path)):
            is_ours = found[1] is None or f"/proc/{found[1]}" == os.path.realpath("/proc/self")
            return Descriptor(int(found[2]), is_ours)
        try:
            path = os.path.join(folder, os.readlink(path))
        except OSError:
            break
    return None


def status_of(place: str | int) -> os.stat_result | None:
    """That of a name or a descriptor, or None if nothing is there."""
    with suppress(OSError, ValueError):
        return os.stat(place)
    with suppress(OSError, ValueError):  # An output called missing/../name goes to name.
        return None if isinstance(place, int) else os.stat(os.path.realpath(place))
    return None


def is_replaced(path: str) -> bool:
    """Whether writing puts a new file there. Descriptors, devices and pipes are written through."""
    status = status_of(path)
    return descriptor_of(path) is None and (status is None or stat.S_ISREG(status.st_mode))


def identity(path: str) -> Hashable:
    """A value that two names share if they are the same file, or will be once it is made."""
    if (status := status_of(path)) is not None:
        return status.st_dev, status.st_ino
    folder, name = os.path.split(os.path.realpath(path))
    return identity(folder) if name else folder, name
