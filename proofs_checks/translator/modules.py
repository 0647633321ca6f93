"""What may stand in a file, and what each of its names means.

Only the functions that an entry point reaches are translated. But importing a module runs all of
its top level, so all of that is checked here: it may bind each name once, and do nothing else.
"""

import ast
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Final

from proofs_checks.translator.names import CLASS, CONSTANT, IMPORTED, LIBRARIES, VALUE, check_name
from proofs_checks.translator.refusal import OutsideSubsetError, refuse, within

_DECORATORS: Final = {"final", "mypyc_attr(acyclic=True)"}  # Neither changes what a class does.
_IN_TYPES: Final = (
    ast.Name, ast.Constant, ast.Subscript, ast.Tuple, ast.List, ast.BinOp, ast.BitOr, ast.Load,
)  # fmt: skip


@dataclass(eq=False)
class Function:
    """The source of a function, or of a method of `owner`."""

    node: ast.FunctionDef
    module: "Module"
    owner: "Class | None" = None

    @property
    def builds(self) -> bool:
        """Whether this is an ``__init__``."""
        return self.node.name == "__init__"

    @property
    def path(self) -> tuple[str, ...]:
        """Its name in Lean."""
        name = "init" if self.builds else self.node.name
        return (self.owner.name, name) if self.owner else (name,)


@dataclass(eq=False)
class Class:
    """The source of a class. Its fields are those that its ``__init__`` sets."""

    name: str
    methods: dict[str, Function] = field(default_factory=dict)


class Callback:
    """The meaning of a name for a type ``Callable[...]``."""


@dataclass(eq=False)
class Module:
    """One file, with a namespace of its own."""

    file: str
    names: dict[str, int | Function | Class | Callback] = field(default_factory=dict)
    functions: list[Function] = field(default_factory=list)

    def function(self, name: str) -> Function:
        """An entry point."""
        if not isinstance(found := self.names.get(name), Function):
            raise OutsideSubsetError(self.file, 1, f"there is no function {name}")
        return found


class Package:
    """The modules of one package. `source_of` takes a path inside it, without ``.py``."""

    def __init__(self, name: str, source_of: Callable[[str], str]) -> None:
        self._prefix, self._source_of = f"{name}.", source_of
        self._modules: dict[str, Module | None] = {}  # None while it is being read

    def module(self, path: str) -> Module:
        """Read a module, what it imports, and the ``__init__.py`` files that Python would run."""
        if path not in self._modules:
            self._modules[path] = None
            module = Module(f"{path}.py")
            with within(module.file):
                self._read(module, self._parse(path))
            self._modules[path] = module
            folders = path.split("/")[:-1]
            for depth in range(len(folders) + 1):
                if (parent := "/".join([*folders[:depth], "__init__"])) not in self._modules:
                    self.module(parent)
        if (found := self._modules[path]) is None:
            raise OutsideSubsetError(f"{path}.py", 1, "the module imports itself, in a circle")
        return found

    def _parse(self, path: str) -> ast.Module:
        try:
            source = self._source_of(path)
            if found := re.search(r"#\s*(type|mypy)\s*:|#.*coding[:=]", source):
                line = source.count("\n", 0, found.start()) + 1
                raise OutsideSubsetError("", line, "a comment instructs Python or mypy")
            tree = ast.parse(source.encode())
            compile(tree, path, "exec", dont_inherit=True)  # It finds `break` outside a loop.
            ast.unparse(tree)  # A refusal must be able to quote any part.
        except SyntaxError as fault:
            raise OutsideSubsetError("", fault.lineno or 1, fault.msg) from None
        except (OSError, ValueError, MemoryError) as fault:
            raise OutsideSubsetError("", 1, f"the file cannot be read: {fault}") from None
        return tree

    def _read(self, module: Module, tree: ast.Module) -> None:
        names, imported = module.names, set[str]()
        for node in tree.body:
            match node:
                case ast.Expr(ast.Constant(str())):
                    pass
                case ast.ImportFrom(str(home), aliases, 0) if not any(a.asname for a in aliases):
                    for alias in aliases:
                        self._import(module, node, home, alias.name)
                        imported.add(alias.name)
                case ast.AnnAssign(ast.Name(name), ast.Name("Final"), ast.expr() as value):
                    names[check_name(node, name, CONSTANT, names)] = literal(value)
                case ast.Assign([ast.Name(name)], ast.Subscript(ast.Name("Callable")) as value):
                    _check_type(value)
                    names[check_name(node, name, CLASS, names)] = Callback()
                case ast.FunctionDef(name):
                    module.functions.append(_function(node, module))
                    names[check_name(node, name, VALUE, names)] = module.functions[-1]
                case ast.ClassDef(name):
                    names[check_name(node, name, CLASS, names)] = _class(node, module)
                case _:
                    refuse(node)
        _check_globals(tree, imported)

    def _import(self, module: Module, node: ast.stmt, home: str, name: str) -> None:
        if name in LIBRARIES.get(home, ()):
            return
        if home in LIBRARIES or not home.startswith(self._prefix):
            refuse(node, f"imports {name}, which is outside the subset")
        names = self.module(home.removeprefix(self._prefix).replace(".", "/")).names
        if name not in names:
            refuse(node, f"imports {name}, which that module does not define")
        module.names[check_name(node, name, r"\w+", module.names)] = names[name]


def literal(node: ast.expr) -> int:
    """An integer that fits both widths."""
    match node:
        case ast.Constant(int(value)) if type(value) is int and value < 2**31:
            return value
        case ast.UnaryOp(ast.USub(), ast.Constant() as positive):
            return -literal(positive)
    refuse(node, "is not an integer of 32 bits")


def _check_globals(tree: ast.Module, imported: set[str]) -> None:
    for node in ast.walk(tree):
        if isinstance(node, ast.Name) and node.id in IMPORTED - imported:
            refuse(node, "is not imported")
        if isinstance(node, ast.Global):
            refuse(node, "could bind a name of the module again")


def _check_type(node: ast.expr) -> None:
    if not all(isinstance(part, _IN_TYPES) for part in ast.walk(node)):
        refuse(node, "would run code on import")


def _function(node: ast.FunctionDef, module: Module, owner: Class | None = None) -> Function:
    given = node.args
    if node.decorator_list:
        refuse(node.decorator_list[0], "is an unknown decorator")
    special = given.posonlyargs or given.vararg or given.kwonlyargs or given.kwarg
    if special or getattr(node, "type_params", None):
        refuse(node, "has parameters that are not plain")
    for default in given.defaults:
        if not isinstance(default, ast.Constant):
            literal(default)
    for annotation in filter(None, [node.returns, *(arg.annotation for arg in given.args)]):
        _check_type(annotation)
    return Function(node, module, owner)


def _class(node: ast.ClassDef, module: Module) -> Class:
    """Without bases and special methods, no operator or attribute can run code of the class."""
    if node.bases or node.keywords or getattr(node, "type_params", None):
        refuse(node, "inherits")
    for decorator in node.decorator_list:
        if ast.unparse(decorator) not in _DECORATORS:
            refuse(decorator, "is an unknown decorator")
    result = Class(node.name)
    for member in node.body:
        match member:
            case ast.Expr(ast.Constant(str())):
                pass
            case ast.FunctionDef(name):
                check_name(member, name, f"__init__|{VALUE}", result.methods)
                result.methods[name] = _function(member, module, result)
            case _:
                refuse(member, "is not a method")
    if [*result.methods][:1] != ["__init__"]:  # A field has the type of its first assignment.
        refuse(node, "has no __init__ as its first method")
    return result
