"""Showing users' text to people: it stays text, stays short and cannot pass for our own words."""

from typing import TYPE_CHECKING, Any, Final

from certified.graphs.names import label

if TYPE_CHECKING:
    from certified.graphs.graph import Graph

_LONGEST_NAME: Final = 40


def printable(text: str) -> str:
    """The text on one line, with control and invisible characters written as escapes."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)


def shown(name: object) -> str:
    """A vertex name for a list of names: bare if it is one plain word, otherwise in quotes."""
    if not isinstance(name, str):
        return clipped(label(name))
    text = clipped(name)
    if text == name and text.strip("-.") and not any(c in text for c in " ,|\"'\\"):
        return text
    return '"' + clipped(name.replace("\\", "\\\\").replace('"', '\\"')) + '"'


def clipped(text: str) -> str:
    """Printable text of bounded length. Both ends stay: long names often differ only in one."""
    if len(text) > _LONGEST_NAME:
        half = _LONGEST_NAME // 2 - 2
        text = f"{text[:half]}...{text[-half:]}"
    return printable(text)


def counted(count: int, one: str, many: str | None = None) -> str:
    """A number with its noun: ``1 edge``, ``1,200 edges``."""
    return f"{count:,} {one if count == 1 else many or one + 's'}"


def size(n: int, m: int) -> str:
    """A graph's counts, as every command prints them."""
    return f"{counted(n, 'vertex', 'vertices')}, {counted(m, 'edge')}"


def outline(graph: "Graph[Any]") -> str:
    """What an offered reading gives, such as ``6 vertices, 9 edges, starting Ayr - Bath``."""
    start = ", starting {} - {}".format(*map(shown, graph.edge(0))) if graph.m else ""
    return size(graph.n, graph.m) + start
