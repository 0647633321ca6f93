"""The one grammar of numbers in text.

The patterns have no groups and match in linear time, so a reader can build its lines from them.
A reader of bytes encodes them.
"""

import math
import re
from typing import Final

INTEGER: Final = r"[-+]?+[0-9]++"
MANTISSA: Final = r"[-+]?+(?:[0-9]++\.?+[0-9]*+|\.[0-9]++)"
EXPONENT: Final = r"(?>[eE][-+]?+[0-9]++)?+"
DECIMAL: Final = MANTISSA + EXPONENT
"""A finite number as programs write it, with a decimal point."""

_NOT_FINITE: Final = r"[-+]?+(?i:inf(?:inity)?|nan)"
_FORTRAN_EXPONENT: Final = EXPONENT.replace("eE", "eEdD")
REAL: Final = rf"(?:{MANTISSA}{_FORTRAN_EXPONENT}|{_NOT_FINITE})"
"""A value where a format expects one. It may be infinite or NaN, and have Fortran's D for E."""
ZERO: Final = r"[-+]?+(?:0++\.?+0*+|\.0++)" + _FORTRAN_EXPONENT
"""A `REAL` that is zero. This checks the digits, since `float` would round 1e-999 to zero."""


def is_integer(text: str) -> bool:
    """Whether this is digits, perhaps after a minus sign."""
    return text.removeprefix("-").isdecimal()


def is_number(text: str) -> bool:
    """Whether this looks like a number in any locale: points and commas may stand anywhere."""
    pattern = rf"[-+]?+[.,]?+\d[\d.,]*+{EXPONENT}|{_NOT_FINITE}"
    return re.fullmatch(pattern, text) is not None


def spelt_plainly(text: str) -> str | None:
    """The number as `float` and `Decimal` take it, or None. A comma is a decimal mark."""
    plain = text.replace(",", ".")
    return plain if re.fullmatch(f"{DECIMAL}|{_NOT_FINITE}", plain) else None


def value_of(text: str) -> float | None:
    """The nearest float, or None if this is not a number. Only a true zero gives 0.0."""
    if (plain := spelt_plainly(text)) is None:
        return None
    return float(plain) or (0.0 if re.fullmatch(ZERO, plain) else math.ulp(0))
