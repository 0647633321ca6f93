// Shows one frame at a time: the start, a step, or the result.
(() => {
  const { forest, frames, outcome } = data;
  const last = frames.length - 1;
  const arcs = forest.arcs.map((_, e) => e);
  const firstFrame = (e, kinds) => {
    const i = frames.findIndex((frame) => frame.arc === e && kinds.includes(frame.kind));
    return i < 0 ? Infinity : i;
  };
  const met = arcs.map((e) => firstFrame(e, ["climb", "push"]));
  const sided = arcs.map((e) => firstFrame(e, ["trim", "push"]));
  const sideOf = (frame, e) => (frame.provisional[e] < 0 ? "left" : "right");
  const tree = new Tree(byId("tree"), byId("scale"), data);
  const viewers = { window: new Viewer(byId("window")), picture: new Viewer(byId("picture")) };
  const panels = new Panels(arrange, tree.widestEdge());
  const whole = { window: false, picture: false }; // whether "fit it all" is ticked
  const [ARC, HEIGHT] = [/\{e(\d+)\}/g, /height (\d+)/g];
  let at = 0;
  let concerned = []; // the vertices that the step speaks of, the most important first

  const isStep = () => at > 0 && at < last;
  /** The vertex at which the search stands after a step. */
  const standing = (frame) => forest.arcs[frame.arc][frame.kind === "climb" ? 1 : 0];
  const ancestor = (v, h) => (forest.height[v] > h ? ancestor(forest.parent[v], h) : v);
  const valuesOf = (e) => [forest.lowpt[e], forest.lowpt2[e], forest.nesting_depth[e]];

  /** The numbers that a pattern finds in the sentences of this frame. */
  function mentioned(pattern) {
    const text = [frames[at].title, ...frames[at].why].join(" ");
    return [...text.matchAll(pattern)].map((match) => Number(match[1]));
  }

  /** The title of a frame, the values of its edge, and its sentences. */
  function reasonOf(frame) {
    const title = element("h2", "", spelt(frame.title));
    const why = element("ul", "", frame.why.map((line) => element("li", "", spelt(line))));
    if (frame.arc < 0) return [title, why];
    const [lowpt, lowpt2, depth] = valuesOf(frame.arc);
    const values = `lowpt ${lowpt} · lowpt2 ${lowpt2} · nesting depth ${depth}`;
    return [title, element("p", "hint", values), why];
  }

  /** Keep room for the longest reason, so that the stack below it stays where it is. */
  function reserveRoom() {
    const [story, bench] = [byId("story"), byId("bench")];
    if (story.hidden || byId("stacks").hidden || story.dataset.width == story.offsetWidth) return;
    story.dataset.width = story.offsetWidth;
    const trials = frames.slice(1, -1).map((frame) => element("div", "reason", reasonOf(frame)));
    story.append(...trials);
    const tallest = Math.max(...trials.map((trial) => trial.offsetHeight));
    for (const trial of trials) trial.remove();
    bench.style.setProperty("--reason", `${tallest + 4}px`);
  }

  /** Show a stack. The pairs that `other` lacks are marked with the word `change`. */
  function showStack(id, caption, frame, other, change, named) {
    const others = other.stack.map((pair) => JSON.stringify(pair));
    const height = (b) => element("small", "", `(${forest.lowpt[b]})`);
    const entry = (b) => element("div", named.has(b) ? "named" : "", arc(b), " ", height(b));
    const interval = (edges) => (edges.length ? edges.map(entry) : "∅");
    const pairs = frame.stack.map((pair, i) => {
      const cells = [interval(pair.left), interval(pair.right)];
      if (i === frame.failed) return { state: "failed", cells: ["fails", ...cells] };
      if (others.includes(JSON.stringify(pair))) return { state: "", cells: [i + 1, ...cells] };
      return { state: "changed", cells: [change, ...cells] };
    });
    pairs.reverse();
    const headings = pairs.length ? ["Pair", "Left", "Right"] : [];
    fill(id, pairs.length ? caption : `${caption} is empty`, headings, pairs.map((p) => p.cells))
      .forEach((row, i) => (row.className = pairs[i].state));
  }

  /** Fill the column of sides. After a conflict, no side is final, and none will change. */
  function showSides(frame, named) {
    const stopped = !outcome.planar && at >= last - 1;
    const [unknown, open] = stopped ? ["none", "never settled"] : ["–", "for now"];
    const heading = stopped ? "Side at the conflict" : at === last ? "Final side" : "Side";
    byId("edges").tHead.rows[0].lastChild.textContent = heading;
    byId("stopped").hidden = !stopped;
    for (const [e, row] of edgeRows) {
      const side = sideOf(frame, e);
      const words = frame.turning.includes(e) ? [`${side}, `, element("small", "", open)] : [side];
      row.lastChild.replaceChildren(...(sided[e] > at ? [unknown] : words));
      row.className = named.has(e) ? "named" : "";
    }
  }

  function showTree(frame, named) {
    const proving = at === last && !outcome.planar;
    const lines = arcs.map((e) => {
      const kind = isTreeEdge(e) ? "trunk" : sideOf(frame, e);
      const emphasis = named.has(e) ? "named" : proving ? "faint" : "";
      return `${kind} ${met[e] > at ? "unmet" : ""} ${emphasis}`;
    });
    const glows = arcs.map((e) => (e === frame.arc ? "current" : named.has(e) ? "named" : ""));
    const branch = proving ? outcome.paths.flatMap((path) => [path[0], path.at(-1)]) : [];
    const here = isStep() ? [standing(frame)] : [];
    const heights = mentioned(HEIGHT);
    tree.show(data.layouts[frame.layout], lines, glows, [...here, ...branch], heights);
    const spokenOf = (v) => [
      ...[v, ...forest.arcs[frame.arc], ...heights.map((h) => ancestor(v, h))],
      ...[...named].flatMap((e) => forest.arcs[e]),
    ];
    concerned = [...new Set([...here.flatMap(spokenOf), ...branch])];
  }

  const placeOf = (v) => viewers.window.onScreen(tree.place(v));

  /** Under the tree, name the vertices of this step that it has no room to show. */
  function showBeyond() {
    if (byId("window").hidden) return;
    const pointers = concerned.flatMap((v) => {
      const arrow = viewers.window.towards(placeOf(v));
      if (!arrow) return [];
      const pointer = element("button", "", `${arrow} height ${forest.height[v]} `, vertex(v));
      pointer.addEventListener("click", () => {
        viewers.window.reveal([placeOf(v)]);
        byId("window").focus({ preventScroll: true }); // the pointer is about to go
      });
      return [pointer];
    });
    byId("beyond").replaceChildren(...pointers);
  }

  /** What each window should show, the most important first. */
  const subjects = {
    window() {
      const root = forest.parent.indexOf(-1);
      const boxes = (concerned.length || root < 0 ? concerned : [root]).map(placeOf);
      const arches = mentioned(ARC).filter((e) => !isTreeEdge(e));
      return [...boxes, ...arches.map((b) => viewers.window.onScreen(tree.arch(b)))];
    },
    picture() {
      // The subdivision by itself is drawn last.
      const witness = [...byId("picture").querySelectorAll(".witness")].at(-1);
      return [(witness?.parentNode ?? viewers.picture.svg).getBoundingClientRect()];
    },
  };

  function arrange() {
    panels.arrange(isStep());
    reserveRoom();
    const view = panels.chosen.views;
    byId("whole").checked = whole[view];
    byId("zoom").hidden = viewers[view].fit(whole[view]);
    viewers[view].reveal(subjects[view]());
    showBeyond();
  }

  // The address names the frame. Browsers ignore or refuse changes that come too fast, so try again.
  const address = () => (isStep() ? `#step=${at}` : at ? "#result" : "#start");
  let retry;
  function writeAddress() {
    if ((location.hash || "#start") === address()) return;
    retry = setTimeout(writeAddress, 1000);
    history.replaceState(null, "", address());
  }

  function readAddress() {
    const step = location.hash.match(/^#step=(\d+)$/);
    show(step ? Number(step[1]) : location.hash === "#result" ? last : 0);
  }

  function show(index) {
    const from = at;
    at = Math.max(0, Math.min(last, index));
    const frame = frames[at];
    const before = frames[Math.max(0, at - 1)];
    const named = new Set(at === last ? outcome.witness : mentioned(ARC));

    const count = isStep() ? `Step ${at} of ${last - 1}` : at ? "Result" : "Start";
    byId("count").textContent = count;
    byId("slider").value = at;
    byId("slider").setAttribute("aria-valuetext", count);
    for (const id of ["first", "back"]) byId(id).setAttribute("aria-disabled", at === 0);
    for (const id of ["next", "last"]) byId(id).setAttribute("aria-disabled", at === last);
    const reason = reasonOf(frame);
    [reason[0].id, reason.at(-1).id] = ["title", "why"];
    byId("reason").replaceChildren(...reason);
    byId("opening").hidden = at > 0;
    byId("ending").hidden = at < last;
    byId("topics").firstElementChild.textContent = at === last ? "Result" : "Step";

    const same = JSON.stringify(before.stack) === JSON.stringify(frame.stack);
    showStack("before", "The stack before", before, frame, "old", named);
    showStack("stack", same ? "The stack" : "The stack after", frame, before, "new", named);
    byId("before").hidden = same;

    showSides(frame, named);
    showTree(frame, named);
    if (at !== from) panels.chosen.views = at === last ? "picture" : "window";
    arrange();
    byId("story").scrollTop = byId("stacks").scrollTop = 0;
    clearTimeout(retry);
    retry = setTimeout(writeAddress);
  }

  function fillEnding() {
    byId("ending").classList.toggle("planar", outcome.planar);
    if (!outcome.planar) {
      const rows = outcome.paths.map((path, i) => [i + 1, joined(path.map(vertex), " – ")]);
      fill("proof", "The paths of the subdivision", ["Path", "Vertices"], rows);
      return;
    }
    const rows = outcome.rotation.map((around, v) => [vertex(v), joined(around.map(vertex), ", ")]);
    fill("proof", "The embedding", ["Vertex", "Neighbours, clockwise"], rows);
    const sides = ["left", "right"].map((side) => {
      const edges = arcs.filter((e) => !isTreeEdge(e) && sideOf(frames[last], e) === side);
      return [side, edges.length ? joined(edges.map(arc), ", ") : "none"];
    });
    fill("sides", "The final sides", ["Side", "Back edges"], sides);
  }

  function fillVertices() {
    const rows = forest.parent.map((parent, v) => {
      // What the page's name for it leaves out: the name behind a label, or a very long text.
      const texts = [data.full_labels[v], data.full_names[v]];
      const more = texts.filter((text) => text && text !== data.names[v]);
      const name = [vertex(v), ...more.map((text) => element("small", "", breakable(text)))];
      return [name, forest.height[v], parent < 0 ? "none" : vertex(parent)];
    });
    fill("vertices", "The vertices", ["Vertex", "Height", "Parent"], rows);
  }

  const inOrder = forest.order.flat();
  const edgeRows = fill(
    "edges",
    "The edges that leave each vertex, in nesting order",
    ["Edge", "lowpt", "lowpt2", "Nesting depth", "Side"],
    inOrder.map((e) => [arc(e), ...valuesOf(e), ""]),
  ).map((row, i) => [inOrder[i], row]);
  fillVertices();
  fillEnding();
  const widest = Math.max(0, ...data.widths);
  byId("stacks").style.setProperty("--name", `${widest}px`);
  document.body.classList.toggle("short", widest < 60);

  const moves = { first: () => 0, back: () => at - 1, next: () => at + 1, last: () => last };
  const keys = { Home: "first", ArrowLeft: "back", ArrowRight: "next", End: "last" };
  for (const id in moves) byId(id).addEventListener("click", () => show(moves[id]()));
  document.addEventListener("keydown", (event) => {
    if (!(event.key in keys) || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) {
      return;
    }
    const { scrollWidth, clientWidth, classList } = event.target;
    const scrolls = classList?.contains("viewer") && scrollWidth > clientWidth;
    if (scrolls && event.key.startsWith("Arrow")) return;
    event.preventDefault(); // or the slider, if it has the focus, would take a second step
    show(moves[keys[event.key]]());
  });
  byId("slider").max = last;
  byId("slider").addEventListener("input", (event) => show(Number(event.target.value)));
  byId("whole").addEventListener("change", (event) => {
    whole[panels.chosen.views] = event.target.checked;
    arrange();
  });
  // The table opens at the step's edge. After that only the reader scrolls it.
  document.querySelector("[aria-controls=edge-panel]").addEventListener("click", () => {
    edgeRows.find(([e]) => e === frames[at].arc)?.[1].scrollIntoView({ block: "center" });
  });
  byId("window").addEventListener("scroll", showBeyond);
  window.addEventListener("resize", arrange);
  window.addEventListener("hashchange", readAddress);
  readAddress();
})();
