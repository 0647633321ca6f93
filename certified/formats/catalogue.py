"""All formats, and the choice of one for a file.

1. ``--format`` decides.
2. Else a format's mark or extension does. Most formats have a mark that nothing else could have.
3. Else the formats without a mark read the text on `trial`, beside the readings of it as a table,
   and one choice is made among them all. An extension then counts for its format, if that parses.

Each family lists its own formats, and imports a reader on use.
"""

from collections.abc import Iterable, Iterator
from typing import Final

from certified.errors import InputError
from certified.formats import counted, documents, lists, meshes, nauty, tables
from certified.formats.input.limits import CHUNK
from certified.formats.input.signatures import Format, Preview, starts_plainly
from certified.formats.input.source import Source
from certified.formats.input.trial import Way, on_trial
from certified.formats.messages import refuse_if_foreign, settle
from certified.graphs.parsed import ParsedGraph
from certified.tables.chooser import Finding, Reading
from certified.tables.rules import CLEAR, Rule

# Marks are tried in this order. Binary formats come first, since peeking at text consumes the
# stored bytes; then those that stream, since `opening` waits for more than a line. Lists precede
# documents, since a printed array starts like JSON.
_HELD: Final = (*counted.FORMATS, *lists.FORMATS, *documents.FORMATS, *meshes.FORMATS)
FORMATS: Final = (*nauty.FORMATS, *_HELD, *tables.FORMATS)

FORMAT_NAMES: Final[tuple[str, ...]] = tuple(row.name for row in FORMATS if row.module)
_BY_NAME: Final = {row.name: row for row in FORMATS}

# Maps a reader's best finding to the rules to add: first if the file lacks the format's extension,
# then if it has it. The extension decides, unless the text may as well be a table.
_STANDING: Final[dict[Rule | None, tuple[list[Rule], list[Rule]]]] = {
    Rule.MARK: ([], [Rule.MARK]),
    Rule.CHECKS_OUT: ([], [Rule.MARK]),
    Rule.FITS: ([], []),
    Rule.UNCHECKED: ([Rule.AMBIGUOUS], [Rule.FITS]),
    None: ([], [Rule.MARK]),
}


def read_source(source: Source) -> Iterator[ParsedGraph]:
    """Choose the format of ``source`` and read it. On failure, check for an unsupported format."""
    if source.format is not None:
        yield from _BY_NAME[source.format].read(source)
    elif source.choices.columns is None and (stream := _marked(source, nauty.FORMATS)):
        yield from stream.read(source)
    else:
        try:
            yield from _read_held(source)
        except InputError:
            refuse_if_foreign(source)
            raise


def _read_held(source: Source) -> Iterable[ParsedGraph]:
    has_columns = source.choices.columns is not None  # Records in JSON have columns too.
    formats = documents.FORMATS if has_columns else FORMATS
    named = next((row for row in formats if source.extension in row.extensions), None)
    is_plain = named is None and starts_plainly(source)
    marked = None if is_plain else _marked(source, formats if has_columns else _HELD)
    if marked and not (named and _overrules(named, source)):
        return marked.read(source)
    if named and named.may_fit is None:
        return named.read(source)
    return _BY_NAME["edgelist"].read(source) if has_columns else _read_unmarked(source)


def _marked(source: Source, formats: Iterable[Format]) -> Format | None:
    return next((row for row in formats if row.sniff is not None and row.sniff(source)), None)


def _overrules(named: Format, source: Source) -> bool:
    """Whether the extension's format fits so well that an apparent mark is just a vertex name.

    XML is not tried, since its reader must choose the encoding; nor is a document on one line.
    """
    top = source.first_line()
    if named.sniff or not named.may_fit or top.startswith(b"<") or len(top) >= CHUNK:
        return False
    reading = on_trial(source, named.read, named.name)
    return reading.explains and reading.cost <= -CLEAR and any(g.m for g in reading.graphs)


def _read_unmarked(source: Source) -> Iterable[ParsedGraph]:
    """Choose among all readings. If another format is confirmed, tables are not tried."""
    readings = list(format_readings(source))
    if confirmed := [r for r in readings if any(f.rule.cost <= -CLEAR for f in r.findings)]:
        return settle(source, confirmed)
    from certified.formats.tables import edge_list

    readings += edge_list.readings(source)
    return settle(source, readings) if readings else edge_list.read(source)


def format_readings(source: Source) -> Iterator[Reading[Way]]:
    """A reading for each format without a mark that has some evidence in its favour."""
    preview, flags, weight = Preview(source), source.choices.flags(), source.choices.weight
    for row in _HELD:
        is_named = source.extension in row.extensions
        # A flag that means nothing to a format rules it out. Only a matrix may hold weights.
        suits_flags = all(map(row.takes, flags)) and (not weight or row.name == "matrix")
        if row.may_fit is None or not (is_named or (suits_flags and row.may_fit(preview))):
            continue
        reading = on_trial(source, row.read, row.name)
        sign = next((rule for rule in _STANDING if rule and reading.has(rule)), None)
        added = _STANDING[sign][is_named]
        is_sound = reading.explains if sign in (Rule.UNCHECKED, None) else True
        if (sign or added) and is_sound and (reading.graphs or reading.fault):
            findings = [*reading.findings, *map(Finding, added)]
            if sign is Rule.FITS and not is_named:
                doubt = f"though that is a guess; if it is right, pass --format {row.name}"
                findings = [
                    f._replace(cause=f.cause or doubt) if f.rule is sign else f for f in findings
                ]
            yield reading._replace(findings=findings)
