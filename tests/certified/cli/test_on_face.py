"""``--on-face`` and ``--ordered``, in ``check`` and ``draw``."""

import json
from pathlib import Path

import pytest

from certified import certify, certify_on_face, verify

SQUARE = [(1, "1"), ("1", 'a, "b"'), ('a, "b"', -4), (-4, 1)]
RING, CROSSED = '1,"1", "a, ""b""" ,-4', '1,"a, ""b""","1",-4'


@pytest.fixture
def run(leftright):
    def run(command, names, flags=""):
        Path("in.json").write_text(certify(SQUARE).to_json())
        return leftright(command, "in.json", f"--on-face={names}", *flags.split())

    return run


def test_check_gives_the_verdict_and_names_the_gadget(run):
    code, out, _ = run("check", RING, "--ordered --expect on-face")
    assert (code, out.startswith("in.json: on one face in this order")) == (0, True)
    assert run("check", CROSSED, "--expect on-face")[0] == 0
    code, out, err = run("check", CROSSED, "--ordered --short --expect on-face")
    assert code == 1
    assert "added gadget: a wheel with hub *hub" in out
    assert "but it is not on one face in this order" in err


def test_json_is_the_certificate_with_the_gadget(run):
    code, out, _ = run("check", CROSSED, "--ordered --json --expect not-on-face")
    verify(out)
    assert (code, json.loads(out)["graph"]["vertices"][4]) == (0, "*hub")


def test_draw_gives_what_python_does(run):
    found = certify_on_face(SQUARE, [1, -4])
    assert run("draw", "1,-4", "-o -")[1] == found.to_svg()
    assert "yellow vertices are an added gadget" in run("draw", CROSSED, "--ordered -o -")[1]
    run("draw", "1,-4", "-o out.json")
    points = json.loads(Path("out.json").read_text())["positions"]
    assert list(map(tuple, points)) == list(found.planar.drawing().positions.values())


@pytest.mark.parametrize(
    ("command", "names", "flags", "message"),
    [
        ("check", "a, b", "", "no vertex a; a name with a comma goes in double quotes"),
        ("check", "1,1", "", "vertex 1 twice"),
        ("check", "", "", "expected a name"),
        ("check", '1,"a', "", "at character 3"),
        ("check", "1", "--expect planar", "whose verdicts are on-face and not-on-face"),
        ("check", "1", "--outerplanar", "not go with --on-face"),
        ("check", "1", "--cross-check", "not go with --on-face"),
        ("draw", "1", "-o - --outer-face 0", "not go with --on-face"),
        ("draw", CROSSED, "--ordered -o out.json", "ask for SVG"),
    ],
)
def test_a_refusal_names_its_cause(run, command, names, flags, message):
    code, out, err = run(command, names, flags)
    assert (code, out) == (2, "")
    assert message in err
