"""Plant a one-line fault in a phase, and see that phase's own oracle reject the outcome."""

import random
from functools import cache
from itertools import combinations, starmap

import pytest
from librt.vecs import vec
from mypy_extensions import i32

from certified.engine.phases import orientation_claim
from proofs_checks.euler import check_embedding
from proofs_checks.homeomorphism import check_kuratowski
from proofs_checks.invariants import InvariantOracle
from proofs_checks.orientation import check_orientation
from proofs_checks.partition import check_no_partition, check_partition
from proofs_checks.violation import Violation
from support import families
from support.branch_faults import FAULTS as BRANCHES
from support.source_copy import RunawayError, SourceCopy

# phase -> name -> (module, the right text, the wrong text), shared with the audit's where equal
FAULTS = {
    "orientation": {
        "no chordal bit": BRANCHES["chordal-bit"],
        "everything chordal": BRANCHES["chordal-strict"],
        "equal lowpoints count twice": BRANCHES["lowpt2-tie"],
        "old lowpoint forgotten": BRANCHES["lowpt2-from-lowpt"],
        "higher point forgotten": BRANCHES["lowpt2-from-higher"],
        "parent edge taken back": ("orientation", "height[w] >= h - 1", "height[w] >= h - 2"),
        "no update on backtracking": ("orientation", "if h > 0:", "if False:"),
        "lowpt2 starts low": (
            "orientation",
            "= w, height[w]",
            "= w, height[w]; lowpt2[e] = lowpt[e]",
        ),
        "parallel edges kept": ("graph", "w != v and last_seen_from[w] != v", "w != v"),
    },
    "partition": {
        "conflict at equal height": BRANCHES["conflict-strict"],
        "conflict by the low end": BRANCHES["conflict-high-end"],
        "no alignment": BRANCHES["align"],
        "left trim skipped": BRANCHES["trim-left"],
        "right trim skipped": BRANCHES["trim-right"],
        "dropped pair on one side": BRANCHES["drop-left"],
        "emptied interval not opposite": ("partition", "low] = OPPOSITE", "low] = RIGHT"),
        "other half of a pair lost": BRANCHES["conflict-right"],
        "tree edge without side": ("partition", "self.ref[e] = self.highest_edge(Q)", "pass"),
        "tree edge by lower edge": ("partition", "L.high] > self.lowpt", "L.high] < self.lowpt"),
        "constraints not added": ("partition", "self.add_constraints(e_i, e, S, P, Q)", "True"),
        "order without chordal bit": ("nesting", "dfs.nesting_depth(e)", "2 * dfs.lowpt[e]"),
        "signs not multiplied": BRANCHES["sign-product"],
    },
    "embedding": {
        "outgoing sides swapped": ("embedding", "sides.side[e] == RIGHT", "sides.side[e] != RIGHT"),
        "incoming sides swapped": ("embedding", "self.side[b] == RIGHT", "self.side[b] != RIGHT"),
        "left_ref stays": ("embedding", "self.left_ref[h] = 2 * b + 1", "pass"),
        "right edge before": ("embedding", "rings.insert_after(self", "rings.insert_before(self"),
        "twin dart": ("embedding", "^ (node & 1)", "^ (~node & 1)"),
        "parallel edges lost": ("multiedges", "== 2 * graph.m:", "<= 2 * graph.m:"),
    },
    "witness": {
        "r not joined up": ("kuratowski.minor", "range(1, h)", "range(2, h)"),
        "K5 never split": ("kuratowski.centres", "if minor.parent[t] != NONE:", "if False:"),
        "not rooted at the centre": ("kuratowski.centres", "_reroot(minor, ends, centre)", "pass"),
        "edges of H, not of the input": (
            "kuratowski.subdivision",
            "H.input_dart(d) >> 1",
            "d >> 1",
        ),
    },
}


@cache
def graphs():
    """Small graphs on both sides of the boundary, a few of them with parallel edges."""
    rng = random.Random(1)
    found = []
    for seed in range(300):
        n = rng.randint(5, 11)
        if seed % 2:
            edges = families.delaunay(n, seed)
            edges = rng.sample(edges, len(edges) - rng.randint(0, 3))
        else:
            edges = rng.sample(list(combinations(range(n), 2)), 2 * n)
        edges += rng.sample(edges, seed % 3)
        found.append((n, families.shuffled(edges, seed, n)))
    return found


def judgements(copy, n, edges):
    """Run the phases in turn, yielding for each its name and a call of its oracle."""

    def module(name):
        return copy.load(f"reference.{name}")

    def plain(array, size):
        return vec[i32](array[:size])

    graph, dfs = copy.oriented(n, edges)
    ends = graph.ends
    claim = orientation_claim(dfs)
    yield "orientation", lambda: check_orientation(n, edges, claim)

    outcome = module("partition").partition(dfs)
    if isinstance(outcome, module("partition").Partition):
        yield "partition", lambda: check_partition(n, claim.parent, claim.arcs, list(outcome.side))
        simple = module("embedding").embed(dfs, outcome)
        whole = module("multiedges").restore_multiedges(graph, simple)
        rotation = plain(whole.first, n + 1), plain(whole.darts, 2 * len(edges))
        yield "embedding", lambda: check_embedding(n, ends, *rotation)
    else:
        yield "partition", lambda: check_no_partition(n, claim.parent, claim.arcs)
        found = module("kuratowski.extraction").extract(graph, dfs, outcome)
        witness = (
            "K5" if found.branch_count == 5 else "K3,3",
            plain(found.branch, found.branch_count),
            plain(found.first, found.path_count + 1),
            plain(found.edges, found.first[found.path_count]),
        )
        yield "witness", lambda: check_kuratowski(n, ends, *witness)


def first_rejection(copy, phase):
    """The oracle's first complaint about that phase. A crash or a hang does not count as one."""
    for n, edges in graphs():
        copy.reads, copy.budget = 0, 50_000
        try:
            for name, judge in judgements(copy, n, edges):
                if name == phase:
                    judge()
                    break
        except Violation as violation:
            return violation
        except (IndexError, RuntimeError, RunawayError):
            continue
    return None


@pytest.mark.parametrize(
    ("phase", "name"), [(phase, name) for phase, faults in FAULTS.items() for name in faults]
)
def test_the_oracle_of_the_phase_catches(phase, name):
    module, right, wrong = FAULTS[phase][name]
    violation = first_rejection(SourceCopy((f"reference.{module}", right, wrong)), phase)
    assert violation is not None
    assert violation.rule


def test_without_a_fault_every_oracle_agrees_and_no_index_is_negative():
    copy = SourceCopy()
    judged = set()
    for n, edges in graphs():
        for phase, judge in judgements(copy, n, edges):
            judge()
            judged.add(phase)
    assert judged == set(FAULTS)


@pytest.mark.parametrize(
    "name",
    [
        "conflict by the low end",
        "no alignment",
        "left trim skipped",
        "right trim skipped",
        "dropped pair on one side",
        "emptied interval not opposite",
        "other half of a pair lost",
        "constraints not added",
        "order without chordal bit",
    ],
)
def test_the_invariants_catch_a_fault_on_the_stack_while_the_search_runs(name):
    module, right, wrong = FAULTS["partition"][name]
    copy = SourceCopy(
        (f"reference.{module}", right, wrong), ("reference.", "certified.engine.steps")
    )

    def watch(n, edges):
        _, dfs = copy.oriented(n, edges)
        claim = orientation_claim(dfs)
        oracle = InvariantOracle(n, claim.parent, claim.arcs)
        watcher = copy.load("certified.engine.steps").watcher(lambda step: oracle.check(*step))
        copy.load("reference.partition").partition(dfs, watcher)

    with pytest.raises(Violation):
        list(starmap(watch, graphs()))
