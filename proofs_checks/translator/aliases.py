"""The alias rules: no leaf is stored into while it has two places.

Sharing is tracked in the order of the text, through both branches of an ``if``, and is never
undone. That errs on the safe side, except in a loop, whose earlier lines run again. So inside a
loop nothing may become shared, and no name may end.
"""

import ast
import re

from proofs_checks.translator.frame import Frame, Term
from proofs_checks.translator.names import spell
from proofs_checks.translator.program import Place
from proofs_checks.translator.refusal import refuse


def use(frame: Frame, term: Term) -> Term:
    """Note that a leaf is read. Naming an object reads none of its leaves yet."""
    if term.place and (term.kind.form == "array" or not term.kind.mutable):
        frame.effects.used.add(term.place)
    return term


def check_store(frame: Frame, node: ast.AST, target: Term) -> None:
    """Note a store into all of `target`, and refuse it if another place would see it too."""
    if target.read_only or not target.place:
        refuse(node, "stores into something that has no name, or is reached through a union")
    for leaf in sorted(frame.program.leaves(target.place, target.kind)):
        if any(leaf in group for group in frame.effects.shared):
            refuse(node, f"stores into {'.'.join(leaf)}, which is shared")
        frame.effects.stored.add(leaf)


def store(frame: Frame, node: ast.AST, target: Term, lean: str) -> None:
    """Give a place a new value."""
    check_store(frame, node, target)
    root, path = spell(target.place[:1]), spell(target.place[1:])
    frame.emit(f"{root} := {{ {root} with {path} := {lean} }}" if path else f"{root} := {lean}")


def share(frame: Frame, node: ast.AST, group: set[Place]) -> None:
    """From now on these leaves may be one thing, and so may all that any of them shares with."""
    if len(group) < 2:
        return
    if frame.in_loop:
        refuse(node, "shares an array or an object inside a loop")
    met = [other for other in frame.effects.shared if other & group]
    frame.effects.shared = [other for other in frame.effects.shared if not other & group]
    frame.effects.shared.append(group.union(*met))


def copy(frame: Frame, node: ast.AST, source: Term, place: Place) -> None:
    """`place` now holds what `source` holds."""
    if source.place and source.kind.mutable:
        for leaf in frame.program.leaves(source.place, source.kind):
            frame.effects.used.add(leaf)
            share(frame, node, {leaf, place + leaf[len(source.place) :]})


def move_or_copy(frame: Frame, node: ast.AST, source: Term, place: Place) -> None:
    """Like `copy`, but the whole result of a call moves, if it shares nothing."""
    root = ".".join(source.place)
    shared = any(leaf[0] == root for group in frame.effects.shared for leaf in group)
    if re.fullmatch(r"V\d+", root) and not shared and not frame.in_loop:
        _end_names(frame, node, source.place)
    else:
        copy(frame, node, source, place)


def replace_array(frame: Frame, node: ast.AST, place: Place) -> None:
    """A field gets another array. In Python, a name for the old one would go on naming that."""
    frame.effects.replaced.add(place)
    _end_names(frame, node, place)


def _end_names(frame: Frame, node: ast.AST, place: Place) -> None:
    for name, term in frame.scope.items():
        if term and term.place[: len(place)] == place:
            if frame.in_loop:
                refuse(node, f"replaces the array {name} inside a loop")
            frame.scope[name] = None
