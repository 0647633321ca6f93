"""A whole function, and the structure that an ``__init__`` defines."""

import ast
from dataclasses import replace

from proofs_checks.translator.frame import Frame, bundle, variable
from proofs_checks.translator.kinds import NOTHING, Kind, annotated_kind, instance, result_kind
from proofs_checks.translator.modules import Class, Function
from proofs_checks.translator.names import VALUE, check_name, spell
from proofs_checks.translator.program import Effects, Parameter, Place, Program, Signature
from proofs_checks.translator.refusal import refuse
from proofs_checks.translator.statements import give, statements


def translate_function(program: Program, function: Function) -> Signature:
    """Add a definition to the program, after all that it needs."""
    node, owner = function.node, function.owner
    result = result_kind(node.returns or refuse(node, "lacks a result type"), function.module)
    frame = Frame(program, function, result)
    parameters = _parameters(frame)
    if owner and function.builds:
        _build(frame, owner)
        parameters = parameters[1:]
    else:
        if owner:  # Inside a class's definitions, Lean would prefer a member to a function.
            check_name(node, node.name, VALUE, function.module.names)
        statements(frame, node.body)
        if isinstance(node.body[-1], ast.Return):
            pass
        elif result == NOTHING:
            frame.emit("return", [])
        else:
            frame.emit("Py.unreachable")
    effects = _seen_by_callers(frame.effects, {name for name, _, _ in parameters})
    handed = [x for name, kind, _ in parameters for x in _handed(program, effects, (name,), kind)]
    signature = Signature(spell(function.path), parameters, frame.result, effects, handed)
    program.leaves(("return",), frame.result)  # Lean must know the classes of its type.
    program.lines += _definition(frame, signature)
    return signature


def _parameters(frame: Frame) -> list[Parameter]:
    function, given = frame.function, frame.function.node.args
    defaults = [None] * (len(given.args) - len(given.defaults)) + [*given.defaults]
    if function.owner and [ast.unparse(arg) for arg in given.args[:1]] != ["self"]:
        refuse(function.node, "does not begin with a plain self")
    parameters: list[Parameter] = []
    for arg, default in zip(given.args, defaults, strict=True):
        if function.owner and not parameters:
            kind = instance(function.owner)
        else:
            kind = annotated_kind(arg.annotation or refuse(arg, "lacks a type"), function.module)
        frame.declare(arg, arg.arg, kind)
        frame.scope[arg.arg] = variable(arg.arg, kind)
        parameters.append(Parameter(arg.arg, kind, default))
    frame.fixed = frozenset(frame.scope)
    return parameters


def _build(frame: Frame, owner: Class) -> None:
    """An ``__init__`` starts from a default object, reads no field of that, and returns it."""
    node = frame.function.node
    if frame.result != NOTHING:
        refuse(node, "does not return None")
    frame.result = instance(owner)
    frame.emit(f"let mut self : {owner.name} := default")
    statements(frame, node.body)
    frame.program.structures[owner] = frame.fields or refuse(node, "sets no field")
    give(frame, node, variable("self", frame.result))
    fields = [f"  {spell([name])} : {kind.lean}" for name, kind in frame.fields.items()]
    frame.program.lines += [f"\nstructure {owner.name} where", *fields, "  deriving Inhabited"]


def _seen_by_callers(effects: Effects, parameters: set[str]) -> Effects:
    """Local variables end with the function."""

    def outer(leaves: set[Place]) -> set[Place]:
        return {leaf for leaf in leaves if leaf[0] in parameters or leaf[0] == "return"}

    return replace(
        effects,
        used=outer(effects.used),
        stored=outer(effects.stored),
        replaced=outer(effects.replaced),
        shared=[group for group in map(outer, effects.shared) if len(group) > 1],
    )


def _handed(
    program: Program, effects: Effects, place: Place, kind: Kind
) -> list[tuple[Place, Kind]]:
    """The largest places at or below this one, all of whose leaves are stored into."""
    if program.leaves(place, kind) <= effects.stored:
        return [(place, kind)]
    fields = program.fields(kind).items()
    return [x for name, part in fields for x in _handed(program, effects, (*place, name), part)]


def _definition(frame: Frame, signature: Signature) -> list[str]:
    name, parameters, result, effects, handed = signature
    flat = frame.program.dialect.unpacks and result.form == "tuple"
    kinds = [kind.lean for kind in (result.parts if flat else [result]) if kind != NOTHING]
    kinds += [kind.lean for _, kind in handed] + ["Int"] * effects.counts
    extra = [spell(place) for place, _ in handed] + ["STEPS"] * effects.counts
    head = "".join(f" ({spell([p.name])} : {p.kind.lean})" for p in parameters)
    lines = [f"\ndef {name}{head} : Py.M ({' × '.join(kinds) or 'Unit'}) := do"]
    for root in dict.fromkeys(spell(place[:1]) for place, _ in handed):
        lines.append(f"  let mut {root} := {root}")
    if effects.counts:
        lines.append("  let mut STEPS : Int := 0")
    for depth, text, returns in frame.lines:
        values = "" if returns is None else f" {bundle([*returns, *extra])}"
        lines.append("  " * depth + text + values)
    return lines
