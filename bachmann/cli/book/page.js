// Bring a page of the book alive.

import { all } from "./dom.js";
import { makeAnswerBox, showProgress } from "./exercise.js";
import { BookPanel } from "./panel.js";

/** @param {import("./marking.js").Rules} rules */
export function enliven(rules) {
  const panels = all(".bachmann-panel").map((root, index) => new BookPanel(root, index + 1));
  for (const panel of panels) {
    const watch = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && panel.load(),
      { rootMargin: "200px" },
    );
    watch.observe(panel.root);
  }
  all(".bachmann-exercise").forEach((box) => makeAnswerBox(box, rules));
  all(".bachmann-progress").forEach(showProgress);
  // The theme's labels: one hides the words that are shown, and the side bars have none.
  all("details.hide > summary").forEach((summary) => summary.removeAttribute("aria-label"));
  all(".sidebar-drawer").forEach((bar) => bar.setAttribute("aria-label", "Lessons"));

  const followLink = () => {
    const [, id, query = ""] = location.hash.match(/^#(panel-\d+)(?:&(.*))?$/) ?? [];
    const panel = panels.find(({ root }) => root.id === id);
    panel?.open(query);
    panel?.root.scrollIntoView({ behavior: "instant" });
  };
  addEventListener("hashchange", followLink);
  addEventListener("load", async () => {
    // Typeset formulas move everything below them.
    await Object(window).MathJax?.startup?.promise;
    followLink();
    for (const element of all("article :is(.math, .table-wrapper, .output, pre, mjx-container)")) {
      // What scrolls within the page must be within the keyboard's reach.
      if (element.scrollWidth > element.clientWidth) element.tabIndex = 0;
    }
  });
}
