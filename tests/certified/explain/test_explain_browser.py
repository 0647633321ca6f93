"""The page of ``leftright explain``, opened as a local file in one headless Chromium."""

import base64
import json
import os
import zlib
from contextlib import contextmanager
from importlib.util import find_spec
from itertools import pairwise

import networkx as nx
import pytest

from certified.cli.main import main
from certified.explain.record import MAX_EDGES, MAX_VERTICES
from support.families import delaunay
from support.tools import executable, require

# In this order, its search forks, turns pairs over and aligns edges.
OCTAHEDRON = nx.Graph(
    [(0, 1), (1, 2), (2, 3), (3, 0), *((v, pole) for pole in (4, 5) for v in range(4))]
)

FLAGS = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--force-prefers-reduced-motion",
]

# Presses Next until the end, and reports what is on show each time.
WALK = """
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const arcs = (selector, root) => all(selector, root).map((node) => Number(node.dataset.arc));
const stack = (id) => all(`#${id} tbody tr`).reverse();
const pairs = (id) =>
  stack(id).map((row) => ({ left: arcs(".arc", row.cells[1]), right: arcs(".arc", row.cells[2]) }));
const next = document.getElementById("next");
const seen = [];
while (next.getAttribute("aria-disabled") === "false") {
  next.click();
  seen.push({
    stack: pairs("stack"),
    before: document.getElementById("before").hidden ? null : pairs("before"),
    marks: stack("stack").map((row) => row.cells[0].textContent),
    why: all("#why li").map((line) => line.textContent).join(" "),
    told: arcs("#reason .arc"),
    inTree: arcs("#tree .line.named"),
    inStack: arcs("#stack .named .arc"),
    left: arcs("#tree .line.left"),
    sides: all("#edges tr > :last-child").map((cell) => cell.textContent),
    // The last piece of a back edge comes from the side on which it is drawn.
    drawnLeft: all("#tree .line:not(.trunk)")
      .filter((line) => {
        const length = line.getTotalLength();
        return line.getPointAtLength(length - 20).x < line.getPointAtLength(length).x;
      })
      .map((line) => Number(line.dataset.arc)),
  });
}
return seen;
"""

LAPTOP, PHONE = (1366, 680), (390, 720)
on_both_screens = pytest.mark.parametrize("screen", [LAPTOP, PHONE], ids=["laptop", "phone"])

# What the measuring scripts share. A thing `shows` if all of it is on the screen, unscrolled.
TOOLS = """
const one = (selector) => document.querySelector(selector);
const all = (selector) => [...document.querySelectorAll(selector)];
const box = (node) => node.getBoundingClientRect();
const within = (a, b) =>
  a.left > b.left - 2 && a.right < b.right + 2 && a.top > b.top - 2 && a.bottom < b.bottom + 2;
const shows = (node) =>
  box(node).width > 0 &&
  within(box(node), new DOMRect(0, 0, innerWidth, innerHeight)) &&
  within(box(node), box(node.closest(".viewer, .panel, body")));
const font = (text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().d;
const go = (frame) => {
  one("#slider").value = frame;
  one("#slider").dispatchEvent(new Event("input"));
};
// What `look` sees at a dozen steps, from the first to the last.
const atSteps = (look) => {
  const steps = one("#slider").max - 1, count = Math.min(steps, 12);
  return Array.from({ length: count }, (_, i) => {
    go(1 + Math.round((i * (steps - 1)) / (count - 1)));
    return look();
  });
};
"""

STEP = """
const root = document.documentElement;
const heights = all("#scale text").map((text) => [Number(text.textContent), box(text)]);
const heightOf = (node) => heights.find(([, at]) =>
  Math.abs(at.y + at.height / 2 - box(node).y - box(node).height / 2) < 3)[0];
const nodes = all("#tree .node").filter(shows);
const pointed = all("#beyond button").map((b) => Number(b.textContent.match(/height (\\d+)/)[1]));
const spoken = [...one("#why").textContent.matchAll(/height (\\d+)/g)].map((m) => Number(m[1]));
const known = [...nodes.map(heightOf), ...pointed];
const view = box(one("#window"));
return {
  font: Math.min(...all("#window text").map(font)),
  overflow: [root.scrollWidth - root.clientWidth, root.scrollHeight - root.clientHeight,
    ...all(".panel").map((panel) => panel.scrollWidth - panel.clientWidth)],
  shows: [...all("nav > *"), one("#window"), one("#tree .here")].every(shows) &&
    box(one("#title")).top < box(one("#story")).bottom,
  scale: heights.every(([, at]) => view.left < at.left && at.right < view.right),
  lost: spoken.filter((h) => !known.includes(h)),
  places: ["#next", "#window", "#edges", "#edges tbody tr:last-child", "#stack caption"]
    .map((selector) => [box(one(selector)).x, box(one(selector)).y]).join(),
};
"""

# The least contrast of any text on show with what is behind it, and the lightness of the page.
CONTRAST = """
const lightness = (colour) => {
  const [r, g, b] = colour.match(/[\\d.]+/g).map((c) => ((c / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
};
const behind = (node) => {
  const rect = node.matches("text") && node.parentNode.querySelector("rect");
  const fill = rect && getComputedStyle(rect).fill;
  const colour = fill && fill !== "none" ? fill : getComputedStyle(node).backgroundColor;
  return colour.endsWith(", 0)") && colour.startsWith("rgba") ? behind(node.parentNode) : colour;
};
const ratios = () => all("#window text, h1, h2, li, .name, td, th, small, .hint, .tabs button")
  .map((node) => {
    const ink = getComputedStyle(node)[node.matches("text") ? "fill" : "color"];
    const [a, b] = [ink, behind(node)].map((colour) => lightness(colour) + 0.05);
    return Math.max(a / b, b / a);
  });
return [Math.min(...atSteps(ratios).flat()), lightness(behind(document.body))];
"""

# Two points of the picture: in its margin, and on the last path of the subdivision.
CORNER_AND_EDGE = """
const { right, top } = box(one("#picture svg")), path = all("#picture .witness").at(-1);
const point = path.getPointAtLength(path.getTotalLength() / 4);
const { x, y } = point.matrixTransform(path.getScreenCTM());
return [[right - 8, top + 8], [x, y]];
"""


def named(graph, pattern):
    return nx.relabel_nodes(graph, {v: pattern.format(i) for i, v in enumerate(graph)})


TOWNS = named(
    nx.MultiGraph(
        [*nx.disjoint_union(nx.wheel_graph(6), nx.ladder_graph(8)).edges, (0, 0), (0, 1)]
    ),
    "Gelsenkirchen-Buer-{}",
)
SHAPES = {
    "dodecahedron": nx.dodecahedral_graph(),
    "towns": TOWNS,
    "deep": named(nx.cycle_graph(MAX_VERTICES), "東京都千代田区丸の内{}"),
    "wide": named(nx.star_graph(MAX_VERTICES - 1), "</script> مدينة {}"),
    "endless names": named(nx.complete_graph(5), "W" * 200 + "{}" + "m" * 200),
    "largest planar": named(
        nx.Graph(delaunay(MAX_VERTICES, 1)), "org.example.syntax.module{}.Parser"
    ),
    "largest": nx.circulant_graph(MAX_VERTICES, range(1, 1 + MAX_EDGES // MAX_VERTICES)),
}


class Page:
    def __init__(self, driver, folder):
        self.driver, self.folder = driver, folder

    def open(self, graph, *flags, name="graph.json", screen=LAPTOP):
        self.write(graph, *flags, name=name)
        self.load(screen)

    def write(self, graph, *flags, name="graph.json"):
        """Make the page of a graph, or of a file's text."""
        self.source, page = self.folder / name, self.folder / "out.html"
        text = graph if isinstance(graph, str) else json.dumps(nx.node_link_data(graph))
        self.source.write_text(text, encoding="utf-8")
        assert main(["explain", str(self.source), "-o", str(page), *flags]) == 0
        self.url = page.as_uri()
        self.driver.get_log("performance")

    def load(self, screen, fragment=""):
        metrics = {"width": screen[0], "height": screen[1], "deviceScaleFactor": 1, "mobile": False}
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
        self.driver.get(self.url + fragment)

    def document(self):
        """The same steps as JSON."""
        steps = self.folder / "out.json"
        assert main(["explain", str(self.source), "-o", str(steps)]) == 0
        return json.loads(steps.read_text())

    def measure(self, script):
        return self.driver.execute_script(TOOLS + script)

    def grey_at(self, point):
        """The mean of a pixel's colours, from 0 to 1. In a PNG of one pixel, no filter applies."""
        clip = {"x": round(point[0]), "y": round(point[1]), "width": 1, "height": 1, "scale": 1}
        shot = self.driver.execute_cdp_cmd("Page.captureScreenshot", {"clip": clip})
        parts = base64.b64decode(shot["data"]).split(b"IDAT")  # Each chunk's length is before it.
        chunks = [part[: int.from_bytes(before[-4:])] for before, part in pairwise(parts)]
        return sum(zlib.decompress(b"".join(chunks))[1:4]) / 765

    def choose(self, panel):
        self.find(f"[aria-controls={panel}]").click()

    def wait_until(self, condition):
        from selenium.webdriver.support.wait import WebDriverWait

        WebDriverWait(self.driver, 30, poll_frequency=0.05).until(lambda _: condition())

    def find(self, selector):
        return self.driver.find_element("css selector", selector)

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map((n) => n.textContent)"
        return self.driver.execute_script(script, selector)

    def count(self):
        return self.find("#count").text

    @contextmanager
    def preferring(self, name, value):
        features = [{"name": name, "value": value}]
        self.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": features})
        try:
            yield
        finally:
            self.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": []})

    def requests(self):
        events = [json.loads(e["message"])["message"] for e in self.driver.get_log("performance")]
        return {
            event["params"]["request"]["url"]
            for event in events
            if event["method"] == "Network.requestWillBeSent"
        }


@pytest.fixture(scope="module")
def driver():
    require(find_spec("selenium") is not None, "selenium")
    from selenium import webdriver

    options = webdriver.ChromeOptions()
    # With both paths given, selenium looks for nothing and downloads nothing.
    options.binary_location = executable("chromium", "chromium-browser", "google-chrome")
    service = webdriver.ChromeService(executable("chromedriver"))
    as_root = hasattr(os, "geteuid") and os.geteuid() == 0
    for flag in FLAGS + ["--no-sandbox"] * as_root:
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    with webdriver.Chrome(options=options, service=service) as driver:
        driver.get("about:blank")
        yield driver


@pytest.fixture
def page(driver, tmp_path):
    """Whatever a test does, the console stays empty and nothing but the page is asked for."""
    page = Page(driver, tmp_path)
    yield page
    assert driver.get_log("browser") == []
    assert page.requests() == {page.url}


@pytest.mark.parametrize("graph", [OCTAHEDRON, nx.petersen_graph()], ids=["planar", "not planar"])
def test_every_step_shows_what_the_json_says(page, graph):
    page.open(graph)
    document = page.document()
    forest, steps = document["forest"], document["steps"]
    back = [e for e, (v, w) in enumerate(forest["arcs"]) if forest["parent"][w] != v]
    *seen, ending = page.driver.execute_script(WALK)
    before = []
    for shown, step in zip(seen, steps, strict=True):
        assert shown["stack"] == step["stack"]
        assert shown["before"] == (None if before == step["stack"] else before)
        assert shown["marks"] == [
            "fails" if i == step["failed"] else str(i + 1) if pair in before else "new"
            for i, pair in enumerate(step["stack"])
        ]
        assert shown["why"] == step["why"]
        stacked = {b for pair in step["stack"] for b in pair["left"] + pair["right"]}
        assert step["arc"] in shown["told"]
        assert set(shown["inTree"]) == set(shown["told"])
        assert set(shown["inStack"]) == set(shown["told"]) & stacked
        left = [b for b in back if step["provisional"][b] == -1]
        assert shown["left"] == shown["drawnLeft"] == left
        before = step["stack"]
    assert left

    in_order = [e for arcs in forest["order"] for e in arcs]
    for column, field in enumerate(["lowpt", "lowpt2", "nesting_depth"], 2):
        cells = page.texts(f"#edges td:nth-child({column})")
        assert cells == [str(forest[field][e]) for e in in_order]
    assert page.texts("#vertices td:nth-child(2)") == list(map(str, forest["height"]))

    assert page.find("#picture svg").is_displayed()
    certificate = document["outcome"]["certificate"]
    edges = certificate["graph"]["edges"]
    heading, *cells = ending["sides"]
    words = {-1: "left", 1: "right"}
    assert any("right, for now" in shown["sides"] for shown in seen)
    page.choose("edge-panel")
    assert page.find("#stopped").is_displayed() != certificate["planar"]
    if certificate["planar"]:
        assert heading == "Final side"
        assert cells == [words[document["outcome"]["side"][e]] for e in in_order]
        assert page.texts("#title") == ["The graph is planar"]
        assert page.texts("#proof td") == [
            ", ".join(str(edges[d // 2][1 - d % 2]) for d in darts)
            for darts in certificate["rotation"]
        ]
        sides = [text.count("↪") for text in page.texts("#sides td")]
        assert sides == [len(left), len(back) - len(left)]
    else:
        assert page.texts("#title") == ["The graph is not planar"]
        assert heading == "Side at the conflict"
        assert seen[-1]["sides"] == ending["sides"]
        sided = {step["arc"] for step in steps if step["kind"] in ("push", "trim")}
        for e, cell in zip(in_order, cells, strict=True):
            side = words[steps[-1]["provisional"][e]] if e in sided else "none"
            assert cell == f"{side}, never settled" or (cell == side and e not in stacked)
        paths = certificate["kuratowski"]["paths"]
        assert [text.count("–") for text in page.texts("#proof td")] == list(map(len, paths))
        assert {forest["edge"][e] for e in ending["inTree"]} == {e for path in paths for e in path}


@pytest.mark.parametrize("shape", SHAPES)
def test_every_part_can_be_read_and_stays_in_its_place(page, shape):
    page.write(SHAPES[shape])
    for screen in LAPTOP, PHONE:
        page.load(screen)
        seen = page.measure(f"return atSteps(() => {{{STEP}}})")
        for step in seen:
            assert step["font"] >= 12
            assert set(step["overflow"]) == {0}
            assert step["shows"]
            assert step["scale"]
            assert step["lost"] == []
        assert len({step["places"] for step in seen}) == 1
        assert page.measure(
            """
            const frame = (text) => text.parentNode.querySelector("rect");
            return all("#tree .node text").every((text) => within(box(text), box(frame(text))));
            """
        )

        # Each edge is beside its values, in a row that no step moves.
        page.choose("edge-panel")
        rows = page.measure(
            """
            one("#edge-panel").scrollTop = 100;
            const cells = all("#edges tbody tr > *"), panel = one("#edge-panel");
            return atSteps(() => [
              shows(panel) && shows(one("#next")) && panel.scrollWidth === panel.clientWidth,
              cells.every((cell) => cell.scrollWidth <= cell.clientWidth),
              box(cells.at(-1)).y,
            ]);
            """
        )
        assert rows == [[True, True, rows[0][2]]] * len(rows)

        page.find("#last").click()
        page.choose("story")
        assert page.measure("""return shows(one("#picture")) && shows(one("#title"))""")
        assert page.measure("""return Math.min(...all("#picture text").map(font))""") >= 12
        assert page.measure("""return one("#story").scrollWidth - one("#story").clientWidth""") == 0


@on_both_screens
def test_long_names_are_whole(page, screen):
    page.open(TOWNS, screen=screen)
    page.find("#next").click()
    assert page.texts("#tree .node text") == page.texts("#vertices tbody th") == list(TOWNS)
    assert page.texts("#title") == ["Climb Gelsenkirchen-Buer-0 → Gelsenkirchen-Buer-1"]
    assert set(page.texts("#edges .name")) == set(page.texts("#proof .name")) == set(TOWNS)


def test_a_pointer_leads_to_a_vertex_that_is_out_of_view(page):
    page.write(nx.cycle_graph(MAX_VERTICES))
    page.load(PHONE, f"#step={MAX_VERTICES}")
    root_shows = """return shows(one("#tree .node"))"""
    assert page.texts("#title") == ["Push 39 ↪ 0"]
    assert page.texts("#reason .hint") == ["lowpt 0 · lowpt2 39 · nesting depth 0"]
    assert page.texts("#beyond button") == ["↓ height 0 0"]
    assert page.texts("#scale .named") == ["0"]
    assert not page.measure(root_shows)
    page.find("#beyond button").click()
    assert page.measure(root_shows)
    page.wait_until(lambda: page.texts("#beyond button") == ["↑ height 39 39"])
    page.choose("edge-panel")  # It opens at the step's edge.
    assert page.measure("""return shows(one("#edges .named"))""")


@on_both_screens
def test_the_end_shows_the_subdivision(page, screen):
    from selenium.webdriver import Keys

    page.open(nx.petersen_graph(), screen=screen)
    page.find("body").send_keys(Keys.END)
    assert page.measure("""return all("#picture .witness").slice(-9).map(shows)""") == [True] * 9
    page.choose("window")
    assert page.measure("""return all("#tree .here").filter(shows).length""") > 0


def test_arrows_scroll_a_wide_drawing_that_has_the_focus(page):
    from selenium.webdriver import Keys

    page.open(SHAPES["wide"], screen=PHONE)
    for button, view in ("#next", "#window"), ("#last", "#picture"):
        page.find(button).click()
        count = page.count()
        left = f"""return one("{view}").scrollLeft"""
        page.measure(f"""one("{view}").scrollLeft = 100""")
        page.find(view).send_keys(Keys.LEFT)
        page.wait_until(lambda left=left: page.measure(left) < 100)
        assert page.count() == count
    page.find("#whole").click()  # Now there is nothing to scroll.
    page.find("#picture").send_keys(Keys.LEFT)
    assert page.count() == "Step 78 of 78"


def test_the_tree_can_be_seen_whole_or_given_more_room(page):
    all_show = """return all("#tree .node").every(shows)"""
    page.open(nx.cycle_graph(20))
    assert not page.measure(all_show)
    page.find("#whole").click()
    assert page.measure(all_show)
    width = page.find("#window").size["width"]
    page.find("#wider").click()
    assert page.find("#window").size["width"] > 1.5 * width


LABELLED = r"""graph {
  a [label="Frankfurt\ncentre 1"]; b [label="Pump"]; c [label="Pump"]; a -- b -- c -- d -- a
}"""


def test_the_labels_of_the_file_are_shown(page):
    page.open(LABELLED, name="graph.dot")
    assert page.texts("#tree .node text") == ["Frankfurt centre 1", "Pump (b)", "Pump (c)", "d"]
    assert page.texts("#edges .arc")[0] == "Frankfurt centre 1 → Pump (b)"
    assert page.texts("#vertices tbody tr:first-child small") == ["a"]
    assert {"Frankfurt", "Pump", "d"} <= set(page.texts("#picture text"))
    assert page.document()["graph"]["vertices"] == list("abcd")
    page.open(LABELLED, "--names", name="graph.dot")
    assert page.texts("#tree .node text") == sorted(page.texts("#picture text")) == list("abcd")


def test_the_address_names_the_step(page):
    page.open(nx.cycle_graph(3))
    for button, fragment, count in [
        ("#next", "#step=1", "Step 1 of 7"),
        ("#last", "#result", "Result"),
        ("#first", "#start", "Start"),
    ]:
        page.find(button).click()
        page.wait_until(lambda end=fragment: page.driver.current_url == page.url + end)
        page.driver.refresh()
        assert page.count() == count
    for fragment, count in ("#step=5", "Step 5 of 7"), ("#step=x", "Start"), ("#step=99", "Result"):
        page.load(LAPTOP, fragment)
        page.wait_until(lambda count=count: page.count() == count)


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_the_page_follows_the_colour_scheme(page, scheme):
    with page.preferring("prefers-color-scheme", scheme):
        page.open(nx.petersen_graph())
        contrast, paper = page.measure(CONTRAST)
        page.find("#last").click()
        corner, edge = map(page.grey_at, page.measure(CORNER_AND_EDGE))
    assert contrast >= 4.5
    assert (paper < 0.1, corner < 0.1) == (scheme == "dark",) * 2
    assert abs(edge - corner) > 0.2


def test_buttons_keys_and_slider(page):
    from selenium.webdriver import Keys

    page.open(nx.cycle_graph(3))
    steps = len(page.document()["steps"])
    first, final = f"Step 1 of {steps}", f"Step {steps} of {steps}"
    assert page.count() == "Start"
    assert page.find("#reason").get_attribute("aria-live") == "polite"
    assert not page.find("#ending").is_displayed()
    for button, count in [
        *[("back", "Start"), ("next", first), ("last", "Result")],
        *[("next", "Result"), ("back", final), ("first", "Start")],
    ]:
        page.find(f"button#{button}").click()
        assert page.count() == count
    for focus in "body", "#slider":
        for key, count in [
            *[(Keys.RIGHT, first), (Keys.END, "Result")],
            *[(Keys.LEFT, final), (Keys.HOME, "Start")],
        ]:
            page.find(focus).send_keys(key)
            assert page.count() == count
    page.find("#slider").click()  # in its middle
    assert page.count() == f"Step 4 of {steps}"
    assert page.find("#slider").get_attribute("aria-valuetext") == page.count()


def test_the_tree_glides_to_where_it_would_jump(page):
    def routes():
        script = "return [...document.querySelectorAll('#tree .line')].map((n) => n.getBBox().x)"
        return page.driver.execute_script(script)

    page.open(OCTAHEDRON)
    start = routes()
    page.find("#last").click()
    assert routes() != start
    with page.preferring("prefers-reduced-motion", "no-preference"):
        page.find("#first").click()
        page.wait_until(lambda: routes() == start)


@pytest.mark.parametrize(
    "graph",
    [nx.empty_graph(0), nx.star_graph(3), nx.MultiGraph([(0, 0), (1, 2), (1, 2), (3, 4)])],
    ids=str,
)
def test_graphs_without_back_edges(page, graph):
    page.open(graph)
    steps = page.document()["steps"]
    assert len(page.driver.execute_script(WALK)) == len(steps) + 1
    assert page.texts("#title") == ["The graph is planar"]
    assert len(page.texts("#tree .node")) == len(page.texts("#proof td")) == len(graph)


NAMES = {
    "<script>": "<script>",
    "</script><script>window.ran=1</script>": "</script><script>window.ran=1</script>",
    "<img src=x onerror=window.ran=1>": "<img src=x onerror=window.ran=1>",
    "<!--": "<!--",
    "a&b": "a&b",
    '"': '"',
    "$data{e0}": "$data{e0}",
    "\0\x1b\u2028\u202e": "\\x00\\x1b\\u2028\\u202e",
    "漢字": "漢字",
    "a long name, number 1, alike at both ends": "a long name, number 1, alike at both ends",
    "a long name, number 2, alike at both ends": "a long name, number 2, alike at both ends",
}


@pytest.mark.parametrize("shape", [nx.cycle_graph, nx.complete_graph])
def test_names_stay_text_and_fit_a_phone(page, shape):
    page.open(shape(list(NAMES)), name="<b>&amp;.json", screen=(360, 740))
    assert page.document()["graph"]["vertices"] == list(NAMES)
    for step in page.measure(f"return atSteps(() => {{{STEP}}})"):
        assert set(step["overflow"]) == {0}
    assert page.driver.execute_script("return window.ran") is None
    assert len(page.texts("script")) == 2
    assert page.texts("img, b") == []
    assert page.texts("h1 bdi") == ["<b>&amp;.json"]
    assert page.texts("#vertices tbody th") == list(NAMES.values())
    script = """return all("#tree .node").map((node) => node.textContent)"""
    assert page.measure(script) == [2 * name for name in NAMES.values()]  # the tooltip, the label
