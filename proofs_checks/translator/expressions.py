"""Expressions, from the syntax to operators and calls.

A call that builds something, or counts steps, is written as a line of its own ahead of its
statement. That changes at most which fault comes first, since it neither stores nor raises. A call
that does either must be `first`: the statement has read nothing before its arguments.
"""

import ast
import re

from proofs_checks.translator import operators
from proofs_checks.translator.aliases import use
from proofs_checks.translator.calls import call
from proofs_checks.translator.frame import Frame, Term
from proofs_checks.translator.kinds import BOOL, I32, I64, LITERAL, NONE, STR, VEC, Kind, instance
from proofs_checks.translator.modules import Class, Function, literal
from proofs_checks.translator.names import spell
from proofs_checks.translator.operators import checked, convert, decided, holds, present, width
from proofs_checks.translator.refusal import refuse


def expression(frame: Frame, node: ast.expr, first: bool = False) -> Term:  # noqa: C901 (by cases)
    """Any expression of the subset."""
    match node:
        case ast.Constant() | ast.UnaryOp(ast.USub(), ast.Constant()):
            return _constant(frame, node)
        case ast.Name(name):
            return _name(frame, node, name)
        case ast.Attribute():
            return use(frame, attribute(frame, node))
        case ast.Subscript(array, index):
            cells = typed(frame, array, VEC)
            return Term(f"(← Py.load {cells.lean} {integer(frame, index).lean})", I32)
        case ast.Call():
            return _built_in(frame, node) or _call(frame, node, first)
        case ast.UnaryOp(ast.USub(), a):
            term = integer(frame, a)
            return checked(f"(-{term.lean})", term.kind)
        case ast.UnaryOp(ast.Not(), a):
            return decided(f"(¬ {condition(frame, a, first)})")
        case ast.BinOp(a, _, b):
            return operators.arithmetic(node, expression(frame, a), expression(frame, b))
        case ast.Compare(a, [ast.Is() | ast.IsNot() as relation], [ast.Constant(None)]):
            if (term := expression(frame, a, first)).kind.form != "optional":
                refuse(a, "is never None")
            return Term(f"{term.lean}.is{'None' if isinstance(relation, ast.Is) else 'Some'}", BOOL)
        case ast.Compare(a, [_], [b]):
            return operators.comparison(frame, node, expression(frame, a), expression(frame, b))
        case ast.IfExp(test, a, b):
            chosen = condition(frame, test)
            with frame.inline(node):
                yes, no = expression(frame, a), expression(frame, b)
            return Term(operators.choice(chosen, yes.lean, no.lean), width(node, yes, no))
        case ast.BoolOp(_, [a, b]):
            return _short_circuit(frame, node, a, b, first)
    refuse(node)


def typed(frame: Frame, node: ast.expr, kind: Kind, first: bool = False) -> Term:
    """An expression where a type is wanted."""
    return convert(node, expression(frame, node, first), kind)


def integer(frame: Frame, node: ast.expr) -> Term:
    """An integer of either width."""
    term = expression(frame, node)
    width(node, term)
    return term


def condition(frame: Frame, node: ast.expr, first: bool = False) -> str:
    """A bool, as a proposition."""
    return holds(frame, node, expression(frame, node, first))


def attribute(frame: Frame, node: ast.Attribute) -> Term:
    """A field. An ``__init__`` has only those that it has set."""
    if frame.is_unfinished(node.value):
        owner, fields = Term("self", frame.result, ("self",)), frame.fields
    else:
        owner = present(expression(frame, node.value))
        fields = frame.program.fields(owner.kind)
    if node.attr not in fields:
        refuse(node, "is not a field, or is not set yet")
    place = (*owner.place, node.attr) if owner.place else ()
    return Term(f"{owner.lean}.{spell([node.attr])}", fields[node.attr], place, owner.read_only)


def _constant(frame: Frame, node: ast.expr) -> Term:
    match node:
        case ast.Constant(None):
            return Term("none", NONE)
        case ast.Constant(bool(value)):
            return Term(frame.program.dialect.true if value else frame.program.dialect.false, BOOL)
        case ast.Constant(str(text)):
            if not re.fullmatch("[-,A-Za-z0-9]*", text):
                refuse(node, "has a character that the subset's strings lack")
            return Term(f'"{text}"', STR)
    return Term(f"({literal(node)} : Int)", LITERAL)


def _name(frame: Frame, node: ast.expr, name: str) -> Term:
    if isinstance(value := frame.function.module.names.get(name), int):
        return Term(f"({value} : Int)", LITERAL)
    if frame.is_unfinished(node):
        refuse(node, "is used before __init__ has finished it")
    if name not in frame.scope:
        refuse(node, "is not a variable of this block, or of one around it")
    return use(frame, frame.scope[name] or refuse(node, "names something that has moved"))


def _short_circuit(frame: Frame, node: ast.BoolOp, a: ast.expr, b: ast.expr, first: bool) -> Term:
    """If the second operand needs lines of its own, they go into an ``if``."""
    trial = frame.scratch()
    if first:
        expression(trial, b, first)
    if not trial.lines:
        left = expression(frame, a, first)
        with frame.inline(b):
            return operators.short_circuit(frame, node, left, expression(frame, b))
    name, dialect = frame.temporary(), frame.program.dialect
    name += f"_{len(frame.lines)}" * dialect.unpacks  # Lean lets nothing hide a mutable variable.
    frame.emit(f"let mut {name} := {typed(frame, a, BOOL, first).lean}")
    frame.emit(f"if {name} = {dialect.false if isinstance(node.op, ast.Or) else dialect.true} then")
    with frame.block():
        frame.emit(f"{name} := {typed(frame, b, BOOL, first).lean}")
    return Term(name, BOOL)


def _built_in(frame: Frame, node: ast.Call) -> Term | None:
    """No module and no function may bind these names, so they have their usual meaning."""
    match node:
        case ast.Call(ast.Name("len"), [array], []):
            return Term(f"(Py.len {typed(frame, array, VEC).lean})", I64)
        case ast.Call(ast.Name("min" | "max" as name), [left, right], []):
            a, b = expression(frame, left), expression(frame, right)
            return Term(f"({name.title()}.{name} {a.lean} {b.lean})", width(node, a, b))
        case ast.Call(ast.Name("i64"), [value], []):
            return Term(integer(frame, value).lean, I64)
        case ast.Call(ast.Name("i32"), [value], []):
            a = integer(frame, value)
            return checked(a.lean, I32) if a.kind == I64 else Term(a.lean, I32)
        case ast.Call(ast.Name("isinstance"), [value, ast.Name(name)], []):
            a, source = expression(frame, value), frame.function.module.names.get(name)
            if a.kind.form == "union" and isinstance(source, Class):
                convert(node, a, instance(source))
                return Term(f"{a.lean}.is{operators.side(a.kind, instance(source))}", BOOL)
            refuse(node, "does not choose between the classes of a union")
        case ast.Call(maker, [ast.BinOp(ast.List([item]), ast.Mult(), length)], []) if (
            ast.unparse(maker) == VEC.name
        ):
            a, size = typed(frame, item, I32), typed(frame, length, I64)
            frame.count(size.lean)
            return Term(f"(← Py.fill {size.lean} {a.lean})", VEC)
    return None


def _callee(frame: Frame, node: ast.Call) -> tuple[Function, list[Term]]:
    """The function, and the object if it is a method."""
    match node.func:
        case ast.Name(name):
            found = frame.function.module.names.get(name)
            if isinstance(found, Function | Class):
                return found.methods["__init__"] if isinstance(found, Class) else found, []
        case ast.Attribute(value, name) if name != "__init__":
            owner = present(expression(frame, value))
            if owner.kind.source and name in owner.kind.source.methods:
                return owner.kind.source.methods[name], [owner]
    refuse(node, "calls an unknown function")


def _call(frame: Frame, node: ast.Call, first: bool) -> Term:
    function, terms = _callee(frame, node)
    callee = frame.program.signature(function)
    parameters = callee.parameters[len(terms) :]
    given = {name: value for (name, _, _), value in zip(parameters, node.args, strict=False)}
    named = {keyword.arg: keyword.value for keyword in node.keywords}
    if len(given) < len(node.args) or not set(named) <= {p.name for p in parameters[len(given) :]}:
        refuse(node, "does not fit the function")
    for name, kind, default in parameters:
        value = given.get(name) or named.get(name) or default
        terms.append(typed(frame, value or refuse(node, f"lacks the argument {name}"), kind))
    return call(frame, node, callee, terms, first)
