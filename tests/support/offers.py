"""Reading a text with flags as they are typed, and following the offers in its messages."""

import argparse
import re
import shlex

from certified.cli.options import add_format
from certified.errors import InputError
from certified.formats import Choices
from certified.graphs.display import shown, size

FLAGS = argparse.ArgumentParser()
add_format(FLAGS)


def attempt(read, text, flags=""):
    """The edges, or None after a refusal; and all that was said."""
    options = vars(FLAGS.parse_args(shlex.split(flags)))
    choices = {flag: options.get(flag) for flag in Choices._fields[1:]}
    try:
        (graph,) = read.graphs(text, options["format"], **choices)
    except InputError as error:
        return None, [str(error)]
    return graph, list(read.warnings)


def edges_of(graph):
    return graph and [tuple(map(str, graph.edge(i))) for i in range(graph.m)]


def offered(read, text, messages):
    """The edges of each offer, which must give just what it says."""
    for line in (line for message in messages for line in message.split("\n")[1:]):
        flags, gives = re.fullmatch(r"  (--.*?)  +(\d.*)", line).groups()
        graph, said = attempt(read, text, flags)
        assert graph is not None, said
        start = ", starting {} - {}".format(*map(shown, graph.edge(0))) if graph.m else ""
        assert gives == size(graph.n, graph.m) + start
        yield edges_of(graph)
