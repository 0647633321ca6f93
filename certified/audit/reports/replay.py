"""Replaying one graph: the command to print, and parsing the graph in that command."""

import os
import shlex
from typing import Final

from certified.audit.cases.case import Case
from certified.audit.record import DEFAULT_TIMEOUT, Record
from certified.errors import InputError
from certified.formats.input.source import quote
from certified.formats.nauty import lines
from certified.graphs.graph import paired

GIVEN: Final = "replay/given"
"""The name of a case that is in no suite."""

_MOST_VERTICES: Final = 1_000_000
_LONGEST_WORD: Final = 100_000  # Linux passes no argument of more than 128 KiB to a program.


def replay_command(record: Record, case: Case) -> str | None:
    """A shell command that audits the same program on this case alone; None for a function."""
    if record.subject.invocation is None:
        return None
    program, subject = record.subject.invocation
    files, pipe = record.settings.files if case.suite == "graphs" else (), ""
    has_name = case.name != GIVEN and (case.suite != "graphs" or bool(files))
    if has_name and not case.is_small:
        words = [*program, *files, "--case", case.name]
    elif len(line := case.line) <= _LONGEST_WORD:
        words = [*program, "--replay", line]
    else:
        words, pipe = [*program, "--replay", "-"], f"echo {line} | "
    if record.run.strict:
        words.append("--strict")
    if record.run.require_proofs:
        words.append("--require-proofs")
    if record.settings.timeout != DEFAULT_TIMEOUT:
        words += ["--timeout", repr(record.settings.timeout).removesuffix(".0")]
    return pipe + shell_line([*words, *subject])


def shell_line(words: list[str]) -> str:
    """The words as a POSIX shell reads them back, on one line and without control characters."""
    return " ".join(shlex.quote(word) if word.isprintable() else _escaped(word) for word in words)


def _escaped(word: str) -> str:
    plain = set(range(0x20, 0x7F)) - set(b"'\\!")
    return "$'" + "".join(chr(b) if b in plain else f"\\{b:03o}" for b in os.fsencode(word)) + "'"


def given_case(line: str) -> Case:
    """The graph ``n m u1 v1 ... um vm``, or one in graph6 or sparse6. Else raises `InputError`."""
    words = line.split()
    if len(words) == 1 and not words[0][0].isdigit():
        return _decoded(words[0])
    for word in words:
        if not (word.isascii() and word.isdigit() and len(word) < 20):
            raise _refusal(f"{quote(word)} is not a count or a vertex")
    if len(words) < 2:
        raise _refusal("the counts are missing")
    n, m, *ends = map(int, words)
    if n > _MOST_VERTICES:
        raise _refusal(f"n is {n:,}, and the limit is {_MOST_VERTICES:,}")
    if len(ends) != 2 * m:
        raise _refusal(f"m is {m}, which calls for {2 * m} numbers after it, not {len(ends)}")
    if ends and max(ends) >= n:
        raise _refusal(f"there is no vertex {max(ends)}: vertices count from 0, and n is {n}")
    return Case(GIVEN, "", n, tuple(paired(ends)))


def _decoded(word: str) -> Case:
    if not word.isascii() or not (bare := lines.bare(word.encode())):
        raise _refusal(f"{quote(word)} is none of them")
    try:
        graph, _ = lines.decode(bare, None, 4 * _MOST_VERTICES)
    except InputError as error:
        raise _refusal(f"{error}; for a file, use --graphs") from None
    return Case(GIVEN, "", graph.n, tuple(paired(graph.ends)))


def _refusal(cause: str) -> InputError:
    return InputError(f"--replay takes 'n m u1 v1 ... um vm', graph6 or sparse6: {cause}")
