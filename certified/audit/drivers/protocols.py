"""The lines of the JSON and graph6 protocols: what can be sent, and what counts as a reply.

No field of a reply is judged here. A reply that passes is an object of modest depth with finite
numbers, so that whoever judges or prints it need not defend against it.
"""

import re
from typing import Final

from librt.vecs import vec
from mypy_extensions import i32

from certified.audit.cases.case import Case
from certified.audit.drivers.subject import Reply
from certified.audit.outcomes import Kind, Outcome
from certified.formats.documents.json_text import STRING, JsonError, decode
from certified.formats.nauty import graph6

PROTOCOLS: Final = ("json", "graph6", "file")

DEEPEST: Final = 20
"""How deep lists and objects may nest. The protocol's own fields need a handful of levels."""

GRAPH6_MOST: Final = 3000
"""The most vertices that are sent as graph6, where they take 750 kB whatever the edges."""

_EXCERPT: Final = 80
_STRING: Final = re.compile(STRING)
_HUGE: Final = re.compile(r"(?<![0-9.])[0-9]{21}")  # more than any 64-bit sentinel
_FAULTS: Final = {
    "not-json": "is not JSON at character {}",
    "too-deep": f"is nested more than {DEEPEST} deep",
    "huge-number": "has a number of more than 20 digits",
    "not-finite": "has a number that is not finite",
    "repeated-key": "gives a key twice",
}


def malformed(rule: str, what: str, output: bytes | bytearray) -> Outcome:
    """An outcome that quotes the beginning of the offending output."""
    excerpt = repr(output[:_EXCERPT].decode(errors="replace"))
    more = "..." if len(output) > _EXCERPT else ""
    return Outcome(Kind.MALFORMED_REPLY, rule, f"{what}: {excerpt}{more}")


def longest_reply(case: Case) -> int:
    """A bound in bytes with room for a certificate and every phase."""
    return (1 << 20) + 200 * case.size


def decode_reply(line: bytes) -> Reply | Outcome:
    """The JSON object on one line, or why there is none."""
    try:
        text = line.decode()
        if _HUGE.search(_STRING.sub("", text)):
            raise JsonError(0, "", "huge-number")
        reply = decode(text, deepest=DEEPEST)
    except UnicodeDecodeError as error:
        return malformed("not-utf-8", f"byte {error.start + 1} of the reply is not UTF-8", line)
    except JsonError as error:
        at, _, rule = error.args
        return malformed(rule, f"the reply {_FAULTS[rule].format(at + 1)}", line)
    if not isinstance(reply, dict):
        return malformed("not-an-object", "the reply is not a JSON object", line)
    return reply


def graph6_line(case: Case) -> bytes | Outcome:
    """The case without a line end, or UNSUPPORTED if graph6 cannot carry it."""
    if case.n > GRAPH6_MOST:
        rule, why = "graph6-size", f"is quadratic, so is not sent past {GRAPH6_MOST:,} vertices"
    elif any(u == v for u, v in case.edges):
        rule, why = "graph6-loops", "cannot express loops"
    elif len({(u, v) if u < v else (v, u) for u, v in case.edges}) < len(case.edges):
        rule, why = "graph6-parallel-edges", "cannot express parallel edges"
    else:
        return graph6.encode(case.n, vec[i32]([v for edge in case.edges for v in edge]))
    return Outcome(Kind.UNSUPPORTED, rule, f"the protocol's limit, not the program's: graph6 {why}")
