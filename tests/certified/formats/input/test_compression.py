"""Compressed input, files of kinds that are not read, and the limits on both."""

import bz2
import gzip
import io
import lzma
import pickle
import random
import sys
import tarfile
import zipfile
from types import SimpleNamespace

import numpy as np
import pytest

import certified
from certified.cli.main import main
from certified.errors import InputError
from certified.formats import read_graphs
from certified.formats.input.limits import SIZE_LIMIT, Limits

TEXT = b"1 2\n2 3\n"
EDGES = [(1, 2), (2, 3)]


def zipped(files, method=zipfile.ZIP_DEFLATED):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return out.getvalue()


def written(write):
    write(out := io.BytesIO())
    return out.getvalue()


def tar(out):
    with tarfile.open(fileobj=out, mode="w:gz") as archive:
        archive.addfile(tarfile.TarInfo("g.txt"))


STREAMS = {"gz": gzip.compress, "bz2": bz2.compress, "xz": lambda b: lzma.compress(b, preset=0)}
PACKERS = {**STREAMS, "zip": lambda content: zipped({"g": content})}
each_packer = pytest.mark.parametrize("pack", PACKERS.values(), ids=PACKERS)


@each_packer
def test_a_pipe_a_byte_at_a_time(monkeypatch, pack):
    chunks = [bytes([b]) for b in pack(TEXT)]
    buffer = SimpleNamespace(read1=lambda _: chunks.pop(0) if chunks else b"")
    monkeypatch.setattr(sys, "stdin", SimpleNamespace(buffer=buffer))
    assert [graph.edges for graph in read_graphs("-", warn=pytest.fail)] == [EDGES]


@each_packer
def test_many_chunks_and_two_layers(read, pack):
    text = b"1 2\n" + b"# remark\n" * 30_000 + b"2 3\n"
    assert read.edges(pack(text)) == read.edges(pack(gzip.compress(text))) == EDGES
    with pytest.raises(InputError, match="compressed over and over"):
        read.edges(pack(pack(pack(TEXT))))


@pytest.mark.parametrize("suffix", STREAMS)
def test_joined_streams_and_the_extension_below(read, suffix):
    pack = STREAMS[suffix]
    assert read.edges(pack(b"1 2\n") + pack(b"") + pack(b"2 3\n") + bytes(8)) == EDGES
    with pytest.raises(InputError, match="data is damaged"):
        read.edges(pack(TEXT) + b"a damaged second part")
    with pytest.raises(InputError, match="graph6 for 5 vertices"):
        read.edges(pack(b"D~\n"), file=f"g.g6.{suffix}")


def test_a_zip_has_its_files_extension_and_may_hold_clutter(read):
    files = {"d/": b"", "__MACOSX/d/._g.g6": b"\0", "d/.DS_Store": b"\0", "d/g.g6": b"D~\n"}
    with pytest.raises(InputError, match="graph6 for 5 vertices"):
        read.edges(zipped(files), file="g.csv.zip")


@each_packer
def test_damage_never_gives_another_graph(read, pack):
    packed = pack(TEXT)
    for cut in range(10, len(packed), 3):
        with pytest.raises(InputError, match="truncated"):
            read.edges(packed[:cut])
    chance = random.Random(1)
    outcomes = set()
    for at in range(10, len(packed)):
        damaged = bytearray(packed)
        damaged[at] ^= chance.randrange(1, 256)
        try:
            outcomes.add(read.edges(bytes(damaged)) == EDGES)
        except InputError:
            outcomes.add(None)
    assert outcomes - {True} == {None}


def encrypted():
    packed = bytearray(zipped({"g": TEXT}))
    packed[packed.index(b"PK\x01\x02") + 8] |= 1
    return bytes(packed)


REFUSED = {
    "2 files \\('a', 'b": zipped({"a": TEXT, "b\n  x": TEXT}),
    "holds no file": zipped({}),
    "encrypted": encrypted(),
    "other than deflate": zipped({"g": TEXT}, zipfile.ZIP_BZIP2),
    "spreadsheet": zipped({"mimetype": b"", "content.xml": b""}),
    "zstd -dc": b"\x28\xb5\x2f\xfd\x04X",
    "7z x": b"7z\xbc\xaf\x27\x1c\0\4",
    "old .xls": b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1",
    "tar -xf": written(tar),
    "NumPy": written(lambda out: np.save(out, np.eye(2))),
    "savetxt": written(lambda out: np.savez(out, a=np.eye(2), b=np.eye(2))),
    "pickle": pickle.dumps(EDGES),
    "Parquet": b"PAR1\x15\x04",
}


@pytest.mark.parametrize("advice", REFUSED)
def test_other_kinds_are_refused_with_what_to_do(read, advice):
    with pytest.raises(InputError, match=advice) as caught:
        read.edges(REFUSED[advice])
    assert str(caught.value).isprintable()


@pytest.mark.parametrize("name", ["BZh9", "PAR1", "PK", "7z"])
def test_a_name_is_no_mark(read, name):
    assert read.edges(f"{name},b\nb,c\nc,{name}\n")[0] == (name, "b")


@pytest.fixture
def run(tmp_path, capsys):
    def run(command, content, *flags):
        (tmp_path / "f").write_bytes(content)
        return main([*command.split(), str(tmp_path / "f"), *flags]), *capsys.readouterr()

    return run


@each_packer
def test_verify_and_filter(run, pack):
    packed = pack(certified.certify(EDGES).to_json().encode())
    code, out, _ = run("verify", packed)
    assert (code, "1 certificate verified" in out) == (0, True)
    code, out, err = run("verify", packed[:-6])
    assert (code, out, "truncated" in err) == (2, "", True)
    assert run("filter -q", pack(b"C~\nD~{\n")) == (0, "C~\n", "")


@pytest.mark.parametrize(
    ("command", "start", "filler", "cause"),
    [
        ("verify", b"", b"\n", "in a row are blank"),
        ("filter -q", b"", b" \n", "in a row are blank"),
        ("verify", b"", b"a", "unpacks to more than"),
        ("verify", b"", b"#\n", "unpacks to more than"),
        ("verify", b"{\n", b"#\n", "unpacks to more than"),
        ("filter -q", b"", b"a", "the line is longer"),
    ],
)
def test_a_stream_that_only_expands(run, command, start, filler, cause):
    bomb = gzip.compress(start) + gzip.compress(filler * 1_000_000) * 1000
    code, out, err = run(command, bomb, "--max-size", "100")
    assert (code, cause in err) == (2, True)
    assert out.count("\n") <= 100


def test_a_held_text_that_only_expands(read):
    with pytest.raises(InputError, match="unpacks to more than 18,777,216 bytes plus 100 times"):
        read.edges(bz2.compress(b"a" * 1_000_000) * 50, limit=1_000_000)


@each_packer
def test_rows_that_only_expand(read, pack):
    with pytest.raises(InputError, match="unpacks to more than 1,000,000 rows"):
        read.edges(pack(b"\n" * 1_200_000))


def test_verify_gives_up_on_another_kind_of_file(run):
    code, out, _ = run("verify", b"1 2\n" * 500)
    assert (code, out.count("\n")) == (1, 101)
    assert out.endswith(":101: rejected: this is no file of certificates; the rest is unread\n")


@pytest.mark.parametrize(
    ("field", "count", "cause"),
    [(b"1,", 2_000_000, "has more than 1,000,004 fields"), (b"a", 11_000_000, "is longer than")],
)
def test_a_long_row(read, field, count, cause):
    with pytest.raises(InputError, match=f"g.csv:2: the row {cause}"):
        read.edges(b"a,b\n" + field * count, file="g.csv")


def test_a_row_may_list_every_other_row():
    hub = b"2 " * 1_200_000 + b"\n"
    assert Limits(SIZE_LIMIT).long_row(hub + b"1\n" * 1_200_000) is None
    assert Limits(2 * SIZE_LIMIT).long_row(hub) is None
    assert Limits(SIZE_LIMIT).long_row(hub) == (0, "the row has more than 1,000,004 fields")
