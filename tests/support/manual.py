"""Read the manual's pages and the docstrings, and run their examples.

"Writing the manual" in docs/architecture.md says what each kind of block must do.
"""

import ast
import doctest
import json
import re
import shlex
import subprocess
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

from certified import verify
from certified.certificates.reading import names_a_format

_FENCE = re.compile(r"(?ms)^(?:<!-- not run: ([^\n]+) -->\n)?```(\w*)\n(.*?)^```$")
_OPERATORS = {"$", "|", "||", "&&", ";", "<", ">", ">>", "(", ")", "do", "then"}


class Block(NamedTuple):
    line: int
    language: str
    text: str
    excuse: str | None  # why a test cannot run it


def blocks(page):
    return [
        Block(page.count("\n", 0, found.start(3)), found[2], found[3], found[1])
        for found in _FENCE.finditer(page)
    ]


def prose(page):
    return _FENCE.sub("", page)


def links(page):
    """The relative ones, as pairs of a path and an anchor. Either may be empty."""
    targets = re.findall(r"\]\(([^)\s]+)\)", re.sub(r"`[^`]*`", "", prose(page)))
    return [target.partition("#")[::2] for target in targets if "://" not in target]


def anchors(page):
    """Those that GitHub makes of the headings."""
    headings = re.findall(r"(?m)^#+ (.*)", prose(page))
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def docstrings(path):
    """Those with an example, and their lines. A compiled module has none, so read its source."""
    source = path.read_text(encoding="utf-8")
    nodes = ast.walk(ast.parse(source)) if ">>>" in source else ()
    return [
        (node.lineno - 1, node.value)
        for node in nodes
        if isinstance(node, ast.Constant) and re.search(r"(?m)^\s*>>> ", str(node.value))
    ]


def leftright_calls(script):
    """The arguments of each ``leftright`` in a shell script, a line at a time."""
    for line in script.splitlines():
        if "leftright" in line:
            lexer = shlex.shlex(line, posix=True, punctuation_chars=True)
            lexer.whitespace_split = True
            words = list(lexer)
            for i, word in enumerate(words):
                if Path(word).name == "leftright" and (i == 0 or words[i - 1] in _OPERATORS):
                    yield list(takewhile(lambda w: w not in _OPERATORS, words[i + 1 :]))


def matches(shown, printed):
    """A ``…`` stands for any text, and on a line of its own for any lines."""
    parts = re.split(r"(?m)^…\n|…", shown)
    return re.fullmatch(".*".join(map(re.escape, parts)), printed, re.DOTALL) is not None


class _Wildcards(doctest.OutputChecker):
    def check_output(self, want, got, optionflags):
        return matches(want, got) or super().check_output(want, got, optionflags)


def run_pycon(text, names):
    test = doctest.DocTestParser().get_doctest(text, names, "the example", None, 0)
    report = []
    runner = doctest.DocTestRunner(_Wildcards(), verbose=False)
    failed, attempted = runner.run(test, out=report.append, clear_globs=False)
    names.update(test.globs)
    assert attempted
    assert not failed, "".join(report)


def run_python(text, names):
    exec(text, names)
    for name in re.findall(r"(?m)^def (test_\w+)", text):
        names[name]()


def _bash(script):
    return subprocess.run(
        ["bash", "-e", "-o", "pipefail", "-c", script],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        check=False,
    )


def run_sh(text, _names):
    done = _bash(text)
    assert done.returncode == 0, done.stdout


def run_console(text, _names):
    assert text.startswith("$ ")
    for entry in re.split(r"(?m)^\$ (?!echo \$\?)", text)[1:]:
        command, _, rest = entry.partition("\n")
        shown, _, status = rest.partition("$ echo $?\n")
        done = _bash(command)
        assert matches(shown, done.stdout), f"{command} printed:\n{done.stdout}"
        assert done.returncode == int(status or 0), command


def run_json(text, _names):
    while text := text.lstrip():
        value, end = json.JSONDecoder().raw_decode(text)
        certificate = value.get("certificate", value)
        if names_a_format(certificate):
            verify(certificate)
        text = text[end:]


RUNNERS = {
    "console": run_console,
    "json": run_json,
    "pycon": run_pycon,
    "python": run_python,
    "sh": run_sh,
}
