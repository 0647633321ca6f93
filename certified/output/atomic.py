"""Output files that appear whole or not at all, and together or not at all.

Each is written to a draft beside it. When all drafts are on the disk, they are renamed. So an
error, a full disk, Ctrl-C or `kill` leaves the old files as they were, and no draft. Links are
followed and permissions kept. What cannot be replaced is written through, and never truncated.
"""

import errno
import os
import shutil
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from io import FileIO
from pathlib import Path
from typing import NamedTuple

from certified.errors import InputError
from certified.graphs.display import printable
from certified.output import signals
from certified.output.file_identity import descriptor_of, is_replaced


class Output(NamedTuple):
    """An open output. ``write`` takes all the bytes at once, or raises an error that names it."""

    write: Callable[[bytes], None]
    is_terminal: bool


class _Draft(NamedTuple):
    name: str  # as it was given
    target: Path
    path: Path
    file: FileIO


class Batch:
    """The outputs of one `whole_files` block."""

    def __init__(self) -> None:
        self._drafts: list[_Draft] = []
        self._open: list[FileIO] = []
        self._temporary: list[Path] = []
        self._new_folders: list[Path] = []

    def open(self, name: str) -> Output:
        """Start an output."""
        _require_file_name(name)
        with _blaming(name):
            file = self._draft(name) if is_replaced(name) else _through(name)
        self._open.append(file)
        return Output(partial(_write, name, file), file.isatty())

    def make_folder(self, name: str | Path) -> None:
        """Make the folder and those above it. They go again unless the block ends normally."""
        whole = Path(os.path.realpath(name))
        with _blaming(str(name)):
            for folder in reversed((whole, *whole.parents)):
                if not folder.exists():
                    self._new_folders.append(folder)
                    folder.mkdir(exist_ok=True)

    def _draft(self, name: str) -> FileIO:
        with suppress(FileNotFoundError):
            Path(name).stat()  # A name may be too long, or a circle of links.
        target = Path(os.path.realpath(name))
        if not target.parent.exists():
            cause = f"{os.strerror(errno.ENOENT)}: its folder does not exist"
            raise FileNotFoundError(errno.ENOENT, cause)
        _require_permission(target)  # Renaming asks only the folder, even for a read-only file.
        path = self._beside(target)
        self._drafts.append(draft := _Draft(name, target, path, FileIO(path, "x")))
        if target.exists():
            shutil.copymode(target, path)
        return draft.file

    def _beside(self, target: Path) -> Path:
        """The name for a temporary file, noted before the file exists."""
        self._temporary.append(target.parent / f".leftright-{os.urandom(8).hex()}.tmp")
        return self._temporary[-1]

    def _finish(self) -> None:
        for draft in self._drafts:
            with _blaming(draft.name):
                os.fsync(draft.file.fileno())
                draft.file.close()
        with signals.put_off(), ExitStack() as undo:
            for draft in self._drafts:
                with _blaming(draft.name):
                    if draft is not self._drafts[-1]:  # A later one may yet fail.
                        undo.callback(self._way_back(draft.target))
                    draft.path.replace(draft.target)
            undo.pop_all()
            self._new_folders.clear()

    def _way_back(self, target: Path) -> Callable[[], object]:
        """A function that makes the target again what it is now."""
        if not target.exists():
            return partial(target.unlink, missing_ok=True)
        old = self._beside(target)
        try:
            old.hardlink_to(target)
        except OSError:  # Not every file system has hard links.
            shutil.copy2(target, old)
        return partial(old.replace, target)

    def _clean_up(self) -> None:
        """Errors are dropped: a file may never have been made, and the reason must still show."""
        steps = [file.close for file in self._open]
        steps += [path.unlink for path in self._temporary]
        steps += [folder.rmdir for folder in reversed(self._new_folders)]
        with signals.put_off():
            for step in steps:
                with suppress(OSError):
                    step()


@contextmanager
def whole_files(*, keep: bool = True) -> Iterator[Batch]:
    """A batch whose files all replace the old ones if the block ends normally; else none does.

    Without ``keep`` it is only a trial.
    """
    batch = Batch()
    with signals.before_dying(batch._clean_up):
        try:
            yield batch
            if keep:
                batch._finish()
        finally:
            batch._clean_up()


def require_writable(name: str) -> None:
    """Raise now what opening the output would raise later. Nothing is changed."""
    _require_file_name(name)
    if is_replaced(name) or descriptor_of(name) is not None:
        with whole_files(keep=False) as trial:
            trial.open(name)
    else:  # Opening a named pipe would wait for its reader, and closing it would end the reader.
        with _blaming(name):
            _require_permission(Path(name))


def _require_file_name(name: str) -> None:
    if not name:
        raise InputError("the output's name is empty")
    if name.endswith(("/", os.sep)):
        raise InputError(f"{printable(name)}: the output must be a file, not a folder")
    if os.path.isdir(name):  # noqa: PTH112 - pathlib's raises for a name that is too long
        raise InputError(f"{printable(name)}: it is a folder, and the output must be a file")


def _require_permission(path: Path) -> None:
    if path.exists() and not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))


def _through(name: str) -> FileIO:
    """Our own descriptor is shared, so that it goes on where it stands; opening anew would not."""
    descriptor = descriptor_of(name)
    if descriptor is None or not descriptor.is_ours:
        return FileIO(name, "a")
    import fcntl

    if fcntl.fcntl(descriptor.number, fcntl.F_GETFL) & os.O_ACCMODE == os.O_RDONLY:
        raise OSError(errno.EBADF, "it is not open for writing")
    return FileIO(descriptor.number, "w", closefd=False)


def _write(name: str, file: FileIO, data: bytes) -> None:
    rest = memoryview(data)
    with _blaming(name):
        while rest:
            rest = rest[os.write(file.fileno(), rest) :]


@contextmanager
def _blaming(name: str) -> Iterator[None]:
    """Have an error name the output as it was given, and not its draft."""
    try:
        yield
    except OSError as error:
        error.filename, error.filename2 = name, None
        raise
