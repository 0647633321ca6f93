"""Compile the hot modules with mypyc, or else install the same source interpreted.

The work is done in ``compiling/``, which is packed with the source and is not installed.

LEFTRIGHT_INTERPRETED=1        do not compile
LEFTRIGHT_REQUIRE_COMPILED=1   fail if the result would be interpreted
MYPYC_OPT_LEVEL=0              compile quickly, into slower code (the default is 3)
"""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from setuptools import setup

sys.path.insert(0, str(Path(__file__).resolve().parent))  # pip does not put it there.
from compiling.commands import INTERPRETED, REQUIRE_COMPILED, AllOrNothing, Leftright

if INTERPRETED and REQUIRE_COMPILED:
    sys.exit("LEFTRIGHT_INTERPRETED and LEFTRIGHT_REQUIRE_COMPILED contradict each other")

with TemporaryDirectory(prefix="leftright-build-") as build_base:
    setup(
        distclass=Leftright,
        cmdclass={"build_ext": AllOrNothing},
        options={"build": {"build_base": build_base}},
    )
