"""Stop an import that cannot go right, and say why: a dependency is missing, or ours is hidden.

A user's ``reference`` or ``proofs_checks`` must never run in place of our package of that name.
A process has one module of each name, and compiled modules import theirs by it. Loading ours would
take the name from the user's program, so we stop instead.

Every ``import networkx`` imports ``certified``, so each question is put only when a part that needs
the package is about to load.
"""

import os
import sys

from certified.errors import InputError

_HOME = os.path.dirname(os.path.dirname(__file__))  # noqa: PTH120 (pathlib is slow to import)

# What to ask pip for, where the name of the module is not enough.
_REQUIREMENTS = {"z3": "z3-solver"}
# How compiled code refuses a librt that is older than the one that it was built with.
_OLD_LIBRT = "API version conflict for librt"

# These need nothing: what networkx loads, and what the command needs to report an error.
_BARE = (
    "networkx_backend.",
    "__main__.",
    "interruptions.",
    "graphs.display.",
    "graphs.names.",
    "cli.main.",
    "cli.status.",
    "cli.streams.",
)
_WITHOUT_CHECKERS = ("graphs.", "_graphs")
_WITHOUT_ALGORITHMS = (
    "certificates.",
    "formats.",
    "adapters.",
    "tables.",
    "api.reading.",
    "api.arguments.",
    "api.certificates.",
    "api.changing_input.",
    "api.protocols.",
)


class Guard:
    """An entry of ``sys.meta_path`` that finds nothing, but sees each of our imports first."""

    @staticmethod
    def find_spec(name: str, _path: object = None, _target: object = None, /) -> None:
        """Raise ImportError for a missing dependency, and InputError for a hidden package."""
        if not name.startswith("certified."):
            return
        part = name.removeprefix("certified.") + "."
        if part in ("api.", "cli.", "graphs.") or part.startswith(_BARE):
            return
        require("librt.vecs", "librt.strings", "mypy_extensions")
        if part.startswith(_WITHOUT_CHECKERS):
            return
        _require_ours("proofs_checks")
        if not part.startswith(_WITHOUT_ALGORITHMS):
            _require_ours("reference")


def require(*modules: str) -> None:
    """Import these dependencies, or raise an ImportError that says what to install."""
    for module in modules:
        try:
            __import__(module)  # This runs before each import of ours, and is the quickest way.
        except ModuleNotFoundError as error:
            raise ModuleNotFoundError(what_to_install(error), name=error.name) from None


def what_to_install(error: Exception) -> str | None:
    """The remedy for an error that a missing or old dependency caused; None for any other."""
    module = error.name if isinstance(error, ImportError) else None
    if isinstance(error, ValueError) and str(error).startswith(_OLD_LIBRT):
        module = "librt"
    package = (module or "").partition(".")[0]
    if package in ("", "certified", "proofs_checks", "reference"):
        return None
    if package in sys.stdlib_module_names:
        return f"this needs the standard module {module}: install a Python that has it"
    from shlex import join

    requirement = _REQUIREMENTS.get(package, package)
    state = "is not installed" if sys.modules.get(package) is None else "is too old or damaged"
    install = join([sys.executable, "-m", "pip", "install", "--upgrade", requirement])
    return f"this needs {requirement}, which {state}; run: {install}"


def _require_ours(package: str) -> None:
    found, ours = _location(package), f"{_HOME}{os.sep}{package}{os.sep}__init__.py"
    if found not in (None, ours) and os.path.realpath(str(found)) != os.path.realpath(ours):
        raise InputError(f"{found} hides leftright's own package '{package}': rename or move it")


def _location(package: str) -> str | None:
    """The file or folder that ``import package`` has used or would use, without running it."""
    if package in sys.modules:
        spec = getattr(sys.modules[package], "__spec__", None)
    else:
        spec = next(filter(None, (f.find_spec(package, None) for f in sys.meta_path)), None)
    return spec and (spec.origin or next(iter(spec.submodule_search_locations or ()), None))
