"""Expected values under someone else's search, and how a finding shows theirs beside them."""

import json
import pickle
import random
import xml.etree.ElementTree as ET
from importlib.resources import files

import jsonschema
import pytest

from certified import InputError
from certified.audit import Finding, Report, expected_phases
from certified.audit import record as kept
from certified.audit.cases.case import Case
from certified.audit.judging.judge import judge
from certified.audit.outcomes import Kind
from certified.audit.reports.pictures import save
from certified.audit.reports.summary import first_fault
from certified.cli.main import main
from certified.output.atomic import whole_files

K4 = ((0, 1), (1, 2), (2, 3), (3, 0), (3, 1), (2, 0))


def port(lists, root):
    parent = {}

    def visit(v, above):
        if v not in parent:
            parent[v] = above
            for w in lists[v]:
                visit(w, v)

    for v in root, *range(len(lists)):
        visit(v, -1)
    return [parent[v] for v in range(len(lists))]


@pytest.mark.parametrize("seed", range(25))
def test_any_search_is_followed_and_passes_the_audit(seed):
    rng = random.Random(seed)
    n = rng.randint(1, 9)
    edges = [(rng.randrange(n), rng.randrange(n)) for _ in range(rng.randint(0, 5 * n))]
    order, root = rng.sample(range(len(edges)), len(edges)), rng.randrange(n)
    lists = [[sum(edges[i]) - v for i in order if v in edges[i]] for v in range(n)]
    by_order = expected_phases(n, edges, root=root, order=order)
    assert by_order["parent"] == port(lists, root)
    for row in lists:
        rng.shuffle(row)
    parent = port(lists, root)
    for choice in {"root": root, "neighbours": lists}, {"parent": parent}:
        phases = json.loads(json.dumps(expected_phases(n, edges, **choice)))
        assert phases["parent"] == parent
        reply = {"planar": "side" in phases, "phases": phases}
        assert judge(Case("x/y", "", n, tuple(edges)), reply).kind is Kind.PASSED


@pytest.mark.parametrize(
    ("choice", "why"),
    [
        ({"parent": [-1, 0, 0, 0]}, "is an ancestor of the other"),
        ({"parent": [1, 0, 1, 2]}, "its own ancestor"),
        ({"parent": [-1, 0]}, "2 entries"),
        ({"parent": [-1, 0, 1, 2], "root": 1}, "has a parent"),
        ({"root": 4}, "not in the range"),
        ({"order": [0, 1]}, "leaves out edge 2"),
        ({"neighbours": [[1], [], [], []]}, "leave out 2"),
    ],
)
def test_an_impossible_search_is_refused(choice, why):
    with pytest.raises(InputError, match=why):
        expected_phases(4, K4, **choice)


def record_of(**reply):
    case = Case("hand/k4", "a slip", 4, K4)
    outcome = judge(case, reply)
    example = kept.Example(case, outcome, "minimal", reply=reply, frequency=(2, 5))
    results = (kept.Result(case, outcome, 0),)
    finding = kept.Finding(outcome.kind, "fault", results, example, others=(example,))
    run = kept.Run(results, (finding,), (), False, 0, stopped_early=True)
    return kept.Record(kept.Identity("mine"), kept.Settings(1), run)


def test_a_wrong_value_is_shown_beside_the_expected_one(tmp_path):
    phases = expected_phases(4, K4)
    phases["lowpt2"][2] = 2
    record = record_of(planar=True, phases=phases, note="\x1b[2J")
    report = Report(record)
    (finding,) = report.findings
    marked = [line for line in finding.to_table().splitlines()[1:] if "*" in line]
    assert [" ".join(line.split()[:9]) for line in marked] == ["2 -> 3 tree 0 (0) 2 (1) *"]
    for text in str(report), report.to_junit():
        for part in "you gave 2; expected 1", "2 (1) *", "2 of 5", "Another", "stopped early":
            assert part in text
        assert "\x1b" not in text
    example = record.run.findings[0].example
    assert "you gave 2" in first_fault(example.case, example.outcome)
    data = json.loads(report.to_json())
    schema = json.loads(files("certified.audit").joinpath("report.schema.json").read_text())
    jsonschema.validate(data, schema)
    assert json.loads(data["findings"][0]["others"][0]["reply"])["phases"] == phases
    with whole_files() as batch:
        save(record, tmp_path / "new", batch)
    second, first = sorted((tmp_path / "new").iterdir())
    assert (first.name, second.name) == ("wrong-phase.svg", "wrong-phase-2.svg")
    assert first.read_text() == finding.to_svg()
    assert finding.to_svg().count('class="wrong"') == 1
    assert len({finding, pickle.loads(pickle.dumps(finding))}) == 1


@pytest.mark.parametrize(
    ("fields", "shown"),
    [
        ({"rotation": [[1, 2, 3], [0, 2, 3], [0, 1, 3], [0, 1, 2]]}, "around 1: [0, 2, 3]"),
        ({"phases": {"parent": [-1, 0, 0, 0]}}, "back *"),
        ({"phases": {"parent": [1, 0]}}, "none"),
        ({"phases": {"parent": [-1, 0, 1, 2], "arcs": [[9, 9]], "lowpt": []}}, "9 -> 9"),
        ({"phases": "<b>"}, '"phases": "<b>"'),
        ({"phases": {**expected_phases(4, K4), "side": [1, 1, 1, 1, 1, 0]}}, "one valid choice"),
    ],
)
def test_any_reply_can_be_shown_and_drawn(fields, shown):
    report = Report(record_of(planar=True, **fields))
    assert shown in str(report)
    assert ET.fromstring(report.findings[0].to_svg()).tag.endswith("svg")


def test_a_finding_stored_without_the_last_fields_opens():
    finding = Finding.__new__(Finding)
    finding.__setstate__(["crash", "fault", 1, False, "a/b", 1, (), "", "", ""])
    assert (finding.reply, finding.frequency, finding.others) == (None, None, ())


def test_explain_follows_the_search(tmp_path):
    graph, forest, out = (tmp_path / name for name in ("g.txt", "f.json", "out.json"))
    graph.write_text("".join(f"{u} {v}\n" for u, v in K4[::-1]))
    forest.write_text('{"0": 2, "1": 0, "2": 3}')
    command = ["explain", str(graph), "--forest", str(forest), "-o", str(out)]
    assert main([*command, "--phases"]) == 0
    phases = json.loads(out.read_text())["phases"]
    assert phases == expected_phases(4, K4[::-1], parent=[2, 0, 3, -1])
    assert main(command) == 0
    steps = json.loads(out.read_text())
    assert (steps["forest"]["arcs"], steps["outcome"]["side"]) == (phases["arcs"], phases["side"])
    assert main([*command, "--root", "9"]) == 2
