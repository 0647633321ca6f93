"""The commands for setuptools. An installation is never half compiled.

The extensions are built aside and taken only if all succeed. Everything is built in a fresh
temporary folder, so that no part of an earlier build can leak into this one and no compiled file
lands beside its source, where it would shadow later edits. Only a whole build is used again.
"""

import os
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from setuptools import Distribution, Extension
from setuptools.command.build_ext import build_ext
from setuptools.errors import SetupError

from compiling.libraries import LIBRARIES
from compiling.reuse import keep, place_of_libraries
from compiling.translation import translate

INTERPRETED = os.environ.get("LEFTRIGHT_INTERPRETED") == "1"
REQUIRE_COMPILED = os.environ.get("LEFTRIGHT_REQUIRE_COMPILED") == "1"


def probe(folder: Path) -> Extension:
    """An empty extension, which finds out in a moment whether C and Python's headers work."""
    source = folder / "probe.c"
    source.write_text("#include <Python.h>\nPyMODINIT_FUNC PyInit_probe(void) { return NULL; }\n")
    return Extension("probe", [str(source)])


class AllOrNothing(build_ext):
    """Adds every extension to the build, or none."""

    def run(self) -> None:
        """Compile if possible; otherwise say why not."""
        if self.inplace or self.editable_mode:
            self.stay_interpreted("an editable install runs the source itself")
            return
        folder = Path(self.build_temp).resolve()
        folder.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory() as discarded, TemporaryDirectory() as staged:
            reason = "there is no working C compiler, or Python's headers are missing"
            try:
                self.compile_into(discarded, [probe(folder)])
                reason = "the hot modules did not compile"
                kept = place_of_libraries(Path.cwd())
                if kept.is_dir():
                    self.copy_tree(str(kept), staged)
                else:
                    self.compile_into(staged, translate(LIBRARIES, folder))
                    keep(Path(staged), kept)
            except (Exception, SystemExit) as error:  # noqa: BLE001 (mypyc fails by exiting)
                self.stay_interpreted(f"{reason} ({error!r})")
            else:
                self.copy_tree(staged, self.build_lib)

    def compile_into(self, target: str, extensions: list[Extension]) -> None:
        """Build ``extensions`` on all cores with the stock command, which raises on failure."""
        command = build_ext(Distribution({"ext_modules": extensions}))
        command.build_lib, command.build_temp = target, self.build_temp
        command.parallel = os.cpu_count()
        command.ensure_finalized()
        command.run()

    def stay_interpreted(self, reason: str) -> None:
        """Go on without extensions, unless they were required."""
        if REQUIRE_COMPILED:
            raise SetupError(f"LEFTRIGHT_REQUIRE_COMPILED is set, but {reason}")
        print(f"leftright will run interpreted: {reason}", file=sys.stderr)


class Leftright(Distribution):
    """Has extensions that are named only when built, so that packing the source needs no mypyc."""

    def has_ext_modules(self) -> bool:
        """False for the interpreted build, whose wheel then suits every platform."""
        return not INTERPRETED
