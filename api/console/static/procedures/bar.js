// @ts-check
// One line above the board: hospitals that divert, open checklists and standing hazards.

import { incidentWith } from "../lib/centre.js";
import { button, dotted } from "../lib/controls.js";
import { show } from "../lib/dialogs.js";
import { byId, h, render } from "../lib/dom.js";
import { watch } from "../lib/live.js";
import { bindKeys, state } from "../lib/typed.js";
import { askHazard, askMassCasualty, askNextDue, askTimer } from "./forms.js";
import { diverting, showHospitals } from "./hospitals.js";
import { checklists, progressOf, showChecklist } from "./incident-checklists.js";

/** @typedef {[label: string, run: () => unknown]} Choice */

export function startProcedures() {
  bindKeys("Reminders", [["Shift+P", "Hospitals, checklists and other procedures", choose]]);
  watch(["hospitals", "incident_checklists", "hazards", "incidents"], draw);
}

/** @param {number} id */
const placeOf = (id) => incidentWith(id)?.address;

/** @returns {Choice[]} */
const openChecklists = () =>
  checklists().map((each) => [
    dotted(each.title, placeOf(each.incident), progressOf(each)),
    () => showChecklist(each.incident, each.name),
  ]);

/** @returns {Choice[]} */
function standing() {
  /** @type {Record<string, string>} */
  const hazards = state.hazards ?? {};
  return [
    ...openChecklists(),
    ...Object.entries(hazards).map(
      ([id, hazard]) =>
        /** @type {Choice} */ ([
          dotted(`Caution: ${hazard}`, placeOf(Number(id))),
          () => askHazard(Number(id)),
        ]),
    ),
    ...diverting().map(
      ({ name, label }) => /** @type {Choice} */ ([`${name}: ${label}`, showHospitals]),
    ),
  ];
}

function draw() {
  render(
    byId("procedures"),
    button("Procedures", choose, /** @type {{}} */ ({ shortcut: "Shift+P", class: "plain" })),
    standing().map(([label, run]) =>
      button(label, run, /** @type {{}} */ ({ key: label, title: label, class: "standing" })),
    ),
  );
}

function choose() {
  /** @type {Choice[]} */
  const choices = [
    ["Hospitals", showHospitals],
    ...openChecklists(),
    ["Note a hazard", () => askHazard()],
    ["Declare a mass casualty level", askMassCasualty],
    ["Who is next due", askNextDue],
    ["Start a timer", askTimer],
  ];
  show("Procedures", (/** @type {() => void} */ close) =>
    h(
      "ul.rows",
      choices.map(([label, run]) =>
        h(
          "li.choice",
          button(label, () => {
            close();
            return run();
          }),
        ),
      ),
    ),
  );
}
