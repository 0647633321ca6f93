"""Lets signal handlers and other threads run during a compiled loop, as in an interpreted one.

mypyc assumes that no other code sees an object while it is half made: a comprehension's list or
tuple that still has empty places, or an instance whose ``__init__`` has not returned. Nothing
refers to such an object yet, but ``gc.get_objects()`` would find it. So it is hidden from the
garbage collector until it is whole, which holds wherever the pause is, even in a function below.
"""

from typing import TYPE_CHECKING

from compiling.adjustment import FUNCTION_HEAD, Adjustment, rewritten, with_header
from compiling.operations import c_call

if TYPE_CHECKING:
    from mypyc.ir.func_ir import FuncIR

_MAKERS = ("PyList_New", "PyTuple_New")
_FILLERS = ("CPyList_SetItemUnsafe", "CPySequenceTuple_SetItemUnsafe")


def make_interruptible(function: "FuncIR") -> None:
    """Put ``MAY_GO_ON()`` before each backward jump, as a call that may raise.

    A loop that only fills a new array is left alone, so that the C compiler can widen its stores.
    """
    from mypyc.ir.ops import Assign, Goto, IntOp, SetMem

    passed = set()
    for block in function.blocks:
        passed.add(block)
        fills = [type(op) for op in block.ops] == [SetMem, IntOp, Assign, Goto]
        if isinstance(jump := block.terminator, Goto) and jump.label in passed and not fills:
            line = next((op.line for op in jump.label.ops if op.line > 0), function.line)
            block.ops.insert(-1, c_call("MAY_GO_ON", [], line, may_raise=True))


def hide_instance(function: "FuncIR") -> None:
    """Hide ``self`` from the start of ``__init__`` until it returns."""
    from mypyc.ir.ops import Return

    if function.class_name is None or function.name != "__init__":
        return
    instance = function.arg_regs[:1]
    function.blocks[0].ops.insert(0, c_call("hide", instance, function.line))
    for block in function.blocks:
        if isinstance(block.terminator, Return):
            block.ops.insert(-1, c_call("show", instance, function.line))


def hide_sequences(function: "FuncIR") -> None:
    """Hide each list or tuple that a loop fills, until its last item is set."""
    from mypyc.ir.ops import Assign

    ops = [op for block in function.blocks for op in block.ops]
    fills = {op for op in ops if getattr(op, "function_name", None) in _FILLERS}
    filled = {op.args[0] for op in fills}
    filled |= {op.src for op in ops if isinstance(op, Assign) and op.dest in filled}
    for block in function.blocks:
        for at, op in reversed(list(enumerate(block.ops))):
            if op in filled and getattr(op, "function_name", None) in _MAKERS:
                block.ops.insert(at + 1, c_call("hide_unless_empty", [op], op.line))
            elif op in fills:
                block.ops.insert(at + 1, c_call("show_if_last", op.args[:2], op.line))


def hide_half_made(function: "FuncIR") -> None:
    """Hide both kinds of half-made object. A library need not have both."""
    hide_instance(function)
    hide_sequences(function)


def with_pauses(code: str) -> str:
    """The C with what the passes call, and a count of turns in each function."""
    counting = rewritten(code, FUNCTION_HEAD, r"\g<0>\n    unsigned turns = 0; (void)turns;")
    return with_header(counting, "pauses.h")


PAUSES = Adjustment("pauses", passes=(make_interruptible, hide_half_made), c=with_pauses)
