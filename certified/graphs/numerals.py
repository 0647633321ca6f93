"""Integers of any length as text. ``str`` refuses more than 4,300 digits."""

from decimal import MAX_EMAX, MAX_PREC, Context, Decimal
from functools import cache
from typing import Final

_SHORT: Final = 4096  # bits, up to which the quadratic conversion is the faster


def digits(number: int) -> str:
    """The number in decimal, exactly. It is converted by halves, in less than quadratic time."""
    exact = Context(prec=MAX_PREC, Emax=MAX_EMAX)

    @cache
    def power_of_two(bits: int) -> Decimal:
        return exact.power(2, bits)

    def converted(part: int, bits: int) -> Decimal:
        if bits <= _SHORT:
            return Decimal(part)
        half = bits // 2
        high, low = part >> half, part & ((1 << half) - 1)
        return exact.fma(converted(high, bits - half), power_of_two(half), converted(low, half))

    return str(converted(number, number.bit_length()))
