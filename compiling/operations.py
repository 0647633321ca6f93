"""Calls of our own C, as operations of mypyc's intermediate form."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from mypyc.ir.ops import CallC, Value


def c_call(name: str, arguments: "list[Value]", line: int, *, may_raise: bool = False) -> "CallC":
    """A call that borrows its arguments. If it may raise, it returns false when it has."""
    from mypyc.ir.ops import ERR_FALSE, ERR_NEVER, CallC
    from mypyc.ir.rtypes import bit_rprimitive, void_rtype

    return CallC(
        name,
        args=list(arguments),
        ret_type=bit_rprimitive if may_raise else void_rtype,
        steals=False,
        is_borrowed=False,
        error_kind=ERR_FALSE if may_raise else ERR_NEVER,
        line=line,
    )
