"""Graphviz's DOT language, with the meaning that Graphviz gives it.

A statement is a chain of ends, ``a -- b, c -- {d e}``, and joins every node of each end to every
node of the next. An end may be a subgraph with statements of its own, so each open subgraph keeps
its unfinished chain. The open subgraphs are on a stack, so nothing recurses.

This is written by hand because pydot's parser recurses on nesting and pygraphviz needs Graphviz's
C library; neither can refuse a product of two subgraphs before it is built.
"""

import html
import re
from collections.abc import Collection, Iterator
from itertools import pairwise, product
from typing import Final, TypeAlias

from certified.formats.documents.dot_tokens import END, ID, Tokens
from certified.formats.documents.named_graph import MAX_DEPTH, TOO_DEEP, Text, named_graph
from certified.formats.input.source import Source
from certified.graphs.held import Held, from_attributes
from certified.graphs.parsed import ParsedGraph

_Settings: TypeAlias = dict[str, tuple[int, str]]  # The offset and value of each attribute.

_KEPT: Final = ("key", "label", "pos")
_LABEL_ESCAPE: Final = re.compile(r"(?s)\\(.)")
_TAG: Final = re.compile(r"<([^<>]*+)>")


def read(source: Source) -> Iterator[ParsedGraph]:
    """Each graph of the file."""
    tokens = Tokens(Text(source, b"--", b"->"))
    tokens.advance()
    while True:
        yield _Parser(tokens).graph()
        tokens.advance()  # After the yield, so that a later fault does not lose this graph.
        tokens.accept(";")
        if tokens.kind == END:
            return


class _Subgraph:
    """A subgraph. ``nodes`` includes those of its own subgraphs, whose names are local to it."""

    def __init__(self) -> None:
        self.nodes: set[int] = set()
        self.named: dict[str, _Subgraph] = {}
        self.chain: list[Collection[int]] = []
        self.own: _Settings = {}  # What its own ``node [...]`` statements have said.
        self.defaults: _Settings = {}  # `own` plus its parent's. Shared by nodes: never mutate.


class _Parser:
    def __init__(self, tokens: Tokens) -> None:
        self._tokens = tokens
        self._line = tokens.text.line(tokens.offset)
        self._is_strict = tokens.accept("strict")
        self._operator = "->" if tokens.kind == "digraph" else "--"
        self._open = [_Subgraph()]
        self._numbers: dict[str, int] = {}
        self._name = ""
        self._first: list[int] = []  # The offset at which each node is first named.
        self._settings: list[_Settings] = []
        self._ends: list[int] = []
        self._seen: set[tuple[int, int, str | None]] = set()
        self._size = 0  # Counts merged edges too, which bounds the work as well as the memory.

    def graph(self) -> ParsedGraph:
        """Read up to the graph's closing brace, which stays the current token."""
        tokens = self._tokens
        if not (tokens.accept("graph") or tokens.accept("digraph")):
            raise tokens.expected("'graph' or 'digraph'")
        self._name = self._heading() or ""
        while True:
            if self._open[-1].chain:
                self._continue_chain()
            elif tokens.kind != "}":
                self._statement()
            elif len(self._open) > 1:
                closed = self._open.pop()
                self._open[-1].chain.append(closed.nodes)
                tokens.advance()
            else:
                graph = named_graph(list(self._numbers), self._ends)
                self._ends, self._seen = [], set()  # The parser lives on, for `_held`.
                return ParsedGraph(graph, "dot", self._line, held=self._held)

    def _held(self) -> Held:
        nodes = []
        for name, first, settings in zip(self._numbers, self._first, self._settings, strict=True):
            at, pos = settings.get("pos", (first, ""))
            label = self._label(name, *settings["label"]) if "label" in settings else ""
            nodes.append((self._tokens.text.line(at), {"pos": pos, "label": label}))
        return from_attributes(nodes)

    def _label(self, node: str, at: int, written: str) -> str:
        """The text that Graphviz would show, without its markup."""
        if self._tokens.text.content[at] == "<":
            written = _TAG.sub(lambda tag: "\n" * tag[1].lower().startswith("br"), written)
        else:
            meanings = {"N": node, "G": self._name, "n": "\n", "l": "\n", "r": "\n"}
            written = _LABEL_ESCAPE.sub(lambda mark: meanings.get(mark[1], mark[1]), written)
        return html.unescape(written).strip()

    def _heading(self) -> str | None:
        """Read an optional name and the opening brace."""
        name = self._tokens.name() if self._tokens.kind == ID else None
        if not self._tokens.accept("{"):
            raise self._tokens.expected("'{'")
        return name

    def _statement(self) -> None:
        tokens = self._tokens
        if tokens.kind == ID:
            name = tokens.name()
            if tokens.accept("="):
                tokens.name()
            else:
                self._node_list(name)
        elif tokens.kind in ("graph", "node", "edge"):
            is_for_nodes = tokens.kind == "node"
            tokens.advance()
            if tokens.kind != "[":
                raise tokens.expected("'[' after a keyword (as a name, it needs double quotes)")
            settings, scope = self._attributes(), self._open[-1]
            if is_for_nodes:
                scope.own |= settings
                scope.defaults = scope.defaults | settings
        elif tokens.kind in ("subgraph", "{"):
            self._subgraph()
        elif not tokens.accept(";"):
            raise tokens.expected("a statement or '}'")

    def _continue_chain(self) -> None:
        tokens = self._tokens
        if tokens.kind not in ("--", "->"):
            self._end_chain()
        elif not tokens.accept(self._operator):
            kind = "digraph" if self._operator == "->" else "graph"
            raise tokens.expected(f"'{self._operator}' in a {kind}")
        elif tokens.kind in ("subgraph", "{"):
            self._subgraph()
        else:
            self._node_list(tokens.name())

    def _subgraph(self) -> None:
        if len(self._open) == MAX_DEPTH:
            raise self._tokens.text.error(self._tokens.offset, TOO_DEEP)
        self._tokens.accept("subgraph")
        name, subgraph = self._heading(), _Subgraph()
        if name is not None:
            subgraph = self._open[-1].named.setdefault(name, subgraph)
        subgraph.defaults = self._open[-1].defaults | subgraph.own
        self._open.append(subgraph)

    def _node_list(self, first: str) -> None:
        nodes = [self._node(first)]
        while self._tokens.accept(","):
            nodes.append(self._node(self._tokens.name()))
        self._open[-1].chain.append(nodes)

    def _node(self, name: str) -> int:
        """Number a node, enter it in the open subgraphs, and pass over its port."""
        if name not in self._numbers:
            self._grow(1)
            self._first.append(self._tokens.previous)
            self._settings.append(self._open[-1].defaults)  # Later defaults do not reach it.
        v = self._numbers.setdefault(name, len(self._numbers))
        for depth in range(len(self._open) - 1, 0, -1):
            if v in self._open[depth].nodes:
                break
            self._open[depth].nodes.add(v)
        if self._tokens.accept(":"):
            self._tokens.name()
            if self._tokens.accept(":"):
                self._tokens.name()
        return v

    def _attributes(self) -> _Settings:
        """Pass over attribute lists, and return those of `_KEPT`."""
        tokens, settings = self._tokens, {}
        while tokens.accept("["):
            while not tokens.accept("]"):
                name = tokens.name("an attribute or ']'")
                if not tokens.accept("="):
                    raise tokens.expected("'=' after the name of an attribute")
                at, value = tokens.offset, tokens.name()
                if name in _KEPT:
                    settings[name] = at, value
                if tokens.kind in (",", ";"):
                    tokens.advance()
        return settings

    def _end_chain(self) -> None:
        chain = self._open[-1].chain
        links = [(tails, heads) for tails, heads in pairwise(chain) if tails and heads]
        self._grow(sum(len(tails) * len(heads) for tails, heads in links))
        settings = self._attributes()
        key = settings["key"][1] if "key" in settings else None  # It identifies an edge.
        if settings and len(chain) == 1 and isinstance(chain[0], list):
            for v in chain[0]:
                self._settings[v] = self._settings[v] | settings
        for link in links:
            # A list of nodes is taken as written, and a subgraph's by their first appearance.
            for u, v in product(*[sorted(end) if isinstance(end, set) else end for end in link]):
                if self._is_strict or key is not None:  # An edge written again is the same edge.
                    pair = (v, u) if self._operator == "--" and u > v else (u, v)
                    if (edge := (*pair, None if self._is_strict else key)) in self._seen:
                        continue
                    self._seen.add(edge)
                self._ends += u, v
        chain.clear()

    def _grow(self, size: int) -> None:
        self._size += size
        self._tokens.text.guard(self._tokens.previous, self._size)
