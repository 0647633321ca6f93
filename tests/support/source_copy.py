"""Private, interpreted copies of the project's modules, with a line changed if need be.

A copy shares nothing with the imported modules, so it works beside the compiled build too.
"""

import builtins
from pathlib import Path
from types import ModuleType

from librt.vecs import vec
from mypy_extensions import i32

import reference

ROOT = Path(reference.__file__).resolve().parent.parent


class RunawayError(Exception):
    """The copy used up its budget of array reads, as an endless loop would."""


class SourceCopy:
    """``SourceCopy(edit).load("reference.partition")``, where an edit is (module, old, new).

    Its arrays refuse negative indices, which Python would take as counting from the end, and
    count their reads in ``reads``, which measures work without a clock.
    """

    def __init__(self, edit=None, copied=("reference.",)):
        self.edit, self.copied = edit, copied
        self.modules = {}
        self.reads, self.budget = 0, float("inf")

    def load(self, name):
        if name not in self.modules:
            path = ROOT.joinpath(*name.split(".")).with_suffix(".py")
            source = path.read_text(encoding="utf-8")
            if self.edit and self.edit[0] == name:
                _, old, new = self.edit
                assert source.count(old) == 1, f"{old!r} must occur exactly once in {name}"
                source = source.replace(old, new)
            module = self.modules[name] = ModuleType(name)
            module.__builtins__ = {**vars(builtins), "__import__": self._import}
            exec(compile(source, str(path), "exec"), vars(module))
            if name == "reference.arrays":
                module.filled = lambda size, value: _StrictArray(self, size, value)
                module.zeros = lambda size: module.filled(size, 0)
                module.prefix = lambda array, size: vec[i32](array[:size])
        return self.modules[name]

    def oriented(self, n, edges):
        """The copy's own graph of these edges, and its phase 1."""
        graphs = self.load("reference.graph")
        graph = graphs.Multigraph(n, len(edges), vec[i32]([v for edge in edges for v in edge]))
        return graph, self.load("reference.orientation").orient(graphs.simplify(graph))

    def evidence(self, n, ends):
        """The copy's embedding or subdivision, unchecked."""
        graph = self.load("reference.graph").Multigraph(n, len(ends) // 2, ends)
        planarity = self.load("reference.planarity")
        found = planarity.run_phases(graph)
        if isinstance(found, planarity.Halt):
            extraction = self.load("reference.kuratowski.extraction")
            return extraction.extract(graph, found.dfs, found.conflict)
        return found

    def _import(self, name, scope=None, local_scope=None, names=(), level=0):
        if name.startswith(self.copied):
            return self.load(name)
        return builtins.__import__(name, scope, local_scope, names, level)


class _StrictArray(list):
    def __init__(self, copy, size, value):
        super().__init__([value] * size)
        self.copy = copy

    def __getitem__(self, i):
        self.copy.reads += 1
        if self.copy.reads > self.copy.budget:
            raise RunawayError
        return super().__getitem__(_not_negative(i))

    def __setitem__(self, i, value):
        super().__setitem__(_not_negative(i), value)


def _not_negative(i):
    if isinstance(i, int) and i < 0:
        raise IndexError(f"index {i}")
    return i
