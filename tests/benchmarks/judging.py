"""Time ``judge`` and ``verify`` beside ``certify``, and the command on a mesh file, in CPU time."""

import gc
import json
import statistics
import subprocess
import tempfile
import time
from functools import partial
from pathlib import Path

from benchmarks.commands import PYTHON
from benchmarks.inputs import mesh
from certified import certify, judge, verify

# A child's own peak is in /proc: the one that ``getrusage`` gives may be its parent's.
_COMMAND = """
import json, pathlib, re, sys, time
import certified.cli.main as cli
code, status = cli.main(), pathlib.Path("/proc/self/status")
peak = re.search(r"VmHWM:\\s*(\\d+)", status.read_text()) if status.exists() else None
print(json.dumps([time.process_time(), peak and 1024 * int(peak[1])]))
sys.exit(code)
"""


def _seconds(call):
    gc.collect()
    start = time.process_time()
    call()
    return time.process_time() - start


def race(edges, rounds):
    """The median seconds of each call, who take turns. A rejection ends the benchmark."""
    planar = certify(edges)
    rotation = {v: list(around) for v, around in planar.rotation.items()}
    calls = {
        "`certify`": partial(certify, edges),
        "`judge(rotation=)`": partial(judge, edges, rotation=rotation),
        "`judge(faces=)`": partial(judge, edges, faces=list(map(list, planar.faces()))),
        "`verify` of the certificate's text": partial(verify, planar.to_json()),
    }
    del planar
    turns = [{title: _seconds(call) for title, call in calls.items()} for _ in range(rounds)]
    return {title: statistics.median(turn[title] for turn in turns) for title in calls}


def mesh_file(edges):
    """The edge count, seconds and peak bytes of ``leftright judge`` on the faces, as OFF."""
    planar = certify(edges)
    n, faces = len(planar.vertices), planar.faces()
    with tempfile.TemporaryDirectory() as name:
        file = Path(name) / "mesh.off"
        with file.open("w", encoding="ascii") as out:
            out.write(f"OFF\n{n} {len(faces)} 0\n")
            out.writelines(f"{v / n:.7f} {v % 997 / 997:.7f} 0\n" for v in range(n))
            out.writelines(f"{len(face)} {' '.join(map(str, face))}\n" for face in faces)
        command = [*PYTHON, "-c", _COMMAND, "judge", file]
        output = subprocess.run(command, capture_output=True, check=True).stdout
    return [len(edges), *json.loads(output.splitlines()[-1])]


def measurements(size, rounds):
    """At the usual size, the file has a million edges."""
    return {"calls": race(mesh(size), rounds), "file": mesh_file(mesh.__wrapped__(10 * size // 3))}
