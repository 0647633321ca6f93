import re

import pytest

from certified.tables.numbers import REAL, ZERO, is_integer, is_number, value_of


@pytest.mark.parametrize(
    ("text", "value"),
    [("7", 7), ("-.5", -0.5), ("+1,25", 1.25), ("2.E3", 2000), ("-0e9", 0), ("Inf", float("inf"))],
)
def test_numbers(text, value):
    assert is_number(text)
    assert value_of(text) == value


@pytest.mark.parametrize("text", ["", "-", ".", "e5", "1e", "1_000", "0x1", "1d5", " 1", "1 "])
def test_other_text(text):
    assert (is_number(text), is_integer(text), value_of(text)) == (False, False, None)


def test_grouped_digits_look_like_a_number_but_have_no_value():
    assert (is_number("1,000.5"), value_of("1,000.5")) == (True, None)


def test_only_zeros_are_zero():
    assert value_of("1e-999") > 0
    assert re.fullmatch(REAL, "1D-999")
    assert not re.fullmatch(ZERO, "1D-999")
    assert re.fullmatch(ZERO, "-0.0D5")
