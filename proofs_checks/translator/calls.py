"""A call, once its arguments are known: the callee's effects become the caller's."""

import ast
from dataclasses import replace

from proofs_checks.translator import aliases
from proofs_checks.translator.frame import Frame, Term, bundle, variable
from proofs_checks.translator.kinds import NOTHING
from proofs_checks.translator.program import Place, Signature
from proofs_checks.translator.refusal import refuse


def call(frame: Frame, node: ast.Call, callee: Signature, given: list[Term], first: bool) -> Term:
    """The result. `first` says that the statement reads nothing before this call's arguments."""
    effects, unpacks = callee.effects, frame.program.dialect.unpacks
    action = " ".join([callee.lean, *(term.lean for term in given)])
    result = _result(frame, callee)
    terms = {p.name: t for p, t in zip(callee.parameters, given, strict=True) if p.kind.mutable}
    terms["return"] = result

    def here(leaves: set[Place]) -> list[Place]:
        """The caller's places for the callee's."""
        return [terms[x[0]].place + x[1:] for x in leaves if x[0] in terms and terms[x[0]].place]

    if (effects.stored or effects.raises) and not first:
        refuse(node, "stores or raises in the middle of an expression")
    touched = here(effects.used | effects.stored)
    if any(touched.count(leaf) > 1 for leaf in here(effects.stored)):
        refuse(node, "stores into something that it also uses by another name")
    if unpacks and effects.shared:
        refuse(node, "gives a second name to an array or an object")
    frame.effects.used.update(touched)
    frame.effects.raises |= effects.raises

    acts = effects.stored or effects.raises or effects.counts or result.kind.mutable
    if not (acts or unpacks or result.kind == NOTHING):
        return Term(f"(← {action})", result.kind)
    handed = [
        replace(terms[root], place=next(iter(here({(root, *path)})), ()), kind=kind)
        for (root, *path), kind in callee.handed
    ]
    _run(frame, node, action, result, handed, effects.counts)
    for leaf in here(effects.replaced):
        aliases.replace_array(frame, node, leaf)
    for group in effects.shared:
        aliases.share(frame, node, set(here(group)))
    return result


def _result(frame: Frame, callee: Signature) -> Term:
    kind = callee.result
    if kind == NOTHING:
        return Term("", kind)
    if not frame.program.dialect.unpacks:
        return variable(frame.temporary(), kind)
    if kind.form != "tuple":
        return Term(frame.temporary(), kind)
    items = tuple(Term(frame.temporary(), part) for part in kind.parts)
    return Term(", ".join(item.lean for item in items), kind, items=items)


def _run(
    frame: Frame, node: ast.Call, action: str, result: Term, handed: list[Term], counts: bool
) -> None:
    """Write the call as a statement, and put back what it hands back."""
    unpacks = frame.program.dialect.unpacks
    parts = [f"{'_'.join(term.place)}'" if unpacks else frame.temporary() for term in handed]
    if len(set(parts)) < len(parts):
        refuse(node, "stores into two things that would get one name in Lean")
    steps = [f"S{frame.temporaries}"] if counts else []
    names = [term.lean for term in result.items or [result] if term.lean] + parts + steps
    let = "let mut" if result.place and result.kind.mutable else "let"
    frame.emit(f"{let} {bundle(names)} ← {action}" if names else action)
    for name in steps:
        frame.count(name)
    for target, part in zip(handed, parts, strict=True):
        aliases.store(frame, node, target, part)
