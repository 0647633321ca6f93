"""The user's own graphs as cases, in the suite ``graphs``."""

import os
from collections.abc import Callable, Iterable
from urllib.parse import quote

from certified.api.arguments import numbered_anyhow
from certified.audit.cases.case import Case
from certified.errors import InputError
from certified.formats import SIZE_LIMIT, Choices, read_graphs
from certified.graphs.display import printable
from certified.graphs.graph import paired


def from_file(
    path: str | os.PathLike[str],
    choices: Choices,
    warn: Callable[[str], None],
    limit: int = SIZE_LIMIT,
) -> list[Case]:
    """A case ``graphs/PATH/K`` for the K-th graph of the file, counting from 1.

    The path is as it was given, tidied, and escaped as in a URL: two files never share a name.
    """
    tidy = os.path.normpath(path)
    stem = quote(os.fsencode(tidy))
    where = "standard input" if tidy == "-" else printable(tidy)
    cases = [
        _case(f"{stem}/{k}", f"graph {k} of {where}, line {graph.line}", graph)
        for k, graph in enumerate(read_graphs(path, choices, warn=warn, limit=limit), 1)
    ]
    if not cases:
        raise InputError(f"{where}: there is no graph to audit on")
    return cases


def from_objects(graphs: Iterable[object]) -> list[Case]:
    """A case ``graphs/K`` for the K-th graph, counting from 1: anything that `certify` takes.

    >>> from_objects([[("a", "b"), ("b", "c")]])[0].line
    '3 2 0 1 1 2'
    """
    cases = []
    for k, graph in enumerate(graphs, 1):
        try:
            cases.append(_case(str(k), f"graph {k} of those given", graph))
        except (InputError, TypeError) as error:
            error.add_note(f"This is item {k} of the graphs, each of which must be a whole graph.")
            raise
    return cases


def _case(name: str, targets: str, source: object) -> Case:
    """The graph as a case. Vertices named 0..n-1 or 1..n keep their order, which a bug may need."""
    graph = numbered_anyhow(source, ())
    numbers = _own_numbers(graph.vertices) or range(graph.n)
    edges = paired(numbers[end] for end in graph.ends)
    return Case(f"graphs/{name}", targets, graph.n, tuple(edges))


def _own_numbers(names: Iterable[object]) -> list[int] | None:
    """The names as 0..n-1, if they spell that or 1..n in some order."""
    words = [str(name) for name in names]
    for first in (0, 1):
        number = {str(v + first): v for v in range(len(words))}
        if number.keys() == set(words):
            return [number[word] for word in words]
    return None
