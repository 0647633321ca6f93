"""A zip archive, which is read if it holds one file or is a workbook."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from typing import Final

from certified.errors import InputError
from certified.formats.input.compression import NUMPY, SPREADSHEET
from certified.formats.input.limits import CHUNK
from certified.graphs.display import clipped

_DAMAGE: Final = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, OverflowError, RuntimeError)
_NO_FILE: Final = re.compile(r"\A__MACOSX/|(?:/|\.DS_Store)\Z")
_MOST_LISTED: Final = 10


class Archive:
    """The files of an archive, without folders and what macOS adds. ``name`` is for messages."""

    def __init__(self, whole: bytes, name: str) -> None:
        self._name = name
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(whole))
        except _DAMAGE:
            raise self._error("the zip archive is truncated or damaged: it has no index") from None
        self.files: Final = [e for e in self._zip.infolist() if not _NO_FILE.search(e.filename)]
        self.is_workbook: Final = any(e.filename == "xl/workbook.xml" for e in self.files)

    def only_file(self) -> zipfile.ZipInfo:
        """The one file, or else a refusal that says what there is."""
        names = [entry.filename for entry in self.files]
        if "xl/workbook.bin" in names or {"mimetype", "content.xml"} <= set(names):
            raise self._error(f"this is {SPREADSHEET}")
        if not names:
            raise self._error("the zip archive holds no file")
        if all(name.endswith(".npy") for name in names):
            raise self._error(f"this is {NUMPY}")
        if len(names) > 1:
            listed = ", ".join(repr(clipped(name)) for name in names[:_MOST_LISTED])
            listed += ", ..." if len(names) > _MOST_LISTED else ""
            advice = "unpack it first, or pipe one in from unzip -p ARCHIVE FILE"
            raise self._error(f"the zip archive holds {len(names):,} files ({listed}); {advice}")
        return self.files[0]

    def chunks(self, entry: zipfile.ZipInfo) -> Iterator[bytes]:
        """A file's content, checked against its stated size and checksum."""
        if entry.flag_bits & 1:
            raise self._error("the zip archive is encrypted; unpack it first, with its password")
        # Of the other methods, zipfile either knows nothing or cannot bound what a read expands to.
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise self._error("the zip archive uses a method other than deflate; unpack it first")
        try:
            with self._zip.open(entry) as stream:
                while chunk := stream.read(CHUNK):
                    yield chunk
        except _DAMAGE as fault:
            cause = clipped(str(fault)) or "it ends too early"
            raise self._error(f"the zip archive is damaged ({cause})") from None

    def _error(self, cause: str) -> InputError:
        return InputError(f"{self._name}: {cause}")
