// @ts-check
// Where the screen has no room for every panel, they take turns beside the list of work.

import { byId, h, render } from "../lib/dom.js";
import { bindKeys, button } from "../lib/typed.js";

const PANES = { radio: "Radio", board: "Board", postings: "Done" };

export function startPanes() {
  bindKeys("Everywhere", [["G", "Go to the radio, the board or what is done", next]]);
  turnTo("radio");
}

/** @param {string} pane */
export function turnTo(pane) {
  document.body.dataset.pane = pane;
  render(
    byId("panes"),
    Object.entries(PANES).map(([id, name]) =>
      button(name, () => turnTo(id), { class: `plain to-${id}`, "aria-pressed": id === pane }),
    ),
    h("span.shortcut", { "aria-hidden": true }, h("kbd", "G")),
  );
}

/**
 * For a key that works in one panel.
 * @param {string} pane
 */
export function reveal(pane) {
  if (!byId(pane)?.checkVisibility()) turnTo(pane);
}

function next() {
  const ids = Object.keys(PANES);
  const pane = ids[(ids.indexOf(document.body.dataset.pane ?? "") + 1) % ids.length] ?? "radio";
  turnTo(pane);
  /** @type {HTMLElement | null | undefined} */ (byId(pane)?.querySelector(".scroll"))?.focus();
}
