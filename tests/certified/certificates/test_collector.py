"""Reading a certificate pauses the cycle collector, and leaves it as it was."""

import gc
from contextlib import suppress

import pytest

from certified import CertificateError, certify, verify
from support import families

TEXT = certify(families.path(3000)).to_json()


@pytest.fixture(autouse=True)
def collector_restored():
    yield
    gc.enable()


@pytest.mark.parametrize("text", [TEXT, TEXT[:-1], "[]"], ids=["sound", "cut", "misshapen"])
@pytest.mark.parametrize("is_on", [True, False])
def test_the_collector_is_left_as_it_was(text, is_on):
    (gc.enable if is_on else gc.disable)()
    with suppress(CertificateError):
        verify(text)
    assert gc.isenabled() is is_on


def test_the_collector_does_not_walk_through_the_document():
    verify(TEXT)  # Imports make objects too.
    gc.collect()
    before = gc.get_stats()[0]["collections"]
    verify(TEXT)
    assert gc.get_stats()[0]["collections"] - before <= 1
