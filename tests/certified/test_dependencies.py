"""A dependency that is missing or too old is named, with its remedy. It is no bug of ours."""

import subprocess
import sys
import warnings
from types import SimpleNamespace

import pytest

from certified import networkx_backend
from certified.cli import status

K5 = "[(u, v) for u in range(5) for v in range(u)]"


def without(module, program, *arguments):
    command = [sys.executable, "-c", f"import sys; sys.modules[{module!r}] = None; {program}"]
    return subprocess.run(
        [*command, *arguments], input="D~{\n", capture_output=True, text=True, check=False
    )


@pytest.mark.parametrize(
    ("module", "requirement", "arguments"),
    [
        ("librt", "librt", "check -"),
        ("librt", "librt", "verify -"),
        ("librt", "librt", "--version"),
        ("mypy_extensions", "mypy_extensions", "filter"),
        ("z3", "z3-solver", "check --phases -"),
        ("z3", "z3-solver", "prove"),
    ],
)
def test_a_command_says_what_to_install(module, requirement, arguments):
    program = "from certified.cli.main import main; sys.exit(main())"
    done = without(module, program, *arguments.split())
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert f"needs {requirement}, which is not installed" in done.stderr
    assert done.stderr.endswith(f"pip install --upgrade {requirement}\n")


@pytest.mark.parametrize(
    ("module", "requirement", "program"),
    [
        ("librt", "librt", "from certified import certify"),
        ("librt", "librt", "from certified import ParsedGraph"),
        ("librt", "librt", "from certified.audit import audit"),
        ("mypy_extensions", "mypy_extensions", "from certified import verify"),
        ("networkx", "networkx", "import certified.networkx_compat"),
        ("z3", "z3-solver", f"import certified; certified.certify({K5}, phases=True)"),
    ],
)
def test_a_program_gets_an_import_error_that_says_the_same(module, requirement, program):
    last = without(module, program).stderr.splitlines()[-1]
    assert last.startswith(f"ModuleNotFoundError: this needs {requirement}, which is not installed")
    assert last.endswith(requirement)


@pytest.mark.parametrize(
    ("error", "code", "words"),
    [
        (ImportError(name="pytest.newer_part"), 2, "pytest, which is too old or damaged"),
        (ImportError(name="_sqlite3"), 2, "install a Python that has it"),
        (ValueError("API version conflict for librt.vecs, expected 2"), 2, "--upgrade librt"),
        (ImportError(name="certified.misspelt"), 3, "a bug in leftright"),
        (ImportError(), 3, "a bug in leftright"),
    ],
)
def test_only_a_failed_import_of_our_own_is_a_bug(error, code, words, capsys):
    assert status.report(error) == code
    assert words in capsys.readouterr().err


@pytest.mark.parametrize(
    ("version", "routing", "count"),
    [
        ("3.3", "leftright", 1),
        ("3.2.1", "other, leftright", 1),
        ("3.3", "other", 0),
        ("3.4", "leftright", 0),
        ("3.10rc1", "leftright", 0),
    ],
)
def test_a_networkx_that_ignores_the_routing_is_named(monkeypatch, version, routing, count):
    monkeypatch.setitem(sys.modules, "networkx", SimpleNamespace(__version__=version))
    monkeypatch.setenv("NETWORKX_BACKEND_PRIORITY_GENERATORS", routing)
    with warnings.catch_warnings(record=True) as heard:
        warnings.simplefilter("always")
        networkx_backend.info()
    assert ["networkx>=3.4" in str(warning.message) for warning in heard] == [True] * count
