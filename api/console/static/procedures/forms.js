// @ts-check
// What a dispatcher tells the procedures by hand.

import { get, post, put, Refusal } from "../lib/api.js";
import { incidentName } from "../lib/centre.js";
import { screenIsFree } from "../lib/dialogs.js";
import { h } from "../lib/dom.js";
import { toast } from "../lib/toast.js";
import { ask, state } from "../lib/typed.js";

const MASS_CASUALTY_LEVELS = ["1", "2", "3"];

/** @param {boolean} required */
function incidentField(required) {
  /** @type {{ id: number, call_type: string, address: string }[]} */
  const open = state.incidents ?? [];
  if (required && open.length === 0) throw new Refusal("No incident is open");
  const choices = open.map((each) => [each.id, incidentName(each)]);
  const value = open.length === 1 ? open[0].id : undefined;
  return {
    name: "incident",
    label: "Incident",
    type: "choice",
    wide: true,
    required,
    choices,
    value,
  };
}

/** @param {number} [incident] Where it need not be asked for. */
export function askHazard(incident) {
  const value = incident && state.hazards[incident];
  ask({
    title: "Hazard",
    intro: "You are reminded to tell each unit that responds. Leave it blank once it is over.",
    fields: [
      ...(incident ? [] : [incidentField(true)]),
      { name: "hazard", label: "Use caution due to", example: "wires down", wide: true, value },
    ],
    action: "Save",
    submit: (values) =>
      put(`/incidents/${incident ?? values.incident}/hazard`, { hazard: values.hazard }),
  });
}

/** @param {number} [known] The incident, where it need not be asked for. */
export function askMassCasualty(known) {
  const choices = MASS_CASUALTY_LEVELS;
  ask({
    title: "Mass casualty incident",
    fields: [
      ...(known ? [] : [incidentField(true)]),
      { name: "level", label: "Level", type: "choice", required: true, choices },
    ],
    action: "Declare it",
    submit: ({ incident, level }) =>
      post(`/incidents/${known ?? incident}/mass-casualty`, { level: Number(level) }),
  });
}

export function askNextDue() {
  ask({
    title: "Next due",
    fields: [incidentField(true)],
    async preview({ incident }) {
      if (!incident) return h("span.muted", "Choose an incident.");
      const { items } = await get(`/incidents/${incident}/next-due`);
      return items.join(", ") || h("span.muted", "No run card names anyone who is free to go.");
    },
    action: "Done",
    submit: () => {},
  });
}

export async function askTimer() {
  /** @type {{ items: { timer: string, title: string }[] }} */
  const { items } = await get("/timer-kinds");
  const choices = items.map(({ timer, title }) => [timer, title]);
  await screenIsFree();
  ask({
    title: "Start a timer",
    intro: "For a call that you made yourself. An announcement starts its own timer as it airs.",
    fields: [
      { name: "timer", label: "Timer", type: "choice", required: true, choices },
      { name: "unit", label: "Unit or station called", type: "unit" },
      incidentField(false),
    ],
    action: "Start",
    async submit({ timer, unit, incident }) {
      await post("/timers", { timer, unit, incident: Number(incident) || null });
      toast("The timer is running");
    },
  });
}
