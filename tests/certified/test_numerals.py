"""Long integers as text."""

from decimal import Decimal

import pytest

from certified.graphs.numerals import digits


@pytest.mark.parametrize("bits", [0, 1, 4095, 4096, 4097, 8193, 20_001])
def test_every_digit_is_right(bits):
    for number in (2**bits - 1, 2**bits, 3**bits, 10**bits, -(3**bits)):
        assert digits(number) == str(Decimal(number))
