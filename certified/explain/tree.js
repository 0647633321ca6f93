/** The picture of the forest. It draws the layouts in `data`, and glides from one to the next. */
class Tree {
  static LINE = 15; // pixels, of a label
  static SCALE = 28; // the width of the scale of heights
  static GLIDE = 350; // milliseconds

  /** The heights have an element of their own, `scale`, which stays in view beside `svg`. */
  constructor(svg, scale, data) {
    this.data = data;
    this.arcs = data.forest.arcs;
    // Labels of several lines need the heights further apart.
    const lines = Math.max(1, ...data.lines.map((label) => label.length));
    this.stretch = 1 + ((lines - 1) * Tree.LINE) / data.level;
    this.drawn = this.target = null;
    const { left, top, width, height } = this.bounds();
    svg.setAttribute("viewBox", `${left} ${top} ${width} ${height}`);
    scale.setAttribute("viewBox", `0 ${top} ${Tree.SCALE} ${height}`);

    const levels = Math.max(-1, ...data.forest.height) + 1;
    this.heights = Array.from({ length: levels }, (_, h) => {
      const y = -h * data.level * this.stretch;
      Tree.add(svg, "path", { class: "level", d: `M${left} ${y}h${width}` });
      const mark = Tree.add(scale, "g", { class: "height" });
      Tree.add(mark, "rect", { x: 3, y: y - 10, width: Tree.SCALE - 6, height: 20, rx: 4 });
      Tree.add(mark, "text", { x: Tree.SCALE / 2, y }).textContent = h;
      return mark;
    });
    this.glows = this.arcs.map(() => Tree.add(svg, "path", {}));
    this.lines = this.arcs.map((_, e) => Tree.add(svg, "path", { "data-arc": e }));
    this.nodes = data.lines.map((_, v) => this.addNode(svg, v));
    // The reader's font for another script may be wider than the box that was planned.
    const cramped = this.nodes.flatMap((node, v) =>
      [...node.querySelectorAll("text")]
        .map((text) => [text, data.widths[v] - 8])
        .filter(([text, room]) => text.getComputedTextLength() > room),
    );
    for (const [text, room] of cramped) {
      text.setAttribute("textLength", room);
      text.setAttribute("lengthAdjust", "spacingAndGlyphs");
    }
  }

  static add(parent, tag, attributes) {
    const child = document.createElementNS(parent.namespaceURI, tag);
    for (const [name, value] of Object.entries(attributes)) child.setAttribute(name, value);
    return parent.appendChild(child);
  }

  addNode(svg, v) {
    const node = Tree.add(svg, "g", { class: "node" });
    const { width, height } = this.place(v, 0);
    Tree.add(node, "title", {}).textContent = this.data.full_names[v];
    Tree.add(node, "rect", { x: -width / 2, y: -height / 2, width, height, rx: 10 });
    this.data.lines[v].forEach((line, i, { length }) => {
      Tree.add(node, "text", { y: (i - (length - 1) / 2) * Tree.LINE }).textContent = line;
    });
    return node;
  }

  y(v) {
    return -this.data.forest.height[v] * this.data.level * this.stretch;
  }

  /** The box of a vertex's label, if it stands at x. */
  place(v, x = this.target.x[v]) {
    const [width, height] = [this.data.widths[v], 5 + Tree.LINE * this.data.lines[v].length];
    return new DOMRect(x - width / 2, this.y(v) - height / 2, width, height);
  }

  /** The box of the top of a back edge's arch. */
  arch(b, { arches } = this.target) {
    const [rise, fall, top] = arches[b];
    return new DOMRect(rise, -top * this.stretch, fall - rise, 0);
  }

  /** The most that a back edge takes from left to right, with the labels of its ends. */
  widestEdge() {
    const widths = this.data.layouts.flatMap((layout) =>
      Object.keys(layout.arches).map((b) => {
        const boxes = [this.arch(b, layout), ...this.arcs[b].map((v) => this.place(v, layout.x[v]))];
        const sides = boxes.flatMap((box) => [box.left, box.right]);
        return Math.max(...sides) - Math.min(...sides);
      }),
    );
    return widths.reduce((most, width) => Math.max(most, width), 0);
  }

  /** One box that holds every layout, so that the picture keeps its place and its scale. */
  bounds() {
    let [left, right, top, bottom] = [0, 0, 0, 0];
    for (const layout of this.data.layouts) {
      const labels = layout.x.map((x, v) => this.place(v, x));
      for (const box of [...labels, ...Object.keys(layout.arches).map((b) => this.arch(b, layout))]) {
        [left, right] = [Math.min(left, box.left), Math.max(right, box.right)];
        [top, bottom] = [Math.min(top, box.top), Math.max(bottom, box.bottom)];
      }
    }
    return new DOMRect(left - 10, top - 10, right - left + 20, bottom - top + 20);
  }

  /** Show a layout, with the classes of each arc's line and glow, some vertices filled, and some
   *  heights marked. */
  show(layout, lines, glows, filled, heights) {
    this.arcs.forEach((_, e) => {
      this.lines[e].setAttribute("class", `line ${lines[e]}`);
      this.glows[e].setAttribute("class", `glow ${glows[e]}`);
      this.glows[e].setAttribute("visibility", glows[e] ? "visible" : "hidden");
    });
    this.nodes.forEach((node, v) => node.classList.toggle("here", filled.includes(v)));
    this.heights.forEach((mark, h) => mark.classList.toggle("named", heights.includes(h)));
    if (layout !== this.target) this.glide(layout);
  }

  glide(to) {
    const from = this.drawn;
    this.target = to;
    if (!from || matchMedia("(prefers-reduced-motion: reduce)").matches) return this.draw(to);
    const began = performance.now();
    const advance = () => {
      if (this.target !== to) return;
      const t = Math.min(1, (performance.now() - began) / Tree.GLIDE);
      const mix = (a, b) => a.map((value, i) => value + (b[i] - value) * t * (2 - t));
      const arches = Object.entries(from.arches).map(([b, arch]) => [b, mix(arch, to.arches[b])]);
      this.draw({ x: mix(from.x, to.x), arches: Object.fromEntries(arches) });
      if (t < 1) requestAnimationFrame(advance);
    };
    requestAnimationFrame(advance);
  }

  draw(layout) {
    this.drawn = layout;
    this.nodes.forEach((node, v) => {
      node.setAttribute("transform", `translate(${layout.x[v]} ${this.y(v)})`);
    });
    this.arcs.forEach((_, e) => {
      const route = this.route(layout, e);
      this.lines[e].setAttribute("d", route);
      this.glows[e].setAttribute("d", route);
    });
  }

  /** The curves of one fan differ only by a horizontal stretch, so they meet only at the vertex. */
  route({ x, arches }, e) {
    const [v, w] = this.arcs[e];
    const fan = this.data.fan * this.stretch;
    const bend = (u, column) => `Q${column} ${this.y(u) - fan / 5}`;
    const leave = (column) => `M${x[v]} ${this.y(v)}${bend(v, column)} ${column} ${this.y(v) - fan}`;
    if (!(e in arches)) return `${leave(x[w])}V${this.y(w)}`;
    const [rise, fall] = arches[e];
    const top = arches[e][2] * this.stretch;
    const radius = Math.min(Math.abs(fall - rise) / 2, 16);
    const across = Math.sign(fall - rise) * radius;
    const shoulder = Math.min(radius - top, this.y(v) - fan);
    return (
      `${leave(rise)}V${shoulder}Q${rise} ${-top} ${rise + across} ${-top}` +
      `H${fall - across}Q${fall} ${-top} ${fall} ${shoulder}` +
      `V${this.y(w) - fan}${bend(w, fall)} ${x[w]} ${this.y(w)}`
    );
  }
}
