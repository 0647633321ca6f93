"""A user's module that has the name of one of our packages is never run."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

import certified

HOME = Path(certified.__file__).parents[1]
TRIANGLE = "import certified; print(certified.is_planar([(0, 1), (1, 2), (2, 0)]))"


def python(folder, file, *arguments):
    (folder / file).parent.mkdir(exist_ok=True)
    (folder / file).write_text("print('theirs')")
    env = os.environ | {"PYTHONPATH": str(HOME), "PYTHONSAFEPATH": ""}
    command = [sys.executable, *arguments]
    return subprocess.run(command, cwd=folder, env=env, capture_output=True, text=True, check=False)


@pytest.mark.parametrize("file", ["reference.py", "proofs_checks.py", "reference/__init__.py"])
def test_the_command_names_the_file(tmp_path, file):
    done = python(tmp_path, file, "-m", "certified", "census", "4")
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert f"{file} hides" in done.stderr


@pytest.mark.parametrize("before", ["", "import reference; "])
def test_a_program_is_told_of_the_file(tmp_path, before):
    done = python(tmp_path, "reference.py", "-c", before + TRIANGLE)
    assert done.stdout == ("theirs\n" if before else "")
    assert "reference.py hides" in done.stderr


def test_a_plain_folder_hides_nothing(tmp_path):
    assert python(tmp_path, "reference/graph.py", "-c", TRIANGLE).stdout == "True\n"


def test_what_needs_no_algorithm_leaves_the_name_to_the_user(tmp_path):
    program = "import certified.networkx_backend; from certified import read_graphs, verify"
    done = python(tmp_path, "reference.py", "-c", f"{program}; print('ours'); import reference")
    assert (done.stdout, done.stderr) == ("ours\ntheirs\n", "")
