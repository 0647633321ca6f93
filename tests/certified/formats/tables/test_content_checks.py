"""A layout that we do not read is not misread in silence, nor offered as a wrong table."""

import random
import re
from collections import defaultdict

import pytest

from support.offers import attempt, edges_of, offered
from support.tables import NAMES, non_planar

PROSE = ["The end", "Total 17", "Exported by hand", "Edges of the road network, 2024",
         "See the manual for details.", "Source: field survey", "EOF", "Page 1 of 1"]  # fmt: skip


def weighted_lists(edges, rng):
    lists, is_mutual = defaultdict(list), rng.random() < 0.6
    for u, v in edges:
        weight = rng.randint(1, 9)
        lists[u].append((v, weight))
        if is_mutual:
            lists[v].append((u, weight))
    item = rng.choice(["{},{}", "{}:{}", "{}({})", "({},{})", "{} {}", "{}={}", "{} {}.5"])
    after, between = rng.choice([(" ", " "), ("\t", "\t"), (": ", " "), (" -> ", " "), (";", ";")])
    rows = [u + after + between.join(item.format(*x) for x in row) for u, row in lists.items()]
    return "\n".join(rows) + "\n"


def rows_of(edges, separator, weight):
    return "".join(separator.join([u, v, *weight]) + "\n" for u, v in edges)


def prose_around(edges, rng):
    lines = rng.sample(PROSE, 4)
    above, below = lines[: rng.randint(0, 2)], lines[2 : rng.randint(3, 4)]
    gap, rows = (
        rng.choice(["", "\n"]),
        rows_of(edges, rng.choice(" \t,"), rng.choice([[], ["2.5"]])),
    )
    return "".join(f"{line}\n" for line in above) + gap + rows + gap + "\n".join(below)


def several_tables(edges, rng):
    separator, names = rng.choice(" \t,"), list(dict.fromkeys(v for edge in edges for v in edge))
    data = rng.choice([["colour"], ["x", "y"], ["colour", "x", "y"]])
    cells = {"colour": ["red", "blue"], "x": ["0.5", "1.5", "7.25"], "y": ["0.25", "3.5"]}
    nodes = [["id", *data], *([v, *(rng.choice(cells[d]) for d in data)] for v in names)]
    tables = [
        "".join(separator.join(row) + "\n" for row in nodes),
        f"source{separator}target\n" + rows_of(edges, separator, []),
    ]
    return rng.choice(["", "\n"]).join(rng.sample(tables, 2))


def simple(edges):
    return {frozenset(edge) for edge in edges or ()}


def failures(read, layout, seeds):
    for seed in seeds:
        rng = random.Random(seed)
        n, edges = non_planar(rng)
        names = NAMES[rng.choice(["from 0", "from 1", "words", "letters", "series"])](n, rng)
        edges = [(names[u], names[v]) for u, v in edges]
        text = layout(edges, rng)
        graph, messages = attempt(read, text)
        of_tables = [re.sub(r"\n  --format (?!edgelist).*", "", message) for message in messages]
        offers = list(map(simple, offered(read, text, of_tables)))
        is_right = simple(edges) in [simple(edges_of(graph)), *offers]
        if not is_right and (offers or not messages):
            yield text, messages


@pytest.mark.parametrize("layout", [weighted_lists, prose_around, several_tables])
def test_no_silent_misreading_and_no_offers_that_are_all_wrong(read, layout):
    assert next(failures(read, layout, range(100)), None) is None


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1 2\n2 3\n3 4\n4 1\nThe end\n", "5: the row with 'The' and 'end' has words"),
        ("a b c\nb c d\nc d a\n", "1: column 3 also holds vertices"),
        ("source,target\na,b\nFrom,To\nb,c\n", "3: .* looks like a header of a second table"),
        ("source,target\n1,2\nsource,target\n2,3\n", "1: the row with 'source' and 'target'"),
    ],
)
def test_what_is_left_over_is_refused_with_no_offer_and_warned_of_if_forced(read, text, cause):
    graph, (message,) = attempt(read, text)
    assert graph is None
    assert re.search(f"g:{cause}[^\n]*$", message)
    graph, messages = attempt(read, text, "--format edgelist")
    assert graph is not None
    assert re.search(f"g:{cause}", messages[0])


@pytest.mark.parametrize(
    "text",
    [
        "0 0 0 1 1 2 2 3\n1 4 5 2 6 3 7 4\n",
        "0-1, 0-4, 0-5, 1-2, 1-6, 2-3, 2-7\n",
        "4 8\n0 2 4 6 8\n1 3 0 2 1 3 0 2\n",
        "n = 4;\nE = [|0,1|0,2|1,3|];\n",
    ],
)
def test_many_edges_in_a_row_are_refused_with_no_offer(read, text):
    graph, (message,) = attempt(read, text)
    assert graph is None
    assert message.endswith("not in a format that leftright reads")


@pytest.mark.parametrize(
    "text",
    [
        "edges:\n  - [a, b]\n  - [b, c]\n  - [c, a]\n",
        "- - 1\n  - 2\n- - 1\n  - 3\n- - 2\n  - 3\n",
        "Task,Duration,Predecessors\nA,3,\nB,5,A\nC,2,A\nD,7,B;C\nE,4,A;D\n",
    ],
)
def test_punctuation_and_scattered_pairs_are_not_offered_for_a_table_that_fails(read, text):
    graph, (message,) = attempt(read, text)
    assert graph is None
    assert "\n" not in message


@pytest.mark.parametrize(
    ("text", "is_doubted"),
    [
        ("petersen IheA@GUAo\n", True),
        ("K33 EFz_\n", True),
        ("1,9 1,12\n2,3 2,7\n3,9 4,5\n", True),
        ("node_a node_b\n", False),
        ("ann@x bob@x\nbob@x cy@x\n", False),
    ],
)
def test_codes_are_doubted_as_names_if_no_two_edges_meet(read, text, is_doubted):
    read.edges(text)
    assert ["no two edges meet" in warning for warning in read.warnings] == [True] * is_doubted


@pytest.mark.parametrize(
    "text",
    [
        "| from | to |\n|---|---|\n| a | b |\n| b | c |\n",
        "| from | to |\n| :-: | -: |\n| a | b |\n| b | c |\n",
        "from | to\n-----+---\na | b\nb | c\n",
        "+------+----+\n| from | to |\n+------+----+\n| a | b |\n| b | c |\n+------+----+\n",
    ],
)
def test_the_rules_of_a_drawn_table_are_no_edges(read, text):
    assert read.edges(text) == [("a", "b"), ("b", "c")]
    assert read.warnings == []
