"""Describe a table's reading in words, and find the flags that select it."""

from collections.abc import Sequence
from itertools import combinations
from typing import Final

from certified.formats.input.choices import Choices
from certified.formats.input.source import line_at
from certified.formats.tables.dialects import BLANK, WORDS
from certified.formats.tables.text_table import TextReading
from certified.graphs.display import shown

_SPELT: Final = {separator: word for word, separator in WORDS.items()}
_CALLED: Final = {"\t": "tabs", BLANK: "blanks", ",": "commas", ";": "semicolons"}


def described(reading: TextReading) -> str:
    """Such as ``columns tf and target, below the header on line 1, separated by commas``."""
    layout = reading.way[0].layout
    first, second = map(shown, _words(reading))
    header = "as a comment names them" if layout.labels else "with no header"
    if layout.header:
        header = f"below the header on line {line_at(layout.dialect.data, layout.header.start)}"
    between = _CALLED.get(layout.dialect.separator) or repr(layout.dialect.separator)
    return f"columns {first} and {second}, {header}, separated by {between}"


def _words(reading: TextReading) -> tuple[str, str]:
    """The two columns by their labels, if ``--columns`` can take those; else by position."""
    labels, (first, second) = reading.way[0].labels, reading.way[1]
    words = [labels[i] if i < len(labels) else "" for i in (first, second)]
    if all(
        word.isprintable() and word[:1].isalpha() and labels.count(word) == 1
        and "," not in word and "  " not in word and len(word) < 40
        for word in words
    ):  # fmt: skip
        return words[0], words[1]
    return str(first + 1), str(second + 1)


def selecting(reading: TextReading, among: Sequence[TextReading]) -> Choices | None:
    """Flags that select this reading over the others ``among``, checked by reading with them."""
    table, columns = reading.way
    text, layout, separator = table.text, table.layout, table.layout.dialect.separator
    given = text.source.choices._replace(comments=layout.dialect.comments)
    differs = {
        "columns": any(r.way[1] != columns for r in among),
        "header": any(bool(r.way[0].layout.header) != bool(layout.header) for r in among),
        "separator": any(r.way[0].layout.dialect.separator != separator for r in among),
        "format": len(among) == 1 and given.comments,
    }
    spare = [flag for flag in differs if not differs[flag]]
    for extra in (more for k in range(len(spare) + 1) for more in combinations(spare, k)):
        flags = {flag for flag in differs if differs[flag] or flag in extra}
        choices = given._replace(
            separator=_SPELT.get(separator, separator) if "separator" in flags else given.separator,
            header=bool(layout.header) if "header" in flags else given.header,
            columns=_words(reading) if "columns" in flags else given.columns,
            format=given.format or ("edgelist" if "format" in flags else None),
        )
        if choices != text.source.choices and (choice := text.judged(choices)):
            best, is_taken, _ = choice
            if is_taken and best.way[0].key(best.way[1]) == table.key(columns):
                return choices
    return None
