"""Edge lists: one edge a row, as in SNAP, CSV and TSV files.

Almost any text splits into rows of two words, so the work here is in not believing it.

    text → `dialects` → `layouts` → `ends` → `readings`, which tries and weighs them → `offers`

A table with one sensible reading gets it. If one is far the likeliest, a warning states it. Any
other table is refused. Warnings and refusals offer the other readings, each with what it gives.
"""

import re
from collections.abc import Iterator

from librt.vecs import vec
from mypy_extensions import i32

from certified.errors import InputError
from certified.formats.input.choices import Choices
from certified.formats.input.source import Source, line_at, quote
from certified.formats.lists.rivals import rivals
from certified.formats.tables.costs import SURE
from certified.formats.tables.dialects import BLANK
from certified.formats.tables.edge_warnings import lost_row, warn_of_counts, warn_of_names
from certified.formats.tables.layouts import MOST_COLUMNS, Layout, repeat_of_header
from certified.formats.tables.offers import described, offers
from certified.formats.tables.readings import Outcome, Reading, Table, Trial
from certified.graphs.graph import Graph
from certified.graphs.parsed import ParsedGraph
from certified.tables.columns import WIDEST, doubt_of_zeros, possible_columns


def read(source: Source) -> Iterator[ParsedGraph]:
    """The one graph of the file. Names are integers if all are written as such, else text."""
    if (found := choose(source)) is None:
        yield ParsedGraph(Graph(range(0), vec[i32]()), "edgelist", 1)
        return
    layout = found.reading.layout
    is_plain = layout.width == 2 and not layout.labels and layout.dialect.separator == BLANK
    how = "" if is_plain else described(found.reading)
    yield ParsedGraph(found.graph, "edgelist", _line(layout), how)


def choose(source: Source) -> Trial | None:
    """The reading of a table, with its graph, after any warnings; None for a text with no row."""
    choices = source.choices
    if choices.separator and re.search(r'["\ud800-\udfff]', choices.separator):
        raise InputError("the separator must be UTF-8 text without a double quote")
    table = Table(source)
    usual = table.layouts(choices)[0]
    if not usual.body and not usual.header:
        cause = "there is no edge here; --format edgelist reads the empty graph"
        if source.format is None:
            lost = _uncommented(table) if lost_row(usual) else []
            raise source.error(1, cause + offers(table, lost, None, []))
        _warn_of_lost_row(table, usual, None)
        return None
    _refuse_if_too_wide(table)
    outcome = table.weigh(choices)
    best = outcome.chosen
    if best is None or _rivals(source, best):
        raise _refusal(table, table.weigh(choices, thoroughly=True))
    layout = best.reading.layout
    for title in layout.titles:
        line = line_at(layout.dialect.data, title.start)
        source.warn(line, f"skipped {quote(layout.dialect.text(title))} as a title")
    if assumption := _assumption(source, outcome):
        others = table.weigh(choices, thoroughly=True).trials
        others = [trial for trial in others if trial.reading.key != best.reading.key]
        others += _uncommented(table) if _is_cut(layout) else []
        source.warn(_line(layout), assumption + offers(table, others, best, []))
    _warn_of_other_shapes(table, best)
    if not _warn_of_lost_row(table, layout, best) and not best.graph.m:
        source.warn(_line(layout), "there is no edge below this header")
    warn_of_counts(source, table.data, layout.body[0].start if layout.body else 0, best.graph)
    warn_of_names(source, table.data, best.graph)
    return best


def _line(layout: Layout) -> int:
    """The line of the header, or else of the first row."""
    return line_at(layout.dialect.data, (layout.header or layout.body[0]).start)


def _refuse_if_too_wide(table: Table) -> None:
    """Weighing takes time by the column, so in a row of very many the ends must be named."""
    source, found = table.source, table.layouts(table.source.choices)
    widest = max(found, key=lambda layout: layout.width)
    is_said = source.format or source.choices.columns
    if widest.width > WIDEST and not is_said and not any(layout.named() for layout in found):
        cause = f"the row has {widest.width:,} fields; if two are an edge, pass --columns A,B"
        raise source.error(_line(widest), cause + offers(table, [], None, rivals(source)))


def _rivals(source: Source, best: Trial) -> bool:
    """Whether another format is as likely, as it is where nothing explains the further columns."""
    is_unsaid = source.choices._replace(sheet=None) == Choices()
    is_open = is_unsaid and not best.ends.is_expected and not best.reading.layout.labels
    return is_open and bool(rivals(source))


def _assumption(source: Source, outcome: Outcome) -> str:
    """What a warning must state about the chosen reading, if anything."""
    best, *others = outcome.trials
    layout, choices = best.reading.layout, source.choices
    if (
        best.ends.remark
        or not best.ends.is_expected
        or any(
            other.reading.key[:3] == best.reading.key[:3]
            or other.reading.key[0] != best.reading.key[0]
            for other in others
        )
    ):
        return ", ".join(filter(None, [f"read {described(best.reading)}", best.ends.remark]))
    top = quote(layout.dialect.text(layout.header or layout.body[0]))
    if not layout.header:
        return f"read {top} as an edge, though it may be a header" if others else ""
    is_said = choices.header or choices.format or choices.columns
    is_known = is_said or layout.named()
    if not is_known and best.graph.n and isinstance(best.graph.vertices[0], str):
        is_known = possible_columns(layout.labels)
    return f"skipped {top} as a header" if others or not is_known else ""


def _refusal(table: Table, outcome: Outcome) -> InputError:
    source, trials = table.source, outcome.trials
    usual = min(table.layouts(source.choices), key=lambda layout: layout.cost)
    if against := outcome.fault or (trials[0].objection if trials else None):
        line, cause = against.line, against.cause
    elif trials:
        line, cause = _line(trials[0].reading.layout), _question([t.reading for t in trials])
    else:
        line, cause = _line(usual), _missing_columns(table)
    if outcome.fault:  # A slip in one row is no reason to offer its weights as vertices.
        trials = [trial for trial in trials if trial.ends.cost < 2 * SURE]
    other_formats = rivals(source) if source.format is None else []
    if _is_cut(usual) or lost_row(usual):
        trials = trials + _uncommented(table)
    return source.error(line, cause + offers(table, trials, None, other_formats))


def _question(readings: list[Reading]) -> str:
    """What the two likeliest readings disagree on."""
    one, other = readings[0].layout, readings[:2][-1].layout
    if one.dialect.separator != other.dialect.separator:
        return "what separates the fields?"
    if one.start != other.start and (header := one.header or other.header):
        return f"the row {quote(one.dialect.text(header))} may be a header or an edge"
    return "which two columns are the ends of an edge?"


def _missing_columns(table: Table) -> str:
    choices = table.source.choices
    layout = table.layouts(choices)[0]
    top = quote(layout.dialect.text(layout.header or layout.body[0]))
    return (
        f"{quote(','.join(choices.columns or ()))} is not two different columns of the row {top}; "
        "give each by its name in the header, or by its position from 1"
    )


def _is_cut(layout: Layout) -> bool:
    """Whether a name such as ``#tag`` may have been taken for a comment at the end of its row."""
    dialect = layout.dialect
    is_open = dialect.comments and dialect.separator == BLANK
    return is_open and re.search(rb"[#%](?<=[ \t].)\S", dialect.data) is not None


def _warn_of_other_shapes(table: Table, best: Trial) -> None:
    """The rows may be those of a matrix, or its cells, or those of several tables."""
    source, (layout, ends), graph = table.source, best.reading, best.graph
    is_square = source.format is None and not layout.labels and layout.width == graph.m > 2
    if is_square and (matrices := [r for r in rivals(source) if r.format == "matrix"]):
        cause = "read each row as an edge, though the table is square"
        source.warn(_line(layout), cause + offers(table, [], best, matrices))
    others = (layout.column(i) for i in range(min(layout.width, MOST_COLUMNS)) if i not in ends)
    if doubt := doubt_of_zeros(graph.m, graph.vertices, others):
        source.warn(_line(layout), doubt)
    if (at := repeat_of_header(layout)) >= 0:
        cause = "this row is the same as the header, but is read as an edge"
        source.warn(line_at(layout.dialect.data, at), cause)


def _uncommented(table: Table) -> list[Trial]:
    """The readings in which nothing is a comment."""
    trials = table.weigh(table.source.choices._replace(comments=False), thoroughly=True).trials
    return [trial for trial in trials if not trial.objection or trial.objection.is_about_top]


def _warn_of_lost_row(table: Table, layout: Layout, best: Trial | None) -> bool:
    if line := lost_row(layout):
        others = offers(table, _uncommented(table), best, [])
        table.source.warn(line, f"skipped as a comment; quote names that start with # or %{others}")
    return bool(line)
