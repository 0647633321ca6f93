"""Control flow: branches, loops, ``return`` and ``raise``."""

import ast

from proofs_checks.translator import aliases
from proofs_checks.translator.assignments import assign, assignment
from proofs_checks.translator.expressions import attribute, condition, expression, integer, typed
from proofs_checks.translator.frame import Frame, Term, bundle, variable
from proofs_checks.translator.kinds import CALLBACK, INTEGERS, MESSAGE, NOTHING, STR, annotated_kind
from proofs_checks.translator.names import spell
from proofs_checks.translator.operators import widened, width
from proofs_checks.translator.refusal import refuse


def statements(frame: Frame, body: list[ast.stmt]) -> None:
    """The statements of one block."""
    for node in body:
        if frame.program.dialect.unpacks:
            frame.temporaries = -1
        _statement(frame, node)


def _statement(frame: Frame, node: ast.stmt) -> None:  # noqa: C901 (the subset, case by case)
    match node:
        case ast.Expr(ast.Constant(str())):
            pass
        case ast.Expr(ast.Call(callee, arguments, [])) if _is_callback(frame, callee):
            for argument in arguments:
                frame.evaluate(expression(frame, argument))
            frame.emit("Py.unreachable")
        case ast.Expr(ast.Call() as call):
            frame.evaluate(expression(frame, call, first=True))
        case ast.Assign([ast.Name(name)], ast.JoinedStr() as text):
            _message(frame, text)
            frame.declare(node, name, MESSAGE)
            frame.scope[name] = Term("", MESSAGE)
        case ast.Assign():
            assignment(frame, node)
        case ast.AnnAssign(ast.Attribute() as target, ast.Name("Final"), ast.expr() as value):
            assign(frame, target, expression(frame, value, first=True))
        case ast.AnnAssign(target, annotation, ast.expr() as value):
            kind = annotated_kind(annotation, frame.function.module)
            assign(frame, target, typed(frame, value, kind, first=True))
        case ast.AugAssign(target, operator, value):
            total = ast.copy_location(ast.BinOp(target, operator, value), node)
            assign(frame, target, expression(frame, total))
        case ast.If():
            _branches(frame, node)
        case ast.For(ast.Name(name), ast.Call(ast.Name("range"), ends, []), _, []):
            _for(frame, node, name, ends)
        case ast.While(test, body, []):
            _while(frame, test, body)
        case ast.Continue() | ast.Break():
            frame.emit(ast.unparse(node))
        case ast.Return(value):
            _return(frame, node, value)
        case ast.Raise(ast.Call(ast.Name("Violation"), [rule, sentence, *places], []), None):
            _raise(frame, rule, sentence, places)
        case ast.Raise(ast.Call(ast.Name("RuntimeError"), [ast.Constant(str())], []), None):
            frame.emit("Py.unreachable")
        case _:
            refuse(node)


def _is_callback(frame: Frame, node: ast.expr) -> bool:
    """Whether this is a field that holds a callback."""
    match node:
        case ast.Attribute(ast.Name(name), field) if owner := frame.scope.get(name):
            is_field = not frame.is_unfinished(node.value) and field in frame.program.fields(
                owner.kind
            )
            return is_field and CALLBACK in attribute(frame, node).kind.parts
    return False


def _branches(frame: Frame, node: ast.If) -> None:
    """A variable outlives an ``if`` whose branches do nothing but introduce it."""
    name = ""
    match node.body, node.orelse:
        case [ast.AnnAssign(ast.Name(a), annotation)], [ast.Assign([ast.Name(b)])] if (
            a == b and a not in frame.scope
        ):
            name, kind = a, annotated_kind(annotation, frame.function.module)
            frame.declare(node.body[0], name, kind)
            frame.emit(f"let mut {spell([name])} : {kind.lean} := default")
    frame.emit(f"if {condition(frame, node.test, first=True)} then")
    frame.awaited = name
    with frame.block():
        statements(frame, node.body)
    if node.orelse:
        frame.emit("else")
        with frame.block():
            statements(frame, node.orelse)
    frame.awaited = ""
    if name:
        frame.scope[name] = variable(name, kind)


def _for(frame: Frame, node: ast.For, name: str, ends: list[ast.expr]) -> None:
    if not ends or [ast.unparse(step) for step in ends[2:]] not in ([], ["-1"]):
        refuse(node, "does not count up or down by one")
    if name in frame.scope:
        refuse(node, "counts with a variable that is in use")
    terms = [integer(frame, end) for end in ends[:2]]
    kind = widened(width(node.iter, *terms))
    frame.declare(node, name, kind)
    start, stop = ["0", *(term.lean for term in terms)][-2:]
    frame.emit(f"for {spell([name])} in Py.{'Down' if ends[2:] else 'Range'}.mk {start} {stop} do")
    with frame.block(loop=True):
        frame.scope[name] = variable(name, kind)
        # The interpreter reads the bound once. A compiled loop may read its variable on each turn.
        bound = {part.id for part in ast.walk(ends[:2][-1]) if isinstance(part, ast.Name)}
        frame.fixed |= {name, *bound}
        frame.count("1")
        statements(frame, node.body)


def _while(frame: Frame, test: ast.expr, body: list[ast.stmt]) -> None:
    frame.emit("for _ in Py.Forever.mk do")
    with frame.block(loop=True):
        frame.count("1")
        if ast.unparse(test) != "True":
            with frame.inline(test):
                goes_on = condition(frame, test)
            frame.emit(f"if ¬ {goes_on} then break")
        statements(frame, body)


def _return(frame: Frame, node: ast.Return, value: ast.expr | None) -> None:
    if frame.function.builds:
        refuse(node, "may leave a field unset")
    in_loop, frame.in_loop = frame.in_loop, False  # No turn of a loop follows.
    match value:
        case None | ast.Constant(None) if frame.result == NOTHING:
            frame.emit("return", [])
        case ast.IfExp(test, yes, no):
            frame.emit(f"if {condition(frame, test, first=True)} then")
            with frame.block():
                _return(frame, node, yes)
            _return(frame, node, no)
        case ast.Tuple(items) if frame.result.form == "tuple":
            if len(items) != len(frame.result.parts):
                refuse(node, f"does not return a {frame.result.name}")
            pairs = zip(items, frame.result.parts, strict=True)
            terms = tuple(typed(frame, item, kind) for item, kind in pairs)
            give(frame, node, Term(bundle([t.lean for t in terms]), frame.result, items=terms))
        case ast.expr() if frame.result != NOTHING:
            give(frame, node, typed(frame, value, frame.result, first=True))
        case _:
            refuse(node, f"does not return {frame.result.name}")
    frame.in_loop = in_loop


def give(frame: Frame, node: ast.AST, term: Term) -> None:
    """Return a term of the function's type."""
    aliases.copy(frame, node, term, ("return",))
    flat = frame.program.dialect.unpacks and term.items
    frame.emit("return", [item.lean for item in flat or [term]])


def _raise(frame: Frame, rule: ast.expr, sentence: ast.expr, places: list[ast.expr]) -> None:
    """Only the rule is kept. The vertices and edges that the sentence names are only evaluated."""
    _message(frame, sentence)
    for place in places:
        if not isinstance(place, ast.Tuple) or len(places) > 2:
            refuse(place, "is not a tuple of vertices or of edges")
        for item in place.elts:
            frame.evaluate(integer(frame, item))
    frame.effects.raises = True
    frame.emit(f"Py.raise {typed(frame, rule, STR).lean}")


def _message(frame: Frame, node: ast.expr) -> None:
    """The text is dropped, but whatever it shows is still evaluated, and may fault."""
    match node:
        case ast.Constant(str()):
            pass
        case ast.Name() if expression(frame, node).kind == MESSAGE:
            pass
        case ast.JoinedStr(parts):
            for part in parts:
                _message(frame, part)
        case ast.FormattedValue(value, -1, None):
            if (term := expression(frame, value)).kind not in (*INTEGERS, STR):
                refuse(value, "is neither an integer nor a string")
            frame.evaluate(term)
        case _:
            refuse(node, "is not a plain message")
