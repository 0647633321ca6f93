"""The README, the manual and the docstrings say what the product does."""

import json
import os
import re
import shlex
import shutil
import sys
from importlib import import_module
from importlib.metadata import distributions
from importlib.util import find_spec
from pathlib import Path

import pytest

import certified
from certified.cli.main import COMMANDS, main
from certified.errors import CertificateError
from support import manual
from support.tools import require

ROOT = Path(__file__).resolve().parent.parent
PAGES = ["README.md", *sorted(p.relative_to(ROOT).as_posix() for p in ROOT.glob("docs/**/*.md"))]
INSTALLED = Path(certified.__file__).resolve().parent.parent
DOCSTRINGS = {
    ".".join(path.relative_to(INSTALLED).with_suffix("").parts).removesuffix(".__init__"): found
    for package in ("certified", "proofs_checks", "reference")
    for path in sorted((INSTALLED / package).rglob("*.py"))
    if (found := manual.docstrings(path))
}

# Text that shows an example's need of something optional, and whether that is here.
NEEDS = {
    "leftright census": ("geng", shutil.which("geng") or shutil.which("nauty-geng")),
    'backend="leftright"': ("the leftright distribution", any(distributions(name="leftright"))),
    **{name: (name, shutil.which(name)) for name in ("cadical", "nauty-planarg")},
    **{name: (name, find_spec(name)) for name in ("networkx", "numpy", "scipy")},
}
NUMBER = re.compile(r"-?\d+(?:\.\d+)?")


def read(name):
    return (ROOT / name).read_text(encoding="utf-8")


def lacking(text):
    return [what for sign, (what, present) in NEEDS.items() if sign in text and not present]


@pytest.fixture
def clone(tmp_path, monkeypatch):
    """A copy of docs/ without its pictures, where commands find the build under test."""
    require(os.name == "posix" and bool(shutil.which("bash")), "bash")
    shutil.copytree(ROOT / "docs", tmp_path / "docs", ignore=shutil.ignore_patterns("*.svg"))
    # Not `python -m certified`: the audit's replay lines repeat the name of the program.
    start = "import sys; from certified.cli.main import main; del sys.argv[0]; sys.exit(main())"
    programs = tmp_path / "bin"
    programs.mkdir()
    for name, arguments in ("leftright", f'-c "{start}" "$0"'), ("python3", ""):
        script = f'#!/bin/sh\nexec {shlex.quote(sys.executable)} {arguments} "$@"\n'
        (programs / name).write_text(script)
        (programs / name).chmod(0o755)
    monkeypatch.setenv("PATH", str(programs), prepend=os.pathsep)
    monkeypatch.setenv("PYTHONIOENCODING", "utf-8")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def assert_same_picture(made, stored):
    """Layouts use floating point, so coordinates may differ a little between machines."""
    assert NUMBER.split(made) == NUMBER.split(stored)
    assert re.findall(">([^<]+)</t", made) == re.findall(">([^<]+)</t", stored)
    numbers = [[float(x) for x in NUMBER.findall(text)] for text in (made, stored)]
    assert numbers[0] == pytest.approx(numbers[1], abs=1.5)


def examples(page):
    return [b for b in manual.blocks(read(page)) if b.language != "text" and not b.excuse]


@pytest.mark.parametrize("page", [page for page in PAGES if examples(page)])
def test_the_examples_of_a_page(page, clone):
    names, missing = {"__name__": "example"}, []
    for block in examples(page):
        if lacked := lacking(block.text):
            missing += lacked
            continue
        print(f"{page}:{block.line}")  # The last of these in a failure's output is the culprit.
        manual.RUNNERS[block.language](block.text, names)
    for picture in clone.glob("docs/pictures/*.svg"):
        assert_same_picture(picture.read_text(), read(picture.relative_to(clone)))
    require(not missing, " and ".join(missing))


@pytest.mark.parametrize("module", DOCSTRINGS)
def test_the_examples_of_a_module(module):
    missing = lacking(module + "".join(text for _, text in DOCSTRINGS[module] if "import" in text))
    require(not missing, " and ".join(missing))
    for line, text in DOCSTRINGS[module]:
        print(f"{module}:{line + 1}")
        manual.run_pycon(text, dict(vars(import_module(module))))


def test_the_examples_of_compiled_modules_are_found():
    assert {"certified", "certified.engine.stream_filter", "proofs_checks.violation"} <= set(
        DOCSTRINGS
    )


def test_examples_that_cannot_run_have_arguments_that_parse(monkeypatch):
    for name in COMMANDS:
        monkeypatch.setattr(f"certified.cli.commands.{name}.run", lambda _options: 0)
    excused = [block for page in PAGES for block in manual.blocks(read(page)) if block.excuse]
    calls = [call for block in excused for call in manual.leftright_calls(block.text)]
    assert ["check", "docs/examples/petersen.txt"] in calls
    assert [call for call in calls if main(call) != 0] == []
    assert main(["check", "--no-such-flag", "-"]) == 2


@pytest.mark.parametrize("page", PAGES)
def test_no_example_escapes_by_being_indented(page):
    assert not re.findall(r"\n\n {4}.*", manual.prose(read(page)))


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    for path, anchor in manual.links(read(page)):
        target = (ROOT / page).parent / path if path else ROOT / page
        assert target.exists()
        assert not anchor or anchor in manual.anchors(read(target))


def test_the_readme_lists_every_page():
    """A page in a sub-folder is listed by the page that has the folder's name."""
    for page in map(Path, PAGES[1:]):
        index = Path("README.md" if page.parent.name == "docs" else f"{page.parent}.md")
        assert page in {index.parent / path for path, _ in manual.links(read(index))}


@pytest.mark.parametrize("command", COMMANDS)
def test_the_manual_and_the_help_have_the_same_flags(command, capsys):
    assert main([command, "--help"]) == 0
    declared = re.findall(r"(?m)^  (-\S+?)(?: \w+)?(?:, (--\S+).*|\s.*)?$", capsys.readouterr().out)
    flags = {flag for row in declared for flag in row} - {"", "-h", "--help"}
    opening, *sections = read("docs/command-line.md").split("\n## ")
    (section,) = (text for text in sections if text.startswith(f"{command}\n"))
    flag = re.compile(r"(?<![\w-])--?[a-zA-Z][\w-]*")
    assert flags <= set(flag.findall(opening + section))
    table = " ".join(re.findall(r"(?m)^\| (`-.*?) \|", section))
    usage = manual.blocks(section)[0].text
    assert set(flag.findall(table)) | set(re.findall(r"--[\w-]+", usage)) <= flags


def tour_tables(graph, tmp_path):
    """The rows of the tour's tables, from a real run: one for each arc, and one for each step."""
    source, steps = tmp_path / "graph.txt", tmp_path / "steps.json"
    source.write_text(graph, encoding="utf-8")
    assert main(["explain", str(source), "-o", str(steps)]) == 0
    run = json.loads(steps.read_text(encoding="utf-8"))
    name, forest = run["graph"]["vertices"], run["forest"]
    arc = [
        f"{name[v]} {'→' if forest['parent'][w] == v else '↪'} {name[w]}" for v, w in forest["arcs"]
    ]

    def pair(halves):
        left, right = (", ".join(arc[b] for b in halves[side]) or "∅" for side in ("left", "right"))
        return f"({left} \\| {right})"

    numbers = zip(arc, forest["lowpt"], forest["lowpt2"], forest["nesting_depth"], strict=True)
    return [list(map(str, row)) for row in numbers], [
        [str(i), f"{step['kind']} {arc[step['arc']]}", " ".join(map(pair, step["stack"]))]
        for i, step in enumerate(run["steps"], 1)
    ]


def test_the_tour_has_the_numbers_of_a_real_run(tmp_path):
    tables = re.findall(r"(?m)^\|[-:|]+\|\n((?:\|.*\n)+)", read("docs/tour.md"))
    arcs, planar, conflict, _ = (
        [[cell.strip() for cell in re.split(r"(?<!\\)\|", row)[1:-1]] for row in table.splitlines()]
        for table in tables
    )
    graph = read("docs/examples/tour.txt")
    numbers, steps = tour_tables(graph, tmp_path)
    assert [[edge, *rest] for edge, _, *rest in arcs] == numbers
    stacks = ["", *(stack for *_, stack in steps)]
    assert planar == [step for i, step in enumerate(steps) if step[2] != stacks[i]]
    assert conflict == tour_tables(graph + "e c\n", tmp_path)[1][-3:]


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("console", "$ echo one\ntwo\n"),
        ("console", "$ echo one\n"),
        ("console", "$ echo one two\none … three\n"),
        ("console", "$ false | cat\n"),
        ("console", "$ true\n$ echo $?\n1\n"),
        ("sh", "false\ntrue\n"),
        ("pycon", ">>> 1 + 1\n3\n"),
        ("python", "def test_it():\n    assert False\n"),
        ("json", '{} {"format": "leftright-certificate"}'),
    ],
)
@pytest.mark.usefixtures("clone")
def test_a_wrong_example_fails(language, text):
    with pytest.raises((AssertionError, CertificateError)):
        manual.RUNNERS[language](text, {})
