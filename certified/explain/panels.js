/** Which panels are on show. The page fills the screen and does not scroll: each panel has a fixed
 *  place, and those for which there is no room wait behind tabs. page.css has the three grids.
 *
 *     three:  tree │ step  │ tabs      two:  tree or │ tabs, one with      one:  tree or picture
 *                  │ stack │                 picture │ step and stack            tabs
 */
class Panels {
  /** `changed` is called when the reader makes a choice. Until then, a tree that `needs` more
   *  pixels than one column of three has gets two. */
  constructor(changed, needs) {
    byId("wider").checked = needs > 0.4 * innerWidth;
    byId("wider").addEventListener("change", changed);
    this.chosen = { views: "window", topics: "story" };
    for (const group in this.chosen) {
      for (const [id, tab] of Panels.tabs(group)) {
        tab.addEventListener("click", () => {
          this.chosen[group] = id;
          changed();
        });
      }
    }
  }

  static tabs(group) {
    const buttons = [...byId(group).querySelectorAll("button")];
    return buttons.map((tab) => [tab.getAttribute("aria-controls"), tab]);
  }

  /** Show what fits. The start and the result, which are not steps, take the room of the stack. */
  arrange(isStep) {
    const atLeast = (width) => matchMedia(`(min-width: ${width})`).matches;
    const { views, topics } = this.chosen;
    const roomy = atLeast("72rem") && views === "window";
    const grid = roomy && !byId("wider").checked ? "three" : atLeast("40rem") ? "two" : "one";
    const tabless = { one: [], two: ["stacks"], three: ["story", "stacks"] }[grid];
    const instead = grid === "three" ? "edge-panel" : "story";
    const topic = tabless.includes(topics) ? instead : topics;
    const shown = [views, topic];
    if (grid === "three") shown.push("story");
    if (grid !== "one" && isStep && shown.includes("story")) shown.push("stacks");

    const brief = views === "picture" && topic === "story";
    byId("bench").className = `${grid} ${isStep ? "step" : brief ? "brief" : ""}`;
    byId("widen").hidden = !roomy;
    for (const [id, tab] of [...Panels.tabs("views"), ...Panels.tabs("topics")]) {
      byId(id).hidden = !shown.includes(id);
      tab.hidden = tabless.includes(id);
      tab.setAttribute("aria-pressed", id === views || id === topic);
    }
    byId("legend").hidden = byId("beyond").hidden = views !== "window";
  }
}
