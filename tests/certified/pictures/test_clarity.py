"""No label can be taken for another vertex's, and no dashed edge seems to end where it does not."""

import json
import os
import random
import re
import subprocess
from functools import cache
from html import unescape
from itertools import combinations, cycle, pairwise

import networkx as nx
import pytest

from certified import certify, certify_on_face
from certified.engine.strays import few_strays
from certified.pictures import labels, nonplanar, routes
from certified.pictures.svg import FONT_SIZE, text_width
from certified.pictures.wrapping import wrapped
from support.strayed import strayed
from support.svg_reader import Picture, distance
from support.tools import executable

# Each name has one line and ends with its number, so a text tells whose it is.
NAMES = {
    "short": "node_{}".format,
    "long": lambda v: f"{('org.example.core.Parser', 'db', 'load_balancer_standby')[v % 3]}#{v}",
    "wide": lambda v: f"{('WWWMMMWWW', 'ЖЩЮШФЖЩЮ', 'шжюмщыфшж', 'OQGDOQGD')[v % 4]}{v}",
    "foreign": lambda v: f"{('東京都千代田区', 'Αθήνα', 'القاهرة', 'ירושלים', 'Zürich')[v % 5]}{v}",
}


def numbered(graph):
    return nx.convert_node_labels_to_integers(graph)


def cylinder(rings, around):
    """With one edge from the first ring to the last, which is in the witness."""
    graph = numbered(nx.grid_2d_graph(rings, around, periodic=(False, True)))
    graph.add_edge(0, len(graph) - around // 2)
    return graph


@pytest.fixture(autouse=True)
def _one_search_for_each_graph(monkeypatch):
    """Choosing the edges to dash takes most of a picture's time."""
    monkeypatch.setattr(
        nonplanar, "few_strays", lambda n, e, hint: strays(n, tuple(e), hint and tuple(hint))
    )


strays = cache(few_strays)
NOT_PLANAR = {
    "Petersen": nx.petersen_graph(),
    "mesh": nx.Graph(strayed("mesh", 3, 1, 5, 6)[0]),
    "cylinder": cylinder(6, 10),
    "torus": numbered(nx.grid_2d_graph(6, 6, periodic=True)),
    "many dashes": nx.gnm_random_graph(30, 102, seed=1),
}
PICTURES = {
    **{name: certify(graph, short=True) for name, graph in NOT_PLANAR.items()},
    "grid": certify(numbered(nx.grid_2d_graph(4, 6))),
    "outerplanar": certify(nx.ladder_graph(6)),
    "star": certify(nx.star_graph(20)),
    "components": certify(nx.disjoint_union_all([nx.wheel_graph(6), nx.path_graph(3)] * 3)),
    "on a face": certify_on_face(nx.wheel_graph(8), [1, 3, 5]),
    "on no face": certify_on_face(nx.cycle_graph(8), [0, 4, 2, 6], ordered=True),
}


def gap(box, p):
    low, high = box
    x, y = (
        max(low.real - p.real, 0, p.real - high.real),
        max(low.imag - p.imag, 0, p.imag - high.imag),
    )
    return abs(complex(x, y))


def estimated(picture, share=1.0):
    """The box of each text, in a font that has a share of the estimated width."""
    boxes = []
    for (words, p), anchor in zip(picture.texts, picture.anchors, strict=True):
        width = share * text_width(words)
        low = p - width * {"start": 0, "middle": 0.5, "end": 1}[anchor] - 0.85j * FONT_SIZE
        boxes.append((low, low + complex(width, FONT_SIZE)))
    return boxes


def faults(picture, boxes):
    """What misleads about the labels of one line."""
    names = {name for name, *_ in picture.vertices}
    shown = [(w, box) for (w, _), box in zip(picture.texts, boxes, strict=True) if w in names]
    found = [
        f"{a} is on {b}"
        for (a, (p, q)), (b, (r, s)) in combinations(shown, 2)
        if p.real < s.real and r.real < q.real and p.imag < s.imag and r.imag < q.imag
    ]
    for words, box in shown:
        rims = sorted((gap(box, p) - r, name) for name, p, r, _ in picture.vertices)
        middles = sorted((abs(sum(box) / 2 - p), name) for name, p, _, _ in picture.vertices)
        found += [f"{words} is on vertex {name}" for d, name in rims if d < 0 and name != words]
        led = {
            min(picture.vertices, key=lambda v, start=start: abs(abs(v[1] - start) - v[2] - 1))[0]
            for start, end in picture.lines["leader"]
            if gap(box, end) < 6
        }
        if words not in led and {rims[0][1], middles[0][1]} != {words}:
            found.append(f"{words} is nearer to another vertex")
    return found


def grazes(picture, kind="dropped"):
    """The vertices that a line comes within 3 pixels of, without ending there."""
    return [
        name
        for line in picture.lines[kind]
        for name, p, r, _ in picture.vertices
        if p not in (line[0], line[-1]) and min(distance(p, *s) for s in pairwise(line)) < r + 3
    ]


def unlabelled(picture):
    names = sorted(line for name, *_ in picture.vertices for line in wrapped(name))
    for words, _ in picture.texts:
        if words in names:
            names.remove(words)
    return names


@pytest.mark.parametrize(("name", "kind"), list(zip([*PICTURES] * 2, cycle(NAMES))))
def test_every_label_is_nearest_its_own_vertex_in_any_font(name, kind):
    picture = Picture(PICTURES[name].to_svg(labels=NAMES[kind]))
    assert faults(picture, estimated(picture)) == []
    assert faults(picture, estimated(picture, 0.65)) == []
    assert unlabelled(picture) == []
    assert picture.lines["leader"] == []
    assert grazes(picture) == []


@pytest.mark.parametrize("layout", ["auto", "tutte", "grid"])
@pytest.mark.parametrize("name", NOT_PLANAR)
def test_dashed_edges_clear_the_vertices_that_they_do_not_join(name, layout):
    picture = Picture(PICTURES[name].to_svg(layout=layout))
    assert picture.lines["dropped"]
    assert grazes(picture) == []


def test_chords_of_the_circle_clear_its_vertices():
    picture = Picture(certify(nx.complete_graph(32)).to_svg())
    assert any(words.startswith("Far from planar") for words, _ in picture.texts)
    assert grazes(picture, "edges") == []


def test_an_outline_keeps_its_branch_vertices_apart(monkeypatch):
    monkeypatch.setattr(nonplanar, "LABELLED_LIMIT", 0)
    picture = Picture(certify(cylinder(8, 14), short=True).to_svg(labels=NAMES["long"]))
    assert faults(picture, estimated(picture)) == unlabelled(picture) == grazes(picture) == []


def huddle():
    """Six vertices close together, in a drawing that a far one keeps from growing."""
    rng = random.Random(1)
    points = {v: (v * 14, rng.uniform(0, 20)) for v in range(6)} | {6: (2000, 0)}
    return Picture(certify(nx.path_graph(7)).to_svg(labels=NAMES["long"], layout=points))


def test_a_label_without_room_gets_a_leader():
    picture = huddle()
    assert picture.lines["leader"]
    assert faults(picture, estimated(picture)) == unlabelled(picture) == []


def test_an_edge_that_finds_no_way_round_is_owned_up_to():
    points = {v: (v % 3, v // 3) for v in range(6)} | {6: (1.001, 0)}
    graph = nx.complete_graph(7)
    assert "Too crowded" in certify(graph).to_svg(layout=points)
    assert "Too crowded" not in certify(nx.complete_graph(6)).to_svg()


def test_the_measures_can_fail(monkeypatch):
    monkeypatch.setattr(labels._Sheet, "_is_nearest", lambda *_: True)
    monkeypatch.setattr(labels._Sheet, "_is_free", lambda *_: True)
    monkeypatch.setattr(labels, "_DIRECTIONS", [1])
    monkeypatch.setattr(routes.Router, "_worst", lambda *_: None)
    picture = huddle()
    found = " ".join(faults(picture, estimated(picture)))
    for fault in ("is on vertex", "is nearer", "is on (org|db|load)"):
        assert re.search(fault, found)
    assert grazes(Picture(PICTURES["many dashes"].to_svg()))


MEASURE = """<script>
const boxes = [...document.querySelectorAll("svg")].map((svg) =>
  [...svg.querySelectorAll("text:not([aria-hidden])")].map((text) => {
    const box = text.getBBox(), x = text.getAttribute("x"), y = text.getAttribute("y");
    return [box.x - x, box.y - y, box.width, box.height];
  }));
document.body.textContent = JSON.stringify(boxes);
</script>"""


def test_the_boxes_that_chromium_gives_the_text_do_not_mislead(tmp_path):
    drawn = [
        PICTURES[name].to_svg(labels=NAMES[kind])
        for name, kind in zip(("mesh", "Petersen", "components", "on no face"), NAMES, strict=True)
    ]
    page = tmp_path / "pictures.html"
    page.write_text(f"<!doctype html><body>{''.join(drawn)}{MEASURE}")
    browser = executable("chromium", "chromium-browser", "google-chrome")
    flags = ["--headless", "--disable-gpu", "--no-first-run", "--disable-background-networking"]
    flags += ["--disable-component-update", f"--user-data-dir={tmp_path / 'profile'}"]
    flags += ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    command = [browser, *flags, "--dump-dom", page.as_uri()]
    dom = subprocess.run(command, capture_output=True, text=True, check=True, timeout=120).stdout
    measured = json.loads(unescape(re.search(r"<body>(.*)</body>", dom, re.DOTALL)[1]))
    for picture, sizes in zip(map(Picture, drawn), measured, strict=True):
        assert all(width > 0 for _, _, width, _ in sizes)
        boxes = [
            (p + complex(x, y), p + complex(x + width, y + height))
            for (_, p), (x, y, width, height) in zip(picture.texts, sizes, strict=True)
        ]
        assert faults(picture, boxes) == []
