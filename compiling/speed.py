"""The adjustments that change only the speed. docs/performance.md says what each gains."""

from typing import TYPE_CHECKING

from compiling.adjustment import NATIVE, Adjustment, NoMatchError, rewritten, with_header
from compiling.operations import c_call

if TYPE_CHECKING:
    from mypyc.ir.func_ir import FuncIR


def with_huge_pages(code: str) -> str:
    """The C with ``new_array`` in place of librt's allocator. It pauses, so it needs `PAUSES`."""
    return with_header(rewritten(code, r"\bVecI32Api\.alloc\(", "new_array("), "arrays.h")


def add_fetching_ahead(function: "FuncIR") -> None:
    """Put ``fetch_ahead(list, i)`` before each place where a ``for`` takes an item of a list."""
    from mypyc.ir.ops import PrimitiveOp

    for block in function.blocks:
        for at, op in reversed(list(enumerate(block.ops))):
            if isinstance(op, PrimitiveOp) and op.desc.name == "list_get_item_unsafe":
                block.ops.insert(at, c_call("fetch_ahead", op.args, op.line))


def with_cold_paths(code: str) -> str:
    """The C, after a header that marks its calls to raise an exception as rare."""
    for call in "CPy_AddTraceback(", "PyErr_SetNone(":
        if call not in code:
            raise NoMatchError(f"mypyc's C has no {call})")
    return (NATIVE / "cold_paths.h").read_text(encoding="utf-8") + code


HUGE_PAGES = Adjustment("huge pages", c=with_huge_pages)
FETCHING_AHEAD = Adjustment(
    "fetching ahead", passes=(add_fetching_ahead,), c=lambda code: with_header(code, "lists.h")
)
INLINING = Adjustment(
    "inlining",
    c=with_cold_paths,
    flags=(
        # Calls within a library may be inlined only if nothing can replace their target.
        "-fno-semantic-interposition",
        "-fno-plt",
        "--param=max-inline-insns-auto=300",
        "--param=inline-unit-growth=200",
        "--param=large-function-growth=400",
    ),
)
