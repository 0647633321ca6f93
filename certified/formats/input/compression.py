"""Recognising compression by a file's first bytes, and undoing it as the bytes arrive."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, Final

from certified.errors import InputError
from certified.formats.input.limits import CHUNK

_MARKS: Final = {
    b"\x1f\x8b": "gzip",
    b"\xfd7zXZ\0": "xz",
    b"PK\x03\x04": "zip",
    b"PK\x05\x06": "zip",
    # "BZh" could start a name, so the mark includes that of the first block, or of the end.
    **{b"BZh%d%b" % (k, b): "bzip2" for k in range(1, 10) for b in (b"1AY&SY", b"\x17rE8P\x90")},
}

_UNPACK: Final = "unpack it first"
_AS_CSV: Final = "save it as .xlsx without a password, or as CSV"
SPREADSHEET: Final = f"a kind of spreadsheet that leftright does not read; {_AS_CSV}"
NUMPY: Final = "NumPy data; write it with numpy.savetxt, or pass the array to certified.certify"

# No text starts like any of these: each has a control character, or is not UTF-8.
_FOREIGN: Final = (
    (b"\x28\xb5\x2f\xfd", f"compressed with zstd; {_UNPACK}, or pipe it in from zstd -dc"),
    (b"\x04\x22\x4d\x18", f"compressed with lz4; {_UNPACK}, or pipe it in from lz4 -dc"),
    (b"\x5d\0\0", f"compressed with lzma; {_UNPACK}, or pipe it in from xz -dc"),
    (b"\x1f\x9d", f"compressed with compress; {_UNPACK}, or pipe it in from zcat"),
    (b"7z\xbc\xaf\x27\x1c", f"a 7z archive; {_UNPACK}, with 7z x"),
    (b"Rar!\x1a\x07", f"a RAR archive; {_UNPACK}"),
    (b"\xd0\xcf\x11\xe0", f"an old .xls workbook, or an encrypted one; {_AS_CSV}"),
    (b"\x93NUMPY", NUMPY),
    (b"PAR1\x15", "a Parquet table; write it as CSV: pandas.read_parquet(FILE).to_csv(OUT)"),
    (
        (b"\x80\x02", b"\x80\x03", b"\x80\x04", b"\x80\x05"),
        "a Python pickle; if you trust it, load it and pass the graph to certified.certify",
    ),
)


def kind_of(start: bytes) -> str | None:
    """The compression that the first bytes show, if it is one that can be undone."""
    return next((kind for mark, kind in _MARKS.items() if start.startswith(mark)), None)


def is_undecided(start: bytes) -> bool:
    """Whether `kind_of` needs more bytes. That is so only while they could become a mark."""
    return any(len(start) < len(mark) and mark.startswith(start) for mark in _MARKS)


def foreign(start: bytes) -> str | None:
    """What the file is and what to do with it, if it is of a binary kind that is not read."""
    if start.startswith((b"ustar\0", b"ustar  \0"), 257):
        return f"a tar archive; {_UNPACK}, with tar -xf, and name the file in it"
    return next((advice for marks, advice in _FOREIGN if start.startswith(marks)), None)


def unpacked(chunks: Iterable[bytes], kind: str, name: str) -> Iterator[bytes]:
    """The unpacked bytes. Each chunk is used up before the next is asked for.

    Joined files are one file, and padding may follow them. The library's file classes would wait
    for a full buffer, and those of bzip2 and xz drop a damaged later part in silence.
    """
    try:
        fresh, damage = _library(kind)
    except ImportError:
        raise InputError(f"{name}: this Python was built without {kind}; {_UNPACK}") from None
    decoder = fresh()
    line = 1
    for pending in chunks:
        piece = b""
        while pending or piece:
            if decoder.eof:
                if not (pending := pending.lstrip(b"\0")):
                    break
                decoder = fresh()
            try:
                piece = decoder.decompress(pending, CHUNK)
            except damage as fault:
                cause = str(fault).rpartition(": ")[2].lower()
                raise InputError(f"{name}:{line}: the {kind} data is damaged ({cause})") from None
            # zlib hands back the input that it has yet to use; the others keep it.
            rest = decoder.unused_data if decoder.eof else getattr(decoder, "unconsumed_tail", b"")
            pending = rest  # noqa: PLW2901
            if piece:
                line += piece.count(b"\n")
                yield piece
    if not decoder.eof:
        raise InputError(f"{name}:{line}: the {kind} data ends too early: the file is truncated")


def _library(kind: str) -> tuple[Callable[[], Any], type[Exception]]:
    """How to make a decoder, and what it raises."""
    if kind == "gzip":
        import zlib

        return lambda: zlib.decompressobj(wbits=31), zlib.error
    if kind == "xz":
        import lzma

        return lambda: lzma.LZMADecompressor(lzma.FORMAT_XZ), lzma.LZMAError
    import bz2

    return bz2.BZ2Decompressor, OSError
