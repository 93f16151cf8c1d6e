// @ts-check
// Each unit's run as a bar along the incident, beside how long it took to respond and to arrive.

import { h } from "../lib/dom.js";
import { timeOf } from "../lib/time.js";
import { along, secondsBetween, span } from "./lines.js";

/** @typedef {{ status: string | null, label: string, start: string, end: string }} Stretch */
/**
 * @typedef {object} Run
 * @property {string} unit
 * @property {Stretch[]} stretches
 * @property {number | null} to_respond
 * @property {number | null} to_arrive
 */

/** @param {Run[]} runs @param {string} start @param {string} end @param {string[]} alerts Their times. */
export function runsChart(runs, start, end, alerts) {
  const whole = Math.max(secondsBetween(start, end), 1);
  const place = (/** @type {string} */ moment) => along(secondsBetween(start, moment) / whole);

  /** @param {Stretch} stretch */
  const block = (stretch) =>
    h(
      "rect",
      {
        class: lookOf(stretch),
        x: place(stretch.start),
        width: along(secondsBetween(stretch.start, stretch.end) / whole),
        y: "20%",
        height: "60%",
        rx: 3,
      },
      h("title", said(stretch)),
    );
  /** @param {string} at */
  const mark = (at) => h("line", { x1: place(at), x2: place(at), y1: 0, y2: "100%" });

  /** @param {Run} run */
  const row = ({ unit, stretches, to_respond, to_arrive }) =>
    h(
      "tr",
      { key: unit },
      h("th", { scope: "row" }, unit),
      h(
        "td.lane",
        h(
          "svg",
          { role: "img", "aria-label": stretches.map(said).join(". ") || "No status" },
          h("rect.track", { width: "100%", y: "20%", height: "60%", rx: 3 }),
          stretches.map(block),
          alerts.map(mark),
        ),
      ),
      [to_respond, to_arrive].map((seconds) => h("td", seconds === null ? "–" : span(seconds))),
    );

  const ends = h("span", h("time", timeOf(start)), " ", h("time", timeOf(end)));
  return h(
    "div.runs",
    h(
      "table",
      h(
        "thead",
        h("tr", h("th", "Unit"), h("th.lane", ends), h("th", "To respond"), h("th", "To arrive")),
      ),
      h("tbody", runs.map(row)),
    ),
    key(runs, alerts.length > 0),
  );
}

/** @param {Stretch} stretch */
const lookOf = ({ status }) => status ?? "dispatched";

/** @param {Stretch} stretch */
const said = ({ label, start }) => `${label} at ${timeOf(start)}`;

/** @param {Run[]} runs @param {boolean} hasAlerts */
function key(runs, hasAlerts) {
  const looks = new Map(
    runs.flatMap((run) => run.stretches).map((each) => [each.label, lookOf(each)]),
  );
  /** @param {unknown} shape @param {string} label */
  const item = (shape, label) => h("span", h("svg", { "aria-hidden": true }, shape), label);
  return h(
    "p.key",
    [...looks].map(([label, look]) =>
      item(h("rect", { class: look, width: "100%", height: "100%", rx: 3 }), label),
    ),
    hasAlerts && item(h("line", { x1: "50%", x2: "50%", y1: 0, y2: "100%" }), "Distress"),
  );
}
