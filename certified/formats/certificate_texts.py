"""Split a file of certificates into the text of each, so that damage to one spoils no other."""

import re
from collections.abc import Iterator
from typing import Final

from certified.formats.input.source import Source

_LONE_BRACE: Final = re.compile(rb"(?m)\}(?<![^\n]\})[ \t]*$")


def certificate_texts(source: Source) -> Iterator[tuple[int, bytes]]:
    """Each certificate's first line number and its unjudged text.

    A certificate is a line, or, after a pretty-printer, runs from a lone { to a lone }.
    """
    start, indented = 0, bytearray()
    for first, block in source.blocks(any_length=True):
        number, at = first, 0
        while at < len(block):
            if indented:
                brace = _LONE_BRACE.search(block, at)
                stop = brace.end() if brace else len(block)
                indented += block[at:stop]
                source.hold(len(indented))
                if brace:
                    yield start, bytes(indented)
                    indented.clear()
            else:
                stop = block.find(b"\n", at) + 1 or len(block)
                line = block[at:stop].rstrip()
                if line == b"{":
                    start, indented = number, bytearray(b"{\n")
                elif line:
                    yield number, block[at:stop].removesuffix(b"\n")
            number += block.count(b"\n", at, stop)
            at = stop
    if indented:
        yield start, bytes(indented).rstrip(b"\n")
