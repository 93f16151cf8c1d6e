// @ts-check
// The county's procedures in the menu, and a line on the board for the hospitals that divert.

import { dotted } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { button, offer } from "../lib/typed.js";
import { askHazard, askMassCasualty, askNextDue, askTimer } from "./forms.js";
import { noteworthy, showHospitals } from "./hospitals.js";

export function startProcedures() {
  offer("Procedures", [
    ["Shift+B", "Hospitals and diversions", showHospitals],
    [null, "Note a hazard", () => askHazard()],
    [null, "Declare a mass casualty level", () => askMassCasualty()],
    [null, "Who is next due", askNextDue],
    [null, "Start a timer", askTimer],
  ]);
}

export const hospitalLine = () =>
  noteworthy().length > 0 &&
  h(
    "div.hospitals",
    noteworthy().map(({ name, label, note }) =>
      button(dotted(`${name}: ${label}`, note), showHospitals, {
        key: name,
        symbol: "at_hospital",
        title: "Hospitals (Shift+B)",
      }),
    ),
  );
