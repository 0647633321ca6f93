"""The implementations that ``leftright audit --peer NAME`` knows how to reach.

A peer runs in a child process, since it may hang or crash, and is never imported here. An adapter
hands over each graph as faithfully as the peer's interface allows and returns all the evidence
that the peer offers. It refuses an input only where the peer says that it does not take it.
"""

import re
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Final, Literal

from certified import __version__
from certified.errors import InputError

_DISTRIBUTIONS: Final = {
    "networkx": "networkx",
    "rustworkx": "rustworkx",
    "networkit": "networkit",
    "planarity": "planarity",
    "ogdf": "ogdf-py",
}
_OLDEST: Final = {"networkit": (11, 3), "planarity": (1, 0)}
"""Releases before these lack the interface that the adapter calls."""

PEER_NAMES: Final = (*_DISTRIBUTIONS, "planarg", "leftright")


@dataclass(frozen=True, slots=True)
class Peer:
    """An installed implementation: the command that starts it, and the protocol that it speaks."""

    name: str
    command: list[str]
    protocol: Literal["json", "graph6"]
    version: str


def find_peer(name: str) -> Peer:
    """Raises ``InputError``, which says what to install, unless the peer is there."""
    if name not in PEER_NAMES:
        raise InputError(f"no peer is named {name!r}; the peers are {', '.join(PEER_NAMES)}")
    if name == "planarg":
        return _find_planarg()
    version = __version__ if name == "leftright" else _installed_version(name)
    # -P keeps the script's folder off the path, and a script never has the current folder on it.
    launcher = Path(__file__).resolve().with_name("launch.py")
    return Peer(name, [sys.executable, "-P", str(launcher), name], "json", version)


def _installed_version(name: str) -> str:
    from importlib import metadata
    from shlex import join

    distribution = _DISTRIBUTIONS[name]
    install = join([sys.executable, "-m", "pip", "install", "--upgrade", distribution])
    try:
        version = metadata.version(distribution)
    except metadata.PackageNotFoundError:
        raise InputError(f"{name} is not installed; to install it, run: {install}") from None
    oldest = _OLDEST.get(name, ())
    if tuple(map(int, re.findall(r"\d+", version))) < oldest:
        raise InputError(
            f"{name} {version} is too old for its adapter, which needs "
            f"{'.'.join(map(str, oldest))} or later; run: {install}"
        )
    return version


def _find_planarg() -> Peer:
    program = shutil.which("nauty-planarg") or shutil.which("planarg")
    if program is None:
        raise InputError(
            "neither nauty-planarg nor planarg is on the PATH; it comes with nauty "
            "(on Debian and Ubuntu, run: apt-get install nauty)"
        )
    return Peer("planarg", [program, "-q"], "graph6", _nauty_version(program))


def _nauty_version(program: str) -> str:
    """As the program states it, which need not be the number of the release that it came in."""
    try:
        done = subprocess.run(
            [program, "--version"], input=b"", capture_output=True, timeout=10, check=False
        )
    except (OSError, subprocess.TimeoutExpired):
        return "unknown"
    stated = re.search(rb"version (\d[\w.]*)", done.stdout + done.stderr)
    return stated[1].decode() if stated else "unknown"
