// Opening, changing and closing an incident.

import { get, post, put } from "../lib/api.js";
import { incidentName, incidentWith } from "../lib/centre.js";
import { button, dotted } from "../lib/controls.js";
import { ask, screenIsFree } from "../lib/dialogs.js";
import { h, render } from "../lib/dom.js";
import { toast } from "../lib/toast.js";

const NEXT_DUE_SHOWN = 6;
const UNITS = { name: "units", label: "Units", type: "units", example: "E22 L3-1", wide: true };
const WHAT_AND_WHERE = [
  { name: "call_type", label: "Call type", type: "call_type", required: true },
  { name: "address", label: "Address" },
];
const PARTICULARS = [
  { name: "box", label: "Box" },
  { name: "place", label: "Place or business" },
  { name: "apartment", label: "Apartment" },
  { name: "municipality", label: "Municipality" },
  { name: "cross_streets", label: "Cross streets", type: "list" },
  { name: "channel", label: "Radio channel" },
  { name: "number", label: "CAD number" },
  {
    name: "service",
    label: "Service",
    type: "choice",
    choices: [
      ["", "As the call type says"],
      ["fire", "Fire"],
      ["ems", "EMS"],
    ],
  },
  { name: "routine", label: "Not an emergency", type: "flag" },
];

/** What is left out, the service works out from the call type. */
const detailsOf = ({ routine, service, ...details }) => ({
  ...details,
  service: service || undefined,
  emergency: routine ? false : undefined,
});

/** A call's fields, filled in with what is `known`. `submit` is given its details and units. */
export function incidentForm(known, submit, more = [], units = [UNITS]) {
  const values = { ...known, routine: known.emergency === false };
  const fields = [...WHAT_AND_WHERE, ...units, ...PARTICULARS, ...more];
  return {
    fields: fields.map((field) => ({ ...field, value: values[field.name] })),
    action: "Open the incident",
    submit: (values) => submit(detailsOf(values)),
  };
}

export function askNewIncident() {
  const more = [
    { name: "announced", label: "Already dispatched: draft nothing", type: "flag" },
    { name: "separate", label: "A separate call, even if one looks like it", type: "flag" },
  ];
  async function open(call) {
    const { id, already_open } = await post("/incidents", call);
    if (already_open)
      toast(`It was open already: added to ${incidentName(incidentWith(id) ?? call)}`);
  }
  ask({ title: "New incident", ...incidentForm({}, open, more) });
}

/** `sent` is called once they are on it. */
export function askMoreUnits(incident, sent) {
  const nextDue = get(`/incidents/${incident.id}/next-due`).catch(() => ({ items: [] }));
  const add = (unit) => {
    const input = dialog.querySelector("[name=units]");
    input.value = [input.value.trim(), unit].filter(Boolean).join(", ");
    input.focus();
  };
  const dialog = ask({
    title: `Add units to ${incidentName(incident)}`,
    fields: [{ ...UNITS, required: true }],
    action: "Add",
    async submit(body) {
      await post(`/incidents/${incident.id}/units`, body);
      await sent?.();
    },
    extra: () => h("div.actions.next-due"),
  });
  nextDue.then(({ items }) =>
    render(
      dialog.querySelector(".next-due"),
      items.length > 0 && h("span.meta", "Next due:"),
      items.slice(0, NEXT_DUE_SHOWN).map((unit) => button(unit, () => add(unit))),
    ),
  );
}

export function askChanges(incident) {
  const save = (details) => put(`/incidents/${incident.id}`, details);
  ask({ title: "Edit the incident", ...incidentForm(incident, save, [], []), action: "Save" });
}

export async function askDisposition(incident) {
  const { items, required, heard } = await get(`/incidents/${incident.id}/dispositions`);
  await screenIsFree();
  const choices = items.map(({ code, label }) => [code ?? label, dotted(label, code)]);
  ask({
    title: `Close ${incidentName(incident)}`,
    intro: incident.units.length > 0 && `Still on it: ${incident.units.join(", ")}.`,
    fields: [
      {
        name: "disposition",
        label: "Disposition",
        type: "choice",
        required,
        wide: true,
        choices,
        value: heard,
      },
      ...(required ? [] : [{ name: "other", label: "Or in your own words", wide: true }]),
    ],
    action: "Close the incident",
    async submit({ disposition, other }) {
      await post(`/incidents/${incident.id}/close`, { disposition: other || disposition });
      toast(`Closed ${incidentName(incident)}`);
    },
  });
}
