"""Keep the last compiled libraries, so that installing the same source again compiles nothing.

They are kept under a hash of all that they were made from. After any change they are not found.
"""

import os
import shutil
import sys
import sysconfig
from contextlib import suppress
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory

_SOURCES = ("certified", "compiling", "proofs_checks", "reference", "typings")
_SUFFIXES = (".py", ".pyi", ".c", ".h")
_VARIABLES = (
    *("ARCHFLAGS", "CC", "CFLAGS", "CPPFLAGS", "LDFLAGS", "LDSHARED"),
    *("MACOSX_DEPLOYMENT_TARGET", "MYPYC_OPT_LEVEL"),
)


def place_of_libraries(root: Path) -> Path:
    """Where the libraries of the source in ``root`` are kept, if this Python has compiled it."""
    found = (p for folder in _SOURCES for p in (root / folder).rglob("*") if p.suffix in _SUFFIXES)
    made_from = (
        [(p.relative_to(root).as_posix(), p.read_bytes()) for p in sorted(found)],
        (root / "pyproject.toml").read_bytes(),
        [sys.version, sysconfig.get_platform(), sysconfig.get_config_var("EXT_SUFFIX")],
        [version(tool) for tool in ("mypy", "librt")],
        [os.environ.get(name) for name in _VARIABLES],
    )
    return root / "build" / "compiled" / sha256(repr(made_from).encode()).hexdigest()


def keep(libraries: Path, place: Path) -> None:
    """Copy the folder there, whole or not at all, in place of any earlier one."""
    shutil.rmtree(place.parent, ignore_errors=True)
    with suppress(OSError):  # The source may be read-only.
        place.parent.mkdir(parents=True)
        with TemporaryDirectory(dir=place.parent) as aside:
            shutil.copytree(libraries, Path(aside, "copy")).rename(place)
