// @ts-check
// What a dispatcher can say of an alert: that there is one, whose it is, and that it is two.

import { patch, post, Refusal } from "../lib/api.js";
import { incidentName } from "../lib/centre.js";
import { ask, centre, state } from "../lib/typed.js";
import { eventName } from "../lib/words.js";

/**
 * @typedef {{ id: number, text: string, unit: string | null }} Report
 * @typedef {{ id: number, call_type: string, address: string }} Incident
 * @typedef {object} Alert
 * @property {number} id
 * @property {string | null} unit
 * @property {number | null} incident
 * @property {string[]} likely_units
 * @property {number | null} likely_incident
 * @property {Report[]} reports
 * @property {object | null} call_off
 */

/** @returns {[number, string][]} */
export const incidentChoices = () =>
  /** @type {Incident[]} */ (state.incidents ?? []).map((each) => [each.id, incidentName(each)]);

/** @param {number | null} value */
const incidentField = (value) => ({
  name: "incident",
  label: "Incident",
  type: "choice",
  choices: [["", "Not known"], ...incidentChoices()],
  value: value ?? "",
});

/** Nothing is required, so its key and then Enter raise a MAYDAY. */
export function askToRaise() {
  const kinds = /** @type {string[]} */ (centre.distress).map((kind) => [kind, eventName(kind)]);
  ask({
    title: "Raise an alert",
    intro: "It takes over every screen and pages the supervisors. Fill in only what you know.",
    fields: [
      { name: "unit", label: "Unit", type: "unit", autofocus: true },
      {
        name: "type",
        label: "Kind",
        type: "choice",
        required: true,
        choices: kinds,
        value: "mayday",
      },
      incidentField(null),
      { name: "channel", label: "Channel" },
      { name: "text", label: "What you heard", wide: true },
    ],
    action: "Raise the alert",
    danger: true,
    submit: ({ unit, incident, ...rest }) =>
      post("/alerts", { ...rest, unit: unit || null, incident: Number(incident) || null }),
  });
}

/** The guesses are filled in, so that Enter accepts them. @param {Alert} alert */
export function askWhose(alert) {
  const guess = alert.unit ? null : alert.likely_units[0];
  const offered = alert.incident ?? alert.likely_incident;
  const guessed = [guess && "unit", !alert.incident && offered && "incident"].filter(Boolean);
  ask({
    title: "Whose call is this?",
    intro: guessed.length > 0 && `Watchdesk has only guessed the ${guessed.join(" and the ")}.`,
    fields: [
      { name: "unit", label: "Unit", type: "unit", value: alert.unit ?? guess },
      incidentField(offered),
    ],
    action: "Set",
    submit({ unit, incident }) {
      const chosen = Number(incident) || null;
      // With no incident before or after, the service looks up the one that the unit is on.
      const where = chosen || offered ? { incident: chosen } : {};
      return patch(`/alerts/${alert.id}`, { unit: unit || null, ...where });
    },
  });
}

/** @param {Alert} alert */
export function askToSplit(alert) {
  if (alert.reports.length < 2) throw new Refusal("This alert has only one call");
  const choices = alert.reports.map(({ id, text }, index) => [
    id,
    `${index + 1}. ${text.slice(0, 80) || "No words"}`,
  ]);
  const value = alert.reports.at(-1)?.id;
  ask({
    title: "Make a call its own alert",
    intro: "Use this when two people called for help. The new alert sounds and pages.",
    fields: [
      { name: "report", label: "Call", type: "choice", required: true, choices, value, wide: true },
      { name: "unit", label: "Its unit", type: "unit" },
    ],
    action: "Split",
    submit: ({ report, unit }) =>
      post(`/alerts/${alert.id}/split`, { report: Number(report), unit: unit || null }),
  });
}

/** @param {Alert} alert @param {boolean} isOver */
export function answerCallOff(alert, isOver) {
  if (!alert.call_off) throw new Refusal("Nobody has called this one off");
  return post(`/alerts/${alert.id}/call-off`, { is_over: isOver });
}
