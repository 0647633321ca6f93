"""plantri's ASCII code. The samples are its output."""

import pytest
from hypothesis import given

from certified import judge
from certified.errors import CertificateError, InputError
from certified.formats.evidence import held_by
from support.numbered_files import check_graph_or_error, damaged

SAMPLES = "4 bcd,adc,abd,acb\n4 bc,acdc,abdb,bc\n4 b,abbcbbdbb,b,b\n4 aba,acd,bcc,bdd\n"


def test_each_line_is_a_graph_with_its_embedding(read):
    graphs = list(read.stream(SAMPLES))
    assert [(p.format, p.line, len(p.edges)) for p in graphs] == [
        ("plantri-ascii", line, 6) for line in (1, 2, 3, 4)
    ]
    for parsed in graphs:
        assert list(parsed.vertices) == list("abcd")
        assert len(judge(parsed, rotation=held_by(parsed, "g").value).faces()) == 4


def test_a_wrong_rotation_is_rejected(read):
    (parsed,) = read.stream("4 bcd,acd,abd,abc\n")
    with pytest.raises(CertificateError, match="genus 1"):
        judge(parsed, rotation=held_by(parsed, "g").value)


def test_past_the_alphabet_vertices_are_numbers(read):
    lists = (bytes([97 + (v + 1) % 90, 97 + (v - 1) % 90]) for v in range(90))
    (parsed,) = read.stream(b"90 " + b",".join(lists) + b"\n")
    assert (list(parsed.vertices), len(parsed.edges)) == (list(range(1, 91)), 90)


@pytest.mark.parametrize("bad", ["3 bc,ac", "3 bd,ac,ab", "3 bc,c,ab", "bc,ac,ab"])
def test_a_bad_line_is_named(read, bad):
    with pytest.raises(InputError, match="g:2: "):
        read.graphs(f"3 bc,ac,ab\n{bad}\n")


def test_a_table_with_such_a_name_is_a_table(read):
    assert read.edges("2 eggs,ham\nham,toast\n") == [("2 eggs", "ham"), ("ham", "toast")]


@given(damaged(SAMPLES))
def test_damage_gives_a_graph_or_an_error(read, data):
    check_graph_or_error(read, data, "plantri-ascii")
