"""Sequences of choices as numbers in mixed radix, with the least significant digit first.

These numbers can have millions of digits. Taking in one radix at a time would be quadratic, so
they are multiplied and divided by halves. Every radix is at least 2.
"""

from collections.abc import Sequence
from math import prod
from typing import Final

_RANDOM_VALUES: Final = 2**53  # `Random.random` gives each multiple of 2**-53 equally often.


def count(radices: Sequence[int]) -> int:
    """The number of sequences."""
    level = list(radices)
    while len(level) > 1:
        level = _paired(level)
    return prod(level)


def digits_of(index: int, radices: Sequence[int]) -> list[int] | None:
    """The sequence with that index, or None if there is none. A negative one counts from the end.

    Zeros at the end may be left out. A small index needs no large arithmetic.
    """
    if index < 0:
        opposite = digits_of(-1 - index, radices)
        if opposite is None:
            return None
        opposite += [0] * (len(radices) - len(opposite))
        return [radix - 1 - digit for radix, digit in zip(radices, opposite, strict=True)]

    levels = [list(radices[: index.bit_length()]) or [1]]
    while len(levels[-1]) > 1:
        levels.append(_paired(levels[-1]))
    if index >= levels.pop()[0]:
        return None
    digits = [index]
    for level in reversed(levels):
        halves = [divmod(whole, low) for whole, low in zip(digits, level[::2], strict=True)]
        digits = [half for high, low in halves for half in (low, high)][: len(level)]
    return digits if radices else []


def random_digits(seed: int, radices: Sequence[int]) -> list[int]:
    """A uniformly random sequence.

    Of `Random`, only the method ``random`` is promised to be the same in every version of Python.
    """
    from random import Random  # Slow to import, and needed only here.

    source = Random(2 * seed if seed >= 0 else -2 * seed - 1)  # It would ignore the sign.
    digits: list[int] = []
    for radix in radices:
        fair = _RANDOM_VALUES - _RANDOM_VALUES % radix
        value = fair
        while value >= fair:
            value = int(source.random() * _RANDOM_VALUES)
        digits.append(value % radix)
    return digits


def _paired(factors: list[int]) -> list[int]:
    return [prod(factors[i : i + 2]) for i in range(0, len(factors), 2)]
