"""Opening a command's outputs, among which ``-`` is standard output."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from certified.cli.streams import say_bytes
from certified.output.atomic import Batch, Output, whole_files
from certified.output.file_identity import Descriptor, descriptor_of


def open_output(batch: Batch, path: str) -> Output:
    """Start an output in the batch. Standard output, under any name, is written as by `say`."""
    if path == "-" or descriptor_of(path) == Descriptor(1, is_ours=True):
        return Output(say_bytes, sys.stdout is not None and sys.stdout.isatty())
    return batch.open(path)


@contextmanager
def whole_file(path: str) -> Iterator[Output]:
    """A command's only output, which replaces the file only if the block ends normally."""
    with whole_files() as batch:
        yield open_output(batch, path)
