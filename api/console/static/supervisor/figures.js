// @ts-check
// How the center and Watchdesk have been doing, over a choice of days.

import { get } from "../lib/api.js";
import { button } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { publish } from "../lib/live.js";
import { state } from "../lib/typed.js";
import { alertsToJudge, falseAlarmFigures } from "./figures/alarms.js";
import { statusFigures } from "./figures/statuses.js";
import { acknowledgeFigures, responseFigures } from "./figures/times.js";

/** @typedef {{ days: number, service: string }} Choice */

const SPANS_IN_DAYS = [7, 30, 90];
const SERVICES = { "": "All", fire: "Fire", ems: "EMS" };

/** @type {Choice} */
let chosen = { days: 30, service: "" };
let latest = chosen;

export const figures = {
  title: "Figures",
  sections: ["figures", "listening"],
  load: () => load({}),
  view() {
    const spans = SPANS_IN_DAYS.map((days) => tab(`${days} days`, { days }, days === chosen.days));
    const services = Object.entries(SERVICES).map(([service, label]) =>
      tab(label, { service }, service === chosen.service),
    );
    const { times, tally } = state.figures ?? {};
    return h(
      "div.figures",
      h("div.spans", { role: "group", "aria-label": "The days shown" }, spans),
      times
        ? [
            responseFigures(times, h("div.tabs", services)),
            statusFigures(tally),
            acknowledgeFigures(times),
            falseAlarmFigures(times),
            alertsToJudge(times.alerts, tally.total, figures.load),
          ]
        : h("p.muted", "Loading…"),
    );
  },
};

/** @param {string} label @param {Partial<Choice>} change @param {boolean} pressed */
const tab = (label, change, pressed) =>
  button(label, () => load(change), { class: "plain", "aria-pressed": pressed });

/** @param {Partial<Choice>} change */
async function load(change) {
  const asked = { ...latest, ...change };
  latest = asked;
  const [times, tally] = await Promise.all([
    get("/figures", asked),
    get("/tally", { days: asked.days }),
  ]);
  if (asked !== latest) return;
  chosen = asked;
  publish({ figures: { times, tally } });
}
