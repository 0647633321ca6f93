"""The fix for mypyc's leak of arrays, which is all that is adjusted in the checkers.

Where compiled code borrows an array from Python, as an argument or to set an attribute, mypyc takes
a reference to it and never drops it. So no array would ever be freed. We drop that reference at
once, which is safe because the caller's own keeps the array alive during the call.
"""

from compiling.adjustment import Adjustment, rewritten

BORROWED_ARGUMENT = r"\b(arg_\w+) = Vec(\w+)Api\.unbox\(obj_\w+\);"
BORROWED_ATTRIBUTE = r"\b(tmp) = Vec(\w+)Api\.unbox\(value\);"


def without_leaks(code: str) -> str:
    """The C with a ``DECREF`` after each place where it borrows an array."""
    for borrowing in BORROWED_ARGUMENT, BORROWED_ATTRIBUTE:
        code = rewritten(code, borrowing, lambda m: f"{m[0]} VEC_{m[2].upper()}_DECREF({m[1]});")
    return code


LEAK_FIX = Adjustment("the leak fix", c=without_leaks)
