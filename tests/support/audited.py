"""A few dozen cases for a real program, and what the audit makes of its answers."""

import random
from collections import Counter
from contextlib import closing
from itertools import combinations

from certified.audit.cases.case import Case
from certified.audit.drivers.process import command_subject
from certified.audit.judging.judge import judge
from certified.audit.running.runner import run_audit
from support import families

PATIENCE = 60.0  # seconds; a busy machine must not look like a hang
PROOFS = {"planar", "rotation", "kuratowski"}
DART_PROOFS = {"planar", "darts", "kuratowski"}

K5 = tuple(families.complete(5))
K33 = tuple(families.complete_bipartite(3, 3))


def case(name, n, edges):
    return Case(f"sample/{name}", "an adapter that garbles its input or output", n, tuple(edges))


def _scrambled(seed):
    """Shuffled and with isolated vertices, so that an adapter which renumbers is found out."""
    rng = random.Random(seed)
    n = rng.randint(7, 12)
    pairs = rng.sample(list(combinations(range(n), 2)), rng.randint(n, 3 * n - 6))
    names = rng.sample(range(n + 2), n)
    return case(f"random-{seed}", n + 2, [(names[u], names[v]) for u, v in pairs])


SIMPLE = (
    case("vertex", 1, ()),
    case("K5", 5, K5),
    case("K33", 6, K33),
    case("K5-less-an-edge", 5, K5[1:]),
    *map(_scrambled, range(36)),
)
LOOPS = (case("loop", 2, [(0, 1), (1, 1)]), case("K33-with-loop", 6, [*K33, (2, 2)]))
PARALLEL = (case("two-cycle", 2, [(0, 1), (1, 0)]), case("K33-doubled", 6, K33 * 2))
EMPTY = case("empty", 0, ())


def outcomes(command, cases, protocol="json"):
    """How many of the cases end in each kind of outcome."""
    with closing(command_subject(command, protocol)) as subject:
        return run_audit(subject, cases, timeout=PATIENCE, shrink=False).counts


def evidence(command, cases):
    """The fields of the replies, and their outcomes: a pass says little if nothing was shown."""
    fields, kinds = set(), Counter()
    with closing(command_subject(command, "json")) as subject:
        for each in cases:
            reply = subject.ask(each, PATIENCE)
            kinds[judge(each, reply).kind] += 1
            fields.update(reply if isinstance(reply, dict) else ())
    return fields, kinds
