"""What is done to terms: conversions between types, arithmetic, comparisons and choices."""

import ast
from dataclasses import replace
from typing import Final

from proofs_checks.translator.frame import Frame, Term
from proofs_checks.translator.kinds import BOOL, I64, INTEGERS, LITERAL, NONE, STR, Kind
from proofs_checks.translator.refusal import refuse

_SIGNS: Final[dict[type, str]] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*"}
_RELATIONS: Final[dict[type, str]] = {
    ast.Eq: "=", ast.NotEq: "≠", ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥",
}  # fmt: skip
# Lean's `/` and `%` by 2 round down, as these operators do in both builds.
_WITH_CONSTANT: Final[dict[tuple[type, str], str]] = {
    (ast.BitXor, "(1 : Int)"): "(Py.xor1 {})",
    (ast.RShift, "(1 : Int)"): "({} / 2)",
    (ast.BitAnd, "(1 : Int)"): "({} % 2)",
    (ast.Mod, "(2 : Int)"): "({} % 2)",
}


def convert(node: ast.AST, term: Term, kind: Kind) -> Term:
    """A term where `kind` is wanted. Taking an object out of a union faults if it is not there."""
    if term.kind == kind or (term.kind == LITERAL and kind in INTEGERS):
        return replace(term, kind=kind)
    if term.kind == NONE and kind.form == "optional":
        return Term("none", kind)
    if term.kind.form == "union" and kind in term.kind.parts:
        lean = f"(← Py.present {term.lean}.get{side(term.kind, kind)}?)"
        return Term(lean, kind, term.place, read_only=True)
    inner = present(term)
    if inner.kind == kind:
        return inner
    if kind.form == "optional" and inner.kind in kind.parts:
        return Term(f"(some {inner.lean})", kind, term.place)
    if kind.form == "union" and inner.kind in kind.parts:
        return Term(f"(Sum.in{side(kind, inner.kind)[0].lower()} {inner.lean})", kind, term.place)
    refuse(node, f"has the type {term.kind.name}, not {kind.name}")


def present(term: Term) -> Term:
    """What may be None, where an object is wanted."""
    if term.kind.form != "optional":
        return term
    return Term(f"(← Py.present {term.lean})", term.kind.parts[0], term.place, read_only=True)


def side(union: Kind, part: Kind) -> str:
    """Lean's word for one class of a union."""
    return "Left" if part == union.parts[0] else "Right"


def widened(kind: Kind) -> Kind:
    """What is computed from literals alone is an int in both builds. An i64 faults no later."""
    return I64 if kind == LITERAL else kind


def width(node: ast.AST, *terms: Term) -> Kind:
    """The one type of some integers, so that mypyc converts none in silence."""
    kinds = {term.kind for term in terms} - {LITERAL}
    if len(kinds) > 1 or not kinds <= set(INTEGERS):
        names = " and ".join(term.kind.name for term in terms)
        refuse(node, f"needs integers of one width, not {names}")
    return kinds.pop() if kinds else LITERAL


def checked(lean: str, kind: Kind) -> Term:
    """An integer that may not fit its type."""
    return Term(f"(← Py.{widened(kind).name} {lean})", widened(kind))


def arithmetic(node: ast.BinOp, a: Term, b: Term) -> Term:
    """A binary operator on integers."""
    kind = widened(width(node, a, b))
    if sign := _SIGNS.get(type(node.op)):
        return checked(f"({a.lean} {sign} {b.lean})", kind)
    if form := _WITH_CONSTANT.get((type(node.op), b.lean)):
        return Term(form.format(a.lean), kind)
    match node:
        case ast.BinOp(_, ast.BitXor(), ast.BinOp(_, ast.BitAnd(), ast.Constant(1))):
            return Term(f"(Py.xorBit {a.lean} {b.lean})", kind)
    refuse(node)


def decided(proposition: str) -> Term:
    """A proposition as a bool."""
    return Term(f"(decide {proposition})", BOOL, proposition=proposition)


def holds(frame: Frame, node: ast.AST, term: Term) -> str:
    """A bool as a proposition. Nothing else has a truth value."""
    lean = convert(node, term, BOOL).lean
    return term.proposition or f"({lean} = {frame.program.dialect.true})"


def comparison(frame: Frame, node: ast.Compare, a: Term, b: Term) -> Term:
    """Integers are ordered. Strings and bools are only compared."""
    sign = _RELATIONS.get(type(node.ops[0])) or refuse(node)
    if a.kind == b.kind == BOOL and sign == "=":
        return decided(f"({holds(frame, node, a)} ↔ {holds(frame, node, b)})")
    if not (a.kind == b.kind == STR and sign in "=≠"):
        width(node, a, b)
    return decided(f"({a.lean} {sign} {b.lean})")


def choice(test: str, yes: str, no: str) -> str:
    """One of two values, of which only the chosen one may fault."""
    if "←" not in yes + no:
        return f"(if {test} then {yes} else {no})"
    return f"(← Py.choose {test} (do pure {yes}) (do pure {no}))"


def short_circuit(frame: Frame, node: ast.BoolOp, a: Term, b: Term) -> Term:
    """``a and b``, or ``a or b``."""
    either, dialect = isinstance(node.op, ast.Or), frame.program.dialect
    left, right = holds(frame, node, a), holds(frame, node, b)
    if "←" not in right:
        return decided(f"({left} {'∨' if either else '∧'} {right})")
    yes, no = (dialect.true, b.lean) if either else (b.lean, dialect.false)
    return Term(choice(left, yes, no), BOOL)
