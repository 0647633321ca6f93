"""Test the translator: ``python tests/lean_campaign.py PROGRAMS PYTHON...``.

PROGRAMS is the folder in which ``lake build leftright-verify check-arrays`` left them. They and the
leftright of each PYTHON are given the same certificates, files and bare arrays, sound and damaged.
All must give the same verdicts and name the same rules, and every rule must be met.
"""

import copy
import gzip
import json
import random
import re
import runpy
import subprocess
import sys
from collections import Counter
from itertools import accumulate, chain, zip_longest
from pathlib import Path

import networkx as nx

from mutation import certificates
from proofs_checks import translator
from support.lean import require, run

TESTS = runpy.run_path(str(Path(__file__).parent / "certified/certificates/test_verification.py"))
CHECKER_RULES = {
    rule
    for module in translator.MODULES
    for rule in re.findall(r'Violation\(\s*"([a-z-]+)"', translator.installed(module))
}
READER_RULES = {"encoding", "json", "format", "version", "shape", "distinct-names"}
# The reader builds the offsets itself and refuses these shapes, and no file here is that large.
ONLY_BY_ARRAYS = {
    "graph-shape", "graph-size", "rotation-offsets", "path-offsets", "path-count", "branch-count",
    "kuratowski-kind", "obstruction-kind",
}  # fmt: skip
CHECKERS = {
    "outer": "check_outerplanar",
    "rotation": "check_embedding",
    "kuratowski": "check_kuratowski",
    "obstruction": "check_outer_obstruction",
}
VALUES = [
    None, True, False, -1, 1.0, 2**31 - 1, 2**31, 2**64, 10**640 - 1, -(10**640), "", "a", "0",
    "K4", "K5", "K2,3", "K3,3", [], [0], [[]], [0, 0], {}, {"index": 0, "label": "a"},
]  # fmt: skip
SCRAPS = [
    *(bytes([byte]) for byte in b'{}[],:"\\ \t\f\0\x1f\x7f\x80\xff-+.eE01'),
    *(b"-0 1e0 1.0 1E+2 00 NaN -Infinity null true \\u0061 \\ud800 \\u12 \\/ \\x".split()),
    b"\xef\xbb\xbf", b"\xc3\xa9", b"\xc0\x80", b"\xed\xa0\x80", b"\xf4\x90\x80\x80",
    b'"version": 1, ', b'"outerplanar": true, ', b'"pl\\u0061nar": true, ', b"9" * 4300,
]  # fmt: skip
NAMES = r"""
    0 -0 "0" 1 -1 "a" "\u0061" "é" "\u00E9" "\u00e9" "€" "\u20ac" "😀" "\ud83d\ude00" "\ud83d"
    "\ude00\ud83d" "\ud83d\u0061" "\ud83da" "/" "\/" "\b\f\n\r\t" "\u0008\u000c\u000a\u000d\u0009"
    {"index":0,"label":"a"} {"index":1,"label":"a"} {"index":1,"label":1} {"index":1}
""".split()  # noqa: SIM905
CALLER = """
import json, sys
from librt.vecs import vec
from mypy_extensions import i32
from proofs_checks import euler, homeomorphism, outerplanarity
from proofs_checks.violation import Violation
checkers = vars(euler) | vars(homeomorphism) | vars(outerplanarity)
for name, *arguments in map(json.loads, sys.stdin):
    try:
        checkers[name](*(vec[i32](a) if isinstance(a, list) else a for a in arguments))
        print("accepted")
    except Violation as violation:
        print(violation.rule)
"""


def sound(rng):
    """Certificates of all four kinds, about random multigraphs."""
    graphs = b""
    for _ in range(500):
        graph = nx.empty_graph(n := rng.randint(1, 10), nx.MultiGraph)
        graph.add_edges_from(rng.choices(range(n), k=2) for _ in range(rng.randrange(5 * n)))
        graphs += nx.to_sparse6_bytes(graph, header=False)
    check = [sys.executable, "-m", "certified", "check", "--json", "-"]
    lines = run(check, graphs)[1] + run([*check, "--outerplanar"], graphs)[1]
    documents = list(map(json.loads, lines + TESTS["STORED"]))
    require({call_of(d)[0] for d in documents} == set(CHECKERS.values()), "a kind is lacking")
    return documents


def damaged(document, rng, values, fields):
    """A copy with one or two faults inside these fields."""
    document = copy.deepcopy(document)
    for _ in range(rng.randint(1, 2)):
        inside = [place for field in fields for place in TESTS["places"](document[field])]
        holder, key = rng.choice(inside or [({}, "")])
        if isinstance(holder, dict):
            rng.choice([holder.__setitem__, holder.pop])(key, copy.deepcopy(rng.choice(values)))
            continue
        other = rng.randrange(len(holder))
        match rng.randrange(6):
            case 0:
                del holder[key]
            case 1:
                holder.insert(key, copy.deepcopy(holder[other]))
            case 2:
                holder[key], holder[other] = holder[other], holder[key]
            case 3:
                holder[key] = copy.deepcopy(holder[other])
            case _:
                holder[key] = copy.deepcopy(rng.choice(values))
    return document


def texts(documents, rng):
    """Certificates with faults in the proof, in the shape and in the text."""
    for document in documents:
        text = json.dumps(document).encode()
        yield text
        proof = [field for field in CHECKERS if field in document]
        for _ in range(8):
            yield json.dumps(damaged(document, rng, range(12), proof)).encode()
        yield json.dumps(damaged(document, rng, range(12), ["graph"])).encode()
        for _ in range(2):
            yield json.dumps(damaged([document], rng, VALUES, [0])[0]).encode()
            at = rng.randrange(len(text) + 1)
            yield text[:at] + rng.choice([b"", *SCRAPS]) + text[at + rng.randrange(2) :]
    for line, old, new, _ in TESTS["FORGERIES"]:
        yield line.replace(old, new).encode()
    for a in NAMES:
        for b in NAMES:
            yield TESTS["PATH"].replace('"a", "b"', f"{a}, {b}").encode()
    for n, ends, kind, branch, first, edges in list(certificates.subdivisions())[::3]:
        graph = {"vertices": [*range(n)], "edges": certificates._edges(ends)}
        proof = {"kind": kind, "branch": branch, "paths": certificates._pieces(first, edges)}
        yield json.dumps({**json.loads(TESTS["K5"]), "graph": graph, "kuratowski": proof}).encode()


def files(documents):
    """Ways to lay out a file."""
    lines = "".join(json.dumps(document) + "\n" for document in documents).encode()
    pretty = "\n\n".join(json.dumps(document, indent=2) for document in documents[::20]).encode()
    mixed = pretty + b" \n[]\n\n" + lines[:5000]
    yield from (lines, b"", b" \n\f\n", pretty[:-1], b"\xef\xbb\xbf" + pretty, b"x\n" * 200)
    yield from (mixed, mixed.replace(b"\n", b"\r\n"), mixed.replace(b"\n", b"\r"))


def call_of(document):
    """The checker that judges a sound certificate, and its arguments."""

    def rows(lists):
        return [0, *accumulate(map(len, lists))], [*chain(*lists)]

    field = next(field for field in CHECKERS if field in document)
    graph, proof = document["graph"], document[field]
    start = [CHECKERS[field], len(graph["vertices"]), [*chain(*graph["edges"])]]
    if isinstance(proof, dict):
        return [*start, proof["kind"], proof["branch"], *rows(proof["paths"])]
    return [*start, *rows(document["rotation"]), *[proof] * (field == "outer")]


def calls(documents, rng):
    yield from (["check_embedding", *c] for c in list(certificates.embeddings())[::3])
    for arguments in list(certificates.subdivisions())[::2]:
        yield ["check_kuratowski", *arguments]
    for call in map(call_of, documents):
        arrays = [k for k, argument in enumerate(call) if isinstance(argument, list)]
        yield [call[0], rng.choice([-(2**63), -1, 2**31, 2**63 - 1]), *call[2:]]
        if isinstance(call[3], str):
            yield [*call[:3], rng.choice(["K4", "K5", "K2,3", "K3,3"]), *call[4:]]
        for _ in range(8):
            yield damaged(call, rng, [-(2**31), 2**31 - 1, *range(-3, 9)], [rng.choice(arrays)])


def verdicts(command, data):
    """The status and the output, less the details of each rejection, which are worded freely."""
    code, lines = run(command, data)
    lines = [re.sub(r"(: rejected: [a-z-]+): .*", r"\1", line) for line in lines]
    return [*(re.sub(r"(?<=\d),(?=\d)", "", line) for line in lines), f"status {code}"]


def require_agreement(ours, theirs, python):
    for i, (a, b) in enumerate(zip_longest(ours, theirs), 1):
        require(a == b, f"in line {i} of the output, Lean says {a!r} and {python} says {b!r}")


def require_rules(what, total, met, wanted):
    require(not wanted - set(met), f"no {what} broke {sorted(wanted - set(met))}")
    print(f"agreed on {total:,} {what}s: {dict(sorted(Counter(met).items()))}")


def main(programs, *pythons):
    require(pythons, "name a Python")
    rng = random.Random(1)
    documents = sound(rng)
    verifier = [Path(programs, "leftright-verify"), "-"]

    cases = list(texts(documents, rng))
    met = []
    for data in [b"\n".join(cases), *files(documents)]:
        ours = verdicts(verifier, data)
        for python in pythons:
            theirs = verdicts([python, "-P", "-m", "certified", "verify", "-"], data)
            require_agreement(ours, theirs, python)
        met = met or re.findall(r"(?m): rejected: ([a-z-]+)$", "\n".join(ours))
    require_rules("certificate", len(cases), met, READER_RULES | CHECKER_RULES - ONLY_BY_ARRAYS)

    data = "".join(json.dumps(call) + "\n" for call in calls(documents, rng)).encode()
    _, ours = run([Path(programs, "check-arrays")], data)
    for python in pythons:
        require_agreement(ours, run([python, "-P", "-c", CALLER], data)[1], python)
    require_rules("call", data.count(b"\n"), ours, {"accepted", *CHECKER_RULES})

    text = TESTS["PATH"]
    for data in gzip.compress(text.encode()), text.encode("utf-16"), text.encode("utf-16-be"):
        done = subprocess.run(verifier, input=data, capture_output=True, check=False)
        require(done.returncode == 2 and b" first" in done.stderr, f"no advice on {data[:4]}")


if __name__ == "__main__":
    main(*sys.argv[1:])
