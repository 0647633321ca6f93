"use strict";

/** A window on a drawing, which scrolls rather than let the text become too small to read.
 *  The drawing is the window's last SVG. One before it is a margin, which stays in view. */
class Viewer {
  static READABLE = 12.1; // the least font size, in pixels: 12, and some for rounding
  static LARGEST = 1.3; // the greatest scale
  static CLEARANCE = 64; // pixels between the rim and what is brought into view

  constructor(view) {
    this.view = view;
    this.parts = [...view.firstElementChild.children];
    this.svg = this.parts.at(-1);
    const texts = [...view.querySelectorAll("text")];
    const fonts = texts.map((text) => parseFloat(getComputedStyle(text).fontSize));
    this.least = Viewer.READABLE / Math.min(...fonts);
  }

  /** Fill the window, with all of the drawing if `whole`. Return whether that is readable. */
  fit(whole) {
    const boxes = this.parts.map((part) => part.viewBox.baseVal);
    const width = boxes.reduce((sum, box) => sum + box.width, 0);
    const { offsetWidth, offsetHeight } = this.view;
    const across = (offsetWidth - 4) / width;
    const fitting = Math.min(across, (offsetHeight - 4) / boxes[0].height, Viewer.LARGEST);
    this.scale = Math.max(fitting, whole ? 0 : this.least);
    this.parts.forEach((part, i) => {
      part.setAttribute("width", boxes[i].width * this.scale);
      part.setAttribute("height", boxes[i].height * this.scale);
    });
    return fitting >= this.least;
  }

  /** Where a box of the drawing is on the screen. */
  onScreen({ left, top, width, height }) {
    const { a, d, e, f } = this.svg.getScreenCTM();
    return new DOMRect(a * left + e, d * top + f, a * width, d * height);
  }

  /** The part of the screen in which the drawing shows. */
  opening() {
    const { clientLeft, clientTop, clientWidth, clientHeight } = this.view;
    const { left, top } = this.view.getBoundingClientRect();
    const margin = this.parts.length > 1 ? this.parts[0].getBoundingClientRect().width : 0;
    const x = left + clientLeft + margin;
    return new DOMRect(x, top + clientTop, clientWidth - margin, clientHeight);
  }

  /** An arrow towards a box on the screen, or "" if all of it shows. */
  towards(box) {
    const { left, right, top, bottom } = this.opening();
    if (box.bottom > bottom + 1) return "↓";
    if (box.top < top - 1) return "↑";
    return box.left < left - 1 ? "←" : box.right > right + 1 ? "→" : "";
  }

  /** Scroll as little as will show the first of some boxes on the screen, and those of the others
   *  that fit with it. A first box that is too large is centred. */
  reveal(boxes) {
    if (!boxes.length) return;
    const opening = this.opening();
    let [shown] = boxes;
    for (const box of boxes) {
      const [left, top] = [Math.min(shown.left, box.left), Math.min(shown.top, box.top)];
      const width = Math.max(shown.right, box.right) - left;
      const height = Math.max(shown.bottom, box.bottom) - top;
      if (width > opening.width || height > opening.height) continue;
      shown = new DOMRect(left, top, width, height);
    }
    const distance = (start, end, size) => {
      const clearance = Math.min(Viewer.CLEARANCE, (opening[size] - shown[size]) / 2);
      const forwards = Math.max(0, shown[end] + clearance - opening[end]);
      return Math.min(shown[start] - clearance - opening[start], forwards);
    };
    this.view.scrollBy(distance("left", "right", "width"), distance("top", "bottom", "height"));
  }
}
