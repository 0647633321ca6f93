"""Edge lists: one edge a row, as in SNAP, CSV and TSV files.

    text → `dialects` → `layouts` → `text_table` → the judge of tables → the chooser

This module turns the judge's readings into those that every format gives the chooser, with
their warnings and the flags that select them.
"""

import re
from collections.abc import Iterator
from functools import partial

from librt.vecs import vec
from mypy_extensions import i32

from certified.errors import InputError
from certified.formats.input.choices import Choices
from certified.formats.input.source import Source, quote
from certified.formats.input.trial import Way
from certified.formats.messages import offers, settle
from certified.formats.tables import edge_warnings
from certified.formats.tables.dialects import BLANK
from certified.formats.tables.suggested_flags import described, selecting
from certified.formats.tables.text_table import Text, TextChoice, TextReading, said
from certified.graphs.graph import Graph
from certified.graphs.held import Held
from certified.graphs.parsed import ParsedGraph
from certified.tables.chooser import Finding, Reading
from certified.tables.columns import WIDEST, possible_columns
from certified.tables.rules import Rule


def read(source: Source) -> Iterator[ParsedGraph]:
    """The one graph of the file. Names are integers if all are written as such, else text."""
    if found := readings(source):
        yield from settle(source, found, is_forced=said(source.choices).is_forced)
        return
    text = Text(source)
    line = edge_warnings.lost_row(text.tables(source.choices)[0].layout)
    others = _offers_without_comments(text) if line else ""
    if source.format is None:
        cause = "there is no edge here; --format edgelist reads the empty graph"
        raise source.error(1, cause + others)
    if line:
        source.warn(line, edge_warnings.LOST_ROW + others)
    yield ParsedGraph(Graph(range(0), vec[i32]()), "edgelist", 1)


def readings(source: Source) -> list[Reading[Way]]:
    """The likeliest reading of the text as a table, then those worth offering; none if no row."""
    choices = source.choices
    if choices.separator and re.search(r'["\ud800-\udfff]', choices.separator):
        raise InputError("the separator must be UTF-8 text without a double quote")
    text = Text(source)
    layout = text.tables(choices)[0].layout
    if not layout.body and not layout.header:
        return []
    if fault := _too_wide(text):
        return [Reading(Way([], lambda: None), [], [Finding(Rule.UNCHECKED)], fault)]
    if not (choice := text.judged(choices)):
        raise source.error(
            layout.line_of_top,
            f"{quote(','.join(choices.columns or ()))} is not two different columns of the row "
            f"{quote(layout.top)}; give each by its name in the header, or by its position from 1",
        )
    best = _with_doubt_of_header(choice)
    among = [best, *_worth_offering(text, choice._replace(best=best))]
    warnings = list(_warnings(text, best)) if choice.is_taken else []
    return [_with_way(each, among, warnings if each is best else []) for each in among]


def _too_wide(text: Text) -> InputError | None:
    """An error if a row has very many fields and no named ends: each column costs time to judge."""
    tables = text.tables(text.source.choices)
    widest = max(tables, key=lambda table: table.width)
    if widest.width <= WIDEST or said(widest.choices).is_forced or any(t.named for t in tables):
        return None
    cause = f"the row has {widest.width:,} fields; if two are an edge, pass --columns A,B"
    return text.source.error(widest.layout.line_of_top, cause)


def _with_doubt_of_header(choice: TextChoice) -> TextReading:
    """The best reading, with a finding that states any doubt about its header."""
    best, table = choice.best, choice.best.way[0]
    layout, choices, rivals = table.layout, table.choices, [r.way[0].layout for r in choice.rivals]
    other_tops = [r for r in rivals if r.dialect == layout.dialect and r.start != layout.start]
    cause, rule = "", Rule.ASSUMED
    if not choice.is_taken:
        if best.explains and not best.obstacle and rivals[0] in other_tops:
            top = quote((layout if layout.header else rivals[0]).top)
            cause, rule = f"the row {top} may be a header or an edge", Rule.AMBIGUOUS
    elif rivals != other_tops or any(f.cause.startswith("though ") for f in best.findings):
        pass  # The warning will describe the whole reading.
    elif not layout.header:
        cause = f"read {quote(layout.top)} as an edge, though it may be a header" if rivals else ""
    else:
        has_words = best.graphs[0].n and isinstance(best.graphs[0].vertices[0], str)
        is_known = table.named or (has_words and possible_columns(layout.labels))
        is_said = choices.header or choices.weight in layout.labels or said(choices).is_forced
        if rivals or not (is_known or is_said):
            cause = f"skipped {quote(layout.top)} as a header"
    told = [Finding(rule, cause, layout.line_of_top)] if cause else []
    return best._replace(findings=[*told, *best.findings])


def _worth_offering(text: Text, choice: TextChoice) -> list[TextReading]:
    """The rival readings, plus those under other flags that the best reading's findings suggest."""
    best, rivals = choice.best, choice.rivals
    layout, choices = best.way[0].layout, text.source.choices
    if not best.explains:  # One bad row is no reason to offer the weights as vertices.
        unlikely = [Rule.MEASURES, Rule.CONTRADICTED] if best.graphs else [Rule.MEASURES]
        if best.way[0].named:  # Nor is it a reason to doubt the header.
            unlikely.append(Rule.GUESSED)
        rivals = [r for r in rivals if not any(map(r.has, unlikely))]
        # A reading that is not the expected one must at least give a graph that could be connected.
        rivals = [r for r in rivals if r.has(Rule.EXPECTED) or r.graphs[0].m >= r.graphs[0].n - 1]
    flags: list[Choices] = [choices._replace(header=True)] * best.has(Rule.MAY_BE_HEADER)
    if not choice.is_taken or best.is_remarked:
        is_lost = not choice.is_taken and edge_warnings.lost_row(layout)
        if is_lost or edge_warnings.may_be_cut(layout):
            flags.append(choices._replace(comments=False))
    # These cost a fixed amount more than the best, which lets them be offered but never win.
    costs = [Finding(f.rule) for f in best.findings if f.rule.cost and not f.rule.leaves_over]
    costs += [Finding(Rule.UNEXPECTED), Finding(Rule.AMBIGUOUS)]
    return rivals + [r._replace(findings=costs) for each in flags for r in _likely(text, each)]


def _likely(text: Text, choices: Choices) -> list[TextReading]:
    """The readings that would be taken or offered under other flags."""
    choice = text.judged(choices)
    return [choice.best, *choice.rivals] if choice and choice.best.explains else []


def _with_way(
    reading: TextReading, among: list[TextReading], warnings: list[tuple[int, str]]
) -> Reading[Way]:
    table, columns = reading.way
    graphs, layout = [], table.layout
    if not reading.fault:
        is_plain = table.width == 2 and not table.labels and layout.dialect.separator == BLANK
        held = _held(table.text) if table.width > 2 else None
        how = "" if is_plain else described(reading)
        graphs = [ParsedGraph(table.graph(columns), "edgelist", layout.line_of_top, how, held)]
    way = Way(graphs, partial(selecting, reading, among), warnings, described(reading))
    return Reading(way, reading.graphs, reading.findings, reading.fault)


def _held(text: Text) -> Held:
    from certified.formats.tables.weights import line_of_row, of_column

    file = text.source.name, text.source.choices, text.data
    return Held(weights=partial(of_column, *file), line_of_edge=partial(line_of_row, *file))


def _warnings(text: Text, best: TextReading) -> Iterator[tuple[int, str]]:
    table, columns = best.way
    if line := edge_warnings.lost_row(table.layout):
        yield line, edge_warnings.LOST_ROW + _offers_without_comments(text, best)
    elif not best.graphs[0].m:
        yield table.layout.line_of_top, "there is no edge below this header"
    yield from edge_warnings.of_reading(table.layout, columns, table.graph(columns))


def _offers_without_comments(text: Text, *beside: TextReading) -> str:
    found = _likely(text, text.source.choices._replace(comments=False))
    return offers([_with_way(reading, [*found, *beside], []) for reading in found])
