// @ts-check
// A PAR with no alert: a quiet strip that keeps the count, and opens to the roll.

import { post, Refusal } from "../lib/api.js";
import { incidentName, incidentWith } from "../lib/centre.js";
import { button, dotted } from "../lib/controls.js";
import { show } from "../lib/dialogs.js";
import { h, render } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { watch } from "../lib/live.js";
import { elapsed } from "../lib/time.js";
import { ask, state } from "../lib/typed.js";
import { incidentChoices } from "./by-hand.js";
import { parSection, parSummary, rollOf } from "./par.js";

/**
 * @typedef {object} Roll
 * @property {number} id
 * @property {number | null} alert
 * @property {number | null} incident
 * @property {string} channel
 * @property {string} since
 * @property {boolean} complete
 * @property {{ unit: string, accounted_for: boolean | null }[]} crews
 */

const routineRolls = () =>
  /** @type {Roll[]} */ (state.roll_calls ?? []).filter((roll) => !roll.alert);

/** @param {Roll} roll */
function placeOf(roll) {
  const incident = incidentWith(roll.incident);
  return incident ? incidentName(incident) : roll.channel;
}

export const routineParStrips = () =>
  routineRolls().map((roll) => {
    const waiting = roll.crews.filter((crew) => !crew.accounted_for).map((crew) => crew.unit);
    return h(
      "div.alert-strip.routine",
      { key: roll.id },
      icon(roll.complete ? "check" : "dispatched"),
      h("strong", parSummary(roll) ?? "PAR"),
      h("span.facts", dotted(placeOf(roll), waiting.length && `Waiting for ${waiting.join(", ")}`)),
      elapsed(roll.since, "seconds"),
      button("Roll", () => showRoll(roll)),
      button("End the PAR", () => post(`/roll-calls/${roll.id}/end`)),
    );
  });

/** @param {Roll} roll */
function showRoll(roll) {
  const dialog = show(`PAR at ${placeOf(roll)}`, () => h("div.routine-roll"), undefined);
  const stop = watch(["roll_calls"], () => {
    const current = rollOf(roll.id);
    if (current) render(dialog.querySelector(".routine-roll"), parSection(current));
    else dialog.close();
  });
  dialog.addEventListener("close", stop);
}

export function askToStartPar() {
  const choices = incidentChoices();
  if (choices.length === 0) throw new Refusal("There is no open incident");
  const value = choices.length === 1 ? choices[0]?.[0] : undefined;
  ask({
    title: "Start a PAR",
    intro: "Each crew is checked off as it answers on the radio.",
    fields: [
      {
        name: "incident",
        label: "Incident",
        type: "choice",
        required: true,
        wide: true,
        choices,
        value,
      },
    ],
    action: "Start",
    submit: ({ incident }) => post("/roll-calls", { incident: Number(incident) }),
    extra: (_, close) =>
      routineRolls().map((roll) =>
        button(`Open the PAR at ${placeOf(roll)}`, () => {
          close();
          showRoll(roll);
        }),
      ),
  });
}
