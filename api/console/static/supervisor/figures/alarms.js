// @ts-check
// False alarms. Only a person can say which they were, so each alert is here to hear and judge.

import { put } from "../../lib/api.js";
import { button, dotted } from "../../lib/controls.js";
import { h } from "../../lib/dom.js";
import { dateAndTimeOf } from "../../lib/time.js";
import { playButton } from "../../lib/transmission.js";
import { explain, list, panel } from "../parts.js";
import { bars, headlines } from "./charts.js";
import { waited } from "./times.js";

/**
 * @typedef {object} Review
 * @property {number} id
 * @property {string} raised_at
 * @property {string} name
 * @property {string} channel
 * @property {string} text
 * @property {string | null} clip
 * @property {boolean} by_hand
 * @property {number} seconds_to_acknowledge
 * @property {string | null} acknowledged_by
 * @property {boolean | null} false_alarm
 */

/** @type {import("./charts.js").Series[]} */
const SERIES = [
  { name: "False alarm", look: "mended", of: (day) => day.false },
  { name: "Real call", look: "main", of: (day) => day.real },
  { name: "Not judged", look: "open", of: (day) => day.not_judged },
];

/** @param {import("./times.js").Figures} figures */
export function falseAlarmFigures({ days, total }) {
  const title = "False alarms";
  return panel(
    title,
    null,
    headlines(
      ["False alarms", String(total.false), `Of ${total.false + total.real} judged`],
      ["Not judged", String(total.not_judged), "Listed below"],
      ["Raised by hand", String(total.by_hand), "Not in the chart"],
    ),
    bars(title, days, SERIES),
  );
}

/** @param {Review[]} alerts @param {Record<string, number>} heard @param {() => unknown} reload */
export function alertsToJudge(alerts, heard, reload) {
  /** @param {Review} alert */
  function row(alert) {
    const { id, name, raised_at, text, clip, acknowledged_by } = alert;
    const which = `${name}, ${dateAndTimeOf(raised_at)}`;
    /** @param {string} label @param {boolean} false_alarm */
    const verdict = (label, false_alarm) =>
      button(label, () => put(`/alerts/${id}/verdict`, { false_alarm }).then(reload), {
        "aria-pressed": alert.false_alarm === false_alarm,
        "aria-label": `${label}: ${which}`,
      });
    const answer = acknowledged_by
      ? `acknowledged by ${acknowledged_by} in ${waited(alert.seconds_to_acknowledge)}`
      : "not acknowledged";
    const detail = dotted(dateAndTimeOf(raised_at), alert.channel, answer);
    return h(
      "li.wraps",
      { key: id },
      h("span.grow", h("strong", name), text && ` “${text}”`, h("small", detail)),
      clip && playButton(clip, `Play ${which}`, {}),
      h("div.verdict", verdict("Real call", false), verdict("False alarm", true)),
    );
  }
  return panel(
    "Alerts that Watchdesk raised",
    null,
    explain(
      `Distress calls heard: ${heard.alert} sure, ${heard.possible} possible and ` +
        `${heard.worth_a_listen} worth a listen. Unclear transmissions: ${heard.unclear}.`,
    ),
    list(
      alerts.filter((alert) => !alert.by_hand),
      row,
      "There were none in these days.",
    ),
  );
}
