"""Turn the choice of a reading into graphs, warnings or an error, for every format.

A warning or an error offers the other readings that explain the file. Each offer is a line of its
own: the flags, two or more blanks, and the graph that they give.
"""

from collections.abc import Iterable, Sequence
from typing import Final

from certified.formats.input.choices import Choices
from certified.formats.input.signatures import TABLE_EXTENSIONS
from certified.formats.input.source import Source
from certified.formats.input.trial import Way
from certified.graphs.display import outline
from certified.graphs.parsed import ParsedGraph
from certified.tables.chooser import Choice, Reading, choose
from certified.tables.rules import CLEAR, Rule

NOT_READ: Final = "this is not in a format that leftright reads"
_MOST_OFFERED: Final = 8
_QUESTIONS: Final = {
    "format": "which format is this?",
    "separator": "what separates the fields?",
    "header": "is the first row a header or an edge?",
    "columns": "which two columns are the ends of an edge?",
}


def settle(
    source: Source, readings: Sequence[Reading[Way]], *, is_forced: bool = False
) -> Sequence[ParsedGraph]:
    """The graphs of the chosen reading, after its warnings; or else `InputError`.

    The readings are forced if the user's flags leave no others. They may then leave something over.
    """
    choice = choose(readings, is_forced=is_forced)
    if not choice.is_taken:
        raise _refusal(source, choice)
    way, rivals = choice.best.way, choice.rivals
    if choice.best.has(Rule.FITS) and not rivals:  # The user may have meant a table all the same.
        rivals = [r for r in readings if r.has(Rule.EXPECTED) and r.explains][:1]
    offered = offers(rivals)
    remarks = [(f.line or way.graphs[0].line, f.cause) for f in choice.best.findings if f.cause]
    doubts = [cause for _, cause in remarks if cause.startswith("though ")]
    remarks = [(line, cause) for line, cause in remarks if cause not in doubts]
    if doubts or (offered and not remarks):
        remarks.insert(0, (way.graphs[0].line, ", ".join([f"read {way.described}", *doubts[-1:]])))
    if (remarks or way.warnings) and choice.best.cost > -CLEAR:
        refuse_if_foreign(source)
    for i, (line, cause) in enumerate(remarks):
        source.warn(line, cause if i else cause + offered)
    for line, cause in way.warnings:
        source.warn(line, cause)
    return way.graphs


def refuse_if_foreign(source: Source) -> None:
    """Name a format that we do not read, if the text has its mark and no flag says otherwise."""
    from certified.formats.unsupported import foreign_format

    if not (source.format or source.choices.columns) and (name := foreign_format(source)):
        raise source.error(1, f"this looks like {name}, which leftright does not read") from None


def _refusal(source: Source, choice: Choice[Way]) -> Exception:
    best = choice.best
    selected = _selected([best, *choice.rivals] if best.explains else choice.rivals)
    offered = offer_lines(selected)
    if best.fault:
        is_unsaid = source.choices == Choices() and source.extension not in TABLE_EXTENSIONS
        may_be_foreign = is_unsaid and best.has(Rule.BROKEN)
        unknown = f"; unless it is a damaged edge list, {NOT_READ}" if may_be_foreign else ""
        return type(best.fault)(f"{best.fault}{offered or unknown}")
    obstacle = best.obstacle
    line = (obstacle and obstacle.line) or best.way.graphs[0].line
    cause = obstacle.cause if obstacle else ""
    if not offered:
        return source.error(line, f"{cause}; {NOT_READ}" if cause else NOT_READ)
    return source.error(line, (cause or _question(list(selected))) + offered)


def _question(offered: list[Choices]) -> str:
    """The question on which the two likeliest readings differ."""
    one, other = offered[0], offered[1] if len(offered) > 1 else Choices()
    differing = (flag for flag in _QUESTIONS if getattr(one, flag) != getattr(other, flag))
    return _QUESTIONS[next(differing, "format")]


def _selected(readings: Iterable[Reading[Way]]) -> dict[Choices, str]:
    """The flags that select each reading, if any do, with what it gives."""
    ways = [reading.way for reading in readings][:_MOST_OFFERED]
    return {flags: gives(way.graphs) for way in ways if (flags := way.flags())}


def offer_lines(offered: dict[Choices, str]) -> str:
    """Flags and what they give, in two columns, to follow a warning or a refusal."""
    width = max((len(flags.typed()) for flags in offered), default=0)
    return "".join(f"\n  {flags.typed():{width}}    {result}" for flags, result in offered.items())


def offers(readings: Iterable[Reading[Way]]) -> str:
    """The `offer_lines` of some readings."""
    return offer_lines(_selected(readings))


def gives(graphs: Sequence[ParsedGraph]) -> str:
    """Such as ``6 vertices, 9 edges, starting Ayr - Bath``."""
    several = f"; the first of {len(graphs):,} graphs" if len(graphs) > 1 else ""
    return outline(graphs[0]._graph) + several
