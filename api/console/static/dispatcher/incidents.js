// Opening, changing and closing an incident.

import { get, post, put } from "../lib/api.js";
import { centre, incidentName, incidentWith } from "../lib/centre.js";
import { button, commandButton, dotted, iconButton } from "../lib/controls.js";
import { ask, screenIsFree, show } from "../lib/dialogs.js";
import { h } from "../lib/dom.js";
import { state } from "../lib/live.js";
import { timeOf } from "../lib/time.js";
import { toast } from "../lib/toast.js";
import { noteWords, unitTile, unitsOn } from "../lib/units.js";
import { newAnnouncement } from "./queue.js";
import { askStatus } from "./status-form.js";

const UNITS = { name: "units", label: "Units", type: "units", example: "E22, L3-1", wide: true };
const WHAT_AND_WHERE = [
  { name: "call_type", label: "Call type", type: "call_type", required: true },
  { name: "address", label: "Address" },
];
const PARTICULARS = [
  { name: "box", label: "Box" },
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

function detailsOf({ routine, service, ...details }) {
  const typed = details.call_type.toLowerCase();
  const known = centre.callTypes.find(({ code, name }) =>
    [code, name].some((each) => each.toLowerCase() === typed),
  );
  const tags = known?.tags ?? [];
  return {
    ...details,
    service: service || (tags.includes("ems") ? "ems" : "fire"),
    emergency: !routine && !tags.includes("non-emergency"),
  };
}

export function askNewIncident() {
  const announced = { name: "announced", label: "Already dispatched: draft nothing", type: "flag" };
  ask({
    title: "New incident",
    fields: [...WHAT_AND_WHERE, UNITS, ...PARTICULARS, announced],
    action: "Open the incident",
    submit: (values) => post("/incidents", detailsOf(values)),
  });
}

export function showIncident({ id }) {
  const incident = incidentWith(id);
  const { box, municipality, cross_streets, channel, number, opened_at, notes } = incident;
  const commands = state.cad_commands?.postings ?? {};
  show(incidentName(incident), (close) => {
    const then =
      (next) =>
      (...given) => (close(), next(...given));
    const act = (label, next, options) =>
      button(
        label,
        then(() => next(incident)),
        options,
      );
    const undo = (note) => async () => {
      await post(`/postings/${note.id}/undo`);
      close();
      toast(`Undone: ${noteWords(note)}`);
    };
    const noteRow = (note) =>
      h(
        "li",
        h("time.meta", timeOf(note.spoken_at)),
        h("span.grow", noteWords(note)),
        commands[note.id] && commandButton(commands[note.id]),
        iconButton("undo", "Undo", undo(note)),
      );
    return [
      h(
        "p.muted",
        dotted(
          `Opened ${timeOf(opened_at)}`,
          box,
          municipality,
          cross_streets.join(" and "),
          channel,
          number,
        ),
      ),
      h(
        "div.actions",
        act("Add units", askMoreUnits, { symbol: "plus" }),
        act("Announce", newAnnouncement, { symbol: "speaker" }),
        act("Edit", askChanges, { symbol: "edit" }),
        act("Close the incident", askDisposition, { symbol: "check", class: "last" }),
      ),
      h(
        "ul.units",
        unitsOn(incident, state.units).map((unit) => unitTile(unit, then(askStatus))),
      ),
      notes.length > 0 && h("ol.rows", notes.map(noteRow)),
    ];
  });
}

function askMoreUnits(incident) {
  ask({
    title: `Add units to ${incidentName(incident)}`,
    fields: [{ ...UNITS, required: true }],
    action: "Add",
    submit: (body) => post(`/incidents/${incident.id}/units`, body),
  });
}

function askChanges(incident) {
  const now = { ...incident, routine: !incident.emergency };
  ask({
    title: "Edit the incident",
    fields: [...WHAT_AND_WHERE, ...PARTICULARS].map((field) => ({
      ...field,
      value: now[field.name],
    })),
    action: "Save",
    submit: (values) => put(`/incidents/${incident.id}`, detailsOf(values)),
  });
}

async function askDisposition(incident) {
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
