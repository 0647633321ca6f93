// The page's data, and the means to write it. Names are users' text, so they only become text nodes.
const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const MARK = /\{([ev]\d+)\}/g;
const LONG = 200; // pixels: a wider name may not fit a line of a sentence

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children.flat());
  return node;
}

const joined = (nodes, between) => nodes.flatMap((node, i) => (i ? [between, node] : [node]));
const isTreeEdge = (e) => data.forest.parent[data.forest.arcs[e][1]] === data.forest.arcs[e][0];

/** A name that may break after punctuation, if it is too long for a line. */
function breakable(name) {
  const pieces = name.match(/[^._/]*[._/]*/g).filter(Boolean);
  return element("bdi", "name", pieces.flatMap((piece) => [piece, element("wbr")]).slice(0, -1));
}

function vertex(v) {
  const name = breakable(data.names[v]);
  name.classList.toggle("long", data.lines[v].length > 1 || data.widths[v] > LONG);
  return name;
}

function arc(e) {
  const ends = data.forest.arcs[e].map(vertex);
  const node = element("span", "arc", joined(ends, isTreeEdge(e) ? " → " : " ↪ "));
  node.dataset.arc = e;
  return node;
}

/** A text of sentences.py, with its marks made into names. */
function spelt(text) {
  const name = (mark) => (mark[0] === "e" ? arc : vertex)(Number(mark.slice(1)));
  return text.split(MARK).map((part, i) => (i % 2 ? name(part) : part));
}

/** Fill a table, whose first column heads the rows, and return the rows. */
function fill(id, caption, headings, cells) {
  const head = element("tr", "", headings.map((heading) => element("th", "", heading)));
  const rows = cells.map((row) =>
    element("tr", "", row.map((cell, i) => element(i ? "td" : "th", "", cell))),
  );
  for (const cell of head.cells) cell.scope = "col";
  for (const row of rows) row.cells[0].scope = "row";
  byId(id).replaceChildren(
    element("caption", "", caption),
    element("thead", "", head),
    element("tbody", "", rows),
  );
  return rows;
}
