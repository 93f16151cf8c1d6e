// @ts-check
// The diversion board.

import { post } from "../lib/api.js";
import { button, dotted, tag } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { now, timeOf } from "../lib/time.js";
import { ask, state } from "../lib/typed.js";
import { showLive } from "./live-sheet.js";

/**
 * @typedef {object} Hospital
 * @property {string} name
 * @property {string[]} clusters
 * @property {string} status
 * @property {string} label
 * @property {string} note
 * @property {string | null} since
 * @property {string | null} renew_by
 * @property {string | null} reopen_by
 * @property {string | null} open_until
 */

/** @returns {Hospital[]} */
const hospitals = () => state.hospitals?.items ?? [];

const diverting = () => hospitals().filter(({ status }) => status !== "open");

export const noteworthy = () => hospitals().filter(({ status, note }) => status !== "open" || note);

export function showHospitals() {
  showLive("Hospitals", ["hospitals"], () => [
    state.hospitals.cancelled_by &&
      h("p.caution", `${state.hospitals.cancelled_by} cancels every diversion.`),
    h(
      "ul.rows",
      [...diverting(), ...hospitals().filter(({ status }) => status === "open")].map(row),
    ),
    h(
      "div.actions",
      button("Another hospital", () => askStatus()),
    ),
  ]);
}

/**
 * @param {string} words
 * @param {string | null} moment
 */
const byTime = (words, moment) => moment && `${words} ${timeOf(moment).slice(0, 5)}`;

/** @param {Hospital} hospital */
function row(hospital) {
  const { name, status, note, renew_by, reopen_by, open_until } = hospital;
  const isOpen = status === "open";
  const renews = renew_by && (!reopen_by || Date.parse(renew_by) < Date.parse(reopen_by));
  const rests = open_until && Date.parse(open_until) > now();
  const detail = dotted(
    !isOpen && byTime("Since", hospital.since),
    renews && byTime("Renew by", renew_by),
    byTime("Must reopen by", reopen_by),
    rests && byTime("Must stay open until", open_until),
    note,
    hospital.clusters.join(", "),
  );
  /**
   * @param {string} label
   * @param {() => unknown} run
   */
  const action = (label, run) =>
    button(label, run, /** @type {{}} */ ({ key: label, "aria-label": `${label} ${name}` }));
  return h(
    "li.wraps",
    { key: name },
    h("span.grow", h("strong", name), detail && h("small", detail)),
    tag(isOpen ? "good" : "doubt", isOpen ? null : "warning", hospital.label),
    renews && action("Renew", () => post("/hospitals", { hospital: name, status, note })),
    !isOpen && action("Reopen", () => post("/hospitals", { hospital: name, status: "open" })),
    action("Change", () => askStatus(hospital)),
  );
}

/** @param {Hospital} [hospital] */
function askStatus(hospital) {
  const choices = Object.entries(state.hospitals.statuses);
  const value = hospital && hospital.status !== "open" ? hospital.status : choices[1]?.[0];
  ask({
    title: hospital?.name ?? "Another hospital",
    fields: [
      ...(hospital ? [] : [{ name: "hospital", label: "Hospital", required: true }]),
      { name: "status", label: "Status", type: "choice", required: true, choices, value },
      { name: "note", label: "Note", example: "CT is out of service", value: hospital?.note },
    ],
    action: "Put it on the board",
    submit: (values) => post("/hospitals", { hospital: hospital?.name, ...values }),
  });
}
