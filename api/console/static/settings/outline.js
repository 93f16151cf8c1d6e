// @ts-check
// The steps of the set-up in order, and the frame that each is drawn in.

import { h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";

/** A step is done when none of its `topics` is among the service's gaps. */
export const OUTLINE = [
  { name: "people", title: "People", topics: [] },
  { name: "county", title: "County", topics: [] },
  { name: "lists", title: "Roster and streets", topics: ["roster", "streets"] },
  { name: "radio", title: "Radio", topics: ["feed"] },
  { name: "tones", title: "Station tones", topics: ["tones"] },
  { name: "hospitals", title: "Hospitals", topics: ["hospitals"] },
  { name: "output", title: "Output", topics: ["output"] },
  { name: "cad", title: "CAD", topics: ["cad"] },
  { name: "alerts", title: "Alerts to phones", topics: ["alerts"] },
  { name: "live", title: "Going live", topics: [] },
];

/**
 * @param {string} current
 * @param {(step: (typeof OUTLINE)[number]) => boolean} isDone
 * @param {boolean} [linked]
 */
export const stepList = (current, isDone, linked = true) =>
  OUTLINE.map((step, place) =>
    h(
      "a",
      {
        key: step.name,
        href: linked ? `#${step.name}` : null,
        class: isDone(step) && "done",
        "aria-current": step.name === current ? "step" : null,
      },
      h("span.mark", { "aria-hidden": true }, isDone(step) ? icon("check") : place + 1),
      step.title,
      isDone(step) && h("span.unseen", ", done"),
    ),
  );

/**
 * @param {string} name
 * @param {string} heading
 * @param {string} lead
 */
export function stepHead(name, heading, lead) {
  const place = OUTLINE.findIndex((step) => step.name === name) + 1;
  return h(
    "header.step-head",
    h("small", `Step ${place} of ${OUTLINE.length}`),
    h("h2", heading),
    h("p", lead),
  );
}
