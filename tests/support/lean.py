"""What the scripts that hold Lean's programs to the Python code have in common."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import chain


def require(condition, complaint):
    if not condition:
        sys.exit(f"FAILED: {complaint}")


def run(command, data):
    """The status, which may be 0 or 1, and the lines of output."""
    done = subprocess.run(command, input=data, capture_output=True, check=False)
    require(done.returncode in (0, 1) and not done.stderr, f"{command}: {done.stderr.decode()}")
    return done.returncode, done.stdout.decode().splitlines()


def ask(command, lines):
    """The command's line of output for each line of input, from a process on each core."""

    def replies(batch):
        return run(command, "".join(f"{line}\n" for line in batch).encode())[1]

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        batches = pool.map(replies, (lines[i : i + 500] for i in range(0, len(lines), 500)))
    answers = list(chain.from_iterable(batches))
    require(len(answers) == len(lines), f"{command} answered {len(answers)} of {len(lines)} lines")
    return answers
