"""Variables, fields and cells as targets. As in Python, the value comes before the target."""

import ast

from proofs_checks.translator import aliases
from proofs_checks.translator.expressions import attribute, expression, integer, typed
from proofs_checks.translator.frame import Frame, Term, bundle, variable
from proofs_checks.translator.kinds import I32, I64, VEC
from proofs_checks.translator.names import VALUE, check_name, spell
from proofs_checks.translator.operators import convert, widened
from proofs_checks.translator.refusal import refuse


def assignment(frame: Frame, node: ast.Assign) -> None:
    """With several targets, all values are computed before any target changes."""
    match node.targets, node.value:
        case [ast.Tuple(targets)], ast.Tuple(items):
            terms = _kept(frame, [expression(frame, item) for item in items])
        case [ast.Tuple(targets)], value:  # Here mypyc computes all targets before it sets one.
            terms = _taken_apart(frame, value)
        case [target], value:
            assign(frame, target, expression(frame, value, first=True))
            return
        case _:
            targets = node.targets
            terms = _kept(frame, [integer(frame, node.value)]) * len(targets)
    if len(terms) != len(targets):
        refuse(node, "has more targets than values, or fewer")
    needs_names = isinstance(node.value, ast.Call) or any(t.kind.mutable for t in terms)
    if needs_names and not all(isinstance(target, ast.Name) for target in targets):
        refuse(node, "assigns an array, an object or a call's result along with a field or a cell")
    for target, term in zip(targets, terms, strict=True):
        assign(frame, target, term)


def _kept(frame: Frame, terms: list[Term]) -> list[Term]:
    """The values as they are now. An array or an object that has a place stays there."""
    names = {i: frame.temporary() for i, t in enumerate(terms) if not (t.kind.mutable and t.place)}
    for group in [list(names)] if frame.program.dialect.unpacks else [[i] for i in names]:
        values = bundle([terms[i].lean for i in group])
        frame.emit(f"let {bundle([names[i] for i in group])} := {values}")
    return [Term(names[i], term.kind) if i in names else term for i, term in enumerate(terms)]


def _taken_apart(frame: Frame, node: ast.expr) -> list[Term]:
    """The items of a call's result. In Lean, ``(a, b, c)`` is ``(a, (b, c))``."""
    term = expression(frame, node, first=True)
    if term.kind.form != "tuple":
        refuse(node, "is not a tuple")
    if term.items:
        return list(term.items)
    name, parts = _kept(frame, [term])[0].lean, term.kind.parts
    paths = [".2" * i + ".1" * (i < len(parts) - 1) for i in range(len(parts))]
    return [Term(name + path, part) for path, part in zip(paths, parts, strict=True)]


def assign(frame: Frame, target: ast.expr, term: Term) -> None:
    """One target."""
    if not term.kind.lean or term.kind.form == "tuple":
        refuse(target, f"cannot hold a value of the type {term.kind.name}")
    match target:
        case ast.Name(name):
            _set_variable(frame, target, name, term)
        case ast.Attribute():
            _set_field(frame, target, term)
        case ast.Subscript(array, index):
            cells, at = typed(frame, array, VEC), integer(frame, index)
            action = f"Py.store {cells.lean} {at.lean} {convert(target, term, I32).lean}"
            if len(cells.place) == 1:
                aliases.check_store(frame, target, cells)
                frame.emit(frame.program.dialect.store.format(cells.lean, action))
            else:
                aliases.store(frame, target, cells, f"(← {action})")
        case _:
            refuse(target)


def _set_variable(frame: Frame, node: ast.expr, name: str, term: Term) -> None:
    term = convert(node, term, frame.kinds.get(name, widened(term.kind)))
    frame.declare(node, name, term.kind)
    frame.program.leaves((name,), term.kind)  # Lean must know the classes of its type.
    if name in frame.scope and term.kind.mutable:
        refuse(node, "would name two arrays or objects in turn")
    if name in frame.scope or name == frame.awaited:
        frame.emit(f"{spell([name])} := {term.lean}")
        aliases.copy(frame, node, term, (name,))
    elif term.kind.mutable and term.place:  # The name only abbreviates the place.
        frame.evaluate(term)
        frame.scope[name] = term
    else:
        annotation = f" : {term.kind.lean}" if term.kind.parts else ""
        frame.emit(f"let mut {spell([name])}{annotation} := {term.lean}")
        frame.scope[name] = variable(name, term.kind)


def _set_field(frame: Frame, node: ast.Attribute, term: Term) -> None:
    owner = frame.function.owner
    is_new = frame.is_unfinished(node.value) and node.attr not in frame.fields
    if is_new and owner:
        if frame.depth > 1:
            refuse(node, "may be left unset")
        check_name(node, node.attr, VALUE, {*owner.methods, *frame.function.module.names})
        frame.fields[node.attr] = widened(term.kind)
    target = attribute(frame, node)
    term = convert(node, term, target.kind)
    if not is_new and target.kind not in (I32, I64, VEC):  # mypy assumes that no call changes it.
        refuse(node, "changes a field that is neither an integer nor an array")
    aliases.store(frame, node, target, term.lean)
    if not is_new and target.kind == VEC:
        aliases.replace_array(frame, node, target.place)
    aliases.move_or_copy(frame, node, term, target.place)
