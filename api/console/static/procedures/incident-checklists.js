// @ts-check
// The county's steps for a mass casualty incident or a hostile event.

import { composeKind } from "../announcements/compose.js";
import { post } from "../lib/api.js";
import { incidentName, incidentWith } from "../lib/centre.js";
import { button, commandButton, dotted } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { attempt, toast } from "../lib/toast.js";
import { centre, state } from "../lib/typed.js";
import { showLive } from "./live-sheet.js";

/**
 * @typedef {{ id: string, text: string, done: boolean, command?: string, announce?: string }} Step
 * @typedef {object} Checklist
 * @property {number} incident
 * @property {string} name
 * @property {string} title
 * @property {string | null} source
 * @property {Step[]} steps
 */

/** @returns {Checklist[]} */
export const checklists = () => state.incident_checklists ?? [];

/** @param {Checklist} checklist */
export const progressOf = ({ steps }) =>
  `${steps.filter(({ done }) => done).length} of ${steps.length}`;

/**
 * @param {number} incident
 * @param {string} name
 */
export function showChecklist(incident, name) {
  showLive(incidentName(incidentWith(incident)), ["incident_checklists"], () => {
    const checklist = checklists().find((each) => each.incident === incident && each.name === name);
    if (!checklist) return h("p.muted", "This checklist no longer applies.");
    const { title, source, steps } = checklist;
    return [
      h("h3", dotted(title, progressOf(checklist), source && `SOP ${source}`)),
      h(
        "ol.checklist",
        steps.map((step) => row(checklist, step)),
      ),
    ];
  });
}

/**
 * @param {Checklist} checklist
 * @param {Step} step
 */
function row({ incident, name }, { id, text, done, command, announce }) {
  // The box follows the service, so a tick that was not recorded never shows.
  const onclick = (/** @type {Event} */ event) => {
    event.preventDefault();
    attempt(() => post(`/incidents/${incident}/steps`, { checklist: name, step: id, done: !done }));
  };
  const kind = centre.kinds.find((/** @type {{ kind: string }} */ each) => each.kind === announce);
  return h(
    "li",
    { key: id, class: done && "muted" },
    h("label", h("input", { type: "checkbox", checked: done, onclick }), h("span.grow", text)),
    command && commandButton(command),
    kind && !done && button("Draft", () => composeKind(kind, () => toast("It is in the queue"))),
  );
}
