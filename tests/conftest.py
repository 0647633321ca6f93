"""What every test shares: the build under test, repeatable Hypothesis runs and the corpus.

``pytest`` tests the installed package, and ``python -m pytest`` the source in the current folder.

LEFTRIGHT_EXPECT_BUILD   "compiled" or "interpreted": refuse to test the other build
LEFTRIGHT_CORPUS         a folder of real graph files; tests that need it skip without it
"""

import gc
import io
import os
import signal
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from hypothesis.configuration import set_hypothesis_home_dir

# After an editable install, or none, the bare folder tests/certified would pass for the package.
if find_spec("certified").origin is None:
    sys.path.append(str(Path(__file__).resolve().parent.parent))

from certified.cli.main import main
from certified.engine import build

PACKAGES = Path(build.__file__).resolve().parents[2]

pytest.register_assert_rewrite("support")

settings.register_profile(
    "leftright",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("leftright")


def pytest_configure(config):
    expected = os.environ.get("LEFTRIGHT_EXPECT_BUILD")
    if expected and expected != build.describe():
        raise pytest.UsageError(
            f"LEFTRIGHT_EXPECT_BUILD is {expected}, but the build in {PACKAGES} is "
            f"{build.describe()}"
        )
    caches = tempfile.TemporaryDirectory(prefix="leftright-hypothesis-")
    config.add_cleanup(caches.cleanup)
    set_hypothesis_home_dir(caches.name)

    # A shell's background job ignores Ctrl-C, and so would the programs that tests interrupt.
    if signal.getsignal(signal.SIGINT) is signal.SIG_IGN:
        signal.signal(signal.SIGINT, signal.default_int_handler)

    # A child process imports the build under test, whichever folder it starts in.
    environment = pytest.MonkeyPatch()
    config.add_cleanup(environment.undo)
    environment.setenv("PYTHONPATH", str(PACKAGES), prepend=os.pathsep)
    environment.setenv("PYTHONSAFEPATH", "1")


@pytest.fixture(autouse=True, scope="module")
def _frozen_heap():
    """Spare the garbage collector its walks through all that was imported and collected."""
    gc.collect()
    gc.freeze()


def pytest_report_header():
    return f"leftright: {build.describe()} build in {PACKAGES}"


@pytest.fixture(scope="session")
def corpus(pytestconfig):
    """The folder of real graph files. A wrong name fails, so that it cannot hide the tests."""
    name = os.environ.get("LEFTRIGHT_CORPUS")
    if not name:
        pytest.skip("LEFTRIGHT_CORPUS is not set")
    folder = pytestconfig.invocation_params.dir / name
    if not folder.is_dir():
        pytest.fail(f"LEFTRIGHT_CORPUS is not a folder: {folder}")
    return folder


@pytest.fixture
def leftright(tmp_path, monkeypatch, capsys):
    """The command, run in this process and in an empty folder: its status, output and messages."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, stdin=""):
        data = io.BytesIO(stdin if isinstance(stdin, bytes) else stdin.encode())
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(data)))
        return main(list(map(str, arguments))), *capsys.readouterr()

    return run
