// @ts-check
// What one unit has lately done and said, newest first.

/** @import { Posting, Transmission } from "../lib/shapes.js" */
import { get } from "../lib/api.js";
import { incidentName } from "../lib/centre.js";
import { screenIsFree } from "../lib/dialogs.js";
import { h } from "../lib/dom.js";
import { transmissionRow } from "../lib/transmission.js";
import { ask } from "../lib/typed.js";
import { statusMark } from "../lib/units.js";
import { showLive } from "../procedures/live-sheet.js";
import { whenOf } from "./search.js";

/**
 * @typedef {object} History
 * @property {string} unit
 * @property {Posting[]} postings
 * @property {{ call_type: string, address: string, sent_at: string }[]} calls
 * @property {Transmission[]} transmissions
 */

export function askForHistory() {
  ask({
    title: "A unit's history",
    fields: [{ name: "unit", label: "Unit", type: "unit", required: true }],
    action: "Show it",
    submit: ({ unit }) => showHistory(unit),
  });
}

/** @param {string} typed */
export async function showHistory(typed) {
  /** @type {History} */
  const { unit, postings, calls, transmissions } = await get("/unit-history", { unit: typed });
  const done = [
    ...postings.map(({ spoken_at, status, hospital }) => ({
      at: spoken_at,
      what: [statusMark(status), " ", hospital],
    })),
    ...calls.map((call) => ({ at: call.sent_at, what: `Sent to ${incidentName(call)}` })),
  ].sort((a, b) => Date.parse(b.at) - Date.parse(a.at));
  await screenIsFree();
  showLive(unit, ["listening", "corrections"], () =>
    h(
      "div.history",
      h(
        "section",
        h("h3.divider", "Calls and statuses"),
        h(
          "ol.rows",
          done.map(({ at, what }) => h("li", h("time.meta", whenOf(at)), h("span.grow", what))),
          done.length === 0 && h("li.muted", "Nothing is posted."),
        ),
      ),
      h(
        "section",
        h("h3.divider", "On the radio"),
        h(
          "ol",
          transmissions.map((heard) => transmissionRow(heard, whenOf(heard.spoken_at))),
        ),
        transmissions.length === 0 && h("p.muted", "Nothing was heard."),
      ),
    ),
  );
}
