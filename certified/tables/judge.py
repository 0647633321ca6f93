"""Which two columns of a table are the ends of its edges.

One pair is *expected* if the labels name it, if they call every other column an attribute, or if
the table is just two names and a weight. Each pair gets findings from the labels and the first
rows, and then from its graph. The first findings give a lower bound on its cost, so graphs are
built cheapest pair first, until no remaining pair can matter. An ordinary table needs only one.
"""

from collections.abc import Iterable, Iterator
from itertools import combinations
from typing import Final, NamedTuple, TypeVar, cast

from certified.errors import InputError
from certified.graphs.graph import Graph
from certified.tables.cells import NUMERIC
from certified.tables.chooser import Choice, Finding, Reading, choose
from certified.tables.columns import (
    Pair,
    first_columns,
    id_columns,
    is_attribute,
    is_numbering,
    position,
    positions,
)
from certified.tables.content_checks import left_over
from certified.tables.numbers import is_number
from certified.tables.rules import CLEAR, OFFERED, Rule
from certified.tables.shape import pieces, sides
from certified.tables.table import MOST_COLUMNS, SAMPLE, Table

T = TypeVar("T", bound=Table)
Paired = Reading[tuple[T, Pair]]
"""A reading of a table, which is two of its columns."""

MOST_GRAPHS: Final = 60
_MOST_PAIRED: Final = 10  # In a wider table, only this many of the likeliest columns are paired.
_FEW: Final = 5  # A column with at most this many distinct values may hold categories.
_GUESSED: Final = Finding(Rule.GUESSED, "though other columns could be the ends")
_KINDS: Final = {
    "time": Rule.UNLIKE,
    "fraction": Rule.MEASURES,
    "date": Rule.MEASURES,
    "mark": Rule.CONTRADICTED,
    "empty": Rule.CONTRADICTED,
}


class Said(NamedTuple):
    """The user's options for a table. A column is a label, or a position from 1."""

    columns: tuple[str, str] | None = None
    is_edge_list: bool = False
    weight: str | None = None

    @property
    def is_forced(self) -> bool:
        """Whether the user has forced a reading, which may then leave something over."""
        return self.is_edge_list or self.columns is not None


def judge(
    table: T,
    said: Said = Said(),  # noqa: B008 (immutable)
    others: Iterable[T] = (),
    most: int = MOST_GRAPHS,
) -> Choice[tuple[T, Pair]] | None:
    """Choose two columns as the ends; None if the table lacks those that the user named.

    ``others`` are other ways to split the same input into cells. No more than ``most`` graphs are
    built. The best reading's causes become warnings or, if it is not taken, the error.
    """
    waiting = [reading for each in (table, *others) for reading in _candidates(each, said)]
    waiting.sort(key=lambda reading: (not reading.has(Rule.EXPECTED), reading.cost))
    waiting = waiting[:most]
    found: list[Paired[T]] = []
    for reach in (CLEAR, OFFERED):
        for candidate in list(waiting):
            whole = [reading for reading in found if not reading.fault]
            best = min(whole, key=lambda reading: reading.rank, default=None)
            if best is None or candidate.has(Rule.EXPECTED) or candidate.cost < best.cost + reach:
                waiting.remove(candidate)
                found.append(_completed(candidate, said))
        if not waiting:
            break
        best, is_taken, rivals = choose(found, is_forced=said.is_forced)
        if is_taken and not rivals and not best.is_remarked:
            break
    return choose(_sharing_leftovers(found), is_forced=said.is_forced) if found else None


def _sharing_leftovers(found: list[Paired[T]]) -> list[Paired[T]]:
    """Charge a row that one reading leaves over to the unexpected readings of the same table too.

    If the expected columns leave something over, other readings get a warning and failed ones are
    dropped, since that finding explains more than their errors would.
    """
    if any(r.has(Rule.EXPECTED) and r.graphs and not r.explains for r in found):
        doubt = Finding(Rule.ASSUMED, "though the usual reading leaves something over")
        found = [
            r if r.has(Rule.EXPECTED) else r._replace(findings=[*r.findings, doubt])
            for r in found
            if not r.fault or r.has(Rule.EXPECTED)
        ]
    rows = {r.way[0]: f for r in found[::-1] for f in r.findings if f.rule is Rule.ROW_LEFT_OVER}
    return [
        r._replace(findings=[*r.findings, rows[r.way[0]]])
        if r.way[0] in rows and r.explains and not r.has(Rule.EXPECTED)
        else r
        for r in found
    ]


def _candidates(table: T, said: Said) -> Iterator[Paired[T]]:
    """A reading for each pair of columns, with findings from the labels and first rows only."""
    is_usual = not any(finding.rule.cost for finding in table.findings)
    usual = [Rule.EXPECTED, *[Rule.ASKED_FOR] * said.is_edge_list] if is_usual else []
    common = table.findings + [Finding(Rule.LABELLED)] * bool(table.labels)
    if given := _given(table, said):
        yield Reading((table, given), [], [*common, *map(Finding, usual)])
    if given or said.columns:
        return
    expected = expected_ends(table, said)
    for pair, rules in _pairs(table, said, expected).items():
        cells = list(_of_cells(table, pair, is_expected=pair == expected))
        if pair != expected:
            found = [*map(Finding, rules), _GUESSED]
        else:  # Columns `from` and `to` that hold dates are probably not the ends.
            has_dates = table.labels and any(f.rule is Rule.MEASURES for f in cells)
            found = [] if has_dates and not said.is_edge_list else list(map(Finding, usual))
        yield Reading((table, pair), [], [*common, *found, *cells])


def _given(table: Table, said: Said) -> Pair | None:
    """The columns that the user named, or the two that are left beside the weight."""
    if said.columns:
        return positions(table.labels, max([table.width, *map(len, table.rows)]), said.columns)
    weight = position(table.labels, table.width, said.weight) if said.weight else None
    if weight is None or table.width != 3 or table.named:
        return None
    first, second = (i for i in range(3) if i != weight)
    return first, second


def expected_ends(table: Table, said: Said) -> Pair | None:
    """The columns that the labels, or else convention, suggest as the ends, if any."""
    labels, width = table.labels, table.width
    if table.named:
        return table.named
    if width > 2 and table.kind(1) == "mark":  # a -> b 0.5
        return 0, 2
    first = first_columns(labels)
    if width <= 2 or said.is_edge_list or table.starts_with_ends:
        return first
    if labels and not is_numbering(labels):
        rest = [i for i, label in enumerate(labels) if i >= first[0] and not is_attribute(label)]
        # Fractions are data, whatever their label.
        rest[2:] = [i for i in rest[2:MOST_COLUMNS] if table.kind(i) != "fraction"]
        if len(rest) == 2:
            return rest[0], rest[1]
        return first if rest == [first[1]] else None
    weights = [cell for cell in table.column(first[1] + 1) if cell]
    is_weighted = width <= first[1] + 2 and all(is_number(w) or w[0] == "{" for w in weights)
    return first if is_weighted else None


def _pairs(table: Table, said: Said, expected: Pair | None) -> dict[Pair, list[Rule]]:
    """The candidate pairs, each with the rules that its position and labels incur."""
    labels = table.labels
    if table.width <= 2 and expected:
        return {expected: []}
    weight = position(labels, table.width, said.weight) if said.weight else None
    by_label = {
        i: [Rule.LESS_LIKELY] * (i < len(labels) and is_attribute(labels[i]))
        for i in range(min(table.width, MOST_COLUMNS))
        if i != weight
    }

    def cost(i: int) -> int:
        by_kind = _KINDS.get(table.kind(i), Rule.EXPECTED)
        return sum(rule.cost for rule in (by_kind, *by_label[i]))

    pairs = {}
    for a, b in combinations(sorted(sorted(by_label, key=cost)[:_MOST_PAIRED]), 2):
        pairs[a, b] = [Rule.UNEXPECTED] * bool(expected) + by_label[a] + by_label[b]
        pairs[a, b] += [Rule.NOT_FIRST] * ((a, b) != (0, 1) and (bool(labels) or not expected))
    for pair in (id_columns(labels) if expected and labels else None, expected):
        if pair:
            pairs.pop((pair[1], pair[0]), None)
            pairs[pair] = [Rule.LESS_LIKELY]
    return pairs


def _of_cells(table: Table, pair: Pair, *, is_expected: bool) -> Iterator[Finding]:
    """Findings from the cells of two columns, which should be names of one kind."""
    one, other = map(table.column, pair)
    kinds = set(map(table.kind, pair))
    if "integer" in kinds:
        kinds.discard("time")
    rules = (_KINDS[kind] for kind in kinds if kind in _KINDS)
    rule = max(rules, key=lambda each: each.cost, default=None)
    cause = "though they hold weights or dates" if rule is Rule.MEASURES and not table.named else ""
    if table.width > 2:
        yield from [Finding(rule, cause)] if rule else []
        yield from [Finding(Rule.UNLIKE)] * (len(kinds) > 1)
    elif cause and len(kinds) > 1:
        yield Finding(Rule.ASSUMED, cause)
    if mark := _joint(table, pair):
        yield Finding(Rule.JOINED, f"though each name in one of them holds {mark!r}")
    # Most graphs are simple, while a column of weights or categories soon repeats a pair.
    simple = len({(u, v) for u, v in zip(one, other, strict=True) if u != v})
    if table.width > 2 and simple < len(one):
        yield from [Finding(Rule.REPEATS)] * (1 + (2 * simple < len(one) and not is_expected))


def joints(table: Table, said: Said) -> set[str]:
    """Separators that seem to remain inside the names. Commas are too common in names to count."""
    pairs = _pairs(table, said, expected_ends(table, said))
    return {_joint(table, pair) for pair in pairs} - {","}


def _joint(table: Table, pair: Pair) -> str:
    """A separator that would split every name of one of the two columns, or ""."""
    for i, opposite in (pair, pair[::-1]):
        cells, marks = table.column(i), table.separators(i)
        if marks and table.kind(i) not in {*NUMERIC, "mark"}:
            for mark in marks:
                # Punctuation in both columns is part of the names, except bars in a wide row.
                is_shared = all(mark in cell for cell in table.column(opposite))
                is_own = not is_shared or (mark == "|" and table.width > 2)
                if is_own and (not table.named or mark in (";", "|")):
                    return mark
        is_keyed = all(cell.count(":") == 1 for cell in cells) and not table.named  # a:b,3
        is_keyed = is_keyed and len({cell.partition(":")[0] for cell in cells}) > 1
        if is_keyed and all(map(is_number, table.column(opposite))):
            return ":"
    return ""


def _completed(candidate: Paired[T], said: Said) -> Paired[T]:
    """The reading with its graph, and with the findings that need the graph."""
    (table, pair), findings = candidate.way, list(candidate.findings)
    try:
        graph = table.graph(pair)
    except InputError as fault:
        # Guessed columns that fail get the worst penalty for shape. In the expected columns, the
        # bad row may explain odd kinds of cell, so those findings are dropped.
        if candidate.has(Rule.GUESSED):
            findings += [Finding(Rule.SPARSE)] * 2
        else:
            findings = [f for f in findings if f.rule not in _KINDS.values() or f in table.findings]
        return Reading(candidate.way, [], [*findings, Finding(Rule.BROKEN)], fault)
    if table.width > 2 and not _given(table, said):
        shape = _of_shape(table, graph, candidate, said)
        findings = [f for f in findings if f.rule is not Rule.REPEATS or shape != [Rule.CATEGORIES]]
        findings += map(Finding, shape)
    findings += left_over(table, pair, graph, is_picked=said.columns is not None)
    findings += table.faults(pair, graph)
    return Reading(candidate.way, [cast("Graph[object]", graph)], findings)


def _of_shape(
    table: Table, graph: Graph[int] | Graph[str], candidate: Paired[T], said: Said
) -> list[Rule]:
    """Rules for the graph's shape. Ids, dates or weights give a forest; categories give hubs."""
    first, second = sides(graph.ends, graph.n)
    is_split = first + second == graph.n
    has_hubs = is_split and min(first, second) <= _FEW and graph.m > 0
    is_guessed = candidate.has(Rule.GUESSED)
    # A label may mislead: `source` may say where a fact came from.
    if has_hubs and candidate.has(Rule.REPEATS) and not said.is_edge_list and not is_guessed:
        has_others = sum(not is_attribute(label) for label in table.labels[:MOST_COLUMNS]) > 2
        if has_others and not all(is_number(str(name)) for name in graph.vertices[:SAMPLE]):
            return [Rule.CATEGORIES]
    if graph.m > graph.n + 2:  # As in every connected graph that is not planar.
        is_lopsided = is_split or 2 * min(first, second) < max(first, second)
        return [Rule.LOPSIDED] * is_lopsided + [Rule.HUBS] * has_hubs
    is_tree = graph.m < graph.n and pieces(graph.ends, graph.n) == 1
    if not is_tree and not graph.m == graph.n == first == second:
        return [Rule.SPARSE, Rule.SPARSE] + [Rule.LOPSIDED] * is_split
    # Penalise a tree in guessed columns twice if the header names other columns.
    return [Rule.SPARSE] * (1 + (is_guessed and table.named is not None))
